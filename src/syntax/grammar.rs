//! The extensible grammar: for each entry a list of levels, and for each level the rules, with their common
//! prefixes shared so that the parser never has to choose between two of them too early.

use super::ast::{Ident, NotationKey, TermMode};
use super::lexer::{Keywords, is_ident};
use crate::base::{Name, PersistentMap};
use serde::{Deserialize, Serialize};
use std::rc::Rc;

/// A precedence: lower binds tighter. "The next level" below `n` is `n - 1`, even below 0.
pub type Level = i32;

/// The loosest level of terms.
pub const TERM_LEVEL: Level = 200;
/// Looser than every level of every entry.
pub const TOP_LEVEL: Level = Level::MAX;
/// The level of application.
pub const APPLICATION_LEVEL: Level = 10;
/// The level of the arguments of an application.
pub const ARGUMENT_LEVEL: Level = 9;

/// Everything that notations have added to the syntax. Clones share their contents.
#[derive(Clone, Debug)]
pub struct Grammar {
    keywords: Keywords,
    /// Terms come first, then the custom entries.
    entries: Rc<Vec<Rc<Entry>>>,
    /// Tactic notations by their first token, oldest first.
    tactics: PersistentMap<Name, Rc<Vec<Rc<TacticRule>>>>,
    /// Whether some notation has a period among its tokens, so that one may not end the sentence.
    pub has_inner_period: bool,
}

/// How one notation is parsed.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Rule {
    pub key: NotationKey,
    pub level: Level,
    /// Whether it starts with a term of its own entry, which `symbols` then leaves out.
    pub infix: bool,
    pub symbols: Vec<Symbol>,
    /// The tokens that are no longer identifiers.
    pub keywords: Vec<Name>,
}

/// One step of a rule.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Symbol {
    Token(Name),
    Term {
        custom: Option<Name>,
        level: Level,
    },
    Ident,
    /// An identifier or `_`.
    Name,
    Global,
    BigInt,
    Pattern(Level),
    /// One binder; when `open`, also `x : T` without parentheses.
    Binder {
        open: bool,
    },
    /// The binders of a `forall`.
    OpenBinders,
    /// One or more items, with these tokens between them.
    List(Box<Symbol>, Vec<Name>),
    /// The rest of a built-in form, which is parsed by hand.
    Builtin(Builtin),
}

/// The built-in forms of terms. They live in the same trees as notations, which may share their beginnings.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Builtin {
    /// `forall`, `fun`, `let`, `fix` and `cofix`.
    Binding,
    /// What follows the condition of an `if`.
    IfBranches,
    Cast,
    Arrow,
    Arguments,
    /// `@f x y`.
    ExplicitApplication,
    /// `p as x`.
    Alias,
    /// `.. t ..`.
    Ellipsis,
    /// `%key` and `.(field)`.
    Postfix,
    /// The `| q)` of `(p | q)`.
    Alternatives,
    /// The `)` of `(t)`.
    CloseParenthesis,
    Atom,
}

/// How one tactic notation is parsed.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct TacticRule {
    pub key: Name,
    /// The first is a token.
    pub symbols: Vec<TacticSymbol>,
}

/// One step of a [`TacticRule`].
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum TacticSymbol {
    Token(Name),
    Argument(ArgumentKind),
    List { item: ArgumentKind, non_empty: bool, separator: Option<Name> },
    Optional(ArgumentKind),
}

/// What an argument of a tactic notation accepts.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum ArgumentKind {
    Ident,
    Hyp,
    Reference,
    Term(TermMode, Level),
    WithBindings,
    Bindings,
    /// A number, or an Ltac variable.
    Int,
    String,
    QuantifiedHypothesis,
    IntroPattern,
    Clause,
    Tactic(u8),
}

impl TacticSymbol {
    /// The symbol for `kind(x)` or `kind(x, "separator")` in a `Tactic Notation`.
    pub fn of_argument(kind: Ident, separator: Option<&str>) -> Option<TacticSymbol> {
        let text = kind.name.as_str();
        if let Some(item) = text.strip_suffix("_list").or_else(|| text.strip_suffix("_list_sep")) {
            let non_empty = item.starts_with("ne_");
            let item = ArgumentKind::named(item.strip_prefix("ne_").unwrap_or(item))?;
            return Some(TacticSymbol::List { item, non_empty, separator: separator.map(Name::new) });
        }
        match text.strip_suffix("_opt") {
            Some(item) => ArgumentKind::named(item).map(TacticSymbol::Optional),
            None => ArgumentKind::named(text).map(TacticSymbol::Argument),
        }
    }
}

impl ArgumentKind {
    /// The level at which tactics read the terms that they take as arguments.
    pub const TERM_LEVEL: Level = 8;

    fn named(name: &str) -> Option<ArgumentKind> {
        use super::ast::TermMode::{Closed, Open, Untyped};
        Some(match name {
            "ident" | "preident" => ArgumentKind::Ident,
            "hyp" | "var" => ArgumentKind::Hyp,
            "reference" | "ref" | "smart_global" | "global" => ArgumentKind::Reference,
            "constr" => ArgumentKind::Term(Closed, Self::TERM_LEVEL),
            "lconstr" => ArgumentKind::Term(Closed, TERM_LEVEL),
            "open_constr" => ArgumentKind::Term(Open, Self::TERM_LEVEL),
            "uconstr" => ArgumentKind::Term(Untyped, Self::TERM_LEVEL),
            "constr_with_bindings" | "open_constr_with_bindings" => ArgumentKind::WithBindings,
            "bindings" => ArgumentKind::Bindings,
            "int" | "integer" | "natural" | "int_or_var" | "nat_or_var" => ArgumentKind::Int,
            "string" => ArgumentKind::String,
            "quantified_hypothesis" | "quant_hyp" => ArgumentKind::QuantifiedHypothesis,
            "simple_intropattern" | "intropattern" | "intro_pattern" => ArgumentKind::IntroPattern,
            "clause" | "clause_dft_concl" => ArgumentKind::Clause,
            "tactic" | "ltac" => ArgumentKind::Tactic(5),
            _ => ArgumentKind::Tactic(name.strip_prefix("tactic")?.parse().ok().filter(|level| *level <= 5)?),
        })
    }
}

/// The terms, or a custom entry.
#[derive(Clone, Debug)]
pub(super) struct Entry {
    custom: Option<Name>,
    /// Tightest first.
    pub levels: Vec<Rules>,
}

/// The rules of one level.
#[derive(Clone, Debug)]
pub(super) struct Rules {
    pub level: Level,
    pub prefix: Rc<Tree>,
    /// What may follow a term of the entry.
    pub suffix: Rc<Tree>,
}

/// The ways to go on from some point of a rule, in the order in which they are tried.
#[derive(Clone, Debug, Default)]
pub(super) struct Tree {
    pub branches: Vec<(Symbol, Rc<Tree>)>,
    /// The rule that ends here.
    pub action: Option<Action>,
}

/// How to turn what a rule has read into the arguments of its notation.
#[derive(Clone, Debug)]
pub(super) struct Action {
    pub key: NotationKey,
    /// For each list of terms, the position of its first item, and whether further items were read.
    pub lists: Vec<(usize, bool)>,
}

impl Symbol {
    /// Tokens are tried before everything else, except for the forms that only patterns have.
    fn priority(&self) -> u8 {
        match self {
            Symbol::Builtin(Builtin::Alternatives) => 0,
            Symbol::Token(_) => 1,
            _ => 2,
        }
    }
}

impl Tree {
    fn insert(self: &mut Rc<Tree>, symbols: &[Symbol], action: Option<Action>) {
        let mut tree = Rc::make_mut(self);
        for symbol in symbols {
            let index = tree.branches.iter().position(|(other, _)| other == symbol).unwrap_or_else(|| {
                let index = tree.branches.partition_point(|(other, _)| other.priority() < symbol.priority());
                tree.branches.insert(index, (symbol.clone(), Rc::default()));
                index
            });
            tree = Rc::make_mut(&mut tree.branches[index].1);
        }
        tree.action = action;
    }
}

impl Default for Grammar {
    fn default() -> Grammar {
        let mut grammar = Grammar {
            keywords: Keywords::default(),
            entries: Rc::default(),
            tactics: PersistentMap::default(),
            has_inner_period: false,
        };
        let term = || Symbol::Term { custom: None, level: TERM_LEVEL };
        let token = |text| Symbol::Token(Name::new(text));
        let prefixes = [
            (TERM_LEVEL, vec![], Builtin::Binding),
            (TERM_LEVEL, vec![token("if"), term()], Builtin::IfBranches),
            (APPLICATION_LEVEL, vec![], Builtin::ExplicitApplication),
            (ARGUMENT_LEVEL, vec![], Builtin::Ellipsis),
            (0, vec![], Builtin::Atom),
            (0, vec![token("("), term()], Builtin::CloseParenthesis),
            (0, vec![token("("), term()], Builtin::Alternatives),
        ];
        for (level, mut symbols, rest) in prefixes {
            symbols.push(Symbol::Builtin(rest));
            grammar.rules_mut(None, level).prefix.insert(&symbols, None);
        }
        let suffixes = [
            (100, Builtin::Cast),
            (99, Builtin::Arrow),
            (APPLICATION_LEVEL, Builtin::Arguments),
            (APPLICATION_LEVEL, Builtin::Alias),
            (1, Builtin::Postfix),
        ];
        for (level, rest) in suffixes {
            grammar.rules_mut(None, level).suffix.insert(&[Symbol::Builtin(rest)], None);
        }
        grammar.add_rule(&Rule {
            key: NotationKey { custom: None, symbols: Name::new("{ _ }") },
            level: 0,
            infix: false,
            symbols: vec![token("{"), Symbol::Term { custom: None, level: 99 }, token("}")],
            keywords: Vec::new(),
        });
        grammar
    }
}

impl Grammar {
    pub fn keywords(&self) -> &Keywords {
        &self.keywords
    }

    pub fn has_custom_entry(&self, name: Name) -> bool {
        self.entry(Some(name)).is_some()
    }

    pub fn add_custom_entry(&mut self, name: Name) {
        self.entry_mut(Some(name));
    }

    /// Adds a rule, which takes the place of an earlier one with the same symbols.
    pub fn add_rule(&mut self, rule: &Rule) {
        for keyword in &rule.keywords {
            self.keywords.insert(*keyword);
        }
        self.has_inner_period |= rule.keywords.iter().any(|keyword| keyword.as_str() == ".");
        for symbol in &rule.symbols {
            // The tightest level of an entry is always tried, so it matters which levels exist.
            if let Symbol::Term { custom: custom @ Some(_), level } = *symbol
                && (0..TOP_LEVEL).contains(&level)
            {
                self.rules_mut(custom, level);
            }
        }
        let rules = self.rules_mut(rule.key.custom, rule.level);
        let tree = if rule.infix { &mut rules.suffix } else { &mut rules.prefix };
        for (symbols, lists) in unroll_lists(rule) {
            tree.insert(&symbols, Some(Action { key: rule.key, lists }));
        }
    }

    /// Adds a tactic notation, which takes the place of an earlier one with the same symbols.
    pub fn add_tactic_rule(&mut self, rule: Rc<TacticRule>) {
        for symbol in &rule.symbols {
            if let TacticSymbol::Token(token) | TacticSymbol::List { separator: Some(token), .. } = *symbol
                && !is_ident(&token)
            {
                self.keywords.insert(token);
            }
        }
        if let Some(TacticSymbol::Token(head)) = rule.symbols.first() {
            let rules = Rc::make_mut(self.tactics.entry(*head).or_default());
            rules.retain(|other| other.symbols != rule.symbols);
            rules.push(rule);
        }
    }

    pub(super) fn tactic_rules(&self, head: Name) -> &[Rc<TacticRule>] {
        self.tactics.get(&head).map_or(&[], |rules| rules)
    }

    pub(super) fn entry(&self, custom: Option<Name>) -> Option<&Entry> {
        self.entries.iter().find(|entry| entry.custom == custom).map(|entry| &**entry)
    }

    fn entry_mut(&mut self, custom: Option<Name>) -> &mut Entry {
        let entries = Rc::make_mut(&mut self.entries);
        let index = entries.iter().position(|entry| entry.custom == custom).unwrap_or_else(|| {
            entries.push(Rc::new(Entry { custom, levels: Vec::new() }));
            entries.len() - 1
        });
        Rc::make_mut(&mut entries[index])
    }

    fn rules_mut(&mut self, custom: Option<Name>, level: Level) -> &mut Rules {
        let levels = &mut self.entry_mut(custom).levels;
        let index = levels.binary_search_by_key(&level, |rules| rules.level).unwrap_or_else(|index| {
            levels.insert(index, Rules { level, prefix: Rc::default(), suffix: Rc::default() });
            index
        });
        &mut levels[index]
    }
}

/// A path through a [`Tree`], with the [`Action::lists`] that go with it.
type Path = (Vec<Symbol>, Vec<(usize, bool)>);

/// Spells out the first item of each list of terms, so that `[x; ..; y]` shares its beginning with `[x]`.
fn unroll_lists(rule: &Rule) -> Vec<Path> {
    let mut paths: Vec<Path> = vec![Path::default()];
    let mut position = usize::from(rule.infix);
    for symbol in &rule.symbols {
        match symbol {
            Symbol::List(item, separator) if matches!(**item, Symbol::Term { .. }) => {
                let mut longer = paths.clone();
                for (symbols, lists) in &mut paths {
                    symbols.push((**item).clone());
                    lists.push((position, false));
                }
                for (symbols, lists) in &mut longer {
                    symbols.push((**item).clone());
                    symbols.extend(separator.iter().copied().map(Symbol::Token).chain([symbol.clone()]));
                    lists.push((position, true));
                }
                paths.append(&mut longer);
            }
            _ => paths.iter_mut().for_each(|(symbols, _)| symbols.push(symbol.clone())),
        }
        position += usize::from(!matches!(symbol, Symbol::Token(_)));
    }
    paths
}
