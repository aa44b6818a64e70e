//! `Proof using`: the section variables that a proof announces, which it takes as arguments whether it needs them or not.

use crate::base::Name;
use crate::command::{Run, State};
use crate::kernel::{Declaration, Kind, Term, Var};
use crate::problem::{ProofError, Result, problem};

/// The variables of these names, and those that they rest on.
fn variables_named(state: &State, names: &[Name]) -> Vec<Var> {
    let env = &state.world().env;
    let named = env.variables().iter().filter(|var| names.contains(&var.name()));
    named.flat_map(|var| [env.variables_in(&var.term()), announced_in(state, &var.term())].concat()).collect()
}

/// The variables that the constants of a term have announced, and those of the section variables that it mentions.
fn announced_in(state: &State, term: &Term) -> Vec<Var> {
    let mut found = Vec::new();
    let mut seen = Vec::new();
    let mut pending = vec![term.clone()];
    while let Some(term) = pending.pop() {
        term.visit(|part| {
            match part.kind() {
                Kind::Global(global, _) => {
                    found.extend(state.summary.announced.get(&global.owner()).into_iter().flatten().cloned());
                }
                Kind::Var(var) if !seen.contains(var) => {
                    seen.push(var.clone());
                    pending.extend(var.value().into_iter().chain([var.ty()]).cloned());
                }
                _ => {}
            }
            true
        });
    }
    found
}

/// The names of the section variables that a proof mentions, or that the constants in it have announced.
pub fn variables_taken(state: &State, proof: &Term) -> Vec<Name> {
    proof.free_vars().iter().chain(&announced_in(state, proof)).map(Var::name).collect()
}

/// Records what a constant of a section announces, by itself or through the constants that it mentions.
pub fn announce(state: &mut State, declaration: &Declaration, using: &[Name]) {
    let Declaration::Constant { name, ty, body } = declaration else { return };
    if using.is_empty() && state.summary.announced.is_empty() {
        return;
    }
    let inherited = body.term().into_iter().chain([ty]).flat_map(|term| announced_in(state, term));
    let wanted: Vec<Var> = inherited.chain(variables_named(state, using)).collect();
    let variables: Vec<Var> =
        state.world().env.variables().iter().filter(|var| wanted.contains(var)).cloned().collect();
    if !variables.is_empty() {
        state.summary.announced.insert(*name, variables);
    }
}

/// Checks that a proof rests on no section variables but those that it announced and those of its statement.
pub fn check_using(run: &mut Run, using: &[Name], statement: &Term, proof: &Term) -> Result<()> {
    let needs = |term| [run.state.world().env.variables_in(term), announced_in(&run.state, term)].concat();
    let allowed = [variables_named(&run.state, using), needs(statement)].concat();
    let Some(extra) = needs(proof).into_iter().find(|var| !allowed.contains(var)) else { return Ok(()) };
    let problem = problem!(ProofError::UnannouncedVariable { name: extra.name() });
    // Our tactics may find another proof than Coq's do, so this stops a file under --strict only.
    if run.state.is_strict {
        return Err(problem);
    }
    run.warn(problem);
    Ok(())
}
