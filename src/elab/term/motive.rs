//! Inferring the return clause of a match from the type that is expected of it.

use crate::base::Name;
use crate::elab::{Elab, Selection};
use crate::kernel::{Flags, Kind, Match, MatchStyle, MetaId, Sort, Term, Var};
use crate::meta::Context;
use crate::name;

/// Builds `goal` with the actual indices and scrutinee replaced by the motive's binders.
///
/// An index such as `S n` is inverted: the result matches on that binder, and is a placeholder type in the branches
/// that cannot occur.
pub(in crate::elab) struct Abstraction<'a> {
    pub elab: &'a mut Elab,
    pub context: &'a Context,
    pub goal: &'a Term,
    pub inverts: bool,
    /// The placeholder types that were made.
    pub impossible: Vec<MetaId>,
}

impl Abstraction<'_> {
    /// `pending` pairs actual terms with their binders; `found` says what to replace by what.
    pub fn build(&mut self, pending: &[(Term, Var)], mut found: Vec<(Term, Term)>) -> Term {
        let Some(((actual, binder), later)) = pending.split_first() else {
            let replace = |goal: Term, (old, new): &(Term, Term)| Selection::default().replace(&goal, old, new);
            return found.iter().rfold(self.goal.clone(), replace);
        };
        let value = self.elab.hnf(actual);
        let ty = self.elab.whnf(binder.ty());
        match (value.as_ctor(), ty.as_ind()) {
            (Some((ind, ctor, args)), Some((same, type_args))) if self.inverts && !later.is_empty() && ind == same => {
                let world = self.elab.world.clone();
                let ind = world.env.ind(ind);
                if ind.indices == 0 && !ind.sort.is_prop() {
                    return self.invert(binder, ind.name, type_args, (ctor, &args[ind.params..]), later, found);
                }
            }
            (None, _) if found.iter().all(|entry| entry.0 != *actual) => found.push((actual.clone(), binder.term())),
            _ => {}
        }
        self.build(later, found)
    }

    fn invert(
        &mut self,
        binder: &Var,
        ind: Name,
        params: &[Term],
        (wanted, args): (usize, &[Term]),
        later: &[(Term, Var)],
        found: Vec<(Term, Term)>,
    ) -> Term {
        let world = self.elab.world.clone();
        let sort = match self.elab.sort_of(self.goal) {
            Some(sort) if sort.is_prop() || sort.is_set() => sort,
            _ => Sort::at(world.new_level()),
        };
        let convoy: Vec<Var> = later.iter().map(|entry| entry.1.clone()).collect();
        let mut branches = Vec::new();
        for (index, ctor) in world.env.ind(ind).ctors.iter().enumerate() {
            let (fields, _) = world.env.ind(ind).ctor_type(index, params).open_prods(ctor.fields);
            let mut values =
                vec![(binder.clone(), Term::ctor(ind, index).app([params, &Var::terms(&fields)].concat()))];
            let mut copies = Vec::new();
            for var in &convoy {
                let copy = Var::new(var.name(), self.elab.metas.substitute(var.ty(), &values));
                values.push((var.clone(), copy.term()));
                copies.push(copy);
            }
            let body = if index == wanted {
                let inner = args.iter().cloned().zip(fields.iter().cloned());
                let pending: Vec<_> =
                    inner.chain(later.iter().map(|entry| entry.0.clone()).zip(copies.clone())).collect();
                self.build(&pending, found.clone())
            } else {
                let placeholder = self.elab.new_unknown(self.context, name!("T"), Term::sort(sort.clone()));
                self.impossible.extend(self.elab.metas.as_open(&placeholder));
                placeholder
            };
            branches.push(self.elab.metas.lams(&[fields, copies].concat(), &body));
        }
        let metas = &self.elab.metas;
        let motive = metas.lams(std::slice::from_ref(binder), &metas.prods(&convoy, &Term::sort(sort)));
        let case = Match { ind, style: MatchStyle::Regular, motive, scrutinee: binder.term(), branches };
        Term::case(case).app(Var::terms(&convoy))
    }
}

impl Elab {
    /// The type of a branch, with the motive's own matches computed away.
    pub(in crate::elab) fn branch_goal(&self, motive: &Term, args: &[Term], inverted: bool) -> Term {
        let goal = motive.beta(args);
        if !inverted {
            return goal;
        }
        let reduced = self.reducer(Flags::BETA_IOTA).whnf(&goal);
        if matches!(reduced.head().kind(), Kind::Match(_)) { self.hnf(&goal) } else { reduced }
    }
}
