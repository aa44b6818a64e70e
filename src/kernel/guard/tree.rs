//! Recursion trees: which fields of a value, and of the values in those, count as its subterms.
//!
//! A type has a tree of its own. A container such as `list T` has a larger one where it is nested in `T`, in which its
//! elements count too.

use crate::base::Name;
use crate::base::limits::{deep, poll};
use crate::kernel::conversion::all_convertible;
use crate::kernel::positivity::{Recursion, RecursionNode};
use crate::kernel::{Env, Flags, Reducer, Term};
use rustc_hash::{FxHashMap, FxHashSet};
use std::rc::Rc;

/// How often [`Tree::within`] visits a node at different parameters before it gives up on the rest.
const MOST_COPIES: usize = 8;

/// A node of a recursive structure, standing for all that can be reached from it.
#[derive(Clone)]
pub(super) struct Tree {
    recursion: Rc<Recursion>,
    node: usize,
}

impl Tree {
    /// The tree of a type by itself. A type whose constructors are still being checked has none.
    pub fn of(env: &Env, name: Name) -> Option<Tree> {
        let ind = env.inductive(name).filter(|ind| !ind.under_construction)?;
        Some(Tree { recursion: ind.recursion.clone(), node: ind.block.iter().position(|member| *member == name)? })
    }

    fn rooted(nodes: Vec<RecursionNode>) -> Tree {
        Tree { recursion: Rc::new(Recursion { nodes }), node: 0 }
    }

    /// The type of the values that it describes.
    pub fn ind(&self) -> Name {
        self.recursion.nodes[self.node].ind
    }

    /// The tree of a field, if the field is recursive.
    pub fn field(&self, ctor: usize, field: usize) -> Option<Tree> {
        let node = (*self.recursion.nodes[self.node].ctors.get(ctor)?.get(field)?)?;
        Some(Tree { recursion: self.recursion.clone(), node })
    }

    fn is(&self, other: &Tree) -> bool {
        Rc::ptr_eq(&self.recursion, &other.recursion) && self.node == other.node
    }

    /// Whether every subterm by `other` is one by this tree too.
    pub fn includes(&self, other: &Tree) -> bool {
        if self.is(other) {
            return true;
        }
        let mut seen = FxHashSet::default();
        let mut pending = vec![(self.node, other.node)];
        while let Some(pair) = pending.pop() {
            poll();
            let own = &self.recursion.nodes[pair.0];
            let wanted = &other.recursion.nodes[pair.1];
            if own.ind != wanted.ind {
                return false;
            }
            if !seen.insert(pair) {
                continue;
            }
            for fields in own.ctors.iter().flatten().zip(wanted.ctors.iter().flatten()) {
                match fields {
                    (Some(own), Some(wanted)) => pending.push((*own, *wanted)),
                    (None, Some(_)) => return false,
                    (_, None) => {}
                }
            }
        }
        true
    }

    /// The subterms on which both trees agree. `None` if they are about different types.
    pub fn meet(&self, other: &Tree) -> Option<Tree> {
        if self.is(other) {
            return Some(self.clone());
        }
        let (left, right) = (&self.recursion.nodes, &other.recursion.nodes);
        let mut pairs = Vec::new();
        let mut numbers = FxHashMap::default();
        let mut number = |pairs: &mut Vec<(usize, usize)>, pair: (usize, usize)| {
            (left[pair.0].ind == right[pair.1].ind).then(|| {
                *numbers.entry(pair).or_insert_with(|| {
                    pairs.push(pair);
                    pairs.len() - 1
                })
            })
        };
        number(&mut pairs, (self.node, other.node))?;
        let mut nodes = Vec::new();
        while let Some(&(a, b)) = pairs.get(nodes.len()) {
            poll();
            let mut ctors = Vec::new();
            for (own, others) in left[a].ctors.iter().zip(&right[b].ctors) {
                ctors.push(own.iter().zip(others).map(|(a, b)| number(&mut pairs, a.zip(*b)?)).collect());
            }
            nodes.push(RecursionNode { ind: left[a].ind, ctors });
        }
        Some(Tree::rooted(nodes))
    }

    /// The part of this tree that the type `ty` bears out: a field stays recursive if its type there is the one that
    /// the tree expects.
    pub fn within(&self, env: &Env, ty: &Term) -> Option<Tree> {
        let mut pruning = Pruning { env, original: &self.recursion, visited: Vec::new(), nodes: Vec::new() };
        pruning.visit(self.node, ty)?;
        Some(Tree::rooted(pruning.nodes))
    }
}

struct Pruning<'a> {
    env: &'a Env,
    original: &'a Recursion,
    /// For each new node, the original one and the uniform parameters at which it was met.
    visited: Vec<(usize, Vec<Term>)>,
    nodes: Vec<RecursionNode>,
}

impl Pruning<'_> {
    fn visit(&mut self, node: usize, ty: &Term) -> Option<usize> {
        let (_, end) = Reducer::new(self.env, Flags::ALL).telescope(ty);
        let original = &self.original.nodes[node];
        let (name, args) = end.as_ind().filter(|found| found.0 == original.ind)?;
        let ind = self.env.ind(name);
        let uniform = args.get(..ind.uniform_params)?;
        let copies: Vec<usize> = (0..self.visited.len()).filter(|at| self.visited[*at].0 == node).collect();
        if let Some(known) = copies.iter().find(|at| all_convertible(self.env, &self.visited[**at].1, uniform)) {
            return Some(*known);
        }
        if copies.len() >= MOST_COPIES {
            return None;
        }
        let copy = self.nodes.len();
        self.visited.push((node, uniform.to_vec()));
        self.nodes.push(RecursionNode { ind: name, ctors: Vec::new() });
        for (ctor, children) in ind.ctors.iter().zip(&original.ctors) {
            let (binders, _) = ctor.shape.instantiate_prods(uniform).unwrap_or_else(Term::prop).open_prods(usize::MAX);
            let types = binders.iter().skip(ind.params - ind.uniform_params).map(|field| field.ty());
            let fields = children.iter().zip(types).map(|(child, ty)| deep(|| self.visit((*child)?, ty))).collect();
            self.nodes[copy].ctors.push(fields);
        }
        Some(copy)
    }
}
