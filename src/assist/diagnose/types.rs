//! Mismatches: where the two sides differ, and the usual confusions of one type with another.

use super::{Advice, Advise, Diagnosis};
use crate::base::{Name, plural, registry};
use crate::elab::{Clash, Obstacle};
use crate::kernel::{Global, Term, Var};
use crate::print::render;
use crate::problem::{Error, Fix, TermError, text};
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
    pub(super) fn mismatch(&self, given: &Term, wanted: &Term) -> Vec<Advice> {
        let elab = self.elab();
        let (given, wanted) = (elab.instantiate(given), elab.instantiate(wanted));
        let subject = || match &self.problem.error {
            Error::Term(TermError::WrongType { term, .. }) if given.as_sort().is_some() => self.statement_as_test(term),
            _ => None,
        };
        let confusion = (self.confused_meaning().or_else(subject))
            .or_else(|| self.test_as_statement(&given))
            .or_else(|| self.tuple_call(&given))
            .or_else(|| self.partial_call(&given, &wanted))
            .or_else(|| self.unsolvable_unknown(&given, &wanted));
        if let Some(advice) = confusion {
            return vec![advice];
        }
        let weakness = self.weak_induction(&given, &wanted);
        let variant = if weakness.is_none() { self.variant().or_else(|| self.unused_equation()) } else { None };
        // Where a small change mends the tactic, the difference is beside the point.
        let difference = smallest_difference(&given, &wanted).filter(|_| variant.is_none());
        let difference = difference
            .map(|(given, wanted)| text!("The first has {} where the second has {}.", given, wanted).advice());
        // A lemma that fits nowhere is the wrong lemma, whatever would compute.
        let stuck = || (!given.has_meta()).then(|| self.stuck(&given).or_else(|| self.stuck(&wanted))).flatten();
        let explanation = || weakness.or_else(stuck);
        difference.into_iter().chain(variant.or_else(explanation)).collect()
    }

    /// A metavariable that cannot be given the value that would make the two sides equal.
    fn unsolvable_unknown(&self, given: &Term, wanted: &Term) -> Option<Advice> {
        let Clash { given, wanted, reason } = self.elab().clash(given, wanted)?;
        let why = match reason {
            Obstacle::Different => return None,
            Obstacle::Occurs(unknown) => text!("{} would have to contain itself.", unknown),
            Obstacle::Scope { unknown, variable } => {
                text!("{} was made before {} came into scope, and so cannot mention it.", unknown, &variable)
            }
        };
        Some(text!("{} cannot be made equal to {}: {}", given, wanted, why).advice())
    }

    /// The fix that puts this in place of the part at fault, if the text is accepted then.
    fn fix_of_fault(&self, new: &str) -> Option<Fix> {
        self.fix(&self.with_part(self.fault()?, new))
    }

    pub(super) fn statement_as_test(&self, term: &Term) -> Option<Advice> {
        let elab = self.elab();
        let context = self.problem.context.clone().unwrap_or_default();
        let term = elab.instantiate(term);
        let (Global::Ind(head) | Global::Const(head)) = term.head_global()? else { return None };
        let (test, a, b) = match term.args() {
            [_, a, b] if head == registry::eq() => (registry::nat_eqb(), a, b),
            [a, b] if head == registry::le() => (registry::nat_leb(), a, b),
            [a, b] if head == registry::lt() => (registry::nat_ltb(), a, b),
            [a, b] if head == registry::ge() => (registry::nat_leb(), b, a),
            [a, b] if head == registry::gt() => (registry::nat_ltb(), b, a),
            _ => return None,
        };
        let test = Term::constant(test).app(vec![a.clone(), b.clone()]);
        let test = render(&self.state.term_doc(&elab.metas, &context, &test), usize::MAX);
        let fix = self.fix_of_fault(&format!("({test})"));
        let remedy = if fix.is_some() { format!(" The test that gives a bool is `{test}`.") } else { String::new() };
        Some(text!("A Prop is a statement, which a program cannot test.{}", remedy).fixed_by(fix))
    }

    pub(super) fn test_as_statement(&self, given: &Term) -> Option<Advice> {
        let test = &self.text[self.fault().filter(|_| is_type(given, registry::boolean()))?];
        [format!("{test} = true"), format!("({test}) = true")].into_iter().find_map(|statement| {
            let fix = self.fix_of_fault(&format!("({statement})"))?;
            Some(
                text!("A bool is a value, and no statement. The statement that it is true is `{}`.", statement)
                    .fixed_by(fix),
            )
        })
    }

    /// A word or a symbol that was taken for its relative.
    pub(super) fn confused_meaning(&self) -> Option<Advice> {
        RELATIVES.iter().filter(|_| !self.is_tactic()).find_map(|(pairs, reason)| {
            let mut text = self.text.to_string();
            let mut changes = Vec::new();
            for (old, new) in *pairs {
                let changed = if lexer::is_ident(old) {
                    Diagnosis { text: &text, ..*self }.with_word(old, new)
                } else {
                    text.replace(old, new)
                };
                changes.extend((changed != text).then(|| format!("`{new}` for `{old}`")));
                text = changed;
            }
            if changes.is_empty() {
                return None;
            }
            Some(text!("{}: write {}.", *reason, changes.join(" and ")).fixed_by(self.fix(&text)?))
        })
    }

    /// A function where its result is wanted.
    fn partial_call(&self, given: &Term, wanted: &Term) -> Option<Advice> {
        let fault = self.fault()?;
        let (params, result) = given.open_prods(usize::MAX);
        if params.is_empty() || result != *wanted || self.is_tactic() {
            return None;
        }
        let ends = self.text[fault.end..].match_indices([' ', '\n', ')', '.']).map(|found| fault.end + found.0);
        let as_call = |end: usize| {
            let call = format!("({})", &self.text[fault.start..end]);
            let fix = self.fix(&self.with_part(fault.start..end, &call))?;
            Some(text!("A call inside a call needs parentheses: `{}`.", call).fixed_by(fix))
        };
        let lack = || text!("It still lacks {}.", plural(params.len(), "argument")).advice();
        Some(ends.take(12).find_map(as_call).unwrap_or_else(lack))
    }

    /// `list`, where `list nat` is needed.
    pub(super) fn bare_family(&self, ty: &Term) -> Option<Advice> {
        let (params, result) = ty.open_prods(usize::MAX);
        let family = &self.text[self.fault().filter(|_| result.as_sort().is_some())?];
        let argument = |param: &Var| if param.ty().as_sort().is_some() { " nat" } else { " 0" };
        let call = family.to_string() + &params.iter().map(argument).collect::<String>();
        let example =
            if self.fix_of_fault(&format!("({call})")).is_some() { format!(", as in `{call}`") } else { String::new() };
        Some(text!("It still lacks {}{}.", plural(params.len(), "argument"), example).advice())
    }

    /// `Node nat tree` or `Node of nat`, as other languages declare a constructor.
    pub(super) fn unnamed_fields(&self) -> Option<Advice> {
        if !self.text.starts_with("Inductive") {
            return None;
        }
        let start = self.fault()?.start;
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
        let fix = self.fix(&format!("{head}:= {}.", constructors.join(" | ")))?;
        Some(text!("Each argument of a constructor is written with a colon: `{}`.", at_fault.as_str()).fixed_by(fix))
    }

    /// `f(a, b)`, as most languages write a call.
    fn tuple_call(&self, given: &Term) -> Option<Advice> {
        let tuple = &self.text[self.fault().filter(|_| is_type(given, registry::prod()))?];
        let mut depth = 0;
        let parts = tuple.strip_prefix('(')?.strip_suffix(')')?.split(|c| {
            depth += i32::from(matches!(c, '(' | '[')) - i32::from(matches!(c, ')' | ']'));
            c == ',' && depth == 0
        });
        let argument = |part: &str| match part.trim() {
            word if word.chars().all(lexer::is_ident_part) => word.to_string(),
            term => format!("({term})"),
        };
        let arguments = parts.map(argument).collect::<Vec<_>>().join(" ");
        let gap = if self.text[..self.fault()?.start].ends_with(' ') { "" } else { " " };
        let fix = self.fix_of_fault(&format!("{gap}{arguments}"))?;
        Some(text!("Arguments follow a function without commas: write `{}` for `{}`.", arguments, tuple).fixed_by(fix))
    }
}

fn is_type(ty: &Term, path: Name) -> bool {
    ty.as_ind().is_some_and(|(ind, _)| ind == path)
}

/// The innermost subterms that hold the first difference, unless that is the whole.
pub(super) fn smallest_difference(given: &Term, wanted: &Term) -> Option<(Term, Term)> {
    let mut given = given;
    let mut wanted = wanted;
    let mut descended = false;
    while given.head() == wanted.head() && given.args().len() == wanted.args().len() && given.as_ctor().is_none() {
        (given, wanted) = given.args().iter().zip(wanted.args()).find(|(a, b)| a != b && !a.has_meta())?;
        descended = true;
    }
    descended.then(|| (given.clone(), wanted.clone()))
}
