//! Ghost arguments, which may occur in types, in proofs and as ghost arguments only.

use super::cast::IndexType;
use crate::base::limits::deep;
use crate::elab::Elab;
use crate::kernel::{Flags, Kind, Term, Var};
use crate::problem::{Result, TermError, bail};

impl Elab {
    /// Checks that the parameters at these positions never decide the result of a definition.
    pub fn check_ghosts(&self, value: &Term, positions: &[usize]) -> Result<()> {
        let Kind::Fix(block, index) = value.kind() else { return self.check_function(value, positions, &[]) };
        let functions: Vec<Var> = block.iter().map(|def| Var::new(def.name, def.ty.clone())).collect();
        let itself = [(functions[*index as usize].clone(), positions)];
        self.check_function(&block[*index as usize].body.instantiate(&Var::terms(&functions)), positions, &itself)
    }

    fn check_function(&self, function: &Term, positions: &[usize], recursive: &[(Var, &[usize])]) -> Result<()> {
        let (vars, body) = function.open_lams(usize::MAX);
        let ghosts: Vec<Var> = positions.iter().filter_map(|position| vars.get(*position).cloned()).collect();
        self.check_uses(&body, &ghosts, recursive)
    }

    fn check_uses(&self, term: &Term, ghosts: &[Var], recursive: &[(Var, &[usize])]) -> Result<()> {
        let is_erased = || {
            let ty = self.type_of(term);
            self.is_proposition(&ty) || self.reducer(Flags::ALL).telescope(&ty).1.as_sort().is_some()
        };
        if ghosts.iter().all(|ghost| !term.has_var(ghost)) || is_erased() {
            return Ok(());
        }
        let check = |part: &Term| deep(|| self.check_uses(part, ghosts, recursive));
        match term.kind() {
            Kind::Var(ghost) => bail!(TermError::GhostDecidesResult { ghost }),
            Kind::App(head, args) => {
                let own = recursive.iter().find(|entry| head.as_var() == Some(&entry.0)).map(|entry| entry.1);
                let hidden = own.or(head.head_global().map(|global| self.world.ghosts(global))).unwrap_or_default();
                let params = term.as_ctor().map_or(0, |(ind, ..)| self.env().ind(ind).params);
                let is_cast = head.head_global().and_then(IndexType::of_cast).is_some();
                check(head)?;
                args.iter()
                    .enumerate()
                    .skip(if is_cast { 4 } else { params })
                    .filter(|(at, _)| !hidden.contains(at))
                    .try_for_each(|(_, arg)| check(arg))
            }
            Kind::Lam(..) => check(&term.open_lams(usize::MAX).1),
            Kind::Let(_, _, value, body) => check(value).and_then(|()| check(&body.subst(value))),
            Kind::Match(case) => case.branches.iter().chain([&case.scrutinee]).try_for_each(check),
            Kind::Fix(block, _) => {
                let functions: Vec<Term> = block.iter().map(|def| Var::new(def.name, def.ty.clone()).term()).collect();
                block.iter().try_for_each(|def| check(&def.body.instantiate(&functions)))
            }
            _ => Ok(()),
        }
    }
}
