//! The commands that change how terms and tactics are read and printed.

use super::{BinderKind, Expr, Ident, Reference, Tactic};
use crate::base::{Name, Span};
use serde::{Deserialize, Serialize};

/// A command whose whole effect is on names, notations and scopes.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub enum SyntaxCommand {
    Notation(NotationDecl),
    /// `text` holds the operator alone.
    Infix(NotationDecl),
    /// `Reserved Notation` or `Reserved Infix`.
    Reserved {
        infix: bool,
        text: String,
        modifiers: Vec<Modifier>,
        span: Span,
    },
    /// `Notation name params := body`.
    Abbreviation {
        name: Ident,
        params: Vec<Ident>,
        body: Expr,
        modifiers: Vec<Modifier>,
    },
    TacticNotation {
        level: u32,
        items: Vec<TacticNotationItem>,
        body: Tactic,
    },
    DeclareCustomEntry(Ident),
    DeclareScope(Ident),
    OpenScope(Ident),
    CloseScope(Ident),
    /// `Delimit Scope scope with key`; no key for `Undelimit Scope`.
    DelimitScope {
        scope: Ident,
        key: Option<Ident>,
    },
    BindScope {
        scope: Ident,
        classes: Vec<ClassExpr>,
    },
    /// `Implicit Types (names : ty) ...`.
    ImplicitTypes(Vec<(Vec<Ident>, Expr)>),
    Generalizable(Generalizable),
}

/// `"text" := body (modifiers) : scope`, in a command or a `where` clause.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct NotationDecl {
    pub text: String,
    pub body: Expr,
    pub modifiers: Vec<Modifier>,
    pub scope: Option<Ident>,
    /// The place of `text`.
    pub span: Span,
}

/// An item in the parentheses after a notation.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub enum Modifier {
    Level(u32),
    /// `in custom entry`.
    Custom(Ident),
    Associativity(Associativity),
    /// `x at level 9`, `x ident`, `x custom e`, `x as pattern`, ...
    Variable {
        name: Ident,
        kind: Option<VariableKind>,
        level: Option<LevelExpr>,
    },
    /// `x in scope s`.
    VariableScope(Ident, Ident),
    OnlyParsing,
    OnlyPrinting,
    Format(String),
}

/// How a notation groups with itself.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Associativity {
    Left,
    Right,
    None,
}

/// `at level n` or `at next level`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum LevelExpr {
    At(u32),
    Next,
}

/// What a variable of a notation accepts.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum VariableKind {
    Constr,
    Custom(Name),
    Ident,
    Name,
    Global,
    BigInt,
    Pattern,
    Binder,
    ClosedBinder,
    /// `as ident`, `as name`, `as pattern`: parsed as a term, used as a binder.
    TermAsBinder,
}

/// A token or a variable of a `Tactic Notation`.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub enum TacticNotationItem {
    Token(String),
    /// `kind(name)` or `kind(name, "separator")`.
    Argument {
        kind: Ident,
        name: Ident,
        separator: Option<String>,
    },
}

/// The source or target of a coercion, or what a scope is bound to.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub enum ClassExpr {
    Sortclass,
    Funclass,
    Reference(Reference),
}

/// Which free names a backquote may bind.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub enum Generalizable {
    All,
    None,
    Names(Vec<Name>),
}

/// `Arguments target items, more : flags`.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct ArgumentsDecl {
    pub target: Reference,
    pub items: Vec<ArgumentItem>,
    /// The further signatures, after commas.
    pub more: Vec<Vec<(Ident, BinderKind)>>,
    pub flags: Vec<ArgumentsFlag>,
}

/// An item of an `Arguments` command.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub enum ArgumentItem {
    /// `!name%delimiter`; `strict` is the `!`, which makes `simpl` wait for a constructor there.
    Argument { name: Ident, kind: BinderKind, strict: bool, delimiter: Option<Ident> },
    /// `/`: `simpl` unfolds once the arguments before it are there.
    Slash,
    /// `&`: a bidirectionality hint.
    Ampersand,
}

/// What follows the colon of an `Arguments` command.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum ArgumentsFlag {
    SimplNever,
    SimplNoMatch,
    DefaultImplicits,
    ClearImplicits,
    ClearScopes,
    ClearBidirectionality,
    Rename,
    Assert,
    ExtraScopes,
}
