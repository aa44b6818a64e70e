//! Splitting a goal by a match or by an induction principle: `case` and `elim`.

use crate::base::Name;
use crate::elab::Selection;
use crate::elab::scheme::open_named;
use crate::kernel::{self, Flags, Kind, Match, MatchStyle, Term, Var};
use crate::meta::Typed;
use crate::problem::{CasesError, Result, bail, problem};
use crate::proof::clause::{
    Clause, Premise, Targets, bind_argument, bind_arguments, extend, open_until, plain_lemma, premises_as_goals,
};
use crate::proof::hypotheses::try_clear;
use crate::proof::{Engine, Goal, Goals, Lemma};
use crate::syntax::ast::Evars;
use crate::tactic::logic::assertion::complete_from_goal;
use crate::tactic::logic::intro::Intros;
use crate::tactic::ltac::arguments::Places;

/// What a binder in front of a case is.
#[derive(Clone, Copy, PartialEq)]
pub enum Binder {
    /// A value of the type that is taken apart.
    Recursive,
    Hypothesis,
    Other,
}

/// One goal of an elimination, with its binders not yet introduced.
pub struct Case {
    pub goal: Goal,
    pub binders: Vec<Binder>,
    /// The constructor with its parameters, where that is known.
    pub constructor: Option<Term>,
}

fn binders_of(mut ty: &Term, ind: Option<Name>, is_predicate: impl Fn(&Term) -> bool) -> Vec<Binder> {
    let mut binders = Vec::new();
    while let Kind::Prod(_, domain, body) | Kind::Let(_, domain, _, body) = ty.kind() {
        binders.push(match domain.as_ind() {
            Some((name, _)) if Some(name) == ind => Binder::Recursive,
            _ if is_predicate(domain.head()) => Binder::Hypothesis,
            _ => Binder::Other,
        });
        ty = body;
    }
    binders
}

/// The goal as a function of `vars`, which take the place of `terms`.
fn abstract_goal(engine: &mut Engine, goal: &Goal, terms: &[Term], vars: &[Var]) -> Result<Term> {
    let mut body = goal.ty.clone();
    // After `pattern`, the goal says itself which occurrences are meant.
    let (function, args) = goal.ty.spine();
    let is_patterned = matches!(function.kind(), Kind::Lam(..)) && !args.is_empty() && terms.starts_with(args);
    if is_patterned {
        body = function.beta(&Var::terms(&vars[..args.len()]));
    }
    if !is_patterned {
        for (term, var) in terms.iter().zip(vars).rev() {
            let term = engine.instantiate(term);
            body = match term.as_var() {
                Some(old) => engine.metas.substitute(&body, &[(old.clone(), var.term())]),
                None => Selection::default().replace(&body, &term, &var.term()),
            };
        }
    }
    if engine.check_abstraction(&body, vars).is_err() {
        let last = terms.last().unwrap_or(&goal.ty);
        bail!(CasesError::IllTypedCaseSplit { subject: last });
    }
    Ok(engine.metas.lams(vars, &body))
}

/// Solves the goal by a match on a value of type `ind args`.
pub fn case_analysis(engine: &mut Engine, goal: &Goal, value: &Typed, ind: Name, args: &[Term]) -> Result<Vec<Case>> {
    let binders = engine.env().ind(ind).motive_binders(&args[..engine.env().ind(ind).params]);
    let actuals = [&args[args.len() + 1 - binders.len()..], std::slice::from_ref(&value.term)].concat();
    let motive = abstract_goal(engine, goal, &actuals, &binders)?;
    match_with_motive(engine, goal, value, ind, args, motive, Vec::new(), Tidying::BetaIota)
}

/// Whether the goals of the branches are reduced.
#[derive(Clone, Copy, PartialEq)]
pub enum Tidying {
    BetaIota,
    None,
}

/// Solves the goal by a match, applied to `extra` arguments.
#[expect(clippy::too_many_arguments)]
pub fn match_with_motive(
    engine: &mut Engine,
    goal: &Goal,
    value: &Typed,
    name: Name,
    args: &[Term],
    motive: Term,
    extra: Vec<Term>,
    tidying: Tidying,
) -> Result<Vec<Case>> {
    let world = engine.world.clone();
    let ind = world.env.ind(name);
    if !ind.large_elimination && !engine.is_proposition(&goal.ty) {
        return Err(kernel::Error::ForbiddenElimination { scrutinee: value.term.clone(), ind: name }.into());
    }
    let params = &args[..ind.params];
    let names_all = world.is_data(ind)
        || matches!(motive.open_lams(ind.indices).1.kind(), Kind::Lam(_, _, body) if body.has_rel(0));
    let mut cases = Vec::with_capacity(ind.ctors.len());
    for index in 0..ind.ctors.len() {
        let shape = ind.ctor_type(index, params);
        let (fields, conclusion) = open_named(&world.env, &shape, names_all);
        let constructor = Term::ctor(name, index).app(params);
        let actuals = [&conclusion.args()[ind.params..], &[constructor.app(Var::terms(&fields))]].concat();
        let ty = motive.beta(&actuals).prods(&fields);
        let ty = if tidying == Tidying::BetaIota { engine.beta_iota(&ty) } else { ty };
        let goal = engine.new_goal(&goal.context, ty);
        cases.push(Case {
            goal,
            binders: binders_of(&ind.ctors[index].shape, Some(name), |_| false).split_off(ind.params),
            constructor: Some(constructor),
        });
    }
    let branches = cases.iter().map(|case| case.goal.term()).collect();
    let case = Match { ind: name, style: MatchStyle::Regular, motive, scrutinee: value.term.clone(), branches };
    engine.solve(goal, Term::case(case).app(extra));
    Ok(cases)
}

/// The principle that `induction` uses for a type, given the goal's sort.
pub fn default_principle(engine: &Engine, goal: &Goal, value: &Term, ind: Name) -> Result<Lemma> {
    let sort = engine.sort_of(&goal.ty).unwrap_or(kernel::Sort::Prop);
    let suffixes: &[&str] = if sort.is_prop() {
        &["_ind"]
    } else if sort.is_set() {
        &["_rec", "_rect"]
    } else {
        &["_rect"]
    };
    let declared = |suffix: &&str| {
        let beside = Name::new(&format!("{ind}{suffix}"));
        engine
            .env()
            .constant(beside)
            .map(|_| Term::constant(beside))
            .or_else(|| engine.world.global_named(beside.base()))
    };
    match suffixes.iter().find_map(declared) {
        Some(principle) => Ok(plain_lemma(engine, principle)),
        None if !sort.is_prop() && !engine.env().ind(ind).large_elimination => {
            Err(kernel::Error::ForbiddenElimination { scrutinee: value.clone(), ind }.into())
        }
        None => bail!(CasesError::NoInductionPrinciple { inductive: ind.base() }),
    }
}

/// Solves the goal by a principle about these values.
pub fn eliminate(
    engine: &mut Engine,
    goal: &Goal,
    values: &[Typed],
    principle: &Lemma,
    evars: Evars,
) -> Result<Vec<Case>> {
    let mut clause = Clause::new(&principle.typed, principle.first);
    extend(engine, &mut clause, &goal.context, usize::MAX);
    let misfit = || problem!(CasesError::UnfitPrinciple { principle: &principle.typed.term });
    let predicate = clause.conclusion.head().clone();
    engine.metas.as_open(&predicate).ok_or_else(misfit)?;
    let subject = values.last().ok_or_else(misfit)?;
    let ind = engine.as_inductive(&subject.ty).map(|found| found.0);
    let is_argument = |head: &Term| matches!(head.kind(), Kind::Meta(id, _) if *id >= principle.first);

    let last = clause.premises.last().ok_or_else(misfit)?.clone();
    let last_ty = engine.metas.get(last.id).ty.clone();
    let takes_subject = values.len() == 1
        && !matches!(last_ty.kind(), Kind::Prod(..))
        && !(is_argument(last_ty.head()) && last_ty.head() == &predicate);
    let slots = if takes_subject { vec![last.term()] } else { clause.conclusion.args().to_vec() };
    for (slot, value) in slots.iter().rev().zip(values.iter().rev()) {
        let wanted = engine.type_of(slot);
        let ty = engine.hnf(&value.ty);
        if !engine.unify(&wanted, &ty) || !engine.unify(slot, &value.term) {
            return Err(misfit());
        }
    }
    let shape = |premise: &Premise| {
        (
            premise.id,
            binders_of(&engine.metas.get(premise.id).ty, ind, |head| {
                is_argument(head) && engine.metas.as_open(head).is_some()
            }),
        )
    };
    let shapes: Vec<_> = clause.premises.iter().map(shape).collect();
    let later = bind_arguments(engine, &clause, principle, goal, Targets::Undetermined)?;
    later.iter().try_for_each(|(premise, value)| bind_argument(engine, premise, value, goal))?;
    let actuals: Vec<Term> = clause.conclusion.args().iter().map(|arg| engine.instantiate(arg)).collect();
    if engine.metas.as_open(&predicate).is_some() {
        let (vars, _) = engine.reducer(Flags::ALL).telescope(&engine.instantiate(&engine.type_of(&predicate)));
        let motive = abstract_goal(engine, goal, &actuals, vars.get(..actuals.len()).ok_or_else(misfit)?)?;
        if !engine.unify(&predicate, &motive) {
            bail!(CasesError::PrincipleForProofsOnly { principle: &principle.typed.term });
        }
    } else if !engine.unify(&clause.conclusion, &goal.ty) {
        return Err(misfit());
    }
    let goals = premises_as_goals(engine, &clause, evars)?;
    engine.solve(goal, clause.proof());
    let ctors = ind.map_or(0, |ind| engine.env().ind(ind).ctors.len());
    let is_default = ind.is_some_and(|ind| {
        principle.typed.term.head_global().is_some_and(|global| engine.env().path(global).starts_with(ind.as_str()))
    });
    let params =
        engine.as_inductive(&subject.ty).map(|(ind, args)| (ind, args[..engine.env().ind(ind).params].to_vec()));
    let case = |(index, goal): (usize, Goal)| {
        let binders = shapes.iter().find(|shape| shape.0 == goal.id).map(|shape| shape.1.clone()).unwrap_or_default();
        let constructor = params
            .clone()
            .filter(|_| is_default && index < ctors)
            .map(|(ind, params)| Term::ctor(ind, index).app(params));
        Case { goal, binders, constructor }
    };
    Ok(goals.into_iter().enumerate().map(case).collect())
}

/// Applies a lemma to unknowns until it concludes in an inductive type.
pub fn open_to_inductive(engine: &mut Engine, lemma: &Lemma, goal: &Goal) -> Result<Clause> {
    let mut clause = open_until(engine, lemma, goal, |_, ty| ty.as_ind().is_some())?;
    clause.conclusion = engine.whnf(&clause.conclusion);
    if clause.conclusion.as_ind().is_none() {
        bail!(CasesError::NotInductive { term: &lemma.typed.term, ty: &lemma.typed.ty });
    }
    Ok(clause)
}

/// What takes a value apart.
#[derive(Clone, Copy, PartialEq)]
pub enum Principle {
    /// The induction principle of its type, as in `elim`.
    Induction,
    /// A `match`, as in `case`.
    Match,
}

/// `case` or `elim`: nothing is introduced or cleared. For `case`, the lemma's premises come first.
pub fn case_or_elim(
    engine: &mut Engine,
    goal: &Goal,
    lemma: &Lemma,
    principle: Principle,
    using: Option<&Lemma>,
    evars: Evars,
) -> Goals {
    let clause = match using {
        Some(_) if engine.as_inductive(&engine.reducer(Flags::ALL).telescope(&lemma.typed.ty).1).is_none() => {
            Clause::new(&lemma.typed, lemma.first)
        }
        _ => open_to_inductive(engine, lemma, goal)?,
    };
    let (ind, args) = engine.as_inductive(&clause.conclusion).unwrap_or((Name::ANONYMOUS, Vec::new()));
    // What the lemma leaves open is read off the goal.
    let indices = engine.env().inductive(ind).map_or(&[][..], |ind| &args[ind.params..]);
    for part in indices.iter().chain([&clause.proof()]) {
        complete_from_goal(engine, goal, part, clause.first, &Places::conclusion());
    }
    let premises = premises_as_goals(engine, &clause, evars)?;
    let value = Typed { term: engine.instantiate(&clause.proof()), ty: engine.instantiate(&clause.conclusion) };
    let args: Vec<Term> = args.iter().map(|arg| engine.instantiate(arg)).collect();
    let cases = match using {
        Some(principle) => eliminate(
            engine,
            goal,
            &[value],
            &Lemma { first: principle.first.max(clause.first), ..principle.clone() },
            evars,
        )?,
        None if principle == Principle::Induction => eliminate(
            engine,
            goal,
            std::slice::from_ref(&value),
            &default_principle(engine, goal, &value.term, ind)?,
            evars,
        )?,
        None => case_analysis(engine, goal, &value, ind, &args)?,
    };
    let cases = cases.into_iter().map(|case| case.goal).collect();
    Ok(if principle == Principle::Induction { [cases, premises] } else { [premises, cases] }.concat())
}

/// Splits on a hypothesis that nothing depends on, and clears it. Gives each case's number of fields.
pub fn case_on_hypothesis(
    engine: &mut Engine,
    goal: &Goal,
    var: &Var,
    intros: &mut Intros,
) -> Result<Vec<(Goal, usize)>> {
    let clause = open_to_inductive(engine, &plain_lemma(engine, var.term()), goal)?;
    intros.side_goals.extend(premises_as_goals(engine, &clause, intros.evars)?);
    let value = Typed { term: clause.proof(), ty: engine.instantiate(&clause.conclusion) };
    let (ind, args) = value.ty.as_ind().expect("the clause ends in an inductive type");
    let cases = case_analysis(engine, goal, &value, ind, args)?;
    Ok(cases.into_iter().map(|case| (try_clear(engine, &case.goal, var.name()), case.binders.len())).collect())
}
