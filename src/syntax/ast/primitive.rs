//! The built-in tactics that have a syntax of their own. `evars` marks the `e` forms, such as `eapply`.

use super::{Count, Ident, Reference, Tactic, TermArg};
use crate::base::{Name, Span};
use serde::{Deserialize, Serialize};

/// Whether a tactic may leave metavariables, as its `e` form does.
#[derive(Clone, Copy, PartialEq, Debug, Serialize, Deserialize)]
pub enum Evars {
    Allowed,
    Forbidden,
}

/// How hard `apply` and `refine` try.
#[derive(Clone, Copy, PartialEq, Debug, Serialize, Deserialize)]
pub enum Effort {
    /// The form with `simple`, which unfolds nothing and shelves nothing.
    Simple,
    Full,
}

/// A built-in tactic with special syntax.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub enum Primitive {
    Intro {
        name: Option<Ident>,
        place: Option<Place>,
    },
    /// Without patterns, plain `intros`.
    Intros {
        evars: Evars,
        patterns: Vec<IntroPattern>,
    },
    IntrosUntil(HypOrIndex),
    /// `apply a, b in H as p, K`; no `targets` means the goal.
    Apply {
        evars: Evars,
        effort: Effort,
        lemmas: Vec<WithBindings>,
        targets: Vec<(Ident, Option<IntroPattern>)>,
    },
    /// `apply -> lemma in target`.
    ApplyIff {
        direction: Direction,
        lemma: TermArg,
        target: Option<Ident>,
    },
    Exact(TermArg),
    Refine {
        effort: Effort,
        typeclasses: bool,
        term: TermArg,
    },
    Elim {
        evars: Evars,
        term: WithBindings,
        using: Option<WithBindings>,
    },
    /// `destruct`, `induction` or `case`.
    Destruct {
        kind: DestructKind,
        evars: Evars,
        items: Vec<DestructItem>,
        using: Option<WithBindings>,
    },
    /// `simple destruct` or `simple induction`.
    SimpleDestruct(DestructKind, HypOrIndex),
    /// `dependent destruction H` or `dependent induction H generalizing xs using t`.
    DependentDestruct {
        kind: DestructKind,
        hyp: Ident,
        generalizing: Vec<Ident>,
        using: Option<TermArg>,
    },
    /// `functional induction (f x) using s as p`.
    FunctionalInduction {
        call: TermArg,
        using: Option<WithBindings>,
        pattern: Option<IntroPattern>,
    },
    /// `fix name n`.
    Fix(Ident, Count),
    Cofix(Ident),
    /// `set (name := value) in location`; `pose` has no location.
    Set {
        evars: Evars,
        name: Option<Ident>,
        value: TermArg,
        location: Option<Location>,
    },
    Remember {
        evars: Evars,
        value: TermArg,
        name: Option<Ident>,
        equation: Option<IntroPattern>,
        location: Location,
    },
    /// `assert` or `enough`; `assert (H : T)` has the pattern `H`.
    Assert {
        evars: Evars,
        enough: bool,
        statement: TermArg,
        pattern: Option<IntroPattern>,
        by: Option<Tactic>,
    },
    /// `pose proof t as p`, and `assert (H := t)`.
    PoseProof {
        evars: Evars,
        proof: TermArg,
        pattern: Option<IntroPattern>,
    },
    Specialize(WithBindings, Option<IntroPattern>),
    /// `generalize t at 1 as x, u`.
    Generalize(Vec<(TermArg, Occurrences, Option<Ident>)>),
    GeneralizeDependent(TermArg),
    Rewrite {
        evars: Evars,
        rules: Vec<RewriteRule>,
        location: Location,
        by: Option<Tactic>,
    },
    SetoidRewrite(RewriteRule, Location),
    DependentRewrite {
        direction: Direction,
        equation: TermArg,
        target: Option<Ident>,
    },
    Replace {
        from: TermArg,
        to: TermArg,
        location: Location,
        by: Option<Tactic>,
    },
    /// `replace -> t`: by an equation among the hypotheses.
    ReplaceByAssumption {
        direction: Option<Direction>,
        term: TermArg,
        location: Location,
    },
    /// `symmetry in ...`; plain `symmetry` is a call.
    Symmetry(Location),
    /// No names means every variable.
    Subst(Vec<Ident>),
    Inversion {
        kind: InversionKind,
        hyp: HypOrIndex,
        pattern: Option<IntroPattern>,
        targets: Vec<Ident>,
    },
    DependentInversion {
        kind: InversionKind,
        hyp: HypOrIndex,
        pattern: Option<IntroPattern>,
        with: Option<TermArg>,
    },
    InversionUsing {
        hyp: HypOrIndex,
        lemma: TermArg,
        targets: Vec<Ident>,
    },
    Injection {
        evars: Evars,
        simple: bool,
        subject: Option<Subject>,
        patterns: Option<Vec<IntroPattern>>,
    },
    Discriminate {
        evars: Evars,
        subject: Option<Subject>,
    },
    SimplifyEq {
        evars: Evars,
        subject: Option<Subject>,
    },
    Contradiction(Option<WithBindings>),
    Decompose(Decomposed, TermArg),
    /// `exists a, b` has one entry of `bindings` per witness; the other forms have at most one.
    Constructor {
        evars: Evars,
        which: WhichConstructor,
        bindings: Vec<Bindings>,
    },
    Reduce(RedExpr, Location),
    /// `change from at occurrences with to`.
    Change {
        from: Option<(TermArg, Occurrences)>,
        to: TermArg,
        location: Location,
    },
    /// No names means every hypothesis that can go.
    Clear(Vec<Ident>),
    /// `clear - names`.
    ClearExcept(Vec<Ident>),
    ClearDependent(Ident),
    ClearBody(Vec<Ident>),
    Revert(Vec<Ident>),
    RevertDependent(Ident),
    Rename(Vec<(Ident, Ident)>),
    Move(Ident, Place),
    /// `evar (name : ty)` or `evar ty`.
    Evar(Option<Ident>, TermArg),
    /// `instantiate (x := t)` or `instantiate (1 := t) in H`.
    Instantiate {
        evar: HypOrIndex,
        value: TermArg,
        target: Option<HypLocation>,
    },
    Auto {
        kind: AutoKind,
        trace: Trace,
        depth: Option<Count>,
        using: Vec<TermArg>,
        databases: Databases,
    },
    AutoRewrite {
        databases: Vec<Name>,
        location: Location,
        using: Option<Tactic>,
    },
    AutoUnfold(Databases, Location),
    /// `intuition tactic`, or with `records` `dintuition tactic`.
    Intuition {
        records: bool,
        tactic: Option<Tactic>,
    },
    FirstOrder {
        tactic: Option<Tactic>,
        using: Vec<Reference>,
        databases: Vec<Name>,
    },
    Congruence {
        depth: Option<Count>,
        with: Vec<TermArg>,
    },
    DecideEquality,
    /// `ring [equations]`; plain `ring` is a call.
    Ring(Vec<TermArg>),
    RingSimplify {
        equations: Vec<TermArg>,
        terms: Vec<TermArg>,
        target: Option<Ident>,
    },
    Cycle(Count),
    Swap(Count, Count),
    /// `guard a < b`: holds when comparing the two gives one of the accepted outcomes.
    Guard {
        left: Count,
        right: Count,
        less: bool,
        equal: bool,
        greater: bool,
    },
}

/// A pattern of `intros` or of an `as` clause.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct IntroPattern {
    pub kind: IntroKind,
    pub span: Span,
}

/// The forms of [`IntroPattern`].
#[derive(Clone, Debug, Serialize, Deserialize)]
pub enum IntroKind {
    Name(Name),
    /// `?x`.
    Fresh(Name),
    /// `?`.
    Anonymous,
    /// `_`.
    Wildcard,
    /// `*`.
    Dependent,
    /// `**`.
    All,
    /// `[a b | c]`; `[]` has one empty branch.
    Or(Vec<Vec<IntroPattern>>),
    /// `(a, b)`; `(a & b & c)` is `(a, (b, c))`.
    And(Vec<IntroPattern>),
    /// `[= a b]`.
    Injection(Vec<IntroPattern>),
    /// `->` or `<-`.
    Rewrite(Direction),
    /// `pattern%lemma`.
    Apply(Box<IntroPattern>, TermArg),
}

/// `->` or `<-`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Direction {
    Forward,
    Backward,
}

impl Direction {
    pub fn reversed(self) -> Direction {
        match self {
            Direction::Forward => Direction::Backward,
            Direction::Backward => Direction::Forward,
        }
    }
}

/// Where a hypothesis goes.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub enum Place {
    Top,
    Bottom,
    After(Ident),
    Before(Ident),
}

/// A name, or a position counted from 1.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub enum HypOrIndex {
    Name(Ident),
    Index(usize),
}

/// What follows `with`.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub enum Bindings {
    #[default]
    None,
    Positional(Vec<TermArg>),
    Named(Vec<(HypOrIndex, TermArg)>),
}

/// `term with bindings`.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct WithBindings {
    pub term: TermArg,
    pub bindings: Bindings,
}

/// What `destruct` or `injection` works on.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub enum Subject {
    /// A bare identifier: an Ltac variable, a hypothesis, a quantified variable or a global.
    Name(Ident),
    Index(usize),
    Term(WithBindings),
}

/// Which elimination a tactic performs.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum DestructKind {
    Destruct,
    Induction,
    Case,
}

/// `subject as pattern eqn:equation in location`.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct DestructItem {
    pub subject: Subject,
    pub pattern: Option<IntroPattern>,
    pub equation: Option<IntroPattern>,
    pub location: Option<Location>,
}

/// `at 1 2` or `at - 1 2`.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub enum Occurrences {
    #[default]
    All,
    Only(Vec<Count>),
    AllBut(Vec<Count>),
}

/// `in H, K |- *`. The default is the conclusion alone.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Location {
    /// `None` for `*`: every hypothesis.
    pub hypotheses: Option<Vec<HypLocation>>,
    /// `None` when the conclusion is left alone.
    pub conclusion: Option<Occurrences>,
}

impl Default for Location {
    fn default() -> Location {
        Location { hypotheses: Some(Vec::new()), conclusion: Some(Occurrences::All) }
    }
}

/// `H at 1`, `(type of H)` or `(value of H)`.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct HypLocation {
    pub name: Ident,
    pub part: HypPart,
    pub occurrences: Occurrences,
}

/// Which part of a local definition a tactic changes.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum HypPart {
    Whole,
    Type,
    Value,
}

/// `<- 2!lemma with bindings`.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct RewriteRule {
    pub direction: Direction,
    pub times: Multiplicity,
    pub lemma: WithBindings,
}

/// How often a rule rewrites.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Multiplicity {
    /// `n!`, `n`, or nothing for once.
    Exactly(usize),
    /// `n?`.
    AtMost(usize),
    /// `?`.
    Any,
    /// `!`.
    AtLeastOnce,
}

/// `simple inversion`, `inversion` or `inversion_clear`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum InversionKind {
    Simple,
    Full,
    Clear,
}

/// The types that `decompose` takes apart.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub enum Decomposed {
    Types(Vec<TermArg>),
    Records,
    Sums,
}

/// Which constructor a tactic applies.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub enum WhichConstructor {
    /// `constructor`.
    Any,
    /// `constructor n`.
    Nth(Count),
    Split,
    Exists,
    Left,
    Right,
}

/// The hint-driven searches.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum AutoKind {
    Trivial,
    Auto,
    EAuto,
    Typeclasses,
}

/// The `info_` and `debug` forms of a search.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Trace {
    Off,
    Info,
    Debug,
}

/// `with a b`, possibly empty, or `with *`.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub enum Databases {
    Named(Vec<Name>),
    All,
}

/// A way to reduce a term.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub enum RedExpr {
    Red,
    Hnf,
    Simpl(RedFlags, Option<(RedTarget, Occurrences)>),
    /// `cbv` and `compute`.
    Cbv(RedFlags),
    Cbn(RedFlags),
    Lazy(RedFlags),
    /// `vm_compute` and `native_compute`.
    VmCompute(Option<(RedTarget, Occurrences)>),
    Unfold(Vec<(Reference, Occurrences)>),
    Fold(Vec<TermArg>),
    Pattern(Vec<(TermArg, Occurrences)>),
}

/// The subterms that `simpl` is confined to.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub enum RedTarget {
    Head(Reference),
    Pattern(TermArg),
}

/// Which reductions are on. `iota` is `matches`, `fix` and `cofix`.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct RedFlags {
    pub beta: bool,
    pub matches: bool,
    pub fix: bool,
    pub cofix: bool,
    pub zeta: bool,
    pub delta: Delta,
}

impl RedFlags {
    /// Every reduction, unfolding what `delta` says.
    pub fn all(delta: Delta) -> RedFlags {
        RedFlags { beta: true, matches: true, fix: true, cofix: true, zeta: true, delta }
    }
}

/// Which constants unfold: none is `Only([])`, all is `AllBut([])`.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub enum Delta {
    Only(Vec<Reference>),
    AllBut(Vec<Reference>),
}
