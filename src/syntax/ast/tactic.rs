//! The Ltac language.
//!
//! Any name in a tactic may be an Ltac variable, so names stay plain and are looked up when the tactic runs.

use super::{Bindings, Expr, Ident, IntroPattern, Location, Primitive, RedExpr, spanned_node};
use crate::base::{Name, Span};
use crate::kernel::Global;
use crate::syntax::glob::Glob;
use serde::{Deserialize, Serialize};
use std::rc::Rc;

spanned_node! {
    /// An Ltac expression.
    Tactic, TacticKind, TacticKind::Idtac(Vec::new())
}

/// The forms of [`Tactic`].
#[derive(Clone, Debug, Serialize, Deserialize)]
pub enum TacticKind {
    /// `a; b`.
    Then(Tactic, Tactic),
    /// `a; [b | c ..]`.
    ThenEach(Tactic, Dispatch),
    /// `[> a | b ..]`.
    Dispatch(Dispatch),
    /// `only 2: a`, and the selector that starts a sentence.
    Select(Selector, Tactic),
    First(Vec<Tactic>),
    Solve(Vec<Tactic>),
    /// `a || b`.
    OrElse(Tactic, Tactic),
    /// `a + b`.
    Plus(Tactic, Tactic),
    TryIf(Tactic, Tactic, Tactic),
    /// A tactical with one tactic as its only argument.
    Wrap(Tactical, Tactic),
    Do(Count, Tactic),
    Timeout(Count, Tactic),
    Time(Option<String>, Tactic),
    Abstract {
        tactic: Tactic,
        name: Option<Ident>,
        transparent: bool,
    },
    Idtac(Vec<MessagePart>),
    /// `fail` or, when `global`, `gfail`.
    Fail {
        global: bool,
        level: Count,
        message: Vec<MessagePart>,
    },
    Fun(Vec<Name>, Tactic),
    /// A binding with parameters, `let f x := t`, has a [`TacticKind::Fun`] as its value.
    Let {
        recursive: bool,
        bindings: Vec<(Ident, Tactic)>,
        body: Tactic,
    },
    MatchTerm {
        mode: MatchMode,
        subject: Tactic,
        rules: Vec<MatchRule>,
    },
    MatchGoal {
        mode: MatchMode,
        reverse: bool,
        rules: Vec<MatchRule>,
    },
    /// A name with its arguments, if any: an Ltac variable, an Ltac definition (by full path once resolved), a
    /// built-in tactic without special syntax, or, where a value is expected, a term.
    Call(Ident, Vec<TacticArg>),
    /// A use of the tactic notation with this key, with one argument per variable.
    Notation(Name, Vec<TacticArg>),
    /// A value in the place of a tactic.
    Value(TacticArg),
    Primitive(Primitive),
}

/// The tacticals of [`TacticKind::Wrap`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Tactical {
    Try,
    Repeat,
    Progress,
    Once,
    ExactlyOnce,
    Now,
    Unshelve,
    AssertFails,
    AssertSucceeds,
}

/// `[first | repeated .. | last]`. An empty slot is `idtac`; without `..`, everything is in `first`.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Dispatch {
    pub first: Vec<Tactic>,
    pub repeated: Option<Tactic>,
    pub last: Vec<Tactic>,
}

/// Which goals a tactic applies to.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Selector {
    /// `1, 3-5`: inclusive ranges counted from 1.
    Ranges(Vec<(usize, usize)>),
    /// `[name]`.
    Named(Name),
    /// `all` or `par`.
    All,
    /// `!`: the only focused goal.
    Single,
}

/// A number, or an Ltac variable that holds one.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub enum Count {
    Literal(i64),
    Var(Ident),
}

/// A piece of an `idtac` or `fail` message, or of the name for `fresh`.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub enum MessagePart {
    Text(String),
    Int(i64),
    Var(Ident),
}

/// `match`, `lazymatch` or `multimatch`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum MatchMode {
    Once,
    Lazy,
    Multi,
}

/// `| hypotheses |- pattern => body`. The catch-all rule `| _ =>` has no pattern.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct MatchRule {
    pub hypotheses: Vec<HypPattern>,
    pub pattern: Option<TermPattern>,
    pub body: Tactic,
}

/// `name := value : ty`. A type that is left out is `_`.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct HypPattern {
    pub name: Ident,
    pub value: Option<TermPattern>,
    pub ty: TermPattern,
}

/// A pattern, or `context name [pattern]`; an unnamed context is [`Name::ANONYMOUS`].
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct TermPattern {
    pub context: Option<Name>,
    pub pattern: TermArg,
}

/// A term inside a tactic.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub enum TermArg {
    /// To be resolved in the context of the goal.
    Raw(Expr),
    /// Resolved where the enclosing definition was made.
    Resolved(Glob),
}

impl TermArg {
    pub fn span(&self) -> Span {
        match self {
            TermArg::Raw(expr) => expr.span,
            TermArg::Resolved(glob) => glob.span,
        }
    }
}

/// A name for a declaration, where a notation may stand for its head too.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub enum Reference {
    /// Once resolved: an Ltac variable, a hypothesis or a section variable.
    Name(Ident),
    /// `"+"%key`.
    Notation { text: String, delimiter: Option<Name>, span: Span },
    /// Only once resolved.
    Global(Global, Span),
}

impl Reference {
    pub fn span(&self) -> Span {
        match self {
            Reference::Name(ident) => ident.span,
            Reference::Notation { span, .. } | Reference::Global(_, span) => *span,
        }
    }
}

/// How far a term is typed when it becomes an Ltac value.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum TermMode {
    /// `constr`: no holes may remain.
    Closed,
    /// `open_constr`: holes become metavariables.
    Open,
    /// `uconstr`: not typed until it is used.
    Untyped,
}

/// An argument of a call or of a tactic notation, or a value.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub enum TacticArg {
    /// A bare name in a call: an Ltac variable, else a term, else a tactic, else a new identifier. Resolution
    /// turns globals into [`TacticArg::Term`] and Ltac definitions into [`TacticArg::Tactic`].
    Name(Ident),
    Term(TermMode, TermArg),
    /// `ltac:(t)`, or a `tactic` argument of a notation.
    Tactic(Tactic),
    /// `()`.
    Unit,
    Int(i64),
    String(String),
    /// `ident:(x)`, or an `ident` argument of a notation.
    Ident(Ident),
    /// A `hyp` argument of a notation.
    Hyp(Ident),
    /// A `reference` or `smart_global` argument of a notation.
    Reference(Reference),
    IntroPattern(IntroPattern),
    /// A `constr_with_bindings` argument of a notation.
    WithBindings(TermArg, Bindings),
    /// A `bindings` argument of a notation.
    Bindings(Bindings),
    /// A `clause` argument of a notation.
    Clause(Location),
    /// An `x_list` argument of a notation; also `x_opt`, with at most one item.
    List(Vec<TacticArg>),
    Fresh(Vec<MessagePart>),
    /// `eval red in term`.
    Eval(RedExpr, TermArg),
    /// `context name [term]`.
    Context(Ident, TermArg),
    TypeOf(TermArg),
    /// `type_term t`.
    TypeTerm(TermArg),
    NumGoals,
}

impl Tactic {
    /// The same node, reported at another place.
    pub fn at(&self, span: Span) -> Tactic {
        Tactic { kind: self.kind.clone(), span }
    }
}
