//! What names and notations mean: the [`Tables`] that record it, and the [`Resolver`] that applies it to turn
//! surface syntax into pre-terms. Nothing here infers a type.

mod application;
mod arguments;
mod binder;
mod declare;
mod entry;
mod error;
mod expand;
mod implicit;
pub mod layout;
pub mod literal;
mod names;
pub mod notation;
mod pattern;
mod primitive;
mod resolver;
mod rule;
mod scope;
mod tables;
mod tactic;
#[cfg(test)]
pub(crate) mod tests;

pub use arguments::{ArgumentInfo, Implicit, Inference, SimplInfo};
pub use entry::{Entry, RecordInfo, Replay, TacticNotation, Target};
pub use error::{Namespace, ResolveError, ResolveErrorKind};
pub use implicit::{ImplicitFlags, binder_kinds};
pub use names::{NameTable, SEALED, fresh_name, next_name, public_path};
pub use resolver::Resolver;
pub use scope::{Class, ScopeStack};
pub use tables::Tables;
