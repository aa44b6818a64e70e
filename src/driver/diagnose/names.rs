//! Unknown names: misspelt, not introduced yet, or in a library that is not loaded.

use super::Diagnosis;
use crate::elab::naming::nearest;
use crate::elab::{Cause, Piece, Problem, problem};
use crate::kernel::{Name, Var};
use crate::syntax::lexer;

/// The tactics with a syntax of their own, which a misspelt word may have meant.
const TACTIC_WORDS: &str = "intro intros apply eapply exact refine destruct induction inversion injection discriminate \
    rewrite replace subst simpl unfold compute assert specialize generalize remember constructor split exists left right \
    auto eauto trivial contradiction congruence intuition clear revert rename repeat change symmetry transitivity try";

/// What other provers call a tactic, and what Coq calls it.
const FOREIGN: &[(&str, &str)] =
    &[("rfl", "reflexivity"), ("refl", "reflexivity"), ("rw", "rewrite"), ("cases", "destruct"), ("sorry", "admit")];

/// How many similar names are tried, and how many hypotheses are listed.
const MOST_NAMES: usize = 8;

/// The candidates that `name` may have meant, the likeliest first. A missing qualifier is no distance at all.
fn similar(name: Name, candidates: impl Iterator<Item = Name>) -> Vec<Name> {
    let is_like = |other: &Name| {
        let other = if name.parent().is_none() { other.base() } else { *other };
        other == name || nearest(name, [other]).is_some()
    };
    let mut found: Vec<Name> = candidates.filter(|other| *other != name).filter(is_like).collect();
    found.sort_by_cached_key(|other| (strsim::damerau_levenshtein(&name.base(), &other.base()), other.len(), *other));
    found.dedup();
    found.truncate(MOST_NAMES);
    found
}

impl Diagnosis<'_> {
    pub(super) fn unknown_name(&self, name: Name) -> Option<Problem> {
        if self.text.split_whitespace().take(2).eq(["Definition", name.as_str()]) {
            let fix = match self.works(&self.text.replacen("Definition", "Fixpoint", 1)) {
                true => "Write `Fixpoint` instead.",
                false => "A `Fixpoint` can, on a smaller argument.",
            };
            return Some(problem!("That is the name being defined, and a Definition cannot call itself. {}", fix));
        } else if self.text.starts_with("Import ") && self.state.loader.find(None, name).is_ok() {
            return Some(problem!(
                "It is a library, which has to be loaded too: write `Require Import {}.`",
                name.as_str()
            ));
        } else if self.is_tactic() && self.works(&format!("intros. {}", self.text)) {
            return Some(problem!("It is still part of the goal. Write `intros.` first."));
        }
        let context = self.problem.context.clone().or_else(|| self.goal().map(|goal| goal.context)).unwrap_or_default();
        let local: Vec<Name> = context.iter().map(|var| var.name()).collect();
        let written = self.text.split(|c| !lexer::is_ident_part(c)).filter(|word| lexer::is_ident(word));
        let global = self.state.world().tables.terms().visible().map(|entry| entry.0);
        let near = similar(name, local.iter().copied().chain(written.chain(global).map(Name::new)));
        let hypotheses = || {
            let names = Piece::list(local[local.len().saturating_sub(MOST_NAMES)..].iter().copied(), ", ");
            let is_useful = !self.sees_goals && self.is_tactic() && !local.is_empty() && !self.text.contains(';');
            is_useful.then(|| problem!("The latest names in this goal are {}.", names))
        };
        let is_hypothesis = self.problem.template.contains("hypothesis");
        self.working_name(name, &near)
            .or_else(|| self.premise_to_introduce(name))
            // Some library declares a single letter, and something is always similar to a short name.
            .or_else(|| (name.len() > 1 && !is_hypothesis).then(|| self.library_declaring(name)).flatten())
            .or_else(|| self.unquantified(name))
            .or_else(|| self.known_name(name, &near).filter(|_| name.len() > 3))
            .or_else(hypotheses)
    }

    /// The `intros` that gives this name to a premise of the goal, so that the tactic works.
    fn premise_to_introduce(&self, name: Name) -> Option<Problem> {
        let goal = self.goal().filter(|_| self.is_tactic())?;
        let (binders, _) = goal.ty.open_prods(2 * MOST_NAMES);
        let is_free = |var: &Var| !var.name().is_anonymous() && goal.context.find(var.name()).is_none();
        let names: Vec<&str> = binders.iter().map(|var| if is_free(var) { var.name().as_str() } else { "?" }).collect();
        let steps = (0..names.len()).filter(|at| names[*at] == "?");
        let mut steps = steps.map(|at| format!("intros {}.", [&names[..at], &[name.as_str()]].concat().join(" ")));
        let step = steps.find(|step| self.works(&format!("{step} {}", self.text)))?;
        Some(problem!("It has to be introduced first: write `{}` before this.", step))
    }

    /// A statement about variables that nothing binds.
    fn unquantified(&self, name: Name) -> Option<Problem> {
        let start = match self.text.split_whitespace().next()? {
            "Goal" => "Goal".len(),
            "Theorem" | "Lemma" | "Example" | "Corollary" | "Fact" | "Axiom" => self.text.find(':')? + 1,
            _ => return None,
        };
        let mut names = name.to_string();
        for _ in 0..MOST_NAMES {
            match self.attempt("", &self.with_part(start..start, &format!(" forall {names}, ")))? {
                Ok(()) => {
                    return Some(problem!("For a statement about all values, start it with `forall {},`.", names));
                }
                Err(problem) if let Cause::UnknownName(other) = problem.cause => names += &format!(" {other}"),
                Err(_) => break,
            }
        }
        None
    }

    pub(super) fn tactic_names(&self) -> impl Iterator<Item = Name> + '_ {
        let defined = self.state.world().tables.ltacs().visible().map(|(name, _)| name);
        defined.chain(crate::tactic::BUILTINS.iter().copied()).chain(TACTIC_WORDS.split_whitespace()).map(Name::new)
    }

    pub(super) fn unknown_tactic(&self, name: Name) -> Option<Problem> {
        match name.as_str() {
            "lia" | "nia" => Some(problem!("It comes with a library. Add `Require Import Lia.` before this proof.")),
            "omega" => {
                Some(problem!("Its successor is `lia`. Add `Require Import Lia.` before this proof, and use that."))
            }
            "ring" => Some(problem!("It comes with a library. Add `Require Import Arith.` before this proof.")),
            _ => {
                let foreign = FOREIGN.iter().filter(|entry| *entry.0 == *name).map(|entry| Name::new(entry.1));
                let near: Vec<Name> = foreign.chain(similar(name, self.tactic_names())).collect();
                let applied = format!("apply {}", self.text);
                let as_lemma = || self.works(&applied).then(|| problem!("It is a fact: `{}` works.", applied.as_str()));
                self.working_name(name, &near)
                    .or_else(as_lemma)
                    .or_else(|| self.library_declaring(name))
                    .or_else(|| self.known_name(name, &near))
            }
        }
    }

    /// A word at the head of a sentence that does not even parse.
    pub(super) fn misspelt_tactic(&self) -> Option<Problem> {
        let mut rest = self.text;
        let known: Vec<Name> = self.tactic_names().collect();
        let heads = std::iter::from_fn(|| {
            let (at, word) = (self.text.len() - rest.len(), rest.split(|c| !lexer::is_ident_part(c)).next()?);
            rest = rest.split_once(';').map_or("", |parts| parts.1.trim_start());
            (at < self.text.len()).then_some((at..at + word.len(), Name::new(word)))
        });
        heads.filter(|head| self.is_tactic() && !head.1.is_empty()).find_map(|(range, word)| {
            let mut near = similar(word, known.iter().copied()).into_iter();
            let meant = near.find(|near| self.works(&self.with_part(range.clone(), near)))?;
            let problem = match known.contains(&word) {
                true => problem!("Syntax error: {} does not take these arguments. Did you mean {}?", word, meant),
                false => problem!("There is no tactic named {}.\nDid you mean {}?", word, meant),
            };
            Some(problem.at(self.span(range)))
        })
    }

    fn working_name(&self, name: Name, near: &[Name]) -> Option<Problem> {
        let meant = near.iter().find(|near| self.works(&self.with_word(&name, near)))?;
        Some(problem!("Did you mean {}?", *meant))
    }

    /// A similar name that exists here, though the sentence has another fault too.
    fn known_name(&self, name: Name, near: &[Name]) -> Option<Problem> {
        let exists = |near: &&Name| match self.attempt("", &self.with_word(&name, near)) {
            Some(Err(problem)) => !is_about(&problem, **near) && !matches!(problem.cause, Cause::Syntax),
            outcome => outcome.is_some(),
        };
        Some(problem!("A similar name is {}, but with that the sentence fails too.", *near.iter().find(exists)?))
    }

    /// Looks through the sources of the prelude, which is quicker than loading it.
    fn library_declaring(&self, name: Name) -> Option<Problem> {
        let sources: Vec<(Name, &str)> = self.state.loader.settings().load_path.prelude().collect();
        let keywords =
            ["Lemma", "Theorem", "Definition", "Fixpoint", "Inductive", "Axiom", "Ltac", "Notation", "Class"];
        let base = format!(" {} ", name.base());
        let declares = |text: &str| {
            text.match_indices(&base).any(|(at, _)| keywords.iter().any(|keyword| text[..at].ends_with(keyword)))
        };
        let whole = |part: Name| {
            let includes = [format!("Include {part}."), format!("Include {}.", part.base())];
            let includer = sources.iter().find(|source| includes.iter().any(|line| source.1.contains(line)));
            includer.map_or(part, |source| source.0)
        };
        // The names in bantam's own libraries are too common to be what the user means.
        let is_offered =
            |library: Name| !["Coq.Init.", "Coq.Bantam.", "Coq.Calculi."].iter().any(|part| library.starts_with(part));
        let declaring = sources.iter().filter(|source| is_offered(source.0) && declares(source.1));
        let mut libraries: Vec<Name> = declaring.map(|source| whole(source.0).base()).collect();
        libraries.sort_by_key(|library| !["List", "PeanoNat", "Bool"].contains(&library.as_str()));
        libraries.dedup();
        libraries.into_iter().find_map(|library| {
            let (library, prefix) = match library.as_str() {
                "PeanoNat" => ("Arith", "Nat."),
                "BinInt" => ("ZArith", "Z."),
                "BinNat" => ("NArith", "N."),
                other => (other, ""),
            };
            let meant = Name::new(&format!("{prefix}{}", name.base()));
            // A library that is not in the cache yet takes too long to try, and then its source has to do.
            let outcome = self.attempt(&format!("From Coq Require Import {library}."), &self.with_word(&name, &meant));
            let has_it = match outcome {
                Some(Err(problem)) => matches!(problem.cause, Cause::UnknownName(other) if other != meant),
                _ => true,
            };
            has_it.then(|| problem!("The library has {}. Add `Require Import {}.` before this.", meant, library))
        })
    }
}

fn is_about(problem: &Problem, name: Name) -> bool {
    matches!(problem.cause, Cause::UnknownName(other) | Cause::UnknownTactic(other) if other == name)
}
