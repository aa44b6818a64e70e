//! The trusted core: the Calculus of Inductive Constructions.
//!
//! A declaration enters an [`Env`] through [`Env::declare`], which checks it from scratch, or through an [`Audit`],
//! which has another thread do so. Everything else here is part of that check or a read-only service.

#[macro_use]
mod name;

mod audit;
pub mod codec;
mod conversion;
mod env;
mod error;
mod guard;
mod inductive;
mod lexicographic;
pub mod limits;
mod machine;
mod native;
mod polymorphism;
mod positivity;
mod reduce;
mod substitute;
mod term;
mod typing;
mod universe;

pub use audit::Audit;
pub use conversion::{Relation, convertible};
pub use env::{Body, Certificate, Declaration, Env};
pub use error::{Error, GuardError, GuardFault};
pub use guard::check_fix;
pub use inductive::{Constructor, Inductive, InductiveSpec};
pub use lexicographic::Change;
pub use machine::{constructor_form, normalize};
pub use name::{Global, Name, PersistentMap};
pub use polymorphism::{Instance, Scheme};
pub use reduce::{Flags, Reducer, Unfolding};
pub use term::{FixDef, Kind, Match, MatchStyle, MetaId, Term, Var, nat_type_name};
pub use typing::infer;
pub use universe::{Level, Sort};
