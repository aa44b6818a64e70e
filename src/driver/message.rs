//! What a sentence says, and problems put into words.

use super::{Run, State};
use crate::elab::{Metas, Piece, Problem};
use crate::kernel::{MetaId, Term};
use crate::print::{Doc, Printer, Style};
use crate::syntax::ast::Span;
use rustc_hash::FxHashMap;
use std::cell::OnceCell;

/// What kind of message it is.
#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub enum Severity {
    /// The answer to a query.
    Output,
    /// Of interest in the REPL only, such as `f is defined`.
    Note,
    Warning,
    Error,
}

/// Something to tell the user.
#[derive(Clone)]
pub struct Message {
    pub severity: Severity,
    pub text: Doc,
    pub span: Option<Span>,
}

impl Message {
    pub fn new(severity: Severity, text: impl AsRef<str>) -> Message {
        let mut doc = Doc::default();
        write_lines(&mut doc, text.as_ref());
        Message { severity, text: doc, span: None }
    }
}

fn write_lines(doc: &mut Doc, text: &str) {
    for (position, line) in text.split('\n').enumerate() {
        if position > 0 {
            doc.newline();
        }
        doc.text(line.to_string());
    }
}

impl Run<'_> {
    pub(super) fn print(&mut self, text: Doc) {
        self.messages.push(Message { severity: Severity::Output, text, span: None });
    }

    pub(super) fn say(&mut self, text: impl AsRef<str>) {
        self.messages.push(Message::new(Severity::Output, text));
    }

    pub(super) fn note(&mut self, text: impl AsRef<str>) {
        self.messages.push(Message::new(Severity::Note, text));
    }

    pub(super) fn warn(&mut self, text: impl AsRef<str>) {
        self.messages.push(Message { span: Some(self.sentence.span), ..Message::new(Severity::Warning, text) });
    }

    /// Prints what tactics have printed.
    pub(super) fn relay(&mut self, frame: &crate::tactic::Frame) {
        for output in frame.take_output() {
            self.print(self.state.word(&output, false));
        }
    }
}

impl State {
    /// Gives `work` a printer for a context, and a function that readies a term for it.
    pub fn with_printer<T>(
        &self,
        metas: &Metas,
        context: &[crate::kernel::Var],
        work: impl FnOnce(&Printer, &dyn Fn(&Term) -> Term) -> T,
    ) -> T {
        let names: OnceCell<FxHashMap<MetaId, crate::kernel::Name>> = OnceCell::new();
        let name = |id: MetaId| {
            let names = names.get_or_init(|| metas.names(&metas.open_since(MetaId(0)).collect::<Vec<_>>()));
            names.get(&id).map_or("_".into(), |name| name.to_string())
        };
        let world = self.world_of_proof();
        let printer = Printer::new(&world.env, &world.tables, &self.known.options.printing, context, &name);
        work(&printer, &|term| without_idle_instances(metas, &metas.instantiate(term)))
    }

    /// The message of a problem.
    pub fn explain(&self, problem: &Problem) -> Doc {
        self.supervised(|| Ok(self.word(problem, true)))
            .unwrap_or_else(|_| Doc::plain(problem.template.replace("{}", "...")))
    }

    pub fn error(&self, problem: &Problem) -> Message {
        Message { severity: Severity::Error, text: self.explain(problem), span: problem.span }
    }

    /// Terms are set off by backquotes if `quotes`, unless they end a line after a label.
    fn word(&self, problem: &Problem, quotes: bool) -> Doc {
        let metas = problem.metas.clone().unwrap_or_else(|| self.engine().elab.metas);
        let context = problem.context.clone().unwrap_or_default();
        let mut flat = Vec::new();
        let mut pending = vec![problem.as_piece()];
        while let Some(piece) = pending.pop() {
            match piece {
                Piece::Many(pieces) => pending.extend(pieces.into_iter().rev()),
                Piece::Text(text) if text.is_empty() => {}
                piece => flat.push(piece),
            }
        }
        self.with_printer(&metas, &context, |printer, ready| {
            let mut doc = Doc::default();
            for (position, piece) in flat.iter().enumerate() {
                let is_pattern_end =
                    |text: &str| text.starts_with(" =>") || text == ", " && matches!(piece, Piece::Term(_));
                let ends_line = match flat.get(position + 1) {
                    Some(Piece::Text(text)) => text.starts_with('\n') || is_pattern_end(text),
                    next => next.is_none(),
                };
                let mark = if quotes && !ends_line { "`" } else { "" };
                match piece {
                    Piece::Text(text) => write_lines(&mut doc, text),
                    Piece::Name(name) => drop(doc.text(mark).styled(Style::Global, name.as_str()).text(mark)),
                    Piece::Formula(term) => drop(doc.append(on_one_line(&printer.ty(&ready(term))))),
                    Piece::Term(term) if term.loose() > 0 => drop(doc.text("this")),
                    Piece::Term(term) if quotes => {
                        let term = ready(term);
                        let is_type = crate::elab::Elab { world: self.world().clone(), metas: metas.clone() }
                            .sort_of(&term)
                            .is_some();
                        let shown = if is_type { printer.ty(&term) } else { printer.term(&term) };
                        // In the middle of a sentence, line breaks would push the term against the margin.
                        let shown = if ends_line { shown } else { on_one_line(&shown) };
                        doc.text(mark).append(shown).text(mark);
                    }
                    Piece::Term(term) => drop(doc.append(printer.argument(&ready(term)))),
                    Piece::Many(_) => {}
                }
            }
            doc
        })
    }
}

fn on_one_line(doc: &Doc) -> Doc {
    Doc::plain(crate::print::render(doc, 1 << 16).split_whitespace().collect::<Vec<_>>().join(" "))
}

/// A variable that was only made anew still stands for itself, as far as the user can tell.
fn without_idle_instances(metas: &Metas, term: &Term) -> Term {
    term.replace(|part, _| match part.kind() {
        _ if !part.has_meta() => Some(part.clone()),
        crate::kernel::Kind::Meta(id, values) if id.0 < metas.next_id().0 => {
            let shown = values.iter().filter(|(var, value)| {
                value.as_var().is_none_or(|other| other.name() != var.name())
                    && !matches!(value.kind(), crate::kernel::Kind::Rel(_))
            });
            Some(Term::meta(
                *id,
                shown.map(|(var, value)| (var.clone(), without_idle_instances(metas, value))).collect(),
            ))
        }
        _ => None,
    })
}
