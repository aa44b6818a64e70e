//! The goals of a proof, with what the last step changed set off.

use super::theme::tokens;
use super::{Theme, Tone};
use crate::assist::view::{GoalView, ProofView};
use crate::base::plural;
use crate::command::Group;
use crate::print::{Doc, render};
use console::measure_text_width;
use similar::{Algorithm, DiffOp};

/// The most lines that one statement takes, unless the goals are asked for in full.
const MOST_LINES: usize = 18;
/// The most goals that are listed, likewise.
const MOST_GOALS: usize = 8;
/// Longer statements are not compared, since that takes quadratic time.
const MOST_TOKENS: usize = 1500;

/// How much of the goals is shown.
#[derive(Clone, Copy, PartialEq)]
pub enum Detail {
    Full,
    /// What is very long, and the goals that wait, are left out.
    Brief,
}

/// Per token of `new`, whether it is new. A very long text is not compared.
fn changes(old: &Doc, new: &Doc) -> Vec<bool> {
    let (old, new) = (tokens(old), tokens(new));
    if old.len().max(new.len()) > MOST_TOKENS {
        return Vec::new();
    }
    let mut changed = vec![true; new.len()];
    for operation in similar::capture_diff_slices(Algorithm::Myers, &old, &new) {
        if let DiffOp::Equal { new_index, len, .. } = operation {
            changed[new_index..new_index + len].fill(false);
        }
    }
    changed
}

impl Theme {
    /// The goals and metavariables. `earlier` is the first goal as it was before the step.
    pub fn proof(&self, view: &ProofView, earlier: Option<&GoalView>, detail: Detail) -> String {
        let mut heading = match (view.goals.len(), view.waiting.len()) {
            (0, 0) if view.metas.is_empty() => self.paint(Tone::Success, "No more goals"),
            (0, 0) => self.paint(Tone::Strong, "No goal is in focus"),
            (0, _) => self.paint(Tone::Success, "This case is done"),
            (count, _) => self.paint(Tone::Strong, &plural(count, "goal")),
        };
        if !view.waiting.is_empty() {
            heading += &self.paint(Tone::Faint, &format!(" ({} waiting)", view.waiting.len()));
        }
        if let Some(advice) = &view.advice {
            heading += &format!(". {}", self.prose(advice, 0).replace('\n', " "));
        }
        let mut blocks = vec![self.wrap(&heading, 0, 0)];
        let waiting = if detail == Detail::Full || view.goals.is_empty() { &view.waiting[..] } else { &[] };
        let count = view.goals.len() + waiting.len();
        let most = if detail == Detail::Full { usize::MAX } else { MOST_GOALS };
        for (position, goal) in view.goals.iter().chain(waiting).enumerate().take(most) {
            let is_current = position == 0 && !view.goals.is_empty();
            let title = match goal.label.is_empty() {
                true if count == 1 && is_current => String::new(),
                true => self.paint(Tone::Faint, &format!("goal {}", position + 1)),
                false => self.doc(&goal.label, 2),
            };
            let mark = if is_current { self.paint(Tone::Tactic, self.symbol("▸", ">")) } else { " ".into() };
            let body = self.goal(goal, earlier.filter(|_| is_current && self.color), detail);
            blocks.push(if title.is_empty() { body } else { format!("{mark} {title}\n{body}") });
        }
        if count > most {
            blocks.push(self.paint(Tone::Faint, &format!("  and {} more: see :goals", count - most)));
        }
        blocks.extend(self.metas(view));
        blocks.join("\n\n")
    }

    /// The open metavariables and the postponed constraints, if there are any.
    pub fn metas(&self, view: &ProofView) -> Option<String> {
        let metas = view.metas.iter().map(|meta| {
            let origin = self.paint(Tone::Faint, &format!("({})", meta.origin));
            self.wrap(&format!("  {}   {origin}", self.doc(&meta.statement, 2)), 0, 2)
        });
        let constraints = view
            .constraints
            .iter()
            .map(|doc| format!("  {} {}", self.paint(Tone::Faint, "postponed:"), self.doc(doc, 13)));
        Some(metas.chain(constraints).collect::<Vec<_>>().join("\n")).filter(|text| !text.is_empty())
    }

    /// One goal, indented.
    pub fn goal(&self, goal: &GoalView, earlier: Option<&GoalView>, detail: Detail) -> String {
        let statement = |doc: &Doc, marked: &[bool]| {
            let most = if detail == Detail::Full {
                usize::MAX
            } else if goal.is_whole {
                MOST_LINES
            } else {
                MOST_LINES / 3
            };
            self.elide(self.marked_doc(doc, 4, Tone::Changed, marked), most, ": see :goals")
        };
        let hypothesis =
            |group: &Group| statement(&group.doc(), &earlier.map_or_else(Vec::new, |old| news(old, group)));
        let mut lines: Vec<String> = goal.hypotheses.iter().map(|group| format!("    {}", hypothesis(group))).collect();
        let changed = earlier.map_or_else(Vec::new, |old| changes(&old.conclusion, &goal.conclusion));
        let conclusion = format!("    {}", statement(&goal.conclusion, &changed));
        if goal.is_whole {
            let widest = lines.iter().chain([&conclusion]).flat_map(|text| text.lines()).map(measure_text_width).max();
            let length = widest.unwrap_or(0).max(24).min(self.width).saturating_sub(4);
            lines.push(format!("    {}", self.paint(Tone::Faint, &self.symbol("─", "-").repeat(length))));
        }
        lines.push(conclusion);
        if let Some(normal) = goal.normal_form.as_ref().filter(|doc| tokens(doc) != tokens(&goal.conclusion)) {
            lines.push(format!("{} {}", self.paint(Tone::Faint, self.symbol("  ⇝", " ~>")), statement(normal, &[])));
        }
        lines.join("\n")
    }

    /// A term with its redex underlined or, without colour, named beside it.
    pub fn with_redex(&self, term: &Doc, redex: Option<&Doc>, indent: usize) -> String {
        let all = tokens(term);
        let part = redex.map(tokens).unwrap_or_default();
        let start = all.windows(part.len().max(1)).position(|window| window == part);
        match (start, redex) {
            (Some(start), _) if self.color => {
                let marked: Vec<bool> = (0..start + part.len()).map(|position| position >= start).collect();
                self.marked_doc(term, indent, Tone::Marked, &marked)
            }
            (_, Some(redex)) if all != part => {
                let note =
                    format!("(* {} *)", render(redex, usize::MAX).split_whitespace().collect::<Vec<_>>().join(" "));
                self.wrap(&format!("{}   {}", self.doc(term, indent), self.paint(Tone::Faint, &note)), indent, indent)
            }
            _ => self.doc(term, indent),
        }
    }
}

/// Per token of a group of hypotheses, whether the earlier goal lacked it.
fn news(earlier: &GoalView, group: &Group) -> Vec<bool> {
    match earlier.hypotheses.iter().find(|old| old.names.iter().any(|name| group.names.contains(name))) {
        Some(old) => changes(&old.doc(), &group.doc()),
        None => vec![true; tokens(&group.doc()).len()],
    }
}
