//! The options of `Infer` and `derive`, which tactics carry along.

use crate::problem::{InferError, Result, bail, problem};
use crate::syntax::ast::OptionValue;

const DEFAULT_DEPTH: usize = 500;

const DEFAULT_FUEL: usize = 1_000_000;

/// What `Set Infer` and `--strict` decide.
#[derive(Clone, Copy)]
pub struct InferLimits {
    pub depth: usize,
    pub fuel: usize,
    pub is_refused: bool,
}

impl Default for InferLimits {
    fn default() -> InferLimits {
        InferLimits { depth: DEFAULT_DEPTH, fuel: DEFAULT_FUEL, is_refused: false }
    }
}

impl InferLimits {
    /// The limit that an option names, and its default.
    fn limit(&mut self, option: &str) -> Option<(&mut usize, usize)> {
        match option {
            "Infer Depth" => Some((&mut self.depth, DEFAULT_DEPTH)),
            "Infer Fuel" => Some((&mut self.fuel, DEFAULT_FUEL)),
            _ => None,
        }
    }

    /// The value of an option, if it is one of these.
    pub fn get(mut self, option: &str) -> Option<usize> {
        self.limit(option).map(|(limit, _)| *limit)
    }

    /// Sets or unsets an option that [`InferLimits::get`] knows.
    pub fn set(&mut self, option: &str, value: &OptionValue) -> Result<()> {
        self.allow(option)?;
        match (self.limit(option), value) {
            (Some((limit, default)), OptionValue::Off) => *limit = default,
            (Some((limit, _)), OptionValue::Int(number)) if let Ok(number) = usize::try_from(*number) => {
                *limit = number;
            }
            _ => bail!(InferError::LimitNeedsNumber { option }),
        }
        Ok(())
    }

    /// Fails under `--strict`. Coq could not read these sentences, so `Fail` and `try` do not catch that.
    pub fn allow(&self, what: &str) -> Result<()> {
        let refusal = || problem!(InferError::InferIsAnExtension { what });
        if self.is_refused { Err(refusal()) } else { Ok(()) }
    }
}
