//! A call-by-need environment machine. Values borrow the terms that they came from and never leave the kernel.

use super::native::{Answer, bool_name, pair_name};
use super::speculation::{Strategy, evaluate};
use super::{Env, FixDef, Global, Instance, Kind, Match, Term, Unfolding, Var, nat_type_name};
use crate::base::Name;
use crate::base::limits::{Stop, deep, drop_deep, poll, stop};
use rustc_hash::FxHashMap;
use smallvec::SmallVec;
use std::cell::RefCell;
use std::mem::{replace, take};
use std::rc::Rc;

pub(super) type Args<'t> = SmallVec<[Value<'t>; 3]>;

#[derive(Clone)]
pub(super) enum Value<'t> {
    Nat(u64),
    Lazy(Rc<Lazy<'t>>),
    /// A sort, a `fun` or a `forall`.
    Closure(Rc<Closure<'t>>),
    /// A head that cannot reduce, applied to arguments.
    Rigid(Rc<Rigid<'t>>),
    /// Found in scopes only: a function of this `fix` block, which spares a cyclic closure. Its place among its
    /// neighbours says which one, so that every value is a tag and one word, and travels in registers.
    Recursion(&'t Term),
}

pub(super) struct Lazy<'t>(pub RefCell<Progress<'t>>);

pub(super) enum Progress<'t> {
    Suspended(&'t Term, Scope<'t>),
    /// A call of a defined constant, which conversion may compare without unfolding.
    Folded(Name, &'t Instance, Box<Args<'t>>),
    Done(Value<'t>),
}

pub(super) struct Closure<'t>(pub &'t Term, pub Scope<'t>);

pub(super) struct Rigid<'t> {
    pub head: Head<'t>,
    pub args: Args<'t>,
}

#[derive(Clone)]
pub(super) enum Head<'t> {
    /// A variable bound during readback or conversion, counted from the outside.
    Level(u32),
    Var(&'t Var),
    Global(Global, &'t Instance),
    Meta(&'t Term, Scope<'t>),
    /// A function of this `fix` block whose decreasing argument is missing or stuck.
    Fix(&'t Term, u32, Scope<'t>),
    Match(&'t Match, Scope<'t>, Rc<Rigid<'t>>),
}

/// The values of the loose indices.
#[derive(Clone, Default)]
pub(super) struct Scope<'t>(Option<Rc<(Value<'t>, Scope<'t>)>>);

impl<'t> Scope<'t> {
    #[inline]
    pub fn with(self, value: Value<'t>) -> Scope<'t> {
        Scope(Some(Rc::new((value, self))))
    }

    /// A scope of `count` distinct variables.
    pub fn of_levels(count: u32) -> Scope<'t> {
        (0..count).fold(Scope::default(), |scope, level| scope.with(Value::level(level)))
    }

    pub fn is(&self, other: &Scope<'t>) -> bool {
        self.0.as_ref().map(Rc::as_ptr) == other.0.as_ref().map(Rc::as_ptr)
    }

    #[inline]
    fn entry(&self) -> &(Value<'t>, Scope<'t>) {
        self.0.as_deref().expect("a loose index has a value")
    }

    /// How many functions of the block `fix` lie below the first entry. No block lies directly in itself.
    fn earlier_functions(&self, fix: &Term) -> u32 {
        let below = std::iter::successors(self.entry().1.0.as_deref(), |entry| entry.1.0.as_deref());
        below.take_while(|entry| matches!(entry.0, Value::Recursion(other) if other.is(fix))).count() as u32
    }

    #[inline]
    fn skip(&self, count: u32) -> &Scope<'t> {
        (0..count).fold(self, |scope, _| &scope.entry().1)
    }
}

impl<'t> Value<'t> {
    pub fn level(level: u32) -> Value<'t> {
        Value::rigid(Head::Level(level), Args::new())
    }

    fn rigid(head: Head<'t>, args: Args<'t>) -> Value<'t> {
        Value::Rigid(Rc::new(Rigid { head, args }))
    }

    fn lazy(progress: Progress<'t>) -> Value<'t> {
        Value::Lazy(Rc::new(Lazy(RefCell::new(progress))))
    }

    /// The term in this scope, not yet evaluated.
    #[inline]
    pub fn delay(term: &'t Term, scope: &Scope<'t>) -> Value<'t> {
        match term.kind() {
            Kind::Nat(value) => return Value::Nat(*value),
            Kind::Rel(index) => match &scope.skip(*index).entry().0 {
                Value::Recursion(..) => {}
                value => return value.clone(),
            },
            _ => {}
        }
        Value::lazy(Progress::Suspended(term, if term.loose() == 0 { Scope::default() } else { scope.clone() }))
    }
}

/// How far to evaluate when the head is a defined constant.
#[derive(Clone, Copy, PartialEq)]
enum Calls {
    Unfold,
    KeepFolded,
}

/// The code to go on with, or else the result.
type Next<'t> = Result<(&'t Term, Scope<'t>), Value<'t>>;

pub(super) struct Machine<'t> {
    pub env: &'t Env,
    unfolding: &'t dyn Unfolding,
    nat: Name,
    /// Pending arguments, the first one on top.
    stack: Vec<Value<'t>>,
    /// The values of definitions that take no arguments, computed once.
    shared: FxHashMap<usize, Value<'t>>,
    pub steps: u64,
    strategy: Strategy<'t>,
    /// The step at which the strategy is next consulted.
    checkpoint: u64,
    /// How many of the evaluations in progress only native arithmetic has asked for.
    speculations: u32,
}

impl<'t> Machine<'t> {
    pub fn new(env: &'t Env, unfolding: &'t dyn Unfolding, strategy: Strategy<'t>) -> Machine<'t> {
        Machine {
            env,
            unfolding,
            nat: nat_type_name(),
            stack: Vec::new(),
            shared: FxHashMap::default(),
            steps: 0,
            strategy,
            checkpoint: strategy.first_checkpoint(),
            speculations: 0,
        }
    }

    /// The weak head normal form.
    #[inline]
    pub fn force(&mut self, value: &Value<'t>) -> Value<'t> {
        match value {
            Value::Lazy(lazy) => match &*lazy.0.borrow() {
                Progress::Done(value) => return value.clone(),
                Progress::Suspended(..) | Progress::Folded(..) => {}
            },
            value => return value.clone(),
        }
        self.resume(value, Calls::Unfold)
    }

    /// Like [`Machine::force`], but a call of a defined constant stays [`Progress::Folded`].
    #[inline]
    pub fn expose(&mut self, value: &Value<'t>) -> Value<'t> {
        match value {
            Value::Nat(_) | Value::Closure(_) | Value::Rigid(_) => value.clone(),
            Value::Lazy(lazy) if matches!(*lazy.0.borrow(), Progress::Folded(..)) => value.clone(),
            _ => self.resume(value, Calls::KeepFolded),
        }
    }

    /// Unfolds the constant at the head of an exposed call, once.
    pub fn unfold(&mut self, call: &Value<'t>) -> Value<'t> {
        self.resume(call, Calls::KeepFolded)
    }

    /// Continues a lazy value's evaluation, and remembers how far it got.
    fn resume(&mut self, value: &Value<'t>, calls: Calls) -> Value<'t> {
        let Value::Lazy(lazy) = value else { return value.clone() };
        let base = self.stack.len();
        let result = match lazy.0.replace(Progress::Done(Value::Nat(0))) {
            Progress::Done(result) => result,
            Progress::Suspended(term, scope) => deep(|| self.eval(term, scope, base, calls)),
            Progress::Folded(name, instance, args) => {
                self.stack.extend(args.into_iter().rev());
                let body = self.env.definition_at(name, instance).expect("only definitions are folded");
                deep(|| {
                    self.compute_natively(name, base).unwrap_or_else(|| self.eval(body, Scope::default(), base, calls))
                })
            }
        };
        match result {
            Value::Lazy(call) => {
                lazy.0.swap(&call.0);
                value.clone()
            }
            result => {
                lazy.0.replace(Progress::Done(result.clone()));
                result
            }
        }
    }

    /// `function` applied to one more argument.
    pub fn apply(&mut self, function: &Value<'t>, arg: Value<'t>) -> Value<'t> {
        let function = self.force(function);
        let base = self.stack.len();
        self.stack.push(arg);
        match self.enter(function, base) {
            Ok((term, scope)) => self.eval(term, scope, base, Calls::KeepFolded),
            Err(value) => value,
        }
    }

    fn pop_args(&mut self, base: usize) -> Args<'t> {
        let mut args = Args::with_capacity(self.stack.len() - base);
        while self.stack.len() > base {
            args.push(self.stack.pop().expect("the stack is not empty"));
        }
        args
    }

    /// Applies a weak head normal form to the stack above `base`.
    #[inline]
    fn enter(&mut self, function: Value<'t>, base: usize) -> Next<'t> {
        match &function {
            _ if self.stack.len() == base => Err(function),
            Value::Closure(closure) if matches!(closure.0.kind(), Kind::Lam(..)) => Ok((closure.0, closure.1.clone())),
            Value::Rigid(rigid) => {
                self.stack.extend(rigid.args.iter().rev().cloned());
                match &rigid.head {
                    Head::Fix(fix, which, outer) => self.enter_fix(fix, *which, outer.clone(), base),
                    head => Err(Value::rigid(head.clone(), self.pop_args(base))),
                }
            }
            _ => ill_typed(),
        }
    }

    /// Evaluates `term` applied to the stack above `base`. The result is lazy only if it is a folded call.
    fn eval(&mut self, mut term: &'t Term, mut scope: Scope<'t>, base: usize, calls: Calls) -> Value<'t> {
        loop {
            let function = match term.kind() {
                Kind::App(head, args) => {
                    for arg in args.iter().rev() {
                        self.stack.push(Value::delay(arg, &scope));
                    }
                    term = head;
                    continue;
                }
                Kind::Lam(_, _, body) if self.stack.len() > base => {
                    scope = scope.with(self.stack.pop().expect("the stack is not empty"));
                    term = body;
                    continue;
                }
                Kind::Let(_, _, value, body) => {
                    let value = Value::delay(value, &scope);
                    term = body;
                    scope = scope.with(value);
                    continue;
                }
                Kind::Rel(index) => {
                    let found = scope.skip(*index);
                    match &found.entry().0 {
                        Value::Recursion(fix) => {
                            let Kind::Fix(block, _) = fix.kind() else { ill_typed() };
                            (term, scope) = if block.len() == 1 && self.guard_is_ready(&block[0], base) {
                                (&block[0].body, found.clone())
                            } else {
                                let which = found.earlier_functions(fix);
                                match self.enter_fix(fix, which, found.skip(which + 1).clone(), base) {
                                    Ok(next) => next,
                                    Err(value) => return value,
                                }
                            };
                            continue;
                        }
                        value if calls == Calls::KeepFolded && self.stack.len() == base => {
                            return self.expose_copy(value);
                        }
                        value => self.force(value),
                    }
                }
                Kind::Fix(_, which) => {
                    match self.enter_fix(term, *which, scope, base) {
                        Ok(next) => (term, scope) = next,
                        Err(value) => return value,
                    }
                    continue;
                }
                Kind::Match(case) => {
                    let scrutinee = match case.scrutinee.kind() {
                        Kind::Rel(index) => self.force(&scope.skip(*index).entry().0),
                        _ => deep(|| self.eval(&case.scrutinee, scope.clone(), self.stack.len(), Calls::Unfold)),
                    };
                    term = match scrutinee {
                        Value::Nat(0) => &case.branches[0],
                        Value::Nat(value) => {
                            self.stack.push(Value::Nat(value - 1));
                            &case.branches[1]
                        }
                        Value::Rigid(rigid) => {
                            let Head::Global(Global::Ctor(ind, index), _) = rigid.head else {
                                return Value::rigid(Head::Match(case, scope, rigid), self.pop_args(base));
                            };
                            let params = if ind == self.nat { 0 } else { self.env.ind(ind).params };
                            self.stack.extend(rigid.args[params..].iter().rev().cloned());
                            &case.branches[index as usize]
                        }
                        _ => ill_typed(),
                    };
                    continue;
                }
                Kind::Global(global, instance) => {
                    let Some((name, body)) = self.definition(*global, instance) else {
                        return self.build(*global, instance, base);
                    };
                    if calls == Calls::KeepFolded {
                        return Value::lazy(Progress::Folded(name, instance, Box::new(self.pop_args(base))));
                    }
                    if let Some(value) = self.compute_natively(name, base) {
                        return value;
                    }
                    if matches!(body.kind(), Kind::Lam(..) | Kind::Fix(..)) {
                        self.tick();
                        term = body;
                        scope = Scope::default();
                        continue;
                    }
                    self.force_shared(body)
                }
                Kind::Var(var) => match var.value().filter(|_| self.unfolding.unfolds_var(var)) {
                    Some(value) => self.force_shared(value),
                    None => return Value::rigid(Head::Var(var), self.pop_args(base)),
                },
                Kind::Meta(..) => return Value::rigid(Head::Meta(term, scope), self.pop_args(base)),
                Kind::Nat(value) => Value::Nat(*value),
                Kind::Lam(..) | Kind::Prod(..) | Kind::Sort(_) => Value::Closure(Rc::new(Closure(term, scope))),
            };
            self.tick();
            match self.enter(function, base) {
                Ok(next) => (term, scope) = next,
                Err(value) => return value,
            }
        }
    }

    #[inline]
    fn tick(&mut self) {
        self.steps += 1;
        if self.steps == self.checkpoint {
            self.checkpoint = self.strategy.pass_checkpoint(self.steps, self.speculations);
        }
        poll();
    }

    fn definition(&self, global: Global, instance: &Instance) -> Option<(Name, &'t Term)> {
        let Global::Const(name) = global else { return None };
        Some((name, self.env.definition_at(name, instance).filter(|_| self.unfolding.unfolds(name))?))
    }

    /// The result of a call of arithmetic, if its arguments turn out to be numerals.
    #[inline]
    fn compute_natively(&mut self, function: Name, base: usize) -> Option<Value<'t>> {
        let native = self.env.constant(function)?.native.filter(|native| self.stack.len() - base == native.arity())?;
        if matches!(self.strategy, Strategy::Lazy { .. }) {
            return None;
        }
        let mut numbers = [0; 4];
        for (position, slot) in numbers[..native.arity()].iter_mut().enumerate() {
            // The definition itself would look at the first argument, but perhaps never at the others.
            let speculation = u32::from(position > 0);
            self.speculations += speculation;
            let argument = self.force(&self.stack[self.stack.len() - 1 - position].clone());
            self.speculations -= speculation;
            let Value::Nat(number) = argument else { return None };
            // After a first 0, most of these never look at the rest.
            *slot = Some(number).filter(|number| position > 0 || *number > 0)?;
        }
        self.stack.truncate(base);
        self.tick();
        Some(match native.apply(numbers).unwrap_or_else(|| stop(Stop::OutOfMemory)) {
            Answer::Number(number) => Value::Nat(number),
            Answer::Test(holds) => {
                Value::rigid(Head::Global(Global::Ctor(bool_name(), u32::from(!holds)), &None), Args::new())
            }
            Answer::Pair(first, second) => {
                let nat = Value::rigid(Head::Global(Global::Ind(self.nat), &None), Args::new());
                Value::rigid(
                    Head::Global(Global::Ctor(pair_name(), 0), &None),
                    [nat.clone(), nat, Value::Nat(first), Value::Nat(second)].into_iter().collect(),
                )
            }
        })
    }

    /// Exposes a value that others share, so a folded call is copied.
    fn expose_copy(&mut self, value: &Value<'t>) -> Value<'t> {
        let exposed = self.expose(value);
        let Value::Lazy(lazy) = &exposed else { return exposed };
        let Progress::Folded(name, instance, args) = &*lazy.0.borrow() else { ill_typed() };
        Value::lazy(Progress::Folded(*name, instance, args.clone()))
    }

    fn force_shared(&mut self, body: &'t Term) -> Value<'t> {
        let value = self.shared.entry(body.address()).or_insert_with(|| Value::delay(body, &Scope::default())).clone();
        self.force(&value)
    }

    /// A global that does not unfold, applied to the stack.
    fn build(&mut self, global: Global, instance: &'t Instance, base: usize) -> Value<'t> {
        match (global, &self.stack[base..]) {
            (Global::Ctor(ind, 0), []) if ind == self.nat => Value::Nat(0),
            (Global::Ctor(ind, 1), &[Value::Nat(value)]) if ind == self.nat && value < u64::MAX => {
                self.stack.pop();
                Value::Nat(value + 1)
            }
            _ => Value::rigid(Head::Global(global, instance), self.pop_args(base)),
        }
    }

    /// Whether the decreasing argument is there and evaluates to a constructor.
    #[inline]
    fn guard_is_ready(&mut self, def: &FixDef, base: usize) -> bool {
        let Some(decreasing) = def.descent.position() else { return self.cases_are_decided(def, base) };
        let Some(position) = self.stack.len().checked_sub(decreasing + 1).filter(|at| *at >= base) else {
            return false;
        };
        self.tick();
        if matches!(self.stack[position], Value::Lazy(_)) {
            let arg = replace(&mut self.stack[position], Value::Nat(0));
            self.stack[position] = self.force(&arg);
        }
        match &self.stack[position] {
            Value::Rigid(rigid) => matches!(rigid.head, Head::Global(Global::Ctor(..), _)),
            value => matches!(value, Value::Nat(_)),
        }
    }

    #[cold]
    fn cases_are_decided(&mut self, def: &FixDef, base: usize) -> bool {
        self.tick();
        let args: Vec<Value<'t>> = self.stack[base..].iter().rev().cloned().collect();
        def.reaches_leaf(args.into_iter(), |value| match self.force(value) {
            Value::Nat(value) => Some((usize::from(value > 0), Vec::from_iter(value.checked_sub(1).map(Value::Nat)))),
            Value::Rigid(rigid) => {
                let Head::Global(Global::Ctor(ind, index), _) = rigid.head else { return None };
                Some((index as usize, rigid.args[self.env.ind(ind).params..].to_vec()))
            }
            _ => None,
        })
    }

    /// Calls function `which` of the block of `fix`, whose loose indices `outer` explains.
    fn enter_fix(&mut self, fix: &'t Term, which: u32, outer: Scope<'t>, base: usize) -> Next<'t> {
        let Kind::Fix(block, _) = fix.kind() else { ill_typed() };
        let def = &block[which as usize];
        if !self.guard_is_ready(def, base) {
            return Err(Value::rigid(Head::Fix(fix, which, outer), self.pop_args(base)));
        }
        Ok((&def.body, (0..block.len() as u32).fold(outer, |scope, _| scope.with(Value::Recursion(fix)))))
    }

    /// The normal form as a term, under `depth` binders.
    fn quote(&mut self, value: &Value<'t>, depth: u32) -> Term {
        deep(|| match self.force(value) {
            Value::Nat(value) => Term::nat(value),
            Value::Closure(closure) => self.quote_children(closure.0, &closure.1, depth),
            Value::Rigid(rigid) => self.quote_rigid(rigid, depth),
            Value::Lazy(_) | Value::Recursion(..) => ill_typed(),
        })
    }

    /// A closed value as a term. What was never looked at stays as it was written.
    fn quote_lazily(&mut self, value: &Value<'t>) -> Term {
        if let Value::Lazy(lazy) = value
            && let Progress::Suspended(term, _) = &*lazy.0.borrow()
            && term.loose() == 0
        {
            return (*term).clone();
        }
        match self.force(value) {
            Value::Rigid(rigid) if let Head::Global(global, instance) = rigid.head => {
                Term::global_at(global, instance.clone())
                    .app(deep(|| rigid.args.iter().map(|arg| self.quote_lazily(arg)).collect::<Vec<_>>()))
            }
            value => self.quote(&value, 0),
        }
    }

    fn quote_rigid(&mut self, mut rigid: Rc<Rigid<'t>>, depth: u32) -> Term {
        // Unary numbers are the deepest data there is, so they are counted in a loop.
        let mut successors = 0;
        while let (Head::Global(Global::Ctor(ind, 1), _), [arg]) = (&rigid.head, &rigid.args[..])
            && *ind == self.nat
        {
            poll();
            successors += 1;
            match self.force(arg) {
                Value::Rigid(inner) => rigid = inner,
                Value::Nat(value) => {
                    return Term::nat(value.checked_add(successors).unwrap_or_else(|| stop(Stop::OutOfMemory)));
                }
                _ => ill_typed(),
            }
        }
        let head = match &rigid.head {
            Head::Level(level) => Term::rel(depth - 1 - level),
            Head::Var(var) => var.term(),
            Head::Global(global, instance) => Term::global_at(*global, (*instance).clone()),
            Head::Meta(term, scope) => self.quote_children(term, scope, depth),
            Head::Fix(fix, which, scope) => match self.quote_children(fix, scope, depth).kind() {
                Kind::Fix(block, _) => Term::fix(block.clone(), *which as usize),
                _ => ill_typed(),
            },
            Head::Match(case, scope, scrutinee) => Term::case(Match {
                scrutinee: deep(|| self.quote_rigid(scrutinee.clone(), depth)),
                motive: self.quote(&Value::delay(&case.motive, scope), depth),
                branches: case.branches.iter().map(|branch| self.quote(&Value::delay(branch, scope), depth)).collect(),
                ..**case
            }),
        };
        let core = head.app(rigid.args.iter().map(|arg| self.quote(arg, depth)).collect::<Vec<_>>());
        (0..successors).fold(core, |term, _| Term::ctor(self.nat, 1).app([term]))
    }

    fn quote_children(&mut self, term: &'t Term, scope: &Scope<'t>, depth: u32) -> Term {
        let mut children = Vec::new();
        term.kind().for_each_child(|child, binders| {
            let scope = (0..binders).fold(scope.clone(), |scope, level| scope.with(Value::level(depth + level)));
            children.push(self.quote(&Value::delay(child, &scope), depth + binders));
        });
        let mut children = children.into_iter();
        term.map_children(|_, _| children.next().expect("both traversals meet the same children"))
    }
}

/// The machine is only given well-typed terms, in which this is never reached.
pub(super) fn ill_typed() -> ! {
    stop(Stop::Bug("evaluation met an ill-typed term".into()))
}

/// The full normal form. Metavariables count as unknowns, so solved ones must have been replaced.
pub fn normalize(env: &Env, unfolding: &dyn Unfolding, term: &Term) -> Term {
    evaluate(|strategy| {
        let scope = Scope::of_levels(term.loose());
        Machine::new(env, unfolding, strategy).quote(&Value::delay(term, &scope), term.loose())
    })
}

/// The constructor application that a term without loose indices computes to, if no unknown stops it.
pub fn constructor_form(env: &Env, unfolding: &dyn Unfolding, term: &Term) -> Option<Term> {
    evaluate(|strategy| {
        let mut machine = Machine::new(env, unfolding, strategy);
        let value = machine.force(&Value::delay(term, &Scope::default()));
        let is_built = match &value {
            Value::Rigid(rigid) => matches!(rigid.head, Head::Global(Global::Ctor(..), _)),
            other => matches!(other, Value::Nat(_)),
        };
        is_built.then(|| machine.quote_lazily(&value))
    })
}

impl Drop for Lazy<'_> {
    fn drop(&mut self) {
        drop_deep(|| replace(self.0.get_mut(), Progress::Done(Value::Nat(0))));
    }
}

impl Drop for Closure<'_> {
    fn drop(&mut self) {
        drop_deep(|| take(&mut self.1));
    }
}

impl Drop for Rigid<'_> {
    fn drop(&mut self) {
        // Numbers and lists run deep in their last field. Following it in a loop spares a stack as large as they are.
        let mut last = self.args.pop();
        while let Some(value) = last {
            last = match value {
                Value::Rigid(rigid) => Rc::into_inner(rigid).and_then(|mut rigid| rigid.args.pop()),
                Value::Lazy(lazy) => {
                    match Rc::into_inner(lazy).map(|lazy| lazy.0.replace(Progress::Done(Value::Nat(0)))) {
                        Some(Progress::Done(value)) => Some(value),
                        _ => None,
                    }
                }
                _ => None,
            };
        }
        drop_deep(|| (replace(&mut self.head, Head::Level(0)), take(&mut self.args)));
    }
}
