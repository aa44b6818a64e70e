//! bantam: an interactive proof REPL that speaks Coq's language. See `docs/architecture.md` for the code map.

mod assist;
mod base;
mod command;
mod decide;
mod document;
mod elab;
mod extract;
mod front;
mod infer;
mod kernel;
mod library;
mod meta;
mod print;
mod problem;
mod proof;
#[cfg(test)]
mod properties;
mod render;
mod resolve;
mod syntax;
mod tactic;

pub use front::cli::main;
