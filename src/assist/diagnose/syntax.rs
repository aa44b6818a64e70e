//! Slips of punctuation: a missing period, a symbol from another language, a notation that is not in force.

use super::{Advice, Advise, Diagnosis};
use crate::base::{Name, nearest};
use crate::problem::{Edit, Fix, Problem, TextError, text};
use crate::syntax::words::{Class, words};
use crate::syntax::{lexer, parse_sentence};
use std::ops::Range;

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
    /// The error for a slip in this part of the text.
    pub(super) fn slip(&self, error: TextError, place: Range<usize>, fix: impl Into<Option<Fix>>) -> Problem {
        let mut problem = Problem::new(error).at(self.span(place));
        problem.fixes.extend(fix.into());
        problem
    }

    pub(super) fn missing_period(&self) -> Option<Problem> {
        let tactics: Vec<Name> = self.tactic_names().collect();
        let is_script = self.state.proof().is_some();
        let is_end = |end: &usize| {
            let (first, rest) = self.text.split_at(*end);
            let (gap, next) = rest.split_at(lexer::skip_trivia(rest, 0).map_or(0, |found| found.0));
            let word = Name::new(first_word(next));
            let is_new_line = gap.contains('\n');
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
        let fix = Fix { edits: vec![Edit { span: self.span(end..end), text: ".".into() }] };
        Some(self.slip(
            TextError::MissingPeriod { next: next.into() },
            self.text.floor_char_boundary(end - 1)..end,
            fix,
        ))
    }

    /// One word or symbol that is wrong or missing.
    pub(super) fn wrong_symbol(&self) -> Option<Problem> {
        let is_syntax = self.problem.is_syntax_error();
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
        Some(self.slip(TextError::ForeignComment, 0..opener.trim().len(), None))
    }

    /// `assert a = b`, where a tactic takes a term with operators only in parentheses.
    fn bare_argument(&self) -> Option<Problem> {
        if !self.is_tactic() {
            return None;
        }
        let (tactic, rest) = self.text.strip_suffix('.')?.split_once(' ')?;
        let end = [" as ", " eqn", " by ", " in ", ";"].iter().filter_map(|word| rest.find(word)).min();
        let (term, after) = rest.split_at(end.unwrap_or(rest.len()));
        let mended = format!("{tactic} ({}){after}.", term.trim());
        let fix = self.fix(&mended)?;
        Some(self.slip(TextError::MissingParentheses { mended }, tactic.len() + 1..tactic.len() + 1 + term.len(), fix))
    }

    /// Without its comma, a `forall` takes what follows for a part of the type, and fails much later.
    fn missing_comma(&self) -> Option<Problem> {
        let start = ["forall ", "exists "].iter().filter_map(|word| self.text.find(word)).min()?;
        let gaps = self.text[start..].match_indices([' ', '\n']).map(|found| start + found.0);
        let (at, fix) = gaps.take(MOST_PLACES).find_map(|at| Some((at, self.fix(&self.with_part(at..at, ","))?)))?;
        Some(self.slip(TextError::MissingComma, self.text.floor_char_boundary(at - 1)..at, fix))
    }

    fn misspelt_command(&self) -> Option<Problem> {
        let word = Some(first_word(self.text)).filter(|word| self.hole.is_none() && !word.is_empty())?;
        if Class::of(word).is_some_and(Class::is_command) || self.tactic_names().any(|known| *known == *word) {
            return None;
        }
        let meant = nearest(Name::new(word), words(Class::is_command).map(Name::new))?;
        let fix = self.fix(&self.with_part(0..word.len(), &meant))?;
        Some(self.slip(TextError::MisspeltCommand { word: word.into(), meant }, 0..word.len(), fix))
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
            let replaced = |places: &[usize]| {
                let mut text = self.text.to_string();
                for at in places.iter().rev() {
                    text.replace_range(*at..at + old.len(), new);
                }
                self.fix(&text)
            };
            // The same slip is mostly made in every branch from there on.
            let repair = |first: usize| match replaced(&places[first..=first]) {
                None if first + 1 < places.len() => Some((places[first], replaced(&places[first..])?)),
                fix => Some((places[first], fix?)),
            };
            let (at, fix) = (0..places.partition_point(|at| *at < limit)).rev().take(MOST_PLACES).find_map(repair)?;
            let slip = TextError::WrongSymbol { meant: new.trim().into(), written: old.trim().into() };
            Some(self.slip(slip, at + old.len() - old.trim().len()..at + old.len(), fix))
        })
    }

    fn omission(&self) -> Option<Problem> {
        let fault = self.fault()?;
        CLOSERS.iter().find_map(|missing| {
            let before = if missing.starts_with(char::is_alphabetic)
                && !self.text[..fault.start].ends_with(char::is_whitespace)
            {
                " "
            } else {
                ""
            };
            let after = if self.text[fault.start..].starts_with('.') { "" } else { " " };
            let fix = self.fix(&self.with_part(fault.start..fault.start, &format!("{before}{missing}{after}")))?;
            let slip = TextError::MissingSymbol { missing: missing.to_string(), next: self.text[fault.clone()].into() };
            Some(self.slip(slip, fault.clone(), fix))
        })
    }

    pub(super) fn missing_notation(&self) -> Option<Advice> {
        let hinted = NOTATION_IMPORTS.iter().filter(|entry| entry.1.iter().any(|symbol| self.text.contains(symbol)));
        let at_fault = self.fault().map_or("", |fault| &self.text[fault]);
        hinted.into_iter().find_map(|(import, symbols)| {
            let fix = match self.attempt(import, self.text) {
                Some(Ok(())) => Some(self.fix_after(import, self.text)),
                // A library that is not in the cache yet takes too long to try.
                None if import.starts_with("Require")
                    && symbols.iter().any(|symbol| at_fault.contains(symbol.trim())) =>
                {
                    None
                }
                _ => return None,
            };
            Some(text!("This uses a notation that is not in force yet. Add `{}` before it.", *import).fixed_by(fix))
        })
    }
}
