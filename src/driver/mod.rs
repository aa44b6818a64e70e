//! One sentence in; a new state and messages out. Nothing here touches the terminal.

mod attempts;
mod branches;
mod cache;
mod command;
mod deferral;
mod definition;
mod diagnose;
mod extraction;
pub mod file;
pub mod grade;
mod hints;
mod holes;
mod inductive;
mod infer;
mod levels;
mod library;
mod load_path;
mod loading;
mod message;
mod modules;
mod object;
mod obligations;
mod options;
mod proving;
mod query;
mod record;
mod refute;
mod search;
mod section;
pub mod show;
mod sizing;
mod source;
mod split;
mod suggest;
mod synthesis;
mod trace;
mod universes;
mod using;
pub mod view;

pub use holes::WrittenHole;
pub use library::{Loader, Settings, Store};
pub use load_path::source_files;
pub use message::{Message, Severity};
pub use refute::Refutation;
pub use source::Source;

use crate::elab::{Context, Elab, Problem, Result, World, bail, problem};
use crate::kernel::limits::{self, Stop};
use crate::kernel::{Name, PersistentList, PersistentMap};
use crate::syntax::ast::{Control, Sentence};
use crate::syntax::{SyntaxError, parse_sentence};
use crate::tactic::{Engine, Frame, Playbook};
use modules::Module;
use object::{Item, Note};
use options::Options;
use proving::OpenProof;
use std::rc::Rc;
use std::time::{Duration, Instant};

/// Everything that the sentences so far have established. A clone is cheap, and so is going back to one.
#[derive(Clone)]
pub struct State {
    known: Known,
    /// The file, and then the modules and sections that are open in it.
    scopes: Vec<Scope>,
    proof: Option<Rc<OpenProof>>,
    /// The definitions that wait for their obligations.
    programs: Vec<Rc<obligations::Program>>,
    /// The universes of the declaration in progress.
    generality: Option<Rc<universes::Generality>>,
    /// The solver of the attempt in progress, if that may use index arithmetic.
    solver: Option<Rc<crate::auto::indices::Solver>>,
    /// The thread that may check the proof which the sentence in progress ends.
    audit: Option<Rc<std::cell::RefCell<crate::kernel::Audit>>>,
    /// What the sentence in progress has declared.
    declared: Vec<Declared>,
    loader: Rc<Loader>,
}

/// The part of a state that the end of a module or a section takes back.
#[derive(Clone)]
struct Known {
    world: Rc<World>,
    playbook: Rc<Playbook>,
    options: Rc<Options>,
    /// The finished modules and the loaded libraries, by full path.
    modules: PersistentMap<Name, Rc<Module>>,
    libraries: PersistentMap<Name, loading::Presence>,
    notes: PersistentMap<Name, Note>,
    /// The section variables that each constant takes because of a `Proof using`.
    announced: PersistentMap<Name, Vec<crate::kernel::Var>>,
    generalities: PersistentMap<Name, Rc<universes::Generality>>,
    realizations: PersistentMap<crate::kernel::Global, crate::extract::Realization>,
}

/// An open module or section.
#[derive(Clone)]
struct Scope {
    name: Name,
    /// What the names declared in it start with.
    path: Name,
    kind: Rc<modules::ScopeKind>,
    outer: Known,
    items: PersistentList<Item>,
}

/// What running a sentence gave.
pub struct Step {
    pub messages: Vec<Message>,
    /// What it declared by name, if it succeeded.
    pub declared: Vec<Declared>,
    pub outcome: std::result::Result<State, Problem>,
}

/// A declaration that the kernel has accepted, with the place at which its statement names it.
#[derive(Clone, Copy)]
pub enum Declared {
    Global(Name, crate::syntax::ast::Span),
    /// A variable or a local definition of a section.
    Variable(crate::syntax::ast::Span),
}

/// A state while a sentence changes it.
struct Run<'a> {
    state: State,
    sentence: &'a Sentence,
    source: &'a Source,
    messages: Vec<Message>,
}

impl State {
    /// The state at the start of the library of this name.
    pub fn new(loader: &Rc<Loader>, library: Name) -> Result<State> {
        let mut known = Known {
            world: Rc::new(World::new(library)),
            playbook: Rc::default(),
            options: Rc::default(),
            modules: Default::default(),
            libraries: Default::default(),
            notes: Default::default(),
            announced: Default::default(),
            generalities: Default::default(),
            realizations: Default::default(),
        };
        Rc::make_mut(&mut known.options).printing.ascii = loader.settings().ascii;
        let kind = Rc::new(modules::ScopeKind::Library);
        let scope = Scope { name: library, path: library, kind, outer: known.clone(), items: Default::default() };
        let mut state = State {
            known,
            scopes: vec![scope],
            proof: None,
            programs: Vec::new(),
            generality: None,
            solver: None,
            audit: None,
            declared: Vec::new(),
            loader: loader.clone(),
        };
        let (settings, is_own) = (loader.settings(), library.starts_with("Coq."));
        Rc::make_mut(&mut state.known.playbook).infer.is_refused = settings.strict && !is_own;
        let has_init = if is_own { !library.starts_with("Coq.Init.") } else { !settings.no_init };
        let preludes = settings.preludes.iter().copied().take_while(|prelude| !is_own && *prelude != library);
        for prelude in has_init.then(|| crate::name!("Coq.Init.Prelude")).into_iter().chain(preludes) {
            state.require(prelude)?;
            state.import(prelude)?;
        }
        Ok(state)
    }

    pub fn world(&self) -> &Rc<World> {
        &self.known.world
    }

    fn world_mut(&mut self) -> &mut World {
        Rc::make_mut(&mut self.known.world)
    }

    fn scope(&self) -> &Scope {
        self.scopes.last().expect("the file is a scope")
    }

    /// Whether what is declared here stays as it is, unlike in a section, a functor or a module type.
    fn is_final(&self) -> bool {
        self.scopes.iter().all(|scope| scope.kind.is_concrete())
    }

    /// Reads the sentence that follows `offset`, with the notations in force.
    pub fn parse(&self, text: &str, offset: usize) -> std::result::Result<Option<Sentence>, SyntaxError> {
        let parse = || parse_sentence(text, offset, self.world().tables.grammar(), self.proof.is_some());
        limits::supervise(None, parse).unwrap_or_else(|why| {
            let span = crate::syntax::ast::Span::new(offset, offset);
            Err(SyntaxError { kind: crate::syntax::SyntaxErrorKind::Invalid, message: describe_stop(&why), span })
        })
    }

    /// An engine with the metavariables of the open proof, if there is one.
    pub fn engine(&self) -> Engine {
        let mut elab = Elab::new(self.world_of_proof());
        if let Some(open) = &self.proof {
            elab.metas = open.proof.metas.clone();
        }
        Engine { elab, top: Frame::new(self.known.playbook.clone()) }
    }

    /// An engine without metavariables.
    fn fresh_engine(&self) -> Engine {
        Engine { elab: Elab::new(self.world().clone()), top: Frame::new(self.known.playbook.clone()) }
    }

    /// The section variables.
    fn context(&self) -> Context {
        self.world().env.variables().iter().cloned().collect()
    }

    /// Runs `work` within the limits on time, memory and depth. Nothing that a user writes may catch a stop.
    pub fn supervised<T>(&self, work: impl FnOnce() -> Result<T>) -> Result<T> {
        limits::supervise(self.loader.settings().timeout, work)
            .unwrap_or_else(|why| Err(problem!("{}", describe_stop(&why)).because(crate::elab::Cause::Stopped)))
    }

    /// Runs a sentence of `source`.
    pub fn run(&self, sentence: &Sentence, source: &Source) -> Step {
        let mut run = Run { state: self.clone(), sentence, source, messages: Vec::new() };
        let outcome =
            self.supervised(|| run.controlled(&sentence.controls)).map_err(|problem| problem.at(sentence.span));
        let declared = if outcome.is_ok() { std::mem::take(&mut run.state.declared) } else { Vec::new() };
        Step { messages: run.messages, declared, outcome: outcome.map(|()| run.state) }
    }
}

/// Why a computation was abandoned, in words.
pub fn describe_stop(why: &Stop) -> String {
    match why {
        Stop::Interrupted => "Interrupted.".into(),
        Stop::TimedOut => "This ran out of time.".into(),
        Stop::TooDeep => "This goes too deep: it may be a loop, or a number too large for `nat`.".into(),
        Stop::OutOfMemory => {
            "This needs more memory than is allowed: it may be a loop, or a number too large for `nat`. \
                              The flag --memory raises the limit."
                .into()
        }
        Stop::Abandoned => describe_stop(&Stop::Bug("an evaluation was abandoned".into())),
        Stop::Bug(what) => format!("This is a bug in bantam, and nothing was changed: {what}"),
    }
}

impl Run<'_> {
    fn controlled(&mut self, controls: &[Control]) -> Result<()> {
        let Some((control, rest)) = controls.split_first() else { return self.with_second_attempt().map(drop) };
        let (before, start) = (self.state.clone(), Instant::now());
        match control {
            Control::Time => {
                self.controlled(rest)?;
                self.say(format!("Finished transaction in {:.3} secs (successful)", start.elapsed().as_secs_f64()));
            }
            Control::Timeout(seconds) => {
                match limits::supervise(Some(Duration::from_secs(*seconds)), || self.controlled(rest)) {
                    Ok(Err(problem)) if matches!(problem.cause, crate::elab::Cause::Endless) => {
                        bail!("This ran out of time.")
                    }
                    Ok(outcome) => outcome?,
                    Err(Stop::TimedOut) if start.elapsed().as_secs() >= *seconds => bail!("This ran out of time."),
                    Err(why) => limits::stop(why),
                }
            }
            Control::Succeed => {
                self.controlled(rest)?;
                self.state = before;
            }
            Control::Fail => {
                let printed = self.messages.len();
                let outcome =
                    if rest.is_empty() { self.with_second_attempt() } else { self.controlled(rest).map(|()| None) };
                self.state = before;
                self.messages.truncate(printed);
                match outcome {
                    Err(problem) if problem.is_fatal() => return Err(problem),
                    Err(problem) => {
                        let mut text = crate::print::Doc::plain("The command has indeed failed with message:");
                        text.newline().append(self.state.explain(&problem));
                        self.print(text);
                    }
                    Ok(Some(extension)) => {
                        self.warn(format!("Coq refuses this, but it is accepted by an extension: {extension}."))
                    }
                    Ok(None) => bail!("`Fail` expects an error, but this sentence is accepted."),
                }
            }
        }
        Ok(())
    }
}
