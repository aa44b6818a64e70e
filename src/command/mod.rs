//! One sentence in; a new state and messages out. Nothing here touches the terminal.

mod attempts;
mod declare;
mod deferral;
mod dispatch;
mod engine;
mod holes;
mod module;
mod options;
mod output;
mod proving;
mod query;
mod references;

pub use declare::definition::name_of_goal;
pub use declare::obligations::has_program_at;
pub use declare::using::variables_taken;
pub use deferral::Deferral;
pub use holes::{
    WrittenHole, fill, hole, holes_within, open_names, parse_term, recursive_functions, recursive_names, typeable,
};
pub use module::{Module, finish, in_functor, in_signature, is_of_parameter};
pub use query::show::{Group, conclusion, grouped, show_goal};
pub use query::{checked_term, doc_comment, locate, printed, query_goal};

pub use proving::{earlier_proofs, proof_start};

use crate::base::limits::{self, Stop};
use crate::base::{Name, PersistentList, PersistentMap, Source, Span, registry};
use crate::decide::indices::Solver;
use crate::elab::World;
use crate::extract::Realization;
use crate::kernel::{Audit, Var};
use crate::library::{Library, Requirement};
use crate::meta::Context;
use crate::print::Doc;
use crate::problem::{CommandError, Message, Problem, Result, bail, problem};
use crate::proof::TacticEnv;
use crate::syntax::ast::{Control, Sentence};
use crate::syntax::parse_sentence;
use attempts::with_second_attempt;
use module::loading::{import, require};
use module::object::{Item, Note};
use options::Options;
use proving::OpenProof;
use std::rc::Rc;
use std::time::{Duration, Instant};

/// Gets the libraries that a state requires.
pub type Loader = crate::library::Loader<Module>;

/// Everything that the sentences so far have established. A clone is cheap, and so is going back to one.
#[derive(Clone)]
pub struct State {
    summary: Summary,
    /// The file, and then the modules and sections that are open in it.
    scopes: Vec<Scope>,
    proof: Option<Rc<OpenProof>>,
    /// The definitions that wait for their obligations.
    programs: Vec<Rc<declare::obligations::Program>>,
    /// The universes of the declaration in progress.
    universe_spec: Option<Rc<declare::universes::UniverseSpec>>,
    /// The solver of the attempt in progress, if that may use index arithmetic.
    solver: Option<Rc<Solver>>,
    /// The thread that may check the proof which the sentence in progress ends.
    audit: Option<Rc<std::cell::RefCell<Audit>>>,
    /// What the sentence in progress has declared.
    declared: Vec<Declared>,
    /// How many universe levels the sentences so far have made.
    level_count: u32,
    /// Whether the extensions are off. The embedded library may always use them.
    is_strict: bool,
    loader: Rc<Loader>,
    /// The libraries as they were when they were first loaded, whatever has become of their files since.
    loaded: PersistentMap<Name, Rc<Library<Module>>>,
    requirements: PersistentList<Requirement>,
}

/// The part of a state that the end of a module or a section takes back.
#[derive(Clone)]
struct Summary {
    world: Rc<World>,
    tactic_env: Rc<TacticEnv>,
    options: Rc<Options>,
    /// The finished modules and the loaded libraries, by full path.
    modules: PersistentMap<Name, Rc<Module>>,
    libraries: PersistentMap<Name, module::loading::Presence>,
    notes: PersistentMap<Name, Note>,
    /// The section variables that each constant takes because of a `Proof using`.
    announced: PersistentMap<Name, Vec<Var>>,
    universe_specs: PersistentMap<Name, Rc<declare::universes::UniverseSpec>>,
    realizations: PersistentMap<crate::kernel::Global, Realization>,
}

/// An open module or section.
#[derive(Clone)]
pub(crate) struct Scope {
    name: Name,
    /// What the names declared in it start with.
    path: Name,
    kind: Rc<module::ScopeKind>,
    outer: Summary,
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
    Global(Name, Span),
    /// A variable or a local definition of a section.
    Variable(Span),
}

/// A state while a sentence changes it.
pub(crate) struct Run<'a> {
    state: State,
    sentence: &'a Sentence,
    source: &'a Source,
    messages: Vec<Message>,
    /// Whether a tactic of the sentence has failed at an `exact`, where an extension may help.
    has_refused_exact: bool,
}

impl State {
    /// The state at the start of the library of this name.
    pub fn new(loader: &Rc<Loader>, library: Name) -> Result<State> {
        let settings = loader.settings();
        let mut summary = Summary {
            world: Rc::new(World::new(library)),
            tactic_env: Rc::default(),
            options: Rc::default(),
            modules: Default::default(),
            libraries: Default::default(),
            notes: Default::default(),
            announced: Default::default(),
            universe_specs: Default::default(),
            realizations: Default::default(),
        };
        Rc::make_mut(&mut summary.options).printing.ascii = settings.ascii;
        let kind = Rc::new(module::ScopeKind::Library);
        let scope = Scope { name: library, path: library, kind, outer: summary.clone(), items: Default::default() };
        let mut state = State {
            summary,
            scopes: vec![scope],
            proof: None,
            programs: Vec::new(),
            universe_spec: None,
            solver: None,
            audit: None,
            declared: Vec::new(),
            level_count: 0,
            is_strict: settings.strict && !loader.is_embedded(library),
            loader: loader.clone(),
            loaded: Default::default(),
            requirements: Default::default(),
        };
        let mut preludes = Vec::new();
        if registry::is_standard(library) {
            if !registry::is_initial(library) {
                preludes.push(registry::init_library());
            }
        } else {
            Rc::make_mut(&mut state.summary.tactic_env).infer.is_refused = settings.strict;
            if !settings.no_init {
                preludes.push(registry::init_library());
            }
            preludes.extend(settings.preludes.iter().take_while(|prelude| **prelude != library));
        }
        let import_preludes = || {
            for prelude in preludes {
                require(&mut state, None, prelude)?;
                import(&mut state, prelude)?;
            }
            Ok(state.suspended())
        };
        limits::supervise(None, import_preludes)?
    }

    pub fn loader(&self) -> &Rc<Loader> {
        &self.loader
    }

    /// The `Require`s so far, written or implied, oldest first.
    pub fn requirements(&self) -> &PersistentList<Requirement> {
        &self.requirements
    }

    /// The loaded libraries.
    pub fn libraries(&self) -> impl Iterator<Item = (Name, &Library<Module>)> {
        self.loaded.iter().map(|(name, library)| (*name, &**library))
    }

    /// The name of the library that the file is.
    pub fn library(&self) -> Name {
        self.scopes[0].path
    }

    /// What the names that are declared here start with.
    pub fn path(&self) -> Name {
        self.scope().path
    }

    /// Whether no proof is open and no obligation waits. Only then does a state hold no place in its source.
    pub fn is_settled(&self) -> bool {
        self.proof.is_none() && self.programs.is_empty()
    }

    /// The same state, as if the open proof had never been started.
    pub fn without_proof(&self) -> State {
        State { proof: None, ..self.clone() }
    }

    /// What `Set Printing Width` asks for.
    pub fn printing_width(&self) -> Option<usize> {
        self.summary.options.width
    }

    /// How many universe levels the sentences so far have made.
    pub fn level_count(&self) -> u32 {
        self.level_count
    }

    /// A copy to take a step from. The step numbers its levels alike, whatever else was tried from this state.
    fn resumed(&self) -> State {
        let mut state = self.clone();
        if state.world().level_count() != self.level_count {
            state.world_mut().count_levels_from(self.level_count);
        }
        state
    }

    /// The state at the end of a step.
    fn suspended(self) -> State {
        State { level_count: self.world().level_count(), ..self }
    }

    pub fn world(&self) -> &Rc<World> {
        &self.summary.world
    }

    fn world_mut(&mut self) -> &mut World {
        Rc::make_mut(&mut self.summary.world)
    }

    fn scope(&self) -> &Scope {
        self.scopes.last().expect("the file is a scope")
    }

    /// Whether what is declared here stays as it is, unlike in a section, a functor or a module type.
    fn is_final(&self) -> bool {
        self.scopes.iter().all(|scope| scope.kind.is_concrete())
    }

    /// Reads the sentence that follows `offset`, with the notations in force.
    pub fn parse(&self, text: &str, offset: usize) -> Result<Option<Sentence>> {
        let parse = || parse_sentence(text, offset, self.world().tables.grammar(), self.proof.is_some());
        match limits::supervise(None, parse) {
            Ok(parsed) => Ok(parsed?),
            Err(why) => Err(Problem::from(why).at(Span::new(offset, offset))),
        }
    }

    /// The section variables.
    fn context(&self) -> Context {
        self.world().env.variables().iter().cloned().collect()
    }

    /// Runs `work` within the limits on time, memory and depth. Nothing that a user writes may catch a stop.
    pub fn supervised<T>(&self, work: impl FnOnce() -> Result<T>) -> Result<T> {
        limits::supervise(self.loader.settings().timeout, work).unwrap_or_else(|why| Err(why.into()))
    }

    /// Runs a sentence of `source`.
    pub fn run(&self, sentence: &Sentence, source: &Source) -> Step {
        let mut run = Run { state: self.resumed(), sentence, source, messages: Vec::new(), has_refused_exact: false };
        let outcome =
            self.supervised(|| run.controlled(&sentence.controls)).map_err(|problem| problem.at(sentence.span));
        let declared = if outcome.is_ok() { std::mem::take(&mut run.state.declared) } else { Vec::new() };
        Step { messages: run.messages, declared, outcome: outcome.map(|()| run.state.suspended()) }
    }
}

impl Run<'_> {
    fn controlled(&mut self, controls: &[Control]) -> Result<()> {
        let Some((control, rest)) = controls.split_first() else { return with_second_attempt(self).map(drop) };
        let before = self.state.clone();
        let start = Instant::now();
        match control {
            Control::Time => {
                self.controlled(rest)?;
                self.say(format!("Finished transaction in {:.3} secs (successful)", start.elapsed().as_secs_f64()));
            }
            Control::Timeout(seconds) => {
                match limits::supervise(Some(Duration::from_secs(*seconds)), || self.controlled(rest)) {
                    Ok(Err(problem)) if problem.is_endless() => {
                        bail!(CommandError::CommandTimedOut)
                    }
                    Ok(outcome) => outcome?,
                    Err(Stop::TimedOut) if start.elapsed().as_secs() >= *seconds => {
                        bail!(CommandError::CommandTimedOut)
                    }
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
                    if rest.is_empty() { with_second_attempt(self) } else { self.controlled(rest).map(|()| None) };
                self.state = before;
                self.messages.truncate(printed);
                match outcome {
                    Err(problem) if problem.is_fatal() => return Err(problem),
                    Err(problem) => {
                        let mut text = Doc::plain("The command has indeed failed with message:");
                        let error = self.state.error(&problem);
                        text.newline().append(error.text);
                        self.messages.push(Message {
                            cites_line: error.cites_line,
                            width: self.state.printing_width(),
                            ..Message::output(text)
                        });
                    }
                    Ok(Some(extension)) => self.warn(problem!(CommandError::AcceptedByExtension { extension })),
                    Ok(None) => bail!(CommandError::FailSucceeded),
                }
            }
        }
        Ok(())
    }
}
