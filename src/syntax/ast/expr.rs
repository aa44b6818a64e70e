//! Terms as written.

use super::{Ident, Tactic, spanned_node};
use crate::base::{Name, Span};
use serde::{Deserialize, Serialize};
use std::rc::Rc;

spanned_node! {
    /// A term or a match pattern as written: the two share their grammar, and with it every notation.
    Expr, ExprKind, ExprKind::Hole
}

/// The forms of [`Expr`].
#[derive(Clone, Debug, Serialize, Deserialize)]
pub enum ExprKind {
    /// `x`, `M.x`, `@x` (`explicit`) or `x@{u}`.
    Ref {
        name: Ident,
        explicit: bool,
        universes: Option<Vec<UniverseExpr>>,
    },
    Sort(SortExpr),
    /// `_`.
    Hole,
    /// `?x`: an existing metavariable, a pattern variable or a named hole. `?x@{a := t}` has an instance.
    Evar(Ident, Vec<(Ident, Expr)>),
    /// `?[x]`, `?[?x]` or a bare `?`.
    NewHole(HoleName),
    /// `@?f x y`.
    PatternApp(Ident, Vec<Ident>),
    /// The digits as written, `0x` included.
    Number {
        negative: bool,
        digits: String,
    },
    String(String),
    App(Expr, Vec<Argument>),
    /// `record.(field args)`; `field` is a [`ExprKind::Ref`].
    Projection {
        record: Expr,
        field: Expr,
        args: Vec<Argument>,
    },
    /// `A -> B`.
    Arrow(Expr, Expr),
    Forall(Vec<Binder>, Expr),
    Fun(Vec<Binder>, Expr),
    /// `let name binders : ty := value in body`; also `let fix`, whose value is the [`ExprKind::Fix`].
    Let {
        name: Ident,
        binders: Vec<Binder>,
        ty: Option<Expr>,
        value: Expr,
        body: Expr,
    },
    /// `let (a, b) as x return T := value in body`.
    LetTuple {
        names: Vec<Ident>,
        returns: ReturnClause,
        value: Expr,
        body: Expr,
    },
    If {
        condition: Expr,
        returns: ReturnClause,
        then: Expr,
        otherwise: Expr,
    },
    /// `match`, and `let 'p := t in u`.
    Match {
        style: MatchStyle,
        items: Vec<MatchItem>,
        returns: Option<Expr>,
        branches: Vec<Branch>,
    },
    /// `fix f ... with g ... for f`; `selected` indexes `bodies`.
    Fix {
        recursion: Recursion,
        bodies: Vec<FixBody>,
        selected: usize,
    },
    /// `{| field := value; ... |}`.
    Record(Vec<(Ident, Expr)>),
    Cast(Expr, CastKind, Expr),
    /// `t%key`.
    Delimited(Expr, Ident),
    /// `` `(t) `` or `` `{t} ``: binds the free generalizable variables of `t`.
    Generalize(BinderKind, Expr),
    /// `ltac:(tactic)`.
    Tactic(Tactic),
    /// A use of a notation, with one argument per variable, from left to right.
    Notation(NotationKey, Vec<NotationArg>),
    /// `.. t ..`, in the definition of a recursive notation.
    Ellipsis(Expr),
    /// The pattern `p as x`.
    Alias(Expr, Ident),
    /// The pattern `(p | q)`.
    Or(Vec<Expr>),
}

/// What identifies a notation: its custom entry, if any, and its symbols, as in `_ + _`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub struct NotationKey {
    pub custom: Option<Name>,
    pub symbols: Name,
}

/// What was parsed for one variable of a notation.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub enum NotationArg {
    /// A term; also an identifier, name or pattern, which the notation may use as a binder.
    Term(Expr),
    /// The items of `x ; .. ; y`.
    Terms(Vec<Expr>),
    Binders(Vec<Binder>),
}

/// An argument of an application, positional or `(name := value)`. `(2 := t)` has the name `2`.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Argument {
    pub name: Option<Ident>,
    pub value: Expr,
}

/// How a hole that the user opens is named.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum HoleName {
    /// `?`.
    Anonymous,
    /// `?[x]`.
    Exact(Name),
    /// `?[?x]`.
    Fresh(Name),
}

/// A sort as written.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub enum SortExpr {
    SProp,
    Prop,
    Set,
    /// `Type@{max(u, v + 1)}`; empty for plain `Type`.
    Type(Vec<UniverseExpr>),
}

/// `u + increment`. The name may be `Set`, `Prop`, `Type` or `_`.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct UniverseExpr {
    pub name: Ident,
    pub increment: u32,
}

/// `:`, `<:` or `<<:`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum CastKind {
    Default,
    Vm,
    Native,
}

/// `(x : T)`, `{x : T}` or `[x : T]`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub enum BinderKind {
    #[default]
    Explicit,
    /// `{x}`: inserted as soon as the arguments before it are there.
    Maximal,
    /// `[x]`: inserted only when a later argument is given.
    NonMaximal,
}

/// A group of binders.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub enum Binder {
    /// `x`, `(x y : T)`, `{x y}`, `[x : T]`.
    Named { names: Vec<Ident>, kind: BinderKind, ty: Option<Expr> },
    /// `(x : T := value)`.
    Let { name: Ident, ty: Option<Expr>, value: Expr },
    /// `'pattern`.
    Pattern(Expr),
    /// `` `{name : C a} ``; with `!` (`literal`) the missing arguments of the class are not added.
    Generalized { name: Option<Ident>, kind: BinderKind, literal: bool, ty: Expr },
}

/// `as name return ty`, of an `if` or a destructuring `let`.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub struct ReturnClause {
    pub name: Option<Ident>,
    pub ty: Option<Expr>,
}

/// Which syntax a match was written in.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum MatchStyle {
    Regular,
    /// `let 'p := t in u`, or a pattern in a binder.
    LetPattern,
}

/// `value as name in pattern`.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct MatchItem {
    pub value: Expr,
    pub name: Option<Ident>,
    pub in_pattern: Option<Expr>,
}

/// `| p1, p2 | q1, q2 => body`: each alternative has one pattern per matched term.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Branch {
    pub alternatives: Vec<Vec<Expr>>,
    pub body: Expr,
    pub span: Span,
}

/// `fix` or `cofix`; `Inductive` or `CoInductive`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Recursion {
    Inductive,
    CoInductive,
}

/// `name binders {decreasing} : ty := body`.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct FixBody {
    pub name: Ident,
    pub binders: Vec<Binder>,
    pub decreasing: Option<Decreasing>,
    pub ty: Option<Expr>,
    pub body: Expr,
}

/// Why a recursive function terminates.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub enum Decreasing {
    /// `{struct x}`.
    Struct(Ident),
    /// `{measure m order}`, or `{wf order x}`.
    Measure { measure: Expr, order: Option<Expr> },
}

impl Expr {
    /// The plain reference `name`.
    pub fn reference(name: Ident) -> Expr {
        Expr::new(ExprKind::Ref { name, explicit: false, universes: None }, name.span)
    }

    /// The name, if this is a plain reference.
    pub fn as_reference(&self) -> Option<Ident> {
        match self.kind() {
            ExprKind::Ref { name, explicit: false, universes: None } => Some(*name),
            _ => None,
        }
    }
}
