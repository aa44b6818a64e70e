//! Everything that is known about names and notations.

use super::notation::{Notation, PrintRule, Syntax, head_global};
use super::scope::Scopes;
use super::{
    ArgumentInfo, Class, Entry, NameTable, RecordInfo, Replay, ScopeStack, TacticNotation, Target, public_path,
};
use crate::base::{Name, PersistentMap};
use crate::kernel::{Env, Global, Kind, MatchStyle, Term};
use crate::name;
use crate::syntax::Grammar;
use crate::syntax::ast::{Generalizable, NotationKey};
use crate::syntax::glob::{Glob, GlobKind, Head};
use smallvec::SmallVec;
use std::ops::RangeInclusive;
use std::rc::Rc;

/// The names, notations and scopes in force. A clone costs one reference count.
#[derive(Clone)]
pub struct Tables(Rc<Contents>);

/// A notation with the time at which it was declared or imported.
type Dated = (Rc<Notation>, u32);

#[derive(Clone, Default)]
struct Contents {
    library: Option<Name>,
    libraries: PersistentMap<Name, ()>,
    grammar: Grammar,
    terms: NameTable<Target>,
    ltacs: NameTable<Name>,
    modules: NameTable<Name>,
    signatures: NameTable<Name>,
    scopes: Scopes,
    syntaxes: PersistentMap<NotationKey, Rc<Syntax>>,
    notations: PersistentMap<NotationKey, Rc<Vec<Dated>>>,
    /// By the global at the head, oldest first.
    print_rules: PersistentMap<Option<Global>, Rc<Vec<PrintRule>>>,
    /// The notations that lead from one entry to another, oldest first.
    bridges: Rc<Vec<Rc<Notation>>>,
    tactic_notations: PersistentMap<Name, Rc<TacticNotation>>,
    arguments: PersistentMap<Head, Rc<ArgumentInfo>>,
    /// By the type, and by each projection.
    records: PersistentMap<Global, Rc<RecordInfo>>,
    match_styles: PersistentMap<Name, MatchStyle>,
    coercions: PersistentMap<Head, usize>,
    implicit_types: PersistentMap<Name, Glob>,
    generalizable: Rc<Vec<Name>>,
    all_generalizable: bool,
    overloads: bool,
}

impl Default for Tables {
    fn default() -> Tables {
        let mut tables = Tables(Rc::default());
        tables.apply(&Entry::Notation(Rc::new(Notation::arrow())));
        tables.apply(&Entry::OpenScope(name!("type_scope")));
        tables
    }
}

/// The lengths of the suffixes of `path` that become visible.
fn visibility(path: Name, replay: Option<Replay>) -> RangeInclusive<usize> {
    match replay {
        None => 0..=path.len(),
        Some(Replay::Load(module)) => {
            let module = public_path(module);
            path.len().saturating_sub(module.rfind('.').map_or(0, |dot| dot + 1))..=path.len()
        }
        Some(Replay::Import(module) | Replay::ImportInner(module)) => {
            let length = path.len().saturating_sub(public_path(module).len() + 1);
            length..=length
        }
    }
}

fn bind(table: &mut NameTable<Name>, path: Name, target: Name, replay: Option<Replay>) {
    let path = public_path(path);
    table.insert(path, target, visibility(path, replay));
}

/// A name without its trailing digits, primes and underscores: `n1'` takes after `n`.
fn root(name: Name) -> Name {
    let root = name.trim_end_matches(|c: char| c.is_ascii_digit() || c == '\'' || c == '_');
    if root.len() == name.len() { name } else { Name::new(root) }
}

impl Contents {
    fn change(&mut self, entry: &Entry, replay: Option<Replay>) {
        let loads = matches!(replay, None | Some(Replay::Load(_)));
        let opens = matches!(replay, None | Some(Replay::Import(_)));
        match entry {
            Entry::Name { path, target } => {
                let path = &public_path(*path);
                // Another path to what the name already means does not hide it.
                let is_echo = match (target, self.terms.get(path.base())) {
                    (Target::Abbreviation(new), Some(Target::Global(old))) => {
                        let body = new.meaning.body.kind();
                        !new.meaning.explicit && matches!(body, GlobKind::Global(global) if global == old)
                    }
                    _ => false,
                };
                let visible = visibility(*path, replay);
                let shortest = if is_echo { path.base().len() + 1 } else { 0 };
                self.terms.insert(*path, target.clone(), *visible.start().max(&shortest)..=*visible.end());
                if let Target::Abbreviation(abbreviation) = target
                    && abbreviation.prints
                    && !matches!(replay, Some(Replay::Load(_)))
                {
                    self.add_print_rule(PrintRule::Abbreviation(abbreviation.clone()));
                }
            }
            Entry::Ltac { path, target } => bind(&mut self.ltacs, *path, *target, replay),
            Entry::Module(path) => bind(&mut self.modules, *path, *path, replay),
            Entry::Signature(path) => bind(&mut self.signatures, *path, *path, replay),
            Entry::Arguments(head, info) if loads => drop(self.arguments.insert(*head, info.clone())),
            Entry::Record(record) if loads => {
                let projections = record.fields.iter().flatten().map(|field| Global::Const(*field));
                let keys = projections.chain([Global::Ind(record.inductive)]);
                self.records.extend(keys.map(|key| (key, record.clone())));
            }
            Entry::MatchStyle(inductive, style) if loads => drop(self.match_styles.insert(*inductive, *style)),
            Entry::DeclareCustom(name) if loads => self.grammar.add_custom_entry(*name),
            Entry::DeclareScope(scope) if loads => self.scopes.declare(*scope),
            Entry::BindScope(class, scope) if loads || opens => {
                self.scopes.declare(*scope);
                self.scopes.bound.insert(*class, *scope);
            }
            Entry::TacticNotation(notation) => {
                if loads {
                    self.tactic_notations.insert(notation.rule.key, notation.clone());
                }
                if opens {
                    self.grammar.add_tactic_rule(notation.rule.clone());
                }
            }
            _ if opens => self.open(entry),
            Entry::Notation(notation) => notation.scope.into_iter().for_each(|scope| self.scopes.declare(scope)),
            Entry::Delimit { scope, .. } => self.scopes.declare(*scope),
            _ => {}
        }
    }

    /// The changes that only `Import` repeats.
    fn open(&mut self, entry: &Entry) {
        match entry {
            Entry::Coercion(head, params) => drop(self.coercions.insert(*head, *params)),
            Entry::ShownCoercion(head) => drop(self.coercions.remove(head)),
            Entry::OpenScope(scope) => {
                let time = self.scopes.tick();
                self.scopes.open.insert(*scope, time);
            }
            Entry::CloseScope(scope) => drop(self.scopes.open.remove(scope)),
            Entry::Delimit { scope, key } => match (self.scopes.declared.insert(*scope, *key).flatten(), key) {
                (_, Some(key)) => drop(self.scopes.by_key.insert(*key, *scope)),
                (Some(old), None) => drop(self.scopes.by_key.remove(&old)),
                (None, None) => {}
            },
            Entry::Syntax(syntax) => self.add_syntax(syntax, true),
            Entry::Notation(notation) => self.add_notation(notation),
            Entry::ImplicitType(name, ty) => drop(self.implicit_types.insert(*name, ty.clone())),
            Entry::Generalizable(Generalizable::Names(names)) => Rc::make_mut(&mut self.generalizable).extend(names),
            Entry::Generalizable(which) => {
                self.all_generalizable = matches!(which, Generalizable::All);
                self.generalizable = Rc::default();
            }
            _ => {}
        }
    }

    /// The first syntax of a key stays its default, unless a later one is `reserved` or is read differently.
    fn add_syntax(&mut self, syntax: &Rc<Syntax>, reserved: bool) {
        let known = self.syntaxes.get(&syntax.key);
        let new_rule = syntax.rule.as_ref().filter(|_| known.is_none_or(|known| known.rule != syntax.rule));
        if let Some(rule) = new_rule {
            self.grammar.add_rule(rule);
        }
        if reserved || known.is_none() || new_rule.is_some() {
            self.syntaxes.insert(syntax.key, syntax.clone());
        }
    }

    fn add_notation(&mut self, notation: &Rc<Notation>) {
        self.add_syntax(&notation.syntax, false);
        if let Some(scope) = notation.scope {
            self.scopes.declare(scope);
        }
        let time = self.scopes.tick();
        let meanings = Rc::make_mut(self.notations.entry(notation.syntax.key).or_default());
        let replaced = |old: &Rc<Notation>| old.scope == notation.scope && old.parses && notation.parses;
        meanings.retain(|(old, _)| !replaced(old) && !Rc::ptr_eq(old, notation));
        meanings.push((notation.clone(), time));
        if notation.prints && notation.meaning.is_identity() {
            let bridges = Rc::make_mut(&mut self.bridges);
            bridges.retain(|old| !Rc::ptr_eq(old, notation));
            bridges.push(notation.clone());
        } else if notation.prints {
            self.add_print_rule(PrintRule::Notation(notation.clone()));
        }
    }

    fn add_print_rule(&mut self, rule: PrintRule) {
        let rules = Rc::make_mut(self.print_rules.entry(head_global(&rule.meaning().body)).or_default());
        rules.retain(|old| !old.is(&rule));
        rules.push(rule);
    }
}

impl Tables {
    /// Makes a change where its command stands.
    pub fn apply(&mut self, entry: &Entry) {
        Rc::make_mut(&mut self.0).change(entry, None);
    }

    /// Makes that part of a change, if any, which `replay` calls for.
    pub fn replay(&mut self, entry: &Entry, replay: Replay) {
        Rc::make_mut(&mut self.0).change(entry, Some(replay));
    }

    /// Makes a loaded file known by its name.
    pub fn add_library(&mut self, library: Name) {
        self.replay(&Entry::Module(library), Replay::Load(library));
        Rc::make_mut(&mut self.0).libraries.insert(library, ());
    }

    /// Says which file is being checked: the bound variables of a goal avoid the names that it declares.
    pub fn set_library(&mut self, library: Name) {
        Rc::make_mut(&mut self.0).library = Some(library);
    }

    /// Whether an identifier names a global that is not at the top level of another file.
    pub fn is_declared_here(&self, name: Name) -> bool {
        let is_foreign = |module: Name| Some(module) != self.0.library && self.0.libraries.contains_key(&module);
        matches!(self.0.terms.locate(name), Some((path, Target::Global(_))) if !path.parent().is_some_and(is_foreign))
    }

    pub fn grammar(&self) -> &Grammar {
        &self.0.grammar
    }

    /// The names of globals, abbreviations and section variables.
    pub fn terms(&self) -> &NameTable<Target> {
        &self.0.terms
    }

    /// Whether a global or an abbreviation has this very path.
    pub fn has_term_at(&self, path: Name) -> bool {
        let path = public_path(path);
        self.0.terms.locate(path).is_some_and(|found| found.0 == path)
    }

    /// The names of Ltac definitions.
    pub fn ltacs(&self) -> &NameTable<Name> {
        &self.0.ltacs
    }

    /// The names of module types.
    pub fn signatures(&self) -> &NameTable<Name> {
        &self.0.signatures
    }

    /// The names of modules and libraries.
    pub fn modules(&self) -> &NameTable<Name> {
        &self.0.modules
    }

    /// The shortest name of a global, where the identifiers that are `hidden` mean something else.
    pub fn shortest_name(&self, env: &Env, global: Global, hidden: impl Fn(Name) -> bool) -> &'static str {
        let path = match global {
            Global::Ctor(ind, _) if env.inductive(ind).is_none() => ind,
            _ => env.path(global),
        };
        self.0.terms.shortest(path, &Target::Global(global), hidden)
    }

    pub fn tactic_notation(&self, key: Name) -> Option<&Rc<TacticNotation>> {
        self.0.tactic_notations.get(&key)
    }

    pub(super) fn tactic_notation_count(&self) -> usize {
        self.0.tactic_notations.len()
    }

    /// What was declared about the arguments of a global or a section variable.
    pub fn arguments(&self, head: Head) -> Option<&Rc<ArgumentInfo>> {
        self.0.arguments.get(&head)
    }

    /// The scopes of the first `count` arguments, or of as many as have one.
    pub fn argument_scopes(&self, env: &Env, head: Head, count: usize) -> SmallVec<[Option<Name>; 8]> {
        match self.arguments(head).and_then(|info| info.scopes.as_ref()) {
            Some(scopes) => scopes.iter().copied().take(count).collect(),
            None => type_of(env, head).map(|ty| self.scopes_of_domains(ty, count)).unwrap_or_default(),
        }
    }

    pub(super) fn scopes_of_domains(&self, mut ty: &Term, count: usize) -> SmallVec<[Option<Name>; 8]> {
        let mut scopes = SmallVec::new();
        while scopes.len() < count {
            match ty.kind() {
                Kind::Prod(_, domain, codomain) => {
                    scopes.push(self.bound_scope(Class::of(domain)));
                    ty = codomain;
                }
                Kind::Let(.., body) => ty = body,
                _ => break,
            }
        }
        scopes
    }

    /// The scope in which the values of a class are read.
    pub fn bound_scope(&self, class: Option<Class>) -> Option<Name> {
        self.0.scopes.bound.get(&class?).copied()
    }

    /// The record that this global is, or is a projection of.
    pub fn record(&self, global: Global) -> Option<&Rc<RecordInfo>> {
        self.0.records.get(&global)
    }

    /// How `Add Printing` has asked for the matches on a type to be shown.
    pub fn match_style(&self, inductive: Name) -> MatchStyle {
        self.0.match_styles.get(&inductive).copied().unwrap_or(MatchStyle::Regular)
    }

    /// For a coercion, the number of arguments before the one that it converts.
    pub fn coercion(&self, head: Head) -> Option<usize> {
        self.0.coercions.get(&head).copied()
    }

    /// The type that `Implicit Types` gives a variable.
    pub fn implicit_type(&self, name: Name) -> Option<&Glob> {
        let types = &self.0.implicit_types;
        if types.is_empty() { None } else { types.get(&root(name)) }
    }

    pub(super) fn is_generalizable(&self, name: Name) -> bool {
        self.0.all_generalizable || self.0.generalizable.contains(&root(name))
    }

    pub(super) fn has_scope(&self, scope: Name) -> bool {
        self.0.scopes.declared.contains_key(&scope)
    }

    /// The scope that `%key` opens.
    pub fn scope_of_key(&self, key: Name) -> Option<Name> {
        self.0.scopes.by_key.get(&key).copied()
    }

    /// The key that opens a scope.
    pub fn key_of_scope(&self, scope: Name) -> Option<Name> {
        *self.0.scopes.declared.get(&scope)?
    }

    /// The classes that a scope is bound to.
    pub fn classes_of_scope(&self, scope: Name) -> impl Iterator<Item = Class> {
        self.0.scopes.bound.iter().filter(move |(_, bound)| **bound == scope).map(|(class, _)| *class)
    }

    /// How strongly a scope applies, if it does at all.
    pub fn scope_rank(&self, scope: Name, stack: ScopeStack) -> Option<u64> {
        self.0.scopes.rank(scope, stack)
    }

    pub(super) fn syntax(&self, key: NotationKey) -> Option<&Rc<Syntax>> {
        self.0.syntaxes.get(&key)
    }

    /// The meanings of a notation that apply, each with its rank.
    fn ranked(&self, key: NotationKey, stack: ScopeStack) -> impl Iterator<Item = (u64, &Rc<Notation>)> {
        self.0.notations.get(&key).into_iter().flat_map(|all| all.iter()).filter_map(move |(notation, time)| {
            let rank = notation.scope.map_or(Some(u64::from(*time)), |scope| self.scope_rank(scope, stack));
            Some((rank?, notation))
        })
    }

    /// The meaning that a notation is read with, and its rank.
    pub fn interpretation(&self, key: NotationKey, stack: ScopeStack) -> Option<(u64, &Rc<Notation>)> {
        self.ranked(key, stack).filter(|(_, notation)| notation.parses).max_by_key(|(rank, _)| *rank)
    }

    /// Whether `notation` can be printed: `Some(None)` as it is, and `Some(Some(scope))` under that scope's key.
    pub fn availability(&self, notation: &Rc<Notation>, stack: ScopeStack) -> Option<Option<Name>> {
        let key = notation.syntax.key;
        self.0.notations.get(&key)?.iter().find(|(known, _)| Rc::ptr_eq(known, notation))?;
        match self.ranked(key, stack).max_by_key(|(rank, _)| *rank) {
            Some((_, chosen)) if chosen.scope == notation.scope => Some(None),
            _ => notation.scope.filter(|scope| self.key_of_scope(*scope).is_some()).map(Some),
        }
    }

    /// The functions that other scopes give the notations of this one.
    pub fn operators_like(&self, function: Global) -> Vec<Global> {
        let head = |(notation, _): &Dated| head_global(&notation.meaning.body);
        let shared = self.0.notations.values().filter(|all| all.iter().any(|dated| head(dated) == Some(function)));
        shared.flat_map(|all| all.iter().filter_map(head)).collect()
    }

    /// Lets a constructor in a pattern stand for a hidden one of its name, if only that one has so many arguments.
    pub fn set_overloading(&mut self, overloads: bool) {
        Rc::make_mut(&mut self.0).overloads = overloads;
    }

    pub(super) fn overloads(&self) -> bool {
        self.0.overloads
    }

    /// Every meaning of every notation, in no particular order.
    pub fn notations(&self) -> impl Iterator<Item = &Rc<Notation>> {
        self.0.notations.values().flat_map(|all| all.iter()).map(|(notation, _)| notation)
    }

    /// The rules for the terms that start with `head`, or with no global, oldest first.
    pub fn print_rules(&self, head: Option<Global>) -> &[PrintRule] {
        self.0.print_rules.get(&head).map_or(&[], |rules| rules)
    }

    /// The notations that lead from one entry, or level, to another, oldest first.
    pub fn bridges(&self) -> &[Rc<Notation>] {
        &self.0.bridges
    }
}

/// The type of a global or a section variable.
pub(super) fn type_of(env: &Env, head: Head) -> Option<&Term> {
    match head {
        Head::Global(global) => env.type_of(global),
        Head::Var(name) => env.variables().iter().rfind(|var| var.name() == name).map(|var| var.ty()),
    }
}
