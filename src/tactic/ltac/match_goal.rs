//! Ltac's `match`, on terms and on goals.

use super::arguments::{resolve, value_as_term};
use super::evaluate::evaluate;
use super::interpret::{run_tactic, run_value};
use super::outcome::{Outcome, Success, plus};
use crate::base::Name;
use crate::base::limits::poll;
use crate::elab::pattern::{Captures, Matcher, for_each_subterm};
use crate::elab::{Binding, Host, ReadAs};
use crate::kernel::{Relation, Term, Var};
use crate::name;
use crate::problem::{LtacError, Problem, Result, bail, problem};
use crate::proof::frame::Value;
use crate::proof::{Engine, Frame, Goal};
use crate::syntax::ast::{MatchMode, MatchRule, Tactic, TacticKind, TermPattern};
use crate::syntax::glob::Glob;
use std::ops::ControlFlow;

/// One way in which a pattern matches.
#[derive(Clone)]
struct Solution {
    captures: Captures,
    /// The name of a `context`, the whole term, and the position of the subterm in it.
    context: Option<(Name, Term, usize)>,
}

/// Is told each branch that matches, with its variables, and may end the search.
type Visitor<'a, T> = dyn FnMut(&mut Engine, &Tactic, Frame) -> Result<ControlFlow<T>> + 'a;

pub fn run_match(engine: &mut Engine, tactic: &Tactic, frame: &Frame, goal: &Goal) -> Outcome {
    let (TacticKind::MatchTerm { mode, .. } | TacticKind::MatchGoal { mode, .. }) = tactic.kind() else {
        unreachable!("only a match has rules")
    };
    let mut branches = Vec::new();
    let found = for_each_branch(engine, tactic, frame, goal, &mut |engine, body, frame| {
        let run = |engine: &mut Engine| run_tactic(engine, body, &frame, vec![goal.id]);
        Ok(match mode {
            MatchMode::Lazy => ControlFlow::Break(run(engine)?),
            MatchMode::Once => match engine.optional(run)? {
                Some(success) => ControlFlow::Break(Success::only(success.goals)),
                None => ControlFlow::Continue(()),
            },
            MatchMode::Multi => {
                branches.push((body.clone(), frame));
                ControlFlow::Continue(())
            }
        })
    })?;
    branches.reverse();
    found.map_or_else(|| run_any(engine, branches, goal.clone(), no_branch()), Ok)
}

fn run_any(engine: &mut Engine, mut branches: Vec<(Tactic, Frame)>, goal: Goal, problem: Problem) -> Outcome {
    let Some((body, frame)) = branches.pop() else { return Err(problem) };
    let id = goal.id;
    plus(
        engine,
        |engine| run_tactic(engine, &body, &frame, vec![id]),
        move |engine, problem| run_any(engine, branches, goal, problem),
    )
}

pub fn evaluate_match(engine: &mut Engine, tactic: &Tactic, frame: &Frame, goal: &Goal) -> Result<Value> {
    let (TacticKind::MatchTerm { mode, .. } | TacticKind::MatchGoal { mode, .. }) = tactic.kind() else {
        unreachable!("only a match has rules")
    };
    let found = for_each_branch(engine, tactic, frame, goal, &mut |engine, body, frame| {
        if *mode == MatchMode::Lazy {
            return evaluate(engine, body, &frame, goal).map(ControlFlow::Break);
        }
        // A branch that gives a tactic counts only if that tactic succeeds.
        let value = engine.optional(|engine| {
            let value = evaluate(engine, body, &frame, goal)?;
            if matches!(&value, Value::Closure(tactic, _) if !matches!(tactic.kind(), TacticKind::Fun(..))) {
                let saved = engine.metas.clone();
                run_value(engine, value.clone(), goal)?;
                engine.metas = saved;
            }
            Ok(value)
        })?;
        Ok(value.map_or(ControlFlow::Continue(()), ControlFlow::Break))
    })?;
    found.ok_or_else(no_branch)
}

fn for_each_branch<T>(
    engine: &mut Engine,
    tactic: &Tactic,
    frame: &Frame,
    goal: &Goal,
    visit: &mut Visitor<T>,
) -> Result<Option<T>> {
    let mut hypotheses: Vec<Var> = Vec::new();
    let (subject, rules) = match tactic.kind() {
        TacticKind::MatchTerm { subject, rules, .. } => {
            let value = evaluate(engine, subject, frame, goal)?;
            (value_as_term(engine, value, frame, goal)?, rules)
        }
        TacticKind::MatchGoal { reverse, rules, .. } => {
            hypotheses = goal.context.to_vec();
            if !reverse {
                hypotheses.reverse();
            }
            (goal.ty.clone(), rules)
        }
        _ => bail!(LtacError::NotAMatch),
    };
    for rule in rules {
        let ends = match &rule.pattern {
            Some(pattern) => solutions(
                engine,
                &read_pattern(engine, pattern, matches!(tactic.kind(), TacticKind::MatchGoal { .. }), frame, goal)?,
                pattern,
                &subject,
                frame,
                goal,
            ),
            None => vec![Solution { captures: Vec::new(), context: None }],
        };
        if ends.is_empty() {
            continue;
        }
        let candidates = hypothesis_solutions(engine, rule, &hypotheses, frame, goal)?;
        for end in ends {
            let inner = bind_context(frame, &end);
            if let ControlFlow::Break(found) =
                combine(engine, rule, &candidates, &mut Vec::new(), end.captures, inner, visit)?
            {
                return Ok(Some(found));
            }
        }
    }
    Ok(None)
}

/// For each hypothesis pattern of the rule, the hypotheses that fit it. As in Coq, the last pattern chooses first.
fn hypothesis_solutions(
    engine: &mut Engine,
    rule: &MatchRule,
    hypotheses: &[Var],
    frame: &Frame,
    goal: &Goal,
) -> Result<Vec<Vec<(Var, Solution)>>> {
    let mut all = Vec::new();
    for wanted in rule.hypotheses.iter().rev() {
        let ty = read_pattern(engine, &wanted.ty, true, frame, goal)?;
        let value = wanted
            .value
            .as_ref()
            .map(|pattern| Ok::<_, Problem>((read_pattern(engine, pattern, false, frame, goal)?, pattern)))
            .transpose()?;
        let mut fitting = Vec::new();
        for var in hypotheses {
            for by_type in solutions(engine, &ty, &wanted.ty, &engine.instantiate(var.ty()), frame, goal) {
                match (&value, var.value()) {
                    (None, _) => fitting.push((var.clone(), by_type)),
                    (Some((glob, pattern)), Some(actual)) => {
                        for by_value in solutions(engine, glob, pattern, &engine.instantiate(actual), frame, goal) {
                            let captures = merge(engine, &by_type.captures, &by_value.captures);
                            let context = by_value.context.or(by_type.context.clone());
                            fitting.extend(captures.map(|captures| (var.clone(), Solution { captures, context })));
                        }
                    }
                    (Some(_), None) => {}
                }
            }
        }
        let hopeless = fitting.is_empty();
        all.push(fitting);
        if hopeless {
            break;
        }
    }
    Ok(all)
}

fn combine<T>(
    engine: &mut Engine,
    rule: &MatchRule,
    candidates: &[Vec<(Var, Solution)>],
    used: &mut Vec<Var>,
    captures: Captures,
    frame: Frame,
    visit: &mut Visitor<T>,
) -> Result<ControlFlow<T>> {
    let Some(options) = candidates.get(used.len()) else {
        return visit(engine, &rule.body, frame.with_terms(captures));
    };
    for (var, solution) in options {
        poll();
        let Some(captures) = (!used.contains(var)).then(|| merge(engine, &captures, &solution.captures)).flatten()
        else {
            continue;
        };
        let name = rule.hypotheses[rule.hypotheses.len() - 1 - used.len()].name.name;
        let inner = bind_context(&frame, solution).with(name, Value::Term(var.term()));
        used.push(var.clone());
        let flow = combine(engine, rule, candidates, used, captures, inner, visit)?;
        used.pop();
        if flow.is_break() {
            return Ok(flow);
        }
    }
    Ok(ControlFlow::Continue(()))
}

/// A variable that two patterns share must stand for convertible terms.
fn merge(engine: &Engine, known: &Captures, more: &Captures) -> Option<Captures> {
    let mut all = known.clone();
    for (name, term) in more {
        match known.iter().find(|entry| entry.0 == *name) {
            Some((_, earlier)) if earlier == term || engine.convertible(earlier, term, Relation::Equal) => {}
            Some(_) => return None,
            None => all.push((*name, term.clone())),
        }
    }
    Some(all)
}

fn read_pattern(
    engine: &Engine,
    pattern: &TermPattern,
    is_statement: bool,
    frame: &Frame,
    goal: &Goal,
) -> Result<Glob> {
    resolve(
        engine,
        &pattern.pattern,
        if is_statement && pattern.context.is_none() { ReadAs::Statement } else { ReadAs::Pattern },
        frame,
        goal,
    )
}

fn solutions(
    engine: &Engine,
    glob: &Glob,
    pattern: &TermPattern,
    term: &Term,
    frame: &Frame,
    goal: &Goal,
) -> Vec<Solution> {
    with_matcher(engine, frame, goal, |matcher| match pattern.context {
        None if matcher.matches(glob, term) => {
            vec![Solution { captures: std::mem::take(&mut matcher.captures), context: None }]
        }
        None => Vec::new(),
        Some(name) => {
            let solution = |(position, captures)| Solution { captures, context: Some((name, term.clone(), position)) };
            matcher.find_all(glob, term).into_iter().map(solution).collect()
        }
    })
}

/// Gives `work` a matcher that knows the Ltac variables and the hypotheses.
pub fn with_matcher<T>(engine: &Engine, frame: &Frame, goal: &Goal, work: impl FnOnce(&mut Matcher) -> T) -> T {
    let local = |name| goal.context.find(name).map(Var::term);
    let lookup = |name| match frame.variable(engine, name, &local) {
        Some(binding) => binding.ok(),
        None => local(name).map(Binding::Term),
    };
    work(&mut Matcher::new(engine, &lookup))
}

fn bind_context(frame: &Frame, solution: &Solution) -> Frame {
    let Some((name, whole, position)) = solution.context.as_ref().filter(|context| !context.0.is_anonymous()) else {
        return frame.clone();
    };
    let hole = Var::new(name!("?hole"), Term::prop());
    let mut seen = 0;
    let outer = for_each_subterm(whole, &mut |_| {
        seen += 1;
        (seen == position + 1).then(|| hole.term())
    });
    frame.with(*name, Value::Context(outer, hole))
}

fn no_branch() -> Problem {
    problem!(LtacError::NoMatchingBranch)
}
