//! Recursive functions: their types, their bodies, and the argument that decreases.

use crate::base::Span;
use crate::base::limits::poll;
use crate::elab::unify::pattern::{collect_calls, looks_like};
use crate::elab::{Elab, Elaborator, Unification};
use crate::kernel::{self, Descent, FixDef, Flags, GuardError, GuardFault, Relation, Term, Var};
use crate::meta::Typed;
use crate::problem::{Error, Problem, RecursionError, Result};
use crate::syntax::ast::Recursion;
use crate::syntax::glob::{Glob, GlobFix};
use std::rc::Rc;

impl Elaborator<'_> {
    pub(in crate::elab) fn fix(
        &mut self,
        recursion: Recursion,
        decls: &[GlobFix],
        selected: usize,
        expected: Option<&Term>,
    ) -> Result<Typed> {
        if recursion == Recursion::CoInductive {
            return Err(Problem::unsupported("Coinduction"));
        } else if let Some(function) = self.measured(decls)? {
            return Ok(function);
        }
        let block = self.fix_block(decls, expected.map(|ty| (selected, ty)))?;
        Ok(Typed { ty: block[selected].ty.clone(), term: Term::fix(block, selected) })
    }

    /// Mutually recursive functions, of which one may have an expected type.
    pub fn fix_block(&mut self, decls: &[GlobFix], expected: Option<(usize, &Term)>) -> Result<Rc<[FixDef]>> {
        let mut signatures = Vec::new();
        let mut functions = Vec::new();
        for decl in decls {
            let (params, result) = self.nested(|this| Ok((this.binders(&decl.binders)?, this.ty(&decl.ty)?)))?;
            functions.push(Var::new(decl.name.name, self.elab.metas.prods(&params, &result)));
            signatures.push((params, result));
        }
        if let Some((selected, ty)) = expected {
            self.elab.unify_with(functions[selected].ty(), ty, Relation::Subtype, &Unification::TERMS);
        }
        self.functions.extend_from_slice(&functions);
        let mut bodies = Vec::new();
        for (decl, (params, result)) in decls.iter().zip(&signatures) {
            bodies.push(self.nested(|this| {
                for function in &functions {
                    this.bind(function.name(), function);
                }
                for (binder, param) in decl.binders.iter().zip(params) {
                    this.bind(binder.binder.name, param);
                }
                let body = this.check(&decl.body, result)?;
                Ok(this.elab.metas.lams(params, &body))
            })?);
        }
        self.infer_more();
        self.discharge()?;
        let metas = &self.elab.metas;
        let define = |(function, body): (&Var, &Term)| FixDef {
            name: function.name(),
            ty: metas.instantiate(function.ty()),
            descent: Descent::Structural(0),
            body: metas.abstract_vars(body, &functions),
        };
        let mut block: Vec<FixDef> = functions.iter().zip(&bodies).map(define).collect();
        let candidates = |(decl, def): (&GlobFix, &FixDef)| match decl.decreasing {
            Some(position) => vec![position as u32],
            None => self.elab.inductive_arguments(&def.ty, usize::MAX),
        };
        let candidates: Vec<Vec<u32>> = decls.iter().zip(&block).map(candidates).collect();
        let locate = |problem: Problem| {
            let span = call_span(&problem, decls);
            problem.at(span)
        };
        // A body that is still one hole may yet take the argument that decreases.
        let is_blank = |def: &FixDef| matches!(def.body.open_lams(usize::MAX).1.kind(), kernel::Kind::Meta(..));
        if !block.iter().any(is_blank) {
            self.elab.choose_decreasing(&mut block, &candidates).map_err(locate)?;
        }
        Ok(block.into())
    }
}

impl Elab {
    /// The positions, among the first `count` arguments, whose types are inductive or not yet known.
    pub fn inductive_arguments(&self, ty: &Term, count: usize) -> Vec<u32> {
        let (params, _) = self.reducer(Flags::ALL).telescope(ty);
        let fits = |param: &Var| self.whnf(param.ty()).as_ind().is_some();
        params.iter().take(count).zip(0..).filter(|(param, _)| fits(param)).map(|(_, position)| position).collect()
    }

    /// Sets each function's decreasing argument to the first combination of candidates that the guard accepts.
    pub fn choose_decreasing(&self, block: &mut [FixDef], candidates: &[Vec<u32>]) -> Result<()> {
        if let Some(position) = candidates.iter().position(Vec::is_empty) {
            let error = GuardError { function: block[position].name, fault: GuardFault::NoInductiveArgument };
            return Err(kernel::Error::NotGuarded(Box::new(error)).into());
        }
        let (mut choice, mut best): (_, Option<Box<GuardError>>) = (vec![0; block.len()], None);
        loop {
            poll();
            for ((def, options), at) in block.iter_mut().zip(candidates).zip(&choice) {
                def.descent = Descent::Structural(options[*at]);
            }
            let Err(error) = kernel::check_fix(self.env(), block) else { return Ok(()) };
            // The argument that is matched on is the one that the author meant.
            let is_telling = |error: &GuardError| match &error.fault {
                GuardFault::NotSmaller { smaller, .. } => !smaller.is_empty(),
                _ => false,
            };
            if best.as_ref().is_none_or(|best| !is_telling(best) && is_telling(&error)) {
                best = Some(error);
            }
            let Some(digit) = (0..block.len()).rfind(|at| choice[*at] + 1 < candidates[*at].len()) else { break };
            choice[digit] += 1;
            choice[digit + 1..].fill(0);
        }
        let structural = Problem::from(kernel::Error::NotGuarded(best.expect("one combination was tried")));
        if !self.world.extensions.are_on() {
            return Err(structural);
        }
        for def in block.iter_mut() {
            def.descent = Descent::ByCases;
        }
        let outcome = kernel::check_fix(self.env(), block);
        // With a single argument to choose from, the table would say nothing new.
        if outcome.is_err() && candidates.iter().map(Vec::len).sum::<usize>() == 1 {
            return Err(structural);
        }
        self.world.extensions.note("termination by a lexicographic order");
        outcome.map_err(|error| structural.noting(Problem::from(error).wording()))
    }
}

/// The place of the recursive call that a termination problem is about.
fn call_span(problem: &Problem, decls: &[GlobFix]) -> Span {
    let Error::Recursion(error) = &problem.error else { return Span::default() };
    let (function, call) = match error {
        RecursionError::NotSmaller { function, call, .. } | RecursionError::PartialCall { function, call } => {
            (function, Some(call))
        }
        RecursionError::NoInductiveArgument { function } | RecursionError::FiniteArgument { function, .. } => {
            (function, None)
        }
        _ => return Span::default(),
    };
    let decl = decls.iter().find(|decl| decl.name.name == *function).unwrap_or(&decls[0]);
    let Some(call) = call else { return decl.name.span };
    let mut calls: Vec<&Glob> = Vec::new();
    collect_calls(&decl.body, call.head().as_var().map(Var::name), &mut calls);
    let likeness = |glob: &&Glob| {
        let pairs = glob.spine().1.iter().zip(call.args());
        pairs.filter(|(glob, term)| !looks_like(glob, term)).count()
    };
    calls.into_iter().min_by_key(likeness).map_or(decl.name.span, |glob| glob.span)
}
