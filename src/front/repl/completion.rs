//! What Tab offers.

use super::{commands, help};
use crate::command::{State, open_names};
use crate::syntax::lexer::is_ident_part;
use crate::syntax::words::{Class, words};

/// What `\name` stands for.
const SYMBOLS: &str = "forall ∀ exists ∃ fun λ lambda λ to → rightarrow → leftarrow ← iff ↔ mapsto ↦ Rightarrow ⇒ and ∧ \
    or ∨ not ¬ neq ≠ leq ≤ geq ≥ equiv ≡ approx ≈ in ∈ notin ∉ subseteq ⊆ cup ∪ cap ∩ emptyset ∅ times × circ ∘ \
    vdash ⊢ models ⊨ top ⊤ bot ⊥ Downarrow ⇓ langle ⟨ rangle ⟩ nat ℕ int ℤ alpha α beta β gamma γ delta δ epsilon ε \
    eta η theta θ kappa κ mu μ pi π rho ρ sigma σ tau τ phi φ psi ψ omega ω Gamma Γ Delta Δ Pi Π Sigma Σ Omega Ω \
    0 ₀ 1 ₁ 2 ₂ 3 ₃";

/// Whether the end of the line is the name of a file.
pub fn wants_path(line: &str) -> bool {
    [":load ", ":save "].iter().any(|command| line.trim_start().starts_with(command))
}

/// Where the word at the end of `line` starts, and how each of its completions is listed and written.
pub fn complete(state: &State, line: &str) -> (usize, Vec<(String, String)>) {
    let start = line.trim_end_matches(|c| is_ident_part(c) || c == '.').len();
    let (before, word) = line.split_at(start);
    if before.ends_with('\\') && !before.ends_with("/\\") {
        let words: Vec<&str> = SYMBOLS.split(' ').collect();
        let mut symbols: Vec<_> = words.chunks(2).filter(|pair| pair[0].starts_with(word)).collect();
        if symbols.iter().any(|pair| pair[0] == word) {
            symbols.retain(|pair| pair[0] == word);
        }
        return (
            start - 1,
            symbols.iter().map(|pair| (format!("\\{} {}", pair[0], pair[1]), pair[1].into())).collect(),
        );
    }

    let last = before.rsplit('\n').next().unwrap_or_default().trim();
    let starts_sentence =
        last.trim_start_matches(['-', '+', '*', '{', '}', ' ']).is_empty() || last.ends_with(['.', ';']);
    let sentence = if starts_sentence { "" } else { last.rsplit(". ").next().unwrap_or_default() };
    let ltacs = state.world().tables.ltacs().visible().map(|entry| entry.0);
    let mut names: Vec<&str> = match last {
        ":" | ":help :" => commands::names().collect(),
        ":help" => help::names().chain(["tactics", "commands"]).collect(),
        ":norm" => vec!["off", "simpl", "full"],
        _ if sentence.split_whitespace().any(|word| word == "Require") => {
            let store = state.loader().store();
            let names = store.load_path().libraries().flat_map(|name| [name.as_str(), name.base().as_str()]);
            names.chain(["Import", "Export"]).collect()
        }
        _ if before.ends_with(['?']) || last == "[" => {
            open_names(state).into_iter().map(|name| name.as_str()).collect()
        }
        _ if starts_sentence && state.proof().is_some() => {
            words(Class::is_tactic).chain(ltacs).chain(help::tactics()).chain(words(Class::is_command)).collect()
        }
        _ if starts_sentence && word.starts_with(|c: char| !c.is_lowercase()) => words(Class::is_command).collect(),
        _ => {
            let goal = state.proof().and_then(|proof| Some(proof.metas.get(*proof.focused.first()?).clone()));
            let mut names: Vec<&str> =
                goal.iter().flat_map(|goal| goal.context.iter().map(|var| var.name().as_str())).collect();
            // With nothing to go by, the hypotheses are the only names worth listing.
            if !word.is_empty() && !last.starts_with(":split") {
                names.extend(
                    state.world().tables.terms().visible().map(|entry| entry.0).chain(words(Class::is_keyword)),
                );
                let follows_tactical = ["try", "repeat", "now", "by", "[", "|"].iter().any(|end| last.ends_with(end));
                if follows_tactical {
                    names.extend(words(Class::is_tactic));
                }
                if last.starts_with(char::is_uppercase) {
                    names.extend(words(Class::is_command));
                }
            }
            names
        }
    };
    names.retain(|name| name.starts_with(word));
    names.sort_unstable();
    names.dedup();
    (start, names.into_iter().map(|name| (name.into(), name.into())).collect())
}
