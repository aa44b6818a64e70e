//! One self-contained page with a file's source, its prose, and the goals at every step.

use super::coqdoc::markdown;
use super::highlight::pieces;
use super::{Theme, Tone};
use crate::document::Outcome;
use crate::syntax::lexer::comment_end;
use pulldown_cmark::{Event, Parser, Tag, TagEnd};

const TEMPLATE: &str = include_str!("page.html");

/// A page that is being written.
#[derive(Default)]
pub struct Page {
    body: String,
    panels: String,
    /// The code since the last prose.
    code: String,
    steps: usize,
}

/// The theme in which goals are laid out for the page.
pub const THEME: Theme = Theme { color: false, ascii: false, width: 64, wraps: true };

fn escape(text: &str) -> String {
    text.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;").replace('"', "&quot;")
}

/// Goals and messages hold no tactics, whatever their words are.
fn coloured_answer(answer: &str) -> String {
    spans(pieces(answer).into_iter().map(|(tone, text)| (if tone == Tone::Tactic { Tone::Plain } else { tone }, text)))
}

fn coloured(code: &str) -> String {
    spans(pieces(code).into_iter())
}

fn spans<'a>(pieces: impl Iterator<Item = (Tone, &'a str)>) -> String {
    let span = |(tone, text): (Tone, &str)| {
        let class = match tone {
            Tone::Keyword => "keyword",
            Tone::Tactic => "tactic",
            Tone::Hole => "hole",
            Tone::Literal => "literal",
            Tone::Faint => "comment",
            _ => return escape(text),
        };
        format!("<span class=\"{class}\">{}</span>", escape(text))
    };
    pieces.map(span).collect()
}

impl Page {
    /// Adds what stands between two sentences: doc comments become prose.
    pub fn between(&mut self, mut text: &str) {
        while let Some(start) = text.find("(*") {
            let Some(end) = comment_end(text, start) else { break };
            match text[start..end - 2].strip_prefix("(**").filter(|inner| inner.starts_with(char::is_whitespace)) {
                Some(comment) => self.prose(comment),
                None => self.code += &coloured(&text[..end]),
            }
            text = &text[end..];
        }
        self.code += &coloured(text);
    }

    /// The author's text can add no element, link or image of its own.
    fn prose(&mut self, comment: &str) {
        self.end_code();
        let text = markdown(comment);
        let events = Parser::new(&text).filter_map(|event| match event {
            Event::Html(text) | Event::InlineHtml(text) => Some(Event::Text(text)),
            Event::Start(Tag::Link { .. } | Tag::Image { .. }) | Event::End(TagEnd::Link | TagEnd::Image) => None,
            event => Some(event),
        });
        pulldown_cmark::html::push_html(&mut self.body, events);
    }

    fn end_code(&mut self) {
        let code = std::mem::take(&mut self.code);
        if !code.trim().is_empty() {
            self.body += &format!("<pre class=\"code\">{}</pre>\n", code.trim_start_matches('\n').trim_end());
        }
    }

    /// Adds a sentence, with what it printed and the goals after it.
    pub fn step(&mut self, sentence: &str, answer: &str, outcome: Outcome) {
        let class = if outcome == Outcome::Refused { "step failed" } else { "step" };
        self.code += &format!("<span class=\"{class}\" data-step=\"{}\">{}</span>", self.steps, coloured(sentence));
        self.panels += &format!("<pre hidden>{}</pre>\n", coloured_answer(answer));
        self.steps += 1;
    }

    pub fn finish(mut self, title: &str) -> String {
        self.end_code();
        let title = escape(title);
        let parts = [title.as_str(), &self.body, &title, &self.panels, ""];
        TEMPLATE.split("{{}}").zip(parts).flat_map(|(fixed, part)| [fixed, part]).collect()
    }
}
