//! The pieces that many tactics share: intro patterns, bindings, locations and reductions.

use super::input::{Expected, Input, Parsed};
use super::term::{small_term, term, term_at};
use super::token::*;
use crate::base::limits::deep;
use crate::base::{Name, Span};
use crate::syntax::ast::*;
use nom::Parser;
use nom::branch::alt;
use nom::combinator::{cut, opt};
use nom::multi::{many0, many1};
use nom::sequence::{preceded, terminated};

/// Any term.
pub fn term_arg(input: Input) -> Parsed<TermArg> {
    term.map(TermArg::Raw).parse(input)
}

/// A term that is not an application.
pub fn small_arg(input: Input) -> Parsed<TermArg> {
    small_term.map(TermArg::Raw).parse(input)
}

/// A number or an Ltac variable.
pub fn count(input: Input) -> Parsed<Count> {
    alt((integer.map(Count::Literal), ident.map(Count::Var))).parse(input)
}

/// `"notation"%key`.
pub fn notation_reference(input: Input) -> Parsed<(String, Option<Name>, Span)> {
    spanned((string, optional("%", any_word)))
        .map(|((text, key), span)| (text, key.map(|key| key.name), span))
        .parse(input)
}

/// A name, or a notation that stands for its head.
pub fn reference(input: Input) -> Parsed<Reference> {
    let notation = notation_reference.map(|(text, delimiter, span)| Reference::Notation { text, delimiter, span });
    alt((notation, path.map(Reference::Name))).parse(input)
}

pub fn hyp_or_index(input: Input) -> Parsed<HypOrIndex> {
    alt((natural.map(HypOrIndex::Index), ident.map(HypOrIndex::Name))).parse(input)
}

/// `->` or `<-`.
pub fn arrow(input: Input) -> Parsed<Direction> {
    one_of(&[("->", Direction::Forward), ("<-", Direction::Backward)])(input)
}

/// An arrow that may be left out.
pub fn direction(input: Input) -> Parsed<Direction> {
    opt(arrow).map(|given| given.unwrap_or(Direction::Forward)).parse(input)
}

/// Any number of intro patterns, `*` and `**` included.
pub fn intro_patterns(input: Input) -> Parsed<Vec<IntroPattern>> {
    let star = spanned(one_of(&[("*", IntroKind::Dependent), ("**", IntroKind::All)]));
    many0(alt((star.map(|(kind, span)| IntroPattern { kind, span }), simple_intro_pattern))).parse(input)
}

/// An intro pattern for exactly one hypothesis.
pub fn simple_intro_pattern(input: Input) -> Parsed<IntroPattern> {
    let (mut rest, kind) = deep(|| intro_kind(input))?;
    let mut pattern = IntroPattern { kind, span: input.span_to(rest) };
    while rest.word() == "%" {
        let lemma;
        (rest, lemma) = committed(term_at(rest.skip(1), 0))?;
        pattern =
            IntroPattern { kind: IntroKind::Apply(Box::new(pattern), TermArg::Raw(lemma)), span: input.span_to(rest) };
    }
    Ok((rest, pattern))
}

fn intro_kind(input: Input) -> Parsed<IntroKind> {
    let next = input.skip(1);
    match input.word() {
        "[" => cut(terminated(separated("|", intro_patterns), keyword("]"))).map(IntroKind::Or).parse(next),
        "[=" => cut(terminated(intro_patterns, keyword("]"))).map(IntroKind::Injection).parse(next),
        "(" => terminated(conjunction, keyword(")")).parse(next),
        "()" => Ok((next, IntroKind::And(Vec::new()))),
        "_" => Ok((next, IntroKind::Wildcard)),
        "->" | "<-" => arrow.map(IntroKind::Rewrite).parse(input),
        "?" => {
            Ok(question_ident(input)
                .map_or((next, IntroKind::Anonymous), |(rest, id)| (rest, IntroKind::Fresh(id.name))))
        }
        _ => match ident(input) {
            Ok((rest, id)) => Ok((rest, IntroKind::Name(id.name))),
            Err(_) => input.expected(Expected::Phrase("a name, or a pattern such as [a | b]")),
        },
    }
}

/// The inside of `(a, b, c)` or `(a & b & c)`.
fn conjunction(input: Input) -> Parsed<IntroKind> {
    let (rest, first) = simple_intro_pattern(input)?;
    let nested = rest.word() == "&";
    let (rest, mut parts) = many0(after(if nested { "&" } else { "," }, simple_intro_pattern)).parse(rest)?;
    parts.insert(0, first);
    while nested && parts.len() > 2 {
        let pair = parts.split_off(parts.len() - 2);
        parts.push(IntroPattern { span: pair[0].span.to(pair[1].span), kind: IntroKind::And(pair) });
    }
    Ok((rest, IntroKind::And(parts)))
}

/// `as pattern`, if it is there.
pub fn as_pattern(input: Input) -> Parsed<Option<IntroPattern>> {
    optional("as", simple_intro_pattern).parse(input)
}

/// `eqn:name`, if it is there.
pub fn equation(input: Input) -> Parsed<Option<IntroPattern>> {
    optional("eqn :", simple_intro_pattern).parse(input)
}

/// `(name := term)`.
pub fn named_binding(input: Input) -> Parsed<(HypOrIndex, TermArg)> {
    between("(", (hyp_or_index, after(":=", term_arg)), ")").parse(input)
}

/// What follows `with`.
pub fn bindings(input: Input) -> Parsed<Bindings> {
    alt((many1(named_binding).map(Bindings::Named), many1(small_arg).map(Bindings::Positional))).parse(input)
}

/// `with bindings`, if they are there. A `with` that no bindings follow belongs to an enclosing form.
pub fn optional_bindings(input: Input) -> Parsed<Bindings> {
    opt(preceded(keyword("with"), bindings)).map(Option::unwrap_or_default).parse(input)
}

pub fn with_bindings(input: Input) -> Parsed<WithBindings> {
    (small_arg, optional_bindings).map(|(term, bindings)| WithBindings { term, bindings }).parse(input)
}

/// What `destruct` works on. In parentheses, an identifier is a term like any other.
pub fn subject(input: Input) -> Parsed<Subject> {
    let term = with_bindings.map(|with| match (&with.term, &with.bindings) {
        (TermArg::Raw(term), Bindings::None) if input.word() != "(" => {
            term.as_reference().filter(|id| !id.name.contains('.')).map_or(Subject::Term(with), Subject::Name)
        }
        _ => Subject::Term(with),
    });
    alt((natural.map(Subject::Index), term)).parse(input)
}

/// `at 1 2`, if it is there.
pub fn occurrences(input: Input) -> Parsed<Occurrences> {
    let numbers = alt((after("-", many1(count)).map(Occurrences::AllBut), many1(count).map(Occurrences::Only)));
    optional("at", numbers).map(Option::unwrap_or_default).parse(input)
}

pub fn hyp_location(input: Input) -> Parsed<HypLocation> {
    let part = one_of(&[("type of", HypPart::Type), ("value of", HypPart::Value)]);
    (alt((between("(", (part, ident), ")"), ident.map(|name| (HypPart::Whole, name)))), occurrences)
        .map(|((part, name), occurrences)| HypLocation { name, part, occurrences })
        .parse(input)
}

/// What follows `in`.
pub fn in_clause(input: Input) -> Parsed<Location> {
    let conclusion = || optional("*", occurrences);
    let everywhere = alt((after("|-", conclusion()), occurrences.map(Some)));
    let listed = (or_empty(separated(",", hyp_location)), optional("|-", conclusion()));
    alt((
        after("*", everywhere).map(|conclusion| Location { hypotheses: None, conclusion }),
        listed.map(|(hypotheses, conclusion)| Location {
            hypotheses: Some(hypotheses),
            conclusion: conclusion.flatten(),
        }),
    ))
    .parse(input)
}

/// `in ...` or `at ...`, if one is there.
pub fn optional_location(input: Input) -> Parsed<Option<Location>> {
    match input.word() {
        "in" => in_clause.map(Some).parse(input.skip(1)),
        "at" => occurrences.map(|at| Some(Location { conclusion: Some(at), ..Location::default() })).parse(input),
        _ => Ok((input, None)),
    }
}

/// A location that is the conclusion unless it says otherwise.
pub fn location(input: Input) -> Parsed<Location> {
    optional_location.map(Option::unwrap_or_default).parse(input)
}

/// A reduction, from its first word.
pub fn red_expr(input: Input) -> Parsed<RedExpr> {
    let next = input.skip(1);
    committed(match input.word() {
        "red" => Ok((next, RedExpr::Red)),
        "hnf" => Ok((next, RedExpr::Hnf)),
        "simpl" => (delta, red_target).map(|(delta, at)| RedExpr::Simpl(RedFlags::all(delta), at)).parse(next),
        "cbv" => red_flags.map(RedExpr::Cbv).parse(next),
        "cbn" => red_flags.map(RedExpr::Cbn).parse(next),
        "lazy" => red_flags.map(RedExpr::Lazy).parse(next),
        "compute" => delta.map(|delta| RedExpr::Cbv(RedFlags::all(delta))).parse(next),
        "vm_compute" | "native_compute" => red_target.map(RedExpr::VmCompute).parse(next),
        "unfold" => separated(",", (reference, occurrences)).map(RedExpr::Unfold).parse(next),
        "fold" => many1(small_arg).map(RedExpr::Fold).parse(next),
        "pattern" => separated(",", (small_arg, occurrences)).map(RedExpr::Pattern).parse(next),
        _ => return input.expected(Expected::Phrase("a reduction such as 'simpl' or 'compute'")),
    })
}

fn red_target(input: Input) -> Parsed<Option<(RedTarget, Occurrences)>> {
    opt((alt((reference.map(RedTarget::Head), small_arg.map(RedTarget::Pattern))), occurrences)).parse(input)
}

fn delta(input: Input) -> Parsed<Delta> {
    let names = |open| between(open, many1(reference), "]");
    opt(alt((names("- [").map(Delta::AllBut), names("[").map(Delta::Only))))
        .map(|given| given.unwrap_or(Delta::AllBut(Vec::new())))
        .parse(input)
}

fn red_flags(input: Input) -> Parsed<RedFlags> {
    let none = Delta::Only(Vec::new());
    let mut flags = RedFlags { beta: false, matches: false, fix: false, cofix: false, zeta: false, delta: none };
    let mut rest = input;
    loop {
        match rest.word() {
            "beta" => flags.beta = true,
            "iota" => (flags.matches, flags.fix, flags.cofix) = (true, true, true),
            "match" => flags.matches = true,
            "fix" => flags.fix = true,
            "cofix" => flags.cofix = true,
            "zeta" => flags.zeta = true,
            "delta" => {
                (rest, flags.delta) = delta(rest.skip(1))?;
                continue;
            }
            _ if rest.position == input.position => return delta.map(RedFlags::all).parse(input),
            _ => return Ok((rest, flags)),
        }
        rest = rest.skip(1);
    }
}
