//! Reflexivity, symmetry, transitivity and `f_equal`, for equality and for declared relations.

use super::constructor::constructor;
use super::exact::assign;
use super::intro::intro_all;
use crate::base::{Name, registry};
use crate::elab::Unification;
use crate::elab::logic::Equation;
use crate::kernel::{Global, Kind, Relation, Term, Var};
use crate::meta::Context;
use crate::name;
use crate::problem::{Result, RewriteError, bail, problem};
use crate::proof::hypotheses::replace_hypothesis;
use crate::proof::{Engine, Goal, Goals};
use crate::syntax::ast::{Direction, Evars};
use crate::tactic::auto::search::find_instances;
use crate::tactic::rewrite::{as_equation, transport_along};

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

/// The statement as a relation between its last two arguments.
pub fn as_related(engine: &Engine, statement: &Term) -> Option<Related> {
    let [front @ .., left, right] = statement.args() else { return None };
    Some(Related {
        relation: statement.head().app(front),
        ty: engine.instantiate(&engine.type_of(left)),
        left: left.clone(),
        right: right.clone(),
    })
}

/// A proof of the law, to be applied to the related things and then to its premises.
pub fn find_law(engine: &mut Engine, context: &Context, related: &Related, law: Law) -> Option<Term> {
    let (class, for_eq, for_iff) = match law {
        Law::Reflexive => (registry::reflexive(), Term::ctor(registry::eq(), 0), registry::iff_refl()),
        Law::Symmetric => (registry::symmetric(), Term::constant(registry::eq_sym()), registry::iff_sym()),
        Law::Transitive => (registry::transitive(), Term::constant(registry::eq_trans()), registry::iff_trans()),
    };
    match related.relation.head_global() {
        Some(Global::Ind(name)) if name == registry::eq() => return Some(for_eq.app(related.relation.args())),
        Some(Global::Const(name)) if name == registry::iff() => return Some(Term::constant(for_iff)),
        _ => engine.env().constant(class)?,
    };
    let wanted = Term::constant(class).app([related.ty.clone(), related.relation.clone()]);
    let instance = engine.new_unknown(context, Name::ANONYMOUS, wanted);
    find_instances(engine, &[engine.metas.as_open(&instance)?]).then(|| engine.instantiate(&instance))
}

/// The statement as a relation that has the law, as it stands or else unfolded.
fn with_law(engine: &mut Engine, context: &Context, statement: &Term, law: Law) -> Result<(Related, Term)> {
    for form in [statement.clone(), engine.red(statement).unwrap_or_else(|| statement.clone()), engine.hnf(statement)] {
        if let Some(related) = as_related(engine, &form)
            && let Some(proof) = find_law(engine, context, &related, law)
        {
            return Ok((related, proof));
        }
    }
    let property = ["reflexive", "symmetric", "transitive"][law as usize];
    bail!(RewriteError::UnknownRelation { statement, property })
}

pub fn reflexivity(engine: &mut Engine, goal: &Goal) -> Goals {
    let mut goal = intro_all(engine, goal);
    let mut ty = engine.hnf(&goal.ty);
    if !matches!(goal.ty.head_global(), Some(Global::Const(name)) if name == registry::not())
        && matches!(ty.kind(), Kind::Prod(..))
        && as_related(engine, &goal.ty).is_none()
    {
        goal = intro_all(engine, &Goal { ty, ..goal });
        ty = engine.hnf(&goal.ty);
    }
    if let Some((ind, _)) = ty.as_ind().filter(|found| found.0 != registry::eq())
        && let [ctor] = &engine.env().ind(ind).ctors[..]
        && (ctor.fields == 0 || as_equation(engine, &ty, goal.term()).is_some())
    {
        return constructor(engine, &goal, 0, None, &Default::default(), Evars::Forbidden, &engine.top());
    }
    let (related, proof) =
        with_law(engine, &goal.context, if Equation::of(&ty).is_some() { &ty } else { &goal.ty }, Law::Reflexive)?;
    if !engine.unify_with(&related.left, &related.right, Relation::Equal, &Unification::TACTIC) {
        let problem = problem!(RewriteError::NotReflexive { left: &related.left, right: &related.right });
        return Err(problem);
    }
    assign(engine, &goal, proof.app([related.right])).map(|()| Vec::new())
}

pub fn symmetry(engine: &mut Engine, goal: &Goal) -> Result<Goal> {
    let goal = intro_all(engine, goal);
    let (related, proof) = with_law(engine, &goal.context, &goal.ty, Law::Symmetric)?;
    let ty = related.between(&related.right, &related.left);
    Ok(engine.reduce_to(&goal, ty, |flipped| proof.app([related.right, related.left, flipped])))
}

pub fn symmetry_in(engine: &mut Engine, goal: &Goal, hypothesis: &Var) -> Result<Goal> {
    let (vars, statement) = engine.instantiate(hypothesis.ty()).open_prods(usize::MAX);
    let (related, proof) = with_law(engine, &goal.context.with(&vars), &statement, Law::Symmetric)?;
    let ty = engine.metas.prods(&vars, &related.between(&related.right, &related.left));
    let proof =
        engine.metas.lams(&vars, &proof.app([related.left, related.right, hypothesis.term().app(Var::terms(&vars))]));
    replace_hypothesis(engine, goal, hypothesis, ty, proof)
}

/// Goes through the term that `middle` makes, given its type.
pub fn transitivity(
    engine: &mut Engine,
    goal: &Goal,
    middle: impl FnOnce(&mut Engine, &Goal, &Term) -> Result<Term>,
) -> Goals {
    let goal = intro_all(engine, goal);
    let (related, proof) = with_law(engine, &goal.context, &goal.ty, Law::Transitive)?;
    let middle = middle(engine, &goal, &related.ty)?;
    let halves = [related.between(&related.left, &middle), related.between(&middle, &related.right)]
        .map(|ty| engine.new_goal(&goal.context, ty));
    engine.solve(&goal, proof.app([related.left, middle, related.right, halves[0].term(), halves[1].term()]));
    Ok(halves.into())
}

/// Reduces `f a b = f c d` to the equations between the arguments that differ.
pub fn f_equal(engine: &mut Engine, goal: &Goal) -> Goals {
    let Some(whole) = Equation::of(&goal.ty) else { return Ok(vec![goal.clone()]) };
    let ((f, lefts), (g, rights)) = (whole.left.unpacked_spine(), whole.right.unpacked_spine());
    if lefts.is_empty() || lefts.len() != rights.len() {
        return Ok(vec![goal.clone()]);
    }
    let mut parts: Vec<Term> = [f].into_iter().chain(lefts.iter().cloned()).collect();
    let mut proof = whole.flipped().reflexivity();
    let mut goals = Vec::new();
    for (position, right) in [g].into_iter().chain(rights.iter().cloned()).enumerate() {
        let left = parts[position].clone();
        if engine.unify(&left, &right) {
            continue;
        }
        let equation = Equation { ty: engine.instantiate(&engine.type_of(&left)), left, right: right.clone() };
        let var = [Var::new(name!("x"), equation.ty.clone())];
        parts[position] = var[0].term();
        let body = Equation { right: parts[0].app(&parts[1..]), ..whole.clone() }.statement();
        if engine.check_abstraction(&body, &var).is_err()
            || !engine.convertible(&equation.ty, &engine.type_of(&right), Relation::Equal)
        {
            bail!(RewriteError::DependentCongruence { left: &equation.left, right: &right });
        }
        let subgoal = engine.new_goal(&goal.context, equation.statement());
        proof =
            transport_along(engine, &equation, subgoal.term(), Direction::Backward, &body.lams(&var), &goal.ty)(proof);
        parts[position] = right;
        goals.push(subgoal);
    }
    engine.solve(goal, proof);
    Ok(goals)
}
