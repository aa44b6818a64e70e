//! Decision procedures. Each works on plain terms, and what it proves the kernel checks.

pub mod arith;
pub mod congruence;
pub mod indices;
