//! A lemma applied to unknowns: the common ground of `apply`, `rewrite`, `destruct` and `auto`.

use super::{Engine, Goal, Goals};
use crate::base::Name;
use crate::elab::Elaborator;
use crate::kernel::{Kind, MetaId, Term};
use crate::meta::{Context, Origin, Typed};
use crate::problem::{Piece, Result, TacticError, bail, problem};
use crate::syntax::ast::{Evars, HypOrIndex};

/// An argument of a clause.
#[derive(Clone)]
pub struct Premise {
    pub id: MetaId,
    pub name: Name,
    /// Whether what follows mentions it.
    pub dependent: bool,
}

/// `function ?a ?b .. : conclusion`.
#[derive(Clone)]
pub struct Clause {
    function: Term,
    pub premises: Vec<Premise>,
    pub conclusion: Term,
    /// The metavariables from this one on belong to the clause.
    pub first: MetaId,
    /// The metavariables of the goal that it is applied to.
    pub inherited: Vec<MetaId>,
}

impl Premise {
    pub fn term(&self) -> Term {
        Term::meta(self.id, Vec::new())
    }
}

impl Clause {
    pub fn new(typed: &Typed, first: MetaId) -> Clause {
        Clause {
            function: typed.term.clone(),
            premises: Vec::new(),
            conclusion: typed.ty.clone(),
            first,
            inherited: Vec::new(),
        }
    }

    /// The clause together with the premises of one that proves an argument of it.
    pub fn with_premises_of(&self, inner: &Clause) -> Clause {
        Clause { premises: [&self.premises[..], &inner.premises].concat(), ..self.clone() }
    }

    pub fn proof(&self) -> Term {
        self.function.app(self.premises.iter().map(Premise::term).collect::<Vec<_>>())
    }
}

/// The number of products that a type starts with.
pub fn count_products(mut ty: &Term) -> usize {
    let mut count = 0;
    while let Kind::Prod(_, _, body) | Kind::Let(_, _, _, body) = ty.kind() {
        count += usize::from(matches!(ty.kind(), Kind::Prod(..)));
        ty = body;
    }
    count
}

/// A term to apply, with the values that follow `with`.
#[derive(Clone)]
pub struct Lemma {
    pub typed: Typed,
    pub bindings: Vec<(Option<HypOrIndex>, Typed)>,
    /// The metavariables from this one on were made for the lemma.
    pub first: MetaId,
}

/// Applies the clause to unknowns for up to `limit` of the products that its conclusion starts with.
pub fn extend(engine: &mut Engine, clause: &mut Clause, context: &Context, limit: usize) {
    let ty = clause.conclusion.clone();
    let mut values = Vec::new();
    let mut added = 0;
    let mut rest = &ty;
    while added < limit {
        match rest.kind() {
            Kind::Prod(name, domain, body) => {
                let unknown = engine.new_unknown(context, *name, domain.instantiate(&values));
                let Kind::Meta(id, _) = unknown.kind() else { unreachable!("an unknown is a metavariable") };
                clause.premises.push(Premise { id: *id, name: *name, dependent: body.has_rel(0) });
                values.push(unknown);
                rest = body;
                added += 1;
            }
            Kind::Let(_, _, value, body) => {
                values.push(value.instantiate(&values));
                rest = body;
            }
            _ => break,
        }
    }
    clause.conclusion = rest.instantiate(&values);
}

/// Applies a lemma to unknowns, unfolding its conclusion until `done` holds or nothing more unfolds.
pub fn open_until(
    engine: &mut Engine,
    lemma: &Lemma,
    goal: &Goal,
    done: impl Fn(&Engine, &Term) -> bool,
) -> Result<Clause> {
    let mut clause = Clause::new(&lemma.typed, lemma.first);
    loop {
        extend(engine, &mut clause, &goal.context, usize::MAX);
        if done(engine, &clause.conclusion) {
            break;
        }
        let unfolded = engine.hnf(&clause.conclusion);
        if unfolded == clause.conclusion {
            break;
        }
        clause.conclusion = unfolded;
    }
    bind_arguments(engine, &clause, lemma, goal, Targets::Dependent)?;
    Ok(clause)
}

/// Which premises the unnamed values after `with` go to.
#[derive(Clone, Copy, PartialEq)]
pub enum Targets {
    /// Those dependent ones that the conclusion does not determine.
    Undetermined,
    Dependent,
}

/// Gives the clause the values after `with`. Those for undetermined premises whose types are yet unknown are returned
/// instead.
pub fn bind_arguments(
    engine: &mut Engine,
    clause: &Clause,
    lemma: &Lemma,
    goal: &Goal,
    targets: Targets,
) -> Result<Vec<(Premise, Typed)>> {
    let mut later = Vec::new();
    if lemma.bindings.is_empty() {
        return Ok(later);
    }
    let conclusion = engine.instantiate(&clause.conclusion);
    let mut determined = Vec::new();
    conclusion.visit(|part| {
        determined.extend(engine.metas.as_open(part).filter(|_| targets == Targets::Undetermined));
        part.has_meta()
    });
    let slots: Vec<&Premise> =
        clause.premises.iter().filter(|premise| premise.dependent && !determined.contains(&premise.id)).collect();
    for (position, (target, value)) in lemma.bindings.iter().enumerate() {
        let premise = match target {
            None if slots.len() == lemma.bindings.len() => slots[position],
            None => bail!(TacticError::WrongNumberOfBindings {
                count: lemma.bindings.len(),
                lemma: &lemma.typed.term,
                needed: slots.len(),
                names: slots.iter().flat_map(|slot| [" ".into(), slot.name.into()]).collect::<Vec<Piece>>()
            }),
            Some(HypOrIndex::Name(ident)) => premise_named(engine, clause, ident.name).ok_or_else(|| {
                let names = clause.premises.iter().filter(|premise| premise.dependent).map(|premise| premise.name);
                problem!(TacticError::UnknownBinding {
                    lemma: &lemma.typed.term,
                    name: ident.name,
                    known: Piece::list(names, ", ")
                })
                .at(ident.span)
            })?,
            Some(HypOrIndex::Index(index)) => {
                (clause.premises.iter().filter(|premise| !premise.dependent).nth(index.wrapping_sub(1)))
                    .ok_or_else(|| problem!(TacticError::NoSuchPremise { lemma: &lemma.typed.term, number: *index }))?
            }
        };
        if targets == Targets::Undetermined
            && !determined.contains(&premise.id)
            && engine.metas.get(premise.id).ty.has_meta()
        {
            later.push((premise.clone(), value.clone()));
        } else {
            bind_argument(engine, premise, value, goal)?;
        }
    }
    Ok(later)
}

pub fn bind_argument(engine: &mut Engine, premise: &Premise, value: &Typed, goal: &Goal) -> Result<()> {
    let ty = engine.metas.get(premise.id).ty.clone();
    let top = engine.top();
    let value = Elaborator::new(engine, &top, &goal.context).coerce(value.clone(), &ty)?;
    if !engine.unify(&value, &premise.term()) {
        bail!(TacticError::BindingDoesNotFit { name: premise.name, value });
    }
    Ok(())
}

/// A binder is known by its own name, or by the one that it is printed with in this context.
fn premise_named<'c>(engine: &Engine, clause: &'c Clause, name: Name) -> Option<&'c Premise> {
    let stem = crate::meta::naming::stem;
    let exact = clause.premises.iter().find(|premise| premise.name == name);
    exact.or_else(|| {
        let clashes = |premise: &&Premise| engine.metas.get(premise.id).context.find(premise.name).is_some();
        let mut alike = clause.premises.iter().filter(|premise| premise.dependent && stem(premise.name) == stem(name));
        alike.clone().find(clashes).or_else(|| alike.nth(1))
    })
}

/// The premises that remain to be proved. Other unknowns are an error, unless `evars` lets them wait.
pub fn premises_as_goals(engine: &mut Engine, clause: &Clause, evars: Evars) -> Goals {
    engine.settle()?;
    let is_premise = |id| clause.premises.iter().any(|premise| premise.id == id && !premise.dependent);
    let instances: Vec<MetaId> = engine
        .metas
        .open_since(clause.first)
        .filter(|id| engine.is_class(&engine.metas.get(*id).ty) && !is_premise(*id))
        .collect();
    if !instances.is_empty() {
        engine.top().tactics().find_instances(engine, &instances);
    }
    remaining_premises(engine, clause, evars)
}

/// Like [`Engine::premises_as_goals`], without looking for class instances.
pub fn remaining_premises(engine: &mut Engine, clause: &Clause, evars: Evars) -> Goals {
    let open: Vec<MetaId> = engine.metas.open_since(clause.first).collect();
    if open.is_empty() {
        return Ok(Vec::new());
    }
    let mut candidates: Vec<(MetaId, bool)> = Vec::new();
    for premise in &clause.premises {
        let id = engine.current(premise.id).filter(|id| candidates.iter().all(|known| known.0 != *id));
        candidates.extend(id.map(|id| (id, premise.dependent)));
    }
    if candidates.iter().any(|candidate| candidate.1) {
        name_witnesses(engine, clause);
        let types: Vec<Term> = candidates.iter().map(|candidate| engine.metas.get(candidate.0).ty.clone()).collect();
        let mentioned = engine.metas.open_in(types.iter().chain([&clause.conclusion]));
        candidates.retain(|(id, _)| {
            !mentioned.contains(id) || (evars == Evars::Allowed && engine.is_class(&engine.metas.get(*id).ty))
        });
    }
    if evars == Evars::Forbidden && open.len() > candidates.len() {
        let mut unknown = engine.metas.open_in([&clause.proof()]);
        // What has become part of an older metavariable waits with it.
        let older: Vec<Term> = clause.inherited.iter().map(|id| Term::meta(*id, Vec::new())).collect();
        let adopted = engine.metas.open_in(&older);
        unknown.retain(|id| {
            !adopted.contains(id) && *id >= clause.first && candidates.iter().all(|candidate| candidate.0 != *id)
        });
        if let Some(id) = unknown.first() {
            let names = unknown.iter().map(|id| engine.metas.get(*id).name).filter(|name| !name.is_anonymous());
            let Some(name) = names.clone().next().filter(|_| engine.metas.get(*id).origin == Origin::Argument) else {
                return Err(engine.not_inferred(*id));
            };
            bail!(TacticError::UninferredBindings {
                names: Piece::list(names, ", "),
                lemma: clause.function.head(),
                first: name
            });
        }
    }
    Ok(candidates.into_iter().map(|(id, _)| as_goal(engine, id)).collect())
}

/// An unknown that a premise `?P ?x` passes to a predicate is named after the predicate's variable.
fn name_witnesses(engine: &mut Engine, clause: &Clause) {
    for premise in &clause.premises {
        let ty = engine.metas.get(premise.id).ty.clone();
        if !matches!(ty.head().kind(), Kind::Meta(id, _) if *id >= clause.first) {
            continue;
        }
        let mut predicate = engine.instantiate(ty.head());
        for argument in ty.args() {
            let Kind::Lam(name, _, body) = predicate.kind() else { break };
            if let Some(id) = engine.metas.as_open(argument).filter(|id| *id >= clause.first && !name.is_anonymous()) {
                engine.metas.update(id, |meta| meta.name = *name);
            }
            predicate = body.clone();
        }
    }
}

/// Makes a goal of a metavariable.
pub fn as_goal(engine: &mut Engine, id: MetaId) -> Goal {
    let ty = engine.beta_iota(&engine.metas.get(id).ty);
    engine.metas.update(id, |meta| {
        meta.ty = ty.clone();
        if meta.origin != Origin::Hole {
            meta.origin = Origin::Goal;
            meta.name = Name::ANONYMOUS;
        }
    });
    Goal { id, context: engine.metas.get(id).context.clone(), ty }
}

pub fn with_type(engine: &Engine, term: Term) -> Typed {
    Typed { ty: engine.instantiate(&engine.type_of(&term)), term }
}

/// A lemma without bindings.
pub fn plain_lemma(engine: &Engine, term: Term) -> Lemma {
    Lemma { typed: with_type(engine, term), bindings: Vec::new(), first: engine.metas.next_id() }
}
