//! Proof search with hints: `trivial`, `auto`, `eauto` and type class resolution.

use crate::base::Name;
use crate::base::limits::{deep, poll};
use crate::elab::{Selection, Transparency, Unification};
use crate::kernel::{Kind, MetaId, Relation, Term, Var};
use crate::meta::Typed;
use crate::name;
use crate::problem::{AutoError, Piece, Problem, Result, TacticError, bail, problem};
use crate::proof::clause::{Clause, count_products, extend, plain_lemma, remaining_premises, with_type};
use crate::proof::hints::{Action, Database, Hint};
use crate::proof::hypotheses::find_hypothesis;
use crate::proof::{Engine, Frame, Goal, Goals, Lemma};
use crate::syntax::ast::{AutoKind, Databases, Evars, Tactic};
use crate::tactic::logic::convert::convert;
use crate::tactic::logic::exact::{assign, assumption, clashes};
use crate::tactic::logic::intro::intro_if_product;
use crate::tactic::ltac::arguments::Places;
use crate::tactic::ltac::interpret::run_on;
use crate::tactic::ltac::match_goal::with_matcher;
use crate::tactic::rewrite::rewrite;
use std::rc::Rc;

/// How deep `auto` and `eauto` go unless told otherwise.
pub const DEFAULT_DEPTH: usize = 5;
/// Instances deeper than this are taken to be a loop.
const INSTANCE_DEPTH: usize = 24;

/// One run of a search.
pub struct HintSearch {
    kind: AutoKind,
    databases: Vec<Rc<Database>>,
    /// The steps of the proof so far, if they are to be shown.
    pub trace: Option<Vec<Piece>>,
}

/// A goal, the hints that its hypotheses give, the depth that it has left, and the goals after it.
struct Pending {
    id: MetaId,
    local: Rc<Database>,
    depth: usize,
    rest: Option<Rc<Pending>>,
}

impl HintSearch {
    fn note(&mut self, step: impl FnOnce() -> Piece) -> usize {
        self.trace.as_mut().map_or(0, |trace| {
            trace.push(step());
            trace.len() - 1
        })
    }

    fn forget(&mut self, length: usize) {
        if let Some(trace) = &mut self.trace {
            trace.truncate(length);
        }
    }
}

pub fn select_databases(
    engine: &Engine,
    databases: &Databases,
    default: Name,
    frame: &Frame,
) -> Result<Vec<Rc<Database>>> {
    let hints = &engine.tactic_env().hints;
    let mut names = match databases {
        Databases::All => hints.names().into_iter().filter(|name| *name != name!("typeclass_instances")).collect(),
        Databases::Named(names) => names.iter().map(|name| frame.ident(*name)).collect::<Result<Vec<_>>>()?,
    };
    let wanted = !names.contains(&name!("nocore")) && hints.get(default).is_some();
    names.retain(|name| *name != name!("nocore") && *name != default);
    names.splice(..0, wanted.then_some(default));
    names
        .iter()
        .map(|name| hints.get(*name).cloned().ok_or_else(|| problem!(TacticError::UnknownHintDatabase { name: *name })))
        .collect()
}

pub fn new_search(engine: &Engine, kind: AutoKind, databases: &Databases, frame: &Frame) -> Result<HintSearch> {
    let default = if kind == AutoKind::Typeclasses { name!("typeclass_instances") } else { name!("core") };
    Ok(HintSearch { kind, databases: select_databases(engine, databases, default, frame)?, trace: None })
}

fn with_hypotheses(engine: &Engine, mut local: Rc<Database>, vars: &[Var], search: &HintSearch) -> Rc<Database> {
    for var in vars.iter().filter(|var| search.kind != AutoKind::Typeclasses || engine.is_class(var.ty())) {
        let fact = Typed { term: var.term(), ty: var.ty().clone() };
        let hints = Hint::resolve_all(engine, &fact, None);
        if !hints.is_empty() {
            Rc::make_mut(&mut local).add_hypothesis(hints);
        }
    }
    local
}

/// Tries to solve the goal, also with the `using` lemmas. Changes nothing if it fails.
pub fn solve_by_hints(
    engine: &mut Engine,
    goal: &Goal,
    search: &mut HintSearch,
    depth: Option<usize>,
    using: &[Typed],
) -> Result<bool> {
    let mut local = with_hypotheses(engine, Rc::default(), &goal.context, search);
    for lemma in using {
        let lemmas = match lemma.term.as_ind() {
            Some((ind, [])) => {
                (0..engine.env().ind(ind).ctors.len()).map(|index| with_type(engine, Term::ctor(ind, index))).collect()
            }
            _ => vec![lemma.clone()],
        };
        lemmas
            .iter()
            .flat_map(|lemma| Hint::resolve_all(engine, lemma, None))
            .for_each(|hint| Rc::make_mut(&mut local).add(Rc::new(hint)));
    }
    let default = if search.kind == AutoKind::Typeclasses { INSTANCE_DEPTH } else { DEFAULT_DEPTH };
    let saved = engine.metas.clone();
    let depth = depth.unwrap_or(default);
    let solved = match search.kind {
        AutoKind::Trivial => auto(engine, goal, &local, None, search)?,
        AutoKind::Auto => auto(engine, goal, &local, Some(depth), search)?,
        _ => explore(engine, Some(Rc::new(Pending { id: goal.id, local, depth, rest: None })), depth, search)?,
    };
    if !solved {
        engine.metas = saved;
    }
    Ok(solved)
}

/// `solve [trivial]`.
pub fn close_trivially(engine: &mut Engine, goal: &Goal) -> Goals {
    let mut search = new_search(engine, AutoKind::Trivial, &Databases::Named(Vec::new()), &engine.top())?;
    if solve_by_hints(engine, goal, &mut search, None, &[])? {
        Ok(Vec::new())
    } else {
        bail!(AutoError::NotTrivial { goal: &goal.ty })
    }
}

/// Solves each premise on its own. Without a depth, only hints that cost nothing are used.
fn auto(
    engine: &mut Engine,
    goal: &Goal,
    local: &Rc<Database>,
    depth: Option<usize>,
    search: &mut HintSearch,
) -> Result<bool> {
    if depth == Some(0) {
        return Ok(false);
    } else if assumption(engine, goal, Evars::Forbidden).is_ok() {
        search.note(|| "assumption.".into());
        return Ok(true);
    }
    let saved = engine.metas.clone();
    if let Some((next, var)) = intro_if_product(engine, goal) {
        let mark = search.note(|| "intro.".into());
        if deep(|| auto(engine, &next, &with_hypotheses(engine, local.clone(), &[var], search), depth, search))? {
            return Ok(true);
        }
        search.forget(mark);
        engine.metas = saved.clone();
    }
    for (hint, how) in candidate_hints(goal, local, search) {
        if depth.is_none() && hint.cost > 0 {
            continue;
        }
        let mark = search.note(|| describe(&hint, Evars::Forbidden));
        if let Some(goals) = engine.optional(|engine| use_hint(engine, goal, &hint, &how, local, search))? {
            let mut solved = true;
            for subgoal in goals {
                let Some(subgoal) = engine.current(subgoal.id).filter(|_| solved).map(|id| engine.goal(id)) else {
                    continue;
                };
                let local = hints_after(engine, goal, &subgoal, local, search);
                solved = deep(|| auto(engine, &subgoal, &local, depth.map(|depth| depth - 1), search))?;
            }
            if solved {
                return Ok(true);
            }
            engine.metas = saved.clone();
        }
        search.forget(mark);
    }
    Ok(false)
}

/// The local hints for a subgoal, whose context a tactic may have changed.
fn hints_after(
    engine: &Engine,
    goal: &Goal,
    subgoal: &Goal,
    local: &Rc<Database>,
    search: &HintSearch,
) -> Rc<Database> {
    match subgoal.context.strip_prefix(&goal.context[..]) {
        Some(added) => with_hypotheses(engine, local.clone(), added, search),
        None => with_hypotheses(engine, Rc::default(), &subgoal.context, search),
    }
}

fn candidate_hints(goal: &Goal, local: &Database, search: &HintSearch) -> Vec<(Rc<Hint>, Unification)> {
    let mut all = Vec::new();
    let opaque = search.databases.first().map(|database| database.opaque.clone()).unwrap_or_default();
    for (position, database) in
        [local].into_iter().chain(search.databases.iter().map(|database| &**database)).enumerate()
    {
        let transparency = match search.kind {
            AutoKind::Trivial | AutoKind::Auto => Transparency::None,
            AutoKind::Typeclasses => Transparency::AllBut(opaque.clone()),
            AutoKind::EAuto if position == 0 => Transparency::All,
            AutoKind::EAuto => database.transparency(),
        };
        if search.databases.iter().all(|database| respects_modes(database, &goal.ty)) {
            let how = Unification::new(transparency, true, false).first_order();
            all.extend(database.candidates(&goal.ty).into_iter().map(|hint| (hint, how.clone())));
        }
    }
    all
}

/// Whether the goal is known well enough for one of the modes declared for its head, if there are any.
pub fn respects_modes(database: &Database, ty: &Term) -> bool {
    let fits = |(mode, arg): (&char, &Term)| match mode {
        '+' => !arg.has_meta(),
        '!' => !matches!(arg.head().kind(), Kind::Meta(..)),
        _ => true,
    };
    let mut modes = database.modes.iter().filter(|entry| Some(entry.0) == ty.head_global()).peekable();
    modes.peek().is_none() || modes.any(|entry| entry.1.iter().zip(ty.args()).all(fits))
}

fn use_hint(
    engine: &mut Engine,
    goal: &Goal,
    hint: &Hint,
    how: &Unification,
    local: &Rc<Database>,
    search: &mut HintSearch,
) -> Goals {
    let evars =
        if matches!(search.kind, AutoKind::EAuto | AutoKind::Typeclasses) { Evars::Allowed } else { Evars::Forbidden };
    match &hint.action {
        Action::Apply { needs_evars: true, .. } if evars == Evars::Forbidden => bail!(AutoError::HintForEauto),
        Action::Apply { lemma, ty, immediate, .. } => {
            let lemma = Lemma {
                typed: Typed { term: lemma.clone(), ty: ty.clone() },
                bindings: Vec::new(),
                first: engine.metas.next_id(),
            };
            let goals = apply_hint(engine, goal, &lemma, count_products(ty), evars, how)?;
            if !immediate {
                return Ok(goals);
            }
            engine.on_each(goals, |engine, goal| {
                let solved = (evars == Evars::Allowed && assumption(engine, goal, Evars::Allowed).is_ok())
                    || auto(engine, goal, local, None, search)?;
                if solved { Ok(Vec::new()) } else { bail!(AutoError::PremiseNotTrivial) }
            })
        }
        Action::Unfold(_) | Action::Extern { .. } => run_hint(engine, goal, &hint.action),
    }
}

/// Runs a hint that is a tactic rather than a lemma.
pub fn run_hint(engine: &mut Engine, goal: &Goal, action: &Action) -> Goals {
    match action {
        Action::Apply { lemma, .. } => bail!(AutoError::LemmaAsTactic { lemma }),
        Action::Unfold(name) => {
            let ty = engine.unfold(&goal.ty, name, &mut Selection::default())?;
            if ty == goal.ty {
                bail!(AutoError::NothingToUnfold);
            }
            Ok(vec![engine.reduce_to(goal, ty, |proof| proof)])
        }
        Action::Extern { pattern, tactic } => {
            let top = engine.top();
            let captures = with_matcher(engine, &top, goal, |matcher| {
                pattern
                    .as_ref()
                    .is_none_or(|pattern| matcher.matches(pattern, &goal.ty))
                    .then(|| matcher.captures.clone())
            });
            run_on(
                engine,
                tactic,
                &top.with_terms(captures.ok_or_else(|| problem!(AutoError::HintPatternDiffers))?),
                goal,
            )
        }
    }
}

fn apply_hint(engine: &mut Engine, goal: &Goal, lemma: &Lemma, count: usize, evars: Evars, how: &Unification) -> Goals {
    let mut clause = Clause::new(&lemma.typed, lemma.first);
    if evars == Evars::Forbidden && goal.ty.has_meta() {
        clause.inherited = engine.metas.open_in([&goal.ty]);
    }
    extend(engine, &mut clause, &goal.context, count);
    if !engine.unify_with(&clause.conclusion, &goal.ty, Relation::Subtype, how) {
        bail!(AutoError::HintDoesNotApply);
    }
    let goals = remaining_premises(engine, &clause, evars)?;
    assign(engine, goal, clause.proof())?;
    Ok(goals)
}

/// Backtracks over all pending goals together. For `eauto`, `budget` counts the steps that leave goals.
fn explore(
    engine: &mut Engine,
    mut pending: Option<Rc<Pending>>,
    budget: usize,
    search: &mut HintSearch,
) -> Result<bool> {
    while let Some(first) = pending.as_ref().filter(|first| engine.current(first.id).is_none()) {
        pending = first.rest.clone();
    }
    let Some(first) = pending else { return Ok(true) };
    let is_eauto = search.kind == AutoKind::EAuto;
    if (if is_eauto { budget } else { first.depth }) == 0 {
        return Ok(false);
    }
    let goal = engine.goal(engine.current(first.id).unwrap_or(first.id));
    // Another proof of a goal without unknowns cannot help the later ones, unless it leaves more budget.
    let is_independent = !goal.ty.has_meta() && !is_eauto;
    let saved = engine.metas.clone();
    let proceed = |engine: &mut Engine, goals: Vec<Goal>, spent: usize, search: &mut HintSearch| {
        let link = |rest, subgoal: &Goal| {
            let local = hints_after(engine, &goal, subgoal, &first.local, search);
            Some(Rc::new(Pending { id: subgoal.id, local, depth: first.depth - spent.min(first.depth), rest }))
        };
        let pending = goals.iter().rfold(first.rest.clone().filter(|_| !is_independent), link);
        let solved = deep(|| explore(engine, pending, budget - if is_eauto { spent } else { 0 }, search))?;
        if !solved {
            engine.metas = saved.clone();
        }
        Ok::<_, Problem>(solved)
    };
    let finish = |engine: &mut Engine, search: &mut HintSearch| {
        if is_independent { explore(engine, first.rest.clone(), budget, search) } else { Ok(true) }
    };
    if is_eauto {
        for var in goal.context.iter().rev() {
            let solved_before = engine.metas.solved_count();
            if !clashes(var.ty(), &goal.ty)
                && engine.unify_with(var.ty(), &goal.ty, Relation::Subtype, &Unification::TACTIC.first_order())
            {
                let is_general = engine.metas.solved_count() == solved_before;
                let mark = search.note(|| Piece::Many(vec!["exact ".into(), var.name().as_str().into(), ".".into()]));
                if assign(engine, &goal, var.term()).is_ok() && proceed(engine, Vec::new(), 0, search)? {
                    return Ok(true);
                }
                search.forget(mark);
                engine.metas = saved.clone();
                if is_general {
                    return Ok(false);
                }
            }
        }
    }
    if let Some((next, _)) = intro_if_product(engine, &goal) {
        let mark = search.note(|| "intro.".into());
        if proceed(engine, vec![next], 0, search)? {
            return finish(engine, search);
        }
        search.forget(mark);
    }
    let mut candidates = candidate_hints(&goal, &first.local, search);
    candidates.sort_by_key(|(hint, _)| match hint.action {
        Action::Apply { premises, immediate, .. } if is_eauto => (premises > 0 && !immediate, hint.cost, premises),
        _ => (is_eauto, hint.cost, 1),
    });
    for (hint, how) in candidates {
        let mark = search.note(|| describe(&hint, Evars::Allowed));
        if let Some(goals) = engine.optional(|engine| use_hint(engine, &goal, &hint, &how, &first.local, search))? {
            let spent = usize::from(!goals.is_empty());
            if proceed(engine, goals, spent, search)? {
                return finish(engine, search);
            }
        }
        search.forget(mark);
    }
    Ok(false)
}

/// Solves as many of these class goals as it can, and says whether it solved one.
pub fn find_instances(engine: &mut Engine, goals: &[MetaId]) -> bool {
    let Ok(mut search) = new_search(engine, AutoKind::Typeclasses, &Databases::Named(Vec::new()), &engine.top()) else {
        return false;
    };
    let mut solve = |engine: &mut Engine, goals: &[MetaId]| {
        let link = |rest, id: &MetaId| {
            let local = with_hypotheses(engine, Rc::default(), &engine.metas.get(*id).context, &search);
            Some(Rc::new(Pending { id: *id, local, depth: INSTANCE_DEPTH, rest }))
        };
        let pending = goals.iter().rfold(None, link);
        let saved = engine.metas.clone();
        let solved = explore(engine, pending, 0, &mut search).unwrap_or(false);
        if !solved {
            engine.metas = saved;
        }
        solved
    };
    !goals.is_empty()
        && (solve(engine, goals) || (goals.len() > 1 && goals.iter().filter(|id| solve(engine, &[**id])).count() > 0))
}

/// Rewrites with the rules of the databases until none applies.
pub fn autorewrite(
    engine: &mut Engine,
    goal: &Goal,
    databases: &[Name],
    places: &Places,
    after: Option<&Tactic>,
    frame: &Frame,
) -> Goals {
    let hints = engine.tactic_env().hints.clone();
    let mut rules = Vec::new();
    for name in databases {
        let database = hints
            .get(frame.ident(*name)?)
            .ok_or_else(|| problem!(AutoError::UnknownRewriteDatabase { name: *name }))?;
        rules.extend(&database.rewrites);
    }
    let targets = places.hypotheses.iter().map(|place| Some(place.0)).chain(places.conclusion.as_ref().map(|_| None));
    let mut main = Some(goal.clone());
    let mut conditions = Vec::new();
    for target in targets {
        let mut changed = true;
        while std::mem::take(&mut changed) {
            for rule in &rules {
                while let Some(goal) = main.clone() {
                    poll();
                    let step = |engine: &mut Engine| {
                        let var = target.map(|name| find_hypothesis(&goal, name)).transpose()?;
                        let lemma = plain_lemma(engine, rule.lemma.clone());
                        let mut goals = rewrite(
                            engine,
                            &goal,
                            &lemma,
                            rule.direction,
                            var.as_ref(),
                            &Selection::default(),
                            Evars::Forbidden,
                        )?;
                        let mut premises = goals.split_off(1);
                        let top = frame.top();
                        if let Some(tactic) = &rule.using {
                            premises = engine.on_each(premises, |engine, goal| run_on(engine, tactic, &top, goal))?;
                        }
                        if let Some(tactic) = after {
                            goals = run_on(engine, tactic, frame, &goals[0])?;
                        }
                        Ok((goals, premises))
                    };
                    let Some((goals, premises)) = engine.optional(step)? else { break };
                    let mut goals = goals.into_iter();
                    main = goals.next();
                    conditions.splice(..0, goals.chain(premises));
                    changed = true;
                }
            }
        }
    }
    Ok(main.into_iter().chain(conditions).collect())
}

pub fn autounfold(
    engine: &mut Engine,
    goal: &Goal,
    databases: &Databases,
    places: &Places,
    frame: &Frame,
) -> Result<Goal> {
    let named = matches!(databases, Databases::Named(names) if !names.is_empty() && !names.contains(&name!("core")));
    let hints = select_databases(engine, databases, if named { Name::ANONYMOUS } else { name!("core") }, frame)?;
    let hints: Vec<Rc<Hint>> = hints.iter().flat_map(|database| database.all()).collect();
    let names: Vec<&Term> = hints
        .iter()
        .filter_map(|hint| if let Action::Unfold(name) = &hint.action { Some(name) } else { None })
        .collect();
    convert(engine, goal, places, |engine, term, _| {
        let occurs = |term: &Term, name: &Term| term.search(|part, _| (part == name).then_some(true));
        let mut term = engine.instantiate(term);
        while let Some(name) = names.iter().find(|name| occurs(&term, name)) {
            term = engine.unfold(&term, name, &mut Selection::default())?;
        }
        Ok(term)
    })
}

fn describe(hint: &Hint, evars: Evars) -> Piece {
    Piece::Many(match &hint.action {
        Action::Apply { lemma, .. } => {
            vec![
                if evars == Evars::Allowed { "simple eapply " } else { "simple apply " }.into(),
                lemma.into(),
                ".".into(),
            ]
        }
        Action::Unfold(name) => vec!["unfold ".into(), name.into(), ".".into()],
        Action::Extern { .. } => vec!["(* an external hint *)".into()],
    })
}
