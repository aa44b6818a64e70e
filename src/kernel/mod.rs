//! The trusted core: the Calculus of Inductive Constructions.
//!
//! A declaration enters an [`Env`] by being checked there: through [`Env::declare`], or through an [`Audit`], which has
//! another thread do so. [`Env::admit`] lets in a library that was checked in this way before, over the very same
//! libraries. Everything else here is part of that check or a read-only service.

mod archive;
mod audit;
pub mod codec;
mod conversion;
mod declaration;
mod env;
mod error;
mod global;
mod guard;
mod inductive;
mod lexicographic;
mod machine;
mod native;
mod polymorphism;
mod positivity;
mod reduce;
mod sealing;
mod speculation;
mod substitute;
mod template;
mod term;
mod typing;
mod universe;

pub use archive::{Archive, Certificate, Digest};
pub use audit::Audit;
pub use conversion::{Relation, convert, convertible};
pub use declaration::{Assumptions, Block, Body, Constant, Declaration, InductiveSpec, Recursivity};
pub use env::Env;
pub use error::{Error, GuardError, GuardFault};
pub use global::Global;
pub use guard::check_fix;
pub use inductive::{Constructor, Inductive};
pub use lexicographic::Change;
pub use machine::{constructor_form, normalize};
pub use polymorphism::{Instance, Scheme};
pub use reduce::{Flags, Reducer, Unfolding};
pub use term::{Descent, FixDef, Kind, Match, MatchStyle, MetaId, Term, Var, nat_type_name};
pub use typing::infer;
pub use universe::{Constraint, Level, LevelKind, Sort};
