//! Pre-terms: names resolved, notations expanded and implicit arguments inserted, but nothing typed yet.

use super::ast::{
    BinderKind, CastKind, HoleName, Ident, MatchStyle, Recursion, SortExpr, Tactic, UniverseExpr, spanned_node,
};
use crate::base::{Name, Span};
use crate::kernel::Global;
use serde::{Deserialize, Serialize};
use std::rc::Rc;

spanned_node! {
    /// A resolved term, ready for elaboration.
    Glob, GlobKind, GlobKind::Nat(0)
}

/// The forms of [`Glob`].
#[derive(Clone, Debug, Serialize, Deserialize)]
pub enum GlobKind {
    Global(Global),
    /// `c@{u v}`.
    UniverseInstance(Global, Vec<UniverseExpr>),
    /// A bound variable, hypothesis, section variable or Ltac variable: the innermost of that name.
    Var(Name),
    Sort(SortExpr),
    /// A term to infer.
    Hole(HoleOrigin),
    /// `?x` outside a pattern: an existing metavariable, with its instance, or else a named hole.
    Evar(Name, Vec<(Name, Glob)>),
    /// `?[x]`, `?[?x]` or `?`.
    NewHole(HoleName),
    /// `?x` in a pattern.
    PatternVar(Name),
    /// `@?f x y` in a pattern.
    PatternApp(Name, Vec<Name>),
    /// A numeral of type `nat`.
    Nat(u64),
    /// The head is never an application, and there is at least one argument.
    App(Glob, Vec<Glob>),
    Lambda(GlobBinder, Glob),
    Prod(GlobBinder, Glob),
    LetIn {
        name: Name,
        ty: Option<Glob>,
        value: Glob,
        body: Glob,
    },
    Cast(Glob, CastKind, Glob),
    If {
        condition: Glob,
        returns: GlobReturn,
        then: Glob,
        otherwise: Glob,
    },
    LetTuple {
        names: Vec<Name>,
        returns: GlobReturn,
        value: Glob,
        body: Glob,
    },
    Match(GlobMatch),
    /// Mutual (co)fixpoints; `selected` indexes `bodies`.
    Fix {
        recursion: Recursion,
        bodies: Vec<GlobFix>,
        selected: usize,
    },
    /// `ltac:(tactic)`. When it comes from a notation, `bindings` gives that notation's variables as untyped terms.
    Tactic {
        tactic: Tactic,
        bindings: Vec<(Name, Glob)>,
    },
    /// The recursive part of a notation. It occurs in notation bodies only: expansion leaves none.
    Repeat(Repeat),
}

/// `step` nested once per item of the notation variable `list`, around `last`.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Repeat {
    /// Stands for the current item in `step`, where the variable `..` stands for the rest.
    pub list: Name,
    pub step: Glob,
    pub last: Glob,
    /// Whether the last item is the outermost.
    pub reversed: bool,
}

/// Why a hole is there, for the message when it cannot be inferred.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum HoleOrigin {
    /// Written `_`.
    User,
    /// The argument `name`, at `position` from 0, of a global or a variable.
    Implicit { of: Head, position: u32, name: Name },
    /// The type of this binder.
    BinderType(Name),
    /// The result type of this fixpoint.
    ResultType(Name),
    /// A field left out of `{| |}`.
    Field(Name),
}

/// What an application starts with.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub enum Head {
    Global(Global),
    Var(Name),
}

/// One binder. A type that was left out is a [`HoleOrigin::BinderType`].
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct GlobBinder {
    pub name: Name,
    pub kind: BinderKind,
    pub ty: Glob,
    pub span: Span,
}

/// One entry of a list of binders: an assumption, or with a `value` a local definition.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct GlobDecl {
    pub binder: GlobBinder,
    pub value: Option<Glob>,
}

/// `as name return ty`. Without `as`, a matched variable gives its own name, as in Coq.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct GlobReturn {
    pub name: Name,
    pub ty: Option<Glob>,
}

/// A match with nested and multiple patterns.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct GlobMatch {
    pub style: MatchStyle,
    pub scrutinees: Vec<Scrutinee>,
    pub returns: Option<Glob>,
    pub clauses: Vec<Clause>,
}

/// `value as name in I _ indices`. Without `as`, a matched variable gives its own name, as in Coq.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Scrutinee {
    pub value: Glob,
    pub name: Name,
    pub in_clause: Option<InClause>,
}

/// An inductive type, with patterns for its indices but not for its parameters.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct InClause {
    pub inductive: Name,
    pub indices: Vec<Pattern>,
    /// Names for the last of the local definitions among the indices.
    pub definitions: Vec<Name>,
    pub span: Span,
}

/// One pattern per scrutinee. The clauses that come from one or-pattern share their `span`.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Clause {
    pub patterns: Vec<Pattern>,
    pub body: Glob,
    pub span: Span,
}

spanned_node! {
    /// A pattern of a match.
    Pattern, PatternKind, PatternKind::Var(Name::ANONYMOUS)
}

/// The forms of [`Pattern`].
#[derive(Clone, Debug, Serialize, Deserialize)]
pub enum PatternKind {
    /// A variable, or the wildcard [`Name::ANONYMOUS`].
    Var(Name),
    /// A constructor with exactly its arguments that are not parameters.
    Ctor {
        inductive: Name,
        index: u32,
        args: Vec<Pattern>,
    },
    Alias(Pattern, Name),
    /// A constructor, with names for the last of the local definitions among its fields.
    Defining(Pattern, Vec<Name>),
}

/// One function of a `fix`. `ty` and `body` are under `binders`; only `body` sees the functions.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct GlobFix {
    pub name: Ident,
    pub binders: Vec<GlobDecl>,
    /// The position of the `{struct x}` argument among the binders that have no value.
    pub decreasing: Option<usize>,
    /// `{measure e}`, under the binders.
    pub measure: Option<Glob>,
    /// The order in which the measure decreases, if it is not `<`.
    pub order: Option<Glob>,
    pub ty: Glob,
    pub body: Glob,
}

impl Glob {
    /// `self args`, merged with the arguments that `self` has already.
    pub fn apply(self, args: Vec<Glob>, span: Span) -> Glob {
        match self.kind() {
            _ if args.is_empty() => self,
            GlobKind::App(head, first) => {
                Glob::new(GlobKind::App(head.clone(), first.iter().cloned().chain(args).collect()), span)
            }
            _ => Glob::new(GlobKind::App(self, args), span),
        }
    }

    /// The head and the arguments, of which there may be none.
    pub fn spine(&self) -> (&Glob, &[Glob]) {
        match self.kind() {
            GlobKind::App(head, args) => (head, args),
            _ => (self, &[]),
        }
    }

    /// `fun decls => self`.
    pub fn lambdas(self, decls: &[GlobDecl]) -> Glob {
        self.under(decls, GlobKind::Lambda)
    }

    /// `forall decls, self`.
    pub fn products(self, decls: &[GlobDecl]) -> Glob {
        self.under(decls, GlobKind::Prod)
    }

    fn under(self, decls: &[GlobDecl], bind: fn(GlobBinder, Glob) -> GlobKind) -> Glob {
        decls.iter().rev().fold(self, |body, GlobDecl { binder, value }| {
            let span = binder.span.to(body.span);
            let Some(value) = value.clone() else { return Glob::new(bind(binder.clone(), body), span) };
            let given = !matches!(binder.ty.kind(), GlobKind::Hole(HoleOrigin::BinderType(_)));
            Glob::new(GlobKind::LetIn { name: binder.name, ty: given.then(|| binder.ty.clone()), value, body }, span)
        })
    }
}

impl Glob {
    /// The same node, reported at another place.
    pub fn at(&self, span: Span) -> Glob {
        Glob { kind: self.kind.clone(), span }
    }
}
