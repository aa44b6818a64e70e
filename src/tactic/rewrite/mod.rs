//! Rewriting with equations.

pub mod morphism;
pub mod setoid;
pub mod subst;
pub mod uncast;

use super::cases::elimination::case_analysis;
use super::logic::exact::assumption;
use super::logic::relation::symmetry;
use super::ltac::arguments::{Places, read_lemma, read_places};
use super::ltac::interpret::complete;
use crate::base::limits::{deep, poll};
use crate::base::{Name, registry};
use crate::elab::logic::Equation;
use crate::elab::{Selection, Unification, eta_reduce};
use crate::kernel::{Flags, Global, Kind, Match, MatchStyle, Relation, Term, Var};
use crate::meta::Typed;
use crate::meta::naming::initial;
use crate::problem::{Problem, Result, RewriteError, bail, problem};
use crate::proof::clause::{open_until, premises_as_goals};
use crate::proof::hypotheses::{find_hypothesis, replace_hypothesis};
use crate::proof::{Engine, Frame, Goal, Goals, Lemma};
use crate::syntax::ast::{Direction, Evars, Location, Multiplicity, RewriteRule, Tactic};
use setoid::{is_declared_relation, rewrite_in_relation, with_relation_unfolded};

/// The first subterm without bound variables that unifies with the pattern, from the outside in and from the left.
pub fn find_subterm(engine: &mut Engine, term: &Term, pattern: &Term, how: &Unification) -> Option<Term> {
    let (term, pattern) = (engine.instantiate(term), engine.instantiate(pattern));
    if !pattern.has_meta() && term.search(|part, _| part.eq_ignoring_levels(&pattern).then_some(true)) {
        return Some(pattern);
    }
    first_match(engine, &term, &pattern, how)
}

fn first_match(engine: &mut Engine, term: &Term, pattern: &Term, how: &Unification) -> Option<Term> {
    let (head, args) = term.unpacked_spine();
    let (wanted, patterns) = pattern.unpacked_spine();
    let is_flexible = matches!(wanted.kind(), Kind::Meta(..));
    let same_kind = std::mem::discriminant(head.kind()) == std::mem::discriminant(wanted.kind());
    let may_fit = is_flexible
        || (same_kind && (head == wanted || !matches!(head.kind(), Kind::Global(_, _) | Kind::Var(_) | Kind::Nat(_))));
    let may_fit =
        may_fit || (args.len() == patterns.len() && pattern.has_meta() && are_synonyms(engine, &head, &wanted));
    let shortest = if may_fit { patterns.len() } else { usize::MAX };
    let longest = if is_flexible { args.len() } else { args.len().min(patterns.len()) };
    for count in (shortest..=longest).rev() {
        let part = if count == args.len() { term.clone() } else { head.app(&args[..count]) };
        if part.loose() == 0 && !matches!(part.kind(), Kind::Meta(..)) && matches_subterm(engine, &part, pattern, how) {
            return Some(engine.instantiate(&part));
        }
    }
    let is_abbreviation = head
        .head_global()
        .and_then(|global| engine.env().definition(global.owner()))
        .is_some_and(|body| *body.head() == wanted);
    if is_abbreviation
        && term.loose() == 0
        && pattern.has_meta()
        && engine.unify_with(pattern, term, Relation::Equal, how)
    {
        return Some(engine.instantiate(term));
    }
    let mut children = Vec::new();
    match term.kind() {
        Kind::Meta(..) => {}
        Kind::App(head, args) if matches!(head.kind(), Kind::Global(_, _) | Kind::Var(_)) => {
            children.extend(args.iter().cloned());
        }
        Kind::Nat(_) if matches!(wanted.kind(), Kind::Nat(_)) => {
            return engine.unify(&Term::nat(0), pattern).then(|| Term::nat(0));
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
    children.iter().find_map(|child| deep(|| first_match(engine, child, pattern, how)))
}

fn are_synonyms(engine: &Engine, left: &Term, right: &Term) -> bool {
    let is_constant = |term: &Term| matches!(term.kind(), Kind::Global(Global::Const(_), _));
    let meaning = |term: &Term| engine.whnf(&eta_reduce(&engine.whnf(term)));
    is_constant(left) && is_constant(right) && meaning(left) == meaning(right)
}

/// The heads agree as they stand; only arguments may compute.
fn matches_subterm(engine: &mut Engine, part: &Term, pattern: &Term, how: &Unification) -> bool {
    let ((head, args), (wanted, patterns)) = (part.unpacked_spine(), pattern.unpacked_spine());
    if (head != wanted && !are_synonyms(engine, &head, &wanted)) || args.len() != patterns.len() {
        return (pattern.has_meta() || part.has_meta()) && engine.unify_with(pattern, part, Relation::Equal, how);
    }
    let saved = engine.metas.clone();
    let matches =
        patterns.iter().zip(args.iter()).all(|(pattern, arg)| engine.unify_with(pattern, arg, Relation::Equal, how));
    if !matches {
        engine.metas = saved;
    }
    matches
}

/// Rewrites once, in a hypothesis or else in the conclusion. The lemma's premises follow the main goal.
pub fn rewrite(
    engine: &mut Engine,
    goal: &Goal,
    lemma: &Lemma,
    direction: Direction,
    target: Option<&Var>,
    selection: &Selection,
    evars: Evars,
) -> Goals {
    let goal = &Goal { ty: without_casts(&goal.ty), ..goal.clone() };
    let is_relation = |engine: &Engine, ty: &Term| ty.as_ind().is_some() || is_rewrite_relation(engine, ty);
    let clause = open_until(engine, lemma, goal, is_relation)?;
    let statement = engine.instantiate(&clause.conclusion);
    // A type with a single value rewrites its variable to that value.
    if let (Some((ind, args)), Some(var), None) = (statement.as_ind(), lemma.typed.term.as_var(), target)
        && matches!(&engine.env().ind(ind).ctors[..], [ctor] if ctor.fields == 0 && engine.env().ind(ind).indices == 0)
        && goal.ty.has_var(var)
    {
        return Ok(vec![case_analysis(engine, goal, &lemma.typed, ind, args)?.remove(0).goal]);
    }
    let Some((equation, proof)) = as_equation(engine, &statement, clause.proof()) else {
        let related =
            engine.attempt(|engine| rewrite_in_relation(engine, goal, &clause, direction, target, selection, evars));
        return related.or_else(|problem| {
            let Some(lemma) = with_relation_unfolded(engine, lemma) else { return Err(problem) };
            engine
                .attempt(|engine| rewrite(engine, goal, &lemma, direction, target, selection, evars))
                .map_err(|_| problem)
        });
    };
    let (from, _) = sides(&equation, direction);
    let text = target.map_or_else(|| goal.ty.clone(), |var| engine.instantiate(var.ty()));
    let mut how = Unification::SIMPLE;
    if evars == Evars::Forbidden {
        how = Unification { thawed: engine.metas.open_in([&lemma.typed.ty]), ..how.freezing(lemma.first) };
    }
    // After `pattern`, or if the side could be anything, the statement's last argument alone is meant.
    if let Some((last, front)) = text.args().split_last()
        && (engine.metas.as_open(from).is_some() || (front.is_empty() && matches!(text.head().kind(), Kind::Lam(..))))
        && selection.is_all()
        && engine.unify_with(from, last, Relation::Equal, &how)
    {
        let mut earlier = Selection::only(Vec::new());
        earlier.replace(&text.head().app(front), last, last);
        let premises = premises_as_goals(engine, &clause, evars)?;
        let equation = Equation::of(&engine.instantiate(&equation.statement())).expect("an equation stays one");
        let next = replace_by_equation(engine, goal, &equation, proof, direction, last, target, earlier.next_only())?;
        return Ok([vec![next], premises].concat());
    }
    let found = find_subterm(engine, &text, from, &how).ok_or_else(|| nothing_to_rewrite(from, target))?;
    let premises = premises_as_goals(engine, &clause, evars)?;
    let equation = Equation::of(&engine.instantiate(&equation.statement())).expect("an equation stays one");
    let next = replace_by_equation(engine, goal, &equation, proof, direction, &found, target, selection.clone())?;
    Ok([vec![next], premises].concat())
}

/// The statement as `left = right`, also where it is an inductive type of the same shape as `eq`.
pub fn as_equation(engine: &Engine, statement: &Term, proof: Term) -> Option<(Equation, Term)> {
    if let Some(equation) = Equation::of(statement) {
        return Some((equation, proof));
    }
    let (name, args) = statement.as_ind()?;
    let ind = engine.env().ind(name);
    if name == registry::jmeq() {
        let to_eq = registry::jmeq_eq();
        let [ty, left, other, right] = args else { return None };
        let proof = Term::constant(to_eq).app([ty.clone(), left.clone(), right.clone(), proof]);
        return engine
            .convertible(ty, other, Relation::Equal)
            .then(|| (Equation { ty: ty.clone(), left: left.clone(), right: right.clone() }, proof));
    }
    let (params, indices) = args.split_at_checked(ind.params)?;
    let [ctor] = &ind.ctors[..] else { return None };
    let (fields, conclusion) = ind.ctor_type(0, params).open_prods(ctor.fields);
    let binders = ind.motive_binders(params);
    let (sides, general) = match (&conclusion.args()[ind.params..], indices) {
        ([left], [right]) if fields.is_empty() => ([left.clone(), right.clone()], [left.clone(), binders[0].term()]),

        _ => return None,
    };
    let equation = |[left, right]: [Term; 2]| Equation { ty: binders[0].ty().clone(), left, right };
    let own = conclusion.args()[ind.params].clone();
    let branches = vec![engine.metas.lams(&fields, &equation([own.clone(), own]).reflexivity())];
    let motive = engine.metas.lams(&binders, &equation(general).statement());
    Some((
        equation(sides),
        Term::case(Match { ind: name, style: MatchStyle::Regular, motive, scrutinee: proof, branches }),
    ))
}

/// Replaces `found`, which is convertible with one side of a proved equation, by the other side.
#[expect(clippy::too_many_arguments)]
pub fn replace_by_equation(
    engine: &mut Engine,
    goal: &Goal,
    equation: &Equation,
    proof: Term,
    direction: Direction,
    found: &Term,
    target: Option<&Var>,
    mut selection: Selection,
) -> Result<Goal> {
    let text = engine.instantiate(target.map_or(&goal.ty, Var::ty));
    let var = [Var::new(initial(engine.env(), &equation.ty), equation.ty.clone())];
    let body = selection.replace(&text, found, &var[0].term());
    selection.finish()?;
    if engine.check_abstraction(&body, &var).is_err() {
        bail!(RewriteError::DependentRewrite { term: found });
    }
    let motive = Term::lam(var[0].name(), equation.ty.clone(), body.abstract_vars(&var));
    let rewritten = motive.beta(std::slice::from_ref(sides(equation, direction).1));
    match target {
        None => {
            let ty = engine.beta_iota(&rewritten);
            if ty == text {
                bail!(RewriteError::RewriteLeavesGoal);
            }
            let transport = transport_along(engine, equation, proof, direction, &motive, &text);
            Ok(engine.reduce_to(goal, ty, transport))
        }
        Some(hypothesis) => {
            let back = if direction == Direction::Forward { Direction::Backward } else { Direction::Forward };
            let proof = transport_along(engine, equation, proof, back, &motive, &text)(hypothesis.term());
            replace_hypothesis(engine, goal, hypothesis, engine.beta_iota(&rewritten), proof)
        }
    }
}

/// Turns a proof of the motive at the side rewritten to into one at the side rewritten from.
pub fn transport_along(
    engine: &Engine,
    equation: &Equation,
    proof: Term,
    direction: Direction,
    motive: &Term,
    instance: &Term,
) -> impl FnOnce(Term) -> Term + use<> {
    let principle = match (direction, engine.is_proposition(instance)) {
        (Direction::Forward, true) => registry::eq_ind_r(),
        (Direction::Forward, false) => registry::eq_rect_r(),
        (Direction::Backward, true) => registry::eq_ind(),
        (Direction::Backward, false) => registry::eq_rect(),
    };
    let (from, to) = sides(equation, direction);
    let ty = equation.ty.clone();
    let from = from.clone();
    let to = to.clone();
    let motive = motive.clone();
    move |known| Term::constant(principle).app([ty, to, motive, known, from, proof])
}

/// `rewrite rules in places by tactic`.
pub fn rewrite_rules(
    engine: &mut Engine,
    goal: &Goal,
    rules: &[RewriteRule],
    location: &Location,
    by: Option<&Tactic>,
    evars: Evars,
    frame: &Frame,
) -> Goals {
    let mut main = goal.clone();
    let mut premises = Vec::new();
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
                let places = read_places(location, frame, &main)?;
                let mut goals = rewrite_places(engine, &main, rule, &places, evars, frame)?;
                if let Some(tactic) = by {
                    let conditions = goals.split_off(1);
                    engine.on_each(conditions, |engine, goal| {
                        complete(engine, tactic, frame, goal).map(|_| Vec::new())
                    })?;
                }
                Ok(goals)
            };
            let goals = if done < least {
                Some(once(engine).map_err(|problem: Problem| problem.at(rule.lemma.term.span()))?)
            } else {
                engine.optional(once)?
            };
            let Some(mut goals) = goals else { break };
            premises.splice(..0, goals.split_off(1));
            main = engine.goal(goals[0].id);
        }
    }
    Ok([vec![main], premises].concat())
}

fn rewrite_places(
    engine: &mut Engine,
    goal: &Goal,
    rule: &RewriteRule,
    places: &Places,
    evars: Evars,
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
    let mut goals = vec![goal.clone()];
    let mut changed = false;
    for (name, selection) in targets {
        let main = goals[0].clone();
        let step = |engine: &mut Engine| {
            let lemma = read_lemma(engine, &rule.lemma, frame, &main)?;
            let target = name.map(|name| find_hypothesis(&main, name)).transpose()?;
            if places.everywhere && target.as_ref().is_some_and(|var| lemma.typed.term.has_var(var)) {
                bail!(RewriteError::RewriteInItself);
            }
            rewrite(engine, &main, &lemma, rule.direction, target.as_ref(), selection, evars)
        };
        let result = if places.everywhere { engine.optional(step)? } else { Some(step(engine)?) };
        changed |= result.is_some();
        if let Some(result) = result {
            goals.splice(..1, result);
        }
    }
    if !changed {
        // The lemma's own faults, such as an unknown name, say more.
        read_lemma(engine, &rule.lemma, frame, goal)?;
        bail!(RewriteError::NothingToRewriteAnywhere);
    }
    Ok(goals)
}

/// `replace from with to`: the main goal, and the equation `to = from` unless it is at hand.
pub fn replace(
    engine: &mut Engine,
    goal: &Goal,
    equation: &Equation,
    places: &Places,
    by: Option<&Tactic>,
    frame: &Frame,
) -> Goals {
    let fact = engine.new_goal(&goal.context, equation.statement());
    let mut main = goal.clone();
    let targets = places.hypotheses.iter().map(|place| (Some(place.0), &place.2));
    for (name, selection) in targets.chain(places.conclusion.as_ref().map(|selection| (None, selection))) {
        let target = name.map(|name| find_hypothesis(&main, name)).transpose()?;
        let step = |engine: &mut Engine| {
            let text = target.as_ref().map_or(&main.ty, Var::ty);
            let found = find_subterm(engine, text, &equation.right, &Unification::SIMPLE)
                .ok_or_else(|| problem!(RewriteError::TermAbsent { term: &equation.right }))?;
            replace_by_equation(
                engine,
                &main,
                equation,
                fact.term(),
                Direction::Backward,
                &found,
                target.as_ref(),
                selection.clone(),
            )
        };
        main = engine.optional(step)?.unwrap_or(main);
    }
    let solved = match by {
        Some(tactic) => complete(engine, tactic, frame, &fact).map(|_| true)?,
        None => engine
            .optional(|engine| {
                assumption(engine, &fact, Evars::Forbidden).or_else(|_| {
                    let flipped = symmetry(engine, &fact)?;
                    assumption(engine, &flipped, Evars::Forbidden)
                })
            })?
            .is_some(),
    };
    Ok(if solved { vec![main] } else { vec![main, fact] })
}

/// Rewrites both components of an equation between dependent pairs at once.
pub fn dependent_rewrite(engine: &mut Engine, goal: &Goal, fact: &Typed, direction: Direction) -> Result<Goal> {
    let not_pairs = || problem!(RewriteError::NotADependentEquation { statement: &fact.ty });
    let equation = Equation::of(&engine.hnf(&fact.ty)).ok_or_else(not_pairs)?;
    let (from, to) = sides(&equation, direction);
    let (name, _, args) =
        from.as_ctor().filter(|found| engine.env().ind(found.0).ctors.len() == 1).ok_or_else(not_pairs)?;
    let ind = engine.env().ind(name);
    let (params, parts) = args.split_at(ind.params);
    let (fields, _) = ind.ctor_type(0, params).open_prods(parts.len());
    let body = parts
        .iter()
        .zip(&fields)
        .rfold(goal.ty.clone(), |body, (part, field)| Selection::default().replace(&body, part, &field.term()));
    let binders = ind.motive_binders(params);
    let sort = engine.type_of(&goal.ty);
    engine.check_abstraction(&body, &fields)?;
    let case = Match {
        ind: name,
        style: MatchStyle::Regular,
        motive: sort.lams(&binders),
        scrutinee: binders[0].term(),
        branches: vec![body.lams(&fields)],
    };
    let motive = Term::case(case).lams(&binders);
    let ty = engine.beta_iota(&motive.beta(std::slice::from_ref(to)));
    let transport = transport_along(engine, &equation, fact.term.clone(), direction, &motive, &goal.ty);
    Ok(engine.reduce_to(goal, ty, transport))
}

/// Whether a statement is a relation between two things other than equality.
fn is_rewrite_relation(engine: &Engine, statement: &Term) -> bool {
    let statement = engine.reducer(Flags::BETA_IOTA).whnf(statement);
    statement.head_global() == Some(Global::Const(registry::iff())) || is_declared_relation(engine, &statement)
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
