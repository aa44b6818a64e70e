//! The commands that declare something: definitions, inductive types, classes, obligations, universes and hints.

pub mod definition;
pub mod hints;
pub mod inductive;
pub mod levels;
pub mod obligations;
pub mod record;
pub mod sizing;
pub mod universes;
pub mod using;
