//! What `Program` adds to terms: subset coercions, and matches whose branches know what was matched.
//!
//! The proofs that these need are left as metavariables, which become obligations.

use super::matching::{Column, foreign_constructor, peel};
use crate::base::limits::deep;
use crate::base::{Name, registry};
use crate::elab::{Elaborator, Unification};
use crate::kernel::{MatchStyle, Relation, Term, Var};
use crate::meta::Typed;
use crate::meta::naming::name_or_initial;
use crate::name;
use crate::problem::{Problem, Result};
use crate::syntax::glob::{Clause, Glob, GlobKind, GlobMatch, HoleOrigin, Pattern, PatternKind};

fn subset() -> Name {
    registry::sig()
}

fn eq() -> Name {
    registry::eq()
}

/// Whether some value matches both patterns.
fn overlap(left: &Pattern, right: &Pattern) -> bool {
    match (peel(left).0.kind(), peel(right).0.kind()) {
        (PatternKind::Ctor { index, args, .. }, PatternKind::Ctor { index: other, args: others, .. }) => {
            index == other && args.iter().zip(others).all(|(left, right)| deep(|| overlap(left, right)))
        }
        _ => true,
    }
}

fn conjunction(parts: impl DoubleEndedIterator<Item = Term>) -> Option<Term> {
    parts.rev().reduce(|rest, first| Term::ind(registry::and()).app([first, rest]))
}

/// The patterns of a clause, as terms.
#[derive(Default)]
struct Shape {
    variables: Vec<Var>,
    aliases: Vec<(Name, Term)>,
    values: Vec<Term>,
    /// The same patterns, with each variable named by its position.
    numbered: Vec<Pattern>,
}

fn numbered(position: usize) -> Name {
    Name::new(&format!("part{position}"))
}

impl Elaborator<'_> {
    /// The value in a subset, however deeply it is packed. Any other term stays.
    pub(in crate::elab) fn unpacked(&self, mut typed: Typed) -> Typed {
        while self.is_program
            && let Some((_, args)) = self.elab.as_inductive(&typed.ty).filter(|found| found.0 == subset())
        {
            let term = Term::constant(registry::proj1_sig()).app(&args[..]).app([typed.term]);
            typed = Typed { term, ty: args[0].clone() };
        }
        typed
    }

    pub(in crate::elab) fn obligation(&mut self, statement: Term) -> Term {
        self.elab.new_unknown(&self.context, name!("H"), statement)
    }

    /// The term at the expected type, where the two types differ in subsets or in indices.
    pub(in crate::elab) fn coerce_with_obligations(&mut self, typed: &Typed, expected: &Term) -> Option<Term> {
        let given = self.elab.as_inductive(&typed.ty);
        let wanted = self.elab.as_inductive(expected);
        match (given, wanted) {
            (Some((ind, _)), _) if ind == subset() => self.coerce(self.unpacked(typed.clone()), expected).ok(),
            (_, Some((ind, args))) if ind == subset() => {
                let value = self.coerce(typed.clone(), &args[0]).ok()?;
                let proof = self.obligation(args[1].app([value.clone()]));
                Some(Term::ctor(ind, 0).app(args).app([value, proof]))
            }
            (Some((ind, ours)), Some((other, theirs))) if ind == other => match ind {
                _ if ind == registry::prod() => {
                    let projections = [registry::fst(), registry::snd()];
                    let part = |position: usize| {
                        let projected = Term::constant(projections[position]).app(&ours[..]).app([typed.term.clone()]);
                        let term = typed.term.as_ctor().map_or(projected, |pair| pair.2[2 + position].clone());
                        self.coerce(Typed { term, ty: ours[position].clone() }, &theirs[position]).ok()
                    };
                    let parts = (0..2).map(part).collect::<Option<Vec<_>>>()?;
                    Some(Term::ctor(ind, 0).app(theirs).app(parts))
                }
                _ => self.along_indices(typed.term.clone(), ind, ours, &theirs),
            },
            _ => None,
        }
    }

    fn along_indices(&mut self, mut term: Term, ind: Name, mut actual: Vec<Term>, wanted: &[Term]) -> Option<Term> {
        for (position, target) in wanted.iter().enumerate() {
            if self.elab.unify(&actual[position], target) {
                continue;
            }
            let ty = Some(self.elab.type_of(target)).filter(|ty| self.elab.whnf(ty).as_sort().is_none())?;
            let place = [Var::new(name!("x"), ty.clone())];
            let source = std::mem::replace(&mut actual[position], place[0].term());
            let family = Term::ind(ind).app(&actual[..]);
            self.elab.check_abstraction(&family, &place).ok()?;
            let proof = self.obligation(Term::ind(eq()).app([ty.clone(), source.clone(), target.clone()]));
            let family = self.elab.metas.lams(&place, &family);
            term = Term::constant(registry::eq_rect()).app([ty, source, family, term, target.clone(), proof]);
            actual[position] = target.clone();
        }
        Some(term)
    }

    /// A statement that two terms are equal, and its proof where they are the same. Different types need `JMeq`.
    fn equation(&self, left: &Term, right: &Term, is_uniform: bool) -> Option<(Term, Term)> {
        let (ours, theirs) = (self.elab.type_of(left), self.elab.type_of(right));
        let (ind, args) = if is_uniform {
            (eq(), vec![theirs.clone(), left.clone(), right.clone()])
        } else {
            (registry::jmeq(), vec![ours, left.clone(), theirs.clone(), right.clone()])
        };
        let proof = Term::ctor(ind, 0).app([theirs, right.clone()]);
        self.elab.env().declares(ind).then(|| (Term::ind(ind).app(args), proof))
    }

    /// The indices of a value, and then the value.
    fn with_indices(&self, value: &Term) -> Vec<Term> {
        let found = self.elab.as_inductive(&self.elab.type_of(value));
        let indices = found.map(|(ind, args)| args[self.elab.env().ind(ind).params..].to_vec());
        [indices.unwrap_or_default(), vec![value.clone()]].concat()
    }

    /// A match in which each clause is a function of its variables and of what it may assume, so that its obligations
    /// arise once, however many cases it covers.
    pub(super) fn match_with_equations(
        &mut self,
        case: &GlobMatch,
        mut columns: Vec<Column>,
        goal: &Term,
        style: MatchStyle,
    ) -> Result<Term> {
        let mut binders = Vec::new();
        let mut refined = Vec::new();
        let mut equations = Vec::new();
        let mut proofs = Vec::new();
        for column in &mut columns {
            let ty = self.elab.type_of(&column.value);
            let actuals = self.with_indices(&column.value);
            let own = match self.elab.as_inductive(&ty) {
                Some((ind, args)) => self.elab.env().ind(ind).motive_binders(&args[..args.len() + 1 - actuals.len()]),
                None => vec![Var::new(name!("x"), ty)],
            };
            for (binder, actual) in own.iter().zip(&actuals) {
                let is_uniform = own.iter().all(|other| !binder.ty().has_var(other));
                if let Some((statement, proof)) = self.equation(&binder.term(), actual, is_uniform) {
                    let subject =
                        actual.as_var().or_else(|| packed_variable(actual)).map_or(name!("anonymous"), Var::name);
                    equations.push(Var::new(Name::new(&format!("Heq_{subject}")), statement));
                    proofs.push(proof);
                }
                refined.extend(actual.as_var().map(|var| (var.clone(), binder.term())));
            }
            binders.extend_from_slice(&own);
            column.binders = Some(own);
        }
        let general = self.elab.metas.substitute(goal, &refined);
        let is_sound = !goal.has_meta() && self.elab.check_abstraction(&general, &binders).is_ok();
        let result = if is_sound { general } else { goal.clone() };

        let mut shapes = Vec::<Shape>::new();
        let mut clauses = Vec::new();
        let mut branches = Vec::new();
        for (position, clause) in case.clauses.iter().enumerate() {
            let mut shape = Shape::default();
            for (pattern, column) in clause.patterns.iter().zip(&columns) {
                let (value, pattern) = self.pattern_term(pattern, &self.elab.type_of(&column.value), &mut shape)?;
                shape.values.push(value);
                shape.numbered.push(pattern);
            }
            let earlier = case.clauses.iter().zip(&shapes).rev();
            let earlier =
                earlier.filter(|(other, _)| other.patterns.iter().zip(&clause.patterns).all(|(a, b)| overlap(a, b)));
            let excluded = conjunction(
                earlier.filter_map(|(_, other)| self.difference(other, &shape)).collect::<Vec<_>>().into_iter(),
            );
            let actuals = shape.values.iter().flat_map(|value| self.with_indices(value));
            let values: Vec<(Var, Term)> = binders.iter().cloned().zip(actuals).collect();
            let assumed = equations.iter().map(|var| self.elab.metas.substitute_in_var(var, &values));
            let assumed: Vec<Var> = excluded
                .iter()
                .map(|ty| Var::new(name_or_initial(self.elab.env(), Name::ANONYMOUS, ty), ty.clone()))
                .chain(assumed)
                .collect();
            let branch = self.nested(|this| {
                for var in shape.variables.iter().chain(&assumed) {
                    this.bind(if Some(var.ty()) == excluded.as_ref() { Name::ANONYMOUS } else { var.name() }, var);
                }
                this.scope.extend_from_slice(&shape.aliases);
                let body = this.check(&clause.body, &this.elab.metas.substitute(&result, &values))?;
                Ok(this.elab.metas.lams(&[&shape.variables[..], &assumed].concat(), &body))
            })?;
            let name = Name::new(&format!("branch{position}"));
            let glob = |kind| Glob::new(kind, clause.span);
            let variables = (0..shape.variables.len()).map(|position| glob(GlobKind::Var(numbered(position))));
            let arguments = variables.chain(excluded.map(|_| glob(GlobKind::Hole(HoleOrigin::User))));
            let body = glob(GlobKind::Var(name)).apply(arguments.collect(), clause.span);
            clauses.push(Clause { patterns: shape.numbered.clone(), body, span: clause.span });
            branches.push((name, branch));
            shapes.push(shape);
        }
        let goal = self.elab.metas.prods(&equations, &result);
        let compiled = self.nested(|this| {
            this.scope.extend(branches);
            this.compile_plainly(&GlobMatch { clauses, ..case.clone() }, &columns, &goal, style)
        });
        Ok(compiled?.app(proofs))
    }

    /// That the values of a clause do not have the `earlier` shape.
    fn difference(&self, earlier: &Shape, shape: &Shape) -> Option<Term> {
        let equation = |(left, right): (&Term, &Term)| {
            let is_uniform =
                self.elab.convertible(&self.elab.type_of(left), &self.elab.type_of(right), Relation::Equal);
            Some(self.equation(left, right, is_uniform)?.0)
        };
        let same = earlier.values.iter().zip(&shape.values).map(equation).collect::<Option<Vec<_>>>()?;
        let different = Term::constant(registry::not()).app([conjunction(same.into_iter())?]);
        Some(self.elab.metas.prods(&earlier.variables, &different))
    }

    fn pattern_term(&mut self, pattern: &Pattern, ty: &Term, shape: &mut Shape) -> Result<(Term, Pattern)> {
        let (inner, names) = peel(pattern);
        let (term, kind) = match (inner.kind(), self.elab.as_inductive(ty)) {
            (PatternKind::Ctor { inductive, index, args }, Some((ind, type_args))) if *inductive == ind => {
                let params = &type_args[..self.elab.env().ind(ind).params];
                let mut term = Term::ctor(ind, *index as usize).app(params);
                let mut parts = Vec::new();
                for arg in args {
                    let field = self.elab.whnf(&self.elab.type_of(&term)).open_prods(1).0.remove(0);
                    let (value, part) = deep(|| self.pattern_term(arg, field.ty(), shape))?;
                    let found = self.elab.type_of(&value);
                    if !self.elab.unify_with(&found, field.ty(), Relation::Subtype, &Unification::TERMS) {
                        return Err(
                            Problem::unsupported("In a `Program`, a nested pattern of an indexed type").at(arg.span)
                        );
                    }
                    term = term.app([value]);
                    parts.push(part);
                }
                (term, PatternKind::Ctor { inductive: ind, index: *index, args: parts })
            }
            (PatternKind::Ctor { inductive, .. }, _) => {
                return Err(foreign_constructor(*inductive, ty.clone().into()).at(inner.span));
            }
            _ => {
                let var = Var::new(names.last().copied().unwrap_or(name!("wildcard'")), ty.clone());
                shape.variables.push(var.clone());
                (var.term(), PatternKind::Var(numbered(shape.variables.len() - 1)))
            }
        };
        shape.aliases.extend(names.into_iter().map(|name| (name, term.clone())));
        Ok((term, Pattern::new(kind, pattern.span)))
    }
}

fn packed_variable(term: &Term) -> Option<&Var> {
    let is_projection = term.head_global()?.owner() == registry::proj1_sig();
    term.args().last()?.as_var().filter(|_| is_projection)
}
