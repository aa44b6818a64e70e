//! Next steps for a goal. Each was tried, and is offered only if it works.

use crate::base::{Source, limits, registry};
use crate::command::{self, State};
use crate::kernel::{Global, Kind, Term, Var};
use crate::print::Doc;
use crate::problem::{Problem, Result};
use crate::proof::{Engine, Goal};
use crate::resolve::Target;
use std::time::{Duration, Instant};

/// Leaves room for the last trial and for the display, within 200 ms.
const TIME: Duration = Duration::from_millis(150);
const TRIAL_TIME: Duration = Duration::from_millis(20);
const MOST_CLOSING: usize = 4;
const MOST_OTHERS: usize = 6;
/// How many library lemmas are tried, for `apply` and for `rewrite` each.
const MOST_LEMMAS: usize = 24;

/// A tactic that works.
pub struct Suggestion {
    pub tactic: String,
    /// The conclusions of the goals that it leaves.
    pub leaves: Vec<Doc>,
}

/// A goal up to the names of its hypotheses: their number, and the statement closed over them.
type Outline = (usize, Term);

/// When a step that leaves goals is offered.
#[derive(Clone, Copy, PartialEq)]
enum Worth {
    /// Whenever it changes the goal.
    Alone,
    /// Only together with what finishes them.
    WithEnding,
}

struct Trials<'a> {
    state: &'a State,
    goal: Goal,
    deadline: Instant,
    closing: Vec<String>,
    others: Vec<(String, Vec<Outline>, Vec<Doc>)>,
}

impl Worth {
    fn alone_if(condition: bool) -> Worth {
        if condition { Worth::Alone } else { Worth::WithEnding }
    }
}

impl Trials<'_> {
    /// The state after a tactic, and the goals that stand for the first one there.
    fn run(&self, tactic: &str) -> Option<(State, Vec<Goal>)> {
        let left = self.deadline.checked_duration_since(Instant::now())?;
        let source = Source::typed(&format!("1: {tactic}."));
        let sentence = self.state.parse(&source.text, 0).ok()??;
        let run = || self.state.run(&sentence, &source).outcome;
        let state = limits::within(left.min(TRIAL_TIME), run)?.inspect_err(Problem::resume_bug).ok()?;
        let before = &self.state.proof()?.focused[1..];
        let engine = state.engine();
        let goals =
            state.proof()?.focused.iter().filter(|id| !before.contains(id)).map(|id| engine.goal(*id)).collect();
        Some((state, goals))
    }

    fn closes(&mut self, tactic: &str) -> bool {
        let closes = self.closing.len() < MOST_CLOSING && self.run(tactic).is_some_and(|after| after.1.is_empty());
        self.closing.extend(closes.then(|| tactic.to_string()));
        closes
    }

    /// Tries a step, and whether one of the `endings` finishes what it leaves.
    fn step(&mut self, tactic: &str, endings: &[&str], worth: Worth) {
        let Some((state, goals)) = self.run(tactic) else { return };
        if goals.is_empty() {
            return self.closing.extend((self.closing.len() < MOST_CLOSING).then(|| tactic.to_string()));
        }
        if endings.iter().any(|ending| self.closes(&format!("{tactic}; {ending}"))) || worth == Worth::WithEnding {
            return;
        }
        let outline = |goal: &Goal| (goal.context.len(), goal.ty.prods(&goal.context));
        let outlines: Vec<Outline> = goals.iter().map(outline).collect();
        let is_new = !outlines.contains(&outline(&self.goal)) && self.others.iter().all(|other| other.1 != outlines);
        if is_new && self.others.len() < MOST_OTHERS {
            let metas = state.engine().into_elab().metas;
            let leaves = goals.iter().map(|goal| command::conclusion(&state, &metas, goal.id, &goal.ty)).collect();
            self.others.push((tactic.to_string(), outlines, leaves));
        }
    }
}

/// How many symbols of `pattern` the term has in the same places, if it may be an instance.
/// Loose indices match anything.
fn likeness(pattern: &Term, term: &Term) -> Option<usize> {
    match (pattern.head().kind(), term.head().kind()) {
        (Kind::Global(_, _) | Kind::Nat(_), _) if pattern.head_global() != term.head_global() => None,
        (Kind::Nat(left), Kind::Nat(right)) => (left == right).then_some(1),
        (Kind::Global(_, _) | Kind::Nat(_), _) => {
            let (patterns, terms) = (pattern.unpacked_spine().1, term.unpacked_spine().1);
            let parts =
                patterns.iter().zip(terms.iter()).map(|(pattern, term)| limits::deep(|| likeness(pattern, term)));
            parts.sum::<Option<usize>>().filter(|_| patterns.len() == terms.len()).map(|sum| sum + 1)
        }
        _ => Some(0),
    }
}

fn conclusion_of(mut statement: &Term) -> (&Term, usize) {
    let mut premises = 0;
    while let Kind::Prod(_, _, rest) = statement.kind() {
        premises += usize::from(!rest.has_rel(0));
        statement = rest;
    }
    (statement, premises)
}

/// The two sides of an equation or an equivalence.
fn sides(statement: &Term) -> Option<(&Term, &Term)> {
    let (Global::Ind(head) | Global::Const(head)) = statement.head_global()? else { return None };
    match statement.args() {
        [_, left, right] if head == registry::eq() => Some((left, right)),
        [left, right] if head == registry::iff() => Some((left, right)),
        _ => None,
    }
}

/// The `apply` steps and the `rewrite` steps that the library's lemmas might give, the most specific first.
fn library_steps(engine: &Engine, goal: &Goal) -> [Vec<String>; 2] {
    let mut parts = Vec::new();
    goal.ty.visit(|part| {
        parts.extend((part.loose() == 0 && !part.args().is_empty()).then(|| part.clone()));
        parts.len() < 200
    });
    let wanted = [goal.ty.clone(), conclusion_of(&goal.ty).0.clone(), engine.hnf(&goal.ty)];
    let mut applications = Vec::new();
    let mut rewrites = Vec::new();
    for (name, target) in engine.world.tables.terms().visible() {
        let Target::Global(global) = target else { continue };
        let Some(statement) = engine.env().type_of(*global) else { continue };
        let (conclusion, premises) = conclusion_of(statement);
        let is_library = registry::is_standard(engine.env().path(*global));
        let rank = |score: usize| (std::cmp::Reverse(score), premises, is_library, name.len());
        let fit = |pattern: &Term, terms: &[Term]| {
            terms.iter().filter_map(|term| likeness(pattern, term)).max().filter(|score| *score > 0)
        };
        let equivalent = sides(conclusion).filter(|_| conclusion.args().len() == 2);
        let conclusions = equivalent.into_iter().flat_map(|(left, right)| [left, right]).chain([conclusion]);
        if let Some(score) = conclusions.filter_map(|conclusion| fit(conclusion, &wanted)).max() {
            applications.push((rank(score), format!("apply {name}")));
        }
        for (side, arrow) in sides(conclusion).into_iter().flat_map(|(left, right)| [(left, ""), (right, "<- ")]) {
            rewrites.extend(fit(side, &parts).map(|score| (rank(score), format!("rewrite {arrow}{name}"))));
        }
    }
    [applications, rewrites].map(|mut steps| {
        steps.sort();
        // A lemma of an included module is visible under two names.
        let mut seen = rustc_hash::FxHashSet::default();
        steps.retain(|(rank, step)| {
            seen.insert((rank.0, step.contains("<-"), step.rsplit([' ', '.']).next().map(String::from)))
        });
        steps.into_iter().take(MOST_LEMMAS).map(|step| step.1).collect()
    })
}

/// Steps for the first goal, those that close it first.
pub fn suggestions(state: &State) -> Result<Vec<Suggestion>> {
    let hole = command::hole(state, None)?;
    let engine = state.engine();
    let goal = engine.goal(hole);
    let deadline = Instant::now() + TIME;
    let mut trials = Trials { state, goal: goal.clone(), deadline, closing: Vec::new(), others: Vec::new() };
    state.supervised(|| {
        let (facts, data): (Vec<&Var>, Vec<&Var>) =
            goal.context.iter().rev().partition(|var| engine.is_proposition(var.ty()));
        let is_obvious =
            ["reflexivity", "assumption", "discriminate", "contradiction"].iter().any(|tactic| trials.closes(tactic));
        if !is_obvious {
            try_steps(&mut trials, &engine, &facts, &data);
        }
        Ok(())
    })?;
    let closing = trials.closing.into_iter().map(|tactic| Suggestion { tactic, leaves: Vec::new() });
    Ok(closing.chain(trials.others.into_iter().map(|(tactic, _, leaves)| Suggestion { tactic, leaves })).collect())
}

fn try_steps(trials: &mut Trials, engine: &Engine, facts: &[&Var], data: &[&Var]) {
    let goal = trials.goal.clone();
    trials.step("intros", &["assumption"], Worth::Alone);
    trials.step("simpl", &[], Worth::Alone);
    for name in facts.iter().map(|var| var.name()) {
        trials.step(&format!("apply {name}"), &["assumption", "reflexivity"], Worth::Alone);
        trials.step(&format!("rewrite {name}"), &["reflexivity", "assumption"], Worth::Alone);
        trials.step(&format!("rewrite <- {name}"), &["reflexivity", "assumption"], Worth::WithEnding);
        trials.step(&format!("progress simpl; rewrite {name}"), &["reflexivity"], Worth::WithEnding);
    }
    let constructors = engine.as_inductive(&goal.ty).map(|found| engine.env().ind(found.0).name.base());
    match constructors.as_ref().map(|name| name.as_str()) {
        Some("or" | "sumbool" | "sum") => {
            ["left", "right"].iter().for_each(|side| trials.step(side, &["assumption", "reflexivity"], Worth::Alone));
        }
        Some("and" | "prod") => trials.step("split", &["assumption", "reflexivity"], Worth::Alone),
        Some("eq") => trials.step("f_equal", &["assumption"], Worth::WithEnding),
        Some("ex") => trials.step("eexists", &["eassumption", "reflexivity"], Worth::WithEnding),
        _ => trials.step("constructor", &["assumption"], Worth::Alone),
    }
    for var in facts.iter().filter(|var| engine.as_inductive(var.ty()).is_some()) {
        let is_family = engine.as_inductive(var.ty()).is_some_and(|found| engine.env().ind(found.0).indices > 0);
        let tactic = format!("{} {}", if is_family { "inversion" } else { "destruct" }, var.name());
        trials.step(
            &tactic,
            &["reflexivity", "assumption"],
            Worth::alone_if(sides(var.ty()).is_none_or(|(left, _)| left.as_ctor().is_some())),
        );
    }
    let (quantified, _) = goal.ty.open_prods(1);
    for var in data.iter().rev().copied().filter(|var| goal.ty.has_var(var)).chain(&quantified).take(3) {
        if let Some((ind, _)) = engine.as_inductive(var.ty())
            && !var.name().is_anonymous()
        {
            let tactic = if engine.env().ind(ind).is_recursive { "induction" } else { "destruct" };
            trials.step(&format!("{tactic} {}", var.name()), &["reflexivity"], Worth::Alone);
        }
    }
    let [applications, rewrites] = library_steps(engine, &goal);
    for (position, tactic) in applications.iter().enumerate() {
        trials.step(tactic, &["assumption"], Worth::alone_if(position == 0));
    }
    for (position, tactic) in rewrites.iter().enumerate().take(if trials.closing.is_empty() { MOST_LEMMAS } else { 0 })
    {
        trials.step(tactic, &["reflexivity", "assumption"], Worth::alone_if(position < 2 && !tactic.contains("<-")));
    }
    // One tactic that does it all is enough.
    ["auto", "lia", "congruence", "tauto", "easy", "eauto", "simpl in *; lia", "subst; auto", "intuition"]
        .iter()
        .any(|tactic| trials.closes(tactic));
}
