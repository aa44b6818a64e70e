//! The trusted core.

pub mod limits;
mod name;

pub use name::{Global, Name, PersistentMap};
