//! `destruct` and `induction`: an elimination, with the context generalized before it and named after it.

use super::elimination::{
    Binder, Case, Principle, case_analysis, case_or_elim, default_principle, eliminate, open_to_inductive,
};
use crate::base::Name;
use crate::kernel::{Inductive, Kind, MetaId, Term, Var};
use crate::meta::Typed;
use crate::meta::naming::stem;
use crate::problem::{CasesError, Result, bail, problem};
use crate::proof::clause::{Clause, plain_lemma, premises_as_goals, with_type};
use crate::proof::frame::Value;
use crate::proof::hypotheses::{
    MoveLocation, clear, dependents, find_hypothesis, fresh_name, generalize_hypotheses, introduce, rebuild, try_clear,
};
use crate::proof::{Engine, Frame, Goal, Goals, Lemma};
use crate::syntax::ast::{
    Bindings, DestructItem, DestructKind, Evars, Expr, HypOrIndex, IntroKind, IntroPattern, Subject, TermArg,
    WithBindings,
};
use crate::tactic::logic::assertion::{Link, complete_from_goal, name_after_type, name_term};
use crate::tactic::logic::intro::{
    Intros, anonymous, branches, finish_intros, intro_pattern, named, quantified_hypothesis,
};
use crate::tactic::ltac::arguments::{Places, read_lemma, read_places};
use crate::tactic::rewrite::subst::subst;

/// How many nested cases a goal remembers.
const MOST_CASES: usize = 3;

/// The parts of a `destruct` or an `induction` that all its subjects share.
pub struct Analysis<'a> {
    pub kind: DestructKind,
    pub using: Option<&'a WithBindings>,
    pub evars: Evars,
    /// Whether a subject that is a variable stays in the context.
    pub keeps: bool,
    pub frame: &'a Frame,
}

/// The hypotheses that were reverted for an elimination, and what names its variables.
struct Plan {
    subject: Name,
    ind: Option<Name>,
    /// Where the constructors' fields go.
    location: MoveLocation,
    reverted: Vec<(Name, MoveLocation)>,
    cleared: Vec<Name>,
}

/// The goal, perhaps with more introduced, and what the tactic is about.
pub fn subject(engine: &mut Engine, subject: &Subject, frame: &Frame, goal: &Goal) -> Result<(Goal, Lemma)> {
    let as_term = |engine: &mut Engine, term| {
        Ok((goal.clone(), read_lemma(engine, &WithBindings { term, bindings: Default::default() }, frame, goal)?))
    };
    let target = match subject {
        Subject::Term(source) => return Ok((goal.clone(), read_lemma(engine, source, frame, goal)?)),
        Subject::Index(index) => HypOrIndex::Index(*index),
        Subject::Name(ident) => match frame.get(ident.name) {
            Some(value) if value.as_name().is_none() && !matches!(value, Value::Int(_)) => {
                return as_term(engine, TermArg::Raw(Expr::reference(*ident)));
            }
            _ => frame.hyp_or_index(&HypOrIndex::Name(*ident))?,
        },
    };
    match (engine.attempt(|engine| quantified_hypothesis(engine, goal, &target)), target) {
        (Ok((goal, var)), _) => Ok((goal, plain_lemma(engine, var.term()))),
        (Err(_), HypOrIndex::Name(ident)) if engine.world.names_term(ident.name) => {
            as_term(engine, TermArg::Raw(Expr::reference(ident)))
        }
        (Err(problem), _) => Err(problem),
    }
}

pub fn destruct_all(engine: &mut Engine, goal: &Goal, items: &[DestructItem], how: &Analysis) -> Goals {
    if items.len() > 1 && how.using.is_some() {
        let mut goal = goal.clone();
        let mut vars = Vec::new();
        for item in items {
            let lemma;
            (goal, lemma) = subject(engine, &item.subject, how.frame, &goal)?;
            vars.push(lemma.typed.term.as_var().cloned().ok_or_else(|| problem!(CasesError::PrincipleNeedsVariables))?);
        }
        let pattern = how.frame.expand_one(items.iter().find_map(|item| item.pattern.as_ref()))?;
        return analyse(engine, &goal, &vars, &[], pattern.as_ref(), None, how);
    }
    items.iter().try_fold(vec![goal.clone()], |goals, item| {
        engine.on_each(goals, |engine, goal| destruct_item(engine, goal, item, how))
    })
}

fn destruct_item(engine: &mut Engine, goal: &Goal, item: &DestructItem, how: &Analysis) -> Goals {
    let (goal, lemma) = subject(engine, &item.subject, how.frame, goal)?;
    let pattern = how.frame.expand_one(item.pattern.as_ref())?;
    let equation = how.frame.expand_one(item.equation.as_ref())?;
    let places = item.location.as_ref().map(|location| read_places(location, how.frame, &goal)).transpose()?;
    if how.kind == DestructKind::Case && pattern.is_none() && equation.is_none() {
        return case_or_elim(engine, &goal, &lemma, Principle::Match, None, how.evars);
    }
    // A variable in parentheses counts as a term, and so it stays.
    let keeps = matches!(&item.subject, Subject::Term(source) if matches!(source.bindings, Bindings::None));
    destruct_lemma(engine, &goal, &lemma, pattern.as_ref(), equation.as_ref(), places, &Analysis { keeps, ..*how })
}

/// Takes a term apart, with an equation if a name for one is given.
pub fn destruct_lemma(
    engine: &mut Engine,
    goal: &Goal,
    lemma: &Lemma,
    pattern: Option<&IntroPattern>,
    equation: Option<&IntroPattern>,
    places: Option<Places>,
    how: &Analysis,
) -> Goals {
    let hypothesis =
        lemma.typed.term.as_var().filter(|var| !how.keeps && !engine.env().variables().contains(var)).cloned();
    let clause = match how.using {
        Some(_) if engine.as_inductive(&lemma.typed.ty).is_none() => Clause::new(&lemma.typed, lemma.first),
        _ => open_to_inductive(engine, lemma, goal)?,
    };
    let is_whole =
        places.as_ref().is_none_or(|places| places.conclusion.as_ref().is_some_and(|selection| selection.is_all()));
    if let Some(var) = hypothesis.as_ref()
        && clause.premises.is_empty()
        && equation.is_none()
        && is_whole
    {
        let listed = places.filter(|places| !places.everywhere && !places.hypotheses.is_empty());
        let listed: Option<Vec<Name>> = listed.map(|places| places.hypotheses.iter().map(|place| place.0).collect());
        return analyse_variable(engine, goal, var, pattern, listed, how);
    }
    let places = places.unwrap_or_else(|| Places::everywhere(goal));
    let term = complete_from_goal(engine, goal, &clause.proof(), clause.first, &places);
    let mut premises = premises_as_goals(engine, &clause, how.evars)?;
    let ty = if clause.premises.is_empty() { &lemma.typed.ty } else { &clause.conclusion };
    let value = Typed { term: engine.instantiate(&term), ty: engine.instantiate(ty) };
    let avoid = Intros::new(&pattern.into_iter().chain(equation).cloned().collect::<Vec<_>>(), how.frame).avoid;
    let name = name_after_type(
        engine,
        goal,
        &value.ty,
        &equation
            .into_iter()
            .flat_map(|pattern| Intros::new(std::slice::from_ref(pattern), how.frame).avoid)
            .collect::<Vec<_>>(),
    );
    let link = match equation.map(|pattern| &pattern.kind) {
        None => Link::Forgotten,
        Some(IntroKind::Name(name)) => Link::Equation { name: *name, variable_first: false },
        Some(IntroKind::Fresh(name)) => {
            Link::Equation { name: fresh_name(engine, goal, *name, &avoid), variable_first: false }
        }
        Some(IntroKind::Anonymous | IntroKind::Wildcard) => Link::Equation {
            name: fresh_name(engine, goal, Name::new(&format!("Heq{name}")), &avoid),
            variable_first: false,
        },
        Some(_) => bail!(CasesError::UnnamedEquation),
    };
    let (mut next, var) = name_term(engine, goal, &value, name, link, &places)?;
    if let Some(hypothesis) = hypothesis
        && equation.is_none()
        && is_whole
        && lemma.bindings.is_empty()
        && how.evars == Evars::Forbidden
    {
        next = try_clear(engine, &next, hypothesis.name());
        for premise in &mut premises {
            *premise = try_clear(engine, premise, hypothesis.name());
        }
    }
    let cases = analyse_variable(engine, &next, &var, pattern, None, how)?;
    Ok(if how.kind == DestructKind::Induction { [cases, premises] } else { [premises, cases] }.concat())
}

/// Makes variables of the indices where that is possible, and then eliminates.
fn analyse_variable(
    engine: &mut Engine,
    goal: &Goal,
    var: &Var,
    pattern: Option<&IntroPattern>,
    listed: Option<Vec<Name>>,
    how: &Analysis,
) -> Goals {
    let mut goal = goal.clone();
    let mut indices = Vec::new();
    let unfolded = engine.instantiate(&engine.hnf(var.ty()));
    // For induction, a parameter that varies in the recursion is an index.
    let fixed = |ind: &Inductive| {
        if how.kind == DestructKind::Induction { ind.uniform_params } else { ind.params }
    };
    let params = unfolded.as_ind().map_or(usize::MAX, |found| fixed(engine.env().ind(found.0)));
    if let args = unfolded.args()
        && params < args.len()
    {
        let exposed = Var::with_value(var.name(), unfolded.clone(), var.value().cloned());
        goal = rebuild(engine, &goal, |_, other| Ok((other == var && *var.ty() != unfolded).then(|| exposed.clone())))?;
        for position in (params..args.len()).rev() {
            let ty = engine.instantiate(find_hypothesis(&goal, var.name())?.ty());
            let args = ty.args();
            let index = &ty.args()[position];
            let holds = |other: &Term| other.search(|part, _| (part == index).then_some(true));
            if args[..params].iter().chain(&args[position + 1..]).any(holds) {
                continue;
            }
            match index.as_var() {
                Some(index) if !engine.env().variables().contains(index) => indices.push(index.name()),
                _ => {
                    let value = with_type(engine, index.clone());
                    let name = name_after_type(engine, &goal, &value.ty, &[]);
                    let places = Places::everywhere(&goal);
                    // After `pattern`, the occurrences that were not chosen keep their value.
                    let link =
                        if matches!(goal.ty.head().kind(), Kind::Lam(..)) { Link::Value } else { Link::Forgotten };
                    let named = engine.attempt(|engine| name_term(engine, &goal, &value, name, link, &places));
                    goal = match named {
                        Ok((next, _)) => next,
                        Err(_) => name_term(engine, &goal, &value, name, Link::Value, &places)?.0,
                    };
                    indices.push(name);
                }
            }
        }
    }
    let indices = indices.iter().map(|name| find_hypothesis(&goal, *name)).collect::<Result<Vec<_>>>()?;
    analyse(engine, &goal, &[find_hypothesis(&goal, var.name())?], &indices, pattern, listed, how)
}

fn analyse(
    engine: &mut Engine,
    goal: &Goal,
    subjects: &[Var],
    indices: &[Var],
    pattern: Option<&IntroPattern>,
    listed: Option<Vec<Name>>,
    how: &Analysis,
) -> Goals {
    let roots = [indices, subjects].concat();
    let users = match &listed {
        None => dependents(engine, &goal.context, &roots),
        Some(names) => {
            goal.context.iter().filter(|var| names.contains(&var.name()) && !roots.contains(var)).cloned().collect()
        }
    };
    let values: Vec<Typed> = subjects.iter().map(|var| with_type(engine, var.term())).collect();
    let found = engine.as_inductive(&values[0].ty);
    let plan = plan(&goal.context, &subjects[0], &roots, &users, found.as_ref().map(|found| found.0));
    let principle = how.using.map(|source| read_lemma(engine, source, how.frame, goal)).transpose()?;
    // A user that a parameter needs stays, besides being generalized.
    let general = generalize_hypotheses(engine, goal, &users);
    let general = engine.attempt(|engine| clear(engine, &general, &users)).unwrap_or(general);
    let cases = match (principle, found) {
        (Some(principle), _) => eliminate(engine, &general, &values, &principle, how.evars)?,
        (None, Some((ind, _))) if how.kind == DestructKind::Induction => eliminate(
            engine,
            &general,
            &values,
            &default_principle(engine, &general, &values[0].term, ind)?,
            how.evars,
        )?,
        (None, found) => {
            let ty = engine.instantiate(&engine.whnf(&values[0].ty));
            let (ind, args) = found
                .or_else(|| ty.as_ind().map(|(ind, args)| (ind, args.to_vec())))
                .ok_or_else(|| problem!(CasesError::NoCases { subject: &values[0].term }))?;
            let args: Vec<Term> = args.iter().map(|arg| engine.instantiate(arg)).collect();
            case_analysis(engine, &general, &values[0], ind, &args)?
        }
    };
    let mut goals = Vec::new();
    for (patterns, case) in branches(pattern, cases.len())?.into_iter().zip(cases) {
        let mut intros = Intros::new(&patterns, how.frame);
        intros.evars = how.evars;
        intros.avoid.extend(plan.reverted.iter().map(|entry| entry.0));
        goals.extend(name_case(engine, case, goal.id, &patterns, &plan, intros)?);
    }
    Ok(goals)
}

fn name_case(
    engine: &mut Engine,
    case: Case,
    outer: MetaId,
    mut patterns: &[IntroPattern],
    plan: &Plan,
    mut intros: Intros,
) -> Goals {
    let mut case = case;
    for name in &plan.cleared {
        if let Some(var) = case.goal.context.find(*name).filter(|var| var.value().is_some()).cloned() {
            case.goal = engine.optional(|engine| subst(engine, &case.goal, &var))?.unwrap_or(case.goal);
        }
    }
    let cleared: Vec<Var> = plan.cleared.iter().filter_map(|name| case.goal.context.find(*name).cloned()).collect();
    let goal = engine.attempt(|engine| clear(engine, &case.goal, &cleared)).unwrap_or_else(|_| {
        plan.cleared.iter().rev().fold(case.goal.clone(), |goal, name| try_clear(engine, &goal, *name))
    });
    let (field_name, hypothesis_name) = invented_names(plan, &case.binders, &mut intros.avoid);
    // Each goal with the place of its fields, the name of its first hypothesis, and its fields so far.
    let mut states = vec![(goal, plan.location, None, Vec::new())];
    let mut companion = None;
    for (position, binder) in case.binders.iter().enumerate() {
        let was_last = patterns.len() == 1;
        let given = patterns.split_first().map(|(first, rest)| {
            patterns = if matches!(first.kind, IntroKind::All | IntroKind::Dependent) && rest.is_empty() {
                patterns
            } else {
                rest
            };
            first
        });
        let mut next_states = Vec::new();
        for (goal, location, top, fields) in states {
            let invented = |name| named(fresh_name(engine, &goal, name, &intros.avoid));
            let pattern = match (
                given.filter(|given| {
                    !matches!(given.kind, IntroKind::Anonymous | IntroKind::All | IntroKind::Dependent)
                }),
                binder,
            ) {
                (Some(given), _) => given.clone(),
                (None, Binder::Recursive) => invented(field_name),
                (None, Binder::Hypothesis) => invented(companion.unwrap_or(hypothesis_name)),
                (None, Binder::Other) => anonymous(),
            };
            intros.location = if *binder == Binder::Hypothesis { MoveLocation::Bottom } else { location };
            let newest = goal.context.iter().map(Var::id).max().unwrap_or(0);
            for goal in
                intro_pattern(engine, &goal, &pattern, &mut intros).map_err(|problem| problem.at(pattern.span))?
            {
                let added = goal.context.iter().find(|var| var.id() > newest).map(Var::name);
                next_states.push(match binder {
                    Binder::Hypothesis => (
                        goal,
                        if location == MoveLocation::Bottom {
                            added.map_or(location, MoveLocation::Above)
                        } else {
                            location
                        },
                        top.or(added),
                        fields.clone(),
                    ),
                    _ => (goal, intros.location, top, [&fields[..], &[added]].concat()),
                });
            }
        }
        let precedes_hypothesis =
            *binder == Binder::Recursive && case.binders.get(position + 1) == Some(&Binder::Hypothesis);
        companion = match given.map(|given| &given.kind) {
            Some(IntroKind::Name(name)) if was_last && precedes_hypothesis => Some(Name::new(&format!("IH{name}"))),
            _ => None,
        };
        states = next_states;
    }
    let mut goals = Vec::new();
    for (goal, _, top, fields) in states {
        let location = |(name, location): &(Name, MoveLocation)| {
            let location = if *location == MoveLocation::Bottom {
                top.map_or(MoveLocation::Bottom, MoveLocation::Above)
            } else {
                *location
            };
            (if goal.context.find(*name).is_some() { fresh_name(engine, &goal, *name, &[]) } else { *name }, location)
        };
        let goal = introduce(engine, &goal, &plan.reverted.iter().map(location).collect::<Vec<_>>());
        label(engine, &goal, outer, case.constructor.as_ref(), &fields);
        goals.push(goal);
    }
    finish_intros(engine, goals, intros)
}

/// Records which case of the goal `outer` a goal is: data with its fields, a rule by its name alone.
pub fn label(engine: &mut Engine, goal: &Goal, outer: MetaId, constructor: Option<&Term>, fields: &[Option<Name>]) {
    let Some((constructor, (ind, index, _))) = constructor.and_then(|term| Some((term, term.as_ctor()?))) else {
        return;
    };
    let ind = engine.env().ind(ind);
    let fields: Option<Vec<Term>> = fields.iter().map(|name| goal.context.find((*name)?).map(Var::term)).collect();
    let fields = fields.filter(|fields| !ind.sort.is_prop() && fields.len() == ind.ctors[index].fields);
    let case = fields.map_or_else(|| constructor.head().clone(), |fields| constructor.app(fields));
    let outer = engine.metas.get(outer).cases.as_deref().unwrap_or_default();
    // With a single constructor there is nothing to tell apart.
    let own = (ind.ctors.len() > 1).then_some(case);
    let cases = outer[outer.len().saturating_sub(MOST_CASES - 1)..].iter().cloned().chain(own).collect();
    engine.metas.update(goal.id, |meta| meta.cases = Some(cases));
}

/// Every reverted hypothesis goes back to its place, and the fields take that of the subject.
fn plan(context: &[Var], subject: &Var, roots: &[Var], users: &[Var], ind: Option<Name>) -> Plan {
    let at = context.iter().position(|var| var == subject).unwrap_or(context.len());
    let above_next = |from: usize| {
        context[from..]
            .iter()
            .find(|var| !roots.contains(var) && !users.contains(var))
            .map_or(MoveLocation::Bottom, |var| MoveLocation::Above(var.name()))
    };
    let mut reverted = Vec::new();
    for (position, var) in context.iter().enumerate().filter(|(_, var)| users.contains(var)) {
        let previous = || context[..position].iter().rfind(|var| !roots.contains(var));
        reverted.push((
            var.name(),
            if position < at {
                previous().map_or(MoveLocation::Top, |var| MoveLocation::Below(var.name()))
            } else {
                above_next(position)
            },
        ));
    }
    let cleared = context.iter().filter(|var| roots.contains(var)).map(Var::name).collect();
    Plan { subject: subject.name(), ind, location: above_next(at), reverted, cleared }
}

/// The names for recursive fields and for their hypotheses. Several of them are numbered from 1.
fn invented_names(plan: &Plan, binders: &[Binder], avoid: &mut Vec<Name>) -> (Name, Name) {
    let several = binders.iter().filter(|binder| **binder == Binder::Recursive).count() > 1;
    let base = |name: String| {
        Name::new(&if several && name.ends_with(|c: char| c.is_ascii_digit()) { name + "_" } else { name })
    };
    let is_proof = stem(plan.subject) == "H";
    let field = base(plan.subject.to_string());
    let hypothesis = base(format!(
        "IH{}",
        if is_proof { plan.ind.map_or("", |ind| ind.base().as_str()) } else { plan.subject.as_str() }
    ));
    if several {
        for name in [Some(hypothesis), (!is_proof).then_some(field)].into_iter().flatten() {
            avoid.extend([name, Name::new(&format!("{name}0"))]);
        }
    }
    (field, hypothesis)
}
