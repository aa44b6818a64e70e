//! What every layer needs: names, places, source text, persistent collections and limits.

mod atomic;
pub mod limits;
mod name;
mod persistent;
pub mod registry;
mod source;
mod span;
mod words;

pub use atomic::{Durability, write_atomically};
pub use name::Name;
pub use persistent::{PersistentList, PersistentMap};
pub use source::{Line, Source};
pub use span::Span;
pub use words::{nearest, plural};
