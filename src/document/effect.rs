//! What a block of sentences does to those after it. Two blocks with the same effect can stand for each other.
//!
//! A block runs from one place where nothing is open to the next: a lone command, or a statement with its proof.

use super::entry::{Entry, Outcome, Repeat};
use super::reading::{Part, Progress};
use crate::base::{Name, Source};
use crate::command::variables_taken;
use crate::kernel::{Body, Constraint, Digest, Env, Level, LevelKind, Sort};
use crate::syntax::ast::{Command, Sentence};
use rustc_hash::FxHashSet;
use std::rc::Rc;

/// What a block has done, given the state before it.
pub(super) enum Effect {
    /// It only asked.
    Nothing,
    /// Whatever its text does, which this hashes.
    Text(Digest),
    Proofs(Box<Proofs>),
    /// It cannot be told from the text.
    Unknown,
}

/// The effect of a block that declares only opaque or admitted statements, or none.
pub(super) struct Proofs {
    /// Hashes all its text.
    text: Digest,
    /// Hashes its text without the tactics.
    outline: Digest,
    theorems: Vec<Theorem>,
    /// What the proofs require of the universe levels that are visible outside them.
    constraints: FxHashSet<(Level, Level, bool)>,
    /// How many levels came before. The same constraints mean the same only under the same numbering.
    level_count: u32,
    excused: usize,
}

/// All that later sentences can tell about a proof, short of printing it.
#[derive(PartialEq)]
struct Theorem {
    name: Name,
    axioms: Vec<Name>,
    /// The section variables that it rests on, and then those that it mentions.
    variables: [Vec<Name>; 2],
}

impl Effect {
    /// `None` if the two differ. Otherwise the short names of the theorems whose proofs may differ all the same.
    pub fn compare(&self, other: &Effect) -> Option<Vec<Name>> {
        match (self, other) {
            (Effect::Nothing, Effect::Nothing) => Some(Vec::new()),
            (Effect::Text(ours), Effect::Text(theirs)) if ours == theirs => Some(Vec::new()),
            (Effect::Proofs(ours), Effect::Proofs(theirs)) if ours.text == theirs.text => Some(Vec::new()),
            (Effect::Proofs(ours), Effect::Proofs(theirs)) => {
                let is_same = ours.outline == theirs.outline
                    && ours.theorems == theirs.theorems
                    && ours.excused == theirs.excused
                    && ours.constraints == theirs.constraints
                    && (ours.constraints.is_empty() || ours.level_count == theirs.level_count);
                is_same.then(|| ours.theorems.iter().map(|theorem| theorem.name.base()).collect())
            }
            _ => None,
        }
    }
}

/// A block so far.
#[derive(Clone)]
pub(super) struct Block {
    before: Rc<Progress>,
    text: Digest,
    outline: Digest,
    /// How many statements it has graded.
    graded: usize,
    content: Content,
}

/// The most that a block has held.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Content {
    Queries,
    Commands,
    Script,
    Fill,
}

impl Block {
    pub fn new(before: &Progress) -> Block {
        let empty = Digest::of(&[]);
        Block { before: Rc::new(before.clone()), text: empty, outline: empty, graded: 0, content: Content::Queries }
    }

    /// The block after a fill.
    pub fn spoilt(self) -> Block {
        Block { content: Content::Fill, ..self }
    }

    /// Takes in an entry, which has no sentence if it does not parse.
    pub fn add(&mut self, entry: &Entry, sentence: Option<&Sentence>, source: &Source) {
        self.graded += entry.grades.iter().filter(|grade| grade.is_declared_by_name()).count();
        if entry.is_query() && entry.requirements.is_empty() {
            return;
        }
        let doc = sentence.and_then(|sentence| sentence.doc).map_or("", |doc| source.slice(doc));
        // Typed between the fills of a definition, a command leaves its holes open.
        let is_aside = entry.repeat == Repeat::Unsure && entry.outcome == Outcome::Accepted;
        let circumstances = [entry.outcome as u8, u8::from(is_aside)];
        let mut parts = vec![source.slice(entry.span).as_bytes(), doc.as_bytes(), &circumstances];
        let libraries = entry.requirements.iter().map(|requirement| requirement.digest.as_bytes());
        let extended = |digest: &Digest, parts: &[&[u8]]| Digest::of(&[&[digest.as_bytes()], parts].concat());
        parts.extend(libraries.clone());
        self.text = extended(&self.text, &parts);
        let is_tactic = match sentence.map(|sentence| &sentence.command) {
            Some(Command::Proof { using: Some(_), .. }) => false,
            Some(Command::ProofTerm(_)) => true,
            Some(command) => Part::of(command) == Part::Step || matches!(command, Command::Query(..)),
            None => entry.is_in_proof,
        };
        if !is_tactic {
            // Whether its end was reached or skipped shows in what a theorem assumes.
            let is_end = sentence.is_some_and(|sentence| Part::of(&sentence.command) == Part::End);
            let outcome = if is_end { Outcome::Accepted } else { entry.outcome };
            let circumstances = [outcome as u8, u8::from(is_aside)];
            parts[2] = &circumstances;
            self.outline = extended(&self.outline, &parts);
        } else if !entry.requirements.is_empty() {
            self.outline = extended(&self.outline, &libraries.collect::<Vec<_>>());
        }
        self.content = self.content.max(if entry.is_in_proof { Content::Script } else { Content::Commands });
    }

    pub fn effect(self, after: &Progress) -> Effect {
        match self.content {
            Content::Queries => Effect::Nothing,
            Content::Script if let Some(proofs) = self.proofs(after) => Effect::Proofs(Box::new(proofs)),
            Content::Commands | Content::Script => Effect::Text(self.text),
            Content::Fill => Effect::Unknown,
        }
    }

    fn proofs(&self, after: &Progress) -> Option<Proofs> {
        let before = &self.before.state;
        let env = &after.state.world().env;
        let (constants, constraints) = env.additions_since(&before.world().env);
        // A tactic may have declared a lemma of its own, and a `Let` keeps its proof in the context.
        if constants.len() != self.graded || env.variables().len() != before.world().env.variables().len() {
            return None;
        }
        let mut visible = FxHashSet::default();
        let mut theorems = Vec::new();
        for constant in constants {
            let mentioned = match &constant.body {
                _ if env.scheme(constant.name).is_some() => return None,
                Body::Opaque(proof) if !env.variables().is_empty() => variables_taken(&after.state, proof),
                Body::Opaque(_) | Body::Admitted => Vec::new(),
                _ => return None,
            };
            constant.ty.visit(|part| {
                visible.extend(part.as_sort().into_iter().flat_map(Sort::levels));
                true
            });
            let assumed = constant.assumptions.variables.iter().map(|var| var.name()).collect();
            let mut variables: [Vec<Name>; 2] = [assumed, mentioned];
            for names in &mut variables {
                names.sort();
                names.dedup();
            }
            theorems.push(Theorem { name: constant.name, axioms: constant.assumptions.axioms.clone(), variables });
        }
        Some(Proofs {
            text: self.text,
            outline: self.outline,
            theorems,
            constraints: visible_constraints(&before.world().env, &visible, &constraints),
            level_count: before.level_count(),
            excused: after.failures.extent(),
        })
    }
}

/// What new constraints say of the levels that were known before or are `stated`, beyond what held anyway. A proof's own
/// levels only pass bounds on: `a <= own` and `own < b` give `a < b`.
fn visible_constraints(
    before: &Env,
    stated: &FxHashSet<Level>,
    added: &[Constraint],
) -> FxHashSet<(Level, Level, bool)> {
    let is_visible = |level: Level| before.knows_level(level) || stated.contains(&level);
    let mut found = FxHashSet::default();
    let mut seen = FxHashSet::default();
    let mut pending: Vec<Constraint> = added.iter().copied().filter(|edge| is_visible(edge.lower)).collect();
    // Every level of a proof lies above `Set`, so what bounds it from above is bounded from below.
    let is_own = |edge: &&Constraint| !is_visible(edge.lower);
    let from_set = |edge: &Constraint| Constraint {
        lower: Level::SET,
        upper: edge.lower,
        strict: edge.lower.kind == LevelKind::Global,
    };
    pending.extend(added.iter().filter(is_own).map(from_set));
    while let Some(path) = pending.pop() {
        let Constraint { lower, upper, strict } = path;
        if !seen.insert((lower, upper, strict)) {
            continue;
        }
        if !is_visible(upper) {
            let onward = added.iter().filter(|edge| edge.lower == upper);
            pending.extend(onward.map(|edge| Constraint { lower, upper: edge.upper, strict: strict || edge.strict }));
            continue;
        }
        let (below, above) = path.as_sorts();
        if !before.implies(&below, &above) {
            found.insert((lower, upper, strict));
        }
    }
    found
}
