//! `Ltac` definitions.

use super::definition::add_note;
use crate::command::Run;
use crate::command::module::object::{Locality, Note, Object};
use crate::problem::{CommandError, Result, problem};
use crate::resolve::Entry;
use crate::syntax::ast::LtacDecl;

pub fn ltac(run: &mut Run, decls: &[LtacDecl]) -> Result<()> {
    let locality = run.locality(Locality::Global);
    let mut paths = Vec::new();
    for decl in decls {
        let own = run.state.scope().path.join(&decl.name.name);
        let known = run.state.world().ltac_path(decl.name.name);
        if decl.redefine {
            paths.push(
                known.ok_or_else(|| {
                    problem!(CommandError::NoLtacToRedefine { name: decl.name.name }).at(decl.name.span)
                })?,
            );
        } else if known == Some(own) {
            return Err(problem!(CommandError::LtacExists { name: decl.name.name }).at(decl.name.span));
        } else {
            run.state.add(Object::Entry(Entry::Ltac { path: own, target: own }), locality)?;
            paths.push(own);
        }
    }
    for (decl, path) in decls.iter().zip(paths) {
        let body = run.state.world().resolver().tactic(&decl.body)?;
        // A local tactic still has to run where an exported one calls it.
        let locality = if run.state.in_section() || decl.redefine { locality } else { Locality::Global };
        run.state.add(Object::Ltac(path, body), locality)?;
        add_note(run, path, Note { source: Some(run.source.slice(run.sentence.span).into()), ..Default::default() })?;
        run.note(format!("{} is defined", decl.name.name));
    }
    Ok(())
}
