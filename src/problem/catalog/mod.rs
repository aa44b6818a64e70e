//! Every error, with its wording: an enum and a file per area.
//!
//! The code of an error is the name of its variant, as in `unknown-name`. Scripts rely on codes, so a variant is never
//! renamed. In a template `{field}` shows a field, `{field:plain}` a name without quotes, and `{field:goal}` a number of
//! goals, or of any other noun.

use super::{NextStep, Piece};
use crate::base::{Line, Name, plural};
use crate::kernel::{Term, Var};

/// Declares the errors of one area, each with its fields and its template.
macro_rules! errors {
    ($area:ident: $($variant:ident $({ $($field:ident: $ty:ty),* })? => $template:literal,)*) => {
        /// The errors of one area.
        #[derive(Clone, strum::IntoStaticStr, strum::VariantNames)]
        #[strum(serialize_all = "kebab-case")]
        #[allow(clippy::enum_variant_names, reason = "the variants are named by their codes")]
        pub enum $area {
            $(#[doc = $template] $variant $({ $($field: $ty),* })?,)*
        }

        impl $area {
            /// The template, and each field with its name.
            pub(super) fn parts(&mut self) -> (&'static str, Vec<(&'static str, &mut dyn super::Field)>) {
                match self {
                    $($area::$variant $({ $($field),* })? => {
                        ($template, vec![$($((stringify!($field), $field as &mut dyn super::Field)),*)?])
                    })*
                }
            }
        }
    };
}

mod auto;
mod cases;
mod command;
mod declaration;
mod infer;
mod library;
mod limit;
mod ltac;
mod module;
mod name;
mod proof;
mod recursion;
mod repl;
mod rewrite;
mod tactic;
mod term;
mod text;

pub use library::LibraryFault;

macro_rules! areas {
    ($($variant:ident($module:ident::$area:ident),)*) => {
        $(pub use $module::$area;)*

        /// What went wrong.
        #[derive(Clone)]
        pub enum Error {
            $($variant($area),)*
        }

        $(impl From<$area> for Error {
            fn from(error: $area) -> Error {
                Error::$variant(error)
            }
        })*

        impl Error {
            #[cfg(test)]
            const CODES: &[&[&str]] = &[$(<$area as strum::VariantNames>::VARIANTS),*];

            /// What names this kind of error in every release.
            pub fn code(&self) -> &'static str {
                match self {
                    $(Error::$variant(error) => error.into(),)*
                }
            }

            fn parts(&mut self) -> (&'static str, Vec<(&'static str, &mut dyn Field)>) {
                match self {
                    $(Error::$variant(error) => error.parts(),)*
                }
            }
        }
    };
}

areas! {
    Text(text::TextError),
    Name(name::NameError),
    Term(term::TermError),
    Recursion(recursion::RecursionError),
    Declaration(declaration::DeclarationError),
    Module(module::ModuleError),
    Library(library::LibraryError),
    Command(command::CommandError),
    Proof(proof::ProofError),
    Tactic(tactic::TacticError),
    Cases(cases::CasesError),
    Rewrite(rewrite::RewriteError),
    Auto(auto::AutoError),
    Ltac(ltac::LtacError),
    Infer(infer::InferError),
    Repl(repl::ReplError),
    Limit(limit::LimitError),
}

impl Error {
    /// Its template, filled in.
    pub fn wording(&self) -> Piece {
        let mut error = self.clone();
        let (mut rest, fields) = error.parts();
        let mut pieces: Vec<Piece> = Vec::new();
        let mut text = String::new();
        while let Some((before, after)) = rest.split_once('{') {
            text += before;
            let (inside, after_field) = after.split_once('}').unwrap_or_default();
            let (name, style) = inside.split_once(':').unwrap_or((inside, ""));
            if let Some((_, field)) = fields.iter().find(|(known, _)| *known == name) {
                pieces.extend([std::mem::take(&mut text).into(), field.piece(style)]);
                rest = after_field;
            } else {
                // A brace of Coq's own.
                text += "{";
                rest = after;
            }
        }
        pieces.push((text + rest).into());
        Piece::Many(pieces)
    }

    /// Changes the terms that it is about.
    pub fn map_terms(&mut self, change: &dyn Fn(&Term) -> Term) {
        let (_, fields) = self.parts();
        for term in fields.into_iter().filter_map(|(_, field)| field.as_term()) {
            *term = change(term);
        }
    }
}

/// What an error may hold.
trait Field {
    /// `style` is what follows the colon in the template.
    fn piece(&self, style: &str) -> Piece;

    fn as_term(&mut self) -> Option<&mut Term> {
        None
    }
}

impl Field for Term {
    fn piece(&self, _: &str) -> Piece {
        self.into()
    }

    fn as_term(&mut self) -> Option<&mut Term> {
        Some(self)
    }
}

impl Field for Name {
    fn piece(&self, style: &str) -> Piece {
        if style.is_empty() { (*self).into() } else { self.as_str().into() }
    }
}

impl Field for usize {
    fn piece(&self, noun: &str) -> Piece {
        if noun.is_empty() { (*self).into() } else { plural(*self, noun).into() }
    }
}

macro_rules! plain_fields {
    ($($ty:ty),*) => {$(
        impl Field for $ty {
            fn piece(&self, _: &str) -> Piece {
                Clone::clone(self).into()
            }
        }
    )*};
}
plain_fields!(String, Piece, NextStep, Option<Line>);

/// What [`problem!`](super::problem) takes for a field of type `T`.
pub trait IntoField<T> {
    fn into_field(self) -> T;
}

impl<T> IntoField<T> for T {
    fn into_field(self) -> T {
        self
    }
}

macro_rules! conversions {
    ($($from:ty => $to:ty: $convert:expr,)*) => {$(
        impl IntoField<$to> for $from {
            fn into_field(self) -> $to {
                $convert(self)
            }
        }
    )*};
}

conversions! {
    &Term => Term: Term::clone,
    &Var => Name: Var::name,
    &str => String: String::from,
    Term => Piece: Piece::from,
    &Term => Piece: Piece::from,
    Name => Piece: Piece::from,
    &Var => Piece: Piece::from,
    String => Piece: Piece::from,
    Vec<Piece> => Piece: Piece::from,
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn codes_are_distinct_and_stay() {
        let mut codes = Error::CODES.concat();
        codes.sort_unstable();
        assert_eq!(codes.windows(2).find(|pair| pair[0] == pair[1]), None);
        insta::assert_snapshot!("codes", codes.join("\n"));
    }

    #[test]
    fn a_template_keeps_the_braces_of_coq() {
        let words = |error: Error| error.wording().plain();
        assert!(words(RecursionError::MeasureOutsideProgram.into()).starts_with("Coq allows {measure} and {wf} only"));
        let error = ProofError::UnknownGoalNumber { number: 3, count: 1 };
        assert_eq!(words(error.into()), "There is no goal 3: 1 goal in focus.");
    }
}
