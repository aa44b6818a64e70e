//! `Coercion`.

use crate::command::Run;
use crate::command::module::object::{Locality, Object};
use crate::elab::{Class, Coercion};
use crate::kernel::{Flags, Kind, Term, Var};
use crate::problem::{DeclarationError, Problem, Result, bail, problem};
use crate::resolve::Entry;
use crate::syntax::ast::ClassExpr;
use crate::syntax::glob::Head;

/// Declares a coercion. Without classes, its source is the type of its last argument.
pub fn declare_coercion(run: &mut Run, function: &Term, classes: Option<&(ClassExpr, ClassExpr)>) -> Result<()> {
    let engine = run.state.fresh_engine();
    let world = run.state.world().clone();
    let class = |class: &ClassExpr| match class {
        ClassExpr::Sortclass => Ok(Class::Sort),
        ClassExpr::Funclass => Ok(Class::Function),
        ClassExpr::Reference(name) => engine
            .class_of(&world.reference(name)?)
            .ok_or_else(|| problem!(DeclarationError::ClassIsNoType).at(name.span())),
    };
    let wanted = classes.map(|(source, target)| Ok::<_, Problem>((class(source)?, class(target)?))).transpose()?;
    let mut ty = engine.type_of(function);
    let mut params = 0;
    let mut found = None;
    while let Kind::Prod(name, domain, codomain) = engine.reducer(Flags::NO_DELTA).whnf(&ty).kind() {
        ty = codomain.subst(&Var::new(*name, domain.clone()).term());
        if let (Some(source), Some(target)) = (engine.class_of(domain), engine.class_of(&ty))
            && wanted.is_none_or(|wanted| wanted.0 == source && (found.is_none() || wanted.1 == target))
        {
            found = Some(Coercion {
                function: function.clone(),
                params,
                source,
                target: wanted.map_or(target, |wanted| wanted.1),
            });
        }
        params += 1;
    }
    let Some(coercion) = found else { bail!(DeclarationError::NoCoercionSource { function }) };
    let head = match function.as_var() {
        Some(var) => Head::Var(var.name()),
        None => Head::Global(function.head_global().ok_or_else(|| problem!(DeclarationError::UnnamedCoercion))?),
    };
    let locality =
        if run.has_attribute("local") || function.as_var().is_some() { Locality::Local } else { Locality::Export };
    run.state.add(Object::Entry(Entry::Coercion(head, coercion.params)), locality)?;
    run.state.add(Object::Coercion(coercion), locality)
}
