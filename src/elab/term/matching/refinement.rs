//! What a split tells each branch about the expected type, the later columns and the other variables.

use super::{Column, Compilation, Refinement, Row, wildcard};
use crate::base::{Name, Span};
use crate::elab::Elaborator;
use crate::elab::extensions::index_unification::Equation;
use crate::elab::term::motive::Abstraction;
use crate::kernel::{Term, Var};
use crate::problem::Result;
use crate::syntax::glob::{Pattern, PatternKind};

impl Elaborator<'_> {
    /// The motive, whether it inverts an index, and the later columns that it takes as arguments.
    pub(super) fn motive(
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
        let mut convoy = Vec::new();
        let mut copies = Vec::new();
        let mut full = self.elab.instantiate(goal);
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

    /// Goes on with what the equations between indices imply.
    pub(super) fn after_unifying(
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
            let mut columns = columns.to_vec();
            let mut rows = rows.clone();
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
    pub(super) fn with_dependent_variables(
        &self,
        column: &Column,
        indices: &[Term],
        rest: &[Column],
        rows: &[Row],
    ) -> (Vec<Column>, Vec<Row>) {
        let mut rest = rest.to_vec();
        let mut rows = rows.to_vec();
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
                let pattern = names
                    .filter(is_current)
                    .fold(wildcard(), |inner, entry| Pattern::new(PatternKind::Alias(inner, entry.0), Span::default()));
                row.patterns.push(pattern);
            }
        }
        (rest, rows)
    }
}
