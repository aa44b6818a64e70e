//! bantam: an interactive proof REPL that speaks Coq's language. See `docs/architecture.md` for the code map.

mod kernel;
mod print;
mod resolve;
mod syntax;
