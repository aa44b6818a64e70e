//! Places in a source.

use serde::{Deserialize, Serialize};

/// A range of bytes in the source.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub struct Span {
    pub start: u32,
    pub end: u32,
}

impl Span {
    pub fn new(start: usize, end: usize) -> Span {
        Span { start: start as u32, end: end as u32 }
    }

    /// The smallest span that covers both.
    pub fn to(self, other: Span) -> Span {
        Span { start: self.start.min(other.start), end: self.end.max(other.end) }
    }

    pub fn range(self) -> std::ops::Range<usize> {
        self.start as usize..self.end as usize
    }

    /// Whether `inner` lies within this span.
    pub fn covers(self, inner: Span) -> bool {
        self.to(inner) == self
    }

    /// The place of the same text after it has moved by `distance` bytes.
    pub fn moved(self, distance: isize) -> Span {
        let range = self.range();
        Span::new(range.start.saturating_add_signed(distance), range.end.saturating_add_signed(distance))
    }
}
