//! Properties that hold of all terms and scripts, tried on random ones. The seeds are fixed, so a failure repeats.

mod fuzz;
mod generate;
mod reference;

use crate::base::{Name, registry};
use crate::command::{Loader, State};
use crate::document::{check_library, trial};
use crate::kernel::{self, Body, Declaration, Flags, Kind, Reducer, Relation, Term};
use crate::library::{Settings, Store, embedded_libraries};
use crate::name;
use crate::print::render;
use fastrand::Rng;
use std::rc::Rc;
use std::sync::Arc;

pub fn start(settings: Settings) -> State {
    let loader = Loader::new(Store::for_requires(Arc::new(settings)), Rc::new(check_library));
    State::new(&loader, name!("Top")).unwrap()
}

/// The state after sentences that have to be accepted.
fn after(state: &State, text: &str) -> State {
    trial(state, text).unwrap_or_else(|problem| panic!("{text}\n{}", render(&state.error(&problem).text, 100)))
}

#[test]
fn the_prelude_has_every_name_of_the_registry() {
    let libraries: Vec<Name> = embedded_libraries().map(|(name, _)| name).collect();
    let holds = |library: &Name, path: &str| path.strip_prefix(&**library).is_some_and(|rest| rest.starts_with('.'));
    let needed = libraries.iter().filter(|library| registry::DECLARATIONS.iter().any(|path| holds(library, path)));
    let requires: String = needed.map(|library| format!("Require {library}. ")).collect();
    let state = after(&start(Settings::default()), &requires);
    let exists = |path: Name| state.world().env.declares(path) || state.world().ltac_path(path).is_some();
    let missing = registry::DECLARATIONS.iter().filter(|path| !exists(Name::new(path)));
    let unknown = registry::LIBRARIES.iter().filter(|name| !libraries.contains(&Name::new(name)));
    assert_eq!(missing.chain(unknown).collect::<Vec<_>>(), Vec::<&&str>::new());
}

/// The type and the value of a constant.
fn constant(state: &State, name: &str) -> (Term, Term) {
    let constant = state.world().env.constant(Name::new(&format!("Top.{name}"))).unwrap();
    let Body::Transparent(value) = &constant.body else { panic!("{name} has no value") };
    (constant.ty.clone(), value.clone())
}

fn elaborated(state: &State, text: &str) -> Term {
    constant(&after(state, &format!("Definition it := {text}.")), "it").1
}

/// Calls `test` with random well-typed terms, each with its text.
fn for_random_terms(count: u64, mut test: impl FnMut(&State, &str, &Term)) {
    let state = after(&start(Settings { strict: true, ..Settings::default() }), generate::PREAMBLE);
    for seed in 0..count {
        let text = generate::term(seed);
        test(&state, &text, &elaborated(&state, &text));
    }
}

/// The term with `change` applied to one part, chosen among those that `fits`.
fn with_one_part(term: &Term, random: &mut Rng, fits: fn(&Term) -> bool, change: impl FnOnce(&Term) -> Term) -> Term {
    fn walk(term: &Term, visit: &mut dyn FnMut(&Term) -> Option<Term>) -> Term {
        visit(term).unwrap_or_else(|| term.map_children(|child, _| walk(child, visit)))
    }
    let mut count = 0;
    walk(term, &mut |part| {
        count += usize::from(fits(part));
        None
    });
    let mut before = random.usize(..count.max(1)) as isize;
    let mut change = Some(change);
    walk(term, &mut |part| {
        before -= isize::from(fits(part));
        change.take_if(|_| before < 0).map(|change| change(part))
    })
}

#[test]
fn what_is_printed_reads_back_as_the_same_term() {
    for_random_terms(600, |state, text, term| {
        for (options, width) in [("", 20), ("", 200), ("Set Printing All.", 78), ("Unset Printing Notations.", 78)] {
            let printed = render(&after(state, options).term_doc(&Default::default(), &[], term), width);
            // As in Coq, equal branches are printed as one `_`, and so come back with fewer matches.
            let value = |text: &str| {
                kernel::normalize(
                    &state.world().env,
                    &(),
                    &elaborated(state, &format!("({text}) {}", generate::ARGUMENTS)),
                )
            };
            let is_same = elaborated(state, &printed).eq_ignoring_levels(term)
                || (printed.contains("| _ ") && value(&printed).eq_ignoring_levels(&value(text)));
            assert!(is_same, "{text}\nis printed as\n{printed}");
        }
    });
}

#[test]
fn reduction_preserves_types() {
    for_random_terms(400, |state, text, term| {
        let env = &state.world().env;
        let mut random = Rng::with_seed(text.len() as u64);
        let ty = kernel::infer(env, term).unwrap();
        let (vars, mut body) = term.open_lams(usize::MAX);
        let keeps_type = |body: &Term| {
            kernel::infer(env, &body.lams(&vars))
                .is_ok_and(|found| kernel::convertible(env, &(), &found, &ty, Relation::Subtype))
        };
        assert!(keeps_type(&state.engine().simpl(&body)), "simpl in {text}");
        for _ in 0..12 {
            let step = |part: &Term| Reducer::new(env, Flags::ALL).step(part).unwrap_or_else(|| part.clone());
            body = with_one_part(&body, &mut random, |part| part.loose() == 0 && part.as_var().is_none(), step);
            assert!(keeps_type(&body), "a step in {text}");
        }
    });
}

#[test]
fn the_machine_agrees_with_plain_substitution() {
    for_random_terms(600, |state, text, term| {
        let env = &state.world().env;
        let closed = elaborated(state, &format!("({text}) {}", generate::ARGUMENTS));
        for term in [term, &closed] {
            let expected = reference::normalize(env, term);
            assert!(kernel::normalize(env, &(), term).eq_ignoring_levels(&expected), "{text}");
            assert!(kernel::convertible(env, &(), term, &expected, Relation::Equal), "{text}");
        }
    });
}

const PROOFS: &str = "
Lemma p0 : forall n, n + 0 = n. induction n; simpl; congruence. Defined.
Lemma p1 : forall P Q R : Prop, P /\\ (Q \\/ R) -> P /\\ Q \\/ P /\\ R. intros P Q R [p [q|r]]; auto. Defined.
Lemma p2 : forall n m, S n = S m -> m = n. intros n m H. injection H as ->. reflexivity. Defined.
Lemma p3 : forall b c, andb b c = true -> c = true. intros [] []; simpl; auto. Defined.
Lemma p4 : forall n, ~ S n <= 0. intros n H. inversion H. Defined.
Lemma p5 : forall n, n <> 0 -> exists k, n = S k. intros [|k] H; [now destruct H | now exists k]. Defined.
Fixpoint p6 (n : nat) : 0 <= n := match n with 0 => le_n 0 | S k => let H := p6 k in le_S 0 k H end.";

#[test]
fn a_mutated_proof_is_refused_or_still_has_its_type() {
    let state = after(&start(Settings::default()), PROOFS);
    let mut random = Rng::with_seed(1);
    let mut accepted = 0;
    let env = &state.world().env;
    let tries = 14_000;
    for round in 0..tries {
        let (ty, proof) = constant(&state, &format!("p{}", round % 7));
        let mut parts = Vec::new();
        proof.visit(|part| {
            parts.push(part.clone());
            true
        });
        let other = random.choice(parts).unwrap();
        let choice = random.u32(..3);
        let mutate = |part: &Term| match (part.kind(), choice) {
            (Kind::Rel(index), 0) => Term::rel(index + 1),
            (Kind::Rel(index), 1) => Term::rel(index.saturating_sub(1)),
            (Kind::App(head, args), 0) => head.app(&args[1..]),
            (Kind::App(head, args), 1) => head.app(args.iter().rev().cloned().collect::<Vec<_>>()),
            (Kind::Match(case), 0 | 1) => {
                let branches = case.branches.iter().rev().skip(choice as usize).cloned().collect();
                Term::case(kernel::Match { branches, ..(**case).clone() })
            }
            _ => other,
        };
        let mutant = with_one_part(&proof, &mut random, |_| true, mutate);
        let declaration =
            Declaration::Constant { name: name!("Top.mutant"), ty: ty.clone(), body: Body::Opaque(mutant.clone()) };
        if mutant != proof && env.clone().declare(&declaration).is_ok() {
            accepted += 1;
            assert!(reference::has_type(env, &mutant, &ty), "round {round}: {mutant:?}");
        }
        assert!(
            round >= 7 || (reference::has_type(env, &proof, &ty) && !reference::has_type(env, &proof, &Term::prop()))
        );
    }
    assert!((1..tries / 10).contains(&accepted), "{accepted} mutants were accepted");
}
