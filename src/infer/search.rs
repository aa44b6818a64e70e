//! The search: depth first, with goals that wait. It keeps its own stack, so it can be resumed for the next solution.

use super::Query;
use super::agenda::Agenda;
use super::compute::{self, Verdict, is_stuck};
use super::derivation::{Derivation, NodeId, ROOT, Scope, Step};
use super::rule::{Fit, Forms, Label, Rule, denied_equation, exposed, is_rigid};
use crate::base::Name;
use crate::base::limits::poll;
use crate::kernel::{Global, Kind, MetaId, Term, Var};
use crate::meta::{Context, Metas};
use crate::name;
use crate::problem::{Problem, Result};
use crate::proof::hints::{Action, Database, Hint};
use crate::proof::hypotheses::fresh_name;
use crate::proof::{Engine, Goal, InferLimits};
use crate::tactic::auto::search::run_hint;
use crate::tactic::logic::exact::without_unifiable;
use crate::tactic::logic::intro::hypothesis_name;
use rustc_hash::FxHashMap;
use std::rc::Rc;

/// A search in progress. After each solution, the engine's unknowns are those of that solution.
pub struct Resolution<'e> {
    pub engine: &'e mut Engine,
    pub tree: Derivation,
    pub agenda: Agenda,
    /// Why the first solution that could not be used was dropped.
    pub dropped: Option<Problem>,
    /// The first unknown that the search made.
    pub first_own: MetaId,
    choices: Vec<Choice>,
    hints: Rc<Database>,
    /// Constructors and lemmas that were taken apart already, by fact and type.
    rules: FxHashMap<(Term, Term), Rc<Rule>>,
    constructors: FxHashMap<Name, Rc<[Rc<Rule>]>>,
    /// Whether the query is a proposition, so that only proofs are hypotheses.
    wants_proof: bool,
    settings: InferLimits,
    fuel_used: usize,
    met_depth: bool,
    met_fuel: bool,
    has_started: bool,
}

/// Something that may apply to a goal.
enum Candidate {
    Rule(Rc<Rule>, Fit),
    Tactic(Rc<Hint>),
    Computed(Term, Metas),
}

/// The candidates that are left for a goal, and the state in which to try them.
struct Choice {
    goal: NodeId,
    candidates: std::vec::IntoIter<Candidate>,
    metas: Metas,
    agenda: Agenda,
    mark: usize,
}

type Premises = Vec<(Term, Scope)>;

impl<'e> Resolution<'e> {
    pub fn new(engine: &'e mut Engine, query: &Query) -> Resolution<'e> {
        let tactic_env = engine.tactic_env().clone();
        let empty = Scope { context: Context::default(), hypotheses: Rc::default() };
        let mut search = Resolution {
            tree: Derivation::new(query.judgment.clone(), empty.clone()),
            agenda: Agenda::default(),
            dropped: None,
            first_own: engine.metas.next_id(),
            choices: Vec::new(),
            hints: tactic_env.hints.get(name!("infer")).cloned().unwrap_or_default(),
            rules: FxHashMap::default(),
            constructors: FxHashMap::default(),
            wants_proof: engine.is_proposition(&query.judgment),
            settings: tactic_env.infer,
            fuel_used: 0,
            met_depth: false,
            met_fuel: false,
            has_started: false,
            engine,
        };
        search.tree[ROOT].scope = search.extended(&empty, query.context.clone());
        search.agenda.put([ROOT].into_iter());
        search
    }

    /// The message for the limit that the search has met, if it has met one.
    pub fn limit_met(&self) -> Option<String> {
        let InferLimits { depth, fuel, .. } = self.settings;
        let limit = if self.met_fuel { Some(("fuel", fuel)) } else { self.met_depth.then_some(("depth", depth)) };
        limit.map(|(name, size)| format!("Search limit reached: {name} {size}"))
    }

    /// Goes on until only waiting goals are left. `false` if there is no further solution.
    pub fn next_solution(&mut self) -> Result<bool> {
        let mut goes_on = !std::mem::replace(&mut self.has_started, true);
        while goes_on || self.backtrack()? {
            poll();
            goes_on = if let Some(goal) = self.agenda.take(&self.engine.metas) {
                self.visit(goal)?
            } else if let Some((premise, waiting)) = self.agenda.leave() {
                self.finish_generalising(premise, waiting)
            } else if let Err(problem) = self.engine.settle() {
                self.dropped.get_or_insert(problem.seen_with(&self.engine.metas));
                false
            } else if let Some(woken) = self.agenda.take(&self.engine.metas) {
                self.visit(woken)?
            } else {
                return Ok(true);
            };
        }
        Ok(false)
    }

    fn backtrack(&mut self) -> Result<bool> {
        while let Some(choice) = self.choices.pop().filter(|_| !self.met_fuel) {
            poll();
            self.tree.go_back(choice.mark);
            self.engine.metas = choice.metas;
            self.agenda = choice.agenda;
            if self.try_candidates(choice.goal, choice.candidates)? {
                return Ok(true);
            }
        }
        Ok(false)
    }

    /// Takes one step on a goal, or lets it wait. `false` if the search has to go back.
    fn visit(&mut self, id: NodeId) -> Result<bool> {
        if self.tree[id].depth > self.settings.depth {
            self.met_depth = true;
            return Ok(false);
        }
        let goal = exposed(self.engine, &self.tree[id].goal);
        if matches!(goal.head().kind(), Kind::Meta(..)) || !self.respects_modes(&goal) {
            return Ok(self.defer(id));
        }
        let unfolded = self.engine.hnf(&goal);
        if let Kind::Prod(name, domain, body) = unfolded.kind()
            && denied_equation(self.engine, &unfolded).is_none()
        {
            if !self.start_generalising(id, &unfolded)? {
                self.introduce(id, *name, domain, body);
            }
            return Ok(true);
        }
        let verdict = compute::verdict(self.engine, &unfolded);
        if matches!(verdict, Some(Verdict::Waits)) {
            return Ok(self.defer(id));
        }
        let applied = !self.tree.repeats_ancestor(self.engine, id) && {
            let candidates = self.candidates(id, &goal, &unfolded, verdict);
            self.try_candidates(id, candidates.into_iter())?
        };
        if !applied && !is_rigid(&unfolded) && is_stuck(self.engine, &goal) {
            return Ok(self.defer(id));
        } else if !applied {
            self.tree.fail(id, &self.engine.metas);
        }
        Ok(applied)
    }

    fn defer(&mut self, id: NodeId) -> bool {
        self.agenda.defer(id, self.engine.metas.open_in([&self.tree[id].goal]));
        true
    }

    fn respects_modes(&self, goal: &Term) -> bool {
        let fits = |(mode, arg): (&char, &Term)| match mode {
            '+' => self.engine.metas.open_in([arg]).is_empty(),
            '!' => !matches!(exposed(self.engine, arg).head().kind(), Kind::Meta(..)),
            _ => true,
        };
        let mut modes = self.hints.modes.iter().filter(|entry| Some(entry.0) == goal.head_global()).peekable();
        modes.peek().is_none() || modes.any(|entry| entry.1.iter().zip(goal.args()).all(fits))
    }

    /// Gives a goal its step, and puts the premises in its place.
    pub fn take_step(&mut self, id: NodeId, step: Step, premises: Premises) {
        self.agenda.put(self.tree.extend(id, step, premises));
    }

    fn introduce(&mut self, id: NodeId, name: Name, domain: &Term, body: &Term) {
        let scope = &self.tree[id].scope;
        let wanted = if name.is_anonymous() { hypothesis_name(self.engine, domain) } else { name };
        let goal = Goal { id: self.first_own, context: scope.context.clone(), ty: domain.clone() };
        let var = Var::new(fresh_name(self.engine, &goal, wanted, &[]), domain.clone());
        let inner = self.extended(scope, scope.context.with(std::slice::from_ref(&var)));
        self.take_step(id, Step::Intro(var.clone()), vec![(body.subst(&var.term()), inner)]);
    }

    /// The scope of a context that was made from that of `outer`.
    fn extended(&self, outer: &Scope, context: Context) -> Scope {
        let kept = if context.starts_with(&outer.context) { outer.context.len() } else { 0 };
        let mut added = Vec::new();
        for (which, var) in context.iter().enumerate().skip(kept) {
            if !self.wants_proof || self.engine.is_proposition(var.ty()) {
                added.extend(
                    Rule::of_hypothesis(self.engine, Label { name: name!("assumed"), which }, var).map(Rc::new),
                );
            }
        }
        let hypotheses = match kept == outer.context.len() {
            true if added.is_empty() => outer.hypotheses.clone(),
            true => outer.hypotheses.iter().cloned().chain(added).collect(),
            false => added.into(),
        };
        Scope { context, hypotheses }
    }

    /// Hypotheses, hints, and then what computing gave or else the constructors, without those that plainly clash.
    fn candidates(&mut self, id: NodeId, goal: &Term, unfolded: &Term, verdict: Option<Verdict>) -> Vec<Candidate> {
        let mut all = Vec::new();
        let mut forms = Forms::default();
        let mut fitted = |engine: &Engine, rule: &Rc<Rule>, goal: &Term| {
            rule.fit(engine, goal, &mut forms).map(|fit| Candidate::Rule(rule.clone(), fit))
        };
        let hypotheses = self.tree[id].scope.hypotheses.iter().rev();
        // A goal that is stuck on an unknown would fit any conclusion, by an equation that waits.
        let is_plain = is_rigid(unfolded) || !goal.has_meta();
        let hypotheses = hypotheses.filter(|rule| is_plain || [goal.head(), unfolded.head()].contains(&rule.head()));
        all.extend(hypotheses.filter_map(|rule| fitted(self.engine, rule, goal)));
        let hints = self.hints.candidates(goal);
        for hint in &hints {
            all.extend(match &hint.action {
                Action::Apply { lemma, ty, .. } => {
                    let rule = self.rule(lemma, ty);
                    fitted(self.engine, &rule, goal)
                }
                Action::Unfold(_) | Action::Extern { .. } => Some(Candidate::Tactic(hint.clone())),
            });
        }
        match (verdict, unfolded.as_ind()) {
            (Some(Verdict::Holds(proof, metas)), _) => all.push(Candidate::Computed(proof, metas)),
            (None, Some((ind, _))) => {
                let rules = self.constructors(ind);
                let others = rules.iter().filter(|rule| hints.iter().all(|hint| hint.lemma() != Some(&rule.fact)));
                all.extend(others.filter_map(|rule| fitted(self.engine, rule, unfolded)));
            }
            _ => {}
        }
        all
    }

    fn rule(&mut self, fact: &Term, ty: &Term) -> Rc<Rule> {
        let engine = &*self.engine;
        let make = || Rc::new(Rule::new(engine, Label::new(lemma_name(engine, fact)), fact.clone(), ty));
        self.rules.entry((fact.clone(), ty.clone())).or_insert_with(make).clone()
    }

    fn constructors(&mut self, ind: Name) -> Rc<[Rc<Rule>]> {
        if !self.constructors.contains_key(&ind) {
            let world = self.engine.world.clone();
            let ctors = world.env.ind(ind).ctors.iter().enumerate();
            let rules = ctors.map(|(index, ctor)| self.rule(&Term::ctor(ind, index), &ctor.shape)).collect();
            self.constructors.insert(ind, rules);
        }
        self.constructors[&ind].clone()
    }

    /// Uses the first candidate that applies, and keeps the others for later.
    fn try_candidates(&mut self, goal: NodeId, mut candidates: std::vec::IntoIter<Candidate>) -> Result<bool> {
        let metas = self.engine.metas.clone();
        while let Some(candidate) = candidates.next() {
            let Some((step, premises)) = self.apply(goal, candidate)? else {
                self.engine.metas = metas.clone();
                continue;
            };
            if self.fuel_used == self.settings.fuel {
                self.met_fuel = true;
                return Ok(false);
            }
            self.fuel_used += 1;
            if candidates.len() > 0 {
                self.choices.push(Choice {
                    goal,
                    candidates,
                    metas,
                    agenda: self.agenda.clone(),
                    mark: self.tree.mark(),
                });
            }
            self.take_step(goal, step, premises);
            return Ok(true);
        }
        Ok(false)
    }

    fn apply(&mut self, id: NodeId, candidate: Candidate) -> Result<Option<(Step, Premises)>> {
        let scope = &self.tree[id].scope;
        Ok(match candidate {
            Candidate::Rule(rule, fit) => rule.apply(self.engine, &scope.context, fit).map(|instance| {
                let (holes, premises) =
                    instance.premises.into_iter().map(|(hole, goal)| (hole, (goal, scope.clone()))).unzip();
                (Step::Rule { label: rule.label, fact: rule.fact.clone(), args: instance.args, holes }, premises)
            }),
            Candidate::Computed(proof, metas) => {
                self.engine.metas = metas;
                Some((Step::leaf(name!("computed"), proof), Vec::new()))
            }
            Candidate::Tactic(hint) => {
                let statement = self.engine.beta(&self.tree[id].goal);
                let goal = self.engine.new_goal(&scope.context, statement);
                let Some(left) = self.engine.optional(|engine| run_hint(engine, &goal, &hint.action))? else {
                    return Ok(None);
                };
                let goals = without_unifiable(self.engine, &left.iter().map(|goal| goal.id).collect::<Vec<_>>());
                let premises = goals.iter().map(|id| self.engine.goal(*id));
                let premises = premises.map(|goal| (goal.ty, self.extended(scope, goal.context))).collect();
                let label = Label { name: name!("hint"), which: Rc::as_ptr(&hint).addr() };
                Some((Step::Tactic { label, proof: goal.term(), goals }, premises))
            }
        })
    }
}

/// The short name of the constructor, lemma or hypothesis that a fact is made from.
fn lemma_name(engine: &Engine, mut fact: &Term) -> Name {
    while let Kind::Lam(_, _, body) = fact.kind() {
        fact = body;
    }
    let global = |global: Global| engine.env().path(global).base();
    fact.head_global().map(global).or(fact.head().as_var().map(Var::name)).unwrap_or(name!("hint"))
}
