//! `destruct` and `induction`: an elimination, with the context generalized before it and named after it.

use super::elimination::{Binder, Case};
use crate::base::Name;
use crate::kernel::{MetaId, Term, Var};
use crate::meta::Typed;
use crate::meta::naming::stem;
use crate::problem::{CasesError, Result, bail, problem};
use crate::proof::frame::Value;
use crate::proof::hypotheses::Spot;
use crate::proof::{Engine, Frame, Goal, Goals, Lemma};
use crate::syntax::ast::{
    Bindings, DestructItem, DestructKind, Expr, HypOrIndex, IntroKind, IntroPattern, Subject, TermArg, WithBindings,
};
use crate::tactic::logic::assertion::Link;
use crate::tactic::logic::intro::{Intros, anonymous, branches, named};
use crate::tactic::ltac::arguments::Places;

/// How many nested cases a goal remembers.
const MOST_CASES: usize = 3;

/// The parts of a `destruct` or an `induction` that all its subjects share.
pub struct Analysis<'a> {
    pub kind: DestructKind,
    pub using: Option<&'a WithBindings>,
    pub evars: bool,
    /// Whether a subject that is a variable stays in the context.
    pub keeps: bool,
    pub frame: &'a Frame,
}

/// The hypotheses that were reverted for an elimination, and what names its variables.
struct Plan {
    subject: Name,
    ind: Option<Name>,
    /// Where the constructors' fields go.
    spot: Spot,
    reverted: Vec<(Name, Spot)>,
    cleared: Vec<Name>,
}

impl Engine {
    /// The goal, perhaps with more introduced, and what the tactic is about.
    pub fn subject(&mut self, subject: &Subject, frame: &Frame, goal: &Goal) -> Result<(Goal, Lemma)> {
        let as_term = |engine: &mut Engine, term| {
            Ok((goal.clone(), engine.lemma(&WithBindings { term, bindings: Default::default() }, frame, goal)?))
        };
        let target = match subject {
            Subject::Term(source) => return Ok((goal.clone(), self.lemma(source, frame, goal)?)),
            Subject::Index(index) => HypOrIndex::Index(*index),
            Subject::Name(ident) => match frame.get(ident.name) {
                Some(value) if value.as_name().is_none() && !matches!(value, Value::Int(_)) => {
                    return as_term(self, TermArg::Raw(Expr::reference(*ident)));
                }
                _ => frame.hyp_or_index(&HypOrIndex::Name(*ident))?,
            },
        };
        match (self.attempt(|engine| engine.reach(goal, &target)), target) {
            (Ok((goal, var)), _) => Ok((goal, self.plain_lemma(var.term()))),
            (Err(_), HypOrIndex::Name(ident)) if self.world.names_term(ident.name) => {
                as_term(self, TermArg::Raw(Expr::reference(ident)))
            }
            (Err(problem), _) => Err(problem),
        }
    }

    pub fn destruct_all(&mut self, goal: &Goal, items: &[DestructItem], how: &Analysis) -> Goals {
        if items.len() > 1 && how.using.is_some() {
            let (mut goal, mut vars) = (goal.clone(), Vec::new());
            for item in items {
                let lemma;
                (goal, lemma) = self.subject(&item.subject, how.frame, &goal)?;
                vars.push(
                    lemma.typed.term.as_var().cloned().ok_or_else(|| problem!(CasesError::PrincipleNeedsVariables))?,
                );
            }
            let pattern = how.frame.expand_one(items.iter().find_map(|item| item.pattern.as_ref()))?;
            return self.analyse(&goal, &vars, &[], pattern.as_ref(), None, how);
        }
        items.iter().try_fold(vec![goal.clone()], |goals, item| {
            self.on_each(goals, |engine, goal| engine.destruct_item(goal, item, how))
        })
    }

    fn destruct_item(&mut self, goal: &Goal, item: &DestructItem, how: &Analysis) -> Goals {
        let (goal, lemma) = self.subject(&item.subject, how.frame, goal)?;
        let (pattern, equation) =
            (how.frame.expand_one(item.pattern.as_ref())?, how.frame.expand_one(item.equation.as_ref())?);
        let places = item.location.as_ref().map(|location| self.places(location, how.frame, &goal)).transpose()?;
        if how.kind == DestructKind::Case && pattern.is_none() && equation.is_none() {
            return self.case_or_elim(&goal, &lemma, false, None, how.evars);
        }
        // A variable in parentheses counts as a term, and so it stays.
        let keeps = matches!(&item.subject, Subject::Term(source) if matches!(source.bindings, Bindings::None));
        self.destruct_lemma(&goal, &lemma, pattern.as_ref(), equation.as_ref(), places, &Analysis { keeps, ..*how })
    }

    /// Takes a term apart, with an equation if a name for one is given.
    pub fn destruct_lemma(
        &mut self,
        goal: &Goal,
        lemma: &Lemma,
        pattern: Option<&IntroPattern>,
        equation: Option<&IntroPattern>,
        places: Option<Places>,
        how: &Analysis,
    ) -> Goals {
        let hypothesis =
            lemma.typed.term.as_var().filter(|var| !how.keeps && !self.env().variables().contains(var)).cloned();
        let clause = match how.using {
            Some(_) if self.as_inductive(&lemma.typed.ty).is_none() => {
                crate::proof::clause::Clause::new(&lemma.typed, lemma.first)
            }
            _ => self.open_to_inductive(lemma, goal)?,
        };
        let is_whole =
            places.as_ref().is_none_or(|places| places.conclusion.as_ref().is_some_and(|selection| selection.is_all()));
        if let Some(var) = hypothesis.as_ref().filter(|_| clause.premises.is_empty() && equation.is_none() && is_whole)
        {
            let listed = places.filter(|places| !places.everywhere && !places.hypotheses.is_empty());
            let listed: Option<Vec<Name>> =
                listed.map(|places| places.hypotheses.iter().map(|place| place.0).collect());
            return self.analyse_variable(goal, var, pattern, listed, how);
        }
        let places = places.unwrap_or_else(|| Places::everywhere(goal));
        let term = self.complete_from_goal(goal, &clause.proof(), clause.first, &places);
        let mut premises = self.premises_as_goals(&clause, how.evars)?;
        let ty = if clause.premises.is_empty() { &lemma.typed.ty } else { &clause.conclusion };
        let value = Typed { term: self.instantiate(&term), ty: self.instantiate(ty) };
        let avoid = Intros::new(&pattern.into_iter().chain(equation).cloned().collect::<Vec<_>>(), how.frame).avoid;
        let name = self.name_after_type(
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
                Link::Equation { name: self.fresh_name(goal, *name, &avoid), variable_first: false }
            }
            Some(IntroKind::Anonymous | IntroKind::Wildcard) => Link::Equation {
                name: self.fresh_name(goal, Name::new(&format!("Heq{name}")), &avoid),
                variable_first: false,
            },
            Some(_) => bail!(CasesError::UnnamedEquation),
        };
        let (mut next, var) = self.name_term(goal, &value, name, link, &places)?;
        if let Some(hypothesis) =
            hypothesis.filter(|_| equation.is_none() && is_whole && lemma.bindings.is_empty() && !how.evars)
        {
            next = self.try_clear(&next, hypothesis.name());
            premises.iter_mut().for_each(|premise| *premise = self.try_clear(premise, hypothesis.name()));
        }
        let cases = self.analyse_variable(&next, &var, pattern, None, how)?;
        Ok(if how.kind == DestructKind::Induction { [cases, premises] } else { [premises, cases] }.concat())
    }

    /// Makes variables of the indices where that is possible, and then eliminates.
    fn analyse_variable(
        &mut self,
        goal: &Goal,
        var: &Var,
        pattern: Option<&IntroPattern>,
        listed: Option<Vec<Name>>,
        how: &Analysis,
    ) -> Goals {
        let (mut goal, mut indices) = (goal.clone(), Vec::new());
        let unfolded = self.instantiate(&self.hnf(var.ty()));
        // For induction, a parameter that varies in the recursion is an index.
        let fixed = |ind: &crate::kernel::Inductive| {
            if how.kind == DestructKind::Induction { ind.uniform_params } else { ind.params }
        };
        let params = unfolded.as_ind().map_or(usize::MAX, |found| fixed(self.env().ind(found.0)));
        if let args = unfolded.args()
            && params < args.len()
        {
            let exposed = Var::with_value(var.name(), unfolded.clone(), var.value().cloned());
            goal =
                self.rebuild(&goal, |_, other| Ok((other == var && *var.ty() != unfolded).then(|| exposed.clone())))?;
            for position in (params..args.len()).rev() {
                let ty = self.instantiate(self.hypothesis(&goal, var.name())?.ty());
                let (args, index) = (ty.args(), &ty.args()[position]);
                let holds = |other: &Term| other.search(|part, _| (part == index).then_some(true));
                if args[..params].iter().chain(&args[position + 1..]).any(holds) {
                    continue;
                }
                match index.as_var() {
                    Some(index) if !self.env().variables().contains(index) => indices.push(index.name()),
                    _ => {
                        let value = self.typed(index.clone());
                        let name = self.name_after_type(&goal, &value.ty, &[]);
                        let places = Places::everywhere(&goal);
                        // After `pattern`, the occurrences that were not chosen keep their value.
                        let link = if matches!(goal.ty.head().kind(), crate::kernel::Kind::Lam(..)) {
                            Link::Value
                        } else {
                            Link::Forgotten
                        };
                        let named = self.attempt(|engine| engine.name_term(&goal, &value, name, link, &places));
                        goal = match named {
                            Ok((next, _)) => next,
                            Err(_) => self.name_term(&goal, &value, name, Link::Value, &places)?.0,
                        };
                        indices.push(name);
                    }
                }
            }
        }
        let indices = indices.iter().map(|name| self.hypothesis(&goal, *name)).collect::<Result<Vec<_>>>()?;
        self.analyse(&goal, &[self.hypothesis(&goal, var.name())?], &indices, pattern, listed, how)
    }

    fn analyse(
        &mut self,
        goal: &Goal,
        subjects: &[Var],
        indices: &[Var],
        pattern: Option<&IntroPattern>,
        listed: Option<Vec<Name>>,
        how: &Analysis,
    ) -> Goals {
        let roots = [indices, subjects].concat();
        let users = match &listed {
            None => self.dependents(&goal.context, &roots),
            Some(names) => {
                goal.context.iter().filter(|var| names.contains(&var.name()) && !roots.contains(var)).cloned().collect()
            }
        };
        let values: Vec<Typed> = subjects.iter().map(|var| self.typed(var.term())).collect();
        let found = self.as_inductive(&values[0].ty);
        let plan = plan(&goal.context, &subjects[0], &roots, &users, found.as_ref().map(|found| found.0));
        let principle = how.using.map(|source| self.lemma(source, how.frame, goal)).transpose()?;
        // A user that a parameter needs stays, besides being generalized.
        let general = self.generalize_hypotheses(goal, &users);
        let general = self.attempt(|engine| engine.clear(&general, &users)).unwrap_or(general);
        let cases = match (principle, found) {
            (Some(principle), _) => self.eliminate(&general, &values, &principle, how.evars)?,
            (None, Some((ind, _))) if how.kind == DestructKind::Induction => {
                self.eliminate(&general, &values, &self.default_principle(&general, &values[0].term, ind)?, how.evars)?
            }
            (None, found) => {
                let ty = self.instantiate(&self.whnf(&values[0].ty));
                let (ind, args) = found
                    .or_else(|| ty.as_ind().map(|(ind, args)| (ind, args.to_vec())))
                    .ok_or_else(|| problem!(CasesError::NoCases { subject: &values[0].term }))?;
                let args: Vec<Term> = args.iter().map(|arg| self.instantiate(arg)).collect();
                self.case_analysis(&general, &values[0], ind, &args)?
            }
        };
        let mut goals = Vec::new();
        for (patterns, case) in branches(pattern, cases.len())?.into_iter().zip(cases) {
            let mut intros = Intros::new(&patterns, how.frame);
            intros.evars = how.evars;
            intros.avoid.extend(plan.reverted.iter().map(|entry| entry.0));
            goals.extend(self.name_case(case, goal.id, &patterns, &plan, intros)?);
        }
        Ok(goals)
    }

    fn name_case(
        &mut self,
        case: Case,
        outer: MetaId,
        mut patterns: &[IntroPattern],
        plan: &Plan,
        mut intros: Intros,
    ) -> Goals {
        let mut case = case;
        for name in &plan.cleared {
            if let Some(var) = case.goal.context.find(*name).filter(|var| var.value().is_some()).cloned() {
                case.goal = self.optional(|engine| engine.subst(&case.goal, &var))?.unwrap_or(case.goal);
            }
        }
        let cleared: Vec<Var> = plan.cleared.iter().filter_map(|name| case.goal.context.find(*name).cloned()).collect();
        let goal = self.attempt(|engine| engine.clear(&case.goal, &cleared)).unwrap_or_else(|_| {
            plan.cleared.iter().rev().fold(case.goal.clone(), |goal, name| self.try_clear(&goal, *name))
        });
        let (field_name, hypothesis_name) = invented_names(plan, &case.binders, &mut intros.avoid);
        // Each goal with the place of its fields, the name of its first hypothesis, and its fields so far.
        let mut states = vec![(goal, plan.spot, None, Vec::new())];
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
            for (goal, spot, top, fields) in states {
                let invented = |name| named(self.fresh_name(&goal, name, &intros.avoid));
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
                intros.spot = if *binder == Binder::Hypothesis { Spot::Bottom } else { spot };
                let newest = goal.context.iter().map(Var::id).max().unwrap_or(0);
                for goal in
                    self.intro_pattern(&goal, &pattern, &mut intros).map_err(|problem| problem.at(pattern.span))?
                {
                    let added = goal.context.iter().find(|var| var.id() > newest).map(Var::name);
                    next_states.push(match binder {
                        Binder::Hypothesis => (
                            goal,
                            if spot == Spot::Bottom { added.map_or(spot, Spot::Above) } else { spot },
                            top.or(added),
                            fields.clone(),
                        ),
                        _ => (goal, intros.spot, top, [&fields[..], &[added]].concat()),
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
            let spot = |(name, spot): &(Name, Spot)| {
                let spot = if *spot == Spot::Bottom { top.map_or(Spot::Bottom, Spot::Above) } else { *spot };
                (if goal.context.find(*name).is_some() { self.fresh_name(&goal, *name, &[]) } else { *name }, spot)
            };
            let goal = self.introduce(&goal, &plan.reverted.iter().map(spot).collect::<Vec<_>>());
            self.label(&goal, outer, case.constructor.as_ref(), &fields);
            goals.push(goal);
        }
        self.finish_intros(goals, intros)
    }

    /// Records which case of the goal `outer` a goal is: data with its fields, a rule by its name alone.
    pub fn label(&mut self, goal: &Goal, outer: MetaId, constructor: Option<&Term>, fields: &[Option<Name>]) {
        let Some((constructor, (ind, index, _))) = constructor.and_then(|term| Some((term, term.as_ctor()?))) else {
            return;
        };
        let ind = self.env().ind(ind);
        let fields: Option<Vec<Term>> = fields.iter().map(|name| goal.context.find((*name)?).map(Var::term)).collect();
        let fields = fields.filter(|fields| !ind.sort.is_prop() && fields.len() == ind.ctors[index].fields);
        let case = fields.map_or_else(|| constructor.head().clone(), |fields| constructor.app(fields));
        let outer = self.metas.get(outer).cases.as_deref().unwrap_or_default();
        // With a single constructor there is nothing to tell apart.
        let own = (ind.ctors.len() > 1).then_some(case);
        let cases = outer[outer.len().saturating_sub(MOST_CASES - 1)..].iter().cloned().chain(own).collect();
        self.metas.update(goal.id, |meta| meta.cases = Some(cases));
    }
}

/// Every reverted hypothesis goes back to its place, and the fields take that of the subject.
fn plan(context: &[Var], subject: &Var, roots: &[Var], users: &[Var], ind: Option<Name>) -> Plan {
    let at = context.iter().position(|var| var == subject).unwrap_or(context.len());
    let above_next = |from: usize| {
        context[from..]
            .iter()
            .find(|var| !roots.contains(var) && !users.contains(var))
            .map_or(Spot::Bottom, |var| Spot::Above(var.name()))
    };
    let mut reverted = Vec::new();
    for (position, var) in context.iter().enumerate().filter(|(_, var)| users.contains(var)) {
        let previous = || context[..position].iter().rfind(|var| !roots.contains(var));
        reverted.push((
            var.name(),
            if position < at {
                previous().map_or(Spot::Top, |var| Spot::Below(var.name()))
            } else {
                above_next(position)
            },
        ));
    }
    let cleared = context.iter().filter(|var| roots.contains(var)).map(Var::name).collect();
    Plan { subject: subject.name(), ind, spot: above_next(at), reverted, cleared }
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
    for name in [Some(hypothesis), (!is_proof).then_some(field)].into_iter().flatten().filter(|_| several) {
        avoid.extend([name, Name::new(&format!("{name}0"))]);
    }
    (field, hypothesis)
}
