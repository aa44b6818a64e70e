//! What became of each declaration of a file: what a grader wants to know.

use super::{Message, Severity, State};
use crate::kernel::{Global, Name};
use crate::syntax::ast::{Command, Ident, Sentence, Span};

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
}

/// Follows a file as it is checked.
#[derive(Default)]
pub(super) struct Ledger {
    /// The declarations whose fate is open: each one's path, its place, and how many messages came before it.
    pending: Vec<(Name, Span, usize)>,
    grades: Vec<Grade>,
}

impl Ledger {
    /// Takes note of a sentence that is about to run.
    pub fn observe(&mut self, state: &State, messages: &[Message], sentence: &Sentence) {
        self.settle(state, messages, state.proof.is_none());
        let names: Vec<Ident> = match &sentence.command {
            _ if sentence.controls.iter().any(|control| {
                matches!(control, crate::syntax::ast::Control::Fail | crate::syntax::ast::Control::Succeed)
            }) =>
            {
                return;
            }
            Command::Definition(definition) => vec![definition.name],
            Command::MutualTheorems(theorems) => theorems.iter().map(|theorem| theorem.name).collect(),
            Command::Fixpoint(_, functions) | Command::Function(functions) => {
                functions.iter().map(|function| function.name).collect()
            }
            Command::Inductive(_, types) => types.iter().map(|ty| ty.name).collect(),
            Command::Instance(instance) => instance.name.into_iter().collect(),
            // The parameters of a module type assume nothing.
            Command::Assumption { groups, .. } if state.is_final() => {
                groups.iter().flat_map(|group| group.names.clone()).collect()
            }
            _ => return,
        };
        for mut name in names {
            if let Command::Definition(goal) = &sentence.command
                && matches!(goal.kind, crate::syntax::ast::DefinitionKind::Goal)
            {
                name.name = crate::elab::naming::next_name(name.name, |taken| {
                    state.new_path(Ident { name: taken, ..name }).is_err()
                });
            }
            match state.new_path(name) {
                Ok(path) => self.pending.push((path, name.span, messages.len())),
                Err(_) => self.grades.push(Grade::new(
                    state,
                    state.scope().path.join(&name.name),
                    Some(name.span),
                    Status::Failed,
                )),
            }
        }
    }

    /// Grades the pending declarations that exist by now, and with `all` the others too.
    fn settle(&mut self, state: &State, messages: &[Message], all: bool) {
        for (path, span, first) in self.pending.extract_if(.., |entry| all || state.world().env.declares(entry.0)) {
            let has_error = messages[first..].iter().any(|message| message.severity == Severity::Error);
            let mut grade = state.grade(path).unwrap_or_else(|| Grade::new(state, path, None, Status::Aborted));
            if has_error && matches!(grade.status, Status::Admitted | Status::Aborted) {
                grade.status = Status::Failed;
            }
            // The variables of a section are no declarations of the file.
            if has_error || state.context().find(path.base()).is_none() {
                self.grades.push(Grade { span: Some(span), ..grade });
            }
        }
    }

    /// The grades in the order of the file, and then the assumptions that came about in some other way.
    pub fn finish(mut self, state: &State, messages: &[Message]) -> Vec<Grade> {
        self.settle(state, messages, true);
        self.grades.sort_by_key(|grade| grade.span.map(|span| span.start));
        let prefix = format!("{}.", state.scopes[0].path);
        let own_axiom = |global: Global| match global {
            Global::Const(path) if path.starts_with(&prefix) && state.assumptions(global).contains(&path) => {
                state.grade(path)
            }
            _ => None,
        };
        let mut others: Vec<Grade> = state.world().env.globals().filter_map(own_axiom).collect();
        let known: rustc_hash::FxHashSet<&str> = self.grades.iter().map(|grade| grade.name.as_str()).collect();
        others.retain(|other| !known.contains(other.name.as_str()));
        others.sort_by(|a, b| a.name.cmp(&b.name));
        [self.grades, others].concat()
    }
}

impl Grade {
    fn new(state: &State, path: Name, span: Option<Span>, status: Status) -> Grade {
        Grade { name: state.local_name(path), span, status, admissions: Vec::new(), axioms: Vec::new() }
    }
}

impl State {
    fn local_name(&self, path: Name) -> String {
        path.strip_prefix(&format!("{}.", self.scopes[0].path)).unwrap_or(&path).to_string()
    }

    /// The grade of the constant or inductive type with this full path, if there is one.
    pub fn grade(&self, path: Name) -> Option<Grade> {
        let env = &self.world().env;
        let (_, assumed) = env.signature(Global::Const(path)).or_else(|| env.signature(Global::Ind(path)))?;
        let is_admitted = |path: &Name| self.known.notes.get(path).is_some_and(|note| note.is_admitted);
        let status = match () {
            _ if is_admitted(&path) => Status::Admitted,
            _ if assumed.contains(&path) => Status::Axiom,
            _ if assumed.is_empty() => Status::Proved,
            _ => Status::Conditional,
        };
        let names = |admitted: bool| {
            let others = assumed.iter().filter(|other| **other != path && is_admitted(other) == admitted);
            others.map(|other| self.local_name(*other)).collect()
        };
        Some(Grade { admissions: names(true), axioms: names(false), ..Grade::new(self, path, None, status) })
    }
}
