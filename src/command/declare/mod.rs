//! The commands that declare something: definitions, inductive types, classes, obligations, universes and hints.

pub mod assumption;
pub mod coercion;
pub mod definition;
pub mod fixpoint;
pub mod hints;
pub mod inductive;
pub mod instance;
pub mod levels;
pub mod ltac;
pub mod morphism;
pub mod obligations;
pub mod polymorphism;
pub mod record;
pub mod sizing;
pub mod universes;
pub mod using;
