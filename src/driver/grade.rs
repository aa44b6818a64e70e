//! What became of each declaration of a file: what a grader wants to know.
//!
//! A grade comes from the kernel's record of the very declaration that a statement led to, whatever else has its name.

use super::modules::is_of_parameter;
use super::{Declared, Message, Severity, State};
use crate::kernel::{Body, Global, Name};
use crate::syntax::ast::{Command, Control, DefinitionKind, Ident, Sentence, Span};
use rustc_hash::FxHashSet;

/// How far a declaration can be trusted.
#[derive(Clone, Copy, PartialEq, serde::Serialize)]
#[serde(rename_all = "snake_case")]
pub enum Status {
    /// Checked, and it assumes nothing.
    Proved,
    /// Checked, but it rests on admissions or axioms.
    Conditional,
    Admitted,
    Axiom,
    Aborted,
    Failed,
}

/// A declaration and its fate.
#[derive(Clone)]
pub struct Grade {
    /// Its name with its modules, but without its file.
    pub name: String,
    pub span: Option<Span>,
    pub status: Status,
    /// The admitted statements that it rests on.
    pub admissions: Vec<String>,
    pub axioms: Vec<String>,
    /// The section variables that it rests on, which become its premises when the section ends.
    pub variables: Vec<String>,
    /// Those of its admissions and axioms that come from other files of the user.
    pub imported: Vec<String>,
}

/// A statement whose fate is open.
struct Pending {
    path: Name,
    span: Span,
    /// How many messages came before it.
    first_message: usize,
}

impl Pending {
    fn has_error(&self, messages: &[Message]) -> bool {
        messages[self.first_message..].iter().any(|message| message.severity == Severity::Error)
    }
}

/// Follows a file as it is checked.
#[derive(Default)]
pub(super) struct Ledger {
    pending: Vec<Pending>,
    grades: Vec<Grade>,
    /// The grades of what no statement named, such as an obligation or the field of an application.
    others: Vec<Grade>,
    /// The declarations that have their grades.
    graded: FxHashSet<Name>,
}

/// The names whose fates a sentence opens.
fn stated_names(state: &State, sentence: &Sentence) -> Vec<Ident> {
    if sentence.controls.iter().any(|control| matches!(control, Control::Fail | Control::Succeed)) {
        return Vec::new();
    }
    match &sentence.command {
        Command::Definition(goal) if matches!(goal.kind, DefinitionKind::Goal) => vec![state.name_of_goal(goal.name)],
        Command::Definition(definition) => vec![definition.name],
        Command::MutualTheorems(theorems) => theorems.iter().map(|theorem| theorem.name).collect(),
        Command::Fixpoint(_, functions) | Command::Function(functions) => {
            functions.iter().map(|function| function.name).collect()
        }
        Command::Inductive(_, types) => types.iter().map(|ty| ty.name).collect(),
        Command::Instance(instance) => instance.name.into_iter().collect(),
        // The parameters of a module type assume nothing.
        Command::Assumption { groups, .. } if !state.in_signature() => {
            groups.iter().flat_map(|group| group.names.clone()).collect()
        }
        _ => Vec::new(),
    }
}

impl Ledger {
    /// Takes note of a sentence that is about to run.
    pub fn observe(&mut self, state: &State, messages: &[Message], sentence: &Sentence) {
        if state.proof.is_none() {
            self.give_up(state, messages, |pending| !state.has_program_at(pending.span));
        }
        if matches!(sentence.command, Command::End(_)) && state.in_functor() {
            self.note_assumptions(state);
        }
        for name in stated_names(state, sentence) {
            let path = state.scope().path.join(&name.name);
            self.pending.push(Pending { path, span: name.span, first_message: messages.len() });
        }
    }

    /// Grades the statements that a sentence has turned into declarations.
    pub fn record(&mut self, state: &State, messages: &[Message], declared: &[Declared]) {
        for declaration in declared {
            let (path, span) = match declaration {
                Declared::Global(path, span) => (path, span),
                // It is no declaration of the file, and gets no grade.
                Declared::Variable(span) => {
                    self.pending.retain(|pending| pending.span != *span);
                    continue;
                }
            };
            let is_it = |pending: &Pending| pending.span == *span && pending.path == *path;
            let Some(position) = self.pending.iter().position(is_it) else { continue };
            let pending = self.pending.remove(position);
            let Some(mut grade) = state.grade(*path) else { continue };
            if grade.status == Status::Admitted && pending.has_error(messages) {
                grade.status = Status::Failed;
            }
            self.graded.insert(*path);
            self.grades.push(Grade { span: Some(*span), ..grade });
        }
    }

    /// Grades the statements that will never become declarations.
    fn give_up(&mut self, state: &State, messages: &[Message], is_over: impl Fn(&Pending) -> bool) {
        for pending in self.pending.extract_if(.., |pending| is_over(pending)) {
            let status = if pending.has_error(messages) { Status::Failed } else { Status::Aborted };
            self.grades.push(Grade::new(state, pending.path, Some(pending.span), status));
        }
    }

    /// The grades in the order of the file, and then the other declarations that assume something of the user's.
    pub fn finish(mut self, state: &State, messages: &[Message]) -> Vec<Grade> {
        self.give_up(state, messages, |_| true);
        self.grades.sort_by_key(|grade| grade.span.map(|span| span.start));
        self.note_assumptions(state);
        self.others.sort_by(|a, b| a.name.cmp(&b.name));
        [self.grades, self.others].concat()
    }

    /// Grades the constants without a statement that are assumed, or rest on an assumption of another file. A functor's
    /// parameters assume nothing.
    fn note_assumptions(&mut self, state: &State) {
        for constant in state.world().env.own_constants().filter(|constant| !constant.assumptions.axioms.is_empty()) {
            if !is_of_parameter(constant.name)
                && self.graded.insert(constant.name)
                && let Some(grade) = state.grade(constant.name)
                && (grade.status != Status::Conditional || !grade.imported.is_empty())
            {
                self.others.push(grade);
            }
        }
    }
}

impl Grade {
    fn new(state: &State, path: Name, span: Option<Span>, status: Status) -> Grade {
        let [admissions, axioms, variables, imported] = Default::default();
        Grade { name: state.local_name(path), span, status, admissions, axioms, variables, imported }
    }
}

impl State {
    fn local_name(&self, path: Name) -> String {
        let parts = path.strip_prefix(&format!("{}.", self.scopes[0].path)).unwrap_or(&path).split('.');
        parts.filter(|part| !part.starts_with('(')).collect::<Vec<_>>().join(".")
    }

    /// Whether a loaded library that does not come with bantam declares this constant.
    fn is_from_another_file(&self, constant: Name) -> bool {
        let may_hold = |library: &Name| constant.starts_with(library.as_str()) && !self.loader.is_embedded(*library);
        let mut libraries = self.known.libraries.keys().copied().filter(may_hold);
        libraries.any(|name| self.loader.library(name).is_ok_and(|library| library.certificate.declares(constant)))
    }

    /// The grade of the constant or inductive type with this full path, if there is one.
    pub fn grade(&self, path: Name) -> Option<Grade> {
        let env = &self.world().env;
        let (_, assumed) = env.signature(Global::Const(path)).or_else(|| env.signature(Global::Ind(path)))?;
        let body = |path: Name| env.constant(path).map(|constant| &constant.body);
        let status = match body(path) {
            Some(Body::Admitted) => Status::Admitted,
            Some(Body::Axiom) => Status::Axiom,
            _ if assumed.axioms.is_empty() => Status::Proved,
            _ => Status::Conditional,
        };
        let mut grade = Grade::new(self, path, None, status);
        for &axiom in assumed.axioms.iter().filter(|axiom| **axiom != path) {
            let list =
                if matches!(body(axiom), Some(Body::Admitted)) { &mut grade.admissions } else { &mut grade.axioms };
            list.push(self.local_name(axiom));
            if self.is_from_another_file(axiom) {
                grade.imported.push(self.local_name(axiom));
            }
        }
        grade.variables = assumed.variables.iter().map(|var| var.name().to_string()).collect();
        Some(grade)
    }
}
