//! `bantam check`: files in batch, several at a time, reported in order.

use super::Options;
use crate::display;
use crate::driver::{Loader, Severity, Source, Store, source_files};
use clap::Args;
use std::io::Write;
use std::path::{Path, PathBuf};
use std::process::ExitCode;

/// Room for deep terms, so that the stack seldom has to grow.
const STACK: usize = 256 << 20;

#[derive(Args)]
pub struct Check {
    #[arg(required = true, value_name = "FILE.v|FOLDER")]
    paths: Vec<PathBuf>,
    /// Checks this many files at a time [default: one per core].
    #[arg(short, long, value_name = "N")]
    jobs: Option<usize>,
}

impl Check {
    pub(super) fn run(&self, options: &Options) -> ExitCode {
        let files: Vec<PathBuf> = self
            .paths
            .iter()
            .flat_map(|path| if path.is_dir() { source_files(path, true) } else { vec![path.clone()] })
            .collect();
        let mut folders: Vec<PathBuf> = files.iter().map(|file| Path::new(".").join(file).with_file_name("")).collect();
        folders.dedup();
        let settings = options.settings(&folders);
        let mut sources = Vec::new();
        for file in &files {
            match std::fs::read(file) {
                Ok(bytes) => {
                    sources.push((settings.load_path.name_of(file), Source::decode(file.display().to_string(), &bytes)))
                }
                Err(error) => {
                    let _ =
                        writeln!(std::io::stderr(), "{}: error: This file cannot be read: {error}.", file.display());
                    return ExitCode::from(2);
                }
            }
        }
        let names: Vec<_> = sources.iter().map(|entry| entry.0).collect();
        let store = Store::new(settings, sources);
        let jobs = self
            .jobs
            .or(std::thread::available_parallelism().ok().map(usize::from))
            .unwrap_or(1)
            .clamp(1, names.len().max(1));
        let work = |reports: bool| {
            let (loader, mut accepted) = (Loader::new(&store), true);
            for name in names.iter().filter(|name| reports || !store.is_started(**name)) {
                let finished = loader.finish(*name).ok();
                let Some(report) = finished.as_ref().and_then(|finished| finished.report.as_ref()).filter(|_| reports)
                else {
                    continue;
                };
                accepted &= report.is_accepted();
                for message in &report.messages {
                    let text = display::message(message, &report.source);
                    let _ = if message.severity == Severity::Output {
                        writeln!(std::io::stdout(), "{text}")
                    } else {
                        writeln!(std::io::stderr(), "{text}")
                    };
                }
            }
            std::mem::forget(loader);
            accepted
        };
        let accepted = std::thread::scope(|scope| {
            let spawn =
                |reports| std::thread::Builder::new().stack_size(STACK).spawn_scoped(scope, move || work(reports));
            (1..jobs).for_each(|_| drop(spawn(false)));
            spawn(true).is_ok_and(|reporter| reporter.join().unwrap_or(false))
        });
        ExitCode::from(u8::from(!accepted))
    }
}
