//! From kernel terms to pre-terms: bound variables get names that clash with nothing, and matches get patterns.

use super::Printer;
use crate::base::limits::deep;
use crate::base::{Name, Span, registry};
use crate::kernel::{self, FixDef, Global, Kind, Level, Match, Sort, Term};
use crate::name;
use crate::resolve::{Target, fresh_name, next_name};
use crate::syntax::ast::{BinderKind, CastKind, Ident, MatchStyle, Recursion, SortExpr, UniverseExpr};
use crate::syntax::glob::*;
use rustc_hash::{FxHashMap, FxHashSet};

pub(super) fn node(kind: GlobKind) -> Glob {
    Glob::new(kind, Span::default())
}

fn binder(name: Name, ty: Glob) -> GlobBinder {
    GlobBinder { name, kind: BinderKind::Explicit, ty, span: Span::default() }
}

pub(super) struct Detyper<'a> {
    printer: &'a Printer<'a>,
    /// The bound variables, innermost last, each with whether it is a proposition or a predicate.
    bound: Vec<(Name, bool)>,
    /// The names of `bound`, and in a goal those of the hypotheses.
    taken: FxHashSet<Name>,
    /// Per name, the last one that was made from it, and how many variables were bound then.
    latest: FxHashMap<Name, Vec<(usize, Name)>>,
    /// The names of the free variables of the whole term.
    free: FxHashSet<Name>,
    in_goal: bool,
}

/// A variable of a pattern, by its position among the bound variables.
struct Slot {
    position: usize,
    /// Set when the variable was matched on, for the moment at which its sub-patterns are complete.
    closing: bool,
}

/// What is known about the pattern of a clause so far.
#[derive(Default)]
struct Row {
    /// Which variables were matched on, with the constructor and the position of its first field.
    refined: Vec<(usize, Name, usize, usize)>,
    /// Which variables the body needs.
    used: Vec<usize>,
}

impl<'a> Detyper<'a> {
    pub fn new(printer: &'a Printer<'a>, whole: &Term, in_goal: bool) -> Detyper<'a> {
        let taken = printer.context.iter().filter(|_| in_goal).map(|var| var.name()).collect();
        let mut free = FxHashSet::default();
        whole.visit(|term| {
            free.extend(term.as_var().map(|var| var.name()));
            term.newest_var() > 0
        });
        Detyper { printer, bound: Vec::new(), taken, latest: FxHashMap::default(), free, in_goal }
    }

    /// Whether `body` mentions something free that is printed as `name`.
    fn is_visible(&self, name: Name, body: &Term) -> bool {
        let global = match self.printer.tables.terms().get(name) {
            Some(Target::Global(global)) => Some(*global),
            _ => None,
        };
        (global.is_some() || self.free.contains(&name))
            && body.search(|term, _| match term.kind() {
                Kind::Var(var) => Some(var.name() == name),
                Kind::Global(_, _) | Kind::Nat(_) => Some(term.head_global() == global),
                _ => None,
            })
    }

    fn choose_name(&mut self, wanted: Name, body: &Term, in_pattern: bool) -> Name {
        let wanted = if wanted.is_anonymous() { name!("x") } else { wanted };
        let tables = self.printer.tables;
        let is_constructor = |name| matches!(tables.terms().get(name), Some(Target::Global(Global::Ctor(..))));
        let clashes = |name| {
            self.taken.contains(&name)
                || (in_pattern && is_constructor(name))
                || (self.in_goal && !in_pattern && tables.is_declared_here(name))
                || self.is_visible(name, body)
        };
        // Counting on from the last name keeps a long chain of equal names linear.
        const SHORT_CHAIN: usize = 32;
        let chain = self.latest.get(&wanted).filter(|chain| chain.len() > SHORT_CHAIN).and_then(|chain| chain.last());
        let name = match chain {
            Some((_, last)) => next_name(*last, clashes),
            None if self.in_goal && self.taken.contains(&wanted) => fresh_name(wanted, clashes),
            None => next_name(wanted, clashes),
        };
        let chain = self.latest.entry(wanted).or_default();
        chain.truncate(chain.partition_point(|(depth, _)| *depth < self.bound.len()));
        chain.push((self.bound.len(), name));
        name
    }

    /// Binds the variable of `body`, and gives the name that its binder shows: `_` if it is unused, unless `kept`.
    fn bind(&mut self, wanted: Name, ty: Option<&Term>, body: &Term, kept: bool, in_pattern: bool) -> Name {
        let shown = kept || body.has_rel(0);
        let name = if shown || !wanted.is_anonymous() { self.choose_name(wanted, body, in_pattern) } else { wanted };
        self.taken.insert(name);
        self.bound.push((name, ty.is_some_and(ends_in_prop)));
        if shown { name } else { Name::ANONYMOUS }
    }

    fn scoped<T>(&mut self, work: impl FnOnce(&mut Self) -> T) -> T {
        let depth = self.bound.len();
        let result = work(self);
        for (name, _) in self.bound.drain(depth..) {
            self.taken.remove(&name);
        }
        result
    }

    /// The type of a binder, in which the rules for goals do not apply.
    fn domain(&mut self, ty: &Term) -> Glob {
        let in_goal = std::mem::take(&mut self.in_goal);
        let ty = self.term(ty);
        self.in_goal = in_goal;
        ty
    }

    /// Whether a type is a proposition, as far as its head shows.
    fn is_proposition(&self, mut ty: &Term) -> bool {
        let mut inner = Vec::new();
        while let Kind::Prod(_, domain, codomain) = ty.kind() {
            inner.push(ends_in_prop(domain));
            ty = codomain;
        }
        match ty.head().kind() {
            Kind::Global(global, _) => self.printer.env.type_of(*global).is_some_and(ends_in_prop),
            Kind::Var(var) => ends_in_prop(var.ty()),
            Kind::Rel(index) => {
                inner.into_iter().rev().chain(self.bound.iter().rev().map(|(_, prop)| *prop)).nth(*index as usize)
                    == Some(true)
            }
            _ => false,
        }
    }

    /// A type whose leading products are in the brackets that `kinds` give.
    pub fn signature(&mut self, ty: &Term, kinds: &[BinderKind]) -> Glob {
        let (Kind::Prod(name, domain, body), [kind, rest @ ..]) = (ty.kind(), kinds) else { return self.term(ty) };
        let ty = self.domain(domain);
        self.scoped(|this| {
            let name = this.bind(*name, Some(domain), body, false, false);
            let kind = if name.is_anonymous() { BinderKind::Explicit } else { *kind };
            node(GlobKind::Prod(GlobBinder { kind, ..binder(name, ty) }, deep(|| this.signature(body, rest))))
        })
    }

    pub fn term(&mut self, term: &Term) -> Glob {
        deep(|| node(self.form(term)))
    }

    /// Whether this is a cast of index arithmetic, which shows its value only.
    fn is_index_cast(&self, head: &Term) -> bool {
        let is_cast = |name: Name| [registry::cast_nat(), registry::cast_bool(), registry::cast_z()].contains(&name);
        !self.printer.options.all
            && !self.printer.options.implicit
            && head.head_global().is_some_and(|global| is_cast(global.owner()))
    }

    fn form(&mut self, term: &Term) -> GlobKind {
        if let Some((value, ty)) = term.as_cast() {
            return GlobKind::Cast(self.term(value), CastKind::Default, self.term(ty));
        }
        match term.kind() {
            Kind::Rel(index) => match self.bound.iter().rev().nth(*index as usize) {
                Some((name, _)) => GlobKind::Var(*name),
                None => GlobKind::Var(Name::new(&format!("_UNBOUND_REL_{}", *index as usize - self.bound.len() + 1))),
            },
            Kind::Var(var) => GlobKind::Var(var.name()),
            Kind::Meta(meta, values) => {
                let name = Name::new((self.printer.meta_name)(*meta).trim_start_matches('?'));
                let values = values.iter().map(|(var, value)| (var.name(), self.term(value)));
                GlobKind::Evar(name, values.filter(|(name, value)| value.as_var() != Some(*name)).collect())
            }
            Kind::Sort(sort) => GlobKind::Sort(self.sort(sort)),
            Kind::Global(global, _) => GlobKind::Global(*global),
            Kind::Nat(value) => GlobKind::Nat(*value),
            Kind::App(head, args) if args.len() > 4 && self.is_index_cast(head) => {
                GlobKind::App(node(GlobKind::Var(name!("cast"))), args[4..].iter().map(|arg| self.term(arg)).collect())
            }
            Kind::App(head, args) => GlobKind::App(self.term(head), args.iter().map(|arg| self.term(arg)).collect()),
            Kind::Lam(name, domain, body) | Kind::Prod(name, domain, body) => {
                let quantifier = if matches!(term.kind(), Kind::Lam(..)) { GlobKind::Lambda } else { GlobKind::Prod };
                let ty = self.domain(domain);
                self.scoped(|this| {
                    quantifier(binder(this.bind(*name, Some(domain), body, false, false), ty), this.term(body))
                })
            }
            Kind::Let(name, domain, value, body) => {
                let ty = (self.printer.options.all || self.is_proposition(domain)).then(|| self.domain(domain));
                let value = self.domain(value);
                self.scoped(|this| {
                    let name = this.bind(*name, Some(domain), body, !name.is_anonymous(), false);
                    GlobKind::LetIn { name, ty, value, body: this.term(body) }
                })
            }
            Kind::Match(case) => self.case(case),
            Kind::Fix(block, index) => {
                let bodies = self.functions(block);
                GlobKind::Fix { recursion: Recursion::Inductive, bodies, selected: *index as usize }
            }
        }
    }

    fn sort(&self, sort: &Sort) -> SortExpr {
        let universe = |&(level, increment): &(Level, u32)| {
            let name = if level == Level::SET { name!("Set") } else { level.origin.join(&format!("u{}", level.index)) };
            UniverseExpr { name: Ident { name, span: Span::default() }, increment }
        };
        match sort {
            Sort::Prop => SortExpr::Prop,
            Sort::StrictProp => SortExpr::SProp,
            _ if sort.is_set() => SortExpr::Set,
            _ => SortExpr::Type(sort.parts().iter().filter(|_| self.printer.options.universes).map(universe).collect()),
        }
    }

    fn functions(&mut self, block: &[FixDef]) -> Vec<GlobFix> {
        self.scoped(|this| {
            let names: Vec<Name> = block.iter().map(|def| this.bind(def.name, None, &def.body, true, false)).collect();
            block
                .iter()
                .zip(names)
                .map(|(def, name)| this.scoped(|this| this.function(def, name, block.len())))
                .collect()
        })
    }

    /// Shows once the binders that the type and the body of a function share.
    fn function(&mut self, def: &FixDef, name: Name, block_size: usize) -> GlobFix {
        let mut ty = def.ty.lift(block_size as u32);
        let mut body = def.body.clone();
        let mut binders = Vec::new();
        while let Kind::Prod(fallback, domain, codomain) = ty.kind() {
            let (wanted, inner) = match body.kind() {
                Kind::Lam(name, _, inner) => (if name.is_anonymous() { *fallback } else { *name }, inner.clone()),
                _ if def.descent.position().is_some_and(|position| binders.len() <= position) => {
                    (*fallback, body.lift(1).app([Term::rel(0)]))
                }
                _ => break,
            };
            let shown = self.domain(domain);
            let name = self.bind(wanted, Some(domain), &inner, true, false);
            binders.push(GlobDecl { binder: binder(name, shown), value: None });
            ty = codomain.clone();
            body = inner;
        }
        let name = Ident { name, span: Span::default() };
        let decreasing = def.descent.position();
        GlobFix { name, binders, decreasing, measure: None, order: None, ty: self.term(&ty), body: self.term(&body) }
    }

    /// Binds the next `count` arguments of a function, which need not be written with `fun`.
    fn open(&mut self, function: &Term, count: usize, in_pattern: bool) -> (Vec<Name>, Term) {
        let mut names = Vec::new();
        let mut body = function.clone();
        for _ in 0..count {
            let (wanted, inner) = match body.kind() {
                Kind::Lam(name, _, inner) => (*name, inner.clone()),
                _ => (Name::ANONYMOUS, body.lift(1).app([Term::rel(0)])),
            };
            names.push(self.bind(wanted, None, &inner, false, in_pattern));
            body = inner;
        }
        (names, body)
    }

    /// Whether the type of a match is the same in all its branches, so that it can go unsaid.
    fn is_simple(&self, case: &Match) -> bool {
        let count = self.printer.env.ind(case.ind).indices as u32 + 1;
        let result = (0..count).try_fold(&case.motive, |motive, _| match motive.kind() {
            Kind::Lam(_, _, body) => Some(body),
            _ => None,
        });
        !self.printer.options.all
            && !case.branches.is_empty()
            && result.is_some_and(|result| !result.has_rel_in(0..count))
    }

    fn case(&mut self, case: &Match) -> GlobKind {
        let inductive = self.printer.env.ind(case.ind);
        let span = Span::default();
        let value = self.term(&case.scrutinee);
        let (mut indices, returns) = if self.is_simple(case) {
            (Vec::new(), None)
        } else {
            self.scoped(|this| {
                let (names, result) = this.open(&case.motive, inductive.indices + 1, false);
                (names, Some(this.term(&result)))
            })
        };
        let name = indices.pop().unwrap_or(Name::ANONYMOUS);
        let in_clause = indices.iter().any(|index| !index.is_anonymous()).then(|| {
            let indices = indices.iter().map(|index| Pattern::new(PatternKind::Var(*index), span)).collect();
            InClause { inductive: case.ind, indices, definitions: Vec::new(), span }
        });
        let style = match (case.style, self.printer.tables.match_style(case.ind)) {
            _ if self.printer.options.all => kernel::MatchStyle::Regular,
            (own @ kernel::MatchStyle::LetPattern, _) | (own, kernel::MatchStyle::Regular) => own,
            (_, declared) => declared,
        };
        let branch = |this: &mut Self, index: usize| {
            this.scoped(|this| {
                let (names, body) = this.open(&case.branches[index], inductive.ctors[index].fields, false);
                (names, this.term(&body))
            })
        };
        let ignores_fields = |(branch, ctor): (&Term, &kernel::Constructor)| {
            let opened = branch.open_lams(ctor.fields);
            opened.0.len() == ctor.fields && opened.0.iter().all(|field| !opened.1.has_var(field))
        };
        match (style, case.branches.len()) {
            (kernel::MatchStyle::LetTuple, 1) if in_clause.is_none() => {
                let (names, body) = branch(self, 0);
                GlobKind::LetTuple { names, returns: GlobReturn { name, ty: returns }, value, body }
            }
            (kernel::MatchStyle::If, 2)
                if in_clause.is_none() && case.branches.iter().zip(&inductive.ctors).all(ignores_fields) =>
            {
                let (then, otherwise) = (branch(self, 0).1, branch(self, 1).1);
                GlobKind::If { condition: value, returns: GlobReturn { name, ty: returns }, then, otherwise }
            }
            _ => {
                let mut clauses = Vec::new();
                self.split(case, usize::MAX, &mut Vec::new(), &mut Row::default(), &mut clauses);
                let is_let = style == kernel::MatchStyle::LetPattern && clauses.len() == 1;
                let style = if is_let { MatchStyle::LetPattern } else { MatchStyle::Regular };
                GlobKind::Match(GlobMatch {
                    style,
                    scrutinees: vec![Scrutinee { value, name, in_clause }],
                    returns,
                    clauses,
                })
            }
        }
    }

    /// Adds the clauses for a match on the variable at `position`; the scrutinee itself is at `usize::MAX`.
    fn split(
        &mut self,
        case: &Match,
        position: usize,
        pending: &mut Vec<Slot>,
        row: &mut Row,
        clauses: &mut Vec<Clause>,
    ) {
        for (index, (branch, ctor)) in case.branches.iter().zip(&self.printer.env.ind(case.ind).ctors).enumerate() {
            self.scoped(|this| {
                let first = this.bound.len();
                let waiting = pending.len();
                let (_, body) = this.open(branch, ctor.fields, true);
                row.refined.push((position, case.ind, index, first));
                pending.extend((position != usize::MAX).then_some(Slot { position, closing: true }));
                pending.extend((first..first + ctor.fields).rev().map(|position| Slot { position, closing: false }));
                this.refine(&body, pending, row, clauses);
                pending.truncate(waiting);
                row.refined.pop();
            });
        }
    }

    /// Folds into the pattern the matches that `body` starts with, as long as they follow the order of its variables.
    fn refine(&mut self, body: &Term, pending: &mut Vec<Slot>, row: &mut Row, clauses: &mut Vec<Clause>) {
        let Some(slot) = pending.pop() else {
            let patterns = vec![self.pattern(usize::MAX, row)];
            let body = self.term(body);
            return clauses.push(Clause { patterns, body, span: Span::default() });
        };
        let index = (self.bound.len() - 1 - slot.position) as u32;
        deep(|| match body.kind() {
            Kind::Match(case) if !slot.closing && case.scrutinee == Term::rel(index) && self.is_simple(case) => {
                self.split(case, slot.position, pending, row, clauses);
            }
            _ => {
                let known = row.used.len();
                row.used.extend(body.has_rel(index).then_some(slot.position));
                self.refine(body, pending, row, clauses);
                row.used.truncate(known);
            }
        });
        pending.push(slot);
    }

    fn pattern(&self, position: usize, row: &Row) -> Pattern {
        let made = |kind| Pattern::new(kind, Span::default());
        let name = row.used.contains(&position).then(|| self.bound[position].0);
        let Some(&(_, inductive, index, first)) = row.refined.iter().find(|(other, ..)| *other == position) else {
            return made(PatternKind::Var(name.unwrap_or(Name::ANONYMOUS)));
        };
        let fields = first..first + self.printer.env.ind(inductive).ctors[index].fields;
        let args = deep(|| fields.map(|field| self.pattern(field, row)).collect());
        let applied = made(PatternKind::Ctor { inductive, index: index as u32, args });
        name.map_or_else(|| applied.clone(), |name| made(PatternKind::Alias(applied.clone(), name)))
    }
}

fn ends_in_prop(mut ty: &Term) -> bool {
    while let Kind::Prod(_, _, codomain) = ty.kind() {
        ty = codomain;
    }
    ty.as_sort().is_some_and(Sort::is_prop)
}
