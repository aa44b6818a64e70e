//! Mismatches: where the two sides differ, and the usual confusions of one type with another.

use super::Diagnosis;
use crate::elab::{Piece, Problem, problem};
use crate::kernel::{Global, Name, Term};
use crate::syntax::lexer;

/// What is written and what is meant, and how the two differ.
const RELATIVES: &[(&[(&str, &str)], &str)] = &[
    (&[("True", "true"), ("False", "false")], "The values of bool start with a small letter"),
    (&[("true", "True"), ("false", "False")], "The statements start with a capital"),
    (&[("/\\", "&&"), ("\\/", "||")], "Values of bool have operators of their own"),
    (&[("&&", "/\\"), ("||", "\\/")], "Statements have connectives of their own"),
    (&[("::", "++")], "`::` takes one element on its left, and `++` a list"),
    (&[("++", "::")], "`++` takes a list on its left, and `::` one element"),
];

impl Diagnosis<'_> {
    pub(super) fn mismatch(&self, given: &Term, wanted: &Term) -> Vec<Problem> {
        let elab = self.elab();
        let (given, wanted) = (elab.instantiate(given), elab.instantiate(wanted));
        let subject = || match self.problem.pieces.first()? {
            Piece::Term(term) if given.as_sort().is_some() => self.statement_as_test(term),
            _ => None,
        };
        let confusion = (self.confused_meaning().or_else(subject))
            .or_else(|| self.test_as_statement(&given))
            .or_else(|| self.tuple_call(&given))
            .or_else(|| self.partial_call(&given, &wanted));
        if let Some(advice) = confusion {
            return vec![advice];
        }
        let weakness = self.weak_induction(&given, &wanted);
        let variant = if weakness.is_none() { self.variant().or_else(|| self.unused_equation()) } else { None };
        // Where a small change mends the tactic, the difference is beside the point.
        let difference = smallest_difference(&given, &wanted).filter(|_| variant.is_none());
        let difference =
            difference.map(|(given, wanted)| problem!("The first has {} where the second has {}.", given, wanted));
        // A lemma that fits nowhere is the wrong lemma, whatever would compute.
        let stuck = || (!given.has_meta()).then(|| self.stuck(&given).or_else(|| self.stuck(&wanted))).flatten();
        let explanation = || weakness.or_else(stuck);
        difference.into_iter().chain(variant.or_else(explanation)).collect()
    }

    /// Whether the text is accepted with this in place of the part at fault.
    fn fits(&self, new: &str) -> bool {
        self.fault().is_some_and(|fault| self.works(&self.with_part(fault, new)))
    }

    pub(super) fn statement_as_test(&self, term: &Term) -> Option<Problem> {
        let (elab, context) = (self.elab(), self.problem.context.clone().unwrap_or_default());
        let term = elab.instantiate(term);
        let (Global::Ind(head) | Global::Const(head)) = term.head_global()? else { return None };
        let (test, a, b) = match (head.as_str(), term.args()) {
            ("Coq.Init.Logic.eq", [_, a, b]) => ("eqb", a, b),
            ("Coq.Init.Peano.le", [a, b]) => ("leb", a, b),
            ("Coq.Init.Peano.lt", [a, b]) => ("ltb", a, b),
            ("Coq.Init.Peano.ge", [a, b]) => ("leb", b, a),
            ("Coq.Init.Peano.gt", [a, b]) => ("ltb", b, a),
            _ => return None,
        };
        let test = Term::constant(Name::new(&format!("Coq.Init.Nat.{test}"))).app(vec![a.clone(), b.clone()]);
        let test = crate::print::render(&self.state.term_doc(&elab.metas, &context, &test), usize::MAX);
        let fix = if self.fits(&format!("({test})")) {
            format!(" The test that gives a bool is `{test}`.")
        } else {
            String::new()
        };
        Some(problem!("A Prop is a statement, which a program cannot test.{}", fix))
    }

    pub(super) fn test_as_statement(&self, given: &Term) -> Option<Problem> {
        let test = &self.text[self.fault().filter(|_| is_type(given, "Coq.Init.Datatypes.bool"))?];
        let fits = |fix: &String| self.fits(&format!("({fix})"));
        let fix = [format!("{test} = true"), format!("({test}) = true")].into_iter().find(fits)?;
        Some(problem!("A bool is a value, and no statement. The statement that it is true is `{}`.", fix))
    }

    /// A word or a symbol that was taken for its relative.
    pub(super) fn confused_meaning(&self) -> Option<Problem> {
        RELATIVES.iter().filter(|_| !self.is_tactic()).find_map(|(pairs, reason)| {
            let (mut text, mut changes) = (self.text.to_string(), Vec::new());
            for (old, new) in *pairs {
                let changed = match lexer::is_ident(old) {
                    true => Diagnosis { text: &text, ..*self }.with_word(old, new),
                    false => text.replace(old, new),
                };
                changes.extend((changed != text).then(|| format!("`{new}` for `{old}`")));
                text = changed;
            }
            (!changes.is_empty() && self.works(&text))
                .then(|| problem!("{}: write {}.", *reason, changes.join(" and ")))
        })
    }

    /// A function where its result is wanted.
    fn partial_call(&self, given: &Term, wanted: &Term) -> Option<Problem> {
        let (fault, (params, result)) = (self.fault()?, given.open_prods(usize::MAX));
        (!params.is_empty() && result == *wanted && !self.is_tactic()).then_some(())?;
        let ends = self.text[fault.end..].match_indices([' ', '\n', ')', '.']).map(|found| fault.end + found.0);
        let is_call = |end: &usize| {
            self.works(&self.with_part(fault.start..*end, &format!("({})", &self.text[fault.start..*end])))
        };
        Some(match ends.take(12).find(is_call) {
            Some(end) => problem!("A call inside a call needs parentheses: `({})`.", &self.text[fault.start..end]),
            None => problem!("It still lacks {}.", Piece::count(params.len(), "argument")),
        })
    }

    /// `list`, where `list nat` is needed.
    pub(super) fn bare_family(&self, ty: &Term) -> Option<Problem> {
        let (params, result) = ty.open_prods(usize::MAX);
        let family = &self.text[self.fault().filter(|_| result.as_sort().is_some())?];
        let argument = |param: &crate::kernel::Var| if param.ty().as_sort().is_some() { " nat" } else { " 0" };
        let call = family.to_string() + &params.iter().map(argument).collect::<String>();
        let example = if self.fits(&format!("({call})")) { format!(", as in `{call}`") } else { String::new() };
        Some(problem!("It still lacks {}{}.", Piece::count(params.len(), "argument"), example))
    }

    /// `Node nat tree` or `Node of nat`, as other languages declare a constructor.
    pub(super) fn unnamed_fields(&self) -> Option<Problem> {
        let start = self.fault().filter(|_| self.text.starts_with("Inductive"))?.start;
        let (head, body) = self.text.strip_suffix('.')?.split_once(":=")?;
        let constructor = |text: &str| {
            let mut words = text.split_whitespace().filter(|word| *word != "of" && *word != "*");
            match words.next().filter(|_| !text.contains([':', '('])) {
                Some(name) => words.fold(name.to_string(), |text, ty| format!("{text} (_ : {ty})")),
                None => text.trim().to_string(),
            }
        };
        let constructors: Vec<String> = body.split('|').map(constructor).collect();
        let at_fault = constructors.get(self.text.get(head.len()..start)?.matches('|').count())?;
        let works = self.works(&format!("{head}:= {}.", constructors.join(" | ")));
        works.then(|| problem!("Each argument of a constructor is written with a colon: `{}`.", at_fault.as_str()))
    }

    /// `f(a, b)`, as most languages write a call.
    fn tuple_call(&self, given: &Term) -> Option<Problem> {
        let tuple = &self.text[self.fault().filter(|_| is_type(given, "Coq.Init.Datatypes.prod"))?];
        let mut depth = 0;
        let parts = tuple.strip_prefix('(')?.strip_suffix(')')?.split(|c| {
            depth += i32::from(matches!(c, '(' | '[')) - i32::from(matches!(c, ')' | ']'));
            c == ',' && depth == 0
        });
        let argument = |part: &str| match part.trim() {
            word if word.chars().all(lexer::is_ident_part) => word.to_string(),
            term => format!("({term})"),
        };
        let fix = parts.map(argument).collect::<Vec<_>>().join(" ");
        let fits = self.fits(&format!(" {fix} "));
        fits.then(|| problem!("Arguments follow a function without commas: write `{}` for `{}`.", fix, tuple))
    }
}

fn is_type(ty: &Term, path: &str) -> bool {
    ty.as_ind().is_some_and(|found| *found.0 == *path)
}

/// The innermost subterms that hold the first difference, unless that is the whole.
pub(super) fn smallest_difference(given: &Term, wanted: &Term) -> Option<(Term, Term)> {
    let (mut given, mut wanted, mut descended) = (given, wanted, false);
    while given.head() == wanted.head() && given.args().len() == wanted.args().len() && given.as_ctor().is_none() {
        (given, wanted) = given.args().iter().zip(wanted.args()).find(|(a, b)| a != b && !a.has_meta())?;
        descended = true;
    }
    descended.then(|| (given.clone(), wanted.clone()))
}
