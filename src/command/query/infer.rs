//! The commands `Infer` and `Print Rules`.

use crate::base::Name;
use crate::base::limits::deep;
use crate::command::declare::definition::{Body, DefinitionRole, Statement, define, new_path};
use crate::command::{Run, State};
use crate::elab::{self, Elaborator};
use crate::infer::{self, Line, Query, Wanted, premises_and_conclusion};
use crate::kernel::{Global, Term, Var};
use crate::print::{Doc, render};
use crate::problem::{InferError, Result, bail, problem};
use crate::proof::{Engine, Goal};
use crate::syntax::ast::{Expr, Ident, Infer, Reference};
use crate::syntax::glob::{Glob, GlobKind};
use unicode_width::UnicodeWidthStr;

pub fn infer(run: &mut Run, engine: &mut Engine, goal: &Goal, command: &Infer) -> Result<()> {
    run.state.summary.tactic_env.infer.allow("Infer")?;
    let wanted = match (command.all, command.unique) {
        (true, true) => bail!(InferError::AllAndUnique),
        (true, false) => Wanted::All,
        (false, true) => Wanted::Unique,
        (false, false) => Wanted::First,
    };
    if let Some(name) = command.name {
        if wanted == Wanted::All {
            bail!(InferError::NamedSolutions);
        } else if run.state.proof().is_some() {
            bail!(InferError::NamedSolutionInProof);
        }
        new_path(&run.state, name)?;
    }
    let query = infer_query(&run.state, engine, goal, &command.judgement)?;
    let answer = infer::infer(engine, &query, wanted, command.tree, run.state.summary.options.printing.ascii);
    run.relay(&engine.top());
    let answer = answer?;
    let doc = run.state.with_printer(&engine.metas, &goal.context, |printer, _| {
        lines(answer.lines.iter().map(|Line { text, term, is_unbroken }| {
            let mut doc = Doc::plain(text.clone());
            let shown = term.as_ref().map(|term| match engine.sort_of(term) {
                Some(_) => printer.ty(term),
                None => printer.term(term),
            });
            doc.append(
                shown.map(|doc| if *is_unbroken { Doc::plain(one_line(&doc)) } else { doc }).unwrap_or_default(),
            );
            doc
        }))
    });
    run.print(doc);
    if let Some(name) = command.name {
        let lemma = answer.lemma();
        let statement = Statement { name, ty: lemma.ty, kinds: Vec::new(), role: DefinitionRole::Plain };
        define(run, &statement, Body::Opaque(lemma.term), Vec::new())?;
    }
    Ok(())
}

/// The constructors of a type and of its mutual block, as inference rules.
pub fn print_rules(run: &Run, reference: &Reference, latex: bool) -> Result<Doc> {
    let state = &run.state;
    let engine = run.state.fresh_engine();
    state.summary.tactic_env.infer.allow("Print Rules")?;
    let Some(Global::Ind(ind)) = engine.world.reference(reference)?.head_global() else {
        let written = run.source.slice(reference.span());
        return Err(problem!(InferError::RulesOfNoInductiveType { written }).at(reference.span()));
    };
    let ctors = engine.env().ind(ind).block.iter().flat_map(|ind| &engine.env().ind(*ind).ctors);
    let rules = ctors.map(|ctor| {
        let (vars, premises, conclusion) = premises_and_conclusion(&engine, &ctor.shape);
        let context: Vec<Var> = state.context().iter().cloned().chain(vars).collect();
        state.with_printer(&engine.metas, &context, |printer, _| {
            let text = |term: &Term| one_line(&printer.ty(term));
            let premises: Vec<String> = premises.iter().map(text).collect();
            (if latex { latex_rule } else { text_rule })(ctor.name.base(), &premises, &text(&conclusion))
        })
    });
    let text = rules.collect::<Vec<_>>().join("\n\n");
    Ok(lines(text.lines().map(|line| Doc::plain(line.to_string()))))
}

/// Elaborates a judgment. Its unknowns are made outside its binders, so that they cannot depend on those.
fn infer_query(state: &State, engine: &mut Engine, goal: &Goal, judgment: &Expr) -> Result<Query> {
    let glob = state.world().resolve(judgment, elab::ReadAs::Type, &|name| goal.context.find(name).is_some())?;
    let mut written = Vec::new();
    collect_unknowns(&glob, &mut written);
    written.sort_by_key(|unknown| unknown.span.start);
    let first = engine.metas.next_id();
    let mut named = Vec::new();
    for Ident { name, .. } in written {
        if named.iter().all(|(known, _)| *known != name) {
            let id = engine.find_meta(name).filter(|id| *id < first).unwrap_or_else(|| {
                let ty = engine.new_unknown_type(&goal.context);
                let id = engine.metas.next_id();
                engine.new_unknown(&goal.context, name, ty);
                id
            });
            named.push((name, id));
        }
    }
    let top = engine.top();
    let mut elaborator = Elaborator::new(engine, &top, &goal.context);
    elaborator.unknowns = named.iter().copied().filter(|(_, id)| *id >= first).collect();
    let judgment = elaborator.ty(&glob).and_then(|judgment| elaborator.settle().map(|()| judgment));
    let judgment = judgment.map_err(|problem| problem.seen_with(&engine.metas).within(&goal.context))?;
    for id in engine.metas.open_since(first).collect::<Vec<_>>() {
        let bound = engine.metas.get(id).context.get(goal.context.len()..).unwrap_or_default().to_vec();
        if engine.metas.is_open(id) {
            engine.metas.restrict(id, &bound);
        }
    }
    Ok(Query { context: goal.context.clone(), judgment: engine.instantiate(&judgment), named })
}

fn collect_unknowns(glob: &Glob, found: &mut Vec<Ident>) {
    if let GlobKind::Evar(name, _) = glob.kind() {
        found.push(Ident { name: *name, span: glob.span });
    }
    deep(|| {
        glob.any_child(|child| {
            collect_unknowns(child, found);
            false
        })
    });
}

fn lines(lines: impl Iterator<Item = Doc>) -> Doc {
    let joined = lines.reduce(|mut all, line| {
        all.newline().append(line);
        all
    });
    joined.unwrap_or_default()
}

fn one_line(doc: &Doc) -> String {
    render(doc, usize::MAX).lines().map(str::trim).collect::<Vec<_>>().join(" ")
}

fn text_rule(name: Name, premises: &[String], conclusion: &str) -> String {
    let width = premises.iter().map(|premise| premise.width()).fold(conclusion.width(), usize::max);
    [premises, &[format!("{} {name}", "-".repeat(width)), conclusion.into()]].concat().join("\n")
}

/// A rule for the package mathpartir.
fn latex_rule(name: Name, premises: &[String], conclusion: &str) -> String {
    let code = |text: &str| format!("\\texttt{{{}}}", escaped(text));
    let above: Vec<String> = premises.iter().map(|premise| code(premise)).collect();
    let above = if above.is_empty() { " ".into() } else { above.join(" \\\\ ") };
    format!("\\inferrule[{}]{{{above}}}{{{}}}", escaped(&name), code(conclusion))
}

fn escaped(text: &str) -> String {
    let escape = |letter: char| match letter {
        '\\' => "\\textbackslash{}".into(),
        '^' => "\\textasciicircum{}".into(),
        '~' => "\\textasciitilde{}".into(),
        '{' | '}' | '_' | '#' | '$' | '%' | '&' => format!("\\{letter}"),
        _ => letter.to_string(),
    };
    text.chars().map(escape).collect()
}
