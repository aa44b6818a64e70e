//! Goals, and what tactics are built from: the engine, hypotheses, clauses, hints and the variables of Ltac.

pub mod clause;
pub mod discrimination;
mod engine;
mod focus;
pub mod frame;
pub mod hints;
pub mod hypotheses;

pub use clause::Lemma;
pub use engine::{Engine, Goal, Goals};
pub use focus::Proof;
pub use frame::{Frame, Output, Playbook};
pub use hints::{Action, Hint, HintChange, Hints};
