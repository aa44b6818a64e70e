//! The surface syntax: terms, tactics and commands as they were written.

mod command;
mod expr;
mod notation;
mod primitive;
mod tactic;

pub use command::*;
pub use expr::*;
pub use notation::*;
pub use primitive::*;
pub use tactic::*;

use crate::base::{Name, Span};
use serde::{Deserialize, Serialize};

/// An identifier or dotted path where it was written. In a binder, `_` is [`Name::ANONYMOUS`].
#[derive(Clone, Copy, Debug, Serialize, Deserialize)]
pub struct Ident {
    pub name: Name,
    pub span: Span,
}

/// Declares a cheaply cloned tree node with a span. `$leaf` is any childless kind: it stands in for the real one
/// while that is dropped on a stack deep enough for it.
macro_rules! spanned_node {
    ($(#[$doc:meta])* $node:ident, $kind:ident, $leaf:expr) => {
        $(#[$doc])*
        #[derive(Clone, Debug, Serialize, Deserialize)]
        pub struct $node {
            pub kind: Rc<$kind>,
            pub span: Span,
        }

        impl $node {
            pub fn new(kind: $kind, span: Span) -> $node {
                $node { kind: Rc::new(kind), span }
            }

            pub fn kind(&self) -> &$kind {
                &self.kind
            }
        }

        impl Drop for $node {
            fn drop(&mut self) {
                if let Some(kind) = Rc::get_mut(&mut self.kind) {
                    $crate::base::limits::drop_deep(|| std::mem::replace(kind, $leaf));
                }
            }
        }
    };
}
pub(super) use spanned_node;
