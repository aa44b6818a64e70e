//! The guard condition: every recursive call is on a strict subterm of the decreasing argument.

use super::limits::deep;
use super::positivity::Recursion;
use super::{Env, FixDef, Flags, GuardError, GuardFault, Kind, Match, Name, Reducer, Term, Var};
use rustc_hash::FxHashMap;
use std::rc::Rc;

/// What is known of a value's size, compared with the decreasing argument.
#[derive(Clone)]
enum Size {
    Unknown,
    /// The value of a match without branches, which is as small as one likes.
    Impossible,
    /// A part of the argument, at this node of its type's recursive structure; the whole of it unless `strict`.
    Part {
        strict: bool,
        recursion: Rc<Recursion>,
        node: usize,
    },
}

impl Size {
    fn whole(env: &Env, ind: Name, strict: bool) -> Size {
        let ind = env.ind(ind);
        match ind.block.iter().position(|member| *member == ind.name) {
            Some(node) if !ind.under_construction => Size::Part { strict, recursion: ind.recursion.clone(), node },
            _ => Size::Unknown,
        }
    }

    fn is_strictly_smaller(&self, ind: Name) -> bool {
        match self {
            Size::Unknown => false,
            Size::Impossible => true,
            Size::Part { strict, recursion, node } => *strict && recursion.nodes[*node].ind == ind,
        }
    }

    /// The size of a field of a value of this size. Only recursive fields count: an impredicative one can be larger.
    fn field(&self, ind: Name, ctor: usize, field: usize) -> Size {
        match self {
            Size::Part { recursion, node, .. } if recursion.nodes[*node].ind == ind => {
                match recursion.nodes[*node].ctors.get(ctor).and_then(|fields| *fields.get(field)?) {
                    Some(node) => Size::Part { strict: true, recursion: recursion.clone(), node },
                    None => Size::Unknown,
                }
            }
            Size::Impossible => Size::Impossible,
            _ => Size::Unknown,
        }
    }

    /// What holds of a value that has one of the two sizes.
    fn either(self, other: Size, env: &Env) -> Size {
        match (self, other) {
            (Size::Impossible, size) | (size, Size::Impossible) => size,
            (Size::Part { strict, recursion, node }, Size::Part { strict: also, recursion: other, node: at }) => {
                if Rc::ptr_eq(&recursion, &other) && node == at {
                    Size::Part { strict: strict && also, recursion, node }
                } else if recursion.nodes[node].ind == other.nodes[at].ind {
                    Size::whole(env, other.nodes[at].ind, strict && also)
                } else {
                    Size::Unknown
                }
            }
            _ => Size::Unknown,
        }
    }
}

/// Checks a well-typed block without loose indices. Metavariables pass, so a program with holes can be checked.
pub fn check_fix(env: &Env, block: &[FixDef]) -> Result<(), Box<GuardError>> {
    if block.iter().any(|def| def.rec_arg == FixDef::BY_CASES) {
        return super::lexicographic::check_by_cases(env, block);
    }
    let functions: Vec<Var> = block.iter().map(|def| Var::new(def.name, def.ty.clone())).collect();
    let mut guard = Guard { env, callees: Vec::new(), sizes: FxHashMap::default() };
    let mut bodies = Vec::new();
    for (def, function) in block.iter().zip(&functions) {
        let fault = || Box::new(GuardError { function: def.name, fault: GuardFault::NoInductiveArgument });
        let (params, ind, body) = guard.open_function(def, &functions).ok_or_else(fault)?;
        if params.iter().any(|param| functions.iter().any(|function| param.ty().has_var(function))) {
            return Err(fault());
        }
        guard.sizes.insert(params[def.rec_arg as usize].clone(), Size::whole(env, ind, false));
        guard.callees.push((function.clone(), def.rec_arg as usize, ind));
        bodies.push(body);
    }
    block.iter().zip(bodies).try_for_each(|(def, body)| {
        guard.check(&body, &[]).map_err(|fault| Box::new(GuardError { function: def.name, fault }))
    })
}

struct Guard<'e> {
    env: &'e Env,
    /// Each function of the block, with the position and type of its decreasing argument.
    callees: Vec<(Var, usize, Name)>,
    sizes: FxHashMap<Var, Size>,
}

impl Guard<'_> {
    fn whnf(&self, term: &Term, flags: Flags) -> Term {
        Reducer::new(self.env, flags).whnf(term)
    }

    /// The parameters up to the decreasing one, that one's inductive type, and the rest of the body.
    fn open_function(&self, def: &FixDef, functions: &[Var]) -> Option<(Vec<Var>, Name, Term)> {
        let (mut params, mut body) = (Vec::new(), def.body.instantiate(&Var::terms(functions)));
        while params.len() <= def.rec_arg as usize {
            let (more, rest) = self.whnf(&body, Flags::ALL).open_lams(def.rec_arg as usize + 1 - params.len());
            more.first()?;
            params.extend(more);
            body = rest;
        }
        let (ind, _) = self.whnf(params.last()?.ty(), Flags::ALL).as_ind()?;
        Some((params, ind, body))
    }

    fn is_recursive(&self, term: &Term) -> bool {
        self.callees.iter().any(|(function, ..)| term.has_var(function))
    }

    fn bind(&mut self, name: Name, ty: &Term, size: Option<&Size>) -> Term {
        let var = Var::new(name, ty.clone());
        self.sizes.extend(size.map(|size| (var.clone(), size.clone())));
        var.term()
    }

    /// The sizes of `args`, followed by those of the arguments that are already waiting.
    fn push_args(&mut self, args: &[Term], waiting: &[Size]) -> Vec<Size> {
        args.iter().map(|arg| self.size(arg, &[])).chain(waiting.iter().cloned()).collect()
    }

    fn check_all(&mut self, terms: &[Term]) -> Result<(), GuardFault> {
        terms.iter().try_for_each(|term| self.check(term, &[]))
    }

    /// Checks the calls in `term`, which will be applied to arguments of the `waiting` sizes.
    fn check(&mut self, term: &Term, waiting: &[Size]) -> Result<(), GuardFault> {
        if !self.is_recursive(term) {
            return Ok(());
        }
        let fault = match deep(|| self.check_as_written(term, waiting)) {
            Ok(()) => return Ok(()),
            Err(fault) => fault,
        };
        // A call may be fine where it ends up, as when the function is handed to `map`.
        let erases_value = matches!(term.head().kind(), Kind::Let(_, _, _, body) if !body.has_rel(0));
        match Reducer::new(self.env, Flags::ALL).step(term).filter(|reduct| !erases_value && self.is_recursive(reduct))
        {
            Some(reduct) => deep(|| self.check(&reduct, waiting)).map_err(|_| fault),
            None => Err(fault),
        }
    }

    fn check_as_written(&mut self, term: &Term, waiting: &[Size]) -> Result<(), GuardFault> {
        let (head, args) = term.spine();
        self.check_all(args)?;
        match head.kind() {
            Kind::Var(var) => {
                let Some(&(_, position, ind)) = self.callees.iter().find(|callee| callee.0 == *var) else {
                    return Ok(());
                };
                let Some(argument) = args.get(position) else {
                    let smaller = waiting.get(position - args.len()).is_some_and(|size| size.is_strictly_smaller(ind));
                    return if smaller { Ok(()) } else { Err(GuardFault::PartialCall(term.clone())) };
                };
                if self.size(argument, &[]).is_strictly_smaller(ind) {
                    return Ok(());
                }
                let mut smaller: Vec<Var> = self
                    .sizes
                    .iter()
                    .filter(|(_, size)| size.is_strictly_smaller(ind))
                    .map(|(var, _)| var.clone())
                    .collect();
                smaller.sort_by_key(Var::id);
                Err(GuardFault::NotSmaller { call: term.clone(), argument: argument.clone(), smaller })
            }
            Kind::Lam(name, domain, body) | Kind::Prod(name, domain, body) => {
                self.check(domain, &[])?;
                let waiting = self.push_args(args, waiting);
                let var = self.bind(*name, domain, waiting.first());
                let result = self.check(&body.subst(&var), waiting.get(1..).unwrap_or_default());
                var.as_var().and_then(|var| self.sizes.remove(var));
                result
            }
            Kind::Let(name, ty, value, body) => {
                self.check_all(&[ty.clone(), value.clone()])?;
                let waiting = self.push_args(args, waiting);
                self.check(&body.subst(&Var::with_value(*name, ty.clone(), Some(value.clone())).term()), &waiting)
            }
            Kind::Match(case) => {
                self.check_all(&[case.motive.clone(), case.scrutinee.clone()])?;
                let waiting = self.push_args(args, waiting);
                let arguments = self.branch_arguments(case, &waiting);
                case.branches.iter().zip(arguments).try_for_each(|(branch, sizes)| self.check(branch, &sizes))
            }
            Kind::Fix(block, index) => {
                // An inner loop only ever descends from the argument that it starts with.
                let position = block[*index as usize].rec_arg as usize;
                let mut start = vec![Size::Unknown; position.min(args.len() + waiting.len())];
                start.extend(self.push_args(args, waiting).get(position).filter(|_| block.len() == 1).cloned());
                let functions: Vec<Term> = block.iter().map(|def| self.bind(def.name, &def.ty, None)).collect();
                block.iter().try_for_each(|def| {
                    self.check(&def.ty, &[])?;
                    self.check(&def.body.instantiate(&functions), &start)
                })
            }
            _ => Ok(()),
        }
    }

    /// Per branch, the sizes of its fields and then of the arguments that the match is applied to.
    fn branch_arguments(&mut self, case: &Match, waiting: &[Size]) -> Vec<Vec<Size>> {
        let scrutinee = self.size(&case.scrutinee, &[]);
        let passed: Vec<Size> = match self.dependent_motive(case) {
            None => waiting.to_vec(),
            Some((bound, domains, _)) => {
                waiting.iter().zip(&domains).map(|(size, domain)| self.across_cast(size, domain.ty(), &bound)).collect()
            }
        };
        let ctors = self.env.ind(case.ind).ctors.iter().enumerate();
        let sizes = |(index, fields)| {
            (0..fields).map(|field| scrutinee.field(case.ind, index, field)).chain(passed.clone()).collect()
        };
        ctors.map(|(index, ctor)| (index, ctor.fields)).map(sizes).collect()
    }

    /// If the result type varies from branch to branch: the variables it varies with, its domains and its end.
    fn dependent_motive(&self, case: &Match) -> Option<(Vec<Var>, Vec<Var>, Term)> {
        let count = self.env.ind(case.ind).indices + 1;
        let (mut bound, result) = case.motive.open_lams(count);
        if bound.len() < count {
            return Some((bound, Vec::new(), Term::prop()));
        }
        bound.iter().any(|var| result.has_var(var)).then(|| {
            let (domains, end) = Reducer::new(self.env, Flags::ALL).telescope(&result);
            bound.extend(domains.iter().cloned());
            (bound, domains, end)
        })
    }

    /// A dependent match can change a value's type, and then its size says nothing about the new type's structure.
    fn across_cast(&self, size: &Size, ty: &Term, bound: &[Var]) -> Size {
        let Size::Part { strict, recursion, node } = size else { return size.clone() };
        let (_, end) = Reducer::new(self.env, Flags::ALL).telescope(ty);
        match end.as_ind() {
            Some((ind, args)) if ind == recursion.nodes[*node].ind => {
                let varies =
                    args.iter().take(self.env.ind(ind).params).any(|arg| bound.iter().any(|var| arg.has_var(var)));
                if varies { Size::whole(self.env, ind, *strict) } else { size.clone() }
            }
            _ => Size::Unknown,
        }
    }

    /// The size of `term` applied to arguments of the `waiting` sizes.
    fn size(&mut self, term: &Term, waiting: &[Size]) -> Size {
        if term.newest_var() == 0 && !term.has_meta() && waiting.is_empty() {
            return Size::Unknown;
        }
        let term = self.whnf(term, Flags::ALL);
        let (head, args) = term.spine();
        deep(|| match head.kind() {
            Kind::Var(var) => self.sizes.get(var).cloned().unwrap_or(Size::Unknown),
            Kind::Meta(..) => Size::Impossible,
            Kind::Lam(name, domain, body) => {
                let var = self.bind(*name, domain, waiting.first());
                let size = self.size(&body.subst(&var), waiting.get(1..).unwrap_or_default());
                var.as_var().and_then(|var| self.sizes.remove(var));
                size
            }
            Kind::Match(case) => {
                let waiting = self.push_args(args, waiting);
                let mut size = Size::Impossible;
                for (branch, sizes) in case.branches.iter().zip(self.branch_arguments(case, &waiting)) {
                    size = size.either(self.size(branch, &sizes), self.env);
                    if matches!(size, Size::Unknown) {
                        return size;
                    }
                }
                match self.dependent_motive(case) {
                    Some((bound, _, end)) => self.across_cast(&size, &end, &bound),
                    None => size,
                }
            }
            Kind::Fix(block, _) if block.len() == 1 && block[0].rec_arg != FixDef::BY_CASES => {
                self.size_of_loop(&block[0], args, waiting)
            }
            _ => Size::Unknown,
        })
    }

    /// By induction on the loop: assume that its recursive calls give strict subterms, and see what its body gives.
    fn size_of_loop(&mut self, def: &FixDef, args: &[Term], waiting: &[Size]) -> Size {
        let (_, result) = Reducer::new(self.env, Flags::ALL).telescope(&def.ty);
        let Some((ind, _)) = result.as_ind() else { return Size::Unknown };
        let position = def.rec_arg as usize;
        let mut start = vec![Size::Unknown; position];
        start.push(match args.get(position) {
            Some(arg) => self.size(arg, &[]),
            None => waiting.get(position - args.len()).cloned().unwrap_or(Size::Unknown),
        });
        let function = self.bind(def.name, &def.ty, Some(&Size::whole(self.env, ind, true)));
        let size = self.size(&def.body.subst(&function), &start);
        function.as_var().and_then(|var| self.sizes.remove(var));
        size
    }
}
