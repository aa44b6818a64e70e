//! The guard condition: every recursive call is on a strict subterm of the decreasing argument.
//!
//! Every call is looked at where it is written, and one whose argument is known not to shrink is refused even if
//! reduction would erase it. A call may also be *in doubt*: its argument is missing, as in `map f l`, or is a variable
//! that reduction may still give a value. The doubt falls on the redex that could settle it. That redex is then reduced
//! by one step and checked again; if it cannot be, the doubt passes to the redex around it. A doubt that reaches the top
//! is a refusal.

mod size;
mod tree;

use super::lexicographic::check_by_cases;
use super::{Descent, Env, FixDef, Flags, GuardError, GuardFault, Kind, Match, Recursivity, Reducer, Term, Var};
use crate::base::Name;
use crate::base::limits::deep;
use rustc_hash::FxHashMap;
use size::{Cast, Estimate, Size, Sizes, throughout_loop};
use std::cell::RefCell;
use std::rc::Rc;
use tree::Tree;

/// The fault to report, unless reduction clears it.
type Doubt = Option<Rc<GuardFault>>;

type Checked<T> = Result<T, Rc<GuardFault>>;

/// A term that is being checked, and is reduced if a doubt falls on it.
#[derive(Clone, Default)]
struct Redex(Rc<RefCell<Doubt>>);

impl Redex {
    fn raise(&self, doubt: Doubt) {
        let mut known = self.0.borrow_mut();
        *known = known.take().or(doubt);
    }

    fn doubt(&self) -> Doubt {
        self.0.borrow().clone()
    }
}

impl PartialEq for Redex {
    fn eq(&self, other: &Redex) -> bool {
        Rc::ptr_eq(&self.0, &other.0)
    }
}

/// What a term is applied to.
#[derive(Clone)]
enum Argument {
    /// A term, whose own calls are checked.
    Written { term: Term, doubt: Doubt },
    /// A value of which only the size is known, such as a field in a branch.
    Sized(Estimate),
}

impl Argument {
    fn doubt(&self) -> Doubt {
        match self {
            Argument::Written { doubt, .. } => doubt.clone(),
            Argument::Sized(_) => None,
        }
    }
}

fn first_doubt(stack: &[Argument]) -> Doubt {
    stack.iter().find_map(Argument::doubt)
}

/// A function of a `fix`, opened up to its decreasing argument.
struct Function {
    params: Vec<Var>,
    decreasing: Var,
    ind: Name,
    body: Term,
}

fn open_function(env: &Env, def: &FixDef, functions: &[Var]) -> Option<Function> {
    let reducer = Reducer::new(env, Flags::ALL);
    let mut params = Vec::new();
    let mut body = def.body.instantiate(&Var::terms(functions));
    let position = def.descent.position()?;
    while params.len() <= position {
        let (more, rest) = reducer.whnf(&body).open_lams(position + 1 - params.len());
        more.first()?;
        params.extend(more);
        body = rest;
    }
    let decreasing = params.last()?.clone();
    let (ind, _) = reducer.whnf(decreasing.ty()).as_ind()?;
    Some(Function { params, decreasing, ind, body })
}

/// Checks a well-typed block without loose indices. Metavariables pass, so a program with holes can be checked.
pub fn check_fix(env: &Env, block: &[FixDef]) -> Result<(), Box<GuardError>> {
    if block.iter().any(|def| def.descent == Descent::ByCases) {
        return check_by_cases(env, block);
    }
    check_along(env, block, |ind| Tree::of(env, ind))
}

/// Whether the calls of a block keep to `tree` in the arguments that have its type.
fn preserves(env: &Env, block: &[FixDef], tree: &Tree) -> bool {
    let is_structural = block.iter().all(|def| def.descent != Descent::ByCases);
    is_structural && check_along(env, block, |ind| (ind == tree.ind()).then(|| tree.clone())).is_ok()
}

fn check_along(env: &Env, block: &[FixDef], tree_of: impl Fn(Name) -> Option<Tree>) -> Result<(), Box<GuardError>> {
    let functions: Vec<Var> = block.iter().map(|def| Var::new(def.name, def.ty.clone())).collect();
    let mut guard =
        Guard { env, callees: Vec::new(), sizes: Sizes::new(env), scope: Vec::new(), examined: FxHashMap::default() };
    let refusal = |def: &FixDef, fault| Box::new(GuardError { function: def.name, fault });
    let mut bodies = Vec::new();
    for (def, var) in block.iter().zip(&functions) {
        let no_argument = || refusal(def, GuardFault::NoInductiveArgument);
        let function = open_function(env, def, &functions).ok_or_else(no_argument)?;
        if function.params.iter().any(|param| functions.iter().any(|function| param.ty().has_var(function))) {
            return Err(no_argument());
        }
        if env.ind(function.ind).recursivity == Recursivity::Finite {
            return Err(refusal(def, GuardFault::FiniteArgument(function.ind)));
        }
        let tree = tree_of(function.ind).ok_or_else(no_argument)?;
        guard.sizes.assign(&function.decreasing, Estimate::known(Size::whole(tree.clone())));
        guard.callees.push(Callee { var: var.clone(), position: function.params.len() - 1, tree });
        bodies.push(function.body);
    }
    for (def, body) in block.iter().zip(bodies) {
        if let Ok(Some(fault)) | Err(fault) = guard.examine(&body) {
            return Err(refusal(def, Rc::unwrap_or_clone(fault)));
        }
    }
    Ok(())
}

/// A function of the block.
struct Callee {
    var: Var,
    /// Where its decreasing argument is.
    position: usize,
    tree: Tree,
}

struct Guard<'e> {
    env: &'e Env,
    callees: Vec<Callee>,
    sizes: Sizes<'e>,
    /// The variables around the term in hand, for messages.
    scope: Vec<(Var, Estimate)>,
    /// A reduct repeats the arguments of its redex, which would otherwise be checked once for each level of nesting.
    examined: FxHashMap<Term, Doubt>,
}

impl Guard<'_> {
    fn has_calls(&self, term: &Term) -> bool {
        self.callees.iter().any(|callee| term.has_var(&callee.var))
    }

    fn estimate(&self, argument: &Argument) -> Estimate {
        match argument {
            Argument::Written { term, .. } => self.sizes.estimate(term),
            Argument::Sized(size) => size.clone(),
        }
    }

    /// Checks a term by itself, and gives the doubt that it cannot settle.
    fn examine(&mut self, term: &Term) -> Checked<Doubt> {
        if !self.has_calls(term) {
            return Ok(None);
        }
        if let Some(doubt) = self.examined.get(term) {
            return Ok(doubt.clone());
        }
        let redex = Redex::default();
        self.check(term, &[], &redex)?;
        self.examined.insert(term.clone(), redex.doubt());
        Ok(redex.doubt())
    }

    /// Checks `term` applied to `stack`, as a part of the redex `around`.
    fn check(&mut self, term: &Term, stack: &[Argument], around: &Redex) -> Checked<()> {
        if first_doubt(stack).is_none() && !self.has_calls(term) {
            return Ok(());
        }
        let (head, args) = term.spine();
        let mut all = Vec::with_capacity(args.len() + stack.len());
        for arg in args {
            all.push(Argument::Written { term: arg.clone(), doubt: deep(|| self.examine(arg))? });
        }
        all.extend_from_slice(stack);
        deep(|| self.check_head(head, term, &all, around))
    }

    /// `stack` has the arguments of `term`, whose head is `head`, and then those that wait for it.
    fn check_head(&mut self, head: &Term, term: &Term, stack: &[Argument], around: &Redex) -> Checked<()> {
        match head.kind() {
            Kind::Var(var) => {
                self.check_call(var, term, stack, around)?;
                self.settle(first_doubt(stack), around, |_| Some((var.value()?.clone(), stack.to_vec())))
            }
            Kind::Global(..) => {
                self.settle(first_doubt(stack), around, |reducer| Some((reducer.step(head)?, stack.to_vec())))
            }
            Kind::Lam(name, domain, body) | Kind::Prod(name, domain, body) => {
                let doubt = self.examine(domain)?;
                let Some((argument, rest)) = stack.split_first() else {
                    around.raise(doubt);
                    return self.check_under(*name, domain, Estimate::known(Size::bound_by(around)), body, &[], around);
                };
                match argument {
                    Argument::Written { term, doubt: own } if own.is_some() || doubt.is_some() => {
                        self.settle(own.clone().or(doubt), around, |_| Some((body.subst(term), rest.to_vec())))
                    }
                    Argument::Written { term, .. } => {
                        self.check(&body.subst(&define(*name, domain, term)), rest, around)
                    }
                    Argument::Sized(size) => {
                        around.raise(doubt);
                        self.check_under(*name, domain, size.clone(), body, rest, around)
                    }
                }
            }
            Kind::Let(name, ty, value, body) => match self.examine(value)?.or(self.examine(ty)?).or(first_doubt(stack))
            {
                None => self.check(&body.subst(&define(*name, ty, value)), stack, around),
                doubt => self.settle(doubt, around, |_| Some((body.subst(value), stack.to_vec()))),
            },
            Kind::Match(case) => self.check_match(case, stack, around),
            Kind::Fix(block, index) => self.check_loop(block, *index as usize, stack, around),
            // What a hole does with its arguments is checked once it is filled.
            Kind::Meta(..) => Ok(()),
            Kind::Rel(_) | Kind::Sort(_) | Kind::Nat(_) | Kind::App(..) => {
                around.raise(first_doubt(stack));
                Ok(())
            }
        }
    }

    fn check_under(
        &mut self,
        name: Name,
        ty: &Term,
        size: Estimate,
        body: &Term,
        stack: &[Argument],
        around: &Redex,
    ) -> Checked<()> {
        let var = Var::new(name, ty.clone());
        self.sizes.assign(&var, size.clone());
        self.scope.push((var.clone(), size));
        let outcome = self.check(&body.subst(&var.term()), stack, around);
        self.scope.pop();
        outcome
    }

    /// Clears a doubt by checking the reduct instead, or passes it on. A refusal speaks of the call as it was written.
    fn settle(
        &mut self,
        doubt: Doubt,
        around: &Redex,
        reduce: impl FnOnce(Reducer) -> Option<(Term, Vec<Argument>)>,
    ) -> Checked<()> {
        let Some(fault) = doubt else { return Ok(()) };
        if let Some((reduct, stack)) = reduce(Reducer::new(self.env, Flags::ALL)) {
            let redex = Redex::default();
            self.check(&reduct, &stack, &redex).map_err(|_| fault.clone())?;
            if redex.doubt().is_none() {
                return Ok(());
            }
        }
        around.raise(Some(fault));
        Ok(())
    }

    /// If `var` is a function of the block, checks its decreasing argument.
    fn check_call(&mut self, var: &Var, call: &Term, stack: &[Argument], around: &Redex) -> Checked<()> {
        let Some(callee) = self.callees.iter().find(|callee| callee.var == *var) else { return Ok(()) };
        let partial = || Rc::new(GuardFault::PartialCall(call.clone()));
        let Some(argument) = stack.get(callee.position) else {
            around.raise(Some(partial()));
            return Ok(());
        };
        let size = self.estimate(argument).get(&mut self.sizes);
        let awaits = size.decreases(&callee.tree);
        if awaits.is_some_and(<[Redex]>::is_empty) {
            return Ok(());
        }
        let fault = call.args().get(callee.position).map_or_else(partial, |argument| {
            let is_smaller = |size: &Size| size.decreases(&callee.tree).is_some_and(<[Redex]>::is_empty);
            let smaller = self.scope.iter().filter(|(_, size)| size.evident().is_some_and(is_smaller));
            let smaller = smaller.map(|(var, _)| var.clone()).collect();
            Rc::new(GuardFault::NotSmaller { call: call.clone(), argument: argument.clone(), smaller })
        });
        let Some(awaits) = awaits else { return Err(fault) };
        for redex in awaits {
            redex.raise(Some(fault.clone()));
        }
        Ok(())
    }

    fn check_match(&mut self, case: &Match, stack: &[Argument], around: &Redex) -> Checked<()> {
        let redex = Redex::default();
        redex.raise(self.examine(&case.scrutinee)?);
        around.raise(self.examine(&case.motive)?);
        let pending = Size::bound_by(&redex);
        let cast = if stack.is_empty() { None } else { Cast::of(self.env, case) };
        let passed: Vec<Argument> = match cast {
            None => stack.to_vec(),
            Some(cast) => {
                let sized =
                    |(at, argument)| Argument::Sized(cast.argument(at, self.estimate(argument), pending.clone()));
                stack.iter().enumerate().map(sized).collect()
            }
        };
        // A value of unknown size may yet turn out to be a constructor with small fields.
        let scrutinee = self.sizes.estimate(&case.scrutinee).map(move |size| match size {
            Size::Unknown => pending.clone(),
            _ => size.clone(),
        });
        for (ctor, branch) in case.branches.iter().enumerate() {
            let fields = scrutinee.fields(self.env, case.ind, ctor).into_iter().map(Argument::Sized);
            self.check(branch, &fields.chain(passed.iter().cloned()).collect::<Vec<_>>(), &redex)?;
        }
        let env = self.env;
        self.settle(redex.doubt().or(first_doubt(stack)), around, |reducer| {
            let (ctor, fields) = env.fields(&reducer.whnf(&case.scrutinee))?;
            Some((case.branches.get(ctor)?.app(fields), stack.to_vec()))
        })
    }

    fn check_loop(&mut self, block: &Rc<[FixDef]>, index: usize, stack: &[Argument], around: &Redex) -> Checked<()> {
        let redex = Redex::default();
        let position = block[index].descent.position();
        // Only the decreasing argument keeps its size from round to round.
        let entry = |(at, argument)| {
            if Some(at) == position {
                Argument::Sized(throughout_loop(block, self.estimate(argument)))
            } else {
                Argument::Sized(Estimate::known(Size::bound_by(around)))
            }
        };
        let entered = position.map_or(stack.len(), |position| position + 1);
        let start: Vec<Argument> = stack.iter().enumerate().take(entered).map(entry).collect();
        let functions: Vec<Term> = block.iter().map(|def| Var::new(def.name, def.ty.clone()).term()).collect();
        for (at, def) in block.iter().enumerate() {
            redex.raise(self.examine(&def.ty)?);
            self.check(&def.body.instantiate(&functions), if at == index { &start } else { &[] }, &redex)?;
        }
        self.settle(redex.doubt().or(first_doubt(stack)), around, |reducer| {
            let Argument::Written { term, .. } = stack.get(position?)? else { return None };
            reducer.whnf(term).as_ctor()?;
            Some((FixDef::unfold(block, index), stack.to_vec()))
        })
    }
}

/// A local definition.
fn define(name: Name, ty: &Term, value: &Term) -> Term {
    Var::with_value(name, ty.clone(), Some(value.clone())).term()
}
