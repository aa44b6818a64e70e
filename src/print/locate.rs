//! The answers of `Locate` and `Print Scope`.

use super::term::{Place, Writer};
use super::{Doc, Printer, Style};
use crate::base::Name;
use crate::kernel::Global;
use crate::resolve::notation::{Abbreviation, Meaning, Notation};
use crate::resolve::{Class, NameTable, ScopeStack, Target};
use crate::syntax::grammar::ArgumentKind;
use std::rc::Rc;

/// `Constant Coq.Init.Nat.add`, and the like.
pub(super) fn describe(path: Name, target: &Target) -> String {
    match target {
        Target::Global(Global::Const(_)) => format!("Constant {path}"),
        Target::Global(Global::Ind(_)) => format!("Inductive {path}"),
        Target::Global(Global::Ctor(..)) => format!("Constructor {path}"),
        Target::Abbreviation(_) => format!("Notation {path}"),
        Target::Variable(name) => format!("Variable {name}"),
    }
}

fn located<T: PartialEq>(table: &NameTable<T>, name: Name, describe: impl Fn(Name, &T) -> String) -> Vec<Doc> {
    let line = |(path, target): (Name, &T)| {
        let mut doc = Doc::plain(describe(path, target));
        let shortest = table.shortest(path, target, |_| false);
        if table.locate(name).is_none_or(|(meant, _)| meant != path) || shortest.len() < name.len() {
            doc.gap(1, 2).text(format!("(shorter name to refer to it in current context is {shortest})"));
        }
        doc
    };
    table.ending_in(name).into_iter().map(line).collect()
}

fn lines(lines: Vec<Doc>, otherwise: String) -> Doc {
    let joined = lines.into_iter().reduce(|mut all, line| {
        all.newline().append(line);
        all
    });
    joined.unwrap_or_else(|| Doc::plain(otherwise))
}

fn nothing_found(what: &str, name: Name) -> String {
    format!("No {what} of {} {name}", if name.contains('.') { "suffix" } else { "basename" })
}

impl Printer<'_> {
    fn terms_named(&self, name: Name) -> Vec<Doc> {
        located(self.tables.terms(), name, describe)
    }

    fn modules_named(&self, name: Name) -> Vec<Doc> {
        let mut found = located(self.tables.modules(), name, |path, _| format!("Module {path}"));
        found.extend(located(self.tables.signatures(), name, |path, _| format!("Module Type {path}")));
        found
    }

    fn ltacs_named(&self, name: Name) -> Vec<Doc> {
        located(self.tables.ltacs(), name, |path, _| format!("Ltac {path}"))
    }

    /// The answer of `Locate name`.
    pub fn locate(&self, name: Name) -> Doc {
        lines(
            [self.terms_named(name), self.modules_named(name), self.ltacs_named(name)].concat(),
            nothing_found("object", name),
        )
    }

    /// The answer of `Locate Term name`.
    pub fn locate_term(&self, name: Name) -> Doc {
        lines(self.terms_named(name), nothing_found("term", name))
    }

    /// The answer of `Locate Module name`.
    pub fn locate_module(&self, name: Name) -> Doc {
        lines(self.modules_named(name), nothing_found("module", name))
    }

    /// The answer of `Locate Ltac name`.
    pub fn locate_ltac(&self, name: Name) -> Doc {
        lines(self.ltacs_named(name), nothing_found("tactic", name))
    }

    fn body(&self, meaning: &Meaning) -> Doc {
        let mut writer = Writer::new(*self);
        writer.raw = true;
        writer.variables = &meaning.variables;
        writer.term(&meaning.body, Place::TOP.at(ArgumentKind::TERM_LEVEL));
        writer.out
    }

    pub(super) fn abbreviation(&self, abbreviation: &Rc<Abbreviation>) -> Doc {
        let name =
            self.tables.terms().shortest(abbreviation.path, &Target::Abbreviation(abbreviation.clone()), |_| false);
        let mut doc = Doc::default();
        doc.fill(2).keyword("Notation").text(" ").styled(Style::Global, name);
        for param in &abbreviation.meaning.variables {
            doc.text(" ").styled(Style::Variable, param.name.as_str());
        }
        let mut writer = Writer::new(*self);
        writer.unfolded = Some(abbreviation.path);
        writer.term(&abbreviation.meaning.body, Place::TOP.at(ArgumentKind::TERM_LEVEL));
        doc.text(" :=").space().append(writer.out).close();
        doc
    }

    /// The answer of `Locate "symbol"`, for the notations that `Resolver::notations_like` gives.
    pub fn locate_notations(&self, mut notations: Vec<Rc<Notation>>) -> Doc {
        // By their symbols, downwards; then by scope, upwards.
        notations.sort_by_key(|notation| {
            (std::cmp::Reverse(notation.syntax.key.symbols), notation.syntax.key.custom, notation.scope)
        });
        let line = |notation: &Rc<Notation>| {
            let mut doc = Doc::default();
            doc.fill(2)
                .keyword("Notation")
                .text(format!(" \"{}\" :=", notation.text))
                .space()
                .append(self.body(&notation.meaning));
            if let Some(scope) = notation.scope {
                doc.space().text(format!(": {scope}"));
            }
            let chosen = self.tables.interpretation(notation.syntax.key, ScopeStack::default());
            if chosen.is_some_and(|(_, chosen)| Rc::ptr_eq(chosen, notation)) {
                doc.space().text("(default interpretation)");
            }
            match (notation.parses, notation.prints) {
                (true, false) => _ = doc.space().text("(only parsing)"),
                (false, _) => _ = doc.space().text("(only printing)"),
                _ => {}
            }
            doc.close();
            doc
        };
        lines(notations.iter().map(line).collect(), "Unknown notation".into())
    }

    /// The answer of `Print Scope`.
    pub fn scope(&self, scope: Name) -> Doc {
        let mut doc = Doc::plain(format!("Scope {scope}"));
        doc.newline().text(
            self.tables
                .key_of_scope(scope)
                .map_or("No delimiting key".into(), |key| format!("Delimiting key is {key}")),
        );
        let class_name = |class| match class {
            Class::Sort => "Sortclass",
            Class::Function => "Funclass",
            Class::Named(head) => self.name(head),
        };
        let mut classes: Vec<_> = self.tables.classes_of_scope(scope).map(class_name).collect();
        classes.sort_unstable();
        if !classes.is_empty() {
            doc.newline().text(format!(
                "Bound to class{} {}",
                if classes.len() > 1 { "es" } else { "" },
                classes.join(" ")
            ));
        }
        let mut notations: Vec<_> = self.tables.notations().filter(|notation| notation.scope == Some(scope)).collect();
        notations.sort_by_key(|notation| std::cmp::Reverse(notation.syntax.key.symbols));
        for notation in notations {
            doc.newline().text(format!("\"{}\" := ", notation.text)).append(self.body(&notation.meaning));
        }
        doc
    }
}
