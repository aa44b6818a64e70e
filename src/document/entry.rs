//! What is kept of one sentence.

use super::Policy;
use super::effect::Effect;
use super::grade::Grade;
use crate::base::{Name, Span};
use crate::command::{State, WrittenHole, holes_within};
use crate::kernel::MetaId;
use crate::library::Requirement;
use crate::problem::{Message, Severity};
use crate::syntax::ast::{Command, Sentence};
use std::rc::Rc;
use thin_vec::ThinVec;

/// A sentence or a fill that was taken. A long file has very many, and most of their lists are empty.
#[derive(Clone)]
pub struct Entry {
    /// Where the white space and the comments before it start.
    pub offset: usize,
    /// The place of the sentence itself, or of the term of a fill.
    pub span: Span,
    pub kind: Kind,
    pub outcome: Outcome,
    pub messages: ThinVec<Message>,
    /// Whether a proof is open after it.
    pub is_in_proof: bool,
    /// The fates that it decided.
    pub(super) grades: ThinVec<Grade>,
    pub(super) requirements: ThinVec<Requirement>,
    pub(super) policy: Policy,
    pub(super) repeat: Repeat,
    pub(super) shown: Option<ShownProof>,
    /// If it leaves nothing open, what the block that it ends has done.
    pub(super) effect: Option<Rc<Effect>>,
}

/// What became of a sentence.
#[derive(Clone, Copy, PartialEq, Debug)]
pub enum Outcome {
    Accepted,
    /// It has no message if it only repeats an earlier mistake.
    Refused,
    /// It is part of a proof that is broken already.
    Skipped,
}

/// Whether the same text in the same state is sure to do the same again.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Repeat {
    Same,
    /// It is, but doing it again would write a file or take the time that it was allowed.
    Costly,
    /// It depends on the text after it, on the time, or on being typed.
    Unsure,
    /// It asked for a library in vain.
    FailedRequire,
}

/// The opaque proofs that a sentence lets the user see.
#[derive(Clone, Copy)]
pub(super) enum ShownProof {
    /// Those with this short name, which the copies that functors make have too.
    Named(Name),
    Any,
}

/// What a sentence means for the text that is saved.
#[derive(Clone)]
pub enum Kind {
    Holes(Box<Holes>),
    Fill(Box<Fill>),
    /// `Proof.`
    Opening,
    /// `Defined.`
    Defined,
    Query,
    Other,
}

/// A definition with holes.
#[derive(Clone)]
pub struct Holes {
    pub written: Vec<WrittenHole>,
    /// The place of its body, if the rest of it could stand as a statement.
    pub body: Option<Span>,
}

/// A term that went into a hole.
#[derive(Clone)]
pub struct Fill {
    /// The command that does it again.
    pub command: String,
    pub hole: Name,
    /// Where the hole was written.
    pub target: Span,
    /// Its place among the goals in focus.
    pub position: Option<usize>,
    pub holes: Vec<WrittenHole>,
    pub(super) id: MetaId,
    /// The positions of the variables that the new holes lose.
    pub(super) retired: Vec<usize>,
}

impl Fill {
    pub(super) fn new(before: &State, id: MetaId, retired: &[usize], command: String) -> Fill {
        let proof = before.proof().expect("a hole belongs to a proof");
        Fill {
            command,
            hole: proof.metas.printed_name(id),
            target: proof.metas.get(id).span,
            position: proof.focused.iter().position(|goal| *goal == id),
            holes: Vec::new(),
            id,
            retired: retired.into(),
        }
    }
}

impl Kind {
    pub(super) fn of(sentence: &Sentence, before: &State, after: &State) -> Kind {
        match &sentence.command {
            command if before.proof().is_none() && after.has_holes() => Kind::Holes(Box::new(Holes {
                written: holes_within(after, sentence.span),
                body: separable_body(command),
            })),
            Command::Query(..) => Kind::Query,
            _ if !sentence.controls.is_empty() => Kind::Other,
            Command::Proof { using: None, with: None } => Kind::Opening,
            Command::EndProof { opaque: false, name: None } => Kind::Defined,
            _ => Kind::Other,
        }
    }
}

fn separable_body(command: &Command) -> Option<Span> {
    let body = match command {
        Command::Definition(definition) if definition.ty.is_some() && definition.reduce.is_none() => &definition.body,
        Command::Fixpoint(_, functions) => match &functions[..] {
            [function] if function.ty.is_some() && function.notations.is_empty() => &function.body,
            _ => return None,
        },
        _ => return None,
    };
    body.as_ref().map(|body| body.span)
}

impl Entry {
    pub(super) fn new(offset: usize, span: Span, policy: Policy) -> Entry {
        Entry {
            offset,
            span,
            kind: Kind::Other,
            outcome: Outcome::Accepted,
            messages: ThinVec::new(),
            is_in_proof: false,
            grades: ThinVec::new(),
            requirements: ThinVec::new(),
            policy,
            repeat: Repeat::Same,
            shown: None,
            effect: None,
        }
    }

    pub(super) fn of_fill(offset: usize, span: Span, fill: Fill) -> Entry {
        let kind = Kind::Fill(fill.into());
        Entry { kind, is_in_proof: true, repeat: Repeat::Unsure, ..Entry::new(offset, span, Policy::Typed) }
    }

    /// Its text, with the white space and the comments before it.
    pub fn text<'a>(&self, source: &'a str) -> &'a str {
        &source[self.offset..self.span.end as usize]
    }

    pub fn as_fill(&self) -> Option<&Fill> {
        if let Kind::Fill(fill) = &self.kind { Some(fill) } else { None }
    }

    pub fn is_query(&self) -> bool {
        matches!(self.kind, Kind::Query)
    }

    pub(super) fn drop_notes(&mut self) {
        self.messages.retain(|message| message.severity != Severity::Note);
    }

    pub(super) fn shrink_to_fit(&mut self) {
        self.messages.shrink_to_fit();
        self.grades.shrink_to_fit();
    }

    /// Whether a report needs it.
    pub(super) fn says_something(&self) -> bool {
        !self.messages.is_empty() || !self.grades.is_empty() || self.repeat == Repeat::FailedRequire
    }

    /// The entry of the same text, after that has moved by `distance` bytes.
    pub(super) fn moved(&self, distance: isize) -> Entry {
        let mut entry = self.clone();
        entry.offset = self.offset.saturating_add_signed(distance);
        entry.span = self.span.moved(distance);
        for message in &mut entry.messages {
            message.move_by(distance);
        }
        let mut spans: Vec<&mut Span> = entry.grades.iter_mut().filter_map(|grade| grade.span.as_mut()).collect();
        if let Kind::Holes(holes) = &mut entry.kind {
            spans.extend(holes.written.iter_mut().map(|hole| &mut hole.span).chain(&mut holes.body));
        }
        for span in spans {
            *span = span.moved(distance);
        }
        entry
    }
}
