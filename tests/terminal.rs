//! The REPL on a pseudo-terminal.
#![cfg(unix)]

use rexpect::session::{Options, PtySession, spawn_with_options};
use std::path::Path;
use std::process::Command;

struct Terminal(PtySession);

impl Terminal {
    fn start(folder: &Path, arguments: &[&str]) -> Terminal {
        let mut command = Command::new(env!("CARGO_BIN_EXE_bantam"));
        command.args(arguments).arg("--ascii").current_dir(folder);
        command.envs([("XDG_CONFIG_HOME", folder), ("XDG_STATE_HOME", folder)]);
        command.envs([("XDG_CACHE_HOME", env!("CARGO_TARGET_TMPDIR")), ("TERM", "xterm"), ("NO_COLOR", "1")]);
        command.env("VISUAL", "sh editor.sh");
        Terminal(spawn_with_options(command, Options::new().timeout_ms(Some(60_000))).unwrap())
    }

    #[track_caller]
    fn see(&mut self, text: &str) -> &mut Terminal {
        self.0.exp_string(text).unwrap();
        self
    }

    fn press(&mut self, keys: &str) -> &mut Terminal {
        self.0.send(keys).and_then(|_| self.0.flush()).unwrap();
        self
    }

    /// Waits for the prompt, and types.
    #[track_caller]
    fn at(&mut self, prompt: &str, keys: &str) -> &mut Terminal {
        self.see(prompt).press(keys)
    }
}

#[test]
fn a_proof_survives_a_mistake_an_undo_and_an_interruption() {
    let folder = tempfile::tempdir().unwrap();
    let mut terminal = Terminal::start(folder.path(), &[]);
    terminal.at("bantam> ", "Fixpoint slow n b := match n with 0 => negb b | S k => slow k (slow k b) end.\r");
    terminal.see("is defined").at("bantam> ", "Theorem both : True /\\ 1 = 1.\r").see("1 goal");
    terminal.at("both> ", "exact 0.\r").see("error:").at("both> ", "split.\r").see("2 goals");
    terminal.at("both> ", ":undo\r").see("1 goal");
    terminal.at("both> ", "Compute slow 60 true.\r").see("\n");
    std::thread::sleep(std::time::Duration::from_millis(300));
    terminal.press("\x03").see("Interrupted");
    terminal.at("both> ", "auto. Qed.\r").see("both is defined").at("bantam> ", "\x04").0.exp_eof().unwrap();
}

#[test]
fn tab_completes_and_a_paste_runs_whole() {
    let folder = tempfile::tempdir().unwrap();
    let mut terminal = Terminal::start(folder.path(), &[]);
    terminal
        .at("bantam> ", "\x1b[200~Lemma pasted : forall P : Prop,\r  P -> P.\rProof.\r  intros P premise.\x1b[201~\r");
    terminal.see("1 goal").at("pasted> ", "eassu\t.\r").see("No more goals").at("pasted> ", ":und\t\r").see("1 goal");
    terminal.at("pasted> ", "exact prem\t. Qed.\r").see("pasted is defined");
    terminal.at("bantam> ", "Require Import Sumb\t. Check sumbool_of_bool.\r").see("forall b : bool");
    terminal.at("bantam> ", "Check \\forall\t.\r").see("U+2200");
}

#[test]
fn work_comes_back_after_a_kill_but_not_while_its_repl_lives() {
    let folder = tempfile::tempdir().unwrap();
    let mut first = Terminal::start(folder.path(), &[]);
    first.at("bantam> ", "Definition kept (b : bool) : nat := ?.\r").see("1 goal");
    first.at("kept> ", ":split b\r").see("2 goals").at("kept> ", ":fill 41 + 1\r").see("1 goal").see("kept> ");
    Terminal::start(folder.path(), &[]).at("bantam> ", "\x04").0.exp_eof().unwrap();
    first.0.process_mut().kill(rexpect::process::Signal::SIGKILL).unwrap();
    let mut second = Terminal::start(folder.path(), &[]);
    second.at("[Y/n] ", "\r").see("Recovered 3 steps");
    second.at("kept> ", "exact 0. Defined. Compute kept true.\r").see("= 42");
}

#[test]
fn edit_opens_the_line_of_the_error_and_reloads() {
    let folder = tempfile::tempdir().unwrap();
    std::fs::write(folder.path().join("Work.v"), "Definition a := 1.\n\nCheck b.\n").unwrap();
    let editor = "echo opened at $1; printf 'Definition a := 1.\\n\\nCompute a + 1.\\n' > $2";
    std::fs::write(folder.path().join("editor.sh"), editor).unwrap();
    let mut terminal = Terminal::start(folder.path(), &["Work.v"]);
    terminal.see("Work.v:3:7").at("bantam> ", ":edit\r").see("opened at +3").see("= 2").see("1 unchanged");
}

#[test]
fn work_comes_back_after_the_terminal_is_closed() {
    let folder = tempfile::tempdir().unwrap();
    let mut first = Terminal::start(folder.path(), &[]);
    first.at("bantam> ", "Definition kept := 42.\r").see("is defined").see("bantam> ");
    first.0.process_mut().kill(rexpect::process::Signal::SIGHUP).unwrap();
    let mut second = Terminal::start(folder.path(), &[]);
    second.at("[Y/n] ", "\r").see("Recovered 1 step").at("bantam> ", "Compute kept.\r").see("= 42");
}

#[test]
fn a_demo_steps_back_and_returns_from_the_repl_unchanged() {
    let folder = tempfile::tempdir().unwrap();
    std::fs::write(folder.path().join("Talk.v"), "Definition a := 1.\nDefinition b := 2.\nCompute a + b.\n").unwrap();
    let mut terminal = Terminal::start(folder.path(), &["demo", "Talk.v"]);
    terminal.at("[1/3]", " ").at("[2/3]", "b").at("[1/3]", "r").see("Ctrl-D");
    terminal.at("bantam> ", "Definition b := 40.\r").see("b is defined").at("bantam> ", "\x04");
    terminal.at("[1/3]", " ").at("[2/3]", " ").see("= 3").at("The end.", "q").0.exp_eof().unwrap();
}

#[test]
fn a_recovery_file_of_version_1_opens_whole() {
    let folder = tempfile::tempdir().unwrap();
    let recovery = folder.path().join("bantam/recovery");
    std::fs::create_dir_all(&recovery).unwrap();
    std::fs::write(recovery.join("1-1.json"), include_str!("released/recovery_1.json")).unwrap();
    let mut terminal = Terminal::start(folder.path(), &[]);
    terminal.at("[Y/n] ", "\r").see("Recovered 4 steps").at("kept_lemma> ", "Compute kept_value.\r").see("= 42");
}

#[test]
fn a_line_adds_little_to_the_recovery_file_however_long_the_loaded_file_is() {
    let folder = tempfile::tempdir().unwrap();
    let lemmas: String = (0..300).map(|n| format!("Lemma l{n} : {n} = {n}. Proof. reflexivity. Qed.\n")).collect();
    std::fs::write(folder.path().join("Work.v"), lemmas + "Definition open : nat := ?.\nCompute open.\n").unwrap();
    let journal = || {
        let mut paths = folder.path().join("bantam/recovery").read_dir().unwrap().map(|file| file.unwrap().path());
        std::fs::read(paths.find(|path| path.extension().unwrap() == "jsonl").unwrap()).unwrap()
    };
    let mut first = Terminal::start(folder.path(), &["Work.v"]);
    first.see("open> ");
    let loaded = journal();
    first.press(":fill 3\r").see("No more goals").at("open> ", ":undo\r").see("1 goal");
    first.at("open> ", ":fill 41 + 1\r").see("No more goals").see("open> ");
    assert!(journal().starts_with(&loaded) && journal().len() < loaded.len() + 600);
    first.0.process_mut().kill(rexpect::process::Signal::SIGKILL).unwrap();
    // The work does not rest on the file as it is now.
    std::fs::write(folder.path().join("Work.v"), "").unwrap();
    let mut second = Terminal::start(folder.path(), &[]);
    second.at("[Y/n] ", "\r").see("Recovered 1202 steps").at("open> ", ":next\r").see("= 42");
}

#[test]
fn a_killed_repl_that_only_loaded_a_file_leaves_nothing_to_recover() {
    let folder = tempfile::tempdir().unwrap();
    std::fs::write(folder.path().join("Work.v"), "Definition a := 1.\n").unwrap();
    let mut first = Terminal::start(folder.path(), &["Work.v"]);
    first.see("bantam> ").0.process_mut().kill(rexpect::process::Signal::SIGKILL).unwrap();
    Terminal::start(folder.path(), &[]).at("bantam> ", "\x04").0.exp_eof().unwrap();
    assert_eq!(folder.path().join("bantam/recovery").read_dir().unwrap().count(), 0);
}
