//! Messages, goals and source text as a terminal or a page shows them.

mod diagnostic;
mod goals;
pub mod highlight;
pub mod html;
mod theme;

pub use theme::{Theme, Tone, plural};
