//! The command line.

mod check;
mod memory;
mod options;
mod page;
mod plan;
mod schedule;
mod watch;
mod worker;

use super::repl::{Input, Repl};
use super::teach::{demo, learn};
use crate::base::Source;
use crate::base::limits::{self, Cancellation};
use crate::library::{Disk, Files, Settings};
use crate::problem::{Message, Problem, Severity};
use crate::render::Theme;
use clap::{CommandFactory, Parser, Subcommand, ValueHint};
use options::Options;
use std::io::Write;
use std::path::{Path, PathBuf};
use std::process::ExitCode;
use std::rc::Rc;

/// Room for deep terms, so that the stack seldom has to grow.
const STACK: usize = 256 << 20;

const EXAMPLES: &str = "\
Examples:
  bantam                      start the REPL, and type :help
  bantam learn                take the lessons
  bantam Homework.v           go to the first error or hole of a file
  bantam check --watch .      check a folder again on every save
  bantam check --json --no-admit submissions/";

/// An interactive proof REPL that speaks Coq's language.
#[derive(Parser)]
#[command(version, after_help = EXAMPLES, override_usage = "bantam [OPTIONS] [FILE.v]\n       bantam [OPTIONS] <COMMAND>")]
struct Arguments {
    #[command(subcommand)]
    command: Option<Command>,
    /// Checks this file, and opens the REPL at its first error or open hole, or else at its end
    #[arg(value_name = "FILE.v", value_hint = ValueHint::FilePath)]
    file: Option<PathBuf>,
    #[command(flatten)]
    options: Options,
}

#[derive(Subcommand)]
enum Command {
    /// Checks files, or all the .v files of folders
    #[command(
        after_help = "Exit status: 0 if all is accepted, 1 for an error or an open hole, 2 for wrong usage or an unreadable file."
    )]
    Check(check::Check),
    /// Steps through a script for an audience; without one, lists the built-in demos
    Demo {
        #[arg(value_name = "NAME|FILE.v", value_hint = ValueHint::FilePath)]
        script: Option<PathBuf>,
    },
    /// Teaches proving, in lessons with exercises
    Learn {
        /// The name or number of a lesson [default: where you left off]
        lesson: Option<String>,
        /// Lists the lessons and your progress
        #[arg(long, conflicts_with = "lesson")]
        list: bool,
    },
    /// Writes one self-contained page with the goals at every step
    Html(page::Html),
    /// Prints a script that makes a shell complete bantam's arguments
    Completions { shell: clap_complete::Shell },
}

/// Why a command could not start: wrong usage, or a file that cannot be read.
type Refusal = String;

/// Why some of the output was not written. Checking goes on, but must not end as if all were well.
static LOST_OUTPUT: std::sync::OnceLock<Refusal> = std::sync::OnceLock::new();

/// Runs the `bantam` program with the arguments of this process.
pub fn main() -> ExitCode {
    let arguments = Arguments::parse();
    // Whoever catches a panic reports it as a bug, in words.
    if std::env::var_os("RUST_BACKTRACE").is_none() {
        std::panic::set_hook(Box::new(|_| {}));
    }
    memory::watch(arguments.options.memory);
    let theme = arguments.options.theme(&console::Term::stderr());
    let work = move || {
        Cancellation::default()
            .govern(|| limits::supervise(None, || arguments.run()))
            .unwrap_or_else(|why| Err(Problem::from(why).to_string()))
            .and_then(|status| LOST_OUTPUT.get().cloned().map_or(Ok(status), Err))
    };
    let outcome = std::thread::Builder::new().stack_size(STACK).spawn(work).map_err(no_thread);
    outcome.and_then(|thread| thread.join().unwrap_or_else(|_| Err("This is a bug in bantam.".into()))).unwrap_or_else(
        |refusal| {
            let _ = writeln!(
                std::io::stderr(),
                "{}",
                theme.message(&Message::new(Severity::Error, refusal), &Source::default())
            );
            ExitCode::from(2)
        },
    )
}

impl Arguments {
    fn run(self) -> Result<ExitCode, Refusal> {
        let options = Rc::new(self.options);
        let theme = options.theme(&console::Term::stdout());
        for file in &options.preludes {
            read(&Disk, file)?;
        }
        match self.command {
            Some(_) if let Some(file) = &self.file => {
                return Err(format!("The command comes first, and {} after it.", file.display()));
            }
            None => {
                if let Some(file) = &self.file {
                    read(&Disk, file)?;
                }
                let repl = repl(theme, move |file| options.personal_settings_for(file))?;
                repl.run(&mut Input::new(theme), self.file.as_deref());
            }
            Some(Command::Check(check)) => return check.run(&options),
            Some(Command::Html(html)) => return html.run(&options),
            Some(Command::Demo { script: None }) => print(&demo::overview(&theme)),
            Some(Command::Demo { script: Some(name) }) => {
                let (script, file) = match demo::built_in(&name) {
                    Some(script) => (script.to_string(), None),
                    None => match read(&Disk, &name) {
                        Ok(source) => (source.text, Some(name)),
                        Err(refusal) => return Err(format!("{refusal} `bantam demo` lists the built-in demos.")),
                    },
                };
                let repl = repl(theme, move |loaded| options.settings_for(file.as_deref().or(loaded)))?;
                demo::present(repl, &script, &mut Input::new(theme));
            }
            Some(Command::Learn { list: true, .. }) => print(&learn::overview(&theme)),
            Some(Command::Learn { lesson, .. }) => {
                let repl = repl(theme, move |file| options.settings_for(file))?;
                if !learn::teach(repl, lesson.as_deref(), &mut Input::new(theme)) {
                    return Err(format!(
                        "There is no such lesson. These are the lessons:\n{}",
                        learn::overview(&theme)
                    ));
                }
            }
            Some(Command::Completions { shell }) => {
                let mut script = Vec::new();
                clap_complete::generate(shell, &mut Arguments::command(), "bantam", &mut script);
                print(&String::from_utf8_lossy(&script));
            }
        }
        Ok(ExitCode::SUCCESS)
    }
}

fn repl(theme: Theme, configuration: impl Fn(Option<&Path>) -> Settings + 'static) -> Result<Repl, Refusal> {
    Repl::new(Rc::new(configuration), Theme { wraps: true, ..theme }).map_err(|problem| problem.to_string())
}

/// Prints a line. A reader that has gone away is no error, but a full disk is.
fn print(text: &str) {
    if let Err(error) = writeln!(std::io::stdout(), "{text}")
        && error.kind() != std::io::ErrorKind::BrokenPipe
    {
        LOST_OUTPUT.get_or_init(|| format!("The output cannot be written: {error}."));
    }
}

fn read(files: &dyn Files, file: &Path) -> Result<Source, Refusal> {
    files.read(file).map_err(|error| format!("{} cannot be read: {error}.", file.display()))
}

fn no_thread(error: std::io::Error) -> Refusal {
    format!("No thread could be started: {error}.")
}
