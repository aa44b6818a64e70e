//! The ways in: the command line, the REPL, demos and lessons.

pub mod cli;
pub mod repl;
pub mod teach;
