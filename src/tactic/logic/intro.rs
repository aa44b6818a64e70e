//! `intro`, `intros` and introduction patterns.

use super::apply::apply_forward;
use crate::base::Name;
use crate::base::limits::deep;
use crate::elab::logic::Equation;
use crate::kernel::{Flags, Kind, Term, Var};
use crate::meta::naming::name_or_initial;
use crate::name;
use crate::problem::{CasesError, Result, TacticError, bail};
use crate::proof::clause::{plain_lemma, with_type};
use crate::proof::frame::Value;
use crate::proof::hypotheses::{
    MoveLocation, add_hypothesis, clear, find_hypothesis, fresh_name, introduce, require_unused, try_clear,
};
use crate::proof::{Engine, Frame, Goal, Goals};
use crate::syntax::ast::{Direction, Effort, Evars, HypOrIndex, IntroKind, IntroPattern, WithBindings};
use crate::tactic::cases::elimination::case_on_hypothesis;
use crate::tactic::cases::injection::{Order, discriminate_by, inject};
use crate::tactic::ltac::arguments::read_lemma;
use crate::tactic::rewrite::rewrite;
use crate::tactic::rewrite::subst::substitute_variable;

/// How a list of patterns is run.
#[derive(Clone)]
pub struct Intros {
    pub frame: Frame,
    /// The names that the patterns will use, which invented names keep clear of.
    pub avoid: Vec<Name>,
    pub location: MoveLocation,
    pub evars: Evars,
    /// The premises of the lemmas applied by `%`.
    pub side_goals: Vec<Goal>,
}

/// Marks the hypotheses that go once all patterns have run. Nobody can write such a name.
const TEMPORARY: &str = "·";

impl Intros {
    pub fn new(patterns: &[IntroPattern], frame: &Frame) -> Intros {
        fn collect(pattern: &IntroPattern, frame: &Frame, names: &mut Vec<Name>) {
            match &pattern.kind {
                IntroKind::Name(name) => match frame.get(*name) {
                    Some(Value::Intro(inner, frame)) => collect(inner, frame, names),
                    _ => names.extend(frame.ident(*name).ok()),
                },
                IntroKind::Or(branches) => branches.iter().flatten().for_each(|inner| collect(inner, frame, names)),
                IntroKind::And(parts) | IntroKind::Injection(parts) => {
                    parts.iter().for_each(|inner| collect(inner, frame, names));
                }
                IntroKind::Apply(inner, _) => collect(inner, frame, names),
                _ => {}
            }
        }
        let mut avoid = Vec::new();
        for pattern in patterns {
            collect(pattern, frame, &mut avoid);
        }
        Intros {
            frame: frame.clone(),
            avoid,
            location: MoveLocation::Bottom,
            evars: Evars::Forbidden,
            side_goals: Vec::new(),
        }
    }
}

/// The pattern that gives a name.
pub fn named(name: Name) -> IntroPattern {
    IntroPattern { kind: IntroKind::Name(name), span: Default::default() }
}

/// The pattern `?`.
pub fn anonymous() -> IntroPattern {
    IntroPattern { kind: IntroKind::Anonymous, span: Default::default() }
}

/// The patterns for each of `count` constructors.
pub fn branches(pattern: Option<&IntroPattern>, count: usize) -> Result<Vec<Vec<IntroPattern>>> {
    let Some(pattern) = pattern else { return Ok(vec![Vec::new(); count]) };
    let given = match &pattern.kind {
        IntroKind::Or(branches) if branches.len() == 1 && branches[0].is_empty() => vec![Vec::new(); count],
        IntroKind::Or(branches) => branches.clone(),
        IntroKind::And(parts) => vec![parts.clone()],
        IntroKind::Anonymous => vec![Vec::new(); count],
        _ => {
            return Err(crate::problem::problem!(CasesError::DisjunctivePatternExpected).at(pattern.span));
        }
    };
    if given.len() != count {
        let problem =
            crate::problem::problem!(CasesError::WrongNumberOfAlternatives { parts: given.len(), constructors: count });
        return Err(problem.at(pattern.span));
    }
    Ok(given)
}

/// The goal with a binder in front, if computing uncovers one.
fn with_binder(engine: &mut Engine, goal: &Goal) -> Result<Goal> {
    if matches!(goal.ty.kind(), Kind::Prod(..) | Kind::Let(..)) {
        return Ok(goal.clone());
    }
    let mut ty = engine.beta_iota(&engine.hnf(&goal.ty));
    if let Some(id) = engine.metas.as_open(&ty) {
        let meta = engine.metas.get(id).clone();
        let var = [Var::new(name!("x"), engine.new_unknown_type(&meta.context))];
        let codomain = engine.new_unknown(&meta.context.with(&var), meta.name, meta.ty.clone());
        let product = engine.metas.prods(&var, &codomain);
        engine.metas.solve(id, product);
        ty = engine.instantiate(&ty);
    }
    if !matches!(ty.kind(), Kind::Prod(..)) {
        bail!(TacticError::NothingToIntroduce { goal: &goal.ty });
    }
    Ok(Goal { ty, ..goal.clone() })
}

/// The name that Coq gives the goal's first binder.
fn default_name(engine: &Engine, goal: &Goal, avoid: &[Name]) -> Name {
    let wanted = match goal.ty.kind() {
        Kind::Prod(name, ty, _) if name.is_anonymous() => hypothesis_name(engine, ty),
        Kind::Prod(name, ..) => *name,
        Kind::Let(name, _, value, _) => name_or_initial(engine.env(), *name, value),
        _ => name!("H"),
    };
    fresh_name(engine, goal, wanted, avoid)
}

/// `H` for a proof or small data, `X` for anything larger.
pub fn hypothesis_name(engine: &Engine, ty: &Term) -> Name {
    if engine.sort_of(ty).is_none_or(|sort| sort.is_prop() || sort.is_set()) { name!("H") } else { name!("X") }
}

/// Introduces one variable, under the given name or an invented one.
pub fn intro(
    engine: &mut Engine,
    goal: &Goal,
    name: Option<Name>,
    avoid: &[Name],
    location: MoveLocation,
) -> Result<(Goal, Var)> {
    let goal = with_binder(engine, goal)?;
    let name = match name {
        Some(name) => require_unused(engine, &goal, name).map(|()| name)?,
        None => default_name(engine, &goal, avoid),
    };
    let next = introduce(engine, &goal, &[(name, location)]);
    let var = find_hypothesis(&next, name)?;
    Ok((next, var))
}

/// Introduces the first binder under an invented name, if the goal has one as it stands.
pub fn intro_if_product(engine: &mut Engine, goal: &Goal) -> Option<(Goal, Var)> {
    matches!(goal.ty.kind(), Kind::Prod(..) | Kind::Let(..))
        .then(|| intro(engine, goal, None, &[], MoveLocation::Bottom).ok())?
}

/// Plain `intros`.
pub fn intro_all(engine: &mut Engine, goal: &Goal) -> Goal {
    let mut goal = goal.clone();
    while let Some((next, _)) = intro_if_product(engine, &goal) {
        goal = next;
    }
    goal
}

/// Introduces up to the named variable, or up to the premise of that number.
pub fn intros_until(engine: &mut Engine, goal: &Goal, target: &HypOrIndex) -> Result<(Goal, Var)> {
    let mut current = goal.clone();
    let mut premises = 0;
    while let Ok(exposed) = with_binder(engine, &current) {
        let is_premise = matches!(exposed.ty.kind(), Kind::Prod(_, _, body) if !body.has_rel(0));
        let written = match (exposed.ty.kind(), target) {
            (Kind::Prod(name, ..), HypOrIndex::Name(ident)) => *name == ident.name,
            _ => false,
        };
        let (next, var) = intro(engine, &exposed, None, &[], MoveLocation::Bottom)?;
        premises += usize::from(is_premise);
        match target {
            HypOrIndex::Name(ident) if !is_premise && (written || var.name() == ident.name) => {
                return Ok((next, var));
            }
            HypOrIndex::Index(index) if is_premise && premises == *index => return Ok((next, var)),
            _ => current = next,
        }
    }
    match target {
        HypOrIndex::Name(ident) => {
            find_hypothesis(goal, ident.name).and_then(|var| bail!(TacticError::AlreadyIntroduced { name: &var }))
        }
        HypOrIndex::Index(index) => bail!(TacticError::NoSuchGoalPremise { number: *index, premises }),
    }
}

/// The named hypothesis, introduced first if the goal still quantifies over it.
pub fn quantified_hypothesis(engine: &mut Engine, goal: &Goal, target: &HypOrIndex) -> Result<(Goal, Var)> {
    match target {
        HypOrIndex::Name(ident) if let Some(var) = goal.context.find(ident.name) => Ok((goal.clone(), var.clone())),
        HypOrIndex::Name(ident) => intros_until(engine, goal, target).map_err(|problem| problem.at(ident.span)),
        HypOrIndex::Index(_) => intros_until(engine, goal, target),
    }
}

/// `intros patterns`.
pub fn intros_as(engine: &mut Engine, goal: &Goal, patterns: &[IntroPattern], mut intros: Intros) -> Goals {
    let goals = intro_patterns(engine, goal, patterns, None, &mut intros)?;
    finish_intros(engine, goals, intros)
}

/// Clears what `_` introduced, and adds the side goals.
pub fn finish_intros(engine: &mut Engine, goals: Vec<Goal>, intros: Intros) -> Goals {
    let mut goals = engine.on_each(goals, |engine, goal| {
        let gone: Vec<Var> = goal.context.iter().filter(|var| var.name().starts_with(TEMPORARY)).cloned().collect();
        let cleared = clear(engine, goal, &gone);
        Ok(vec![cleared.map_err(|_| crate::problem::problem!(TacticError::WildcardStillNeeded))?])
    })?;
    goals.extend(intros.side_goals);
    Ok(goals)
}

pub fn temporary_name(engine: &Engine, goal: &Goal) -> Name {
    fresh_name(engine, goal, Name::new(TEMPORARY), &[])
}

/// Runs the patterns. With a `count`, exactly that many binders are introduced.
pub fn intro_patterns(
    engine: &mut Engine,
    goal: &Goal,
    mut patterns: &[IntroPattern],
    mut count: Option<usize>,
    intros: &mut Intros,
) -> Goals {
    let mut goal = goal.clone();
    let filler = [anonymous()];
    loop {
        let (pattern, rest) = match (patterns.split_first(), count) {
            (None, None | Some(0)) => return Ok(vec![goal]),
            (None, Some(_)) => (&filler[0], patterns),
            (Some((extra, _)), Some(0)) if !matches!(extra.kind, IntroKind::All | IntroKind::Dependent) => {
                return Err(crate::problem::problem!(TacticError::PatternTooLong).at(extra.span));
            }
            (Some(next), _) => next,
        };
        let more = match (&pattern.kind, goal.ty.kind()) {
            _ if count == Some(0) => false,
            (IntroKind::All, Kind::Prod(..) | Kind::Let(..)) => true,
            (IntroKind::Dependent, Kind::Prod(_, _, body) | Kind::Let(_, _, _, body)) => body.has_rel(0),
            _ => false,
        };
        if matches!(pattern.kind, IntroKind::All | IntroKind::Dependent) && !more {
            patterns = rest;
            continue;
        }
        patterns = if more { patterns } else { rest };
        count = count.map(|count| count - 1);
        let mut goals = intro_pattern(engine, &goal, pattern, intros).map_err(|problem| problem.at(pattern.span))?;
        if goals.len() != 1 {
            return engine
                .on_each(goals, |engine, goal| deep(|| intro_patterns(engine, goal, patterns, count, intros)));
        }
        goal = goals.remove(0);
    }
}

pub fn intro_pattern(engine: &mut Engine, goal: &Goal, pattern: &IntroPattern, intros: &mut Intros) -> Goals {
    let name = match &pattern.kind {
        IntroKind::Name(name) => Some(*name),
        IntroKind::Fresh(name) => Some(fresh_name(engine, goal, *name, &intros.avoid)),
        IntroKind::Anonymous | IntroKind::All | IntroKind::Dependent => None,
        _ => Some(temporary_name(engine, goal)),
    };
    let (goal, var) = intro(engine, goal, name, &intros.avoid, intros.location)?;
    act_on(engine, &goal, &var, pattern, intros)
}

/// Does to a hypothesis that was just introduced what the pattern says, besides naming it.
fn act_on(engine: &mut Engine, goal: &Goal, var: &Var, pattern: &IntroPattern, intros: &mut Intros) -> Goals {
    match &pattern.kind {
        IntroKind::Or(_) | IntroKind::And(_) => {
            let cases = case_on_hypothesis(engine, goal, var, intros)?;
            let mut all = Vec::new();
            let lists = branches(Some(pattern), cases.len())?;
            for ((case, fields), patterns) in cases.into_iter().zip(lists) {
                all.extend(intro_patterns(engine, &case, &patterns, Some(fields), intros)?);
            }
            Ok(all)
        }
        IntroKind::Injection(patterns) => {
            let proof = with_type(engine, var.term());
            if let Some(solved) = engine.optional(|engine| discriminate_by(engine, goal, &proof))? {
                return Ok(solved);
            }
            let (next, count) = inject(engine, goal, &proof, Order::FirstFirst)?;
            let next = try_clear(engine, &next, var.name());
            intro_patterns(engine, &next, patterns, Some(count), intros)
        }
        IntroKind::Rewrite(direction) => Ok(vec![rewrite_and_clear(engine, goal, var, *direction, intros)?]),
        IntroKind::Apply(inner, lemma) => {
            let source = WithBindings { term: lemma.clone(), bindings: Default::default() };
            let lemma = read_lemma(engine, &source, &intros.frame.clone(), goal)?;
            let (result, premises) = apply_forward(engine, goal, &lemma, var, intros.evars, Effort::Full)?;
            intros.side_goals.extend(premises);
            let next =
                engine.reduce_to(goal, Term::arrow(result.ty, goal.ty.clone()), |proof| proof.app([result.term]));
            let next = try_clear(engine, &next, var.name());
            intro_pattern(engine, &next, inner, intros)
        }
        _ => Ok(vec![goal.clone()]),
    }
}

/// The patterns `->` and `<-`: a variable is substituted everywhere, anything else rewritten in the conclusion.
fn rewrite_and_clear(
    engine: &mut Engine,
    goal: &Goal,
    var: &Var,
    direction: Direction,
    intros: &mut Intros,
) -> Result<Goal> {
    let statement = engine.instantiate(&engine.reducer(Flags::ALL).whnf(var.ty()));
    if let Some(equation) = Equation::of(&statement) {
        let (from, to) = if direction == Direction::Forward {
            (&equation.left, &equation.right)
        } else {
            (&equation.right, &equation.left)
        };
        if let Some(target) = from.as_var().filter(|target| !to.has_var(target) && target.value().is_none()) {
            if intros.location == MoveLocation::Above(target.name()) {
                intros.location = MoveLocation::of(&goal.context, target);
            }
            return substitute_variable(engine, goal, var, &equation, direction);
        }
    }
    let mut goals =
        rewrite(engine, goal, &plain_lemma(engine, var.term()), direction, None, &Default::default(), intros.evars)?;
    intros.side_goals.extend(goals.drain(1..));
    Ok(try_clear(engine, &goals[0], var.name()))
}

/// Adds a proved statement to the context, as a pattern says or under an invented name.
pub fn assume(
    engine: &mut Engine,
    goal: &Goal,
    ty: Term,
    proof: Term,
    pattern: Option<&IntroPattern>,
    mut intros: Intros,
) -> Goals {
    let name = match pattern.map(|pattern| &pattern.kind) {
        Some(IntroKind::Name(name)) => require_unused(engine, goal, *name).map(|()| *name)?,
        Some(IntroKind::Fresh(name)) => fresh_name(engine, goal, *name, &[]),
        None | Some(IntroKind::Anonymous) => fresh_name(engine, goal, hypothesis_name(engine, &ty), &[]),
        Some(IntroKind::Apply(..)) | Some(_) => temporary_name(engine, goal),
    };
    let next = add_hypothesis(engine, goal, name, ty, proof, intros.location);
    let Some(pattern) = pattern else { return Ok(vec![next]) };
    let goals = act_on(engine, &next, &find_hypothesis(&next, name)?, pattern, &mut intros)?;
    finish_intros(engine, goals, intros)
}
