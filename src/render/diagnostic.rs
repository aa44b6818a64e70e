//! Errors and warnings, with the source that they are about underlined.

use super::{Theme, Tone};
use crate::base::{Source, Span};
use crate::print::{Doc, render};
use crate::problem::{Message, Severity};
use unicode_width::UnicodeWidthChar;

const TAB: &str = "    ";
/// Of a longer stretch of source only the start and the end are quoted.
const MOST_LINES: usize = 4;
const MOST_MESSAGE_LINES: usize = 60;

impl Theme {
    /// A message about `source`. Typed input has no name, and so no place and no line numbers.
    pub fn message(&self, message: &Message, source: &Source) -> String {
        let (tone, label) = match message.severity {
            Severity::Output => return self.wrap(&self.doc(&message.text, 0), 0, 2),
            Severity::Note => return self.wrap(&self.paint(Tone::Success, &render(&message.text, self.width)), 0, 0),
            Severity::Warning => (Tone::Warning, "warning:"),
            Severity::Error => (Tone::Error, "error:"),
        };
        let place = match (source.file_name(), message.span.map(|span| source.position(span.start as usize))) {
            (None, _) => String::new(),
            (Some(file), Some((line, column))) => format!("{file}:{line}:{column}: "),
            (Some(file), None) => format!("{file}: "),
        };
        let text = format!(
            "{}{} {}",
            self.paint(Tone::Strong, &place),
            self.paint(tone, label),
            self.explanation(&message.text)
        );
        let text = self.elide(self.wrap(&text, 0, 2), MOST_MESSAGE_LINES, "");
        match message.span {
            Some(span) => format!("{text}\n{}", self.quote(source, span, tone)),
            None => text,
        }
    }

    /// A term inside a sentence flows with it, unless it is so long that it needs a layout of its own.
    fn explanation(&self, text: &Doc) -> String {
        let flows = |line: &str| line.len() < 4 * self.width && line.len() - line.trim_start().len() < self.width / 3;
        let unbroken = Theme { width: usize::MAX, ..*self };
        if render(text, usize::MAX).lines().all(flows) { unbroken.doc(text, 2) } else { self.doc(text, 2) }
    }

    fn quote(&self, source: &Source, span: Span, tone: Tone) -> String {
        let text = &source.text;
        let start = text.floor_char_boundary((span.start as usize).min(text.trim_end().len()));
        let end = text.floor_char_boundary(span.end as usize).max(start);
        let first = source.position(start).0;
        let mut offset = text[..start].rfind('\n').map_or(0, |at| at + 1);
        let count = text[start..end].trim_end().matches('\n').count() + 1;
        let digits = if source.file_name().is_none() { 0 } else { (first + count - 1).to_string().len() };
        let gutter = |number: &str| {
            let number = if digits == 0 { "" } else { number };
            self.paint(Tone::Faint, &format!(" {number:>digits$} {}", self.symbol("│", "|")))
        };
        let mut rows = Vec::new();
        for (position, line) in text[offset..].split('\n').take(count).enumerate() {
            let from = if position == 0 { start - offset } else { line.len() - line.trim_start().len() };
            let to = (end.saturating_sub(offset)).clamp(from, line.len());
            offset += line.len() + 1;
            if count > MOST_LINES && (2..count - 1).contains(&position) {
                rows.extend((position == 2).then(|| format!("{} {}", gutter(""), self.symbol("…", "..."))));
                continue;
            }
            // The margin of a typed line is the script's, and not the user's.
            let margin = if digits == 0 && count == 1 { from.min(line.len() - line.trim_start().len()) } else { 0 };
            let line = &line[margin..];
            let from = from - margin;
            let to = to - margin;
            let (shown, before, length) = self.window(line, from, to, self.width.saturating_sub(digits + 4).max(20));
            rows.push(format!("{} {shown}", gutter(&(first + position).to_string())));
            if position == 0 || length > 0 {
                rows.push(format!("{} {:before$}{}", gutter(""), "", self.paint(tone, &"^".repeat(length.max(1)))));
            }
        }
        rows.join("\n")
    }

    /// At most `room` columns of a line around the bytes `from..to`, and the columns before and within those.
    fn window(&self, line: &str, from: usize, to: usize, room: usize) -> (String, usize, usize) {
        let columns = |c: char| if c == '\t' { TAB.len() } else { c.width().unwrap_or(1) };
        let width = |text: &str| text.chars().map(columns).sum::<usize>();
        let dots = self.symbol("…", "...");
        let line = &line[..line.trim_end().len().max(to)];
        let mut left = 0;
        if width(&line[..to]) + width(dots) > room && width(&line[..from]) > room / 3 {
            let kept: usize = line[..from].chars().rev().take(room / 4).map(char::len_utf8).sum();
            left = from - kept;
        }
        let mut shown = String::from(if left > 0 { dots } else { "" });
        let before = width(&shown) + width(&line[left..from]);
        let mut used = width(&shown);
        let limit = if used + width(&line[left..]) > room { room - width(dots) } else { room };
        for c in line[left..].chars() {
            used += columns(c);
            match c {
                _ if used > limit => {
                    shown += dots;
                    break;
                }
                '\t' => shown += TAB,
                // A file must not be able to send commands to the terminal.
                c if c.is_control() => shown.push('?'),
                c => shown.push(c),
            }
        }
        (shown, before, width(&line[from..to]).min(room.saturating_sub(before)))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn shown(text: &str, part: &str) -> String {
        let start = text.find(part).unwrap();
        let message =
            Message { span: Some(Span::new(start, start + part.len())), ..Message::new(Severity::Error, "No.") };
        Theme { color: false, ascii: true, width: 40, wraps: true }.message(&message, &Source::new("a.v", text))
    }

    #[test]
    fn the_underline_follows_tabs_and_wide_characters() {
        assert_eq!(shown("\n\t語 x.", "x"), "a.v:2:4: error: No.\n 2 |     語 x.\n   |        ^");
    }

    #[test]
    fn a_long_line_is_cut_around_the_fault() {
        let text = shown(&format!("{} here {}", "a ".repeat(500), "b ".repeat(500)), "here");
        let lines: Vec<&str> = text.lines().collect();
        assert!(lines.iter().all(|line| line.len() <= 40), "{text}");
        assert_eq!(lines[1].find("here"), lines[2].find("^^^^"));
    }
}
