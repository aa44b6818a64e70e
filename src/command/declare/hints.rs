//! The `Hint` commands.

use super::definition::elaborate;
use crate::base::Name;
use crate::command::Run;
use crate::command::module::object::{Locality, Object};
use crate::command::references::{constant_named, global_named, inductive_named};
use crate::elab::ReadAs;
use crate::kernel::{Global, MetaId, Term};
use crate::meta::Typed;
use crate::name;
use crate::problem::{DeclarationError, Problem, Result, bail, problem};
use crate::proof::clause::with_type;
use crate::proof::{Action, Engine, Hint, HintChange, HintKind};
use crate::syntax::ast::{self, Direction, Expr, Ident, Reference};
use crate::tactic::logic::apply::conjuncts;
use crate::tactic::ltac::primitive::quantify_unknowns;
use std::rc::Rc;

/// What `Hint Unfold` costs.
const UNFOLD_COST: u32 = 4;

/// A lemma for a hint, quantified over whatever it leaves out.
fn hint_lemma(run: &mut Run, expr: &Expr) -> Result<Typed> {
    let glob = run.state.world().resolve(expr, ReadAs::Hint, &|_| false)?;
    let (engine, typed) = elaborate(run, |elaborator| elaborator.infer(&glob))?;
    Ok(quantify_unknowns(&engine, &typed, MetaId(0)))
}

fn change_hints(run: &mut Run, databases: &[Name], changes: Vec<HintChange>) -> Result<()> {
    let core = [name!("core")];
    for database in if databases.is_empty() { &core } else { databases } {
        changes.iter().try_for_each(|change| {
            run.state.add(Object::Hint(*database, change.clone()), run.locality(Locality::Global))
        })?;
    }
    Ok(())
}

pub fn remove_hints(run: &mut Run, names: &[Ident], databases: &[Name]) -> Result<()> {
    let remove = |name: &Ident| run.state.world().reference(&Reference::Name(*name)).map(HintChange::Remove);
    change_hints(run, databases, names.iter().map(remove).collect::<Result<_>>()?)
}

pub fn hint(run: &mut Run, hint: &ast::Hint, databases: &[Name]) -> Result<()> {
    let world = run.state.world().clone();
    let engine = run.state.fresh_engine();
    let mut hints = Vec::new();
    let mut changes = Vec::new();
    match hint {
        ast::Hint::Resolve { pattern: Some(_), .. } => {
            return Err(Problem::unsupported("A pattern for `Hint Resolve`"));
        }
        ast::Hint::Resolve { lemmas, cost, .. } => {
            for lemma in lemmas {
                hints.extend(
                    resolve(&engine, &hint_lemma(run, lemma)?, *cost).map_err(|problem| problem.at(lemma.span))?,
                );
            }
        }
        ast::Hint::ResolveIff { direction, lemmas, cost } => {
            for name in lemmas {
                let lemma = hint_lemma(run, &Expr::reference(*name))?;
                let parts = conjuncts(&engine, &lemma);
                let part = parts
                    .get(usize::from(*direction == Direction::Backward))
                    .ok_or_else(|| problem!(DeclarationError::HintIsNoEquivalence { name: name.name }))?;
                hints.extend(resolve(&engine, part, *cost)?);
            }
        }
        ast::Hint::Immediate(lemmas) => {
            for lemma in lemmas {
                let Typed { term, ty } = hint_lemma(run, lemma)?;
                hints.extend(Hint::resolve(&engine, &Typed { term, ty }, None, HintKind::Immediate));
            }
        }
        ast::Hint::Constructors(types) => {
            for name in types {
                let ind = inductive_named(run, &Reference::Name(*name))?;
                for index in 0..world.env.ind(ind).ctors.len() {
                    hints.extend(Hint::resolve_all(&engine, &with_type(&engine, Term::ctor(ind, index)), None));
                }
            }
        }
        ast::Hint::Unfold(names) => {
            for name in names {
                let term = world.reference(&Reference::Name(*name))?;
                engine.unfold(&term, &term, &mut Default::default()).map_err(|problem| problem.at(name.span))?;
                hints.push(Hint { cost: UNFOLD_COST, action: Action::Unfold(term) });
            }
        }
        ast::Hint::Opacity { opaque, names } => {
            for name in names {
                changes.push(HintChange::Opacity {
                    constant: constant_named(run, &Reference::Name(*name))?,
                    opaque: *opaque,
                });
            }
        }
        ast::Hint::Extern { cost, pattern, tactic } => {
            let mut resolver = world.resolver();
            let pattern = pattern.as_ref().map(|pattern| resolver.type_pattern(pattern)).transpose()?;
            hints.push(Hint { cost: *cost, action: Action::Extern { pattern, tactic: resolver.tactic(tactic)? } });
        }
        ast::Hint::Rewrite { direction, lemmas, using } => {
            let using = using.as_ref().map(|tactic| world.resolver().tactic(tactic)).transpose()?;
            for lemma in lemmas {
                changes.push(HintChange::Rewrite {
                    lemma: hint_lemma(run, lemma)?.term,
                    direction: *direction,
                    using: using.clone(),
                });
            }
        }
        ast::Hint::Mode(name, modes) => {
            let head: Global = global_named(run, &Reference::Name(*name))?;
            changes.push(HintChange::Mode(head, modes.clone()));
        }
    }
    changes.extend(hints.into_iter().map(|hint| HintChange::Add(Rc::new(hint))));
    change_hints(run, databases, changes)
}

fn resolve(engine: &Engine, lemma: &Typed, cost: Option<u32>) -> Result<Vec<Hint>> {
    match Hint::resolve_all(engine, lemma, cost) {
        hints if hints.is_empty() => bail!(DeclarationError::HintWithoutHead { lemma: &lemma.term }),
        hints => Ok(hints),
    }
}
