//! bantam: an interactive proof REPL that speaks Coq's language. See `docs/architecture.md` for the code map.

mod auto;
mod cli;
mod display;
mod driver;
mod elab;
mod extract;
mod kernel;
mod print;
#[cfg(test)]
mod properties;
mod repl;
mod resolve;
mod syntax;
mod tactic;

pub use cli::main;
