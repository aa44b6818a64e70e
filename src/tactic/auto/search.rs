//! Proof search with hints: `trivial`, `auto`, `eauto` and type class resolution.

use crate::base::Name;
use crate::base::limits::deep;
use crate::elab::{Selection, Transparency, Unification};
use crate::kernel::{Kind, MetaId, Relation, Term, Var};
use crate::meta::Typed;
use crate::name;
use crate::problem::{AutoError, Piece, Result, TacticError, bail, problem};
use crate::proof::clause::count_products;
use crate::proof::hints::{Action, Database, Hint};
use crate::proof::{Engine, Frame, Goal, Goals, Lemma};
use crate::syntax::ast::{AutoKind, Databases};
use crate::tactic::ltac::arguments::Places;
use std::rc::Rc;

/// How deep `auto` and `eauto` go unless told otherwise.
pub const DEFAULT_DEPTH: usize = 5;
/// Instances deeper than this are taken to be a loop.
const INSTANCE_DEPTH: usize = 24;

/// One run of a search.
pub struct Search {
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

impl Search {
    fn note(&mut self, step: impl FnOnce() -> Piece) -> usize {
        self.trace.as_mut().map_or(0, |trace| {
            trace.push(step());
            trace.len() - 1
        })
    }

    fn forget(&mut self, length: usize) {
        self.trace.iter_mut().for_each(|trace| trace.truncate(length));
    }
}

impl Engine {
    pub fn databases(&self, databases: &Databases, default: Name, frame: &Frame) -> Result<Vec<Rc<Database>>> {
        let hints = &self.top.playbook().hints;
        let mut names = match databases {
            Databases::All => hints.names().into_iter().filter(|name| *name != name!("typeclass_instances")).collect(),
            Databases::Named(names) => names.iter().map(|name| frame.ident(*name)).collect::<Result<Vec<_>>>()?,
        };
        let wanted = !names.contains(&name!("nocore")) && hints.get(default).is_some();
        names.retain(|name| *name != name!("nocore") && *name != default);
        names.splice(..0, wanted.then_some(default));
        names
            .iter()
            .map(|name| {
                hints.get(*name).cloned().ok_or_else(|| problem!(TacticError::UnknownHintDatabase { name: *name }))
            })
            .collect()
    }

    pub fn new_search(&self, kind: AutoKind, databases: &Databases, frame: &Frame) -> Result<Search> {
        let default = if kind == AutoKind::Typeclasses { name!("typeclass_instances") } else { name!("core") };
        Ok(Search { kind, databases: self.databases(databases, default, frame)?, trace: None })
    }

    fn with_hypotheses(&self, mut local: Rc<Database>, vars: &[Var], search: &Search) -> Rc<Database> {
        for var in vars.iter().filter(|var| search.kind != AutoKind::Typeclasses || self.is_class(var.ty())) {
            let fact = Typed { term: var.term(), ty: var.ty().clone() };
            let hints = Hint::resolve_all(self, &fact, None);
            if !hints.is_empty() {
                Rc::make_mut(&mut local).add_hypothesis(hints);
            }
        }
        local
    }

    /// Tries to solve the goal, also with the `using` lemmas. Changes nothing if it fails.
    pub fn search(&mut self, goal: &Goal, search: &mut Search, depth: Option<usize>, using: &[Typed]) -> Result<bool> {
        let mut local = self.with_hypotheses(Rc::default(), &goal.context, search);
        for lemma in using {
            let lemmas = match lemma.term.as_ind() {
                Some((ind, [])) => {
                    (0..self.env().ind(ind).ctors.len()).map(|index| self.typed(Term::ctor(ind, index))).collect()
                }
                _ => vec![lemma.clone()],
            };
            lemmas
                .iter()
                .flat_map(|lemma| Hint::resolve_all(self, lemma, None))
                .for_each(|hint| Rc::make_mut(&mut local).add(Rc::new(hint)));
        }
        let default = if search.kind == AutoKind::Typeclasses { INSTANCE_DEPTH } else { DEFAULT_DEPTH };
        let (saved, depth) = (self.metas.clone(), depth.unwrap_or(default));
        let solved = match search.kind {
            AutoKind::Trivial => self.auto(goal, &local, None, search)?,
            AutoKind::Auto => self.auto(goal, &local, Some(depth), search)?,
            _ => self.explore(Some(Rc::new(Pending { id: goal.id, local, depth, rest: None })), depth, search)?,
        };
        if !solved {
            self.metas = saved;
        }
        Ok(solved)
    }

    /// `solve [trivial]`.
    pub fn close_trivially(&mut self, goal: &Goal) -> Goals {
        let mut search = self.new_search(AutoKind::Trivial, &Databases::Named(Vec::new()), &self.top)?;
        if self.search(goal, &mut search, None, &[])? {
            Ok(Vec::new())
        } else {
            bail!(AutoError::NotTrivial { goal: &goal.ty })
        }
    }

    /// Solves each premise on its own. Without a depth, only hints that cost nothing are used.
    fn auto(&mut self, goal: &Goal, local: &Rc<Database>, depth: Option<usize>, search: &mut Search) -> Result<bool> {
        if depth == Some(0) {
            return Ok(false);
        } else if self.assumption(goal, false).is_ok() {
            search.note(|| "assumption.".into());
            return Ok(true);
        }
        let saved = self.metas.clone();
        if let Some((next, var)) = self.intro_if_product(goal) {
            let mark = search.note(|| "intro.".into());
            if deep(|| self.auto(&next, &self.with_hypotheses(local.clone(), &[var], search), depth, search))? {
                return Ok(true);
            }
            search.forget(mark);
            self.metas = saved.clone();
        }
        for (hint, how) in self.candidates(goal, local, search) {
            if depth.is_none() && hint.cost > 0 {
                continue;
            }
            let mark = search.note(|| describe(&hint, false));
            if let Some(goals) = self.optional(|engine| engine.use_hint(goal, &hint, &how, local, search))? {
                let mut solved = true;
                for subgoal in goals {
                    let Some(subgoal) = self.current(subgoal.id).filter(|_| solved).map(|id| self.goal(id)) else {
                        continue;
                    };
                    let local = self.hints_after(goal, &subgoal, local, search);
                    solved = deep(|| self.auto(&subgoal, &local, depth.map(|depth| depth - 1), search))?;
                }
                if solved {
                    return Ok(true);
                }
                self.metas = saved.clone();
            }
            search.forget(mark);
        }
        Ok(false)
    }

    /// The local hints for a subgoal, whose context a tactic may have changed.
    fn hints_after(&self, goal: &Goal, subgoal: &Goal, local: &Rc<Database>, search: &Search) -> Rc<Database> {
        match subgoal.context.strip_prefix(&goal.context[..]) {
            Some(added) => self.with_hypotheses(local.clone(), added, search),
            None => self.with_hypotheses(Rc::default(), &subgoal.context, search),
        }
    }

    fn candidates(&self, goal: &Goal, local: &Database, search: &Search) -> Vec<(Rc<Hint>, Unification)> {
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
            if search.databases.iter().all(|database| self.respects_modes(database, &goal.ty)) {
                let how = Unification::new(transparency, true, false).first_order();
                all.extend(database.candidates(&goal.ty).into_iter().map(|hint| (hint, how.clone())));
            }
        }
        all
    }

    /// Whether the goal is known well enough for one of the modes declared for its head, if there are any.
    pub fn respects_modes(&self, database: &Database, ty: &Term) -> bool {
        let fits = |(mode, arg): (&char, &Term)| match mode {
            '+' => !arg.has_meta(),
            '!' => !matches!(arg.head().kind(), Kind::Meta(..)),
            _ => true,
        };
        let mut modes = database.modes.iter().filter(|entry| Some(entry.0) == ty.head_global()).peekable();
        modes.peek().is_none() || modes.any(|entry| entry.1.iter().zip(ty.args()).all(fits))
    }

    fn use_hint(
        &mut self,
        goal: &Goal,
        hint: &Hint,
        how: &Unification,
        local: &Rc<Database>,
        search: &mut Search,
    ) -> Goals {
        let evars = matches!(search.kind, AutoKind::EAuto | AutoKind::Typeclasses);
        match &hint.action {
            Action::Apply { needs_evars: true, .. } if !evars => bail!(AutoError::HintForEauto),
            Action::Apply { lemma, ty, immediate, .. } => {
                let lemma = Lemma {
                    typed: Typed { term: lemma.clone(), ty: ty.clone() },
                    bindings: Vec::new(),
                    first: self.metas.next_id(),
                };
                let goals = self.apply_hint(goal, &lemma, count_products(ty), evars, how)?;
                if !immediate {
                    return Ok(goals);
                }
                self.on_each(goals, |engine, goal| {
                    let solved =
                        (evars && engine.assumption(goal, true).is_ok()) || engine.auto(goal, local, None, search)?;
                    if solved { Ok(Vec::new()) } else { bail!(AutoError::PremiseNotTrivial) }
                })
            }
            Action::Unfold(_) | Action::Extern { .. } => self.run_hint(goal, &hint.action),
        }
    }

    /// Runs a hint that is a tactic rather than a lemma.
    pub fn run_hint(&mut self, goal: &Goal, action: &Action) -> Goals {
        match action {
            Action::Apply { lemma, .. } => bail!(AutoError::LemmaAsTactic { lemma }),
            Action::Unfold(name) => {
                let ty = self.unfold(&goal.ty, name, &mut Selection::default())?;
                if ty == goal.ty {
                    bail!(AutoError::NothingToUnfold);
                }
                Ok(vec![self.reduce_to(goal, ty, |proof| proof)])
            }
            Action::Extern { pattern, tactic } => {
                let top = self.top.clone();
                let captures = self.with_matcher(&top, goal, |matcher| {
                    pattern
                        .as_ref()
                        .is_none_or(|pattern| matcher.matches(pattern, &goal.ty))
                        .then(|| matcher.captures.clone())
                });
                self.run_on(
                    tactic,
                    &top.with_terms(captures.ok_or_else(|| problem!(AutoError::HintPatternDiffers))?),
                    goal,
                )
            }
        }
    }

    fn apply_hint(&mut self, goal: &Goal, lemma: &Lemma, count: usize, evars: bool, how: &Unification) -> Goals {
        let mut clause = crate::proof::clause::Clause::new(&lemma.typed, lemma.first);
        if !evars && goal.ty.has_meta() {
            clause.inherited = self.metas.open_in([&goal.ty]);
        }
        self.extend(&mut clause, &goal.context, count);
        if !self.unify_with(&clause.conclusion, &goal.ty, Relation::Subtype, how) {
            bail!(AutoError::HintDoesNotApply);
        }
        let goals = self.remaining_premises(&clause, evars)?;
        self.assign(goal, clause.proof())?;
        Ok(goals)
    }

    /// Backtracks over all pending goals together. For `eauto`, `budget` counts the steps that leave goals.
    fn explore(&mut self, mut pending: Option<Rc<Pending>>, budget: usize, search: &mut Search) -> Result<bool> {
        while let Some(first) = pending.as_ref().filter(|first| self.current(first.id).is_none()) {
            pending = first.rest.clone();
        }
        let Some(first) = pending else { return Ok(true) };
        let is_eauto = search.kind == AutoKind::EAuto;
        if (if is_eauto { budget } else { first.depth }) == 0 {
            return Ok(false);
        }
        let goal = self.goal(self.current(first.id).unwrap_or(first.id));
        // Another proof of a goal without unknowns cannot help the later ones, unless it leaves more budget.
        let is_independent = !goal.ty.has_meta() && !is_eauto;
        let saved = self.metas.clone();
        let proceed = |engine: &mut Engine, goals: Vec<Goal>, spent: usize, search: &mut Search| {
            let link = |rest, subgoal: &Goal| {
                let local = engine.hints_after(&goal, subgoal, &first.local, search);
                Some(Rc::new(Pending { id: subgoal.id, local, depth: first.depth - spent.min(first.depth), rest }))
            };
            let pending = goals.iter().rfold(first.rest.clone().filter(|_| !is_independent), link);
            let solved = deep(|| engine.explore(pending, budget - if is_eauto { spent } else { 0 }, search))?;
            if !solved {
                engine.metas = saved.clone();
            }
            Ok::<_, crate::problem::Problem>(solved)
        };
        let finish = |engine: &mut Engine, search: &mut Search| {
            if is_independent { engine.explore(first.rest.clone(), budget, search) } else { Ok(true) }
        };
        for var in goal.context.iter().rev().filter(|_| is_eauto) {
            let solved_before = self.metas.solved_count();
            if !self.clashes(var.ty(), &goal.ty)
                && self.unify_with(var.ty(), &goal.ty, Relation::Subtype, &Unification::TACTIC.first_order())
            {
                let is_general = self.metas.solved_count() == solved_before;
                let mark = search.note(|| Piece::Many(vec!["exact ".into(), var.name().as_str().into(), ".".into()]));
                if self.assign(&goal, var.term()).is_ok() && proceed(self, Vec::new(), 0, search)? {
                    return Ok(true);
                }
                search.forget(mark);
                self.metas = saved.clone();
                if is_general {
                    return Ok(false);
                }
            }
        }
        if let Some((next, _)) = self.intro_if_product(&goal) {
            let mark = search.note(|| "intro.".into());
            if proceed(self, vec![next], 0, search)? {
                return finish(self, search);
            }
            search.forget(mark);
        }
        let mut candidates = self.candidates(&goal, &first.local, search);
        candidates.sort_by_key(|(hint, _)| match hint.action {
            Action::Apply { premises, immediate, .. } if is_eauto => (premises > 0 && !immediate, hint.cost, premises),
            _ => (is_eauto, hint.cost, 1),
        });
        for (hint, how) in candidates {
            let mark = search.note(|| describe(&hint, true));
            if let Some(goals) = self.optional(|engine| engine.use_hint(&goal, &hint, &how, &first.local, search))? {
                let spent = usize::from(!goals.is_empty());
                if proceed(self, goals, spent, search)? {
                    return finish(self, search);
                }
            }
            search.forget(mark);
        }
        Ok(false)
    }

    /// Solves as many of these class goals as it can, and says whether it solved one.
    pub fn find_instances(&mut self, goals: &[MetaId]) -> bool {
        let Ok(mut search) = self.new_search(AutoKind::Typeclasses, &Databases::Named(Vec::new()), &self.top) else {
            return false;
        };
        let mut solve = |engine: &mut Engine, goals: &[MetaId]| {
            let link = |rest, id: &MetaId| {
                let local = engine.with_hypotheses(Rc::default(), &engine.metas.get(*id).context, &search);
                Some(Rc::new(Pending { id: *id, local, depth: INSTANCE_DEPTH, rest }))
            };
            let (pending, saved) = (goals.iter().rfold(None, link), engine.metas.clone());
            let solved = engine.explore(pending, 0, &mut search).unwrap_or(false);
            if !solved {
                engine.metas = saved;
            }
            solved
        };
        !goals.is_empty()
            && (solve(self, goals) || (goals.len() > 1 && goals.iter().filter(|id| solve(self, &[**id])).count() > 0))
    }

    /// Rewrites with the rules of the databases until none applies.
    pub fn autorewrite(
        &mut self,
        goal: &Goal,
        databases: &[Name],
        places: &Places,
        after: Option<&crate::syntax::ast::Tactic>,
        frame: &Frame,
    ) -> Goals {
        let hints = self.top.playbook().hints.clone();
        let mut rules = Vec::new();
        for name in databases {
            let database = hints
                .get(frame.ident(*name)?)
                .ok_or_else(|| problem!(AutoError::UnknownRewriteDatabase { name: *name }))?;
            rules.extend(&database.rewrites);
        }
        let targets =
            places.hypotheses.iter().map(|place| Some(place.0)).chain(places.conclusion.as_ref().map(|_| None));
        let (mut main, mut conditions) = (Some(goal.clone()), Vec::new());
        for target in targets {
            let mut changed = true;
            while std::mem::take(&mut changed) {
                for rule in &rules {
                    while let Some(goal) = main.clone() {
                        crate::base::limits::poll();
                        let step = |engine: &mut Engine| {
                            let var = target.map(|name| engine.hypothesis(&goal, name)).transpose()?;
                            let lemma = engine.plain_lemma(rule.lemma.clone());
                            let mut goals = engine.rewrite(
                                &goal,
                                &lemma,
                                rule.direction,
                                var.as_ref(),
                                &Selection::default(),
                                false,
                            )?;
                            let (mut premises, top) = (goals.split_off(1), frame.top());
                            if let Some(tactic) = &rule.using {
                                premises =
                                    engine.on_each(premises, |engine, goal| engine.run_on(tactic, &top, goal))?;
                            }
                            if let Some(tactic) = after {
                                goals = engine.run_on(tactic, frame, &goals[0])?;
                            }
                            Ok((goals, premises))
                        };
                        let Some((goals, premises)) = self.optional(step)? else { break };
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

    pub fn autounfold(&mut self, goal: &Goal, databases: &Databases, places: &Places, frame: &Frame) -> Result<Goal> {
        let named =
            matches!(databases, Databases::Named(names) if !names.is_empty() && !names.contains(&name!("core")));
        let hints = self.databases(databases, if named { Name::ANONYMOUS } else { name!("core") }, frame)?;
        let hints: Vec<Rc<Hint>> = hints.iter().flat_map(|database| database.all()).collect();
        let names: Vec<&Term> = hints
            .iter()
            .filter_map(|hint| if let Action::Unfold(name) = &hint.action { Some(name) } else { None })
            .collect();
        self.convert(goal, places, |engine, term, _| {
            let occurs = |term: &Term, name: &Term| term.search(|part, _| (part == name).then_some(true));
            let mut term = engine.instantiate(term);
            while let Some(name) = names.iter().find(|name| occurs(&term, name)) {
                term = engine.unfold(&term, name, &mut Selection::default())?;
            }
            Ok(term)
        })
    }
}

fn describe(hint: &Hint, evars: bool) -> Piece {
    Piece::Many(match &hint.action {
        Action::Apply { lemma, .. } => {
            vec![if evars { "simple eapply " } else { "simple apply " }.into(), lemma.into(), ".".into()]
        }
        Action::Unfold(name) => vec!["unfold ".into(), name.into(), ".".into()],
        Action::Extern { .. } => vec!["(* an external hint *)".into()],
    })
}
