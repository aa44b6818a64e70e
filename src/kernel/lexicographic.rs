//! Termination by a lexicographic order, for functions that unfold only once the matches at their head are decided.
//!
//! Only those matches justify a decrease, and only for a field of data that is passed on as it is. See `docs/trust.md`.

use super::{Descent, Env, FixDef, Flags, GuardError, GuardFault, Kind, Reducer, Term, Var};
use crate::base::limits::{deep, poll};
use rustc_hash::{FxHashMap, FxHashSet};

/// How an argument of a call compares with a parameter of the caller.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash, Debug)]
pub enum Change {
    Unknown,
    Same,
    Smaller,
}

/// A path of calls. Each argument at its end is at most one parameter at its start, perhaps strictly.
#[derive(Clone, PartialEq, Eq, Hash)]
struct Path {
    from: usize,
    to: usize,
    arguments: Vec<Option<(usize, Change)>>,
}

impl Path {
    fn then(&self, next: &Path) -> Path {
        let follow = |argument: &Option<(usize, Change)>| {
            let (middle, second) = (*argument)?;
            self.arguments[middle].map(|(start, first)| (start, first.max(second)))
        };
        Path { from: self.from, to: next.to, arguments: next.arguments.iter().map(follow).collect() }
    }

    /// What happens to each parameter in its own position.
    fn diagonal(&self) -> Vec<Change> {
        let own =
            |(position, argument): (usize, &Option<(usize, Change)>)| argument.filter(|found| found.0 == position);
        self.arguments.iter().enumerate().map(|entry| own(entry).map_or(Change::Unknown, |found| found.1)).collect()
    }
}

impl FixDef {
    /// Whether a function [by cases](Descent::ByCases) unfolds on these arguments. `open` gives a value's constructor and fields.
    pub fn reaches_leaf<V: Clone>(
        &self,
        mut args: impl Iterator<Item = V>,
        mut open: impl FnMut(&V) -> Option<(usize, Vec<V>)>,
    ) -> bool {
        let mut body = &self.body;
        let mut bound = Vec::new();
        while let Kind::Lam(_, _, inner) = body.kind() {
            let Some(arg) = args.next() else { return false };
            bound.push(arg);
            body = inner;
        }
        while let Kind::Match(case) = body.kind()
            && let Kind::Rel(index) = case.scrutinee.kind()
            && let Some(position) = bound.len().checked_sub(*index as usize + 1)
        {
            let Some((ctor, fields)) = open(&bound[position]) else { return false };
            body = &case.branches[ctor];
            for field in fields {
                let Kind::Lam(_, _, inner) = body.kind() else { return true };
                bound.push(field);
                body = inner;
            }
        }
        true
    }
}

struct Analysis<'e> {
    env: &'e Env,
    functions: Vec<Var>,
    arities: Vec<usize>,
    caller: usize,
    /// The variables of the leading matches; for those that are data, how each compares with a parameter.
    variables: FxHashMap<Var, Option<(usize, Change)>>,
    /// The constructor form that a matched variable has in this branch.
    forms: Vec<(Term, Var)>,
    calls: Vec<(Term, Path)>,
}

/// Checks a well-typed block without loose indices.
pub(super) fn check_by_cases(env: &Env, block: &[FixDef]) -> Result<(), Box<GuardError>> {
    let functions: Vec<Var> = block.iter().map(|def| Var::new(def.name, def.ty.clone())).collect();
    let opened: Vec<_> =
        block.iter().map(|def| def.body.instantiate(&Var::terms(&functions)).open_lams(usize::MAX)).collect();
    let arities = opened.iter().map(|(params, _)| params.len()).collect();
    let mut analysis = Analysis {
        env,
        functions,
        arities,
        caller: 0,
        variables: Default::default(),
        forms: Vec::new(),
        calls: Vec::new(),
    };
    for (caller, (params, body)) in opened.iter().enumerate() {
        analysis.caller = caller;
        for param in params {
            analysis.leaf(param.ty());
        }
        analysis.variables =
            params.iter().enumerate().map(|(at, param)| (param.clone(), Some((at, Change::Same)))).collect();
        analysis.tree(body);
    }
    let mut paths: FxHashSet<Path> = analysis.calls.iter().map(|call| call.1.clone()).collect();
    let mut pending: Vec<Path> = paths.iter().cloned().collect();
    while let Some(path) = pending.pop() {
        poll();
        let longer = analysis.calls.iter().filter(|call| call.1.from == path.to).map(|call| path.then(&call.1));
        pending.extend(longer.filter(|longer| paths.insert(longer.clone())));
    }
    let cycles = |function: usize| {
        paths.iter().filter(|path| path.from == function && path.to == function).map(Path::diagonal).collect()
    };
    let is_mixed = block.iter().any(|def| def.descent != Descent::ByCases);
    match (0..block.len()).find(|function| is_mixed || !has_order(cycles(*function))) {
        None => Ok(()),
        Some(function) => {
            let table = analysis.calls.into_iter().map(|(call, path)| (call, path.diagonal())).collect();
            Err(Box::new(GuardError { function: block[function].name, fault: GuardFault::NoOrder(table) }))
        }
    }
}

/// Whether the columns have an order in which each row's first change is a decrease.
fn has_order(mut rows: Vec<Vec<Change>>) -> bool {
    while let Some(first) = rows.first() {
        let column = |at: usize| rows.iter().map(move |row| row[at]);
        let decides =
            |at: &usize| column(*at).min() >= Some(Change::Same) && column(*at).max() == Some(Change::Smaller);
        let Some(at) = (0..first.len()).find(decides) else { return false };
        rows.retain(|row| row[at] == Change::Same);
    }
    true
}

impl Analysis<'_> {
    fn is_data(&self, ty: &Term) -> bool {
        Reducer::new(self.env, Flags::ALL).whnf(ty).as_ind().is_some_and(|(ind, _)| !self.env.ind(ind).sort.is_prop())
    }

    /// Follows exactly the matches that [`FixDef::reaches_leaf`] waits for.
    fn tree(&mut self, term: &Term) {
        let Kind::Match(case) = term.kind() else { return self.leaf(term) };
        let Some((var, size)) = case.scrutinee.as_var().and_then(|var| Some((var, *self.variables.get(var)?))) else {
            return self.leaf(term);
        };
        self.leaf(&case.motive);
        let ind = self.env.ind(case.ind);
        let ty = Reducer::new(self.env, Flags::ALL).whnf(var.ty());
        for (index, (branch, ctor)) in case.branches.iter().zip(&ind.ctors).enumerate() {
            let (fields, body) = branch.open_lams(ctor.fields);
            if fields.len() < ctor.fields {
                self.leaf(branch);
                continue;
            }
            for field in &fields {
                self.leaf(field.ty());
                let is_part = self.is_data(var.ty()) && self.is_data(field.ty());
                self.variables
                    .insert(field.clone(), size.filter(|_| is_part).map(|(param, _)| (param, Change::Smaller)));
            }
            let params = ty.args().get(..ind.params).unwrap_or_default();
            self.forms.push((Term::ctor(case.ind, index).app([params, &Var::terms(&fields)].concat()), var.clone()));
            deep(|| self.tree(&body));
            self.forms.pop();
        }
    }

    /// A value that was taken apart and put together again is the same value.
    fn size(&self, argument: &Term) -> Option<(usize, Change)> {
        let fold = |term: Term, (form, var): &(Term, Var)| term.replace(|part, _| (part == form).then(|| var.term()));
        *self.variables.get(self.forms.iter().rfold(argument.clone(), fold).as_var()?)?
    }

    /// Records every mention of a function as a call, with the arguments that it has there.
    fn leaf(&mut self, term: &Term) {
        // A hole has the functions in its context, but calls none yet.
        if matches!(term.kind(), Kind::Meta(..)) || self.functions.iter().all(|function| !term.has_var(function)) {
            return;
        }
        // Opened, so that a refusal can print the calls under it.
        if let Kind::Lam(name, ty, body) = term.kind() {
            self.leaf(ty);
            return deep(|| self.leaf(&body.subst(&Var::new(*name, ty.clone()).term())));
        }
        let (head, args) = term.spine();
        let Some(to) = head.as_var().and_then(|var| self.functions.iter().position(|function| function == var)) else {
            return deep(|| term.kind().for_each_child(|child, _| self.leaf(child)));
        };
        let arguments = (0..self.arities[to]).map(|position| self.size(args.get(position)?)).collect();
        self.calls.push((term.clone(), Path { from: self.caller, to, arguments }));
        for arg in args {
            deep(|| self.leaf(arg));
        }
    }
}
