//! Reflexivity, symmetry, transitivity and `f_equal`, for equality and for declared relations.

use crate::base::{Name, registry};
use crate::elab::Unification;
use crate::elab::logic::Equation;
use crate::kernel::{Global, Relation, Term, Var};
use crate::meta::Context;
use crate::name;
use crate::problem::{Result, RewriteError, bail, problem};
use crate::proof::{Engine, Goal, Goals};
use crate::syntax::ast::Direction;

/// `relation left right`.
pub struct Related {
    pub relation: Term,
    pub ty: Term,
    pub left: Term,
    pub right: Term,
}

impl Related {
    pub fn between(&self, left: &Term, right: &Term) -> Term {
        self.relation.app([left.clone(), right.clone()])
    }
}

/// A property that a relation may be declared to have.
#[derive(Clone, Copy)]
pub enum Law {
    Reflexive,
    Symmetric,
    Transitive,
}

impl Engine {
    /// The statement as a relation between its last two arguments.
    pub fn as_related(&self, statement: &Term) -> Option<Related> {
        let [front @ .., left, right] = statement.args() else { return None };
        Some(Related {
            relation: statement.head().app(front),
            ty: self.instantiate(&self.type_of(left)),
            left: left.clone(),
            right: right.clone(),
        })
    }

    /// A proof of the law, to be applied to the related things and then to its premises.
    pub fn law(&mut self, context: &Context, related: &Related, law: Law) -> Option<Term> {
        let (class, for_eq, for_iff) = match law {
            Law::Reflexive => (registry::reflexive(), Term::ctor(registry::eq(), 0), registry::iff_refl()),
            Law::Symmetric => (registry::symmetric(), Term::constant(registry::eq_sym()), registry::iff_sym()),
            Law::Transitive => (registry::transitive(), Term::constant(registry::eq_trans()), registry::iff_trans()),
        };
        match related.relation.head_global() {
            Some(Global::Ind(name)) if name == registry::eq() => return Some(for_eq.app(related.relation.args())),
            Some(Global::Const(name)) if name == registry::iff() => return Some(Term::constant(for_iff)),
            _ => self.env().constant(class)?,
        };
        let wanted = Term::constant(class).app([related.ty.clone(), related.relation.clone()]);
        let instance = self.new_unknown(context, Name::ANONYMOUS, wanted);
        self.find_instances(&[self.metas.as_open(&instance)?]).then(|| self.instantiate(&instance))
    }

    /// The statement as a relation that has the law, as it stands or else unfolded.
    fn with_law(&mut self, context: &Context, statement: &Term, law: Law) -> Result<(Related, Term)> {
        for form in [statement.clone(), self.red(statement).unwrap_or_else(|| statement.clone()), self.hnf(statement)] {
            if let Some(related) = self.as_related(&form)
                && let Some(proof) = self.law(context, &related, law)
            {
                return Ok((related, proof));
            }
        }
        let property = ["reflexive", "symmetric", "transitive"][law as usize];
        bail!(RewriteError::UnknownRelation { statement, property })
    }

    pub fn reflexivity(&mut self, goal: &Goal) -> Goals {
        let mut goal = self.intros(goal);
        let mut ty = self.hnf(&goal.ty);
        if !matches!(goal.ty.head_global(), Some(Global::Const(name)) if name == registry::not())
            && matches!(ty.kind(), crate::kernel::Kind::Prod(..))
            && self.as_related(&goal.ty).is_none()
        {
            goal = self.intros(&Goal { ty, ..goal });
            ty = self.hnf(&goal.ty);
        }
        if let Some((ind, _)) = ty.as_ind().filter(|found| found.0 != registry::eq())
            && let [ctor] = &self.env().ind(ind).ctors[..]
            && (ctor.fields == 0 || self.as_equation(&ty, goal.term()).is_some())
        {
            return self.constructor(&goal, 0, None, &Default::default(), false, &self.top.clone());
        }
        let (related, proof) =
            self.with_law(&goal.context, if Equation::of(&ty).is_some() { &ty } else { &goal.ty }, Law::Reflexive)?;
        if !self.unify_with(&related.left, &related.right, Relation::Equal, &Unification::TACTIC) {
            let problem = problem!(RewriteError::NotReflexive { left: &related.left, right: &related.right });
            return Err(problem);
        }
        self.assign(&goal, proof.app([related.right])).map(|()| Vec::new())
    }

    pub fn symmetry(&mut self, goal: &Goal) -> Result<Goal> {
        let goal = self.intros(goal);
        let (related, proof) = self.with_law(&goal.context, &goal.ty, Law::Symmetric)?;
        let ty = related.between(&related.right, &related.left);
        Ok(self.reduce_to(&goal, ty, |flipped| proof.app([related.right, related.left, flipped])))
    }

    pub fn symmetry_in(&mut self, goal: &Goal, hypothesis: &Var) -> Result<Goal> {
        let (vars, statement) = self.instantiate(hypothesis.ty()).open_prods(usize::MAX);
        let (related, proof) = self.with_law(&goal.context.with(&vars), &statement, Law::Symmetric)?;
        let ty = self.metas.prods(&vars, &related.between(&related.right, &related.left));
        let proof =
            self.metas.lams(&vars, &proof.app([related.left, related.right, hypothesis.term().app(Var::terms(&vars))]));
        self.replace_hypothesis(goal, hypothesis, ty, proof)
    }

    /// Goes through the term that `middle` makes, given its type.
    pub fn transitivity(
        &mut self,
        goal: &Goal,
        middle: impl FnOnce(&mut Engine, &Goal, &Term) -> Result<Term>,
    ) -> Goals {
        let goal = self.intros(goal);
        let (related, proof) = self.with_law(&goal.context, &goal.ty, Law::Transitive)?;
        let middle = middle(self, &goal, &related.ty)?;
        let halves = [related.between(&related.left, &middle), related.between(&middle, &related.right)]
            .map(|ty| self.new_goal(&goal.context, ty));
        self.solve(&goal, proof.app([related.left, middle, related.right, halves[0].term(), halves[1].term()]));
        Ok(halves.into())
    }

    /// Reduces `f a b = f c d` to the equations between the arguments that differ.
    pub fn f_equal(&mut self, goal: &Goal) -> Goals {
        let Some(whole) = Equation::of(&goal.ty) else { return Ok(vec![goal.clone()]) };
        let ((f, lefts), (g, rights)) = (whole.left.unpacked_spine(), whole.right.unpacked_spine());
        if lefts.is_empty() || lefts.len() != rights.len() {
            return Ok(vec![goal.clone()]);
        }
        let mut parts: Vec<Term> = [f].into_iter().chain(lefts.iter().cloned()).collect();
        let (mut proof, mut goals) = (whole.flipped().reflexivity(), Vec::new());
        for (position, right) in [g].into_iter().chain(rights.iter().cloned()).enumerate() {
            let left = parts[position].clone();
            if self.unify(&left, &right) {
                continue;
            }
            let equation = Equation { ty: self.instantiate(&self.type_of(&left)), left, right: right.clone() };
            let var = [Var::new(name!("x"), equation.ty.clone())];
            parts[position] = var[0].term();
            let body = Equation { right: parts[0].app(&parts[1..]), ..whole.clone() }.statement();
            if self.check_abstraction(&body, &var).is_err()
                || !self.convertible(&equation.ty, &self.type_of(&right), Relation::Equal)
            {
                bail!(RewriteError::DependentCongruence { left: &equation.left, right: &right });
            }
            let subgoal = self.new_goal(&goal.context, equation.statement());
            proof = self.transport(&equation, subgoal.term(), Direction::Backward, &body.lams(&var), &goal.ty)(proof);
            parts[position] = right;
            goals.push(subgoal);
        }
        self.solve(goal, proof);
        Ok(goals)
    }
}
