//! Demos and lessons: scripts that are played through the REPL.

pub mod demo;
pub mod learn;
pub mod narration;
