//! Recursion on a `{measure}`: each call proves that it decreases, and the function runs on fuel, or in a
//! `Program` on a proof that the order is well founded.

use crate::base::{Name, registry};
use crate::elab::Elaborator;
use crate::kernel::{Descent, FixDef, Kind, Match, MatchStyle, Term, Var, nat_type_name};
use crate::meta::{Metas, Purpose, Typed};
use crate::name;
use crate::problem::{Problem, RecursionError, Result, bail, problem};
use crate::syntax::glob::{Glob, GlobFix};

/// The last argument of a recursive call, which nobody writes.
fn decrease() -> Name {
    name!("measure decreases")
}

fn less(left: &Term, right: &Term) -> Term {
    Term::constant(registry::lt()).app([left.clone(), right.clone()])
}

/// A function whose recursive calls decrease a measure.
struct MeasuredFunction {
    params: Vec<Var>,
    result: Term,
    order: Term,
    size: Term,
    /// What the body calls.
    recursion: Var,
    /// The arguments of a call, and then the proof that they are smaller.
    call: Vec<Var>,
    body: Term,
}

/// Arguments as one value, of nested dependent pairs.
struct Tuple<'a> {
    metas: &'a Metas,
    params: &'a [Var],
}

impl Tuple<'_> {
    /// The type of the arguments from this position on.
    fn ty(&self, position: usize) -> Term {
        if position + 1 == self.params.len() {
            self.params[position].ty().clone()
        } else {
            Term::ind(registry::sig_t()).app(self.pair_params(position, &[]))
        }
    }

    fn pair_params(&self, position: usize, earlier: &[(Var, Term)]) -> [Term; 2] {
        let rest = self.metas.lams(&self.params[position..=position], &self.ty(position + 1));
        [self.params[position].ty(), &rest].map(|term| self.metas.substitute(term, earlier))
    }

    fn of(&self, values: &[Term]) -> Term {
        let values: Vec<(Var, Term)> = self.params.iter().cloned().zip(values.iter().cloned()).collect();
        let last = values.len() - 1;
        (0..last).rfold(values[last].1.clone(), |rest, position| {
            let pair = Term::ctor(registry::sig_t(), 0).app(self.pair_params(position, &values[..position]));
            pair.app([values[position].1.clone(), rest])
        })
    }

    /// Each argument, as a part of the whole.
    fn parts(&self, whole: &Term) -> Vec<(Var, Term)> {
        let mut parts = Vec::new();
        let mut rest = whole.clone();
        for (position, param) in self.params[..self.params.len() - 1].iter().enumerate() {
            let arguments = [&self.pair_params(position, &parts)[..], &[rest]].concat();
            parts.push((param.clone(), Term::constant(registry::proj_t1()).app(&arguments[..])));
            rest = Term::constant(registry::proj_t2()).app(arguments);
        }
        parts.extend(self.params.last().map(|param| (param.clone(), rest)));
        parts
    }
}

impl Elaborator<'_> {
    /// The function, if one of these has a measure.
    pub fn measured(&mut self, decls: &[GlobFix]) -> Result<Option<Typed>> {
        let Some(measure) = decls.iter().find_map(|decl| decl.measure.as_ref()) else { return Ok(None) };
        if !self.is_program {
            if self.elab.world.extensions.arithmetic().is_none() || decls.iter().any(|decl| decl.order.is_some()) {
                return Err(problem!(RecursionError::MeasureOutsideProgram).at(measure.span));
            }
            self.elab.world.extensions.note_arithmetic();
        }
        let [decl] = decls else { bail!(RecursionError::MutualMeasure) };
        let function = self.nested(|this| this.descent(decl, measure))?;
        let ty = self.elab.metas.prods(&function.params, &function.result);
        Ok(Some(Typed {
            term: if self.is_program { self.by_well_foundedness(function) } else { self.on_fuel(function) },
            ty,
        }))
    }

    fn descent(&mut self, decl: &GlobFix, measure: &Glob) -> Result<MeasuredFunction> {
        let params = self.binders(&decl.binders)?;
        if params.is_empty() || params.iter().any(|param| param.value().is_some()) {
            return Err(Problem::unsupported("A measure without arguments, or with a local definition among them"));
        }
        let result = self.ty(&decl.ty)?;
        let order = decl.order.as_ref().map(|order| self.infer(order)).transpose()?;
        let order = order.unwrap_or_else(|| self.typed(Term::constant(registry::lt())));
        let carrier = self.elab.new_unknown_type(&self.context);
        let order = self.coerce(order, &Term::arrow(carrier.clone(), Term::arrow(carrier.clone(), Term::prop())))?;
        let size = self.check(measure, &carrier)?;
        self.infer_more();
        let metas = &self.elab.metas;
        let order = self.elab.instantiate(&order);
        if params.iter().any(|param| order.has_var(param)) {
            bail!(RecursionError::DependentOrder { order });
        }
        let (inner, inner_result) = metas.prods(&params, &result).open_prods(params.len());
        let inner_size = metas.lams(&params, &size).beta(&Var::terms(&inner));
        let smaller = Var::new(decrease(), order.app([inner_size, size.clone()]));
        let call = [inner, vec![smaller]].concat();
        let recursion = Var::new(decl.name.name, metas.prods(&call, &inner_result));
        self.bind(recursion.name(), &recursion);
        // An argument hides a function of the same name.
        for (binder, param) in decl.binders.iter().zip(&params) {
            self.alias(binder.binder.name, param.term());
        }
        let body = self.check(&decl.body, &result)?;
        self.infer_more();
        self.discharge()?;
        Ok(MeasuredFunction { params, result, order, size, recursion, call, body })
    }

    /// `Fix_sub` on the tuple of the arguments.
    fn by_well_foundedness(&mut self, function: MeasuredFunction) -> Term {
        let MeasuredFunction { params, result, order, size, recursion, call, body } = function;
        let tuple = Tuple { metas: &self.elab.metas, params: &params };
        let ty = tuple.ty(0);
        let whole = Var::new(name!("recarg"), ty.clone());
        let other = Var::new(name!("recarg'"), ty.clone());
        let metas = tuple.metas;
        let parts = tuple.parts(&whole.term());
        let on_tuples = |term: &Term| metas.lams(std::slice::from_ref(&whole), &metas.substitute(term, &parts));
        let (family, measure) = (on_tuples(&result), on_tuples(&size));
        let relation =
            Term::constant(registry::measure_relation()).app([ty.clone(), self.elab.type_of(&size), order, measure]);
        let below = [ty.clone(), metas.lams(std::slice::from_ref(&other), &relation.app([other.term(), whole.term()]))];
        let bounded = Var::new(other.name(), Term::ind(registry::sig()).app(&below[..]));
        let unpacked = Term::constant(registry::proj1_sig()).app(&below[..]).app([bounded.term()]);
        let again = Var::new(recursion.name(), metas.prods(&[bounded], &family.app([unpacked])));
        let inner = Var::terms(&call[..params.len()]);
        let proof = call[params.len()].term();
        let argument = Term::ctor(registry::sig(), 0).app(below).app([tuple.of(&inner), proof]);
        let body = metas.substitute(&body, &[(recursion, metas.lams(&call, &again.term().app([argument])))]);
        let step = metas.lams(&[whole.clone(), again], &metas.substitute(&body, &parts));
        let start = tuple.of(&Var::terms(&params));
        let founded = Term::constant(registry::well_founded());
        let founded = self.obligation(founded.app([ty.clone(), relation.clone()]));
        self.elab
            .metas
            .lams(&params, &Term::constant(registry::fix_sub()).app([ty, relation, founded, family, step, start]))
    }

    fn on_fuel(&self, function: MeasuredFunction) -> Term {
        let MeasuredFunction { params, result, size, recursion, call, body, .. } = function;
        let nat = Term::ind(nat_type_name());
        let (smaller, inner) = call.split_last().expect("a call has a proof");
        let inner_size = smaller.ty().args()[0].clone();
        let metas = &self.elab.metas;
        let enough = |fuel: &Term| Var::new(name!("enough"), less(&size, fuel));
        let (fuel, rest) = (Var::new(name!("fuel"), nat.clone()), Var::new(name!("fuel"), nat));
        let now = enough(&fuel.term());
        let none = enough(&Term::nat(0));
        let more = enough(&successor(&rest.term()));
        let arguments = [std::slice::from_ref(&fuel), &params, std::slice::from_ref(&now)].concat();
        let function = Var::new(Name::new(&format!("{}_fuel", recursion.name())), metas.prods(&arguments, &result));
        let still_enough = Term::constant(registry::less_fuel()).app([
            inner_size,
            size.clone(),
            rest.term(),
            smaller.term(),
            more.term(),
        ]);
        let again = function.term().app([vec![rest.term()], Var::terms(inner), vec![still_enough]].concat());
        let body = metas.substitute(&body, &[(recursion, metas.lams(&call, &again))]);
        let absurd = Term::constant(registry::no_fuel()).app([size.clone(), none.term()]);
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
        let fix = Term::fix(
            [FixDef { name: function.name(), ty: function.ty().clone(), descent: Descent::Structural(0), body }].into(),
            0,
        );
        let plenty = Term::ctor(registry::le(), 0).app([successor(&size)]);
        let start = fix.app([vec![successor(&size)], Var::terms(&params), vec![plenty]].concat());
        metas.lams(&params, &start)
    }

    /// The proof that a recursive call omits, if that is what a function of this type takes next.
    pub(in crate::elab) fn decrease(&mut self, function_type: &Term, passed: &[Term]) -> Option<Term> {
        let Kind::Prod(name, domain, _) = function_type.kind() else { return None };
        let claim = (*name == decrease()).then(|| domain.instantiate(passed))?;
        Some(if self.is_program { self.obligation(claim) } else { self.constrain(claim, Purpose::Measure) })
    }

    /// Refuses a function with a measure that is used without all its arguments.
    pub(in crate::elab) fn require_full_call(&self, typed: &Typed) -> Result<()> {
        let mut rest = &typed.ty;
        while let Kind::Prod(name, _, codomain) = rest.kind() {
            if *name == decrease() {
                bail!(RecursionError::UnmeasuredCall { call: &typed.term });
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
pub(in crate::elab) fn ex_falso(proof: Term, ty: &Term) -> Term {
    Term::constant(registry::false_rect()).app([ty.clone(), proof])
}
