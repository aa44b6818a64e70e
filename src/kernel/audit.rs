//! Checking opaque proofs on a second thread, while the first goes on with their statements alone.
//!
//! An environment with deferred theorems proves nothing until [`Audit::settle`] has succeeded on it.

use super::env::Constant;
use super::typing::{Checker, Findings};
use super::universe::Constraint;
use super::{Body, Certificate, Env, Inductive, Kind, Level, Name, Term, codec, limits, nat_type_name};
use rustc_hash::FxHashMap;
use serde::{Deserialize, Serialize};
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
type Verdict = Option<(Vec<Level>, Vec<Constraint>)>;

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
    asked: usize,
    received: Vec<Verdict>,
}

impl Audit {
    /// Starts the thread, which gives each proof at most `limit`.
    pub fn start(limit: Option<Duration>) -> Option<Audit> {
        let ((requests, inbox), (outbox, verdicts)) = (mpsc::channel::<Vec<u8>>(), mpsc::channel());
        let serve = move || {
            let mut env = Env::default();
            for request in inbox {
                let verdict = limits::supervise(limit, || check(&mut env, &request)).ok().flatten();
                if outbox.send(verdict).is_err() {
                    return;
                }
            }
        };
        std::thread::Builder::new().spawn(serve).ok()?;
        Some(Audit { requests, verdicts, sent: FxHashMap::default(), asked: 0, received: Vec::new() })
    }

    /// Adds a theorem whose proof is checked later. `None` changes nothing: the caller declares it as usual.
    pub fn defer(&mut self, env: &mut Env, name: Name, ty: &Term, proof: &Term) -> Option<Certificate> {
        self.received.extend(self.verdicts.try_iter());
        // The other thread has no section variables or schemes, and would have to find known equations again.
        if self.asked - self.received.len() >= BACKLOG || !env.is_plain() {
            return None;
        }
        let request = self.request(env, ty, proof)?;
        let mut extended = env.clone();
        let certificate = extended.declare_unproved(name, ty, proof).ok()?;
        self.requests.send(codec::encode(&request)).ok()?;
        self.asked += 1;
        self.sent.extend(request.constants.into_iter().map(|constant| (constant.name, Sent::Constant(constant))));
        self.sent.extend(request.inductives.into_iter().map(|ind| (ind.name, Sent::Inductive(ind))));
        *env = extended;
        Some(certificate)
    }

    /// `None` for a proof that rests on an axiom, since only its check can record that.
    fn request(&self, env: &Env, ty: &Term, proof: &Term) -> Option<Request> {
        let mut request =
            Request { constants: Vec::new(), inductives: Vec::new(), ty: ty.clone(), proof: proof.clone() };
        let (mut seen, mut pending) = (rustc_hash::FxHashSet::default(), Vec::new());
        let mut scan = |term: &Term, pending: &mut Vec<Name>| {
            term.visit(|part| {
                let name = match part.kind() {
                    Kind::Global(global, _) => Some(global.owner()),
                    Kind::Nat(_) => Some(nat_type_name()),
                    _ => None,
                };
                pending.extend(name.filter(|name| seen.insert(*name)));
                true
            })
        };
        [ty, proof].into_iter().for_each(|term| scan(term, &mut pending));
        while let Some(name) = pending.pop() {
            match (self.sent.get(&name), env.constants.get(&name), env.inductives.get(&name)) {
                (Some(Sent::Constant(sent)), Some(constant), _) if Rc::ptr_eq(sent, constant) => {}
                (Some(Sent::Inductive(sent)), _, Some(ind)) if Rc::ptr_eq(sent, ind) => {}
                (None, Some(constant), _) if constant.axioms.is_empty() => {
                    scan(&constant.ty, &mut pending);
                    if let Body::Transparent(value) = &constant.body {
                        scan(value, &mut pending);
                    }
                    request.constants.push(constant.clone());
                }
                (None, _, Some(ind)) if ind.axioms.is_empty() => {
                    ind.ctors.iter().map(|ctor| &ctor.ty).chain([&ind.ty]).for_each(|ty| scan(ty, &mut pending));
                    ind.block.iter().for_each(|other| scan(&Term::ind(*other), &mut pending));
                    request.inductives.push(ind.clone());
                }
                _ => return None,
            }
        }
        Some(request)
    }

    /// How many proofs were deferred since the last [`Audit::settle`].
    pub fn pending(&self) -> usize {
        self.asked
    }

    /// Waits for the deferred proofs and adds their universe constraints. `None` if any of that is refused.
    pub fn settle(&mut self, env: &mut Env) -> Option<Certificate> {
        let asked = std::mem::take(&mut self.asked);
        let verdicts = std::mem::take(&mut self.received).into_iter().chain(self.verdicts.iter()).take(asked);
        let verdicts: Vec<_> = verdicts.flatten().collect();
        if verdicts.len() < asked {
            return None;
        }
        let (levels, constraints): (Vec<_>, Vec<_>) = verdicts.into_iter().unzip();
        env.constrain_all(&levels.concat(), &constraints.concat()).ok()
    }
}

/// The graph of `env` stays empty, so the verdict lists every constraint that the proof needs.
fn check(env: &mut Env, request: &[u8]) -> Verdict {
    let Request { constants, inductives, ty, proof } = codec::decode(request, &[])?;
    env.constants.extend(constants.into_iter().map(|constant| (constant.name, constant)));
    env.inductives.extend(inductives.into_iter().map(|ind| (ind.name, ind)));
    env.forget_equations();
    let mut checker = Checker::new(env);
    env.check_value(&mut checker, &ty, Some(&proof)).ok()?;
    let Findings { levels, constraints, axioms, .. } = checker.findings;
    axioms.is_empty().then_some((levels, constraints))
}
