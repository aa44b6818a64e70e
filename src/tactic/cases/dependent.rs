//! `dependent destruction` and `dependent induction`: an elimination that remembers the indices in equations, and
//! then solves those.

use super::destruct::{Analysis, destruct_lemma};
use super::injection::{Order, discriminate_by, inject};
use crate::base::limits::poll;
use crate::base::{Name, registry};
use crate::elab::logic::Equation;
use crate::kernel::{Kind, Relation, Term, Var};
use crate::name;
use crate::problem::{CasesError, Result, bail, problem};
use crate::proof::clause::{count_products, plain_lemma, with_type};
use crate::proof::hypotheses::{MoveLocation, clear, find_hypothesis, fresh_name, move_hypothesis, rename, revert};
use crate::proof::{Engine, Frame, Goal, Goals};
use crate::syntax::ast::{DestructKind, Direction, Evars, HypOrIndex, Ident, TermArg, WithBindings};
use crate::tactic::logic::intro::{intro, quantified_hypothesis, temporary_name};
use crate::tactic::rewrite::sides;
use crate::tactic::rewrite::subst::substitute_variable;

pub fn dependent_elimination(
    engine: &mut Engine,
    goal: &Goal,
    kind: DestructKind,
    subject: Ident,
    generalizing: &[Ident],
    using: Option<&TermArg>,
    frame: &Frame,
) -> Goals {
    if !engine.env().declares(registry::simplification_heq()) {
        bail!(CasesError::ProgramEqualityNotLoaded);
    }
    let (goal, var) = quantified_hypothesis(engine, goal, &frame.hyp_or_index(&HypOrIndex::Name(subject))?)?;
    // The goal's own premises, and the hypotheses after the subject, take no part in the simplification.
    let own = count_products(&goal.ty);
    let later: Vec<Var> = goal.context.iter().skip_while(|other| **other != var).skip(1).cloned().collect();
    let goal = revert(engine, &goal, &later)?;
    let shielded = own + later.iter().filter(|var| var.value().is_none()).count();
    let is_automatic = kind == DestructKind::Induction && generalizing.is_empty();
    let (goal, var) = abstract_indices(engine, &goal, &var, is_automatic)?;
    let mut general = frame.idents(generalizing)?;
    general.retain(|name| later.iter().all(|var| var.name() != *name));
    let general = general.into_iter().map(|name| find_hypothesis(&goal, name)).collect::<Result<Vec<_>>>()?;
    let goal = revert(engine, &goal, &general)?;
    let using = using.map(|term| WithBindings { term: term.clone(), bindings: Default::default() });
    let how = Analysis { kind, using: using.as_ref(), evars: Evars::Forbidden, keeps: false, frame };
    let cases = destruct_lemma(engine, &goal, &plain_lemma(engine, var.term()), None, None, None, &how)?;
    engine.on_each(cases, |engine, case| {
        let Some(mut goal) = simplify_premises(engine, case.clone(), shielded)? else { return Ok(Vec::new()) };
        for _ in &later {
            goal = intro(engine, &goal, None, &[], MoveLocation::Bottom)?.0;
        }
        Ok(vec![goal])
    })
}

/// An equation, which is heterogeneous if the types differ, and its proof for when `new` is `old`.
fn remembered(engine: &Engine, new: &Var, old: &Term) -> (Term, Term) {
    let ty = engine.instantiate(&engine.type_of(old));
    let plain = Equation { ty: ty.clone(), left: new.term(), right: old.clone() };
    if engine.convertible(new.ty(), &ty, Relation::Equal) {
        return (plain.statement(), plain.reflexivity());
    }
    let statement = Term::ind(registry::jmeq()).app([new.ty().clone(), new.term(), ty.clone(), old.clone()]);
    (statement, Term::ctor(registry::jmeq(), 0).app([ty, old.clone()]))
}

/// Replaces the subject by one whose indices are distinct variables, with equations in front of the goal. If it
/// `generalizes`, the variables of the old indices go in front of those.
fn abstract_indices(engine: &mut Engine, goal: &Goal, subject: &Var, generalizes: bool) -> Result<(Goal, Var)> {
    let (name, args) = engine
        .as_inductive(&engine.instantiate(subject.ty()))
        .ok_or_else(|| problem!(CasesError::NoCases { subject }))?;
    let ind = engine.env().ind(name);
    let (params, indices) = args.split_at(ind.uniform_params);
    let section = engine.env().variables().to_vec();
    let is_local = |var: &Var| !section.contains(var);
    let mut kept: Vec<Var> = params.iter().flat_map(Term::free_vars).collect();
    let mut binders = Vec::new();
    let mut olds = Vec::new();
    let mut news = params.to_vec();
    let mut hidden = Vec::new();
    for index in indices {
        let rest = engine.whnf(&engine.apply_type(&ind.ty, &news));
        let Kind::Prod(binder, ty, _) = rest.kind() else { bail!(CasesError::NoCases { subject }) };
        let is_free = |var: &&Var| {
            is_local(var)
                && !kept.contains(var)
                && !hidden.contains(*var)
                && engine.convertible(var.ty(), ty, Relation::Equal)
        };
        if let Some(var) = index.as_var().filter(is_free) {
            kept.push(var.clone());
            news.push(index.clone());
            continue;
        }
        hidden.extend(index.free_vars().into_iter().filter(|var| is_local(var) && !kept.contains(var)));
        binders.push(Var::new(if binder.is_anonymous() { name!("gen_x") } else { *binder }, ty.clone()));
        olds.push(index.clone());
        news.push(binders[binders.len() - 1].term());
    }
    if binders.is_empty() {
        return Ok((goal.clone(), subject.clone()));
    }
    binders.push(Var::new(subject.name(), Term::ind(name).app(news)));
    let is_mentioned = goal.ty.has_var(subject);
    let written = subject.name();
    let other = fresh_name(engine, goal, written, &[]);
    let goal = &rename(engine, goal, &[(subject.clone(), other)])?;
    let subject = &find_hypothesis(goal, other)?;
    olds.push(subject.term());
    let pairs = binders.iter().zip(&olds).take(binders.len() - usize::from(!is_mentioned));
    let (equations, proofs): (Vec<Term>, Vec<Term>) = pairs.map(|(new, old)| remembered(engine, new, old)).unzip();
    let body =
        equations.into_iter().rfold(goal.ty.clone(), |body, equation| Term::prod(Name::ANONYMOUS, equation, body));
    let mut general = Vec::new();
    if generalizes && !hidden.is_empty() {
        // Coq also generalizes every hypothesis that mentions some variable, whichever it is.
        let is_wanted =
            |var: &&Var| hidden.contains(var) || engine.instantiate(var.ty()).free_vars().iter().any(is_local);
        general.extend(
            goal.context
                .iter()
                .filter(|var| is_local(var) && (is_mentioned || *var != subject))
                .filter(is_wanted)
                .cloned(),
        );
        let mut staying: Vec<Var> = kept;
        for var in goal.context.iter().rev().filter(|var| *var != subject) {
            if staying.contains(var) || !general.contains(var) || binders.iter().any(|binder| binder.ty().has_var(var))
            {
                staying.push(var.clone());
                staying.extend(engine.instantiate(var.ty()).free_vars());
            }
        }
        general.retain(|var| !staying.contains(var));
    }
    let given = general.iter().filter(|var| var.value().is_none()).map(Var::term);
    let args: Vec<Term> = olds.into_iter().chain(given).chain(proofs).collect();
    let ty = engine.metas.prods(&binders, &engine.metas.prods(&general, &body));
    let mut next = engine.reduce_to(goal, ty, |proof| proof.app(args));
    general.extend((!is_mentioned).then(|| subject.clone()));
    next = clear(engine, &next, &general)?;
    for _ in 1..binders.len() {
        next = intro(engine, &next, None, &[], MoveLocation::Bottom)?.0;
    }
    intro(engine, &next, Some(written), &[], MoveLocation::Bottom)
}

/// Introduces a binder under its own name. A hypothesis that has this name gets another.
fn intro_as_written(engine: &mut Engine, goal: &Goal) -> Result<(Goal, Var)> {
    let name = match goal.ty.kind() {
        Kind::Prod(name, ..) | Kind::Let(name, ..) if !name.is_anonymous() => *name,
        _ => name!("x"),
    };
    let goal = match goal.context.find(name) {
        Some(other) => rename(engine, goal, &[(other.clone(), fresh_name(engine, goal, name, &[]))])?,
        None => goal.clone(),
    };
    intro(engine, &goal, Some(name), &[], MoveLocation::Bottom)
}

/// Introduces all but the last `shielded` binders, and solves the equations among them. That may end the goal.
fn simplify_premises(engine: &mut Engine, mut goal: Goal, shielded: usize) -> Result<Option<Goal>> {
    while count_products(&goal.ty) > shielded {
        poll();
        match engine.optional(|engine| simplify_premise(engine, &goal))? {
            Some(Some(next)) => goal = engine.goal(next.id),
            Some(None) => return Ok(None),
            None => goal = intro_as_written(engine, &goal)?.0,
        }
    }
    Ok(Some(goal))
}

/// Fails unless the goal starts with an equation that can be simplified.
fn simplify_premise(engine: &mut Engine, goal: &Goal) -> Result<Option<Goal>> {
    let stuck = || problem!(CasesError::NoEquationToSimplify);
    let Kind::Prod(_, statement, rest) = goal.ty.kind() else { return Err(stuck()) };
    let by_lemma = |engine: &mut Engine, lemma: Name, args: Vec<Term>, simpler: Equation| {
        let ty = Term::arrow(simpler.statement(), rest.clone());
        Ok(Some(engine.reduce_to(goal, ty, |proof| Term::constant(lemma).app(args).app([proof]))))
    };
    if let Some((ind, [ty, left, other, right])) = statement.as_ind()
        && (ind == registry::jmeq() && rest.loose() == 0 && engine.convertible(ty, other, Relation::Equal))
    {
        let simpler = Equation { ty: ty.clone(), left: left.clone(), right: right.clone() };
        let args = vec![ty.clone(), rest.clone(), left.clone(), right.clone()];
        return by_lemma(engine, registry::simplification_heq(), args, simpler);
    }
    let equation = Equation::of(statement).ok_or_else(stuck)?;
    if equation.left == equation.right && rest.loose() > 0 {
        let args = [equation.ty.clone(), equation.left.clone(), Term::lam(name!("p"), statement.clone(), rest.clone())];
        let uniqueness = Term::constant(registry::simplification_k()).app(args);
        return Ok(Some(engine.reduce_to(goal, rest.subst(&equation.reflexivity()), |proof| uniqueness.app([proof]))));
    } else if rest.loose() > 0 {
        return Err(stuck());
    } else if equation.left == equation.right {
        return Ok(Some(
            engine.reduce_to(goal, rest.clone(), |proof| Term::lam(Name::ANONYMOUS, statement.clone(), proof)),
        ));
    }
    if let (Some((ind, _, left)), Some((_, _, right))) = (equation.left.as_ctor(), equation.right.as_ctor())
        && let ([ty, family, index, x], [_, _, other, y]) = (&left[..], &right[..])
        && (ind == registry::sig_t() && engine.convertible(index, other, Relation::Equal))
    {
        let simpler = Equation { ty: family.beta(std::slice::from_ref(index)), left: x.clone(), right: y.clone() };
        let args = vec![ty.clone(), family.clone(), rest.clone(), index.clone(), x.clone(), y.clone()];
        return by_lemma(engine, registry::simplification_exist_t2(), args, simpler);
    }
    let (next, proof) = intro(engine, goal, Some(temporary_name(engine, goal)), &[], MoveLocation::Bottom)?;
    for direction in [Direction::Forward, Direction::Backward] {
        if let Some(next) = engine.optional(|engine| solve_for_variable(engine, &next, &proof, &equation, direction))? {
            return Ok(Some(next));
        }
    }
    let fact = with_type(engine, proof.term());
    if engine.optional(|engine| discriminate_by(engine, &next, &fact))?.is_some() {
        return Ok(None);
    }
    let (next, _) = inject(engine, &next, &fact, Order::FirstFirst)?;
    let next = clear(engine, &next, &[proof])?;
    if next.ty == goal.ty { Err(stuck()) } else { Ok(Some(next)) }
}

/// Substitutes a variable, and puts the hypotheses after it back in front of the goal to be looked at again.
fn solve_for_variable(
    engine: &mut Engine,
    goal: &Goal,
    proof: &Var,
    equation: &Equation,
    direction: Direction,
) -> Result<Goal> {
    let (from, to) = sides(equation, direction);
    let is_free = |var: &&Var| var.value().is_none() && !to.has_var(var) && !engine.env().variables().contains(var);
    let var = from.as_var().filter(is_free).ok_or_else(|| problem!(CasesError::NotAVariable { term: from }))?;
    let goal = move_hypothesis(engine, goal, proof, MoveLocation::Below(var.name()))?;
    let later: Vec<Var> = goal.context.iter().skip_while(|other| *other != proof).skip(1).cloned().collect();
    let goal = revert(engine, &goal, &later)?;
    substitute_variable(engine, &goal, proof, equation, direction)
}
