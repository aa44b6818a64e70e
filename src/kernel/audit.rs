//! Checking opaque proofs on a second thread, while the first goes on with their statements alone.
//!
//! An environment holds a [`Deferred`] for each such proof, and cannot be stored until [`Audit::settle`] has cleared them.

use super::env::Record;
use super::typing::Checker;
use super::universe::{Additions, Extension};
use super::{Body, Constant, Env, Inductive, Kind, Term, codec, nat_type_name};
use crate::base::{Name, limits};
use rustc_hash::FxHashMap;
use serde::{Deserialize, Serialize};
use std::cell::OnceCell;
use std::collections::VecDeque;
use std::rc::Rc;
use std::sync::mpsc::{self, Receiver, Sender};
use std::time::Duration;

/// With this many proofs waiting, the first thread checks the next one itself.
const BACKLOG: usize = 3;

/// A proof, with the declarations that it needs and the other thread has not seen. Terms cross as bytes.
#[derive(Serialize, Deserialize)]
struct Request {
    constants: Vec<Rc<Constant>>,
    inductives: Vec<Rc<Inductive>>,
    ty: Term,
    proof: Term,
}

/// The universes that a proof needs, if it is correct.
type Verdict = Option<Additions>;

/// A proof that the other thread was asked to check.
#[derive(Default)]
pub(super) struct Deferred {
    verdict: OnceCell<Verdict>,
}

/// What the other thread knows by a name.
enum Sent {
    Constant(Rc<Constant>),
    Inductive(Rc<Inductive>),
}

/// The deferred proofs of one file.
pub struct Audit {
    requests: Sender<Vec<u8>>,
    verdicts: Receiver<Verdict>,
    sent: FxHashMap<Name, Sent>,
    /// The proofs without a verdict, oldest first.
    waiting: VecDeque<Rc<Deferred>>,
}

impl Audit {
    /// Starts the thread, which gives each proof at most `limit`.
    pub fn start(limit: Option<Duration>) -> Option<Audit> {
        let (requests, inbox) = mpsc::channel::<Vec<u8>>();
        let (outbox, verdicts) = mpsc::channel();
        let cancellation = limits::Cancellation::current();
        let serve = move || {
            let mut env = Env::default();
            for request in inbox {
                let verdict = limits::supervise(limit, || check(&mut env, &request)).ok().flatten();
                if outbox.send(verdict).is_err() {
                    return;
                }
            }
        };
        std::thread::Builder::new().spawn(move || cancellation.govern(serve)).ok()?;
        Some(Audit { requests, verdicts, sent: FxHashMap::default(), waiting: VecDeque::new() })
    }

    /// Adds a theorem whose proof is checked later. `None` changes nothing: the caller declares it as usual.
    pub fn defer(&mut self, env: &mut Env, name: Name, ty: &Term, proof: &Term) -> Option<()> {
        while let Ok(verdict) = self.verdicts.try_recv() {
            self.deliver(verdict);
        }
        // The other thread has no section variables or schemes, and would have to find known equations again.
        if self.waiting.len() >= BACKLOG || !env.is_plain() {
            return None;
        }
        let request = self.request(env, ty, proof)?;
        let mut extended = env.clone();
        let deferred = Rc::<Deferred>::default();
        declare_unproved(&mut extended, name, ty, proof)?;
        extended.deferred.push_back(deferred.clone());
        self.requests.send(codec::encode(&request)).ok()?;
        self.waiting.push_back(deferred);
        self.sent.extend(request.constants.into_iter().map(|constant| (constant.name, Sent::Constant(constant))));
        self.sent.extend(request.inductives.into_iter().map(|ind| (ind.name, Sent::Inductive(ind))));
        *env = extended;
        Some(())
    }

    fn deliver(&mut self, verdict: Verdict) {
        if let Some(deferred) = self.waiting.pop_front() {
            deferred.verdict.get_or_init(|| verdict);
        }
    }

    /// `None` for a proof that rests on an axiom, since only its check can record that.
    fn request(&self, env: &Env, ty: &Term, proof: &Term) -> Option<Request> {
        let mut request =
            Request { constants: Vec::new(), inductives: Vec::new(), ty: ty.clone(), proof: proof.clone() };
        let mut seen = rustc_hash::FxHashSet::default();
        let mut pending = Vec::new();
        let mut scan = |term: &Term, pending: &mut Vec<Name>| {
            term.visit(|part| {
                let name = match part.kind() {
                    Kind::Global(global, _) => Some(global.owner()),
                    Kind::Nat(_) => Some(nat_type_name()),
                    _ => None,
                };
                pending.extend(name.filter(|name| seen.insert(*name)));
                true
            });
        };
        for term in [ty, proof] {
            scan(term, &mut pending);
        }
        while let Some(name) = pending.pop() {
            match (self.sent.get(&name), env.constants.get(&name), env.inductives.get(&name)) {
                (Some(Sent::Constant(sent)), Some(constant), _) if Rc::ptr_eq(sent, constant) => {}
                (Some(Sent::Inductive(sent)), _, Some(ind)) if Rc::ptr_eq(sent, ind) => {}
                (None, Some(constant), _) if constant.assumptions.is_empty() => {
                    scan(&constant.ty, &mut pending);
                    if let Body::Transparent(value) = &constant.body {
                        scan(value, &mut pending);
                    }
                    request.constants.push(constant.clone());
                }
                (None, _, Some(ind)) if ind.assumptions.is_empty() => {
                    ind.ctors.iter().map(|ctor| &ctor.ty).chain([&ind.ty]).for_each(|ty| scan(ty, &mut pending));
                    for other in &ind.block {
                        scan(&Term::ind(*other), &mut pending);
                    }
                    request.inductives.push(ind.clone());
                }
                _ => return None,
            }
        }
        Some(request)
    }

    /// Waits for the deferred proofs of `env` and adds their universe constraints. `None` if any of that is refused.
    pub fn settle(&mut self, env: &mut Env) -> Option<()> {
        let mut universes = Extension::of(&env.universes);
        for deferred in &env.deferred {
            while deferred.verdict.get().is_none() && !self.waiting.is_empty() {
                self.deliver(self.verdicts.recv().ok()?);
            }
            universes.repeat(deferred.verdict.get()?.as_ref()?).ok()?;
        }
        env.commit(Record::default(), universes).ok()?;
        env.deferred.clear();
        Some(())
    }
}

impl Env {
    /// Whether some proof waits for [`Audit::settle`].
    pub fn has_deferred_proofs(&self) -> bool {
        !self.deferred.is_empty()
    }
}

/// Checks the statement of a theorem, and adds it.
fn declare_unproved(env: &mut Env, name: Name, ty: &Term, proof: &Term) -> Option<()> {
    let mut checker = Checker::new(env);
    env.check_closed(proof).ok()?;
    env.check_value(&mut checker, ty, None).ok()?;
    // Later declarations depend on which levels are known, so those of the proof are known at once.
    proof.visit(|part| {
        if let Kind::Sort(sort) = part.kind() {
            for level in sort.levels() {
                checker.findings.universes.register(level);
            }
        }
        true
    });
    let findings = checker.findings;
    let body = Body::Opaque(proof.clone());
    let assumptions = findings.assumptions;
    let constant = Constant { name, ty: ty.clone(), body, assumptions, height: 0, native: None };
    env.commit(Record { constant: Some(Rc::new(constant)), ..Record::default() }, findings.universes).ok()
}

/// The graph of `env` stays empty, so the verdict lists every constraint that the proof needs.
fn check(env: &mut Env, request: &[u8]) -> Verdict {
    let Request { constants, inductives, ty, proof } = codec::decode(request)?;
    env.constants.extend(constants.into_iter().map(|constant| (constant.name, constant)));
    env.inductives.extend(inductives.into_iter().map(|ind| (ind.name, ind)));
    env.forget_equations();
    let mut checker = Checker::new(env);
    env.check_value(&mut checker, &ty, Some(&proof)).ok()?;
    checker.findings.assumptions.is_empty().then_some(checker.findings.universes.added)
}
