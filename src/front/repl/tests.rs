//! Undo on random scripts: a detour that is taken back leaves no trace.

use super::Repl;
use crate::render::Theme;
use fastrand::Rng;
use std::rc::Rc;

/// One of each kind of thing that a state holds. Many are refused where they happen to come.
const STEPS: &[&str] = &[
    "Definition a := 1.",
    "Definition a := true.",
    "Inductive t := leaf | node (l r : t).",
    "Notation \"x +++ y\" := (x + y + y) (at level 50).",
    "Arguments S {_}.",
    "Open Scope bool_scope.",
    "Set Printing All.",
    "Opaque Nat.add.",
    "Ltac finish := reflexivity.",
    "Axiom wrong : 0 = 1.",
    "#[local] Hint Resolve wrong : core.",
    "Definition U := Type.",
    "Check U : Type.",
    "Coercion count (b : bool) := if b then 1 else 0.",
    "Section S.",
    "Variable v : nat.",
    "End S.",
    "Module M.",
    "End M.",
    "Import M.",
    "Require Import Sumbool.",
    "Goal forall n, exists m, n + 0 = m.",
    "Fixpoint f (n : nat) : nat := ?.",
    "intros.",
    "induction n.",
    "eexists.",
    "-",
    "auto.",
    ":split n",
    ":fill S ?",
    "Defined.",
    "Admitted.",
    "Admitted.",
];

const PROBES: &str = ":script\n:goals\n:term\n:metas\nPrint a.\nPrint t.\nCheck 1 +++ 1.\nCheck S 1.\nCheck true && true.\n\
    Eval simpl in 1 + 1.\nPrint Ltac finish.\nCheck true + v.\nCheck sumbool_of_bool.\nLocate a.\nAbort.\nGoal 0 = 1.\nauto.";

/// All that the REPL says from here on, about these further steps and about the probes.
fn future(repl: &Repl, steps: &[&str]) -> String {
    repl.clone().capture(|repl| steps.iter().copied().chain(PROBES.lines()).for_each(|line| repl.feed(line)))
}

#[test]
fn undo_and_redo_restore_the_state_exactly() {
    let theme = Theme { color: false, ascii: true, width: 80, wraps: false };
    let start = Repl::new(Rc::new(|_| Default::default()), theme).unwrap();
    for seed in 0..40 {
        let mut repl = start.clone();
        let mut random = Rng::with_seed(seed);
        let [first, detour, last] =
            [12, 12, 6].map(|count| (0..count).map(|_| STEPS[random.usize(..STEPS.len())]).collect::<Vec<_>>());
        let take = |repl: &mut Repl, steps: &[&str]| repl.capture(|repl| steps.iter().for_each(|step| repl.feed(step)));
        take(&mut repl, &first);
        let before = future(&repl, &last);
        let length = repl.session.len();
        take(&mut repl, &detour);
        let after = future(&repl, &last);
        let count = repl.session.len() - length;
        take(&mut repl, &[&format!(":undo {count}")]);
        assert_eq!(future(&repl, &last), before, "{first:?} {detour:?}");
        take(&mut repl, &[&format!(":redo {count}")]);
        assert_eq!(future(&repl, &last), after, "{first:?} {detour:?}");
    }
}
