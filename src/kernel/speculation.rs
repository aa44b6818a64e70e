//! Keeping native arithmetic from costing more than it saves.
//!
//! A native operation evaluates all its arguments, even those that its definition would never look at: in
//! `1 <=? 1 + huge`, the answer needs nothing of `huge`. So while such an argument takes long, the same question is put
//! now and then to a machine without native arithmetic, with a small share of the steps. Both compute the same answer.

use crate::base::limits::{Stop, stop, supervise};
use std::cell::Cell;

/// No rival runs before this many steps.
const PATIENCE: u64 = 1 << 16;
/// A rival gets one step for this many of the eager machine.
const SHARE: u64 = 32;
/// The steps of a rival after the eager machine has overflowed.
const LAST_CHANCE: u64 = 1 << 20;

/// How a machine treats arithmetic.
#[derive(Clone, Copy)]
pub(super) enum Strategy<'t> {
    /// It computes natively. The rival is given a number of steps, and says whether it found the answer in them.
    Eager { rival: &'t dyn Fn(u64) -> bool },
    /// It unfolds definitions, for at most this many steps.
    Lazy { fuel: u64 },
}

impl Strategy<'_> {
    pub fn first_checkpoint(self) -> u64 {
        match self {
            Strategy::Eager { .. } => PATIENCE,
            Strategy::Lazy { fuel } => fuel,
        }
    }

    /// Abandons the machine, or gives the step of its next checkpoint.
    #[cold]
    pub fn pass_checkpoint(self, steps: u64, speculations: u32) -> u64 {
        match self {
            Strategy::Eager { .. } if speculations == 0 => steps.saturating_add(PATIENCE),
            Strategy::Eager { rival } if !rival(steps / SHARE) => steps.saturating_mul(4),
            Strategy::Eager { .. } | Strategy::Lazy { .. } => stop(Stop::Abandoned),
        }
    }
}

/// The answer of `work`, from whichever strategy finds it first.
pub(super) fn evaluate<T>(work: impl Fn(Strategy) -> T) -> T {
    let answer = Cell::new(None);
    let rival = |fuel| match supervise(None, || work(Strategy::Lazy { fuel })) {
        Ok(found) => {
            answer.set(Some(found));
            true
        }
        Err(Stop::Abandoned | Stop::TooDeep | Stop::OutOfMemory) => false,
        Err(why) => stop(why),
    };
    let why = match supervise(None, || work(Strategy::Eager { rival: &rival })) {
        Ok(found) => return found,
        Err(why) => why,
    };
    if matches!(why, Stop::TooDeep | Stop::OutOfMemory) {
        rival(LAST_CHANCE);
    }
    answer.take().unwrap_or_else(|| stop(why))
}
