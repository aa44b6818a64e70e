//! From a finished search to a proof term, and to the kernel.

use super::Query;
use super::derivation::{NodeId, ROOT, Step};
use super::generalise::assumption_of;
use super::search::Resolution;
use super::unknowns::{Sharing, give_value, letters, make_variable};
use crate::base::limits::deep;
use crate::kernel::{self, Flags, Kind, MetaId, Term, Var};
use crate::meta::Typed;
use crate::problem::{InferError, Result, problem};
use rustc_hash::{FxHashMap, FxHashSet};

/// A solution that the kernel has accepted.
pub struct Checked {
    /// The unknowns that it leaves, as variables, and then the goals that still wait.
    pub assumed: Vec<Var>,
    pub fact: Typed,
}

/// The proofs of the goals that still wait.
type Assumed = FxHashMap<NodeId, Term>;

impl Resolution<'_> {
    /// The values of the query's named unknowns, in normal form.
    pub fn values(&self, query: &Query) -> Vec<Term> {
        let normal = |id| self.engine.normalize_with(&Term::meta(id, Vec::new()), Flags::ALL, self.engine.elab());
        query.named.iter().map(|(_, id)| normal(*id)).collect()
    }

    /// The goals that still wait, as statements.
    pub fn deferred(&self, query: &Query) -> Vec<Term> {
        self.agenda.waiting().into_iter().map(|goal| self.tree.statement(self.engine, goal, &query.context)).collect()
    }

    /// The current solution, for all values of the unknowns that it states. `None` if it has to be dropped.
    pub fn checked_solution(&mut self, query: &Query) -> Result<Option<Checked>> {
        let (values, deferred) = (self.values(query), self.deferred(query));
        let mut normal = self.engine.metas.clone();
        for ((_, id), value) in query.named.iter().zip(&values).filter(|((_, id), _)| !self.engine.metas.is_open(*id)) {
            normal.solve(*id, value.clone());
        }
        let judgment = normal.instantiate(&query.judgment);

        let metas = &mut self.engine.metas;
        let stated = metas.open_in(values.iter().chain(&deferred).chain([&judgment]).chain(parts_of_context(query)));
        let names = letters().filter(|name| query.named.iter().all(|named| named.0 != *name));
        let mut assumed: Vec<Var> =
            stated.iter().zip(names).map(|(id, name)| make_variable(metas, *id, name, &query.context)).collect();
        let mut proofs = Assumed::default();
        for (goal, statement) in self.agenda.waiting().into_iter().zip(&deferred) {
            let proof = assumption_of(&mut assumed, stated.len(), metas.instantiate(statement));
            proofs.insert(goal, self.tree.specialized(goal, &query.context, &proof));
        }
        let Some(term) = self.whole_proof(&proofs, &assumed[..stated.len()], |_| false) else { return Ok(None) };
        let fact = Typed { term, ty: self.engine.instantiate(&judgment) };

        // The variables stay free for this check: under binders, the kernel could not use the sharing in the proof.
        let mut claims = [fact.ty.prods(&assumed), Term::cast(fact.term.clone(), fact.ty.clone())];
        if parts_of_context(query).any(Term::has_meta) {
            let variables = [&assumed[..stated.len()], &query.context, &assumed[stated.len()..]].concat();
            claims = claims.map(|claim| self.engine.metas.refreshed(&variables, &claim).1);
        }
        claims.iter().try_for_each(|claim| kernel::infer(self.engine.env(), claim).map(drop))?;
        Ok(Some(Checked { assumed, fact }))
    }

    /// The proof for a goal of a proof, whose own unknowns may stay open. `None` if the solution has to be dropped.
    pub fn proof_for_goal(&mut self, query: &Query) -> Option<Term> {
        let visible = self.engine.metas.open_in(parts_of_context(query).chain([&query.judgment]));
        let first_own = self.first_own;
        self.whole_proof(&Assumed::default(), &[], |id| id < first_own || visible.contains(&id))
    }

    /// The proof, with some value for each unknown in it that may not stay.
    fn whole_proof(&mut self, assumed: &Assumed, spare: &[Var], may_stay: impl Fn(MetaId) -> bool) -> Option<Term> {
        for step in self.tree.steps() {
            if let Step::Generalise(premise) = step {
                premise.bind_inner(&mut self.engine.metas);
            }
        }
        let proof = self.proof(ROOT, assumed, &mut Sharing::default());
        let proof = Sharing::default().instantiate(&self.engine.metas, &proof);
        let mut unknowns = FxHashSet::default();
        proof.visit(|part| {
            if let Kind::Meta(id, _) = part.kind() {
                unknowns.insert(*id);
            }
            part.has_meta()
        });
        let mut unknowns: Vec<MetaId> = unknowns.into_iter().collect();
        unknowns.sort();
        let unknowns: Vec<Term> = unknowns.into_iter().map(|id| Term::meta(id, Vec::new())).collect();
        for id in self.engine.metas.open_in(&unknowns) {
            if !may_stay(id) && !give_value(self.engine, id, spare) {
                let meta = self.engine.metas.get(id);
                let problem = problem!(InferError::NoValueOfType { ty: &meta.ty });
                self.dropped.get_or_insert(problem.within(&meta.context).seen_with(&self.engine.metas));
                return None;
            }
        }
        Some(Sharing::default().instantiate(&self.engine.metas, &proof))
    }

    fn proof(&mut self, id: NodeId, assumed: &Assumed, sharing: &mut Sharing) -> Term {
        if self.tree[id].step.is_none() {
            return assumed[&id].clone();
        }
        let premises = self.tree[id].premises.clone();
        let mut proofs: Vec<Term> = deep(|| premises.map(|premise| self.proof(premise, assumed, sharing)).collect());
        let metas = &mut self.engine.metas;
        match self.tree[id].step.as_ref().expect("the goal has a step") {
            Step::Rule { fact, args, holes, .. } => {
                let mut args: Vec<Term> = args.iter().map(|arg| sharing.instantiate(metas, arg)).collect();
                for (hole, proof) in holes.iter().zip(proofs) {
                    args[*hole] = proof;
                }
                sharing.instantiate(metas, fact).app(args)
            }
            Step::Tactic { proof, goals, .. } => {
                for (goal, proof) in goals.iter().zip(proofs) {
                    metas.solve(*goal, proof);
                }
                metas.instantiate(proof)
            }
            Step::Intro(var) => metas.lams(std::slice::from_ref(var), &proofs[0]),
            Step::Generalise(premise) => premise.proof(metas, sharing, proofs.remove(0)),
        }
    }
}

/// The types and values of the query's variables.
fn parts_of_context(query: &Query) -> impl Iterator<Item = &Term> {
    query.context.iter().flat_map(|var| std::iter::once(var.ty()).chain(var.value()))
}
