//! Instances of classes.

use super::assumption::assume;
use super::definition::{DefinitionRole, Statement, define_from, new_path};
use crate::base::Name;
use crate::command::Run;
use crate::command::module::object::{Locality, Object};
use crate::kernel::{Global, Term};
use crate::meta::naming::next_name;
use crate::name;
use crate::problem::{DeclarationError, Result, bail, problem};
use crate::proof::clause::with_type;
use crate::proof::{Hint, HintChange, HintKind};
use crate::resolve::binder_kinds;
use crate::syntax::ast::{Assumed, BinderKind, Command, Expr, ExprKind, Ident, InstanceDecl};
use crate::syntax::glob::{Glob, GlobDecl, GlobKind, HoleOrigin};
use crate::tactic::logic::exact::Holes;
use std::rc::Rc;

pub fn register_instance(run: &mut Run, instance: &Term, cost: Option<u32>) -> Result<()> {
    let engine = run.state.fresh_engine();
    let hint = Hint::resolve(&engine, &with_type(&engine, instance.clone()), cost, HintKind::Resolve)
        .ok_or_else(|| problem!(DeclarationError::NotAnInstance { instance }))?;
    let declared = run.state.proof.as_ref().and_then(|open| open.locality);
    let is_field = matches!(run.sentence.command, Command::Inductive(..));
    let locality = declared.unwrap_or_else(|| if is_field { Locality::Global } else { run.locality(Locality::Global) });
    run.state.add(Object::Hint(name!("typeclass_instances"), HintChange::Add(Rc::new(hint))), locality)
}

pub fn instance(run: &mut Run, decl: &InstanceDecl) -> Result<()> {
    let world = run.state.world().clone();
    let mut resolver = world.resolver();
    let decls = resolver.binders(&decl.binders)?;
    let ty = resolver.ty(&decl.class)?;
    let mut conclusion = &ty;
    while let GlobKind::Prod(_, rest) = conclusion.kind() {
        conclusion = rest;
    }
    let class = if let GlobKind::Global(class) = conclusion.spine().0.kind() { Some(*class) } else { None };
    let name = decl.name.unwrap_or_else(|| {
        let wanted =
            Name::new(&format!("{}_instance_0", class.map_or(name!("class"), |class| world.env.path(class).base())));
        Ident {
            name: next_name(wanted, |name| new_path(&run.state, Ident { name, span: ty.span }).is_err()),
            span: ty.span,
        }
    });
    if decl.assumed {
        let assumed = assume(run, name, &ty.products(&decls), BinderKind::Explicit, Assumed::Axiom)?;
        return register_instance(run, &assumed, decl.priority);
    }
    // The binders of the statement are in scope in the fields.
    let mut decls = decls;
    let mut ty = ty.clone();
    // In a `Program`, the fields of an instance without a body are its obligations.
    let no_fields = run.has_attribute("program").then(|| Expr::new(ExprKind::Record(Vec::new()), ty.span));
    let has_fields = decl.braces || (decl.body.is_none() && no_fields.is_some());
    while let (GlobKind::Prod(binder, rest), true) = (ty.kind(), has_fields) {
        decls.push(GlobDecl { binder: binder.clone(), value: None });
        resolver.enter(&decls[decls.len() - 1..]);
        ty = rest.clone();
    }
    let body = match (decl.body.as_ref().or(no_fields.as_ref()).map(|body| (body, body.kind())), class) {
        (Some((body, ExprKind::Record(fields))), Some(Global::Ind(ind))) => {
            Some(resolver.record_of(ind, fields, body.span)?)
        }
        (Some((body, ExprKind::Record(fields))), _) if has_fields => match &fields[..] {
            [] => Some(Glob::new(GlobKind::Hole(HoleOrigin::User), body.span)),
            [(_, value)] => Some(resolver.term(value)?),
            _ => bail!(DeclarationError::ClassHasSingleMethod),
        },
        (body, _) => body.map(|(body, _)| resolver.term(body)).transpose()?,
    };
    let statement = Statement {
        name,
        ty: Term::prop(),
        kinds: binder_kinds(&decls, Some(&ty)),
        role: DefinitionRole::Instance(decl.priority),
    };
    define_from(
        run,
        statement,
        &decls,
        Some(&ty),
        body.as_ref(),
        None,
        if decl.braces || run.has_attribute("refine") { Holes::Blank } else { Holes::Named },
    )
}
