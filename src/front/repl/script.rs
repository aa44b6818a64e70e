//! The text that a session is saved as: its sentences, with the fills written into their holes.
//!
//! Where tactics worked on a hole too, the definition becomes a proof that starts with `refine`. Every rewritten proof
//! is run before it is saved, and a form closer to what was typed is taken if it does not check.

use super::session::{Session, Step};
use crate::base::{Name, Span};
use crate::command::{State, WrittenHole, open_names};
use crate::document::{Fill, Kind, trial};
use crate::syntax::lexer::is_ident_part;
use std::ops::Range;

/// A script as text.
pub struct Script {
    pub text: String,
    /// The proofs that do not check as they are written there.
    pub faulty: Vec<String>,
}

/// How a hole that is still open is written.
#[derive(Clone, Copy)]
enum Spelling {
    /// `?name`, in a definition.
    Hole,
    /// `?[name]`, for `refine`.
    Named,
    /// `_`, for `refine` in a proof whose goals have no names.
    Blank,
}

/// Writes the steps of one proof.
struct Writer<'a> {
    session: &'a Session,
    /// The position of the first step.
    start: usize,
    steps: &'a [Step<'a>],
}

/// The fills that go into place, each with the span of its term.
type Fills<'a> = [(&'a Fill, Span)];

impl Session {
    /// The whole script.
    pub fn script(&self) -> Script {
        let steps: Vec<Step> = self.steps().collect();
        let mut script = Script { text: String::new(), faulty: Vec::new() };
        let mut start = 0;
        for proof in steps.split_inclusive(|step| !step.entry.is_in_proof) {
            let writer = Writer { session: self, start, steps: proof };
            if proof.iter().any(|step| step.entry.as_fill().is_some()) || (writer.body().is_some() && writer.is_typed())
            {
                let forms = writer.forms();
                let working = forms.iter().find(|form| writer.checks(form));
                if working.is_none()
                    && let Some(name) = writer.state_after(0).and_then(|state| state.proof_name())
                {
                    script.faulty.push(name.name.to_string());
                }
                script.text += working.unwrap_or(&forms[0]);
            } else {
                script.text.extend(proof.iter().map(|step| step.text));
            }
            start += proof.len();
        }
        script
    }

    /// The open definition as it reads now, if nothing but fills has changed it.
    pub fn definition_so_far(&self) -> Option<String> {
        let start = self.opening(self.len())?;
        let steps: Vec<Step> = (start..self.len()).map(|position| self.step(position)).collect();
        let writer = Writer { session: self, start, steps: &steps };
        let (Kind::Holes(holes), (fills, [])) = (&steps[0].entry.kind, writer.leading_fills()) else { return None };
        Some(writer.spliced(steps[0].entry.span.range(), &holes.written, &fills, Spelling::Hole))
    }
}

impl Writer<'_> {
    fn body(&self) -> Option<Span> {
        if let Kind::Holes(holes) = &self.steps[0].entry.kind { holes.body } else { None }
    }

    /// The state after one of the steps, unless it cannot be made again.
    fn state_after(&self, position: usize) -> Option<State> {
        self.session.state_before(self.start + position + 1).ok()
    }

    /// The names of the holes that are open after one of the steps.
    fn open_after(&self, position: usize) -> Vec<Name> {
        self.state_after(position).map(|state| open_names(&state)).unwrap_or_default()
    }

    /// Whether the user added to this proof. What was only read from the file stays as it is.
    fn is_typed(&self) -> bool {
        self.steps.windows(2).any(|pair| pair[0].cursor == pair[1].cursor)
    }

    /// The fills before the first tactic, and the steps from there on.
    fn leading_fills(&self) -> (Vec<(&Fill, Span)>, &[Step<'_>]) {
        let is_inert = |step: &&Step| matches!(step.entry.kind, Kind::Fill(_) | Kind::Query | Kind::Opening);
        let (leading, rest) = self.steps[1..].split_at(self.steps[1..].iter().take_while(is_inert).count());
        let fills = leading.iter().filter_map(|step| Some((step.entry.as_fill()?, step.entry.span)));
        (fills.collect(), rest)
    }

    /// The ways to write the proof, the most readable first.
    fn forms(&self) -> Vec<String> {
        let first = &self.steps[0];
        let as_typed = |spelling| first.text.to_string() + &self.tactics(&self.steps[1..], spelling);
        let Kind::Holes(holes) = &first.entry.kind else {
            return vec![as_typed(Spelling::Blank), as_typed(Spelling::Named)];
        };
        let (fills, rest) = self.leading_fills();
        let leading = &self.steps[1..self.steps.len() - rest.len()];
        let definition =
            self.spliced(first.entry.offset..first.entry.span.end as usize, &holes.written, &fills, Spelling::Hole);
        let is_whole = matches!(rest, [last] if matches!(last.entry.kind, Kind::Defined));
        let remarks = self.remarks(if is_whole { &self.steps[1..] } else { leading });
        let tactics = self.tactics(rest, Spelling::Named);
        let mut forms = Vec::new();
        if is_whole || rest.is_empty() {
            forms.push(format!("{definition}{remarks}"));
        } else if let Some((body, head)) = self.body().and_then(|body| Some((body, self.statement(body)?))) {
            let range = first.entry.offset + head.len() + ":=".len()..first.entry.span.end as usize - 1;
            let term =
                self.spliced(range.start.min(body.start as usize)..range.end, &holes.written, &fills, Spelling::Named);
            let term = indented(&dedented(&term), 10);
            for tactic in ["refine", "simple refine"] {
                forms.push(format!("{}.{remarks}\nProof.\n  {tactic} ({term}).{tactics}", head.trim_end()));
            }
        }
        forms.extend([format!("{definition}{remarks}{tactics}"), as_typed(Spelling::Named)]);
        forms
    }

    /// The definition up to its `:=`.
    fn statement(&self, body: Span) -> Option<&str> {
        let head = &self.session.source().text[self.steps[0].entry.offset..body.start as usize];
        Some(&head[..head.rfind(":=")?])
    }

    /// The comments and queries of steps that leave no sentence of their own.
    fn remarks(&self, steps: &[Step]) -> String {
        let remark = |step: &Step| match step.entry.kind {
            Kind::Query => format!("(* {} *)", step.text.trim()),
            _ => step.text[..step.entry.span.start as usize - step.entry.offset].trim().to_string(),
        };
        steps.iter().map(remark).filter(|text| !text.is_empty()).map(|text| format!("\n{text}")).collect()
    }

    /// The last steps as they were typed, with a tactic for each fill.
    fn tactics(&self, steps: &[Step], spelling: Spelling) -> String {
        let text = |(position, step): (usize, &Step)| {
            let Some(fill) = step.entry.as_fill() else { return step.text.to_string() };
            let selector = match fill.position {
                Some(0) => String::new(),
                Some(position) => format!("{}: ", position + 1),
                None => format!("[{}]: ", fill.hole),
            };
            let head = format!("  {selector}{} (", if fill.holes.is_empty() { "exact" } else { "refine" });
            let term = self.spliced_in(step.entry.span.range(), &fill.holes, &[], spelling, &self.open_after(position));
            if term.chars().all(is_ident_part) {
                format!("\n{}{term}.", head.trim_end_matches('('))
            } else {
                format!("\n{head}{}).", indented(&term, head.len()))
            }
        };
        (self.steps.len() - steps.len()..).zip(steps).map(text).collect()
    }

    /// Part of the first sentence, as it stands after the leading fills.
    fn spliced(&self, range: Range<usize>, holes: &[WrittenHole], fills: &Fills, spelling: Spelling) -> String {
        let last = self.steps.len() - 1 - self.leading_fills().1.len();
        self.spliced_in(range, holes, fills, spelling, &self.open_after(last))
    }

    /// Part of the source with its holes filled. A hole that is not `open` was solved by unification, and becomes `_`.
    fn spliced_in(
        &self,
        range: Range<usize>,
        holes: &[WrittenHole],
        fills: &Fills,
        spelling: Spelling,
        open: &[Name],
    ) -> String {
        let source = &self.session.source().text;
        let mut text = String::new();
        let mut at = range.start;
        for hole in holes.iter().filter(|hole| range.contains(&(hole.span.start as usize))) {
            text += &source[at..hole.span.start as usize];
            at = hole.span.end as usize;
            let Some((fill, span)) = fills.iter().find(|entry| entry.0.target == hole.span) else {
                text += &match (hole.name.filter(|name| open.contains(name)), spelling) {
                    (Some(name), Spelling::Hole) => format!("?{name}"),
                    (Some(name), Spelling::Named) => format!("?[{name}]"),
                    _ => "_".into(),
                };
                continue;
            };
            let term = self.spliced_in(span.range(), &fill.holes, fills, spelling, open);
            let term = if stands_bare(&text, &term, &source[at..range.end]) {
                term
            } else {
                format!("({})", indented(&term, 1))
            };
            let line = text.rsplit('\n').next().unwrap_or_default();
            let margin = line.len() - line.trim_start().len();
            if term.contains('\n') && ["=>", ":="].iter().any(|opener| line.trim_end().ends_with(opener)) {
                let margin = margin + if line.trim_start().starts_with('|') { 4 } else { 2 };
                text = format!("{}\n{:margin$}{}", text.trim_end(), "", indented(&term, margin));
            } else {
                text += &indented(&term, line.chars().count());
            }
        }
        text + &source[at..range.end]
    }

    /// Whether the text, in the place of the steps, ends with as many goals as they did.
    fn checks(&self, text: &str) -> bool {
        let written = self.session.state_before(self.start).and_then(|before| trial(&before, text));
        let (Ok(written), Some(typed)) = (written, self.state_after(self.steps.len() - 1)) else { return false };
        let goals = |state: &State| state.proof().map_or(0, |proof| proof.focused.len());
        goals(&written) == goals(&typed) && (written.proof().is_none() || typed.proof().is_some())
    }
}

fn indented(text: &str, margin: usize) -> String {
    text.replace('\n', &format!("\n{:margin$}", ""))
}

/// The text without the white space around it, and without the margin that its further lines share.
fn dedented(text: &str) -> String {
    let margin = |line: &str| line.len() - line.trim_start_matches(' ').len();
    let common = text.lines().skip(1).filter(|line| !line.trim().is_empty()).map(margin).min().unwrap_or(0);
    text.replace(&format!("\n{:common$}", ""), "\n").trim().into()
}

/// Whether a term means the same without parentheses between these two texts.
fn stands_bare(before: &str, term: &str, after: &str) -> bool {
    let before = before.trim_end();
    let after = after.trim_start();
    let is_word = |c: char| is_ident_part(c) || matches!(c, '.' | '?');
    let last_word = &before[before.trim_end_matches(is_word).len()..];
    let next_word = &after[..after.len() - after.trim_start_matches(is_ident_part).len()];
    let opens = before.is_empty()
        || ["=>", ":=", "("].iter().any(|end| before.ends_with(end))
        || ["if", "then", "else", "in"].contains(&last_word);
    let closes = after.is_empty()
        || (after.starts_with(['.', '|', ')']) && !after.starts_with("||") && !after.starts_with(".("))
        || ["then", "else", "in", "end", "with"].contains(&next_word);
    let mut depth = 0;
    let outside: String = (term.chars())
        .filter(|c| {
            depth += i32::from(matches!(c, '(' | '[')) - i32::from(matches!(c, ')' | ']'));
            depth == 0
        })
        .collect();
    let is_atom = outside.chars().all(is_word) || outside == ")" || outside == "]" || outside == "?]";
    let is_call = outside.chars().all(|c| is_word(c) || matches!(c, ' ' | ')' | ']'))
        && outside
            .split(' ')
            .all(|word| !["if", "fun", "let", "match", "fix", "forall", "exists", "mod"].contains(&word));
    let is_argument = before.ends_with(|c| is_word(c) || matches!(c, ')' | ']')) && !opens;
    is_atom || (opens && closes) || (is_call && !is_argument && !after.starts_with('%'))
}

#[cfg(test)]
mod tests {
    use super::stands_bare;

    #[test]
    fn parentheses_go_only_where_they_are_needed() {
        assert!(stands_bare("| S k =>", "a + b", " end"));
        assert!(stands_bare("x +", "f (a + b)", "."));
        assert!(stands_bare("S", "(a, b)", "."));
        assert!(!stands_bare("S", "f k", " end"));
        assert!(!stands_bare("2 *", "a + b", "."));
        assert!(!stands_bare(":=", "if a then b else c", " + 1."));
    }
}
