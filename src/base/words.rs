//! Counting and comparing words.

use super::Name;

/// `1 goal`, `2 goals`.
pub fn plural(count: usize, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}

/// The candidate that `name` is most likely a misspelling of.
pub fn nearest(name: Name, candidates: impl IntoIterator<Item = Name>) -> Option<Name> {
    let distance =
        |other: Name| if other.eq_ignore_ascii_case(&name) { 0 } else { strsim::damerau_levenshtein(&name, &other) };
    let scored = candidates.into_iter().filter(|other| *other != name && other.len().abs_diff(name.len()) <= 3);
    let (best, found) = scored.map(|other| (distance(other), other)).min()?;
    (best <= (name.len() + 1) / 4).then_some(found)
}
