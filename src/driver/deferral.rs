//! Letting an idle core check the opaque proofs of a file.
//!
//! If it refuses one, the file is checked again without it. So what is reported never depends on the threads.

use super::object::{Object, Reach};
use super::{Source, State, Step};
use crate::kernel::{Audit, Certificate, Declaration};
use crate::syntax::ast::{Command, Sentence};
use std::cell::RefCell;
use std::rc::Rc;
use std::sync::atomic::Ordering;

/// The second thread of a file, from the first proof that finds a core idle.
#[derive(Default)]
pub(super) struct Deferral {
    audit: Option<Rc<RefCell<Audit>>>,
    has_failed: bool,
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
        let deferred = || self.audit.as_ref().map(|audit| audit.borrow().pending());
        let before = deferred();
        let mut step = State { audit: self.audit.clone(), ..state.clone() }.run(sentence, source);
        match &mut step.outcome {
            Ok(state) => state.audit = None,
            // The constraints of a theorem that is not kept must not be kept either.
            Err(_) => self.has_failed |= deferred() != before,
        }
        step
    }

    /// Waits for the deferred proofs, and says whether all so far were accepted.
    pub fn settle(&mut self, state: &mut State) -> bool {
        if let Some(audit) = self.audit.as_ref().filter(|audit| audit.borrow().pending() > 0) {
            match audit.borrow_mut().settle(&mut state.world_mut().env) {
                Some(certificate) => state.log(Object::Checked(certificate), Reach::Global),
                None => self.has_failed = true,
            }
        }
        !self.has_failed
    }
}

impl State {
    /// Adds a theorem ahead of the check of its proof, if the sentence in progress may.
    pub(super) fn defer(&mut self, declaration: &Declaration) -> Option<Certificate> {
        let Declaration::Theorem { name, ty, proof } = declaration else { return None };
        self.audit.clone()?.borrow_mut().defer(&mut self.world_mut().env, *name, ty, proof)
    }
}
