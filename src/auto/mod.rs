//! Indexes and decision procedures. Each works on plain terms, and what it proves the kernel checks.

pub mod index;
