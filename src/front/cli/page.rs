//! `bantam html`: a file as a page, with what each sentence prints and the goals after it.

use super::check::show;
use super::options::Options;
use super::{Refusal, read};
use crate::assist::view::{Normalization, ProofView, solved_since, view};
use crate::base::{Durability, Name, write_atomically};
use crate::command::{Loader, State};
use crate::document::{Advance, Document, Outcome, Policy, check_library};
use crate::library::{Disk, Store};
use crate::problem::{Error, Problem, ProofError, Severity};
use crate::render::Detail;
use crate::render::html::{Page, THEME};
use clap::{Args, ValueHint};
use std::path::PathBuf;
use std::process::ExitCode;
use std::rc::Rc;
use std::sync::Arc;

#[derive(Args)]
pub struct Html {
    /// The script, whose doc comments become the prose
    #[arg(value_name = "FILE.v", value_hint = ValueHint::FilePath)]
    file: PathBuf,
    /// Where to write the page [default: FILE.html]
    #[arg(short, long, value_name = "PAGE.html", value_hint = ValueHint::FilePath)]
    output: Option<PathBuf>,
}

impl Html {
    pub(super) fn run(&self, options: &Options) -> Result<ExitCode, Refusal> {
        let source = read(&Disk, &self.file)?;
        let output = self.output.clone().unwrap_or_else(|| self.file.with_extension("html"));
        if output.canonicalize().ok() == self.file.canonicalize().ok() {
            return Err("The page would replace its own source. Name another file after -o.".into());
        }
        let store = Store::for_requires(Arc::new(options.settings_for(Some(&self.file))));
        let library = store.load_path().name_of(&self.file);
        let start = State::new(&Loader::new(store, Rc::new(check_library)), library);
        let mut document = Document::new(start.map_err(|problem| problem.to_string())?, source);
        let page = page_of(&mut document).map_err(|problem| problem.to_string())?;
        let text = page.finish(&self.file.file_name().unwrap_or_default().to_string_lossy());
        write_atomically(&output, text.as_bytes(), Durability::PowerCut)
            .map_err(|error| format!("{} cannot be written: {error}.", output.display()))?;

        let (mut report, _) = document.finish(library);
        report.messages.retain(|message| message.severity != Severity::Output);
        // A page may well show a definition with holes, as an exercise.
        let open_hole = Error::from(ProofError::OpenHole { name: Name::ANONYMOUS }).code();
        for message in report.messages.iter_mut().filter(|message| message.code == Some(open_hole)) {
            message.severity = Severity::Warning;
        }
        let theme = options.theme(&console::Term::stderr());
        show(&report, theme, theme);
        Ok(if report.is_accepted() { ExitCode::SUCCESS } else { ExitCode::FAILURE })
    }
}

fn page_of(document: &mut Document) -> Result<Page, Problem> {
    let source = document.source().clone();
    let mut page = Page::default();
    let mut before = document.state_at(0)?;
    while let Advance::Took(entry) = document.advance(Policy::Recover) {
        let after = document.state_at(document.entries().len())?;
        let mut answers: Vec<String> = entry.messages.iter().map(|message| THEME.message(message, &source)).collect();
        match entry.outcome {
            Outcome::Accepted => answers.extend(goals(&before, &after)),
            Outcome::Refused if answers.is_empty() => {
                answers.push("This uses what an earlier error has left out.".into());
            }
            Outcome::Refused => {}
            Outcome::Skipped => answers.push("This was not run, since its proof has an error.".into()),
        }
        page.between(&source.text[entry.offset..entry.span.start as usize]);
        page.step(source.slice(entry.span), &answers.join("\n\n"), entry.outcome);
        before = after;
    }
    page.between(&source.text[document.end_of(document.entries().len())..]);
    Ok(page)
}

/// What a step has solved, and the goals after it.
fn goals(before: &State, after: &State) -> Vec<String> {
    let mut parts: Vec<String> = solved_since(after, before).iter().map(|solved| THEME.doc(solved, 0)).collect();
    match view(after, 1, Normalization::Simpl) {
        Ok(Some(view)) => parts.push(THEME.proof(&ProofView { advice: None, ..view }, None, Detail::Full)),
        Ok(None) => {}
        Err(problem) => parts.push(problem.to_string()),
    }
    parts
}
