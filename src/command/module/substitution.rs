//! Replacing what the items of a module refer to: a parameter by its argument, or the module itself by a copy.
//!
//! Globals, modules and tactics each have their own map, which lists them one by one. So a constant is never mistaken for
//! a module of the same name.

use super::expression::Inlining;
use super::object::Object;
use super::{Module, Origin};
use crate::base::Name;
use crate::base::limits::deep;
use crate::elab::{Class, Coercion};
use crate::kernel::{Declaration, Env, Global, Kind, Match, Term};
use crate::proof::{Action, HintChange};
use crate::resolve::{self, Entry, Target};
use rustc_hash::{FxHashMap, FxHashSet};
use std::cell::RefCell;
use std::rc::Rc;

/// What stands for what.
#[derive(Default)]
pub(super) struct Substitution {
    /// Constants and inductive types.
    globals: FxHashMap<Name, Name>,
    /// The constants that an inductive type or a constructor stands for, by an extension.
    others: FxHashMap<Name, Global>,
    modules: FxHashMap<Name, Name>,
    /// Ltac definitions and tactic notations.
    tactics: FxHashMap<Name, Name>,
    /// The module whose items move, and where to. This changes the paths that items declare, and no reference.
    relocation: Option<(Name, Name)>,
    /// The constants that give way to the values of their replacements, and where those are defined.
    inlined: Option<(FxHashSet<Name>, Env)>,
    /// The shared terms met so far, each with its result. Holding the term keeps its address valid.
    done: RefCell<FxHashMap<usize, (Term, Term)>>,
}

/// Something that may refer to globals, modules or tactics.
pub(super) trait Substitute {
    fn substitute(&mut self, by: &Substitution);
}

/// What follows `module.` in a path under that module.
fn below(module: Name, path: Name) -> Option<&'static str> {
    path.as_str().strip_prefix(module.as_str())?.strip_prefix('.')
}

impl Module {
    /// Whether a path lies under that of this module.
    pub(super) fn contains(&self, path: Name) -> bool {
        below(self.path, path).is_some()
    }

    /// Visits this module, its parameters, and all the modules inside those.
    fn each_module(&self, visit: &mut impl FnMut(&Module)) {
        visit(self);
        for param in &self.params {
            param.each_module(visit);
        }
        for object in self.objects() {
            if let Object::Module(inner) | Object::Implementation(inner) = object {
                inner.each_module(visit);
            }
        }
    }
}

impl Substitution {
    /// Moves all that a module declares to another path.
    pub fn moving(module: &Module, to: Name) -> Substitution {
        let mut globals = Vec::new();
        let mut modules = Vec::new();
        let mut tactics = Vec::new();
        module.each_module(&mut |inner| {
            modules.push(inner.path);
            for object in inner.objects() {
                match object {
                    Object::Declaration(declaration, _) => match &**declaration {
                        Declaration::Inductive(block) => globals.extend(block.types.iter().map(|spec| spec.name)),
                        other => globals.extend(other.name()),
                    },
                    Object::Ltac(path, _) => tactics.push(*path),
                    Object::Entry(Entry::TacticNotation(notation)) => tactics.push(notation.rule.key),
                    _ => {}
                }
            }
        });
        let moving = Substitution { relocation: Some((module.path, to)), ..Substitution::default() };
        let pairs = |paths: Vec<Name>| paths.into_iter().map(|path| (path, moving.declared(path))).collect();
        Substitution { globals: pairs(globals), modules: pairs(modules), tactics: pairs(tactics), ..moving }
    }

    pub fn pair_globals(&mut self, from: Name, to: Name) {
        self.globals.insert(from, to);
    }

    pub fn pair_constant(&mut self, from: Name, to: Global) {
        match to {
            Global::Const(to) => self.pair_globals(from, to),
            _ => drop(self.others.insert(from, to)),
        }
    }

    pub fn pair_modules(&mut self, from: Name, to: Name) {
        self.modules.insert(from, to);
    }

    /// Replaces the parameters that the module type marks `Inline` by the values of their arguments.
    pub fn inline(&mut self, signature: &Module, inlining: Inlining, env: &Env) {
        let Inlining::UpTo(limit) = inlining else { return };
        let mut constants = FxHashSet::default();
        signature.each_module(&mut |inner| {
            for object in inner.objects() {
                if let Object::Inline(constant, level) = object
                    && *level <= limit
                {
                    constants.insert(*constant);
                }
            }
        });
        self.inlined = Some((constants, env.clone()));
        self.done.take();
    }

    pub fn apply(&self, target: &mut impl Substitute) {
        target.substitute(self);
    }

    /// What stands for a constant or an inductive type.
    pub fn global(&self, name: Name) -> Name {
        self.globals.get(&name).copied().unwrap_or(name)
    }

    pub fn module(&self, path: Name) -> Name {
        self.modules.get(&path).copied().unwrap_or(path)
    }

    pub fn tactic(&self, path: Name) -> Name {
        self.tactics.get(&path).copied().unwrap_or(path)
    }

    /// The new path of something that an item declares.
    fn declared(&self, path: Name) -> Name {
        match self.relocation {
            Some((from, to)) if path == from => to,
            Some((from, to)) => below(from, path).map_or(path, |rest| to.join(rest)),
            None => path,
        }
    }

    /// What an inlined constant gives way to.
    pub fn inlined_value(&self, global: Global) -> Option<&Term> {
        let (constants, env) = self.inlined.as_ref()?;
        env.definition(self.global(*constants.get(&global.owner())?))
    }

    pub fn term(&self, term: &Term) -> Term {
        if let Kind::Global(global, instance) = term.kind() {
            let mut replaced = *global;
            replaced.substitute(self);
            let inlined = self.inlined.as_ref().filter(|(constants, _)| constants.contains(&global.owner()));
            return match inlined.and_then(|(_, env)| env.definition_at(replaced.owner(), instance)) {
                Some(value) => value.clone(),
                None if replaced == *global => term.clone(),
                None => Term::global_at(replaced, instance.clone()),
            };
        }
        if let Some((_, result)) = self.done.borrow().get(&term.address()) {
            return result.clone();
        }
        let mut result = deep(|| term.map_children(|child, _| self.term(child)));
        if let Kind::Match(case) = result.kind()
            && let Some(&ind) = self.globals.get(&case.ind)
        {
            result = Term::case(Match { ind, ..(**case).clone() });
        }
        if term.is_shared() {
            self.done.borrow_mut().insert(term.address(), (term.clone(), result.clone()));
        }
        result
    }
}

impl<T: Substitute + Clone> Substitute for Rc<T> {
    fn substitute(&mut self, by: &Substitution) {
        deep(|| Rc::make_mut(self).substitute(by));
    }
}

impl<T: Substitute> Substitute for Vec<T> {
    fn substitute(&mut self, by: &Substitution) {
        for item in self.iter_mut() {
            item.substitute(by);
        }
    }
}

impl<T: Substitute> Substitute for Option<T> {
    fn substitute(&mut self, by: &Substitution) {
        for item in self.iter_mut() {
            item.substitute(by);
        }
    }
}

impl Substitute for Term {
    fn substitute(&mut self, by: &Substitution) {
        *self = by.term(self);
    }
}

impl Substitute for Global {
    fn substitute(&mut self, by: &Substitution) {
        let (Global::Const(name) | Global::Ind(name) | Global::Ctor(name, _)) = self;
        match by.others.get(name) {
            Some(other) => *self = *other,
            None => *name = by.global(*name),
        }
    }
}

impl Substitute for Module {
    fn substitute(&mut self, by: &Substitution) {
        self.path = by.declared(self.path);
        self.params.substitute(by);
        if let Origin::Application { functor, args } = &mut self.origin {
            for path in args.iter_mut().chain([functor]) {
                *path = by.module(*path);
            }
        }
        for item in self.items.iter_mut() {
            item.object.substitute(by);
        }
    }
}

impl Substitute for Declaration {
    fn substitute(&mut self, by: &Substitution) {
        *self = self.map_terms(|term| by.term(term));
        match self {
            Declaration::Constant { name, .. } => *name = by.declared(*name),
            Declaration::Inductive(block) => {
                for spec in &mut block.types {
                    spec.name = by.declared(spec.name);
                    for (name, _) in &mut spec.ctors {
                        *name = by.declared(*name);
                    }
                    spec.witness = spec.witness.map(|witness| by.global(witness));
                }
            }
            Declaration::Variable(_) | Declaration::Constraint(..) => {}
        }
    }
}

impl Substitute for Object {
    fn substitute(&mut self, by: &Substitution) {
        match self {
            Object::Declaration(declaration, _) => declaration.substitute(by),
            Object::Entry(entry) => entry.substitute(by),
            Object::Ltac(path, body) => {
                *path = by.tactic(*path);
                body.substitute(by);
            }
            Object::Hint(_, change) => change.substitute(by),
            Object::Coercion(Coercion { function, source, target, .. }) => {
                function.substitute(by);
                for class in [source, target] {
                    if let Class::Global(global) = class {
                        match by.inlined_value(*global).and_then(Term::head_global) {
                            Some(head) => *global = head,
                            None => global.substitute(by),
                        }
                    }
                }
            }
            Object::Class(global) | Object::Realization(global, _) => global.substitute(by),
            Object::Ghosts(name, _) | Object::Lowered(name) | Object::Opacity(name, _) => *name = by.global(*name),
            Object::Polymorphic(path, _) | Object::Inline(path, _) | Object::Note(path, _) => {
                *path = by.declared(*path);
            }
            Object::Export(path) => *path = by.module(*path),
            Object::Module(module) | Object::Implementation(module) => module.substitute(by),
            Object::Variable(..) | Object::SectionLevels(_) | Object::Universe(..) | Object::Option(..) => {}
            Object::Require(_) | Object::Borrow(_) => {}
        }
    }
}

impl Substitute for Entry {
    fn substitute(&mut self, by: &Substitution) {
        match self {
            Entry::Name { path, target } => {
                *path = by.declared(*path);
                match target {
                    Target::Global(global) => global.substitute(by),
                    Target::Abbreviation(abbreviation) => {
                        let abbreviation = Rc::make_mut(abbreviation);
                        abbreviation.path = by.declared(abbreviation.path);
                        abbreviation.meaning.body.substitute(by);
                    }
                    Target::Variable(_) => {}
                }
            }
            Entry::Ltac { path, target } => (*path, *target) = (by.declared(*path), by.tactic(*target)),
            Entry::Module(path) | Entry::Signature(path) => *path = by.declared(*path),
            Entry::Arguments(head, _) | Entry::Coercion(head, _) | Entry::ShownCoercion(head) => head.substitute(by),
            Entry::BindScope(resolve::Class::Named(head), _) => head.substitute(by),
            Entry::Record(record) => {
                let record = Rc::make_mut(record);
                for name in record.fields.iter_mut().flatten().chain([&mut record.inductive]) {
                    *name = by.global(*name);
                }
            }
            Entry::MatchStyle(ind, _) => *ind = by.global(*ind),
            Entry::TacticNotation(notation) => {
                let notation = Rc::make_mut(notation);
                Rc::make_mut(&mut notation.rule).key = by.tactic(notation.rule.key);
                notation.body.substitute(by);
            }
            Entry::Notation(notation) => Rc::make_mut(notation).meaning.body.substitute(by),
            Entry::ImplicitType(_, ty) => ty.substitute(by),
            Entry::BindScope(..) | Entry::DeclareScope(_) | Entry::OpenScope(_) | Entry::CloseScope(_) => {}
            Entry::Delimit { .. } | Entry::DeclareCustom(_) | Entry::Syntax(_) | Entry::Generalizable(_) => {}
        }
    }
}

impl Substitute for HintChange {
    fn substitute(&mut self, by: &Substitution) {
        match self {
            HintChange::Create => {}
            HintChange::Add(hint) => match &mut Rc::make_mut(hint).action {
                Action::Apply { lemma, ty, .. } => [lemma, ty].into_iter().for_each(|term| term.substitute(by)),
                Action::Unfold(constant) => constant.substitute(by),
                Action::Extern { pattern, tactic } => {
                    pattern.substitute(by);
                    tactic.substitute(by);
                }
            },
            HintChange::Remove(lemma) => lemma.substitute(by),
            HintChange::Opacity { constant, .. } => *constant = by.global(*constant),
            HintChange::Mode(head, _) => head.substitute(by),
            HintChange::Rewrite { lemma, using, .. } => {
                lemma.substitute(by);
                using.substitute(by);
            }
        }
    }
}
