//! Why two terms do not unify. Tactics fail all the time, so this is worked out afterwards, and only for the user.

use crate::base::limits::poll;
use crate::elab::Elab;
use crate::kernel::{Kind, Term, Var};

/// The innermost pair of subterms that cannot be made equal.
pub struct Clash {
    pub given: Term,
    pub wanted: Term,
    pub reason: Obstacle,
}

/// What keeps two terms apart.
pub enum Obstacle {
    /// They compute to different things.
    Different,
    /// This metavariable would have to contain itself.
    Occurs(Term),
    /// The metavariable would have to mention a variable that came into scope after it was made.
    Scope { unknown: Term, variable: Var },
}

impl Elab {
    /// Why the terms do not unify, unless they do. Arguments are unified from the left, as far as that goes.
    pub fn clash(&self, given: &Term, wanted: &Term) -> Option<Clash> {
        let mut elab = self.clone();
        let mut pair = (given.clone(), wanted.clone());
        if elab.unify(given, wanted) {
            return None;
        }
        loop {
            poll();
            let given = elab.instantiate(&pair.0);
            let wanted = elab.instantiate(&pair.1);
            let has_same_head = given.head() == wanted.head() && given.args().len() == wanted.args().len();
            if has_same_head
                && let Some((a, b)) = given.args().iter().zip(wanted.args()).find(|(a, b)| !elab.unify(a, b))
            {
                pair = (a.clone(), b.clone());
                continue;
            }
            let reason = elab.obstacle(&given, &wanted).or_else(|| elab.obstacle(&wanted, &given));
            return Some(Clash { given, wanted, reason: reason.unwrap_or(Obstacle::Different) });
        }
    }

    /// Why `unknown`, if it is a metavariable, cannot be `value`.
    fn obstacle(&self, unknown: &Term, value: &Term) -> Option<Obstacle> {
        let Kind::Meta(id, instance) = unknown.kind() else { return None };
        if self.metas.open_in([value]).contains(id) {
            return Some(Obstacle::Occurs(unknown.clone()));
        }
        let is_reachable = |var: &Var| {
            self.metas.get(*id).context.contains(var) || instance.iter().any(|(_, value)| value.has_var(var))
        };
        let variable = value.free_vars().into_iter().find(|var| !is_reachable(var))?;
        Some(Obstacle::Scope { unknown: unknown.clone(), variable })
    }
}
