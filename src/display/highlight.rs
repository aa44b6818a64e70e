//! Colouring source text by its words alone, so that half-typed and faulty text is coloured too.

use super::{Theme, Tone};
use crate::syntax::lexer::{is_ident_part, is_ident_start, skip_trivia};

/// The words that start commands.
pub const COMMANDS: &str = "Abort About Admitted Arguments Axiom Check Class Coercion Compute Context Corollary \
    Defined Definition End Eval Example Export Fact Fail Fixpoint From Goal Hint Hypothesis Import Include Inductive \
    Infer Instance Lemma Local Locate Ltac Module Notation Open Parameter Print Proof Proposition Qed Record Remark \
    Require Reserved Restart Scheme Scope Search Section Show Theorem Time Undo Unset Unshelve Variable Variables \
    Variant";

/// The reserved words of terms.
pub const KEYWORDS: &str =
    "Prop Set Type as at by else end exists fix for forall fun if in let match return struct then using where with";

/// The tactics and tacticals.
pub const TACTICS: &str = "absurd admit apply assert assumption auto autorewrite case cbn cbv change clear compute \
    congruence constructor contradict contradiction cut decide derive destruct discriminate do eapply eassumption easy \
    eauto econstructor eexists elim enough exact exfalso f_equal fail first firstorder fold generalize hnf idtac \
    induction injection intro intros intuition inversion inversion_clear left lia now pattern pose progress red refine \
    reflexivity remember rename repeat replace revert rewrite right ring set simpl solve specialize split subst \
    symmetry tauto transitivity trivial try unfold vm_compute";

/// The text cut into pieces, each with its tone.
pub fn pieces(text: &str) -> Vec<(Tone, &str)> {
    let (mut pieces, mut at) = (Vec::new(), 0);
    while let Some(first) = text[at..].chars().next() {
        let rest = &text[at..];
        let word = |from: usize| rest[from..].find(|c| !is_ident_part(c)).map_or(rest.len(), |length| from + length);
        let is_among = |words: &str| words.split(' ').any(|known| known == &rest[..word(0)]);
        let starts_line = || text[..at].trim_end_matches(' ').chars().next_back().is_none_or(|c| c == '\n');
        let (tone, length) = match first {
            '(' if rest.starts_with("(*") => {
                (Tone::Faint, skip_trivia(rest, 0).map_or(rest.len(), |(end, _)| rest[..end].trim_end().len()))
            }
            '"' => (Tone::Literal, rest[1..].find('"').map_or(rest.len(), |end| end + 2)),
            '?' if !text[..at].ends_with(['=', '<']) => (Tone::Hole, word(1)),
            ':' if rest[1..].starts_with(is_ident_start) && starts_line() => (Tone::Strong, word(1)),
            _ if !is_ident_part(first) => (Tone::Plain, first.len_utf8()),
            _ if is_among(COMMANDS) || is_among(KEYWORDS) => (Tone::Keyword, word(0)),
            _ if is_among(TACTICS) => (Tone::Tactic, word(0)),
            _ => (Tone::Plain, word(0)),
        };
        pieces.push((tone, &rest[..length]));
        at += length;
    }
    pieces
}

/// The offset of the bracket that pairs with the one at or just before `cursor`.
pub fn partner(text: &str, cursor: usize) -> Option<usize> {
    let (mut open, mut at, mut pairs) = (Vec::new(), 0, Vec::new());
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
