//! Compiling nested and multiple patterns to simple matches, column by column from the left.

mod definitions;
mod refinement;
mod tree;

pub use definitions::{Definition, local_definitions};

use crate::base::{Name, Span, nearest, registry};
use crate::elab::{Class, Elaborator, Unification};
use crate::kernel::{Global, Inductive, Kind, MatchStyle, MetaId, Relation, Term, Var};
use crate::meta::Typed;
use crate::name;
use crate::problem::{Piece, Problem, Result, TermError, bail, problem, text};
use crate::syntax::ast;
use crate::syntax::glob::{Clause, Glob, GlobKind, GlobMatch, GlobReturn, Pattern, PatternKind, Scrutinee};

/// A value that is yet to be matched.
#[derive(Clone)]
pub(super) struct Column {
    pub value: Term,
    /// The variables that a `return` clause has for its indices and for itself.
    pub binders: Option<Vec<Var>>,
}

/// What remains of a clause.
#[derive(Clone)]
struct Row {
    patterns: Vec<Pattern>,
    names: Vec<(Name, Term)>,
    /// The names for local definitions of the constructor that was just matched, which wait for its fields.
    definitions: Vec<Name>,
    clause: usize,
}

/// How a branch learns from its pattern.
#[derive(Clone, Copy, PartialEq)]
enum Refinement {
    None,
    /// The expected type is abstracted over what is matched.
    Abstraction,
    /// An extension: indices that are more than variables are unified.
    Unification,
}

/// One attempt at compiling a match.
struct Compilation<'c> {
    clauses: &'c [Clause],
    style: MatchStyle,
    refinement: Refinement,
    /// Whether abstraction made a difference, so that trying without is worthwhile.
    refined: bool,
    /// Whether an index was met that is no variable of its own, so that unification is worthwhile.
    has_rigid_index: bool,
    used: Vec<bool>,
    impossible: Vec<MetaId>,
    /// The values split on the way to this branch, each with the form that it has here.
    path: Vec<(Term, Term)>,
    scrutinees: Vec<Term>,
    missing: Vec<Vec<Option<Term>>>,
    /// What the splits on the way to this branch say about numbers.
    equations: Vec<Var>,
}

fn wildcard() -> Pattern {
    Pattern::new(PatternKind::Var(Name::ANONYMOUS), Span::default())
}

/// The pattern without its aliases, and all the names that it gives to the whole value.
pub(super) fn peel(mut pattern: &Pattern) -> (&Pattern, Vec<Name>) {
    let mut names = Vec::new();
    while let PatternKind::Alias(inner, name) = pattern.kind() {
        names.push(*name);
        pattern = inner;
    }
    if let PatternKind::Defining(inner, _) = pattern.kind() {
        pattern = inner;
    }
    names.extend(if let PatternKind::Var(name) = pattern.kind() { Some(*name) } else { None });
    names.retain(|name| !name.is_anonymous());
    (pattern, names)
}

/// The names that a pattern gives to the local definitions of its constructor.
fn defined_names(pattern: &Pattern) -> &[Name] {
    match pattern.kind() {
        PatternKind::Alias(inner, _) => defined_names(inner),
        PatternKind::Defining(_, names) => names,
        _ => &[],
    }
}

/// Pairs those names with the values of the last local definitions in `ty`, which is applied to `args`.
fn defined_values(names: &[Name], ty: &Term, args: &[Term]) -> Vec<(Name, Term)> {
    let values = local_definitions(ty, args).into_iter().rev().map(|definition| definition.value);
    names.iter().rev().copied().zip(values).filter(|(name, _)| !name.is_anonymous()).collect()
}

pub(super) fn inductive_of(pattern: &Pattern) -> Option<Name> {
    if let PatternKind::Ctor { inductive, .. } = peel(pattern).0.kind() { Some(*inductive) } else { None }
}

impl Elaborator<'_> {
    /// Elaborates a `match`, an `if` or a destructuring `let`.
    pub(super) fn matching(&mut self, glob: &Glob, expected: Option<&Term>) -> Result<Typed> {
        let (value, returns, names, bodies, style) = match glob.kind() {
            GlobKind::If { condition, returns, then, otherwise } => {
                (condition, returns, None, vec![then, otherwise], MatchStyle::If)
            }
            GlobKind::LetTuple { names, returns, value, body } => {
                (value, returns, Some(names), vec![body], MatchStyle::LetTuple)
            }
            GlobKind::Match(case) => {
                let values = case.scrutinees.iter().map(|item| self.infer(&item.value)).collect::<Result<_>>()?;
                let style =
                    if case.style == ast::MatchStyle::Regular { MatchStyle::Regular } else { MatchStyle::LetPattern };
                return self.compile(case, values, style, expected);
            }
            _ => unreachable!("only matches are compiled"),
        };
        let typed = self.infer(value)?;
        let typed = if names.is_none() { self.unpacked(typed) } else { typed };
        let world = self.elab.world.clone();
        let ind = self.elab.as_inductive(&typed.ty).map(|(ind, _)| world.env.ind(ind));
        let fits = |ind: &&Inductive| {
            ind.ctors.len() == bodies.len() && names.is_none_or(|names| names.len() == ind.ctors[0].fields)
        };
        let Some(ind) = ind.filter(fits) else {
            let problem = match names {
                None => problem!(TermError::NotACondition { term: &typed.term, ty: &typed.ty }),
                Some(names) => {
                    problem!(TermError::WrongNumberOfParts { term: &typed.term, ty: &typed.ty, count: names.len() })
                }
            };
            return Err(problem.at(value.span));
        };
        let clause = |(index, body): (usize, &Glob)| {
            let field =
                |at: usize| Pattern::new(PatternKind::Var(names.map_or(Name::ANONYMOUS, |names| names[at])), glob.span);
            let args = (0..ind.ctors[index].fields).map(field).collect();
            let pattern = PatternKind::Ctor { inductive: ind.name, index: index as u32, args };
            Clause { patterns: vec![Pattern::new(pattern, glob.span)], body: body.clone(), span: glob.span }
        };
        let GlobReturn { name, ty } = returns;
        let case = GlobMatch {
            style: ast::MatchStyle::Regular,
            scrutinees: vec![Scrutinee { value: value.clone(), name: *name, in_clause: None }],
            returns: ty.clone(),
            clauses: bodies.into_iter().enumerate().map(clause).collect(),
        };
        self.compile(&case, vec![typed], style, expected)
    }

    fn compile(
        &mut self,
        case: &GlobMatch,
        values: Vec<Typed>,
        style: MatchStyle,
        expected: Option<&Term>,
    ) -> Result<Typed> {
        let mut columns = Vec::new();
        for (position, (typed, item)) in values.into_iter().zip(&case.scrutinees).enumerate() {
            let from_patterns = || case.clauses.iter().find_map(|clause| inductive_of(&clause.patterns[position]));
            let value = match item.in_clause.as_ref().map(|clause| clause.inductive).or_else(from_patterns) {
                Some(ind) => self.as_value_of(typed, ind).map_err(|problem| problem.at(item.value.span))?,
                None => typed.term,
            };
            columns.push(Column { value: self.elab.instantiate(&value), binders: None });
        }
        let goal = match (&case.returns, expected) {
            (Some(returns), _) => self.nested(|this| this.return_clause(case, &mut columns, returns))?,
            (None, Some(ty)) => self.elab.instantiate(ty),
            (None, None) => self.elab.new_unknown_type(&self.context),
        };
        let is_plain = matches!(style, MatchStyle::If | MatchStyle::LetTuple) && case.returns.is_none();
        if self.is_program && !is_plain && case.returns.is_none() {
            return Ok(Typed { term: self.match_with_equations(case, columns, &goal, style)?, ty: goal });
        }
        let ty = self.actual(&goal, &columns);
        if let (Some(_), Some(expected)) = (&case.returns, expected) {
            self.elab.unify_with(&ty, expected, Relation::Subtype, &Unification::TERMS);
        }
        let saved = self.elab.metas.clone();
        let waiting = self.waiting.len();
        let first = if is_plain { Refinement::None } else { Refinement::Abstraction };
        let (mut result, run) = self.compile_once(case, &columns, &goal, style, first);
        let may_unify = run.has_rigid_index && case.returns.is_none() && self.elab.world.extensions.are_on();
        for (refinement, differs) in [(Refinement::Unification, may_unify), (Refinement::None, run.refined)] {
            result = match result {
                Err(problem) if differs && !problem.is_fatal() => {
                    let problem = problem.seen_with(&std::mem::replace(&mut self.elab.metas, saved.clone()));
                    self.waiting.truncate(waiting);
                    match self.compile_once(case, &columns, &goal, style, refinement).0 {
                        Err(_) if refinement == Refinement::None => Err(problem),
                        result => result,
                    }
                }
                result => result,
            };
        }
        Ok(Typed { term: result?, ty })
    }

    /// A match whose columns have binders, which the goal already abstracts over.
    pub(super) fn compile_plainly(
        &mut self,
        case: &GlobMatch,
        columns: &[Column],
        goal: &Term,
        style: MatchStyle,
    ) -> Result<Term> {
        self.compile_once(case, columns, goal, style, Refinement::Abstraction).0
    }

    fn compile_once<'c>(
        &mut self,
        case: &'c GlobMatch,
        columns: &[Column],
        goal: &Term,
        style: MatchStyle,
        refinement: Refinement,
    ) -> (Result<Term>, Compilation<'c>) {
        let mut run = Compilation {
            clauses: &case.clauses,
            style,
            refinement,
            refined: false,
            has_rigid_index: false,
            used: vec![false; case.clauses.len()],
            impossible: Vec::new(),
            path: Vec::new(),
            scrutinees: columns.iter().map(|column| column.value.clone()).collect(),
            missing: Vec::new(),
            equations: Vec::new(),
        };
        let row = |(clause, source): (usize, &Clause)| Row {
            patterns: source.patterns.clone(),
            names: Vec::new(),
            definitions: Vec::new(),
            clause,
        };
        let rows = case.clauses.iter().enumerate().map(row).collect();
        let result = self.nested(|this| this.next_column(&mut run, columns, rows, goal)).and_then(|term| {
            for id in std::mem::take(&mut run.impossible) {
                if self.elab.metas.is_open(id) {
                    self.elab.metas.solve(id, trivial_type());
                }
            }
            self.report_coverage(&run).map(|()| term)
        });
        (result, run)
    }

    fn report_coverage(&self, run: &Compilation) -> Result<()> {
        if !run.missing.is_empty() {
            return Err(missing_branches(&run.missing));
        }
        let Some(unused) = run.used.iter().position(|used| !used) else { return Ok(()) };
        // A variable that looks like a constructor is most often a misspelt one.
        for clause in &run.clauses[..unused] {
            for (pattern, later) in clause.patterns.iter().zip(&run.clauses[unused].patterns) {
                let (PatternKind::Var(name), Some(ind)) = (pattern.kind(), inductive_of(later)) else { continue };
                let ctors = self.elab.env().ind(ind).ctors.iter().map(|ctor| ctor.name.base());
                if let Some(meant) = nearest(*name, ctors)
                    && name.len() > 2
                {
                    let problem = problem!(TermError::VariableHidesBranches { name: *name, meant });
                    return Err(problem.at(pattern.span));
                }
            }
        }
        Err(problem!(TermError::RedundantBranch).at(run.clauses[unused].span))
    }

    /// The term as a value of the inductive type, whose arguments are inferred.
    fn as_value_of(&mut self, typed: Typed, ind: Name) -> Result<Term> {
        if self.elab.whnf(&typed.ty).head_global() == Some(Global::Ind(ind)) {
            return Ok(typed.term);
        }
        let typed = self.unpacked(typed);
        if let Some(coerced) = self.coerce_to_class(&typed, Class::Global(Global::Ind(ind))) {
            return Ok(coerced.term);
        }
        let mut arity = self.elab.env().ind(ind).arity.clone();
        let mut args = Vec::new();
        while let Kind::Prod(name, domain, codomain) = arity.kind() {
            let arg = self.elab.new_unknown(&self.context, *name, domain.clone());
            arity = codomain.subst(&arg);
            args.push(arg);
        }
        if self.elab.unify(&typed.ty, &Term::ind(ind).app(args)) {
            return Ok(typed.term);
        }
        bail!(TermError::PatternsOfOtherType { term: typed.term, ty: typed.ty, inductive: ind.base() })
    }

    fn return_clause(&mut self, case: &GlobMatch, columns: &mut [Column], returns: &Glob) -> Result<Term> {
        let world = self.elab.world.clone();
        let mut inverted = Vec::new();
        for (column, item) in columns.iter_mut().zip(&case.scrutinees) {
            let ty = self.elab.type_of(&column.value);
            let mut binders = match self.elab.as_inductive(&ty) {
                Some((ind, args)) => world.env.ind(ind).motive_binders(&args[..world.env.ind(ind).params]),
                None => vec![Var::new(item.name, ty)],
            };
            let patterns = item.in_clause.iter().flat_map(|clause| &clause.indices);
            let mut names: Vec<Name> =
                patterns.clone().map(|pattern| peel(pattern).1.pop().unwrap_or(Name::ANONYMOUS)).collect();
            names.resize(binders.len() - 1, Name::ANONYMOUS);
            names.push(item.name);
            binders = self.renamed(&binders, &names);
            for var in &binders {
                self.bind(var.name(), var);
            }
            if let Some(clause) = item.in_clause.as_ref().filter(|clause| !clause.definitions.is_empty()) {
                let args = binders[binders.len() - 1].ty().args();
                for (name, value) in defined_values(&clause.definitions, &world.env.ind(clause.inductive).ty, args) {
                    self.alias(name, value);
                }
            }
            inverted.extend(
                patterns
                    .zip(&binders)
                    .filter(|(pattern, _)| inductive_of(pattern).is_some())
                    .map(|(pattern, var)| (pattern.clone(), var.term())),
            );
            column.binders = Some(binders);
        }
        if inverted.is_empty() {
            // A match in it may have branches of several sorts.
            let saved = self.elab.metas.clone();
            return self.ty(returns).or_else(|_| {
                self.elab.metas = saved;
                self.check(returns, &world.new_type())
            });
        }
        // `in vec _ (S n)` abbreviates a match in the return clause.
        let span = returns.span;
        let (patterns, values): (Vec<_>, Vec<_>) = inverted.into_iter().unzip();
        let trivial = Glob::new(GlobKind::Global(Global::Const(registry::id_prop())), span);
        let other = Clause { patterns: vec![wildcard(); patterns.len()], body: trivial, span };
        let item = Scrutinee { value: returns.clone(), name: Name::ANONYMOUS, in_clause: None };
        let clauses = vec![Clause { patterns, body: returns.clone(), span }, other];
        let inner =
            GlobMatch { style: ast::MatchStyle::Regular, scrutinees: vec![item; values.len()], returns: None, clauses };
        let values = values.into_iter().map(|value| self.typed(value)).collect();
        Ok(self.compile(&inner, values, MatchStyle::Regular, Some(&world.new_type()))?.term)
    }

    fn renamed(&self, vars: &[Var], names: &[Name]) -> Vec<Var> {
        let mut values = Vec::new();
        let rename = |(var, name): (&Var, &Name)| {
            let copy = Var::new(*name, self.elab.metas.substitute(var.ty(), &values));
            values.push((var.clone(), copy.term()));
            copy
        };
        vars.iter().zip(names).map(rename).collect()
    }

    /// The term with the binders of the `return` clause replaced by what these columns hold.
    fn actual(&self, term: &Term, columns: &[Column]) -> Term {
        let mut values = Vec::new();
        for Column { value, binders } in columns {
            let Some(binders) = binders else { continue };
            let ty = self.elab.whnf(&self.elab.type_of(value));
            let actuals = ty.args().iter().chain([value]).rev();
            values.extend(binders.iter().rev().cloned().zip(actuals.cloned()));
        }
        if values.is_empty() { term.clone() } else { self.elab.metas.substitute(term, &values) }
    }
}

/// The type of a branch that cannot occur.
fn trivial_type() -> Term {
    Term::prod(name!("A"), Term::prop(), Term::arrow(Term::rel(0), Term::rel(0)))
}

/// The error for a match that lacks these rows of patterns, in which `None` is `_`.
pub fn missing_branches(rows: &[Vec<Option<Term>>]) -> Problem {
    let pattern = |pattern: &Option<Term>| pattern.as_ref().map_or("_".into(), Piece::from);
    let branch = |row: &Vec<Option<Term>>| text!("\n  | {} => ?", Piece::list(row.iter().map(pattern), ", "));
    problem!(TermError::MissingBranches { branches: rows.iter().map(branch).collect::<Vec<_>>() })
}

pub(super) fn foreign_constructor(inductive: Name, matched: Piece) -> Problem {
    problem!(TermError::ForeignConstructor { inductive: inductive.base(), matched })
}
