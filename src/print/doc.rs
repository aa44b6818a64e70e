//! Text with possible line breaks and styles. It is kept flat, so that no depth of nesting can overflow the stack.

use crate::resolve::layout::Breaking;
use pretty::{Arena, DocAllocator, DocBuilder, Render, RenderAnnotated};
use std::borrow::Cow;
use std::convert::Infallible;

/// What a piece of text is, so that a display can colour it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Style {
    Plain,
    Keyword,
    Global,
    Variable,
    Meta,
    /// A token of a notation.
    Symbol,
    /// A numeral or a string.
    Literal,
}

/// A document, to be [`render`]ed at some width.
#[derive(Clone, Debug, Default)]
pub struct Doc(Vec<Item>);

#[derive(Clone, Debug)]
enum Item {
    Text(Style, Cow<'static, str>),
    Break { spaces: u8, indent: u8 },
    Newline,
    Open(Breaking, u8),
    Close,
}

impl Doc {
    /// A document of plain text.
    pub fn plain(text: impl Into<Cow<'static, str>>) -> Doc {
        Doc(vec![Item::Text(Style::Plain, text.into())])
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    pub fn styled(&mut self, style: Style, text: impl Into<Cow<'static, str>>) -> &mut Doc {
        self.push(Item::Text(style, text.into()))
    }

    pub fn text(&mut self, text: impl Into<Cow<'static, str>>) -> &mut Doc {
        self.styled(Style::Plain, text)
    }

    pub fn keyword(&mut self, text: &'static str) -> &mut Doc {
        self.styled(Style::Keyword, text)
    }

    /// A space, or a new line.
    pub fn space(&mut self) -> &mut Doc {
        self.gap(1, 0)
    }

    /// Some spaces, or a new line that is indented further than the box asks.
    pub fn gap(&mut self, spaces: u8, indent: u8) -> &mut Doc {
        self.push(Item::Break { spaces, indent })
    }

    pub fn newline(&mut self) -> &mut Doc {
        self.push(Item::Newline)
    }

    /// Starts a box, whose further lines are indented from where it starts.
    pub fn open(&mut self, breaking: Breaking, indent: u8) -> &mut Doc {
        self.push(Item::Open(breaking, indent))
    }

    /// Starts a box that fills its lines.
    pub fn fill(&mut self, indent: u8) -> &mut Doc {
        self.open(Breaking::AsNeeded, indent)
    }

    /// Ends the innermost box.
    pub fn close(&mut self) -> &mut Doc {
        self.push(Item::Close)
    }

    pub fn append(&mut self, mut other: Doc) -> &mut Doc {
        self.0.append(&mut other.0);
        self
    }

    fn push(&mut self, item: Item) -> &mut Doc {
        self.0.push(item);
        self
    }
}

type Builder<'a> = DocBuilder<'a, Arena<'a, Style>, Style>;

/// A box that is being built.
struct Frame<'a> {
    breaking: Breaking,
    indent: u8,
    done: Builder<'a>,
    /// From the latest break on.
    current: Builder<'a>,
}

impl<'a> Frame<'a> {
    fn new(arena: &'a Arena<'a, Style>, breaking: Breaking, indent: u8) -> Frame<'a> {
        Frame { breaking, indent, done: arena.nil(), current: arena.nil() }
    }

    fn add(&mut self, part: Builder<'a>) {
        self.current = self.current.clone().append(part);
    }

    /// In a box that fills its lines, each break is decided together with what follows it.
    fn start_segment(&mut self, start: Builder<'a>) {
        let segment = std::mem::replace(&mut self.current, start);
        self.done =
            self.done.clone().append(if self.breaking == Breaking::AsNeeded { segment.group() } else { segment });
    }

    /// Indentation stops at `deepest`, so that deep terms do not run off the page.
    fn finish(mut self, arena: &'a Arena<'a, Style>, deepest: usize) -> Builder<'a> {
        self.start_segment(arena.nil());
        let body = self.done.group().into_doc();
        let indent = usize::from(self.indent);
        arena.column(move |column| {
            let wanted = (column + indent).min(deepest) as isize;
            arena
                .nesting(move |nesting| DocBuilder(arena, body.into()).nest(wanted - nesting as isize).into_doc())
                .into_doc()
        })
    }
}

struct Painter<F> {
    text: String,
    style: Style,
    paint: F,
}

impl<F: FnMut(Style, &str, &mut String)> Render for Painter<F> {
    type Error = Infallible;

    fn write_str(&mut self, text: &str) -> Result<usize, Infallible> {
        (self.paint)(self.style, text, &mut self.text);
        Ok(text.len())
    }

    fn fail_doc(&self) -> Infallible {
        unreachable!("no document here can fail")
    }
}

impl<F: FnMut(Style, &str, &mut String)> RenderAnnotated<'_, Style> for Painter<F> {
    fn push_annotation(&mut self, style: &Style) -> Result<(), Infallible> {
        self.style = *style;
        Ok(())
    }

    fn pop_annotation(&mut self) -> Result<(), Infallible> {
        self.style = Style::Plain;
        Ok(())
    }
}

/// The plain text of a document.
pub fn render(doc: &Doc, width: usize) -> String {
    render_styled(doc, width, |_, text, out| out.push_str(text))
}

/// The text of a document, where `paint` writes each piece to the output.
pub fn render_styled(doc: &Doc, width: usize, paint: impl FnMut(Style, &str, &mut String)) -> String {
    const WIDEST: usize = 1 << 20;
    let arena = Arena::new();
    let width = width.min(WIDEST);
    let mut frame = Frame::new(&arena, Breaking::AsNeeded, 0);
    let mut outer = Vec::new();
    let unclosed = std::iter::repeat(&Item::Close);
    for (position, item) in doc.0.iter().chain(unclosed).enumerate() {
        match item {
            Item::Text(Style::Plain, text) => frame.add(arena.text(&**text)),
            Item::Text(style, text) => frame.add(arena.text(&**text).annotate(*style)),
            Item::Break { spaces, indent } => {
                let line = arena.hardline().nest(isize::from(*indent));
                let flat = arena.text(if *spaces == 0 { "" } else { " " });
                frame.start_segment(if frame.breaking == Breaking::Always { line } else { line.flat_alt(flat) });
            }
            Item::Newline => frame.start_segment(arena.hardline()),
            Item::Open(breaking, indent) => {
                outer.push(std::mem::replace(&mut frame, Frame::new(&arena, *breaking, *indent)));
            }
            Item::Close => match outer.pop() {
                Some(parent) => {
                    let inner = std::mem::replace(&mut frame, parent).finish(&arena, width * 3 / 4);
                    frame.add(inner);
                }
                None if position >= doc.0.len() => break,
                None => {}
            },
        }
    }
    let mut painter = Painter { text: String::new(), style: Style::Plain, paint };
    let Ok(()) = frame.finish(&arena, 0).render_raw(width, &mut painter);
    painter.text
}
