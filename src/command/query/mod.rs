//! The commands that only print: `Check`, `Eval`, `Print`, `About` and `Locate`.

mod extraction;
mod infer;
mod search;
pub mod show;

use super::module::object::Object;
use super::module::{Module, ModuleKind};
use super::{Run, State};
use crate::base::Name;
use crate::elab::{Elaborator, Role};
use crate::kernel::{self, Global, Term};
use crate::meta::Typed;
use crate::print::{Doc, Printer};
use crate::problem::{CommandError, Problem, Result, TacticError, problem};
use crate::proof::{Engine, Goal};
use crate::resolve::{Entry, Target};
use crate::syntax::ast::{Expr, Ident, Locate, Print, Query, Reference, Selector};
use crate::syntax::glob::{GlobKind, Head};

impl State {
    /// An engine, and the selected goal or else one whose context is that of the section.
    pub fn query_goal(&self, selector: Option<&Selector>) -> Result<(Engine, Goal)> {
        let mut engine = self.engine();
        let focused = self.proof().map_or(&[][..], |proof| &proof.focused);
        let position = selector.map_or(Ok(0), |selector| {
            engine.selected(selector, focused).map(|positions| positions.first().copied().unwrap_or(0))
        })?;
        let goal = match focused.get(position) {
            Some(id) => engine.goal(*id),
            None => {
                let goal = engine.new_goal(&self.context(), Term::prop());
                engine.solve(&goal, Term::prop());
                goal
            }
        };
        Ok((engine, goal))
    }

    /// Elaborates a term in a goal's context, and has the kernel check it if it is complete. A cast stays.
    pub fn checked_term(&self, engine: &mut Engine, goal: &Goal, expr: &Expr) -> Result<Typed> {
        let glob = self.world().resolve(expr, Role::Term, &|name| goal.context.find(name).is_some())?;
        let top = engine.top.clone();
        let mut elaborator = Elaborator::new(engine, &top, &goal.context);
        let typed = elaborator.infer(&glob).and_then(|typed| elaborator.settle().map(|()| typed));
        let Typed { term, ty } = typed.map_err(|problem| problem.seen_with(&engine.metas).within(&goal.context))?;
        let (mut term, mut ty) = (engine.instantiate(&term), engine.beta_iota(&ty));
        if matches!(glob.kind(), GlobKind::Cast(..)) {
            term = Term::cast(term, ty.clone());
        } else if ty.as_sort().is_some() {
            ty = engine.type_of(&term);
        }
        if !term.has_meta()
            && goal.context.iter().all(|var| !var.ty().has_meta() && !var.value().is_some_and(Term::has_meta))
        {
            kernel::infer(engine.env(), &super::declare::levels::with_instances(&engine.world, &term))?;
        }
        Ok(Typed { term, ty })
    }

    /// `term : type`, after a prefix, with the metavariables that are left.
    pub fn judgement(&self, engine: &Engine, goal: &Goal, prefix: &'static str, typed: &Typed) -> Doc {
        let mut doc = Doc::plain(prefix);
        self.with_printer(&engine.metas, &goal.context, |printer, ready| {
            doc.append(printer.term(&ready(&typed.term)))
                .newline()
                .text("     : ")
                .append(printer.ty(&ready(&typed.ty)));
        });
        let mut open = engine.metas.open_in([&typed.term]);
        open.sort();
        for (position, id) in open.into_iter().filter(|_| prefix.is_empty()).enumerate() {
            doc.newline()
                .text(if position == 0 { "where" } else { "" })
                .newline()
                .append(self.show_meta(&engine.metas, id));
        }
        doc
    }

    /// The doc comment of a declaration.
    pub fn doc_comment(&self, path: Name) -> Option<&str> {
        self.known.notes.get(&path)?.doc.as_deref()
    }

    /// The full path and the meaning of a reference.
    pub fn target(&self, reference: &Reference) -> Result<(Name, Target)> {
        let world = self.world();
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
    pub fn printed(&self, write: impl FnOnce(&Printer) -> Doc) -> Doc {
        self.with_printer(&Default::default(), &[], |printer, _| write(printer))
    }
}

impl Run<'_> {
    pub(in crate::command) fn query(&mut self, selector: Option<&Selector>, query: &Query) -> Result<()> {
        let state = self.state.clone();
        let (mut engine, goal) = state.query_goal(selector)?;
        let hypothesis = |reference: &Reference| {
            if let Reference::Name(name) = reference {
                goal.context.find(name.name).filter(|var| !state.context().contains(var))
            } else {
                None
            }
        };
        let doc = match query {
            Query::Check(expr) => {
                let typed = state.checked_term(&mut engine, &goal, expr)?;
                state.judgement(&engine, &goal, "", &typed)
            }
            Query::Eval(how, expr) => {
                let Typed { term, ty } = state.checked_term(&mut engine, &goal, expr)?;
                let term =
                    engine.reduce(how, term.as_cast().map_or(&term, |cast| cast.0), &engine.top.clone(), &goal)?;
                state.judgement(&engine, &goal, "     = ", &Typed { term, ty })
            }
            Query::About(reference) | Query::Print(Print::Name(reference)) if let Some(var) = hypothesis(reference) => {
                state.hypotheses(&engine.metas, std::slice::from_ref(var))[0].doc()
            }
            Query::About(reference) => match state.target(reference) {
                Ok((path, target)) => {
                    state.printed(|printer| printer.about(path, &target, state.world().is_opaque(path)))
                }
                Err(_) => Doc::plain(format!("{} not a defined object.", self.source.slice(reference.span()))),
            },
            Query::Print(what) => self.print_query(what)?,
            Query::Locate(
                Locate::Any(Reference::Notation { text, span, .. })
                | Locate::Term(Reference::Notation { text, span, .. }),
            ) => {
                let notations = state.world().resolver().notations_like(text, *span).unwrap_or_default();
                state.printed(|printer| printer.locate_notations(notations))
            }
            Query::Locate(Locate::Any(Reference::Name(name))) => state.printed(|printer| printer.locate(name.name)),
            Query::Locate(Locate::Any(reference) | Locate::Term(reference)) => {
                let name = if let Reference::Name(name) = reference { name.name } else { state.target(reference)?.0 };
                state.printed(|printer| printer.locate_term(name))
            }
            Query::Locate(Locate::Module(name) | Locate::Library(name)) => {
                state.printed(|printer| printer.locate_module(name.name))
            }
            Query::Locate(Locate::Ltac(name)) => state.printed(|printer| printer.locate_ltac(name.name)),
            Query::Search { kind, items, inside, outside } => {
                state
                    .search(&engine, &goal, *kind, items, inside, outside)?
                    .into_iter()
                    .for_each(|found| self.print(found));
                return Ok(());
            }
            Query::Show(what) => return self.show(what),
            Query::Infer(command) => return self.infer(&mut engine, &goal, command),
        };
        self.relay(&engine.top);
        self.print(doc);
        Ok(())
    }

    fn print_query(&self, what: &Print) -> Result<Doc> {
        let (state, world) = (&self.state, self.state.world());
        let lines = |heading: &str, docs: Vec<Doc>| {
            docs.into_iter().fold(Doc::plain(heading.to_string()), |mut all, line| {
                all.newline().append(line);
                all
            })
        };
        let statement = |term: &Term| {
            state.printed(|printer| {
                term.head_global()
                    .filter(|_| term.args().is_empty())
                    .map_or_else(|| printer.term(term), |global| printer.statement(Head::Global(global)))
            })
        };
        let hints = |name: Name, keep: &dyn Fn(&Term) -> bool| {
            let database = state
                .known
                .playbook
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
            Print::Name(Reference::Name(name))
                if !world.names_term(name.name) && world.ltac_path(name.name).is_some() =>
            {
                self.print_query(&Print::Ltac(*name))?
            }
            Print::Name(Reference::Name(name))
                if !world.names_term(name.name) && state.module_or_signature(*name).is_ok() =>
            {
                self.print_query(&Print::Module(*name))?
            }
            Print::Name(reference) => {
                let (_, target) = state.target(reference)?;
                state.printed(|printer| {
                    printer.print(&target, &|name| state.known.notes.get(&name).is_some_and(|note| note.is_variant))
                })
            }
            Print::Assumptions(reference) => self.print_assumptions(self.global(reference)?),
            Print::Implicit(reference) => {
                let head = world.resolver().reference(reference)?;
                state.printed(|printer| printer.implicits(head))
            }
            Print::Instances(reference) => {
                let class = self.global(reference)?;
                lines("", hints(crate::name!("typeclass_instances"), &|lemma| concludes_in(lemma, class))?)
            }
            Print::Hint(Some(reference)) => {
                let head = self.global(reference)?;
                lines("In the database core:", hints(crate::name!("core"), &|lemma| concludes_in(lemma, head))?)
            }
            Print::HintDb(name) => lines("Lemmas:", hints(name.name, &|_| true)?),
            Print::Module(name) => self.print_module(*name, &*state.module_or_signature(*name)?),
            Print::ModuleType(name) => self.print_module(*name, &*state.module_named(*name, ModuleKind::Signature)?),
            Print::Ltac(name) => {
                let path = world
                    .ltac_path(name.name)
                    .ok_or_else(|| problem!(CommandError::UnknownLtac { name: name.name }))?;
                lines(
                    "",
                    state
                        .known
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
                state.printed(|printer| printer.scope(scope))
            }
            Print::Rules { name, latex } => self.print_rules(name, *latex)?,
            Print::Grammar(entry) => {
                let syntaxes = world.tables.notations().map(|notation| &notation.syntax);
                let own = syntaxes.filter(|syntax| syntax.key.custom == entry.map(|entry| entry.name));
                let rules: std::collections::BTreeSet<_> =
                    own.map(|syntax| (syntax.level, syntax.key.symbols)).collect();
                if let Some(entry) = entry.filter(|_| rules.is_empty()) {
                    return Err(problem!(CommandError::EmptyCustomEntry { entry: entry.name }).at(entry.span));
                }
                let rule = |(level, symbols): (_, Name)| Doc::plain(format!("{level:>5}  {symbols}"));
                lines("level  notation", rules.into_iter().rev().map(rule).collect())
            }
            Print::Coercions => {
                lines("", world.coercions.iter().map(|coercion| statement(&coercion.function)).collect())
            }
            Print::Libraries => {
                let mut names: Vec<Name> = state.required_libraries().collect();
                names.sort();
                lines("Loaded library files:", names.into_iter().map(|name| Doc::plain(format!("  {name}"))).collect())
            }
            _ => return Err(Problem::unsupported("This form of `Print`")),
        })
    }

    fn print_assumptions(&self, global: Global) -> Doc {
        let env = &self.state.world().env;
        let Some((_, assumptions)) = env.signature(global).filter(|found| !found.1.is_empty()) else {
            return Doc::plain("Closed under the global context");
        };
        let used = env.variables().iter().filter(|var| assumptions.variables.contains(var));
        let variables: Vec<_> = used.map(|var| (Head::Var(var.name()), var.ty())).collect();
        let typed = |axiom: &Name| Some((Head::Global(Global::Const(*axiom)), env.type_of(Global::Const(*axiom))?));
        let axioms: Vec<_> = assumptions.axioms.iter().rev().filter_map(typed).collect();
        self.state.printed(|printer| {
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

    fn print_module(&self, name: Ident, module: &Module) -> Doc {
        let keyword = if module.kind == ModuleKind::Signature { "Module Type" } else { "Module" };
        let mut doc = Doc::plain(format!("{keyword} {} :=", name.name));
        for item in &module.items {
            let line = match &item.object {
                Object::Entry(Entry::Name { target: Target::Global(global), .. }) if module.is_concrete() => {
                    self.state.printed(|printer| printer.statement(Head::Global(*global)))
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
}
