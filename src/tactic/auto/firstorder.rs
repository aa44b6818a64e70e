//! The rules for quantifiers that turn `intuition` into `firstorder`.

use super::intuition::{
    Connectives, Finish, Logic, add_fact, as_arrow, curry, intuition, leave, restate, shape_of, take_apart,
    unabbreviated,
};
use crate::base::limits::deep;
use crate::kernel::{Global, Kind, Relation, Term, Var, nat_type_name};
use crate::problem::{AutoError, bail, problem};
use crate::proof::{Engine, Goal, Goals};
use std::cell::Cell;

/// How many rounds of instantiation one branch may have.
const DEPTH: usize = 3;
/// How many rules may be tried on one goal.
const STEPS: usize = 6_000;
/// How many instances one hypothesis may get in one round.
const INSTANCES: usize = 24;

/// What is left of a search's allowance.
#[derive(Clone, Copy)]
pub struct Quantifiers<'a> {
    depth: usize,
    steps: &'a Cell<usize>,
    /// The instances that this branch has already.
    used: &'a [Term],
}

impl Quantifiers<'_> {
    /// Says whether the search may go on.
    pub fn take_step(&self) -> bool {
        self.steps.replace(self.steps.get().saturating_sub(1)) > 0
    }
}

/// An atomic statement, and whether it is assumed rather than to be proved.
type Atom = (Term, bool);

/// The values found so far for some variables.
type Values = Vec<Option<Term>>;

/// Solves the goal if it can, and otherwise simplifies it.
pub fn firstorder(engine: &mut Engine, goal: &Goal, lemmas: &[Term], finish: Finish) -> Goals {
    let mut goal = goal.clone();
    for lemma in lemmas {
        let constructors = lemma
            .as_ind()
            .map(|(ind, _)| (0..engine.env().ind(ind).ctors.len()).map(move |index| Term::ctor(ind, index)));
        for lemma in constructors.map_or_else(|| vec![lemma.clone()], Iterator::collect) {
            goal = add_fact(engine, &goal, engine.type_of(&lemma), lemma);
        }
    }
    let steps = Cell::new(usize::MAX);
    let with_depth = |depth, finish| Logic {
        quantifiers: Some(Quantifiers { depth, steps: &steps, used: &[] }),
        ..Logic::new(Connectives::Any, finish)
    };
    let search = |engine: &mut Engine, goal: &Goal| {
        steps.set(STEPS);
        let mut attempts = (0..=DEPTH)
            .map(|depth| engine.optional(|engine| intuition(engine, goal, &with_depth(depth, finish).complete())));
        let solved = attempts.find_map(Result::transpose);
        steps.set(usize::MAX);
        solved.unwrap_or_else(|| finish(engine, goal))
    };
    intuition(engine, &goal, &with_depth(0, &search))
}

/// The statement with the definition at its head unfolded, if that uncovers logic.
fn uncovered(engine: &Engine, ty: &Term) -> Option<Term> {
    if !matches!(
        ty.head().kind(),
        Kind::Global(Global::Const(_), _) | Kind::Lam(..) | Kind::Let(..) | Kind::Match(_) | Kind::Fix(..)
    ) {
        return None;
    }
    let unfolded = engine.hnf(ty);
    let is_plain = |ind| !engine.env().ind(ind).is_recursive && engine.env().ind(ind).indices == 0;
    let is_logic =
        matches!(unfolded.kind(), Kind::Prod(..)) || unfolded.as_ind().is_some_and(|found| is_plain(found.0));
    (is_logic && engine.is_proposition(ty)).then_some(unfolded)
}

/// The constructor, with its parameters, and the fields of a statement such as `exists x, P`.
fn existential(engine: &Engine, ty: &Term) -> Option<(Term, Vec<Var>)> {
    let (name, params) = ty.as_ind()?;
    let ind = engine.env().ind(name);
    let [ctor] = &ind.ctors[..] else { return None };
    let (fields, _) =
        (!ind.is_recursive && ind.indices == 0).then(|| ind.ctor_type(0, params).open_prods(ctor.fields))?;
    let is_witness = fields.first().is_some_and(|first| fields.iter().any(|field| field.ty().has_var(first)));
    is_witness.then(|| (Term::ctor(name, 0).app(params), fields))
}

/// Applies one rule that loses nothing: opens an existential statement or a definition.
pub fn simplify_quantifier(engine: &mut Engine, goal: &Goal, statements: &[(Var, Term)]) -> Option<Vec<Goal>> {
    for (var, ty) in statements {
        let goals = match as_arrow(ty) {
            Some((premise, conclusion)) => match existential(engine, premise) {
                Some(shape) => curry(engine, goal, var, ty, vec![shape]),
                None => {
                    let unfolded = uncovered(engine, premise).map(|premise| Term::arrow(premise, conclusion.clone()));
                    unfolded.and_then(|ty| Some(vec![restate(engine, goal, var, ty)?]))
                }
            },
            None => match existential(engine, ty) {
                Some(shape) => take_apart(engine, goal, var, ty, vec![shape]),
                None => uncovered(engine, ty).and_then(|ty| Some(vec![restate(engine, goal, var, ty)?])),
            },
        };
        if goals.is_some() {
            return goals;
        }
    }
    let unfolded = uncovered(engine, &goal.ty)?;
    Some(vec![engine.reduce_to(goal, unfolded, |proof| proof)])
}

/// Solves the goal by the finishing tactic, by a witness, or with instances of the universal hypotheses.
pub fn choose_instances(
    engine: &mut Engine,
    goal: &Goal,
    statements: &[(Var, Term)],
    logic: &Logic,
    allowance: Quantifiers,
) -> Goals {
    let finished = engine.optional(|engine| leave(engine, goal, logic))?;
    let Some(depth) = allowance.depth.checked_sub(1).filter(|_| finished.is_none()) else {
        return finished.ok_or_else(|| problem!(AutoError::SearchTooDeep));
    };
    let mut atoms = Vec::new();
    collect_atoms(engine, &goal.ty, false, &mut atoms);
    for (_, ty) in statements.iter().rev() {
        collect_atoms(engine, ty, true, &mut atoms);
    }
    if let Some((constructor, fields)) = existential(engine, &goal.ty) {
        let count = fields.iter().take_while(|field| fields.iter().any(|other| other.ty().has_var(field))).count();
        let (witnesses, claims) = fields.split_at(count);
        let deeper = Logic { quantifiers: Some(Quantifiers { depth, ..allowance }), ..*logic };
        for values in instances(engine, goal, witnesses, claims.iter().map(|claim| (claim.ty().clone(), false)), &atoms)
        {
            let witness = |engine: &mut Engine| {
                let claim = |field: &Var| {
                    engine
                        .new_goal(&goal.context, engine.beta(&field.ty().abstract_vars(witnesses).instantiate(&values)))
                };
                let claims: Vec<Goal> = claims.iter().map(claim).collect();
                engine.solve(
                    goal,
                    constructor.app(values.iter().cloned().chain(claims.iter().map(Goal::term)).collect::<Vec<_>>()),
                );
                engine.on_each(claims, |engine, claim| intuition(engine, claim, &deeper))
            };
            let is_plain = claims.iter().all(|claim| claims.iter().all(|other| !other.ty().has_var(claim)));
            if let Some(solved) = if is_plain { engine.optional(witness)? } else { None } {
                return Ok(solved);
            }
        }
    }
    let mut next = goal.clone();
    let mut used = allowance.used.to_vec();
    for (var, ty) in statements {
        let (vars, body) = universal(ty);
        if vars.is_empty() || !engine.is_proposition(ty) {
            continue;
        }
        for values in instances(engine, goal, &vars, [(body.clone(), true)].into_iter(), &atoms) {
            let instance = engine.beta(&body.abstract_vars(&vars).instantiate(&values));
            if !used.contains(&instance) {
                used.push(instance.clone());
                next = add_fact(engine, &next, instance, var.term().app(values));
            }
        }
    }
    if next.id == goal.id {
        bail!(AutoError::SearchExhausted);
    }
    intuition(engine, &next, &Logic { quantifiers: Some(Quantifiers { depth, used: &used, ..allowance }), ..*logic })
}

/// The atoms of a statement. Variables that it binds are replaced by new ones.
fn collect_atoms(engine: &Engine, ty: &Term, assumed: bool, atoms: &mut Vec<Atom>) {
    let inner = |ty: &Term, assumed, atoms: &mut Vec<Atom>| deep(|| collect_atoms(engine, ty, assumed, atoms));
    let connective = || {
        shape_of(
            engine,
            ty,
            &Logic { connectives: Connectives::Any, finish: None, completely: true, quantifiers: None },
        )
    };
    if let Some(unfolded) = unabbreviated(ty).or_else(|| uncovered(engine, ty)) {
        inner(&unfolded, assumed, atoms);
    } else if let Kind::Prod(..) = ty.kind() {
        let (vars, body) = ty.open_prods(1);
        inner(vars[0].ty(), !assumed, atoms);
        inner(&body, assumed, atoms);
    } else if let Some(shape) = connective().or_else(|| Some(vec![existential(engine, ty)?])) {
        shape
            .iter()
            .flat_map(|constructor| &constructor.1)
            .for_each(|field| inner(&engine.beta(field.ty()), assumed, atoms));
    } else if !ty.args().is_empty() && !atoms.contains(&(ty.clone(), assumed)) {
        atoms.push((ty.clone(), assumed));
    }
}

/// Values for the variables that make atoms of the parts meet opposite atoms of the goal.
fn instances(
    engine: &Engine,
    goal: &Goal,
    vars: &[Var],
    parts: impl Iterator<Item = Atom>,
    atoms: &[Atom],
) -> Vec<Vec<Term>> {
    let mut patterns = Vec::new();
    for (part, assumed) in parts {
        collect_atoms(engine, &engine.beta(&part), assumed, &mut patterns);
    }
    let pairs = patterns
        .iter()
        .flat_map(|pattern| atoms.iter().filter(|atom| atom.1 != pattern.1).map(move |atom| (pattern, atom)));
    let mut hints: Vec<Values> = Vec::new();
    for (pattern, atom) in pairs {
        let mut values = vec![None; vars.len()];
        if overlap(&pattern.0, &atom.0, vars, &goal.context, &mut values)
            && values.iter().any(Option::is_some)
            && !hints.contains(&values)
        {
            hints.push(values);
        }
    }
    let mut found = Vec::new();
    complete_values(engine, goal, vars, &hints, vec![None; vars.len()], &mut found);
    found
}

fn complete_values(
    engine: &Engine,
    goal: &Goal,
    vars: &[Var],
    hints: &[Values],
    values: Values,
    found: &mut Vec<Vec<Term>>,
) {
    let known: Vec<Term> = values.iter().map_while(Clone::clone).collect();
    let fits = |at: usize, value: &Term| {
        engine.convertible(
            &engine.type_of(value),
            &vars[at].ty().abstract_vars(&vars[..at]).instantiate(&known[..at]),
            Relation::Subtype,
        )
    };
    let next = known.len();
    if found.len() >= INSTANCES
        || found.contains(&known)
        || !known.iter().enumerate().all(|(at, value)| fits(at, value))
    {
        return;
    } else if next == vars.len() {
        return found.push(known);
    }
    let agrees = |hint: &&Values| {
        hint[next].is_some() && hint.iter().zip(&values).all(|(a, b)| a.is_none() || b.is_none() || a == b)
    };
    let merged = |hint: &Values| hint.iter().zip(&values).map(|(a, b)| a.clone().or_else(|| b.clone())).collect();
    let mut options: Vec<Values> = hints.iter().filter(agrees).map(merged).collect();
    if options.is_empty() {
        // Nothing suggests a value, so any of the right type may do.
        let zero = engine.env().declares(nat_type_name()).then(|| Term::nat(0));
        for value in goal.context.iter().rev().map(Var::term).chain(zero).filter(|value| fits(next, value)) {
            options.push(
                values
                    .iter()
                    .enumerate()
                    .map(|(at, old)| if at == next { Some(value.clone()) } else { old.clone() })
                    .collect(),
            );
        }
    }
    for values in options {
        deep(|| complete_values(engine, goal, vars, hints, values, found));
    }
}

/// The variables of the `forall`s in front, up to the first plain implication.
fn universal(ty: &Term) -> (Vec<Var>, Term) {
    let mut rest = ty;
    let mut count = 0;
    while let Kind::Prod(name, _, body) = rest.kind()
        && (body.has_rel(0) || !name.is_anonymous() && count > 0)
    {
        rest = body;
        count += 1;
    }
    ty.open_prods(count)
}

/// Whether the pattern could be the term. A variable outside the `context` stands for anything, and is no value.
fn overlap(pattern: &Term, term: &Term, vars: &[Var], context: &[Var], values: &mut Values) -> bool {
    let is_bound = |term: &Term| term.as_var().is_some_and(|var| !context.contains(var));
    if let Some(position) = pattern.as_var().and_then(|var| vars.iter().position(|other| other == var)) {
        let is_value = term.free_vars().iter().all(|var| context.contains(var));
        return !is_value || values[position].get_or_insert_with(|| term.clone()) == term;
    }
    let ((f, patterns), (g, args)) = (pattern.unpacked_spine(), term.unpacked_spine());
    let mut pairs = [(&f, &g)].into_iter().chain(patterns.iter().zip(args.iter()));
    pattern == term
        || is_bound(pattern)
        || is_bound(term)
        || (!args.is_empty()
            && patterns.len() == args.len()
            && pairs.all(|(pattern, term)| deep(|| overlap(pattern, term, vars, context, values))))
}
