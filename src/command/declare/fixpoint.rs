//! Recursive definitions, and theorems that are proved together.

use super::definition::{DefinitionRole, Statement, define, elaborate, new_path, where_clauses};
use super::obligations::open_program;
use crate::base::Name;
use crate::command::Run;
use crate::command::proving::{OpenProof, open_proof};
use crate::kernel::{Body, FixDef, MetaId, Term};
use crate::meta::Origin;
use crate::problem::{Problem, Result};
use crate::resolve::binder_kinds;
use crate::syntax::ast::{Definition, Expr, ExprKind, FixBody, FixpointDecl, HoleName, Ident, NotationDecl, Recursion};
use crate::syntax::glob::GlobFix;
use crate::tactic::logic::exact::{Shelving, holes_as_goals};

/// Theorems that are proved together, each by induction on some argument.
pub fn mutual_theorems(run: &mut Run, theorems: &[Definition]) -> Result<()> {
    let decl = |theorem: &Definition| {
        let Definition { name, universes, binders, ty, .. } = theorem.clone();
        FixpointDecl { name, universes, binders, decreasing: None, ty, body: None, notations: Vec::new() }
    };
    fixpoint(run, Recursion::Inductive, &theorems.iter().map(decl).collect::<Vec<_>>())
}

pub fn fixpoint(run: &mut Run, recursion: Recursion, decls: &[FixpointDecl]) -> Result<()> {
    if recursion == Recursion::CoInductive {
        return Err(Problem::unsupported("Coinduction"));
    }
    decls.iter().try_for_each(|decl| new_path(&run.state, decl.name).map(drop))?;
    let is_proof = decls.iter().any(|decl| decl.body.is_none());
    let as_body = |decl: &FixpointDecl| FixBody {
        name: decl.name,
        binders: decl.binders.clone(),
        decreasing: decl.decreasing.clone(),
        ty: decl.ty.clone(),
        body: decl.body.clone().unwrap_or_else(|| Expr::new(ExprKind::NewHole(HoleName::Anonymous), decl.name.span)),
    };
    let notations: Vec<NotationDecl> = decls.iter().flat_map(|decl| decl.notations.clone()).collect();
    let world = run.state.world().clone();
    let functions = world.resolver().fix(&decls.iter().map(as_body).collect::<Vec<_>>(), Some(&notations))?;
    if functions.iter().any(|function| function.measure.is_some()) {
        return measured_fixpoint(run, &functions, notations);
    }
    let (mut engine, block) = elaborate(run, |elaborator| {
        elaborator.allows_holes |= is_proof;
        let block = elaborator.fix_block(&functions, None)?;
        elaborator.settle()?;
        elaborator.require_inferred([&Term::fix(block.clone(), 0)])?;
        Ok(block)
    })?;
    let role = if run.has_attribute("let") { DefinitionRole::Let } else { DefinitionRole::Plain };
    let statement = |(function, def): (&GlobFix, &FixDef)| Statement {
        name: function.name,
        ty: engine.instantiate(&def.ty),
        kinds: binder_kinds(&function.binders, Some(&function.ty)),
        role,
    };
    let statements: Vec<Statement> = functions.iter().zip(block.iter()).map(statement).collect();
    let terms: Vec<Term> = (0..block.len()).map(|index| engine.instantiate(&Term::fix(block.clone(), index))).collect();
    let decreasing = Some(functions.iter().map(|function| function.decreasing).collect());
    if run.has_attribute("program") && !is_proof {
        let open = OpenProof::new(&engine, statements, terms, Vec::new());
        return open_program(run, &engine, OpenProof { decreasing, notations, ..open });
    } else if terms[0].has_meta() {
        let goals = holes_as_goals(&mut engine, &terms[0], MetaId(0), Shelving::None)?;
        if is_proof {
            for goal in &goals {
                engine.metas.update(goal.id, |meta| (meta.origin, meta.name) = (Origin::Goal, Name::ANONYMOUS));
            }
        }
        let open = OpenProof::new(&engine, statements, terms, goals);
        return open_proof(run, OpenProof { has_holes: !is_proof, decreasing, notations, ..open });
    }
    for (statement, term) in statements.iter().zip(terms) {
        define(run, statement, Body::Transparent(term), Vec::new())?;
    }
    where_clauses(run, &notations)
}

/// Defines a function with a measure, after the one that does its work on fuel.
fn measured_fixpoint(run: &mut Run, functions: &[GlobFix], notations: Vec<NotationDecl>) -> Result<()> {
    let (mut engine, function) = elaborate(run, |elaborator| {
        let function = elaborator.measured(functions)?.expect("a function has a measure");
        elaborator.settle()?;
        elaborator.require_inferred([&function.term, &function.ty]).map(|()| function)
    })?;
    let value = engine.instantiate(&function.term);
    let GlobFix { name, binders, ty, .. } = &functions[0];
    let kinds = binder_kinds(binders, Some(ty));
    let role = DefinitionRole::Plain;
    let statement = Statement { name: *name, ty: engine.instantiate(&function.ty), kinds, role };
    if run.has_attribute("program") {
        let mut statements = vec![statement];
        let mut terms = vec![value.clone()];
        // The function on the tuple of several arguments has a name of its own, which proofs unfold.
        if binders.len() > 1 {
            let (params, start) = value.open_lams(binders.len());
            let (tuple, front) = start.args().split_last().expect("it is applied to the tuple");
            let name = Ident { name: Name::new(&format!("{}_func", name.name)), ..*name };
            let worker = start.head().app(front);
            statements.insert(0, Statement { name, ty: engine.type_of(&worker), kinds: Vec::new(), role });
            terms = vec![worker, Term::constant(new_path(&run.state, name)?).app([tuple.clone()]).lams(&params)];
        }
        let open = OpenProof::new(&engine, statements, terms, Vec::new());
        return open_program(run, &engine, OpenProof { notations, ..open });
    } else if value.has_meta() {
        let goals = holes_as_goals(&mut engine, &value, MetaId(0), Shelving::None)?;
        let open = OpenProof::new(&engine, vec![statement], vec![value], goals);
        return open_proof(run, OpenProof { has_holes: true, decreasing: Some(Vec::new()), notations, ..open });
    }
    let (params, start) = value.open_lams(binders.len());
    let notes = run.messages.len();
    let name = Ident { name: Name::new(&format!("{}_fuel", name.name)), ..*name };
    let worker = Statement { name, ty: engine.type_of(start.head()), kinds: Vec::new(), role };
    let worker = define(run, &worker, Body::Transparent(start.head().clone()), Vec::new())?;
    run.messages.truncate(notes);
    define(run, &statement, Body::Transparent(worker.app(start.args()).lams(&params)), Vec::new())?;
    where_clauses(run, &notations)
}
