//! Source text, from the bytes that editors save, and places in it.

use super::Span;
use encoding_rs::{Encoding, UTF_16BE, UTF_16LE, WINDOWS_1252};
use line_index::{LineIndex, TextSize, WideEncoding};
use std::io::{self, Read};
use std::path::Path;
use std::sync::{Arc, OnceLock};

/// Spans have 32 bits, and a device may never end.
const LARGEST_FILE: u64 = 256 << 20;

/// A text, whose lines end in `\n`.
#[derive(Clone, Default)]
pub struct Source {
    origin: Origin,
    pub text: String,
    /// How the file's own lines end.
    pub line_end: &'static str,
    /// Made when the first place is asked for.
    lines: OnceLock<Arc<LineIndex>>,
}

#[derive(Clone, Default)]
enum Origin {
    /// What messages call the file.
    File(String),
    /// Its lines have no numbers.
    #[default]
    Typed,
}

/// The number of a line, from 1.
#[derive(Clone, Copy)]
pub struct Line(pub usize);

impl Source {
    /// The text of a file that messages call `name`.
    pub fn new(name: impl Into<String>, text: &str) -> Source {
        Source { origin: Origin::File(name.into()), ..Source::typed(text) }
    }

    /// Text that is in no file.
    pub fn typed(text: &str) -> Source {
        let line_end = ["\r\n", "\n", "\r"].into_iter().find(|end| text.contains(end)).unwrap_or("\n");
        let text = if text.contains('\r') { text.replace("\r\n", "\n").replace('\r', "\n") } else { text.into() };
        Source { origin: Origin::Typed, text, line_end, lines: OnceLock::new() }
    }

    /// Another text of the same file.
    pub fn with_text(&self, text: impl Into<String>) -> Source {
        Source { origin: self.origin.clone(), text: text.into(), line_end: self.line_end, lines: OnceLock::new() }
    }

    /// What messages call the file, unless the text was typed.
    pub fn file_name(&self) -> Option<&str> {
        match &self.origin {
            Origin::File(name) => Some(name),
            Origin::Typed => None,
        }
    }

    /// Reads a file, which is named by its path.
    pub fn read(path: &Path) -> io::Result<Source> {
        let mut bytes = Vec::new();
        std::fs::File::open(path)?.take(LARGEST_FILE + 1).read_to_end(&mut bytes)?;
        if bytes.len() as u64 > LARGEST_FILE {
            return Err(io::Error::other(format!("it is larger than {} MiB, which is the limit", LARGEST_FILE >> 20)));
        }
        Ok(Source::decode(path.display().to_string(), &bytes))
    }

    /// Reads UTF-8 or UTF-16, with or without a byte-order mark. Stray bytes are taken as Windows-1252.
    pub fn decode(name: impl Into<String>, bytes: &[u8]) -> Source {
        let unmarked = match bytes {
            [1..=255, 0, _, 0, ..] => Some(UTF_16LE),
            [0, 1..=255, 0, _, ..] => Some(UTF_16BE),
            _ => None,
        };
        let marked = Encoding::for_bom(bytes);
        let bytes = &bytes[marked.map_or(0, |found| found.1)..];
        if let Some(encoding) = marked.map(|found| found.0).or(unmarked).filter(|found| *found != encoding_rs::UTF_8) {
            return Source::new(name, &encoding.decode_without_bom_handling(bytes).0);
        }
        let mut text = String::with_capacity(bytes.len());
        for chunk in bytes.utf8_chunks() {
            text += chunk.valid();
            text += &WINDOWS_1252.decode_without_bom_handling(chunk.invalid()).0;
        }
        Source::new(name, &text)
    }

    pub fn slice(&self, span: Span) -> &str {
        self.text.get(span.range()).unwrap_or_default()
    }

    /// The line and the column, in characters, both from 1.
    pub fn position(&self, offset: usize) -> (usize, usize) {
        let lines = self.lines.get_or_init(|| Arc::new(LineIndex::new(&self.text)));
        let bytes = lines.line_col(TextSize::new(self.text.floor_char_boundary(offset) as u32));
        let place = lines.to_wide(WideEncoding::Utf32, bytes).expect("the offset is in the text");
        (place.line as usize + 1, place.col as usize + 1)
    }

    /// The line on which a span starts, unless the text was typed.
    pub fn line_of(&self, span: Span) -> Option<Line> {
        self.file_name()?;
        let (line, _) = self.position(span.start as usize);
        Some(Line(line))
    }
}
