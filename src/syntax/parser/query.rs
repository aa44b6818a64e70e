//! The commands that only print, and those of extraction.

use super::clause::{notation_reference, red_expr, reference};
use super::input::{Input, Parsed, mismatch};
use super::term::{small_term, term};
use super::token::*;
use crate::base::limits::deep;
use crate::syntax::ast::*;
use nom::Parser;
use nom::branch::alt;
use nom::combinator::opt;
use nom::multi::{many0, many1};

/// The query that starts here, if one does.
pub fn query(input: Input) -> Option<Parsed<Query>> {
    let next = input.skip(1);
    Some(match input.word() {
        "Check" => term.map(Query::Check).parse(next),
        "Compute" => term.map(|term| Query::Eval(RedExpr::VmCompute(None), term)).parse(next),
        "Eval" => (red_expr, after("in", term)).map(|(how, term)| Query::Eval(how, term)).parse(next),
        "About" => reference.map(Query::About).parse(next),
        "Print" => print.map(Query::Print).parse(next),
        "Locate" => locate.map(Query::Locate).parse(next),
        "Search" => search(next, SearchKind::Search),
        "SearchPattern" => search(next, SearchKind::Pattern),
        "SearchRewrite" => search(next, SearchKind::Rewrite),
        "Obligations" => Ok((next, Query::Show(Show::Obligations))),
        "Show" => show.map(Query::Show).parse(next),
        "Infer" if next.word() != "." => (flag("All"), flag("Unique"), flag("Tree"), term, optional("as", ident))
            .map(|(all, unique, tree, judgement, name)| Query::Infer(Infer { all, unique, tree, judgement, name }))
            .parse(next),
        _ => return None,
    })
}

fn print(input: Input) -> Parsed<Print> {
    let next = input.skip(1);
    match (input.word(), next.word()) {
        ("Scopes", ".") => Ok((next, Print::Scopes)),
        ("Coercions", ".") => Ok((next, Print::Coercions)),
        ("Classes", ".") => Ok((next, Print::Classes)),
        ("Universes", ".") => Ok((next, Print::Universes)),
        ("Libraries", ".") => Ok((next, Print::Libraries)),
        ("All", ".") => Ok((next, Print::All)),
        ("Hint", _) => opt(reference).map(Print::Hint).parse(next),
        (word @ ("Graph" | "LoadPath" | "Options" | "Tables" | "Visibility" | "Typeclasses" | "Strategies"), ".") => {
            input.not_supported(&format!("The command Print {word}"))
        }
        (_, ".") => reference.map(Print::Name).parse(input),
        ("Term", _) => reference.map(Print::Name).parse(next),
        ("Assumptions", _) => reference.map(Print::Assumptions).parse(next),
        ("Implicit", _) => reference.map(Print::Implicit).parse(next),
        ("Instances", _) => reference.map(Print::Instances).parse(next),
        ("Rules", word) => {
            let latex = word == "LaTeX" && next.skip(1).word() != ".";
            reference.map(|name| Print::Rules { name, latex }).parse(next.skip(latex.into()))
        }
        ("Module", "Type") => path.map(Print::ModuleType).parse(next.skip(1)),
        ("Module", _) => path.map(Print::Module).parse(next),
        ("Ltac", _) => path.map(Print::Ltac).parse(next),
        ("Grammar", "constr") => Ok((next.skip(1), Print::Grammar(None))),
        ("Custom", "Grammar") => ident.map(|entry| Print::Grammar(Some(entry))).parse(next.skip(1)),
        ("Section", _) => path.map(Print::Section).parse(next),
        ("Scope", _) => ident.map(Print::Scope).parse(next),
        ("HintDb", _) => ident.map(Print::HintDb).parse(next),
        ("Rewrite", "HintDb") => ident.map(Print::RewriteHintDb).parse(next.skip(1)),
        (
            word @ ("Grammar" | "Custom" | "Notation" | "Canonical" | "Coercion" | "Visibility" | "Strategy" | "Table"
            | "Opaque" | "Transparent" | "All" | "Sorted" | "Universes" | "ML" | "Debug" | "Extraction"),
            _,
        ) => input.not_supported(&format!("The command Print {word}")),
        _ => reference.map(Print::Name).parse(input),
    }
}

fn locate(input: Input) -> Parsed<Locate> {
    let next = input.skip(1);
    match (input.word(), next.word()) {
        (_, ".") => reference.map(Locate::Any).parse(input),
        ("Term", _) => reference.map(Locate::Term).parse(next),
        ("Module", _) => path.map(Locate::Module).parse(next),
        ("Ltac", _) => path.map(Locate::Ltac).parse(next),
        ("Library", _) => path.map(Locate::Library).parse(next),
        ("File", _) => input.not_supported("The command Locate File"),
        _ => reference.map(Locate::Any).parse(input),
    }
}

fn search(input: Input, kind: SearchKind) -> Parsed<Query> {
    let inside = or_empty(alt((after("inside", many1(path)), after("in", many1(path)))));
    (many1(search_item), inside, or_empty(after("outside", many1(path))))
        .map(|(items, inside, outside)| Query::Search { kind, items, inside, outside })
        .parse(input)
}

fn search_item(input: Input) -> Parsed<SearchItem> {
    let place = one_of(&[
        ("head :", (SearchPart::Anywhere, true)),
        ("hyp :", (SearchPart::Hypothesis, false)),
        ("headhyp :", (SearchPart::Hypothesis, true)),
        ("concl :", (SearchPart::Conclusion, false)),
        ("headconcl :", (SearchPart::Conclusion, true)),
    ]);
    let pattern = (opt(place), small_term).map(|(place, pattern)| {
        let (part, head) = place.unwrap_or((SearchPart::Anywhere, false));
        SearchItem::Pattern { pattern, part, head }
    });
    let text = notation_reference.map(|(text, delimiter, span)| SearchItem::Text { text, delimiter, span });
    deep(|| match input.word() {
        "inside" | "outside" => mismatch(),
        "-" => search_item.map(|item| SearchItem::Not(Box::new(item))).parse(input.skip(1)),
        "[" => between("[", separated("|", many1(search_item)), "]").map(SearchItem::AnyOf).parse(input),
        _ => alt((after("is :", any_word).map(SearchItem::Kind), text, pattern)).parse(input),
    })
}

fn show(input: Input) -> Parsed<Show> {
    const FIXED: &[(&str, Show)] = &[
        ("Proof", Show::Proof),
        ("Existentials", Show::Existentials),
        ("Conjectures", Show::Conjectures),
        ("Intro", Show::Intro),
        ("Intros", Show::Intros),
        ("Obligations", Show::Obligations),
    ];
    match input.word() {
        "." => Ok((input, Show::Goals)),
        "Match" => path.map(Show::Match).parse(input.skip(1)),
        word @ ("Universes" | "Ltac" | "Goal") => input.not_supported(&format!("The command Show {word}")),
        _ => alt((
            one_of(FIXED),
            natural.map(|number| Show::Goal(Selector::Ranges(vec![(number, number)]))),
            ident.map(|goal| Show::Goal(Selector::Named(goal.name))),
        ))
        .parse(input),
    }
}

/// The extraction command that starts here, if one does.
pub fn extraction(input: Input) -> Option<Parsed<Command>> {
    let (next, rest) = (input.skip(1), input.skip(2));
    let code = || alt((string, any_word.map(|word| word.name.to_string())));
    let constant = |inlined| {
        (path, many0(string), after("=>", code())).map(move |(name, type_params, code)| Extraction::Constant {
            inlined,
            name,
            type_params,
            code,
        })
    };
    let parsed = match (input.word(), next.word()) {
        ("Extraction" | "Recursive", "Library" | "TestCompile" | "Implicit") => {
            input.not_supported(&format!("The command Extraction {}", next.word()))
        }
        ("Extraction", "Language") => ident.map(Extraction::Language).parse(rest),
        ("Extraction", word @ ("Inline" | "NoInline")) => {
            many1(path).map(|names| Extraction::Inline(word == "Inline", names)).parse(rest)
        }
        ("Extraction", "Blacklist") => many1(ident).map(Extraction::Blacklist).parse(rest),
        ("Extraction", _) => alt((
            (string, many1(path)).map(|(file, names)| Extraction::File(file, names)),
            path.map(|name| Extraction::Show { recursive: false, names: vec![name] }),
        ))
        .parse(next),
        ("Recursive", "Extraction") => many1(path).map(|names| Extraction::Show { recursive: true, names }).parse(rest),
        ("Extract", "Constant") => constant(false).parse(rest),
        ("Extract", "Inlined") => after("Constant", constant(true)).parse(rest),
        ("Extract", "Inductive") => (path, after("=>", code()), between("[", many0(code()), "]"), opt(string))
            .map(|(name, ty, constructors, matcher)| Extraction::Inductive { name, ty, constructors, matcher })
            .parse(rest),
        _ => return None,
    };
    Some(parsed.map(|(rest, command)| (rest, Command::Extraction(command))))
}
