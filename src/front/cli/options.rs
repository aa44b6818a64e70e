//! The options that every command takes.

use crate::base::Name;
use crate::library::{Binding, Naming, Settings};
use crate::render::{DEFAULT_WIDTH, Theme};
use clap::{Args, ColorChoice, ValueHint};
use console::Term;
use std::path::{Path, PathBuf};
use std::time::Duration;

#[derive(Args)]
#[command(next_display_order = 100)]
pub struct Options {
    /// Makes the files of DIR libraries whose names start with NAME [default: as _CoqProject says]
    #[arg(short = 'Q', global = true, num_args = 2, value_names = ["DIR", "NAME"])]
    qualified: Vec<String>,
    /// Like -Q, and they may also be required without NAME
    #[arg(short = 'R', global = true, num_args = 2, value_names = ["DIR", "NAME"])]
    recursive: Vec<String>,
    /// Accepts only what Coq accepts: no extensions
    #[arg(long, global = true)]
    strict: bool,
    /// Imports FILE before anything else; may be repeated
    #[arg(long = "prelude", global = true, value_name = "FILE", value_hint = ValueHint::FilePath)]
    pub preludes: Vec<PathBuf>,
    /// Starts without Coq's initial library and without your own prelude.v
    #[arg(long, global = true)]
    no_prelude: bool,
    /// When to use colour; NO_COLOR turns `auto` off
    #[arg(long, global = true, value_name = "WHEN", default_value = "auto")]
    color: ColorChoice,
    /// Draws goals and messages with ASCII characters only
    #[arg(long, global = true)]
    ascii: bool,
    /// Limits the time of each sentence
    #[arg(long, global = true, value_name = "SECONDS", value_parser = seconds)]
    timeout: Option<Duration>,
    /// Limits memory, as in 500M or 4G
    #[arg(long, global = true, value_name = "SIZE", default_value = "2G", value_parser = super::memory::size)]
    pub memory: usize,
}

fn seconds(text: &str) -> Result<Duration, &'static str> {
    let seconds = text.parse().ok().filter(|seconds| *seconds > 0.0);
    seconds.and_then(|seconds| Duration::try_from_secs_f64(seconds).ok()).ok_or("a positive number is needed")
}

/// The folder that a file is in.
pub fn folder_of(file: &Path) -> PathBuf {
    Path::new(".").join(file).with_file_name("")
}

/// Keeps one line of the terminal saying what is being checked.
fn show_progress(library: Option<&str>) {
    let term = Term::stderr();
    let line = library.map_or_else(String::new, |library| format!("Checking {library}"));
    let _ = term
        .clear_line()
        .and_then(|()| term.write_str(&console::truncate_str(&line, usize::from(term.size().1).saturating_sub(1), "")));
}

impl Options {
    /// The settings, without any folder to work in.
    pub fn settings(&self) -> Settings {
        let mut settings = Settings {
            strict: self.strict,
            timeout: self.timeout,
            no_init: self.no_prelude,
            ascii: self.ascii,
            ..Settings::default()
        };
        if is_capable(&Term::stderr()) {
            settings.progress = show_progress;
        }
        for (pairs, naming) in [(&self.qualified, Naming::Qualified), (&self.recursive, Naming::Open)] {
            let binding = |pair: &[String]| Binding { folder: pair[0].clone().into(), prefix: pair[1].clone(), naming };
            settings.places.bindings.extend(pairs.chunks(2).map(binding));
        }
        for file in &self.preludes {
            add_prelude(&mut settings, file);
        }
        settings
    }

    /// The settings for working on one file, or without one in the current folder.
    pub fn settings_for(&self, file: Option<&Path>) -> Settings {
        let mut settings = self.settings();
        settings.places.folders.push(file.map_or_else(|| ".".into(), folder_of));
        settings
    }

    /// The same, with the user's own prelude.
    pub fn personal_settings_for(&self, file: Option<&Path>) -> Settings {
        let mut settings = self.settings_for(file);
        if let Some(own) = dirs::config_dir().map(|folder| folder.join("bantam").join("prelude.v"))
            && !self.no_prelude
            && own.is_file()
        {
            add_prelude(&mut settings, &own);
        }
        settings
    }

    /// How to draw on this output.
    pub fn theme(&self, output: &Term) -> Theme {
        let color = match self.color {
            ColorChoice::Auto => {
                is_capable(output) && std::env::var_os("NO_COLOR").is_none_or(|value| value.is_empty())
            }
            choice => choice == ColorChoice::Always,
        };
        let width = output.size_checked().map_or(DEFAULT_WIDTH, |size| usize::from(size.1).max(30) - 1);
        Theme { color, ascii: self.ascii, width, wraps: output.is_term() }
    }
}

fn is_capable(output: &Term) -> bool {
    output.is_term() && std::env::var_os("TERM").is_none_or(|name| name != "dumb")
}

/// Each prelude is a library of its own, whatever its file is called and wherever it is.
fn add_prelude(settings: &mut Settings, file: &Path) {
    let name = Name::new(&format!("Prelude{}", settings.preludes.len() + 1));
    settings.places.files.push((name, file.canonicalize().unwrap_or_else(|_| file.into())));
    settings.preludes.push(name);
}
