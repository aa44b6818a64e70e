//! `bantam check`: files in batch, several at a time, reported in order.

use super::options::{DEFAULT_WIDTH, Options, folder_of};
use super::schedule::{self, Estimate};
use super::{Refusal, json, read, watch};
use crate::display::{Theme, Tone, plural};
use crate::driver::file::Report;
use crate::driver::grade::Status;
use crate::driver::{Loader, Message, Settings, Severity, Source, Store, describe_stop, source_files};
use crate::kernel::{Name, limits};
use clap::{Args, ValueHint};
use console::Term;
use std::io::Write;
use std::path::{Path, PathBuf};
use std::process::ExitCode;
use std::rc::Rc;
use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering};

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

/// A file to check, and the libraries that it is checked among.
struct Task {
    store: Arc<Store>,
    library: Name,
    name: String,
}

/// The folder of the nearest `_CoqProject`, or else the file's own.
fn project_of(file: &Path) -> PathBuf {
    let folder = folder_of(file).canonicalize().unwrap_or_else(|_| folder_of(file));
    let has_project = |base: &&Path| ["_CoqProject", "_RocqProject"].iter().any(|name| base.join(name).is_file());
    folder.ancestors().find(has_project).unwrap_or(&folder).into()
}

/// Each project has libraries of its own, so that submissions with the same file names do not see each other.
fn plan(files: &[PathBuf], options: &Options, idle_cores: &Arc<AtomicUsize>) -> Result<Vec<Task>, Refusal> {
    let is_mapped = |file: &Path| {
        let file = file.canonicalize().unwrap_or_default();
        options.library_folders().any(|folder| folder.canonicalize().is_ok_and(|folder| file.starts_with(folder)))
    };
    let mut groups: Vec<(Option<PathBuf>, Vec<usize>)> = Vec::new();
    for (position, file) in files.iter().enumerate() {
        let project = (!is_mapped(file)).then(|| project_of(file));
        match groups.iter_mut().find(|group| group.0 == project) {
            Some(group) => group.1.push(position),
            None => groups.push((project, vec![position])),
        }
    }
    let mut tasks = Vec::new();
    for (_, mut members) in groups {
        // Files that would be the same library wait for another round.
        while !members.is_empty() {
            let mut folders: Vec<PathBuf> = members.iter().map(|member| folder_of(&files[*member])).collect();
            folders.dedup();
            let settings = Settings { idle_cores: idle_cores.clone(), ..options.settings(&folders) };
            let mut named = Vec::<(usize, Name, Source)>::new();
            for member in std::mem::take(&mut members) {
                match settings.load_path.name_of(&files[member]) {
                    library if named.iter().any(|other| other.1 == library) => members.push(member),
                    library => named.push((member, library, read(&files[member])?)),
                }
            }
            let libraries: Vec<_> = named.iter().map(|entry| (entry.0, entry.1, entry.2.name.clone())).collect();
            let store = Store::new(settings, named.into_iter().map(|entry| (entry.1, entry.2)));
            tasks.extend(
                libraries
                    .into_iter()
                    .map(|(member, library, name)| (member, Task { store: store.clone(), library, name })),
            );
        }
    }
    tasks.sort_by_key(|entry| entry.0);
    Ok(tasks.into_iter().map(|entry| entry.1).collect())
}

fn estimates(tasks: &[Task]) -> Vec<Estimate> {
    let key = |task: &Task, name: &str| (Arc::as_ptr(&task.store), name.to_string());
    let positions = tasks.iter().enumerate().map(|(position, task)| (key(task, &task.library.base()), position));
    let positions: rustc_hash::FxHashMap<_, usize> = positions.collect();
    let estimate = |task: &Task| {
        let text = task.store.source(task.library).map_or("", |source| &source.text);
        let needs = schedule::required_words(text).filter_map(|word| positions.get(&key(task, word)).copied());
        // Length says little where most is prose. Time goes into tactics that run on many goals.
        let size = 1 + text.matches(';').count();
        Estimate { size, needs: needs.filter(|need| !std::ptr::eq(&tasks[*need], task)).collect() }
    };
    tasks.iter().map(estimate).collect()
}

/// One thread's loader, which lasts as long as the tasks share their store.
#[derive(Default)]
struct Worker(Option<(Arc<Store>, Rc<Loader>)>);

impl Worker {
    fn check(&mut self, task: &Task) -> Report {
        self.0.take_if(|current| !Arc::ptr_eq(&current.0, &task.store));
        let loader = &self.0.get_or_insert_with(|| (task.store.clone(), Loader::new(&task.store))).1;
        let fault = match limits::supervise(None, || loader.finish(task.library).ok()?.report.clone()) {
            Ok(Some(report)) => return report,
            Ok(None) => "This file could not be checked.".into(),
            Err(why) => describe_stop(&why),
        };
        Report {
            source: Source::new(task.name.clone(), ""),
            messages: vec![Message::new(Severity::Error, fault)],
            ..Report::default()
        }
    }
}

impl Check {
    pub(super) fn run(&self, options: &Options) -> Result<ExitCode, Refusal> {
        if !self.watch {
            return self.once(options).map(|accepted| ExitCode::from(u8::from(!accepted)));
        }
        let watched = || {
            let projects =
                self.files().into_iter().map(|file| project_of(&file)).collect::<std::collections::BTreeSet<_>>();
            let near = projects.iter().flat_map(|folder| source_files(folder, folder.join("_CoqProject").is_file()));
            let mapped = options.library_folders().flat_map(|folder| source_files(&folder, true));
            self.files().into_iter().chain(near).chain(mapped).chain(options.preludes.clone()).collect()
        };
        let mut watcher = watch::Watcher::new(watched);
        self.once(options)?;
        loop {
            let _ = writeln!(std::io::stderr(), "Watching for changes. Ctrl-C stops.");
            watcher.wait();
            if Term::stderr().is_term() {
                let _ = Term::stderr().clear_screen();
            }
            // A file may be missing for a moment, while an editor saves it.
            let _ = self.once(options).map_err(|refusal| writeln!(std::io::stderr(), "{refusal}"));
        }
    }

    /// The named files and those of the named folders, each once.
    fn files(&self) -> Vec<PathBuf> {
        let mut seen = rustc_hash::FxHashSet::default();
        let files = self
            .paths
            .iter()
            .flat_map(|path| if path.is_dir() { source_files(path, true) } else { vec![path.clone()] });
        files.filter(|file| seen.insert(file.canonicalize().unwrap_or_else(|_| file.clone()))).collect()
    }

    /// Says whether all files were accepted.
    fn once(&self, options: &Options) -> Result<bool, Refusal> {
        let jobs = self.jobs.unwrap_or_else(|| std::thread::available_parallelism().map_or(1, usize::from)).max(1);
        let idle_cores = Arc::new(AtomicUsize::new(jobs));
        let (tasks, start) = (plan(&self.files(), options, &idle_cores)?, std::time::Instant::now());
        if tasks.is_empty() {
            return Err(format!("There is no .v file in {}.", self.paths[0].display()));
        }
        let (out, err) = (options.theme(&Term::stdout()), options.theme(&Term::stderr()));
        let (mut errors, mut documents) = (0, Vec::new());
        let check = |worker: &mut Worker, position: usize| {
            idle_cores.fetch_sub(1, Ordering::Relaxed);
            let report = worker.check(&tasks[position]);
            idle_cores.fetch_add(1, Ordering::Relaxed);
            report
        };
        let worker = schedule::run(&estimates(&tasks), jobs, check, |mut report| {
            if self.no_admit {
                refuse_admissions(&mut report);
            }
            errors += report.messages.iter().filter(|message| message.severity == Severity::Error).count();
            if self.json { documents.push(json::file(&report)) } else { show(&report, out, err) }
        });
        if self.json {
            super::print(&json::document(documents, errors == 0));
        } else if err.wraps || self.watch {
            let (tone, verdict) =
                if errors == 0 { (Tone::Success, "no errors".into()) } else { (Tone::Error, plural(errors, "error")) };
            let summary = format!("Checked {} in {:.2} s:", plural(tasks.len(), "file"), start.elapsed().as_secs_f64());
            let _ = writeln!(std::io::stderr(), "{summary} {}.", err.paint(tone, &verdict));
        }
        if !self.watch {
            // The process is about to end, which frees everything faster.
            std::mem::forget((worker, tasks));
        }
        Ok(errors == 0)
    }
}

fn refuse_admissions(report: &mut Report) {
    for grade in &report.grades {
        let fault = match grade.status {
            Status::Admitted => "is admitted".into(),
            Status::Axiom => "is an axiom".into(),
            _ if !grade.imported.is_empty() => {
                format!("rests on what another file leaves unproved (`{}`)", grade.imported.join("`, `"))
            }
            _ => continue,
        };
        let text = format!("`{}` {fault}, which --no-admit does not allow.", grade.name);
        report.messages.push(Message { span: grade.span, ..Message::new(Severity::Error, text) });
    }
}

fn show(report: &Report, out: Theme, err: Theme) {
    for (position, message) in report.messages.iter().enumerate() {
        if err.wraps {
            // Another thread's progress may be standing there.
            let _ = Term::stderr().clear_line();
        }
        match message.severity {
            Severity::Output => {
                let width = report.widths.get(position).copied().flatten().unwrap_or(out.width.min(DEFAULT_WIDTH));
                super::print(&Theme { width, ..out }.message(message, &report.source));
            }
            _ => {
                let theme = Theme { width: if err.wraps { err.width } else { 120 }, ..err };
                let _ = writeln!(std::io::stderr(), "{}\n", theme.message(message, &report.source));
            }
        }
    }
}
