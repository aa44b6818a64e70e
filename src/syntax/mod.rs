//! Source text to syntax trees, driven by a grammar that notations extend.

pub mod ast;
pub mod glob;
