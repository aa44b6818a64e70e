//! Slips of punctuation: a missing period, a symbol from another language, a notation that is not in force.

use super::Diagnosis;
use crate::elab::naming::nearest;
use crate::elab::{Cause, Problem, problem};
use crate::kernel::Name;
use crate::syntax::{lexer, parse_sentence};

/// What is often written, and what Coq wants in its place.
const CONFUSIONS: &[(&str, &str)] = &[
    ("==", "="),
    ("==", "=?"),
    ("!=", "<>"),
    ("/=", "<>"),
    ("<=>", "<->"),
    ("=<", "<="),
    ("=>", "->"),
    ("->", "=>"),
    ("=", ":="),
    ("=", "=>"),
    (":=", "=>"),
    (":=", ":"),
    ("::", ":"),
    (":", ":="),
    (":", ","),
    (",", "=>"),
    ("=>", ","),
    (",", ";"),
    ("for all", "forall"),
    (" of", " with"),
    ("Lemma", "Definition"),
    ("Theorem", "Definition"),
];

/// What is often left out.
const CLOSERS: &[&str] = &[")", "end", "]", "}", ",", ":", ":=", "=>", "with", "then", "in"];

const COMMANDS: &str = "Theorem Lemma Example Definition Fixpoint Inductive Record Proof Qed Defined Admitted Abort \
    Check Compute Print Search Require Import Notation Module Section End Goal Arguments";

/// What brings notations into force, each with symbols that it is for.
const NOTATION_IMPORTS: &[(&str, &[&str])] = &[
    ("Import ListNotations.", &["["]),
    ("Require Import List. Import ListNotations.", &["[", "::", "++"]),
    ("Open Scope bool_scope.", &["&&", "||"]),
    ("Require Import Arith.", &["=?", "<?", " mod ", " / ", "^"]),
    ("Open Scope string_scope.", &["\""]),
    ("Require Import String. Open Scope string_scope.", &["\""]),
    ("Require Import Utf8.", &["∀", "∃", "→", "∧", "∨", "¬", "↔", "≠", "≤", "≥", "λ"]),
];

/// The most places that one repair is tried at.
const MOST_PLACES: usize = 200;

fn first_word(text: &str) -> &str {
    text.split(|c| !lexer::is_ident_part(c)).next().unwrap_or_default()
}

impl Diagnosis<'_> {
    pub(super) fn missing_period(&self) -> Option<Problem> {
        let tactics: Vec<Name> = self.tactic_names().collect();
        let is_script = self.state.proof().is_some();
        let is_end = |end: &usize| {
            let (first, rest) = self.text.split_at(*end);
            let (gap, next) = rest.split_at(lexer::skip_trivia(rest, 0).map_or(0, |found| found.0));
            let (word, is_new_line) = (Name::new(first_word(next)), gap.contains('\n'));
            let starts_sentence = match word.starts_with(char::is_uppercase) {
                true => parse_sentence(next, 0, self.state.world().tables.grammar(), false).is_ok(),
                false if is_script => tactics.contains(&word) || next.starts_with(['-', '+', '*', '{', '}']),
                false => tactics.contains(&word) && !self.state.world().names_term(word),
            };
            // Within a line there is less to go by, so the whole has to work.
            starts_sentence && self.works(&format!("{first} . {}", if is_new_line { "" } else { next }))
        };
        let gaps = self.text.match_indices(char::is_whitespace).map(|found| found.0);
        let ends = gaps.filter(|at| self.hole.is_none() && !self.text[..*at].ends_with(char::is_whitespace));
        let end = ends.take(10 * MOST_PLACES).find(is_end)?;
        let rest = &self.text[lexer::skip_trivia(self.text, end).ok()?.0..];
        let next = rest.split_whitespace().next()?.trim_end_matches('.');
        let problem = problem!(
            "This sentence lacks its final period, so the `{}` after it was read as a part of it. Add `.` here.",
            next
        );
        Some(problem.at(self.span(self.text.floor_char_boundary(end - 1)..end)))
    }

    /// One word or symbol that is wrong or missing.
    pub(super) fn wrong_symbol(&self) -> Option<Problem> {
        let is_syntax = matches!(self.problem.cause, Cause::Syntax);
        let command = self.misspelt_command();
        if command.is_some() || !is_syntax {
            return command;
        }
        (self.foreign_comment().or_else(|| self.misspelt_tactic()))
            .or_else(|| self.confusion())
            .or_else(|| self.omission())
            .or_else(|| self.bare_argument())
            .or_else(|| self.missing_comma())
    }

    fn foreign_comment(&self) -> Option<Problem> {
        let opener = ["//", "/*", "# ", "% "].into_iter().find(|opener| self.text.starts_with(opener))?;
        Some(problem!("Syntax error: a comment is written `(* like this *)`.").at(self.span(0..opener.trim().len())))
    }

    /// `assert a = b`, where a tactic takes a term with operators only in parentheses.
    fn bare_argument(&self) -> Option<Problem> {
        let (tactic, rest) = self.text.strip_suffix('.').filter(|_| self.is_tactic())?.split_once(' ')?;
        let end = [" as ", " eqn", " by ", " in ", ";"].iter().filter_map(|word| rest.find(word)).min();
        let (term, after) = rest.split_at(end.unwrap_or(rest.len()));
        let fix = Some(format!("{tactic} ({}){after}.", term.trim())).filter(|fix| self.works(fix))?;
        let place = self.span(tactic.len() + 1..tactic.len() + 1 + term.len());
        Some(problem!("Syntax error: this needs parentheses: `{}` works.", fix).at(place))
    }

    /// Without its comma, a `forall` takes what follows for a part of the type, and fails much later.
    fn missing_comma(&self) -> Option<Problem> {
        let start = ["forall ", "exists "].iter().filter_map(|word| self.text.find(word)).min()?;
        let gaps = self.text[start..].match_indices([' ', '\n']).map(|found| start + found.0);
        let at = gaps.take(MOST_PLACES).find(|at| self.works(&self.with_part(*at..*at, ",")))?;
        let place = self.span(self.text.floor_char_boundary(at - 1)..at);
        Some(problem!("Syntax error: a `,` is missing after this, where the bound variables end.").at(place))
    }

    fn misspelt_command(&self) -> Option<Problem> {
        let word = Some(first_word(self.text)).filter(|word| self.hole.is_none() && !word.is_empty())?;
        let mut commands = COMMANDS.split_whitespace().map(Name::new);
        let is_known = commands.clone().chain(self.tactic_names()).any(|known| *known == *word);
        let meant = nearest(Name::new(word), &mut commands).filter(|_| !is_known)?;
        let problem = problem!("There is no command `{}`. Did you mean {}?", word, meant);
        self.works(&self.with_part(0..word.len(), &meant)).then(|| problem.at(self.span(0..word.len())))
    }

    fn confusion(&self) -> Option<Problem> {
        let limit = self.fault()?.end;
        let is_symbol = |c: char| "=<>:-!/?".contains(c);
        CONFUSIONS.iter().find_map(|(old, new)| {
            let stands_alone = |at: &usize| {
                !old.starts_with(is_symbol)
                    || !(self.text[..*at].ends_with(is_symbol) || self.text[at + old.len()..].starts_with(is_symbol))
            };
            let places: Vec<usize> = self.text.match_indices(old).map(|found| found.0).filter(stands_alone).collect();
            // The same slip is mostly made in every branch from there on.
            let is_repair = |first: &usize| {
                let replaced = |places: &[usize]| {
                    let mut text = self.text.to_string();
                    places.iter().rev().for_each(|at| text.replace_range(*at..at + old.len(), new));
                    text
                };
                self.works(&replaced(&places[*first..=*first]))
                    || (first + 1 < places.len() && self.works(&replaced(&places[*first..])))
            };
            let at = places[(0..places.partition_point(|at| *at < limit)).rev().take(MOST_PLACES).find(is_repair)?];
            let problem = problem!("Syntax error: write `{}` here, not `{}`.", new.trim(), old.trim());
            Some(problem.at(self.span(at + old.len() - old.trim().len()..at + old.len())))
        })
    }

    fn omission(&self) -> Option<Problem> {
        let fault = self.fault()?;
        let closer =
            CLOSERS.iter().find(|new| self.works(&self.with_part(fault.start..fault.start, &format!(" {new} "))))?;
        let problem = problem!("Syntax error: `{}` is missing before this `{}`.", *closer, &self.text[fault.clone()]);
        Some(problem.at(self.span(fault)))
    }

    pub(super) fn missing_notation(&self) -> Option<Problem> {
        let hinted = NOTATION_IMPORTS.iter().filter(|entry| entry.1.iter().any(|symbol| self.text.contains(symbol)));
        let at_fault = self.fault().map_or("", |fault| &self.text[fault]);
        let (import, _) = hinted.into_iter().find(|(import, symbols)| match self.attempt(import, self.text) {
            Some(outcome) => outcome.is_ok(),
            // A library that is not in the cache yet takes too long to try.
            None => import.starts_with("Require") && symbols.iter().any(|symbol| at_fault.contains(symbol.trim())),
        })?;
        Some(problem!("This uses a notation that is not in force yet. Add `{}` before it.", *import))
    }
}
