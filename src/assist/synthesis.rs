//! Searching for a program of a given type. Of those that fit, the one that ignores the fewest variables wins.

use super::branches;
use super::split::{self, fill_with_text};
use crate::base::{Name, limits, registry};
use crate::command::{self, State, recursive_functions, recursive_names, typeable};
use crate::kernel::{Global, Kind, MetaId, Term, Var};
use crate::meta::Context;
use crate::meta::naming::{name_or_initial, next_name};
use crate::name;
use crate::problem::{ReplError, Result, problem};
use crate::proof::{Engine, Goal};
use std::time::{Duration, Instant};

/// After this the search settles for the best program so far.
const TIME: Duration = Duration::from_millis(700);
/// How deep matches nest.
const SPLITS: usize = 2;
/// The most variables and constructors that are chosen for one branch.
const LARGEST: usize = 9;
/// How many heads are tried for one branch.
const FUEL: usize = 2500;

/// A program that fills a hole.
struct Program {
    text: String,
    /// The variables of the hole's context that it uses.
    used: Vec<Name>,
    /// How many of the variables that it binds it ignores.
    ignored: usize,
}

impl Program {
    fn waste(&self, wanted: &[Name]) -> usize {
        self.ignored + wanted.iter().filter(|name| !self.used.contains(name)).count()
    }
}

/// The variables that a program should use: not the types and indices, which other types mention.
fn wanted(state: &State, hole: MetaId) -> Vec<Name> {
    let engine = state.engine();
    let known = taken_apart(state, hole);
    let goal = engine.goal(hole);
    let is_wanted = |var: &&Var| {
        !engine.env().variables().contains(var)
            && !known.contains(&var.name())
            && engine.whnf(var.ty()).as_sort().is_none()
            && !goal.ty.has_var(var)
            && goal.context.iter().all(|other| !engine.metas.depends_on(other, var))
    };
    goal.context.iter().filter(is_wanted).map(Var::name).collect()
}

/// The variables that a match around the hole has looked at. Their parts stand for them.
fn taken_apart(state: &State, hole: MetaId) -> Vec<Name> {
    branches::enclosures(state).get(&hole).into_iter().flatten().filter_map(|enclosure| enclosure.subject).collect()
}

/// How many of the functions in a term ignore their argument.
fn idle_binders(term: &Term) -> usize {
    let mut count = 0;
    term.visit(|part| {
        count += usize::from(matches!(part.kind(), Kind::Lam(_, _, body) if !body.has_rel(0)));
        true
    });
    count
}

fn fresh_var(engine: &Engine, context: &Context, name: Name, ty: &Term) -> Var {
    let name = match engine.whnf(ty).kind() {
        _ if !name.is_anonymous() => name,
        _ if engine.is_proposition(ty) => name!("H"),
        Kind::Prod(..) => {
            ["f", "g", "h"].map(Name::new).into_iter().find(|name| context.find(*name).is_none()).unwrap_or(name!("f"))
        }
        _ => name_or_initial(engine.env(), name, ty),
    };
    Var::new(next_name(name, |name| context.find(name).is_some() || engine.world.names_term(name)), ty.clone())
}

/// Enumerates the terms without matches.
struct Enumeration<'a> {
    engine: Engine,
    root: Term,
    /// The functions being defined.
    recursive: &'a [Name],
    fuel: usize,
    found: Vec<Term>,
}

/// A goal of the enumeration, and whether it lies inside a recursive call, where another would be of no use.
type Task = (MetaId, bool);

impl Enumeration<'_> {
    /// Solves the tasks, the last one first, with exactly `size` choices.
    fn solve(&mut self, tasks: &[Task], size: usize) {
        limits::poll();
        let Some((&(id, in_call), later)) = tasks.split_last() else {
            let term = self.engine.instantiate(&self.root);
            self.found.extend((size == 0 && !term.has_meta()).then_some(term));
            return;
        };
        let Some(id) = self.engine.current(id) else { return self.solve(later, size) };
        if size == 0 {
            return;
        }
        let goal = self.engine.goal(id);
        let saved = self.engine.metas.clone();
        if let Kind::Prod(name, domain, codomain) = self.engine.whnf(&goal.ty).kind() {
            // First, so that `f` wins over `fun x => f x`.
            for var in goal.context.iter().rev().filter(|var| !self.recursive.contains(&var.name())) {
                if self.engine.unify(var.ty(), &goal.ty) && self.engine.metas.is_open(goal.id) {
                    self.engine.solve(&goal, var.term());
                    self.solve(later, size - 1);
                }
                self.engine.metas = saved.clone();
            }
            let var = fresh_var(&self.engine, &goal.context, *name, domain);
            let body =
                self.engine.new_goal(&goal.context.with(std::slice::from_ref(&var)), codomain.subst(&var.term()));
            let function = self.engine.metas.lams(&[var], &body.term());
            self.engine.solve(&goal, function);
            self.solve(&[later, &[(body.id, in_call)]].concat(), size);
            self.engine.metas = saved;
            return;
        }
        let mut heads: Vec<Term> = goal.context.iter().rev().map(Var::term).collect();
        if let Some((ind, _)) = self.engine.as_inductive(&goal.ty) {
            heads.extend((0..self.engine.env().ind(ind).ctors.len()).map(|index| Term::ctor(ind, index)));
        }
        for head in heads {
            let is_call = head.as_var().is_some_and(|var| self.recursive.contains(&var.name()));
            if self.fuel > 0 && !(is_call && in_call) {
                self.fuel -= 1;
                self.apply(&goal, head, later.to_vec(), in_call || is_call, size - 1);
                self.engine.metas = saved.clone();
            }
        }
    }

    /// Gives `term` more and more arguments, and then takes its parts, trying each result for the goal.
    fn apply(&mut self, goal: &Goal, mut term: Term, mut tasks: Vec<Task>, in_call: bool, size: usize) {
        let mut ty = self.engine.type_of(&term);
        let first = tasks.len();
        let mut inferred = 0;
        while let Kind::Prod(name, domain, codomain) = self.engine.whnf(&ty).kind() {
            let argument = self.engine.new_unknown(&goal.context, *name, domain.clone());
            // An argument that types depend on comes last, by when the others have mostly settled it.
            let position = if codomain.has_rel(0) { first } else { first + inferred };
            inferred += usize::from(codomain.has_rel(0));
            tasks.insert(position, (self.engine.metas.as_open(&argument).expect("it is new"), in_call));
            ty = codomain.subst(&argument);
            term = term.app(vec![argument]);
        }
        let saved = self.engine.metas.clone();
        if self.engine.unify(&ty, &goal.ty) && self.engine.metas.is_open(goal.id) {
            self.engine.solve(goal, term.clone());
            self.solve(&tasks, size);
        }
        if size == 0 || term.as_ctor().is_some() {
            return;
        }
        let Some((ind, params)) = self.engine.as_inductive(&ty) else {
            return;
        };
        for projection in projections(&self.engine, ind) {
            self.engine.metas = saved.clone();
            let part = Term::constant(projection).app([&params[..], std::slice::from_ref(&term)].concat());
            self.apply(goal, part, tasks.clone(), in_call, size - 1);
        }
    }
}

fn projections(engine: &Engine, ind: Name) -> Vec<Name> {
    if ind == registry::prod() {
        vec![registry::fst(), registry::snd()]
    } else if ind == registry::and() {
        vec![registry::proj1(), registry::proj2()]
    } else {
        let record = engine.world.tables.record(Global::Ind(ind));
        record.map_or_else(Vec::new, |record| record.fields.iter().flatten().copied().collect())
    }
}

/// The text of a term that fills the hole.
pub fn synthesize(state: &State, hole: MetaId) -> Result<String> {
    state.supervised(|| {
        let engine = state.engine();
        let deadline = Instant::now() + TIME;
        let mut context = engine.goal(hole).context;
        let mut ty = engine.goal(hole).ty;
        let mut function = String::new();
        while let Kind::Prod(name, domain, codomain) = engine.whnf(&ty).kind() {
            let var = fresh_var(&engine, &context, *name, domain);
            function += &format!(" {}", var.name());
            ty = codomain.subst(&var.term());
            context = context.with(&[var]);
        }
        let found = if function.is_empty() {
            best_program(state, hole, deadline).map(|program| program.text)
        } else {
            let body = next_name(name!("body"), |name| engine.find_meta(name).is_some());
            let state = fill_with_text(state, hole, &format!("fun{function} => ?{body}"), &[])?;
            best_program(&state, command::hole(&state, Some(body))?, deadline).map(|program| {
                if program.text.contains('\n') {
                    format!("fun{function} =>\n  {}", program.text.replace('\n', "\n  "))
                } else {
                    format!("fun{function} => {}", program.text)
                }
            })
        };
        found.ok_or_else(|| problem!(ReplError::NoTermFound))
    })
}

/// Allows more and more matches, as long as that wastes fewer variables.
fn best_program(state: &State, hole: MetaId, deadline: Instant) -> Option<Program> {
    let wanted = wanted(state, hole);
    let enclosures = branches::enclosures(state);
    let innermost = enclosures.get(&hole).and_then(|around| around.last());
    // A base case has nothing smaller to call the function on.
    if innermost.is_some_and(|branch| branch.is_base) && !recursive_functions(state).is_empty() {
        let is_function = |name: &Name| recursive_functions(state).iter().any(|function| function.name.name == *name);
        let arguments: Vec<Name> = wanted.iter().copied().filter(|name| !is_function(name)).collect();
        if let Some(program) = plain_program(state, hole, &arguments) {
            return Some(program);
        }
    }
    let mut best = plain_program(state, hole, &wanted);
    for splits in 1..=SPLITS {
        best = improved(state, best, hole, &wanted, splits, deadline);
    }
    best
}

/// `best`, or a match that wastes less.
fn improved(
    state: &State,
    mut best: Option<Program>,
    hole: MetaId,
    wanted: &[Name],
    splits: usize,
    deadline: Instant,
) -> Option<Program> {
    let context = state.engine().goal(hole).context;
    let known = taken_apart(state, hole);
    // Indices come last: splitting what they index tells more.
    let (first, last): (Vec<Name>, _) = context.iter().map(Var::name).partition(|name| wanted.contains(name));
    for subject in first.into_iter().chain(last).filter(|name| !known.contains(name)) {
        let waste = best.as_ref().map_or(usize::MAX, |best| best.waste(wanted));
        if waste == 0 || splits == 0 || Instant::now() > deadline || limits::is_interrupted() {
            break;
        }
        let program = program_by_cases(state, hole, subject, splits - 1, deadline);
        best = program.filter(|program| program.waste(wanted) < waste).or(best);
    }
    best
}

fn program_by_cases(state: &State, hole: MetaId, subject: Name, splits: usize, deadline: Instant) -> Option<Program> {
    let split = split::split(state, hole, subject).ok()?;
    let mut state = fill_with_text(state, hole, &split.with_holes(), &split.retired).ok()?;
    let mut bodies = Vec::new();
    let mut used = vec![subject];
    let mut ignored = 0;
    for branch in &split.branches {
        let hole = command::hole(&state, Some(branch.hole)).ok()?;
        let mut wanted = wanted(&state, hole);
        wanted.retain(|name| *name != subject);
        // A base case has nothing smaller to work on, so it takes the simplest term.
        let plain = plain_program(&state, hole, if branch.fields.is_empty() { &[] } else { &wanted });
        let splits = if branch.fields.is_empty() && plain.is_some() { 0 } else { splits };
        let program = improved(&state, plain, hole, &wanted, splits, deadline)?;
        state = fill_with_text(&state, hole, &program.text, &[]).ok()?;
        wanted.retain(|name| branch.fields.contains(name));
        ignored += program.waste(&wanted);
        used.extend(program.used.into_iter().filter(|name| !branch.fields.contains(name)));
        bodies.push(program.text);
    }
    let is_idle = bodies.len() > 1 && bodies.iter().all(|body| *body == bodies[0]);
    (!is_idle).then(|| Program { text: split.with_bodies(&bodies), used, ignored })
}

/// The smallest of the least wasteful terms without a match.
fn plain_program(state: &State, hole: MetaId, wanted: &[Name]) -> Option<Program> {
    let recursive: Vec<Name> = recursive_names(state).collect();
    let goal = state.engine().goal(hole);
    let mut search =
        Enumeration { engine: state.engine(), root: goal.term(), recursive: &recursive, fuel: FUEL, found: Vec::new() };
    let mut best: Option<Program> = None;
    for size in 1..=LARGEST {
        search.solve(&[(hole, false)], size);
        for term in std::mem::take(&mut search.found) {
            let used = term.free_vars().iter().map(Var::name).collect();
            let mut program = Program { text: String::new(), used, ignored: idle_binders(&term) };
            if best.as_ref().is_none_or(|best| program.waste(wanted) < best.waste(wanted)) {
                program.text = typeable(state, &search.engine, &goal, &term);
                // This also checks that a recursive call terminates.
                if fill_with_text(state, hole, &program.text, &[]).is_ok() {
                    best = Some(program);
                }
            }
        }
        if search.fuel == 0 || best.as_ref().is_some_and(|best| best.waste(wanted) == 0) {
            break;
        }
    }
    best
}
