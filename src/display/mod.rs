//! Messages and goals as text for a terminal.

use crate::driver::{Message, Severity, Source};

/// A message, with its place and its source line if it has them.
pub fn message(message: &Message, source: &Source) -> String {
    let text = crate::print::render(&message.text, 78);
    let label = if message.severity == Severity::Error { "error" } else { "warning" };
    match (message.severity, message.span) {
        (Severity::Output | Severity::Note, _) => text,
        (_, None) => format!("{}: {label}: {text}", source.name),
        (_, Some(span)) => {
            let (line, column) = source.position(span.start as usize);
            let quoted = source.text.lines().nth(line - 1).unwrap_or_default();
            let length = source.slice(span).lines().next().unwrap_or_default().chars().count().max(1);
            format!(
                "{}:{line}:{column}: {label}: {text}\n  {quoted}\n  {}{}",
                source.name,
                " ".repeat(column - 1),
                "^".repeat(length)
            )
        }
    }
}
