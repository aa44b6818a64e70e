//! Sentences and commands.

use super::{
    ArgumentsDecl, Binder, ClassExpr, Decreasing, Direction, Expr, Ident, NotationDecl, Recursion, RedExpr, Reference,
    Selector, SortExpr, SyntaxCommand, Tactic,
};
use crate::base::{Name, Span};
use serde::{Deserialize, Serialize};

/// One command with its final period, or one bullet or brace.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Sentence {
    /// `Fail` and its kin, outermost first.
    pub controls: Vec<Control>,
    /// `#[...]`, and the prefixes `Local`, `Global`, `Export`, `Program`, `Polymorphic`, ... in lower case.
    pub attributes: Vec<Attribute>,
    pub command: Command,
    /// The next sentence is read from its end.
    pub span: Span,
    /// The text inside the `(** ... *)` just before it.
    pub doc: Option<Span>,
}

/// A prefix that changes how a command is run.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Control {
    Fail,
    Succeed,
    Time,
    Timeout(u64),
}

/// `name`, `name = "value"` or `name(arguments)`.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Attribute {
    pub name: Ident,
    pub value: Option<String>,
    pub arguments: Vec<Attribute>,
}

/// What an assumption is inside a section.
#[derive(Clone, Copy, PartialEq, Debug, Serialize, Deserialize)]
pub enum Assumed {
    /// `Variable` or `Hypothesis`.
    Variable,
    /// `Axiom` or `Parameter`, as it is anywhere else.
    Axiom,
}

/// A vernacular command.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub enum Command {
    /// `Definition`, `Example`, `Let`, `Theorem` and its kin, `Goal`, `Coercion c := ...`.
    Definition(Definition),
    /// `Theorem a : A with b : B`.
    MutualTheorems(Vec<Definition>),
    /// `Axiom`, `Parameter`, `Conjecture`; with `in_section`, `Variable` and `Hypothesis`.
    Assumption {
        kind: Assumed,
        /// The level of `Parameter Inline`.
        inline: Option<u32>,
        groups: Vec<AssumptionGroup>,
    },
    Context(Vec<Binder>),
    /// `Fixpoint` or `CoFixpoint`; `Let Fixpoint` has the attribute `let`.
    Fixpoint(Recursion, Vec<FixpointDecl>),
    Function(Vec<FixpointDecl>),
    /// `Inductive`, `Variant`, `CoInductive`, `Record`, `Structure` or `Class`.
    Inductive(InductiveKind, Vec<InductiveDecl>),
    Scheme(Vec<SchemeDecl>),
    SchemeEquality(Reference),
    CombinedScheme(Ident, Vec<Ident>),
    Instance(InstanceDecl),
    ExistingInstances(Vec<Ident>, Option<u32>),
    ExistingClass(Ident),
    Coercion {
        function: Reference,
        classes: Option<(ClassExpr, ClassExpr)>,
    },
    Canonical(Reference),
    /// `Add Parametric Morphism binders : function with signature s as name`.
    AddMorphism {
        binders: Vec<Binder>,
        function: Expr,
        signature: Expr,
        name: Ident,
    },
    AddRelation(RelationDecl),
    Universes(Vec<Ident>),
    Constraints(Vec<UniverseConstraint>),

    /// `Proof`, `Proof using names with tactic`.
    Proof {
        using: Option<ProofUsing>,
        with: Option<Tactic>,
    },
    /// `Proof term.`
    ProofTerm(Expr),
    /// `Qed`, `Defined`, and with a name `Save name` or `Defined name`.
    EndProof {
        opaque: bool,
        name: Option<Ident>,
    },
    Admitted,
    Abort {
        all: bool,
    },
    Restart,
    Undo(usize),
    /// `selector: tactic.`; `ellipsis` when it ends in `...`.
    Tactic {
        selector: Option<Selector>,
        tactic: Tactic,
        ellipsis: bool,
    },
    /// `-`, `++`, `***`, ...
    Bullet(Name),
    /// `{` or `selector: {`.
    OpenBrace(Option<Selector>),
    CloseBrace,
    Focus(Option<usize>),
    Unfocus,
    Unfocused,
    Unshelve,
    Guarded,
    /// `Next Obligation of program` or `Obligation number of program`.
    Obligation {
        number: Option<usize>,
        program: Option<Ident>,
        with: Option<Tactic>,
    },
    ObligationTactic(Tactic),
    SolveObligations {
        program: Option<Ident>,
        with: Option<Tactic>,
    },
    AdmitObligations(Option<Ident>),

    Section(Ident),
    Module(ModuleDecl),
    End(Ident),
    Include(Vec<ModuleExpr>),
    /// `From prefix Require Import libraries`.
    Require {
        prefix: Option<Ident>,
        import: Option<ImportKind>,
        libraries: Vec<Ident>,
    },
    Import(ImportKind, Vec<Ident>),

    Syntax(SyntaxCommand),
    Arguments(ArgumentsDecl),
    /// `Ltac f x := t with g := u`; parameters make the body a function.
    Ltac(Vec<LtacDecl>),
    Hint {
        hint: Hint,
        databases: Vec<Name>,
    },
    CreateHintDb {
        name: Ident,
        discriminated: bool,
    },
    RemoveHints {
        names: Vec<Ident>,
        databases: Vec<Name>,
    },
    /// `Opaque` or `Transparent`.
    Opacity {
        opaque: bool,
        names: Vec<Reference>,
    },
    /// `Typeclasses Opaque` or `Typeclasses Transparent`.
    TypeclassOpacity {
        opaque: bool,
        names: Vec<Reference>,
    },
    /// `Set` or `Unset`; the words of `name` are joined by single spaces.
    SetOption {
        name: String,
        value: OptionValue,
    },
    TestOption(String),
    /// `Add Printing Let t` or `Remove Printing If t`: `table` is `Printing Let`.
    TableEntry {
        add: bool,
        table: String,
        entries: Vec<Reference>,
    },

    /// A query, in the context of the selected goal.
    Query(Option<Selector>, Query),
    Extraction(Extraction),
}

/// The keyword of a [`Definition`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum DefinitionKind {
    Definition,
    Example,
    Let,
    /// Also `Lemma`, `Fact`, `Remark`, `Corollary`, `Proposition` and `Property`.
    Theorem,
    /// Its name is `Unnamed_thm`.
    Goal,
    Coercion,
    Canonical,
}

/// `name@{universes} binders : ty := Eval reduce in body`. Without a body it opens a proof.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Definition {
    pub kind: DefinitionKind,
    pub name: Ident,
    pub universes: Option<UniverseDecl>,
    pub binders: Vec<Binder>,
    pub ty: Option<Expr>,
    pub reduce: Option<RedExpr>,
    pub body: Option<Expr>,
}

/// `@{u v + | u < v +}`.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct UniverseDecl {
    pub names: Vec<Ident>,
    pub more_names: bool,
    pub constraints: Vec<UniverseConstraint>,
    pub more_constraints: bool,
}

/// `left < right`, `<=` or `=`.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct UniverseConstraint {
    pub left: Ident,
    pub relation: UniverseRelation,
    pub right: Ident,
}

/// The relation of a [`UniverseConstraint`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum UniverseRelation {
    Less,
    AtMost,
    Equal,
}

/// `(names : ty)`, or with `:>` a coercion.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct AssumptionGroup {
    pub names: Vec<Ident>,
    pub universes: Option<UniverseDecl>,
    pub coercion: bool,
    pub ty: Expr,
}

/// One function of a `Fixpoint`. Without a body it opens a proof.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct FixpointDecl {
    pub name: Ident,
    pub universes: Option<UniverseDecl>,
    pub binders: Vec<Binder>,
    pub decreasing: Option<Decreasing>,
    pub ty: Option<Expr>,
    pub body: Option<Expr>,
    pub notations: Vec<NotationDecl>,
}

/// The keyword of an [`InductiveDecl`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum InductiveKind {
    Inductive,
    CoInductive,
    Variant,
    /// Also `Structure`.
    Record,
    Class,
}

/// `name params : arity := body where notations`.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct InductiveDecl {
    pub name: Ident,
    pub universes: Option<UniverseDecl>,
    pub params: Vec<Binder>,
    pub arity: Option<Expr>,
    pub body: InductiveBody,
    pub notations: Vec<NotationDecl>,
}

/// What follows the `:=` of an [`InductiveDecl`].
#[derive(Clone, Debug, Serialize, Deserialize)]
pub enum InductiveBody {
    /// For `Class C := method : T`, the one "constructor" is the method.
    Constructors(Vec<ConstructorDecl>),
    Record {
        constructor: Option<Ident>,
        fields: Vec<FieldDecl>,
    },
}

/// `name binders : ty`, or with `:>` a coercion.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct ConstructorDecl {
    pub name: Ident,
    pub binders: Vec<Binder>,
    pub coercion: bool,
    pub ty: Option<Expr>,
}

/// `name binders : ty := value`; `:>` makes it a coercion, or in a class an instance.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct FieldDecl {
    pub name: Ident,
    pub binders: Vec<Binder>,
    pub coercion: bool,
    pub ty: Option<Expr>,
    pub value: Option<Expr>,
    pub priority: Option<u32>,
    pub notations: Vec<NotationDecl>,
}

/// `name := Induction for inductive Sort sort`; also `Minimality`, `Elimination` and `Case`.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct SchemeDecl {
    pub name: Option<Ident>,
    pub dependent: bool,
    pub recursive: bool,
    pub inductive: Reference,
    pub sort: SortExpr,
}

/// `Instance name binders : class | priority := body`. A body `{ f := v }` is an `ExprKind::Record`.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct InstanceDecl {
    pub name: Option<Ident>,
    pub binders: Vec<Binder>,
    pub class: Expr,
    pub priority: Option<u32>,
    pub body: Option<Expr>,
    /// Whether the body is `{ ... }`, whose missing fields become goals.
    pub braces: bool,
    /// `Declare Instance`.
    pub assumed: bool,
}

/// `Add Parametric Relation binders : carrier relation reflexivity proved by ... as name`.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct RelationDecl {
    pub binders: Vec<Binder>,
    pub carrier: Expr,
    pub relation: Expr,
    pub reflexivity: Option<Expr>,
    pub symmetry: Option<Expr>,
    pub transitivity: Option<Expr>,
    pub name: Ident,
}

/// The section variables that a proof may use.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub enum ProofUsing {
    All,
    /// These, and those of the statement. `Type` adds none.
    Names(Vec<Ident>),
}

/// `Import` or `Export`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum ImportKind {
    Import,
    Export,
}

/// `Module`, `Module Type` or `Declare Module`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum ModuleKind {
    Module,
    Type,
    Declared,
}

/// `Module Import name params : sealed <: checked := a <+ b`. With no `body` it is open until `End`.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct ModuleDecl {
    pub kind: ModuleKind,
    pub import: Option<ImportKind>,
    pub name: Ident,
    pub params: Vec<ModuleParam>,
    pub sealed: Option<ModuleExpr>,
    pub checked: Vec<ModuleExpr>,
    pub body: Vec<ModuleExpr>,
}

/// `(Import name : ty)`.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct ModuleParam {
    pub import: Option<ImportKind>,
    pub name: Ident,
    pub ty: ModuleExpr,
}

/// `head args with constraints`: a module or a module type.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct ModuleExpr {
    pub head: Ident,
    pub args: Vec<Ident>,
    pub constraints: Vec<ModuleConstraint>,
    pub inlining: Inlining,
    pub span: Span,
}

/// Which of the parameters that are marked `Inline` an application replaces by their values.
#[derive(Clone, Copy, Debug, Serialize, Deserialize)]
pub enum Inlining {
    /// `!F X`, or `[no inline]`.
    Never,
    /// `[inline at level n]`.
    UpTo(u32),
}

impl Inlining {
    /// The level of a mark or an application that names none.
    pub const DEFAULT_LEVEL: u32 = 100;
}

/// `with Definition x := t` or `with Module M := N`.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub enum ModuleConstraint {
    Definition(Ident, Expr),
    Module(Ident, Ident),
}

/// `name := body`, or with `::=` a redefinition.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct LtacDecl {
    pub name: Ident,
    pub redefine: bool,
    pub body: Tactic,
}

/// What a `Hint` command adds.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub enum Hint {
    Resolve {
        lemmas: Vec<Expr>,
        cost: Option<u32>,
        pattern: Option<Expr>,
    },
    /// `Hint Resolve -> lemmas`.
    ResolveIff {
        direction: Direction,
        lemmas: Vec<Ident>,
        cost: Option<u32>,
    },
    Immediate(Vec<Expr>),
    Constructors(Vec<Ident>),
    Unfold(Vec<Ident>),
    Opacity {
        opaque: bool,
        names: Vec<Ident>,
    },
    Extern {
        cost: u32,
        pattern: Option<Expr>,
        tactic: Tactic,
    },
    Rewrite {
        direction: Direction,
        lemmas: Vec<Expr>,
        using: Option<Tactic>,
    },
    /// One of `+`, `!` and `-` per argument.
    Mode(Ident, Vec<char>),
}

/// The value that `Set` or `Unset` gives an option.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum OptionValue {
    On,
    Off,
    Int(i64),
    String(String),
}

/// A command that only prints.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub enum Query {
    Check(Expr),
    /// `Eval r in t`; `Compute t` has `vm_compute`.
    Eval(RedExpr, Expr),
    About(Reference),
    Print(Print),
    Locate(Locate),
    Search {
        kind: SearchKind,
        items: Vec<SearchItem>,
        inside: Vec<Ident>,
        outside: Vec<Ident>,
    },
    Show(Show),
    Infer(Infer),
}

/// The extension `Infer All Unique Tree judgement as name`.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Infer {
    pub all: bool,
    pub unique: bool,
    pub tree: bool,
    pub judgement: Expr,
    pub name: Option<Ident>,
}

/// The forms of `Print`.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub enum Print {
    Name(Reference),
    Assumptions(Reference),
    Implicit(Reference),
    Instances(Reference),
    Module(Ident),
    ModuleType(Ident),
    Ltac(Ident),
    /// The notations of a custom entry, or those of terms.
    Grammar(Option<Ident>),
    Section(Ident),
    Scope(Ident),
    HintDb(Ident),
    RewriteHintDb(Ident),
    /// `Print Hint name`, or without a name the hints that fit the goal.
    Hint(Option<Reference>),
    /// The extension `Print Rules LaTeX name`.
    Rules {
        name: Reference,
        latex: bool,
    },
    Scopes,
    Coercions,
    Classes,
    Universes,
    Libraries,
    All,
}

/// The forms of `Locate`.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub enum Locate {
    Any(Reference),
    Term(Reference),
    Module(Ident),
    Ltac(Ident),
    Library(Ident),
}

/// `Search`, `SearchPattern` or `SearchRewrite`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum SearchKind {
    Search,
    Pattern,
    Rewrite,
}

/// One condition of a search.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub enum SearchItem {
    /// A pattern or a name. `head` asks for it at the head, as in `headconcl:`.
    Pattern {
        pattern: Expr,
        part: SearchPart,
        head: bool,
    },
    /// Part of a name, or a notation.
    Text {
        text: String,
        delimiter: Option<Name>,
        span: Span,
    },
    /// `is:Lemma`.
    Kind(Ident),
    Not(Box<SearchItem>),
    /// `[a b | c]`.
    AnyOf(Vec<Vec<SearchItem>>),
}

/// Where in a statement a pattern is looked for.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum SearchPart {
    Anywhere,
    Hypothesis,
    Conclusion,
}

/// The forms of `Show`.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub enum Show {
    Goals,
    Goal(Selector),
    Proof,
    Existentials,
    Conjectures,
    Intro,
    Intros,
    Match(Ident),
    Obligations,
}

/// The commands of program extraction.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub enum Extraction {
    Language(Ident),
    /// `Extraction name` or `Recursive Extraction names`.
    Show {
        recursive: bool,
        names: Vec<Ident>,
    },
    /// `Extraction "file" names`.
    File(String, Vec<Ident>),
    /// `Extract Constant name "'a" => "code"`, or `Extract Inlined Constant`.
    Constant {
        inlined: bool,
        name: Ident,
        type_params: Vec<String>,
        code: String,
    },
    /// `Extract Inductive name => "ty" ["constructors"] "matcher"`.
    Inductive {
        name: Ident,
        ty: String,
        constructors: Vec<String>,
        matcher: Option<String>,
    },
    /// `Extraction Inline` or `Extraction NoInline`.
    Inline(bool, Vec<Ident>),
    Blacklist(Vec<Ident>),
}
