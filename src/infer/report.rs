//! Solutions, trees and failures in words.

use super::Query;
use super::derivation::{Failure, Path, Row};
use super::rule::is_rigid;
use super::search::Resolution;
use super::unknowns::letters;
use crate::base::{Name, plural};
use crate::elab::Elab;
use crate::elab::logic::Equation;
use crate::kernel::{Flags, Kind, MetaId, Term, Var};
use crate::name;
use crate::problem::{InferError, Piece, Problem, problem};
use rustc_hash::FxHashMap;

/// One line of a report: some text, and perhaps a term after it. Unknowns are variables with names such as `?a`.
#[derive(Clone, PartialEq, Eq, Hash)]
pub struct Line {
    pub text: String,
    pub term: Option<Term>,
    /// Whether the term is a node of a tree, whose branches a line break would cut.
    pub is_unbroken: bool,
}

impl Line {
    fn plain(text: impl Into<String>) -> Line {
        Line { text: text.into(), term: None, is_unbroken: false }
    }

    fn new(text: impl Into<String>, term: Term) -> Line {
        Line { term: Some(term), ..Line::plain(text) }
    }
}

/// A solution as it is shown.
pub struct Described {
    /// The values, and the goals that still wait.
    pub answer: Vec<Line>,
    deferred: usize,
    tree: Vec<Line>,
    rows: Vec<Row>,
}

/// Describes the outcomes of one query.
pub struct Reporter<'q> {
    query: &'q Query,
    /// The query as it was written.
    asked: Term,
    reserved: Vec<Name>,
    /// `?a`, `?b`, ..: the same variables serve each solution, so that solutions can be compared.
    letters: Vec<Var>,
    named: FxHashMap<MetaId, Term>,
    ascii: bool,
}

fn shown_as(name: Name) -> Var {
    Var::new(Name::new(&format!("?{name}")), Term::prop())
}

/// The term with each unknown replaced by what `show` gives for it.
fn with_unknowns(elab: &Elab, term: &Term, mut show: impl FnMut(MetaId) -> Term) -> Term {
    elab.beta(term).replace(|part, _| match part.kind() {
        Kind::Meta(id, _) => Some(show(*id)),
        _ => (!part.has_meta()).then(|| part.clone()),
    })
}

impl<'q> Reporter<'q> {
    pub fn new(elab: &Elab, query: &'q Query, ascii: bool) -> Reporter<'q> {
        Reporter::with_names(elab, query, query.named.iter().map(|(name, id)| (*id, *name)).collect(), ascii)
    }

    /// For a goal of a proof, whose unknowns have the names that the proof shows.
    pub fn for_goal(elab: &Elab, query: &'q Query) -> Reporter<'q> {
        let mut names = FxHashMap::default();
        if query.judgment.has_meta() {
            let own = elab.metas.open_in([&query.judgment]);
            names = elab.metas.names(&elab.metas.open_since(MetaId(0)).collect::<Vec<_>>());
            names.retain(|id, _| own.contains(id));
        }
        Reporter::with_names(elab, query, names, false)
    }

    fn with_names(elab: &Elab, query: &'q Query, names: FxHashMap<MetaId, Name>, ascii: bool) -> Reporter<'q> {
        let show =
            |id| names.get(&id).map_or_else(|| Var::new(name!("_"), Term::prop()), |name| shown_as(*name)).term();
        let asked = with_unknowns(elab, &query.judgment, show);
        let reserved = names.into_values().collect();
        Reporter { query, asked, reserved, letters: Vec::new(), named: FxHashMap::default(), ascii }
    }

    /// The term with its unknowns named in order of appearance, going on from the terms since `named` was cleared.
    fn show(&mut self, elab: &Elab, term: &Term) -> Term {
        with_unknowns(elab, term, |id| {
            let next = self.named.len();
            if next == self.letters.len() {
                let free = letters().filter(|name| !self.reserved.contains(name));
                self.letters.extend(free.skip(next).take(next + 1).map(shown_as));
            }
            self.named.entry(id).or_insert_with(|| self.letters[next].term()).clone()
        })
    }

    /// The solution at which the search stands.
    pub fn solution(&mut self, search: &Resolution, with_tree: bool) -> Described {
        self.named.clear();
        let elab = search.engine.elab();
        let query = self.query;
        let mut answer = Vec::new();
        for ((name, _), value) in query.named.iter().zip(search.values(query)) {
            answer.push(Line::new(format!("?{name} := "), self.show(elab, &value)));
        }
        for goal in search.deferred(query) {
            let line = Line::new("Provided: ", self.show(elab, &goal));
            if !answer.contains(&line) {
                answer.push(line);
            }
        }
        let rows = search.tree.rows();
        let tree = if with_tree { self.tree(search, &rows) } else { Vec::new() };
        Described { deferred: answer.len() - query.named.len(), answer, tree, rows }
    }

    fn tree(&mut self, search: &Resolution, rows: &[Row]) -> Vec<Line> {
        let [branch, last, trunk] = if self.ascii { ["|- ", "`- ", "|  "] } else { ["├─ ", "└─ ", "│  "] };
        // What stands before the branches that leave each row.
        let mut margins: Vec<String> = Vec::new();
        let line = |row: &Row| {
            let (twig, margin) = match row.parent.map(|(parent, _)| &margins[parent]) {
                Some(outer) if row.is_last => (format!("{outer}{last}"), format!("{outer}   ")),
                Some(outer) => (format!("{outer}{branch}"), format!("{outer}{trunk}")),
                None => Default::default(),
            };
            margins.push(margin);
            let goal = self.show(search.engine, &search.tree[row.node].goal);
            Line { is_unbroken: true, ..Line::new(format!("{twig}{}: ", row.label.name), goal) }
        };
        rows.iter().map(line).collect()
    }

    /// Why a search that has ended gave nothing.
    pub fn no_solution(&mut self, search: Resolution) -> Problem {
        if let Some(limit) = search.limit_met() {
            return problem!(InferError::SearchLimit { report: limit });
        }
        let Resolution { engine, tree, dropped, .. } = search;
        if let Some(problem) = dropped {
            return problem;
        }
        let mut lines = vec![Line::new("No derivation of ", self.asked.clone())];
        let Some(Failure { goal, context, metas, path, .. }) = tree.into_failure() else {
            return self.problem(engine, lines);
        };
        let elab = Elab { world: engine.world.clone(), metas };
        self.named.clear();
        lines.push(Line::new("Failed premise: ", self.show(&elab, &goal)));
        if let Some(Equation { ty, left, right }) = Equation::of(&elab.hnf(&elab.beta(&goal))) {
            let computed = Equation { ty, left: computed(&elab, &left), right: computed(&elab, &right) };
            lines.push(Line::new("Computes to: ", self.show(&elab, &computed.statement())));
        }
        lines.push(path_line(path));
        let mut problem = self.problem(&elab, lines);
        problem.context = Some(context);
        problem
    }

    /// Says that the solution at which the search stands leaves a goal waiting.
    pub fn stuck(&mut self, search: &Resolution) -> Problem {
        self.named.clear();
        let goal = self.show(search.engine, &search.deferred(self.query)[0]);
        self.problem(search.engine, vec![Line::new("Stuck on deferred goal: ", goal)])
    }

    /// Shows two derivations, and the first place at which they part.
    pub fn ambiguity(&self, search: &Resolution, first: &Described, second: &Described) -> Problem {
        let mut lines = vec![Line::new("Ambiguous: ", self.asked.clone())];
        lines.extend(numbered(1, first).chain(numbered(2, second)));
        let fork = first.rows.iter().zip(&second.rows).position(|(a, b)| a.label != b.label).unwrap_or(0);
        let rows = &first.rows;
        lines.push(Line::plain(format!("Rules: {} or {}", rows[fork].label.name, second.rows[fork].label.name)));
        let above = std::iter::successors(rows[fork].parent, |(parent, _)| rows[*parent].parent);
        let path = above.map(|(parent, premise)| (rows[parent].label.name, premise));
        lines.push(path_line(path.filter(|(rule, _)| *rule != name!("generalised")).collect()));
        self.problem(search.engine, lines)
    }

    fn problem(&self, elab: &Elab, lines: Vec<Line>) -> Problem {
        let piece =
            |line: Line| Piece::Many([line.text.into()].into_iter().chain(line.term.map(Piece::Term)).collect());
        problem!(InferError::NoDerivation { report: Piece::list(lines.into_iter().map(piece), "\n") })
            .within(&self.query.context)
            .seen_with(&elab.metas)
    }
}

/// The normal form, unless that is a stuck computation, which reads better with its functions folded.
fn computed(elab: &Elab, term: &Term) -> Term {
    if is_rigid(&elab.hnf(term)) { elab.normalize_with(term, Flags::ALL, elab) } else { elab.simpl(term) }
}

fn path_line(path: Path) -> Line {
    let steps: Vec<String> = path.iter().rev().map(|(rule, premise)| format!("{rule}/{premise}")).collect();
    Line::plain(format!("Path: {}", if steps.is_empty() { "none".into() } else { steps.join(" > ") }))
}

fn numbered(number: usize, solution: &Described) -> impl Iterator<Item = Line> + '_ {
    let lines = solution.answer.iter().chain(&solution.tree).cloned();
    std::iter::once(Line::plain(format!("Solution {number}:"))).chain(lines)
}

/// What `Infer` and `Infer Unique` print.
pub fn only_solution(solution: &Described) -> Vec<Line> {
    let verdict = match solution.deferred {
        0 => "Derived.".into(),
        count => format!("Derived with {}.", plural(count, "deferred goal")),
    };
    [&solution.answer[..], &solution.tree, &[Line::plain(verdict)]].concat()
}

/// What `Infer All` prints.
pub fn all_solutions(solutions: &[Described], limit: Option<String>) -> Vec<Line> {
    let count = plural(solutions.len(), "solution");
    let total = format!("{count}{}.", if limit.is_some() { " so far" } else { "" });
    let lines = solutions.iter().zip(1..).flat_map(|(solution, number)| numbered(number, solution));
    lines.chain([total].into_iter().chain(limit).map(Line::plain)).collect()
}
