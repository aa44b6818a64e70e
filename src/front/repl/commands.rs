//! The commands that start with a colon.

use super::files::typed_path;
use super::{Repl, help};
use crate::assist::view::{self, Normalization, solved_since, terms_so_far};
use crate::assist::{self, Refutation, refute, synthesize, trace};
use crate::base::{Name, Source, Span, limits, nearest, plural};
use crate::command::{self, doc_comment, locate, open_names, parse_term, printed};
use crate::document::diagnosed;
use crate::kernel::{Global, MetaId};
use crate::print::{Doc, render};
use crate::problem::{Message, ReplError, Result, bail, problem};
use crate::render::coqdoc::reflowed;
use crate::render::highlight::pieces;
use crate::render::{Detail, Tone};
use crate::resolve::Target;
use crate::syntax::ast::{Ident, Reference, Sentence};
use crate::syntax::glob::Head;
use crate::syntax::lexer::{is_ident, is_ident_part};
use std::rc::Rc;

const MOST_RESULTS: usize = 40;
const MOST_REDUCTIONS: usize = 60;

/// A command's name, its arguments, and what it does.
type Synopsis = (&'static str, &'static str, &'static str);

/// Every command, by group.
pub const COMMANDS: &[(&str, &[Synopsis])] = &[
    (
        "Looking",
        &[
            ("goals", "", "all goals in full"),
            ("metas", "", "the open metavariables"),
            ("term", "", "the term so far, holes by name"),
            ("script", "", "the script so far"),
            ("norm", "off|simpl|full", "how far goals are normalized"),
        ],
    ),
    (
        "Holes",
        &[
            ("fill", "[?h] TERM", "fills a hole; TERM may have holes"),
            ("split", "[?h] x", "fills a hole with a match on x"),
            ("auto", "[?h]", "searches for a term that fills a hole"),
        ],
    ),
    (
        "Asking",
        &[
            ("hint", "", "next steps that were tried and work"),
            ("refute", "", "searches for a counterexample"),
            ("type", "TERM", "the type of a term"),
            ("eval", "TERM", "its normal form"),
            ("step", "TERM", "its reduction, one step a line"),
            ("search", "PATTERN", "lemmas by shape"),
            ("doc", "NAME", "a statement and its doc comment"),
            ("help", "[TOPIC]", "a command or a tactic, with an example"),
        ],
    ),
    (
        "Going back",
        &[
            ("undo", "[N]", "takes back steps, also across Qed"),
            ("redo", "[N]", "does them again"),
            ("reset", "", "takes back everything"),
        ],
    ),
    (
        "Files",
        &[
            ("load", "FILE", "runs a file up to its first error or hole"),
            ("reload", "", "checks it again from the first change"),
            ("edit", "", "opens it in $EDITOR, then reloads"),
            ("next", "[N|all]", "runs its next sentences"),
            ("skip", "[N]", "drops its next sentences"),
            ("save", "[FILE]", "saves the script, fills in place"),
            ("quit", "", "leaves, as Ctrl-D does"),
        ],
    ),
];

/// The names of the commands, without their colons.
pub fn names() -> impl Iterator<Item = &'static str> {
    COMMANDS.iter().flat_map(|group| group.1).map(|command| command.0)
}

/// The name of the command that a line starts with, and its argument.
pub fn parts(line: &str) -> Option<(&str, &str)> {
    let line = line.trim().strip_prefix(':')?;
    let (name, argument) = line.split_at(line.find(|c: char| !c.is_alphabetic()).unwrap_or(line.len()));
    Some((name, argument.trim()))
}

/// Whether the line is a command, rather than the part of a sentence from a colon on.
pub fn starts_with_known(line: &str) -> bool {
    parts(line).is_some_and(|(name, argument)| names().any(|known| known == name) && !argument.contains(":="))
}

/// The length of the command that a text starts with: one line, or for `:fill` as many as its term needs.
pub fn length(text: &str) -> Option<usize> {
    let is_open = |command: &str| {
        let depth = |piece: &(Tone, &str)| match piece.1 {
            "(" | "[" | "match" => 1,
            ")" | "]" | "end" => -1,
            _ => 0,
        };
        command.starts_with(":fill")
            && (pieces(command).iter().map(depth).sum::<i32>() > 0 || command.trim_end().ends_with("=>"))
    };
    text.match_indices('\n').map(|found| found.0).find(|end| !is_open(&text[..*end]))
}

impl Repl {
    /// Runs a line that starts with a colon. A bug in a command leaves the script as it was.
    pub(super) fn command(&mut self, line: &str) {
        let before = self.session.clone();
        let mut source = Rc::new(Source::typed(line));
        match limits::supervise(None, || self.dispatch(line, &mut source)) {
            Ok(Ok(())) => {}
            Ok(Err(problem)) => self.refuse(&problem, &source),
            Err(why) => {
                self.session = before;
                self.refuse(&why.into(), &Source::default());
            }
        }
    }

    /// A command that fails leaves in `source` what its problem points into.
    fn dispatch(&mut self, line: &str, source: &mut Rc<Source>) -> Result<()> {
        let (typed, argument) = parts(line).unwrap_or_default();
        let (name, usage, _) = resolve(typed)?;
        let is_optional = usage.is_empty() || (usage.starts_with('[') && usage.ends_with(']'));
        let argument = if ["load", "save"].contains(&name) { argument } else { without_period(argument) };
        if (usage.is_empty() && !argument.is_empty()) || (!is_optional && argument.is_empty()) {
            bail!(ReplError::Usage { synopsis: format!(":{name} {usage}").trim_end() });
        }
        let count = || match argument {
            "" => Ok(1),
            "all" => Ok(usize::MAX - 1),
            _ => argument.parse().map_err(|_| problem!(ReplError::StepCountExpected { command: name })),
        };
        match name {
            "goals" | "metas" => self.show_all(name == "goals")?,
            "term" => self.show_term()?,
            "script" if self.session.len() == 0 => self.tell("The script is empty."),
            "script" => self.say(self.theme.code(self.session.script().text.trim(), None)),
            "norm" => self.set_normalization(argument)?,
            "fill" | "split" | "auto" => self.work_on_hole(name, argument, source)?,
            "hint" => self.hint()?,
            "refute" => self.refute()?,
            "type" => self.query("Check", argument, source)?,
            "eval" => self.query("Compute", argument, source)?,
            "search" => self.search(argument, source)?,
            "step" => self.trace(argument, source)?,
            "doc" => self.doc(argument)?,
            "help" => self.say(help::page(&self.theme, argument)?),
            "undo" => self.travel(self.session.len().saturating_sub(count()?), "Undone")?,
            "redo" => {
                self.travel(self.session.len().saturating_add(count()?).min(self.session.furthest()), "Redone")?;
            }
            "reset" => self.reset()?,
            "load" => self.load(&typed_path(argument)),
            "reload" => self.reload(),
            "edit" => self.edit(),
            "next" => self.next(count()?),
            "skip" => self.skip(count()?),
            "save" => self.save((!argument.is_empty()).then(|| typed_path(argument))),
            "quit" => self.has_quit = true,
            _ => unreachable!("every command in the table is handled"),
        }
        Ok(())
    }

    fn show_all(&mut self, with_goals: bool) -> Result<()> {
        match view::view(self.state(), if with_goals { usize::MAX } else { 0 }, self.normalization)? {
            None => self.tell("No proof is open."),
            Some(view) if with_goals => self.say(self.theme.proof(&view, None, Detail::Full)),
            Some(view) => {
                self.say(
                    self.theme.metas(&view).unwrap_or_else(|| "No metavariable is open besides the goals.".into()),
                );
            }
        }
        Ok(())
    }

    fn show_term(&mut self) -> Result<()> {
        match self.session.definition_so_far() {
            _ if self.state().proof().is_none() => self.tell("No proof is open. `Print name.` shows a finished term."),
            Some(text) => self.say(self.theme.code(&text, None)),
            None => terms_so_far(self.state())?.iter().for_each(|term| self.say(self.theme.doc(term, 0))),
        }
        Ok(())
    }

    fn set_normalization(&mut self, mode: &str) -> Result<()> {
        self.normalization = match mode {
            "off" => Normalization::Off,
            "simpl" => Normalization::Simpl,
            "full" => Normalization::Full,
            _ => bail!(ReplError::UnknownNormalization),
        };
        self.show_goals(&self.state().clone());
        Ok(())
    }

    /// The hole that a command is about, and the rest of its argument.
    fn addressed<'a>(&self, command: &str, argument: &'a str) -> Result<(MetaId, &'a str)> {
        let named = argument
            .strip_prefix('?')
            .map(|rest| rest.split_at(rest.find(|c| !is_ident_part(c)).unwrap_or(rest.len())));
        let (name, rest) = match named {
            // In `:fill ?a + ?b` the first hole is a new one, and part of the term.
            Some((name, rest))
                if command != "fill"
                    || open_names(self.state()).contains(&Name::new(name))
                    || rest.trim_start().starts_with(|c| is_ident_part(c) || c == '(') && !name.is_empty() =>
            {
                ((!name.is_empty()).then(|| Name::new(name)), rest.trim_start())
            }
            _ => (None, argument),
        };
        Ok((command::hole(self.state(), name)?, rest))
    }

    fn work_on_hole(&mut self, command: &str, argument: &str, source: &mut Rc<Source>) -> Result<()> {
        let before = self.state().clone();
        let (hole, rest) = self.addressed(command, argument)?;
        let name = before.engine().metas.printed_name(hole);
        let (term, retired) = match (command, rest) {
            ("auto", "") => (synthesize(&before, hole)?, Vec::new()),
            ("auto", _) => bail!(ReplError::AutoTakesNoTerm),
            ("fill", "") => bail!(ReplError::FillNeedsTerm { hole: name }),
            ("fill", _) => (rest.to_string(), Vec::new()),
            _ if !is_ident(rest) => {
                bail!(ReplError::SplitNeedsVariable { hole: name })
            }
            _ => assist::split(&before, hole, Name::new(rest)).map(|split| (split.with_holes(), split.retired))?,
        };
        let again = if command == "split" { format!(":split ?{name} {rest}") } else { format!(":fill ?{name} {term}") };
        self.session.fill(again, hole, &term, &retired, source)?;
        if command != "fill" {
            let gap = if term.contains('\n') { "\n" } else { " " };
            self.say(self.theme.code(&format!("?{name} :={}", format!("{gap}{term}").replace('\n', "\n  ")), None));
        }
        for solved in &solved_since(self.state(), &before) {
            self.say(self.theme.doc(solved, 0));
        }
        self.show_goals(&before);
        Ok(())
    }

    pub(super) fn hint(&mut self) -> Result<()> {
        let suggestions = assist::suggestions(self.state())?;
        if suggestions.is_empty() {
            self.tell("Nothing that was tried helps here. `:refute` checks whether the goal is false, and `:search` finds lemmas.");
        }
        let widest =
            suggestions.iter().map(|step| step.tactic.chars().count()).max().unwrap_or(0).min(self.theme.width / 2);
        for step in suggestions {
            let effect = match &step.leaves[..] {
                [] => self.theme.paint(Tone::Success, "closes the goal"),
                [goal] => self.theme.paint(Tone::Faint, &format!("leaves {}", one_line(goal))),
                goals => self.theme.paint(Tone::Faint, &format!("leaves {}", plural(goals.len(), "goal"))),
            };
            let line =
                format!("  {}  {effect}", self.theme.code(&format!("{:1$}", step.tactic + ".", widest + 1), None));
            self.say(console::truncate_str(&line, self.theme.width.max(widest + 24), self.theme.symbol("…", "...")));
        }
        Ok(())
    }

    fn refute(&mut self) -> Result<()> {
        match refute(self.state())? {
            Refutation::Found(values) if values.is_empty() => self.tell("This goal is false as it stands."),
            Refutation::Found(values) => {
                self.tell("This goal is false. A counterexample:");
                for value in &values { self.say(format!("  {}", self.theme.doc(value, 2))); }
            }
            Refutation::Holds(count) => self.tell(&format!("No counterexample: the goal holds in the {} tried.", plural(count, "case"))),
            Refutation::Undecided => self.tell("No case could be decided: no small values meet the hypotheses, or computing does not settle this goal."),
        }
        Ok(())
    }

    /// The answers of a query that does not go into the script.
    fn answers(&self, keyword: &str, argument: &str, source: &mut Rc<Source>) -> Result<Vec<Doc>> {
        // On a line of its own, so that an error quotes only what was typed.
        *source = Rc::new(Source::typed(&format!("{keyword}\n{argument}.")));
        let diagnose = |problem| diagnosed(self.state(), &problem, source, 0);
        let sentence = self.state().parse(&source.text, 0).map_err(diagnose)?;
        let sentence = sentence.ok_or_else(|| problem!(ReplError::MissingTerm))?;
        if sentence.span.end as usize != source.text.len() {
            bail!(ReplError::TextAfterTerm);
        }
        let step =
            self.state().run(&Sentence { span: Span::new(keyword.len() + 1, source.text.len()), ..sentence }, source);
        step.outcome.map(|_| step.messages.into_iter().map(|message| message.text).collect()).map_err(diagnose)
    }

    fn query(&mut self, keyword: &str, argument: &str, source: &mut Rc<Source>) -> Result<()> {
        for text in self.answers(keyword, argument, source)? {
            self.show_message(&Message { width: self.state().printing_width(), ..Message::output(text) }, source);
        }
        Ok(())
    }

    fn search(&mut self, pattern: &str, source: &mut Rc<Source>) -> Result<()> {
        // `Search` wants parentheses around a pattern, and none around a list of names.
        let is_list = pattern.split_whitespace().all(|word| {
            word != "_" && word.trim_start_matches('-').starts_with(|c: char| c.is_alphabetic() || c == '"')
        });
        let bracketed = if is_list { None } else { self.answers("Search", &format!("({pattern})"), source).ok() };
        let found = bracketed.map_or_else(|| self.answers("Search", pattern, source), Ok)?;
        for statement in found.iter().take(MOST_RESULTS) {
            self.say(self.theme.doc(statement, 0));
        }
        match found.len() {
            0 => self.tell("Nothing in scope fits. A library such as `Arith` or `List` may need a `Require Import`."),
            count if count > MOST_RESULTS => {
                self.tell(&format!("There are {} more, which `Search` lists.", count - MOST_RESULTS));
            }
            _ => {}
        }
        Ok(())
    }

    fn trace(&mut self, term: &str, source: &mut Rc<Source>) -> Result<()> {
        *source = Rc::new(Source::typed(term));
        let lines = trace(self.state(), &parse_term(self.state(), source, 0)?, MOST_REDUCTIONS)?;
        for (position, line) in lines.iter().enumerate() {
            let arrow = if position == 0 { "   " } else { self.theme.symbol("  ⇝", " ~>") };
            self.say(format!(
                "{} {}",
                self.theme.paint(Tone::Faint, arrow),
                self.theme.with_redex(&line.term, line.redex.as_ref(), 4)
            ));
        }
        if lines.last().is_some_and(|line| line.redex.is_some()) {
            self.tell("It goes on from here. `:eval` gives the result.");
        }
        Ok(())
    }

    fn doc(&mut self, name: &str) -> Result<()> {
        let state = self.state().clone();
        let (path, target) =
            match locate(&state, &Reference::Name(Ident { name: Name::new(name), span: Span::default() })) {
                Ok(found) => found,
                Err(problem) => return help::page(&self.theme, name).map(|page| self.say(page)).map_err(|_| problem),
            };
        let statement = printed(&state, |printer| match &target {
            Target::Global(global) => {
                let mut doc = printer.statement(Head::Global(*global));
                if let Global::Ind(ind) = *global {
                    for index in 0..state.world().env.ind(ind).ctors.len() as u32 {
                        doc.newline().text("| ").append(printer.statement(Head::Global(Global::Ctor(ind, index))));
                    }
                }
                doc
            }
            _ => printer.print(&target, &|_| false),
        });
        self.say(self.theme.doc(&statement, 0));
        if let Some(comment) = doc_comment(&state, path) {
            self.say(self.theme.prose(&reflowed(comment), 2));
        }
        self.say(self.theme.paint(Tone::Faint, &format!("  {path}")));
        Ok(())
    }

    /// Takes steps back, or does them again, until the script has this length.
    fn travel(&mut self, length: usize, verb: &str) -> Result<()> {
        let before = self.state().clone();
        let passed = length.min(self.session.len())..length.max(self.session.len());
        if passed.is_empty() {
            self.tell(&format!("There is nothing to be {}.", verb.to_lowercase()));
            return Ok(());
        }
        self.session.move_to(length)?;
        let step = self.session.step(passed.start);
        let what = match (passed.len(), step.entry.as_fill()) {
            (1, Some(fill)) => fill.command.clone(),
            (1, None) => step.sentence().to_string(),
            (count, _) => plural(count, "step"),
        };
        let line = format!("{verb}: {}", what.split_whitespace().collect::<Vec<_>>().join(" "));
        let line = console::truncate_str(&line, self.theme.width, self.theme.symbol("…", "..."));
        self.say(self.theme.paint(Tone::Faint, &line));
        self.show_goals(&before);
        Ok(())
    }

    fn reset(&mut self) -> Result<()> {
        self.set_aside_unsaved();
        let count = self.session.len();
        self.session.move_to(0)?;
        self.tell(&match self.session.file {
            Some(_) => "Back at the start. `:next` runs the file's first sentence.".into(),
            None => format!("Back at the start. `:redo {count}` brings everything back."),
        });
        Ok(())
    }
}

/// The command of this name, or the only one that starts so.
fn resolve(typed: &str) -> Result<(&'static str, &'static str, &'static str)> {
    let typed = match typed {
        "t" => "type",
        "h" | "" => "help",
        "r" => "reload",
        "exit" => "quit",
        _ => typed,
    };
    let fitting: Vec<_> =
        COMMANDS.iter().flat_map(|group| group.1).filter(|command| command.0.starts_with(typed)).collect();
    match (&fitting[..], nearest(Name::new(typed), names().map(Name::new))) {
        ([only], _) => Ok(**only),
        ([], Some(near)) => bail!(ReplError::MisspeltReplCommand { typed, meant: near }),
        ([], None) => bail!(ReplError::UnknownReplCommand { typed }),
        _ => bail!(ReplError::AmbiguousReplCommand {
            candidates: fitting.iter().map(|command| format!("`:{}`", command.0)).collect::<Vec<_>>().join(" or ")
        }),
    }
}

/// A command needs no period, but one does no harm.
fn without_period(argument: &str) -> &str {
    argument.strip_suffix('.').unwrap_or(argument).trim_end()
}

fn one_line(doc: &Doc) -> String {
    render(doc, usize::MAX).split_whitespace().collect::<Vec<_>>().join(" ")
}
