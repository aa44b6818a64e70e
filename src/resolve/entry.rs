//! The changes that can be made to the [`Tables`](super::Tables), as values that modules log and replay.

use super::notation::{Abbreviation, Notation, Syntax};
use super::{ArgumentInfo, Class};
use crate::base::Name;
use crate::kernel::{Global, MatchStyle};
use crate::syntax::ast::{Generalizable, Tactic};
use crate::syntax::glob::{Glob, Head};
use crate::syntax::grammar::TacticRule;
use serde::{Deserialize, Serialize};
use std::rc::Rc;

/// One change to the tables. Outside its own module it acts on `Import` only, unless it says otherwise; names act
/// on both `Require` and `Import`.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub enum Entry {
    /// A full path for a term. Several paths may lead to one target.
    Name {
        path: Name,
        target: Target,
    },
    /// A full path for the Ltac definition `target`.
    Ltac {
        path: Name,
        target: Name,
    },
    Module(Name),
    /// A module type.
    Signature(Name),
    /// Acts on `Require`. A global with default information needs no entry.
    Arguments(Head, Rc<ArgumentInfo>),
    /// Acts on `Require`.
    Record(Rc<RecordInfo>),
    /// `Add Printing If` or `Let`; `Regular` removes the mark. Acts on `Require`.
    MatchStyle(Name, MatchStyle),
    /// Acts on `Require`.
    DeclareScope(Name),
    /// Acts on `Require`, since the arguments of the module's functions depend on it.
    BindScope(Class, Name),
    /// Its body is known on `Require`, its syntax on `Import`.
    TacticNotation(Rc<TacticNotation>),
    /// A function that the printer hides, with the number of arguments before the one that it converts.
    Coercion(Head, usize),
    /// `Add Printing Coercion`: the printer no longer hides it.
    ShownCoercion(Head),
    OpenScope(Name),
    CloseScope(Name),
    Delimit {
        scope: Name,
        key: Option<Name>,
    },
    /// Acts on `Require`.
    DeclareCustom(Name),
    Syntax(Rc<Syntax>),
    Notation(Rc<Notation>),
    /// Coq keeps this one to the module or section in which it stands.
    ImplicitType(Name, Glob),
    Generalizable(Generalizable),
}

/// Why the entries of a finished module are applied again. Each carries the full path of the module concerned.
#[derive(Clone, Copy, Debug)]
pub enum Replay {
    /// `Require`, or the `End` of the module: for its entries and those of the modules inside it.
    Load(Name),
    /// `Import`: for the module's own entries.
    Import(Name),
    /// `Import`: for the entries of the modules inside it, of which only the names are affected.
    ImportInner(Name),
}

/// What the name of a term stands for.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Target {
    Global(Global),
    Abbreviation(Rc<Abbreviation>),
    /// A section variable, by its short name.
    Variable(Name),
}

/// An inductive type that was declared with fields.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct RecordInfo {
    pub inductive: Name,
    /// Per argument of the constructor after the parameters, the full path of its projection if it has one.
    pub fields: Vec<Option<Name>>,
}

/// A `Tactic Notation`. Its key is that of its rule.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct TacticNotation {
    pub rule: Rc<TacticRule>,
    pub params: Vec<Name>,
    pub body: Tactic,
}

impl Entry {
    /// The entry that makes a global known under its own full path.
    pub fn global(path: Name, global: Global) -> Entry {
        Entry::Name { path, target: Target::Global(global) }
    }

    /// This entry of the module `from` as `Include` puts it into `to`: a name gets a second path to its target.
    pub fn aliased(&self, from: Name, to: Name) -> Entry {
        let mut entry = self.clone();
        if let Entry::Name { path, .. } | Entry::Ltac { path, .. } = &mut entry
            && let Some(rest) = path.as_str().strip_prefix(from.as_str()).and_then(|rest| rest.strip_prefix('.'))
        {
            *path = to.join(rest);
        }
        entry
    }
}
