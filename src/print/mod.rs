//! Terms back to text, through the same notation table that reads them.
//!
//! A term is first given names (`detype`), then matched against notations (`matching`) and written as a [`Doc`].

mod binder;
mod case;
mod declaration;
mod detype;
mod doc;
mod locate;
mod matching;
mod notation;
mod term;
#[cfg(test)]
mod tests;

pub use doc::{Doc, Style, render, render_styled};

use crate::base::Name;
use crate::kernel::{Env, MetaId, Term, Var};
use crate::resolve::Tables;
use crate::syntax::ast::BinderKind;
use crate::syntax::glob::Glob;
use crate::syntax::grammar::{ARGUMENT_LEVEL, Level};
use detype::Detyper;
use serde::{Deserialize, Serialize};
use term::{Place, Writer};

/// The `Printing` flags.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct PrintOptions {
    /// `Printing All`, which overrides most of the others.
    pub all: bool,
    pub notations: bool,
    pub implicit: bool,
    pub coercions: bool,
    pub parentheses: bool,
    pub universes: bool,
    pub records: bool,
    /// Subterms nested deeper than this are shown as `...`.
    pub depth: Option<usize>,
    /// Whether to avoid the notations whose symbols are not ASCII.
    pub ascii: bool,
}

impl Default for PrintOptions {
    fn default() -> PrintOptions {
        PrintOptions {
            all: false,
            notations: true,
            implicit: false,
            coercions: false,
            parentheses: false,
            universes: false,
            records: true,
            depth: None,
            ascii: false,
        }
    }
}

impl PrintOptions {
    /// The flag that `Set name` turns on, if it is one of these.
    pub fn flag(&mut self, name: &str) -> Option<&mut bool> {
        Some(match name.strip_prefix("Printing ")? {
            "All" => &mut self.all,
            "Notations" => &mut self.notations,
            "Implicit" => &mut self.implicit,
            "Coercions" => &mut self.coercions,
            "Parentheses" => &mut self.parentheses,
            "Universes" => &mut self.universes,
            "Records" => &mut self.records,
            _ => return None,
        })
    }
}

/// Prints terms in one context. Solved metavariables must have been replaced already.
#[derive(Clone, Copy)]
pub struct Printer<'a> {
    env: &'a Env,
    tables: &'a Tables,
    options: &'a PrintOptions,
    context: &'a [Var],
    meta_name: &'a dyn Fn(MetaId) -> String,
}

impl<'a> Printer<'a> {
    /// The names in `context` hide globals. `meta_name` may give a name with or without its `?`.
    pub fn new(
        env: &'a Env,
        tables: &'a Tables,
        options: &'a PrintOptions,
        context: &'a [Var],
        meta_name: &'a dyn Fn(MetaId) -> String,
    ) -> Printer<'a> {
        Printer { env, tables, options, context, meta_name }
    }

    /// A term. Coq prints the types after `Check` and `Compute`, and those of hypotheses, with [`Printer::ty`].
    pub fn term(&self, term: &Term) -> Doc {
        self.write(&Detyper::new(self, term, false).term(term), Place::TOP)
    }

    /// A term in `type_scope`.
    pub fn ty(&self, ty: &Term) -> Doc {
        self.type_with_implicits(ty, &[])
    }

    /// The conclusion of a goal. Its bound variables have the names that `intros` would give them.
    pub fn goal(&self, conclusion: &Term) -> Doc {
        self.write(&Detyper::new(self, conclusion, true).term(conclusion), Place::ty())
    }

    /// A term, in parentheses unless it could be the argument of a function.
    pub fn argument(&self, term: &Term) -> Doc {
        self.term_at(term, ARGUMENT_LEVEL)
    }

    /// A term, in parentheses if it is looser than `level`.
    pub fn term_at(&self, term: &Term, level: Level) -> Doc {
        self.write(&Detyper::new(self, term, false).term(term), Place::TOP.at(level))
    }

    /// A pre-term, for tests of the round trip through the parser.
    #[cfg(test)]
    pub fn glob(&self, term: &Glob) -> Doc {
        self.write(term, Place::TOP)
    }

    /// A type whose leading binders are in the brackets that `kinds` give.
    pub fn type_with_implicits(&self, ty: &Term, kinds: &[BinderKind]) -> Doc {
        self.write(&Detyper::new(self, ty, false).signature(ty, kinds), Place::ty())
    }

    fn write(&self, term: &Glob, place: Place) -> Doc {
        let mut writer = Writer::new(*self);
        writer.term(term, place);
        writer.out
    }

    fn in_context(&self, name: Name) -> bool {
        self.context.iter().any(|var| var.name() == name)
    }
}
