//! Messages, goals and source text as a terminal or a page shows them.

pub mod coqdoc;
mod diagnostic;
mod goals;
pub mod highlight;
pub mod html;
pub mod json;
mod theme;

pub use goals::Detail;
pub use theme::{DEFAULT_WIDTH, Theme, Tone};
