//! Cutting a script into what is told and what is typed, for demos and lessons.

use crate::render::coqdoc::reflowed;
use crate::render::{Theme, Tone};
use crate::syntax::lexer::comment_end;
use crate::syntax::sentence_end;

/// A part of a script.
#[derive(Clone, Copy)]
pub enum Passage<'a> {
    /// The inside of a doc comment.
    Prose(&'a str),
    /// The inside of any other comment.
    Remark(&'a str),
    /// A command, or the sentences up to the end of a line.
    Input(&'a str),
}

/// The passages of a script, in order.
pub fn passages(script: &str) -> Vec<Passage<'_>> {
    let mut passages = Vec::new();
    let mut rest = script.trim_start();
    while !rest.is_empty() {
        let length = match rest.starts_with("(*").then(|| comment_end(rest, 0)).flatten() {
            Some(end) => {
                let inside = &rest[2..end - 2];
                let prose = inside.strip_prefix('*').filter(|text| text.starts_with(char::is_whitespace));
                passages.push(prose.map_or(Passage::Remark(inside.trim()), |text| Passage::Prose(text.trim())));
                end
            }
            None => {
                let end =
                    if rest.starts_with(':') { crate::front::repl::commands::length(rest) } else { end_of_line(rest) };
                passages.push(Passage::Input(&rest[..end.unwrap_or(rest.len())]));
                end.unwrap_or(rest.len())
            }
        };
        rest = rest[length..].trim_start();
    }
    passages
}

/// The end of the first sentence that nothing but a comment follows on its line.
fn end_of_line(text: &str) -> Option<usize> {
    let ends = std::iter::successors(sentence_end(text, 0), |end| sentence_end(text, *end));
    ends.into_iter().find(|end| {
        let rest = text[*end..].trim_start_matches([' ', '\t']);
        rest.is_empty() || rest.starts_with('\n') || rest.starts_with("(*")
    })
}

/// A doc comment as it is shown. One that starts with `*` is a heading.
pub fn narrate(theme: &Theme, comment: &str) -> String {
    // Long lines of prose are hard to follow.
    let theme = Theme { width: theme.width.min(88), wraps: true, ..*theme };
    let (first, rest) = comment.split_once('\n').unwrap_or((comment, ""));
    let Some(heading) = first.strip_prefix('*').map(|heading| heading.trim_start_matches('*').trim()) else {
        return theme.prose(&reflowed(comment), 0);
    };
    let rule = theme.symbol("═", "=").repeat(heading.chars().count());
    let heading = format!("{}\n{}", theme.paint(Tone::Strong, heading), theme.paint(Tone::Faint, &rule));
    if rest.trim().is_empty() { heading } else { format!("{heading}\n\n{}", theme.prose(&reflowed(rest), 0)) }
}

/// The heading that a script starts with.
pub fn title(script: &str) -> &str {
    let first = script.lines().next().unwrap_or_default();
    first.trim_start_matches(['(', '*', ' ']).trim_end_matches([')', '*', ' '])
}
