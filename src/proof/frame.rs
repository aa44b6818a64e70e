//! Ltac's values and variables.

use super::hypotheses::with_distinct_names;
use super::{Engine, Goal, Goals, Hints, InferLimits};
use crate::base::limits::deep;
use crate::base::{Name, PersistentMap};
use crate::elab::{Binding, Elab, Host};
use crate::kernel::{Kind, MetaId, Term, Var};
use crate::meta::{Context, Metas};
use crate::problem::{LtacError, NameError, Piece, Result, TacticError, bail, problem};
use crate::syntax::ast::{Bindings, Ident, IntroKind, IntroPattern, Location, Tactic, TermArg};
use crate::syntax::glob::{Glob, GlobKind};
use std::cell::{Cell, RefCell};
use std::rc::Rc;

/// What commands have taught the tactics.
#[derive(Clone, Default)]
pub struct TacticEnv {
    /// Ltac definitions by full path.
    pub tactics: PersistentMap<Name, Tactic>,
    pub hints: Hints,
    pub infer: InferLimits,
}

/// The value of an Ltac variable.
#[derive(Clone)]
pub enum Value {
    Term(Term),
    Untyped(Glob, Frame),
    /// A tactic that is yet to run, or a function.
    Closure(Tactic, Frame),
    /// One function of a `let rec`, whose frame does not hold the block.
    Recursive(Rc<[(Ident, Tactic)]>, usize, Frame),
    Unit,
    Int(i64),
    String(Rc<str>),
    Ident(Name),
    Intro(IntroPattern, Frame),
    /// A term around a hole, which is the variable.
    Context(Term, Var),
    Lemma(TermArg, Rc<Bindings>, Frame),
    Bindings(Rc<Bindings>, Frame),
    Location(Rc<Location>, Frame),
    List(Rc<[Value]>),
}

struct Link {
    name: Name,
    value: Value,
    outer: Option<Rc<Link>>,
}

/// How deep tactics may run inside each other. An error comes back from there much faster than a full stack unwinds.
const MOST_NESTED: u32 = 100_000;

/// What a tactic prints, with what its terms are printed with.
pub struct Output {
    pub text: Piece,
    pub metas: Metas,
    pub context: Context,
}

/// What elaboration and the simplest tactics need of the layers above them.
pub trait Tactics {
    /// Runs a tactic that stands in a term.
    fn run(&self, engine: &mut Engine, tactic: &Tactic, frame: &Frame, goal: &Goal) -> Result<()>;

    /// Solves these goals by class instances, and says whether it found all.
    fn find_instances(&self, engine: &mut Engine, goals: &[MetaId]) -> bool;

    /// The tactic `derive`.
    fn derive(&self, engine: &mut Engine, goal: &Goal) -> Goals;
}

struct Shared {
    tactics: &'static dyn Tactics,
    tactic_env: Rc<TacticEnv>,
    output: RefCell<Vec<Output>>,
    depth: Cell<u32>,
    has_refused_exact: Cell<bool>,
}

/// The Ltac variables in scope.
#[derive(Clone)]
pub struct Frame {
    shared: Rc<Shared>,
    innermost: Option<Rc<Link>>,
}

impl Frame {
    pub fn new(tactics: &'static dyn Tactics, tactic_env: Rc<TacticEnv>) -> Frame {
        let shared = Shared {
            tactics,
            tactic_env,
            output: RefCell::default(),
            depth: 0.into(),
            has_refused_exact: false.into(),
        };
        Frame { shared: Rc::new(shared), innermost: None }
    }

    pub fn tactics(&self) -> &'static dyn Tactics {
        self.shared.tactics
    }

    pub fn tactic_env(&self) -> &Rc<TacticEnv> {
        &self.shared.tactic_env
    }

    /// Runs one level of Ltac.
    pub fn nested<T>(&self, work: impl FnOnce() -> Result<T>) -> Result<T> {
        let depth = self.shared.depth.get();
        if depth > MOST_NESTED {
            let problem = problem!(LtacError::EndlessRecursion { depth: MOST_NESTED as usize });
            return Err(problem);
        }
        self.shared.depth.set(depth + 1);
        let outcome = deep(work);
        self.shared.depth.set(depth);
        outcome
    }

    /// Prints a message, which backtracking does not take back.
    pub fn say(&self, message: Output) {
        self.shared.output.borrow_mut().push(message);
    }

    /// What was printed since the last call.
    pub fn take_output(&self) -> Vec<Output> {
        self.shared.output.take()
    }

    pub fn note_refused_exact(&self) {
        self.shared.has_refused_exact.set(true);
    }

    /// Whether the term of some `exact` was refused, even if a tactical caught that.
    pub fn has_refused_exact(&self) -> bool {
        self.shared.has_refused_exact.get()
    }

    /// The frame without variables.
    pub fn top(&self) -> Frame {
        Frame { shared: self.shared.clone(), innermost: None }
    }

    pub fn with(&self, name: Name, value: Value) -> Frame {
        let link = Link { name, value, outer: self.innermost.clone() };
        Frame { shared: self.shared.clone(), innermost: Some(Rc::new(link)) }
    }

    pub fn with_terms(&self, terms: impl IntoIterator<Item = (Name, Term)>) -> Frame {
        terms.into_iter().fold(self.clone(), |frame, (name, term)| frame.with(name, Value::Term(term)))
    }

    pub fn get(&self, name: Name) -> Option<&Value> {
        let mut links = std::iter::successors(self.innermost.as_deref(), |link| link.outer.as_deref());
        links.find(|link| link.name == name).filter(|_| !name.is_anonymous()).map(|link| &link.value)
    }

    /// The identifiers that variables hold, which `fresh` must not give again.
    pub fn identifiers(&self) -> Vec<Name> {
        let links = std::iter::successors(self.innermost.as_deref(), |link| link.outer.as_deref());
        links
            .filter(|link| matches!(link.value, Value::Ident(_) | Value::Intro(..)))
            .filter_map(|link| link.value.as_name())
            .collect()
    }

    /// The identifier that a name stands for: itself, unless it is a variable.
    pub fn ident(&self, name: Name) -> Result<Name> {
        match self.get(name) {
            None => Ok(name),
            Some(value) => value.as_name().ok_or_else(|| problem!(LtacError::ValueIsNoName { name })),
        }
    }

    /// The identifiers of a list, in which a variable may stand for several.
    pub fn idents(&self, names: &[Ident]) -> Result<Vec<Name>> {
        let mut all = Vec::new();
        for ident in names {
            match self.get(ident.name) {
                Some(Value::List(items)) => all.extend(items.iter().filter_map(Value::as_name)),
                _ => all.push(self.ident(ident.name)?),
            }
        }
        Ok(all)
    }
}

impl Value {
    /// A function of a `let rec` as a plain closure.
    pub fn unrolled(self) -> Value {
        let Value::Recursive(block, index, frame) = self else { return self };
        Value::Closure(block[index].1.clone(), with_block(&block, &frame))
    }

    pub fn as_name(&self) -> Option<Name> {
        match self {
            Value::Ident(name) => Some(*name),
            Value::Term(term) => term.as_var().map(Var::name),
            Value::Intro(IntroPattern { kind: IntroKind::Name(name), .. }, frame) => frame.ident(*name).ok(),
            Value::Untyped(glob, frame) => match glob.kind() {
                GlobKind::Var(name) => frame.ident(*name).ok(),
                _ => None,
            },
            _ => None,
        }
    }

    /// How `idtac` shows it.
    pub fn piece(&self) -> Piece {
        match self {
            Value::Term(term) | Value::Context(term, _) => term.into(),
            Value::Unit => "()".into(),
            Value::Int(number) => number.to_string().into(),
            Value::String(text) => (**text).into(),
            Value::List(items) => Piece::list(items.iter().map(Value::piece), " "),
            Value::Closure(..) | Value::Recursive(..) => "<tactic closure>".into(),
            other => other.as_name().map_or("<argument>", Name::as_str).into(),
        }
    }
}

/// The term for the scope in which `local` looks up names: a hypothesis is the one that has its name by now.
pub fn refresh(elab: &Elab, term: &Term, local: &dyn Fn(Name) -> Option<Term>) -> Result<Term> {
    let mut renamed = Vec::new();
    let term = elab.instantiate(term);
    for var in term.free_vars() {
        match local(var.name()) {
            Some(current) if current.as_var() == Some(&var) => {}
            Some(current) => renamed.push((var, current)),
            None if matches!(term.kind(), Kind::Meta(..)) => {}
            None => bail!(TacticError::HypothesisGone { name: &var }),
        }
    }
    Ok(if renamed.is_empty() { term } else { elab.metas.substitute(&term, &renamed) })
}

impl Host for Frame {
    fn variable(&self, elab: &Elab, name: Name, local: &dyn Fn(Name) -> Option<Term>) -> Option<Result<Binding>> {
        Some(match self.get(name)? {
            Value::Term(term) => refresh(elab, term, local).map(Binding::Term),
            Value::Untyped(glob, frame) => Ok(Binding::Untyped(glob.clone(), Rc::new(frame.clone()))),
            Value::Int(number) if *number >= 0 => Ok(Binding::Term(Term::nat(*number as u64))),
            value => match value.as_name() {
                Some(name) => (local(name).or_else(|| elab.world.global_named(name)).map(Binding::Term))
                    .ok_or_else(|| problem!(NameError::NotInScope { name })),
                None => Err(problem!(LtacError::ValueIsNoTerm { name })),
            },
        })
    }

    fn binder_name(&self, name: Name) -> Name {
        self.get(name).filter(|value| !matches!(value, Value::Term(_))).and_then(Value::as_name).unwrap_or(name)
    }

    fn run_tactic(&self, elab: &mut Elab, goal: MetaId, tactic: &Tactic, bindings: &[(Name, Glob)]) -> Result<()> {
        let bind =
            |frame: Frame, (name, glob): &(Name, Glob)| frame.with(*name, Value::Untyped(glob.clone(), self.clone()));
        let frame = bindings.iter().fold(self.clone(), bind);
        let mut engine = Engine::new(elab.clone(), self.top());
        let goal = engine.goal(goal);
        let goal = with_distinct_names(&mut engine, &goal);
        self.tactics().run(&mut engine, tactic, &frame, &goal)?;
        *elab = engine.into_elab();
        Ok(())
    }

    fn find_instances(&self, elab: &mut Elab, goals: &[MetaId]) -> bool {
        let mut engine = Engine::new(elab.clone(), self.top());
        let found = self.tactics().find_instances(&mut engine, goals);
        *elab = engine.into_elab();
        found
    }
}

pub fn with_block(block: &Rc<[(Ident, Tactic)]>, frame: &Frame) -> Frame {
    let bind = |inner: Frame, (index, (name, _)): (usize, &(Ident, Tactic))| {
        inner.with(name.name, Value::Recursive(block.clone(), index, frame.clone()))
    };
    block.iter().enumerate().fold(frame.clone(), bind)
}
