//! Rewriting with relations other than equality, and under binders: finding what changes.

use super::morphism::{carry, instance};
use super::{find_subterm, nothing_to_rewrite};
use crate::base::limits::{deep, poll};
use crate::base::registry;
use crate::elab::{Selection, Unification};
use crate::kernel::{Global, Kind, Relation, Term, Var};
use crate::meta::Context;
use crate::problem::{Problem, Result, RewriteError, bail, problem};
use crate::proof::clause::{Clause, open_until, premises_as_goals};
use crate::proof::hypotheses::{find_hypothesis, replace_hypothesis};
use crate::proof::{Engine, Frame, Goal, Goals, Lemma};
use crate::syntax::ast::{Direction, Evars, Location, Multiplicity, RewriteRule};
use crate::tactic::logic::relation::{Law, Related, as_related, find_law};
use crate::tactic::ltac::arguments::{read_lemma, read_places};

/// A term before and after rewriting.
#[derive(Clone)]
pub struct Rewritten {
    pub from: Term,
    pub to: Term,
    pub change: Change,
}

/// Where in a term the rewriting happens.
#[derive(Clone)]
pub enum Change {
    Nowhere,
    /// The proof relates `from` and `to`, or for a backward rule `to` and `from`.
    Here {
        relation: Term,
        proof: Term,
        direction: Direction,
    },
    Arguments(Vec<Rewritten>),
    /// In a premise and a conclusion.
    Arrow(Box<[Rewritten; 2]>),
    /// Under a `forall` or a `fun`.
    Body(Var, Box<Rewritten>),
}

impl Rewritten {
    pub fn unchanged(term: &Term) -> Rewritten {
        Rewritten { from: term.clone(), to: term.clone(), change: Change::Nowhere }
    }

    pub fn is_changed(&self) -> bool {
        !matches!(self.change, Change::Nowhere)
    }
}

/// Says what a subterm in a context becomes, if it is an occurrence that is to be rewritten.
type Site<'a> = dyn FnMut(&mut Engine, &Term, &Context) -> Result<Option<Rewritten>> + 'a;

/// Only `setoid_rewrite` goes under `forall`, `exists` and `fun`.
#[derive(Clone, Copy, PartialEq)]
enum Depth {
    OutsideBinders,
    Everywhere,
}

fn oriented(related: &Related, direction: Direction) -> (&Term, &Term) {
    if direction == Direction::Forward { (&related.left, &related.right) } else { (&related.right, &related.left) }
}

/// Whether the statement relates two things by a relation that was declared for rewriting.
pub fn is_declared_relation(engine: &Engine, statement: &Term) -> bool {
    let is_defined = matches!(statement.head_global(), Some(Global::Const(_)));
    if !is_defined {
        return false;
    }
    let Some(related) = as_related(engine, statement) else { return false };
    let mut scratch = engine.clone();
    let context: Context = engine.env().variables().iter().cloned().collect();
    let marker = registry::rewrite_relation();
    find_law(&mut scratch, &context, &related, Law::Transitive).is_some()
        || instance(&mut scratch, &context, marker, vec![related.ty, related.relation]).is_some()
}

/// The lemma with the definition of its relation, which may rewrite where the relation itself does not.
pub fn with_relation_unfolded(engine: &Engine, lemma: &Lemma) -> Option<Lemma> {
    let (vars, statement) = engine.instantiate(&lemma.typed.ty).open_prods(usize::MAX);
    if statement.head_global() == Some(Global::Const(registry::iff())) {
        return None;
    }
    let unfolded = engine.red(&statement)?;
    let mut lemma = lemma.clone();
    lemma.typed.ty = engine.metas.prods(&vars, &unfolded);
    Some(lemma)
}

fn relation_of(engine: &Engine, clause: &Clause) -> Result<Related> {
    let statement = engine.beta(&engine.instantiate(&clause.conclusion));
    let related = as_related(engine, &statement);
    related.ok_or_else(|| problem!(RewriteError::NotARelation { statement }))
}

/// Rewrites once with a clause that concludes in a relation. Its premises follow the main goal.
pub fn rewrite_in_relation(
    engine: &mut Engine,
    goal: &Goal,
    clause: &Clause,
    direction: Direction,
    target: Option<&Var>,
    selection: &Selection,
    evars: Evars,
) -> Goals {
    let related = relation_of(engine, clause)?;
    let text = engine.instantiate(target.map_or(&goal.ty, Var::ty));
    let from = oriented(&related, direction).0;
    let how = rewriting_unification(clause, evars);
    let Some(found) = find_subterm(engine, &text, from, &how) else {
        return Err(nothing_to_rewrite(from, target));
    };
    let premises = premises_as_goals(engine, clause, evars)?;
    let related = relation_of(engine, clause)?;
    let mut selection = selection.clone();
    let change = Change::Here { relation: related.relation.clone(), proof: clause.proof(), direction };
    let occurrence = Rewritten { from: found.clone(), to: oriented(&related, direction).1.clone(), change };
    let mut site = |_: &mut Engine, term: &Term, _: &Context| {
        Ok((term.eq_ignoring_levels(&found) && selection.choose()).then(|| occurrence.clone()))
    };
    let rewritten = rewrite_sites(engine, &text, &goal.context, Depth::OutsideBinders, &mut site)?;
    selection.finish()?;
    if !rewritten.is_changed() {
        bail!(RewriteError::OnlyUnderBinders { term: found });
    }
    Ok([vec![conclude_rewriting(engine, goal, target, &rewritten, &found)?], premises].concat())
}

fn rewriting_unification(clause: &Clause, evars: Evars) -> Unification {
    if evars == Evars::Allowed { Unification::SIMPLE } else { Unification::SIMPLE.freezing(clause.first) }
}

pub fn setoid_rewrite(
    engine: &mut Engine,
    goal: &Goal,
    rule: &RewriteRule,
    location: &Location,
    frame: &Frame,
) -> Goals {
    let (least, most) = match rule.times {
        Multiplicity::Exactly(count) => (count, count),
        Multiplicity::AtMost(count) => (0, count),
        Multiplicity::Any => (0, usize::MAX),
        Multiplicity::AtLeastOnce => (1, usize::MAX),
    };
    let places = read_places(location, frame, goal)?;
    let targets = places.hypotheses.iter().map(|place| (Some(place.0), &place.2));
    let mut goals = vec![goal.clone()];
    for (name, selection) in targets.chain(places.conclusion.as_ref().map(|selection| (None, selection))) {
        for done in 0..most {
            poll();
            let once = |engine: &mut Engine| {
                let lemma = read_lemma(engine, &rule.lemma, frame, &goals[0])?;
                let target = name.map(|name| find_hypothesis(&goals[0], name)).transpose()?;
                rewrite_everywhere(engine, &goals[0], &lemma, rule.direction, target.as_ref(), selection.clone())
            };
            let Some(next) = (if done < least { Some(once(engine)?) } else { engine.optional(once)? }) else { break };
            goals.splice(..1, next);
        }
    }
    Ok(goals)
}

/// Rewrites each occurrence, also under binders, with an instance of its own.
fn rewrite_everywhere(
    engine: &mut Engine,
    goal: &Goal,
    lemma: &Lemma,
    direction: Direction,
    target: Option<&Var>,
    mut selection: Selection,
) -> Goals {
    let open = |engine: &mut Engine, context: &Context| {
        let is_relation = |engine: &Engine, ty: &Term| {
            ty.as_ind().is_some()
                || ty.head_global() == Some(Global::Const(registry::iff()))
                || is_declared_relation(engine, ty)
        };
        let clause = open_until(engine, lemma, &Goal { context: context.clone(), ..goal.clone() }, is_relation)?;
        Ok::<_, Problem>((relation_of(engine, &clause)?, clause))
    };
    let mut scratch = engine.clone();
    let pattern = oriented(&open(&mut scratch, &goal.context)?.0, direction).0.clone();
    let mut premises = Vec::new();
    let mut site = |engine: &mut Engine, term: &Term, context: &Context| {
        if pattern.head_global().is_some_and(|head| term.head_global() != Some(head)) {
            return Ok(None);
        }
        engine.optional(|engine| {
            let first = engine.metas.next_id();
            let (related, mut clause) = open(engine, context)?;
            let how = rewriting_unification(&clause, Evars::Forbidden);
            let ty = engine.type_of(term);
            let fits = engine.unify(&related.ty, &ty)
                && engine.unify_with(oriented(&related, direction).0, term, Relation::Equal, &how);
            if !fits || !selection.choose() {
                bail!(RewriteError::NotAnOccurrence);
            }
            clause.first = first;
            premises.extend(premises_as_goals(engine, &clause, Evars::Forbidden)?);
            let related = relation_of(engine, &clause)?;
            let change = Change::Here { relation: related.relation.clone(), proof: clause.proof(), direction };
            Ok(Rewritten { from: term.clone(), to: oriented(&related, direction).1.clone(), change })
        })
    };
    let text = engine.instantiate(target.map_or(&goal.ty, Var::ty));
    let rewritten = rewrite_sites(engine, &text, &goal.context, Depth::Everywhere, &mut site)?;
    selection.finish()?;
    if !rewritten.is_changed() {
        let problem = nothing_to_rewrite(&pattern, target);
        return Err(problem.seen_with(&scratch.metas));
    }
    Ok([vec![conclude_rewriting(engine, goal, target, &rewritten, &scratch.instantiate(&lemma.typed.term))?], premises]
        .concat())
}

/// Rewrites the outermost sites, except where the types of other parts depend on them.
fn rewrite_sites(
    engine: &mut Engine,
    term: &Term,
    context: &Context,
    reach: Depth,
    site: &mut Site,
) -> Result<Rewritten> {
    if let Some(rewritten) = site(engine, term, context)? {
        return Ok(rewritten);
    }
    let mut inside = |engine: &mut Engine, part: &Term, context: &Context| {
        deep(|| rewrite_sites(engine, part, context, reach, site))
    };
    let (to, change) = match term.kind() {
        Kind::App(head, args) => {
            let mut parts = Vec::new();
            let mut ty = engine.type_of(head);
            for arg in args {
                let product = engine.whnf(&ty);
                let Kind::Prod(_, _, rest) = product.kind() else { return Ok(Rewritten::unchanged(term)) };
                parts.push(if rest.has_rel(0) { Rewritten::unchanged(arg) } else { inside(engine, arg, context)? });
                ty = rest.subst(arg);
            }
            let to = head.app(parts.iter().map(|part| part.to.clone()).collect::<Vec<_>>());
            (to, parts.iter().any(Rewritten::is_changed).then_some(Change::Arguments(parts)))
        }
        Kind::Prod(name, premise, conclusion) if conclusion.loose() == 0 => {
            let parts = [inside(engine, premise, context)?, inside(engine, conclusion, context)?];
            let to = Term::prod(*name, parts[0].to.clone(), parts[1].to.clone());
            (to, parts.iter().any(Rewritten::is_changed).then(|| Change::Arrow(Box::new(parts))))
        }
        _ if reach == Depth::OutsideBinders => (term.clone(), None),
        Kind::Prod(name, domain, body) | Kind::Lam(name, domain, body) => {
            let var = [Var::new(*name, domain.clone())];
            let body = inside(engine, &body.subst(&var[0].term()), &context.with(&var))?;
            let to = if let Kind::Prod(..) = term.kind() {
                engine.metas.prods(&var, &body.to)
            } else {
                engine.metas.lams(&var, &body.to)
            };
            (to, body.is_changed().then(|| Change::Body(var[0].clone(), Box::new(body))))
        }
        _ => (term.clone(), None),
    };
    Ok(change.map_or_else(|| Rewritten::unchanged(term), |change| Rewritten { from: term.clone(), to, change }))
}

/// Puts the rewritten statement in the place of the goal or the hypothesis. `culprit` is for the message.
fn conclude_rewriting(
    engine: &mut Engine,
    goal: &Goal,
    target: Option<&Var>,
    rewritten: &Rewritten,
    culprit: &Term,
) -> Result<Goal> {
    let ty = engine.beta_iota(&engine.instantiate(&rewritten.to));
    if ty == rewritten.from {
        bail!(RewriteError::RewriteLeavesStatement);
    }
    let next = target.is_none().then(|| engine.successor(goal, goal.context.clone(), ty.clone()));
    let given = next.as_ref().map(Goal::term).or(target.map(Var::term));
    let way = if target.is_none() { Direction::Backward } else { Direction::Forward };
    let Some(proof) = given.and_then(|given| carry(engine, rewritten, &goal.context, way, given)) else {
        bail!(RewriteError::NotProper { term: culprit });
    };
    match (next, target) {
        (None, Some(var)) => replace_hypothesis(engine, goal, var, ty, proof),
        (next, _) => {
            engine.solve(goal, proof);
            Ok(next.expect("the goal was rewritten"))
        }
    }
}
