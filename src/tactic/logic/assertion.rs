//! Adding to the context: `assert`, `specialize`, `set`, `remember` and `generalize`.

use super::intro::{Intros, assume, finish_intros, intro_pattern};
use crate::base::Name;
use crate::elab::logic::Equation;
use crate::elab::{Selection, Unification};
use crate::kernel::{Flags, Kind, MetaId, Term, Var};
use crate::meta::Typed;
use crate::meta::naming::initial;
use crate::problem::{Result, TacticError, bail, problem};
use crate::proof::clause::{Clause, Targets, bind_arguments, extend};
use crate::proof::hypotheses::{
    MoveLocation, clear, fresh_name, generalize_hypotheses, insert, replace_hypothesis, require_unused, try_clear,
};
use crate::proof::{Engine, Goal, Goals, Lemma};
use crate::syntax::ast::{HypOrIndex, HypPart, Ident, IntroKind, IntroPattern};
use crate::tactic::auto::search::find_instances;
use crate::tactic::ltac::arguments::Places;
use crate::tactic::rewrite::find_subterm;

/// What is known of a variable that takes the place of a term.
#[derive(Clone, Copy)]
pub enum Link {
    /// It is a local definition.
    Value,
    /// A hypothesis of this name says `variable = term`, or the reverse.
    Equation {
        name: Name,
        variable_first: bool,
    },
    Forgotten,
}

/// The goal that proves the statement, and the goals that assume it.
pub fn assert(
    engine: &mut Engine,
    goal: &Goal,
    statement: Term,
    pattern: Option<&IntroPattern>,
    intros: Intros,
) -> Result<(Goal, Vec<Goal>)> {
    let lemma = engine.new_goal(&goal.context, statement.clone());
    let rest = assume(engine, goal, statement, lemma.term(), pattern, intros)?;
    Ok((lemma, rest))
}

/// `cut`: first the implication, then its premise.
pub fn cut(engine: &mut Engine, goal: &Goal, statement: Term) -> Vec<Goal> {
    let premise = engine.new_goal(&goal.context, statement.clone());
    vec![generalize_proof(engine, goal, Typed { term: premise.term(), ty: statement }), premise]
}

/// Puts a proved statement in front of the goal as a premise.
pub fn generalize_proof(engine: &mut Engine, goal: &Goal, fact: Typed) -> Goal {
    engine.reduce_to(goal, Term::arrow(fact.ty, goal.ty.clone()), |proof| proof.app([fact.term]))
}

pub fn specialize_lemma(
    engine: &mut Engine,
    goal: &Goal,
    lemma: &Lemma,
    pattern: Option<&IntroPattern>,
    mut intros: Intros,
) -> Goals {
    let mut clause = Clause::new(&lemma.typed, lemma.first);
    if !lemma.bindings.is_empty() {
        extend(engine, &mut clause, &goal.context, usize::MAX);
        let mut named = lemma.clone();
        let mut slots = clause.premises.iter().filter(|premise| premise.dependent);
        for (target, _) in named.bindings.iter_mut().filter(|binding| binding.0.is_none()) {
            let name = slots.next().ok_or_else(|| problem!(TacticError::TooManyBindings))?.name;
            *target = Some(HypOrIndex::Name(Ident { name, span: Default::default() }));
        }
        bind_arguments(engine, &clause, &named, goal, Targets::Dependent)?;
    }
    engine.settle()?;
    let instances: Vec<_> =
        engine.metas.open_since(lemma.first).filter(|id| engine.is_class(&engine.metas.get(*id).ty)).collect();
    find_instances(engine, &instances);
    // What was not given is quantified again.
    let mut vars = Vec::new();
    for premise in &clause.premises {
        if engine.metas.is_open(premise.id) {
            vars.push(Var::new(premise.name, engine.instantiate(&engine.metas.get(premise.id).ty)));
            engine.metas.solve(premise.id, vars[vars.len() - 1].term());
        }
    }
    let term = engine.metas.lams(&vars, &clause.proof());
    let ty = engine.metas.prods(&vars, &clause.conclusion);
    if let Some(id) = engine.metas.open_in([&term]).into_iter().find(|id| *id >= lemma.first) {
        return Err(engine.not_inferred(id));
    }
    let ty = engine.normalize_with(&ty, Flags::BETA, engine.elab());
    match (lemma.typed.term.head().as_var(), pattern) {
        (Some(var), None) => Ok(vec![replace_hypothesis(engine, goal, var, ty, term)?]),
        (Some(var), Some(pattern)) if matches!(pattern.kind, IntroKind::Name(name) if name == var.name()) => {
            Ok(vec![replace_hypothesis(engine, goal, var, ty, term)?])
        }
        // Only a new name leaves the hypothesis in place.
        (Some(var), Some(pattern)) if !matches!(pattern.kind, IntroKind::Name(_)) => {
            let goal = generalize_proof(engine, goal, Typed { term, ty });
            let goal = try_clear(engine, &goal, var.name());
            intros.location = MoveLocation::Bottom;
            let goals = intro_pattern(engine, &goal, pattern, &mut intros)?;
            finish_intros(engine, goals, intros)
        }
        (_, Some(_)) => {
            intros.location = MoveLocation::Bottom;
            assume(engine, goal, ty, term, pattern, intros)
        }
        (None, None) => Ok(vec![generalize_proof(engine, goal, Typed { term, ty })]),
    }
}

/// The first subterm in these places that a term with holes matches; else the term itself.
pub fn complete_from_goal(engine: &mut Engine, goal: &Goal, term: &Term, first: MetaId, places: &Places) -> Term {
    let term = engine.instantiate(term);
    if !engine.metas.open_in([&term]).iter().any(|id| *id >= first) {
        return term;
    }
    let hypotheses =
        places.hypotheses.iter().filter_map(|place| goal.context.find(place.0)).map(|var| engine.instantiate(var.ty()));
    let texts: Vec<Term> = hypotheses.chain(places.conclusion.iter().map(|_| goal.ty.clone())).collect();
    let how = Unification::SIMPLE.freezing(first);
    texts.iter().find_map(|text| find_subterm(engine, text, &term, &how)).unwrap_or(term)
}

/// Replaces a term by a new variable in the given places, and puts that variable above the first of them.
pub fn name_term(
    engine: &mut Engine,
    goal: &Goal,
    value: &Typed,
    name: Name,
    link: Link,
    places: &Places,
) -> Result<(Goal, Var)> {
    require_unused(engine, goal, name)?;
    let var = Var::with_value(name, value.ty.clone(), matches!(link, Link::Value).then(|| value.term.clone()));
    let mut added = vec![(var.clone(), value.term.clone())];
    if let Link::Equation { name, variable_first } = link {
        require_unused(engine, goal, name)?;
        let equation = Equation { ty: value.ty.clone(), left: value.term.clone(), right: var.term() };
        let proof = equation.flipped().reflexivity();
        added.push((Var::new(name, if variable_first { equation.flipped() } else { equation }.statement()), proof));
    }
    let mut context = Vec::new();
    let mut forwards = Vec::new();
    let mut backwards = added.clone();
    let mut location = MoveLocation::Bottom;
    let replace = |engine: &mut Engine, term: &Term, selection: Option<&Selection>, forwards: &[(Var, Term)]| {
        let mut changed = engine.instantiate(term);
        if let Some(mut selection) = selection.cloned() {
            changed = selection.replace(&changed, &value.term, &var.term());
            selection.finish()?;
        }
        changed = engine.metas.substitute(&changed, forwards);
        if var.value().is_none() && engine.check_abstraction(&changed, std::slice::from_ref(&var)).is_err() {
            bail!(TacticError::IllTypedAbstraction { term: &value.term, statement: term });
        }
        Ok(changed)
    };
    let oldest_user =
        value.term.free_vars().iter().filter_map(|used| goal.context.position(used)).max().map_or(0, |at| at + 1);
    for (position, old) in goal.context.iter().enumerate() {
        let place = places
            .hypotheses
            .get(position)
            .filter(|_| places.everywhere)
            .or_else(|| places.hypotheses.iter().find(|place| place.0 == old.name()));
        let selection = |part| place.filter(|place| position >= oldest_user && place.1 != part).map(|place| &place.2);
        let ty = replace(engine, old.ty(), selection(HypPart::Value), &forwards)?;
        let body = old.value().map(|body| replace(engine, body, selection(HypPart::Type), &forwards)).transpose()?;
        if ty == engine.instantiate(old.ty()) && body == old.value().map(|body| engine.instantiate(body)) {
            context.push(old.clone());
            continue;
        }
        let new = Var::with_value(old.name(), ty, body);
        location = if forwards.is_empty() { MoveLocation::Above(old.name()) } else { location };
        forwards.push((old.clone(), new.term()));
        backwards.push((new.clone(), old.term()));
        context.push(new);
    }
    let ty = replace(engine, &goal.ty, places.conclusion.as_ref(), &forwards)?;
    for (var, _) in added {
        insert(engine, &mut context, var, location);
    }
    let next = engine.successor(goal, context.into_iter().collect(), ty);
    // The variable is bound in the proof too, since it is taken apart there.
    let (bound, renamed) = backwards.split_at(if matches!(link, Link::Value) { 0 } else { backwards.len() });
    let vars: Vec<Var> = bound.iter().map(|entry| entry.0.clone()).collect();
    let args: Vec<Term> = bound.iter().filter(|entry| entry.0.value().is_none()).map(|entry| entry.1.clone()).collect();
    let proof = engine.metas.lams(&vars, &Term::meta(next.id, renamed.to_vec())).app(args);
    engine.solve(goal, proof);
    Ok((next, var))
}

/// The name that Coq invents for a term of this type.
pub fn name_after_type(engine: &Engine, goal: &Goal, ty: &Term, avoid: &[Name]) -> Name {
    fresh_name(engine, goal, initial(engine.env(), ty), avoid)
}

pub fn generalize(
    engine: &mut Engine,
    goal: &Goal,
    value: &Typed,
    name: Option<Name>,
    mut selection: Selection,
) -> Result<Goal> {
    let name = name.or(value.term.as_var().map(Var::name));
    let var = Var::new(name.unwrap_or_else(|| initial(engine.env(), &value.ty)), value.ty.clone());
    let body = match value.term.as_var().filter(|_| selection.is_all()) {
        // The metavariables of the goal may go on using it, under its new binder.
        Some(old) => engine.metas.substitute(&goal.ty, &[(old.clone(), var.term())]),
        None => selection.replace(&goal.ty, &value.term, &var.term()),
    };
    selection.finish()?;
    if engine.check_abstraction(&body, std::slice::from_ref(&var)).is_err() {
        bail!(TacticError::IllTypedGeneralization { term: &value.term });
    }
    let name = if name.is_some() || body.has_var(&var) { var.name() } else { Name::ANONYMOUS };
    let ty = Term::prod(name, value.ty.clone(), body.abstract_vars(&[var]));
    Ok(engine.reduce_to(goal, ty, |proof| proof.app([value.term.clone()])))
}

pub fn generalize_dependent(engine: &mut Engine, goal: &Goal, value: &Typed) -> Result<Goal> {
    let holds =
        |term: &Term| engine.instantiate(term).search(|part, _| part.eq_ignoring_levels(&value.term).then_some(true));
    let mut users: Vec<Var> = Vec::new();
    for var in goal.context.iter() {
        if holds(var.ty())
            || var.value().is_some_and(holds)
            || users.iter().any(|user| engine.metas.depends_on(var, user))
        {
            users.push(var.clone());
        }
    }
    let own = |var: &Var| !engine.env().variables().contains(var);
    let mut gone: Vec<Var> = value.term.as_var().into_iter().chain(&users).filter(|var| own(var)).cloned().collect();
    gone.dedup();
    let general = generalize_hypotheses(engine, goal, &users);
    let general = match value.term.kind() {
        Kind::Var(var) => generalize_hypotheses(engine, &general, std::slice::from_ref(var)),
        _ => generalize(engine, &general, value, None, Selection::default())?,
    };
    clear(engine, &general, &gone)
}
