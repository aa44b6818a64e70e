//! What bantam lacks, and work that was stopped.

errors! {
    LimitError:
    NotSupported { what: String } => "{what} is not supported.",
    Interrupted => "Interrupted.",
    OutOfTime => "This ran out of time.",
    TooDeep => "This goes too deep: it may be a loop, or a number too large for `nat`.",
    OutOfMemory =>
        "This needs more memory than is allowed: it may be a loop, or a number too large for `nat`. The flag \
         --memory raises the limit.",
    NotRepeatable => "An earlier sentence did not give the same result when it was run again. Load the file anew.",
    Bug { what: String } => "This is a bug in bantam, and nothing was changed: {what}",
}
