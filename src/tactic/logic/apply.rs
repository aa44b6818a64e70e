//! Backward and forward reasoning: `exact`, `refine`, `apply`, `apply in` and the constructors.

use crate::base::Name;
use crate::base::limits::deep;
use crate::elab::{Elaborator, Role, Unification};
use crate::kernel::{Flags, Kind, Match, MatchStyle, MetaId, Relation, Term, Var};
use crate::meta::{Origin, Typed};
use crate::problem::{Problem, Result, TacticError, bail, problem};
use crate::proof::clause::{Clause, count_products};
use crate::proof::{Engine, Frame, Goal, Goals, Lemma};
use crate::syntax::ast::{Bindings, TermArg};
use crate::tactic::ltac::outcome::Outcome;

impl Engine {
    /// Solves the goal by a term with holes. Those that no other hole mentions become goals, or with `all` every one.
    pub fn refine(&mut self, goal: &Goal, term: &TermArg, all: bool, holes: bool, frame: &Frame) -> Goals {
        let first = self.metas.next_id();
        let glob = self.resolve(term, Role::Of(&goal.ty), frame, goal)?;
        let mut elaborator = Elaborator::new(self, frame, &goal.context);
        elaborator.allows_holes = holes;
        let proof = elaborator.check(&glob, &goal.ty)?;
        elaborator.settle()?;
        if holes {
            elaborator.require_inferred([&proof])?;
        }
        self.assign(goal, proof.clone())?;
        self.holes_as_goals(&proof, first, all)
    }

    /// The open metavariables of a term, from `first` on.
    pub fn holes_as_goals(&mut self, proof: &Term, first: MetaId, all: bool) -> Goals {
        let mut open = self.metas.open_in([proof]);
        open.retain(|id| *id >= first && self.metas.get(*id).origin != Origin::GivenUp);
        // Holes come as they were written; what `refine` leaves comes in the order of the compiled matches.
        let is_written = open.iter().all(|id| self.metas.get(*id).origin == Origin::Hole);
        open.sort_by_key(|id| (is_written.then(|| self.metas.get(*id).span.start), *id));
        if !all {
            open = self.without_unifiable(&open);
        }
        let goal = |id| {
            let goal = self.as_goal(id);
            self.with_distinct_names(&goal)
        };
        let goals: Vec<Goal> = open.into_iter().map(goal).collect();
        self.pin_hole_names(&goals);
        Ok(goals)
    }

    /// Those of the goals that no other one mentions.
    pub fn without_unifiable(&self, goals: &[MetaId]) -> Vec<MetaId> {
        let metas: Vec<_> = goals.iter().map(|id| self.metas.get(*id)).collect();
        let mentioned =
            self.metas.open_in(metas.iter().flat_map(|meta| meta.context.iter().map(Var::ty).chain([&meta.ty])));
        goals.iter().copied().filter(|id| !mentioned.contains(id)).collect()
    }

    /// Solves a goal that unification may have touched in the meantime.
    pub fn assign(&mut self, goal: &Goal, proof: Term) -> Result<()> {
        if !self.metas.is_open(goal.id) {
            if !self.unify(&goal.term(), &proof) {
                bail!(TacticError::GoalAlreadyKnown { value: goal.term() });
            }
        } else if self.metas.get(goal.id).origin != Origin::Goal && self.metas.open_in([&proof]).contains(&goal.id) {
            bail!(TacticError::CircularFill);
        } else {
            self.solve(goal, proof);
        }
        Ok(())
    }

    pub fn exact(&mut self, goal: &Goal, term: &TermArg, frame: &Frame) -> Goals {
        if self.world.reserved_extensions.are_on() {
            return self.with_reserved_extensions(|engine| engine.exact(goal, term, frame));
        }
        let proof = self.closed_term(term, Some(&goal.ty), frame, goal);
        proof.and_then(|proof| self.assign(goal, proof.term)).inspect_err(|_| frame.note_refused_exact())?;
        Ok(Vec::new())
    }

    /// Runs `work` by Coq's rules, and if that fails with the extensions that the sentence has in reserve.
    fn with_reserved_extensions(&mut self, work: impl Fn(&mut Engine) -> Goals) -> Goals {
        let reserved = std::mem::take(&mut std::rc::Rc::make_mut(&mut self.world).reserved_extensions);
        let outcome = self.attempt(&work).or_else(|problem| {
            problem.caught()?;
            std::rc::Rc::make_mut(&mut self.world).extensions = reserved.clone();
            work(self)
        });
        let world = std::rc::Rc::make_mut(&mut self.world);
        (world.extensions, world.reserved_extensions) = (Default::default(), reserved);
        outcome
    }

    /// Solves the goal by a hypothesis. Only with `evars` may that solve metavariables.
    pub fn assumption(&mut self, goal: &Goal, evars: bool) -> Goals {
        let mut newest_first = goal.context.iter().rev();
        let found = match evars {
            true => newest_first
                .find(|var| self.unify_with(var.ty(), &goal.ty, Relation::Subtype, &Unification::TACTIC.first_order())),
            false => (newest_first.clone().find(|var| self.instantiate(var.ty()) == goal.ty)).or_else(|| {
                newest_first.find(|var| {
                    !self.clashes(var.ty(), &goal.ty) && self.convertible(var.ty(), &goal.ty, Relation::Subtype)
                })
            }),
        };
        let Some(var) = found else { bail!(TacticError::NoAssumption { goal: &goal.ty }) };
        self.assign(goal, var.term()).map(|()| Vec::new())
    }

    /// A quick test for terms that no computation or solution can make equal.
    pub fn clashes(&self, left: &Term, right: &Term) -> bool {
        use crate::kernel::Global::{Ctor, Ind};
        let is_rigid = |term: &Term| match term.head().kind() {
            Kind::Global(Ind(_) | Ctor(..), _) | Kind::Nat(_) | Kind::Prod(..) | Kind::Sort(_) => true,
            Kind::Var(var) => var.value().is_none(),
            _ => false,
        };
        is_rigid(left)
            && is_rigid(right)
            && match (left.kind(), right.kind()) {
                (Kind::Nat(a), Kind::Nat(b)) => a != b,
                (Kind::Prod(..), Kind::Prod(..)) | (Kind::Sort(_), Kind::Sort(_)) => false,
                (Kind::Nat(_), _) | (_, Kind::Nat(_)) => left.head_global() != right.head_global(),
                _ => {
                    left.head() != right.head()
                        || left.args().iter().zip(right.args()).any(|(a, b)| deep(|| self.clashes(a, b)))
                }
            }
    }

    /// `apply`: tries the lemma as it stands, then unfolded, then the parts of a conjunction that it concludes.
    pub fn apply(&mut self, goal: &Goal, lemma: &Lemma, evars: bool, simple: bool) -> Goals {
        let how = if simple { Unification::SIMPLE } else { Unification::TACTIC };
        let wanted = count_products(&goal.ty);
        let mut ty = self.beta_iota(&lemma.typed.ty);
        let mut first_problem = None;
        let mut attempt = |engine: &mut Engine, ty: &Term, kept: usize| {
            let count = count_products(ty).checked_sub(kept)?;
            let outcome = engine.attempt(|engine| engine.apply_as(goal, lemma, ty, count, evars, &how));
            outcome.map_err(|problem| first_problem.get_or_insert(problem).is_fatal()).ok()
        };
        loop {
            if let Some(goals) = attempt(self, &ty, wanted) {
                return Ok(goals);
            }
            let Some(unfolded) = self.red(&ty) else { break };
            ty = unfolded;
        }
        // As in Coq, the goal is not unfolded to find more products: `P -> False` does not apply to `~ P`.
        if let Some(goals) = (wanted > 0).then(|| attempt(self, &ty, 0)).flatten() {
            return Ok(goals);
        }
        for part in if simple { Vec::new() } else { self.conjuncts(&lemma.typed) }.into_iter().rev() {
            if let Ok(goals) = self
                .attempt(|engine| deep(|| engine.apply(goal, &Lemma { typed: part, ..lemma.clone() }, evars, false)))
            {
                return Ok(goals);
            }
        }
        Err(first_problem.unwrap_or_else(|| self.misfit(lemma, &lemma.typed.ty, goal)))
    }

    fn misfit(&self, lemma: &Lemma, conclusion: &Term, goal: &Goal) -> Problem {
        problem!(TacticError::LemmaDoesNotFit { lemma: &lemma.typed.term, given: conclusion, goal: &goal.ty })
    }

    /// Applies a lemma of type `ty` to exactly `count` arguments.
    pub fn apply_as(
        &mut self,
        goal: &Goal,
        lemma: &Lemma,
        ty: &Term,
        count: usize,
        evars: bool,
        how: &Unification,
    ) -> Goals {
        let mut clause = Clause::new(&Typed { term: lemma.typed.term.clone(), ty: ty.clone() }, lemma.first);
        clause.inherited = self.metas.open_in([&goal.ty]);
        self.extend(&mut clause, &goal.context, count);
        let later = self.bind_arguments(&clause, lemma, goal, true)?;
        if !self.unify_conclusion(&clause.conclusion, goal, how) {
            return Err(self.misfit(lemma, &clause.conclusion, goal));
        }
        later.iter().try_for_each(|(premise, value)| self.bind_argument(premise, value, goal))?;
        let goals = self.premises_as_goals(&clause, evars)?;
        self.assign(goal, clause.proof())?;
        self.inherit_case(goal, &goals);
        Ok(goals)
    }

    pub fn inherit_case(&mut self, goal: &Goal, subgoals: &[Goal]) {
        if let Some(cases) = self.metas.get(goal.id).cases.clone() {
            subgoals.iter().for_each(|subgoal| self.metas.update(subgoal.id, |meta| meta.cases = Some(cases.clone())));
        }
    }

    /// A conclusion `?P x` is also matched by abstracting the goal over `x`.
    pub fn unify_conclusion(&mut self, conclusion: &Term, goal: &Goal, how: &Unification) -> bool {
        let conclusion = self.instantiate(conclusion);
        let first_order = |engine: &mut Engine| engine.unify_with(&conclusion, &goal.ty, Relation::Subtype, how);
        if self.metas.as_open(conclusion.head()).is_none() || conclusion.args().is_empty() {
            return first_order(self);
        }
        let is_blank = |arg: &Term| matches!(arg.kind(), Kind::Meta(..));
        let second_order = |engine: &mut Engine| {
            let attempt = engine.attempt(|engine| {
                for arg in conclusion.args().iter().filter(|arg| arg.has_meta() && !is_blank(arg)) {
                    engine
                        .find_subterm(&goal.ty, arg, &Unification::SIMPLE)
                        .ok_or_else(|| problem!(TacticError::DoesNotApply))?;
                }
                // Finding an argument may have settled the predicate too.
                let is_solved = engine.solve_by_abstraction(&conclusion, &goal.ty) || first_order(engine);
                is_solved.then_some(()).ok_or_else(|| problem!(TacticError::DoesNotApply))
            });
            attempt.is_ok()
        };
        let is_argument =
            self.metas.as_open(conclusion.head()).is_some_and(|id| self.metas.get(id).origin == Origin::Argument);
        let abstracts_first =
            is_argument && !conclusion.args().iter().any(is_blank) && !matches!(goal.ty.head().kind(), Kind::Lam(..));
        (abstracts_first && second_order(self)) || first_order(self) || (!abstracts_first && second_order(self))
    }

    /// The components of a lemma that concludes in a conjunction or a record, each under the same premises.
    pub fn conjuncts(&self, lemma: &Typed) -> Vec<Typed> {
        let (mut vars, mut conclusion) = (Vec::new(), self.hnf(&lemma.ty));
        while matches!(conclusion.kind(), Kind::Prod(..)) {
            let (more, rest) = conclusion.open_prods(usize::MAX);
            vars.extend(more);
            conclusion = self.hnf(&rest);
        }
        let Some((name, params)) = conclusion.as_ind() else { return Vec::new() };
        let ind = self.env().ind(name);
        if ind.ctors.len() != 1 || ind.indices > 0 || ind.is_recursive {
            return Vec::new();
        }
        let (fields, _) = ind.ctor_type(0, params).open_prods(usize::MAX);
        let scrutinee = lemma.term.app(Var::terms(&vars));
        let (mut earlier, mut parts) = (Vec::new(), Vec::new());
        for field in &fields {
            if !ind.large_elimination && !self.is_proposition(field.ty()) {
                break;
            }
            let value = Var::new(Name::ANONYMOUS, conclusion.clone());
            let motive = self.metas.lams(std::slice::from_ref(&value), &self.metas.substitute(field.ty(), &earlier));
            let branches = vec![self.metas.lams(&fields, &field.term())];
            let project = |scrutinee| {
                Term::case(Match {
                    ind: name,
                    style: MatchStyle::LetTuple,
                    motive: motive.clone(),
                    scrutinee,
                    branches: branches.clone(),
                })
            };
            if fields.iter().any(|other| field.ty().has_var(other)) {
                break;
            }
            let ty = self.metas.prods(&vars, field.ty());
            parts.push(Typed { term: self.metas.lams(&vars, &project(scrutinee.clone())), ty });
            earlier.push((field.clone(), project(value.term())));
        }
        parts
    }

    /// The consequence of a hypothesis by a lemma, and the lemma's other premises.
    pub fn forward(
        &mut self,
        goal: &Goal,
        lemma: &Lemma,
        hypothesis: &Var,
        evars: bool,
        simple: bool,
    ) -> Result<(Typed, Vec<Goal>)> {
        let how = if simple { Unification::SIMPLE } else { Unification::TACTIC };
        let mut fact = Clause::new(&self.typed(hypothesis.term()), lemma.first);
        let direct = self.forward_from(goal, lemma, hypothesis, &fact, evars, &how);
        // A hypothesis that is a lemma itself may be used by its conclusion.
        let direct = direct.or_else(|problem| {
            let attempt = self.attempt(|engine| {
                engine.extend(&mut fact, &goal.context, usize::MAX);
                if fact.premises.is_empty() {
                    bail!(TacticError::DoesNotApply)
                }
                engine.forward_from(goal, lemma, hypothesis, &fact, evars, &how)
            });
            attempt.map_err(|_| problem)
        });
        direct.or_else(|problem| {
            let parts = if simple { Vec::new() } else { self.conjuncts(&lemma.typed) };
            let mut attempts = parts
                .into_iter()
                .rev()
                .map(|typed| deep(|| self.forward(goal, &Lemma { typed, ..lemma.clone() }, hypothesis, evars, false)));
            attempts.find(Result::is_ok).unwrap_or(Err(problem))
        })
    }

    fn forward_from(
        &mut self,
        goal: &Goal,
        lemma: &Lemma,
        hypothesis: &Var,
        fact: &Clause,
        evars: bool,
        how: &Unification,
    ) -> Result<(Typed, Vec<Goal>)> {
        self.attempt(|engine| {
            let mut clause =
                Clause::new(&Typed { ty: engine.beta_iota(&lemma.typed.ty), ..lemma.typed.clone() }, lemma.first);
            engine.extend(&mut clause, &goal.context, usize::MAX);
            engine.bind_arguments(&clause, lemma, goal, false)?;
            loop {
                let premises = clause
                    .premises
                    .iter()
                    .rev()
                    .filter(|premise| !premise.dependent && engine.metas.is_open(premise.id));
                for premise in premises.cloned().collect::<Vec<_>>() {
                    let ty = engine.metas.get(premise.id).ty.clone();
                    if engine.unify_with(&fact.conclusion, &ty, Relation::Subtype, how) {
                        engine.metas.solve(premise.id, fact.proof());
                        let proof = clause.proof();
                        let goals = engine.premises_as_goals(&clause.with_premises_of(fact), evars)?;
                        return Ok((Typed { term: proof, ty: engine.beta_iota(&clause.conclusion) }, goals));
                    }
                }
                let unfolded = engine.hnf(&clause.conclusion);
                if !matches!(unfolded.kind(), Kind::Prod(..)) {
                    let last = clause.premises.iter().rev().find(|premise| !premise.dependent);
                    let Some(premise) = last.map(|premise| engine.metas.get(premise.id).ty.clone()) else {
                        bail!(TacticError::NoFittingPremise {
                            lemma: &lemma.typed.term,
                            hypothesis,
                            statement: &lemma.typed.ty
                        });
                    };
                    let problem = problem!(TacticError::HypothesisDoesNotFit {
                        hypothesis,
                        lemma: &lemma.typed.term,
                        premise: &premise,
                        given: hypothesis.ty()
                    });
                    return Err(problem);
                }
                clause.conclusion = unfolded;
                engine.extend(&mut clause, &goal.context, 1);
            }
        })
    }

    /// The goal's inductive type, after introducing what is in front of it.
    pub fn inductive_goal(&mut self, goal: &Goal) -> Result<(Goal, Name)> {
        let mut goal = goal.clone();
        loop {
            goal.ty = self.instantiate(&self.hnf(&goal.ty));
            if let Some((ind, _)) = goal.ty.as_ind() {
                return Ok((goal, ind));
            }
            let product = self.reducer(Flags::ALL).telescope(&goal.ty).1.as_ind().is_some();
            match self.intro_if_product(&goal).filter(|_| product) {
                Some((next, _)) => goal = next,
                None => bail!(TacticError::GoalNotInductive { goal: &goal.ty }),
            }
        }
    }

    /// Applies the constructor at `index`, of a type that must have `expected` constructors if that is given.
    pub fn constructor(
        &mut self,
        goal: &Goal,
        index: usize,
        expected: Option<usize>,
        bindings: &Bindings,
        evars: bool,
        frame: &Frame,
    ) -> Goals {
        let (goal, ind) = self.inductive_goal(goal)?;
        let count = self.env().ind(ind).ctors.len();
        if index >= count || expected.is_some_and(|expected| expected != count) {
            let advice = match (expected, count) {
                (Some(1), 2) => " Choose one with `left` or `right`.",
                (Some(2), 1) => " Use `split`.",
                _ => "",
            };
            bail!(TacticError::WrongConstructor { goal: &goal.ty, count, advice });
        }
        let mut lemma = self.plain_lemma(Term::ctor(ind, index));
        lemma.bindings = self.bindings(bindings, frame, &goal)?;
        let ty = self.env().ind(ind).ctors[index].shape.clone();
        let shape = if count_products(&ty) == count_products(&lemma.typed.ty) { lemma.typed.ty.clone() } else { ty };
        self.apply_as(&goal, &lemma, &shape, count_products(&shape), evars, &Unification::TACTIC)
    }

    /// `constructor`: each constructor that applies is one success.
    pub fn any_constructor(&mut self, goal: &Goal, evars: bool) -> Outcome {
        let (goal, ind) = self.inductive_goal(goal)?;
        self.constructor_from(goal, ind, 0, evars, None)
    }

    fn constructor_from(
        &mut self,
        goal: Goal,
        ind: Name,
        start: usize,
        evars: bool,
        problem: Option<Problem>,
    ) -> Outcome {
        let fits = |engine: &Engine, index: &usize| {
            let mut conclusion = &engine.env().ind(ind).ctors[*index].shape;
            while let Kind::Prod(_, _, body) = conclusion.kind() {
                conclusion = body;
            }
            !engine.clashes(conclusion, &goal.ty)
        };
        let count = self.env().ind(ind).ctors.len();
        let Some(index) = (start..count).find(|index| fits(self, index)) else {
            return Err(problem.unwrap_or_else(|| {
                problem!(TacticError::NoFittingConstructor { inductive: ind.base(), goal: &goal.ty })
            }));
        };
        let (top, this) = (self.top.clone(), goal.clone());
        let apply =
            |engine: &mut Engine| Ok(engine.constructor(&this, index, None, &Bindings::None, evars, &top)?.into());
        if !(index + 1..count).any(|index| fits(self, &index)) {
            return apply(self);
        }
        self.plus(apply, move |engine, problem| engine.constructor_from(goal, ind, index + 1, evars, Some(problem)))
    }
}
