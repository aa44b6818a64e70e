//! Precedence parsing driven by the [`Grammar`](crate::syntax::Grammar), with the behaviour of Coq's parser.
//!
//! A term is a rule that starts with a token, then any number of rules that start with the term so far. There is
//! no backtracking, except over consecutive tokens. Levels are only a first choice: where a rule is stuck, its
//! operand is tried again at the loosest level, which is why `a = ~ b` needs no parentheses.

use super::input::{Expected, Input, Mismatch, Parsed, mismatch};
use super::token::{committed, ident, name, path};
use super::{binder, term};
use crate::base::Name;
use crate::base::limits::deep;
use crate::syntax::ast::{Expr, ExprKind, NotationArg};
use crate::syntax::grammar::{Action, Entry, Level, Symbol, TERM_LEVEL, TOP_LEVEL, Tree};
use crate::syntax::lexer::TokenKind;
use nom::Err::Error;

/// More terms than this can start at one token only if custom entries call each other in a circle.
const MOST_NESTED_STARTS: u32 = 64;

/// A term of an entry, made of rules no looser than `level`.
pub fn entry_at(input: Input, custom: Option<Name>, level: Level) -> Parsed<Expr> {
    let Some(entry) = input.context.grammar.entry(custom) else { return mismatch() };
    let outer = input.context.nesting.get();
    let count = if outer.0 == input.position { outer.1 + 1 } else { 0 };
    if count > MOST_NESTED_STARTS {
        return input.reject("Syntax error: the notations in force are left-recursive here.");
    }
    input.context.nesting.set((input.position, count));
    let parsed = deep(|| {
        let (rest, first) = start(input, entry, level)?;
        extend(input, rest, entry, level, first)
    });
    input.context.nesting.set(outer);
    parsed
}

/// The tightest level is tried whatever `level` is.
fn start<'a>(input: Input<'a>, entry: &Entry, level: Level) -> Parsed<'a, Expr> {
    let allowed = entry.levels.partition_point(|rules| rules.level <= level).max(1);
    let mut walk = Walk { start: input, args: Vec::new() };
    for rules in entry.levels.iter().take(allowed).rev() {
        match walk.branches(input, &rules.prefix, Attempt::First) {
            Err(Error(_)) => {}
            parsed => return parsed,
        }
    }
    input.expected(Expected::Phrase(if input.in_pattern { "a pattern" } else { "a term" }))
}

/// Applies to `left`, which began at `start`, every rule that continues it.
fn extend<'a>(start: Input<'a>, mut input: Input<'a>, entry: &Entry, level: Level, left: Expr) -> Parsed<'a, Expr> {
    let mut walk = Walk { start, args: vec![NotationArg::Term(left)] };
    'longer: loop {
        for rules in entry.levels.iter().take_while(|rules| rules.level <= level) {
            match walk.branches(input, &rules.suffix, Attempt::First) {
                Ok((rest, longer)) => {
                    input = rest;
                    walk.args.push(NotationArg::Term(longer));
                    continue 'longer;
                }
                Err(Error(_)) => {}
                Err(failure) => return Err(failure),
            }
        }
        return walk.pop_term().map_or_else(mismatch, |term| Ok((input, term)));
    }
}

/// Where in a rule a symbol stands, which decides how it is tried.
#[derive(Clone, Copy, PartialEq)]
enum Attempt {
    /// Its absence only means that the rule does not apply, so it is not worth a mention.
    First,
    Later,
    /// The second attempt, with operands at the loosest level.
    Loosest,
}

/// A rule being read. A mismatch leaves `args` as they were, and success takes them.
struct Walk<'a> {
    start: Input<'a>,
    args: Vec<NotationArg>,
}

impl<'a> Walk<'a> {
    fn pop_term(&mut self) -> Option<Expr> {
        match self.args.pop()? {
            NotationArg::Term(term) => Some(term),
            _ => None,
        }
    }

    fn branches(&mut self, input: Input<'a>, tree: &Tree, reach: Attempt) -> Parsed<'a, Expr> {
        for (symbol, next) in &tree.branches {
            let parsed = match symbol {
                Symbol::Token(_) | Symbol::Builtin(_) if reach == Attempt::Loosest => continue,
                Symbol::Token(text) if is_token(input, *text) => self.after_token(input.skip(1), next),
                Symbol::Token(text) if reach == Attempt::Later => input.expected(Expected::Token(text.as_str())),
                Symbol::Token(_) => continue,
                Symbol::Builtin(form) => {
                    let left = if let Some(NotationArg::Term(left)) = self.args.last() { Some(left) } else { None };
                    term::builtin(self.start, input, *form, left).inspect(|_| self.args.clear())
                }
                _ => argument(input, symbol, reach).and_then(|(rest, arg)| {
                    self.args.push(arg);
                    committed(self.after_argument(input, rest, symbol, next))
                }),
            };
            if !matches!(parsed, Err(Error(_))) {
                return parsed;
            }
        }
        tree.action.as_ref().map_or_else(mismatch, |action| Ok((input, self.finish(input, action))))
    }

    /// Goes on with a rule, trying its operand at the loosest level if nothing else helps.
    fn proceed(&mut self, input: Input<'a>, tree: &Tree) -> Parsed<'a, Expr> {
        match self.branches(input, tree, Attempt::Later) {
            Err(Error(_)) => self.branches(input, tree, Attempt::Loosest),
            parsed => parsed,
        }
    }

    fn after_token(&mut self, input: Input<'a>, tree: &Tree) -> Parsed<'a, Expr> {
        let needs_operand = || tree.branches.iter().any(|(symbol, _)| matches!(symbol, Symbol::Term { .. }));
        match self.proceed(input, tree) {
            Err(Error(_)) if needs_operand() => Err(nom::Err::Failure(Mismatch)),
            parsed => parsed,
        }
    }

    /// If the rule is stuck after an operand, which began at `start`, the operand may have stopped too early.
    fn after_argument(&mut self, start: Input<'a>, input: Input<'a>, read: &Symbol, tree: &Tree) -> Parsed<'a, Expr> {
        match (self.proceed(input, tree), read) {
            (Err(Error(_)), Symbol::Term { custom, .. }) => {
                let (Some(entry), Some(operand)) = (input.context.grammar.entry(*custom), self.pop_term()) else {
                    return mismatch();
                };
                let (rest, operand) = extend(start, input, entry, TOP_LEVEL, operand)?;
                self.args.push(NotationArg::Term(operand));
                self.branches(rest, tree, Attempt::Later)
            }
            (parsed, _) => parsed,
        }
    }

    fn finish(&mut self, rest: Input<'a>, action: &Action) -> Expr {
        let mut args = std::mem::take(&mut self.args);
        for &(position, has_more) in &action.lists {
            let parts = args.drain(position..=position + usize::from(has_more));
            let items = parts.flat_map(|part| match part {
                NotationArg::Term(item) => vec![item],
                NotationArg::Terms(items) => items,
                NotationArg::Binders(_) => Vec::new(),
            });
            let list = NotationArg::Terms(items.collect());
            args.insert(position, list);
        }
        Expr::new(ExprKind::Notation(action.key, args), self.start.span_to(rest))
    }
}

/// Whether the next token is `text`, which a notation may also have given as a number.
pub fn is_token(input: Input, text: Name) -> bool {
    let token = input.token();
    match token.kind {
        TokenKind::Ident | TokenKind::Keyword => token.text == text,
        TokenKind::Number => input.source_text() == text.as_str(),
        _ => false,
    }
}

/// What a variable of a notation stands for.
fn argument<'a>(input: Input<'a>, symbol: &Symbol, reach: Attempt) -> Parsed<'a, NotationArg> {
    let as_term = |(rest, term)| (rest, NotationArg::Term(term));
    let as_name = |(rest, name)| as_term((rest, Expr::reference(name)));
    let as_binders = |(rest, binders)| (rest, NotationArg::Binders(binders));
    match *symbol {
        Symbol::Term { custom, .. } if reach == Attempt::Loosest => entry_at(input, custom, TOP_LEVEL).map(as_term),
        Symbol::Term { custom, level } => entry_at(input, custom, level).map(as_term),
        Symbol::List(ref item, ref separator) => list(input, item, separator, reach),
        Symbol::Name if input.word() == "_" => {
            Ok(as_term((input.skip(1), Expr::new(ExprKind::Hole, input.token().span))))
        }
        Symbol::Name => name(input).map(as_name),
        Symbol::Ident => ident(input).map(as_name),
        Symbol::Global => path(input).map(as_name),
        Symbol::BigInt => term::number(input).map(as_term),
        Symbol::Pattern(level) => term::pattern_at(input, level.min(TERM_LEVEL)).map(as_term),
        Symbol::Binder { open } => binder::single_binder(input, open).map(as_binders),
        Symbol::OpenBinders => binder::open_binders(input).map(as_binders),
        Symbol::Token(_) | Symbol::Builtin(_) => mismatch(),
    }
}

fn list<'a>(input: Input<'a>, item: &Symbol, separator: &[Name], reach: Attempt) -> Parsed<'a, NotationArg> {
    let mut terms = Vec::new();
    let mut binders = Vec::new();
    let (mut input, mut arg) = argument(input, item, reach)?;
    loop {
        match arg {
            NotationArg::Term(term) => terms.push(term),
            NotationArg::Terms(more) => terms.extend(more),
            NotationArg::Binders(more) => binders.extend(more),
        }
        if !separator.iter().enumerate().all(|(index, token)| is_token(input.skip(index), *token)) {
            break;
        }
        let next = input.skip(separator.len());
        (input, arg) = match argument(next, item, Attempt::Later) {
            Err(Error(_)) if separator.is_empty() => break,
            Err(Error(_)) => committed(argument(next, item, Attempt::Loosest))?,
            parsed => parsed?,
        };
    }
    Ok((input, if binders.is_empty() { NotationArg::Terms(terms) } else { NotationArg::Binders(binders) }))
}
