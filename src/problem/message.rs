//! What the user is told.

use super::catalog::LibraryFault;
use super::{Error, LibraryError, Piece, Problem};
use crate::base::Span;
use crate::print::Doc;

/// What kind of message it is.
#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub enum Severity {
    /// The answer to a query.
    Output,
    /// Of interest in the REPL only, such as `f is defined`.
    Note,
    Warning,
    Error,
}

/// Something to tell the user.
#[derive(Clone)]
pub struct Message {
    pub severity: Severity,
    pub text: Doc,
    pub span: Option<Span>,
    /// The code of the error or warning that it reports.
    pub code: Option<&'static str>,
    pub fixes: Vec<Fix>,
    /// Whether its text has a line number, which an edit further up makes wrong.
    pub cites_line: bool,
    /// What `Set Printing Width` asked for, if it is the answer to a query.
    pub width: Option<usize>,
    /// The error of another file that it passes on.
    pub library_fault: Option<Box<LibraryFault>>,
}

/// A change to the source, with which the sentence was seen to be accepted.
#[derive(Clone)]
pub struct Fix {
    /// They do not overlap, and are in the order of the source.
    pub edits: Vec<Edit>,
}

/// Text that takes the place of a span.
#[derive(Clone)]
pub struct Edit {
    pub span: Span,
    pub text: String,
}

impl Message {
    pub fn new(severity: Severity, text: impl AsRef<str>) -> Message {
        Message { severity, ..Message::output(Piece::from(text.as_ref()).without_terms()) }
    }

    /// The answer to a query.
    pub fn output(text: Doc) -> Message {
        Message {
            severity: Severity::Output,
            text,
            span: None,
            code: None,
            fixes: Vec::new(),
            cites_line: false,
            width: None,
            library_fault: None,
        }
    }

    pub fn is_error(&self) -> bool {
        self.severity == Severity::Error
    }

    /// Its place and those of its fixes.
    pub fn spans(&self) -> impl Iterator<Item = Span> {
        self.span.into_iter().chain(self.fixes.iter().flat_map(|fix| &fix.edits).map(|edit| edit.span))
    }

    /// Follows its text, which has moved by `distance` bytes.
    pub fn move_by(&mut self, distance: isize) {
        let edits = self.fixes.iter_mut().flat_map(|fix| &mut fix.edits);
        for span in self.span.iter_mut().chain(edits.map(|edit| &mut edit.span)) {
            *span = span.moved(distance);
        }
    }
}

/// The error without its terms. A state can print those too.
impl From<&Problem> for Message {
    fn from(problem: &Problem) -> Message {
        let wording = problem.wording();
        Message {
            severity: Severity::Error,
            text: wording.without_terms(),
            span: problem.span,
            code: Some(problem.error.code()),
            fixes: problem.fixes.clone(),
            cites_line: wording.cites_line(),
            width: None,
            library_fault: match problem.error.clone() {
                Error::Library(LibraryError::BrokenLibrary { library, place, message }) => {
                    Some(Box::new(LibraryFault { library, place, message }))
                }
                _ => None,
            },
        }
    }
}
