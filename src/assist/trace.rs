//! Reduction one step at a time, as one would do it on paper: arguments first, and a call with its case in one step.

use crate::base::limits;
use crate::command::{State, checked_term, query_goal};
use crate::elab::Simplifier;
use crate::kernel::{Flags, Global, Kind, Match, Term};
use crate::print::Doc;
use crate::problem::Result;
use crate::proof::Engine;
use crate::syntax::ast::Expr;

/// One line of a reduction.
pub struct TraceLine {
    pub term: Doc,
    /// The part that the next step rewrites. Only a normal form has none.
    pub redex: Option<Doc>,
}

/// The term after one step, and the part that was rewritten.
fn step(engine: &Engine, term: &Term) -> Option<(Term, Term)> {
    let (head, args) = term.spine();
    for (position, arg) in args.iter().enumerate() {
        if let Some((next, redex)) = limits::deep(|| step(engine, arg)) {
            let mut args = args.to_vec();
            args[position] = next;
            return Some((head.app(args), redex));
        }
    }
    let next = match head.kind() {
        Kind::Match(case) => match limits::deep(|| step(engine, &case.scrutinee)) {
            Some((scrutinee, redex)) => {
                return Some((Term::case(Match { scrutinee, ..(**case).clone() }).app(args), redex));
            }
            None => case.select(engine.env(), &case.scrutinee)?.app(args),
        },
        Kind::Let(name, ty, value, body) => match limits::deep(|| step(engine, value)) {
            Some((value, redex)) => {
                return Some((Term::let_in(*name, ty.clone(), value, body.clone()).app(args), redex));
            }
            None => body.subst(value).app(args),
        },
        Kind::Global(Global::Const(name), _) if Simplifier::is_recursive(engine.env(), *name) => {
            with_case_taken(engine, Simplifier::new(engine).unfold_recursive(term)?)
        }
        Kind::Global(Global::Const(name), _) => {
            let is_type = engine.whnf(&engine.type_of(term)).as_sort().is_some();
            let body = with_case_taken(engine, engine.env().definition(*name)?.beta(args));
            // A function that waits for arguments or for the form of a variable is clearer by its name.
            let is_stuck = match body.head().kind() {
                Kind::Lam(..) | Kind::Fix(..) => body.args().is_empty(),
                Kind::Match(case) => case.scrutinee.as_var().is_some_and(|var| var.value().is_none()),
                _ => false,
            };
            (!is_stuck && !is_type).then_some(body)?
        }
        _ => engine.reducer(Flags::ALL).step(term)?,
    };
    Some((next, term.clone()))
}

fn with_case_taken(engine: &Engine, mut body: Term) -> Term {
    while let Kind::Match(case) = body.head().kind()
        && let Some(branch) = case.select(engine.env(), &case.scrutinee)
    {
        body = branch.beta(body.args());
    }
    body
}

/// At most `most` lines of the reduction of a term, in the context of the first goal.
pub fn trace(state: &State, expr: &Expr, most: usize) -> Result<Vec<TraceLine>> {
    state.supervised(|| {
        let (mut engine, goal) = query_goal(state, None)?;
        let term = checked_term(state, &mut engine, &goal, expr)?.term;
        let mut term = Some(term.as_cast().map_or(term.clone(), |cast| cast.0.clone()));
        let doc = |term: &Term| state.term_doc(&engine.metas, &goal.context, term);
        let mut lines = Vec::new();
        while let Some(current) = term
            && lines.len() < most
        {
            let (next, redex) = step(&engine, &current).unzip();
            lines.push(TraceLine { term: doc(&current), redex: redex.as_ref().map(doc) });
            term = next;
        }
        Ok(lines)
    })
}
