//! `intro`, `intros` and introduction patterns.

use crate::base::Name;
use crate::base::limits::deep;
use crate::elab::logic::Equation;
use crate::kernel::{Flags, Kind, Term, Var};
use crate::meta::naming::name_or_initial;
use crate::name;
use crate::problem::{CasesError, Result, TacticError, bail};
use crate::proof::frame::Value;
use crate::proof::hypotheses::Spot;
use crate::proof::{Engine, Frame, Goal, Goals};
use crate::syntax::ast::{Direction, HypOrIndex, IntroKind, IntroPattern, WithBindings};

/// How a list of patterns is run.
#[derive(Clone)]
pub struct Intros {
    pub frame: Frame,
    /// The names that the patterns will use, which invented names keep clear of.
    pub avoid: Vec<Name>,
    pub spot: Spot,
    pub evars: bool,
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
                    parts.iter().for_each(|inner| collect(inner, frame, names))
                }
                IntroKind::Apply(inner, _) => collect(inner, frame, names),
                _ => {}
            }
        }
        let mut avoid = Vec::new();
        patterns.iter().for_each(|pattern| collect(pattern, frame, &mut avoid));
        Intros { frame: frame.clone(), avoid, spot: Spot::Bottom, evars: false, side_goals: Vec::new() }
    }
}

impl Frame {
    /// The patterns with their Ltac variables replaced.
    pub fn expand(&self, patterns: &[IntroPattern]) -> Result<Vec<IntroPattern>> {
        let mut all = Vec::new();
        for IntroPattern { kind, span } in patterns {
            let kind = match kind {
                IntroKind::Name(name) => match self.get(*name) {
                    Some(Value::List(items)) => {
                        for item in items.iter() {
                            all.extend(
                                self.with(*name, item.clone())
                                    .expand(&[IntroPattern { kind: kind.clone(), span: *span }])?,
                            );
                        }
                        continue;
                    }
                    Some(Value::Intro(inner, frame)) => {
                        all.extend(frame.expand(std::slice::from_ref(inner))?);
                        continue;
                    }
                    _ => IntroKind::Name(self.ident(*name)?),
                },
                IntroKind::Fresh(name) => IntroKind::Fresh(self.ident(*name)?),
                IntroKind::Or(branches) => {
                    IntroKind::Or(branches.iter().map(|branch| self.expand(branch)).collect::<Result<_>>()?)
                }
                IntroKind::And(parts) => IntroKind::And(self.expand(parts)?),
                IntroKind::Injection(parts) => IntroKind::Injection(self.expand(parts)?),
                IntroKind::Apply(inner, lemma) => match self.expand(std::slice::from_ref(inner))?.pop() {
                    Some(inner) => IntroKind::Apply(Box::new(inner), lemma.clone()),
                    None => continue,
                },
                other => other.clone(),
            };
            all.push(IntroPattern { kind, span: *span });
        }
        Ok(all)
    }

    pub fn expand_one(&self, pattern: Option<&IntroPattern>) -> Result<Option<IntroPattern>> {
        Ok(self.expand(pattern.map(std::slice::from_ref).unwrap_or_default())?.pop())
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

impl Engine {
    /// The goal with a binder in front, if computing uncovers one.
    fn with_binder(&mut self, goal: &Goal) -> Result<Goal> {
        if matches!(goal.ty.kind(), Kind::Prod(..) | Kind::Let(..)) {
            return Ok(goal.clone());
        }
        let mut ty = self.beta_iota(&self.hnf(&goal.ty));
        if let Some(id) = self.metas.as_open(&ty) {
            let meta = self.metas.get(id).clone();
            let var = [Var::new(name!("x"), self.new_unknown_type(&meta.context))];
            let codomain = self.new_unknown(&meta.context.with(&var), meta.name, meta.ty.clone());
            let product = self.metas.prods(&var, &codomain);
            self.metas.solve(id, product);
            ty = self.instantiate(&ty);
        }
        if !matches!(ty.kind(), Kind::Prod(..)) {
            bail!(TacticError::NothingToIntroduce { goal: &goal.ty });
        }
        Ok(Goal { ty, ..goal.clone() })
    }

    /// The name that Coq gives the goal's first binder.
    fn default_name(&self, goal: &Goal, avoid: &[Name]) -> Name {
        let wanted = match goal.ty.kind() {
            Kind::Prod(name, ty, _) if name.is_anonymous() => self.hypothesis_name(ty),
            Kind::Prod(name, ..) => *name,
            Kind::Let(name, _, value, _) => name_or_initial(self.env(), *name, value),
            _ => name!("H"),
        };
        self.fresh_name(goal, wanted, avoid)
    }

    /// `H` for a proof or small data, `X` for anything larger.
    pub fn hypothesis_name(&self, ty: &Term) -> Name {
        if self.sort_of(ty).is_none_or(|sort| sort.is_prop() || sort.is_set()) { name!("H") } else { name!("X") }
    }

    /// Introduces one variable, under the given name or an invented one.
    pub fn intro(&mut self, goal: &Goal, name: Option<Name>, avoid: &[Name], spot: Spot) -> Result<(Goal, Var)> {
        let goal = self.with_binder(goal)?;
        let name = match name {
            Some(name) => self.require_unused(&goal, name).map(|()| name)?,
            None => self.default_name(&goal, avoid),
        };
        let next = self.introduce(&goal, &[(name, spot)]);
        let var = self.hypothesis(&next, name)?;
        Ok((next, var))
    }

    /// Introduces the first binder under an invented name, if the goal has one as it stands.
    pub fn intro_if_product(&mut self, goal: &Goal) -> Option<(Goal, Var)> {
        matches!(goal.ty.kind(), Kind::Prod(..) | Kind::Let(..))
            .then(|| self.intro(goal, None, &[], Spot::Bottom).ok())?
    }

    /// Plain `intros`.
    pub fn intros(&mut self, goal: &Goal) -> Goal {
        let mut goal = goal.clone();
        while let Some((next, _)) = self.intro_if_product(&goal) {
            goal = next;
        }
        goal
    }

    /// Introduces up to the named variable, or up to the premise of that number.
    pub fn intros_until(&mut self, goal: &Goal, target: &HypOrIndex) -> Result<(Goal, Var)> {
        let (mut current, mut premises) = (goal.clone(), 0);
        while let Ok(exposed) = self.with_binder(&current) {
            let is_premise = matches!(exposed.ty.kind(), Kind::Prod(_, _, body) if !body.has_rel(0));
            let written = match (exposed.ty.kind(), target) {
                (Kind::Prod(name, ..), HypOrIndex::Name(ident)) => *name == ident.name,
                _ => false,
            };
            let (next, var) = self.intro(&exposed, None, &[], Spot::Bottom)?;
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
                self.hypothesis(goal, ident.name).and_then(|var| bail!(TacticError::AlreadyIntroduced { name: &var }))
            }
            HypOrIndex::Index(index) => bail!(TacticError::NoSuchGoalPremise { number: *index, premises }),
        }
    }

    /// The named hypothesis, introduced first if the goal still quantifies over it.
    pub fn reach(&mut self, goal: &Goal, target: &HypOrIndex) -> Result<(Goal, Var)> {
        match target {
            HypOrIndex::Name(ident) if let Some(var) = goal.context.find(ident.name) => Ok((goal.clone(), var.clone())),
            HypOrIndex::Name(ident) => self.intros_until(goal, target).map_err(|problem| problem.at(ident.span)),
            HypOrIndex::Index(_) => self.intros_until(goal, target),
        }
    }

    /// `intros patterns`.
    pub fn intros_as(&mut self, goal: &Goal, patterns: &[IntroPattern], mut intros: Intros) -> Goals {
        let goals = self.intro_patterns(goal, patterns, None, &mut intros)?;
        self.finish_intros(goals, intros)
    }

    /// Clears what `_` introduced, and adds the side goals.
    pub fn finish_intros(&mut self, goals: Vec<Goal>, intros: Intros) -> Goals {
        let mut goals = self.on_each(goals, |engine, goal| {
            let gone: Vec<Var> = goal.context.iter().filter(|var| var.name().starts_with(TEMPORARY)).cloned().collect();
            let cleared = engine.clear(goal, &gone);
            Ok(vec![cleared.map_err(|_| crate::problem::problem!(TacticError::WildcardStillNeeded))?])
        })?;
        goals.extend(intros.side_goals);
        Ok(goals)
    }

    pub fn temporary_name(&self, goal: &Goal) -> Name {
        self.fresh_name(goal, Name::new(TEMPORARY), &[])
    }

    /// Runs the patterns. With a `count`, exactly that many binders are introduced.
    pub fn intro_patterns(
        &mut self,
        goal: &Goal,
        mut patterns: &[IntroPattern],
        mut count: Option<usize>,
        intros: &mut Intros,
    ) -> Goals {
        let (mut goal, filler) = (goal.clone(), [anonymous()]);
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
            (patterns, count) = (if more { patterns } else { rest }, count.map(|count| count - 1));
            let mut goals = self.intro_pattern(&goal, pattern, intros).map_err(|problem| problem.at(pattern.span))?;
            if goals.len() != 1 {
                return self
                    .on_each(goals, |engine, goal| deep(|| engine.intro_patterns(goal, patterns, count, intros)));
            }
            goal = goals.remove(0);
        }
    }

    pub fn intro_pattern(&mut self, goal: &Goal, pattern: &IntroPattern, intros: &mut Intros) -> Goals {
        let name = match &pattern.kind {
            IntroKind::Name(name) => Some(*name),
            IntroKind::Fresh(name) => Some(self.fresh_name(goal, *name, &intros.avoid)),
            IntroKind::Anonymous | IntroKind::All | IntroKind::Dependent => None,
            _ => Some(self.temporary_name(goal)),
        };
        let (goal, var) = self.intro(goal, name, &intros.avoid, intros.spot)?;
        self.act_on(&goal, &var, pattern, intros)
    }

    /// Does to a hypothesis that was just introduced what the pattern says, besides naming it.
    fn act_on(&mut self, goal: &Goal, var: &Var, pattern: &IntroPattern, intros: &mut Intros) -> Goals {
        match &pattern.kind {
            IntroKind::Or(_) | IntroKind::And(_) => {
                let cases = self.case_on_hypothesis(goal, var, intros)?;
                let (mut all, lists) = (Vec::new(), branches(Some(pattern), cases.len())?);
                for ((case, fields), patterns) in cases.into_iter().zip(lists) {
                    all.extend(self.intro_patterns(&case, &patterns, Some(fields), intros)?);
                }
                Ok(all)
            }
            IntroKind::Injection(patterns) => {
                let proof = self.typed(var.term());
                if let Some(solved) = self.optional(|engine| engine.discriminate_by(goal, &proof))? {
                    return Ok(solved);
                }
                let (next, count) = self.inject(goal, &proof, false)?;
                let next = self.try_clear(&next, var.name());
                self.intro_patterns(&next, patterns, Some(count), intros)
            }
            IntroKind::Rewrite(direction) => Ok(vec![self.rewrite_and_clear(goal, var, *direction, intros)?]),
            IntroKind::Apply(inner, lemma) => {
                let source = WithBindings { term: lemma.clone(), bindings: Default::default() };
                let lemma = self.lemma(&source, &intros.frame.clone(), goal)?;
                let (result, premises) = self.forward(goal, &lemma, var, intros.evars, false)?;
                intros.side_goals.extend(premises);
                let next =
                    self.reduce_to(goal, Term::arrow(result.ty, goal.ty.clone()), |proof| proof.app([result.term]));
                let next = self.try_clear(&next, var.name());
                self.intro_pattern(&next, inner, intros)
            }
            _ => Ok(vec![goal.clone()]),
        }
    }

    /// The patterns `->` and `<-`: a variable is substituted everywhere, anything else rewritten in the conclusion.
    fn rewrite_and_clear(&mut self, goal: &Goal, var: &Var, direction: Direction, intros: &mut Intros) -> Result<Goal> {
        let statement = self.instantiate(&self.reducer(Flags::ALL).whnf(var.ty()));
        if let Some(equation) = Equation::of(&statement) {
            let (from, to) = if direction == Direction::Forward {
                (&equation.left, &equation.right)
            } else {
                (&equation.right, &equation.left)
            };
            if let Some(target) = from.as_var().filter(|target| !to.has_var(target) && target.value().is_none()) {
                if intros.spot == Spot::Above(target.name()) {
                    intros.spot = Spot::of(&goal.context, target);
                }
                return self.substitute_variable(goal, var, &equation, direction);
            }
        }
        let mut goals =
            self.rewrite(goal, &self.plain_lemma(var.term()), direction, None, &Default::default(), intros.evars)?;
        intros.side_goals.extend(goals.drain(1..));
        Ok(self.try_clear(&goals[0], var.name()))
    }

    /// Adds a proved statement to the context, as a pattern says or under an invented name.
    pub fn assume(
        &mut self,
        goal: &Goal,
        ty: Term,
        proof: Term,
        pattern: Option<&IntroPattern>,
        mut intros: Intros,
    ) -> Goals {
        let name = match pattern.map(|pattern| &pattern.kind) {
            Some(IntroKind::Name(name)) => self.require_unused(goal, *name).map(|()| *name)?,
            Some(IntroKind::Fresh(name)) => self.fresh_name(goal, *name, &[]),
            None | Some(IntroKind::Anonymous) => self.fresh_name(goal, self.hypothesis_name(&ty), &[]),
            Some(IntroKind::Apply(..)) | Some(_) => self.temporary_name(goal),
        };
        let next = self.add_hypothesis(goal, name, ty, proof, intros.spot);
        let Some(pattern) = pattern else { return Ok(vec![next]) };
        let goals = self.act_on(&next, &self.hypothesis(&next, name)?, pattern, &mut intros)?;
        self.finish_intros(goals, intros)
    }
}
