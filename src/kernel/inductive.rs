//! Inductive families: their well-formedness, their sorts, and the types that a `match` on them needs.

use super::positivity::{Positivity, Recursion};
use super::typing::{Checker, Findings};
use super::{
    Assumptions, Block, Env, Error, Flags, Global, InductiveSpec, Instance, Kind, Level, Recursivity, Reducer,
    Relation, Sort, Term, Var, nat_type_name, sealing, template,
};
use crate::base::Name;
use serde::{Deserialize, Serialize};
use std::rc::Rc;

/// A checked inductive type.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Inductive {
    pub name: Name,
    /// The type as declared.
    pub ty: Term,
    /// The type as plain products that end in the sort.
    pub arity: Term,
    pub sort: Sort,
    pub params: usize,
    /// How many leading parameters every recursive occurrence passes on unchanged.
    pub uniform_params: usize,
    pub indices: usize,
    pub ctors: Vec<Constructor>,
    /// The types declared together with this one, itself included.
    pub block: Vec<Name>,
    pub is_recursive: bool,
    /// Whether a value may be matched on to build something other than a proof.
    pub large_elimination: bool,
    pub recursivity: Recursivity,
    pub assumptions: Assumptions,
    /// The parameters, by position, whose universe follows the argument: so `list nat` is a `Set`.
    pub(super) template: Vec<(usize, Level)>,
    /// In a sealed module, the type that implements this one.
    pub(super) witness: Option<Name>,
    pub(super) recursion: Rc<Recursion>,
    pub(super) under_construction: bool,
    /// The levels at which this copy was taken.
    pub(super) instance: Instance,
}

/// A checked constructor.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Constructor {
    pub name: Name,
    /// The type as declared.
    pub ty: Term,
    /// The type as plain products, over parameters and fields, that end in the inductive type.
    pub shape: Term,
    pub fields: usize,
}

impl Inductive {
    /// New variables for the indices and for a value with those indices.
    pub fn motive_binders(&self, params: &[Term]) -> Vec<Var> {
        let (mut vars, _) =
            self.arity.instantiate_prods(params).expect("an arity has its parameters").open_prods(self.indices);
        let ty =
            Term::global_at(Global::Ind(self.name), self.instance.clone()).app([params, &Var::terms(&vars)].concat());
        vars.push(Var::new(Name::ANONYMOUS, ty));
        vars
    }

    /// The type of a constructor after its parameters.
    pub fn ctor_type(&self, index: usize, params: &[Term]) -> Term {
        self.ctors[index].shape.instantiate_prods(params).expect("a constructor has its parameters")
    }

    /// The type of the branch for a constructor. Parameters and motive have no loose indices.
    pub fn branch_type(&self, index: usize, params: &[Term], motive: &Term) -> Term {
        let fields = (0..self.ctors[index].fields as u32).rev().map(Term::rel);
        let ctor = Term::global_at(Global::Ctor(self.name, index as u32), self.instance.clone());
        let value = ctor.app(params.iter().cloned().chain(fields).collect::<Vec<_>>());
        self.ctor_type(index, params)
            .map_conclusion(|conclusion| motive.beta(&[&conclusion.args()[self.params..], &[value]].concat()))
    }

    /// Whether a value may be matched on to build something whose type has this sort.
    pub fn eliminates_to(&self, sort: &Sort) -> bool {
        self.large_elimination || *sort == Sort::StrictProp || (*sort == Sort::Prop && self.sort == Sort::Prop)
    }
}

/// Checks a block of mutually inductive types, which is polymorphic in `levels`.
pub(super) fn check_block(
    env: &Env,
    findings: Findings,
    block: &Block,
    levels: &[Level],
) -> Result<(Vec<Rc<Inductive>>, Findings), Error> {
    let (mut types, mut findings) = check_types(env, findings, block)?;
    for ind in &types {
        if ind.name == nat_type_name() && !(levels.is_empty() && is_unary_numbers(ind)) {
            return Err(Error::AlreadyDeclared(ind.name));
        }
    }
    if let [ind] = &mut types[..]
        && levels.is_empty()
    {
        ind.template = template::parameters(env, &mut findings, block, ind)?;
    }
    if types.iter().any(|ind| ind.witness.is_some()) {
        findings = sealing::check_block(env, findings, &types, levels)?;
    }
    let finish = |ind| Rc::new(Inductive { assumptions: findings.assumptions.clone(), ..ind });
    Ok((types.into_iter().map(finish).collect(), findings))
}

/// Checks the arities and the constructors.
pub(super) fn check_types(env: &Env, findings: Findings, block: &Block) -> Result<(Vec<Inductive>, Findings), Error> {
    let mut checker = Checker::resume(env, findings);
    let names: Vec<Name> = block.types.iter().map(|spec| spec.name).collect();
    let mut types = Vec::new();
    for (position, spec) in block.types.iter().enumerate() {
        if env.declares(spec.name) || names[..position].contains(&spec.name) {
            return Err(Error::AlreadyDeclared(spec.name));
        }
        types.push(check_arity(&mut checker, block, spec)?);
    }
    let (params, _) = types.first().ok_or(Error::NotClosed)?.arity.open_prods(block.params);
    let scratch = env.with_inductives(types.clone());
    let mut checker = Checker::resume(&scratch, checker.findings);
    let mut positivity = Positivity::new(&scratch, &names, &params);

    for (position, (ind, spec)) in types.iter_mut().zip(&block.types).enumerate() {
        skip_params(&mut checker, &ind.arity, &params).ok_or(Error::NotAnArity(ind.name))?;
        let mut holds_only_proofs = true;
        for (name, ty) in &spec.ctors {
            env.check_closed(ty)?;
            checker.sort_of(ty)?;
            let (fields, conclusion) = check_ctor_shape(&mut checker, ind, *name, ty, &params)?;
            if block.recursivity == Recursivity::Finite && fields.iter().any(|field| positivity.occurs(field.ty())) {
                return Err(Error::NotFinite(ind.name));
            }
            positivity.check_constructor(position, *name, &fields, &conclusion)?;
            for field in Reducer::new(&scratch, Flags::ALL).domains(ty).iter().skip(params.len()) {
                let sort = checker.sort_of(field.ty())?;
                holds_only_proofs &= sort.is_prop();
                require_room(&mut checker, ind, &sort)?;
            }
            let shape = conclusion.prods(&fields).prods(&params);
            ind.ctors.push(Constructor { name: *name, ty: ty.clone(), shape, fields: fields.len() });
        }
        if ind.ctors.len() > 1 {
            // Telling constructors apart takes as much room as a `bool`.
            require_room(&mut checker, ind, &Sort::set())?;
        }
        ind.large_elimination = match ind.sort {
            Sort::StrictProp => ind.ctors.is_empty(),
            Sort::Prop => ind.ctors.len() <= 1 && holds_only_proofs,
            Sort::Type(_) => true,
        };
    }

    let (recursion, uniform_params, is_recursive) = positivity.finish();
    let finish = |ind| Inductive {
        recursion: recursion.clone(),
        uniform_params,
        is_recursive,
        under_construction: false,
        ..ind
    };
    Ok((types.into_iter().map(finish).collect(), checker.findings))
}

/// Requires that a type of data is large enough to hold something of this sort.
fn require_room(checker: &mut Checker, ind: &Inductive, sort: &Sort) -> Result<(), Error> {
    if ind.sort.is_prop() || sort.is_prop() {
        Ok(())
    } else if ind.sort.is_set() && !sort.may_be_below(&ind.sort) {
        Err(Error::TooLargeForSet(ind.name))
    } else {
        checker.enforce(sort, &ind.sort)
    }
}

fn check_arity(checker: &mut Checker, block: &Block, spec: &InductiveSpec) -> Result<Inductive, Error> {
    checker.env.check_closed(&spec.ty)?;
    checker.sort_of(&spec.ty)?;
    let (binders, end) = Reducer::new(checker.env, Flags::ALL).telescope(&spec.ty);
    let (Some(sort), Some(indices)) = (end.as_sort(), binders.len().checked_sub(block.params)) else {
        return Err(Error::NotAnArity(spec.name));
    };
    Ok(Inductive {
        name: spec.name,
        ty: spec.ty.clone(),
        arity: end.prods(&binders),
        sort: sort.clone(),
        params: block.params,
        uniform_params: block.params,
        indices,
        ctors: Vec::new(),
        block: block.types.iter().map(|spec| spec.name).collect(),
        is_recursive: false,
        large_elimination: false,
        recursivity: block.recursivity,
        assumptions: Assumptions::default(),
        template: Vec::new(),
        witness: spec.witness,
        recursion: Rc::default(),
        under_construction: true,
        instance: None,
    })
}

/// What remains of `ty`, if it begins with these parameters.
fn skip_params(checker: &mut Checker, ty: &Term, params: &[Var]) -> Option<Term> {
    params.iter().try_fold(ty.clone(), |rest, param| {
        let rest = checker.whnf(&rest);
        let Kind::Prod(_, domain, codomain) = rest.kind() else { return None };
        checker.relate_in(checker.env, &param.term(), param.ty(), domain, Relation::Equal).ok()?;
        Some(codomain.subst(&param.term()))
    })
}

/// The fields and conclusion of a constructor, which must build `ind` with unchanged parameters.
fn check_ctor_shape(
    checker: &mut Checker,
    ind: &Inductive,
    ctor: Name,
    ty: &Term,
    params: &[Var],
) -> Result<(Vec<Var>, Term), Error> {
    let rest =
        skip_params(checker, ty, params).ok_or_else(|| Error::BadConstructor { ctor, conclusion: ty.clone() })?;
    let (fields, conclusion) = Reducer::new(checker.env, Flags::ALL).telescope(&rest);
    let keeps = |(arg, param): (&Term, &Var)| checker.whnf(arg).as_var() == Some(param);
    match conclusion.as_ind() {
        Some((name, args))
            if name == ind.name && args.len() == ind.params + ind.indices && args.iter().zip(params).all(keeps) =>
        {
            Ok((fields, conclusion))
        }
        _ => Err(Error::BadConstructor { ctor, conclusion }),
    }
}

/// Packed numerals are typed as `nat`, so that name must mean `O | S nat`.
fn is_unary_numbers(ind: &Inductive) -> bool {
    let nat = Term::ind(ind.name);
    let shapes: Vec<&Term> = ind.ctors.iter().map(|ctor| &ctor.shape).collect();
    ind.sort.is_set()
        && ind.block.len() == 1
        && ind.witness.is_none()
        && shapes == [&nat, &Term::arrow(nat.clone(), nat.clone())]
}
