//! Formulas over numbers and tests, with a variable in place of each term that arithmetic cannot see into.

use crate::base::limits::{deep, poll};
use crate::base::{Name, registry};
use crate::decide::arith::read_numeral;
use crate::elab::{Elab, Simplifier};
use crate::kernel::{self, Flags, Global, Kind, Relation, Term, Var, nat_type_name};
use crate::name;

/// The last component of a constant's path, if it is one of the library's on `nat`, `Z` or `bool`.
pub fn library_name(term: &Term) -> Option<&'static str> {
    let (Global::Const(path) | Global::Ind(path)) = term.head_global()? else { return None };
    let (file, base) = path.as_str().rsplit_once('.')?;
    let libraries =
        [registry::nat_library(), registry::peano_library(), registry::datatypes_library(), registry::z_library()];
    libraries.iter().any(|library| **library == *file).then_some(base)
}

/// The type's name, if it is one whose values formulas speak of.
pub fn scalar_type(elab: &Elab, ty: &Term) -> Option<Name> {
    let known = [nat_type_name(), registry::integer(), registry::boolean(), registry::comparison()];
    Some(elab.whnf(ty).as_ind()?.0).filter(|ind| known.contains(ind))
}

fn is_operation(term: &Term) -> bool {
    match (library_name(term), term.args()) {
        (
            Some(
                "add" | "sub" | "mul" | "min" | "max" | "andb" | "orb" | "eqb" | "ltb" | "leb" | "gtb" | "geb"
                | "compare",
            ),
            [_, _],
        ) => true,
        (Some("pred" | "succ" | "opp" | "abs" | "of_nat" | "to_nat" | "negb"), [_]) => true,
        (Some("div" | "modulo"), [_, divisor]) => read_numeral(divisor).is_some(),
        _ => term.head_global() == Some(Global::Ctor(nat_type_name(), 1)),
    }
}

fn is_literal(term: &Term) -> bool {
    term.as_ctor().is_some() && (term.args().is_empty() || read_numeral(term).is_some())
}

/// Reads statements. Each result is convertible with its statement, once the atoms are put back.
pub struct Purifier<'e> {
    elab: &'e Elab,
    /// Each variable, and the term that it stands for.
    pub atoms: Vec<(Var, Term)>,
}

impl<'e> Purifier<'e> {
    pub fn new(elab: &'e Elab) -> Purifier<'e> {
        Purifier { elab, atoms: Vec::new() }
    }

    /// The statement as a formula, unless there is no arithmetic in it.
    pub fn formula(&mut self, statement: &Term) -> Option<Term> {
        let head = statement.head_global().map(Global::owner);
        match (statement.kind(), statement.args()) {
            (Kind::Prod(_, premise, conclusion), _) if conclusion.loose() == 0 => {
                self.both(premise, conclusion).map(|[premise, conclusion]| Term::arrow(premise, conclusion))
            }
            (_, []) if head == Some(registry::truth()) || head == Some(registry::falsity()) => Some(statement.clone()),
            (_, [inner]) if head == Some(registry::not()) => {
                Some(statement.head().app([deep(|| self.formula(inner))?]))
            }
            (_, [a, b]) if [registry::and(), registry::or(), registry::iff()].map(Some).contains(&head) => {
                Some(statement.head().app(self.both(a, b)?))
            }
            (_, [ty, a, b]) if head == Some(registry::eq()) => {
                Some(statement.head().app([Term::ind(scalar_type(self.elab, ty)?), self.scalar(a), self.scalar(b)]))
            }
            (_, [a, b]) if matches!(library_name(statement), Some("le" | "lt" | "ge" | "gt")) => {
                Some(statement.head().app([self.scalar(a), self.scalar(b)]))
            }
            _ => deep(|| self.formula(&self.step(statement)?)),
        }
    }

    fn both(&mut self, left: &Term, right: &Term) -> Option<[Term; 2]> {
        let (a, b) = deep(|| (self.formula(left), self.formula(right)));
        let is_trivial = |part: &Option<Term>| {
            part.as_ref().is_none_or(|part| part.args().is_empty() && part.head_global().is_some())
        };
        if (a.is_none() || b.is_none()) && is_trivial(&a) && is_trivial(&b) {
            return None;
        }
        let mut other = |part: &Term| self.elab.is_proposition(part).then(|| self.atom(part));
        Some([a.or_else(|| other(left))?, b.or_else(|| other(right))?])
    }

    /// One step of head reduction, which leaves recursive calls folded and variables alone.
    fn step(&self, term: &Term) -> Option<Term> {
        poll();
        match term.head().kind() {
            Kind::Var(_) if term.args().is_empty() => None,
            Kind::Global(Global::Const(name), _) if Simplifier::is_recursive(self.elab.env(), *name) => {
                Simplifier::new(self.elab).unfold_recursive(term)
            }
            _ => self.elab.reducer(Flags::ALL).step(term),
        }
    }

    /// A number or a test.
    pub fn scalar(&mut self, term: &Term) -> Term {
        let is_known = |term: &Term| is_literal(term) || is_operation(term) || term.as_var().is_some();
        let exposed = if term.newest_var() == 0 && !term.has_meta() && !is_known(term) {
            Some(kernel::normalize(self.elab.env(), &(), term)).filter(is_literal)
        } else {
            std::iter::successors(Some(term.clone()), |term| self.step(term)).find(is_known)
        };
        match exposed {
            Some(exposed) if is_literal(&exposed) => exposed,
            Some(exposed) if is_operation(&exposed) => {
                exposed.head().app(exposed.args().iter().map(|arg| deep(|| self.scalar(arg))).collect::<Vec<_>>())
            }
            _ => self.atom(exposed.as_ref().unwrap_or(term)),
        }
    }

    fn atom(&mut self, term: &Term) -> Term {
        let ty = self.elab.whnf(&self.elab.type_of(term));
        // A local definition differs from its value here, since its equation is a fact.
        let is_same = |(var, known): &&(Var, Term)| {
            let are_compound = term.as_var().is_none() && known.as_var().is_none() && *var.ty() == ty;
            known == term || (are_compound && kernel::convertible(self.elab.env(), &(), known, term, Relation::Equal))
        };
        if let Some((var, _)) = self.atoms.iter().find(is_same) {
            return var.term();
        }
        let var = Var::new(term.as_var().map_or(name!("x"), Var::name), ty);
        self.atoms.push((var.clone(), term.clone()));
        var.term()
    }
}
