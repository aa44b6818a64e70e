//! Where the spaces and line breaks of a notation go: by its `format`, or else by the look of its tokens.

use super::error::{Resolved, bad_notation};
use super::notation::rest_of_list;
use super::rule::{Part, unquote};
use crate::base::{Name, Span};
use serde::{Deserialize, Serialize};

/// One step of printing a notation.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Layout {
    Token(Name),
    /// A space at which the line does not break.
    Space,
    Break {
        spaces: u8,
        indent: u8,
    },
    Newline,
    Open(Breaking, u8),
    Close,
    /// The variable at this position.
    Slot(usize),
    /// The items of the variable at this position, with a separator.
    List(usize, Vec<Layout>),
}

/// Which breaks of a box start a new line.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Breaking {
    /// Those after which the next item would not fit.
    AsNeeded,
    /// None if the box fits on one line, and otherwise all.
    Together,
    Always,
}

const BREAK: Layout = Layout::Break { spaces: 1, indent: 0 };

fn is_operator(token: &str) -> bool {
    token.starts_with(['+', '*', '=', '-', '/', '<', '>', '@', '\\', '&', '~', '$'])
}

fn is_comma(token: &str) -> bool {
    token.starts_with([',', ';'])
}

fn opens(token: &str) -> bool {
    token.starts_with(['(', '[', '{']) && !token.ends_with([')', ']', '}'])
}

fn closes(token: &str) -> bool {
    token.ends_with([')', ']', '}']) && !token.starts_with(['(', '[', '{'])
}

/// What goes between two neighbours, each a token or else a variable. In a `tail`, no variable follows.
fn gap(left: Option<Name>, right: Option<Name>, tail: bool) -> Option<Layout> {
    match (left, right) {
        (None, Some(token)) if is_operator(&token) => Some(Layout::Space),
        (None, Some(token)) if is_comma(&token) || closes(&token) => None,
        (None, _) => Some(BREAK),
        (Some(_), Some(_)) if tail => Some(Layout::Space),
        (Some(token), _) if is_comma(&token) || is_operator(&token) => Some(BREAK),
        (Some(token), Some(_)) if closes(&token) => Some(Layout::Break { spaces: 0, indent: 0 }),
        (Some(token), None) if opens(&token) => None,
        (Some(_), _) => Some(Layout::Space),
    }
}

/// The layout of a notation without a `format`. `wide` lists the parts that several spaces came before.
pub(super) fn by_default(parts: &[Part], wide: &[usize]) -> Vec<Layout> {
    let mut layout = Vec::new();
    let mut slot = 0;
    for (position, part) in parts.iter().enumerate() {
        if position > 0 {
            let tail = parts[position..].iter().all(|part| part.token().is_some());
            let usual = gap(parts[position - 1].token(), part.token(), tail);
            layout.extend(if wide.contains(&position) {
                usual.filter(|gap| *gap == Layout::Space).or(Some(BREAK))
            } else {
                usual
            });
        }
        layout.push(match part {
            Part::Token(token) => Layout::Token(*token),
            Part::Variable(_) => Layout::Slot(slot),
            Part::List { separator, .. } => {
                let mut between = Vec::new();
                let mut left = None;
                for right in separator.iter().copied().map(Some).chain([None]) {
                    between.extend(gap(left, right, false).into_iter().chain(right.map(Layout::Token)));
                    left = right;
                }
                Layout::List(slot, between)
            }
        });
        slot += usize::from(part.token().is_none());
    }
    layout
}

/// The box or break that `text` starts with, and what follows it.
fn directive(text: &str) -> Option<(Layout, &str)> {
    let (inside, rest) = text.strip_prefix('\'')?.split_once('\'')?;
    let word = inside.trim_end_matches(' ');
    let indent = (inside.len() - word.len()).min(u8::MAX.into()) as u8;
    let directive = match word {
        "[" => Layout::Open(Breaking::AsNeeded, indent),
        "[hv" => Layout::Open(Breaking::Together, indent),
        "[v" => Layout::Open(Breaking::Always, indent),
        "]" => Layout::Close,
        "/" => Layout::Break { spaces: 0, indent },
        "//" => Layout::Newline,
        _ => return None,
    };
    Some((directive, rest))
}

/// The items of a format, with every word as a token. One space only separates; a second one is printed.
fn scan(format: &str) -> Vec<Layout> {
    let mut items = Vec::new();
    let mut rest = format.trim();
    while !rest.is_empty() {
        let (item, after) = directive(rest).unwrap_or_else(|| {
            let (word, after) = rest.split_at(rest.find(char::is_whitespace).unwrap_or(rest.len()));
            (Layout::Token(Name::new(unquote(word).unwrap_or(word))), after)
        });
        match (item, items.last_mut()) {
            (Layout::Break { indent, .. }, Some(last @ Layout::Space)) => *last = Layout::Break { spaces: 1, indent },
            (item, _) => items.push(item),
        }
        rest = after.trim_start();
        if after.len() - rest.len() > 1 {
            match items.last_mut() {
                Some(Layout::Break { spaces, .. }) => *spaces = 1,
                _ => items.push(Layout::Space),
            }
        }
    }
    items
}

/// The layout that `format` gives a notation.
pub(super) fn from_format(format: &str, parts: &[Part], span: Span) -> Resolved<Vec<Layout>> {
    let mismatch = || bad_notation("The format must list the same symbols as the notation, in the same order.", span);
    let mut items = scan(format).into_iter();
    let mut parts = parts.iter();
    let mut layout = Vec::new();
    let mut slot = 0;
    let mut depth = 0usize;
    while let Some(item) = items.next() {
        let Layout::Token(word) = item else {
            match item {
                Layout::Open(..) => depth += 1,
                Layout::Close if depth == 0 => return bad_notation("The format closes a box that is not open.", span),
                Layout::Close => depth -= 1,
                _ => {}
            }
            layout.push(item);
            continue;
        };
        match parts.next() {
            Some(Part::Token(token)) if *token == word => {
                layout.push(item);
                continue;
            }
            Some(Part::Variable(name)) if *name == word => layout.push(Layout::Slot(slot)),
            Some(Part::List { first, last, .. }) if *first == word => {
                let ellipsis = Layout::Token(rest_of_list());
                let between = items.by_ref().take_while(|item| *item != ellipsis);
                let between = between.filter(|item| !matches!(item, Layout::Open(..) | Layout::Close));
                layout.push(Layout::List(
                    slot,
                    between.map(|item| if item == Layout::Space { BREAK } else { item }).collect(),
                ));
                if !items.any(|item| item == Layout::Token(*last)) {
                    return mismatch();
                }
            }
            _ => return mismatch(),
        }
        slot += 1;
    }
    layout.extend(std::iter::repeat_n(Layout::Close, depth));
    if parts.next().is_some() { mismatch() } else { Ok(layout) }
}
