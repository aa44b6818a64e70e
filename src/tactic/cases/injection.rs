//! Constructors are injective and disjoint: `injection` and `discriminate`.

use crate::base::limits::deep;
use crate::base::{Name, registry};
use crate::elab::logic::{self, Equation};
use crate::kernel::{Kind, Match, MatchStyle, Relation, Term, Var};
use crate::meta::Typed;
use crate::name;
use crate::problem::{CasesError, Result, bail, problem};
use crate::proof::hypotheses::MoveLocation;
use crate::proof::{Engine, Goal, Goals};
use crate::tactic::logic::intro::intro;
use crate::tactic::rewrite::as_equation;

/// The way down to a subterm: at each level a constructor and one of its fields.
type Path = Vec<(usize, usize)>;

/// How the two sides of an equation differ.
pub enum Difference {
    /// Different constructors; the left one has this position.
    Clash(Path, usize),
    /// The subterms that are not known to be equal, with the arguments of the constructors that hold them.
    Parts(Vec<(Path, Vec<Term>, Vec<Term>)>),
}

pub fn difference(engine: &Engine, left: &Term, right: &Term) -> Difference {
    let mut parts = Vec::new();
    match compare(engine, left, right, Clashes::Refute, &mut Vec::new(), &mut parts) {
        Err((path, ctor)) => Difference::Clash(path, ctor),
        Ok(_) => Difference::Parts(parts),
    }
}

/// What two different constructors are.
#[derive(Clone, Copy, PartialEq)]
enum Clashes {
    /// A contradiction.
    Refute,
    /// Just another pair of parts.
    Keep,
}

/// Says whether the terms were taken apart.
fn compare(
    engine: &Engine,
    left: &Term,
    right: &Term,
    clashes: Clashes,
    path: &mut Path,
    parts: &mut Vec<(Path, Vec<Term>, Vec<Term>)>,
) -> std::result::Result<bool, (Path, usize)> {
    if left == right {
        return Ok(true);
    }
    let (left, right) = (engine.hnf(left), engine.hnf(right));
    let (Some((name, ctor, lefts)), Some((other, right_ctor, rights))) = (left.as_ctor(), right.as_ctor()) else {
        return Ok(engine.convertible(&left, &right, Relation::Equal));
    };
    let ind = engine.env().ind(name);
    if name != other || ind.sort.is_prop() || lefts.len() != ind.params + ind.ctors[ctor].fields {
        return Ok(false);
    } else if ctor != right_ctor {
        return if clashes == Clashes::Refute { Err((path.clone(), ctor)) } else { Ok(false) };
    }
    let mut shape = &ind.ctors[ctor].shape;
    for position in 0..lefts.len() {
        let Kind::Prod(_, domain, rest) = shape.kind() else { break };
        shape = rest;
        let Some(field) = position.checked_sub(ind.params) else { continue };
        path.push((ctor, field));
        // Where a field's very type depends on the others, nothing is known of its constructors.
        let is_opaque = domain.has_rel_in(0..field as u32) && domain.as_ind().is_none();
        let done = if is_opaque {
            lefts[position] == rights[position]
        } else {
            deep(|| compare(engine, &lefts[position], &rights[position], clashes, path, parts))?
        };
        if !done && !engine.is_proposition(&engine.type_of(&lefts[position])) {
            parts.push((path.clone(), lefts.to_vec(), rights.to_vec()));
        }
        path.pop();
    }
    Ok(true)
}

/// A match on `value` that follows the path. `leaf` gives the result at its end, from the fields there.
fn follow(
    engine: &Engine,
    value: &Term,
    path: &[(usize, usize)],
    default: &Typed,
    leaf: &dyn Fn(&[Var]) -> Term,
) -> Option<Term> {
    let (name, args) = engine.as_inductive(&engine.type_of(value))?;
    let ind = engine.env().ind(name);
    let params = &args[..ind.params];
    let (&(wanted, field), rest) = path.split_first()?;
    let mut branches = Vec::with_capacity(ind.ctors.len());
    for (index, ctor) in ind.ctors.iter().enumerate() {
        let (fields, _) = ind.ctor_type(index, params).open_prods(ctor.fields);
        let body = match rest {
            _ if index != wanted => default.term.clone(),
            [] => leaf(&fields),
            _ => deep(|| follow(engine, &fields[field].term(), rest, default, leaf))?,
        };
        branches.push(body.lams(&fields));
    }
    let motive = default.ty.lams(&ind.motive_binders(params));
    Some(Term::case(Match { ind: name, style: MatchStyle::Regular, motive, scrutinee: value.clone(), branches }))
}

fn equation_of(engine: &Engine, fact: &Typed) -> Result<(Equation, Term)> {
    let statement = engine.instantiate(&engine.hnf(&fact.ty));
    as_equation(engine, &statement, fact.term.clone())
        .ok_or_else(|| problem!(CasesError::NotAnEquation { fact: &fact.term, statement: &fact.ty }))
}

/// A proof of `False`, if the equation sets different constructors equal.
pub fn refute_equation(engine: &Engine, equation: &Equation, proof: Term) -> Option<Term> {
    let Difference::Clash(mut path, ctor) = difference(engine, &equation.left, &equation.right) else { return None };
    path.push((ctor, 0));
    let var = [Var::new(name!("e"), equation.ty.clone())];
    let default = Typed { term: Term::ind(registry::falsity()), ty: Term::prop() };
    let motive = follow(engine, &var[0].term(), &path, &default, &|_| Term::ind(registry::truth()))?.lams(&var);
    let Equation { ty, left, right } = equation.clone();
    Some(Term::constant(registry::eq_ind()).app([ty, left, motive, Term::ctor(registry::truth(), 0), right, proof]))
}

pub fn discriminate_by(engine: &mut Engine, goal: &Goal, fact: &Typed) -> Goals {
    let (equation, proof) = equation_of(engine, fact)?;
    let Some(absurd) = refute_equation(engine, &equation, proof) else {
        bail!(CasesError::NothingToDiscriminate { equation: equation.statement() });
    };
    engine.solve(goal, logic::ex_falso(absurd, &goal.ty));
    Ok(Vec::new())
}

/// `discriminate` without an argument.
pub fn discriminate(engine: &mut Engine, goal: &Goal) -> Goals {
    let mut goal = goal.clone();
    while let Ok((next, _)) = intro(engine, &goal, None, &[], MoveLocation::Bottom) {
        goal = next;
    }
    let absurd = goal.context.iter().rev().find_map(|var| {
        let (equation, proof) = as_equation(engine, &engine.instantiate(&engine.hnf(var.ty())), var.term())?;
        refute_equation(engine, &equation, proof)
    });
    let Some(absurd) = absurd else { bail!(CasesError::NoDiscriminableHypothesis) };
    engine.solve(&goal, logic::ex_falso(absurd, &goal.ty));
    Ok(Vec::new())
}

/// The equations between the parts of the two sides, from left to right, with their proofs.
pub fn parts_of_equation(engine: &Engine, equation: &Equation, proof: &Term) -> Vec<Typed> {
    let mut parts = Vec::new();
    let _ = compare(engine, &equation.left, &equation.right, Clashes::Keep, &mut Vec::new(), &mut parts);
    let part = |(path, lefts, rights): (Path, Vec<Term>, Vec<Term>)| {
        let (ctor, field) = *path.last()?;
        let holder = path[..path.len() - 1].iter().try_fold(equation.left.clone(), |term, step| {
            let (ind, _, args) = engine.hnf(&term).as_ctor().map(|(ind, ctor, args)| (ind, ctor, args.to_vec()))?;
            Some(args[engine.env().ind(ind).params + step.1].clone())
        })?;
        let ind = engine.env().ind(engine.hnf(&holder).as_ctor()?.0);
        let (fields, _) = ind.ctor_type(ctor, &lefts[..ind.params]).open_prods(usize::MAX);
        let packed = pack(&fields[..=field]);
        let at = |args: &[Term]| packed.term.abstract_vars(&fields).instantiate(args);
        let (left, right) = (at(&lefts[ind.params..]), at(&rights[ind.params..]));
        let var = [Var::new(name!("e"), equation.ty.clone())];
        let default = Typed { term: left.clone(), ty: packed.ty.clone() };
        let projection = follow(engine, &var[0].term(), &path, &default, &|own| at(&Var::terms(own)))?.lams(&var);
        let args = [
            equation.ty.clone(),
            packed.ty.clone(),
            projection,
            equation.left.clone(),
            equation.right.clone(),
            proof.clone(),
        ];
        let ty = Equation { ty: engine.beta(&packed.ty), left: engine.simpl(&left), right: engine.simpl(&right) }
            .statement();
        Some(Typed { term: Term::constant(registry::f_equal()).app(args), ty })
    };
    parts.into_iter().filter_map(part).collect()
}

/// The last variable, paired with those before it that its type depends on.
pub fn pack(vars: &[Var]) -> Typed {
    let (last, earlier) = vars.split_last().expect("there is a variable to pack");
    earlier.iter().rfold(Typed { term: last.term(), ty: last.ty().clone() }, |inner, var| {
        if !inner.ty.has_var(var) {
            return inner;
        }
        let params = [var.ty().clone(), inner.ty.lams(std::slice::from_ref(var))];
        let term = Term::ctor(registry::sig_t(), 0).app([&params[..], &[var.term(), inner.term]].concat());
        Typed { term, ty: Term::ind(registry::sig_t()).app(params) }
    })
}

/// The order in which the equations stand in front of the goal.
#[derive(Clone, Copy, PartialEq)]
pub enum Order {
    /// As `injection H` leaves them.
    LastFirst,
    /// As an introduction pattern takes them.
    FirstFirst,
}

/// Puts the equations between the parts in front of the goal, and says how many there are.
pub fn inject(engine: &mut Engine, goal: &Goal, fact: &Typed, order: Order) -> Result<(Goal, usize)> {
    let (equation, proof) = equation_of(engine, fact)?;
    let mut parts = parts_of_equation(engine, &equation, &proof);
    if parts.is_empty() && !engine.convertible(&equation.left, &equation.right, Relation::Equal) {
        match difference(engine, &equation.left, &equation.right) {
            Difference::Clash(..) => {
                bail!(CasesError::InjectionOfClash { equation: equation.statement() })
            }
            Difference::Parts(_) => {
                bail!(CasesError::NothingToInject { equation: equation.statement() })
            }
        }
    }
    if order == Order::LastFirst {
        parts.reverse();
    }
    let ty = parts.iter().rfold(goal.ty.clone(), |ty, part| Term::prod(Name::ANONYMOUS, part.ty.clone(), ty));
    let proofs: Vec<Term> = parts.into_iter().map(|part| part.term).collect();
    let count = proofs.len();
    Ok((engine.reduce_to(goal, ty, |proof| proof.app(proofs)), count))
}
