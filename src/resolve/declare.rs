//! The commands about notations and scopes, as entries for the tables.

use super::error::{Resolved, bad_notation, not_supported};
use super::notation::{Abbreviation, Meaning, Notation, Variable, rest_of_list};
use super::rule::{Modifiers, Part, Shape, syntax_of};
use super::{Class, Entry, Namespace, ResolveErrorKind, Resolver, ScopeStack, TacticNotation, Target};
use crate::base::Name;
use crate::name;
use crate::syntax::ast::*;
use crate::syntax::glob::{Glob, GlobKind, Head, Repeat};
use crate::syntax::grammar::{TacticRule, TacticSymbol};
use crate::syntax::traverse::Pairing;
use std::rc::Rc;

/// The state of resolving the body of a notation.
pub(super) struct Defining {
    pub variables: Vec<Variable>,
    /// The variables whose scopes are known: the first use decides.
    seen: Vec<Name>,
    /// The insides of the `.. t ..` whose enclosing step has not been met yet.
    ellipses: Vec<Glob>,
}

/// Compares a term that contains `.. t ..` with `t`, to see whether it is one more step of the same list.
struct Step<'a> {
    variables: &'a [Variable],
    /// The variable of the outer step, and whether it is the last of its list.
    list: Option<(Name, bool)>,
    last: Option<Glob>,
}

impl Pairing for Step<'_> {
    fn terms(&mut self, outer: &Glob, inner: &Glob) -> bool {
        match (outer.as_var(), inner.as_var()) {
            (Some(name), _) if name == rest_of_list() => self.last.replace(inner.clone()).is_none(),
            (Some(outer), Some(inner)) => self.binders(outer, inner),
            _ => crate::base::limits::deep(|| outer.zip(inner, self)),
        }
    }

    fn binders(&mut self, outer: Name, inner: Name) -> bool {
        let is_list = |first, last| self.variables.iter().any(|list| list.name == first && list.last == Some(last));
        let reversed = is_list(inner, outer);
        if reversed || is_list(outer, inner) {
            self.list = Some((outer, reversed));
            return true;
        }
        outer == inner
    }
}

impl Defining {
    pub fn has(&self, name: Name) -> bool {
        self.variables.iter().any(|variable| variable.name == name || variable.last == Some(name))
    }

    /// Records the scopes in which a variable is used.
    pub fn note(&mut self, name: Name, stack: ScopeStack) {
        let variable = self.variables.iter_mut().find(|variable| variable.name == name || variable.last == Some(name));
        if let Some(variable) = variable.filter(|variable| !self.seen.contains(&variable.name)) {
            self.seen.push(variable.name);
            variable.temporary = stack.temporary;
            variable.delimited = stack.delimited.to_vec();
        }
    }

    /// What stands for `.. inner ..` until [`Defining::close_list`] finds the step around it.
    pub fn open_list(&mut self, inner: Glob) -> GlobKind {
        self.ellipses.push(inner);
        GlobKind::Var(rest_of_list())
    }

    /// `term`, as a [`Repeat`] if it is the step around the latest `.. t ..`.
    pub fn close_list(&mut self, term: Glob) -> Glob {
        let mut step = Step { variables: &self.variables, list: None, last: None };
        let fits = self.ellipses.last().is_some_and(|inner| term.zip(inner, &mut step));
        let (true, Some((list, reversed)), Some(last)) = (fits, step.list, step.last) else { return term };
        self.ellipses.pop();
        let span = term.span;
        Glob::new(GlobKind::Repeat(Repeat { list, step: term, last, reversed }), span)
    }
}

fn contains_tactic(term: &Glob) -> bool {
    matches!(term.kind(), GlobKind::Tactic { .. }) || crate::base::limits::deep(|| term.any_child(contains_tactic))
}

fn infix_text(operator: &str) -> String {
    let operator = operator.trim();
    let quote = if crate::syntax::lexer::is_ident(operator) { "'" } else { "" };
    format!("x {quote}{operator}{quote} y")
}

impl Resolver<'_> {
    /// The entries of a command that stands in `module`.
    pub fn syntax_command(&mut self, command: &SyntaxCommand, module: Name) -> Resolved<Vec<Entry>> {
        let outer = std::mem::replace(&mut self.resolves_tactics, true);
        let entries = self.entries_of(command, module);
        self.resolves_tactics = outer;
        entries
    }

    fn entries_of(&mut self, command: &SyntaxCommand, module: Name) -> Resolved<Vec<Entry>> {
        let entry = match command {
            SyntaxCommand::Notation(decl) => self.notation(decl)?,
            SyntaxCommand::Infix(decl) => {
                let operand = |name| Argument { name: None, value: Expr::reference(Ident { name, span: decl.span }) };
                let operands = vec![operand(name!("x")), operand(name!("y"))];
                let body = Expr::new(ExprKind::App(decl.body.clone(), operands), decl.body.span);
                self.notation(&NotationDecl { text: infix_text(&decl.text), body, ..decl.clone() })?
            }
            SyntaxCommand::Reserved { infix, text, modifiers, span } => {
                let shape = Shape::parse(&if *infix { infix_text(text) } else { text.clone() }, *span)?;
                Entry::Syntax(syntax_of(&shape, &Modifiers::sort(modifiers, &self.tables)?, &self.tables)?)
            }
            SyntaxCommand::Abbreviation { name, params, body, modifiers } => {
                self.abbreviation(module.join(&name.name), params, body, modifiers)?
            }
            SyntaxCommand::TacticNotation { items, body, .. } => self.tactic_notation(module, items, body)?,
            SyntaxCommand::DeclareCustomEntry(name) => Entry::DeclareCustom(name.name),
            SyntaxCommand::DeclareScope(scope) => Entry::DeclareScope(scope.name),
            SyntaxCommand::OpenScope(scope) => Entry::OpenScope(self.scope(*scope)?),
            SyntaxCommand::CloseScope(scope) => Entry::CloseScope(self.scope(*scope)?),
            SyntaxCommand::DelimitScope { scope, key } => {
                Entry::Delimit { scope: scope.name, key: key.map(|key| key.name) }
            }
            SyntaxCommand::BindScope { scope, classes } => {
                return classes.iter().map(|class| Ok(Entry::BindScope(self.class(class)?, scope.name))).collect();
            }
            SyntaxCommand::ImplicitTypes(groups) => {
                let mut entries = Vec::new();
                for (names, ty) in groups {
                    let ty = self.ty(ty)?;
                    entries.extend(names.iter().map(|name| Entry::ImplicitType(name.name, ty.clone())));
                }
                return Ok(entries);
            }
            SyntaxCommand::Generalizable(which) => Entry::Generalizable(which.clone()),
        };
        Ok(vec![entry])
    }

    /// The source or target of a coercion, or what a scope is bound to.
    pub fn class(&self, class: &ClassExpr) -> Resolved<Class> {
        Ok(match class {
            ClassExpr::Sortclass => Class::Sort,
            ClassExpr::Funclass => Class::Function,
            ClassExpr::Reference(reference) => Class::Named(self.reference(reference)?),
        })
    }

    /// A declared scope, by its name or its key.
    pub fn scope(&self, scope: Ident) -> Resolved<Name> {
        let named = Some(scope.name).filter(|name| self.tables.has_scope(*name));
        let found = named.or_else(|| self.tables.scope_of_key(scope.name));
        found.ok_or_else(|| ResolveErrorKind::NotFound(Namespace::Scope, scope.name).at(scope.span))
    }

    /// The entry of a `Notation`, or of a `where` clause once the names that it mentions are declared.
    pub fn notation(&mut self, decl: &NotationDecl) -> Resolved<Entry> {
        let shape = Shape::parse(&decl.text, decl.span)?;
        let modifiers = Modifiers::sort(&decl.modifiers, &self.tables)?;
        let syntax = syntax_of(&shape, &modifiers, &self.tables)?;
        let meaning = self.meaning(shape.parts.iter().filter_map(Part::variable).collect(), &decl.body, &modifiers)?;
        let leaves_entry = syntax.key.custom.is_some() || syntax.slots.iter().any(|slot| slot.custom.is_some());
        let printable = meaning.body.as_var().is_none_or(|name| meaning.position(name).is_none() || leaves_entry);
        Ok(Entry::Notation(Rc::new(Notation {
            syntax,
            text: decl.text.split_whitespace().collect::<Vec<_>>().join(" "),
            scope: decl.scope.map(|scope| scope.name),
            parses: !modifiers.only_printing,
            prints: printable && !modifiers.only_parsing && !contains_tactic(&meaning.body),
            meaning,
        })))
    }

    /// Puts a `where` clause in force for this resolver alone. It may mention the local names.
    pub fn assume_notation(&mut self, decl: &NotationDecl) -> Resolved<()> {
        let entry = self.notation(decl)?;
        self.tables.apply(&entry);
        Ok(())
    }

    fn abbreviation(&mut self, path: Name, params: &[Ident], body: &Expr, modifiers: &[Modifier]) -> Resolved<Entry> {
        let modifiers = Modifiers::sort(modifiers, &self.tables)?;
        if modifiers.affect_parsing() || modifiers.only_printing {
            return bad_notation("An abbreviation takes no levels, and cannot be only for printing.", body.span);
        }
        let named = body.as_reference().filter(|_| params.is_empty());
        let meaning = match named.and_then(|name| self.reference(&Reference::Name(name)).ok()) {
            // Another name for a global has that global's implicit arguments.
            Some(Head::Global(global)) if !self.is_compound_abbreviation(body) => {
                Meaning { variables: Vec::new(), body: self.global(global, body.span), explicit: false }
            }
            _ => {
                self.meaning(params.iter().map(|param| Variable::new(param.name, None)).collect(), body, &modifiers)?
            }
        };
        let is_parameter = meaning.body.as_var().is_some_and(|name| meaning.position(name).is_some());
        let prints = !modifiers.only_parsing && !is_parameter && !contains_tactic(&meaning.body);
        Ok(Entry::Name { path, target: Target::Abbreviation(Rc::new(Abbreviation { path, meaning, prints })) })
    }

    fn meaning(&mut self, variables: Vec<Variable>, body: &Expr, modifiers: &Modifiers) -> Resolved<Meaning> {
        let mark = self.mark();
        variables
            .iter()
            .flat_map(|variable| variable.last.into_iter().chain([variable.name]))
            .for_each(|name| self.bind(name));
        let mut defining = Defining { variables, seen: Vec::new(), ellipses: Vec::new() };
        for (name, scope) in &modifiers.scopes {
            defining.note(name.name, ScopeStack { temporary: Some(self.scope(*scope)?), delimited: &[] });
        }
        self.defining = Some(Box::new(defining));
        let resolved = self.expr(body, None);
        let defining = self.defining.take().expect("set just above");
        self.release(mark);
        let resolved = resolved?;
        if let Some(inner) = defining.ellipses.first() {
            return bad_notation("What stands around '..' must have the same form as what stands inside.", inner.span);
        }
        let explicit = matches!(body.kind(), ExprKind::Ref { explicit: true, .. });
        Ok(Meaning { variables: defining.variables, body: resolved, explicit })
    }

    fn tactic_notation(&mut self, module: Name, items: &[TacticNotationItem], body: &Tactic) -> Resolved<Entry> {
        let Some(TacticNotationItem::Token(head)) = items.first() else {
            return not_supported("A tactic notation that starts with an argument", body.span);
        };
        let mut symbols = Vec::new();
        let mut params = Vec::new();
        for item in items {
            match item {
                TacticNotationItem::Token(token) => symbols.push(TacticSymbol::Token(Name::new(token))),
                TacticNotationItem::Argument { kind, name, separator } => {
                    let Some(symbol) = TacticSymbol::of_argument(*kind, separator.as_deref()) else {
                        return not_supported(&format!("The kind of argument {}", kind.name), kind.span);
                    };
                    symbols.push(symbol);
                    params.push(name.name);
                }
            }
        }
        // A later notation with the same symbols must not change the tactics that use this one.
        let key = module.join(&format!("{head}#{}", self.tables.tactic_notation_count()));
        let body = self.tactic_under(&params, body)?;
        Ok(Entry::TacticNotation(Rc::new(TacticNotation { rule: Rc::new(TacticRule { key, symbols }), params, body })))
    }
}
