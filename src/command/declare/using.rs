//! `Proof using`: the section variables that a proof announces, which it takes as arguments whether it needs them or not.

use crate::base::Name;
use crate::command::{Run, State};
use crate::kernel::{Declaration, Kind, Term, Var};
use crate::problem::{ProofError, Result, problem};

impl State {
    /// The variables of these names, and those that they rest on.
    fn variables_named(&self, names: &[Name]) -> Vec<Var> {
        let env = &self.world().env;
        let named = env.variables().iter().filter(|var| names.contains(&var.name()));
        named.flat_map(|var| [env.variables_in(&var.term()), self.announced_in(&var.term())].concat()).collect()
    }

    /// The variables that the constants of a term have announced, and those of the section variables that it mentions.
    fn announced_in(&self, term: &Term) -> Vec<Var> {
        let (mut found, mut seen, mut pending) = (Vec::new(), Vec::new(), vec![term.clone()]);
        while let Some(term) = pending.pop() {
            term.visit(|part| {
                match part.kind() {
                    Kind::Global(global, _) => {
                        found.extend(self.known.announced.get(&global.owner()).into_iter().flatten().cloned());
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
    pub fn variables_taken(&self, proof: &Term) -> Vec<Name> {
        proof.free_vars().iter().chain(&self.announced_in(proof)).map(Var::name).collect()
    }

    /// Records what a constant of a section announces, by itself or through the constants that it mentions.
    pub(in crate::command) fn announce(&mut self, declaration: &Declaration, using: &[Name]) {
        let Declaration::Constant { name, ty, body } = declaration else { return };
        if using.is_empty() && self.known.announced.is_empty() {
            return;
        }
        let inherited = body.term().into_iter().chain([ty]).flat_map(|term| self.announced_in(term));
        let wanted: Vec<Var> = inherited.chain(self.variables_named(using)).collect();
        let variables: Vec<Var> =
            self.world().env.variables().iter().filter(|var| wanted.contains(var)).cloned().collect();
        if !variables.is_empty() {
            self.known.announced.insert(*name, variables);
        }
    }
}

impl Run<'_> {
    /// Checks that a proof rests on no section variables but those that it announced and those of its statement.
    pub(in crate::command) fn check_using(&mut self, using: &[Name], statement: &Term, proof: &Term) -> Result<()> {
        let needs = |term| [self.state.world().env.variables_in(term), self.state.announced_in(term)].concat();
        let allowed = [self.state.variables_named(using), needs(statement)].concat();
        let Some(extra) = needs(proof).into_iter().find(|var| !allowed.contains(var)) else { return Ok(()) };
        let problem = problem!(ProofError::UnannouncedVariable { name: extra.name() });
        // Our tactics may find another proof than Coq's do, so this stops a file under --strict only.
        if self.state.is_strict {
            return Err(problem);
        }
        self.warn(problem);
        Ok(())
    }
}
