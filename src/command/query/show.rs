//! Goals as `Show` prints them, and their parts for other displays.

use crate::base::Name;
use crate::command::declare::obligations::show_obligations;
use crate::command::{Run, State};
use crate::kernel::{MetaId, Term, Var};
use crate::meta::Metas;
use crate::print::{Doc, Style};
use crate::problem::{CommandError, Problem, Result, problem};
use crate::proof::Proof;
use crate::syntax::ast::Show;
use crate::tactic::logic::intro::intro_all;

/// Neighbouring hypotheses that have one type and one value.
pub struct Group {
    pub names: Vec<Name>,
    pub value: Option<Doc>,
    pub ty: Doc,
}

impl Group {
    /// `a, b : T` or `x := v : T`.
    pub fn doc(&self) -> Doc {
        let mut doc = Doc::default();
        doc.fill(2);
        for (position, name) in self.names.iter().enumerate() {
            if position > 0 {
                doc.text(",").space();
            }
            doc.styled(Style::Variable, name.as_str());
        }
        if let Some(value) = &self.value {
            doc.text(" :=").space().append(value.clone());
        }
        doc.text(" :").space().append(self.ty.clone()).close();
        doc
    }
}

/// The hypotheses of a context, grouped.
pub fn hypotheses(state: &State, metas: &Metas, context: &[Var]) -> Vec<Group> {
    grouped(state, metas, context, Term::eq)
}

/// The same, where `is_same` says which types count as one.
pub fn grouped(state: &State, metas: &Metas, context: &[Var], is_same: fn(&Term, &Term) -> bool) -> Vec<Group> {
    let parts = |var: &Var| (metas.instantiate(var.ty()), var.value().map(|value| metas.instantiate(value)));
    let is_like = |a: &Var, b: &Var| {
        let (a, b) = (parts(a), parts(b));
        is_same(&a.0, &b.0) && a.1 == b.1
    };
    state.with_printer(metas, context, |printer, ready| {
        let group = |vars: &[Var]| Group {
            names: vars.iter().map(Var::name).collect(),
            value: vars[0].value().map(|value| printer.term(&ready(value))),
            ty: printer.ty(&ready(vars[0].ty())),
        };
        context.chunk_by(is_like).map(group).collect()
    })
}

/// A statement in the context of a goal, as its conclusion is printed.
pub fn conclusion(state: &State, metas: &Metas, id: MetaId, statement: &Term) -> Doc {
    state.with_printer(metas, &metas.get(id).context, |printer, ready| printer.goal(&ready(statement)))
}

/// A goal of the open proof, with its hypotheses.
pub fn show_goal(state: &State, id: MetaId) -> Doc {
    let metas = state.engine().into_elab().metas;
    let mut doc = Doc::default();
    for group in hypotheses(state, &metas, &metas.get(id).context) {
        doc.text("  ").append(group.doc()).newline();
    }
    doc.text("  ============================").newline().text("  ").append(conclusion(
        state,
        &metas,
        id,
        &metas.get(id).ty,
    ));
    doc
}

/// `?x : [a : A |- T]`.
pub fn show_meta(state: &State, metas: &Metas, id: MetaId) -> Doc {
    let meta = metas.get(id);
    let mut doc = Doc::default();
    doc.append(state.with_printer(metas, &[], |printer, _| printer.term(&Term::meta(id, Vec::new()))))
        .text(" : [")
        .fill(0);
    for var in meta.context.iter() {
        doc.append(hypotheses(state, metas, std::slice::from_ref(var))[0].doc()).space();
    }
    doc.text(if meta.context.is_empty() { " |- " } else { "|- " })
        .append(conclusion(state, metas, id, &meta.ty))
        .close()
        .text("]");
    doc
}

fn show_goals(state: &State, proof: &Proof) -> Doc {
    let (waiting, shelved, given_up) = (proof.waiting(), proof.shelved(), proof.given_up());
    let (heading, goals) = match () {
        _ if !proof.focused.is_empty() => (String::new(), &proof.focused),
        _ if !waiting.is_empty() => (
            format!("This subproof is complete, but there are some unfocused goals.\n{}", proof.suggestion()),
            &waiting,
        ),
        _ if !shelved.is_empty() => ("All the remaining goals are on the shelf.".into(), &shelved),
        _ if !given_up.is_empty() => ("No more goals, but there are some goals you gave up:".into(), &given_up),
        _ => return Doc::plain("No more goals."),
    };
    let mut doc = Doc::default();
    for line in heading.lines() {
        doc.text(line.to_string()).newline();
    }
    let plural = if goals.len() == 1 { "" } else { "s" };
    let focused = if heading.is_empty() { "focused " } else { "" };
    doc.text(if !shelved.is_empty() && !std::ptr::eq(goals, &shelved) {
        format!("{} {focused}goal{plural} (shelved: {})", goals.len(), shelved.len())
    } else {
        format!("{} goal{plural}", goals.len())
    });
    for (position, id) in goals.iter().enumerate() {
        let meta = proof.metas.get(*id);
        doc.newline().newline();
        if position == 0 && heading.is_empty() {
            doc.append(show_goal(state, *id));
        } else {
            doc.text(format!("goal {} is:", position + 1)).newline().text(" ").append(conclusion(
                state,
                &proof.metas,
                *id,
                &meta.ty,
            ));
        }
    }
    if std::ptr::eq(goals, &given_up) {
        doc.newline().newline().text("You need to go back and solve them.");
    }
    doc
}

pub fn show(run: &mut Run, what: &Show) -> Result<()> {
    if let Show::Obligations = what {
        show_obligations(run);
        return Ok(());
    }
    let state = run.state.clone();
    let proof = state.proof().ok_or_else(|| problem!(CommandError::NothingToShow))?;
    let mut engine = state.engine();
    match what {
        Show::Goals => run.print(show_goals(&state, proof)),
        Show::Goal(selector) => {
            let all = [proof.focused.clone(), proof.shelved()].concat();
            for position in engine.selected(selector, &all)? {
                let mut doc = Doc::plain(format!("goal {} is:", position + 1));
                doc.newline().newline().append(show_goal(&state, all[position]));
                run.print(doc);
            }
        }
        Show::Proof => {
            for term in &proof.terms {
                run.print(
                    state.with_printer(&proof.metas, &state.context(), |printer, ready| printer.argument(&ready(term))),
                );
            }
        }
        Show::Existentials => {
            for (position, id) in proof.metas.open_in(&proof.terms).into_iter().enumerate() {
                let mut doc = Doc::plain(format!("Existential {} = ", position + 1));
                doc.append(show_meta(&state, &proof.metas, id));
                run.print(doc);
            }
        }
        Show::Conjectures => state.proof_name().into_iter().for_each(|name| run.say(name.name.as_str())),
        Show::Intro | Show::Intros => {
            let goal = engine.goal(*proof.focused.first().ok_or_else(|| problem!(CommandError::NoGoalToShow))?);
            let added = intro_all(&mut engine, &goal).context[goal.context.len()..].to_vec();
            let names = added
                .iter()
                .take(if matches!(what, Show::Intro) { 1 } else { usize::MAX })
                .map(|var| var.name().as_str());
            run.say(names.collect::<Vec<_>>().join(" "));
        }
        Show::Match(_) | Show::Obligations => return Err(Problem::unsupported("This form of `Show`")),
    }
    Ok(())
}
