//! Whether a term is an instance of the body of a notation, and with which arguments.

use super::binder::{Declared, declared};
use super::detype::node;
use crate::base::limits::{deep, poll};
use crate::base::{Name, Span};
use crate::kernel::{Global, nat_type_name};
use crate::resolve::fresh_name;
use crate::resolve::notation::{Meaning, Slot, SlotKind, rest_of_list};
use crate::syntax::ast::BinderKind;
use crate::syntax::glob::{Glob, GlobBinder, GlobKind, HoleOrigin, Repeat};
use crate::syntax::traverse::Pairing;

/// What a variable of a notation stands for.
#[derive(Clone)]
pub(super) enum Value {
    Term(Glob),
    Binder(Declared),
    List(Vec<Value>),
}

struct Matcher<'a> {
    meaning: &'a Meaning,
    /// Empty for an abbreviation.
    slots: &'a [Slot],
    values: Vec<Option<Value>>,
    /// The binders of the body itself, with the names that they have in the term.
    hidden: Vec<(Name, Name)>,
    /// What the step of a list left over.
    rest: Option<Glob>,
    /// Whether this is a proper part of the term, which may then be η-expanded.
    inside: bool,
}

/// The arguments with which `meaning` stands for `term`.
pub(super) fn instance(meaning: &Meaning, slots: &[Slot], term: &Glob) -> Option<Vec<Value>> {
    let values = vec![None; meaning.variables.len()];
    let mut matcher = Matcher { meaning, slots, values, hidden: Vec::new(), rest: None, inside: false };
    let unused = || Value::Term(node(GlobKind::Hole(HoleOrigin::User)));
    matcher
        .terms(&meaning.body, term)
        .then(|| matcher.values.into_iter().map(|value| value.unwrap_or_else(unused)).collect())
}

/// A positive numeral, as `S` of its predecessor.
pub(super) fn successor_form(value: u64) -> Glob {
    node(GlobKind::App(node(GlobKind::Global(Global::Ctor(nat_type_name(), 1))), vec![node(GlobKind::Nat(value - 1))]))
}

fn name_as_term(name: Name) -> Glob {
    node(if name.is_anonymous() { GlobKind::Hole(HoleOrigin::User) } else { GlobKind::Var(name) })
}

impl Matcher<'_> {
    fn kind_of(&self, position: usize) -> SlotKind {
        self.slots.get(position).map_or(SlotKind::Term, |slot| slot.kind)
    }

    fn assign(&mut self, position: usize, term: &Glob) -> bool {
        let fits = match self.kind_of(position) {
            SlotKind::Name => matches!(term.kind(), GlobKind::Var(_) | GlobKind::Hole(_)),
            _ => true,
        };
        if !fits || self.hidden.iter().any(|(_, actual)| !actual.is_anonymous() && term.mentions(*actual)) {
            return false;
        }
        let is_hole = |term: &Glob| matches!(term.kind(), GlobKind::Hole(_));
        match &self.values[position] {
            Some(Value::Term(known)) if !is_hole(known) => return is_hole(term) || known.same(term),
            Some(Value::Binder(known)) => return term.as_var() == Some(known.binder.name),
            Some(Value::List(_)) => return false,
            _ => self.values[position] = Some(Value::Term(term.clone())),
        }
        true
    }

    fn repeat(&mut self, repeat: &Repeat, term: &Glob, may_expand: bool) -> bool {
        let Some(position) = self.meaning.position(repeat.list) else { return false };
        let mut items = Vec::new();
        let mut rest = term.clone();
        let outer = self.rest.take();
        loop {
            poll();
            let (before, hidden) = (self.values.clone(), self.hidden.len());
            self.values[position] = None;
            // An η-expansion would make a further step out of any term, for ever.
            self.inside = may_expand && items.is_empty();
            let stepped = self.form(&repeat.step, &rest);
            self.inside = true;
            let (true, Some(item), Some(next)) = (stepped, self.values[position].take(), self.rest.take()) else {
                self.values = before;
                self.hidden.truncate(hidden);
                break;
            };
            items.push(item);
            rest = next;
        }
        self.rest = outer;
        if repeat.reversed {
            items.reverse();
        }
        let found = !items.is_empty();
        self.values[position].get_or_insert(Value::List(items));
        found && self.terms(&repeat.last, &rest)
    }

    /// A binder of the body against one of the term. `whole` is the term that starts with it.
    fn quantifier(&mut self, wanted: &GlobBinder, body: &Glob, whole: &Glob) -> bool {
        let (GlobKind::Lambda(binder, inner) | GlobKind::Prod(binder, inner)) = whole.kind() else { return false };
        let position = self.meaning.position(wanted.name);
        let takes_binder =
            |position: &usize| matches!(self.kind_of(*position), SlotKind::Binder { .. } | SlotKind::Pattern);
        let Some(position) = position.filter(takes_binder) else {
            let hidden = self.hidden.len();
            let fits =
                self.terms(&wanted.ty, &binder.ty) && self.binders(wanted.name, binder.name) && self.terms(body, inner);
            self.hidden.truncate(hidden);
            return fits;
        };
        let (declared, inner) = declared(binder, inner);
        let agrees = match &self.values[position] {
            Some(Value::Binder(known)) => known.binder.name == declared.binder.name,
            known => known.is_none(),
        };
        self.values[position] = Some(Value::Binder(declared));
        agrees && self.terms(&wanted.ty, &binder.ty) && self.terms(body, inner)
    }

    /// `ex P` is shown as `exists y, P y`.
    fn eta_expanded(&mut self, wanted: &GlobBinder, body: &Glob, function: &Glob) -> bool {
        let Some(position) = self.meaning.position(wanted.name) else { return false };
        let typed_by_variable = wanted.ty.as_var().is_some_and(|name| self.meaning.position(name).is_some());
        if !(typed_by_variable || matches!(wanted.ty.kind(), GlobKind::Hole(_))) {
            return false;
        }
        let variable = &self.meaning.variables[position];
        let name = fresh_name(variable.last.unwrap_or(variable.name), |name| function.mentions(name));
        let span = Span::default();
        let ty = node(GlobKind::Hole(HoleOrigin::BinderType(name)));
        let applied = function.clone().apply(vec![node(GlobKind::Var(name))], span);
        let expanded = GlobKind::Lambda(GlobBinder { name, kind: BinderKind::Explicit, ty, span }, applied);
        self.quantifier(wanted, body, &node(expanded))
    }

    fn form(&mut self, pattern: &Glob, term: &Glob) -> bool {
        let inside = std::mem::replace(&mut self.inside, true);
        match (pattern.kind(), term.kind()) {
            (GlobKind::Hole(_), _) => true,
            (GlobKind::Var(name), _) if *name == rest_of_list() => self.rest.replace(term.clone()).is_none(),
            (GlobKind::Var(name), _) => match self.meaning.position(*name) {
                Some(position) => self.assign(position, term),
                None => {
                    term.as_var() == Some(self.hidden.iter().rfind(|(own, _)| own == name).map_or(*name, |pair| pair.1))
                }
            },
            (GlobKind::Repeat(repeat), _) => self.repeat(repeat, term, inside),
            (GlobKind::Lambda(binder, body), GlobKind::Lambda(..))
            | (GlobKind::Prod(binder, body), GlobKind::Prod(..)) => self.quantifier(binder, body, term),
            (GlobKind::Lambda(binder, body), _) if inside => self.eta_expanded(binder, body, term),
            (GlobKind::App(..), GlobKind::Nat(value @ 1..)) => self.form(pattern, &successor_form(*value)),
            // A variable at the head takes the first arguments too.
            (GlobKind::App(function, wanted), GlobKind::App(head, args)) if args.len() > wanted.len() => {
                let (first, last) = args.split_at(args.len() - wanted.len());
                function.as_var().is_some()
                    && self.terms(function, &head.clone().apply(first.to_vec(), term.span))
                    && wanted.iter().zip(last).all(|(pattern, arg)| self.terms(pattern, arg))
            }
            _ => {
                let hidden = self.hidden.len();
                let fits = pattern.zip(term, self);
                self.hidden.truncate(hidden);
                fits
            }
        }
    }
}

impl Pairing for Matcher<'_> {
    fn terms(&mut self, pattern: &Glob, term: &Glob) -> bool {
        deep(|| self.form(pattern, term))
    }

    fn binders(&mut self, wanted: Name, actual: Name) -> bool {
        match self.meaning.position(wanted) {
            Some(position) => self.assign(position, &name_as_term(actual)),
            None if wanted.is_anonymous() => actual.is_anonymous(),
            None => {
                self.hidden.push((wanted, actual));
                true
            }
        }
    }
}
