//! Casts: where two types differ in their indices only, an equation for each is left to arithmetic.

use crate::base::limits::deep;
use crate::base::{Name, registry};
use crate::elab::{Elab, Elaborator, Unification};
use crate::kernel::{self, Global, Kind, Relation, Term, Var, nat_type_name};
use crate::meta::{Purpose, Typed};
use crate::name;

/// A type of indices, with the prelude's names for its cast.
#[derive(Clone, Copy)]
pub struct IndexType {
    pub ty: Name,
    pub cast: Name,
    pub decider: Name,
    /// The lemma that the decider answers `eq_refl`.
    pub is_plain: Name,
}

impl IndexType {
    fn all() -> [IndexType; 3] {
        use crate::base::registry::*;
        [
            IndexType { ty: nat_type_name(), cast: cast_nat(), decider: decide_nat(), is_plain: plain_nat() },
            IndexType { ty: boolean(), cast: cast_bool(), decider: decide_bool(), is_plain: plain_bool() },
            IndexType { ty: integer(), cast: cast_z(), decider: decide_z(), is_plain: plain_z() },
        ]
    }

    pub fn of(elab: &Elab, ty: &Term) -> Option<IndexType> {
        let ind = elab.whnf(ty).as_ind()?.0;
        IndexType::all().into_iter().find(|each| each.ty == ind)
    }

    /// The type whose cast this global is. A cast takes a motive, two indices, a proof and a value.
    pub fn of_cast(global: Global) -> Option<IndexType> {
        IndexType::all().into_iter().find(|each| global == Global::Const(each.cast))
    }
}

/// A place at which two types have different indices.
struct Difference {
    place: Var,
    actual: Term,
    expected: Term,
    ty: IndexType,
}

/// Walks two types together, unifying all but their indices.
struct Alignment<'a> {
    elab: &'a mut Elab,
    differences: Vec<Difference>,
    bound: Vec<Var>,
}

impl Alignment<'_> {
    /// What both have in common, with a variable for each difference.
    fn align(&mut self, actual: &Term, expected: &Term, relation: Relation) -> Option<Term> {
        let (actual, expected) = (self.elab.instantiate(actual), self.elab.instantiate(expected));
        if self.is_same(&actual, &expected, relation) {
            return Some(expected);
        }
        match (actual.head().kind(), expected.head().kind()) {
            (Kind::Meta(..), _) | (_, Kind::Meta(..)) => return self.unify(&actual, &expected, relation),
            (Kind::Prod(_, a, x), Kind::Prod(name, b, y)) => {
                return self.under(Term::prod, *name, [a, b, x, y], relation);
            }
            (Kind::Lam(_, a, x), Kind::Lam(name, b, y)) if actual.args().is_empty() && expected.args().is_empty() => {
                return self.under(Term::lam, *name, [a, b, x, y], Relation::Equal);
            }
            _ if actual.head().eq_ignoring_levels(expected.head()) && actual.args().len() == expected.args().len() => {
                let saved = self.elab.metas.clone();
                let count = self.differences.len();
                let pairs = actual.args().iter().zip(expected.args());
                match pairs.map(|(a, b)| deep(|| self.argument(a, b))).collect::<Option<Vec<_>>>() {
                    Some(args) => return Some(expected.head().app(args)),
                    None => self.differences.truncate(count),
                }
                self.elab.metas = saved;
            }
            _ => {}
        }
        let (left, right) = (self.elab.hnf(&actual), self.elab.hnf(&expected));
        if left == actual && right == expected {
            self.unify(&actual, &expected, relation)
        } else {
            deep(|| self.align(&left, &right, relation))
        }
    }

    fn is_same(&self, left: &Term, right: &Term, relation: Relation) -> bool {
        left == right
            || (!left.has_meta()
                && !right.has_meta()
                && kernel::convertible(self.elab.env(), &(), left, right, relation))
    }

    fn unify(&mut self, actual: &Term, expected: &Term, relation: Relation) -> Option<Term> {
        self.elab.unify_with(actual, expected, relation, &Unification::TERMS).then(|| expected.clone())
    }

    fn under(
        &mut self,
        binder: fn(Name, Term, Term) -> Term,
        name: Name,
        [a, b, x, y]: [&Term; 4],
        relation: Relation,
    ) -> Option<Term> {
        let domain = deep(|| self.align(a, b, Relation::Equal))?;
        let var = Var::new(name, b.clone());
        self.bound.push(var.clone());
        let body = deep(|| self.align(&x.subst(&var.term()), &y.subst(&var.term()), relation));
        self.bound.pop();
        Some(binder(name, domain, self.elab.metas.abstract_vars(&body?, &[var])))
    }

    fn argument(&mut self, actual: &Term, expected: &Term) -> Option<Term> {
        let Some(ty) = IndexType::of(self.elab, &self.elab.type_of(expected)) else {
            return self.align(actual, expected, Relation::Equal);
        };
        let (actual, expected) = (self.elab.instantiate(actual), self.elab.instantiate(expected));
        if self.is_same(&actual, &expected, Relation::Equal) || self.elab.assign_plainly(&actual, &expected) {
            return Some(expected);
        } else if self.bound.iter().any(|var| actual.has_var(var) || expected.has_var(var)) {
            return self.unify(&actual, &expected, Relation::Equal);
        }
        let place = Var::new(name!("k"), Term::ind(ty.ty));
        self.differences.push(Difference { place: place.clone(), actual, expected, ty });
        Some(place.term())
    }
}

impl Elab {
    /// Solves an equation one of whose sides is an unknown, once the `S`s that both begin with are gone.
    pub(in crate::elab) fn assign_plainly(&mut self, left: &Term, right: &Term) -> bool {
        let mut left = self.instantiate(left);
        let mut right = self.instantiate(right);
        loop {
            if matches!(left.kind(), Kind::Meta(..)) || matches!(right.kind(), Kind::Meta(..)) {
                return self.unify(&left, &right);
            }
            let predecessor = |term: &Term| term.as_ctor().filter(|ctor| ctor.0 == nat_type_name())?.2.first().cloned();
            let (Some(a), Some(b), true) =
                (predecessor(&left), predecessor(&right), left.has_meta() || right.has_meta())
            else {
                return false;
            };
            left = a;
            right = b;
        }
    }
}

impl Elaborator<'_> {
    /// A constructor's parameter that is a family of types, as in `existT _ n v`, comes from the expected type, so
    /// that the fields can be cast to it.
    pub(in crate::elab) fn take_family(
        &mut self,
        head: &Term,
        position: usize,
        argument: &Term,
        expected: Option<&Term>,
    ) {
        if self.elab.world.extensions.arithmetic().is_some()
            && let (Some(Global::Ctor(ind, _)), Some(id)) = (head.head_global(), self.elab.metas.as_open(argument))
            && position < self.elab.env().ind(ind).params
            && matches!(self.elab.metas.get(id).ty.kind(), Kind::Prod(..))
            && let Some((_, wanted)) = expected.and_then(|ty| self.elab.as_inductive(ty)).filter(|ty| ty.0 == ind)
        {
            self.elab.unify(argument, &wanted[position]);
        }
    }

    /// The term at the expected type, if the two types agree but for their indices. A proof is never cast.
    pub(in crate::elab) fn cast(&mut self, typed: &Typed, expected: &Term) -> Option<Term> {
        let arithmetic = self.elab.world.extensions.arithmetic()?;
        if self.elab.is_proposition(expected) {
            return None;
        }
        let saved = self.elab.metas.clone();
        let mut alignment = Alignment { elab: self.elab, differences: Vec::new(), bound: Vec::new() };
        let shape = alignment.align(&typed.ty, expected, Relation::Subtype);
        let differences = alignment.differences;
        let mut values: Vec<(Var, Term)> =
            differences.iter().map(|each| (each.place.clone(), each.actual.clone())).collect();
        let step = |term: Term, (position, difference): (usize, &Difference)| {
            let place = std::slice::from_ref(&difference.place);
            let others = [&values[..position], &values[position + 1..]].concat();
            let body = self.elab.metas.substitute(shape.as_ref()?, &others);
            self.elab.check_abstraction(&body, place).ok()?;
            values[position].1 = difference.expected.clone();
            let Difference { actual, expected, ty, .. } = difference;
            self.elab.infer_index(actual, expected);
            if self.elab.convertible(actual, expected, Relation::Equal) {
                return Some(term);
            } else if !arithmetic.has_cast(self.elab, ty.cast) {
                return None;
            }
            let motive = self.elab.metas.lams(place, &body);
            let [from, to] = [actual, expected].map(|index| motive.beta(std::slice::from_ref(index)));
            // Whether a cast is needed shows only once all indices are known.
            let function = self.elab.new_unknown(&self.context, Name::ANONYMOUS, Term::arrow(from.clone(), to));
            let cast = Term::constant(ty.cast).app([motive, actual.clone(), expected.clone()]);
            let equation = Term::ind(registry::eq()).app([Term::ind(ty.ty), actual.clone(), expected.clone()]);
            let whole = self.elab.metas.substitute(
                shape.as_ref()?,
                &differences.iter().map(|each| (each.place.clone(), each.expected.clone())).collect::<Vec<_>>(),
            );
            let purpose = Purpose::Cast { function: function.clone(), cast, from, given: typed.clone(), wanted: whole };
            self.constrain(equation, purpose);
            Some(function.app([term]))
        };
        let term = differences.iter().enumerate().try_fold(typed.term.clone(), step).filter(|_| shape.is_some());
        match term {
            Some(_) => self.infer_indices(None),
            None => self.elab.metas = saved,
        }
        term
    }
}
