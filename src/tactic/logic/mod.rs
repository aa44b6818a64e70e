//! The steps of natural deduction: introducing, applying, asserting and converting.

pub mod apply;
pub mod assertion;
pub mod constructor;
pub mod convert;
pub mod exact;
pub mod holes;
pub mod intro;
pub mod relation;
