//! `bantam html`: runs a file sentence by sentence, and writes the page.

use super::options::Options;
use super::{Refusal, read};
use crate::display::html::{Page, THEME};
use crate::driver::view::Normalization;
use crate::driver::{Loader, Message, Source, State, Store};
use crate::syntax::ast::{Command, Sentence};
use crate::syntax::lexer::skip_trivia;
use clap::{Args, ValueHint};
use std::io::Write;
use std::path::PathBuf;
use std::process::ExitCode;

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
        let (source, output) =
            (read(&self.file)?, self.output.clone().unwrap_or_else(|| self.file.with_extension("html")));
        if output.canonicalize().ok() == self.file.canonicalize().ok() {
            return Err("The page would replace its own source. Name another file after -o.".into());
        }
        let settings = options.settings_for(Some(&self.file), false);
        let library = settings.load_path.name_of(&self.file);
        let mut page = Page::default();
        let error = write_steps(&mut page, State::start(&Loader::new(&Store::new(settings, [])), library)?, &source);
        let text = page.finish(&self.file.file_name().unwrap_or_default().to_string_lossy());
        crate::repl::write_atomically(&output, text.as_bytes())
            .map_err(|error| format!("{} cannot be written: {error}.", output.display()))?;
        let Some(error) = error else { return Ok(ExitCode::SUCCESS) };
        let shown = options.theme(&console::Term::stderr()).message(&error, &source);
        let _ = writeln!(std::io::stderr(), "{shown}\nThe page has goals only up to here.");
        Ok(ExitCode::FAILURE)
    }
}

/// Adds the whole source to the page, with answers up to the first error, which it returns.
fn write_steps(page: &mut Page, mut state: State, source: &Source) -> Option<Message> {
    let (text, mut offset, mut error) = (&source.text, 0, None);
    while error.is_none()
        && let Some(parsed) = state.parse(text, offset).transpose()
    {
        let start = skip_trivia(text, offset).map_or(offset, |found| found.0);
        let end = parsed.as_ref().map_or_else(
            |_| crate::syntax::sentence_end(text, offset).unwrap_or(text.len()),
            |sentence| sentence.span.end as usize,
        );
        let mut answers = Vec::new();
        match parsed.map_err(Into::into).and_then(|sentence| run(&state, &sentence, source, &mut answers)) {
            Ok(next) => state = next,
            Err(problem) => error = Some(state.error(&state.diagnose(&problem, source, offset))),
        }
        answers.extend(error.iter().map(|error| THEME.message(error, source)));
        page.between(&text[offset..start]);
        page.step(&text[start..end], &answers.join("\n\n"), error.is_some());
        offset = end;
    }
    page.between(&text[offset..]);
    error
}

fn run(state: &State, sentence: &Sentence, source: &Source, answers: &mut Vec<String>) -> crate::elab::Result<State> {
    // A page may well show a definition with holes, as an exercise: it is admitted, as `check` does.
    let is_left_open = state.has_holes() && !crate::driver::file::place_in_proof(&sentence.command).0;
    let admitted = is_left_open.then(|| {
        state
            .run(
                &Sentence { command: Command::Admitted, controls: Vec::new(), attributes: Vec::new(), ..*sentence },
                source,
            )
            .outcome
    });
    let step = admitted.transpose()?.as_ref().unwrap_or(state).run(sentence, source);
    answers.extend(step.messages.iter().map(|message| THEME.message(message, source)));
    let next = step.outcome?;
    answers.extend(next.solved_since(state).iter().map(|solved| THEME.doc(solved, 0)));
    answers.extend(
        next.view(1, Normalization::Simpl)?
            .map(|view| THEME.proof(&crate::driver::view::ProofView { advice: None, ..view }, None, true)),
    );
    Ok(next)
}
