//! Reasoning with equations alone: `congruence`.

mod closure;

use crate::base::limits::{deep, poll};
use crate::base::registry;
use crate::elab::Elab;
use crate::elab::logic::{self, Equation};
use crate::kernel::{Flags, Global, Kind, Term};
use crate::meta::Typed;
use crate::name;
use closure::{Closure, Id};
use rustc_hash::FxHashSet;

/// How many instances of quantified equations are tried, unless the user says otherwise.
pub const DEFAULT_INSTANCES: usize = 1000;

/// Proves the goal from the equations, the other statements and the negations among the facts, taking into account
/// the `extra` terms besides those that occur. Solved metavariables must be instantiated.
pub fn prove(elab: &Elab, facts: &[Typed], goal: &Term, extra: &[Term], instances: usize) -> Option<Term> {
    let mut problem =
        Problem { closure: Closure::new(elab), true_ones: Vec::new(), false_ones: Vec::new(), laws: Vec::new() };
    for fact in facts {
        problem.assume(fact);
    }
    let claim = problem.claim(goal);
    for term in extra {
        problem.closure.add(term);
    }
    let mut tried = FxHashSet::default();
    loop {
        poll();
        if let Some(absurd) = problem.closure.close().or_else(|| problem.contradiction()) {
            return Some(logic::ex_falso(absurd, goal));
        } else if let Some(proof) = claim.and_then(|claim| problem.establish(claim)) {
            return Some(proof);
        }
        let size = problem.closure.nodes.len();
        problem.closure.apply_constructors();
        if problem.closure.nodes.len() == size && !problem.instantiate_laws(&mut tried, instances) {
            return None;
        }
    }
}

/// Something to prove, or that is known to be false.
#[derive(Clone, Copy)]
enum Claim {
    Equal(Id, Id),
    Holds(Id),
}

/// `forall variables, left = right`, or the same with `<>`.
struct Law {
    fact: Typed,
    variables: usize,
    sides: [Term; 2],
}

/// The values found so far for a pattern's loose indices.
type Values = Vec<Option<Term>>;

struct Problem<'e> {
    closure: Closure<'e>,
    true_ones: Vec<(Id, Term)>,
    false_ones: Vec<(Claim, Term)>,
    laws: Vec<Law>,
}

impl Problem<'_> {
    fn claim(&mut self, statement: &Term) -> Option<Claim> {
        let elab = self.closure.elab;
        match Equation::of(&elab.whnf(statement)) {
            Some(equation) => Some(Claim::Equal(self.closure.add(&equation.left), self.closure.add(&equation.right))),
            None => elab.is_proposition(statement).then(|| Claim::Holds(self.closure.add(statement))),
        }
    }

    fn assume(&mut self, fact: &Typed) {
        let elab = self.closure.elab;
        let statement = elab.whnf(&fact.ty);
        if let Some(equation) = Equation::of(&statement) {
            return self.closure.assume(&equation, fact.term.clone());
        } else if !elab.is_proposition(&fact.ty) {
            return;
        }
        let is_false = |term: &Term| elab.whnf(term).head_global() == Some(Global::Ind(registry::falsity()));
        match statement.kind() {
            Kind::Prod(_, premise, rest) if rest.loose() == 0 && is_false(rest) => {
                let claim = self.claim(premise);
                self.false_ones.extend(claim.map(|claim| (claim, fact.term.clone())));
            }
            _ => {
                self.laws.extend(law(elab, fact));
                self.true_ones.push((self.closure.add(&fact.ty), fact.term.clone()));
            }
        }
    }

    fn establish(&self, claim: Claim) -> Option<Term> {
        let closure = &self.closure;
        match claim {
            Claim::Equal(a, b) => closure.same(a, b).then(|| closure.prove(a, b)),
            Claim::Holds(wanted) => {
                let (known, proof) = self.true_ones.iter().find(|known| closure.same(known.0, wanted))?;
                let identity = Term::lam(name!("P"), Term::prop(), Term::rel(0));
                Some(closure.equation(*known, wanted).transport(identity, proof.clone(), closure.prove(*known, wanted)))
            }
        }
    }

    fn contradiction(&self) -> Option<Term> {
        self.false_ones.iter().find_map(|(claim, denial)| Some(denial.app([self.establish(*claim)?])))
    }

    /// Assumes the instances of laws with a side among the known terms, and says whether there was a new one.
    fn instantiate_laws(&mut self, tried: &mut FxHashSet<Term>, limit: usize) -> bool {
        let mut instances = Vec::new();
        // A side that is a bare variable matches everything, so it is the last resort.
        for bare in [false, true] {
            for law in &self.laws {
                for side in law.sides.iter().filter(|side| matches!(side.kind(), Kind::Rel(_)) == bare) {
                    let roots = (0..self.closure.nodes.len()).filter(|id| self.closure.equals(*id)[0] == *id);
                    let found = roots.flat_map(|id| self.matches(side, id, vec![None; law.variables]));
                    for instance in found.filter_map(|values| self.instance(law, values)) {
                        if tried.len() >= limit {
                            break;
                        } else if tried.insert(instance.term.clone()) {
                            instances.push(instance);
                        }
                    }
                }
            }
            if !instances.is_empty() {
                break;
            }
        }
        for instance in &instances {
            self.assume(instance);
        }
        !instances.is_empty()
    }

    fn instance(&self, law: &Law, values: Values) -> Option<Typed> {
        let (values, mut ty): (Vec<Term>, _) = (values.into_iter().rev().collect::<Option<_>>()?, law.fact.ty.clone());
        for value in &values {
            let Kind::Prod(_, domain, rest) = ty.kind() else { return None };
            ty = self.closure.fits(value, domain).then(|| rest.subst(value))?;
        }
        Some(Typed { term: law.fact.term.app(values), ty })
    }

    /// The ways to make the pattern equal to a node.
    fn matches(&self, pattern: &Term, id: Id, values: Values) -> Vec<Values> {
        let closure = &self.closure;
        let is_equal = |term: &Term| closure.find(term).is_some_and(|other| closure.same(id, other));
        let (last, front) = match pattern.kind() {
            _ if pattern.loose() == 0 => return is_equal(pattern).then_some(values).into_iter().collect(),
            Kind::Rel(index) if values[*index as usize].as_ref().is_some_and(is_equal) => return vec![values],
            Kind::App(head, args) => (&args[args.len() - 1], head.app(&args[..args.len() - 1])),
            _ => return match_exactly(pattern, &closure.nodes[id].term, values).into_iter().collect(),
        };
        let through = |member: &Id| match closure.nodes[*member].parts {
            Some((function, argument)) => {
                let partial = deep(|| self.matches(&front, function, values.clone()));
                partial.into_iter().flat_map(|values| deep(|| self.matches(last, argument, values))).collect()
            }
            None => Vec::from_iter(match_exactly(pattern, &closure.nodes[*member].term, values.clone())),
        };
        // Congruent applications would give the same matches again.
        let mut seen = FxHashSet::default();
        let signature =
            |member: Id| closure.nodes[member].parts.map(|(f, x)| (closure.equals(f)[0], closure.equals(x)[0]));
        let distinct =
            closure.equals(id).iter().filter(|member| signature(**member).is_none_or(|key| seen.insert(key)));
        distinct.flat_map(through).take(DEFAULT_INSTANCES).collect()
    }
}

fn match_exactly(pattern: &Term, term: &Term, mut values: Values) -> Option<Values> {
    match (pattern.kind(), term.kind()) {
        _ if pattern.loose() == 0 => (pattern == term).then_some(values),
        (Kind::Rel(index), _) => {
            (values[*index as usize].get_or_insert_with(|| term.clone()) == term).then_some(values)
        }
        (Kind::App(f, patterns), Kind::App(g, args)) if patterns.len() == args.len() => {
            let mut pairs = [(f, g)].into_iter().chain(patterns.iter().zip(args));
            pairs.try_fold(values, |values, (pattern, term)| deep(|| match_exactly(pattern, term, values)))
        }
        _ => None,
    }
}

fn law(elab: &Elab, fact: &Typed) -> Option<Law> {
    let (mut vars, mut conclusion) = elab.reducer(Flags::ALL).telescope(&fact.ty);
    let ty = conclusion.prods(&vars);
    if conclusion.head_global()? == Global::Ind(registry::falsity()) {
        conclusion = elab.whnf(vars.pop()?.ty());
    }
    let Equation { left, right, .. } = Equation::of(&conclusion)?;
    let sides = [left, right].map(|side| side.abstract_vars(&vars));
    Some(Law { fact: Typed { term: fact.term.clone(), ty }, variables: vars.len(), sides })
}
