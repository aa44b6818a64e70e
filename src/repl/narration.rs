//! Cutting a script into what is told and what is typed, for demos and lessons.

use crate::display::{Theme, Tone};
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
    let (mut passages, mut rest) = (Vec::new(), script.trim_start());
    while !rest.is_empty() {
        let length = match rest.starts_with("(*").then(|| comment_end(rest, 0)).flatten() {
            Some(end) => {
                let inside = &rest[2..end - 2];
                let prose = inside.strip_prefix('*').filter(|text| text.starts_with(char::is_whitespace));
                passages.push(prose.map_or(Passage::Remark(inside.trim()), |text| Passage::Prose(text.trim())));
                end
            }
            None => {
                let end = if rest.starts_with(':') { super::commands::length(rest) } else { end_of_line(rest) };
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

/// A doc comment with one line per paragraph or item, and backquotes for coqdoc's brackets.
pub fn reflowed(comment: &str) -> String {
    let mut text = String::new();
    for line in comment.trim().lines().map(str::trim) {
        text += match line {
            "" => "\n\n",
            _ if text.is_empty() || text.ends_with('\n') => "",
            _ if line.starts_with("- ") => "\n",
            _ => " ",
        };
        text += line;
    }
    let (mut depth, mut is_quoted) = (0, false);
    let quote = |c: char| {
        let is_bracket = !is_quoted && (c == '[' || (c == ']' && depth > 0));
        depth += usize::from(is_bracket && c == '[');
        let shown = if is_bracket && depth == 1 { '`' } else { c };
        depth -= usize::from(is_bracket && c == ']');
        is_quoted ^= c == '`';
        shown
    };
    text.chars().map(quote).collect()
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

impl super::Repl {
    /// Shows input as if it were typed, and runs it.
    pub(super) fn perform(&mut self, input: &str) {
        let prompt = self.prompt();
        let margin = format!("\n{:1$}", "", console::measure_text_width(&prompt));
        self.say(self.theme.paint(Tone::Strong, &prompt) + &self.theme.code(input, None).replace('\n', &margin));
        self.feed(input);
        self.finish_input();
    }
}
