//! Letting an idle core check the opaque proofs of a file.
//!
//! If it refuses one, the file is checked again without it. So what is reported never depends on the threads.

use super::{State, Step};
use crate::base::Source;
use crate::kernel::{Audit, Body, Declaration};
use crate::syntax::ast::{Command, Sentence};
use std::cell::RefCell;
use std::rc::Rc;
use std::sync::atomic::Ordering;

/// The second thread of a file, from the first proof that finds a core idle.
#[derive(Clone, Default)]
pub struct Deferral {
    audit: Option<Rc<RefCell<Audit>>>,
}

impl Deferral {
    /// Runs a sentence, and passes on the proof that it ends if a core is idle.
    pub fn run(&mut self, state: &State, sentence: &Sentence, source: &Source) -> Step {
        let settings = state.loader.settings();
        let is_qed = matches!(sentence.command, Command::EndProof { opaque: true, .. }) && sentence.controls.is_empty();
        if !is_qed || settings.idle_cores.load(Ordering::Relaxed) == 0 || !state.is_final() {
            return state.run(sentence, source);
        }
        if self.audit.is_none() {
            self.audit = Audit::start(settings.timeout).map(|audit| Rc::new(audit.into()));
        }
        let mut step = State { audit: self.audit.clone(), ..state.clone() }.run(sentence, source);
        if let Ok(state) = &mut step.outcome {
            state.audit = None;
        }
        step
    }

    /// Waits for the deferred proofs, and says whether all were accepted.
    pub fn settle(&mut self, state: &mut State) -> bool {
        match &self.audit {
            Some(audit) if state.world().env.has_deferred_proofs() => {
                audit.borrow_mut().settle(&mut state.world_mut().env).is_some()
            }
            _ => true,
        }
    }
}

/// Adds a theorem ahead of the check of its proof, if the sentence in progress may. Says whether it did.
pub(super) fn defer(state: &mut State, declaration: &Declaration) -> bool {
    let (Declaration::Constant { name, ty, body: Body::Opaque(proof) }, Some(audit)) =
        (declaration, state.audit.clone())
    else {
        return false;
    };
    audit.borrow_mut().defer(&mut state.world_mut().env, *name, ty, proof).is_some()
}
