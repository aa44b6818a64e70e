//! Recursion on a `{measure}`: each call proves that it decreases, and the function runs on fuel.

use super::constraints::Purpose;
use super::{Elaborator, Result, Typed, bail, problem};
use crate::kernel::{FixDef, Kind, Match, MatchStyle, Name, Term, Var, nat_type_name};
use crate::name;
use crate::syntax::glob::{Glob, GlobFix};

/// The last argument of a recursive call, which nobody writes.
fn decrease() -> Name {
    name!("measure decreases")
}

fn less(left: &Term, right: &Term) -> Term {
    Term::constant(name!("Coq.Init.Peano.lt")).app([left.clone(), right.clone()])
}

impl Elaborator<'_> {
    /// The function, if one of these has a measure.
    pub fn measured(&mut self, decls: &[GlobFix]) -> Result<Option<Typed>> {
        let Some(measure) = decls.iter().find_map(|decl| decl.measure.as_ref()) else { return Ok(None) };
        if self.elab.world.extensions.arithmetic().is_none() {
            return Err(problem!("Coq allows {measure} only in a `Program`.").at(measure.span));
        }
        self.elab.world.extensions.note_arithmetic();
        let [decl] = decls else { bail!("Mutually recursive functions cannot have a measure.") };
        self.nested(|this| this.on_fuel(decl, measure)).map(Some)
    }

    fn on_fuel(&mut self, decl: &GlobFix, measure: &Glob) -> Result<Typed> {
        let nat = Term::ind(nat_type_name());
        let params = self.binders(&decl.binders)?;
        if params.iter().any(|param| param.value().is_some()) {
            return Err(super::Problem::unsupported(
                "A local definition among the arguments of a function with a measure",
            ));
        }
        let (result, size) = (self.ty(&decl.ty)?, self.check(measure, &nat)?);
        self.infer_more();
        let metas = &self.elab.metas;
        let (result_of, size_of) = (metas.lams(&params, &result), metas.lams(&params, &size));
        let ty = metas.prods(&params, &result);
        let (inner, _) = ty.open_prods(params.len());
        let (inner_size, inner_result) = (size_of.beta(&Var::terms(&inner)), result_of.beta(&Var::terms(&inner)));
        let smaller = Var::new(decrease(), less(&inner_size, &size));
        let call = [&inner[..], std::slice::from_ref(&smaller)].concat();
        let recursion = Var::new(decl.name.name, metas.prods(&call, &inner_result));
        self.bind(recursion.name(), &recursion);
        // An argument hides a function of the same name.
        decl.binders.iter().zip(&params).for_each(|(binder, param)| self.alias(binder.binder.name, param.term()));
        let body = self.check(&decl.body, &result)?;
        self.infer_more();
        self.discharge()?;

        let metas = &self.elab.metas;
        let enough = |fuel: &Term| Var::new(name!("enough"), less(&size, fuel));
        let (fuel, rest) = (Var::new(name!("fuel"), nat.clone()), Var::new(name!("fuel"), nat));
        let (now, none, more) = (enough(&fuel.term()), enough(&Term::nat(0)), enough(&successor(&rest.term())));
        let arguments = [std::slice::from_ref(&fuel), &params, std::slice::from_ref(&now)].concat();
        let function = Var::new(Name::new(&format!("{}_fuel", decl.name.name)), metas.prods(&arguments, &result));
        let still_enough = Term::constant(name!("Coq.Init.Cast.Transport.less_fuel")).app([
            inner_size,
            size.clone(),
            rest.term(),
            smaller.term(),
            more.term(),
        ]);
        let again = function.term().app([vec![rest.term()], Var::terms(&inner), vec![still_enough]].concat());
        let body = metas.substitute(&body, &[(recursion, metas.lams(&call, &again))]);
        let absurd = Term::constant(name!("Coq.Init.Cast.Transport.no_fuel")).app([size.clone(), none.term()]);
        let case = Match {
            ind: nat_type_name(),
            style: MatchStyle::Regular,
            motive: metas.lams(std::slice::from_ref(&fuel), &metas.prods(std::slice::from_ref(&now), &result)),
            scrutinee: fuel.term(),
            branches: vec![metas.lams(&[none], &ex_falso(absurd, &result)), metas.lams(&[rest, more], &body)],
        };
        let body = metas.abstract_vars(
            &metas.lams(&arguments, &Term::case(case).app([now.term()])),
            std::slice::from_ref(&function),
        );
        let fix = Term::fix([FixDef { name: function.name(), ty: function.ty().clone(), rec_arg: 0, body }].into(), 0);
        let plenty = Term::ctor(name!("Coq.Init.Peano.le"), 0).app([successor(&size)]);
        let start = fix.app([vec![successor(&size)], Var::terms(&params), vec![plenty]].concat());
        Ok(Typed { term: metas.lams(&params, &start), ty })
    }

    /// The proof that a recursive call omits, if that is what a function of this type takes next.
    pub(super) fn decrease(&mut self, function_type: &Term, passed: &[Term]) -> Option<Term> {
        let Kind::Prod(name, domain, _) = function_type.kind() else { return None };
        (*name == decrease()).then(|| self.constrain(domain.instantiate(passed), Purpose::Measure))
    }

    /// Refuses a function with a measure that is used without all its arguments.
    pub(super) fn require_full_call(&self, typed: &Typed) -> Result<()> {
        let mut rest = &typed.ty;
        while let Kind::Prod(name, _, codomain) = rest.kind() {
            if *name == decrease() {
                bail!("The recursive call {} lacks arguments, so its measure is unknown.", &typed.term);
            }
            rest = codomain;
        }
        Ok(())
    }
}

fn successor(number: &Term) -> Term {
    Term::ctor(nat_type_name(), 1).app([number.clone()])
}

/// A term of any type, from a proof of `False`.
pub(super) fn ex_falso(proof: Term, ty: &Term) -> Term {
    Term::constant(name!("Coq.Init.Logic.False_rect")).app([ty.clone(), proof])
}
