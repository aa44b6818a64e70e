//! Propositional logic by Dyckhoff's contraction-free sequent calculus: `tauto` and `intuition`.
//!
//! Scripts name the hypotheses that `intuition` leaves, so the rules fire in the order in which Coq's do.

use super::firstorder::{Quantifiers, choose_instances, simplify_quantifier};
use crate::base::limits::{deep, poll};
use crate::base::{Name, registry};
use crate::elab::{Selection, logic};
use crate::kernel::{Global, Kind, Relation, Term, Var};
use crate::name;
use crate::problem::{AutoError, Problem, Result, bail};
use crate::proof::clause::with_type;
use crate::proof::hypotheses::{MoveLocation, add_hypothesis, clear, fresh_name, rebuild};
use crate::proof::{Engine, Goal, Goals};
use crate::tactic::cases::elimination::case_analysis;
use crate::tactic::logic::convert::convert;
use crate::tactic::logic::exact::{assign, clashes};
use crate::tactic::logic::intro::{hypothesis_name, intro, intro_all, intro_if_product};
use crate::tactic::ltac::arguments::Places;

/// The inductive types that count as conjunctions and disjunctions.
#[derive(Clone, Copy, PartialEq)]
pub enum Connectives {
    /// Those with exactly the shape of `and` or `or`.
    Binary,
    /// Any without recursion, indices or fields that depend on each other.
    Any,
}

/// What to do with a goal to which no rule applies.
pub type Finish<'a> = &'a dyn Fn(&mut Engine, &Goal) -> Goals;

/// The settings of a search.
#[derive(Clone, Copy)]
pub struct Logic<'a> {
    pub connectives: Connectives,
    /// Without one, a goal that is left is a failure.
    pub finish: Option<Finish<'a>>,
    /// Whether every goal has to be solved.
    pub completely: bool,
    pub quantifiers: Option<Quantifiers<'a>>,
}

impl<'a> Logic<'a> {
    pub fn new(connectives: Connectives, finish: Finish<'a>) -> Logic<'a> {
        Logic { connectives, finish: Some(finish), completely: false, quantifiers: None }
    }

    pub fn complete(self) -> Logic<'a> {
        Logic { completely: true, ..self }
    }
}

/// A connective: for each constructor, itself with its parameters, and its fields.
type Shape = Vec<(Term, Vec<Var>)>;

/// The two sides of `premise -> conclusion`.
pub fn as_arrow(ty: &Term) -> Option<(&Term, &Term)> {
    match ty.kind() {
        Kind::Prod(_, premise, conclusion) if conclusion.loose() == 0 => Some((premise, conclusion)),
        _ => None,
    }
}

/// What `~ A` or `A <-> B` stands for.
pub fn unabbreviated(ty: &Term) -> Option<Term> {
    let arrow = |a: &Term, b: &Term| Term::arrow(a.clone(), b.clone());
    match (ty.head_global()?, ty.args()) {
        (Global::Const(name), [a]) if name == registry::not() => Some(arrow(a, &Term::ind(registry::falsity()))),
        (Global::Const(name), [a, b]) if name == registry::iff() => {
            Some(logic::conjunction(&arrow(a, b), &arrow(b, a)))
        }
        _ => None,
    }
}

/// A rule about one hypothesis, given its statement. It gives nothing if it does not apply.
type LeftRule = fn(&mut Engine, &Goal, &Var, &Term, &Logic) -> Option<Vec<Goal>>;

/// The rules that lose nothing, in the order in which they are tried.
const LEFT_RULES: [LeftRule; 9] = [
    |engine, goal, var, ty, logic| {
        take_apart(engine, goal, var, ty, shape_of(engine, ty, logic).filter(|shape| shape.len() == 1)?)
    },
    |engine, goal, var, ty, logic| {
        let ty = unabbreviated(ty).filter(|ty| as_arrow(ty).is_none())?;
        take_apart(engine, goal, var, &ty, shape_of(engine, &ty, logic)?)
    },
    |engine, goal, var, ty, _| Some(vec![restate(engine, goal, var, unabbreviated(ty)?)?]),
    |engine, goal, var, ty, logic| take_apart(engine, goal, var, ty, shape_of(engine, ty, logic)?),
    |engine, goal, known, statement, _| {
        goal.context.iter().find_map(|var| {
            let ty = engine.instantiate(var.ty());
            let (_, conclusion) = as_arrow(&ty).filter(|arrow| is_same(engine, arrow.0, statement))?;
            exchange(engine, goal, var, vec![(conclusion.clone(), var.term().app([known.term()]))])
        })
    },
    |engine, goal, var, ty, _| {
        let (premise, conclusion) = as_arrow(ty)?;
        let proof = evident(engine, premise)?;
        exchange(engine, goal, var, vec![(conclusion.clone(), var.term().app([proof]))])
    },
    |engine, goal, var, ty, logic| {
        curry(engine, goal, var, ty, shape_of(engine, as_arrow(ty)?.0, logic).filter(|shape| shape.len() == 1)?)
    },
    |engine, goal, var, ty, logic| {
        curry(engine, goal, var, ty, shape_of(engine, &unabbreviated(as_arrow(ty)?.0)?, logic)?)
    },
    |engine, goal, var, ty, logic| curry(engine, goal, var, ty, shape_of(engine, as_arrow(ty)?.0, logic)?),
];

pub fn tauto(engine: &mut Engine, goal: &Goal, connectives: Connectives) -> Goals {
    let logic = Logic { connectives, finish: None, completely: true, quantifiers: None };
    if let Some(solved) = engine.optional(|engine| intuition(engine, goal, &logic))? {
        return Ok(solved);
    }
    let double_negation = registry::double_negation();
    let classically = |engine: &mut Engine| {
        let goal = intro_all(engine, goal);
        if !engine.env().declares(double_negation) || !engine.is_proposition(&goal.ty) {
            bail!(AutoError::NotClassical);
        }
        let not = |ty: Term| Term::constant(registry::not()).app([ty]);
        let justify = |proof| Term::constant(double_negation).app([goal.ty.clone(), proof]);
        let weaker = engine.reduce_to(&goal, not(not(goal.ty.clone())), justify);
        intuition(engine, &weaker, &logic)
    };
    match engine.optional(classically)? {
        Some(solved) => Ok(solved),
        None => bail!(AutoError::NotATautology { goal: &goal.ty }),
    }
}

/// Takes the goal and its hypotheses apart, and returns what is left.
pub fn intuition(engine: &mut Engine, goal: &Goal, logic: &Logic) -> Goals {
    let mut pending = vec![goal.id];
    let mut left = Vec::new();
    while let Some(id) = pending.pop() {
        poll();
        let Some(id) = engine.current(id) else { continue };
        if logic.quantifiers.is_some_and(|quantifiers| !quantifiers.take_step()) {
            bail!(AutoError::SearchTooLong);
        }
        let goal = introduce_premises(engine, engine.goal(id));
        // Where only success matters, an early end saves all later splits.
        if logic.completely && is_axiom(engine, &goal) {
            continue;
        }
        match simplify_once(engine, &goal, logic) {
            Some(goals) => pending.extend(goals.iter().rev().map(|goal| goal.id)),
            None => left.extend(deep(|| choose_rule(engine, &goal, logic))?),
        }
    }
    Ok(left)
}

fn introduce_premises(engine: &mut Engine, mut goal: Goal) -> Goal {
    loop {
        let exposed = Goal { ty: unabbreviated(&goal.ty).unwrap_or_else(|| goal.ty.clone()), ..goal.clone() };
        match as_arrow(&exposed.ty).and_then(|_| intro_if_product(engine, &exposed)) {
            Some((next, _)) => goal = next,
            None => return goal,
        }
    }
}

/// The hypotheses with their statements, oldest first.
pub fn stated_hypotheses(engine: &Engine, goal: &Goal) -> Vec<(Var, Term)> {
    goal.context.iter().map(|var| (var.clone(), engine.instantiate(var.ty()))).collect()
}

fn simplify_once(engine: &mut Engine, goal: &Goal, logic: &Logic) -> Option<Vec<Goal>> {
    let statements = stated_hypotheses(engine, goal);
    for rule in LEFT_RULES {
        if let Some(goals) = statements.iter().find_map(|(var, ty)| rule(engine, goal, var, ty, logic)) {
            return Some(goals);
        }
    }
    match shape_of(engine, &unabbreviated(&goal.ty).unwrap_or_else(|| goal.ty.clone()), logic).as_deref() {
        Some([only]) => Some(build(engine, goal, only)),
        _ => logic.quantifiers.and_then(|_| simplify_quantifier(engine, goal, &statements)),
    }
}

/// The constructors of a conjunction or a disjunction.
pub fn shape_of(engine: &Engine, ty: &Term, logic: &Logic) -> Option<Shape> {
    let (name, params) = ty.as_ind()?;
    let ind = engine.env().ind(name);
    let counts: Vec<usize> = ind.ctors.iter().map(|ctor| ctor.fields).collect();
    let is_binary = params.len() == 2 && (counts == [2] || counts == [1, 1]);
    let is_wanted = logic.connectives == Connectives::Any && !counts.is_empty() && !counts.contains(&0);
    if ind.is_recursive || ind.indices > 0 || params.len() != ind.params || !(is_binary || is_wanted) {
        return None;
    }
    let constructor =
        |index| (Term::ctor(name, index).app(params), ind.ctor_type(index, params).open_prods(counts[index]).0);
    let shape: Shape = (0..counts.len()).map(constructor).collect();
    let fields = || shape.iter().flat_map(|constructor| &constructor.1);
    let fits = match logic.connectives {
        Connectives::Binary => fields().map(Var::ty).eq(params),
        Connectives::Any => fields().all(|field| fields().all(|other| !other.ty().has_var(field))),
    };
    fits.then_some(shape)
}

/// Proves the goal by a constructor, and returns its fields.
fn build(engine: &mut Engine, goal: &Goal, (constructor, fields): &(Term, Vec<Var>)) -> Vec<Goal> {
    let goals: Vec<Goal> =
        fields.iter().map(|field| engine.new_goal(&goal.context, engine.beta_iota(field.ty()))).collect();
    engine.solve(goal, constructor.app(goals.iter().map(Goal::term).collect::<Vec<_>>()));
    goals
}

/// Replaces a hypothesis by its fields, in one goal for each constructor.
pub fn take_apart(engine: &mut Engine, goal: &Goal, var: &Var, ty: &Term, shape: Shape) -> Option<Vec<Goal>> {
    let (ind, params) = ty.as_ind()?;
    let split = |engine: &mut Engine| {
        let mut goals = Vec::new();
        for (case, (_, fields)) in
            case_analysis(engine, goal, &with_type(engine, var.term()), ind, params)?.into_iter().zip(shape)
        {
            let next = fields.iter().try_fold(case.goal, |goal, _| {
                Ok::<_, Problem>(intro(engine, &goal, None, &[], MoveLocation::Bottom)?.0)
            })?;
            goals.push(clear(engine, &next, std::slice::from_ref(var))?);
        }
        Ok(goals)
    };
    engine.attempt(split).ok()
}

/// Replaces a hypothesis about what a connective implies by one for each constructor.
pub fn curry(engine: &mut Engine, goal: &Goal, var: &Var, ty: &Term, shape: Shape) -> Option<Vec<Goal>> {
    let (_, conclusion) = as_arrow(ty)?;
    let curried = |(constructor, fields): &(Term, Vec<Var>)| {
        let proof = var.term().app([constructor.app(Var::terms(fields))]);
        (engine.beta(&conclusion.prods(fields)), proof.lams(fields))
    };
    exchange(engine, goal, var, shape.iter().map(curried).collect())
}

/// Adds a hypothesis under an invented name.
pub fn add_fact(engine: &mut Engine, goal: &Goal, ty: Term, proof: Term) -> Goal {
    let name = fresh_name(engine, goal, hypothesis_name(engine, &ty), &[]);
    add_hypothesis(engine, goal, name, ty, proof, MoveLocation::Bottom)
}

/// Adds statements with their proofs, and clears the hypothesis that they come from.
fn exchange(engine: &mut Engine, goal: &Goal, var: &Var, facts: Vec<(Term, Term)>) -> Option<Vec<Goal>> {
    let exchange = |engine: &mut Engine| {
        let next = facts.into_iter().fold(goal.clone(), |goal, (ty, proof)| add_fact(engine, &goal, ty, proof));
        Ok(vec![clear(engine, &next, std::slice::from_ref(var))?])
    };
    engine.attempt(exchange).ok()
}

/// Gives a hypothesis a convertible statement.
pub fn restate(engine: &mut Engine, goal: &Goal, var: &Var, ty: Term) -> Option<Goal> {
    let restated = Var::with_value(var.name(), ty, var.value().cloned());
    rebuild(engine, goal, |_, other| Ok((other == var).then(|| restated.clone()))).ok()
}

fn is_same(engine: &Engine, one: &Term, other: &Term) -> bool {
    one == other || (!clashes(one, other) && engine.convertible(one, other, Relation::Equal))
}

/// The proof of a statement such as `True` or `a = a`.
fn evident(engine: &mut Engine, statement: &Term) -> Option<Term> {
    let (name, args) = statement.as_ind()?;
    let ind = engine.env().ind(name);
    let proof =
        matches!(&ind.ctors[..], [ctor] if ctor.fields == 0).then(|| Term::ctor(name, 0).app(&args[..ind.params]))?;
    let own = engine.type_of(&proof);
    (!clashes(&own, statement) && engine.unify(&own, statement)).then_some(proof)
}

/// Solves the goal if it is evident or assumed, or if a hypothesis is absurd.
fn is_axiom(engine: &mut Engine, goal: &Goal) -> bool {
    let absurd = |engine: &Engine, var: &Var| {
        let ty = engine.instantiate(var.ty());
        let ind = engine.env().ind(ty.as_ind()?.0);
        (ind.ctors.is_empty() && ind.indices == 0).then(|| logic::absurdity(ind.name, ty.clone(), var.term(), &goal.ty))
    };
    let proof = evident(engine, &goal.ty).or_else(|| goal.context.iter().find_map(|var| absurd(engine, var)));
    let proof = proof.or_else(|| goal.context.iter().find(|var| is_same(engine, var.ty(), &goal.ty)).map(Var::term));
    proof.is_some_and(|proof| assign(engine, goal, proof).is_ok())
}

/// Tries the rules that may lead nowhere.
fn choose_rule(engine: &mut Engine, goal: &Goal, logic: &Logic) -> Goals {
    if !logic.completely && is_axiom(engine, goal) {
        return Ok(Vec::new());
    }
    let statements = stated_hypotheses(engine, goal);
    // Before it is time to prove something completely, `firstorder` only simplifies.
    if logic.completely || logic.quantifiers.is_none() {
        let nested = statements.iter().filter_map(|(var, ty)| Some((var, as_arrow(ty)?)));
        let (plain, negated): (Vec<_>, Vec<_>) = nested.partition(|(_, (premise, _))| unabbreviated(premise).is_none());
        for (var, (premise, conclusion)) in plain.into_iter().chain(negated) {
            if let Some(next) =
                engine.optional(|engine| discharge(engine, goal, var, premise, conclusion, logic))?.flatten()
            {
                return intuition(engine, &next, logic);
            }
        }
        for constructor in shape_of(engine, &goal.ty, logic).unwrap_or_default() {
            let choose = |engine: &mut Engine| {
                let fields = build(engine, goal, &constructor);
                engine.on_each(fields, |engine, field| intuition(engine, field, &logic.complete()))
            };
            if let Some(solved) = engine.optional(choose)? {
                return Ok(solved);
            }
        }
    }
    if let Kind::Prod(..) = goal.ty.kind() {
        let (next, _) = intro(engine, goal, None, &[], MoveLocation::Bottom)?;
        return intuition(engine, &next, logic);
    } else if let Some(quantifiers) = logic.quantifiers
        && logic.completely
    {
        return choose_instances(engine, goal, &statements, logic, quantifiers);
    }
    leave(engine, goal, logic)
}

/// Uses `(A -> B) -> C` by proving `A -> B`, for which `B -> C` is all that the hypothesis can contribute.
fn discharge(
    engine: &mut Engine,
    goal: &Goal,
    var: &Var,
    premise: &Term,
    conclusion: &Term,
    logic: &Logic,
) -> Result<Option<Goal>> {
    let negation = unabbreviated(premise);
    let premise = negation.as_ref().unwrap_or(premise);
    let mut side = match as_arrow(premise) {
        Some((assumed, wanted)) if negation.is_none() => {
            let constant = Term::lam(Name::ANONYMOUS, assumed.clone(), Term::rel(1));
            let weaker = Term::lam(name!("y"), wanted.clone(), var.term().app([constant]));
            (
                engine.new_goal(&goal.context, premise.clone()),
                Some((Term::arrow(wanted.clone(), conclusion.clone()), weaker)),
            )
        }
        _ if negation.is_some() || (logic.quantifiers.is_some() && matches!(premise.kind(), Kind::Prod(..))) => {
            (engine.new_goal(&goal.context, premise.clone()), None)
        }
        _ => return Ok(None),
    };
    let fact = (conclusion.clone(), var.term().app([side.0.term()]));
    let Some(goals) = exchange(engine, &side.0, var, side.1.take().into_iter().collect()) else {
        bail!(AutoError::HypothesisNeeded { name: var })
    };
    intuition(engine, &goals[0], &logic.complete())?;
    let Some(mut goals) = exchange(engine, goal, var, vec![fact]) else {
        bail!(AutoError::HypothesisNeeded { name: var })
    };
    Ok(goals.pop())
}

/// Hands a goal that no rule fits to the finishing tactic.
pub fn leave(engine: &mut Engine, goal: &Goal, logic: &Logic) -> Goals {
    let left = match logic.finish {
        None => vec![goal.clone()],
        Some(finish) if logic.quantifiers.is_some() => finish(engine, goal)?,
        Some(finish) => {
            let not = Term::constant(registry::not());
            let unfold = |engine: &mut Engine, term: &Term, _: &Selection| {
                let term = engine.instantiate(term);
                let occurs = term.search(|part, _| (*part == not).then_some(true));
                if occurs { engine.unfold(&term, &not, &mut Selection::default()) } else { Ok(term) }
            };
            let goal = convert(engine, goal, &Places::everywhere(goal), unfold)?;
            finish(engine, &goal)?
        }
    };
    match left.first() {
        Some(goal) if logic.completely => bail!(AutoError::GoalLeft { goal: &goal.ty }),
        _ => Ok(left),
    }
}
