//! The words of commands and tactics: one table for the parser, recovery, highlighting, completion, help and advice.

use rustc_hash::FxHashMap;
use std::sync::LazyLock;

/// What a word is for.
#[derive(Clone, Copy, PartialEq)]
pub enum Class {
    /// A command that the name of a declaration follows.
    Declaration,
    /// Any other command that is no step of a proof.
    Command,
    /// A command that starts, ends or steers a proof.
    ProofCommand,
    /// What stands before a command, or after its first word.
    Modifier,
    /// The first word of commands of Coq that bantam lacks, or has only some forms of.
    MissingCommand,
    /// A reserved word of terms.
    Keyword,
    /// A tactic or a tactical with a syntax of its own.
    Tactic,
    /// The same, and it has an `e` form.
    TacticWithEvars,
    /// A built-in tactic that is called like an Ltac definition.
    Builtin,
    /// The same, for tactics that only the library calls, or that few users know.
    RareBuiltin,
    /// A tactic that the library defines.
    LibraryTactic,
    /// A tactic of Coq's grammar that bantam lacks.
    MissingTactic,
}

const TABLE: &[(Class, &str)] = &[
    (
        Class::Declaration,
        "Axiom Class Corollary Definition Example Fact Fixpoint Function Hypothesis Inductive Instance Lemma Let Ltac \
         Notation Parameter Proposition Record Remark Theorem Variable Variant",
    ),
    (
        Class::Command,
        "About Arguments Check Coercion Compute Context End Eval Export From Goal Hint Import Include Infer Locate \
         Module Open Print Require Reserved Scheme Search Section Unset Variables",
    ),
    (Class::ProofCommand, "Abort Admitted Defined Proof Qed Restart Show Undo Unshelve"),
    (Class::Modifier, "Fail Local Scope Time"),
    (
        Class::MissingCommand,
        "Add Back BackTo Cd Collection Comments Declare Derive Drop Existential Extract Functional Grab Identity Info \
         Inspect Load Ltac2 Number Numeral Optimize Prenex Preterm Primitive Pwd Quit Redirect Register Remove Reset \
         Separate Strategy String SubClass Typeclasses",
    ),
    (
        Class::Keyword,
        "Prop Set Type as at by else end fix for forall fun if in let match return struct then using where with",
    ),
    (
        Class::Tactic,
        "auto autorewrite cbn cbv change clear compute congruence contradiction decide do eauto exact fail first \
         firstorder fold generalize hnf idtac intro intuition inversion inversion_clear now pattern progress red \
         refine rename repeat replace revert simpl solve specialize subst trivial try unfold vm_compute",
    ),
    (
        Class::TacticWithEvars,
        "apply assert case constructor destruct discriminate elim enough exists induction injection intros left pose \
         remember rewrite right set simplify_eq split",
    ),
    (Class::Tactic, "eapply econstructor eexists"),
    (
        Class::Builtin,
        "absurd admit assumption cut derive eassumption easy exfalso f_equal reflexivity ring symmetry tauto \
         transitivity",
    ),
    (
        Class::RareBuiltin,
        "casetype constr_eq constr_eq_strict dtauto eexact elimtype etransitivity exact_no_check give_up has_evar \
         instantiate is_const is_constructor is_evar is_fix is_ground is_ind is_var lapply linear_arithmetic \
         nonlinear_arithmetic revgoals setoid_reflexivity setoid_symmetry setoid_transitivity shelve shelve_unifiable \
         uncast unify",
    ),
    (Class::LibraryTactic, "contradict lia"),
    (
        Class::MissingTactic,
        "autoapply autounfold_one cutrewrite destauto destruct_with_eqn finish_timing generalize_eqs \
         generalize_eqs_vars gintuition hget_evar hresolve_core inversion_sigma restart_timer rewrite_db rewrite_strat \
         specialize_eqs stepl stepr with_strategy",
    ),
];

impl Class {
    /// The class of a word, if it has one.
    pub fn of(word: &str) -> Option<Class> {
        static CLASSES: LazyLock<FxHashMap<&str, Class>> = LazyLock::new(|| all().collect());
        CLASSES.get(word).copied()
    }

    /// Whether its words belong to the commands that users are shown.
    pub fn is_command(self) -> bool {
        matches!(self, Class::Declaration | Class::Command | Class::ProofCommand | Class::Modifier)
    }

    /// Whether its words are tactics that users are shown.
    pub fn is_tactic(self) -> bool {
        matches!(self, Class::Tactic | Class::TacticWithEvars | Class::Builtin | Class::LibraryTactic)
    }

    pub fn is_builtin(self) -> bool {
        matches!(self, Class::Builtin | Class::RareBuiltin)
    }

    pub fn is_keyword(self) -> bool {
        self == Class::Keyword
    }
}

fn all() -> impl Iterator<Item = (&'static str, Class)> {
    TABLE.iter().flat_map(|(class, words)| words.split(' ').map(|word| (word, *class)))
}

/// The words of the classes that are wanted.
pub fn words(is_wanted: impl Fn(Class) -> bool) -> impl Iterator<Item = &'static str> {
    all().filter(move |(_, class)| is_wanted(*class)).map(|(word, _)| word)
}

/// Whether a word names a built-in tactic that is called like an Ltac definition.
pub fn is_builtin(word: &str) -> bool {
    Class::of(word).is_some_and(Class::is_builtin)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::syntax::ast::{Command, TacticKind};
    use crate::syntax::{Grammar, parse_sentence};

    #[test]
    fn no_word_has_two_classes() {
        assert_eq!(all().find(|(word, class)| Class::of(word) != Some(*class)).map(|(word, _)| word), None);
    }

    /// In a proof, the parser takes a word that it does not know for the call of a tactic.
    #[test]
    fn the_parser_knows_the_words_that_have_a_syntax_of_their_own() {
        let is_call = |word: &str| match parse_sentence(&format!("{word}."), 0, &Grammar::default(), true) {
            Ok(Some(sentence)) => {
                matches!(&sentence.command, Command::Tactic { tactic, .. } if matches!(tactic.kind(), TacticKind::Call(..)))
            }
            _ => false,
        };
        // These are known only together with what follows them.
        let starts_phrase = ["Infer", "Open", "Reserved", "Scope", "decide", "first", "solve"];
        for (word, class) in all().filter(|(word, class)| *class != Class::Keyword && !starts_phrase.contains(word)) {
            let is_called = class.is_builtin() || class == Class::LibraryTactic;
            assert_eq!(is_call(word), is_called, "{word}");
        }
    }
}
