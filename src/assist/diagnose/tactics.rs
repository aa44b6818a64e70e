//! Tactics that fail: a variant that works, or the earlier step that is to blame.

use super::types::smallest_difference;
use super::{Advice, Advise, Diagnosis};
use crate::command::earlier_proofs;
use crate::kernel::{Global, Kind, Term};
use crate::problem::{Ending, text};

/// Tactics that nobody names a hypothesis after.
const NO_NAMES: &str = "intro intros simpl reflexivity destruct induction inversion rewrite apply unfold assumption \
    discriminate injection symmetry subst auto exfalso";

impl Diagnosis<'_> {
    /// The goal, where neither the message nor the screen shows it.
    pub(super) fn unseen_goal(&self) -> Option<Advice> {
        if !self.is_tactic() || self.sees_goals() || self.text.contains(';') {
            return None;
        }
        let goal = self.goal()?;
        let is_shown = self.problem.wording().shows(&goal.ty);
        (!is_shown && !self.text.contains(" in ")).then(|| text!("  the goal: {}", &goal.ty).advice())
    }

    /// An earlier `intros` without its period takes the next tactic for a name, and succeeds.
    pub(super) fn tactic_as_name(&self) -> Option<Advice> {
        let goal = self.goal()?;
        let var = goal.context.iter().find(|var| NO_NAMES.split_whitespace().any(|word| *var.name() == *word))?;
        Some(text!("A hypothesis is named {}, like the tactic: an earlier sentence may lack its period.", var).advice())
    }

    /// A simple tactic for the goal that keeps a `Qed`, a bullet or a brace from being accepted.
    pub(super) fn last_step(&self) -> Option<Advice> {
        let ends_case = self.text.starts_with(['-', '+', '*', '}']) || ["Qed.", "Defined."].contains(&self.text);
        if self.hole.is_some() || !ends_case {
            return None;
        }
        self.goal()?;
        if self.state.proof()?.ending == Ending::Defined {
            return None;
        }
        let steps = ["reflexivity.", "assumption.", "discriminate.", "contradiction.", "auto."];
        steps.into_iter().find_map(|step| {
            let fix = self.fix(&format!("{step} {}", self.text))?;
            Some(text!("`{}` before this closes the goal.", step).fixed_by(fix))
        })
    }

    /// An equation among the hypotheses that has yet to be used.
    pub(super) fn unused_equation(&self) -> Option<Advice> {
        if !self.is_tactic() {
            return None;
        }
        let goal = self.goal()?;
        let engine = self.state.engine();
        let facts = goal.context.iter().rev().filter(|var| engine.is_proposition(var.ty()));
        let steps = facts
            .flat_map(|var| ["rewrite", "rewrite <-", "simpl. rewrite"].map(|verb| format!("{verb} {}.", var.name())));
        steps.map(|step| format!("{step} {}", self.text)).find_map(|mended| {
            let fix = self.fix(&mended)?;
            Some(text!("A hypothesis bridges the gap: `{}` works.", mended).fixed_by(fix))
        })
    }

    /// A small change to a tactic that makes it succeed.
    pub(super) fn variant(&self) -> Option<Advice> {
        let text = Some(self.text).filter(|text| self.is_tactic() && !text.starts_with("intro"))?;
        let flipped = match text.split_once("rewrite ").map(|(before, after)| (before, after.trim_start())) {
            Some((before, after)) if after.starts_with("<-") => format!("{before}rewrite {}", after[2..].trim_start()),
            Some((before, after)) => format!("{before}rewrite <- {}", after.trim_start_matches("->").trim_start()),
            None => String::new(),
        };
        let variants = [
            (format!("intros. {text}"), "Something has to be introduced first"),
            (flipped, "Its other side does occur"),
            (format!("symmetry. {text}"), "The two sides are the other way round"),
            (format!("left. {text}"), "It fits the left side"),
            (format!("right. {text}"), "It fits the right side"),
            (format!("simpl. {text}"), "It fits once the goal is simplified"),
            (format!("subst. {text}"), "It fits once the equations among the hypotheses are used"),
            (self.with_word("exact", "apply"), "Its arguments can be found, or left as goals"),
            (self.with_word("apply", "eapply"), "What is unknown can be left for later"),
            (self.with_word("apply", "rewrite"), "It is an equation about a part of the goal"),
            (self.with_word("rewrite", "apply"), "It proves the goal as a whole"),
            (self.with_word("discriminate", "injection"), "The two sides start with the same constructor"),
            (self.with_word("injection", "inversion"), "It is built by constructors"),
            (self.with_word("reflexivity", "assumption"), "A hypothesis states this goal"),
            (self.with_word("assumption", "reflexivity"), "The two sides compute to the same thing"),
        ];
        variants.into_iter().filter(|(mended, _)| !mended.is_empty() && mended != text).find_map(|(mended, reason)| {
            let fix = self.fix(&mended)?;
            Some(text!("{}: `{}` works.", reason, mended).fixed_by(fix))
        })
    }

    /// Why a rewrite did not find this term: what works instead, or the part of the goal that is most like it.
    pub(super) fn near_miss(&self, sought: &Term) -> Option<Advice> {
        let sought = self.elab().instantiate(sought);
        let mut parts = Vec::new();
        self.goal().filter(|_| !self.text.contains([';', ',']))?.ty.visit(|part| {
            let is_like = part.head() == sought.head() && part.args().len() == sought.args().len();
            parts.extend((is_like && part.loose() == 0 && !sought.has_meta()).then(|| part.clone()));
            true
        });
        let differences = |part: &&Term| part.args().iter().zip(sought.args()).filter(|(a, b)| a != b).count();
        let nearest = parts.iter().min_by_key(differences);
        let weakness = nearest.and_then(|part| self.weak_induction(&sought, part));
        let nearest = nearest?;
        if let Some(variant) = weakness.is_none().then(|| self.variant()).flatten() {
            return Some(variant);
        }
        let advice = weakness.map_or("".into(), |weakness| text!("\n{}", weakness.text));
        Some(text!("The nearest part of the goal is {}.{}", nearest, advice).advice())
    }

    pub(super) fn stuck(&self, term: &Term) -> Option<Advice> {
        let elab = self.elab();
        let mut found = None;
        if !self.is_tactic() {
            return None;
        }
        elab.simpl(term).search(|call, _| {
            let unfolded = matches!(call.head_global(), Some(Global::Const(_))).then(|| elab.whnf(call))?;
            let (inspected, tactic) = match unfolded.head().kind() {
                Kind::Fix(block, index) => {
                    (unfolded.args().get(block[*index as usize].descent.position()?)?, "induction")
                }
                Kind::Match(case) => (&case.scrutinee, "destruct"),
                _ => return None,
            };
            if call.loose() != 0 {
                return None;
            }
            let var = inspected.as_var()?;
            let step = format!("{tactic} {}.", var.name());
            let fix = if self.works(&step) { format!(" Try `{step}`") } else { String::new() };
            found =
                Some(text!("{} cannot compute, because it looks at the variable {} first.{}", call, var, fix).advice());
            Some(true)
        });
        found
    }

    /// An induction hypothesis about one value of a variable, where the goal is about another.
    pub(super) fn weak_induction(&self, given: &Term, wanted: &Term) -> Option<Advice> {
        let proof = self.state.proof()?;
        let cases = proof.metas.get(*proof.focused.first()?).cases.as_ref()?;
        let elab = self.elab();
        let (mut given, mut wanted) = smallest_difference(&elab.instantiate(given), &elab.instantiate(wanted))?;
        while given.as_var().is_none() {
            given = given.args().last()?.clone();
            wanted = wanted.args().last()?.clone();
        }
        let fixed = given.as_var().filter(|var| {
            self.text.contains("IH") && wanted.has_var(var) && !cases.iter().any(|case| case.has_var(var))
        })?;
        Some(
            text!(
                "The induction hypothesis speaks of this one {} only, since it was introduced before the induction. To \
             generalize it, write `revert {}.` before `induction`.",
                fixed,
                fixed.name().as_str()
            )
            .advice(),
        )
    }

    /// A case of an induction on a statement whose index was no variable.
    pub(super) fn lossy_induction(&self) -> Option<Advice> {
        let proof = self.state.proof()?;
        let goal = proof.metas.get(*proof.focused.first()?);
        if !self.is_tactic() {
            return None;
        }
        let (ind, ..) = goal.cases.as_ref()?.last()?.as_ctor()?;
        let params = self.state.world().env.ind(ind).params;
        let earlier =
            earlier_proofs(self.state).filter_map(|proof| Some(proof.metas.get(*proof.focused.first()?).clone()));
        earlier.into_iter().find_map(|before| {
            before.context.iter().filter(|var| goal.context.find(var.name()).is_none_or(|now| now.ty() != var.ty())).find_map(|var| {
                let (_, args) = var.ty().as_ind().filter(|found| found.0 == ind)?;
                let lost = args[params..].iter().find(|index| index.as_ctor().is_some())?;
                Some(text!(
                    "This goal is a case of {}, which stated {}. Splitting on it forgot the {}, so the goal may be too general \
                     to be true. Use `inversion {}.` there, or `remember` that term first.",
                    var,
                    var.ty(),
                    lost,
                    var.name().as_str()
                ).advice())
            })
        })
    }
}
