//! Everything declared so far that elaboration consults.

use super::{Coercion, Extensions};
use crate::base::{Name, PersistentMap};
use crate::kernel::{Env, Global, Inductive, Level, LevelKind, Sort, Term, Var};
use crate::problem::{NameError, Result, problem};
use crate::resolve::{Resolver, SimplInfo, Tables, Target};
use crate::syntax::ast::{Expr, Ident, Reference, Tactic, TacticKind};
use crate::syntax::glob::{Glob, Head};
use crate::syntax::parse_tactic;
use std::cell::Cell;
use std::rc::Rc;

/// The kernel's environment, with what the kernel need not know.
#[derive(Clone)]
pub struct World {
    pub env: Env,
    pub tables: Tables,
    pub coercions: Rc<Vec<Coercion>>,
    pub classes: PersistentMap<Global, ()>,
    /// The constants that `Opaque` keeps tactics from unfolding.
    pub opaque: PersistentMap<Name, ()>,
    /// The propositions that were written as types.
    pub lowered: PersistentMap<Name, ()>,
    pub ghosts: PersistentMap<Name, Vec<usize>>,
    pub universes: PersistentMap<Name, Level>,
    pub extensions: Extensions,
    /// What `exact` may use, in a sentence whose other tactics keep to Coq's rules.
    pub reserved_extensions: Extensions,
    library: Name,
    /// Counts per library, so that checking a file always gives the same levels.
    levels: Rc<Cell<u32>>,
}

/// What a piece of syntax is read as.
#[derive(Clone, Copy)]
pub enum ReadAs<'a> {
    Term,
    /// A term of this type.
    Of(&'a Term),
    Type,
    Pattern,
    /// A pattern for a hypothesis or a conclusion.
    Statement,
    /// A lemma that a search will apply: a lone name gets no implicit arguments.
    Hint,
}

impl World {
    pub fn new(library: Name) -> World {
        let mut tables = Tables::default();
        tables.set_library(library);
        World {
            env: Env::default(),
            tables,
            coercions: Rc::default(),
            classes: Default::default(),
            opaque: Default::default(),
            lowered: Default::default(),
            ghosts: Default::default(),
            universes: Default::default(),
            extensions: Extensions::default(),
            reserved_extensions: Extensions::default(),
            library,
            levels: Rc::default(),
        }
    }

    pub fn new_level(&self) -> Level {
        self.levels.set(self.levels.get() + 1);
        Level { index: self.levels.get(), origin: self.library, kind: LevelKind::Global }
    }

    /// How many levels have been made.
    pub fn level_count(&self) -> u32 {
        self.levels.get()
    }

    /// Numbers its further levels from here on, whatever its clones do. It must hold no level with a higher number.
    pub fn count_levels_from(&mut self, count: u32) {
        self.levels = Rc::new(count.into());
    }

    /// Shares the count of a later world, whose levels it is about to take over.
    pub fn count_levels_with(&mut self, later: &World) {
        self.levels = later.levels.clone();
    }

    /// A new level that may turn out to be `Set`.
    pub fn new_instance_level(&self) -> Level {
        Level { kind: LevelKind::Instance, ..self.new_level() }
    }

    /// `Type` at a level of its own.
    pub fn new_type(&self) -> Term {
        Term::sort(Sort::at(self.new_level()))
    }

    /// The level that a universe name stands for.
    pub fn level(&self, name: Ident) -> Result<Level> {
        match name.name.as_str() {
            "Set" => Ok(Level::SET),
            "_" | "Type" => Ok(self.new_level()),
            _ => self
                .universes
                .get(&name.name)
                .copied()
                .ok_or_else(|| problem!(NameError::UnknownUniverse { name: name.name }).at(name.span)),
        }
    }

    /// Whether the predicate of an elimination takes the value too, by default.
    pub fn is_data(&self, ind: &Inductive) -> bool {
        !ind.sort.is_prop() || self.lowered.contains_key(&ind.name)
    }

    /// The positions of the arguments that never decide a function's result.
    pub fn ghosts(&self, global: Global) -> &[usize] {
        if let Global::Const(name) = global { self.ghosts.get(&name).map_or(&[], Vec::as_slice) } else { &[] }
    }

    pub fn is_opaque(&self, constant: Name) -> bool {
        !self.opaque.is_empty() && self.opaque.contains_key(&constant)
    }

    pub(super) fn simpl_policy(&self, global: Global) -> &SimplInfo {
        static PLAIN: SimplInfo = SimplInfo { never: false, no_match: false, strict: Vec::new(), applied: None };
        self.tables.arguments(Head::Global(global)).map_or(&PLAIN, |info| &info.simpl)
    }

    /// The type of a global, with the names that `Arguments` gave its binders.
    pub fn type_of(&self, global: Global) -> Option<Term> {
        let ty = self.env.type_of(global)?;
        Some(
            self.tables
                .arguments(Head::Global(global))
                .filter(|info| info.names.is_some())
                .map_or_else(|| ty.clone(), |info| info.rename_binders(ty)),
        )
    }

    /// A resolver outside any proof.
    pub fn resolver(&self) -> Resolver<'_> {
        self.resolver_among(&|_| false)
    }

    fn resolver_among<'a>(&'a self, is_local: &'a dyn Fn(Name) -> bool) -> Resolver<'a> {
        let mut resolver = Resolver::new(&self.tables, &self.env, is_local);
        resolver.classes = self.classes.clone();
        resolver
    }

    pub fn resolve(&self, expr: &Expr, role: ReadAs, is_local: &dyn Fn(Name) -> bool) -> Result<Glob> {
        let mut resolver = self.resolver_among(is_local);
        Ok(match role {
            ReadAs::Term => resolver.term(expr),
            ReadAs::Of(ty) => resolver.term_in_scope_of(expr, ty),
            ReadAs::Type => resolver.ty(expr),
            ReadAs::Pattern => resolver.pattern(expr),
            ReadAs::Statement => resolver.type_pattern(expr),
            ReadAs::Hint => resolver.lemma(expr),
        }?)
    }

    /// The global or the section variable, as a term.
    pub fn head_term(&self, head: Head) -> Result<Term> {
        match head {
            Head::Global(global) => Ok(Term::global(global)),
            Head::Var(name) => (self.env.variables().iter().rfind(|var| var.name() == name).map(Var::term))
                .ok_or_else(|| problem!(NameError::NotInScope { name })),
        }
    }

    pub fn reference(&self, reference: &Reference) -> Result<Term> {
        self.head_term(self.resolver().reference(reference)?)
    }

    pub fn global_named(&self, name: Name) -> Option<Term> {
        if let Target::Global(global) = self.tables.terms().get(name)? { Some(Term::global(*global)) } else { None }
    }

    pub fn names_term(&self, name: Name) -> bool {
        self.tables.terms().get(name).is_some()
    }

    /// Whether the file being checked has declared this name, so that no hypothesis is given it.
    pub fn names_own_global(&self, name: Name) -> bool {
        self.tables.is_declared_here(name)
    }

    pub fn ltac_path(&self, name: Name) -> Option<Name> {
        self.tables.ltacs().get(name).copied()
    }

    /// The tactic that a lone word such as `simpl` spells.
    pub fn bare_tactic(&self, word: Ident) -> Option<Tactic> {
        let tactic = parse_tactic(&word.name, 0, self.tables.grammar()).ok()?;
        (!matches!(tactic.kind(), TacticKind::Call(..))).then(|| tactic.at(word.span))
    }
}
