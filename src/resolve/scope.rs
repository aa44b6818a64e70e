//! Notation scopes: which are open, and which one a type selects.

use crate::base::{Name, PersistentMap};
use crate::kernel::{Kind, Term};
use crate::syntax::glob::{Glob, GlobKind, Head};
use serde::{Deserialize, Serialize};

/// What a type looks like from outside, with nothing unfolded.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub enum Class {
    Sort,
    Function,
    Named(Head),
}

impl Class {
    /// The class of a type.
    pub fn of(mut ty: &Term) -> Option<Class> {
        loop {
            ty = match ty.head().kind() {
                Kind::Sort(_) => return Some(Class::Sort),
                Kind::Prod(..) => return Some(Class::Function),
                Kind::Global(global, _) => return Some(Class::Named(Head::Global(*global))),
                Kind::Var(var) => return Some(Class::Named(Head::Var(var.name()))),
                Kind::Let(_, _, value, body) if matches!(body.kind(), Kind::Rel(0)) => value,
                Kind::Let(.., body) | Kind::Lam(.., body) => body,
                _ => return None,
            }
        }
    }

    /// The class of a type that is not elaborated yet.
    pub fn of_glob(ty: &Glob) -> Option<Class> {
        match ty.spine().0.kind() {
            GlobKind::Sort(_) => Some(Class::Sort),
            GlobKind::Prod(..) => Some(Class::Function),
            GlobKind::Global(global) => Some(Class::Named(Head::Global(*global))),
            GlobKind::Var(name) => Some(Class::Named(Head::Var(*name))),
            _ => None,
        }
    }
}

/// The scopes that a place in a term adds to the open ones.
#[derive(Clone, Copy, Default)]
pub struct ScopeStack<'a> {
    /// The scope of the argument position. It does not reach into subterms.
    pub temporary: Option<Name>,
    /// Opened by `%key`, innermost last.
    pub delimited: &'a [Name],
}

/// Everything known about scopes, apart from the notations in them.
#[derive(Clone, Default)]
pub(super) struct Scopes {
    /// Every scope, with its key.
    pub declared: PersistentMap<Name, Option<Name>>,
    pub by_key: PersistentMap<Name, Name>,
    pub bound: PersistentMap<Class, Name>,
    /// When each open scope was last opened. Notations without a scope are dated by the same clock.
    pub open: PersistentMap<Name, u32>,
    clock: u32,
}

impl Scopes {
    pub fn tick(&mut self) -> u32 {
        self.clock += 1;
        self.clock
    }

    pub fn declare(&mut self, scope: Name) {
        if !self.declared.contains_key(&scope) {
            self.declared.insert(scope, None);
        }
    }

    /// How strongly a scope applies, if it does at all: the meaning with the highest rank is the one in force.
    pub fn rank(&self, scope: Name, stack: ScopeStack) -> Option<u64> {
        if stack.temporary == Some(scope) {
            return Some(u64::MAX);
        }
        let delimited = stack.delimited.iter().rposition(|other| *other == scope);
        delimited.map(|depth| (1 << 32) + depth as u64).or_else(|| self.open.get(&scope).map(|time| u64::from(*time)))
    }
}
