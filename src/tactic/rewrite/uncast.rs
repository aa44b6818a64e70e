//! `uncast`: rewriting away the casts that index arithmetic inserted.

use super::transport_along;
use crate::base::limits::deep;
use crate::base::registry;
use crate::elab::cast::IndexType;
use crate::elab::logic::Equation;
use crate::kernel::{Relation, Term, Var};
use crate::name;
use crate::problem::{RewriteError, bail};
use crate::proof::{Engine, Goal, Goals};
use crate::syntax::ast::Direction;

/// All subsets of this many occurrences of an index are tried.
const MOST_OCCURRENCES: u32 = 6;

/// Each cast without bound variables, after the subterms around it that have none either.
fn casts(term: &Term, around: &mut Vec<Term>, found: &mut Vec<Vec<Term>>) {
    let depth = around.len();
    around.extend((term.loose() == 0).then(|| term.clone()));
    if let (Some(_), Some(args)) = (term.head_global().and_then(IndexType::of_cast), term.args().get(..5))
        && args.iter().all(|arg| arg.loose() == 0)
    {
        found.push([&around[..], &[term.head().app(args)]].concat());
    }
    term.kind().for_each_child(|child, _| deep(|| casts(child, around, found)));
    around.truncate(depth);
}

/// Replaces a subterm, also where it is applied to further arguments.
fn replace(term: &Term, wanted: &Term, by: &Term) -> Term {
    term.replace(|part, _| {
        let (front, rest) = part.args().split_at_checked(wanted.args().len())?;
        (part.head() == wanted.head() && front == wanted.args())
            .then(|| by.app(rest.iter().map(|arg| replace(arg, wanted, by)).collect::<Vec<_>>()))
    })
}

pub fn uncast(engine: &mut Engine, goal: &Goal) -> Goals {
    let Some(mut goal) = uncast_once(engine, goal) else {
        bail!(RewriteError::NoCast);
    };
    while let Some(next) = uncast_once(engine, &goal) {
        goal = next;
    }
    Ok(vec![goal])
}

fn uncast_once(engine: &mut Engine, goal: &Goal) -> Option<Goal> {
    let statement = engine.instantiate(&goal.ty);
    let mut found = Vec::new();
    casts(&statement, &mut Vec::new(), &mut found);
    for path in &found {
        let (cast, around) = path.split_last()?;
        for term in [cast].into_iter().chain(around.iter().rev()) {
            let Some((equation, proof)) = without_cast(engine, term, cast) else { continue };
            let hole = [Var::new(name!("x"), equation.ty.clone())];
            let body = replace(&statement, term, &hole[0].term());
            if engine.attempt(|engine| engine.check_abstraction(&body, &hole)).is_ok() {
                let motive = engine.metas.lams(&hole, &body);
                let transport = transport_along(engine, &equation, proof, Direction::Forward, &motive, &statement);
                return Some(engine.reduce_to(goal, motive.beta(&[equation.right]), transport));
            }
        }
    }
    None
}

/// An equation between a term and the same without this cast, with its proof.
fn without_cast(engine: &mut Engine, term: &Term, cast: &Term) -> Option<(Equation, Term)> {
    let (index, [family, from, to, proof, value]) = (IndexType::of_cast(cast.head_global()?)?, cast.args()) else {
        return None;
    };
    let front = [
        Term::ind(index.ty),
        Term::constant(index.decider),
        Term::constant(index.is_plain),
        family.clone(),
        from.clone(),
    ];
    let ty = engine.type_of(term);
    if term == cast {
        let proof = Term::constant(registry::cast_idle()).app(front).app([proof.clone(), value.clone()]);
        let equation = Equation { ty, left: term.clone(), right: value.clone() };
        return engine.convertible(from, to, Relation::Equal).then_some((equation, proof));
    }
    let size = Var::new(name!("k"), Term::ind(index.ty));
    let vars = [size.clone(), Var::new(name!("x"), family.beta(&[size.term()]))];
    let opened = replace(term, cast, &vars[1].term());
    let abstracted = |engine: &Engine, choice: u32| {
        let mut seen = 0;
        let body =
            opened.replace(|part, _| {
                let is_index = part.loose() == 0
                    && !part.has_var(&vars[1])
                    && engine.whnf(&engine.type_of(part)) == *size.ty()
                    && engine.convertible(part, to, Relation::Equal);
                seen += u32::from(is_index);
                is_index.then(|| {
                    if choice.checked_shr(seen - 1).unwrap_or(0) & 1 == 0 { size.term() } else { part.clone() }
                })
            });
        (body, seen)
    };
    let count = abstracted(engine, 0).1.min(MOST_OCCURRENCES);
    let function = (0..1 << count).find_map(|choice| {
        let body = abstracted(engine, choice).0;
        let found = engine.attempt(|engine| engine.check(&body)).ok()?;
        engine.convertible(&found, &ty, Relation::Subtype).then(|| engine.metas.lams(&vars, &body))
    })?;
    let right = function.beta(&[from.clone(), value.clone()]);
    let rest = [to.clone(), proof.clone(), value.clone(), ty.clone(), function];
    let proof = Term::constant(registry::cast_invisible()).app(front).app(rest);
    Some((Equation { ty, left: term.clone(), right }, proof))
}
