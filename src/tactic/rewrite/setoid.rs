//! Rewriting with relations other than equality, and under binders: finding what changes.

use super::nothing_to_rewrite;
use crate::base::limits::{deep, poll};
use crate::base::registry;
use crate::elab::{Selection, Unification};
use crate::kernel::{Global, Kind, Relation, Term, Var};
use crate::meta::Context;
use crate::problem::{Result, RewriteError, bail, problem};
use crate::proof::clause::Clause;
use crate::proof::{Engine, Frame, Goal, Goals, Lemma};
use crate::syntax::ast::{Direction, Location, Multiplicity, RewriteRule};
use crate::tactic::logic::relation::{Law, Related};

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
enum Reach {
    OutsideBinders,
    Everywhere,
}

fn oriented(related: &Related, direction: Direction) -> (&Term, &Term) {
    if direction == Direction::Forward { (&related.left, &related.right) } else { (&related.right, &related.left) }
}

impl Engine {
    /// Whether the statement relates two things by a relation that was declared for rewriting.
    pub fn is_declared_relation(&self, statement: &Term) -> bool {
        let is_defined = matches!(statement.head_global(), Some(Global::Const(_)));
        let Some(related) = self.as_related(statement).filter(|_| is_defined) else { return false };
        let mut scratch = Engine { elab: self.elab.clone(), top: self.top.clone() };
        let context: Context = self.env().variables().iter().cloned().collect();
        let marker = registry::rewrite_relation();
        scratch.law(&context, &related, Law::Transitive).is_some()
            || scratch.instance(&context, marker, vec![related.ty, related.relation]).is_some()
    }

    /// The lemma with the definition of its relation, which may rewrite where the relation itself does not.
    pub fn with_relation_unfolded(&self, lemma: &Lemma) -> Option<Lemma> {
        let (vars, statement) = self.instantiate(&lemma.typed.ty).open_prods(usize::MAX);
        let unfolded =
            self.red(&statement).filter(|_| statement.head_global() != Some(Global::Const(registry::iff())))?;
        let mut lemma = lemma.clone();
        lemma.typed.ty = self.metas.prods(&vars, &unfolded);
        Some(lemma)
    }

    fn relation_of(&self, clause: &Clause) -> Result<Related> {
        let statement = self.beta(&self.instantiate(&clause.conclusion));
        let related = self.as_related(&statement);
        related.ok_or_else(|| problem!(RewriteError::NotARelation { statement }))
    }

    /// Rewrites once with a clause that concludes in a relation. Its premises follow the main goal.
    pub fn rewrite_in_relation(
        &mut self,
        goal: &Goal,
        clause: &Clause,
        direction: Direction,
        target: Option<&Var>,
        selection: &Selection,
        evars: bool,
    ) -> Goals {
        let related = self.relation_of(clause)?;
        let text = self.instantiate(target.map_or(&goal.ty, Var::ty));
        let (from, how) = (oriented(&related, direction).0, self.rewriting_unification(clause, evars));
        let Some(found) = self.find_subterm(&text, from, &how) else {
            return Err(nothing_to_rewrite(&from, target));
        };
        let premises = self.premises_as_goals(clause, evars)?;
        let (related, mut selection) = (self.relation_of(clause)?, selection.clone());
        let change = Change::Here { relation: related.relation.clone(), proof: clause.proof(), direction };
        let occurrence = Rewritten { from: found.clone(), to: oriented(&related, direction).1.clone(), change };
        let mut site = |_: &mut Engine, term: &Term, _: &Context| {
            Ok((term.eq_ignoring_levels(&found) && selection.choose()).then(|| occurrence.clone()))
        };
        let rewritten = self.rewrite_sites(&text, &goal.context, Reach::OutsideBinders, &mut site)?;
        selection.finish()?;
        if !rewritten.is_changed() {
            bail!(RewriteError::OnlyUnderBinders { term: found });
        }
        Ok([vec![self.conclude_rewriting(goal, target, &rewritten, &found)?], premises].concat())
    }

    fn rewriting_unification(&self, clause: &Clause, evars: bool) -> Unification {
        if evars { Unification::SIMPLE } else { Unification::SIMPLE.freezing(clause.first) }
    }

    pub fn setoid_rewrite(&mut self, goal: &Goal, rule: &RewriteRule, location: &Location, frame: &Frame) -> Goals {
        let (least, most) = match rule.times {
            Multiplicity::Exactly(count) => (count, count),
            Multiplicity::AtMost(count) => (0, count),
            Multiplicity::Any => (0, usize::MAX),
            Multiplicity::AtLeastOnce => (1, usize::MAX),
        };
        let places = self.places(location, frame, goal)?;
        let targets = places.hypotheses.iter().map(|place| (Some(place.0), &place.2));
        let mut goals = vec![goal.clone()];
        for (name, selection) in targets.chain(places.conclusion.as_ref().map(|selection| (None, selection))) {
            for done in 0..most {
                poll();
                let once = |engine: &mut Engine| {
                    let lemma = engine.lemma(&rule.lemma, frame, &goals[0])?;
                    let target = name.map(|name| engine.hypothesis(&goals[0], name)).transpose()?;
                    engine.rewrite_everywhere(&goals[0], &lemma, rule.direction, target.as_ref(), selection.clone())
                };
                let Some(next) = (if done < least { Some(once(self)?) } else { self.optional(once)? }) else { break };
                goals.splice(..1, next);
            }
        }
        Ok(goals)
    }

    /// Rewrites each occurrence, also under binders, with an instance of its own.
    fn rewrite_everywhere(
        &mut self,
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
                    || engine.is_declared_relation(ty)
            };
            let clause = engine.open_until(lemma, &Goal { context: context.clone(), ..goal.clone() }, is_relation)?;
            Ok::<_, crate::problem::Problem>((engine.relation_of(&clause)?, clause))
        };
        let mut scratch = Engine { elab: self.elab.clone(), top: self.top.clone() };
        let pattern = oriented(&open(&mut scratch, &goal.context)?.0, direction).0.clone();
        let mut premises = Vec::new();
        let mut site = |engine: &mut Engine, term: &Term, context: &Context| {
            if pattern.head_global().is_some_and(|head| term.head_global() != Some(head)) {
                return Ok(None);
            }
            engine.optional(|engine| {
                let first = engine.metas.next_id();
                let (related, mut clause) = open(engine, context)?;
                let how = engine.rewriting_unification(&clause, false);
                let ty = engine.type_of(term);
                let fits = engine.unify(&related.ty, &ty)
                    && engine.unify_with(oriented(&related, direction).0, term, Relation::Equal, &how);
                if !fits || !selection.choose() {
                    bail!(RewriteError::NotAnOccurrence);
                }
                clause.first = first;
                premises.extend(engine.premises_as_goals(&clause, false)?);
                let related = engine.relation_of(&clause)?;
                let change = Change::Here { relation: related.relation.clone(), proof: clause.proof(), direction };
                Ok(Rewritten { from: term.clone(), to: oriented(&related, direction).1.clone(), change })
            })
        };
        let text = self.instantiate(target.map_or(&goal.ty, Var::ty));
        let rewritten = self.rewrite_sites(&text, &goal.context, Reach::Everywhere, &mut site)?;
        selection.finish()?;
        if !rewritten.is_changed() {
            let problem = nothing_to_rewrite(&pattern, target);
            return Err(problem.seen_with(&scratch.metas));
        }
        Ok([
            vec![self.conclude_rewriting(goal, target, &rewritten, &scratch.instantiate(&lemma.typed.term))?],
            premises,
        ]
        .concat())
    }

    /// Rewrites the outermost sites, except where the types of other parts depend on them.
    fn rewrite_sites(&mut self, term: &Term, context: &Context, reach: Reach, site: &mut Site) -> Result<Rewritten> {
        if let Some(rewritten) = site(self, term, context)? {
            return Ok(rewritten);
        }
        let mut inside = |engine: &mut Engine, part: &Term, context: &Context| {
            deep(|| engine.rewrite_sites(part, context, reach, site))
        };
        let (to, change) = match term.kind() {
            Kind::App(head, args) => {
                let (mut parts, mut ty) = (Vec::new(), self.type_of(head));
                for arg in args {
                    let product = self.whnf(&ty);
                    let Kind::Prod(_, _, rest) = product.kind() else { return Ok(Rewritten::unchanged(term)) };
                    parts.push(if rest.has_rel(0) { Rewritten::unchanged(arg) } else { inside(self, arg, context)? });
                    ty = rest.subst(arg);
                }
                let to = head.app(parts.iter().map(|part| part.to.clone()).collect::<Vec<_>>());
                (to, parts.iter().any(Rewritten::is_changed).then_some(Change::Arguments(parts)))
            }
            Kind::Prod(name, premise, conclusion) if conclusion.loose() == 0 => {
                let parts = [inside(self, premise, context)?, inside(self, conclusion, context)?];
                let to = Term::prod(*name, parts[0].to.clone(), parts[1].to.clone());
                (to, parts.iter().any(Rewritten::is_changed).then(|| Change::Arrow(Box::new(parts))))
            }
            _ if reach == Reach::OutsideBinders => (term.clone(), None),
            Kind::Prod(name, domain, body) | Kind::Lam(name, domain, body) => {
                let var = [Var::new(*name, domain.clone())];
                let body = inside(self, &body.subst(&var[0].term()), &context.with(&var))?;
                let to = if let Kind::Prod(..) = term.kind() {
                    self.metas.prods(&var, &body.to)
                } else {
                    self.metas.lams(&var, &body.to)
                };
                (to, body.is_changed().then(|| Change::Body(var[0].clone(), Box::new(body))))
            }
            _ => (term.clone(), None),
        };
        Ok(change.map_or_else(|| Rewritten::unchanged(term), |change| Rewritten { from: term.clone(), to, change }))
    }

    /// Puts the rewritten statement in the place of the goal or the hypothesis. `culprit` is for the message.
    fn conclude_rewriting(
        &mut self,
        goal: &Goal,
        target: Option<&Var>,
        rewritten: &Rewritten,
        culprit: &Term,
    ) -> Result<Goal> {
        let ty = self.beta_iota(&self.instantiate(&rewritten.to));
        if ty == rewritten.from {
            bail!(RewriteError::RewriteLeavesStatement);
        }
        let next = target.is_none().then(|| self.successor(goal, goal.context.clone(), ty.clone()));
        let given = next.as_ref().map(Goal::term).or(target.map(Var::term));
        let Some(proof) = given.and_then(|given| self.carry(rewritten, &goal.context, target.is_none(), given)) else {
            bail!(RewriteError::NotProper { term: culprit });
        };
        match (next, target) {
            (None, Some(var)) => self.replace_hypothesis(goal, var, ty, proof),
            (next, _) => {
                self.solve(goal, proof);
                Ok(next.expect("the goal was rewritten"))
            }
        }
    }
}
