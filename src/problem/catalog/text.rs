//! Text that cannot be read, and the slips behind that.

use crate::base::Name;

errors! {
    TextError:
    SyntaxError { message: String } => "{message}",
    UnfinishedSentence { message: String } => "{message}",
    MissingPeriod { next: String } =>
        "This sentence lacks its final period, so the `{next}` after it was read as a part of it. Add `.` here.",
    ForeignComment => "Syntax error: a comment is written `(* like this *)`.",
    MissingParentheses { mended: String } => "Syntax error: this needs parentheses: `{mended}` works.",
    MissingComma => "Syntax error: a `,` is missing after this, where the bound variables end.",
    MisspeltCommand { word: String, meant: Name } => "There is no command `{word}`. Did you mean {meant}?",
    WrongSymbol { meant: String, written: String } => "Syntax error: write `{meant}` here, not `{written}`.",
    MissingSymbol { missing: String, next: String } => "Syntax error: `{missing}` is missing before this `{next}`.",
    WrongTactic { word: Name, meant: Name } =>
        "Syntax error: {word} does not take these arguments. Did you mean {meant}?",
    MisspeltTactic { word: Name, meant: Name } => "There is no tactic named {word}.\nDid you mean {meant}?",
}
