//! The derivation under construction: a tree that grows and shrinks like a stack, and remembers where it failed.

use super::cycle::{Lineage, same};
use super::generalise::Generalisation;
use super::rule::{Label, Rule};
use crate::base::Name;
use crate::elab::Elab;
use crate::kernel::{MetaId, Term, Var};
use crate::meta::{Context, Metas};
use crate::name;
use std::ops::{Index, IndexMut, Range};
use std::rc::Rc;

pub type NodeId = usize;

/// The query.
pub const ROOT: NodeId = 0;

/// The variables that a goal may use, and the rules that they give, oldest first.
#[derive(Clone)]
pub struct Scope {
    pub context: Context,
    pub hypotheses: Rc<[Rc<Rule>]>,
}

/// A goal, and what has become of it.
pub struct Node {
    pub goal: Term,
    pub scope: Scope,
    pub depth: usize,
    /// `None` while the goal is on the agenda.
    pub step: Option<Step>,
    pub premises: Range<NodeId>,
    parent: Option<NodeId>,
    /// This goal and those above it.
    lineage: Lineage,
    /// How many premises have something at or below them on the agenda.
    unfinished: usize,
    was_finished: bool,
    /// The best failure to report, of those here and below premises that are gone.
    failure: Option<Box<Failure>>,
}

/// How a goal follows from its premises.
pub enum Step {
    /// By a fact, applied to `args` with the premises' proofs at the positions `holes`.
    Rule {
        label: Label,
        fact: Term,
        args: Vec<Term>,
        holes: Vec<usize>,
    },
    /// By a tactic, whose proof has these goals for the premises.
    Tactic {
        label: Label,
        proof: Term,
        goals: Vec<MetaId>,
    },
    Intro(Var),
    Generalise(Box<Generalisation>),
}

impl Step {
    /// A step without premises.
    pub fn leaf(name: Name, proof: Term) -> Step {
        Step::Rule { label: Label::new(name), fact: proof, args: Vec::new(), holes: Vec::new() }
    }

    /// `None` for the steps that add no depth and that paths skip.
    fn label(&self) -> Option<Label> {
        match self {
            Step::Rule { label, .. } | Step::Tactic { label, .. } => Some(*label),
            Step::Intro(_) | Step::Generalise(_) => None,
        }
    }
}

/// Rules, each with the number of one of its premises, from a goal up to the root.
pub type Path = Vec<(Name, usize)>;

/// A goal to which nothing applied, as it stood then.
#[derive(Clone)]
pub struct Failure {
    pub goal: Term,
    pub context: Context,
    pub metas: Metas,
    pub path: Path,
    depth: usize,
    time: usize,
}

/// One line of a derivation, in preorder.
pub struct Row {
    pub node: NodeId,
    pub label: Label,
    /// The row above it in the tree, and which of that row's premises this is.
    pub parent: Option<(usize, usize)>,
    pub is_last: bool,
}

/// The tree. Premises come after their conclusion.
pub struct Derivation {
    nodes: Vec<Node>,
    /// The goals that have a step, in the order in which they got it.
    log: Vec<NodeId>,
    first_failure: Option<Failure>,
    failures: usize,
}

impl Derivation {
    pub fn new(goal: Term, scope: Scope) -> Derivation {
        let mut tree = Derivation { nodes: Vec::new(), log: Vec::new(), first_failure: None, failures: 0 };
        tree.add(None, 1, goal, scope);
        tree
    }

    fn add(&mut self, parent: Option<NodeId>, depth: usize, goal: Term, scope: Scope) {
        let step = None;
        let premises = 0..0;
        let failure = None;
        self.nodes.push(Node {
            goal,
            scope,
            depth,
            step,
            premises,
            parent,
            lineage: parent.map(|parent| self[parent].lineage.clone()).unwrap_or_default(),
            unfinished: 0,
            was_finished: false,
            failure,
        });
    }

    /// The number of steps so far, for [`Derivation::go_back`].
    pub fn mark(&self) -> usize {
        self.log.len()
    }

    /// Gives a goal its step, and returns the new goals.
    pub fn extend(&mut self, id: NodeId, step: Step, premises: Vec<(Term, Scope)>) -> Range<NodeId> {
        let depth = self[id].depth + usize::from(step.label().is_some());
        let start = self.nodes.len();
        for (goal, scope) in premises {
            self.add(Some(id), depth, goal, scope);
        }
        let added = start..self.nodes.len();
        let node = &mut self[id];
        node.step = Some(step);
        node.premises = added.clone();
        node.unfinished = added.len();
        self.log.push(id);
        let mut current = id;
        while self[current].unfinished == 0 {
            self[current].was_finished = true;
            let Some(parent) = self[current].parent else { break };
            self[parent].unfinished -= 1;
            current = parent;
        }
        added
    }

    /// Takes back the steps since `mark`. The failures of premises that were never finished pass to their conclusion.
    pub fn go_back(&mut self, mark: usize) {
        for id in self.log.split_off(mark).into_iter().rev() {
            let mut current = id;
            let mut is_finished = self[id].premises.is_empty();
            while let Some(parent) = self[current].parent
                && is_finished
            {
                is_finished = self[parent].unfinished == 0;
                self[parent].unfinished += 1;
                current = parent;
            }
            let label = self[id].step.take().and_then(|step| step.label());
            for (position, premise) in self.nodes.split_off(self[id].premises.start).into_iter().enumerate() {
                if premise.was_finished {
                    continue;
                }
                let Some(mut failure) = premise.failure else { continue };
                failure.path.extend(label.map(|label| (label.name, position + 1)));
                let best = &mut self[id].failure;
                if best.as_ref().is_none_or(|best| (failure.depth, best.time) > (best.depth, failure.time)) {
                    *best = Some(failure);
                }
            }
        }
    }

    /// The goals above this one, the nearest first.
    fn ancestors(&self, id: NodeId) -> impl Iterator<Item = NodeId> + '_ {
        std::iter::successors(self[id].parent, |id| self[*id].parent)
    }

    /// Notes that nothing applies to a goal.
    pub fn fail(&mut self, id: NodeId, metas: &Metas) {
        self.failures += 1;
        let Node { goal, scope, depth, failure: None, .. } = &self[id] else { return };
        let goal = goal.clone();
        let context = scope.context.clone();
        let metas = metas.clone();
        let failure = Failure { goal, context, metas, path: Vec::new(), depth: *depth, time: self.failures };
        if self.first_failure.is_none() {
            let pairs = std::iter::once(id).chain(self.ancestors(id)).zip(self.ancestors(id));
            let path = pairs.filter_map(|(child, parent)| {
                Some((self[parent].step.as_ref()?.label()?.name, child - self[parent].premises.start + 1))
            });
            self.first_failure = Some(Failure { path: path.collect(), ..failure.clone() });
        }
        self[id].failure = Some(Box::new(failure));
    }

    /// The deepest failure outside the goals that were ever finished, or else the first of all.
    pub fn into_failure(mut self) -> Option<Failure> {
        self.go_back(0);
        let root = self.nodes.swap_remove(ROOT);
        root.failure.filter(|_| !root.was_finished).map(|failure| *failure).or(self.first_failure)
    }

    /// Whether an ancestor with the same hypotheses is this very goal.
    pub fn repeats_ancestor(&mut self, elab: &Elab, id: NodeId) -> bool {
        let mut lineage = self[id].parent.map(|parent| self[parent].lineage.clone()).unwrap_or_default();
        let is_new = lineage.add(elab, &self[id].goal);
        self[id].lineage = lineage;
        let Node { goal, scope, .. } = &self[id];
        let ancestors = self.ancestors(id).map(|id| &self[id]);
        let mut ancestors = ancestors.take_while(|node| Rc::ptr_eq(&node.scope.hypotheses, &scope.hypotheses));
        !is_new
            && ancestors
                .any(|node| node.step.as_ref().and_then(Step::label).is_some() && same(&elab.metas, &node.goal, goal))
    }

    /// The variables that a goal has beyond `base`.
    pub fn own_variables(&self, id: NodeId, base: &Context) -> Vec<Var> {
        let context = &self[id].scope.context;
        match context.strip_prefix(&base[..]) {
            Some(added) => added.to_vec(),
            None => context.iter().filter(|var| !base.contains(var)).cloned().collect(),
        }
    }

    /// A goal as a statement in `base`: closed over its own binders and hypotheses.
    pub fn statement(&self, elab: &Elab, id: NodeId, base: &Context) -> Term {
        elab.beta(&elab.metas.prods(&self.own_variables(id, base), &self[id].goal))
    }

    /// The proof of a goal from a proof of its [`Derivation::statement`].
    pub fn specialized(&self, id: NodeId, base: &Context, proof: &Var) -> Term {
        let own = self.own_variables(id, base);
        proof.term().app(own.iter().filter(|var| var.value().is_none()).map(Var::term).collect::<Vec<_>>())
    }

    pub fn steps(&self) -> impl Iterator<Item = &Step> {
        self.log.iter().filter_map(|id| self[*id].step.as_ref())
    }

    /// The lines of the tree.
    pub fn rows(&self) -> Vec<Row> {
        let mut rows = Vec::new();
        let mut pending = vec![(ROOT, None, true)];
        while let Some((node, parent, is_last)) = pending.pop() {
            let Node { step, premises, .. } = &self[node];
            let label = match step {
                Some(Step::Intro(_)) => {
                    pending.push((premises.start, parent, is_last));
                    continue;
                }
                Some(step) => step.label().unwrap_or(Label::new(name!("generalised"))),
                None => Label::new(name!("deferred")),
            };
            let below = |id: NodeId| (id, Some((rows.len(), id - premises.start + 1)), id + 1 == premises.end);
            pending.extend(premises.clone().rev().filter(|_| step.is_some()).map(below));
            rows.push(Row { node, label, parent, is_last });
        }
        rows
    }
}

impl Index<NodeId> for Derivation {
    type Output = Node;

    fn index(&self, id: NodeId) -> &Node {
        &self.nodes[id]
    }
}

impl IndexMut<NodeId> for Derivation {
    fn index_mut(&mut self, id: NodeId) -> &mut Node {
        &mut self.nodes[id]
    }
}
