//! Running the program as a user would, in a folder of its own.
#![allow(dead_code, reason = "each test program uses a part")]

use std::io::Write;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use tempfile::TempDir;

/// What a run of the program said.
pub struct Answer {
    pub status: Option<i32>,
    pub output: String,
    pub errors: String,
}

/// The program, with the tests' own cache. `BANTAM` names another build, such as an earlier release.
pub fn bantam(folder: &Path, arguments: &[&str]) -> Command {
    let mut command = Command::new(std::env::var_os("BANTAM").unwrap_or(env!("CARGO_BIN_EXE_bantam").into()));
    command.args(arguments).current_dir(folder).env("XDG_CACHE_HOME", env!("CARGO_TARGET_TMPDIR"));
    command
}

fn answer(mut command: Command, input: &str) -> Answer {
    let mut child = command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap();
    child.stdin.take().unwrap().write_all(input.as_bytes()).unwrap();
    let result = child.wait_with_output().unwrap();
    let text = |bytes: &[u8]| String::from_utf8_lossy(bytes).into_owned();
    Answer { status: result.status.code(), output: text(&result.stdout), errors: text(&result.stderr) }
}

pub fn check(folder: &Path, arguments: &[&str]) -> Answer {
    answer(bantam(folder, &[&["check"], arguments].concat()), "")
}

/// A path in the project.
pub fn project(path: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join(path)
}

/// The `.v` files under a folder, sorted.
pub fn sources(folder: &Path) -> Vec<PathBuf> {
    let mut paths: Vec<PathBuf> = std::fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path()).collect();
    paths.sort();
    let files = paths.into_iter().flat_map(|path| if path.is_dir() { sources(&path) } else { vec![path] });
    files.filter(|path| path.extension().is_some_and(|end| end == "v")).collect()
}

pub fn squeezed(text: &str) -> String {
    text.split_whitespace().collect()
}

/// Asserts that the texts occur one after the other, white space aside.
#[track_caller]
pub fn assert_in_order<'a>(output: &str, wanted: impl IntoIterator<Item = &'a str>) {
    let mut rest = squeezed(output);
    for text in wanted {
        match rest.split_once(&squeezed(text)) {
            Some((_, after)) => rest = after.into(),
            None => panic!("`{text}` is missing from:\n{output}"),
        }
    }
}

/// A folder that is both the working folder and the home of the user's state.
pub struct Desk(TempDir);

impl Desk {
    pub fn with(files: &[(&str, &str)]) -> Desk {
        let desk = Desk(tempfile::tempdir().unwrap());
        for (name, text) in files {
            desk.write(name, text);
        }
        desk
    }

    pub fn path(&self) -> &Path {
        self.0.path()
    }

    /// Replaces a file in one step, so that a watcher never sees it half written.
    pub fn write(&self, name: &str, contents: impl AsRef<[u8]>) {
        let (path, draft) = (self.path().join(name), self.path().join(".draft"));
        std::fs::create_dir_all(path.parent().unwrap()).unwrap();
        std::fs::write(&draft, contents).and_then(|()| std::fs::rename(draft, path)).unwrap();
    }

    pub fn read(&self, name: &str) -> String {
        std::fs::read_to_string(self.path().join(name)).unwrap()
    }

    pub fn command(&self, arguments: &[&str]) -> Command {
        let mut command = bantam(self.path(), arguments);
        command.envs(["XDG_CONFIG_HOME", "XDG_STATE_HOME"].map(|name| (name, self.path()))).env("VISUAL", "true");
        command
    }

    pub fn check(&self, arguments: &[&str]) -> Answer {
        check(self.path(), arguments)
    }

    /// The exit status, and standard output followed by standard error.
    pub fn run(&self, arguments: &[&str], input: &str) -> (i32, String) {
        let Answer { status, output, errors } = answer(self.command(arguments), input);
        (status.unwrap(), output + &errors)
    }

    /// What the REPL says to these lines.
    pub fn repl(&self, input: &str) -> String {
        let (status, output) = self.run(&[], input);
        assert_eq!(status, 0, "{output}");
        output
    }
}
