//! Finding the mistake behind an error. A fix is offered only once it has been seen to work.

use super::{Source, State};
use crate::elab::naming::nearest;
use crate::elab::{Cause, Elab, Piece, Problem, problem};
use crate::kernel::{Global, Kind, Name, Term, Var, limits};
use crate::syntax::ast::Span;
use crate::syntax::{lexer, sentence_end};
use std::time::{Duration, Instant};

/// All that one diagnosis may take, and one attempted fix.
const BUDGET: Duration = Duration::from_millis(180);
const ATTEMPT: Duration = Duration::from_millis(90);

/// The tactics with a syntax of their own, which a misspelt word may have meant.
const TACTIC_WORDS: &str = "intro intros apply eapply exact refine destruct induction inversion injection discriminate \
    rewrite replace subst simpl unfold compute assert specialize generalize remember constructor split exists left right \
    auto eauto trivial contradiction congruence intuition clear revert rename repeat change";

/// What brings notations into force.
const NOTATION_IMPORTS: &[&str] = &[
    "Import ListNotations.",
    "Require Import List. Import ListNotations.",
    "Require Import Bool.",
    "Require Import Arith.",
    "Require Import String. Open Scope string_scope.",
];

struct Diagnosis<'a> {
    state: &'a State,
    problem: &'a Problem,
    /// The sentence, and where it starts.
    text: &'a str,
    start: usize,
    deadline: Instant,
}

impl State {
    /// The problem of the sentence that follows `offset`, with what probably went wrong and what to do about it.
    pub fn diagnose(&self, problem: &Problem, source: &Source, offset: usize) -> Problem {
        if matches!(problem.cause, Cause::Stopped | Cause::Unsupported) {
            return problem.clone();
        }
        let start = lexer::skip_trivia(&source.text, offset).map_or(offset, |found| found.0);
        let text = &source.text[start..sentence_end(&source.text, offset).unwrap_or(source.text.len()).max(start)];
        let diagnosis = Diagnosis { state: self, problem, text, start, deadline: Instant::now() + BUDGET };
        limits::supervise(Some(BUDGET), || diagnosis.run()).ok().flatten().unwrap_or_else(|| problem.clone())
    }
}

impl Diagnosis<'_> {
    fn run(&self) -> Option<Problem> {
        if let Some(problem) = self.missing_period() {
            return Some(problem);
        }
        let advice: Vec<Problem> = match &self.problem.cause {
            Cause::UnknownName(name) => self.unknown_name(*name).into_iter().collect(),
            Cause::UnknownTactic(name) => self.unknown_tactic(*name).into_iter().collect(),
            Cause::NotInductive(term) => statement_as_test(term).into_iter().collect(),
            Cause::Mismatch { given, wanted } => {
                let explanation =
                    || self.weak_induction(given, wanted).or_else(|| self.stuck(given)).or_else(|| self.stuck(wanted));
                difference(&self.elab(), given, wanted).into_iter().chain(self.variant().or_else(explanation)).collect()
            }
            _ => self
                .missing_notation()
                .or_else(|| self.variant())
                .or_else(|| self.lossy_induction())
                .into_iter()
                .collect(),
        };
        let mut problem = self.problem.clone();
        let lines = std::iter::once(self.problem).chain(&advice).map(Problem::as_piece);
        (problem.template, problem.pieces) = ("{}", vec![Piece::list(lines, "\n")]);
        Some(problem)
    }

    fn elab(&self) -> Elab {
        let elab = self.state.engine().elab;
        Elab { metas: self.problem.metas.clone().unwrap_or(elab.metas), world: elab.world }
    }

    /// Whether all the sentences of a text are accepted here.
    fn works(&self, text: &str) -> bool {
        let source = Source::new("", text);
        let run = || {
            let (mut state, mut offset) = (self.state.clone(), 0);
            while let Some(sentence) = state.parse(text, offset).ok()? {
                (state, offset) = (state.run(&sentence, &source).outcome.ok()?, sentence.span.end as usize);
            }
            Some(())
        };
        Instant::now() < self.deadline && limits::supervise(Some(ATTEMPT), run).is_ok_and(|outcome| outcome.is_some())
    }

    /// The sentence with one word replaced wherever it stands.
    fn with_word(&self, old: &str, new: &str) -> String {
        let pieces = self.text.split_inclusive(|c| !lexer::is_ident_part(c));
        let replace = |piece: &str| match piece.strip_prefix(old) {
            Some(rest) if !rest.starts_with(lexer::is_ident_part) => [new, rest].concat(),
            _ => piece.into(),
        };
        pieces.map(replace).collect()
    }

    fn missing_period(&self) -> Option<Problem> {
        let reads = |text: &str| self.state.parse(text, 0).is_ok_and(|sentence| sentence.is_some());
        let starts_sentence = |rest: &str| {
            let word = rest.split(|c| !lexer::is_ident_part(c)).find(|word| !word.is_empty()).unwrap_or_default();
            let is_known = self.tactic_names().any(|name| *name == *word) || word.starts_with(char::is_uppercase);
            (is_known && reads(rest)) || rest.trim_start().starts_with(['-', '+', '*', '}'])
        };
        let ends = self.text.match_indices('\n').map(|(end, _)| self.text[..end].trim_end().len());
        let end = ends
            .take(200)
            .find(|end| starts_sentence(&self.text[*end..]) && self.works(&format!("{} .", &self.text[..*end])))?;
        let next = self.text[end..].split_whitespace().next()?.trim_end_matches('.');
        let problem = problem!(
            "This sentence lacks its final period, so `{}` on the next line was read as a part of it. Add `.` here.",
            next
        );
        let last = self.text.floor_char_boundary(end.saturating_sub(1));
        Some(problem.because(self.problem.cause.clone()).at(Span::new(self.start + last, self.start + end)))
    }

    fn unknown_name(&self, name: Name) -> Option<Problem> {
        if self.text.split_whitespace().take(2).eq(["Definition", name.as_str()]) {
            return Some(problem!(
                "That is the name being defined, and a Definition cannot call itself. Write `Fixpoint` instead."
            ));
        }
        let local = self.problem.context.iter().flat_map(|context| context.iter()).map(Var::name);
        let written = self.text.split(|c| !lexer::is_ident_part(c)).filter(|word| lexer::is_ident(word)).map(Name::new);
        let global = self.state.world().tables.terms().visible().map(|(name, _)| Name::new(name));
        let near = nearest(name, local.chain(written).chain(global));
        if self.state.proof().is_some() && self.works(&format!("intros. {}", self.text)) {
            return Some(problem!("The goal still quantifies over it. Write `intros.` first."));
        }
        let certain = near.filter(|near| self.works(&self.with_word(&name, near)));
        let library = certain.is_none().then(|| self.library_declaring(name)).flatten();
        library.or_else(|| Some(problem!("Did you mean {}?", near?)))
    }

    fn tactic_names(&self) -> impl Iterator<Item = Name> + '_ {
        let defined = self.state.world().tables.ltacs().visible().map(|(name, _)| name);
        defined.chain(crate::tactic::BUILTINS.iter().copied()).chain(TACTIC_WORDS.split_whitespace()).map(Name::new)
    }

    fn unknown_tactic(&self, name: Name) -> Option<Problem> {
        match name.as_str() {
            "lia" | "nia" => Some(problem!("It comes with a library. Add `Require Import Lia.` before this proof.")),
            "omega" => {
                Some(problem!("Its successor is `lia`. Add `Require Import Lia.` before this proof, and use that."))
            }
            "ring" => Some(problem!("It comes with a library. Add `Require Import Arith.` before this proof.")),
            _ => self
                .library_declaring(name)
                .or_else(|| Some(problem!("Did you mean {}?", nearest(name, self.tactic_names())?))),
        }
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
            sources.iter().find(|source| source.1.contains(&format!("Include {part}."))).map_or(part, |source| source.0)
        };
        let mut libraries: Vec<Name> =
            sources.iter().filter(|source| declares(source.1)).map(|source| whole(source.0).base()).collect();
        libraries.sort_by_key(|library| !["List", "PeanoNat", "Bool"].contains(&library.as_str()));
        let (library, prefix) = match libraries.first()?.as_str() {
            "PeanoNat" => ("Arith", "Nat."),
            "BinInt" => ("ZArith", "Z."),
            other => (other, ""),
        };
        Some(problem!(
            "The library has `{}{}`. Add `Require Import {}.` before this.",
            prefix,
            name.base().as_str(),
            library
        ))
    }

    fn missing_notation(&self) -> Option<Problem> {
        let concerns_notation = matches!(self.problem.cause, Cause::Syntax | Cause::UnknownNotation);
        let is_hinted = |import: &str| match import {
            _ if import.contains("List") => {
                self.text.contains('[') || self.text.contains("::") || self.text.contains("++")
            }
            _ if import.contains("String") => self.text.contains('"'),
            _ if import.contains("Bool") => self.text.contains("&&") || self.text.contains("||"),
            _ => self.text.contains('?') || self.text.contains(" mod ") || self.text.contains(['/', '^']),
        };
        let mut imports = NOTATION_IMPORTS.iter().filter(|import| concerns_notation && is_hinted(import));
        let import = imports.find(|import| self.works(&format!("{import} {}", self.text)))?;
        Some(problem!("This uses a notation that is not in force yet. Add `{}` before it.", *import))
    }

    /// A small change to a tactic that makes it succeed.
    fn variant(&self) -> Option<Problem> {
        let text = self.state.proof().filter(|proof| !proof.focused.is_empty()).map(|_| self.text)?;
        let flipped = match text.split_once("rewrite ").map(|(before, after)| (before, after.trim_start())) {
            Some((before, after)) if after.starts_with("<-") => format!("{before}rewrite {}", after[2..].trim_start()),
            Some((before, after)) => format!("{before}rewrite <- {}", after.trim_start_matches("->").trim_start()),
            None => String::new(),
        };
        let variants = [
            (flipped, "Its other side does occur"),
            (format!("symmetry. {text}"), "The two sides are the other way round"),
            (format!("intros. {text}"), "Something has to be introduced first"),
            (format!("simpl. {text}"), "It fits once the goal is simplified"),
            (format!("subst. {text}"), "It fits once the equations among the hypotheses are used"),
            (self.with_word("apply", "eapply"), "What is unknown can be left for later"),
            (self.with_word("reflexivity", "assumption"), "A hypothesis states this goal"),
        ];
        let is_tactic = text.starts_with(char::is_lowercase);
        let (fix, reason) =
            variants.into_iter().find(|(fix, _)| is_tactic && !fix.is_empty() && fix != text && self.works(fix))?;
        Some(problem!("{}: `{}` works.", reason, fix))
    }

    fn stuck(&self, term: &Term) -> Option<Problem> {
        let (elab, mut found) = (self.elab(), None);
        self.state.proof()?;
        elab.simpl(term).search(|call, _| {
            let unfolded = matches!(call.head_global(), Some(Global::Const(_))).then(|| elab.whnf(call))?;
            let (inspected, tactic) = match unfolded.head().kind() {
                Kind::Fix(block, index) => (unfolded.args().get(block[*index as usize].rec_arg as usize)?, "induction"),
                Kind::Match(case) => (&case.scrutinee, "destruct"),
                _ => return None,
            };
            let var = inspected.as_var().filter(|_| call.loose() == 0)?;
            found = Some(problem!(
                "{} cannot compute, because it looks at the variable {} first. Try `{} {}.`",
                call,
                var,
                tactic,
                var.name().as_str()
            ));
            Some(true)
        });
        found
    }

    /// An induction hypothesis about one value of a variable, where the goal is about another.
    fn weak_induction(&self, given: &Term, wanted: &Term) -> Option<Problem> {
        let proof = self.state.proof()?;
        let case = proof.metas.get(*proof.focused.first()?).case.as_ref()?;
        let elab = self.elab();
        let (mut given, mut wanted) = smallest_difference(&elab.instantiate(given), &elab.instantiate(wanted))?;
        while given.as_var().is_none() {
            (given, wanted) = (given.args().last()?.clone(), wanted.args().last()?.clone());
        }
        let fixed =
            given.as_var().filter(|var| self.text.contains("IH") && wanted.has_var(var) && !case.has_var(var))?;
        Some(problem!(
            "The induction hypothesis speaks of this one {} only, since it was introduced before the induction. To \
             generalize it, write `revert {}.` before `induction`.",
            fixed,
            fixed.name().as_str()
        ))
    }

    /// A case of an induction on a statement whose index was no variable.
    fn lossy_induction(&self) -> Option<Problem> {
        let open = self.state.proof.as_ref()?;
        let goal = open.proof.metas.get(*open.proof.focused.first()?);
        let (ind, ..) = goal.case.as_ref().filter(|_| self.text.starts_with(char::is_lowercase))?.as_ctor()?;
        let params = self.state.world().env.ind(ind).params;
        let earlier =
            open.history.iter().rev().filter_map(|proof| Some(proof.metas.get(*proof.focused.first()?).clone()));
        earlier.into_iter().find_map(|before| {
            before.context.iter().filter(|var| goal.context.find(var.name()).is_none_or(|now| now.ty() != var.ty())).find_map(|var| {
                let (_, args) = var.ty().as_ind().filter(|found| found.0 == ind)?;
                let lost = args[params..].iter().find(|index| index.as_ctor().is_some())?;
                Some(problem!(
                    "This goal is a case of {}, which stated {}. Splitting on it forgot the {}, so the goal may be too general \
                     to be true. Use `inversion {}.` there, or `remember` that term first.",
                    var,
                    var.ty(),
                    lost,
                    var.name().as_str()
                ))
            })
        })
    }
}

/// The innermost subterms that hold the first difference, unless that is the whole.
fn smallest_difference(given: &Term, wanted: &Term) -> Option<(Term, Term)> {
    let (mut given, mut wanted, mut descended) = (given, wanted, false);
    while given.head() == wanted.head() && given.args().len() == wanted.args().len() && given.as_ctor().is_none() {
        (given, wanted) = given.args().iter().zip(wanted.args()).find(|(a, b)| a != b && !a.has_meta())?;
        descended = true;
    }
    descended.then(|| (given.clone(), wanted.clone()))
}

fn difference(elab: &Elab, given: &Term, wanted: &Term) -> Option<Problem> {
    let (given, wanted) = smallest_difference(&elab.instantiate(given), &elab.instantiate(wanted))?;
    Some(problem!("The first has {} where the second has {}.", given, wanted))
}

fn statement_as_test(term: &Term) -> Option<Problem> {
    let (test, args) = match (term.head_global()?, term.args()) {
        (Global::Ind(name), [ty, sides @ ..])
            if name.base().as_str() == "eq" && ty.as_ind()?.0 == crate::kernel::nat_type_name() =>
        {
            ("eqb", sides)
        }
        (Global::Ind(name), args) if name.as_str() == "Coq.Init.Peano.le" => ("leb", args),
        (Global::Const(name), args) if name.as_str() == "Coq.Init.Peano.lt" => ("ltb", args),
        _ => return None,
    };
    let test = Term::constant(Name::new(&format!("Coq.Init.Nat.{test}"))).app(args);
    Some(problem!("A Prop is a statement, which a program cannot test. The test that gives a bool is {}.", test))
}
