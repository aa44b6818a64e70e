//! The text that a session is saved as: its sentences, with the fills written into their holes.
//!
//! Where tactics worked on a hole too, the definition becomes a proof that starts with `refine`. Every rewritten proof
//! is run before it is saved, and a form closer to what was typed is taken if it does not check.

use super::session::{Fill, Kind, Session, Step};
use crate::driver::{Source, State, WrittenHole};
use crate::syntax::ast::Span;
use crate::syntax::lexer::{is_ident_part, skip_trivia};
use std::ops::Range;
use std::rc::Rc;

/// A script as text.
pub struct Script {
    pub text: String,
    /// The proofs that do not check as they are written there.
    pub faulty: Vec<String>,
}

/// How a hole that is still open is written.
#[derive(Clone, Copy)]
enum Spelling {
    /// `?name`, in a definition.
    Hole,
    /// `?[name]`, for `refine`.
    Named,
    /// `_`, for `refine` in a proof whose goals have no names.
    Blank,
}

/// Writes the steps of one proof.
struct Writer<'a> {
    source: &'a Source,
    steps: &'a [Rc<Step>],
}

/// The fills that go into place, each with the span of its term.
type Fills<'a> = [(&'a Fill, Span)];

impl Session {
    /// The whole script.
    pub fn script(&self) -> Script {
        let (mut script, mut start) = (Script { text: String::new(), faulty: Vec::new() }, 0);
        for proof in self.steps().split_inclusive(|step| step.state.proof().is_none()) {
            let writer = Writer { source: self.source(), steps: proof };
            if proof.iter().any(|step| matches!(step.kind, Kind::Fill(_)))
                || writer.body().is_some() && writer.is_typed(self, start)
            {
                let forms = writer.forms();
                let working = forms.iter().find(|form| writer.checks(self.state_before(start), form));
                script.faulty.extend(
                    proof[0].state.proof_name().filter(|_| working.is_none()).map(|name| name.name.to_string()),
                );
                script.text += working.unwrap_or(&forms[0]);
            } else {
                script.text.extend(proof.iter().map(|step| step.text.as_str()));
            }
            start += proof.len();
        }
        script
    }

    /// The open definition as it reads now, if nothing but fills has changed it.
    pub fn definition_so_far(&self) -> Option<String> {
        let start = (0..self.len()).rfind(|step| self.state_before(*step).proof().is_none())?;
        let writer = Writer { source: self.source(), steps: &self.steps()[start..] };
        let (Kind::Holes(holes, _), (fills, [])) = (&writer.steps[0].kind, writer.leading_fills()) else { return None };
        Some(writer.spliced(writer.steps[0].span.range(), holes, &fills, Spelling::Hole))
    }
}

impl Writer<'_> {
    fn body(&self) -> Option<Span> {
        if let Kind::Holes(_, body) = self.steps[0].kind { body } else { None }
    }

    /// Whether the user added to this proof. What was only read from the file stays as it is.
    fn is_typed(&self, session: &Session, start: usize) -> bool {
        let cursors = session.steps()[start..start + self.steps.len()].windows(2);
        cursors.into_iter().any(|pair| pair[0].cursor == pair[1].cursor)
    }

    /// The fills before the first tactic, and the steps from there on.
    fn leading_fills(&self) -> (Vec<(&Fill, Span)>, &[Rc<Step>]) {
        let is_inert = |step: &&Rc<Step>| matches!(step.kind, Kind::Fill(_) | Kind::Query | Kind::Opening);
        let (leading, rest) = self.steps[1..].split_at(self.steps[1..].iter().take_while(is_inert).count());
        let fills = leading
            .iter()
            .filter_map(|step| if let Kind::Fill(fill) = &step.kind { Some((fill, step.span)) } else { None });
        (fills.collect(), rest)
    }

    /// The ways to write the proof, the most readable first.
    fn forms(&self) -> Vec<String> {
        let first = &self.steps[0];
        let as_typed = |spelling| first.text.clone() + &self.tactics(&self.steps[1..], spelling);
        let Kind::Holes(holes, _) = &first.kind else {
            return vec![as_typed(Spelling::Blank), as_typed(Spelling::Named)];
        };
        let (fills, rest) = self.leading_fills();
        let leading = &self.steps[1..self.steps.len() - rest.len()];
        let definition = self.spliced(first.offset..first.span.end as usize, holes, &fills, Spelling::Hole);
        let is_whole = matches!(rest, [last] if matches!(last.kind, Kind::Defined));
        let remarks = self.remarks(if is_whole { &self.steps[1..] } else { leading });
        let (tactics, mut forms) = (self.tactics(rest, Spelling::Named), Vec::new());
        if is_whole || rest.is_empty() {
            forms.push(format!("{definition}{remarks}"));
        } else if let Some((body, head)) = self.body().and_then(|body| Some((body, self.statement(body)?))) {
            let range = first.offset + head.len() + ":=".len()..first.span.end as usize - 1;
            let term = self.spliced(range.start.min(body.start as usize)..range.end, holes, &fills, Spelling::Named);
            let term = indented(&dedented(&term), 10);
            for tactic in ["refine", "simple refine"] {
                forms.push(format!("{}.{remarks}\nProof.\n  {tactic} ({term}).{tactics}", head.trim_end()));
            }
        }
        forms.extend([format!("{definition}{remarks}{tactics}"), as_typed(Spelling::Named)]);
        forms
    }

    /// The definition up to its `:=`.
    fn statement(&self, body: Span) -> Option<&str> {
        let head = &self.source.text[self.steps[0].offset..body.start as usize];
        Some(&head[..head.rfind(":=")?])
    }

    /// The comments and queries of steps that leave no sentence of their own.
    fn remarks(&self, steps: &[Rc<Step>]) -> String {
        let remark = |step: &Rc<Step>| match step.kind {
            Kind::Query => format!("(* {} *)", step.text.trim()),
            _ => step.text[..step.span.start as usize - step.offset].trim().to_string(),
        };
        steps.iter().map(remark).filter(|text| !text.is_empty()).map(|text| format!("\n{text}")).collect()
    }

    /// The steps as they were typed, with a tactic for each fill.
    fn tactics(&self, steps: &[Rc<Step>], spelling: Spelling) -> String {
        let text = |step: &Rc<Step>| {
            let Kind::Fill(fill) = &step.kind else { return step.text.clone() };
            let selector = match fill.position {
                Some(0) => String::new(),
                Some(position) => format!("{}: ", position + 1),
                None => format!("[{}]: ", fill.hole),
            };
            let head = format!("  {selector}{} (", if fill.holes.is_empty() { "exact" } else { "refine" });
            let term = self.spliced_in(step.span.range(), &fill.holes, &[], spelling, &step.state);
            match term.chars().all(is_ident_part) {
                true => format!("\n{}{term}.", head.trim_end_matches('(')),
                false => format!("\n{head}{}).", indented(&term, head.len())),
            }
        };
        steps.iter().map(text).collect()
    }

    /// Part of the first sentence, as it stands after the leading fills.
    fn spliced(&self, range: Range<usize>, holes: &[WrittenHole], fills: &Fills, spelling: Spelling) -> String {
        let last = self.steps.len() - 1 - self.leading_fills().1.len();
        self.spliced_in(range, holes, fills, spelling, &self.steps[last].state)
    }

    /// Part of the source with its holes filled. A hole that unification has solved in `state` becomes `_`.
    fn spliced_in(
        &self,
        range: Range<usize>,
        holes: &[WrittenHole],
        fills: &Fills,
        spelling: Spelling,
        state: &State,
    ) -> String {
        let (source, open) = (&self.source.text, state.open_names());
        let (mut text, mut at) = (String::new(), range.start);
        for hole in holes.iter().filter(|hole| range.contains(&(hole.span.start as usize))) {
            text += &source[at..hole.span.start as usize];
            at = hole.span.end as usize;
            let Some((fill, span)) = fills.iter().find(|entry| entry.0.target == hole.span) else {
                text += &match (hole.name.filter(|name| open.contains(name)), spelling) {
                    (Some(name), Spelling::Hole) => format!("?{name}"),
                    (Some(name), Spelling::Named) => format!("?[{name}]"),
                    _ => "_".into(),
                };
                continue;
            };
            let term = self.spliced_in(span.range(), &fill.holes, fills, spelling, state);
            let term = if stands_bare(&text, &term, &source[at..range.end]) {
                term
            } else {
                format!("({})", indented(&term, 1))
            };
            let line = text.rsplit('\n').next().unwrap_or_default();
            let margin = line.len() - line.trim_start().len();
            if term.contains('\n') && ["=>", ":="].iter().any(|opener| line.trim_end().ends_with(opener)) {
                let margin = margin + if line.trim_start().starts_with('|') { 4 } else { 2 };
                text = format!("{}\n{:margin$}{}", text.trim_end(), "", indented(&term, margin));
            } else {
                text += &indented(&term, line.chars().count());
            }
        }
        text + &source[at..range.end]
    }

    /// Whether the text, run in `state`, ends with as many goals as the steps did.
    fn checks(&self, state: &State, text: &str) -> bool {
        let (source, mut state, mut offset) = (Source::new("", text), state.clone(), 0);
        while let Ok(Some(sentence)) = state.parse(text, offset) {
            let Ok(next) = state.run(&sentence, &source).outcome else { return false };
            (state, offset) = (next, sentence.span.end as usize);
        }
        let goals = |state: &State| state.proof().map_or(0, |proof| proof.focused.len());
        let last = &self.steps[self.steps.len() - 1].state;
        skip_trivia(text, offset).is_ok_and(|end| end.0 == text.len())
            && goals(&state) == goals(last)
            && (state.proof().is_none() || last.proof().is_some())
    }
}

fn indented(text: &str, margin: usize) -> String {
    text.replace('\n', &format!("\n{:margin$}", ""))
}

/// The text without the white space around it, and without the margin that its further lines share.
fn dedented(text: &str) -> String {
    let margin = |line: &str| line.len() - line.trim_start_matches(' ').len();
    let common = text.lines().skip(1).filter(|line| !line.trim().is_empty()).map(margin).min().unwrap_or(0);
    text.replace(&format!("\n{:common$}", ""), "\n").trim().into()
}

/// Whether a term means the same without parentheses between these two texts.
fn stands_bare(before: &str, term: &str, after: &str) -> bool {
    let (before, after) = (before.trim_end(), after.trim_start());
    let is_word = |c: char| is_ident_part(c) || matches!(c, '.' | '?');
    let last_word = &before[before.trim_end_matches(is_word).len()..];
    let next_word = &after[..after.len() - after.trim_start_matches(is_ident_part).len()];
    let opens = before.is_empty()
        || ["=>", ":=", "("].iter().any(|end| before.ends_with(end))
        || ["if", "then", "else", "in"].contains(&last_word);
    let closes = after.is_empty()
        || (after.starts_with(['.', '|', ')']) && !after.starts_with("||") && !after.starts_with(".("))
        || ["then", "else", "in", "end", "with"].contains(&next_word);
    let mut depth = 0;
    let outside: String = (term.chars())
        .filter(|c| {
            depth += i32::from(matches!(c, '(' | '[')) - i32::from(matches!(c, ')' | ']'));
            depth == 0
        })
        .collect();
    let is_atom = outside.chars().all(is_word) || outside == ")" || outside == "]" || outside == "?]";
    let is_call = outside.chars().all(|c| is_word(c) || matches!(c, ' ' | ')' | ']'))
        && outside
            .split(' ')
            .all(|word| !["if", "fun", "let", "match", "fix", "forall", "exists", "mod"].contains(&word));
    let is_argument = before.ends_with(|c| is_word(c) || matches!(c, ')' | ']')) && !opens;
    is_atom || (opens && closes) || (is_call && !is_argument && !after.starts_with('%'))
}

#[cfg(test)]
mod tests {
    use super::stands_bare;

    #[test]
    fn parentheses_go_only_where_they_are_needed() {
        assert!(stands_bare("| S k =>", "a + b", " end"));
        assert!(stands_bare("x +", "f (a + b)", "."));
        assert!(stands_bare("S", "(a, b)", "."));
        assert!(!stands_bare("S", "f k", " end"));
        assert!(!stands_bare("2 *", "a + b", "."));
        assert!(!stands_bare(":=", "if a then b else c", " + 1."));
    }
}
