//! Module types: whether a module has one, refining one with `with`, and hiding a module behind one.

use super::State;
use super::object::{Item, Module, Object, Reach};
use crate::elab::{Elaborator, Result, bail, problem};
use crate::kernel::{Declaration, Global, Kind, Name, Relation, Term, codec};
use crate::resolve::{Entry, Target};
use crate::syntax::ast::{Ident, ModuleConstraint};
use std::rc::Rc;

impl Module {
    /// Its items and those of the plain modules inside it.
    fn flattened(&self) -> Vec<&Object> {
        let mut all = Vec::new();
        for item in &self.items {
            match &item.object {
                Object::Module(inner) if inner.is_concrete() => all.extend(inner.flattened()),
                object => all.push(object),
            }
        }
        all
    }

    /// The path without this module's own.
    fn inside(&self, path: Name) -> &'static str {
        path.as_str().get(self.path.len() + 1..).unwrap_or_default()
    }

    fn field(&self, name: &str) -> Option<Global> {
        self.flattened().into_iter().rev().find_map(|object| match object {
            Object::Entry(Entry::Name { path, target: Target::Global(global) }) if self.inside(*path) == name => {
                Some(*global)
            }
            _ => None,
        })
    }

    /// Makes each assumed field the constant that is paired with it.
    fn define(&mut self, values: &[(Name, Name)]) {
        for item in &mut self.items {
            match &mut item.object {
                Object::Module(inner) => Rc::make_mut(inner).define(values),
                Object::Declaration(declaration, _)
                    if let Declaration::Axiom { name, ty } = &**declaration
                        && let Some((_, value)) = values.iter().find(|pair| pair.0 == *name) =>
                {
                    *declaration =
                        Rc::new(Declaration::Definition { name: *name, ty: ty.clone(), value: Term::constant(*value) })
                }
                _ => {}
            }
        }
    }

    /// The module with only the names that the signature has. Its abstract fields no longer unfold.
    pub(super) fn sealed_by(&self, signature: &Module) -> Module {
        let mut sealed = self.hiding(self, signature);
        for object in signature.flattened() {
            if let Object::Declaration(declaration, _) = object
                && let Declaration::Axiom { name, .. } = &**declaration
                && let Some(Global::Const(constant)) = self
                    .field(signature.inside(*name))
                    .filter(|field| matches!(field, Global::Const(own) if own.starts_with(self.path.as_str())))
            {
                sealed.items.push(Item { object: Object::Opacity(constant, true), reach: Reach::Global });
            }
        }
        sealed
    }

    fn hiding(&self, root: &Module, signature: &Module) -> Module {
        let keep = |Item { object, reach }: &Item| {
            let object = match object {
                Object::Entry(Entry::Name { path, .. }) if signature.field(root.inside(*path)).is_none() => {
                    return None;
                }
                Object::Hint(..) | Object::Export(_) | Object::Entry(Entry::Notation(_) | Entry::Ltac { .. }) => {
                    return None;
                }
                Object::Module(inner) => Object::Module(Rc::new(inner.hiding(root, signature))),
                other => other.clone(),
            };
            Some(Item { object, reach: *reach })
        };
        Module { items: self.items.iter().filter_map(keep).collect(), ..self.clone() }
    }
}

impl State {
    /// Checks that the module has every field of the signature. Pairs the paths of the signature with its own.
    pub(super) fn check_signature(&mut self, module: &Module, signature: &Module) -> Result<Vec<(Name, Name)>> {
        let mut fields: Vec<(Global, Global)> = Vec::new();
        let translate = |fields: &[(Global, Global)], term: &Term| {
            // A match names its inductive type, apart from the globals in it.
            let inductives = fields.iter().filter_map(|field| match field {
                (Global::Ind(from), Global::Ind(to)) => Some((*from, *to)),
                _ => None,
            });
            let renaming: Vec<(Name, Name)> = inductives.collect();
            let renamed =
                (!renaming.is_empty()).then(|| codec::decode::<Term>(&codec::encode(term), &renaming)).flatten();
            renamed.as_ref().unwrap_or(term).replace(|part, _| match part.kind() {
                Kind::Global(global, _) => {
                    fields.iter().find(|field| field.0 == *global).map(|field| Term::global(field.1))
                }
                _ => None,
            })
        };
        let engine = self.fresh_engine();
        for object in signature.flattened() {
            let Object::Declaration(declaration, _) = object else { continue };
            let wanted: Vec<(Global, Name, &Term)> = match &**declaration {
                Declaration::Axiom { name, ty }
                | Declaration::Definition { name, ty, .. }
                | Declaration::Theorem { name, ty, .. } => vec![(Global::Const(*name), *name, ty)],
                Declaration::Inductive { types, .. } => {
                    let ctors = types.iter().flat_map(|spec| {
                        spec.ctors
                            .iter()
                            .zip(0..)
                            .map(|((name, ty), index)| (Global::Ctor(spec.name, index), *name, ty))
                    });
                    types.iter().map(|spec| (Global::Ind(spec.name), spec.name, &spec.ty)).chain(ctors).collect()
                }
                _ => Vec::new(),
            };
            for (global, path, ty) in wanted {
                let name = Name::new(signature.inside(path));
                let actual = module.field(&name).ok_or_else(|| {
                    problem!("The module {} lacks {}, which its type asks for.", module.path.base(), name)
                })?;
                let (has, needs) = (engine.type_of(&Term::global(actual)), translate(&fields, ty));
                if !engine.convertible(&has, &needs, Relation::Subtype) {
                    bail!(
                        "{} does not have the type that the module type asks for.\n   given: {}\n  wanted: {}",
                        name,
                        has,
                        needs
                    );
                } else if let Declaration::Definition { value, .. } = &**declaration
                    && !engine.convertible(&Term::global(actual), &translate(&fields, value), Relation::Equal)
                {
                    bail!("{} does not have the value that the module type asks for.", name);
                }
                fields.push((global, actual));
            }
        }
        let mut renaming = Vec::new();
        for field in fields {
            match field {
                (Global::Const(from), Global::Const(to)) | (Global::Ind(from), Global::Ind(to)) => {
                    renaming.push((from, to))
                }
                (Global::Const(from), other) => renaming.push((from, self.constant_for(other)?)),
                _ => {}
            }
        }
        Ok(renaming)
    }

    /// A constant that unfolds to an inductive type or a constructor, for a functor that takes it to be a constant.
    fn constant_for(&mut self, global: Global) -> Result<Name> {
        let name = self.scope().path.join(&format!("{}·", self.world().env.path(global).base()));
        if !self.world().env.declares(name) {
            let value = Term::global(global);
            self.declare(Declaration::Definition { name, ty: self.fresh_engine().type_of(&value), value }, Vec::new())?;
        }
        Ok(name)
    }

    /// The module type in which the fields of a declared module are defined as those of `target`.
    fn with_module(&mut self, signature: &Module, field: Ident, target: Ident) -> Result<Module> {
        let (mut refined, path) = (signature.clone(), signature.path.join(&field.name));
        let inner = refined.items.iter_mut().find_map(|item| match &mut item.object {
            Object::Module(inner) if inner.path == path => Some(inner),
            _ => None,
        });
        let inner =
            inner.ok_or_else(|| problem!("This module type has no module named {}.", field.name).at(field.span))?;
        let values =
            self.check_signature(&*self.module_named(target)?, inner).map_err(|problem| problem.at(target.span))?;
        Rc::make_mut(inner).define(&values);
        Ok(refined)
    }

    /// The module type with one of its parameters given a value.
    pub(super) fn constrain(&mut self, signature: &Module, constraint: &ModuleConstraint) -> Result<Module> {
        let (field, value) = match constraint {
            ModuleConstraint::Definition(field, value) => (field, value),
            ModuleConstraint::Module(field, target) => return self.with_module(signature, *field, *target),
        };
        let glob = self.world().resolver().term(value)?;
        let mut engine = self.fresh_engine();
        let top = engine.top.clone();
        let mut elaborator = Elaborator::new(&mut engine, &top, &self.context());
        let value = elaborator.infer(&glob)?.term;
        elaborator.settle()?;
        elaborator.require_inferred([&value])?;
        let mut refined = signature.clone();
        for item in &mut refined.items {
            if let Object::Declaration(declaration, _) = &mut item.object
                && let Declaration::Axiom { name, ty } = &**declaration
                && signature.inside(*name) == field.name.as_str()
            {
                *declaration =
                    Rc::new(Declaration::Definition { name: *name, ty: ty.clone(), value: engine.instantiate(&value) });
                return Ok(refined);
            }
        }
        Err(problem!("This module type has no parameter named {}.", field.name).at(field.span))
    }
}
