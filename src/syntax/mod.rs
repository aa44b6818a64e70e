//! Source text to syntax trees, driven by a grammar that notations extend.

pub mod ast;
mod error;
pub mod glob;
pub mod grammar;
pub mod lexer;
mod parser;
pub mod traverse;
pub mod words;

pub use error::{SyntaxError, SyntaxErrorKind};
pub use grammar::Grammar;
pub use lexer::sentence_end;
pub use parser::{parse_sentence, parse_tactic, parse_term};
