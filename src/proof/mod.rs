//! Goals, and what tactics are built from: the engine, hypotheses, clauses, hints and the variables of Ltac.

pub mod clause;
pub mod discrimination;
mod engine;
mod focus;
pub mod frame;
pub mod hints;
pub mod hypotheses;
mod infer_limits;
mod lookup;

pub use clause::Lemma;
pub use engine::{Engine, Goal, Goals};
pub use focus::{Opener, Proof};
pub use frame::{Frame, Output, TacticEnv, Tactics};
pub use hints::{Action, Hint, HintChange, HintKind, Hints};
pub use infer_limits::InferLimits;
