//! The `Hint` commands.

use crate::base::Name;
use crate::command::Run;
use crate::command::module::object::{Object, Reach};
use crate::elab::Role;
use crate::kernel::{Global, MetaId, Term};
use crate::meta::Typed;
use crate::name;
use crate::problem::{DeclarationError, Result, bail, problem};
use crate::proof::{Action, Engine, Hint, HintChange};
use crate::syntax::ast::{self, Direction, Expr, Ident, Reference};
use std::rc::Rc;

/// What `Hint Unfold` costs.
const UNFOLD_COST: u32 = 4;

impl Run<'_> {
    /// A lemma for a hint, quantified over whatever it leaves out.
    fn hint_lemma(&mut self, expr: &Expr) -> Result<Typed> {
        let glob = self.state.world().resolve(expr, Role::Hint, &|_| false)?;
        let (engine, typed) = self.elaborate(|elaborator| elaborator.infer(&glob))?;
        Ok(engine.quantify_unknowns(&typed, MetaId(0)))
    }

    fn change_hints(&mut self, databases: &[Name], changes: Vec<HintChange>) -> Result<()> {
        let core = [name!("core")];
        for database in if databases.is_empty() { &core } else { databases } {
            changes.iter().try_for_each(|change| {
                self.state.add(Object::Hint(*database, change.clone()), self.reach(Reach::Global))
            })?;
        }
        Ok(())
    }

    pub(in crate::command) fn remove_hints(&mut self, names: &[Ident], databases: &[Name]) -> Result<()> {
        let remove = |name: &Ident| self.state.world().reference(&Reference::Name(*name)).map(HintChange::Remove);
        self.change_hints(databases, names.iter().map(remove).collect::<Result<_>>()?)
    }

    pub(in crate::command) fn hint(&mut self, hint: &ast::Hint, databases: &[Name]) -> Result<()> {
        let (world, engine) = (self.state.world().clone(), self.state.fresh_engine());
        let (mut hints, mut changes) = (Vec::new(), Vec::new());
        match hint {
            ast::Hint::Resolve { pattern: Some(_), .. } => {
                return Err(crate::problem::Problem::unsupported("A pattern for `Hint Resolve`"));
            }
            ast::Hint::Resolve { lemmas, cost, .. } => {
                for lemma in lemmas {
                    hints.extend(
                        resolve(&engine, &self.hint_lemma(lemma)?, *cost).map_err(|problem| problem.at(lemma.span))?,
                    );
                }
            }
            ast::Hint::ResolveIff { direction, lemmas, cost } => {
                for name in lemmas {
                    let lemma = self.hint_lemma(&Expr::reference(*name))?;
                    let parts = engine.conjuncts(&lemma);
                    let part = parts
                        .get(usize::from(*direction == Direction::Backward))
                        .ok_or_else(|| problem!(DeclarationError::HintIsNoEquivalence { name: name.name }))?;
                    hints.extend(resolve(&engine, part, *cost)?);
                }
            }
            ast::Hint::Immediate(lemmas) => {
                for lemma in lemmas {
                    let Typed { term, ty } = self.hint_lemma(lemma)?;
                    hints.extend(Hint::resolve(&engine, &Typed { term, ty }, None, true));
                }
            }
            ast::Hint::Constructors(types) => {
                for name in types {
                    let ind = self.inductive_named(&Reference::Name(*name))?;
                    for index in 0..world.env.ind(ind).ctors.len() {
                        hints.extend(Hint::resolve_all(&engine, &engine.typed(Term::ctor(ind, index)), None));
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
                        constant: self.constant(&Reference::Name(*name))?,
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
                        lemma: self.hint_lemma(lemma)?.term,
                        direction: *direction,
                        using: using.clone(),
                    });
                }
            }
            ast::Hint::Mode(name, modes) => {
                let head: Global = self.global(&Reference::Name(*name))?;
                changes.push(HintChange::Mode(head, modes.clone()));
            }
        }
        changes.extend(hints.into_iter().map(|hint| HintChange::Add(Rc::new(hint))));
        self.change_hints(databases, changes)
    }
}

fn resolve(engine: &Engine, lemma: &Typed, cost: Option<u32>) -> Result<Vec<Hint>> {
    match Hint::resolve_all(engine, lemma, cost) {
        hints if hints.is_empty() => bail!(DeclarationError::HintWithoutHead { lemma: &lemma.term }),
        hints => Ok(hints),
    }
}
