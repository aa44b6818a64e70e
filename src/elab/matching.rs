//! Compiling nested and multiple patterns to simple matches, column by column from the left.

use super::branch_facts::BranchFacts;
use super::constraints::Purpose;
use super::index_unification::Equation;
use super::motive::Abstraction;
use super::naming::{name_or_initial, next_name};
use super::{Cause, Class, Elaborator, Piece, Problem, Result, Typed, Unification, bail, problem};
use crate::kernel::limits::deep;
use crate::kernel::{Global, Kind, Match, MatchStyle, MetaId, Name, Relation, Term, Var};
use crate::name;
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
    missing: Vec<Piece>,
    /// What the splits on the way to this branch say about numbers.
    equations: Vec<Var>,
}

fn wildcard() -> Pattern {
    Pattern::new(PatternKind::Var(Name::ANONYMOUS), ast::Span::default())
}

/// The pattern without its aliases, and all the names that it gives to the whole value.
pub(super) fn peel(mut pattern: &Pattern) -> (&Pattern, Vec<Name>) {
    let mut names = Vec::new();
    while let PatternKind::Alias(inner, name) = pattern.kind() {
        names.push(*name);
        pattern = inner;
    }
    names.extend(if let PatternKind::Var(name) = pattern.kind() { Some(*name) } else { None });
    names.retain(|name| !name.is_anonymous());
    (pattern, names)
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
        let fits = |ind: &&crate::kernel::Inductive| {
            ind.ctors.len() == bodies.len() && names.is_none_or(|names| names.len() == ind.ctors[0].fields)
        };
        let Some(ind) = ind.filter(fits) else {
            let problem = match names {
                None => problem!(
                    "`if` needs a bool, or another type with two constructors, but {} has type {}.",
                    &typed.term,
                    &typed.ty
                ),
                Some(names) => problem!(
                    "{} has type {}, which does not consist of {}.",
                    &typed.term,
                    &typed.ty,
                    Piece::count(names.len(), "part")
                ),
            };
            return Err(problem.because(Cause::NotInductive(typed.term)).at(value.span));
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
        let row =
            |(clause, source): (usize, &Clause)| Row { patterns: source.patterns.clone(), names: Vec::new(), clause };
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
                if let Some(meant) = super::naming::nearest(*name, ctors).filter(|_| name.len() > 2) {
                    let problem = problem!(
                        "{} is no constructor, so it is read as a variable, which matches anything and hides the later \
                         branches. Did you mean {}?",
                        *name,
                        meant
                    );
                    return Err(problem.at(pattern.span));
                }
            }
        }
        Err(problem!("This branch is never used: those before it cover all its values.").at(run.clauses[unused].span))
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
        let (mut arity, mut args) = (self.elab.env().ind(ind).arity.clone(), Vec::new());
        while let Kind::Prod(name, domain, codomain) = arity.kind() {
            let arg = self.elab.new_unknown(&self.context, *name, domain.clone());
            arity = codomain.subst(&arg);
            args.push(arg);
        }
        if self.elab.unify(&typed.ty, &Term::ind(ind).app(args)) {
            return Ok(typed.term);
        }
        bail!("{} has type {}, but the patterns are constructors of {}.", typed.term, typed.ty, ind.base())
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
            binders.iter().for_each(|var| self.bind(var.name(), var));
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
        let trivial = Glob::new(GlobKind::Global(Global::Const(name!("Coq.Init.Datatypes.IDProp"))), span);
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

    fn is_irrefutable(&self, pattern: &Pattern) -> bool {
        match peel(pattern).0.kind() {
            PatternKind::Ctor { inductive, args, .. } => {
                self.elab.env().ind(*inductive).ctors.len() == 1 && args.iter().all(|arg| self.is_irrefutable(arg))
            }
            _ => true,
        }
    }

    fn next_column(
        &mut self,
        run: &mut Compilation,
        columns: &[Column],
        mut rows: Vec<Row>,
        goal: &Term,
    ) -> Result<Term> {
        if rows.first().is_some_and(|row| row.patterns.iter().all(|pattern| self.is_irrefutable(pattern))) {
            rows.truncate(1);
        }
        let Some((column, rest)) = columns.split_first() else { return self.leaf(run, rows.first(), goal) };
        if !self.elab.world.coercions.is_empty() {
            let ty = self.elab.type_of(&column.value);
            rows.iter_mut().for_each(|row| row.patterns[0] = self.elab.coerce_pattern(&row.patterns[0], &ty));
        }
        let ind = rows.iter().find_map(|row| inductive_of(&row.patterns[0])).or_else(|| {
            let (ind, _) = rows.is_empty().then(|| self.elab.as_inductive(&self.elab.type_of(&column.value)))??;
            (self.elab.env().ind(ind).ctors.is_empty() || run.path.is_empty()).then_some(ind)
        });
        if let Some(ind) = ind {
            let value = self.as_value_of(self.typed(column.value.clone()), ind)?;
            let column = Column { value, ..column.clone() };
            return deep(|| self.split(run, &column, ind, rest, &rows, goal));
        }
        for row in &mut rows {
            let pattern = row.patterns.remove(0);
            row.names.extend(peel(&pattern).1.into_iter().map(|name| (name, column.value.clone())));
        }
        let goal = self.actual(goal, &columns[..1]);
        self.next_column(run, rest, rows, &goal)
    }

    fn leaf(&mut self, run: &mut Compilation, row: Option<&Row>, goal: &Term) -> Result<Term> {
        if let Some(row) = row {
            run.used[row.clause] = true;
            return self.nested(|this| {
                for (name, value) in &row.names {
                    // A name for a value that was taken apart keeps that form where the expected type has it, and
                    // where the value would otherwise be computed again.
                    let form = run
                        .path
                        .iter()
                        .find(|entry| entry.0 == *value && (run.refined || value.as_var().is_none()))
                        .map(|_| known_form(&run.path, value));
                    // The parts of an indexed value were split at indices of their own, and need not fit together.
                    let is_indexed = |entry: &(Term, Term)| {
                        entry.1.as_ctor().is_some_and(|ctor| this.elab.env().ind(ctor.0).indices > 0)
                    };
                    let is_risky = form.is_some() && run.path.iter().any(is_indexed);
                    let form = form.filter(|form| !is_risky || this.elab.attempt(|elab| elab.check(form)).is_ok());
                    this.alias(*name, form.unwrap_or_else(|| value.clone()));
                }
                this.check(&run.clauses[row.clause].body, goal)
            });
        }
        let placeholder = self.elab.metas.as_open(goal).filter(|id| run.impossible.contains(id));
        placeholder.into_iter().for_each(|id| self.elab.metas.solve(id, trivial_type()));
        if self.elab.metas.as_open(goal).is_none() && self.elab.convertible(goal, &trivial_type(), Relation::Equal) {
            return Ok(Term::lam(name!("A"), Term::prop(), Term::lam(name!("x"), Term::rel(0), Term::rel(0))));
        }
        let blank = |part: &Term, _| part.as_var().map(|var| Var::new(Name::ANONYMOUS, var.ty().clone()).term());
        let shown = |value: &Term| match run.path.iter().any(|entry| entry.0 == *value) {
            true => Piece::Term(known_form(&run.path, value).replace(blank)),
            false => "_".into(),
        };
        let pattern = Piece::list(run.scrutinees.iter().map(shown), ", ");
        if self.elab.world.extensions.arithmetic().is_some() {
            let purpose = Purpose::Branch { pattern, equations: run.equations.clone() };
            return Ok(super::measure::ex_falso(
                self.constrain(Term::ind(name!("Coq.Init.Logic.False")), purpose),
                goal,
            ));
        }
        run.missing.push(pattern);
        Ok(self.elab.new_unknown(&self.context, Name::ANONYMOUS, goal.clone()))
    }

    /// The motive, whether it inverts an index, and the later columns that it takes as arguments.
    fn motive(
        &mut self,
        run: &mut Compilation,
        column: &Column,
        binders: &[Var],
        rest: &[Column],
        goal: &Term,
        covered: bool,
    ) -> (Term, bool, Vec<usize>) {
        let constant = (self.elab.metas.lams(binders, goal), false, Vec::new());
        if column.binders.is_some() || run.refinement == Refinement::None {
            run.refined |=
                run.refinement != Refinement::None && binders.last().is_some_and(|value| goal.has_var(value));
            return constant;
        }
        let ty = self.elab.instantiate(&self.elab.hnf(&self.elab.type_of(&column.value)));
        let indices = &ty.args()[ty.args().len() + 1 - binders.len()..];
        let actuals: Vec<Term> = indices.iter().chain([&column.value]).cloned().collect();
        let mut variables: Vec<Var> = indices.iter().flat_map(Term::free_vars).collect();
        variables.extend(column.value.as_var().cloned());
        let (mut convoy, mut copies, mut full) = (Vec::new(), Vec::new(), self.elab.instantiate(goal));
        for (position, later) in rest.iter().enumerate().filter(|(_, later)| later.binders.is_none()) {
            let ty = self.elab.instantiate(&self.elab.type_of(&later.value));
            if variables.iter().any(|var| ty.has_var(var)) {
                let var = later.value.as_var().cloned().unwrap_or_else(|| Var::new(Name::ANONYMOUS, ty));
                variables.push(var.clone());
                copies.push(var);
                convoy.push(position);
            }
        }
        full = full.prods(&copies);
        let mentioned = variables.iter().any(|var| full.has_var(var))
            || full.search(|part, _| (*part == column.value).then_some(true));
        let has_ctor = indices.iter().any(|index| self.elab.hnf(index).as_ctor().is_some());
        if !mentioned && (covered || !has_ctor) {
            return constant;
        }
        let pending: Vec<_> = actuals.into_iter().zip(binders.iter().cloned()).collect();
        let saved = self.elab.metas.clone();
        let mut abstraction = Abstraction {
            elab: self.elab,
            context: &self.context,
            goal: &full,
            inverts: has_ctor,
            impossible: Vec::new(),
        };
        let body = abstraction.build(&pending, Vec::new());
        let impossible = abstraction.impossible;
        if self.elab.check_abstraction(&body, binders).is_err() {
            self.elab.metas = saved;
            return constant;
        }
        run.impossible.extend(impossible);
        run.refined = true;
        (self.elab.metas.lams(binders, &body), has_ctor, convoy)
    }

    fn split(
        &mut self,
        run: &mut Compilation,
        column: &Column,
        ind: Name,
        rest: &[Column],
        rows: &[Row],
        goal: &Term,
    ) -> Result<Term> {
        let world = self.elab.world.clone();
        let ind = world.env.ind(ind);
        let ty = self.elab.type_of(&column.value);
        let args = self.elab.as_inductive(&ty).map_or_else(|| self.elab.whnf(&ty).args().to_vec(), |found| found.1);
        let params: Vec<Term> = args[..ind.params].iter().map(|param| self.elab.instantiate(param)).collect();
        let binders = column.binders.clone().unwrap_or_else(|| {
            let binders = ind.motive_binders(&params);
            let name = |(actual, var): (&Term, &Var)| actual.as_var().map_or(var.name(), Var::name);
            let names: Vec<Name> = args[ind.params..].iter().chain([&column.value]).zip(&binders).map(name).collect();
            self.renamed(&binders, &names)
        });
        let indices: Vec<Term> = args[ind.params..].iter().map(|index| self.elab.instantiate(index)).collect();
        let is_rigid =
            |(position, index): (usize, &Term)| index.as_var().is_none() || indices[..position].contains(index);
        let can_unify = indices.iter().enumerate().any(is_rigid)
            && binders[..indices.len()].iter().all(|binder| binders.iter().all(|other| !binder.ty().has_var(other)));
        run.has_rigid_index |= can_unify;
        let unifies = can_unify && run.refinement == Refinement::Unification;
        let (rest, rows) = &match unifies {
            true => (rest.to_vec(), rows.to_vec()),
            false => self.with_dependent_variables(column, &indices, rest, rows),
        };
        let groups = (0..ind.ctors.len()).map(|index| self.rows_for(rows, ind.name, index, &column.value));
        let groups: Vec<Vec<Row>> = groups.collect::<Result<_>>()?;
        let covered = groups.iter().all(|group| !group.is_empty());
        let (motive, inverted, convoy) = match unifies {
            true => (self.elab.metas.lams(&binders, goal), false, Vec::new()),
            false => self.motive(run, column, &binders, rest, goal, covered),
        };
        let facts =
            BranchFacts::new(self.elab, &[&indices, std::slice::from_ref(&column.value)].concat(), &binders, unifies);

        let mut branches = Vec::new();
        for (index, rows) in groups.into_iter().enumerate() {
            branches.push(self.nested(|this| {
                let (fields, conclusion) = this.open_fields(&ind.ctor_type(index, &params), &rows, &run.path);
                let value = Term::ctor(ind.name, index).app([&params[..], &Var::terms(&fields)].concat());
                let actuals = [&conclusion.args()[ind.params..], std::slice::from_ref(&value)].concat();
                let goal = this.elab.branch_goal(&motive, &actuals, inverted);
                let equations = facts.at(&actuals);
                equations.iter().for_each(|equation| this.bind(Name::ANONYMOUS, equation));
                let (copies, goal) = goal.open_prods(convoy.len());
                let mut columns: Vec<Column> =
                    fields.iter().map(|field| Column { value: field.term(), binders: None }).collect();
                columns.extend_from_slice(rest);
                for (copy, position) in copies.iter().zip(&convoy) {
                    columns[fields.len() + position].value = copy.term();
                    this.bind(copy.name(), copy);
                }
                run.path.push((column.value.clone(), value));
                run.equations.extend_from_slice(&equations);
                let body = match unifies {
                    true => this.after_unifying(run, &equations, &columns, rows, &goal),
                    false => this.next_column(run, &columns, rows, &goal),
                };
                run.equations.truncate(run.equations.len() - equations.len());
                run.path.pop();
                Ok(this.elab.metas.lams(&[fields, equations, copies].concat(), &body?))
            })?);
        }
        let style =
            if run.path.is_empty() || run.style == MatchStyle::LetPattern { run.style } else { MatchStyle::Regular };
        let case = Match {
            ind: ind.name,
            style,
            motive: self.actual(&facts.motive(self.elab, &motive, &binders), rest),
            scrutinee: column.value.clone(),
            branches,
        };
        Ok(Term::case(case)
            .app(facts.proofs())
            .app(convoy.iter().map(|position| rest[*position].value.clone()).collect::<Vec<_>>()))
    }

    /// Goes on with what the equations between indices imply.
    fn after_unifying(
        &mut self,
        run: &mut Compilation,
        equations: &[Var],
        columns: &[Column],
        rows: Vec<Row>,
        goal: &Term,
    ) -> Result<Term> {
        self.elab.world.extensions.note("a match that unifies indices");
        let sides = |var: &Var| Equation {
            left: var.ty().args()[1].clone(),
            right: var.ty().args()[2].clone(),
            proof: var.term(),
        };
        self.unify_indices(&equations.iter().map(sides).collect::<Vec<_>>(), goal, &mut |this, update, goal| {
            let (mut columns, mut rows) = (columns.to_vec(), rows.clone());
            let named = rows.iter_mut().flat_map(|row| &mut row.names).map(|entry| &mut entry.1);
            columns
                .iter_mut()
                .map(|column| &mut column.value)
                .chain(named)
                .for_each(|term| *term = update(this.elab, term));
            this.next_column(run, &columns, rows, goal)
        })
    }

    /// An extension: each variable whose type the match refines becomes a further column, and so is refined too.
    fn with_dependent_variables(
        &self,
        column: &Column,
        indices: &[Term],
        rest: &[Column],
        rows: &[Row],
    ) -> (Vec<Column>, Vec<Row>) {
        let (mut rest, mut rows) = (rest.to_vec(), rows.to_vec());
        if !self.elab.world.extensions.are_on() || column.binders.is_some() {
            return (rest, rows);
        }
        let mut refined: Vec<Var> = indices
            .iter()
            .flat_map(|index| self.elab.instantiate(index).free_vars())
            .chain(column.value.as_var().cloned())
            .collect();
        for var in self.context.iter().filter(|var| var.value().is_none()) {
            if refined.contains(var) || !refined.iter().any(|other| self.elab.metas.depends_on(var, other)) {
                continue;
            }
            refined.push(var.clone());
            // A variable that was refined before is out of reach now.
            let is_named = |names: &[(Name, Term)]| {
                names
                    .iter()
                    .any(|entry| entry.1 == var.term() && names.iter().rfind(|other| other.0 == entry.0) == Some(entry))
            };
            let is_reachable = is_named(&self.scope) || rows.iter().any(|row| is_named(&row.names));
            if !is_reachable || rest.iter().any(|later| later.value == var.term()) {
                continue;
            }
            self.elab.world.extensions.note("a match that refines the types of other variables");
            rest.push(Column { value: var.term(), binders: None });
            for row in &mut rows {
                let names = self
                    .scope
                    .iter()
                    .chain(&row.names)
                    .filter(|entry| entry.1 == var.term() && !entry.0.is_anonymous());
                let is_current = |entry: &&(Name, Term)| {
                    self.scope.iter().chain(&row.names).rfind(|other| other.0 == entry.0) == Some(*entry)
                };
                let pattern = names.filter(is_current).fold(wildcard(), |inner, entry| {
                    Pattern::new(PatternKind::Alias(inner, entry.0), ast::Span::default())
                });
                row.patterns.push(pattern);
            }
        }
        (rest, rows)
    }

    /// The rows that a value built by this constructor may match, with patterns for its fields in front.
    fn rows_for(&self, rows: &[Row], ind: Name, ctor: usize, value: &Term) -> Result<Vec<Row>> {
        let mut kept = Vec::new();
        for row in rows {
            let (pattern, names) = peel(&row.patterns[0]);
            let mut patterns = match pattern.kind() {
                PatternKind::Ctor { inductive, .. } if *inductive != ind => {
                    return Err(foreign_constructor(*inductive, ind.base().into()).at(pattern.span));
                }
                PatternKind::Ctor { index, args, .. } if *index as usize == ctor => args.clone(),
                PatternKind::Ctor { .. } => continue,
                _ => vec![wildcard(); self.elab.env().ind(ind).ctors[ctor].fields],
            };
            patterns.extend_from_slice(&row.patterns[1..]);
            let names = row.names.iter().cloned().chain(names.into_iter().map(|name| (name, value.clone()))).collect();
            kept.push(Row { patterns, names, clause: row.clause });
        }
        Ok(kept)
    }

    /// Variables for a constructor's fields, named as the first clause that names them does.
    fn open_fields(&mut self, ty: &Term, rows: &[Row], path: &[(Term, Term)]) -> (Vec<Var>, Term) {
        let (mut fields, mut rest): (Vec<Var>, _) = (Vec::new(), ty.clone());
        while let Kind::Prod(declared, domain, codomain) = rest.kind() {
            let written = rows.iter().find_map(|row| peel(&row.patterns[fields.len()]).1.first().copied());
            let name = written.map(|name| self.host.binder_name(name)).unwrap_or_else(|| {
                let is_written =
                    |name| rows.iter().flat_map(|row| &row.patterns).any(|pattern| peel(pattern).1.contains(&name));
                // The fields that an enclosing match left unnamed do not count.
                let is_own = |var: &Var| fields.contains(var) || path.iter().any(|entry| entry.1.has_var(var));
                let counts = |var: &Var| {
                    is_own(var) || self.is_inherited(var) || self.scope.iter().any(|entry| entry.0 == var.name())
                };
                let taken = |name| self.context.find(name).is_some_and(counts) || is_written(name);
                next_name(name_or_initial(self.elab.env(), *declared, domain), taken)
            });
            let field = Var::new(name, self.elab.beta(domain));
            self.bind(Name::ANONYMOUS, &field);
            rest = codomain.subst(&field.term());
            fields.push(field);
        }
        (fields, rest)
    }
}

/// The value with all that is known of its constructors filled in.
fn known_form(path: &[(Term, Term)], value: &Term) -> Term {
    path.iter().fold(value.clone(), |form, (old, new)| form.replace(|part, _| (part == old).then(|| new.clone())))
}

/// The type of a branch that cannot occur.
fn trivial_type() -> Term {
    Term::prod(name!("A"), Term::prop(), Term::arrow(Term::rel(0), Term::rel(0)))
}

/// The error for a match that lacks these patterns.
pub(super) fn missing_branches(patterns: &[Piece]) -> Problem {
    let branch = |pattern: &Piece| Piece::Many(vec!["\n  | ".into(), pattern.clone(), " => ?".into()]);
    problem!("This match has no branch for some values. Add:{}", patterns.iter().map(branch).collect::<Vec<_>>())
}

pub(super) fn foreign_constructor(inductive: Name, matched: Piece) -> Problem {
    problem!("This is a constructor of {}, but a value of {} is matched here.", inductive.base(), matched)
}
