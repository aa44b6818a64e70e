//! Premises `forall s, ?P s -> K`: K is derived once, and `?P` becomes the set of all that this derivation shows.
//!
//! This is Gast's extraction of subproofs, which gives let-polymorphism to any rule system.

use super::derivation::{NodeId, Step};
use super::rule::{exposed, unify};
use super::search::Resolution;
use super::unknowns::{Sharing, letters, make_variable};
use crate::base::{Name, registry};
use crate::elab::logic::{self, Equation};
use crate::kernel::{Flags, Kind, MetaId, Term, Var};
use crate::meta::Metas;
use crate::name;
use crate::problem::{InferError, Result, bail};
use rustc_hash::FxHashSet;
use std::slice::from_ref;

/// A generalising premise.
pub struct Generalisation {
    predicate: Term,
    /// The s, as variables and as the unknowns for which K is searched.
    instance: Vec<Var>,
    values: Vec<Term>,
    /// K, with loose indices for the s.
    claim: Term,
    /// Found once K has a solution, and anew for each further one.
    scheme: Option<Scheme>,
}

/// `exists a b, s = v /\ D`, in parts.
struct Scheme {
    /// The inner unknowns, and what they stand for in the proof. They stay unsolved, so that a tree can show them.
    inner: Vec<(MetaId, Term)>,
    /// What the scheme holds, from the left: a, b, the equations, the D.
    parts: Vec<Var>,
    /// For each part, a proof of the scheme from that part on. The last of these is the last part itself.
    rests: Vec<Var>,
}

impl Resolution<'_> {
    /// Starts on K, if the goal is a generalising premise.
    pub fn start_generalising(&mut self, id: NodeId, goal: &Term) -> Result<bool> {
        let mut binders = Vec::new();
        let mut rest = goal;
        let (predicate, claim) = loop {
            let Kind::Prod(name, domain, body) = rest.kind() else { return Ok(false) };
            let assumed = exposed(self.engine, domain);
            let (head, args) = assumed.spine();
            let is_applied = args.iter().cloned().eq((0..binders.len() as u32).rev().map(Term::rel));
            if matches!(head.kind(), Kind::Meta(..)) && head.loose() == 0 && is_applied && !body.has_rel(0) {
                // Where the predicate is an unknown of the query, nothing may have decided its sort yet.
                let result = self.engine.reducer(Flags::ALL).telescope(&self.engine.type_of(head)).1;
                if result.as_sort().is_some() || unify(self.engine, &result, &Term::prop()) {
                    break (head.clone(), body.subst(&Term::prop()));
                }
            }
            binders.push((*name, domain));
            rest = body;
        };
        if binders.iter().any(|(_, ty)| ty.loose() > 0) {
            bail!(InferError::DependentScheme { goal });
        }
        let scope = self.tree[id].scope.clone();
        let instance = binders.iter().map(|(name, ty)| Var::new(*name, (*ty).clone())).collect();
        let unknown = |(name, ty): &(Name, &Term)| self.engine.new_unknown(&scope.context, *name, (*ty).clone());
        let values: Vec<Term> = binders.iter().map(unknown).collect();
        let premise = (claim.instantiate(&values), scope);
        let step = Step::Generalise(Box::new(Generalisation { predicate, instance, values, claim, scheme: None }));
        self.agenda.enter(id);
        self.take_step(id, step, vec![premise]);
        Ok(true)
    }

    /// Solves `?P`, now that only `waiting` is left of K. `false` if the scheme is out of its reach.
    pub fn finish_generalising(&mut self, id: NodeId, waiting: Vec<NodeId>) -> bool {
        let Some(Step::Generalise(premise)) = &self.tree[id].step else { unreachable!("the agenda names the premise") };
        let base = self.tree[id].scope.context.clone();
        let mut metas = self.engine.metas.clone();
        // The search of K can have solved an older unknown only if it could see it.
        let seen = [&premise.claim, &premise.predicate].into_iter().chain(base.iter().map(Var::ty));
        let postponed = metas.postponed.iter().flat_map(|equation| [&equation.left, &equation.right]);
        let outer: FxHashSet<MetaId> = metas.open_in(seen.chain(postponed)).into_iter().collect();
        let is_inner = |id: &MetaId| !outer.contains(id);

        let stated = waiting.into_iter().map(|goal| (goal, self.tree.statement(self.engine, goal, &base)));
        let (owed, passed): (Vec<_>, Vec<_>) = stated.partition(|(_, goal)| metas.open_in([goal]).iter().any(is_inner));
        let mut unknowns = metas.open_in(premise.values.iter().chain(owed.iter().map(|(_, goal)| goal)));
        unknowns.retain(is_inner);
        let variable = |(id, name): (&MetaId, Name)| make_variable(&mut metas, *id, name, &base);
        let mut parts: Vec<Var> = unknowns.iter().zip(letters()).map(variable).collect();
        let inner = unknowns.iter().filter_map(|id| Some((*id, metas.value(*id)?.clone()))).collect();

        for (var, value) in premise.instance.iter().zip(&premise.values) {
            let equation = Equation { ty: var.ty().clone(), left: var.term(), right: value.clone() };
            parts.push(Var::new(name!("E"), metas.instantiate(&equation.statement())));
        }
        let first_owed = parts.len();
        let mut discharged = Vec::new();
        for (goal, statement) in owed {
            let proof = assumption_of(&mut parts, first_owed, metas.instantiate(&statement));
            discharged.push((goal, self.tree.specialized(goal, &base, &proof)));
        }
        if parts.len() == unknowns.len() {
            parts.push(Var::new(Name::ANONYMOUS, Term::ind(registry::truth())));
        }
        let rests = rests(&metas, &parts, unknowns.len());
        let predicate = premise.predicate.clone();
        let scheme = metas.lams(&premise.instance, rests[0].ty());

        if !unify(self.engine, &predicate, &scheme) {
            self.tree.fail(id, &self.engine.metas);
            return false;
        }
        if let Some(Step::Generalise(premise)) = &mut self.tree[id].step {
            premise.scheme = Some(Scheme { inner, parts, rests });
        }
        for (goal, proof) in discharged {
            self.take_step(goal, Step::leaf(name!("deferred"), proof), Vec::new());
        }
        self.agenda.put(passed.into_iter().map(|(goal, _)| goal));
        true
    }
}

/// The variable from `first` on that assumes this statement. It is added if there is none.
pub fn assumption_of(vars: &mut Vec<Var>, first: usize, statement: Term) -> Var {
    vars[first..].iter().find(|var| *var.ty() == statement).cloned().unwrap_or_else(|| {
        let var = Var::new(Name::ANONYMOUS, statement);
        vars.push(var.clone());
        var
    })
}

/// The [`Scheme::rests`] for these parts, of which the first `witnesses` are bound by `exists`.
fn rests(metas: &Metas, parts: &[Var], witnesses: usize) -> Vec<Var> {
    let mut rests = parts[parts.len() - 1..].to_vec();
    for (position, part) in parts.iter().enumerate().rev().skip(1) {
        let rest = rests[rests.len() - 1].ty();
        let statement = if position < witnesses {
            Term::ind(registry::ex()).app([part.ty().clone(), metas.lams(from_ref(part), rest)])
        } else {
            logic::conjunction(part.ty(), rest)
        };
        rests.push(Var::new(name!("H"), statement));
    }
    rests.reverse();
    rests
}

impl Generalisation {
    /// Solves the inner unknowns by the scheme's variables.
    pub fn bind_inner(&self, metas: &mut Metas) {
        self.scheme.iter().flat_map(|scheme| &scheme.inner).for_each(|(id, value)| metas.solve(*id, value.clone()));
    }

    /// The proof of the premise from that of K: it takes `P s` apart, and rewrites with the equations.
    pub fn proof(&self, metas: &Metas, sharing: &mut Sharing, mut proof: Term) -> Term {
        let Scheme { inner, parts, rests } = self.scheme.as_ref().expect("a solution has all its schemes");
        let claim = sharing.instantiate(metas, &self.claim);
        let mut args: Vec<Term> = self.values.iter().map(|value| sharing.instantiate(metas, value)).collect();
        for (position, (var, equation)) in self.instance.iter().zip(&parts[inner.len()..]).enumerate() {
            let value = std::mem::replace(&mut args[position], var.term());
            let motive = metas.lams(from_ref(var), &claim.instantiate(&args));
            let rewrite = Term::constant(registry::eq_ind_r());
            proof = rewrite.app([var.ty().clone(), value, motive, proof, var.term(), equation.term()]);
        }
        let claim = claim.instantiate(&args);
        for (part, pair) in parts.iter().zip(rests.windows(2)).rev() {
            let branch = metas.lams(&[part.clone(), pair[1].clone()], &proof);
            proof = logic::plain_match(pair[0].ty(), pair[0].term(), &claim, vec![branch]);
        }
        metas.lams(&[&self.instance[..], &rests[..1]].concat(), &proof)
    }
}
