//! What became of each declaration of a file: what a grader wants to know.
//!
//! A grade comes from the kernel's record of the very declaration that a statement led to, whatever else has its name.

use crate::base::{Name, Span};
use crate::command::{Declared, State, has_program_at, in_functor, in_signature, is_of_parameter, name_of_goal};
use crate::kernel::{Body, Global};
use crate::syntax::ast::{Command, Control, DefinitionKind, Ident, Sentence};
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
    /// The full path of what the kernel has accepted for it, if anything.
    declaration: Option<Name>,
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
#[derive(Clone)]
struct Pending {
    path: Name,
    span: Span,
    /// Whether there was an error since it was stated, even one that only repeats an earlier mistake.
    has_error: bool,
}

/// The statements whose fates are open. Each method adds to `grades` those that it decides.
#[derive(Clone, Default)]
pub(super) struct Ledger {
    pending: Vec<Pending>,
}

/// The names whose fates a sentence opens.
fn stated_names(state: &State, sentence: &Sentence) -> Vec<Ident> {
    if sentence.controls.iter().any(|control| matches!(control, Control::Fail | Control::Succeed)) {
        return Vec::new();
    }
    match &sentence.command {
        Command::Definition(goal) if matches!(goal.kind, DefinitionKind::Goal) => vec![name_of_goal(state, goal.name)],
        Command::Definition(definition) => vec![definition.name],
        Command::MutualTheorems(theorems) => theorems.iter().map(|theorem| theorem.name).collect(),
        Command::Fixpoint(_, functions) | Command::Function(functions) => {
            functions.iter().map(|function| function.name).collect()
        }
        Command::Inductive(_, types) => types.iter().map(|ty| ty.name).collect(),
        Command::Instance(instance) => instance.name.into_iter().collect(),
        // The parameters of a module type assume nothing.
        Command::Assumption { groups, .. } if !in_signature(state) => {
            groups.iter().flat_map(|group| group.names.clone()).collect()
        }
        _ => Vec::new(),
    }
}

impl Ledger {
    /// Takes note of a sentence that is about to run.
    pub fn observe(&mut self, state: &State, sentence: &Sentence, grades: &mut impl Extend<Grade>) {
        // The declarations of a functor are gone after its end.
        if matches!(sentence.command, Command::End(_)) && in_functor(state) {
            grades.extend(assuming(state));
        }
        for name in stated_names(state, sentence) {
            self.pending.push(Pending { path: state.path().join(&name.name), span: name.span, has_error: false });
        }
    }

    /// Takes note of an error.
    pub fn blame(&mut self) {
        for pending in &mut self.pending {
            pending.has_error = true;
        }
    }

    /// Grades the statements that a sentence has turned into declarations.
    pub fn record(&mut self, state: &State, declared: &[Declared], grades: &mut impl Extend<Grade>) {
        for declaration in declared {
            let (path, span) = match *declaration {
                Declared::Global(path, span) => (path, span),
                // It is no declaration of the file, and gets no grade.
                Declared::Variable(span) => {
                    self.pending.retain(|pending| pending.span != span);
                    continue;
                }
            };
            let is_it = |pending: &Pending| pending.span == span && pending.path == path;
            let Some(position) = self.pending.iter().position(is_it) else { continue };
            let pending = self.pending.remove(position);
            let Some(mut grade) = grade(state, path) else { continue };
            if grade.status == Status::Admitted && pending.has_error {
                grade.status = Status::Failed;
            }
            grades.extend([Grade { span: Some(span), ..grade }]);
        }
    }

    /// Grades the statements that can no longer become declarations.
    pub fn give_up_unless_open(&mut self, state: &State, grades: &mut impl Extend<Grade>) {
        if state.proof().is_none() {
            let over = self.pending.extract_if(.., |pending| !has_program_at(state, pending.span));
            grades.extend(over.map(|pending| pending.given_up(state)));
        }
    }

    /// Grades all that are left at the end of the file.
    pub fn give_up(&mut self, state: &State, grades: &mut impl Extend<Grade>) {
        grades.extend(self.pending.drain(..).map(|pending| pending.given_up(state)));
    }
}

impl Pending {
    fn given_up(self, state: &State) -> Grade {
        let status = if self.has_error { Status::Failed } else { Status::Aborted };
        Grade { span: Some(self.span), declaration: None, ..Grade::new(state, self.path, status) }
    }
}

/// The grades in the order of the file, and then those of the other declarations that assume something of the user's.
pub(super) fn in_order<'a>(last: &State, decided: impl Iterator<Item = &'a Grade>) -> Vec<Grade> {
    let (mut grades, mut others): (Vec<Grade>, Vec<Grade>) = decided.cloned().partition(|grade| grade.span.is_some());
    grades.sort_by_key(|grade| grade.span.map(|span| span.start));
    let mut graded: FxHashSet<Name> = grades.iter().filter_map(|grade| grade.declaration).collect();
    others.extend(assuming(last));
    others.retain(|grade| grade.declaration.is_some_and(|path| graded.insert(path)));
    others.sort_by(|a, b| a.name.cmp(&b.name));
    grades.extend(others);
    grades
}

/// The grades of the file's constants that are assumed, or rest on an assumption of another file, whether or not a
/// statement named them: an obligation or the field of an application has none. A functor's parameters assume nothing.
fn assuming(state: &State) -> impl Iterator<Item = Grade> {
    let constants = state.world().env.own_constants();
    let assuming =
        constants.filter(|constant| !constant.assumptions.axioms.is_empty() && !is_of_parameter(constant.name));
    let grades = assuming.filter_map(|constant| grade(state, constant.name));
    grades.filter(|grade| grade.status != Status::Conditional || !grade.imported.is_empty())
}

impl Grade {
    fn new(state: &State, path: Name, status: Status) -> Grade {
        let [admissions, axioms, variables, imported] = Default::default();
        let name = local_name(state, path);
        Grade { name, declaration: Some(path), span: None, status, admissions, axioms, variables, imported }
    }

    /// Whether a statement has led to a declaration.
    pub(super) fn is_declared_by_name(&self) -> bool {
        self.span.is_some() && self.declaration.is_some()
    }
}

fn local_name(state: &State, path: Name) -> String {
    let within = path.strip_prefix(&*state.library()).and_then(|rest| rest.strip_prefix('.'));
    within.unwrap_or(&path).split('.').filter(|part| !part.starts_with('(')).collect::<Vec<_>>().join(".")
}

/// Whether a loaded library that does not come with bantam declares this constant.
fn is_from_another_file(state: &State, constant: Name) -> bool {
    state.libraries().any(|(name, library)| {
        constant.starts_with(&*name) && !state.loader().is_embedded(name) && library.certificate.declares(constant)
    })
}

/// The grade of the constant or inductive type with this full path, if there is one.
pub fn grade(state: &State, path: Name) -> Option<Grade> {
    let env = &state.world().env;
    let (_, assumed) = env.signature(Global::Const(path)).or_else(|| env.signature(Global::Ind(path)))?;
    let body = |path: Name| env.constant(path).map(|constant| &constant.body);
    let status = match body(path) {
        Some(Body::Admitted) => Status::Admitted,
        Some(Body::Axiom) => Status::Axiom,
        _ if assumed.axioms.is_empty() => Status::Proved,
        _ => Status::Conditional,
    };
    let mut grade = Grade::new(state, path, status);
    for &axiom in assumed.axioms.iter().filter(|axiom| **axiom != path) {
        let list = if matches!(body(axiom), Some(Body::Admitted)) { &mut grade.admissions } else { &mut grade.axioms };
        list.push(local_name(state, axiom));
        if is_from_another_file(state, axiom) {
            grade.imported.push(local_name(state, axiom));
        }
    }
    grade.variables = assumed.variables.iter().map(|var| var.name().to_string()).collect();
    Some(grade)
}
