//! Choosing a notation or a literal for a term, and writing it; also the ways between custom entries.

use super::Style;
use super::matching::{Value, instance};
use super::term::{Place, Writer};
use crate::base::Name;
use crate::base::limits::deep;
use crate::resolve::layout::Layout;
use crate::resolve::notation::{Notation, PrintRule, Slot, SlotKind, Variable, head_global};
use crate::resolve::{ScopeStack, Target, literal};
use crate::syntax::glob::{Glob, GlobKind};
use crate::syntax::grammar::{APPLICATION_LEVEL, ARGUMENT_LEVEL, Level, TERM_LEVEL};
use std::collections::VecDeque;
use std::rc::Rc;

/// The level of `t%key`.
const DELIMITED_LEVEL: Level = 1;
/// The level of `-1`.
const NEGATIVE_LEVEL: Level = 35;

/// A rule that fits a term.
pub(super) struct Found<'a> {
    rule: &'a PrintRule,
    values: Vec<Value>,
    /// The scope that has to be opened around it.
    scope: Option<Name>,
    /// How many arguments of the term the rule covers.
    covered: usize,
}

impl<'a> Writer<'a> {
    fn stack(&self, place: Place) -> ScopeStack<'_> {
        ScopeStack { temporary: place.scope, delimited: &self.delimited }
    }

    /// The shortest chain of notations that leads from `place` to a term of `entry` at `level`.
    pub(super) fn route(&self, place: Place, entry: Option<Name>, level: Level) -> Option<Vec<&'a Rc<Notation>>> {
        // Among ordinary terms, parentheses are built in.
        let admits = |(custom, loosest): (Option<Name>, Level), entry, level| {
            custom == entry && (custom.is_none() || level <= loosest)
        };
        let start = (place.custom, place.level);
        if admits(start, entry, level) {
            return Some(Vec::new());
        }
        let mut unused: Vec<_> = self.printer.tables.bridges().iter().rev().collect();
        unused.retain(|bridge| bridge.syntax.slots[0].kind == SlotKind::Term);
        unused.sort_by_key(|bridge| bridge.syntax.level);
        let mut queue = VecDeque::from([(start, Vec::new())]);
        while let Some((at, path)) = queue.pop_front() {
            if admits(at, entry, level) {
                return Some(path);
            }
            for bridge in unused.extract_if(.., |bridge| admits(at, bridge.syntax.key.custom, bridge.syntax.level)) {
                let slot = bridge.syntax.slots[0];
                queue.push_back(((slot.custom, slot.level), [&path[..], &[bridge]].concat()));
            }
        }
        None
    }

    /// Whether a custom entry reads this name by a rule of its own.
    pub(super) fn entry_reads_name(&self, place: Place, term: &Glob) -> bool {
        let kinds: &[SlotKind] = match term.kind() {
            GlobKind::Var(_) => &[SlotKind::Name, SlotKind::Global],
            GlobKind::Global(_) => &[SlotKind::Global],
            _ => return false,
        };
        self.entry_reads(place, kinds)
    }

    fn entry_reads(&self, place: Place, kinds: &[SlotKind]) -> bool {
        let reads = |bridge: &Rc<Notation>| {
            bridge.syntax.key.custom == place.custom && kinds.contains(&bridge.syntax.slots[0].kind)
        };
        place.custom.is_some() && self.printer.tables.bridges().iter().any(reads)
    }

    /// Writes a term of `entry` at `level` where `place` is, with whatever has to go around it.
    pub(super) fn enclosed(
        &mut self,
        place: Place,
        entry: Option<Name>,
        level: Level,
        write: &mut dyn FnMut(&mut Self),
    ) {
        let route = self.route(place, entry, level).unwrap_or_default();
        self.along(&route, place.level, entry.map_or(level, |_| 0), write);
    }

    fn along(&mut self, route: &[&Rc<Notation>], loosest: Level, level: Level, write: &mut dyn FnMut(&mut Self)) {
        let own_level = |bridge: &&Rc<Notation>| bridge.syntax.key.custom.map_or(bridge.syntax.level, |_| 0);
        let parenthesized = route.first().map_or(level, own_level) > loosest.max(0);
        if parenthesized {
            self.out.text("(");
        }
        match route {
            [] => write(self),
            [bridge, rest @ ..] => {
                let slot = bridge.syntax.slots[0];
                self.out.fill(0);
                self.layout(&bridge.syntax.layout, &mut |this, _, _| this.along(rest, slot.level, level, write));
                self.out.close();
            }
        }
        if parenthesized {
            self.out.text(")");
        }
    }

    /// Like [`Writer::enclosed`], under the key of `scope` if there is one.
    fn delimited(
        &mut self,
        place: Place,
        scope: Option<Name>,
        entry: Option<Name>,
        level: Level,
        write: &mut dyn FnMut(&mut Self),
    ) {
        let Some((scope, key)) = scope.and_then(|scope| Some((scope, self.printer.tables.key_of_scope(scope)?))) else {
            return self.enclosed(place, entry, level, write);
        };
        self.enclosed(place, None, DELIMITED_LEVEL, &mut |this| {
            this.delimited.push(scope);
            this.enclosed(Place::TOP.at(DELIMITED_LEVEL), entry, level, write);
            this.delimited.pop();
            this.out.text("%").text(key.as_str());
        });
    }

    /// Writes `term` as a numeral or a string, if it is one.
    pub(super) fn literal(&mut self, term: &Glob, place: Place) -> bool {
        if self.printer.options.all {
            return false;
        }
        let Some((ty, text)) = literal::read(term) else { return false };
        let tables = self.printer.tables;
        let scope = (!ty.is_default(tables, self.printer.env, self.stack(place))).then(|| ty.scope());
        if scope.is_some_and(|scope| tables.key_of_scope(scope).is_none()) {
            return false;
        }
        let level = if text.starts_with('-') { NEGATIVE_LEVEL } else { 0 };
        self.delimited(place, scope, None, level, &mut |this| {
            this.out.styled(Style::Literal, text.clone());
        });
        true
    }

    /// The newest rule that fits `term`, and that covers at least `least` of its arguments.
    pub(super) fn find_notation(&self, term: &Glob, place: Place, least: usize) -> Option<Found<'a>> {
        let (tables, options) = (self.printer.tables, self.printer.options);
        if options.all || !options.notations || self.raw {
            return None;
        }
        let specific = head_global(term).map_or(&[][..], |head| tables.print_rules(Some(head)));
        specific
            .iter()
            .rev()
            .chain(tables.print_rules(None).iter().rev())
            .find_map(|rule| self.try_rule(rule, term, place, least))
    }

    fn try_rule(&self, rule: &'a PrintRule, term: &Glob, place: Place, least: usize) -> Option<Found<'a>> {
        let meaning = rule.meaning();
        let (head, args) = term.spine();
        let covered = match meaning.body.kind() {
            GlobKind::Global(_) => 0,
            GlobKind::App(function, own) if function.as_var().is_none() => own.len().min(args.len()),
            _ => args.len(),
        };
        if covered < least || (least > 0 && head_global(&meaning.body).is_none()) {
            return None;
        }
        let part =
            if covered == args.len() { term.clone() } else { head.clone().apply(args[..covered].to_vec(), term.span) };
        let notation = match rule {
            PrintRule::Notation(notation) => notation,
            PrintRule::Abbreviation(abbreviation) if self.unfolded == Some(abbreviation.path) => return None,
            PrintRule::Abbreviation(_) => {
                return Some(Found { rule, values: instance(meaning, &[], &part)?, scope: None, covered });
            }
        };
        let syntax = &notation.syntax;
        if self.printer.options.ascii && !syntax.key.symbols.is_ascii() {
            return None;
        }
        let values = instance(meaning, &syntax.slots, &part)?;
        let scope = self.printer.tables.availability(notation, self.stack(place))?;
        let outer = if covered < args.len() || scope.is_some() { Place::TOP } else { place };
        self.route(outer, syntax.key.custom, syntax.level)?;
        // Whatever an argument is, its entry must have a way to show it.
        let can_show = |(slot, value): (&Slot, &Value)| {
            let inner = Place { custom: slot.custom, level: slot.level, ..Place::TOP };
            let fits = |term: &Glob| self.entry_reads_name(inner, term) || self.find_notation(term, inner, 0).is_some();
            let Value::Term(term) = value else { return true };
            self.route(inner, None, 0).is_some() || deep(|| fits(term))
        };
        syntax.slots.iter().zip(&values).all(can_show).then_some(Found { rule, values, scope, covered })
    }

    pub(super) fn notation(&mut self, found: &Found, term: &Glob, place: Place) {
        if found.covered >= term.spine().1.len() {
            return self.covered_part(found, place);
        }
        let shown = self.visible_arguments(term, found.covered, found.rule.meaning().explicit, place);
        let Some(shown) = shown else {
            return self.enclosed(place, None, APPLICATION_LEVEL, &mut |this| this.explicit(term));
        };
        if shown.is_empty() {
            return self.covered_part(found, place);
        }
        // As in Coq, only the head leaves a custom entry: `(m ; n) x` in a program is read by its own rule for calls.
        let custom = place.custom.filter(|_| place.level >= APPLICATION_LEVEL);
        let outer = if custom.is_some() { Place::TOP } else { place };
        self.enclosed(outer, None, APPLICATION_LEVEL, &mut |this| {
            this.out.fill(2);
            let is_application = matches!(found.rule, PrintRule::Abbreviation(_));
            let level = if is_application { APPLICATION_LEVEL } else { ARGUMENT_LEVEL };
            this.covered_part(found, Place { custom, level, ..place });
            this.arguments(&shown);
            this.out.close();
        });
    }

    fn covered_part(&mut self, found: &Found, place: Place) {
        let variables = &found.rule.meaning().variables;
        let notation = match found.rule {
            PrintRule::Notation(notation) => notation,
            PrintRule::Abbreviation(abbreviation) => {
                let target = Target::Abbreviation(abbreviation.clone());
                let name =
                    self.printer.tables.terms().shortest(abbreviation.path, &target, |name| self.is_hidden(name));
                let slot = Slot { kind: SlotKind::Term, custom: None, level: ARGUMENT_LEVEL, at_border: false };
                let is_read = variables.is_empty() && self.entry_reads(place, &[SlotKind::Global]);
                let place = if is_read { Place::TOP } else { place };
                return self.enclosed(
                    place,
                    None,
                    if variables.is_empty() { 0 } else { APPLICATION_LEVEL },
                    &mut |this| {
                        this.out.fill(2).styled(Style::Global, name);
                        for (value, variable) in found.values.iter().zip(variables) {
                            this.out.space();
                            this.value(value, slot, variable, &[]);
                        }
                        this.out.close();
                    },
                );
            }
        };
        let syntax = &notation.syntax;
        let outer = self.bound.len();
        self.delimited(place, found.scope, syntax.key.custom, syntax.level, &mut |this| {
            this.out.fill(0);
            this.layout(&syntax.layout, &mut |this, position, separator| {
                this.value(&found.values[position], syntax.slots[position], &variables[position], separator);
            });
            this.out.close();
        });
        self.bound.truncate(outer);
    }

    fn value(&mut self, value: &Value, slot: Slot, variable: &Variable, separator: &[Layout]) {
        let open = slot.kind == SlotKind::Binder { open: true };
        match value {
            Value::Term(term) => {
                let wrapped = self.printer.options.parentheses && slot.at_border && slot.custom.is_none();
                let level = if wrapped { slot.level.min(APPLICATION_LEVEL) } else { slot.level };
                let outer = self.delimited.len();
                self.delimited.extend(&variable.delimited);
                self.term(term, Place { scope: variable.temporary, custom: slot.custom, level, typed: true });
                self.delimited.truncate(outer);
            }
            Value::Binder(declared) if slot.kind == SlotKind::Pattern => {
                self.binder_pattern(declared, slot.level.min(TERM_LEVEL));
            }
            Value::Binder(declared) => self.binders(std::slice::from_ref(declared), open),
            Value::List(items) if open => {
                let binder =
                    |item: &Value| if let Value::Binder(declared) = item { Some(declared.clone()) } else { None };
                self.binders(&items.iter().filter_map(binder).collect::<Vec<_>>(), true);
            }
            Value::List(items) => {
                for (index, item) in items.iter().enumerate() {
                    if index > 0 {
                        self.layout(separator, &mut |_, _, _| {});
                    }
                    self.value(item, slot, variable, &[]);
                }
            }
        }
    }

    /// Follows a layout; `slot` writes the variable at a position, with the separator for its items.
    fn layout(&mut self, layout: &[Layout], slot: &mut dyn FnMut(&mut Self, usize, &[Layout])) {
        for step in layout {
            match step {
                Layout::Slot(position) => slot(self, *position, &[]),
                Layout::List(position, separator) => slot(self, *position, separator),
                Layout::Token(token) => _ = self.out.styled(Style::Symbol, token.as_str()),
                Layout::Space => _ = self.out.text(" "),
                Layout::Break { spaces, indent } => _ = self.out.gap(*spaces, *indent),
                Layout::Newline => _ = self.out.newline(),
                Layout::Open(breaking, indent) => _ = self.out.open(*breaking, *indent),
                Layout::Close => _ = self.out.close(),
            }
        }
    }
}
