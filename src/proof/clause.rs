//! A lemma applied to unknowns: the common ground of `apply`, `rewrite`, `destruct` and `auto`.

use super::{Engine, Goal, Goals};
use crate::base::Name;
use crate::elab::Elaborator;
use crate::kernel::{Kind, MetaId, Term};
use crate::meta::{Context, Origin, Typed};
use crate::problem::{Piece, Result, TacticError, bail, problem};
use crate::syntax::ast::HypOrIndex;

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

impl Engine {
    /// Applies the clause to unknowns for up to `limit` of the products that its conclusion starts with.
    pub fn extend(&mut self, clause: &mut Clause, context: &Context, limit: usize) {
        let (ty, mut values, mut added) = (clause.conclusion.clone(), Vec::new(), 0);
        let mut rest = &ty;
        while added < limit {
            match rest.kind() {
                Kind::Prod(name, domain, body) => {
                    let unknown = self.new_unknown(context, *name, domain.instantiate(&values));
                    let Kind::Meta(id, _) = unknown.kind() else { unreachable!("an unknown is a metavariable") };
                    clause.premises.push(Premise { id: *id, name: *name, dependent: body.has_rel(0) });
                    values.push(unknown);
                    (rest, added) = (body, added + 1);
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
    pub fn open_until(&mut self, lemma: &Lemma, goal: &Goal, done: impl Fn(&Engine, &Term) -> bool) -> Result<Clause> {
        let mut clause = Clause::new(&lemma.typed, lemma.first);
        loop {
            self.extend(&mut clause, &goal.context, usize::MAX);
            if done(self, &clause.conclusion) {
                break;
            }
            let unfolded = self.hnf(&clause.conclusion);
            if unfolded == clause.conclusion {
                break;
            }
            clause.conclusion = unfolded;
        }
        self.bind_arguments(&clause, lemma, goal, false)?;
        Ok(clause)
    }

    /// Gives the clause the values after `with`. Unnamed ones go to the dependent premises, or with `missing_only`
    /// to those that the conclusion does not determine. Those are returned instead if their types are yet unknown.
    pub fn bind_arguments(
        &mut self,
        clause: &Clause,
        lemma: &Lemma,
        goal: &Goal,
        missing_only: bool,
    ) -> Result<Vec<(Premise, Typed)>> {
        let mut later = Vec::new();
        if lemma.bindings.is_empty() {
            return Ok(later);
        }
        let (conclusion, mut determined) = (self.instantiate(&clause.conclusion), Vec::new());
        conclusion.visit(|part| {
            determined.extend(self.metas.as_open(part).filter(|_| missing_only));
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
                Some(HypOrIndex::Name(ident)) => self.premise_named(clause, ident.name).ok_or_else(|| {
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
                        .ok_or_else(|| {
                            problem!(TacticError::NoSuchPremise { lemma: &lemma.typed.term, number: *index })
                        })?
                }
            };
            if missing_only && !determined.contains(&premise.id) && self.metas.get(premise.id).ty.has_meta() {
                later.push((premise.clone(), value.clone()));
            } else {
                self.bind_argument(premise, value, goal)?;
            }
        }
        Ok(later)
    }

    pub fn bind_argument(&mut self, premise: &Premise, value: &Typed, goal: &Goal) -> Result<()> {
        let (ty, top) = (self.metas.get(premise.id).ty.clone(), self.top.clone());
        let value = Elaborator::new(self, &top, &goal.context).coerce(value.clone(), &ty)?;
        if !self.unify(&value, &premise.term()) {
            bail!(TacticError::BindingDoesNotFit { name: premise.name, value });
        }
        Ok(())
    }

    /// A binder is known by its own name, or by the one that it is printed with in this context.
    fn premise_named<'c>(&self, clause: &'c Clause, name: Name) -> Option<&'c Premise> {
        let stem = crate::meta::naming::stem;
        let exact = clause.premises.iter().find(|premise| premise.name == name);
        exact.or_else(|| {
            let clashes = |premise: &&Premise| self.metas.get(premise.id).context.find(premise.name).is_some();
            let mut alike =
                clause.premises.iter().filter(|premise| premise.dependent && stem(premise.name) == stem(name));
            alike.clone().find(clashes).or_else(|| alike.nth(1))
        })
    }

    /// The premises that remain to be proved. Other unknowns are an error, unless `evars` lets them wait.
    pub fn premises_as_goals(&mut self, clause: &Clause, evars: bool) -> Goals {
        self.settle()?;
        let is_premise = |id| clause.premises.iter().any(|premise| premise.id == id && !premise.dependent);
        let instances: Vec<MetaId> = self
            .metas
            .open_since(clause.first)
            .filter(|id| self.is_class(&self.metas.get(*id).ty) && !is_premise(*id))
            .collect();
        if !instances.is_empty() {
            self.find_instances(&instances);
        }
        self.remaining_premises(clause, evars)
    }

    /// Like [`Engine::premises_as_goals`], without looking for class instances.
    pub fn remaining_premises(&mut self, clause: &Clause, evars: bool) -> Goals {
        let open: Vec<MetaId> = self.metas.open_since(clause.first).collect();
        if open.is_empty() {
            return Ok(Vec::new());
        }
        let mut candidates: Vec<(MetaId, bool)> = Vec::new();
        for premise in &clause.premises {
            let id = self.current(premise.id).filter(|id| candidates.iter().all(|known| known.0 != *id));
            candidates.extend(id.map(|id| (id, premise.dependent)));
        }
        if candidates.iter().any(|candidate| candidate.1) {
            self.name_witnesses(clause);
            let types: Vec<Term> = candidates.iter().map(|candidate| self.metas.get(candidate.0).ty.clone()).collect();
            let mentioned = self.metas.open_in(types.iter().chain([&clause.conclusion]));
            candidates.retain(|(id, _)| !mentioned.contains(id) || (evars && self.is_class(&self.metas.get(*id).ty)));
        }
        if !evars && open.len() > candidates.len() {
            let mut unknown = self.metas.open_in([&clause.proof()]);
            // What has become part of an older metavariable waits with it.
            let older: Vec<Term> = clause.inherited.iter().map(|id| Term::meta(*id, Vec::new())).collect();
            let adopted = self.metas.open_in(&older);
            unknown.retain(|id| {
                !adopted.contains(id) && *id >= clause.first && candidates.iter().all(|candidate| candidate.0 != *id)
            });
            if let Some(id) = unknown.first() {
                let names = unknown.iter().map(|id| self.metas.get(*id).name).filter(|name| !name.is_anonymous());
                let Some(name) = names.clone().next().filter(|_| self.metas.get(*id).origin == Origin::Argument) else {
                    return Err(self.not_inferred(*id));
                };
                bail!(TacticError::UninferredBindings {
                    names: Piece::list(names, ", "),
                    lemma: clause.function.head(),
                    first: name
                });
            }
        }
        Ok(candidates.into_iter().map(|(id, _)| self.as_goal(id)).collect())
    }

    /// An unknown that a premise `?P ?x` passes to a predicate is named after the predicate's variable.
    fn name_witnesses(&mut self, clause: &Clause) {
        for premise in &clause.premises {
            let ty = self.metas.get(premise.id).ty.clone();
            if !matches!(ty.head().kind(), Kind::Meta(id, _) if *id >= clause.first) {
                continue;
            }
            let mut predicate = self.instantiate(ty.head());
            for argument in ty.args() {
                let Kind::Lam(name, _, body) = predicate.kind() else { break };
                if let Some(id) = self.metas.as_open(argument).filter(|id| *id >= clause.first && !name.is_anonymous())
                {
                    self.metas.update(id, |meta| meta.name = *name);
                }
                predicate = body.clone();
            }
        }
    }

    /// Makes a goal of a metavariable.
    pub fn as_goal(&mut self, id: MetaId) -> Goal {
        let ty = self.beta_iota(&self.metas.get(id).ty);
        self.metas.update(id, |meta| {
            meta.ty = ty.clone();
            if meta.origin != Origin::Hole {
                (meta.origin, meta.name) = (Origin::Goal, Name::ANONYMOUS);
            }
        });
        Goal { id, context: self.metas.get(id).context.clone(), ty }
    }
}
