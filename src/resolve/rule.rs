//! From the text of a notation and its modifiers to its [`Syntax`].

use super::error::{Resolved, bad_notation, not_supported};
use super::notation::{Slot, SlotKind, Syntax, Variable, arrow_key};
use super::{Namespace, ResolveErrorKind, Tables, layout};
use crate::base::{Name, Span};
use crate::syntax::ast::{Associativity, Ident, LevelExpr, Modifier, NotationKey, VariableKind};
use crate::syntax::grammar::{Level, Rule, Symbol, TERM_LEVEL, TOP_LEVEL};
use crate::syntax::lexer::is_ident;
use std::rc::Rc;

/// A piece of the text of a notation.
#[derive(Clone, Debug, PartialEq)]
pub(super) enum Part {
    Token(Name),
    Variable(Name),
    /// `first separator .. separator last`.
    List {
        first: Name,
        separator: Vec<Name>,
        last: Name,
    },
}

impl Part {
    pub fn token(&self) -> Option<Name> {
        if let Part::Token(token) = self { Some(*token) } else { None }
    }

    pub fn variable(&self) -> Option<Variable> {
        match self {
            Part::Token(_) => None,
            Part::Variable(name) => Some(Variable::new(*name, None)),
            Part::List { first, last, .. } => Some(Variable::new(*first, Some(*last))),
        }
    }

    fn binds(&self, name: Name) -> bool {
        self.variable().is_some_and(|variable| variable.name == name || variable.last == Some(name))
    }
}

/// The inside of `'word'`.
pub(super) fn unquote(word: &str) -> Option<&str> {
    word.strip_prefix('\'')?.strip_suffix('\'').filter(|inside| !inside.is_empty())
}

/// The text of a notation, taken apart.
pub(super) struct Shape {
    pub parts: Vec<Part>,
    /// The positions of the parts that several spaces come before.
    wide: Vec<usize>,
    span: Span,
}

impl Shape {
    pub fn parse(text: &str, span: Span) -> Resolved<Shape> {
        let part = |word: &str| match unquote(word) {
            None if is_ident(word) => Part::Variable(Name::new(word)),
            inside => Part::Token(Name::new(inside.unwrap_or(word))),
        };
        let mut parts = Vec::new();
        let mut wide = Vec::new();
        let mut words = text.split(char::is_whitespace);
        while let Some(word) = words.next() {
            match word {
                "" => wide.push(parts.len()),
                ".." => {
                    let start = parts.iter().rposition(|part: &Part| part.token().is_none()).unwrap_or(0);
                    let before = parts.split_off(start);
                    let after: Vec<Part> =
                        words.by_ref().filter(|word| !word.is_empty()).take(before.len()).map(part).collect();
                    match (&before[..], &after[..]) {
                        ([Part::Variable(first), left @ ..], [right @ .., Part::Variable(last)]) if left == right => {
                            let separator = left.iter().filter_map(Part::token).collect();
                            parts.push(Part::List { first: *first, separator, last: *last });
                        }
                        _ => return bad_notation("'..' must stand between two variables, as in \"x ; .. ; y\".", span),
                    }
                    wide.retain(|position| *position <= start);
                }
                _ => match part(word) {
                    Part::Variable(name) if !name.is_anonymous() && parts.iter().any(|part| part.binds(name)) => {
                        return bad_notation(format!("The variable {name} occurs twice in the notation."), span);
                    }
                    part => parts.push(part),
                },
            }
        }
        if parts.is_empty() {
            bad_notation("A notation cannot be empty.", span)
        } else {
            Ok(Shape { parts, wide, span })
        }
    }

    pub fn key(&self, custom: Option<Name>) -> NotationKey {
        key_of(&self.parts, custom)
    }
}

fn key_of(parts: &[Part], custom: Option<Name>) -> NotationKey {
    let token = |token: &Name| if token.is_anonymous() { "'_'" } else { token.as_str() };
    let mut words = Vec::new();
    for part in parts {
        match part {
            Part::Token(text) => words.push(token(text)),
            Part::Variable(_) => words.push("_"),
            Part::List { separator, .. } => {
                let separator = || separator.iter().map(token);
                words.extend(["_"].into_iter().chain(separator()).chain([".."]).chain(separator()).chain(["_"]));
            }
        }
    }
    NotationKey { custom, symbols: Name::new(&words.join(" ")) }
}

/// The modifiers of a notation, sorted by what they are about.
#[derive(Default)]
pub(super) struct Modifiers<'a> {
    level: Option<Level>,
    custom: Option<Name>,
    associativity: Option<Associativity>,
    variables: Vec<(Ident, Option<VariableKind>, Option<LevelExpr>)>,
    format: Option<&'a str>,
    pub scopes: Vec<(Ident, Ident)>,
    pub only_parsing: bool,
    pub only_printing: bool,
}

impl<'a> Modifiers<'a> {
    pub fn sort(modifiers: &'a [Modifier], tables: &Tables) -> Resolved<Modifiers<'a>> {
        let declared = |entry: Name, span| {
            if tables.grammar().has_custom_entry(entry) {
                Ok(entry)
            } else {
                Err(ResolveErrorKind::NotFound(Namespace::CustomEntry, entry).at(span))
            }
        };
        let mut sorted = Modifiers::default();
        for modifier in modifiers {
            match modifier {
                Modifier::Level(level) => sorted.level = Some(to_level(*level)),
                Modifier::Custom(entry) => sorted.custom = Some(declared(entry.name, entry.span)?),
                Modifier::Associativity(associativity) => sorted.associativity = Some(*associativity),
                Modifier::Variable { name, kind, level } => {
                    if let Some(VariableKind::Custom(entry)) = kind {
                        declared(*entry, name.span)?;
                    }
                    sorted.variables.push((*name, *kind, *level));
                }
                Modifier::VariableScope(name, scope) => sorted.scopes.push((*name, *scope)),
                Modifier::OnlyParsing => sorted.only_parsing = true,
                Modifier::OnlyPrinting => sorted.only_printing = true,
                Modifier::Format(format) => sorted.format = Some(format),
            }
        }
        Ok(sorted)
    }

    /// Whether they say how the notation is read.
    pub fn affect_parsing(&self) -> bool {
        self.level.is_some() || self.associativity.is_some() || !self.variables.is_empty()
    }

    fn of(&self, part: &Part) -> (Option<VariableKind>, Option<LevelExpr>) {
        let own = || self.variables.iter().filter(|(name, ..)| part.binds(name.name));
        (own().find_map(|(_, kind, _)| *kind), own().find_map(|(.., level)| *level))
    }

    /// The entry of a variable, if it stands for a term.
    fn entry_of(&self, part: &Part) -> Option<Option<Name>> {
        match self.of(part).0 {
            _ if part.token().is_some() => None,
            None | Some(VariableKind::TermAsBinder) => Some(self.custom),
            Some(VariableKind::Constr) => Some(None),
            Some(VariableKind::Custom(entry)) => Some(Some(entry)),
            Some(_) => None,
        }
    }

    fn level_for(&self, shape: &Shape) -> Resolved<Level> {
        let first = &shape.parts[0];
        let last = &shape.parts[shape.parts.len() - 1];
        let recursive = |part| self.entry_of(part) == Some(self.custom);
        match (self.level, self.of(first).1) {
            (Some(level), _) => Ok(level),
            (None, Some(LevelExpr::At(level))) if recursive(first) => Ok(to_level(level)),
            _ if !recursive(first) && (first.token().is_none() || last.token().is_some()) => Ok(0),
            _ => bad_notation("This notation needs a level, such as (at level 50).", shape.span),
        }
    }

    /// How the variable at `position` is read and printed.
    fn place(&self, parts: &[Part], position: usize, level: Level) -> (Symbol, Slot) {
        let part = &parts[position];
        let (kind, given) = self.of(part);
        let at_border = position == 0 || position + 1 == parts.len();
        let slot = |kind, level| Slot { kind, custom: None, level, at_border };
        let Some(custom) = self.entry_of(part) else {
            let pattern_level = if let Some(LevelExpr::At(level)) = given { to_level(level) } else { 0 };
            let open = kind == Some(VariableKind::Binder);
            return match kind {
                Some(VariableKind::Ident) => (Symbol::Ident, slot(SlotKind::Name, 0)),
                Some(VariableKind::Name) => (Symbol::Name, slot(SlotKind::Name, 0)),
                Some(VariableKind::Global) => (Symbol::Global, slot(SlotKind::Global, 0)),
                Some(VariableKind::BigInt) => (Symbol::BigInt, slot(SlotKind::Term, 0)),
                Some(VariableKind::Pattern) => (Symbol::Pattern(pattern_level), slot(SlotKind::Pattern, pattern_level)),
                _ => (Symbol::Binder { open }, slot(SlotKind::Binder { open }, 0)),
            };
        };
        let loosest = if custom.is_none() { TERM_LEVEL } else { TOP_LEVEL };
        let grouping = if position == 0 { Associativity::Left } else { Associativity::Right };
        let own_border = at_border && custom == self.custom && matches!(part, Part::Variable(_));
        let accepted = match given {
            Some(LevelExpr::At(given)) => to_level(given),
            Some(LevelExpr::Next) if custom == self.custom => level - 1,
            None if own_border => level - Level::from(self.associativity != Some(grouping)),
            _ => loosest,
        };
        (Symbol::Term { custom, level: accepted }, Slot { custom, ..slot(SlotKind::Term, accepted) })
    }

    fn rule(&self, parts: &[Part], level: Level, span: Span) -> Resolved<Rule> {
        let infix = self.entry_of(&parts[0]) == Some(self.custom);
        if infix && (parts.len() == 1 || matches!(parts[0], Part::List { .. })) {
            return not_supported("A notation that starts with a list of its own entry, or is only a variable,", span);
        }
        let mut symbols = Vec::new();
        let mut keywords = Vec::new();
        // A word is reserved where it could otherwise be read as a term, except at the start of a rule of level 0.
        let mut reserve = |token: Name, exposed: bool| {
            if !token.bytes().all(|byte| byte.is_ascii_digit()) && (exposed || !is_ident(&token)) {
                keywords.push(token);
            }
        };
        for (position, part) in parts.iter().enumerate().skip(usize::from(infix)) {
            symbols.push(match part {
                Part::Token(token) => {
                    let follows_term = position > 0 && self.entry_of(&parts[position - 1]).is_some();
                    reserve(*token, follows_term || (position == 0 && level > 0));
                    Symbol::Token(*token)
                }
                Part::Variable(_) => self.place(parts, position, level).0,
                Part::List { separator, .. } => {
                    for (index, token) in separator.iter().enumerate() {
                        reserve(*token, index == 0);
                    }
                    match self.place(parts, position, level).0 {
                        Symbol::Binder { open: true } if separator.is_empty() => Symbol::OpenBinders,
                        item => Symbol::List(Box::new(item), separator.clone()),
                    }
                }
            });
        }
        Ok(Rule { key: key_of(parts, self.custom), level, infix, symbols, keywords })
    }
}

fn to_level(level: u32) -> Level {
    Level::try_from(level).unwrap_or(TOP_LEVEL).min(TOP_LEVEL - 1)
}

/// `{ x }` is a term by itself, so inside a longer notation it is read as one, and recognised afterwards.
fn without_braces(mut parts: &[Part]) -> Vec<Part> {
    let mut plain = Vec::new();
    loop {
        let (part, rest) = match parts {
            [Part::Token(open), inner @ Part::Variable(_), Part::Token(close), rest @ ..]
                if &**open == "{" && &**close == "}" =>
            {
                (inner, rest)
            }
            [part, rest @ ..] => (part, rest),
            [] => return plain,
        };
        plain.push(part.clone());
        parts = rest;
    }
}

/// The syntax of a notation: the one that its symbols have already, unless the modifiers give another.
pub(super) fn syntax_of(shape: &Shape, modifiers: &Modifiers, tables: &Tables) -> Resolved<Rc<Syntax>> {
    let parts = &shape.parts[..];
    let span = shape.span;
    if let Some((name, ..)) =
        modifiers.variables.iter().find(|(name, ..)| !parts.iter().any(|part| part.binds(name.name)))
    {
        return bad_notation(format!("{} is not a variable of this notation.", name.name), name.span);
    }
    let key = shape.key(modifiers.custom);
    let known = tables.syntax(key);
    let format = modifiers.format.map(|format| layout::from_format(format, parts, span)).transpose()?;
    if let Some(known) = known
        && !modifiers.affect_parsing()
    {
        return Ok(format.map_or_else(|| known.clone(), |layout| Rc::new(Syntax { layout, ..(**known).clone() })));
    }
    let level = match known {
        Some(known) if modifiers.level.is_some_and(|level| level != known.level) => {
            return bad_notation(
                format!("The notation \"{}\" is already at level {}.", key.symbols, known.level),
                span,
            );
        }
        Some(known) => known.level,
        None => modifiers.level_for(shape)?,
    };
    let read = if modifiers.custom.is_none() { without_braces(parts) } else { parts.to_vec() };
    let built_in = match &read[..] {
        _ if key == arrow_key() => true,
        [Part::Token(token)] => modifiers.custom.is_none() && token.bytes().all(|byte| byte.is_ascii_digit()),
        _ => read.len() < parts.len() && (read.len() == 1 || tables.syntax(key_of(&read, None)).is_some()),
    };
    let rule = if built_in || modifiers.only_printing { None } else { Some(modifiers.rule(&read, level, span)?) };
    let positions = (0..parts.len()).filter(|position| parts[*position].token().is_none());
    let slots = positions.map(|position| modifiers.place(parts, position, level).1).collect();
    let inherited = || known.filter(|_| shape.wide.is_empty()).map(|known| known.layout.clone());
    let layout = format.or_else(inherited).unwrap_or_else(|| layout::by_default(parts, &shape.wide));
    Ok(Rc::new(Syntax { key, level, rule, slots, layout }))
}
