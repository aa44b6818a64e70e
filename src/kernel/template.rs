//! Template polymorphism: the sort of an inductive type follows its arguments, so that `list nat` is a `Set`.
//!
//! A parameter's level may be lowered to that of its argument if the declaration is correct at every lower level. So the
//! declaration is checked a second time, with a stand-in for the level that nothing else knows. If that check never
//! needs the stand-in to be above anything, then any sort will do in its place, down to `Prop`.

use super::inductive::check_types;
use super::typing::Findings;
use super::universe::{Extension, add_offsets};
use super::{Block, Env, Error, Inductive, InductiveSpec, Level, LevelKind, Sort, Term, Var};
use crate::name;

impl Inductive {
    /// Whether the sort of this type depends on its arguments.
    pub fn is_template(&self) -> bool {
        !self.template.is_empty()
    }

    /// Lowers `ty`, the type of this inductive applied to `args`, to the sorts in which those arguments' types end.
    pub fn specialize<E>(
        &self,
        ty: Term,
        args: &[Term],
        mut final_sort: impl FnMut(&Term) -> Result<Option<Sort>, E>,
    ) -> Result<Term, E> {
        if !self.is_template() {
            return Ok(ty);
        }
        let follows_arguments = |level| self.template.iter().any(|slot| slot.1 == level);
        let mut parts: Vec<_> = self.sort.parts().iter().copied().filter(|part| !follows_arguments(part.0)).collect();
        for &(position, level) in &self.template {
            let offset = self.sort.parts().iter().find(|part| part.0 == level).map_or(0, |part| part.1);
            match args.get(position).map(&mut final_sort).transpose()?.flatten() {
                Some(actual) if actual.is_prop() && offset > 0 => parts.push((Level::SET, offset)),
                Some(actual) => parts.extend(actual.parts().iter().map(|part| (part.0, add_offsets(part.1, offset)))),
                None => parts.push((level, offset)),
            }
        }
        let lowered = Term::sort(Sort::maximum(parts));
        Ok(ty.map_conclusion(|end| if end.as_sort().is_some() { lowered } else { end.clone() }))
    }
}

/// The level in which a parameter's type ends.
fn final_level(param: &Var) -> Option<Level> {
    param.ty().open_prods(usize::MAX).1.as_sort()?.as_variable()
}

/// The parameters of a checked type, by position and with their levels, that may follow their arguments.
pub(super) fn parameters(
    env: &Env,
    findings: &mut Findings,
    block: &Block,
    ind: &Inductive,
) -> Result<Vec<(usize, Level)>, Error> {
    let (params, _) = ind.arity.open_prods(ind.params);
    let is_candidate = |level: &Level| {
        let is_raised = findings.universes.raised.contains(level);
        block.template.contains(level) && !is_raised && ind.sort.levels().any(|own| own == *level)
    };
    let mut slots: Vec<(usize, Level)> = params
        .iter()
        .enumerate()
        .filter_map(|(at, param)| Some((at, final_level(param).filter(is_candidate)?)))
        .collect();
    while !slots.is_empty() {
        let stand_ins = StandIns { slots: &slots, params: &params };
        let Some(trial) = stand_ins.check(env, findings, block, ind) else { return Ok(Vec::new()) };
        let is_free = |slot: &(usize, Level)| !trial.raised.contains(&stand_ins.of(slot.1));
        if slots.iter().all(is_free) {
            // What the stand-ins had to stay below bounds the real levels, and so every argument.
            for constraint in &trial.added.constraints {
                let (lower, upper) = constraint.as_sorts();
                findings.universes.enforce(&lower.map_levels(|level| stand_ins.original(level)), &upper)?;
            }
            break;
        }
        slots = slots.iter().copied().filter(is_free).collect();
    }
    Ok(slots)
}

/// New levels for those of some parameters.
struct StandIns<'a> {
    slots: &'a [(usize, Level)],
    params: &'a [Var],
}

impl StandIns<'_> {
    /// It sorts after every other level, so a constraint falls on it only if nothing else will do.
    fn of(&self, level: Level) -> Level {
        match self.slots.iter().position(|slot| slot.1 == level) {
            Some(at) => Level { index: u32::MAX - at as u32, origin: name!("(template)"), kind: LevelKind::Global },
            None => level,
        }
    }

    fn original(&self, level: Level) -> Level {
        self.slots.iter().map(|slot| slot.1).find(|own| self.of(*own) == level).unwrap_or(level)
    }

    fn at_end(&self, ty: &Term) -> Term {
        ty.map_conclusion(|end| match end.as_sort() {
            Some(sort) => Term::sort(sort.map_levels(|level| self.of(level))),
            None => end.clone(),
        })
    }

    /// A type that begins with the parameters as plain products, with the stand-ins in the slots. Any other parameter
    /// keeps its levels, since nobody looks at the sort of its argument.
    fn in_params(&self, ty: &Term) -> Option<Term> {
        let rest = ty.instantiate_prods(&Var::terms(self.params))?;
        let bind = |rest: Term, (position, param): (usize, &Var)| {
            let is_slot = self.slots.iter().any(|slot| slot.0 == position);
            let domain = if is_slot { self.at_end(param.ty()) } else { param.ty().clone() };
            Term::prod(param.name(), domain, rest.abstract_vars(std::slice::from_ref(param)))
        };
        Some(self.params.iter().enumerate().rfold(rest, bind))
    }

    /// What the declaration needs of the universes when it has the stand-ins, if it is correct then.
    fn check(&self, env: &Env, findings: &Findings, block: &Block, ind: &Inductive) -> Option<Extension> {
        let ctors = ind.ctors.iter().map(|ctor| Some((ctor.name, self.in_params(&ctor.shape)?)));
        let ty = self.at_end(&self.in_params(&ind.arity)?);
        let spec = InductiveSpec { name: ind.name, ty, ctors: ctors.collect::<Option<_>>()?, witness: None };
        let block = Block { types: vec![spec], template: Vec::new(), ..*block };
        let mut universes = Extension::of(&findings.universes.graph);
        for &(_, level) in self.slots {
            if findings.universes.graph.knows(self.of(level)) {
                return None;
            }
            universes.enforce(&Sort::at(self.of(level)), &Sort::at(level)).ok()?;
        }
        let (_, trial) = check_types(env, Findings { universes, assumptions: Default::default() }, &block).ok()?;
        Some(trial.universes)
    }
}
