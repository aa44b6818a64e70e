//! Help with a proof or a program: its goals, the mistake behind an error, next steps and counterexamples.

mod branches;
pub mod diagnose;
mod refute;
mod split;
mod suggest;
mod synthesis;
mod trace;
pub mod view;

pub use refute::{Refutation, refute};
pub use split::split;
pub use suggest::suggestions;
pub use synthesis::synthesize;
pub use trace::trace;
