//! The forms of `Print`.

use super::infer::print_rules;
use super::{locate, printed};
use crate::base::Name;
use crate::command::Run;
use crate::command::module::loading::required_libraries;
use crate::command::module::object::Object;
use crate::command::module::{Module, ModuleKind, module_named, module_or_signature};
use crate::command::references::global_named;
use crate::kernel::{Global, Term};
use crate::name;
use crate::print::Doc;
use crate::problem::{CommandError, Problem, Result, TacticError, problem};
use crate::resolve::{Entry, Target};
use crate::syntax::ast::{Ident, Print, Reference};
use crate::syntax::glob::Head;

pub(super) fn print_query(run: &Run, what: &Print) -> Result<Doc> {
    let state = &run.state;
    let world = run.state.world();
    let lines = |heading: &str, docs: Vec<Doc>| {
        docs.into_iter().fold(Doc::plain(heading.to_string()), |mut all, line| {
            all.newline().append(line);
            all
        })
    };
    let statement = |term: &Term| {
        printed(state, |printer| {
            term.head_global()
                .filter(|_| term.args().is_empty())
                .map_or_else(|| printer.term(term), |global| printer.statement(Head::Global(global)))
        })
    };
    let hints = |name: Name, keep: &dyn Fn(&Term) -> bool| {
        let database = state
            .summary
            .tactic_env
            .hints
            .get(name)
            .ok_or_else(|| problem!(TacticError::UnknownHintDatabase { name }))?;
        Ok::<_, Problem>(
            database
                .all()
                .iter()
                .filter_map(|hint| hint.lemma())
                .filter(|lemma| keep(lemma))
                .map(statement)
                .collect::<Vec<_>>(),
        )
    };
    let concludes_in = |lemma: &Term, head: Global| {
        state.fresh_engine().type_of(lemma).open_prods(usize::MAX).1.head_global() == Some(head)
    };
    Ok(match what {
        Print::Name(Reference::Name(name)) if !world.names_term(name.name) && world.ltac_path(name.name).is_some() => {
            print_query(run, &Print::Ltac(*name))?
        }
        Print::Name(Reference::Name(name))
            if !world.names_term(name.name) && module_or_signature(state, *name).is_ok() =>
        {
            print_query(run, &Print::Module(*name))?
        }
        Print::Name(reference) => {
            let (_, target) = locate(state, reference)?;
            printed(state, |printer| {
                printer.print(&target, &|name| state.summary.notes.get(&name).is_some_and(|note| note.is_variant))
            })
        }
        Print::Assumptions(reference) => print_assumptions(run, global_named(run, reference)?),
        Print::Implicit(reference) => {
            let head = world.resolver().reference(reference)?;
            printed(state, |printer| printer.implicits(head))
        }
        Print::Instances(reference) => {
            let class = global_named(run, reference)?;
            lines("", hints(name!("typeclass_instances"), &|lemma| concludes_in(lemma, class))?)
        }
        Print::Hint(Some(reference)) => {
            let head = global_named(run, reference)?;
            lines("In the database core:", hints(name!("core"), &|lemma| concludes_in(lemma, head))?)
        }
        Print::HintDb(name) => lines("Lemmas:", hints(name.name, &|_| true)?),
        Print::Module(name) => print_module(run, *name, &*module_or_signature(state, *name)?),
        Print::ModuleType(name) => print_module(run, *name, &*module_named(state, *name, ModuleKind::Signature)?),
        Print::Ltac(name) => {
            let path =
                world.ltac_path(name.name).ok_or_else(|| problem!(CommandError::UnknownLtac { name: name.name }))?;
            lines(
                "",
                state
                    .summary
                    .notes
                    .get(&path)
                    .and_then(|note| note.source.as_deref())
                    .unwrap_or_default()
                    .lines()
                    .map(|line| Doc::plain(line.to_string()))
                    .collect(),
            )
        }
        Print::Scope(name) => {
            let scope = world.resolver().scope(*name)?;
            printed(state, |printer| printer.scope(scope))
        }
        Print::Rules { name, latex } => print_rules(run, name, *latex)?,
        Print::Grammar(entry) => {
            let syntaxes = world.tables.notations().map(|notation| &notation.syntax);
            let own = syntaxes.filter(|syntax| syntax.key.custom == entry.map(|entry| entry.name));
            let rules: std::collections::BTreeSet<_> = own.map(|syntax| (syntax.level, syntax.key.symbols)).collect();
            if let Some(entry) = entry
                && rules.is_empty()
            {
                return Err(problem!(CommandError::EmptyCustomEntry { entry: entry.name }).at(entry.span));
            }
            let rule = |(level, symbols): (_, Name)| Doc::plain(format!("{level:>5}  {symbols}"));
            lines("level  notation", rules.into_iter().rev().map(rule).collect())
        }
        Print::Coercions => lines("", world.coercions.iter().map(|coercion| statement(&coercion.function)).collect()),
        Print::Libraries => {
            let mut names: Vec<Name> = required_libraries(state).collect();
            names.sort();
            lines("Loaded library files:", names.into_iter().map(|name| Doc::plain(format!("  {name}"))).collect())
        }
        _ => return Err(Problem::unsupported("This form of `Print`")),
    })
}

fn print_assumptions(run: &Run, global: Global) -> Doc {
    let env = &run.state.world().env;
    let Some((_, assumptions)) = env.signature(global).filter(|found| !found.1.is_empty()) else {
        return Doc::plain("Closed under the global context");
    };
    let used = env.variables().iter().filter(|var| assumptions.variables.contains(var));
    let variables: Vec<_> = used.map(|var| (Head::Var(var.name()), var.ty())).collect();
    let typed = |axiom: &Name| Some((Head::Global(Global::Const(*axiom)), env.type_of(Global::Const(*axiom))?));
    let axioms: Vec<_> = assumptions.axioms.iter().rev().filter_map(typed).collect();
    printed(&run.state, |printer| {
        let mut doc = Doc::default();
        let lists = [("Section Variables:", variables), ("Axioms:", axioms)];
        for (position, (heading, list)) in lists.into_iter().filter(|(_, list)| !list.is_empty()).enumerate() {
            if position > 0 {
                doc.newline();
            }
            doc.text(heading);
            for (head, ty) in list {
                doc.newline().fill(2).text(printer.name(head)).space().text(": ").append(printer.ty(ty)).close();
            }
        }
        doc
    })
}

fn print_module(run: &Run, name: Ident, module: &Module) -> Doc {
    let keyword = if module.kind == ModuleKind::Signature { "Module Type" } else { "Module" };
    let mut doc = Doc::plain(format!("{keyword} {} :=", name.name));
    for item in module.items.iter() {
        let line = match &item.object {
            Object::Entry(Entry::Name { target: Target::Global(global), .. }) if module.is_concrete() => {
                printed(&run.state, |printer| printer.statement(Head::Global(*global)))
            }
            Object::Entry(Entry::Name { path, .. }) => Doc::plain(path.base().to_string()),
            Object::Module(inner) => Doc::plain(inner.path.base().to_string()),
            _ => continue,
        };
        doc.newline().text("  ").append(line);
    }
    doc.newline().text("End");
    doc
}
