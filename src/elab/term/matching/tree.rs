//! The case tree: splitting on the first column, until a leaf has the body of a clause.

use super::{
    Column, Compilation, Refinement, Row, defined_names, defined_values, foreign_constructor, inductive_of, peel,
    trivial_type, wildcard,
};
use crate::base::limits::deep;
use crate::base::{Name, registry};
use crate::elab::Elaborator;
use crate::elab::extensions::branch_facts::BranchFacts;
use crate::elab::term::measure::ex_falso;
use crate::kernel::{Kind, Match, MatchStyle, Relation, Term, Var};
use crate::meta::Purpose;
use crate::meta::naming::{name_or_initial, next_name};
use crate::name;
use crate::problem::Result;
use crate::syntax::glob::{Pattern, PatternKind};

impl Elaborator<'_> {
    fn is_irrefutable(&self, pattern: &Pattern) -> bool {
        match peel(pattern).0.kind() {
            PatternKind::Ctor { inductive, args, .. } => {
                self.elab.env().ind(*inductive).ctors.len() == 1 && args.iter().all(|arg| self.is_irrefutable(arg))
            }
            _ => true,
        }
    }

    pub(super) fn next_column(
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
            for row in &mut rows {
                row.patterns[0] = self.elab.coerce_pattern(&row.patterns[0], &ty);
            }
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
        if let Some(id) = placeholder {
            self.elab.metas.solve(id, trivial_type());
        }
        if self.elab.metas.as_open(goal).is_none() && self.elab.convertible(goal, &trivial_type(), Relation::Equal) {
            return Ok(Term::lam(name!("A"), Term::prop(), Term::lam(name!("x"), Term::rel(0), Term::rel(0))));
        }
        let blank = |part: &Term, _| part.as_var().map(|var| Var::new(Name::ANONYMOUS, var.ty().clone()).term());
        let shown = |value: &Term| {
            let is_split = run.path.iter().any(|(subject, _)| subject == value);
            is_split.then(|| known_form(&run.path, value).replace(blank))
        };
        let patterns = run.scrutinees.iter().map(shown).collect();
        if self.elab.world.extensions.arithmetic().is_some() {
            let purpose = Purpose::Branch { patterns, equations: run.equations.clone() };
            return Ok(ex_falso(self.constrain(Term::ind(registry::falsity()), purpose), goal));
        }
        run.missing.push(patterns);
        Ok(self.elab.new_unknown(&self.context, Name::ANONYMOUS, goal.clone()))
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
        let (rest, rows) = &if unifies {
            (rest.to_vec(), rows.to_vec())
        } else {
            self.with_dependent_variables(column, &indices, rest, rows)
        };
        let groups = (0..ind.ctors.len()).map(|index| self.rows_for(rows, ind.name, index, &column.value));
        let groups: Vec<Vec<Row>> = groups.collect::<Result<_>>()?;
        let covered = groups.iter().all(|group| !group.is_empty());
        let (motive, inverted, convoy) = if unifies {
            (self.elab.metas.lams(&binders, goal), false, Vec::new())
        } else {
            self.motive(run, column, &binders, rest, goal, covered)
        };
        let facts =
            BranchFacts::new(self.elab, &[&indices, std::slice::from_ref(&column.value)].concat(), &binders, unifies);

        let mut branches = Vec::new();
        for (index, mut rows) in groups.into_iter().enumerate() {
            branches.push(self.nested(|this| {
                let (fields, conclusion) = this.open_fields(&ind.ctor_type(index, &params), &rows, &run.path);
                let value = Term::ctor(ind.name, index).app([&params[..], &Var::terms(&fields)].concat());
                for row in rows.iter_mut().filter(|row| !row.definitions.is_empty()) {
                    row.names.extend(defined_values(&row.definitions, &ind.ctors[index].ty, value.args()));
                }
                let actuals = [&conclusion.args()[ind.params..], std::slice::from_ref(&value)].concat();
                let goal = this.elab.branch_goal(&motive, &actuals, inverted);
                let equations = facts.at(&actuals);
                for equation in &equations {
                    this.bind(Name::ANONYMOUS, equation);
                }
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
                let body = if unifies {
                    this.after_unifying(run, &equations, &columns, rows, &goal)
                } else {
                    this.next_column(run, &columns, rows, &goal)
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
            kept.push(Row {
                patterns,
                names,
                definitions: defined_names(&row.patterns[0]).to_vec(),
                clause: row.clause,
            });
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
