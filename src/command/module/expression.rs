//! Module expressions: names, applications and `with` clauses.

use super::include::adopt;
use super::object::Object;
use super::substitution::Substitution;
use super::subtyping::{check_subtype, not_a_definition, require_convertible};
use super::{Module, ModuleKind, Origin, in_trial, module_named, module_or_signature};
use crate::base::Name;
use crate::command::State;
use crate::elab::Elaborator;
use crate::kernel::{Body, Declaration, Global, Relation, Term};
use crate::problem::{ModuleError, Result, bail, problem};
pub(super) use crate::syntax::ast::Inlining;
use crate::syntax::ast::{Expr, Ident, ModuleConstraint, ModuleExpr};
use std::rc::Rc;

/// What a module expression denotes.
pub(super) struct Value {
    pub module: Rc<Module>,
    /// Whether it is a module whose declarations exist already, so that using it only gives them further names.
    pub is_declared: bool,
}

impl Value {
    /// A module whose declarations have yet to be made.
    pub fn fresh(module: Module) -> Value {
        Value { module: Rc::new(module), is_declared: false }
    }

    pub fn of(module: Rc<Module>) -> Value {
        Value { is_declared: module.is_concrete(), module }
    }
}

impl Module {
    /// The origin of a copy of this module.
    pub(super) fn origin_of_copy(&self) -> Origin {
        match self.origin {
            Origin::Assumed => self.application_of(self.path),
            _ => self.origin.clone(),
        }
    }

    /// The application of `functor` to the parameters of this one.
    pub(super) fn application_of(&self, functor: Name) -> Origin {
        Origin::Application { functor, args: self.params.iter().map(|param| param.path).collect() }
    }

    /// The plain module inside this one that has this path, or else this one.
    fn holder_of(&mut self, path: Name) -> &mut Module {
        let holds = |inner: &Module| inner.is_concrete() && inner.contains(path);
        let is_holder = |object: &Object| matches!(object, Object::Module(inner) if holds(inner));
        let Some(position) = self.objects().position(is_holder) else { return self };
        let Object::Module(inner) = &mut self.items[position].object else { unreachable!("it was just found") };
        Rc::make_mut(inner).holder_of(path)
    }
}

/// Evaluates an expression of this kind. Without one, a module is preferred to a module type.
pub(super) fn evaluate(state: &mut State, expr: &ModuleExpr, kind: Option<ModuleKind>) -> Result<Value> {
    let mut value = Value::of(match kind {
        Some(kind) => module_named(state, expr.head, kind)?,
        None => module_or_signature(state, expr.head)?,
    });
    let mut stand_ins = Vec::new();
    for arg in &expr.args {
        if value.module.params.is_empty() {
            return Err(problem!(ModuleError::TooManyModuleArguments { functor: expr.head.name }).at(arg.span));
        }
        let argument = module_named(state, *arg, ModuleKind::Module)?;
        // The extension that lets an inductive type fill a parameter goes by its name, which must be unambiguous.
        if state.world().extensions.are_on() {
            for (label, global) in argument.stand_ins(&value.module.params[0]) {
                if stand_ins.iter().any(|known: &(Name, Global)| known.0 == label && known.1 != global) {
                    return Err(not_a_definition(label).at(arg.span));
                }
                stand_ins.push((label, global));
            }
        }
        let applied = apply(state, &value.module, &argument, expr.inlining);
        value = Value::fresh(applied.map_err(|problem| problem.at(arg.span))?);
    }
    for constraint in &expr.constraints {
        if value.module.kind == ModuleKind::Module || !value.module.params.is_empty() {
            let problem = problem!(ModuleError::WithOnIncompleteType { name: expr.head.name });
            return Err(problem.at(expr.span));
        }
        require_open_field(state, &value.module, constraint)?;
        value = Value::fresh(match constraint {
            ModuleConstraint::Definition(field, term) => with_definition(state, &value.module, *field, term)?,
            ModuleConstraint::Module(field, target) => with_module(state, &value.module, *field, *target)?,
        });
    }
    Ok(value)
}

/// `with` reaches into, or replaces, only those modules that the module type leaves open.
fn require_open_field(state: &State, signature: &Module, constraint: &ModuleConstraint) -> Result<()> {
    let (ModuleConstraint::Definition(field, _) | ModuleConstraint::Module(field, _)) = constraint;
    let path = signature.path.join(&field.name);
    let replaces = matches!(constraint, ModuleConstraint::Module(..));
    let is_reached = |inner: &Module| inner.contains(path) || (replaces && inner.path == path);
    let mut holder = signature;
    while let Some(inner) = holder.inner_modules().find(|inner| is_reached(inner)) {
        // To say again which module it is changes nothing.
        let is_alias = !inner.items.is_empty() && !inner.objects().any(|it| matches!(it, Object::Declaration(..)));
        if inner.origin != Origin::Assumed && !(is_alias && inner.path == path) {
            let problem = problem!(ModuleError::WithOnDefinedModule { field: inner.path.base() });
            state.world().extensions.excuse(problem.at(field.span), "`with` on a defined module")?;
        }
        holder = inner;
    }
    Ok(())
}

/// Gives a functor its next argument.
pub(super) fn apply(state: &mut State, functor: &Module, argument: &Module, inlining: Inlining) -> Result<Module> {
    let Some((param, rest)) = functor.params.split_first() else {
        bail!(ModuleError::TooManyModuleArguments { functor: functor.path.base() })
    };
    let mut substitution = check_subtype(state, argument, param)?;
    substitution.inline(param, inlining, &state.world().env);
    let mut result = Module { params: rest.to_vec(), origin: functor.origin_of_copy(), ..functor.clone() };
    substitution.apply(&mut result);
    Ok(result)
}

/// The module type in which a constant has this value.
fn with_definition(state: &mut State, signature: &Module, field: Ident, expr: &Expr) -> Result<Module> {
    let value = closed_term(state, expr)?;
    let mut refined = signature.clone();
    let path = signature.path.join(&field.name);
    let holder = refined.holder_of(path);
    let constant = match holder.field(path.base()).filter(|_| Some(holder.path) == path.parent()) {
        Some(Global::Const(constant)) => constant,
        Some(_) => {
            let problem = problem!(ModuleError::WithOnInductiveType { field: field.name });
            return Err(problem.at(field.span));
        }
        None => return Err(problem!(ModuleError::UnknownSignatureParameter { field: field.name }).at(field.span)),
    };
    let mut had_value = true;
    for item in holder.items.iter_mut() {
        if let Object::Declaration(declaration, _) = &mut item.object
            && let Declaration::Constant { name, body, .. } = Rc::make_mut(declaration)
            && *name == constant
        {
            had_value = matches!(body, Body::Transparent(_));
            if !had_value {
                *body = Body::Transparent(value.clone());
            }
        }
    }
    let check = |trial: &mut State| {
        adopt(trial, &refined)?;
        if had_value && !require_convertible(trial, &Term::constant(constant), &value, Relation::Equal)? {
            bail!(ModuleError::WithOnDefinedField { field: field.name });
        }
        Ok(())
    };
    in_trial(state, signature.path, check).map_err(|problem| problem.at(expr.span))?;
    Ok(refined)
}

fn closed_term(state: &State, expr: &Expr) -> Result<Term> {
    let glob = state.world().resolver().term(expr)?;
    let mut engine = state.fresh_engine();
    let top = engine.top();
    let mut elaborator = Elaborator::new(&mut engine, &top, &state.context());
    let value = elaborator.infer(&glob)?.term;
    elaborator.settle()?;
    elaborator.require_inferred([&value])?;
    Ok(engine.instantiate(&value))
}

/// The module type in which an inner module is `target`.
fn with_module(state: &mut State, signature: &Module, field: Ident, target: Ident) -> Result<Module> {
    let actual = module_named(state, target, ModuleKind::Module)?;
    let mut refined = signature.clone();
    let path = signature.path.join(&field.name);
    let inner = refined.holder_of(path).items.iter_mut().find_map(|item| match &mut item.object {
        Object::Module(inner) if inner.path == path && inner.kind == ModuleKind::Module => Some(inner),
        _ => None,
    });
    let Some(inner) = inner else {
        return Err(problem!(ModuleError::UnknownSignatureModule { field: field.name }).at(field.span));
    };
    // The type of the inner module may mention the fields before it.
    let check = |trial: &mut State| {
        adopt(trial, signature)?;
        check_subtype(trial, &actual, inner)
    };
    let substitution: Substitution =
        in_trial(state, signature.path, check).map_err(|problem| problem.at(target.span))?;
    *inner = Rc::new(actual.aliased(path));
    substitution.apply(&mut refined);
    Ok(refined)
}
