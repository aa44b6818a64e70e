//! The steps of natural deduction: introducing, applying, asserting and converting.

pub mod apply;
pub mod assertion;
pub mod convert;
pub mod holes;
pub mod intro;
pub mod relation;
