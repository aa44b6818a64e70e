//! `:help`: the list of commands, and a page with an example for each command and tactic.

use super::commands::COMMANDS;
use crate::base::{Name, nearest};
use crate::problem::{ReplError, Result, problem};
use crate::render::{Theme, Tone};

/// A topic is a line `# names`, its explanation, and an example whose lines start with `> `.
const TOPICS: &str = include_str!("help.txt");

/// Each topic's names, and the rest of its text.
fn topics() -> impl Iterator<Item = (&'static str, &'static str)> {
    TOPICS.split("\n# ").skip(1).filter_map(|topic| topic.split_once('\n'))
}

/// Everything that has a page.
pub fn names() -> impl Iterator<Item = &'static str> {
    topics().flat_map(|topic| topic.0.split(' '))
}

/// The tactics that have a page.
pub fn tactics() -> impl Iterator<Item = &'static str> {
    names().filter(|name| name.starts_with(char::is_lowercase) && !["holes", "keys", "bullets"].contains(name))
}

/// The page about a topic, or with none the overview.
pub fn page(theme: &Theme, topic: &str) -> Result<String> {
    let list = |mut names: Vec<&str>| {
        names.sort_unstable();
        format!("{}\n{}", theme.prose("`:help NAME` explains each of these:", 0), theme.prose(&names.join(", "), 2))
    };
    match topic {
        "" => return Ok(overview(theme)),
        "tactics" => return Ok(list(tactics().collect())),
        "commands" => return Ok(list(names().filter(|name| name.starts_with(char::is_uppercase)).collect())),
        // A tactic or a command of several words is listed by its first.
        _ if let Some((first, _)) = topic.split_once(' ') => return page(theme, first),
        _ => {}
    }
    let named = |wanted: &str| topics().find(|topic| topic.0.split(' ').any(|name| name == wanted));
    let (title, text) = named(topic).or_else(|| named(&format!(":{topic}"))).ok_or_else(|| {
        match nearest(Name::new(topic), names().map(Name::new)) {
            Some(near) => problem!(ReplError::MisspeltTopic { topic, meant: near }),
            None => problem!(ReplError::UnknownTopic { topic }),
        }
    })?;
    let (example, prose): (Vec<&str>, Vec<&str>) = text.trim().lines().partition(|line| line.starts_with("> "));
    let example: String = example.iter().map(|line| format!("\n    {}", &line[2..])).collect();
    let mut page = format!(
        "{}\n{}\n{}",
        theme.paint(Tone::Strong, &title.replace(' ', ", ")),
        theme.prose(&prose.join(" "), 2),
        theme.code(&example, None)
    );
    if named(topic).is_some() && named(&format!(":{topic}")).is_some() {
        page += &format!("\n\n{}", theme.prose(&format!("There is also a command: `:help :{topic}`."), 2));
    }
    Ok(page)
}

fn overview(theme: &Theme) -> String {
    let mut lines = vec![theme.prose("Type Coq sentences, each ending in a period, or one of these commands.", 0)];
    for (group, commands) in COMMANDS {
        lines.push(theme.paint(Tone::Strong, group));
        for (name, usage, summary) in *commands {
            let call = theme.paint(Tone::Tactic, &format!("{:22}", format!(":{name} {usage}")));
            lines.push(theme.wrap(&format!("  {call}{summary}"), 0, 24));
        }
    }
    let more = "\nMore: `:help tactics`, `:help commands`, `:help holes`, `:help keys`. New to proofs? Leave and run `bantam learn`.";
    lines.join("\n") + "\n" + &theme.prose(more, 0)
}

#[cfg(test)]
mod tests {
    #[test]
    fn every_command_and_tactic_has_a_page() {
        let commands = crate::front::repl::commands::names().map(|name| format!(":{name}"));
        let rows = include_str!("../../../docs/tactics.md").lines().filter(|line| line.starts_with('|'));
        let listed = rows.flat_map(|row| row.split('`').skip(1).step_by(2)).filter_map(|text| text.split(' ').next());
        let listed = listed.filter(|word| word.len() > 2 && word.chars().all(|c| c.is_alphabetic() || c == '_'));
        let words = crate::syntax::words::words(|class| class.is_tactic() || class.is_command()).chain(listed);
        let wanted = commands.chain(
            words.filter(|word| !["info_", "using", "fun", "goal", "Function"].contains(word)).map(String::from),
        );
        let missing: Vec<String> = wanted.filter(|name| super::names().all(|known| known != name)).collect();
        assert!(missing.is_empty(), "{missing:?}");
    }
}
