//! Unifying the indices of a matched value with those of a constructor, by proofs about their equations.
//!
//! This is the general rule behind the return clauses of `motive`: it also solves for a constructor's fields, and for a
//! variable that occurs twice. No proof is assumed to be `eq_refl`, and all of them compute to it.

use crate::base::limits::deep;
use crate::base::{Name, registry};
use crate::elab::term::measure::ex_falso;
use crate::elab::{Elab, Elaborator};
use crate::kernel::{Inductive, Match, MatchStyle, Relation, Term, Var};
use crate::name;
use crate::problem::Result;

/// Brings a term up to date with the variables that were solved.
pub type Update<'u> = &'u dyn Fn(&Elab, &Term) -> Term;

/// Elaborates the rest of a branch, against the updated goal.
pub type Rest<'r, 'a> = &'r mut dyn FnMut(&mut Elaborator<'a>, Update, &Term) -> Result<Term>;

/// A proof of `left = right`.
#[derive(Clone)]
pub struct Equation {
    pub left: Term,
    pub right: Term,
    pub proof: Term,
}

fn eq() -> Name {
    registry::eq()
}

impl Elab {
    fn equality(&self, left: &Term, right: &Term) -> Term {
        Term::ind(eq()).app([self.type_of(left), left.clone(), right.clone()])
    }

    fn reflexivity(&self, term: &Term) -> Term {
        Term::ctor(eq(), 0).app([self.type_of(term), term.clone()])
    }

    /// From a `value` of `family` at the left side, one at the right side.
    fn along(&self, equation: &Equation, family: impl FnOnce(&Term) -> Term, value: Term) -> Term {
        let side = Var::new(name!("x"), self.type_of(&equation.left));
        let proof = Var::new(Name::ANONYMOUS, self.equality(&equation.left, &side.term()));
        let motive = self.metas.lams(&[side.clone(), proof], &family(&side.term()));
        let scrutinee = equation.proof.clone();
        Term::case(Match { ind: eq(), style: MatchStyle::Regular, motive, scrutinee, branches: vec![value] })
    }

    fn flipped(&self, equation: &Equation) -> Equation {
        let Equation { left, right, .. } = equation.clone();
        let proof = self.along(equation, |side| self.equality(side, &left), self.reflexivity(&left));
        Equation { left: right, right: left, proof }
    }

    /// A match of type `ty` on a value of a type without indices.
    fn by_cases(&self, value: &Term, ind: &Inductive, ty: &Term, branch: impl Fn(usize, &[Var]) -> Term) -> Term {
        let value_type = self.whnf(&self.type_of(value));
        let branch = |index: usize| {
            let (fields, _) = ind.ctor_type(index, value_type.args()).open_prods(ind.ctors[index].fields);
            self.metas.lams(&fields, &branch(index, &fields))
        };
        let branches = (0..ind.ctors.len()).map(branch).collect();
        let motive = Term::lam(Name::ANONYMOUS, value_type.clone(), ty.clone());
        Term::case(Match { ind: ind.name, style: MatchStyle::Regular, motive, scrutinee: value.clone(), branches })
    }

    /// What an equation between constructors implies: equations between their fields, or else a proof of `False`.
    fn decompose(&self, equation: &Equation) -> Option<std::result::Result<Vec<Equation>, Term>> {
        let (left, right) = (self.hnf(&equation.left), self.hnf(&equation.right));
        let ((ind, ctor, ours), (_, other, theirs)) = (left.as_ctor()?, right.as_ctor()?);
        let ind = Some(self.env().ind(ind)).filter(|ind| ind.indices == 0 && !ind.sort.is_prop())?;
        if ctor != other {
            let (truth, falsity) = (registry::truth(), registry::falsity());
            let verdict = |index, _: &[Var]| Term::ind(if index == ctor { truth } else { falsity });
            let family = |side: &Term| self.by_cases(side, ind, &Term::prop(), verdict);
            return Some(Err(self.along(equation, family, Term::ctor(truth, 0))));
        }
        let (fields, _) = ind.ctor_type(ctor, &ours[..ind.params]).open_prods(ind.ctors[ctor].fields);
        let is_plain = |position: &usize| fields.iter().all(|other| !fields[*position].ty().has_var(other));
        let project = |position: usize| {
            let (left, right) = (ours[ind.params + position].clone(), theirs[ind.params + position].clone());
            let part = |index, parts: &[Var]| if index == ctor { parts[position].term() } else { left.clone() };
            let family = |side: &Term| self.equality(&left, &self.by_cases(side, ind, fields[position].ty(), part));
            Equation { proof: self.along(equation, family, self.reflexivity(&left)), left, right }
        };
        Some(Ok((0..fields.len()).filter(is_plain).map(project).collect()))
    }
}

impl<'a> Elaborator<'a> {
    /// A term of type `goal`, which `rest` supplies unless the equations are contradictory. Stuck ones are passed over.
    pub(in crate::elab) fn unify_indices(
        &mut self,
        equations: &[Equation],
        goal: &Term,
        rest: Rest<'_, 'a>,
    ) -> Result<Term> {
        let Some((first, later)) = equations.split_first() else { return rest(self, &|_, term| term.clone(), goal) };
        let implied = match self.elab.decompose(first) {
            _ if self.elab.convertible(&first.left, &first.right, Relation::Equal) => Vec::new(),
            Some(Err(absurd)) => return Ok(ex_falso(absurd, goal)),
            Some(Ok(implied)) => implied,
            None => {
                for equation in [first.clone(), self.elab.flipped(first)] {
                    if let Some(dependents) = self.solvable(&equation, goal) {
                        return self.solve_variable(&equation, &dependents, later, goal, rest);
                    }
                }
                Vec::new()
            }
        };
        deep(|| self.unify_indices(&[&implied, later].concat(), goal, rest))
    }

    /// If the right side is a variable that can be replaced by the left, the variables whose types change with it.
    fn solvable(&mut self, equation: &Equation, goal: &Term) -> Option<Vec<Var>> {
        let solved = equation.right.as_var().filter(|var| var.value().is_none())?;
        let mut changed = vec![solved.clone()];
        for var in self.context.iter() {
            let is_reachable = self.scope.iter().any(|entry| entry.1.has_var(var)) || self.is_inherited(var);
            if is_reachable && changed.iter().any(|other| self.elab.metas.depends_on(var, other)) {
                changed.push(var.clone());
            }
        }
        let is_circular = changed.iter().any(|var| equation.left.has_var(var));
        let family = self.elab.metas.prods(&changed[1..], goal);
        (!is_circular && self.elab.check_abstraction(&family, &changed[..1]).is_ok()).then_some(changed)
    }

    /// Replaces the first of the `changed` variables by the equation's left side, and the others by copies.
    fn solve_variable(
        &mut self,
        equation: &Equation,
        changed: &[Var],
        later: &[Equation],
        goal: &Term,
        rest: Rest<'_, 'a>,
    ) -> Result<Term> {
        let mut values = vec![(changed[0].clone(), equation.left.clone())];
        let mut copies = Vec::new();
        for var in &changed[1..] {
            let update = |term: &Term| self.elab.metas.substitute(term, &values);
            copies.push(Var::with_value(var.name(), update(var.ty()), var.value().map(update)));
            values.extend(copies.last().map(|copy| (var.clone(), copy.term())));
        }
        let update = |elab: &Elab, term: &Term| elab.metas.substitute(term, &values);
        let inherited = changed.iter().filter(|var| self.is_inherited(var)).map(|var| (var.name(), var.term()));
        let scope = inherited.chain(self.scope.iter().cloned());
        let scope = scope.map(|(name, term)| (name, update(self.elab, &term))).collect();
        let outer = std::mem::replace(&mut self.scope, scope);
        let updated = |Equation { left, right, proof }: &Equation| {
            let [left, right, proof] = [left, right, proof].map(|term| update(self.elab, term));
            Equation { left, right, proof }
        };
        let (later, inner_goal): (Vec<_>, _) = (later.iter().map(updated).collect(), update(self.elab, goal));
        let body = self.nested(|this| {
            this.context = this.context.with(&copies);
            this.unify_indices(&later, &inner_goal, &mut |this, further, goal| {
                rest(this, &|elab, term| further(elab, &update(elab, term)), goal)
            })
        });
        self.scope = outer;
        let metas = &self.elab.metas;
        let whole = self.elab.metas.prods(&changed[1..], goal);
        let family = |side: &Term| metas.substitute(&whole, &[(changed[0].clone(), side.clone())]);
        let arguments: Vec<Term> = changed[1..].iter().filter(|var| var.value().is_none()).map(Var::term).collect();
        Ok(self.elab.along(equation, family, metas.lams(&copies, &body?)).app(arguments))
    }
}
