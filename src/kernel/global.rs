//! References to global declarations.

use crate::base::Name;
use serde::{Deserialize, Serialize};

/// A reference to a declaration, by its full path.
#[derive(Clone, Copy, PartialEq, Eq, Hash, PartialOrd, Ord, Debug, Serialize, Deserialize)]
pub enum Global {
    /// A definition, theorem or axiom.
    Const(Name),
    /// An inductive type.
    Ind(Name),
    /// A constructor: its inductive type, and its position counted from 0.
    Ctor(Name, u32),
}

impl Global {
    /// The path of the constant, or of the inductive type.
    pub fn owner(self) -> Name {
        let (Global::Const(name) | Global::Ind(name) | Global::Ctor(name, _)) = self;
        name
    }
}
