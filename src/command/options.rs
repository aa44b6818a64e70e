//! What `Set` and `Unset` change.

use crate::print::PrintOptions;
use crate::problem::{CommandError, Problem, Result, bail};
use crate::resolve::ImplicitFlags;
use crate::syntax::ast::{OptionValue, Selector};

/// The options in force.
#[derive(Clone)]
pub struct Options {
    pub printing: PrintOptions,
    pub width: Option<usize>,
    pub implicits: ImplicitFlags,
    pub selector: Selector,
    pub elimination_schemes: bool,
    pub nonrecursive_schemes: bool,
    pub universe_polymorphism: bool,
    /// Whether `Set Warnings "-all"` is in force.
    pub silences_warnings: bool,
    pub extraction_folder: Option<String>,
}

impl Default for Options {
    fn default() -> Options {
        Options {
            printing: PrintOptions::default(),
            width: None,
            implicits: ImplicitFlags::default(),
            selector: Selector::Ranges(vec![(1, 1)]),
            elimination_schemes: true,
            nonrecursive_schemes: false,
            universe_polymorphism: false,
            silences_warnings: false,
            extraction_folder: None,
        }
    }
}

impl Options {
    fn flag(&mut self, name: &str) -> Option<&mut bool> {
        Some(match name {
            "Implicit Arguments" => &mut self.implicits.automatic,
            "Strict Implicit" => &mut self.implicits.strict,
            "Contextual Implicit" => &mut self.implicits.contextual,
            "Maximal Implicit Insertion" => &mut self.implicits.maximal,
            "Universe Polymorphism" => &mut self.universe_polymorphism,
            "Elimination Schemes" => &mut self.elimination_schemes,
            "Nonrecursive Elimination Schemes" => &mut self.nonrecursive_schemes,
            _ => return self.printing.flag(name),
        })
    }

    pub fn set(&mut self, name: &str, value: &OptionValue) -> Result<()> {
        let number = if let OptionValue::Int(number) = value { usize::try_from(*number).ok() } else { None };
        match (name, value) {
            (_, OptionValue::On | OptionValue::Off) if let Some(flag) = self.flag(name) => {
                *flag = *value == OptionValue::On;
            }
            ("Printing Width", _) => self.width = number,
            ("Printing Depth", _) => self.printing.depth = number,
            ("Default Goal Selector", OptionValue::Off) => self.selector = Options::default().selector,
            ("Default Goal Selector", OptionValue::String(text)) => {
                self.selector = match (text.as_str(), text.parse()) {
                    ("!", _) => Selector::Single,
                    ("all", _) => Selector::All,
                    (_, Ok(number)) => Selector::Ranges(vec![(number, number)]),
                    _ => bail!(CommandError::BadDefaultSelector),
                }
            }
            // The warnings that Coq knows by name are ones that bantam does not give.
            ("Warnings", OptionValue::String(list)) => {
                self.silences_warnings =
                    list.split(',').fold(self.silences_warnings, |silent, word| match word.trim() {
                        "-all" => true,
                        "all" | "+all" | "default" => false,
                        _ => silent,
                    });
            }
            ("Extraction Output Directory", OptionValue::String(folder)) => {
                self.extraction_folder = Some(folder.clone());
            }
            // These ask for what bantam does anyway.
            ("Bullet Behavior", OptionValue::String(mode)) if mode == "Strict Subproofs" => {}
            ("Printing Implicit Defensive", OptionValue::On)
            | ("Nested Proofs Allowed" | "Asymmetric Patterns", OptionValue::Off) => {}
            _ => return Err(Problem::unsupported(format!("The option `{name}`, with this value,"))),
        }
        Ok(())
    }

    /// What `Test` prints.
    pub fn describe(&self, name: &str) -> Result<String> {
        match self.clone().flag(name) {
            Some(flag) => Ok(format!("{name} is {}", if *flag { "on" } else { "off" })),
            None => Err(Problem::unsupported(format!("`Test {name}`"))),
        }
    }
}
