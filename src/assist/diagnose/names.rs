//! Unknown names: misspelt, not introduced yet, or in a library that is not loaded.

use super::{Advice, Advise, Diagnosis};
use crate::base::{Name, nearest, registry};
use crate::kernel::Var;
use crate::library::embedded_libraries;
use crate::problem::{Error, NameError, Piece, Problem, TextError, text};
use crate::syntax::lexer;
use crate::syntax::words::{Class, words};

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
    pub(super) fn unknown_name(&self, name: Name) -> Option<Advice> {
        if self.text.split_whitespace().take(2).eq(["Definition", name.as_str()]) {
            let fix = self.fix(&self.text.replacen("Definition", "Fixpoint", 1));
            let remedy =
                if fix.is_some() { "Write `Fixpoint` instead." } else { "A `Fixpoint` can, on a smaller argument." };
            return Some(
                text!("That is the name being defined, and a Definition cannot call itself. {}", remedy).fixed_by(fix),
            );
        } else if self.text.starts_with("Import ") && self.state.loader().find(None, name).is_ok() {
            let advice =
                text!("It is a library, which has to be loaded too: write `Require Import {}.`", name.as_str());
            return Some(advice.fixed_by(self.fix(&format!("Require {}", self.text))));
        } else if self.is_tactic()
            && let Some(fix) = self.fix(&format!("intros. {}", self.text))
        {
            return Some(text!("It is still part of the goal. Write `intros.` first.").fixed_by(fix));
        }
        let context = self.problem.context.clone().or_else(|| self.goal().map(|goal| goal.context)).unwrap_or_default();
        let local: Vec<Name> = context.iter().map(|var| var.name()).collect();
        let written = self.text.split(|c| !lexer::is_ident_part(c)).filter(|word| lexer::is_ident(word));
        let global = self.state.world().tables.terms().visible().map(|entry| entry.0);
        let near = similar(name, local.iter().copied().chain(written.chain(global).map(Name::new)));
        let hypotheses = || {
            let names = Piece::list(local[local.len().saturating_sub(MOST_NAMES)..].iter().copied(), ", ");
            let is_useful = !self.sees_goals() && self.is_tactic() && !local.is_empty() && !self.text.contains(';');
            is_useful.then(|| text!("The latest names in this goal are {}.", names).advice())
        };
        let is_hypothesis = matches!(self.problem.error, Error::Name(NameError::UnknownHypothesis { .. }));
        self.working_name(name, &near)
            .or_else(|| self.premise_to_introduce(name))
            // Some library declares a single letter, and something is always similar to a short name.
            .or_else(|| (name.len() > 1 && !is_hypothesis).then(|| self.library_declaring(name)).flatten())
            .or_else(|| self.unquantified(name))
            .or_else(|| self.known_name(name, &near).filter(|_| name.len() > 3))
            .or_else(hypotheses)
    }

    /// The `intros` that gives this name to a premise of the goal, so that the tactic works.
    fn premise_to_introduce(&self, name: Name) -> Option<Advice> {
        if !self.is_tactic() {
            return None;
        }
        let goal = self.goal()?;
        let (binders, _) = goal.ty.open_prods(2 * MOST_NAMES);
        let is_free = |var: &Var| !var.name().is_anonymous() && goal.context.find(var.name()).is_none();
        let names: Vec<&str> = binders.iter().map(|var| if is_free(var) { var.name().as_str() } else { "?" }).collect();
        let steps = (0..names.len()).filter(|at| names[*at] == "?");
        let mut steps = steps.map(|at| format!("intros {}.", [&names[..at], &[name.as_str()]].concat().join(" ")));
        steps.find_map(|step| {
            let fix = self.fix(&format!("{step} {}", self.text))?;
            Some(text!("It has to be introduced first: write `{}` before this.", step).fixed_by(fix))
        })
    }

    /// A statement about variables that nothing binds.
    fn unquantified(&self, name: Name) -> Option<Advice> {
        let start = match self.text.split_whitespace().next()? {
            "Goal" => "Goal".len(),
            "Theorem" | "Lemma" | "Example" | "Corollary" | "Fact" | "Axiom" => self.text.find(':')? + 1,
            _ => return None,
        };
        let gap = if self.text[start..].starts_with(char::is_whitespace) { "" } else { " " };
        let mut names = name.to_string();
        for _ in 0..MOST_NAMES {
            let quantified = self.with_part(start..start, &format!(" forall {names},{gap}"));
            let Err(problem) = self.attempt("", &quantified)? else {
                let advice = text!("For a statement about all values, start it with `forall {},`.", names);
                return Some(advice.fixed_by(self.fix(&quantified)));
            };
            names += &format!(" {}", problem.unknown_name()?);
        }
        None
    }

    pub(super) fn tactic_names(&self) -> impl Iterator<Item = Name> + '_ {
        let defined = self.state.world().tables.ltacs().visible().map(|(name, _)| name);
        let built_in = words(|class| class.is_builtin() || (class.is_tactic() && class != Class::LibraryTactic));
        defined.chain(built_in).map(Name::new)
    }

    pub(super) fn unknown_tactic(&self, name: Name) -> Option<Advice> {
        let with_library = |library: &str, tactic: &str| {
            let import = format!("Require Import {library}.");
            let text = self.with_word(&name, tactic);
            self.attempt(&import, &text)?.ok().map(|()| self.fix_after(&import, &text))
        };
        match name.as_str() {
            "lia" | "nia" | "ring" => {
                let library = if name.as_str() == "ring" { "Arith" } else { "Lia" };
                let advice = text!("It comes with a library. Add `Require Import {}.` before this proof.", library);
                Some(advice.fixed_by(with_library(library, &name)))
            }
            "omega" => {
                let advice =
                    text!("Its successor is `lia`. Add `Require Import Lia.` before this proof, and use that.");
                Some(advice.fixed_by(with_library("Lia", "lia")))
            }
            _ => {
                let foreign = FOREIGN.iter().filter(|entry| *entry.0 == *name).map(|entry| Name::new(entry.1));
                let near: Vec<Name> = foreign.chain(similar(name, self.tactic_names())).collect();
                let applied = format!("apply {}", self.text);
                let as_lemma =
                    || self.fix(&applied).map(|fix| text!("It is a fact: `{}` works.", applied.as_str()).fixed_by(fix));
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
            let at = self.text.len() - rest.len();
            let word = rest.split(|c| !lexer::is_ident_part(c)).next()?;
            rest = rest.split_once(';').map_or("", |parts| parts.1.trim_start());
            (at < self.text.len()).then_some((at..at + word.len(), Name::new(word)))
        });
        heads.filter(|head| self.is_tactic() && !head.1.is_empty()).find_map(|(range, word)| {
            let mut near = similar(word, known.iter().copied()).into_iter();
            let (meant, fix) = near.find_map(|near| Some((near, self.fix(&self.with_part(range.clone(), &near))?)))?;
            let slip = if known.contains(&word) {
                TextError::WrongTactic { word, meant }
            } else {
                TextError::MisspeltTactic { word, meant }
            };
            Some(self.slip(slip, range, fix))
        })
    }

    fn working_name(&self, name: Name, near: &[Name]) -> Option<Advice> {
        near.iter().find_map(|meant| {
            let fix = self.fix(&self.with_word(&name, meant))?;
            Some(text!("Did you mean {}?", *meant).fixed_by(fix))
        })
    }

    /// A similar name that exists here, though the sentence has another fault too.
    fn known_name(&self, name: Name, near: &[Name]) -> Option<Advice> {
        let exists = |near: &&Name| match self.attempt("", &self.with_word(&name, near)) {
            Some(Err(problem)) => !is_about(&problem, **near) && !problem.is_syntax_error(),
            outcome => outcome.is_some(),
        };
        Some(text!("A similar name is {}, but with that the sentence fails too.", *near.iter().find(exists)?).advice())
    }

    fn library_declaring(&self, name: Name) -> Option<Advice> {
        offers(name).into_iter().find_map(|(library, meant)| {
            // A library that is not in the cache yet takes too long to try, and then its source has to do.
            let import = format!("From Coq Require Import {library}.");
            let text = self.with_word(&name, &meant);
            let fix = match self.attempt(&import, &text) {
                Some(Ok(())) => Some(self.fix_after(&import, &text)),
                Some(Err(problem)) if problem.unknown_name().is_none_or(|other| other == meant) => return None,
                _ => None,
            };
            Some(text!("The library has {}. Add `Require Import {}.` before this.", meant, library).fixed_by(fix))
        })
    }
}

/// The files whose lemmas stand in a module, each with the library that users import for it, and that module.
const NUMBER_FILES: &[(&str, &str, &str)] =
    &[("PeanoNat", "Arith", "Nat"), ("BinInt", "ZArith", "Z"), ("BinNat", "NArith", "N"), ("BinPos", "PArith", "Pos")];

/// The libraries that declare the last part of a name, each with what it calls that, the likeliest first. Looks through
/// the sources of the prelude, which is quicker than loading it.
fn offers(name: Name) -> Vec<(&'static str, Name)> {
    let sources: Vec<(Name, &str)> = embedded_libraries().collect();
    let keywords: Vec<&str> = words(|class| class == Class::Declaration)
        .filter(|word| !["Let", "Variable", "Hypothesis"].contains(word))
        .collect();
    let base = format!(" {} ", name.base());
    let declares = |text: &str| {
        text.match_indices(&base).any(|(at, _)| keywords.iter().any(|keyword| text[..at].ends_with(keyword)))
    };
    // The names in bantam's own libraries are too common to be what the user means.
    let is_offered = |library: Name| !registry::is_initial(library) && !registry::is_bantams_own(library);
    let mut offers = Vec::new();
    for (part, _) in sources.iter().filter(|(library, text)| is_offered(*library) && declares(text)) {
        let includers = sources.iter().filter(|(_, text)| includes(text, *part));
        let mut files: Vec<Name> = includers.map(|(library, _)| *library).collect();
        if files.is_empty() {
            files.push(*part);
        }
        for file in files.into_iter().map(|file| file.base().as_str()) {
            let offer = match NUMBER_FILES.iter().find(|(number_file, ..)| *number_file == file) {
                Some((_, library, module)) => (*library, Name::new(module).join(&name.base())),
                None => (file, name.base()),
            };
            if !offers.contains(&offer) {
                offers.push(offer);
            }
        }
    }
    let is_as_written = |meant: Name| meant == name && name.parent().is_some();
    offers.sort_by_key(|(library, meant)| (!is_as_written(*meant), !["List", "Arith", "Bool"].contains(library)));
    offers
}

/// Whether a source includes a file, or the functor that is named after it.
fn includes(source: &str, file: Name) -> bool {
    let mut included = source.lines().filter_map(|line| line.strip_prefix("Include ")?.split(' ').next());
    included.any(|module| [file, file.base()].iter().any(|name| name.as_str() == module.trim_end_matches('.')))
}

fn is_about(problem: &Problem, name: Name) -> bool {
    problem.unknown_name().or(problem.unknown_tactic()) == Some(name)
}
