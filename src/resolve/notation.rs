//! Notations as data: how each is written, and what it stands for.

use super::layout::Layout;
use crate::base::{Name, Span};
use crate::kernel::{Global, nat_type_name};
use crate::name;
use crate::syntax::ast::{BinderKind, NotationKey};
use crate::syntax::glob::{Glob, GlobBinder, GlobKind};
use crate::syntax::grammar::{Level, Rule, TERM_LEVEL};
use serde::{Deserialize, Serialize};
use std::rc::Rc;

/// How a notation is read and laid out, whatever it means.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Syntax {
    pub key: NotationKey,
    pub level: Level,
    /// Absent if it is only printed, or if other rules read it already.
    pub rule: Option<Rule>,
    /// One per variable, where `x .. y` counts as one.
    pub slots: Vec<Slot>,
    pub layout: Vec<Layout>,
}

/// The place of a variable in a notation.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Slot {
    pub kind: SlotKind,
    /// The entry that a term here belongs to.
    pub custom: Option<Name>,
    /// The loosest term that is printed here without parentheses.
    pub level: Level,
    /// Whether it is the first or the last thing in the notation.
    pub at_border: bool,
}

/// What stands in a [`Slot`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum SlotKind {
    Term,
    /// An identifier.
    Name,
    Global,
    Pattern,
    /// Binders with their types; unless `open`, these are in parentheses.
    Binder {
        open: bool,
    },
}

/// What a notation or an abbreviation stands for.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Meaning {
    pub variables: Vec<Variable>,
    pub body: Glob,
    /// Whether the body is `@f`, which turns the implicit arguments of `f` off.
    pub explicit: bool,
}

/// A variable of a [`Meaning`], with the scopes in which its argument is read.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Variable {
    pub name: Name,
    /// The `y` of `x .. y`.
    pub last: Option<Name>,
    pub temporary: Option<Name>,
    pub delimited: Vec<Name>,
}

/// A notation with its meaning in one scope, or in none.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Notation {
    pub syntax: Rc<Syntax>,
    /// As it was declared, with single spaces.
    pub text: String,
    pub scope: Option<Name>,
    pub meaning: Meaning,
    pub parses: bool,
    pub prints: bool,
}

/// `Notation name params := body`.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Abbreviation {
    pub path: Name,
    pub meaning: Meaning,
    pub prints: bool,
}

impl PartialEq for Abbreviation {
    fn eq(&self, other: &Abbreviation) -> bool {
        self.path == other.path
    }
}

/// A way to print the terms that fit a meaning.
#[derive(Clone, Debug)]
pub enum PrintRule {
    Notation(Rc<Notation>),
    Abbreviation(Rc<Abbreviation>),
}

impl PrintRule {
    pub fn meaning(&self) -> &Meaning {
        match self {
            PrintRule::Notation(notation) => &notation.meaning,
            PrintRule::Abbreviation(abbreviation) => &abbreviation.meaning,
        }
    }

    pub(super) fn is(&self, other: &PrintRule) -> bool {
        std::ptr::eq(self.meaning(), other.meaning())
    }
}

/// The variable that stands for the rest of the list in the step of a recursive notation.
pub fn rest_of_list() -> Name {
    name!("..")
}

/// The global that a term starts with, which is what print rules are filed under.
pub fn head_global(term: &Glob) -> Option<Global> {
    match term.spine().0.kind() {
        GlobKind::Global(global) => Some(*global),
        GlobKind::Nat(value) => Some(Global::Ctor(nat_type_name(), u32::from(*value > 0))),
        GlobKind::Repeat(repeat) => head_global(&repeat.step),
        _ => None,
    }
}

impl Variable {
    pub(super) fn new(name: Name, last: Option<Name>) -> Variable {
        Variable { name, last, temporary: None, delimited: Vec::new() }
    }
}

impl Meaning {
    /// The position of the variable with this name.
    pub fn position(&self, name: Name) -> Option<usize> {
        self.variables.iter().position(|variable| variable.name == name || variable.last == Some(name))
    }

    /// Whether this only passes its one argument on, as the notations that enter and leave custom entries do.
    pub fn is_identity(&self) -> bool {
        matches!(&self.variables[..], [only] if self.body.as_var() == Some(only.name))
    }
}

impl Notation {
    /// `A -> B`, which the parser knows by itself.
    pub(super) fn arrow() -> Notation {
        const LEVEL: Level = 99;
        let slot = |level| Slot { kind: SlotKind::Term, custom: None, level, at_border: true };
        let from = name!("A");
        let to = name!("B");
        let scope = Some(name!("type_scope"));
        let symbol = [Layout::Space, Layout::Token(name!("->")), Layout::Break { spaces: 1, indent: 0 }];
        let layout = [Layout::Slot(0)].into_iter().chain(symbol).chain([Layout::Slot(1)]).collect();
        let slots = vec![slot(LEVEL - 1), slot(TERM_LEVEL)];
        let span = Span::default();
        let var = |name| Glob::new(GlobKind::Var(name), span);
        let binder = GlobBinder { name: Name::ANONYMOUS, kind: BinderKind::Explicit, ty: var(from), span };
        let variables = [from, to].map(|name| Variable { temporary: scope, ..Variable::new(name, None) }).into();
        Notation {
            syntax: Rc::new(Syntax { key: arrow_key(), level: LEVEL, rule: None, slots, layout }),
            text: "A -> B".into(),
            scope,
            meaning: Meaning { variables, body: Glob::new(GlobKind::Prod(binder, var(to)), span), explicit: false },
            parses: true,
            prints: true,
        }
    }
}

pub(super) fn arrow_key() -> NotationKey {
    NotationKey { custom: None, symbols: name!("_ -> _") }
}
