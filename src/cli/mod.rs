//! The command line.

mod check;

use crate::driver::Settings;
use clap::{Args, Parser, Subcommand};
use std::path::PathBuf;
use std::process::ExitCode;
use std::time::Duration;

/// An interactive proof REPL that speaks Coq's language.
#[derive(Parser)]
#[command(version)]
struct Arguments {
    #[command(subcommand)]
    command: Command,
    #[command(flatten)]
    options: Options,
}

#[derive(Subcommand)]
enum Command {
    /// Checks files, or all the .v files of folders.
    Check(check::Check),
}

#[derive(Args)]
struct Options {
    /// Makes the files of DIR libraries whose names start with NAME.
    #[arg(short = 'Q', global = true, num_args = 2, value_names = ["DIR", "NAME"])]
    qualified: Vec<String>,
    /// Like -Q, and they may also be required without NAME.
    #[arg(short = 'R', global = true, num_args = 2, value_names = ["DIR", "NAME"])]
    recursive: Vec<String>,
    /// Accepts only what Coq accepts: no extensions.
    #[arg(long, global = true)]
    strict: bool,
    /// Limits the time of each sentence.
    #[arg(long, global = true, value_name = "SECONDS")]
    timeout: Option<u64>,
}

impl Options {
    /// The settings for working on files in these folders.
    fn settings(&self, folders: &[PathBuf]) -> Settings {
        let mut settings =
            Settings { strict: self.strict, timeout: self.timeout.map(Duration::from_secs), ..Settings::default() };
        if self.qualified.is_empty() && self.recursive.is_empty() {
            folders.iter().for_each(|folder| settings.load_path.add_project(folder));
        }
        for (pairs, is_open) in [(&self.qualified, false), (&self.recursive, true)] {
            pairs.chunks(2).for_each(|pair| settings.load_path.add(pair[0].as_ref(), &pair[1], is_open));
        }
        folders.iter().for_each(|folder| settings.load_path.add_fallback(folder));
        settings
    }
}

/// Runs the `bantam` program with the arguments of this process.
pub fn main() -> ExitCode {
    let Arguments { command: Command::Check(check), options } = Arguments::parse();
    check.run(&options)
}
