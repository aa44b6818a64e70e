//! Hint databases.

use super::discrimination::Index;
use crate::base::{Name, PersistentMap};
use crate::elab::{Elab, Transparency};
use crate::kernel::{Global, Kind, Term};
use crate::meta::Typed;
use crate::syntax::ast::{Direction, Tactic};
use crate::syntax::glob::{Glob, GlobKind};
use serde::{Deserialize, Serialize};
use std::rc::Rc;

/// How a hint may apply its lemma.
#[derive(Clone, Copy, PartialEq)]
pub enum HintKind {
    /// Only if `trivial` solves the premises.
    Immediate,
    Resolve,
}

/// One step that a search may take.
#[derive(Clone, Serialize, Deserialize)]
pub struct Hint {
    /// Cheaper hints are tried first.
    pub cost: u32,
    pub action: Action,
}

/// What a hint does.
#[derive(Clone, Serialize, Deserialize)]
pub enum Action {
    /// Applies a lemma to all the products of `ty`. After an `immediate` one, only trivial steps may follow.
    Apply {
        lemma: Term,
        ty: Term,
        premises: usize,
        needs_evars: bool,
        immediate: bool,
    },
    Unfold(Term),
    Extern {
        pattern: Option<Glob>,
        tactic: Tactic,
    },
}

/// A rule of `autorewrite`.
#[derive(Clone, Serialize, Deserialize)]
pub struct RewriteHint {
    pub lemma: Term,
    pub direction: Direction,
    pub using: Option<Tactic>,
}

/// What a command does to one database.
#[derive(Clone, Serialize, Deserialize)]
pub enum HintChange {
    Create,
    Add(Rc<Hint>),
    Remove(Term),
    Opacity { constant: Name, opaque: bool },
    Mode(Global, Vec<char>),
    Rewrite { lemma: Term, direction: Direction, using: Option<Tactic> },
}

/// A hint with its age: among equal costs, the newest comes first.
pub type Dated = (Rc<Hint>, usize);

/// Hints under one name.
#[derive(Clone, Default)]
pub struct Database {
    by_conclusion: Index<Dated>,
    /// The hints that go by the goal's head alone, or by nothing.
    by_head: Vec<(Option<Global>, Dated)>,
    count: usize,
    /// The constants that were declared transparent, or opaque.
    pub transparent: PersistentMap<Name, ()>,
    pub opaque: PersistentMap<Name, ()>,
    pub modes: Vec<(Global, Vec<char>)>,
    pub rewrites: Vec<RewriteHint>,
}

/// All databases.
#[derive(Clone, Default)]
pub struct Hints(PersistentMap<Name, Rc<Database>>);

impl Hints {
    pub fn get(&self, name: Name) -> Option<&Rc<Database>> {
        self.0.get(&name)
    }

    pub fn names(&self) -> Vec<Name> {
        let mut names: Vec<Name> = self.0.keys().copied().collect();
        names.sort();
        names
    }

    pub fn apply(&mut self, name: Name, change: &HintChange) {
        let database = Rc::make_mut(self.0.entry(name).or_default());
        match change {
            HintChange::Create => {}
            HintChange::Add(hint) => database.add(hint.clone()),
            HintChange::Remove(gone) => database.by_conclusion.retain(&|(hint, _)| hint.lemma() != Some(gone)),
            HintChange::Opacity { constant, opaque } => {
                let (into, from) = if *opaque {
                    (&mut database.opaque, &mut database.transparent)
                } else {
                    (&mut database.transparent, &mut database.opaque)
                };
                into.insert(*constant, ());
                from.remove(constant);
            }
            HintChange::Mode(head, modes) => database.modes.push((*head, modes.clone())),
            HintChange::Rewrite { lemma, direction, using } => {
                database.rewrites.retain(|rule| rule.lemma != *lemma || rule.direction != *direction);
                database.rewrites.push(RewriteHint {
                    lemma: lemma.clone(),
                    direction: *direction,
                    using: using.clone(),
                });
            }
        }
    }
}

fn conclusion(mut ty: &Term) -> &Term {
    while let Kind::Prod(_, _, body) | Kind::Let(_, _, _, body) = ty.kind() {
        ty = body;
    }
    ty
}

impl Database {
    pub fn add(&mut self, hint: Rc<Hint>) {
        self.count += 1;
        let dated = (hint.clone(), self.count);
        match &hint.action {
            Action::Apply { ty, .. } => {
                let same = |(other, _): &&Dated| {
                    other.cost == hint.cost
                        && other.lemma() == hint.lemma()
                        && other.is_immediate() == hint.is_immediate()
                };
                if !self.by_conclusion.lookup(conclusion(ty)).iter().any(same) {
                    self.by_conclusion.insert(conclusion(ty), dated);
                }
            }
            Action::Unfold(name) => {
                if let Some(Global::Const(constant)) = name.head_global() {
                    self.transparent.insert(constant, ());
                }
                self.by_head.push((name.head_global(), dated));
            }
            Action::Extern { pattern, .. } => {
                let head = pattern.as_ref().and_then(|pattern| {
                    if let GlobKind::Global(head) = pattern.spine().0.kind() { Some(*head) } else { None }
                });
                self.by_head.push((head, dated));
            }
        }
    }

    /// Adds the hints of a new hypothesis. Its first cannot be a duplicate, and looking for one would make a context of
    /// many like hypotheses cost quadratic time.
    pub fn add_hypothesis(&mut self, hints: Vec<Hint>) {
        for (position, hint) in hints.into_iter().map(Rc::new).enumerate() {
            match &hint.action {
                Action::Apply { ty, .. } if position == 0 => {
                    self.count += 1;
                    self.by_conclusion.insert(conclusion(ty), (hint.clone(), self.count));
                }
                _ => self.add(hint),
            }
        }
    }

    /// The hints that may apply to a goal, in the order to try them.
    pub fn candidates(&self, goal: &Term) -> Vec<Rc<Hint>> {
        let head = conclusion(goal).head_global();
        let general = self.by_head.iter().filter(|entry| entry.0.is_none() || entry.0 == head).map(|entry| &entry.1);
        let mut found: Vec<&Dated> = self.by_conclusion.lookup(conclusion(goal)).into_iter().chain(general).collect();
        found.sort_by_key(|(hint, age)| (hint.cost, usize::MAX - age));
        found.into_iter().map(|(hint, _)| hint.clone()).collect()
    }

    /// Every hint, oldest first.
    pub fn all(&self) -> Vec<Rc<Hint>> {
        let mut all: Vec<&Dated> =
            self.by_conclusion.all().into_iter().chain(self.by_head.iter().map(|entry| &entry.1)).collect();
        all.sort_by_key(|entry| entry.1);
        all.into_iter().map(|entry| entry.0.clone()).collect()
    }

    pub fn transparency(&self) -> Transparency {
        if self.transparent.is_empty() { Transparency::None } else { Transparency::Only(self.transparent.clone()) }
    }
}

impl Hint {
    /// The hint that applies a lemma, unless its conclusion could be anything.
    pub fn resolve(elab: &Elab, lemma: &Typed, cost: Option<u32>, kind: HintKind) -> Option<Hint> {
        let mut rest = &lemma.ty;
        let mut premises = 0;
        let mut variables = Vec::new();
        while let Kind::Prod(_, _, body) | Kind::Let(_, _, _, body) = rest.kind() {
            let is_premise = matches!(rest.kind(), Kind::Prod(..)) && !body.has_rel(0);
            premises += usize::from(is_premise);
            variables.push(matches!(rest.kind(), Kind::Prod(..)) && !is_premise);
            rest = body;
        }
        if rest.head_global().is_none() && rest.head().as_var().is_none() && elab.metas.as_open(rest.head()).is_none() {
            return None;
        }
        // A variable that the conclusion leaves open may still be determined by the type of one that it fixes.
        let mut fixed = vec![false; variables.len()];
        let mut domains = Vec::new();
        let mut ty = &lemma.ty;
        while let Kind::Prod(_, domain, body) | Kind::Let(_, domain, _, body) = ty.kind() {
            domains.push(domain);
            ty = body;
        }
        for at in (0..variables.len()).rev() {
            let by_later =
                (at + 1..variables.len()).any(|later| fixed[later] && domains[later].has_rel((later - at - 1) as u32));
            fixed[at] = variables[at]
                && (by_later || rest.has_rel((variables.len() - 1 - at) as u32) || elab.is_class(domains[at]));
        }
        let missing = variables.iter().zip(&fixed).filter(|(variable, fixed)| **variable && !**fixed).count();
        let cost = cost.unwrap_or(if kind == HintKind::Immediate { 1 } else { (premises + missing) as u32 });
        Some(Hint {
            cost,
            action: Action::Apply {
                lemma: lemma.term.clone(),
                ty: lemma.ty.clone(),
                premises,
                needs_evars: missing > 0,
                immediate: kind == HintKind::Immediate,
            },
        })
    }

    /// The hints for a lemma as it stands and, if that shows premises, with its head unfolded.
    pub fn resolve_all(elab: &Elab, lemma: &Typed, cost: Option<u32>) -> Vec<Hint> {
        let ty = elab.instantiate(&lemma.ty);
        let unfolded =
            matches!(ty.head().kind(), Kind::Global(Global::Const(_), _) | Kind::Lam(..)).then(|| elab.hnf(&ty));
        let forms = [Some(ty), unfolded.filter(|ty| matches!(ty.kind(), Kind::Prod(..))).map(|ty| elab.beta_iota(&ty))];
        forms
            .into_iter()
            .flatten()
            .filter_map(|ty| Hint::resolve(elab, &Typed { term: lemma.term.clone(), ty }, cost, HintKind::Resolve))
            .collect()
    }

    pub fn lemma(&self) -> Option<&Term> {
        if let Action::Apply { lemma, .. } = &self.action { Some(lemma) } else { None }
    }

    fn is_immediate(&self) -> bool {
        matches!(self.action, Action::Apply { immediate: true, .. })
    }
}
