//! The engines that a state's terms and tactics run on.

use super::State;
use super::holes::world_of_proof;
use crate::elab::Elab;
use crate::kernel::MetaId;
use crate::problem::Result;
use crate::proof::{Engine, Frame, Goal, Goals, Tactics};
use crate::syntax::ast::Tactic;
use crate::tactic::auto::search::find_instances;
use crate::tactic::ltac::interpret::run_tactic;

struct AllTactics;

impl Tactics for AllTactics {
    fn run(&self, engine: &mut Engine, tactic: &Tactic, frame: &Frame, goal: &Goal) -> Result<()> {
        run_tactic(engine, tactic, frame, vec![goal.id]).map(drop)
    }

    fn find_instances(&self, engine: &mut Engine, goals: &[MetaId]) -> bool {
        find_instances(engine, goals)
    }

    fn derive(&self, engine: &mut Engine, goal: &Goal) -> Goals {
        crate::infer::derive(engine, goal)
    }
}

impl State {
    /// An engine with the metavariables of the open proof, if there is one.
    pub fn engine(&self) -> Engine {
        let mut elab = Elab::new(world_of_proof(self));
        if let Some(open) = &self.proof {
            elab.metas = open.proof.metas.clone();
        }
        Engine::new(elab, Frame::new(&AllTactics, self.summary.tactic_env.clone()))
    }

    /// An engine without metavariables.
    pub(super) fn fresh_engine(&self) -> Engine {
        Engine::new(Elab::new(self.world().clone()), Frame::new(&AllTactics, self.summary.tactic_env.clone()))
    }
}
