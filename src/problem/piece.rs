//! Prose with names and terms in it, which are printed only if somebody reads it.

use crate::base::{Line, Name};
use crate::kernel::{Term, Var};
use crate::print::{Doc, Style, render};
use std::fmt;

/// A part of a message.
#[derive(Clone)]
pub enum Piece {
    Text(String),
    Name(Name),
    Term(Term),
    /// A term on a line of its own, which needs no quotes.
    Formula(Term),
    /// ` on line 3`.
    Line(Line),
    Many(Vec<Piece>),
}

/// The command that should end a proof.
#[derive(Clone, Copy, PartialEq)]
pub enum Ending {
    Qed,
    Defined,
}

/// What to type when no goal is in focus.
#[derive(Clone, Copy)]
pub enum NextStep {
    CloseBrace,
    Bullet(Name),
    Unfocus,
    Unshelve,
    Admit,
    End(Ending),
}

/// A [`Piece`] from a template with `{}` for each further argument.
macro_rules! text {
    ($template:literal $(, $piece:expr)* $(,)?) => {
        $crate::problem::Piece::filled($template, vec![$($crate::problem::Piece::from($piece)),*])
    };
}
pub(crate) use text;

impl Piece {
    /// What [`text!`] makes.
    pub fn filled(template: &str, pieces: Vec<Piece>) -> Piece {
        let mut pieces = pieces.into_iter();
        Piece::Many(template.split("{}").flat_map(|text| [Some(text.into()), pieces.next()]).flatten().collect())
    }

    /// `a, b, c`.
    pub fn list<T: Into<Piece>>(items: impl IntoIterator<Item = T>, separator: &str) -> Piece {
        Piece::Many(items.into_iter().flat_map(|item| [separator.into(), item.into()]).skip(1).collect())
    }

    /// The pieces that are neither empty nor made of others, in order.
    fn leaves(&self) -> Vec<&Piece> {
        let mut leaves = Vec::new();
        let mut pending = vec![self];
        while let Some(piece) = pending.pop() {
            match piece {
                Piece::Many(pieces) => pending.extend(pieces.iter().rev()),
                Piece::Text(text) if text.is_empty() => {}
                piece => leaves.push(piece),
            }
        }
        leaves
    }

    pub(super) fn cites_line(&self) -> bool {
        self.leaves().iter().any(|piece| matches!(piece, Piece::Line(_)))
    }

    /// Whether it shows this very term.
    pub fn shows(&self, term: &Term) -> bool {
        self.leaves().iter().any(|piece| matches!(piece, Piece::Term(shown) if shown == term))
    }

    /// The text, for where no printer is at hand.
    pub fn plain(&self) -> String {
        render(&self.without_terms(), usize::MAX)
    }

    pub(super) fn without_terms(&self) -> Doc {
        self.quoted(&|_| Doc::plain("..."))
    }

    /// As a tactic prints it: without quotes.
    pub fn printed(&self, print: &dyn Fn(&Term) -> Doc) -> Doc {
        let mut doc = Doc::default();
        for piece in self.leaves() {
            piece.write(&mut doc, print);
        }
        doc
    }

    /// As an error has it: names and terms are set off by backquotes, unless they end a line or a pattern.
    pub fn quoted(&self, print: &dyn Fn(&Term) -> Doc) -> Doc {
        let leaves = self.leaves();
        let mut doc = Doc::default();
        for (position, piece) in leaves.iter().enumerate() {
            let is_set_off = match (piece, leaves.get(position + 1)) {
                (_, None) => true,
                (Piece::Term(_), Some(Piece::Text(next))) if next == ", " => true,
                (_, Some(Piece::Text(next))) => next.starts_with('\n') || next.starts_with(" =>"),
                _ => false,
            };
            match piece {
                Piece::Name(name) if !is_set_off => {
                    doc.text("`").styled(Style::Global, name.as_str()).text("`");
                }
                // In the middle of a sentence, line breaks would push the term against the margin.
                Piece::Term(term) if !is_set_off && term.loose() == 0 => {
                    doc.text("`").append(on_one_line(&print(term))).text("`");
                }
                _ => piece.write(&mut doc, print),
            }
        }
        doc
    }

    fn write(&self, doc: &mut Doc, print: &dyn Fn(&Term) -> Doc) {
        match self {
            Piece::Text(text) => {
                for (position, line) in text.split('\n').enumerate() {
                    if position > 0 {
                        doc.newline();
                    }
                    doc.text(line.to_string());
                }
            }
            Piece::Name(name) => drop(doc.styled(Style::Global, name.as_str())),
            Piece::Term(term) if term.loose() > 0 => drop(doc.text("this")),
            Piece::Term(term) => drop(doc.append(print(term))),
            Piece::Formula(term) => drop(doc.append(on_one_line(&print(term)))),
            Piece::Line(Line(number)) => drop(doc.text(format!(" on line {number}"))),
            Piece::Many(pieces) => pieces.iter().for_each(|piece| piece.write(doc, print)),
        }
    }
}

fn on_one_line(doc: &Doc) -> Doc {
    Doc::plain(render(doc, 1 << 16).split_whitespace().collect::<Vec<_>>().join(" "))
}

impl fmt::Display for Ending {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        out.write_str(match self {
            Ending::Qed => "Qed.",
            Ending::Defined => "Defined.",
        })
    }
}

impl fmt::Display for NextStep {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        match self {
            NextStep::CloseBrace => write!(out, "Close the brace with `}}`."),
            NextStep::Bullet(bullet) => write!(out, "Go on to the next goal with the bullet `{bullet}`."),
            NextStep::Unfocus => write!(out, "Go on with `Unfocus.`"),
            NextStep::Unshelve => write!(out, "Bring back the shelved goals with `Unshelve.`"),
            NextStep::Admit => write!(out, "Some goals were admitted, so end with `Admitted.`"),
            NextStep::End(Ending::Qed) => write!(out, "The proof is complete: end it with `Qed.`"),
            NextStep::End(Ending::Defined) => write!(out, "The definition is complete: end it with `Defined.`"),
        }
    }
}

macro_rules! pieces {
    ($($from:ty => |$value:ident| $piece:expr,)*) => {$(
        impl From<$from> for Piece {
            fn from($value: $from) -> Piece {
                $piece
            }
        }
    )*};
}

pieces! {
    Term => |term| Piece::Term(term),
    &Term => |term| Piece::Term(term.clone()),
    Name => |name| Piece::Name(name),
    &Var => |var| Piece::Name(var.name()),
    String => |text| Piece::Text(text),
    &str => |text| Piece::Text(text.into()),
    usize => |number| Piece::Text(number.to_string()),
    Option<Line> => |line| line.map_or(Piece::Many(Vec::new()), Piece::Line),
    Ending => |ending| Piece::Text(ending.to_string()),
    NextStep => |step| Piece::Text(step.to_string()),
    Vec<Piece> => |pieces| Piece::Many(pieces),
}
