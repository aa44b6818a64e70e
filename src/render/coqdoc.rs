//! Doc comments, in coqdoc's markup.

/// Writes backquotes for the outermost brackets around code, as in `[f [x]]`. What is in backquotes already stays.
#[derive(Default)]
struct Quoter {
    depth: usize,
    is_quoted: bool,
}

impl Quoter {
    fn translate(&mut self, c: char) -> char {
        let is_outermost = match c {
            '`' => {
                self.is_quoted = !self.is_quoted;
                false
            }
            '[' if !self.is_quoted => {
                self.depth += 1;
                self.depth == 1
            }
            ']' if !self.is_quoted && self.depth > 0 => {
                self.depth -= 1;
                self.depth == 0
            }
            _ => false,
        };
        if is_outermost { '`' } else { c }
    }
}

/// A doc comment with one line per paragraph or item, and backquotes around code.
pub fn reflowed(comment: &str) -> String {
    let mut text = String::new();
    for line in comment.trim().lines().map(str::trim) {
        text += match line {
            "" => "\n\n",
            _ if text.is_empty() || text.ends_with('\n') => "",
            _ if line.starts_with("- ") => "\n",
            _ => " ",
        };
        text += line;
    }
    let mut quoter = Quoter::default();
    text.chars().map(|c| quoter.translate(c)).collect()
}

/// A doc comment as Markdown: `[code]` and `* Heading` are translated, and the common indentation goes.
pub fn markdown(comment: &str) -> String {
    let comment = comment.trim();
    let stars = comment.len() - comment.trim_start_matches('*').len();
    let is_heading = (1..=4).contains(&stars) && comment[stars..].starts_with(' ');
    let comment = if is_heading { "#".repeat(stars) + &comment[stars..] } else { comment.into() };
    let indent = |line: &str| line.len() - line.trim_start_matches(' ').len();
    let common = comment.lines().skip(1).filter(|line| !line.trim().is_empty()).map(indent).min().unwrap_or(0);
    let mut text = String::new();
    let mut quoter = Quoter::default();
    let mut is_verbatim = false;
    // How far the open list is indented. Markdown would not take it for a list there.
    let mut list_margin = None;
    for line in comment.lines().map(|line| &line[indent(line).min(common)..]) {
        list_margin.take_if(|margin| indent(line) < *margin && !line.trim().is_empty());
        if !is_verbatim && quoter.depth == 0 && line.trim_start().starts_with("- ") {
            list_margin.get_or_insert(indent(line));
        }
        let line = &line[list_margin.unwrap_or(0).min(indent(line))..];
        if ["[[", "]]", "<<", ">>"].contains(&line.trim()) {
            text += "```";
            is_verbatim = !is_verbatim;
        } else if is_verbatim {
            text += line;
        } else {
            text.extend(line.chars().map(|c| quoter.translate(c)));
        }
        text.push('\n');
    }
    text
}

#[cfg(test)]
mod tests {
    #[test]
    fn an_indented_list_stays_a_list() {
        let comment = " Two cases:\n        - zero,\n          at once;\n        - the [S k].\n    Done. ";
        assert_eq!(super::markdown(comment), "Two cases:\n- zero,\n  at once;\n- the `S k`.\nDone.\n");
    }
}
