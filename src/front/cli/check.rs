//! `bantam check`: files in batch, several at a time, reported in order.

use super::options::Options;
use super::plan::{self, Task};
use super::worker::{Reports, Worker};
use super::{Refusal, print, schedule, watch};
use crate::base::{limits, plural};
use crate::document::Report;
use crate::document::grade::Status;
use crate::library::{Disk, Files, Settings};
use crate::problem::{CommandError, Message, Severity, problem};
use crate::render::{DEFAULT_WIDTH, Theme, Tone, json};
use clap::{Args, ValueHint};
use console::Term;
use std::io::Write;
use std::path::PathBuf;
use std::process::ExitCode;
use std::sync::Arc;
use std::sync::atomic::Ordering;
use std::time::Instant;

/// The width of diagnostics that go to no terminal.
const LOG_WIDTH: usize = 120;

#[derive(Args)]
pub struct Check {
    /// The files, and the folders to look for files in
    #[arg(required = true, value_name = "FILE.v|FOLDER", value_hint = ValueHint::AnyPath)]
    paths: Vec<PathBuf>,
    /// Uses this many threads, for files and for their proofs [default: one per core]
    #[arg(short, long, value_name = "N")]
    jobs: Option<usize>,
    /// Prints one JSON document with the diagnostics and the status of each declaration
    #[arg(long)]
    json: bool,
    /// Makes it an error to admit anything, to declare an axiom, or to rest on one of another of your files
    #[arg(long)]
    no_admit: bool,
    /// Checks again whenever a file changes
    #[arg(long)]
    watch: bool,
}

impl Check {
    pub(super) fn run(&self, options: &Options) -> Result<ExitCode, Refusal> {
        if self.watch {
            let Err(refusal) = watch::run(self, options);
            return Err(refusal);
        }
        let mut batch = Batch::new(self, options);
        let errors = batch.run(Arc::new(Disk))?;
        // The process is about to end, which frees everything faster.
        std::mem::forget(batch);
        Ok(if errors == 0 { ExitCode::SUCCESS } else { ExitCode::FAILURE })
    }
}

/// What lasts from one round of checking to the next.
pub(super) struct Batch<'a> {
    check: &'a Check,
    options: &'a Options,
    settings: Settings,
    reports: Reports,
    /// The worker of this thread.
    worker: Worker,
}

impl<'a> Batch<'a> {
    pub fn new(check: &'a Check, options: &'a Options) -> Batch<'a> {
        Batch { check, options, settings: options.settings(), reports: Reports::default(), worker: Worker::default() }
    }

    /// Checks the files as they are now, reports on them, and counts the errors. A cancellation ends it without a word.
    pub fn run(&mut self, files: Arc<dyn Files>) -> Result<usize, Refusal> {
        let started = Instant::now();
        let Check { paths, jobs, json, no_admit, watch } = self.check;
        let jobs = jobs.unwrap_or_else(|| std::thread::available_parallelism().map_or(1, usize::from)).max(1);
        let tasks = plan::tasks(paths, &Settings { files, ..self.settings.clone() })?;
        if tasks.is_empty() {
            return Err(format!("There is no .v file in {}.", paths[0].display()));
        }
        let idle_cores = self.settings.idle_cores.clone();
        let reports = self.reports.clone();
        idle_cores.store(jobs, Ordering::Relaxed);
        if *watch {
            self.check_edited(&tasks);
        }
        let check = |worker: &mut Worker, position: usize| {
            idle_cores.fetch_sub(1, Ordering::Relaxed);
            worker.check(&tasks[position], &reports);
            idle_cores.fetch_add(1, Ordering::Relaxed);
            let name = tasks[position].name();
            if *watch { reports.lock().get(name).cloned() } else { reports.lock().remove(name) }
        };
        let (out, err) = (self.options.theme(&Term::stdout()), self.options.theme(&Term::stderr()));
        let mut errors = 0;
        let mut documents = Vec::new();
        schedule::run(&plan::estimates(&tasks), jobs, &mut self.worker, check, |report| {
            if limits::is_interrupted() {
                return;
            }
            let mut report = report.expect("a file that was checked has a report");
            if *no_admit {
                refuse_admissions(&mut report);
            }
            errors += report.messages.iter().filter(|message| message.is_error()).count();
            if *json { documents.push(json::file(&report)) } else { show(&report, out, err) }
        });
        if limits::is_interrupted() {
            return Ok(errors);
        }
        if *json {
            print(&json::document(documents, errors == 0));
        } else if err.wraps || *watch {
            let verdict = match errors {
                0 => err.paint(Tone::Success, "no errors"),
                _ => err.paint(Tone::Error, &plural(errors, "error")),
            };
            let seconds = started.elapsed().as_secs_f64();
            let _ =
                writeln!(std::io::stderr(), "Checked {} in {seconds:.2} s: {verdict}.", plural(tasks.len(), "file"));
        }
        Ok(errors)
    }

    /// Checks the files that are being edited on this thread, which has their documents.
    fn check_edited(&mut self, tasks: &[Task]) {
        for task in tasks {
            let has_changed = |report: &Report| report.source.text != task.source().text;
            if tasks.len() == 1 || self.reports.lock().get(task.name()).is_some_and(has_changed) {
                self.worker.follow(task);
            }
        }
        for task in tasks {
            if self.worker.follows(task) {
                self.worker.check(task, &self.reports);
            }
        }
    }
}

fn refuse_admissions(report: &mut Report) {
    for grade in &report.grades {
        let name = grade.name.clone();
        let problem = match grade.status {
            Status::Admitted => problem!(CommandError::AdmissionNotAllowed { name }),
            Status::Axiom => problem!(CommandError::AxiomNotAllowed { name }),
            _ if grade.imported.is_empty() => continue,
            _ => {
                problem!(CommandError::ImportedAssumptionNotAllowed { name, assumptions: grade.imported.join("`, `") })
            }
        };
        report.messages.push(Message { span: grade.span, ..Message::from(&problem) });
    }
}

/// Prints the answers of a report to one stream, and its diagnostics to the other.
pub(super) fn show(report: &Report, out: Theme, err: Theme) {
    for message in &report.messages {
        if err.wraps {
            // Another thread's progress may be standing there.
            let _ = Term::stderr().clear_line();
        }
        if message.severity == Severity::Output {
            let width = message.width.unwrap_or(out.width.min(DEFAULT_WIDTH));
            print(&Theme { width, ..out }.message(message, &report.source));
        } else {
            let theme = Theme { width: if err.wraps { err.width } else { LOG_WIDTH }, ..err };
            let _ = writeln!(std::io::stderr(), "{}\n", theme.message(message, &report.source));
        }
    }
}
