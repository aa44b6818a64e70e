//! Writing the `match` that takes a variable apart. The result is text, so that it can be saved as it was checked.

use crate::base::limits::deep;
use crate::base::{Name, Source};
use crate::command::{State, fill, open_names, typeable};
use crate::elab::cast::IndexType;
use crate::kernel::{Global, Inductive, MetaId, Term, Var};
use crate::meta::naming::{name_or_initial, next_name};
use crate::name;
use crate::print::render;
use crate::problem::{ReplError, Result, bail, problem};
use crate::proof::hypotheses::dependents;
use crate::proof::{Engine, Goal};
use crate::syntax::lexer::is_ident_part;

/// A `match` whose branches are yet to be written.
pub struct Split {
    /// From `match` to `with`.
    head: String,
    pub branches: Vec<Branch>,
    /// The variables whose types the match refines. Each branch takes them anew.
    passed: String,
    /// The positions of the variables that the branches have better versions of.
    pub retired: Vec<usize>,
}

/// A constructor that can occur.
pub struct Branch {
    pattern: String,
    /// The pattern as it is usually written, if that leaves out implicit fields.
    short: Option<String>,
    pub fields: Vec<Name>,
    pub hole: Name,
}

impl Split {
    /// The match with a hole in each branch.
    pub fn with_holes(&self) -> String {
        self.with_bodies(&self.branches.iter().map(|branch| format!("?{}", branch.hole)).collect::<Vec<_>>())
    }

    pub fn with_bodies(&self, bodies: &[String]) -> String {
        let mut text = self.head.clone();
        let function = if self.passed.is_empty() { String::new() } else { format!(" fun{} =>", self.passed) };
        for (branch, body) in self.branches.iter().zip(bodies) {
            let gap = if body.contains('\n') { "\n" } else { " " };
            let suffices = |short: &&String| {
                let is_kept = |field: &Name| mentions(short, field) || !mentions(body, field);
                !body.contains('?') && branch.fields.iter().all(is_kept)
            };
            let pattern = branch.short.as_ref().filter(suffices).unwrap_or(&branch.pattern);
            text += &format!("\n| {pattern} =>{function}{}", format!("{gap}{body}").replace('\n', "\n    "));
        }
        format!("{text}{}end{}", if bodies.is_empty() { " " } else { "\n" }, self.passed)
    }
}

fn mentions(text: &str, name: &str) -> bool {
    text.split(|c| !is_ident_part(c)).any(|word| word == name)
}

fn wildcard(ty: Term) -> Term {
    Var::new(Name::ANONYMOUS, ty).term()
}

/// An index as a pattern: its constructors, and each of its variables unless that is `fixed` or was `found` before.
fn index_pattern(engine: &Engine, index: &Term, fixed: &[Var], found: &mut Vec<Var>) -> Term {
    let value = engine.hnf(index);
    match (index.as_var(), value.as_ctor()) {
        (Some(var), None) if !fixed.contains(var) && !found.contains(var) => {
            found.push(var.clone());
            index.clone()
        }
        (_, Some(_)) if value.args().is_empty() => value,
        (_, Some((ind, _, args))) => {
            let params = engine.env().ind(ind).params;
            let part = |(position, arg): (usize, &Term)| {
                if position < params {
                    wildcard(engine.type_of(arg))
                } else {
                    deep(|| index_pattern(engine, arg, fixed, found))
                }
            };
            value.head().app(args.iter().enumerate().map(part).collect::<Vec<_>>())
        }
        _ => wildcard(engine.type_of(index)),
    }
}

/// Whether a constructor's index can be the actual one. Notes the fields that stand for a variable of the latter.
fn can_agree(engine: &Engine, declared: &Term, actual: &Term, same: &mut Vec<(Var, Var)>) -> bool {
    if let (Some(field), Some(var)) = (declared.as_var(), actual.as_var()) {
        same.push((field.clone(), var.clone()));
    }
    let (declared, actual) = (engine.hnf(declared), engine.hnf(actual));
    let (Some(left), Some(right)) = (declared.as_ctor(), actual.as_ctor()) else { return true };
    let mut pairs = left.2.iter().zip(right.2.iter());
    left.1 == right.1 && pairs.all(|(left, right)| deep(|| can_agree(engine, left, right, same)))
}

/// Whether an index is more than constructors and variables, which `can_agree` knows all about.
fn is_computed(engine: &Engine, index: &Term) -> bool {
    match engine.hnf(index).as_ctor() {
        Some((_, _, args)) => args.iter().any(|inner| deep(|| is_computed(engine, inner))),
        None => index.as_var().is_none(),
    }
}

struct Splitter<'a> {
    state: &'a State,
    engine: &'a Engine,
    goal: &'a Goal,
    ind: &'a Inductive,
    params: &'a [Term],
    indices: &'a [Term],
    /// The variables in the indices, which each branch knows more about.
    refined: Vec<Var>,
}

impl Splitter<'_> {
    fn text(&self, term: &Term) -> String {
        typeable(self.state, self.engine, self.goal, term)
    }

    fn blank_params(&self) -> Vec<Term> {
        self.params.iter().map(|param| wildcard(self.engine.type_of(param))).collect()
    }

    fn branch(&self, index: usize, holes: &mut Vec<Name>) -> Option<Branch> {
        let (engine, ind) = (self.engine, self.ind);
        let (declared, conclusion) = ind.ctor_type(index, self.params).open_prods(ind.ctors[index].fields);
        let mut same = Vec::new();
        let mut indices = conclusion.args()[ind.params..].iter().zip(self.indices);
        if !indices.all(|(declared, actual)| can_agree(engine, declared, actual, &mut same)) {
            return None;
        }
        let mut fields: Vec<Name> = Vec::new();
        for field in &declared {
            let known = same.iter().find(|pair| pair.0 == *field && self.refined.contains(&pair.1));
            let mut name = match known {
                Some(pair) => pair.1.name(),
                None if field.name().is_anonymous() && engine.is_proposition(field.ty()) => name!("H"),
                None => name_or_initial(engine.env(), field.name(), field.ty()),
            };
            let may_hide = |var: &Var| self.refined.contains(var) && same.iter().all(|pair| pair.1 != *var);
            let hides = |name| known.is_none() && self.goal.context.find(name).is_some_and(|var| !may_hide(var));
            while fields.contains(&name) || hides(name) || (known.is_none() && engine.world.names_term(name)) {
                name = Name::new(&format!("{name}'"));
            }
            fields.push(name);
        }
        let vars = declared.iter().zip(&fields).map(|(field, name)| Var::new(*name, field.ty().clone()).term());
        let mut pattern = self.text(&Term::ctor(ind.name, index).app([self.blank_params(), vars.collect()].concat()));
        // An implicit field still needs a name that a later fill can use.
        let short = (!fields.iter().all(|name| mentions(&pattern, name))).then(|| pattern.clone());
        if short.is_some() {
            let global = Global::Ctor(ind.name, index as u32);
            let name = engine.world.tables.shortest_name(engine.env(), global, |_| false);
            let fields: String = fields.iter().map(|name| format!(" {name}")).collect();
            pattern = format!("@{name}{}{fields}", " _".repeat(ind.params));
        }
        let hole = next_name(ind.ctors[index].name.base(), |name| holes.contains(&name));
        holes.push(hole);
        Some(Branch { pattern, short, fields, hole })
    }
}

/// The match on a variable that fills a hole.
pub fn split(state: &State, hole: MetaId, name: Name) -> Result<Split> {
    state.supervised(|| {
        let engine = &state.engine();
        let goal = &engine.goal(hole);
        let Some(subject) = goal.context.find(name) else {
            return Err(problem!(ReplError::NothingToSplit { name }));
        };
        let Some((ind, args)) = engine.as_inductive(&engine.instantiate(subject.ty())) else {
            let problem = problem!(ReplError::SplitWithoutConstructors { name, ty: subject.ty() });
            return Err(problem.within(&goal.context));
        };
        let ind = engine.env().ind(ind);
        if !ind.large_elimination && !engine.is_proposition(&goal.ty) {
            bail!(ReplError::SplitOfProof { name });
        }
        let (params, indices) = args.split_at(ind.params);
        let (fixed, mut refined): (Vec<Var>, _) = (params.iter().flat_map(Term::free_vars).collect(), Vec::new());
        let patterns: Vec<Term> =
            indices.iter().map(|index| index_pattern(engine, index, &fixed, &mut refined)).collect();
        let roots = [&refined[..], std::slice::from_ref(subject)].concat();
        let mut passed = dependents(engine, &goal.context, &roots);
        passed.retain(|var| !roots.contains(var) && var.value().is_none());
        let is_retired = |var: &Var| passed.contains(var) || (!refined.is_empty() && roots.contains(var));
        let retired = (0..goal.context.len()).filter(|position| is_retired(&goal.context[*position])).collect();

        let splitter = Splitter { state, engine, goal, ind, params, indices, refined };
        let mut holes = open_names(state);
        let branches = (0..ind.ctors.len()).filter_map(|index| splitter.branch(index, &mut holes)).collect();
        let mut head = format!("match {name}");
        if !passed.is_empty() {
            if !patterns.is_empty() {
                let family = Term::ind(ind.name).app([splitter.blank_params(), patterns].concat());
                head += &format!(" in {}", splitter.text(&family));
            }
            let result = engine.metas.prods(&passed, &goal.ty);
            let result = state.with_printer(&engine.metas, &goal.context, |printer, ready| printer.ty(&ready(&result)));
            head += &format!(" return {}", render(&result, usize::MAX));
        }
        let passed = passed.iter().map(|var| format!(" {}", var.name())).collect();
        let mut split = Split { head: head + " with", branches, passed, retired };
        let has_facts = || goal.context.iter().any(|var| var != subject && engine.is_proposition(var.ty()));
        let is_constrained = |index: &Term| {
            IndexType::of(engine, &engine.type_of(index)).is_some() && (is_computed(engine, index) || has_facts())
        };
        if indices.iter().any(is_constrained) {
            drop_refuted_branches(state, hole, &mut split);
        }
        Ok(split)
    })
}

/// Leaves out the branches that index arithmetic can do without.
fn drop_refuted_branches(state: &State, hole: MetaId, split: &mut Split) {
    for position in (0..split.branches.len()).rev() {
        let branch = split.branches.remove(position);
        if fill_with_text(state, hole, &split.with_holes(), &split.retired).is_err() {
            split.branches.insert(position, branch);
        }
    }
}

/// Fills a hole with a term that bantam wrote itself.
pub fn fill_with_text(state: &State, hole: MetaId, text: &str, retired: &[usize]) -> Result<State> {
    fill(state, hole, &Source::typed(text), 0, retired)
}
