//! Colouring source text by its words alone, so that half-typed and faulty text is coloured too.

use super::{Theme, Tone};
use crate::syntax::lexer::{is_ident_part, is_ident_start, skip_trivia};
use crate::syntax::words::Class;

fn tone_of(word: &str) -> Tone {
    match Class::of(word) {
        // It is a binder too.
        _ if word == "exists" => Tone::Keyword,
        Some(class) if class.is_command() || class.is_keyword() => Tone::Keyword,
        Some(class) if class.is_tactic() => Tone::Tactic,
        _ => Tone::Plain,
    }
}

/// The text cut into pieces, each with its tone.
pub fn pieces(text: &str) -> Vec<(Tone, &str)> {
    let mut pieces = Vec::new();
    let mut at = 0;
    while let Some(first) = text[at..].chars().next() {
        let rest = &text[at..];
        let word = |from: usize| rest[from..].find(|c| !is_ident_part(c)).map_or(rest.len(), |length| from + length);

        let starts_line = || text[..at].trim_end_matches(' ').chars().next_back().is_none_or(|c| c == '\n');
        let (tone, length) = match first {
            '(' if rest.starts_with("(*") => {
                (Tone::Faint, skip_trivia(rest, 0).map_or(rest.len(), |(end, _)| rest[..end].trim_end().len()))
            }
            '"' => (Tone::Literal, rest[1..].find('"').map_or(rest.len(), |end| end + 2)),
            '?' if !text[..at].ends_with(['=', '<']) => (Tone::Hole, word(1)),
            ':' if rest[1..].starts_with(is_ident_start) && starts_line() => (Tone::Strong, word(1)),
            _ if !is_ident_part(first) => (Tone::Plain, first.len_utf8()),
            _ => (tone_of(&rest[..word(0)]), word(0)),
        };
        pieces.push((tone, &rest[..length]));
        at += length;
    }
    pieces
}

/// The offset of the bracket that pairs with the one at or just before `cursor`.
pub fn partner(text: &str, cursor: usize) -> Option<usize> {
    let mut open = Vec::new();
    let mut at = 0;
    let mut pairs = Vec::new();
    for (_, piece) in pieces(text) {
        match piece {
            "(" | "[" | "{" => open.push(at),
            ")" | "]" | "}" => pairs.extend(open.pop().into_iter().flat_map(|start| [(start, at), (at, start)])),
            _ => {}
        }
        at += piece.len();
    }
    [cursor, cursor.wrapping_sub(1)].iter().find_map(|own| Some(pairs.iter().find(|pair| pair.0 == *own)?.1))
}

impl Theme {
    /// Source text in colour, with the bracket at `marked` set off.
    pub fn code(&self, text: &str, marked: Option<usize>) -> String {
        let mut at = 0;
        let paint = |(tone, piece): (Tone, &str)| {
            let tone = if marked == Some(at) { Tone::Marked } else { tone };
            at += piece.len();
            self.paint(tone, piece)
        };
        pieces(text).into_iter().map(paint).collect()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn pieces_cover_unfinished_text() {
        for text in ["intros (* ∀", "\"open", ":fill ?", "(*)", "a (* b *) (* c"] {
            assert_eq!(pieces(text).iter().map(|piece| piece.1).collect::<String>(), text);
        }
    }

    #[test]
    fn brackets_pair_across_comments() {
        assert_eq!(partner("(a (* ( *) [b])", 15), Some(0));
    }
}
