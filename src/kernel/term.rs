//! Terms: immutable, shared, with de Bruijn indices for bound variables and self-describing free variables.

use super::{Global, Instance, Sort};
use crate::base::Name;
use crate::base::limits::{deep, drop_deep};
use crate::name;
use serde::{Deserialize, Serialize};
use std::borrow::Cow;
use std::cell::Cell;
use std::fmt;
use std::hash::{Hash, Hasher};
use std::rc::Rc;

/// A term. Equality is up to the names of bound variables.
#[derive(Clone)]
pub struct Term(Rc<Node>);

/// The cached summaries let traversals skip whole subterms.
struct Node {
    hash: u32,
    loose: u32,
    unknowns: Unknowns,
    kind: Kind,
}

/// The id of a term's newest variable, and in the lowest bit whether it has a metavariable. With a word for each, a node
/// would take a quarter more memory.
#[derive(Clone, Copy, Default)]
struct Unknowns(u64);

impl Unknowns {
    const META: Unknowns = Unknowns(1);

    fn of_var(var: &Var) -> Unknowns {
        Unknowns(var.id() << 1)
    }

    fn union(self, other: Unknowns) -> Unknowns {
        Unknowns(self.0.max(other.0) | ((self.0 | other.0) & 1))
    }
}

/// The shapes of a term.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub enum Kind {
    /// A bound variable, counting binders outwards from 0.
    Rel(u32),
    Var(Var),
    /// A metavariable, with values for those variables of its context that do not stand for themselves.
    /// The kernel refuses these.
    Meta(MetaId, Box<[(Var, Term)]>),
    Sort(Sort),
    Global(Global, Instance),
    /// `S (S .. O)`, packed. Building `O`, or `S` of a numeral, always gives this form.
    Nat(u64),
    /// The head is no application, and there is at least one argument.
    App(Term, Box<[Term]>),
    /// Name, domain, body.
    Lam(Name, Term, Term),
    /// Name, domain, codomain.
    Prod(Name, Term, Term),
    /// Name, type, value, body.
    Let(Name, Term, Term, Term),
    Match(Box<Match>),
    /// One function of a mutually recursive block.
    Fix(Rc<[FixDef]>, u32),
}

/// Identifies a metavariable in the elaborator's store.
#[derive(Clone, Copy, PartialEq, Eq, Hash, PartialOrd, Ord, Debug, Serialize, Deserialize)]
pub struct MetaId(pub u32);

/// A case analysis on one inductive value.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Match {
    pub ind: Name,
    pub style: MatchStyle,
    /// The result type, as a `fun` over the indices and the value.
    pub motive: Term,
    pub scrutinee: Term,
    /// Per constructor, a `fun` over its fields.
    pub branches: Vec<Term>,
}

/// How a match was written. It matters to the printer only.
#[derive(Clone, Copy, PartialEq, Eq, Debug, Serialize, Deserialize)]
pub enum MatchStyle {
    Regular,
    If,
    /// `let (a, b) := ..`
    LetTuple,
    /// `let 'pattern := ..`
    LetPattern,
}

/// One function of a `fix`. Its body is under one binder per function of the block, the last one innermost.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct FixDef {
    pub name: Name,
    pub ty: Term,
    pub descent: Descent,
    pub body: Term,
}

/// Why a recursive function terminates, which also decides when it unfolds.
#[derive(Clone, Copy, PartialEq, Debug, Serialize, Deserialize)]
pub enum Descent {
    /// The argument at this position decreases. The function unfolds once that is a constructor.
    Structural(u32),
    /// Its arguments decrease in some lexicographic order. It unfolds once it has them all and its leading matches
    /// reach a leaf.
    ByCases,
}

impl Descent {
    /// The position of the one argument that decreases.
    pub fn position(self) -> Option<usize> {
        match self {
            Descent::Structural(position) => Some(position as usize),
            Descent::ByCases => None,
        }
    }
}

/// A free variable. It carries its own type and value, so no operation on terms needs a context.
#[derive(Clone)]
pub struct Var(Rc<Local>);

struct Local {
    id: u64,
    name: Name,
    ty: Term,
    value: Option<Term>,
}

thread_local!(static LAST_VAR: Cell<u64> = const { Cell::new(0) });

impl Var {
    /// A variable different from all others.
    pub fn new(name: Name, ty: Term) -> Var {
        Var::with_value(name, ty, None)
    }

    /// A new variable, which is a local definition if it has a value.
    pub fn with_value(name: Name, ty: Term, value: Option<Term>) -> Var {
        let id = LAST_VAR.get() + 1;
        LAST_VAR.set(id);
        Var(Rc::new(Local { id, name, ty, value }))
    }

    /// Later variables have larger ids. There are enough for a process that runs for years.
    pub fn id(&self) -> u64 {
        self.0.id
    }

    pub fn name(&self) -> Name {
        self.0.name
    }

    pub fn ty(&self) -> &Term {
        &self.0.ty
    }

    pub fn value(&self) -> Option<&Term> {
        self.0.value.as_ref()
    }

    pub fn term(&self) -> Term {
        Term::new(Kind::Var(self.clone()))
    }

    /// The variables as terms.
    pub fn terms(vars: &[Var]) -> Vec<Term> {
        vars.iter().map(Var::term).collect()
    }
}

impl PartialEq for Var {
    fn eq(&self, other: &Var) -> bool {
        Rc::ptr_eq(&self.0, &other.0)
    }
}

impl Eq for Var {}

impl Hash for Var {
    fn hash<H: Hasher>(&self, state: &mut H) {
        state.write_u64(self.id());
    }
}

impl fmt::Debug for Var {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        write!(out, "{}#{}", self.name(), self.id())
    }
}

/// The type whose numerals are packed.
pub fn nat_type_name() -> Name {
    name!("Coq.Init.Datatypes.nat")
}

impl Node {
    fn mix(&mut self, word: u64) {
        let product = (u64::from(self.hash).rotate_left(29) ^ word).wrapping_mul(0x9e37_79b9_7f4a_7c15);
        self.hash = (product >> 32) as u32;
    }

    fn absorb(&mut self, child: &Term, binders: u32) {
        self.mix(child.0.hash.into());
        self.loose = self.loose.max(child.0.loose.saturating_sub(binders));
        self.unknowns = self.unknowns.union(child.0.unknowns);
    }
}

impl Kind {
    /// Visits the direct subterms, each with the number of binders that it is under.
    #[inline]
    pub fn for_each_child<'a>(&'a self, mut visit: impl FnMut(&'a Term, u32)) {
        match self {
            Kind::Rel(_) | Kind::Var(_) | Kind::Sort(_) | Kind::Global(_, _) | Kind::Nat(_) => {}
            Kind::Meta(_, values) => values.iter().for_each(|(_, value)| visit(value, 0)),
            Kind::App(head, args) => {
                visit(head, 0);
                for arg in args {
                    visit(arg, 0);
                }
            }
            Kind::Lam(_, domain, body) | Kind::Prod(_, domain, body) => {
                visit(domain, 0);
                visit(body, 1);
            }
            Kind::Let(_, ty, value, body) => {
                visit(value, 0);
                visit(ty, 0);
                visit(body, 1);
            }
            Kind::Match(case) => {
                visit(&case.scrutinee, 0);
                visit(&case.motive, 0);
                for branch in &case.branches {
                    visit(branch, 0);
                }
            }
            Kind::Fix(block, _) => block.iter().for_each(|def| {
                visit(&def.ty, 0);
                visit(&def.body, block.len() as u32);
            }),
        }
    }
}

impl Term {
    /// Builds a node as it is. Applications and globals go through [`Term::app`] and [`Term::global`].
    pub(super) fn new(kind: Kind) -> Term {
        let mut node = Node { hash: 0, loose: 0, unknowns: Unknowns::default(), kind: Kind::Rel(0) };
        let seed = match &kind {
            Kind::Rel(index) => {
                node.loose = index + 1;
                u64::from(*index) << 4 | 1
            }
            Kind::Var(var) => {
                node.unknowns = Unknowns::of_var(var);
                var.id() << 4 | 2
            }
            Kind::Meta(meta, _) => {
                node.unknowns = Unknowns::META;
                u64::from(meta.0) << 4 | 3
            }
            Kind::Global(Global::Const(name) | Global::Ind(name), _) => name.stable_hash(),
            Kind::Global(Global::Ctor(name, index), _) => name.stable_hash() ^ u64::from(index + 1),
            Kind::Nat(value) => value << 4 | 4,
            Kind::Sort(_) => 5,
            Kind::App(..) => 6,
            Kind::Lam(..) => 7,
            Kind::Prod(..) => 8,
            Kind::Let(..) => 9,
            Kind::Match(_) => 10,
            Kind::Fix(..) => 11,
        };
        node.mix(seed);
        kind.for_each_child(|child, binders| node.absorb(child, binders));
        node.kind = kind;
        Term(Rc::new(node))
    }

    pub fn rel(index: u32) -> Term {
        Term::new(Kind::Rel(index))
    }

    pub fn meta(meta: MetaId, values: Vec<(Var, Term)>) -> Term {
        Term::new(Kind::Meta(meta, values.into()))
    }

    pub fn sort(sort: Sort) -> Term {
        Term::new(Kind::Sort(sort))
    }

    pub fn prop() -> Term {
        Term::sort(Sort::Prop)
    }

    pub fn nat(value: u64) -> Term {
        Term::new(Kind::Nat(value))
    }

    pub fn global(global: Global) -> Term {
        Term::global_at(global, None)
    }

    /// A global with levels for its universe parameters.
    pub fn global_at(global: Global, instance: Instance) -> Term {
        match global {
            Global::Ctor(ind, 0) if ind == nat_type_name() => Term::nat(0),
            _ => Term::new(Kind::Global(global, instance)),
        }
    }

    pub fn constant(name: Name) -> Term {
        Term::global(Global::Const(name))
    }

    pub fn ind(name: Name) -> Term {
        Term::global(Global::Ind(name))
    }

    pub fn ctor(ind: Name, index: usize) -> Term {
        Term::global(Global::Ctor(ind, index as u32))
    }

    /// Applies this term to arguments, without reducing.
    pub fn app(&self, args: impl Into<Vec<Term>>) -> Term {
        let args: Vec<Term> = args.into();
        match (self.kind(), &args[..]) {
            (_, []) => self.clone(),
            (Kind::App(head, first), _) => {
                Term::new(Kind::App(head.clone(), first.iter().cloned().chain(args).collect()))
            }
            (Kind::Global(Global::Ctor(ind, 1), _), [arg]) if *ind == nat_type_name() => match arg.kind() {
                Kind::Nat(value) if *value < u64::MAX => Term::nat(value + 1),
                _ => Term::new(Kind::App(self.clone(), args.into())),
            },
            _ => Term::new(Kind::App(self.clone(), args.into())),
        }
    }

    pub fn lam(name: Name, domain: Term, body: Term) -> Term {
        Term::new(Kind::Lam(name, domain, body))
    }

    pub fn prod(name: Name, domain: Term, codomain: Term) -> Term {
        Term::new(Kind::Prod(name, domain, codomain))
    }

    /// `domain -> codomain`.
    pub fn arrow(domain: Term, codomain: Term) -> Term {
        Term::prod(Name::ANONYMOUS, domain, codomain.lift(1))
    }

    pub fn let_in(name: Name, ty: Term, value: Term, body: Term) -> Term {
        Term::new(Kind::Let(name, ty, value, body))
    }

    /// `(value : ty)`, which is a `let` under a name that nobody can write.
    pub fn cast(value: Term, ty: Term) -> Term {
        Term::let_in(name!(":"), ty, value, Term::rel(0))
    }

    /// The value and type of a [`Term::cast`].
    pub fn as_cast(&self) -> Option<(&Term, &Term)> {
        match self.kind() {
            Kind::Let(name, ty, value, _) if *name == name!(":") => Some((value, ty)),
            _ => None,
        }
    }

    pub fn case(case: Match) -> Term {
        Term::new(Kind::Match(Box::new(case)))
    }

    pub fn fix(block: Rc<[FixDef]>, index: usize) -> Term {
        Term::new(Kind::Fix(block, index as u32))
    }

    #[inline]
    pub fn kind(&self) -> &Kind {
        &self.0.kind
    }

    /// One more than the largest index that escapes this term; 0 if none does.
    pub fn loose(&self) -> u32 {
        self.0.loose
    }

    /// The largest id of a free variable here; 0 if there is none.
    pub fn newest_var(&self) -> u64 {
        self.0.unknowns.0 >> 1
    }

    pub fn has_meta(&self) -> bool {
        self.0.unknowns.0 & 1 == 1
    }

    /// Whether both are the very same node.
    pub fn is(&self, other: &Term) -> bool {
        Rc::ptr_eq(&self.0, &other.0)
    }

    /// A key for caches, valid while the term lives.
    pub fn address(&self) -> usize {
        Rc::as_ptr(&self.0) as usize
    }

    /// Whether a traversal could meet this node twice.
    pub fn is_shared(&self) -> bool {
        Rc::strong_count(&self.0) > 1
    }

    /// Head and arguments. A numeral is a head without arguments.
    #[inline]
    pub fn spine(&self) -> (&Term, &[Term]) {
        match self.kind() {
            Kind::App(head, args) => (head, args),
            _ => (self, &[]),
        }
    }

    pub fn head(&self) -> &Term {
        self.spine().0
    }

    pub fn args(&self) -> &[Term] {
        self.spine().1
    }

    /// Head and arguments, where a positive numeral is `S` of its predecessor.
    pub fn unpacked_spine(&self) -> (Term, Cow<'_, [Term]>) {
        match self.kind() {
            Kind::Nat(value @ 1..) => (Term::ctor(nat_type_name(), 1), vec![Term::nat(value - 1)].into()),
            _ => (self.head().clone(), self.args().into()),
        }
    }

    /// The global at the head; for a numeral, `O` or `S`.
    pub fn head_global(&self) -> Option<Global> {
        match self.head().kind() {
            Kind::Global(global, _) => Some(*global),
            Kind::Nat(value) => Some(Global::Ctor(nat_type_name(), u32::from(*value > 0))),
            _ => None,
        }
    }

    /// Type, position and arguments (parameters included) of a constructor application.
    pub fn as_ctor(&self) -> Option<(Name, usize, Cow<'_, [Term]>)> {
        let Global::Ctor(ind, index) = self.head_global()? else { return None };
        Some((ind, index as usize, self.unpacked_spine().1))
    }

    /// Name and arguments of an applied inductive type.
    pub fn as_ind(&self) -> Option<(Name, &[Term])> {
        let Global::Ind(ind) = self.head_global()? else { return None };
        Some((ind, self.args()))
    }

    pub fn as_var(&self) -> Option<&Var> {
        if let Kind::Var(var) = self.kind() { Some(var) } else { None }
    }

    pub fn as_sort(&self) -> Option<&Sort> {
        if let Kind::Sort(sort) = self.kind() { Some(sort) } else { None }
    }

    /// Equality that takes every `Type` to be the same.
    pub fn eq_ignoring_levels(&self, other: &Term) -> bool {
        self.equals::<false>(other)
    }

    fn equals<const LEVELS: bool>(&self, other: &Term) -> bool {
        if self.is(other) {
            return true;
        }
        if self.0.hash != other.0.hash {
            return false;
        }
        let same = Term::equals::<LEVELS>;
        let all = |a: &[Term], b: &[Term]| a.len() == b.len() && a.iter().zip(b).all(|(a, b)| same(a, b));
        match (self.kind(), other.kind()) {
            (Kind::Rel(a), Kind::Rel(b)) => a == b,
            (Kind::Var(a), Kind::Var(b)) => a == b,
            (Kind::Global(a, i), Kind::Global(b, j)) => a == b && (!LEVELS || i == j),
            (Kind::Nat(a), Kind::Nat(b)) => a == b,
            (Kind::Sort(a), Kind::Sort(b)) => a == b || (!LEVELS && a.may_be_below(b) && b.may_be_below(a)),
            kinds => deep(|| match kinds {
                (Kind::App(f, a), Kind::App(g, b)) => same(f, g) && all(a, b),
                (Kind::Lam(_, a, x), Kind::Lam(_, b, y)) | (Kind::Prod(_, a, x), Kind::Prod(_, b, y)) => {
                    same(a, b) && same(x, y)
                }
                (Kind::Let(_, a, v, x), Kind::Let(_, b, w, y)) => same(a, b) && same(v, w) && same(x, y),
                (Kind::Meta(m, a), Kind::Meta(n, b)) => {
                    m == n && a.len() == b.len() && a.iter().zip(b).all(|(a, b)| a.0 == b.0 && same(&a.1, &b.1))
                }
                (Kind::Match(a), Kind::Match(b)) => {
                    a.ind == b.ind
                        && same(&a.scrutinee, &b.scrutinee)
                        && same(&a.motive, &b.motive)
                        && all(&a.branches, &b.branches)
                }
                (Kind::Fix(a, i), Kind::Fix(b, j)) => {
                    let same_def = |(a, b): (&FixDef, &FixDef)| {
                        a.descent == b.descent && same(&a.ty, &b.ty) && same(&a.body, &b.body)
                    };
                    i == j && a.len() == b.len() && a.iter().zip(b.iter()).all(same_def)
                }
                _ => false,
            }),
        }
    }
}

impl PartialEq for Term {
    fn eq(&self, other: &Term) -> bool {
        self.equals::<true>(other)
    }
}

impl Eq for Term {}

impl Hash for Term {
    fn hash<H: Hasher>(&self, state: &mut H) {
        state.write_u32(self.0.hash);
    }
}

impl fmt::Debug for Term {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        self.kind().fmt(out)
    }
}

impl Drop for Node {
    fn drop(&mut self) {
        drop_deep(|| std::mem::replace(&mut self.kind, Kind::Rel(0)));
    }
}
