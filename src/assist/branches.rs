//! Which branches of the program so far each hole stands in.

use crate::base::Name;
use crate::base::limits::deep;
use crate::command::State;
use crate::kernel::{Env, Kind, MetaId, Term, Var};
use rustc_hash::FxHashMap;

/// A branch of a `match` around a hole.
#[derive(Clone)]
pub struct Enclosure {
    /// The variable that the match looks at, unless a later one has taken its name.
    pub subject: Option<Name>,
    pub pattern: Term,
    /// Whether this branch and all around it are for constructors without fields.
    pub is_base: bool,
}

/// Per hole, the branches around it, outermost first.
pub type Enclosures = FxHashMap<MetaId, Vec<Enclosure>>;

pub fn enclosures(state: &State) -> Enclosures {
    let mut found = Enclosures::default();
    if let Some(proof) = state.proof()
        && state.has_holes()
    {
        for term in &proof.terms {
            collect(&state.world().env, &proof.metas.instantiate(term), &[], &mut found);
        }
    }
    found
}

fn collect(env: &Env, term: &Term, around: &[Enclosure], found: &mut Enclosures) {
    let within = |vars: &[Var], mut around: Vec<Enclosure>| {
        for enclosure in &mut around {
            enclosure.subject.take_if(|subject| vars.iter().any(|var| var.name() == *subject));
        }
        around
    };
    deep(|| match term.kind() {
        _ if !term.has_meta() => {}
        Kind::Meta(id, _) => drop(found.entry(*id).or_insert_with(|| around.to_vec())),
        Kind::Lam(..) => {
            let (vars, body) = term.open_lams(usize::MAX);
            collect(env, &body, &within(&vars, around.to_vec()), found);
        }
        Kind::Match(case) => {
            collect(env, &case.scrutinee, around, found);
            let ind = env.ind(case.ind);
            let subject = case.scrutinee.as_var().map(Var::name);
            let blanks = vec![Var::new(Name::ANONYMOUS, Term::prop()).term(); ind.params];
            for (index, (branch, ctor)) in case.branches.iter().zip(&ind.ctors).enumerate() {
                let (fields, body) = branch.open_lams(ctor.fields);
                let pattern = Term::ctor(ind.name, index).app([&blanks[..], &Var::terms(&fields)].concat());
                let is_base = fields.is_empty() && around.last().is_none_or(|outer| outer.is_base);
                collect(
                    env,
                    &body,
                    &within(&fields, [around, &[Enclosure { subject, pattern, is_base }]].concat()),
                    found,
                );
            }
        }
        kind => kind.for_each_child(|child, _| collect(env, child, around, found)),
    });
}
