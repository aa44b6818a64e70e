//! Rules that run: the search behind `Infer` and `derive`, after Holger Gast's "A Generator for Type Checkers".
//!
//! Nothing here is trusted. The search builds a proof term, which the kernel checks.

mod agenda;
mod compute;
mod cycle;
mod derivation;
mod generalise;
mod report;
mod rule;
mod search;
mod solution;
mod unknowns;

pub use report::Line;
pub use rule::premises_and_conclusion;

use crate::base::Name;
use crate::kernel::{MetaId, Term};
use crate::meta::{Context, Typed};
use crate::problem::{InferError, Problem, Result, problem};
use crate::proof::{Engine, Goal, Goals};
use crate::tactic::logic::exact::assign;
use report::Reporter;
use rustc_hash::FxHashSet;
use search::Resolution;

/// A judgment to derive.
pub struct Query {
    pub context: Context,
    pub judgment: Term,
    /// The unknowns that have names, in order of appearance.
    pub named: Vec<(Name, MetaId)>,
}

/// Which solutions are asked for.
#[derive(Clone, Copy, PartialEq)]
pub enum Wanted {
    First,
    All,
    Unique,
}

/// What a search found.
pub struct Answer {
    pub lines: Vec<Line>,
    /// The first solution, which the kernel has checked.
    pub solution: solution::Checked,
}

impl Answer {
    /// The first solution as `forall unknowns, deferred goals -> judgment`, with its proof.
    pub fn lemma(&self) -> Typed {
        let solution::Checked { assumed, fact } = &self.solution;
        Typed { term: fact.term.lams(assumed), ty: fact.ty.prods(assumed) }
    }
}

/// The command `Infer`. With `trees`, each solution comes with its derivation.
pub fn infer(engine: &mut Engine, query: &Query, wanted: Wanted, trees: bool, ascii: bool) -> Result<Answer> {
    let mut reporter = Reporter::new(engine, query, ascii);
    let mut search = Resolution::new(engine, query);
    let mut found = Vec::new();
    let mut answers = FxHashSet::default();
    let enough = match wanted {
        Wanted::First => 1,
        Wanted::Unique => 2,
        Wanted::All => usize::MAX,
    };
    while found.len() < enough && search.next_solution()? {
        let described = reporter.solution(&search, trees);
        if wanted == Wanted::All && answers.contains(&described.answer) {
            continue;
        }
        if let Some(checked) = search.checked_solution(query)? {
            answers.insert(described.answer.clone());
            found.push((described, checked));
        }
    }
    let (described, checked): (Vec<_>, Vec<_>) = found.into_iter().unzip();
    let Some(solution) = checked.into_iter().next() else { return Err(reporter.no_solution(search)) };
    let lines = match (wanted, &described[..], search.limit_met()) {
        (Wanted::All, _, limit) => report::all_solutions(&described, limit),
        (_, [first, second], _) => return Err(reporter.ambiguity(&search, first, second)),
        (Wanted::Unique, _, Some(limit)) => return Err(problem!(InferError::SearchLimit { report: limit })),
        _ => report::only_solution(&described[0]),
    };
    Ok(Answer { lines, solution })
}

/// The tactic `derive`: the first solution that leaves no goal waiting.
pub fn derive(engine: &mut Engine, goal: &Goal) -> Goals {
    engine.tactic_env().infer.allow("derive")?;
    let query = Query { context: goal.context.clone(), judgment: goal.ty.clone(), named: Vec::new() };
    engine.attempt(|engine| {
        let mut reporter = Reporter::for_goal(engine, &query);
        let mut search = Resolution::new(engine, &query);
        let mut stuck: Option<Problem> = None;
        while search.next_solution()? {
            if !search.agenda.waiting().is_empty() {
                stuck.get_or_insert_with(|| reporter.stuck(&search));
            } else if let Some(proof) = search.proof_for_goal(&query) {
                return assign(engine, goal, proof).map(|()| Vec::new());
            }
        }
        search.dropped = search.dropped.or(stuck);
        Err(reporter.no_solution(search))
    })
}
