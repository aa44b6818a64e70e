//! Walking over one [`Glob`], or over two side by side.

use super::glob::{Glob, GlobDecl, GlobKind, GlobReturn, Pattern, PatternKind};
use crate::base::Name;
use crate::base::limits::deep;
use std::mem::discriminant;

/// What [`Glob::zip`] asks about the parts of two nodes.
pub trait Pairing {
    fn terms(&mut self, left: &Glob, right: &Glob) -> bool;

    /// The names of two binders, given before the terms that they bind in.
    fn binders(&mut self, left: Name, right: Name) -> bool;
}

struct Equality;

impl Pairing for Equality {
    fn terms(&mut self, left: &Glob, right: &Glob) -> bool {
        deep(|| left.zip(right, self))
    }

    fn binders(&mut self, left: Name, right: Name) -> bool {
        left == right
    }
}

fn all<T>(left: &[T], right: &[T], mut test: impl FnMut(&T, &T) -> bool) -> bool {
    left.len() == right.len() && left.iter().zip(right).all(|(left, right)| test(left, right))
}

fn optional(left: &Option<Glob>, right: &Option<Glob>, pairing: &mut impl Pairing) -> bool {
    all(left.as_slice(), right.as_slice(), |left, right| pairing.terms(left, right))
}

fn returns(left: &GlobReturn, right: &GlobReturn, pairing: &mut impl Pairing) -> bool {
    (left.ty.is_none() || pairing.binders(left.name, right.name)) && optional(&left.ty, &right.ty, pairing)
}

fn decls(left: &[GlobDecl], right: &[GlobDecl], pairing: &mut impl Pairing) -> bool {
    all(left, right, |left, right| {
        pairing.terms(&left.binder.ty, &right.binder.ty)
            && optional(&left.value, &right.value, pairing)
            && pairing.binders(left.binder.name, right.binder.name)
    })
}

fn patterns(left: &[Pattern], right: &[Pattern], pairing: &mut impl Pairing) -> bool {
    use PatternKind::{Alias, Ctor, Var};
    use std::slice::from_ref;
    all(left, right, |left, right| match (left.kind(), right.kind()) {
        (Var(x), Var(y)) => pairing.binders(*x, *y),
        (Alias(p, x), Alias(q, y)) => pairing.binders(*x, *y) && patterns(from_ref(p), from_ref(q), pairing),
        (Ctor { inductive: s, index: i, args: p }, Ctor { inductive: t, index: j, args: q }) => {
            s == t && i == j && deep(|| patterns(p, q, pairing))
        }
        _ => false,
    })
}

impl Glob {
    /// Whether both nodes have the same form, and `pairing` accepts their parts.
    pub fn zip(&self, other: &Glob, pairing: &mut impl Pairing) -> bool {
        use GlobKind::*;
        match (self.kind(), other.kind()) {
            (Global(a), Global(b)) => a == b,
            (Var(a), Var(b)) | (PatternVar(a), PatternVar(b)) => a == b,
            (Nat(a), Nat(b)) => a == b,
            (Hole(_), Hole(_)) => true,
            (Sort(a), Sort(b)) => discriminant(a) == discriminant(b),
            (Evar(x, a), Evar(y, b)) => x == y && all(a, b, |a, b| a.0 == b.0 && pairing.terms(&a.1, &b.1)),
            (App(f, a), App(g, b)) => {
                a.len() == b.len() && pairing.terms(f, g) && all(a, b, |a, b| pairing.terms(a, b))
            }
            (Lambda(x, a), Lambda(y, b)) | (Prod(x, a), Prod(y, b)) => {
                pairing.terms(&x.ty, &y.ty) && pairing.binders(x.name, y.name) && pairing.terms(a, b)
            }
            (LetIn { name: x, ty: s, value: v, body: a }, LetIn { name: y, ty: t, value: w, body: b }) => {
                (s.is_none() || optional(s, t, pairing))
                    && pairing.terms(v, w)
                    && pairing.binders(*x, *y)
                    && pairing.terms(a, b)
            }
            (Cast(a, _, s), Cast(b, _, t)) => pairing.terms(a, b) && pairing.terms(s, t),
            (
                If { condition: c, returns: r, then: a, otherwise: x },
                If { condition: d, returns: s, then: b, otherwise: y },
            ) => pairing.terms(c, d) && returns(r, s, pairing) && pairing.terms(a, b) && pairing.terms(x, y),
            (
                LetTuple { names: x, returns: r, value: v, body: a },
                LetTuple { names: y, returns: s, value: w, body: b },
            ) => {
                pairing.terms(v, w)
                    && returns(r, s, pairing)
                    && all(x, y, |x, y| pairing.binders(*x, *y))
                    && pairing.terms(a, b)
            }
            (Match(a), Match(b)) => {
                all(&a.scrutinees, &b.scrutinees, |a, b| pairing.terms(&a.value, &b.value))
                    && optional(&a.returns, &b.returns, pairing)
                    && all(&a.clauses, &b.clauses, |a, b| {
                        patterns(&a.patterns, &b.patterns, pairing) && pairing.terms(&a.body, &b.body)
                    })
            }
            (Fix { bodies: a, selected: i, .. }, Fix { bodies: b, selected: j, .. }) => {
                i == j
                    && all(a, b, |a, b| pairing.binders(a.name.name, b.name.name))
                    && all(a, b, |a, b| {
                        decls(&a.binders, &b.binders, pairing)
                            && pairing.terms(&a.ty, &b.ty)
                            && pairing.terms(&a.body, &b.body)
                    })
            }
            _ => false,
        }
    }

    /// Equality apart from spans. The names of binders count.
    pub fn same(&self, other: &Glob) -> bool {
        Equality.terms(self, other)
    }

    /// Whether `test` holds of a direct subterm.
    pub fn any_child(&self, mut test: impl FnMut(&Glob) -> bool) -> bool {
        use GlobKind::*;
        match self.kind() {
            Global(_) | UniverseInstance(..) | Var(_) | Sort(_) | Hole(_) | NewHole(_) => false,
            PatternVar(_) | PatternApp(..) | Nat(_) => false,
            Evar(_, bindings) | Tactic { bindings, .. } => bindings.iter().any(|(_, value)| test(value)),
            App(head, args) => test(head) || args.iter().any(test),
            Lambda(binder, body) | Prod(binder, body) => test(&binder.ty) || test(body),
            LetIn { ty, value, body, .. } => ty.iter().chain([value, body]).any(test),
            Cast(value, _, ty) => test(value) || test(ty),
            If { condition, returns, then, otherwise } => {
                returns.ty.iter().chain([condition, then, otherwise]).any(test)
            }
            LetTuple { returns, value, body, .. } => returns.ty.iter().chain([value, body]).any(test),
            Match(case) => {
                let values = case.scrutinees.iter().map(|scrutinee| &scrutinee.value);
                values.chain(&case.returns).chain(case.clauses.iter().map(|clause| &clause.body)).any(test)
            }
            Fix { bodies, .. } => bodies.iter().any(|function| {
                let binders = function.binders.iter().flat_map(|decl| decl.value.iter().chain([&decl.binder.ty]));
                binders
                    .chain(&function.measure)
                    .chain(&function.order)
                    .chain([&function.ty, &function.body])
                    .any(&mut test)
            }),
            Repeat(repeat) => test(&repeat.step) || test(&repeat.last),
        }
    }

    /// The name, if this is a variable.
    pub fn as_var(&self) -> Option<Name> {
        if let GlobKind::Var(name) = self.kind() { Some(*name) } else { None }
    }

    /// Whether a variable of this name occurs, be it free or bound.
    pub fn mentions(&self, name: Name) -> bool {
        self.as_var() == Some(name) || deep(|| self.any_child(|child| child.mentions(name)))
    }
}

impl Pattern {
    /// Adds the variables that this pattern binds, from left to right.
    pub fn collect_variables(&self, names: &mut Vec<Name>) {
        match self.kind() {
            PatternKind::Var(name) => names.extend(Some(*name).filter(|name| !name.is_anonymous())),
            PatternKind::Ctor { args, .. } => deep(|| args.iter().for_each(|arg| arg.collect_variables(names))),
            PatternKind::Defining(inner, defined) => {
                deep(|| inner.collect_variables(names));
                names.extend(defined.iter().filter(|name| !name.is_anonymous()));
            }
            PatternKind::Alias(inner, name) => {
                deep(|| inner.collect_variables(names));
                names.extend(Some(*name).filter(|name| !name.is_anonymous()));
            }
        }
    }
}
