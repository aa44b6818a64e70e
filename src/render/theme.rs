//! Colours, symbols and widths. Only the terminal's own palette is used, so dark and light backgrounds both work.

use crate::print::{Doc, Style, render_styled};
use console::measure_text_width;
use owo_colors::OwoColorize;

/// The width of output that goes to no terminal, which is also Coq's.
pub const DEFAULT_WIDTH: usize = 78;

/// What an output can show.
#[derive(Clone, Copy)]
pub struct Theme {
    pub color: bool,
    pub ascii: bool,
    pub width: usize,
    /// Whether prose is broken into lines. In a log it is not, so that it can be searched.
    pub wraps: bool,
}

/// What a piece of text is there for.
#[derive(Clone, Copy, PartialEq)]
pub enum Tone {
    Plain,
    Strong,
    Faint,
    Error,
    Warning,
    Success,
    Keyword,
    Tactic,
    Hole,
    Literal,
    /// What the last step changed.
    Changed,
    /// What the next step is about.
    Marked,
}

impl From<Style> for Tone {
    fn from(style: Style) -> Tone {
        match style {
            Style::Keyword => Tone::Keyword,
            Style::Meta => Tone::Hole,
            Style::Plain | Style::Global | Style::Variable | Style::Symbol | Style::Literal => Tone::Plain,
        }
    }
}

impl Theme {
    pub fn paint(&self, tone: Tone, text: &str) -> String {
        let plain = owo_colors::Style::new();
        let style = match tone {
            _ if !self.color || text.is_empty() => return text.into(),
            Tone::Plain => return text.into(),
            Tone::Strong => plain.bold(),
            Tone::Faint => plain.dimmed(),
            Tone::Error => plain.red().bold(),
            Tone::Warning => plain.yellow().bold(),
            Tone::Success | Tone::Literal => plain.green(),
            Tone::Keyword => plain.bright_blue(),
            Tone::Tactic => plain.cyan(),
            Tone::Hole => plain.magenta().bold(),
            Tone::Changed => plain.green().bold(),
            Tone::Marked => plain.bold().underline(),
        };
        text.style(style).to_string()
    }

    pub fn symbol(&self, unicode: &'static str, ascii: &'static str) -> &'static str {
        if self.ascii { ascii } else { unicode }
    }

    /// A document that starts at column `indent`, as do its further lines.
    pub fn doc(&self, doc: &Doc, indent: usize) -> String {
        self.marked_doc(doc, indent, Tone::Plain, &[])
    }

    /// The same, with `tone` for those of its [`tokens`] that are `marked`.
    pub fn marked_doc(&self, doc: &Doc, indent: usize, tone: Tone, marked: &[bool]) -> String {
        let mut marks = marked.iter();
        let text = render_styled(doc, self.width.saturating_sub(indent).max(20), |style, text, out| {
            if text.trim().is_empty() {
                out.push_str(text)
            } else {
                *out += &self.paint(if marks.next() == Some(&true) { tone } else { style.into() }, text)
            }
        });
        text.replace('\n', &format!("\n{:indent$}", ""))
    }

    /// Breaks long lines between words. The text starts at column `start`, and broken lines go on at `indent`.
    pub fn wrap(&self, text: &str, start: usize, indent: usize) -> String {
        let mut out = String::new();
        let mut column = start;
        for (number, line) in text.split('\n').enumerate() {
            if number > 0 {
                out.push('\n');
                column = 0;
            }
            let own = line.len() - line.trim_start_matches(' ').len();
            let hanging = if own > indent { own + 2 } else { indent };
            for (position, word) in words(line, self.width.saturating_sub(hanging)).into_iter().enumerate() {
                let length = measure_text_width(word);
                if self.wraps && position > own && column + 1 + length > self.width {
                    out += &format!("\n{:hanging$}", "");
                    column = hanging;
                } else if position > 0 {
                    out.push(' ');
                    column += 1;
                }
                out += word;
                column += length;
            }
        }
        out
    }

    /// Prose in which `backquotes` set off what can be typed.
    pub fn prose(&self, text: &str, indent: usize) -> String {
        let part = |(position, part): (usize, &str)| match position % 2 {
            0 => part.to_string(),
            _ if self.color => self.paint(Tone::Tactic, part),
            _ => format!("`{part}`"),
        };
        let text: String = text.split('`').enumerate().map(part).collect();
        self.wrap(&format!("{:indent$}{}", "", text.replace('\n', &format!("\n{:indent$}", ""))), 0, indent)
    }

    /// At most `most` lines of a text: its start and its end.
    pub fn elide(&self, text: String, most: usize, advice: &str) -> String {
        let lines: Vec<&str> = text.lines().collect();
        if lines.len() <= most {
            return text;
        }
        let head = most * 2 / 3;
        let tail = most / 3 - 1;
        let indent = lines[head].len() - lines[head].trim_start().len();
        let note = format!("{} {} more lines{advice}", self.symbol("…", "..."), lines.len() - head - tail);
        let note = format!("{:1$}{2}", "", indent.min(8), self.paint(Tone::Faint, &note));
        [&lines[..head], &[note.as_str()], &lines[lines.len() - tail..]].concat().join("\n")
    }
}

/// The parts of a line between its spaces. What stands in backquotes is one part, if it fits into `room`.
fn words(mut line: &str, room: usize) -> Vec<&str> {
    let mut words = Vec::new();
    loop {
        let quoted = line.strip_prefix('`').and_then(|rest| rest.find('`')).map_or(0, |length| length + 2);
        let quoted = if measure_text_width(&line[..quoted]) < room { quoted } else { 0 };
        let Some(end) = line[quoted..].find(' ').map(|at| quoted + at) else {
            words.push(line);
            return words;
        };
        words.push(&line[..end]);
        line = &line[end + 1..];
    }
}

/// The pieces of a document that are not blank.
pub(super) fn tokens(doc: &Doc) -> Vec<String> {
    let mut tokens = Vec::new();
    render_styled(doc, usize::MAX, |_, text, _| {
        tokens.extend(Some(text.trim()).filter(|text| !text.is_empty()).map(String::from));
    });
    tokens
}
