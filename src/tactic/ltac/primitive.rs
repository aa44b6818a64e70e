//! The built-in tactics that have a syntax of their own: reads their arguments and calls the tactic.

use super::arguments::Places;
use super::outcome::{Outcome, Success};
use crate::base::Name;
use crate::elab::Selection;
use crate::elab::logic::Equation;
use crate::kernel::{FixDef, Kind, MetaId, Term, Var};
use crate::meta::Typed;
use crate::problem::{
    LtacError, Piece, Problem, ProofError, Result, RewriteError, TacticError, TermError, bail, problem, text,
};
use crate::proof::hypotheses::Spot;
use crate::proof::{Engine, Frame, Goal, Goals, Output};
use crate::syntax::ast::{
    AutoKind, Bindings, Decomposed, DestructKind, Direction, HypOrIndex, Ident, IntroKind, IntroPattern, Location,
    Place, Primitive, Subject, TermArg, Trace, WhichConstructor, WithBindings,
};
use crate::tactic::cases::destruct::Analysis;
use crate::tactic::logic::assertion::Link;
use crate::tactic::logic::intro::Intros;

pub fn acts_on_all_goals(primitive: &Primitive) -> bool {
    matches!(primitive, Primitive::Cycle(_) | Primitive::Swap(..))
}

impl Engine {
    pub fn reorder(&mut self, primitive: &Primitive, frame: &Frame, goals: &[MetaId]) -> Outcome {
        let mut goals = self.still_open(goals);
        let count = goals.len() as i64;
        match primitive {
            Primitive::Cycle(steps) if count > 0 => goals.rotate_left(frame.count(steps)?.rem_euclid(count) as usize),
            Primitive::Swap(first, second) => {
                let position = |number: i64| match number {
                    _ if number == 0 || number.abs() > count => {
                        Err(problem!(ProofError::NoSuchGoal { number: number.to_string() }))
                    }
                    1.. => Ok(number as usize - 1),
                    _ => Ok((count + number) as usize),
                };
                goals.swap(position(frame.count(first)?)?, position(frame.count(second)?)?);
            }
            _ => {}
        }
        Ok(Success::only(goals))
    }

    pub fn primitive(&mut self, primitive: &Primitive, frame: &Frame, goal: &Goal) -> Outcome {
        let goals = match primitive {
            Primitive::Constructor { evars, which: WhichConstructor::Any, .. } => {
                return self.any_constructor(goal, *evars);
            }
            Primitive::Intro { .. } | Primitive::Intros { .. } | Primitive::IntrosUntil(_) => {
                self.introduction(primitive, frame, goal)
            }
            Primitive::Apply { .. }
            | Primitive::ApplyIff { .. }
            | Primitive::Exact(_)
            | Primitive::Refine { .. }
            | Primitive::Constructor { .. } => self.application(primitive, frame, goal),
            Primitive::Elim { .. }
            | Primitive::Destruct { .. }
            | Primitive::SimpleDestruct(..)
            | Primitive::Inversion { .. }
            | Primitive::DependentInversion { .. }
            | Primitive::Contradiction(_)
            | Primitive::Decompose(..)
            | Primitive::Fix(..) => self.analysis(primitive, frame, goal),
            Primitive::Set { .. }
            | Primitive::Remember { .. }
            | Primitive::Assert { .. }
            | Primitive::PoseProof { .. }
            | Primitive::Specialize(..)
            | Primitive::Generalize(_)
            | Primitive::GeneralizeDependent(_)
            | Primitive::Evar(..)
            | Primitive::Instantiate { .. } => self.assertion(primitive, frame, goal),
            Primitive::Rewrite { .. }
            | Primitive::Replace { .. }
            | Primitive::ReplaceByAssumption { .. }
            | Primitive::Symmetry(_)
            | Primitive::Subst(_)
            | Primitive::Injection { .. }
            | Primitive::Discriminate { .. }
            | Primitive::SimplifyEq { .. } => self.equality(primitive, frame, goal),
            Primitive::Clear(_)
            | Primitive::ClearExcept(_)
            | Primitive::ClearDependent(_)
            | Primitive::ClearBody(_)
            | Primitive::Revert(_)
            | Primitive::RevertDependent(_)
            | Primitive::Rename(_)
            | Primitive::Move(..) => self.bookkeeping(primitive, frame, goal).map(|goal| vec![goal]),
            Primitive::Reduce(how, location) => {
                Ok(vec![self.reduce_in(how, &self.places(location, frame, goal)?, frame, goal)?])
            }
            Primitive::Change { from, to, location } => {
                Ok(vec![self.change(from.as_ref(), to, &self.places(location, frame, goal)?, frame, goal)?])
            }
            Primitive::Auto { kind, trace, depth, using, databases } => {
                let depth =
                    depth.as_ref().map(|depth| frame.count(depth)).transpose()?.map(|depth| depth.max(0) as usize);
                let using = self.hint_lemmas(using, frame, goal)?;
                let mut search = self.new_search(*kind, databases, frame)?;
                search.trace = (*trace != Trace::Off).then(Vec::new);
                let solved = self.search(goal, &mut search, depth, &using)?;
                if let Some(steps) = search.trace {
                    let steps = if solved { Piece::list(steps, "\n") } else { "idtac.".into() };
                    let text = text!("(* info {}: *)\n{}", format!("{kind:?}").to_lowercase(), steps);
                    frame.say(Output { text, metas: self.metas.clone(), context: goal.context.clone() });
                }
                match solved {
                    false if *kind == AutoKind::Typeclasses => bail!(TermError::NoInstance { class: &goal.ty }),
                    _ => Ok(if solved { Vec::new() } else { vec![goal.clone()] }),
                }
            }
            Primitive::AutoRewrite { databases, location, using } => {
                self.autorewrite(goal, databases, &self.places(location, frame, goal)?, using.as_ref(), frame)
            }
            Primitive::AutoUnfold(databases, location) => {
                Ok(vec![self.autounfold(goal, databases, &self.places(location, frame, goal)?, frame)?])
            }
            Primitive::Guard { left, right, less, equal, greater } => {
                let (left, right) = (frame.count(left)?, frame.count(right)?);
                let holds = (*less && left < right) || (*equal && left == right) || (*greater && left > right);
                if holds { Ok(vec![goal.clone()]) } else { bail!(LtacError::GuardFailed) }
            }
            Primitive::Cofix(_) => Err(Problem::unsupported("Coinduction")),
            Primitive::FunctionalInduction { .. } => Err(Problem::unsupported("`functional induction`")),
            Primitive::InversionUsing { .. } => Err(Problem::unsupported("`inversion ... using`")),
            Primitive::DependentRewrite { target: Some(_), .. } => {
                Err(Problem::unsupported("`dependent rewrite ... in`"))
            }
            Primitive::DependentRewrite { direction, equation, .. } => {
                let fact = self.closed_term(equation, None, frame, goal)?;
                Ok(vec![self.dependent_rewrite(goal, &fact, *direction)?])
            }
            _ => return self.automation(primitive, frame, goal),
        };
        Ok(goals?.into())
    }

    /// The lemmas after `using`. What they leave out is quantified, so that each use may choose anew.
    pub fn hint_lemmas(&mut self, terms: &[TermArg], frame: &Frame, goal: &Goal) -> Result<Vec<Typed>> {
        let saved = self.metas.clone();
        let terms =
            terms.iter().map(|term| Ok(TermArg::Resolved(self.resolve(term, crate::elab::Role::Hint, frame, goal)?)));
        let lemmas = self.terms(&terms.collect::<Result<Vec<_>>>()?, frame, goal)?;
        let lemmas = lemmas.iter().map(|lemma| self.quantify_unknowns(lemma, saved.next_id())).collect();
        self.metas = saved;
        Ok(lemmas)
    }

    /// The lemma as a function of its open metavariables from `first` on.
    pub fn quantify_unknowns(&self, lemma: &Typed, first: MetaId) -> Typed {
        let (mut metas, mut vars) = (self.metas.clone(), Vec::new());
        for id in self.metas.open_in([&lemma.term]).into_iter().filter(|id| *id >= first) {
            vars.push(Var::new(metas.get(id).name, metas.instantiate(&metas.get(id).ty)));
            metas.solve(id, vars[vars.len() - 1].term());
        }
        let term = metas.instantiate(&lemma.term);
        let is_eta = term.args() == Var::terms(&vars);
        Typed {
            term: if is_eta { term.head().clone() } else { metas.lams(&vars, &term) },
            ty: metas.prods(&vars, &lemma.ty),
        }
    }

    fn spot(&self, place: &Place, frame: &Frame, goal: &Goal) -> Result<Spot> {
        Ok(match place {
            Place::Top => Spot::Top,
            Place::Bottom => Spot::Bottom,
            Place::After(name) => Spot::Above(self.named_hypothesis(*name, frame, goal)?.name()),
            Place::Before(name) => Spot::Below(self.named_hypothesis(*name, frame, goal)?.name()),
        })
    }

    fn introduction(&mut self, primitive: &Primitive, frame: &Frame, goal: &Goal) -> Goals {
        match primitive {
            Primitive::Intro { name, place } => {
                let spot = place.as_ref().map_or(Ok(Spot::Bottom), |place| self.spot(place, frame, goal))?;
                let name = name.map(|name| frame.ident(name.name)).transpose()?;
                Ok(vec![self.intro(goal, name, &[], spot)?.0])
            }
            Primitive::Intros { patterns, .. } if patterns.is_empty() => Ok(vec![self.intros(goal)]),
            Primitive::Intros { evars, patterns } => {
                let patterns = frame.expand(patterns)?;
                self.intros_as(goal, &patterns, Intros { evars: *evars, ..Intros::new(&patterns, frame) })
            }
            Primitive::IntrosUntil(target) => Ok(vec![self.intros_until(goal, &frame.hyp_or_index(target)?)?.0]),
            _ => unreachable!("this is no introduction"),
        }
    }

    fn application(&mut self, primitive: &Primitive, frame: &Frame, goal: &Goal) -> Goals {
        match primitive {
            Primitive::Exact(term) => self.exact(goal, term, frame),
            Primitive::Refine { simple, term, .. } => self.refine(goal, term, *simple, false, frame),
            Primitive::Apply { evars, simple, lemmas, targets } if targets.is_empty() => {
                let mut goals = vec![goal.clone()];
                for source in lemmas {
                    let Some(last) = goals.pop().map(|goal| self.goal(goal.id)) else {
                        bail!(TacticError::NoGoalForLemma)
                    };
                    let lemma = self.lemma(source, frame, &last)?;
                    goals.extend(
                        self.apply(&last, &lemma, *evars, *simple).map_err(|problem| problem.at(source.term.span()))?,
                    );
                }
                Ok(goals)
            }
            Primitive::Apply { evars, simple, lemmas, targets } => {
                targets.iter().try_fold(vec![goal.clone()], |mut goals, (target, pattern)| {
                    let mut main = goals.remove(0);
                    for (position, source) in lemmas.iter().enumerate() {
                        let (lemma, hypothesis) =
                            (self.lemma(source, frame, &main)?, self.named_hypothesis(*target, frame, &main)?);
                        let (fact, premises) = self
                            .forward(&main, &lemma, &hypothesis, *evars, *simple)
                            .map_err(|problem| problem.at(source.term.span()))?;
                        goals.splice(..0, premises);
                        if let Some(pattern) =
                            frame.expand_one(pattern.as_ref())?.filter(|_| position + 1 == lemmas.len())
                        {
                            goals.splice(..0, self.replace_as(&main, &hypothesis, fact, &pattern, frame)?);
                            return Ok(goals);
                        }
                        main = self.replace_hypothesis(&main, &hypothesis, fact.ty, fact.term)?;
                    }
                    Ok([vec![main], goals].concat())
                })
            }
            Primitive::ApplyIff { direction, lemma, target } => {
                let mut lemma =
                    self.lemma(&WithBindings { term: lemma.clone(), bindings: Bindings::None }, frame, goal)?;
                let Ok([forward, backward]) = <[Typed; 2]>::try_from(self.conjuncts(&lemma.typed)) else {
                    bail!(TacticError::NotAnEquivalence { lemma: lemma.typed.term })
                };
                lemma.typed = if *direction == Direction::Forward { forward } else { backward };
                let Some(target) = target else { return self.apply(goal, &lemma, false, false) };
                let hypothesis = self.named_hypothesis(*target, frame, goal)?;
                let (fact, premises) = self.forward(goal, &lemma, &hypothesis, false, false)?;
                Ok([vec![self.replace_hypothesis(goal, &hypothesis, fact.ty, fact.term)?], premises].concat())
            }
            Primitive::Constructor { evars, which, bindings } => {
                let (index, expected) = match which {
                    WhichConstructor::Nth(number) => ((frame.count(number)? as usize).wrapping_sub(1), None),
                    WhichConstructor::Left => (0, Some(2)),
                    WhichConstructor::Right => (1, Some(2)),
                    _ => (0, Some(1)),
                };
                let bindings = if bindings.is_empty() { &[Bindings::None] } else { &bindings[..] };
                bindings.iter().try_fold(vec![goal.clone()], |mut goals, bindings| {
                    let Some(last) = goals.pop().map(|goal| self.goal(goal.id)) else {
                        bail!(TacticError::NoGoalForWitness)
                    };
                    goals.extend(self.constructor(&last, index, expected, bindings, *evars, frame)?);
                    Ok(goals)
                })
            }
            _ => unreachable!("this is no application"),
        }
    }

    /// Puts a fact in the place of a hypothesis, as a pattern says.
    fn replace_as(
        &mut self,
        goal: &Goal,
        hypothesis: &Var,
        fact: Typed,
        pattern: &IntroPattern,
        frame: &Frame,
    ) -> Goals {
        let mut intros = Intros::new(std::slice::from_ref(pattern), frame);
        let mut next = self.generalize_proof(goal, fact);
        if !matches!(pattern.kind, IntroKind::Name(name) if name != hypothesis.name()) {
            intros.spot = Spot::of(&goal.context, hypothesis);
            next = self.try_clear(&next, hypothesis.name());
        }
        self.intros_as(&next, std::slice::from_ref(pattern), intros)
    }

    fn analysis(&mut self, primitive: &Primitive, frame: &Frame, goal: &Goal) -> Goals {
        match primitive {
            Primitive::Elim { evars, term, using } => {
                let bare = if let TermArg::Raw(expr) = &term.term {
                    expr.as_reference().filter(|_| matches!(term.bindings, Bindings::None))
                } else {
                    None
                };
                let (goal, lemma) =
                    self.subject(&bare.map_or_else(|| Subject::Term(term.clone()), Subject::Name), frame, goal)?;
                let using = using.as_ref().map(|source| self.lemma(source, frame, &goal)).transpose()?;
                self.case_or_elim(&goal, &lemma, true, using.as_ref(), *evars)
            }
            Primitive::Destruct { kind, evars, items, using } => self.destruct_all(
                goal,
                items,
                &Analysis { kind: *kind, using: using.as_ref(), evars: *evars, keeps: false, frame },
            ),
            Primitive::SimpleDestruct(kind, target) => {
                let (goal, var) = self.intros_until(goal, &frame.hyp_or_index(target)?)?;
                self.case_or_elim(&goal, &self.plain_lemma(var.term()), *kind == DestructKind::Induction, None, false)
            }
            Primitive::Inversion { kind, hyp, pattern, targets } => {
                let (goal, var) = self.reach(goal, &frame.hyp_or_index(hyp)?)?;
                let targets = self.hypotheses(targets, frame, &goal)?;
                let general = self.revert(&goal, &targets)?;
                let cases =
                    self.inversion(&general, &var, *kind, frame.expand_one(pattern.as_ref())?.as_ref(), false, frame)?;
                let names: Vec<_> = targets.iter().map(|var| (var.name(), Spot::Bottom)).collect();
                self.on_each(cases, |engine, case| Ok(vec![engine.introduce(case, &names)]))
            }
            Primitive::DependentInversion { with: Some(_), .. } => {
                Err(Problem::unsupported("`dependent inversion ... with`"))
            }
            Primitive::DependentInversion { kind, hyp, pattern, .. } => {
                let (goal, var) = self.reach(goal, &frame.hyp_or_index(hyp)?)?;
                self.inversion(&goal, &var, *kind, frame.expand_one(pattern.as_ref())?.as_ref(), true, frame)
            }
            Primitive::Contradiction(None) => self.contradiction(goal),
            Primitive::Contradiction(Some(source)) => {
                let lemma = self.lemma(source, frame, goal)?;
                let (_, conclusion) = self.reducer(crate::kernel::Flags::ALL).telescope(&lemma.typed.ty);
                if conclusion.as_ind().is_some_and(|found| self.env().ind(found.0).ctors.is_empty()) {
                    let premises = self.case_or_elim(goal, &lemma, false, None, false)?;
                    return self.on_each(premises, |engine, premise| {
                        engine.assumption(premise, false).or_else(|_| Ok(vec![premise.clone()]))
                    });
                }
                let next = self.generalize_proof(goal, lemma.typed);
                self.contradiction(&next)
            }
            Primitive::Decompose(which, term) => {
                let types =
                    if let Decomposed::Types(types) = which { self.terms(types, frame, goal)? } else { Vec::new() };
                let fact = self.closed_term(term, None, frame, goal)?;
                let next = self.generalize_proof(goal, fact);
                self.decompose(&next, 1, &|ind| match which {
                    Decomposed::Types(_) => {
                        types.iter().any(|ty| ty.term.as_ind().is_some_and(|found| found.0 == ind.name))
                    }
                    Decomposed::Records => ind.ctors.len() == 1 && !ind.is_recursive && ind.indices == 0,
                    Decomposed::Sums => {
                        ind.ctors.iter().all(|ctor| ctor.fields == 1) && !ind.is_recursive && ind.indices == 0
                    }
                })
            }
            Primitive::Fix(name, position) => {
                let (name, position) = (frame.ident(name.name)?, frame.count(position)?.max(1) as u32 - 1);
                self.require_unused(goal, name)?;
                if !self.inductive_arguments(&goal.ty, position as usize + 1).contains(&position) {
                    bail!(TacticError::NoArgumentToRecurseOn { position: position as usize + 1 });
                }
                let function = [Var::new(name, goal.ty.clone())];
                let next = self.successor(goal, goal.context.with(&function), goal.ty.clone());
                let body = self.metas.abstract_vars(&next.term(), &function);
                self.solve(goal, Term::fix([FixDef { name, ty: goal.ty.clone(), rec_arg: position, body }].into(), 0));
                Ok(vec![next])
            }
            _ => unreachable!("this is no case analysis"),
        }
    }

    /// Introduces `count` premises, taking apart those of the chosen types.
    fn decompose(&mut self, goal: &Goal, count: usize, chosen: &dyn Fn(&crate::kernel::Inductive) -> bool) -> Goals {
        if count == 0 {
            return Ok(vec![goal.clone()]);
        }
        let (next, var) = self.intro(goal, None, &[], Spot::Bottom)?;
        let mut cases = vec![(next.clone(), 0)];
        if self.as_inductive(var.ty()).is_some_and(|found| chosen(self.env().ind(found.0))) {
            cases = self.case_on_hypothesis(&next, &var, &mut Intros::new(&[], &self.top))?;
        }
        let goals = cases
            .into_iter()
            .map(|(case, fields)| crate::base::limits::deep(|| self.decompose(&case, fields + count - 1, chosen)));
        Ok(goals.collect::<Result<Vec<_>>>()?.concat())
    }

    /// A term for `set` or `remember`, whose holes are filled from the goal.
    fn term_to_name(
        &mut self,
        term: &TermArg,
        evars: bool,
        places: &Places,
        frame: &Frame,
        goal: &Goal,
    ) -> Result<Typed> {
        let first = self.metas.next_id();
        let Typed { term, ty } = self.open_term(term, None, frame, goal)?;
        let term = self.complete_from_goal(goal, &term, first, places);
        let clause = crate::proof::clause::Clause::new(&Typed { term: term.clone(), ty: ty.clone() }, first);
        self.premises_as_goals(&clause, evars)?;
        Ok(Typed { term: self.instantiate(&term), ty: self.instantiate(&ty) })
    }

    fn new_name(&self, name: Option<Ident>, ty: &Term, frame: &Frame, goal: &Goal) -> Result<Name> {
        name.map_or_else(|| Ok(self.name_after_type(goal, ty, &[])), |name| frame.ident(name.name))
    }

    fn assertion(&mut self, primitive: &Primitive, frame: &Frame, goal: &Goal) -> Goals {
        let prepare = |pattern: &Option<IntroPattern>| {
            let pattern = frame.expand_one(pattern.as_ref())?;
            Ok::<_, Problem>((Intros::new(pattern.as_slice(), frame), pattern))
        };
        let nowhere = Places { conclusion: None, ..Places::conclusion() };
        match primitive {
            Primitive::Set { evars, name, value, location } => {
                let places = location.as_ref().map_or(Ok(nowhere), |location| self.places(location, frame, goal))?;
                let value = self.term_to_name(value, *evars, &places, frame, goal)?;
                Ok(vec![
                    self.name_term(goal, &value, self.new_name(*name, &value.ty, frame, goal)?, Link::Value, &places)?
                        .0,
                ])
            }
            Primitive::Remember { evars, value, name, equation, location } => {
                let places = self.places(location, frame, goal)?;
                let value = self.term_to_name(value, *evars, &places, frame, goal)?;
                let name = self.new_name(*name, &value.ty, frame, goal)?;
                let equation = match frame.expand_one(equation.as_ref())?.map(|pattern| pattern.kind) {
                    Some(IntroKind::Name(name)) => name,
                    Some(IntroKind::Fresh(name)) => self.fresh_name(goal, name, &[]),
                    _ => self.fresh_name(goal, Name::new(&format!("Heq{name}")), &[]),
                };
                Ok(vec![
                    self.name_term(
                        goal,
                        &value,
                        name,
                        Link::Equation { name: equation, variable_first: true },
                        &places,
                    )?
                    .0,
                ])
            }
            Primitive::Assert { evars, enough, statement, pattern, by } => {
                let (statement, (intros, pattern)) =
                    (self.statement(statement, *evars, frame, goal)?, prepare(pattern)?);
                let (lemma, rest) = self.assert(goal, statement, pattern.as_ref(), intros)?;
                let (first, second) = if *enough { (rest, vec![lemma]) } else { (vec![lemma], rest) };
                let Some(tactic) = by else { return Ok([first, second].concat()) };
                self.on_each(first, |engine, goal| engine.complete(tactic, frame, goal).map(|_| Vec::new()))?;
                Ok(second)
            }
            Primitive::PoseProof { evars, proof, pattern } => {
                let (fact, (intros, pattern)) = (self.term(proof, *evars, frame, goal)?, prepare(pattern)?);
                let ty = self.beta_iota(&fact.ty);
                match (fact.term.head().as_var(), pattern.as_ref().map(|pattern| &pattern.kind)) {
                    (Some(var), Some(IntroKind::Name(name))) if var.name() == *name => {
                        Ok(vec![self.replace_hypothesis(goal, var, ty, fact.term.clone())?])
                    }
                    _ => self.assume(goal, ty, fact.term, pattern.as_ref(), intros),
                }
            }
            Primitive::Specialize(source, pattern) => {
                let (lemma, (intros, pattern)) = (self.lemma(source, frame, goal)?, prepare(pattern)?);
                self.specialize_lemma(goal, &lemma, pattern.as_ref(), intros)
            }
            Primitive::Generalize(items) => {
                let mut next = goal.clone();
                for (term, occurrences, name) in items.iter().rev() {
                    let value = self.closed_term(term, None, frame, goal)?;
                    let name = name.map(|name| frame.ident(name.name)).transpose()?;
                    next = self.generalize(&next, &value, name, frame.selection(occurrences)?)?;
                }
                Ok(vec![next])
            }
            Primitive::GeneralizeDependent(term) => {
                let value = self.closed_term(term, None, frame, goal)?;
                Ok(vec![self.generalize_dependent(goal, &value)?])
            }
            Primitive::Evar(name, ty) => {
                let ty = self.statement(ty, false, frame, goal)?;
                let name = self.new_name(*name, &ty, frame, goal)?;
                let value = Typed { term: self.new_unknown(&goal.context, name, ty.clone()), ty };
                Ok(vec![self.name_term(goal, &value, name, Link::Value, &nowhere)?.0])
            }
            Primitive::Instantiate { evar, value, target } => {
                let id = match evar {
                    HypOrIndex::Name(ident) => self.find_meta(ident.name),
                    HypOrIndex::Index(index) => {
                        let var = target
                            .as_ref()
                            .map(|target| self.named_hypothesis(target.name, frame, goal))
                            .transpose()?;
                        let part = target.as_ref().map(|target| target.part);
                        let text = var.as_ref().map_or(&goal.ty, |var| {
                            var.value().filter(|_| part != Some(crate::syntax::ast::HypPart::Type)).unwrap_or(var.ty())
                        });
                        let mut found = Vec::new();
                        self.instantiate(text).search(|part, _| {
                            found.extend(if let Kind::Meta(id, _) = part.kind() { Some(*id) } else { None });
                            None
                        });
                        found.into_iter().rev().nth(index.wrapping_sub(1))
                    }
                };
                self.instantiate_meta(id.ok_or_else(|| problem!(TacticError::NoSuchExistential))?, value, frame)?;
                Ok(vec![goal.clone()])
            }
            _ => unreachable!("this is no assertion"),
        }
    }

    /// The equation that `injection` or `discriminate` is about, and the premises of the lemma that gives it.
    fn equation_subject(
        &mut self,
        subject: Option<&Subject>,
        evars: bool,
        frame: &Frame,
        goal: &Goal,
    ) -> Result<(Goal, Typed, Vec<Goal>)> {
        let Some(subject) = subject else {
            let (next, var) = self.intro(goal, None, &[], Spot::Bottom)?;
            return Ok((next, self.typed(var.term()), Vec::new()));
        };
        let (goal, lemma) = self.subject(subject, frame, goal)?;
        let clause = self.open_until(&lemma, &goal, |_, ty| ty.as_ind().is_some())?;
        let premises = self.premises_as_goals(&clause, evars)?;
        Ok((goal, Typed { term: clause.proof(), ty: self.instantiate(&clause.conclusion) }, premises))
    }

    fn equality(&mut self, primitive: &Primitive, frame: &Frame, goal: &Goal) -> Goals {
        match primitive {
            Primitive::Rewrite { evars, rules, location, by } => {
                self.rewrite_rules(goal, rules, location, by.as_ref(), *evars, frame)
            }
            Primitive::Replace { from, to, location, by } => {
                let places = self.places(location, frame, goal)?;
                let from = self.term_to_name(from, false, &places, frame, goal)?;
                let to = self.closed_term(to, Some(&from.ty), frame, goal)?;
                self.replace(
                    goal,
                    &Equation { ty: from.ty, left: to.term, right: from.term },
                    &places,
                    by.as_ref(),
                    frame,
                )
            }
            Primitive::ReplaceByAssumption { direction, term, location } => {
                self.replace_by_assumption(*direction, term, location, frame, goal)
            }
            Primitive::Symmetry(location) => {
                let (places, mut next) = (self.places(location, frame, goal)?, goal.clone());
                for (name, ..) in &places.hypotheses {
                    let flip = |engine: &mut Engine| engine.symmetry_in(&next, &engine.hypothesis(&next, *name)?);
                    next = if places.everywhere { self.optional(flip)?.unwrap_or(next) } else { flip(self)? };
                }
                Ok(vec![if places.conclusion.is_some() { self.symmetry(&next)? } else { next }])
            }
            Primitive::Subst(names) if names.is_empty() => Ok(vec![self.subst_all(goal)?]),
            Primitive::Subst(names) => {
                let subst =
                    |goal: Goal, name: Name| self.hypothesis(&goal, name).and_then(|var| self.subst(&goal, &var));
                Ok(vec![frame.idents(names)?.into_iter().try_fold(goal.clone(), subst)?])
            }
            Primitive::Discriminate { subject: None, .. } => self.discriminate(goal),
            Primitive::Discriminate { evars, subject } => {
                let (goal, fact, premises) = self.equation_subject(subject.as_ref(), *evars, frame, goal)?;
                self.discriminate_by(&goal, &fact).map(|_| premises)
            }
            Primitive::SimplifyEq { evars, subject } => {
                let (goal, fact, premises) = self.equation_subject(subject.as_ref(), *evars, frame, goal)?;
                let solved = self.optional(|engine| engine.discriminate_by(&goal, &fact))?.is_some();
                Ok(if solved { premises } else { [vec![self.inject(&goal, &fact, false)?.0], premises].concat() })
            }
            Primitive::Injection { evars, subject, patterns, .. } => {
                let (goal, fact, premises) = self.equation_subject(subject.as_ref(), *evars, frame, goal)?;
                let (mut next, count) = self.inject(&goal, &fact, patterns.is_none())?;
                let Some(patterns) = patterns else { return Ok([vec![next], premises].concat()) };
                let patterns = frame.expand(patterns)?;
                let patterns = match &patterns[..] {
                    [IntroPattern { kind: IntroKind::Injection(inner), .. }] => inner.clone(),
                    _ => patterns,
                };
                let mut intros = Intros::new(&patterns, frame);
                if let Some(var) = fact.term.as_var() {
                    intros.spot = Spot::of(&goal.context, var);
                    next = self.try_clear(&next, var.name());
                }
                let goals =
                    self.intro_patterns(&next, &patterns[..patterns.len().min(count)], Some(count), &mut intros)?;
                Ok([self.finish_intros(goals, intros)?, premises].concat())
            }
            _ => unreachable!("this is not about equality"),
        }
    }

    fn replace_by_assumption(
        &mut self,
        direction: Option<Direction>,
        term: &TermArg,
        location: &Location,
        frame: &Frame,
        goal: &Goal,
    ) -> Goals {
        let (term, places) = (self.closed_term(term, None, frame, goal)?.term, self.places(location, frame, goal)?);
        let fits = |var: &Var| {
            let equation = Equation::of(&self.instantiate(var.ty()))?;
            let allowed = [Direction::Forward, Direction::Backward]
                .into_iter()
                .filter(|way| direction.is_none_or(|wanted| wanted == *way));
            allowed
                .into_iter()
                .find(|way| *crate::tactic::rewrite::sides(&equation, *way).0 == term)
                .map(|way| (var.clone(), way))
        };
        let Some((var, direction)) = goal.context.iter().rev().find_map(fits) else {
            bail!(RewriteError::NoEquationFor { term })
        };
        let target = places.hypotheses.first().map(|place| self.hypothesis(goal, place.0)).transpose()?;
        self.rewrite(goal, &self.plain_lemma(var.term()), direction, target.as_ref(), &Selection::default(), false)
    }

    fn hypotheses(&self, names: &[Ident], frame: &Frame, goal: &Goal) -> Result<Vec<Var>> {
        let mut vars = Vec::new();
        for ident in names {
            for name in frame.idents(&[*ident])? {
                vars.push(self.hypothesis(goal, name).map_err(|problem| problem.at(ident.span))?);
            }
        }
        Ok(vars)
    }

    fn bookkeeping(&mut self, primitive: &Primitive, frame: &Frame, goal: &Goal) -> Result<Goal> {
        let with_users = |engine: &Engine, name: &Ident| {
            let var = [engine.named_hypothesis(*name, frame, goal)?];
            Ok::<_, Problem>([&var[..], &engine.dependents(&goal.context, &var)].concat())
        };
        match primitive {
            Primitive::Clear(names) if !names.is_empty() => {
                // An Ltac variable whose hypothesis is gone is passed over, as in `destruct H; clear H`.
                let is_gone = |name: &Ident| {
                    let meant = frame.get(name.name).and_then(crate::proof::frame::Value::as_name);
                    meant.is_some_and(|meant| goal.context.find(meant).is_none())
                };
                let names: Vec<Ident> = names.iter().filter(|name| !is_gone(name)).copied().collect();
                self.clear(goal, &self.hypotheses(&names, frame, goal)?)
            }
            Primitive::Clear(names) | Primitive::ClearExcept(names) => {
                let (mut kept, mut gone) = (self.hypotheses(names, frame, goal)?, Vec::new());
                for var in goal.context.iter().rev() {
                    let needed = kept.contains(var)
                        || goal.ty.has_var(var)
                        || kept.iter().any(|user| self.metas.depends_on(user, var));
                    if needed { &mut kept } else { &mut gone }.push(var.clone());
                }
                self.clear(goal, &gone)
            }
            Primitive::ClearDependent(name) => self.clear(goal, &with_users(self, name)?),
            Primitive::ClearBody(names) => frame
                .idents(names)?
                .into_iter()
                .try_fold(goal.clone(), |goal, name| self.clear_body(&goal, &self.hypothesis(&goal, name)?)),
            Primitive::Revert(names) => self.revert(goal, &self.hypotheses(names, frame, goal)?),
            Primitive::RevertDependent(name) => self.revert(goal, &with_users(self, name)?),
            Primitive::Rename(pairs) => {
                let pair = |(old, new): &(Ident, Ident)| {
                    Ok((self.named_hypothesis(*old, frame, goal)?, frame.ident(new.name)?))
                };
                self.rename(goal, &pairs.iter().map(pair).collect::<Result<Vec<_>>>()?)
            }
            Primitive::Move(name, place) => {
                let var = self.named_hypothesis(*name, frame, goal)?;
                // `after` and `before` are meant in the direction of travel.
                let downwards = |other| {
                    goal.context.find(other).and_then(|other| goal.context.position(other))
                        > goal.context.position(&var)
                };
                let spot = match self.spot(place, frame, goal)? {
                    Spot::Above(other) if downwards(other) => Spot::Below(other),
                    Spot::Below(other) if downwards(other) => Spot::Above(other),
                    spot => spot,
                };
                self.move_hypothesis(goal, &var, spot)
            }
            _ => unreachable!("this does not manage the context"),
        }
    }
}
