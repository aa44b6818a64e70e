//! The commands that only print: `Check`, `Eval`, `Print`, `About` and `Locate`.

pub(super) mod extraction;
mod infer;
mod print;
mod search;
pub mod show;

use super::declare::levels::with_instances;
use super::{Run, State};
use crate::base::Name;
use crate::elab::{Elaborator, ReadAs};
use crate::kernel::{self, Term};
use crate::meta::Typed;
use crate::print::{Doc, Printer};
use crate::problem::Result;
use crate::proof::{Engine, Goal};
use crate::resolve::Target;
use crate::syntax::ast::{Expr, Locate, Print, Query, Reference, Selector};
use crate::syntax::glob::{GlobKind, Head};
use crate::tactic::logic::convert::reduce_term;
use infer::infer;
use print::print_query;
use search::search;
use show::{hypotheses, show, show_meta};

/// An engine, and the selected goal or else one whose context is that of the section.
pub fn query_goal(state: &State, selector: Option<&Selector>) -> Result<(Engine, Goal)> {
    let mut engine = state.engine();
    let focused = state.proof().map_or(&[][..], |proof| &proof.focused);
    let position = selector.map_or(Ok(0), |selector| {
        engine.selected(selector, focused).map(|positions| positions.first().copied().unwrap_or(0))
    })?;
    let goal = match focused.get(position) {
        Some(id) => engine.goal(*id),
        None => {
            let goal = engine.new_goal(&state.context(), Term::prop());
            engine.solve(&goal, Term::prop());
            goal
        }
    };
    Ok((engine, goal))
}

/// Elaborates a term in a goal's context, and has the kernel check it if it is complete. A cast stays.
pub fn checked_term(state: &State, engine: &mut Engine, goal: &Goal, expr: &Expr) -> Result<Typed> {
    let glob = state.world().resolve(expr, ReadAs::Term, &|name| goal.context.find(name).is_some())?;
    let top = engine.top();
    let mut elaborator = Elaborator::new(engine, &top, &goal.context);
    let typed = elaborator.infer(&glob).and_then(|typed| elaborator.settle().map(|()| typed));
    let Typed { term, ty } = typed.map_err(|problem| problem.seen_with(&engine.metas).within(&goal.context))?;
    let mut term = engine.instantiate(&term);
    let mut ty = engine.beta_iota(&ty);
    if matches!(glob.kind(), GlobKind::Cast(..)) {
        term = Term::cast(term, ty.clone());
    } else if ty.as_sort().is_some() {
        ty = engine.type_of(&term);
    }
    if !term.has_meta()
        && goal.context.iter().all(|var| !var.ty().has_meta() && !var.value().is_some_and(Term::has_meta))
    {
        kernel::infer(engine.env(), &with_instances(&engine.world, &term))?;
    }
    Ok(Typed { term, ty })
}

/// `term : type`, after a prefix, with the metavariables that are left.
pub fn judgement(state: &State, engine: &Engine, goal: &Goal, prefix: &'static str, typed: &Typed) -> Doc {
    let mut doc = Doc::plain(prefix);
    state.with_printer(&engine.metas, &goal.context, |printer, ready| {
        doc.append(printer.term(&ready(&typed.term))).newline().text("     : ").append(printer.ty(&ready(&typed.ty)));
    });
    let mut open = engine.metas.open_in([&typed.term]);
    open.sort();
    for (position, id) in open.into_iter().filter(|_| prefix.is_empty()).enumerate() {
        doc.newline().text(if position == 0 { "where" } else { "" }).newline().append(show_meta(
            state,
            &engine.metas,
            id,
        ));
    }
    doc
}

/// The doc comment of a declaration.
pub fn doc_comment(state: &State, path: Name) -> Option<&str> {
    state.summary.notes.get(&path)?.doc.as_deref()
}

/// The full path and the meaning of a reference.
pub fn locate(state: &State, reference: &Reference) -> Result<(Name, Target)> {
    let world = state.world();
    if let Reference::Name(name) = reference
        && let Some((path, target)) = world.tables.terms().locate(name.name)
    {
        return Ok((path, target.clone()));
    }
    Ok(match world.resolver().reference(reference)? {
        Head::Global(global) => (world.env.path(global), Target::Global(global)),
        Head::Var(name) => (name, Target::Variable(name)),
    })
}

/// What a printer outside any proof writes.
pub fn printed(state: &State, write: impl FnOnce(&Printer) -> Doc) -> Doc {
    state.with_printer(&Default::default(), &[], |printer, _| write(printer))
}

pub fn query(run: &mut Run, selector: Option<&Selector>, query: &Query) -> Result<()> {
    let state = run.state.clone();
    let (mut engine, goal) = query_goal(&state, selector)?;
    let hypothesis = |reference: &Reference| {
        if let Reference::Name(name) = reference {
            goal.context.find(name.name).filter(|var| !state.context().contains(var))
        } else {
            None
        }
    };
    let doc = match query {
        Query::Check(expr) => {
            let typed = checked_term(&state, &mut engine, &goal, expr)?;
            judgement(&state, &engine, &goal, "", &typed)
        }
        Query::Eval(how, expr) => {
            let Typed { term, ty } = checked_term(&state, &mut engine, &goal, expr)?;
            let top = engine.top();
            let term = reduce_term(&mut engine, how, term.as_cast().map_or(&term, |(value, _)| value), &top, &goal)?;
            judgement(&state, &engine, &goal, "     = ", &Typed { term, ty })
        }
        Query::About(reference) | Query::Print(Print::Name(reference)) if let Some(var) = hypothesis(reference) => {
            hypotheses(&state, &engine.metas, std::slice::from_ref(var))[0].doc()
        }
        Query::About(reference) => match locate(&state, reference) {
            Ok((path, target)) => {
                printed(&state, |printer| printer.about(path, &target, state.world().is_opaque(path)))
            }
            Err(_) => Doc::plain(format!("{} not a defined object.", run.source.slice(reference.span()))),
        },
        Query::Print(what) => print_query(run, what)?,
        Query::Locate(
            Locate::Any(Reference::Notation { text, span, .. }) | Locate::Term(Reference::Notation { text, span, .. }),
        ) => {
            let notations = state.world().resolver().notations_like(text, *span).unwrap_or_default();
            printed(&state, |printer| printer.locate_notations(notations))
        }
        Query::Locate(Locate::Any(Reference::Name(name))) => printed(&state, |printer| printer.locate(name.name)),
        Query::Locate(Locate::Any(reference) | Locate::Term(reference)) => {
            let name = if let Reference::Name(name) = reference { name.name } else { locate(&state, reference)?.0 };
            printed(&state, |printer| printer.locate_term(name))
        }
        Query::Locate(Locate::Module(name) | Locate::Library(name)) => {
            printed(&state, |printer| printer.locate_module(name.name))
        }
        Query::Locate(Locate::Ltac(name)) => printed(&state, |printer| printer.locate_ltac(name.name)),
        Query::Search { kind, items, inside, outside } => {
            for found in search(&state, &engine, &goal, *kind, items, inside, outside)? {
                run.print(found);
            }
            return Ok(());
        }
        Query::Show(what) => return show(run, what),
        Query::Infer(command) => return infer(run, &mut engine, &goal, command),
    };
    run.relay(&engine.top());
    run.print(doc);
    Ok(())
}
