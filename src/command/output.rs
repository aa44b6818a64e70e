//! What a sentence says, and problems put into words.

use super::holes::world_of_proof;
use super::{Run, State};
use crate::base::Name;
use crate::elab::Elab;
use crate::kernel::{self, Kind, MetaId, Term, Var};
use crate::meta::Metas;
use crate::print::{Doc, Printer};
use crate::problem::{Message, Problem, Severity};
use crate::proof::{Frame, Output};
use rustc_hash::FxHashMap;
use std::cell::OnceCell;

impl Run<'_> {
    pub(super) fn print(&mut self, text: Doc) {
        self.messages.push(Message { width: self.state.printing_width(), ..Message::output(text) });
    }

    pub(super) fn say(&mut self, text: impl AsRef<str>) {
        self.print(Message::new(Severity::Output, text).text);
    }

    pub(super) fn note(&mut self, text: impl AsRef<str>) {
        self.messages.push(Message::new(Severity::Note, text));
    }

    pub(super) fn warn(&mut self, problem: Problem) {
        if self.state.summary.options.silences_warnings {
            return;
        }
        let message = self.state.error(&problem.at(self.sentence.span));
        self.messages.push(Message { severity: Severity::Warning, ..message });
    }

    /// Prints what tactics have printed.
    pub(super) fn relay(&mut self, frame: &Frame) {
        for Output { text, metas, context } in frame.take_output() {
            self.print(
                self.state.with_printer(&metas, &context, |printer, ready| {
                    text.printed(&|term| printer.argument(&ready(term)))
                }),
            );
        }
    }
}

impl State {
    /// Gives `work` a printer for a context, and a function that readies a term for it.
    pub fn with_printer<T>(
        &self,
        metas: &Metas,
        context: &[Var],
        work: impl FnOnce(&Printer, &dyn Fn(&Term) -> Term) -> T,
    ) -> T {
        let names: OnceCell<FxHashMap<MetaId, Name>> = OnceCell::new();
        let name = |id: MetaId| {
            let names = names.get_or_init(|| metas.names(&metas.open_since(MetaId(0)).collect::<Vec<_>>()));
            names.get(&id).map_or("_".into(), |name| name.to_string())
        };
        let world = world_of_proof(self);
        let printer = Printer::new(&world.env, &world.tables, &self.summary.options.printing, context, &name);
        work(&printer, &|term| without_idle_instances(metas, &metas.instantiate(term)))
    }

    /// A term in a context.
    pub fn term_doc(&self, metas: &Metas, context: &[kernel::Var], term: &Term) -> Doc {
        self.with_printer(metas, context, |printer, ready| printer.term(&ready(term)))
    }

    /// The message of a problem, with its terms printed as they would be here.
    pub fn error(&self, problem: &Problem) -> Message {
        let elab = Elab {
            world: self.world().clone(),
            metas: problem.metas.clone().unwrap_or_else(|| self.engine().into_elab().metas),
        };
        let context = problem.context.clone().unwrap_or_default();
        let explain = || {
            Ok(self.with_printer(&elab.metas, &context, |printer, ready| {
                problem.wording().quoted(&|term| {
                    let term = ready(term);
                    if elab.sort_of(&term).is_some() { printer.ty(&term) } else { printer.term(&term) }
                })
            }))
        };
        match self.supervised(explain) {
            Ok(text) => Message { text, ..Message::from(problem) },
            Err(_) => Message::from(problem),
        }
    }
}

/// A variable that was only made anew still stands for itself, as far as the user can tell.
fn without_idle_instances(metas: &Metas, term: &Term) -> Term {
    term.replace(|part, _| match part.kind() {
        _ if !part.has_meta() => Some(part.clone()),
        Kind::Meta(id, values) if id.0 < metas.next_id().0 => {
            let shown = values.iter().filter(|(var, value)| {
                value.as_var().is_none_or(|other| other.name() != var.name()) && !matches!(value.kind(), Kind::Rel(_))
            });
            Some(Term::meta(
                *id,
                shown.map(|(var, value)| (var.clone(), without_idle_instances(metas, value))).collect(),
            ))
        }
        _ => None,
    })
}
