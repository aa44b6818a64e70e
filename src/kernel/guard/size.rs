//! How a value compares with the decreasing argument.

use super::tree::Tree;
use super::{Redex, open_function, preserves};
use crate::base::Name;
use crate::base::limits::deep;
use crate::kernel::{Env, FixDef, Flags, Kind, Match, Reducer, Term, Var};
use rustc_hash::FxHashMap;
use std::cell::OnceCell;
use std::rc::Rc;

/// What is known of a value's size. It may hold only on the condition that some redexes are reduced first.
#[derive(Clone)]
pub(super) enum Size {
    Unknown,
    /// As small as one likes: the value of a match without branches, or a variable that reduction will replace.
    Any {
        awaits: Vec<Redex>,
    },
    /// A part of the argument; the whole of it unless `strict`.
    Part {
        strict: bool,
        tree: Tree,
        awaits: Vec<Redex>,
    },
}

impl Size {
    const DEAD: Size = Size::Any { awaits: Vec::new() };

    /// The size of a variable that gets its value when this redex is reduced.
    pub fn bound_by(redex: &Redex) -> Size {
        Size::Any { awaits: vec![redex.clone()] }
    }

    pub fn whole(tree: Tree) -> Size {
        Size::Part { strict: false, tree, awaits: Vec::new() }
    }

    /// If a function that recurses along `wanted` may be called on such a value, the redexes to reduce first.
    pub fn decreases(&self, wanted: &Tree) -> Option<&[Redex]> {
        match self {
            Size::Any { awaits } => Some(awaits),
            Size::Part { strict: true, tree, awaits } if tree.includes(wanted) => Some(awaits),
            Size::Part { .. } | Size::Unknown => None,
        }
    }

    /// The size of a field. Only recursive fields count: an impredicative one can be larger than what holds it.
    fn field(&self, ind: Name, ctor: usize, field: usize) -> Size {
        match self {
            Size::Part { tree, awaits, .. } if tree.ind() == ind => match tree.field(ctor, field) {
                Some(tree) => Size::Part { strict: true, tree, awaits: awaits.clone() },
                None => Size::Unknown,
            },
            Size::Any { .. } => self.clone(),
            Size::Part { .. } | Size::Unknown => Size::Unknown,
        }
    }

    /// What holds of a value that has one of the two sizes.
    fn either(self, other: Size) -> Size {
        let both = |mut awaits: Vec<Redex>, more: Vec<Redex>| {
            awaits.retain(|redex| !more.contains(redex));
            [awaits, more].concat()
        };
        match (self, other) {
            (Size::Unknown, _) | (_, Size::Unknown) => Size::Unknown,
            (Size::Any { awaits }, Size::Any { awaits: more }) => Size::Any { awaits: both(awaits, more) },
            (Size::Any { awaits: more }, Size::Part { strict, tree, awaits })
            | (Size::Part { strict, tree, awaits }, Size::Any { awaits: more }) => {
                Size::Part { strict, tree, awaits: both(awaits, more) }
            }
            (Size::Part { strict, tree, awaits }, Size::Part { strict: also, tree: other, awaits: more }) => {
                match tree.meet(&other) {
                    Some(tree) => Size::Part { strict: strict && also, tree, awaits: both(awaits, more) },
                    None => Size::Unknown,
                }
            }
        }
    }
}

type Measure = Box<dyn Fn(&mut Sizes) -> Size>;

/// A size that is worked out only if a call depends on it, since that may take any amount of computation.
#[derive(Clone)]
pub(super) struct Estimate(Rc<(OnceCell<Size>, Measure)>);

impl Estimate {
    pub fn later(measure: impl Fn(&mut Sizes) -> Size + 'static) -> Estimate {
        Estimate(Rc::new((OnceCell::new(), Box::new(measure))))
    }

    pub fn known(size: Size) -> Estimate {
        Estimate(Rc::new((size.into(), Box::new(|_| Size::Unknown))))
    }

    pub fn of(term: &Term) -> Estimate {
        let term = term.clone();
        Estimate::later(move |sizes| sizes.measure(&term, &[]))
    }

    /// The size, if it is known without any work.
    pub fn evident(&self) -> Option<&Size> {
        self.0.0.get()
    }

    pub fn get(&self, sizes: &mut Sizes) -> Size {
        let (size, measure) = &*self.0;
        size.get_or_init(|| deep(|| measure(sizes))).clone()
    }

    /// The result of a cheap change, which is evident if this size is.
    pub fn map(&self, change: impl Fn(&Size) -> Size + 'static) -> Estimate {
        let source = self.clone();
        match self.evident() {
            Some(size) => Estimate::known(change(size)),
            None => Estimate::later(move |sizes| change(&source.get(sizes))),
        }
    }

    /// The sizes of the fields, where a value of this size is matched with a constructor.
    pub fn fields(&self, env: &Env, ind: Name, ctor: usize) -> Vec<Estimate> {
        (0..env.ind(ind).ctors[ctor].fields).map(|field| self.map(move |size| size.field(ind, ctor, field))).collect()
    }
}

/// The result type of a match, where it varies from branch to branch. Such a match can change the type of a value, and
/// then the value's size says little about the structure of its new type.
pub(super) struct Cast {
    /// What the type may vary with.
    bound: Vec<Var>,
    domains: Vec<Var>,
    end: Term,
}

impl Cast {
    pub fn of(env: &Env, case: &Match) -> Option<Rc<Cast>> {
        let reducer = Reducer::new(env, Flags::ALL);
        let count = env.ind(case.ind).indices + 1;
        let mut bound = Vec::new();
        let mut result = case.motive.clone();
        while bound.len() < count {
            let (more, rest) = reducer.whnf(&result).open_lams(count - bound.len());
            if more.is_empty() {
                return Some(Rc::new(Cast { bound, domains: Vec::new(), end: Term::prop() }));
            }
            bound.extend(more);
            result = rest;
        }
        if !bound.iter().any(|var| result.has_var(var)) {
            return None;
        }
        let (domains, end) = reducer.telescope(&result);
        bound.extend(domains.iter().cloned());
        Some(Rc::new(Cast { bound, domains, end }))
    }

    /// The size that the branches see of the match's argument at this position. Where the type is not inductive, that is
    /// `otherwise`.
    pub fn argument(self: &Rc<Cast>, position: usize, given: Estimate, otherwise: Size) -> Estimate {
        let cast = self.clone();
        Estimate::later(move |sizes| {
            let Some(domain) = cast.domains.get(position) else { return otherwise.clone() };
            let (_, end) = Reducer::new(sizes.env, Flags::ALL).telescope(domain.ty());
            if end.as_ind().is_none() {
                return otherwise.clone();
            }
            cast.across(sizes.env, given.get(sizes), &end)
        })
    }

    /// What remains of a size in a value whose type ends in `end`.
    fn across(&self, env: &Env, size: Size, end: &Term) -> Size {
        match (size, end.as_ind()) {
            (Size::Any { awaits }, ind) if ind.is_some() || !awaits.is_empty() => Size::Any { awaits },
            (Size::Part { strict, tree, awaits }, Some((ind, args))) if ind == tree.ind() => {
                let mut params = args.iter().take(env.ind(ind).params);
                let varies = params.any(|param| self.bound.iter().any(|var| param.has_var(var)));
                let tree = if varies { tree.within(env, end) } else { Some(tree) };
                tree.map_or(Size::Unknown, |tree| Size::Part { strict, tree, awaits })
            }
            _ => Size::Unknown,
        }
    }
}

/// The sizes of the variables met so far, and what follows from them.
pub(super) struct Sizes<'e> {
    pub env: &'e Env,
    variables: FxHashMap<Var, Estimate>,
    measured: FxHashMap<Term, Size>,
}

impl<'e> Sizes<'e> {
    pub fn new(env: &'e Env) -> Sizes<'e> {
        Sizes { env, variables: FxHashMap::default(), measured: FxHashMap::default() }
    }

    pub fn assign(&mut self, var: &Var, size: Estimate) {
        self.variables.insert(var.clone(), size);
    }

    /// The size of a term, which is evident for a variable whose own size is.
    pub fn estimate(&self, term: &Term) -> Estimate {
        match term.as_var() {
            Some(var) if var.value().is_none() => {
                self.variables.get(var).cloned().unwrap_or_else(|| Estimate::known(Size::Unknown))
            }
            _ => Estimate::of(term),
        }
    }

    fn bind(&mut self, name: Name, ty: &Term, size: Option<&Estimate>) -> Term {
        let var = Var::new(name, ty.clone());
        if let Some(size) = size {
            self.assign(&var, size.clone());
        }
        var.term()
    }

    /// The size of `term` applied to arguments of the `waiting` sizes.
    fn measure(&mut self, term: &Term, waiting: &[Estimate]) -> Size {
        if !waiting.is_empty() {
            return deep(|| self.measure_afresh(term, waiting));
        }
        if let Some(size) = self.measured.get(term) {
            return size.clone();
        }
        let size = deep(|| self.measure_afresh(term, &[]));
        self.measured.insert(term.clone(), size.clone());
        size
    }

    fn measure_afresh(&mut self, term: &Term, waiting: &[Estimate]) -> Size {
        let term = Reducer::new(self.env, Flags::ALL).whnf(term);
        let (head, args) = term.spine();
        let waiting: Vec<Estimate> = args.iter().map(Estimate::of).chain(waiting.iter().cloned()).collect();
        match head.kind() {
            Kind::Var(_) => self.estimate(head).get(self),
            Kind::Meta(..) => Size::DEAD,
            Kind::Lam(name, domain, body) => {
                let var = self.bind(*name, domain, waiting.first());
                self.measure(&body.subst(&var), waiting.get(1..).unwrap_or_default())
            }
            Kind::Match(case) => self.measure_match(case, waiting),
            Kind::Fix(block, index) => self.measure_loop(block, *index as usize, &waiting).unwrap_or(Size::Unknown),
            _ => Size::Unknown,
        }
    }

    fn measure_match(&mut self, case: &Match, mut waiting: Vec<Estimate>) -> Size {
        let scrutinee = self.estimate(&case.scrutinee);
        let cast = Cast::of(self.env, case);
        if let Some(cast) = &cast {
            waiting =
                waiting.into_iter().enumerate().map(|(at, size)| cast.argument(at, size, Size::Unknown)).collect();
        }
        let mut size = Size::DEAD;
        for (ctor, branch) in case.branches.iter().enumerate() {
            let arguments = [scrutinee.fields(self.env, case.ind, ctor), waiting.clone()].concat();
            size = size.either(self.measure(branch, &arguments));
            if matches!(size, Size::Unknown) {
                return size;
            }
        }
        match cast {
            Some(cast) => cast.across(self.env, size, &cast.end),
            None => size,
        }
    }

    /// By induction on the loop: assume that its recursive calls give strict subterms, and see what its body gives.
    fn measure_loop(&mut self, block: &Rc<[FixDef]>, index: usize, waiting: &[Estimate]) -> Option<Size> {
        let def = &block[index];
        let position = def.descent.position()?;
        let (_, result) = Reducer::new(self.env, Flags::ALL).telescope(&def.ty);
        let assumed = Tree::of(self.env, result.as_ind()?.0)?;
        let functions: Vec<Var> = block.iter().map(|def| Var::new(def.name, def.ty.clone())).collect();
        let hypothesis = Size::Part { strict: true, tree: assumed.clone(), awaits: Vec::new() };
        self.assign(&functions[index], Estimate::known(hypothesis));
        let function = open_function(self.env, def, &functions)?;
        if let Some(start) = waiting.get(position) {
            self.assign(&function.decreasing, throughout_loop(block, start.clone()));
        }
        match self.measure(&function.body, &[]) {
            Size::Part { tree, .. } if !tree.includes(&assumed) => None,
            size => Some(size),
        }
    }
}

/// The size of the decreasing argument in every round of a loop, which only ever descends from where it starts.
///
/// Its own calls keep to the tree of the argument's type. A larger tree holds only if they keep to that one too.
pub(super) fn throughout_loop(block: &Rc<[FixDef]>, start: Estimate) -> Estimate {
    let block = block.clone();
    Estimate::later(move |sizes| {
        let size = start.get(sizes);
        let Size::Part { strict, tree, awaits } = size else { return size };
        let Some(own) = Tree::of(sizes.env, tree.ind()) else { return Size::Unknown };
        let holds = own.includes(&tree) || preserves(sizes.env, &block, &tree);
        let tree = if holds { Some(tree) } else { tree.meet(&own) };
        tree.map_or(Size::Unknown, |tree| Size::Part { strict, tree, awaits })
    })
}
