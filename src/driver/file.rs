//! Checking a whole file. After an error the broken proof is admitted, so that one run finds every independent mistake.

use super::deferral::Deferral;
use super::modules::Module;
use super::{Declared, Loader, Message, Severity, Source, State};
use crate::elab::{Cause, Problem, problem};
use crate::kernel::{Env, Name};
use crate::syntax::ast::{Command, InductiveBody, Sentence, Span};
use crate::syntax::sentence_end;
use std::rc::Rc;

/// The words that the name of a declaration follows.
const DECLARING: &[&str] = &[
    "Definition",
    "Fixpoint",
    "Function",
    "Inductive",
    "Variant",
    "Record",
    "Class",
    "Instance",
    "Theorem",
    "Lemma",
    "Example",
    "Fact",
    "Remark",
    "Corollary",
    "Proposition",
    "Axiom",
    "Parameter",
    "Variable",
    "Hypothesis",
    "Let",
    "Ltac",
    "Notation",
];

/// Other words that start no step of a proof script.
const STARTING: &[&str] = &["Goal", "Check", "Compute", "Eval", "Print", "Require", "From", "Module", "Section"];

/// Later errors of a file come without advice, since looking for it takes time.
const MOST_DIAGNOSED: usize = 100;

/// What checking a file said.
#[derive(Clone, Default)]
pub struct Report {
    pub source: Source,
    pub messages: Vec<Message>,
    /// Per message, what `Set Printing Width` asked for.
    pub widths: Vec<Option<usize>>,
    pub grades: Vec<super::grade::Grade>,
}

impl Report {
    pub fn is_accepted(&self) -> bool {
        self.messages.iter().all(|message| message.severity != Severity::Error)
    }
}

struct Checker<'a> {
    source: &'a Source,
    state: State,
    messages: Vec<Message>,
    /// Whether the rest of a broken proof is being passed over.
    skips_proof: bool,
    /// The names whose declarations failed. That they are unknown later is no new mistake.
    failed: Vec<Name>,
    diagnosed: usize,
    ledger: super::grade::Ledger,
    deferral: Option<Deferral>,
}

impl State {
    /// The state at the start of a library, or in words why its preludes could not be loaded.
    pub fn start(loader: &Rc<Loader>, library: Name) -> Result<State, String> {
        let outcome = crate::kernel::limits::supervise(None, || State::new(loader, library));
        outcome.map_err(|why| super::describe_stop(&why))?.map_err(|problem| {
            problem
                .pieces
                .iter()
                .fold(problem.template.to_string(), |text, piece| text.replacen("{}", &piece.plain(), 1))
        })
    }
}

/// Checks a source, and gives the environment and the module that it makes. With `may_defer`, an idle core helps.
pub(super) fn check_source(
    loader: &Rc<Loader>,
    library: Name,
    source: Source,
    may_defer: bool,
) -> (Report, Option<(Env, Module)>) {
    let state = match State::start(loader, library) {
        Ok(state) => state,
        Err(text) => {
            return (Report { source, messages: vec![Message::new(Severity::Error, text)], ..Report::default() }, None);
        }
    };
    let mut checker = Checker {
        source: &source,
        state,
        messages: Vec::new(),
        skips_proof: false,
        failed: Vec::new(),
        diagnosed: 0,
        ledger: Default::default(),
        deferral: may_defer.then(Deferral::default),
    };
    let (mut offset, mut widths) = (0, Vec::new());
    while let Some(next) = checker.next_sentence(offset) {
        offset = next;
        widths.resize(checker.messages.len(), checker.state.printing_width());
    }
    if !checker.settle() {
        drop(checker);
        return check_source(loader, library, source, false);
    }
    checker.close_open_proof();
    let grades = std::mem::take(&mut checker.ledger).finish(&checker.state, &checker.messages);
    let end = Span::new(source.text.trim_end().len().saturating_sub(1), source.text.trim_end().len());
    let module = checker.state.finish().map_err(|problem| checker.report(&problem.at(end))).ok();
    let product = module.map(|module| (checker.state.world().env.clone(), module));
    let messages = checker.messages;
    (Report { source, messages, widths, grades }, product)
}

/// Whether the command belongs to a proof script, and whether it ends one.
pub fn place_in_proof(command: &Command) -> (bool, bool) {
    use Command::*;
    match command {
        EndProof { .. } | Admitted | Abort { .. } | ProofTerm(_) => (true, true),
        Proof { .. } | Restart | Undo(_) | Tactic { .. } | Bullet(_) | OpenBrace(_) | CloseBrace => (true, false),
        Focus(_) | Unfocus | Unfocused | Unshelve | Guarded | Query(_, crate::syntax::ast::Query::Show(_)) => {
            (true, false)
        }
        _ => (false, false),
    }
}

/// The names that a command declares.
fn declared_names(command: &Command) -> Vec<Name> {
    match command {
        Command::Definition(definition) => vec![definition.name.name],
        Command::Fixpoint(_, decls) => decls.iter().map(|decl| decl.name.name).collect(),
        Command::Instance(instance) => instance.name.iter().map(|name| name.name).collect(),
        Command::Assumption { groups, .. } => {
            groups.iter().flat_map(|group| &group.names).map(|name| name.name).collect()
        }
        Command::Ltac(decls) => decls.iter().map(|decl| decl.name.name).collect(),
        Command::Inductive(_, decls) => (decls.iter())
            .flat_map(|decl| match &decl.body {
                InductiveBody::Constructors(ctors) => {
                    ctors.iter().map(|ctor| ctor.name.name).chain([decl.name.name]).collect::<Vec<_>>()
                }
                InductiveBody::Record { fields, .. } => {
                    fields.iter().map(|field| field.name.name).chain([decl.name.name]).collect()
                }
            })
            .collect(),
        _ => Vec::new(),
    }
}

impl Checker<'_> {
    fn report(&mut self, problem: &Problem) {
        let has_failed = |name: Name| self.failed.contains(&name.base());
        if !matches!(problem.cause, Cause::UnknownName(name) | Cause::UnknownTactic(name) if has_failed(name)) {
            self.messages.push(self.state.error(problem));
        }
    }

    fn report_diagnosed(&mut self, problem: Problem, offset: usize) {
        self.diagnosed += 1;
        match self.diagnosed {
            ..=MOST_DIAGNOSED => self.report(&self.state.diagnose(&problem, self.source, offset)),
            _ => self.report(&problem),
        }
    }

    /// Checks one sentence, and says where the next one starts.
    fn next_sentence(&mut self, offset: usize) -> Option<usize> {
        let text = &self.source.text;
        match self.state.parse(text, offset) {
            Ok(sentence) => {
                let sentence = sentence?;
                self.run(&sentence).then_some(sentence.span.end as usize)
            }
            Err(error) => {
                let start = crate::syntax::lexer::skip_trivia(text, offset).map_or(offset, |found| found.0);
                let mut words = text[start..sentence_end(text, offset).unwrap_or(text.len())]
                    .split(|c: char| !crate::syntax::lexer::is_ident_part(c))
                    .filter(|word| !word.is_empty());
                let is_new =
                    |word| DECLARING.contains(&word) || (self.state.proof.is_none() && STARTING.contains(&word));
                if self.skips_proof && words.clone().next().is_some_and(is_new) {
                    self.abandon_proof(true);
                }
                if !self.skips_proof {
                    self.report_diagnosed(error.into(), offset);
                    self.skips_proof = true;
                    // Without its period, a declaration swallows the next one.
                    while words.any(|word| DECLARING.contains(&word)) {
                        self.failed.extend(words.next().map(Name::new));
                    }
                }
                sentence_end(text, offset)
            }
        }
    }

    /// Says whether all deferred proofs are accepted.
    fn settle(&mut self) -> bool {
        self.deferral.as_mut().is_none_or(|deferral| deferral.settle(&mut self.state))
    }

    /// Says whether to go on.
    fn run(&mut self, sentence: &Sentence) -> bool {
        let (is_script, ends) = place_in_proof(&sentence.command);
        // Anything else might show a universe constraint, write a file, or go back to an earlier environment.
        let runs_ahead = sentence.controls.is_empty() && (is_script || !declared_names(&sentence.command).is_empty());
        if !runs_ahead && !self.settle() {
            return false;
        }
        if self.skips_proof
            && (is_script || (self.state.proof.is_some() && matches!(sentence.command, Command::Query(..))))
        {
            if ends && sentence.controls.is_empty() {
                self.abandon_proof(!matches!(sentence.command, Command::Abort { .. }));
            }
            return true;
        } else if self.skips_proof {
            self.abandon_proof(true);
        } else if !is_script && self.state.has_holes() {
            self.close_open_proof();
        }
        self.ledger.observe(&self.state, &self.messages, sentence);
        let step = match &mut self.deferral {
            Some(deferral) => deferral.run(&self.state, sentence, self.source),
            None => self.state.run(sentence, self.source),
        };
        let silent = self.state.known.options.silences_warnings;
        self.messages.extend(step.messages.into_iter().filter(|message| {
            message.severity != Severity::Note && !(silent && message.severity == Severity::Warning)
        }));
        let problem = match step.outcome {
            Ok(state) => {
                self.accept(state, &step.declared);
                return true;
            }
            Err(problem) => problem,
        };
        self.report_diagnosed(problem, sentence.span.start as usize);
        let opens_another = !is_script
            && self.state.proof.is_some()
            && (!declared_names(&sentence.command).is_empty() || matches!(sentence.command, Command::End(_)));
        if ends || opens_another {
            self.abandon_proof(true);
        }
        if opens_another && self.attempt(sentence) {
            return true;
        }
        let is_instance = matches!(sentence.command, Command::Instance(_));
        self.skips_proof = !ends && (is_script || is_instance || !declared_names(&sentence.command).is_empty());
        self.failed.extend(declared_names(&sentence.command));
        // Without a library, nearly everything after it would fail too.
        !matches!(sentence.command, Command::Require { .. }) && !crate::kernel::limits::is_interrupted()
    }

    fn abandon_proof(&mut self, admits: bool) {
        self.skips_proof = false;
        let Some(name) = self.state.proof_name() else { return };
        let command = if admits { Command::Admitted } else { Command::Abort { all: false } };
        let sentence = Sentence { controls: Vec::new(), attributes: Vec::new(), command, span: name.span, doc: None };
        if !self.attempt(&sentence) {
            self.state.proof = None;
        }
    }

    /// Runs a sentence of the recovery from an error, without a word. Says whether it succeeded.
    fn attempt(&mut self, sentence: &Sentence) -> bool {
        let step = self.state.run(sentence, self.source);
        step.outcome.map(|state| self.accept(state, &step.declared)).is_ok()
    }

    fn accept(&mut self, state: State, declared: &[Declared]) {
        self.state = state;
        self.ledger.record(&self.state, &self.messages, declared);
    }

    /// Reports the holes or the proof that nothing finishes.
    fn close_open_proof(&mut self) {
        let Some((name, proof)) = self.state.proof_name().zip(self.state.proof()).filter(|_| !self.skips_proof) else {
            return;
        };
        if self.state.has_holes() && !proof.focused.is_empty() {
            for id in proof.focused.clone() {
                let mut text = crate::print::Doc::plain(format!("This hole of `{}` is still open.", name.name));
                text.newline().append(self.state.show_goal(id));
                self.messages.push(Message { severity: Severity::Error, text, span: Some(proof.metas.get(id).span) });
            }
        } else {
            self.report(
                &problem!("The proof of {} never ends. Write `Qed.`, `Defined.` or `Admitted.` after it.", name.name)
                    .at(name.span),
            );
        }
        self.abandon_proof(true);
    }
}
