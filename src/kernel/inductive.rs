//! Inductive families: their well-formedness, their sorts, and the types that a `match` on them needs.

use super::positivity::{Positivity, Recursion};
use super::typing::{Checker, Findings};
use super::{Env, Error, Flags, Global, Instance, Kind, Level, Name, Reducer, Sort, Term, Var, nat_type_name};
use serde::{Deserialize, Serialize};
use std::rc::Rc;

/// One type of an inductive declaration. All types here begin with the parameters, and mention the block as globals.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct InductiveSpec {
    pub name: Name,
    pub ty: Term,
    /// Full paths and types.
    pub ctors: Vec<(Name, Term)>,
}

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
    pub axioms: Vec<Name>,
    /// The parameters, by position, whose universe follows the argument: so `list nat` is a `Set`.
    template: Vec<(usize, Level)>,
    /// Whether it is a proposition when all those arguments are.
    may_be_prop: bool,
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
        with_conclusion(&self.ctor_type(index, params), |conclusion| {
            motive.beta(&[&conclusion.args()[self.params..], &[value]].concat())
        })
    }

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
        let mut parts = Vec::new();
        for &(level, offset) in self.sort.parts() {
            let arg = self.template.iter().find(|slot| slot.1 == level).and_then(|slot| args.get(slot.0));
            match arg.map(&mut final_sort).transpose()?.flatten() {
                Some(actual) if actual.is_prop() && offset > 0 => parts.push((Level::SET, offset)),
                Some(actual) => parts.extend(actual.parts().iter().map(|&(level, own)| (level, own + offset))),
                None => parts.push((level, offset)),
            }
        }
        if !self.may_be_prop {
            parts.push((Level::SET, 0));
        }
        Ok(with_conclusion(
            &ty,
            |end| if end.as_sort().is_some() { Term::sort(Sort::maximum(parts)) } else { end.clone() },
        ))
    }
}

/// Replaces what follows the leading products.
fn with_conclusion(ty: &Term, change: impl FnOnce(&Term) -> Term) -> Term {
    let (mut binders, mut rest) = (Vec::new(), ty);
    while let Kind::Prod(name, domain, codomain) = rest.kind() {
        binders.push((*name, domain));
        rest = codomain;
    }
    binders.into_iter().rfold(change(rest), |codomain, (name, domain)| Term::prod(name, domain.clone(), codomain))
}

/// Checks a block of mutually inductive types.
pub(super) fn check_block(
    env: &Env,
    param_count: usize,
    specs: &[InductiveSpec],
    is_monomorphic: bool,
) -> Result<(Vec<Rc<Inductive>>, Findings), Error> {
    let mut checker = Checker::new(env);
    let block: Vec<Name> = specs.iter().map(|spec| spec.name).collect();
    let mut types = Vec::new();
    for (position, spec) in specs.iter().enumerate() {
        if env.declares(spec.name) || block[..position].contains(&spec.name) {
            return Err(Error::AlreadyDeclared(spec.name));
        }
        types.push(check_arity(&mut checker, spec, param_count, &block)?);
    }
    let first = types.first().ok_or(Error::NotClosed)?;
    let (params, _) = first.arity.open_prods(param_count);
    let scratch = env.with_inductives(types.clone());
    let mut checker = Checker::resume(&scratch, checker.findings);
    let mut positivity = Positivity::new(&scratch, &block, &params);

    let mut field_sorts = Vec::new();
    for (position, (ind, spec)) in types.iter_mut().zip(specs).enumerate() {
        check_params(&ind.arity, &params).ok_or(Error::NotAnArity(ind.name))?;
        field_sorts.clear();
        for (name, ty) in &spec.ctors {
            env.check_closed(ty)?;
            checker.sort_of(ty)?;
            let (fields, conclusion) = check_ctor_shape(&scratch, ind, *name, ty, &params)?;
            positivity.check_constructor(position, *name, &fields, &conclusion)?;
            for field in &fields {
                let sort = checker.sort_of(field.ty())?;
                if ind.sort.is_set() && !sort.may_be_below(&ind.sort) {
                    return Err(Error::TooLargeForSet(ind.name));
                } else if !ind.sort.is_prop() {
                    checker.enforce(&sort, &ind.sort)?;
                }
                field_sorts.push(sort);
            }
            let shape = conclusion.prods(&fields).prods(&params);
            ind.ctors.push(Constructor { name: *name, ty: ty.clone(), shape, fields: fields.len() });
        }
        let holds_only_proofs = ind.ctors.len() == 1 && field_sorts.iter().all(Sort::is_prop);
        ind.large_elimination =
            !ind.sort.is_prop() || (block.len() == 1 && (ind.ctors.is_empty() || holds_only_proofs));
        if ind.name == nat_type_name() && !(is_monomorphic && is_unary_numbers(ind)) {
            return Err(Error::AlreadyDeclared(ind.name));
        }
    }

    let (recursion, uniform_params, is_recursive) = positivity.finish();
    let findings = checker.findings;
    if let ([ind], true) = (&mut types[..], is_monomorphic) {
        ind.template = template_params(ind, &params, &findings);
        let follows_arguments = |part: &(Level, u32)| part.1 == 0 && ind.template.iter().any(|slot| slot.1 == part.0);
        let small_fields = field_sorts.iter().flat_map(Sort::parts).all(follows_arguments);
        ind.may_be_prop = ind.ctors.len() <= 1 && !is_recursive && small_fields;
    }
    let finish = |ind| {
        let (recursion, axioms) = (recursion.clone(), findings.axioms.clone());
        Rc::new(Inductive { recursion, uniform_params, is_recursive, axioms, under_construction: false, ..ind })
    };
    Ok((types.into_iter().map(finish).collect(), findings))
}

fn check_arity(checker: &mut Checker, spec: &InductiveSpec, params: usize, block: &[Name]) -> Result<Inductive, Error> {
    checker.env.check_closed(&spec.ty)?;
    checker.sort_of(&spec.ty)?;
    let (binders, end) = Reducer::new(checker.env, Flags::ALL).telescope(&spec.ty);
    let (Some(sort), Some(indices)) = (end.as_sort(), binders.len().checked_sub(params)) else {
        return Err(Error::NotAnArity(spec.name));
    };
    Ok(Inductive {
        name: spec.name,
        ty: spec.ty.clone(),
        arity: end.prods(&binders),
        sort: sort.clone(),
        params,
        uniform_params: params,
        indices,
        ctors: Vec::new(),
        block: block.to_vec(),
        is_recursive: false,
        large_elimination: false,
        axioms: Vec::new(),
        template: Vec::new(),
        may_be_prop: false,
        recursion: Rc::default(),
        under_construction: true,
        instance: None,
    })
}

/// What remains of `ty`, if it begins with exactly these parameters.
fn check_params(ty: &Term, params: &[Var]) -> Option<Term> {
    params.iter().try_fold(ty.clone(), |rest, param| match rest.kind() {
        Kind::Prod(_, domain, codomain) if domain == param.ty() => Some(codomain.subst(&param.term())),
        _ => None,
    })
}

/// The fields and conclusion of a constructor, which must build `ind` with unchanged parameters.
fn check_ctor_shape(
    env: &Env,
    ind: &Inductive,
    ctor: Name,
    ty: &Term,
    params: &[Var],
) -> Result<(Vec<Var>, Term), Error> {
    let rest = check_params(ty, params).ok_or_else(|| Error::BadConstructor { ctor, conclusion: ty.clone() })?;
    let reducer = Reducer::new(env, Flags::ALL);
    let (fields, conclusion) = reducer.telescope(&rest);
    let keeps = |(arg, param): (&Term, &Var)| reducer.whnf(arg).as_var() == Some(param);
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
    ind.sort.is_set() && ind.block.len() == 1 && shapes == [&nat, &Term::arrow(nat.clone(), nat.clone())]
}

/// A parameter's level may follow its argument if it is new, has no lower bound, and is written nowhere else.
fn template_params(ind: &Inductive, params: &[Var], findings: &Findings) -> Vec<(usize, Level)> {
    let mut written: Vec<Level> = Vec::new();
    let mut collect = |term: &Term| {
        term.search(|term, _| {
            written.extend(term.as_sort().into_iter().flat_map(Sort::parts).map(|part| part.0));
            if let Kind::Global(_, Some(levels)) = term.kind() {
                written.extend(levels.iter());
            }
            None
        });
    };
    collect(&with_conclusion(&ind.arity, |_| Term::prop()));
    (0..ind.ctors.len()).for_each(|index| collect(&ind.ctor_type(index, &Var::terms(params))));
    let qualifies = |level: &Level| {
        findings.levels.contains(level)
            && ind.sort.parts().iter().any(|part| part.0 == *level)
            && written.iter().filter(|other| *other == level).count() == 1
            && findings.constraints.iter().all(|constraint| constraint.upper != *level)
    };
    let final_level = |param: &Var| param.ty().open_prods(usize::MAX).1.as_sort()?.as_variable().filter(qualifies);
    params.iter().enumerate().filter_map(|(position, param)| Some((position, final_level(param)?))).collect()
}
