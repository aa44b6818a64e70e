//! Rewriting with equations.

pub mod morphism;
pub mod setoid;
pub mod subst;
pub mod uncast;

use super::ltac::arguments::Places;
use crate::base::limits::{deep, poll};
use crate::base::{Name, registry};
use crate::elab::logic::Equation;
use crate::elab::{Selection, Unification};
use crate::kernel::{Flags, Kind, Match, MatchStyle, Relation, Term, Var};
use crate::meta::naming::initial;
use crate::problem::{Problem, Result, RewriteError, bail, problem};
use crate::proof::{Engine, Frame, Goal, Goals, Lemma};
use crate::syntax::ast::{Direction, Multiplicity, RewriteRule, Tactic};

impl Engine {
    /// The first subterm without bound variables that unifies with the pattern, from the outside in and from the left.
    pub fn find_subterm(&mut self, term: &Term, pattern: &Term, how: &Unification) -> Option<Term> {
        let (term, pattern) = (self.instantiate(term), self.instantiate(pattern));
        if !pattern.has_meta() && term.search(|part, _| part.eq_ignoring_levels(&pattern).then_some(true)) {
            return Some(pattern);
        }
        self.first_match(&term, &pattern, how)
    }

    fn first_match(&mut self, term: &Term, pattern: &Term, how: &Unification) -> Option<Term> {
        let (head, args) = term.unpacked_spine();
        let (wanted, patterns) = pattern.unpacked_spine();
        let is_flexible = matches!(wanted.kind(), Kind::Meta(..));
        let same_kind = std::mem::discriminant(head.kind()) == std::mem::discriminant(wanted.kind());
        let may_fit = is_flexible
            || (same_kind
                && (head == wanted || !matches!(head.kind(), Kind::Global(_, _) | Kind::Var(_) | Kind::Nat(_))));
        let may_fit =
            may_fit || (args.len() == patterns.len() && pattern.has_meta() && self.are_synonyms(&head, &wanted));
        let shortest = if may_fit { patterns.len() } else { usize::MAX };
        let longest = if is_flexible { args.len() } else { args.len().min(patterns.len()) };
        for count in (shortest..=longest).rev() {
            let part = if count == args.len() { term.clone() } else { head.app(&args[..count]) };
            if part.loose() == 0 && !matches!(part.kind(), Kind::Meta(..)) && self.matches_subterm(&part, pattern, how)
            {
                return Some(self.instantiate(&part));
            }
        }
        let is_abbreviation = head
            .head_global()
            .and_then(|global| self.env().definition(global.owner()))
            .is_some_and(|body| *body.head() == wanted);
        if is_abbreviation
            && term.loose() == 0
            && pattern.has_meta()
            && self.unify_with(pattern, term, Relation::Equal, how)
        {
            return Some(self.instantiate(term));
        }
        let mut children = Vec::new();
        match term.kind() {
            Kind::Meta(..) => {}
            Kind::App(head, args) if matches!(head.kind(), Kind::Global(_, _) | Kind::Var(_)) => {
                children.extend(args.iter().cloned())
            }
            Kind::Nat(_) if matches!(wanted.kind(), Kind::Nat(_)) => {
                return self.unify(&Term::nat(0), pattern).then(|| Term::nat(0));
            }
            Kind::Nat(value @ 1..) => {
                let smaller = if let Kind::Nat(wanted) = pattern.kind() {
                    Some(*wanted).filter(|wanted| wanted < value)
                } else {
                    None
                };
                return smaller.map(Term::nat);
            }
            Kind::Match(case) => children.extend([&case.scrutinee].into_iter().chain(&case.branches).cloned()),
            kind => kind.for_each_child(|child, _| children.push(child.clone())),
        }
        children.iter().find_map(|child| deep(|| self.first_match(child, pattern, how)))
    }

    fn are_synonyms(&self, left: &Term, right: &Term) -> bool {
        let is_constant = |term: &Term| matches!(term.kind(), Kind::Global(crate::kernel::Global::Const(_), _));
        let meaning = |term: &Term| self.whnf(&crate::elab::eta_reduce(&self.whnf(term)));
        is_constant(left) && is_constant(right) && meaning(left) == meaning(right)
    }

    /// The heads agree as they stand; only arguments may compute.
    fn matches_subterm(&mut self, part: &Term, pattern: &Term, how: &Unification) -> bool {
        let ((head, args), (wanted, patterns)) = (part.unpacked_spine(), pattern.unpacked_spine());
        if (head != wanted && !self.are_synonyms(&head, &wanted)) || args.len() != patterns.len() {
            return (pattern.has_meta() || part.has_meta()) && self.unify_with(pattern, part, Relation::Equal, how);
        }
        let saved = self.metas.clone();
        let matches =
            patterns.iter().zip(args.iter()).all(|(pattern, arg)| self.unify_with(pattern, arg, Relation::Equal, how));
        if !matches {
            self.metas = saved;
        }
        matches
    }

    /// Rewrites once, in a hypothesis or else in the conclusion. The lemma's premises follow the main goal.
    pub fn rewrite(
        &mut self,
        goal: &Goal,
        lemma: &Lemma,
        direction: Direction,
        target: Option<&Var>,
        selection: &Selection,
        evars: bool,
    ) -> Goals {
        let goal = &Goal { ty: without_casts(&goal.ty), ..goal.clone() };
        let is_relation = |engine: &Engine, ty: &Term| ty.as_ind().is_some() || engine.is_rewrite_relation(ty);
        let clause = self.open_until(lemma, goal, is_relation)?;
        let statement = self.instantiate(&clause.conclusion);
        // A type with a single value rewrites its variable to that value.
        if let (Some((ind, args)), Some(var), None) = (statement.as_ind(), lemma.typed.term.as_var(), target)
            && matches!(&self.env().ind(ind).ctors[..], [ctor] if ctor.fields == 0 && self.env().ind(ind).indices == 0)
            && goal.ty.has_var(var)
        {
            return Ok(vec![self.case_analysis(goal, &lemma.typed, ind, args)?.remove(0).goal]);
        }
        let Some((equation, proof)) = self.as_equation(&statement, clause.proof()) else {
            let related =
                self.attempt(|engine| engine.rewrite_in_relation(goal, &clause, direction, target, selection, evars));
            return related.or_else(|problem| {
                let Some(lemma) = self.with_relation_unfolded(lemma) else { return Err(problem) };
                self.attempt(|engine| engine.rewrite(goal, &lemma, direction, target, selection, evars))
                    .map_err(|_| problem)
            });
        };
        let (from, _) = sides(&equation, direction);
        let text = target.map_or_else(|| goal.ty.clone(), |var| self.instantiate(var.ty()));
        let mut how = Unification::SIMPLE;
        if !evars {
            how = Unification { thawed: self.metas.open_in([&lemma.typed.ty]), ..how.freezing(lemma.first) };
        }
        // After `pattern`, or if the side could be anything, the statement's last argument alone is meant.
        if let Some((last, front)) = text.args().split_last()
            && (self.metas.as_open(from).is_some() || (front.is_empty() && matches!(text.head().kind(), Kind::Lam(..))))
            && selection.is_all()
            && self.unify_with(from, last, Relation::Equal, &how)
        {
            let mut earlier = Selection::only(Vec::new());
            earlier.replace(&text.head().app(front), last, last);
            let premises = self.premises_as_goals(&clause, evars)?;
            let equation = Equation::of(&self.instantiate(&equation.statement())).expect("an equation stays one");
            let next =
                self.replace_by_equation(goal, &equation, proof, direction, last, target, earlier.next_only())?;
            return Ok([vec![next], premises].concat());
        }
        let found = self.find_subterm(&text, from, &how).ok_or_else(|| nothing_to_rewrite(from, target))?;
        let premises = self.premises_as_goals(&clause, evars)?;
        let equation = Equation::of(&self.instantiate(&equation.statement())).expect("an equation stays one");
        let next = self.replace_by_equation(goal, &equation, proof, direction, &found, target, selection.clone())?;
        Ok([vec![next], premises].concat())
    }

    /// The statement as `left = right`, also where it is an inductive type of the same shape as `eq`.
    pub fn as_equation(&self, statement: &Term, proof: Term) -> Option<(Equation, Term)> {
        if let Some(equation) = Equation::of(statement) {
            return Some((equation, proof));
        }
        let (name, args) = statement.as_ind()?;
        let ind = self.env().ind(name);
        if name == registry::jmeq() {
            let to_eq = registry::jmeq_eq();
            let [ty, left, other, right] = args else { return None };
            let proof = Term::constant(to_eq).app([ty.clone(), left.clone(), right.clone(), proof]);
            return self
                .convertible(ty, other, Relation::Equal)
                .then(|| (Equation { ty: ty.clone(), left: left.clone(), right: right.clone() }, proof));
        }
        let (params, indices) = args.split_at_checked(ind.params)?;
        let [ctor] = &ind.ctors[..] else { return None };
        let (fields, conclusion) = ind.ctor_type(0, params).open_prods(ctor.fields);
        let binders = ind.motive_binders(params);
        let (sides, general) = match (&conclusion.args()[ind.params..], indices) {
            ([left], [right]) if fields.is_empty() => {
                ([left.clone(), right.clone()], [left.clone(), binders[0].term()])
            }

            _ => return None,
        };
        let equation = |[left, right]: [Term; 2]| Equation { ty: binders[0].ty().clone(), left, right };
        let own = conclusion.args()[ind.params].clone();
        let branches = vec![self.metas.lams(&fields, &equation([own.clone(), own]).reflexivity())];
        let motive = self.metas.lams(&binders, &equation(general).statement());
        Some((
            equation(sides),
            Term::case(Match { ind: name, style: MatchStyle::Regular, motive, scrutinee: proof, branches }),
        ))
    }

    /// Replaces `found`, which is convertible with one side of a proved equation, by the other side.
    #[expect(clippy::too_many_arguments)]
    pub fn replace_by_equation(
        &mut self,
        goal: &Goal,
        equation: &Equation,
        proof: Term,
        direction: Direction,
        found: &Term,
        target: Option<&Var>,
        mut selection: Selection,
    ) -> Result<Goal> {
        let text = self.instantiate(target.map_or(&goal.ty, Var::ty));
        let var = [Var::new(initial(self.env(), &equation.ty), equation.ty.clone())];
        let body = selection.replace(&text, found, &var[0].term());
        selection.finish()?;
        if self.check_abstraction(&body, &var).is_err() {
            bail!(RewriteError::DependentRewrite { term: found });
        }
        let motive = Term::lam(var[0].name(), equation.ty.clone(), body.abstract_vars(&var));
        let rewritten = motive.beta(std::slice::from_ref(sides(equation, direction).1));
        match target {
            None => {
                let ty = self.beta_iota(&rewritten);
                if ty == text {
                    bail!(RewriteError::RewriteLeavesGoal);
                }
                let transport = self.transport(equation, proof, direction, &motive, &text);
                Ok(self.reduce_to(goal, ty, transport))
            }
            Some(hypothesis) => {
                let back = if direction == Direction::Forward { Direction::Backward } else { Direction::Forward };
                let proof = self.transport(equation, proof, back, &motive, &text)(hypothesis.term());
                self.replace_hypothesis(goal, hypothesis, self.beta_iota(&rewritten), proof)
            }
        }
    }

    /// Turns a proof of the motive at the side rewritten to into one at the side rewritten from.
    pub fn transport(
        &self,
        equation: &Equation,
        proof: Term,
        direction: Direction,
        motive: &Term,
        instance: &Term,
    ) -> impl FnOnce(Term) -> Term + use<> {
        let principle = match (direction, self.is_proposition(instance)) {
            (Direction::Forward, true) => registry::eq_ind_r(),
            (Direction::Forward, false) => registry::eq_rect_r(),
            (Direction::Backward, true) => registry::eq_ind(),
            (Direction::Backward, false) => registry::eq_rect(),
        };
        let (from, to) = sides(equation, direction);
        let (ty, from, to, motive) = (equation.ty.clone(), from.clone(), to.clone(), motive.clone());
        move |known| Term::constant(principle).app([ty, to, motive, known, from, proof])
    }

    /// `rewrite rules in places by tactic`.
    pub fn rewrite_rules(
        &mut self,
        goal: &Goal,
        rules: &[RewriteRule],
        location: &crate::syntax::ast::Location,
        by: Option<&Tactic>,
        evars: bool,
        frame: &Frame,
    ) -> Goals {
        let (mut main, mut premises) = (goal.clone(), Vec::new());
        for rule in rules {
            let (least, most) = match rule.times {
                Multiplicity::Exactly(count) => (count, count),
                Multiplicity::AtMost(count) => (0, count),
                Multiplicity::Any => (0, usize::MAX),
                Multiplicity::AtLeastOnce => (1, usize::MAX),
            };
            for done in 0..most {
                poll();
                let once = |engine: &mut Engine| {
                    let places = engine.places(location, frame, &main)?;
                    let mut goals = engine.rewrite_places(&main, rule, &places, evars, frame)?;
                    if let Some(tactic) = by {
                        let conditions = goals.split_off(1);
                        engine.on_each(conditions, |engine, goal| {
                            engine.complete(tactic, frame, goal).map(|_| Vec::new())
                        })?;
                    }
                    Ok(goals)
                };
                let goals = if done < least {
                    Some(once(self).map_err(|problem: crate::problem::Problem| problem.at(rule.lemma.term.span()))?)
                } else {
                    self.optional(once)?
                };
                let Some(mut goals) = goals else { break };
                premises.splice(..0, goals.split_off(1));
                main = self.goal(goals[0].id);
            }
        }
        Ok([vec![main], premises].concat())
    }

    fn rewrite_places(
        &mut self,
        goal: &Goal,
        rule: &RewriteRule,
        places: &Places,
        evars: bool,
        frame: &Frame,
    ) -> Goals {
        let mut targets: Vec<(Option<Name>, &Selection)> =
            places.hypotheses.iter().map(|place| (Some(place.0), &place.2)).collect();
        let conclusion = places.conclusion.as_ref().map(|selection| (None, selection));
        if places.everywhere {
            targets.extend(conclusion);
            targets.reverse();
        } else {
            targets.extend(conclusion);
        }
        let (mut goals, mut changed) = (vec![goal.clone()], false);
        for (name, selection) in targets {
            let main = goals[0].clone();
            let step = |engine: &mut Engine| {
                let lemma = engine.lemma(&rule.lemma, frame, &main)?;
                let target = name.map(|name| engine.hypothesis(&main, name)).transpose()?;
                if places.everywhere && target.as_ref().is_some_and(|var| lemma.typed.term.has_var(var)) {
                    bail!(RewriteError::RewriteInItself);
                }
                engine.rewrite(&main, &lemma, rule.direction, target.as_ref(), selection, evars)
            };
            let result = if places.everywhere { self.optional(step)? } else { Some(step(self)?) };
            changed |= result.is_some();
            if let Some(result) = result {
                goals.splice(..1, result);
            }
        }
        if !changed {
            // The lemma's own faults, such as an unknown name, say more.
            self.lemma(&rule.lemma, frame, goal)?;
            bail!(RewriteError::NothingToRewriteAnywhere);
        }
        Ok(goals)
    }

    /// `replace from with to`: the main goal, and the equation `to = from` unless it is at hand.
    pub fn replace(
        &mut self,
        goal: &Goal,
        equation: &Equation,
        places: &Places,
        by: Option<&Tactic>,
        frame: &Frame,
    ) -> Goals {
        let fact = self.new_goal(&goal.context, equation.statement());
        let mut main = goal.clone();
        let targets = places.hypotheses.iter().map(|place| (Some(place.0), &place.2));
        for (name, selection) in targets.chain(places.conclusion.as_ref().map(|selection| (None, selection))) {
            let target = name.map(|name| self.hypothesis(&main, name)).transpose()?;
            let step = |engine: &mut Engine| {
                let text = target.as_ref().map_or(&main.ty, Var::ty);
                let found = engine
                    .find_subterm(text, &equation.right, &Unification::SIMPLE)
                    .ok_or_else(|| problem!(RewriteError::TermAbsent { term: &equation.right }))?;
                engine.replace_by_equation(
                    &main,
                    equation,
                    fact.term(),
                    Direction::Backward,
                    &found,
                    target.as_ref(),
                    selection.clone(),
                )
            };
            main = self.optional(step)?.unwrap_or(main);
        }
        let solved = match by {
            Some(tactic) => self.complete(tactic, frame, &fact).map(|_| true)?,
            None => self
                .optional(|engine| {
                    engine.assumption(&fact, false).or_else(|_| {
                        let flipped = engine.symmetry(&fact)?;
                        engine.assumption(&flipped, false)
                    })
                })?
                .is_some(),
        };
        Ok(if solved { vec![main] } else { vec![main, fact] })
    }

    /// Rewrites both components of an equation between dependent pairs at once.
    pub fn dependent_rewrite(&mut self, goal: &Goal, fact: &crate::meta::Typed, direction: Direction) -> Result<Goal> {
        let not_pairs = || problem!(RewriteError::NotADependentEquation { statement: &fact.ty });
        let equation = Equation::of(&self.hnf(&fact.ty)).ok_or_else(not_pairs)?;
        let (from, to) = sides(&equation, direction);
        let (name, _, args) =
            from.as_ctor().filter(|found| self.env().ind(found.0).ctors.len() == 1).ok_or_else(not_pairs)?;
        let ind = self.env().ind(name);
        let (params, parts) = args.split_at(ind.params);
        let (fields, _) = ind.ctor_type(0, params).open_prods(parts.len());
        let body = parts
            .iter()
            .zip(&fields)
            .rfold(goal.ty.clone(), |body, (part, field)| Selection::default().replace(&body, part, &field.term()));
        let (binders, sort) = (ind.motive_binders(params), self.type_of(&goal.ty));
        self.check_abstraction(&body, &fields)?;
        let case = Match {
            ind: name,
            style: MatchStyle::Regular,
            motive: sort.lams(&binders),
            scrutinee: binders[0].term(),
            branches: vec![body.lams(&fields)],
        };
        let motive = Term::case(case).lams(&binders);
        let ty = self.beta_iota(&motive.beta(std::slice::from_ref(to)));
        let transport = self.transport(&equation, fact.term.clone(), direction, &motive, &goal.ty);
        Ok(self.reduce_to(goal, ty, transport))
    }

    /// Whether a statement is a relation between two things other than equality.
    fn is_rewrite_relation(&self, statement: &Term) -> bool {
        let statement = self.reducer(Flags::BETA_IOTA).whnf(statement);
        statement.head_global() == Some(crate::kernel::Global::Const(registry::iff()))
            || self.is_declared_relation(&statement)
    }
}

/// The side that is looked for, and the side that takes its place.
pub fn sides(equation: &Equation, direction: Direction) -> (&Term, &Term) {
    match direction {
        Direction::Forward => (&equation.left, &equation.right),
        Direction::Backward => (&equation.right, &equation.left),
    }
}

/// A cast on a function would hide its calls.
fn without_casts(term: &Term) -> Term {
    if !term.search(|part, _| part.as_cast().map(|_| true)) {
        return term.clone();
    }
    term.replace(|part, _| {
        let args = part.args().iter().map(|arg| deep(|| without_casts(arg)));
        Some(deep(|| Some(without_casts(part.head().as_cast()?.0)))?.app(args.collect::<Vec<_>>()))
    })
}

/// The error for a term that occurs nowhere in the hypothesis, or else in the goal.
fn nothing_to_rewrite(sought: &Term, target: Option<&Var>) -> Problem {
    match target {
        Some(hypothesis) => problem!(RewriteError::NothingToRewriteIn { sought, hypothesis }),
        None => problem!(RewriteError::NothingToRewrite { sought }),
    }
}
