//! The open proof as a reader wants to see it: labelled goals, their normal forms, and the metavariables.

use super::branches::{self, Enclosures};
use crate::base::limits;
use crate::command::{self, Group, State, grouped, recursive_functions};
use crate::kernel::{self, MetaId, Term};
use crate::meta::{Metas, Origin, Postponed};
use crate::print::{Doc, Style};
use crate::problem::Result;
use crate::proof::{Engine, Proof};
use crate::syntax::glob::{Head, HoleOrigin};
use std::time::Duration;

/// A goal that is slow to normalize is shown without its normal form.
const NORMALIZATION_TIME: Duration = Duration::from_millis(50);

/// How far a goal is normalized for display.
#[derive(Clone, Copy, PartialEq, Default)]
pub enum Normalization {
    Off,
    #[default]
    Simpl,
    Full,
}

/// One goal. Only a goal that is shown whole has hypotheses and a normal form.
pub struct GoalView {
    /// Its hole name or its case; empty if it has neither.
    pub label: Doc,
    pub is_whole: bool,
    pub hypotheses: Vec<Group>,
    pub conclusion: Doc,
    pub normal_form: Option<Doc>,
}

/// An open metavariable that is no goal.
pub struct MetaView {
    /// `?m : type`.
    pub statement: Doc,
    pub origin: String,
}

/// What there is to see of a proof.
pub struct ProofView {
    /// The goals in focus.
    pub goals: Vec<GoalView>,
    /// The goals behind bullets and braces.
    pub waiting: Vec<GoalView>,
    pub metas: Vec<MetaView>,
    /// The equations that wait until more is known.
    pub constraints: Vec<Doc>,
    /// What to type, when no goal is in focus.
    pub advice: Option<String>,
}

/// The open proof, with the first `whole` goals in full.
pub fn view(state: &State, whole: usize, normalization: Normalization) -> Result<Option<ProofView>> {
    let Some(proof) = state.proof() else { return Ok(None) };
    state.supervised(|| {
        let engine = state.engine();
        let waiting = proof.waiting();
        let enclosures = branches::enclosures(state);
        let views = |goals: &[MetaId], whole: usize| {
            let view = |(position, id): (usize, &MetaId)| {
                goal_view(state, &engine, *id, &enclosures, (position < whole).then_some(normalization))
            };
            goals.iter().enumerate().map(view).collect()
        };
        let constraint = |equation: &Postponed| {
            let mut doc = Doc::default();
            doc.fill(2).append(state.term_doc(&proof.metas, &[], &equation.left)).text(" must equal").space();
            doc.append(state.term_doc(&proof.metas, &[], &equation.right)).close();
            doc
        };
        Ok(Some(ProofView {
            goals: views(&proof.focused, whole),
            waiting: views(&waiting, whole.saturating_sub(proof.focused.len().max(1))),
            metas: proof.shelved().into_iter().map(|id| meta_view(state, &proof.metas, id)).collect(),
            constraints: proof.metas.postponed.iter().map(constraint).collect(),
            advice: proof.focused.is_empty().then(|| proof.next_step().to_string()),
        }))
    })
}

fn goal_view(
    state: &State,
    engine: &Engine,
    id: MetaId,
    enclosures: &Enclosures,
    whole: Option<Normalization>,
) -> GoalView {
    let metas = &engine.metas;
    let goal = engine.goal(id);
    let meta = metas.get(id);
    let mut label = Doc::default();
    let mut cases = meta.cases.as_deref().unwrap_or_default().to_vec();
    if meta.origin == Origin::Hole {
        if let Some(around) = enclosures.get(&id) {
            cases = around.iter().map(|enclosure| enclosure.pattern.clone()).collect();
        }
        label.styled(Style::Meta, format!("?{}", metas.printed_name(id)));
    }
    for (position, case) in cases.iter().enumerate() {
        label.text(if label.is_empty() { "" } else { ", " }).text(if position == 0 { "case " } else { "" });
        label.append(state.term_doc(metas, &goal.context, case));
    }
    let normal_form = |how: Normalization| {
        let normal = match how {
            Normalization::Off => return None,
            Normalization::Simpl => engine.simpl(&goal.ty),
            Normalization::Full => engine.normalize_with(&goal.ty, kernel::Flags::ALL, &engine.metas),
        };
        (normal != goal.ty).then(|| command::conclusion(state, metas, id, &normal))
    };
    GoalView {
        label,
        is_whole: whole.is_some(),
        hypotheses: whole.map_or_else(Vec::new, |_| hypotheses_in_view(state, metas, &goal.context)),
        conclusion: command::conclusion(state, metas, id, &goal.ty),
        normal_form: whole.and_then(|how| limits::within(NORMALIZATION_TIME, || normal_form(how))?),
    }
}

/// A function that is being defined shows which of its arguments a call leaves out.
fn hypotheses_in_view(state: &State, metas: &Metas, context: &[kernel::Var]) -> Vec<Group> {
    let mut groups = grouped(state, metas, context, Term::eq_ignoring_levels);
    for function in recursive_functions(state) {
        let Some(group) = groups.iter_mut().find(|group| group.names == [function.name.name]) else { continue };
        group.ty = state.with_printer(metas, context, |printer, ready| {
            printer.type_with_implicits(&ready(&function.ty), &function.kinds)
        });
    }
    groups
}

fn meta_view(state: &State, metas: &Metas, id: MetaId) -> MetaView {
    let meta = metas.get(id);
    let mut statement = Doc::default();
    statement.fill(2).styled(Style::Meta, format!("?{}", metas.printed_name(id))).text(" :").space();
    statement.append(command::conclusion(state, metas, id, &meta.ty)).close();
    let origin = match meta.origin {
        Origin::Goal | Origin::GivenUp => "a shelved goal".into(),
        Origin::Hole => "named by you".into(),
        Origin::Argument => "an argument still to be found".into(),
        Origin::Omitted(HoleOrigin::User) => "written as _".into(),
        Origin::Omitted(HoleOrigin::Implicit { of: Head::Var(function), name, .. }) => {
            format!("the argument {name} of {function}")
        }
        Origin::Omitted(HoleOrigin::Implicit { of: Head::Global(function), name, .. }) => {
            format!("the argument {name} of {}", state.world().env.path(function).base())
        }
        Origin::Omitted(HoleOrigin::BinderType(name)) => format!("the type of {name}"),
        Origin::Omitted(HoleOrigin::ResultType(name)) => format!("the result type of {name}"),
        Origin::Omitted(HoleOrigin::Field(name)) => format!("the field {}", name.base()),
    };
    MetaView { statement, origin }
}

/// `?m := term` for each metavariable that other goals waited for in `earlier`, and that is solved now.
pub fn solved_since(state: &State, earlier: &State) -> Vec<Doc> {
    let (Some(before), Some(after)) = (earlier.proof(), state.proof()) else { return Vec::new() };
    // `Undo` and `Restart` forget metavariables.
    if after.metas.next_id() < before.metas.next_id() {
        return Vec::new();
    }
    let solution = |id: MetaId| {
        let value = after.metas.value(id).filter(|value| after.metas.as_open(value).is_none())?;
        let mut doc = Doc::default();
        doc.fill(2).styled(Style::Meta, format!("?{}", before.metas.printed_name(id))).text(" :=").space();
        doc.append(state.term_doc(&after.metas, &after.metas.get(id).context, value));
        let name = before.metas.printed_name(id);
        if after.metas.open_in([value]).into_iter().any(|new| after.metas.printed_name(new) == name) {
            doc.text(",").space().text(format!("with a new ?{name}"));
        }
        doc.close();
        Some(doc)
    };
    state.supervised(|| Ok(awaited(before).into_iter().filter_map(solution).collect())).unwrap_or_default()
}

/// The terms being built, with their holes by name.
pub fn terms_so_far(state: &State) -> Result<Vec<Doc>> {
    let Some(proof) = state.proof() else { return Ok(Vec::new()) };
    state.supervised(|| Ok(proof.terms.iter().map(|term| state.term_doc(&proof.metas, &[], term)).collect()))
}

/// The shelved metavariables, and the goals that other goals mention.
fn awaited(proof: &Proof) -> Vec<MetaId> {
    let mut all = proof.shelved();
    all.extend(proof.metas.open_in(proof.focused.iter().map(|id| &proof.metas.get(*id).ty)));
    all.sort();
    all.dedup();
    all
}
