//! Axioms and section variables.

use super::coercion::declare_coercion;
use super::definition::{DefinitionRole, Statement, add_variable, define, elaborate};
use super::instance::register_instance;
use super::levels::with_instances;
use super::universes::note_section_levels;
use crate::command::Run;
use crate::command::attempts::declare_lemmas;
use crate::command::module::object::{Locality, Object};
use crate::kernel::{Body, Term, Var};
use crate::meta::naming::next_name;
use crate::name;
use crate::problem::Result;
use crate::resolve::binder_kinds;
use crate::syntax::ast::{Assumed, AssumptionGroup, Binder, BinderKind, Ident};
use crate::syntax::glob::Glob;

pub fn assumptions(run: &mut Run, assumed_as: Assumed, inline: Option<u32>, groups: &[AssumptionGroup]) -> Result<()> {
    for group in groups {
        let glob = run.state.world().resolver().ty(&group.ty)?;
        for name in &group.names {
            let assumed = assume(run, *name, &glob, BinderKind::Explicit, assumed_as)?;
            if let (Some(level), Some(constant)) = (inline, assumed.head_global()) {
                run.state.add(Object::Inline(constant.owner(), level), Locality::Global)?;
            }
            if group.coercion {
                declare_coercion(run, &assumed, None)?;
            }
        }
    }
    Ok(())
}

/// Declares a section variable, or outside a section an axiom.
pub fn assume(run: &mut Run, name: Ident, glob: &Glob, kind: BinderKind, assumed_as: Assumed) -> Result<Term> {
    let (engine, ty) = elaborate(run, |elaborator| {
        elaborator.allows_holes = false;
        let ty = elaborator.ty(glob)?;
        elaborator.settle()?;
        elaborator.require_inferred([&ty]).map(|()| ty)
    })?;
    assume_type(run, name, engine.instantiate(&ty), kind, binder_kinds(&[], Some(glob)), assumed_as)
}

fn assume_type(
    run: &mut Run,
    name: Ident,
    ty: Term,
    kind: BinderKind,
    kinds: Vec<BinderKind>,
    assumed_as: Assumed,
) -> Result<Term> {
    if assumed_as == Assumed::Axiom || !run.state.in_section() {
        return define(run, &Statement { name, ty, kinds, role: DefinitionRole::Plain }, Body::Axiom, Vec::new());
    }
    declare_lemmas(&mut run.state)?;
    let var = Var::new(name.name, with_instances(run.state.world(), &ty));
    note_section_levels(run, &[var.ty()]);
    add_variable(&mut run.state, name, var.clone(), kind, &kinds)?;
    run.note(format!("{} is declared", name.name));
    Ok(var.term())
}

pub fn context(run: &mut Run, binders: &[Binder]) -> Result<()> {
    let decls = run.state.world().resolver().binders(binders)?;
    let (engine, vars) = elaborate(run, |elaborator| {
        let vars = elaborator.binders(&decls)?;
        elaborator.settle()?;
        elaborator.require_inferred(vars.iter().map(Var::ty)).map(|()| vars)
    })?;
    let mut declared = Vec::new();
    for (decl, var) in decls.iter().zip(&vars) {
        let wanted = Some(var.name()).filter(|name| !name.is_anonymous());
        let name = wanted.unwrap_or_else(|| next_name(name!("H"), |name| run.state.context().find(name).is_some()));
        let name = Ident { name, span: decl.binder.span };
        let ty = engine.metas.substitute(var.ty(), &declared);
        let kinds = binder_kinds(&[], Some(&decl.binder.ty));
        let term = match var.value() {
            Some(value) => define(
                run,
                &Statement { name, ty, kinds, role: DefinitionRole::Let },
                Body::Transparent(engine.metas.substitute(value, &declared)),
                Vec::new(),
            )?,
            None => assume_type(run, name, ty, decl.binder.kind, kinds, Assumed::Variable)?,
        };
        if term.as_var().is_none() && engine.is_class(var.ty()) {
            register_instance(run, &term, None)?;
        }
        declared.push((var.clone(), term));
    }
    Ok(())
}
