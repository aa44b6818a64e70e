//! A discrimination tree: finds the statements that may unify with a goal without trying each.

use crate::base::Name;
use crate::kernel::{Global, Kind, Term};
use std::rc::Rc;

/// Below this depth everything counts as a wildcard.
const DEPTH: usize = 4;

/// The head of a subterm, with its number of arguments.
#[derive(Clone, Copy, PartialEq)]
enum Key {
    Global(Global, usize),
    Variable(Name, usize),
    /// Whatever computation or unification could change.
    Any,
}

impl Key {
    /// Only at the top does a definition stand for itself.
    fn of(term: &Term, depth: usize) -> Key {
        let count = term.unpacked_spine().1.len();
        match (term.head_global(), term.head().kind()) {
            _ if depth >= DEPTH => Key::Any,
            (Some(Global::Const(_)), _) if depth > 0 => Key::Any,
            (Some(global), _) => Key::Global(global, count),
            (_, Kind::Var(var)) if depth == 0 => Key::Variable(var.name(), count),
            _ => Key::Any,
        }
    }

    fn arity(self) -> usize {
        if let Key::Global(_, count) | Key::Variable(_, count) = self { count } else { 0 }
    }
}

/// Values filed under the shape of a term. A clone shares the tree.
pub struct Index<T> {
    values: Vec<T>,
    children: Vec<(Key, Rc<Index<T>>)>,
}

impl<T> Default for Index<T> {
    fn default() -> Index<T> {
        Index { values: Vec::new(), children: Vec::new() }
    }
}

impl<T: Clone> Clone for Index<T> {
    fn clone(&self) -> Index<T> {
        Index { values: self.values.clone(), children: self.children.clone() }
    }
}

/// The keys of a term in preorder, each with the position after its subterm.
fn flatten(term: &Term, depth: usize, keys: &mut Vec<(Key, usize)>) {
    let key = Key::of(term, depth);
    let position = keys.len();
    keys.push((key, 0));
    for arg in term.unpacked_spine().1.iter().take(key.arity()) {
        flatten(arg, depth + 1, keys);
    }
    keys[position].1 = keys.len();
}

impl<T: Clone> Index<T> {
    /// Files a value under a term, whose bound variables are wildcards.
    pub fn insert(&mut self, term: &Term, value: T) {
        let mut keys = Vec::new();
        flatten(term, 0, &mut keys);
        let mut node = self;
        for (key, _) in keys {
            let position = node.children.iter().position(|child| child.0 == key).unwrap_or_else(|| {
                node.children.push((key, Rc::default()));
                node.children.len() - 1
            });
            node = Rc::make_mut(&mut node.children[position].1);
        }
        node.values.push(value);
    }

    pub fn retain(&mut self, keep: &impl Fn(&T) -> bool) {
        self.values.retain(keep);
        for child in &mut self.children {
            Rc::make_mut(&mut child.1).retain(keep);
        }
    }

    /// Every value.
    pub fn all(&self) -> Vec<&T> {
        self.values.iter().chain(self.children.iter().flat_map(|child| child.1.all())).collect()
    }

    /// The values whose terms may unify with this one, whose own head is taken as it stands.
    pub fn lookup(&self, term: &Term) -> Vec<&T> {
        let mut keys = Vec::new();
        let mut found = Vec::new();
        flatten(term, 0, &mut keys);
        self.collect(&keys, 0, 0, &mut found);
        found
    }

    /// `skipping` counts the stored subterms that a wildcard of the query still has to pass over.
    fn collect<'a>(&'a self, keys: &[(Key, usize)], at: usize, skipping: usize, found: &mut Vec<&'a T>) {
        if skipping > 0 {
            return self
                .children
                .iter()
                .for_each(|(key, child)| child.collect(keys, at, skipping - 1 + key.arity(), found));
        }
        match keys.get(at) {
            None => found.extend(&self.values),
            Some((Key::Any, end)) if at > 0 => self.collect(keys, *end, 1, found),
            Some((wanted, end)) => self.children.iter().for_each(|(key, child)| match key {
                Key::Any => child.collect(keys, *end, 0, found),
                _ if key == wanted => child.collect(keys, at + 1, 0, found),
                _ => {}
            }),
        }
    }
}
