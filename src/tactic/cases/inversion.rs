//! `inversion`: case analysis that remembers the indices as equations, and solves those that it can.

use super::destruct::label;
use super::elimination::{Tidying, match_with_motive};
use super::injection::{Difference, Order, difference, discriminate_by, inject, pack, refute_equation};
use crate::base::Name;
use crate::elab::logic::{self, Equation};
use crate::elab::{Selection, Unification};
use crate::kernel::{Kind, Relation, Term, Var};
use crate::meta::Typed;
use crate::problem::{CasesError, Result, TacticError, problem};
use crate::proof::clause::with_type;
use crate::proof::hypotheses::{MoveLocation, clear, generalize_hypotheses, revert, try_clear};
use crate::proof::{Engine, Frame, Goal, Goals};
use crate::syntax::ast::{Direction, IntroKind, IntroPattern, InversionKind};
use crate::tactic::logic::assertion::generalize_proof;
use crate::tactic::logic::intro::{Intros, branches, finish_intros, intro, intro_patterns};
use crate::tactic::rewrite::{find_subterm, replace_by_equation, sides};

/// The work on one case.
struct Solving<'a> {
    /// The constructor's variables that the equations or other fields mention.
    variables: Vec<Name>,
    avoid: &'a [Name],
    /// Whether an `as` clause names things, so that names are kept.
    keeps_names: bool,
    clears: bool,
    first_equation: MoveLocation,
}

/// The names that one pattern of an `as` clause gives to an equation and to its parts.
fn equation_names(pattern: Option<&IntroPattern>) -> Vec<Name> {
    match pattern.map(|pattern| &pattern.kind) {
        Some(IntroKind::Name(name)) => vec![*name],
        Some(IntroKind::And(parts) | IntroKind::Injection(parts)) => {
            parts.iter().flat_map(|part| equation_names(Some(part))).collect()
        }
        Some(IntroKind::Or(branches)) => {
            branches.iter().flatten().flat_map(|part| equation_names(Some(part))).collect()
        }
        _ => Vec::new(),
    }
}

/// Whether an inverted hypothesis is also replaced in the goal.
#[derive(Clone, Copy, PartialEq)]
pub enum Dependence {
    Dependent,
    Independent,
}

/// Inverts a hypothesis.
pub fn inversion(
    engine: &mut Engine,
    goal: &Goal,
    var: &Var,
    kind: InversionKind,
    pattern: Option<&IntroPattern>,
    dependence: Dependence,
    frame: &Frame,
) -> Goals {
    let ty = engine.instantiate(&engine.hnf(var.ty()));
    let ty = if ty.as_ind().is_some() { ty } else { engine.instantiate(&engine.whnf(&ty)) };
    let not_inductive = || problem!(CasesError::CannotInvert { name: var, statement: var.ty() });
    let (name, args) = ty.as_ind().ok_or_else(not_inductive)?;
    let world = engine.world.clone();
    let ind = world.env.ind(name);
    let binders = ind.motive_binders(&args[..ind.params]);
    let indices = &args[ind.params..];
    let mut body = goal.ty.clone();
    if dependence == Dependence::Dependent {
        let actuals = indices.iter().cloned().chain([var.term()]);
        let pairs: Vec<_> = actuals.zip(&binders).collect();
        body = pairs
            .iter()
            .rfold(body, |body, (actual, binder)| Selection::default().replace(&body, actual, &binder.term()));
        engine.check_abstraction(&body, &binders)?;
    }
    let mut proofs = Vec::new();
    for position in (0..ind.indices).rev() {
        let Typed { term: left, ty } = pack(&binders[..=position]);
        let right = left.abstract_vars(&binders[..ind.indices]).instantiate(indices);
        let equation = Equation { ty, left, right };
        body = Term::arrow(equation.statement(), body);
        proofs.insert(0, equation.reflexivity());
    }
    let value = Typed { term: var.term(), ty: ty.clone() };
    let cases = match_with_motive(engine, goal, &value, name, args, body.lams(&binders), proofs, Tidying::None)?;
    let mut goals = Vec::new();
    let outer = goal.id;
    for (patterns, case) in branches(pattern, cases.len())?.into_iter().zip(cases) {
        if kind != InversionKind::Simple && refute_case(engine, &case.goal, case.binders.len(), ind.indices) {
            continue;
        }
        let goal = Goal { ty: engine.beta_iota(&case.goal.ty), ..case.goal };
        let (for_fields, for_equations) = patterns.split_at(patterns.len().min(case.binders.len()));
        let mut intros = Intros::new(&patterns, frame);
        let named = intro_patterns(engine, &goal, for_fields, Some(case.binders.len()), &mut intros)?;
        let solved = engine.on_each(named, |engine, named| {
            let fields: Vec<Var> =
                named.context.iter().filter(|field| !goal.context.contains(field)).cloned().collect();
            let solved = solve_equations(engine, named, &fields, ind.indices, for_equations, kind, pattern.is_some())?;
            if let Some(goal) = &solved {
                label(engine, goal, outer, case.constructor.as_ref(), &[None]);
            }
            Ok(solved.into_iter().collect())
        })?;
        goals.extend(finish_intros(engine, solved, intros)?);
    }
    if kind == InversionKind::Clear || dependence == Dependence::Dependent {
        engine.on_each(goals, |engine, goal| Ok(vec![try_clear(engine, goal, var.name())]))
    } else {
        Ok(goals)
    }
}

/// Solves a case at once if one of its equations sets different constructors equal.
fn refute_case(engine: &mut Engine, goal: &Goal, fields: usize, equations: usize) -> bool {
    let (vars, conclusion) = goal.ty.open_prods(fields + equations);
    let absurd = vars.iter().skip(fields).find_map(|var| refute_equation(engine, &Equation::of(var.ty())?, var.term()));
    let Some(absurd) = absurd else { return false };
    engine.solve(goal, logic::ex_falso(absurd, &conclusion).lams(&vars));
    true
}

/// The names come out as in Coq only if everything is introduced, reverted and cleared in its order.
fn solve_equations(
    engine: &mut Engine,
    goal: &Goal,
    fields: &[Var],
    count: usize,
    patterns: &[IntroPattern],
    kind: InversionKind,
    keeps_names: bool,
) -> Result<Option<Goal>> {
    let is_mentioned =
        |field: &Var| goal.ty.has_var(field) || fields.iter().any(|other| engine.metas.depends_on(other, field));
    let (variables, premises): (Vec<Var>, Vec<Var>) = fields.iter().cloned().partition(is_mentioned);
    let mut goal = goal.clone();
    let mut equations = Vec::new();
    for position in 0..count {
        let name = equation_names(patterns.get(position)).first().copied().filter(|_| kind == InversionKind::Simple);
        let (next, equation) = intro(engine, &goal, name, &[], MoveLocation::Bottom)?;
        goal = next;
        equations.push(equation);
    }
    if kind == InversionKind::Simple {
        return Ok(Some(if keeps_names { goal } else { revert(engine, &goal, &premises)? }));
    }
    goal = revert(engine, &goal, &[&equations[..], &premises].concat())?;
    let avoid: Vec<Name> = premises.iter().map(Var::name).filter(|_| keeps_names).collect();
    let variables = variables.iter().map(Var::name).collect();
    let mut solving = Solving {
        variables,
        avoid: &avoid,
        keeps_names,
        clears: kind == InversionKind::Clear,
        first_equation: MoveLocation::Bottom,
    };
    for position in 0..count {
        let names = equation_names(patterns.get(position));
        let (next, equation) = intro(engine, &goal, names.first().copied(), &avoid, MoveLocation::Bottom)?;
        match engine.optional(|engine| solve_equation(engine, &next, &equation, &names, &mut solving))? {
            Some(None) => return Ok(None),
            solved => goal = solved.flatten().unwrap_or(next),
        }
    }
    for premise in &premises {
        goal = intro(engine, &goal, keeps_names.then(|| premise.name()), &[], solving.first_equation)?.0;
    }
    Ok(Some(solving.variables.iter().rev().fold(goal, |goal, name| try_clear(engine, &goal, *name))))
}

fn solve_equation(
    engine: &mut Engine,
    goal: &Goal,
    hypothesis: &Var,
    names: &[Name],
    solving: &mut Solving,
) -> Result<Option<Goal>> {
    let equation = Equation::of(hypothesis.ty())
        .ok_or_else(|| problem!(CasesError::HypothesisIsNoEquation { name: hypothesis }))?;
    if equation.left.as_var().is_some() || equation.right.as_var().is_some() {
        return use_equation(engine, goal, hypothesis, solving).map(Some);
    }
    let fact = with_type(engine, hypothesis.term());
    let parts = match difference(engine, &equation.left, &equation.right) {
        Difference::Clash(..) => return discriminate_by(engine, goal, &fact).map(|_| None),
        Difference::Parts(parts) => parts.len(),
    };
    let (mut goal, count) = if parts == 0 && !engine.convertible(&equation.left, &equation.right, Relation::Equal) {
        let ty = Equation { left: engine.simpl(&equation.left), right: engine.simpl(&equation.right), ..equation }
            .statement();
        (generalize_proof(engine, goal, Typed { term: fact.term, ty }), 1)
    } else {
        inject(engine, goal, &fact, Order::FirstFirst)?
    };
    if solving.keeps_names {
        goal = clear(engine, &goal, std::slice::from_ref(hypothesis))?;
    }
    for position in 0..count {
        let (next, part) = intro(engine, &goal, names.get(position).copied(), solving.avoid, MoveLocation::Bottom)?;
        goal = engine.optional(|engine| use_equation(engine, &next, &part, solving))?.unwrap_or(next);
    }
    Ok(Some(if solving.keeps_names { goal } else { try_clear(engine, &goal, hypothesis.name()) }))
}

/// Rewrites the conclusion, and the constructor's variables that need it, towards the side that is no variable.
fn use_equation(engine: &mut Engine, goal: &Goal, hypothesis: &Var, solving: &mut Solving) -> Result<Goal> {
    let equation = Equation::of(hypothesis.ty())
        .ok_or_else(|| problem!(CasesError::HypothesisIsNoEquation { name: hypothesis }))?;
    let direction = if matches!(equation.left.kind(), Kind::Var(_)) { Direction::Forward } else { Direction::Backward };
    let from = sides(&equation, direction).0.clone();
    let variables = solving.variables.iter().filter_map(|name| goal.context.find(*name));
    let users: Vec<Var> =
        variables.filter(|user| from.as_var().is_some_and(|var| engine.metas.depends_on(user, var))).cloned().collect();
    let mut goal = if users.is_empty() { goal.clone() } else { generalize_hypotheses(engine, goal, &users) };
    let rewrite = |engine: &mut Engine| {
        let found = find_subterm(engine, &goal.ty, &from, &Unification::SIMPLE.freezing(engine.metas.next_id()))
            .ok_or_else(|| problem!(TacticError::DoesNotApply))?;
        replace_by_equation(engine, &goal, &equation, hypothesis.term(), direction, &found, None, Selection::default())
    };
    goal = engine.optional(rewrite)?.unwrap_or(goal);
    if solving.clears {
        goal = clear(engine, &goal, std::slice::from_ref(hypothesis))?;
    } else if solving.first_equation == MoveLocation::Bottom {
        solving.first_equation = MoveLocation::Above(hypothesis.name());
    }
    let locations: Vec<MoveLocation> = users.iter().map(|user| MoveLocation::of(&goal.context, user)).collect();
    goal = users.iter().rev().fold(goal, |goal, user| try_clear(engine, &goal, user.name()));
    for location in locations {
        goal = intro(engine, &goal, None, &[], location)?.0;
    }
    Ok(goal)
}
