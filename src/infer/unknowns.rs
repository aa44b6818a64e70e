//! What becomes of the unknowns that a solution leaves: variables, or else values.

use crate::base::Name;
use crate::base::limits::{deep, poll};
use crate::elab::{Elab, Unification};
use crate::kernel::{Kind, MetaId, Relation, Term, Var};
use crate::meta::{Context, Metas};
use rustc_hash::FxHashMap;

/// How many constructors deep a value may be.
const VALUE_DEPTH: usize = 3;

/// `a`, `b`, .., `z`, `a1`, `b1`, ...
pub fn letters() -> impl Iterator<Item = Name> {
    (0usize..).map(|number| {
        let letter = char::from(b'a' + (number % 26) as u8);
        Name::new(&if number < 26 { letter.to_string() } else { format!("{letter}{}", number / 26) })
    })
}

/// Solves an unknown by a new variable that makes sense in `base`: a function, if its type needs other variables.
pub fn make_variable(metas: &mut Metas, id: MetaId, name: Name, base: &Context) -> Var {
    let meta = metas.get(id).clone();
    let ty = metas.instantiate(&meta.ty);
    let mut needed: Vec<Var> = Vec::new();
    for var in meta.context.iter().rev() {
        if (ty.has_var(var) || needed.iter().any(|later| metas.depends_on(later, var))) && !base.contains(var) {
            needed.insert(0, var.clone());
        }
    }
    let var = Var::new(name, metas.prods(&needed, &ty));
    needed.retain(|var| var.value().is_none());
    metas.solve(id, var.term().app(Var::terms(&needed)));
    var
}

/// Gives an unknown some value: a variable of its context or of `spare`, or else the first constructor term.
pub fn give_value(elab: &mut Elab, id: MetaId, spare: &[Var]) -> bool {
    inhabit(elab, id, spare, VALUE_DEPTH)
}

fn inhabit(elab: &mut Elab, id: MetaId, spare: &[Var], depth: usize) -> bool {
    poll();
    if !elab.metas.is_open(id) {
        return true;
    }
    let meta = elab.metas.get(id).clone();
    let mut variables = meta.context.iter().rev().chain(spare);
    if let Some(var) = variables.find(|var| elab.convertible(var.ty(), &meta.ty, Relation::Subtype)) {
        elab.metas.solve(id, var.term());
        return true;
    }
    if depth == 0 {
        return false;
    }
    let Some((name, args)) = elab.as_inductive(&meta.ty) else { return false };
    let (world, before) = (elab.world.clone(), elab.metas.clone());
    let ind = world.env.ind(name);
    let how = Unification::TACTIC.freezing(before.next_id());
    (0..ind.ctors.len()).any(|index| {
        elab.metas = before.clone();
        let mut values = args[..ind.params].to_vec();
        let mut ty = ind.ctor_type(index, &args[..ind.params]);
        while let Kind::Prod(name, domain, rest) = ty.kind() {
            let field = elab.new_unknown(&meta.context, *name, domain.clone());
            ty = rest.subst(&field);
            values.push(field);
        }
        let fields = (before.next_id().0..elab.metas.next_id().0).map(MetaId);
        let is_built = elab.unify_with(&ty, &meta.ty, Relation::Equal, &how)
            && fields.into_iter().all(|field| inhabit(elab, field, spare, depth - 1));
        if is_built {
            elab.metas.solve(id, Term::ctor(name, index).app(values));
        }
        is_built
    })
}

/// Replaces solved unknowns, and keeps shared what was shared.
///
/// Every step of a derivation mentions the typing context of the step before. Copies would make the proof, and the
/// kernel's work on it, quadratic.
#[derive(Default)]
pub struct Sharing {
    /// By address. Holding the term keeps its address valid.
    known: FxHashMap<usize, (Term, Term)>,
}

impl Sharing {
    pub fn instantiate(&mut self, metas: &Metas, term: &Term) -> Term {
        if !term.has_meta() {
            return term.clone();
        } else if let Some((_, known)) = self.known.get(&term.address()) {
            return known.clone();
        }
        let result = deep(|| match term.head().kind() {
            Kind::Meta(id, values)
                if values.is_empty()
                    && let Some(solution) = metas.value(*id) =>
            {
                let args: Vec<Term> = term.args().iter().map(|arg| self.instantiate(metas, arg)).collect();
                self.instantiate(metas, solution).beta(&args)
            }
            Kind::Meta(..) => metas.instantiate(term),
            _ => term.map_children(|child, _| self.instantiate(metas, child)),
        });
        self.known.insert(term.address(), (term.clone(), result.clone()));
        result
    }
}
