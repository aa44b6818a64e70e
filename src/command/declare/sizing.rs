//! The sort of an inductive type that was written as a plain `Type`, or not at all: the least that holds its fields.

use super::inductive::Draft;
use crate::base::Name;
use crate::elab::Elab;
use crate::kernel::{Flags, Level, Sort, Term, Var};

/// How low an inferred sort may go.
#[derive(Clone, Copy, PartialEq)]
pub enum Floor {
    Prop,
    /// That of a polymorphic `Inductive` or `Variant`.
    Set,
}

/// What decides the sorts of a block.
pub(in crate::command) struct Sizing<'a> {
    elab: &'a Elab,
    params: &'a [Var],
    drafts: Vec<&'a Draft>,
    /// The level that stands for each flexible sort while the constructors are elaborated.
    provisional: Vec<Option<Level>>,
    /// Per type, the least sort above those of its fields.
    fields: Vec<Sort>,
    /// The levels that the constructors, or the local definitions among the parameters, mention.
    written: Vec<Level>,
}

fn final_level(elab: &Elab, ty: &Term) -> Option<Level> {
    elab.reducer(Flags::NO_DELTA).telescope(&elab.instantiate(ty)).1.as_sort()?.as_variable()
}

impl<'a> Sizing<'a> {
    pub fn new(elab: &'a Elab, params: &'a [Var], drafts: Vec<&'a Draft>) -> Sizing<'a> {
        let provisional = |draft: &&Draft| final_level(elab, &draft.arity).filter(|_| draft.is_flexible);
        let fields = |draft: &&Draft| {
            let fields =
                draft.ctors.iter().flat_map(|(_, ty, _)| elab.reducer(Flags::ALL).domains(&elab.instantiate(ty)));
            let sorts = fields.filter_map(|field| elab.sort_of(field.ty()));
            let least = if draft.ctors.len() > 1 { Sort::set() } else { Sort::Prop };
            sorts.fold(least, |all, sort| all.join(&sort))
        };
        let definitions = params.iter().filter_map(|param| Some([param.ty(), param.value()?])).flatten();
        let mut written = Vec::new();
        for term in drafts.iter().flat_map(|draft| &draft.ctors).map(|(_, ty, _)| ty).chain(definitions) {
            elab.instantiate(term).visit(|part| {
                written.extend(part.as_sort().into_iter().flat_map(Sort::levels));
                true
            });
        }
        let provisional = drafts.iter().map(provisional).collect();
        let fields = drafts.iter().map(fields).collect();
        Sizing { elab, params, drafts, provisional, fields, written }
    }

    /// The sort that holds the fields of a type, and of the types of the block that those hold.
    fn least_sort(&self, position: usize) -> Sort {
        let mut reached = vec![position];
        let mut parts = Vec::new();
        let mut next = 0;
        while let Some(&current) = reached.get(next) {
            next += 1;
            for &(level, offset) in self.fields[current].parts() {
                match self.provisional.iter().position(|own| *own == Some(level)).filter(|_| offset == 0) {
                    Some(other) if reached.contains(&other) => {}
                    Some(other) => reached.push(other),
                    None => parts.push((level, offset)),
                }
            }
        }
        // Types that hold nothing but each other have no least sort, and share a level.
        let holds_another = |at: &usize| self.fields[*at].levels().any(|level| Some(level) != self.provisional[*at]);
        if parts.is_empty() && reached.iter().all(holds_another) {
            return Sort::maximum(reached.iter().filter_map(|at| self.provisional[*at]).min().map(|level| (level, 0)));
        }
        // Only a type that holds no other of the block is made a proposition.
        if reached.len() > 1 {
            parts.push((Level::SET, 0));
        }
        Sort::maximum(parts)
    }

    /// The arity of a type, with a flexible sort lowered.
    pub fn arity(&self, position: usize, floor: Floor) -> Term {
        let arity = self.elab.instantiate(&self.drafts[position].arity);
        let sort = self.least_sort(position);
        match self.provisional[position] {
            Some(level) if self.written.contains(&level) => self.with_final_levels(&arity),
            Some(_) if floor == Floor::Prop || !sort.is_prop() => arity.map_conclusion(|_| Term::sort(sort)),
            Some(_) if self.drafts.len() > 1 => arity.map_conclusion(|_| Term::sort(Sort::set())),
            _ => arity,
        }
    }

    /// A type that is declared in `Set` and holds one of the block whose sort is still open.
    pub fn premature_set(&self) -> Option<Name> {
        let is_set =
            |draft: &Draft| self.elab.reducer(Flags::ALL).telescope(&draft.arity).1.as_sort().is_some_and(Sort::is_set);
        // An earlier type that holds only proofs has its sort by then.
        let is_open = |level: Level, holder: usize| {
            let position = self.provisional.iter().position(|own| *own == Some(level));
            position.is_some_and(|at| at > holder || !self.fields[at].is_prop())
        };
        let is_premature =
            |at: &usize| self.fields[*at].levels().any(|level| is_open(level, *at)) && is_set(self.drafts[*at]);
        (0..self.drafts.len()).find(is_premature).map(|at| self.drafts[at].name.name)
    }

    /// The named level of a lone type, if nothing else mentions it and the type holds only proofs.
    pub fn spare_level(&self) -> Option<Level> {
        let [draft] = self.drafts[..] else { return None };
        let level = final_level(self.elab, &draft.arity).filter(|level| !self.written.contains(level))?;
        let domains = self.elab.instantiate(draft.var.ty()).map_conclusion(|_| Term::prop());
        let is_mentioned = domains.search(|part, _| Some(part.as_sort()?.levels().any(|other| other == level)));
        (!is_mentioned && self.fields[0].is_prop()).then_some(level)
    }

    /// A constructor may mention a provisional level, as in `let X := t in ..`. There it can become one other level only.
    pub fn with_final_levels(&self, term: &Term) -> Term {
        let finish = |level: Level| {
            let Some(position) = self.provisional.iter().position(|own| *own == Some(level)) else { return level };
            let sort = self.least_sort(position);
            let above_set: Vec<_> = sort.parts().iter().filter(|part| **part != (Level::SET, 0)).collect();
            match above_set[..] {
                [] => Level::SET,
                [&(only, 0)] => only,
                _ => level,
            }
        };
        if !self.mentions_own_sort() {
            return term.clone();
        }
        term.replace(|part, _| Some(Term::sort(part.as_sort()?.map_levels(finish))))
    }

    fn mentions_own_sort(&self) -> bool {
        self.provisional.iter().flatten().any(|level| self.written.contains(level))
    }

    /// The levels of the parameters that may follow their arguments, as far as the text of the block goes.
    pub fn template_levels(&self) -> Vec<Level> {
        let params = self.params.iter().filter(|param| param.value().is_none());
        let levels: Vec<Level> = params.filter_map(|param| final_level(self.elab, param.ty())).collect();
        let sort = final_level(self.elab, &self.drafts[0].arity).filter(|_| !self.drafts[0].is_flexible);
        let sort = sort.map_or_else(|| self.least_sort(0), Sort::at);
        let counts = |level: &Level| !self.written.contains(level) && sort.levels().any(|own| own == *level);
        if levels.iter().any(counts) && !self.mentions_own_sort() { levels } else { Vec::new() }
    }
}
