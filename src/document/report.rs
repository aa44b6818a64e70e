//! What a whole text comes to: its messages, its grades, and the library that it makes.

use super::entry::Repeat;
use super::grade::{self, Grade};
use super::reading::Reading;
use super::{Document, Halt, Policy, Purpose};
use crate::base::limits::{Stop, stop};
use crate::base::{Name, Source, Span};
use crate::command::{Deferral, Loader, Module, State, finish};
use crate::library::{Checked, Request};
use crate::print::render;
use crate::problem::{LibraryFault, Message, Problem, Severity};
use std::rc::Rc;

/// The width at which the error of a library is put into words.
const FAULT_WIDTH: usize = 100;

/// What checking a file said.
#[derive(Clone, Default)]
pub struct Report {
    pub source: Source,
    pub messages: Vec<Message>,
    pub grades: Vec<Grade>,
}

impl Report {
    /// The report on a file that could not even be started.
    pub fn of_problem(source: Source, problem: &Problem) -> Report {
        Report { source, messages: vec![problem.into()], grades: Vec::new() }
    }

    pub fn is_accepted(&self) -> bool {
        !self.messages.iter().any(Message::is_error)
    }

    /// Its first error, as those who require it are told. If that is the error of another library, it is passed on.
    fn fault(&self, library: Name) -> Option<LibraryFault> {
        let error = self.messages.iter().find(|message| message.is_error())?;
        if let Some(fault) = &error.library_fault {
            return Some((**fault).clone());
        }
        let (line, column) = self.source.position(error.span.unwrap_or_default().start as usize);
        let place = format!("{}:{line}:{column}", self.source.file_name().unwrap_or_default());
        Some(LibraryFault { library, place, message: render(&error.text, FAULT_WIDTH) })
    }
}

impl Document {
    /// Takes the rest of the text, going on after errors, and says what it all comes to. Ctrl-C unwinds from here.
    pub fn finish(&mut self, library: Name) -> (Report, Checked<Module>) {
        let last = match self.advance_to_end(Policy::Recover, |_| {}) {
            Some(Halt::Refused { problem, .. }) => Err(problem),
            _ => self.progress_at(self.entries.len()),
        };
        let last = match last {
            Ok(last) => last,
            Err(problem) => return refused(library, (*self.source).clone(), &problem),
        };
        let (ending, last) = Reading::new(&self.source, &last, Policy::Recover).conclude();
        let entries = || self.entries.iter().map(|entry| &**entry).chain([&ending]);
        let said = entries().flat_map(|entry| &entry.messages).filter(|message| message.severity != Severity::Note);
        let mut messages: Vec<Message> = said.cloned().collect();
        let end = self.source.text.trim_end().len();
        let product = match finish(&last.state) {
            Ok(module) => Some((last.state.world().env.clone(), module)),
            Err(problem) => {
                messages.push(last.state.error(&problem.at(Span::new(end.saturating_sub(1), end))));
                None
            }
        };
        let grades = grade::in_order(&last.state, entries().flat_map(|entry| &entry.grades));
        let report = Report { source: (*self.source).clone(), messages, grades };
        let is_repeatable = entries().all(|entry| entry.repeat != Repeat::FailedRequire);
        let requirements = is_repeatable.then(|| last.state.requirements().iter().cloned().collect());
        let fault = report.fault(library);
        (report, Checked { product, requirements, fault })
    }
}

/// What a text comes to if it cannot be read through. That is no verdict, so an interruption goes on unwinding.
pub fn refused(library: Name, source: Source, problem: &Problem) -> (Report, Checked<Module>) {
    if problem.is_interruption() {
        stop(Stop::Interrupted);
    }
    let report = Report::of_problem(source, problem);
    let fault = report.fault(library);
    (report, Checked { product: None, requirements: None, fault })
}

/// Checks a source in one pass.
pub fn check_whole(loader: &Rc<Loader>, request: Request) -> (Report, Checked<Module>) {
    let Request { library, source, is_named } = request;
    match State::new(loader, library) {
        Ok(start) => {
            // A library is checked on one thread, so that every run stores the same bytes for it.
            let purpose = Purpose::Report(is_named.then(Deferral::default));
            Document { purpose, ..Document::new(start, source) }.finish(library)
        }
        Err(problem) => refused(library, source, &problem),
    }
}

/// The same where nobody wants the report.
pub fn check_library(loader: &Rc<Loader>, request: Request) -> Checked<Module> {
    let (_, checked) = check_whole(loader, request);
    checked
}
