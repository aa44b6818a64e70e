//! The declaration that a command names.

use super::Run;
use crate::base::Name;
use crate::kernel::Global;
use crate::problem::{CommandError, Result, problem};
use crate::syntax::ast::Reference;

pub(super) fn global_named(run: &Run, reference: &Reference) -> Result<Global> {
    let term = run.state.world().reference(reference)?;
    term.head_global()
        .ok_or_else(|| problem!(CommandError::SectionVariableAsDeclaration { variable: term }).at(reference.span()))
}

pub(super) fn constant_named(run: &Run, reference: &Reference) -> Result<Name> {
    let Global::Const(name) = global_named(run, reference)? else {
        return Err(problem!(CommandError::NotAConstant).at(reference.span()));
    };
    Ok(name)
}

pub(super) fn inductive_named(run: &Run, reference: &Reference) -> Result<Name> {
    let Global::Ind(name) = global_named(run, reference)? else {
        return Err(problem!(CommandError::NotAnInductiveName).at(reference.span()));
    };
    Ok(name)
}
