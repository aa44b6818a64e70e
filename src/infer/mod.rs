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
use crate::problem::{InferError, Problem, Result, bail, problem};
use crate::proof::{Engine, Goal, Goals};
use crate::syntax::ast::OptionValue;
use report::Reporter;
use rustc_hash::FxHashSet;
use search::Search;

const DEFAULT_DEPTH: usize = 500;
const DEFAULT_FUEL: usize = 1_000_000;

/// What `Set Infer` and `--strict` decide.
#[derive(Clone, Copy)]
pub struct Settings {
    depth: usize,
    fuel: usize,
    pub is_refused: bool,
}

impl Default for Settings {
    fn default() -> Settings {
        Settings { depth: DEFAULT_DEPTH, fuel: DEFAULT_FUEL, is_refused: false }
    }
}

impl Settings {
    /// The limit that an option names, and its default.
    fn limit(&mut self, option: &str) -> Option<(&mut usize, usize)> {
        match option {
            "Infer Depth" => Some((&mut self.depth, DEFAULT_DEPTH)),
            "Infer Fuel" => Some((&mut self.fuel, DEFAULT_FUEL)),
            _ => None,
        }
    }

    /// The value of an option, if it is one of these.
    pub fn get(mut self, option: &str) -> Option<usize> {
        self.limit(option).map(|(limit, _)| *limit)
    }

    /// Sets or unsets an option that [`Settings::get`] knows.
    pub fn set(&mut self, option: &str, value: &OptionValue) -> Result<()> {
        self.allow(option)?;
        match (self.limit(option), value) {
            (Some((limit, default)), OptionValue::Off) => *limit = default,
            (Some((limit, _)), OptionValue::Int(number)) if let Ok(number) = usize::try_from(*number) => {
                *limit = number
            }
            _ => bail!(InferError::LimitNeedsNumber { option }),
        }
        Ok(())
    }

    /// Fails under `--strict`. Coq could not read these sentences, so `Fail` and `try` do not catch that.
    pub fn allow(&self, what: &str) -> Result<()> {
        let refusal = || problem!(InferError::InferIsAnExtension { what });
        if self.is_refused { Err(refusal()) } else { Ok(()) }
    }
}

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

impl Engine {
    /// The command `Infer`. With `trees`, each solution comes with its derivation.
    pub fn infer(&mut self, query: &Query, wanted: Wanted, trees: bool, ascii: bool) -> Result<Answer> {
        let mut reporter = Reporter::new(self, query, ascii);
        let mut search = Search::new(self, query);
        let (mut found, mut answers) = (Vec::new(), FxHashSet::default());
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
    pub(super) fn derive(&mut self, goal: &Goal) -> Goals {
        self.top.playbook().infer.allow("derive")?;
        let query = Query { context: goal.context.clone(), judgment: goal.ty.clone(), named: Vec::new() };
        self.attempt(|engine| {
            let mut reporter = Reporter::for_goal(engine, &query);
            let mut search = Search::new(engine, &query);
            let mut stuck: Option<Problem> = None;
            while search.next_solution()? {
                if !search.agenda.waiting().is_empty() {
                    stuck.get_or_insert_with(|| reporter.stuck(&search));
                } else if let Some(proof) = search.proof_for_goal(&query) {
                    return engine.assign(goal, proof).map(|()| Vec::new());
                }
            }
            search.dropped = search.dropped.or(stuck);
            Err(reporter.no_solution(search))
        })
    }
}
