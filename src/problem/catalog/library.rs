//! Libraries that cannot be found or loaded.

use crate::base::Name;
use crate::problem::{Piece, Problem};

errors! {
    LibraryError:
    ModuleAndLibraryClash { library: Name, path: Name } =>
        "The library {library} cannot be loaded: a module and a library are both named {path}.",
    LibraryNotFound { library: Name, folders: Piece, advice: String } =>
        "The library {library} was not found. Looked in: {folders}.\n{advice}",
    OtherFoundations =>
        "A library was checked against another version of one that is loaded. In the REPL, `:reload` or `:undo` the \
         earlier `Require`.",
    DamagedLibrary { library: Name } => "The library {library} could not be loaded.",
    BrokenLibrary { library: Name, place: String, message: String } =>
        "The library {library} has an error, at {place}:\n{message}",
    LibraryCycle { cycle: Piece } => "These libraries require each other: {cycle}. Remove one of those `Require`s.",
    LibraryNotChecked => "This library is not checked yet.",
    UnreadableFile { path: String, reason: String } => "{path} cannot be read: {reason}.",
    LibraryGone { library: Name } => "The library {library} was not found.",
}

/// The first error of a library. It is in words already, since terms do not cross threads.
#[derive(Clone)]
pub struct LibraryFault {
    pub library: Name,
    /// `FILE:LINE:COLUMN`.
    pub place: String,
    pub message: String,
}

impl From<LibraryFault> for Problem {
    fn from(LibraryFault { library, place, message }: LibraryFault) -> Problem {
        Problem::new(LibraryError::BrokenLibrary { library, place, message })
    }
}
