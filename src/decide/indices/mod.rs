//! The solver behind index arithmetic. Each proof becomes an opaque lemma about the atoms and the facts that it uses.

mod counterexample;
mod formula;

use super::arith::{self, Carrier, Failure, Strength};
use crate::base::{Name, registry};
use crate::elab::{Arithmetic, Elab, Unproved};
use crate::kernel::{Body, Declaration, Term, Var};
use crate::meta::{Context, Typed};
use crate::name;
use counterexample::Claim;
use formula::Purifier;
use std::cell::{Cell, RefCell};
use std::rc::Rc;

/// The solver for one attempt at a sentence.
pub struct Solver {
    /// What the names of its lemmas start with.
    path: Name,
    /// What it proved. The elaborator takes these for granted; the kernel has yet to check them.
    pub lemmas: RefCell<Vec<Declaration>>,
    /// A library without which it could not go on.
    pub missing: Cell<Option<Name>>,
}

/// A fact of the context, and a variable that assumes its formula.
struct Fact {
    original: Typed,
    assumed: Var,
}

impl Solver {
    pub fn new(path: Name) -> Solver {
        Solver { path, lemmas: RefCell::default(), missing: Cell::new(None) }
    }

    /// Makes a lemma of a proof, and applies it to what its variables stand for.
    fn lemma(&self, elab: &mut Elab, formula: &Term, proof: &Term, meanings: &[(Var, Term)]) -> Option<Term> {
        let mut used = [formula.free_vars(), proof.free_vars()].concat();
        used.extend(used.iter().flat_map(|var| var.ty().free_vars()).collect::<Vec<_>>());
        let (vars, args): (Vec<Var>, Vec<Term>) =
            meanings.iter().filter(|entry| used.contains(&entry.0)).cloned().unzip();
        let name = self.path.join(&format!("index_fact_{}", elab.world.new_level().index));
        let ty = formula.prods(&vars);
        Rc::make_mut(&mut elab.world)
            .env
            .declare(&Declaration::Constant { name, ty: ty.clone(), body: Body::Axiom })
            .ok()?;
        self.lemmas.borrow_mut().push(Declaration::Constant { name, ty, body: Body::Opaque(proof.lams(&vars)) });
        Some(Term::constant(name).app(args))
    }
}

/// The facts that are `related`, or share unknowns with the formula, directly or through each other.
fn linked<'f>(formula: &Term, facts: &'f [Fact], related: &[Var]) -> Vec<&'f Fact> {
    let mut unknowns = formula.free_vars();
    let mut chosen = vec![false; facts.len()];
    let touches = |fact: &Fact, unknowns: &[Var]| {
        fact.original.term.as_var().is_some_and(|var| related.contains(var))
            || unknowns.iter().any(|var| fact.assumed.ty().has_var(var))
    };
    while let Some(position) = (0..facts.len()).find(|at| !chosen[*at] && touches(&facts[*at], &unknowns)) {
        chosen[position] = true;
        unknowns.extend(facts[position].assumed.ty().free_vars());
    }
    facts.iter().zip(chosen).filter(|each| each.1).map(|each| each.0).rev().collect()
}

impl Arithmetic for Solver {
    fn is_formula(&self, elab: &Elab, statement: &Term) -> bool {
        elab.is_proposition(statement) && Purifier::new(elab).formula(statement).is_some()
    }

    fn isolate(&self, elab: &Elab, unknown: &Term, left: &Term, right: &Term) -> Option<Term> {
        let mut purifier = Purifier::new(elab);
        let [unknown, left, right] = [unknown, left, right].map(|term| purifier.scalar(term));
        let value = arith::isolate(Carrier::of(&elab.type_of(&left))?, &unknown, &left, &right)?;
        Some(elab.metas.substitute(&value, &purifier.atoms))
    }

    fn prove(&self, elab: &mut Elab, context: &Context, statement: &Term, related: &[Var]) -> Result<Term, Unproved> {
        let mut purifier = Purifier::new(elab);
        let formula = purifier.formula(statement).ok_or_else(Unproved::default)?;
        let fact =
            |original: Typed| Some(Fact { assumed: Var::new(name!("H"), purifier.formula(&original.ty)?), original });
        let facts: Vec<Fact> = arith::facts_of(elab, context).into_iter().filter_map(fact).collect();
        let atoms = purifier.atoms;
        let explain = |elab: &Elab, model: &[_]| {
            let linked = linked(&formula, &facts, related);
            let formulas: Vec<Term> = linked.iter().map(|fact| fact.assumed.ty().clone()).collect();
            let counterexample = Claim::new(elab, &formula, &formulas, &atoms).refute(model);
            Unproved { facts: linked.iter().map(|fact| fact.original.ty.clone()).collect(), counterexample }
        };

        let assumed: Vec<Typed> =
            facts.iter().map(|fact| Typed { term: fact.assumed.term(), ty: fact.assumed.ty().clone() }).collect();
        let has_integers = assumed.iter().map(|fact| &fact.ty).chain([&formula]).any(arith::mentions_binary_numbers);
        let library = if has_integers { registry::index_z_library() } else { registry::index_nat_library() };
        if !elab.env().declares(library.join("comparisons")) {
            // A plain mistake is not worth loading a library for.
            let unproved = explain(elab, &[]);
            if unproved.counterexample.is_none() || unproved.facts.len() < facts.len() {
                self.missing.set(Some(library));
            }
            return Err(unproved);
        }
        match arith::prove(elab, &assumed, &formula, Strength::Indices) {
            Ok(proof) => {
                let proofs = facts.iter().map(|fact| (fact.assumed.clone(), fact.original.term.clone()));
                let meanings: Vec<(Var, Term)> = atoms.iter().cloned().chain(proofs).collect();
                self.lemma(elab, &formula, &proof, &meanings).ok_or_else(Unproved::default)
            }
            Err(Failure::Counterexample(model)) => Err(explain(elab, &model)),
            Err(_) => Err(explain(elab, &[])),
        }
    }

    fn has_cast(&self, elab: &Elab, cast: Name) -> bool {
        let is_loaded = elab.env().declares(cast);
        self.missing.set(self.missing.get().or(cast.parent().filter(|_| !is_loaded)));
        is_loaded
    }
}
