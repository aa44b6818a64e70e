//! Conversion: whether two terms compute to the same thing. Definitions are unfolded as late as possible.

use super::machine::{Args, Head, Machine, Progress, Rigid, Scope, Value};
use super::speculation::evaluate;
use super::{Env, FixDef, Global, Instance, Kind, Level, Sort, Term, Unfolding, nat_type_name};
use crate::base::Name;
use crate::base::limits::{deep, poll};
use Outcome::{Decided, DependsOn};
use std::cmp::Ordering;
use std::rc::Rc;

/// What is asked of two types.
#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub enum Relation {
    Equal,
    /// The first may live in a smaller universe than the second.
    Subtype,
}

/// Equations that took at least this many steps are remembered, since a proof asks again at `Qed`.
const WORTH_REMEMBERING: u64 = 2000;

/// Whether the terms, which have the same type, are convertible for some choice of universe levels.
pub fn convertible(env: &Env, unfolding: &dyn Unfolding, left: &Term, right: &Term, relation: Relation) -> bool {
    convert(env, unfolding, left, right, relation).is_some()
}

/// Whether two lists of arguments are the same, up to computation and universe levels.
pub(super) fn all_convertible(env: &Env, left: &[Term], right: &[Term]) -> bool {
    left.len() == right.len() && left.iter().zip(right).all(|(a, b)| convertible(env, &(), a, b, Relation::Equal))
}

/// The inequalities between sorts under which the terms are convertible.
pub fn convert(
    env: &Env,
    unfolding: &dyn Unfolding,
    left: &Term,
    right: &Term,
    relation: Relation,
) -> Option<Vec<(Sort, Sort)>> {
    if left == right {
        return Some(Vec::new());
    }
    let depth = left.loose().max(right.loose());
    evaluate(|strategy| {
        let scope = Scope::of_levels(depth);
        let mut converter = Converter { machine: Machine::new(env, unfolding, strategy), depth, needs: Vec::new() };
        converter.values(Value::delay(left, &scope), Value::delay(right, &scope), relation).then_some(converter.needs)
    })
}

struct Converter<'t> {
    machine: Machine<'t>,
    depth: u32,
    needs: Vec<(Sort, Sort)>,
}

/// The outcome of comparing two heads: a verdict, or a last pair that decides it.
enum Outcome<'t> {
    Decided(bool),
    DependsOn(Value<'t>, Value<'t>),
}

fn suspended<'t>(value: &Value<'t>) -> Option<(&'t Term, Scope<'t>)> {
    let Value::Lazy(lazy) = value else { return None };
    let Progress::Suspended(term, scope) = &*lazy.0.borrow() else { return None };
    Some((term, scope.clone()))
}

fn folded<'t>(value: &Value<'t>) -> Option<(Name, &'t Instance, Args<'t>)> {
    let Value::Lazy(lazy) = value else { return None };
    let Progress::Folded(name, instance, args) = &*lazy.0.borrow() else { return None };
    Some((*name, instance, (**args).clone()))
}

fn identical<'t>(left: &Value<'t>, right: &Value<'t>) -> bool {
    match (left, right) {
        (Value::Lazy(a), Value::Lazy(b)) => Rc::ptr_eq(a, b),
        (Value::Rigid(a), Value::Rigid(b)) => Rc::ptr_eq(a, b),
        (Value::Closure(a), Value::Closure(b)) => a.0.is(b.0) && a.1.is(&b.1),
        _ => false,
    }
}

/// The number that a value is the successor of.
fn predecessor<'t>(value: &Value<'t>) -> Option<Value<'t>> {
    match value {
        Value::Nat(value) => value.checked_sub(1).map(Value::Nat),
        Value::Rigid(rigid) => match (&rigid.head, &rigid.args[..]) {
            (Head::Global(Global::Ctor(ind, 1), _), [arg]) if *ind == nat_type_name() => Some(arg.clone()),
            _ => None,
        },
        _ => None,
    }
}

impl<'t> Converter<'t> {
    fn equal(&mut self, left: &Value<'t>, right: &Value<'t>) -> bool {
        self.values(left.clone(), right.clone(), Relation::Equal)
    }

    fn values(&mut self, left: Value<'t>, right: Value<'t>, relation: Relation) -> bool {
        let (Some((a, a_scope)), Some((b, b_scope))) = (suspended(&left), suspended(&right)) else {
            return deep(|| self.evaluated(left, right, relation));
        };
        if a_scope.is(&b_scope) && a == b {
            return true;
        }
        let closed = a.loose() == 0 && b.loose() == 0 && !a.has_meta() && !b.has_meta();
        if closed && self.machine.env.knows_equal(a, b) {
            return true;
        }
        let steps = self.machine.steps;
        let needs = self.needs.len();
        let holds = deep(|| self.evaluated(left, right, relation));
        if holds && closed && self.needs.len() == needs && self.machine.steps - steps >= WORTH_REMEMBERING {
            self.machine.env.remember_equal(a, b);
        }
        holds
    }

    /// Loops on the last argument, so that long lists and large numbers need no stack.
    fn evaluated(&mut self, mut left: Value<'t>, mut right: Value<'t>, mut relation: Relation) -> bool {
        loop {
            poll();
            if identical(&left, &right) {
                return true;
            }
            left = self.machine.expose(&left);
            right = self.machine.expose(&right);
            match (folded(&left), folded(&right)) {
                (Some((f, f_levels, f_args)), Some((g, g_levels, g_args))) => {
                    let needs = self.needs.len();
                    // Two instances need not have equal levels to have convertible bodies.
                    if f == g && f_levels == g_levels && self.all(&f_args, &g_args) {
                        return true;
                    }
                    self.needs.truncate(needs);
                    // The later definition is probably built from the earlier one.
                    let order = self.machine.env.height(f).cmp(&self.machine.env.height(g));
                    if order != Ordering::Less && folded(&left).is_some() {
                        left = self.machine.unfold(&left);
                    }
                    if order != Ordering::Greater && folded(&right).is_some() {
                        right = self.machine.unfold(&right);
                    }
                }
                (Some(_), None) => left = self.machine.force(&left),
                (None, Some(_)) => right = self.machine.force(&right),
                (None, None) => {
                    // An exposed value that is no call may still be a cell that holds its result.
                    for side in [&mut left, &mut right].into_iter().filter(|side| matches!(side, Value::Lazy(_))) {
                        *side = self.machine.force(side);
                    }
                    match self.heads(&left, &right, relation) {
                        Decided(verdict) => return verdict,
                        DependsOn(a, b) => (left, right, relation) = (a, b, Relation::Equal),
                    }
                }
            }
        }
    }

    fn all(&mut self, left: &[Value<'t>], right: &[Value<'t>]) -> bool {
        left.len() == right.len() && left.iter().zip(right).all(|(a, b)| self.equal(a, b))
    }

    fn heads(&mut self, left: &Value<'t>, right: &Value<'t>, relation: Relation) -> Outcome<'t> {
        let is_function = |value: &Value| matches!(value, Value::Closure(c) if matches!(c.0.kind(), Kind::Lam(..)));
        let is_rigid = |value: &Value| matches!(value, Value::Rigid(_));
        match (left, right) {
            (Value::Nat(a), Value::Nat(b)) => Decided(a == b),
            (Value::Nat(_), _) | (_, Value::Nat(_)) => match (predecessor(left), predecessor(right)) {
                (Some(a), Some(b)) => DependsOn(a, b),
                _ => Decided(false),
            },
            (Value::Rigid(a), Value::Rigid(b)) => self.rigids(a, b),
            (Value::Closure(a), Value::Closure(b)) => Decided(match (a.0.kind(), b.0.kind()) {
                (Kind::Sort(s), Kind::Sort(t)) => {
                    s == t || (self.below(s, t) && (relation == Relation::Subtype || self.below(t, s)))
                }
                (Kind::Prod(_, s, x), Kind::Prod(_, t, y)) | (Kind::Lam(_, s, x), Kind::Lam(_, t, y)) => {
                    let relation = if is_function(left) { Relation::Equal } else { relation };
                    self.under(0, (s, &a.1), (t, &b.1), Relation::Equal)
                        && self.under(1, (x, &a.1), (y, &b.1), relation)
                }
                _ => false,
            }),
            _ if (is_function(left) && is_rigid(right)) || (is_rigid(left) && is_function(right)) => {
                let arg = Value::level(self.depth);
                let a = self.machine.apply(left, arg.clone());
                let b = self.machine.apply(right, arg);
                self.depth += 1;
                let verdict = self.equal(&a, &b);
                self.depth -= 1;
                Decided(verdict)
            }
            _ => Decided(false),
        }
    }

    fn below(&mut self, lower: &Sort, upper: &Sort) -> bool {
        self.needs.push((lower.clone(), upper.clone()));
        lower.may_be_below(upper)
    }

    fn same_level(&mut self, left: Level, right: Level) -> bool {
        let (left, right) = (Sort::at(left), Sort::at(right));
        self.below(&left, &right) && self.below(&right, &left)
    }

    /// Compares two terms, each in its scope, under some new binders.
    fn under(
        &mut self,
        binders: u32,
        a: (&'t Term, &Scope<'t>),
        b: (&'t Term, &Scope<'t>),
        relation: Relation,
    ) -> bool {
        if a.1.is(b.1) && a.0 == b.0 {
            return true;
        }
        let mut a_scope = a.1.clone();
        let mut b_scope = b.1.clone();
        for level in self.depth..self.depth + binders {
            let variable = Value::level(level);
            a_scope = a_scope.with(variable.clone());
            b_scope = b_scope.with(variable);
        }
        self.depth += binders;
        let verdict = self.values(Value::delay(a.0, &a_scope), Value::delay(b.0, &b_scope), relation);
        self.depth -= binders;
        verdict
    }

    fn rigids(&mut self, left: &Rigid<'t>, right: &Rigid<'t>) -> Outcome<'t> {
        if left.args.len() != right.args.len() || !self.same_head(&left.head, &right.head) {
            return Decided(false);
        }
        match (left.args.split_last(), right.args.split_last()) {
            (Some((a, a_rest)), Some((b, b_rest))) if self.all(a_rest, b_rest) => match (suspended(a), suspended(b)) {
                (Some((s, _)), Some((t, _))) if s.loose() == 0 && t.loose() == 0 => Decided(self.equal(a, b)),
                _ => DependsOn(a.clone(), b.clone()),
            },
            (last, _) => Decided(last.is_none()),
        }
    }

    fn same_head(&mut self, left: &Head<'t>, right: &Head<'t>) -> bool {
        let env = self.machine.env;
        let equal = Relation::Equal;
        match (left, right) {
            (Head::Level(a), Head::Level(b)) => a == b,
            (Head::Var(a), Head::Var(b)) => a == b,
            (Head::Global(a, i), Head::Global(b, j)) if a == b && i == j => true,
            (Head::Global(a, i), Head::Global(b, j)) => {
                let mut pairs = env.levels_of(*a, i).iter().zip(env.levels_of(*b, j));
                env.same_global(*a, *b) && pairs.all(|(i, j)| i == j || self.same_level(*i, *j))
            }
            (Head::Match(a, s, x), Head::Match(b, t, y)) => {
                env.same_global(Global::Ind(a.ind), Global::Ind(b.ind))
                    && self.equal(&Value::Rigid(x.clone()), &Value::Rigid(y.clone()))
                    && self.under(0, (&a.motive, s), (&b.motive, t), equal)
                    && a.branches.iter().zip(&b.branches).all(|(a, b)| self.under(0, (a, s), (b, t), equal))
            }
            (Head::Fix(a, i, s), Head::Fix(b, j, t)) => {
                let (Kind::Fix(f, _), Kind::Fix(g, _)) = (a.kind(), b.kind()) else { return false };
                let closed_twins = a.loose() == 0 && a == b;
                let mut same_def = |(f, g): (&'t FixDef, &'t FixDef), size: usize| {
                    f.descent == g.descent
                        && self.under(0, (&f.ty, s), (&g.ty, t), equal)
                        && self.under(size as u32, (&f.body, s), (&g.body, t), equal)
                };
                i == j
                    && f.len() == g.len()
                    && (closed_twins || f.iter().zip(g.iter()).all(|pair| same_def(pair, f.len())))
            }
            (Head::Meta(a, s), Head::Meta(b, t)) => {
                let (Kind::Meta(m, a), Kind::Meta(n, b)) = (a.kind(), b.kind()) else { return false };
                m == n
                    && a.len() == b.len()
                    && a.iter().zip(b).all(|(a, b)| a.0 == b.0 && self.under(0, (&a.1, s), (&b.1, t), equal))
            }
            _ => false,
        }
    }
}
