//! One name space: which declaration a short or partly qualified name stands for.

use crate::base::{Name, PersistentMap, registry};
use std::ops::RangeInclusive;
use std::rc::Rc;

/// The last component of the path under which a sealed module keeps its implementation.
pub const SEALED: &str = "(sealed)";

/// A path as users write it, for whom the implementation of a module has the path of that module.
pub fn public_path(path: Name) -> Name {
    if !path.contains('(') {
        return path;
    }
    Name::new(&path.split('.').filter(|part| *part != SEALED).collect::<Vec<_>>().join("."))
}

/// Full paths with what they stand for, found by their suffixes. The newest binding of a suffix wins.
#[derive(Clone)]
pub struct NameTable<T> {
    by_base: PersistentMap<Name, Rc<Binding<T>>>,
}

struct Binding<T> {
    path: Name,
    target: T,
    /// The lengths, in bytes, of the suffixes of `path` that this binding makes visible.
    visible: RangeInclusive<usize>,
    older: Option<Rc<Binding<T>>>,
}

impl<T> Default for NameTable<T> {
    fn default() -> NameTable<T> {
        NameTable { by_base: PersistentMap::default() }
    }
}

impl<T> Binding<T> {
    fn answers_to(&self, suffix: &str) -> bool {
        self.visible.contains(&suffix.len()) && has_suffix(&self.path, suffix)
    }

    fn and_older(&self) -> impl Iterator<Item = &Binding<T>> {
        std::iter::successors(Some(self), |binding| binding.older.as_deref())
    }
}

fn has_suffix(path: &str, suffix: &str) -> bool {
    path.strip_suffix(suffix).is_some_and(|rest| rest.is_empty() || rest.ends_with('.'))
}

/// The suffixes of a path, shortest first.
fn suffixes(path: Name) -> impl Iterator<Item = &'static str> {
    let text = path.as_str();
    text.rmatch_indices('.').map(move |(dot, _)| &text[dot + 1..]).chain([text])
}

impl<T: PartialEq> NameTable<T> {
    pub(super) fn insert(&mut self, path: Name, target: T, visible: RangeInclusive<usize>) {
        let base = path.base();
        let older = self.by_base.get(&base).cloned();
        if !older.as_ref().is_some_and(|last| last.path == path && last.visible == visible && last.target == target) {
            self.by_base.insert(base, Rc::new(Binding { path, target, visible, older }));
        }
    }

    fn bindings(&self, base: Name) -> impl Iterator<Item = &Binding<T>> {
        self.by_base.get(&base).into_iter().flat_map(|newest| newest.and_older())
    }

    fn find(&self, base: Name, name: &str) -> Option<&Binding<T>> {
        // A full path cannot be hidden.
        let absolute = || self.bindings(base).find(|binding| binding.path.as_str() == name);
        let qualified = name.len() > base.len();
        qualified.then(absolute).flatten().or_else(|| self.bindings(base).find(|binding| binding.answers_to(name)))
    }

    /// The full path and the meaning of a name. `Stdlib` and `Corelib` are other names for `Coq`.
    pub fn locate(&self, name: Name) -> Option<(Name, &T)> {
        let base = name.base();
        let renamed = || {
            let rest = name.strip_prefix("Stdlib.").or_else(|| name.strip_prefix("Corelib."))?;
            self.find(base, &format!("{}.{rest}", registry::ROOT))
        };
        self.find(base, &name).or_else(renamed).map(|binding| (binding.path, &binding.target))
    }

    /// All that an identifier has been made to stand for, the newest first.
    pub fn meanings(&self, name: Name) -> impl Iterator<Item = &T> {
        self.bindings(name).filter(move |binding| binding.answers_to(&name)).map(|binding| &binding.target)
    }

    /// What a name stands for.
    pub fn get(&self, name: Name) -> Option<&T> {
        self.locate(name).map(|(_, target)| target)
    }

    /// The shortest name for `target`, which was declared as `path`. A lone identifier is not used if it is `hidden`.
    pub fn shortest(&self, path: Name, target: &T, hidden: impl Fn(Name) -> bool) -> &'static str {
        let base = path.base();
        let reaches = |name: &&str| {
            (name.len() > base.len() || !hidden(base))
                && self.find(base, name).is_some_and(|found| found.target == *target)
        };
        if reaches(&base.as_str()) {
            return base.as_str();
        }
        let aliases = self.bindings(base).filter(|binding| binding.target == *target);
        let names = aliases.filter_map(|binding| suffixes(binding.path).find(reaches));
        names.min_by_key(|name| name.matches('.').count()).unwrap_or_else(|| public_path(path).as_str())
    }

    /// Every full path that ends in `suffix`, visible or not: what `suffix` stands for first, the others sorted.
    pub fn ending_in(&self, suffix: Name) -> Vec<(Name, &T)> {
        let matching = self.bindings(suffix.base()).filter(|binding| has_suffix(&binding.path, &suffix));
        let mut found: Vec<_> = matching.map(|binding| (binding.path, &binding.target)).collect();
        let meant = self.locate(suffix).map(|(path, _)| path);
        found.sort_by_cached_key(|(path, _)| (Some(*path) != meant, path.as_str().rsplit('.').collect::<Vec<_>>()));
        found.dedup_by_key(|(path, _)| *path);
        found
    }

    /// Every path under the shortest name that reaches it, in no particular order.
    pub fn visible(&self) -> impl Iterator<Item = (&'static str, &T)> {
        self.by_base.iter().flat_map(move |(base, newest)| {
            newest.and_older().filter_map(move |binding| {
                let first = suffixes(binding.path).find_map(|name| {
                    self.find(*base, name).filter(|found| found.path == binding.path).map(|found| (name, found))
                });
                first.filter(|(_, found)| std::ptr::eq(*found, binding)).map(|(name, _)| (name, &binding.target))
            })
        })
    }
}

/// The first of `name`, `name0`, `name1`, ... that is not `taken`. A name that ends in a number counts on from it.
pub fn next_name(name: Name, taken: impl Fn(Name) -> bool) -> Name {
    let root = name.as_str().trim_end_matches(|c: char| c.is_ascii_digit());
    let digits = &name[root.len()..];
    let first = digits.parse::<u128>().map_or(0, |number| number.saturating_add(1));
    let numbered = (first..).map(|number| Name::new(&format!("{root}{number:0width$}", width = digits.len())));
    [name].into_iter().chain(numbered).find(|candidate| !taken(*candidate)).unwrap_or(name)
}

/// `name` if it is not `taken`, and otherwise its root with the least free number.
pub fn fresh_name(name: Name, taken: impl Fn(Name) -> bool) -> Name {
    if !taken(name) {
        return name;
    }
    let root = name.as_str().trim_end_matches(|c: char| c.is_ascii_digit());
    next_name(Name::new(&format!("{root}0")), taken)
}
