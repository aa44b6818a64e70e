//! The built-in forms of terms.

use super::binder::{binders, fix_annotated_binders, open_binders};
use super::input::{Expected, Input, Parsed, mismatch};
use super::precedence::entry_at;
use super::tactic::tactic;
use super::token::*;
use crate::base::Name;
use crate::syntax::ast::*;
use crate::syntax::grammar::{ARGUMENT_LEVEL, ArgumentKind, Builtin, Level, TERM_LEVEL};
use crate::syntax::lexer::TokenKind;
use nom::Parser;
use nom::branch::alt;
use nom::combinator::cut;
use nom::multi::{many0, many1};
use nom::sequence::{preceded, terminated};

/// Any term.
pub fn term(input: Input) -> Parsed<Expr> {
    term_at(input, TERM_LEVEL)
}

/// A term that is not an application, as tactics take their arguments; `@f` is one too.
pub fn small_term(input: Input) -> Parsed<Expr> {
    match input.word() {
        "@" => node(input, preceded(keyword("@"), |input| reference(input, true)).parse(input)),
        _ => term_at(input, ArgumentKind::TERM_LEVEL),
    }
}

/// A term no looser than `level`.
pub fn term_at(input: Input, level: Level) -> Parsed<Expr> {
    in_mode(input, false, level)
}

/// A pattern no looser than `level`.
pub fn pattern_at(input: Input, level: Level) -> Parsed<Expr> {
    in_mode(input, true, level)
}

fn pattern(input: Input) -> Parsed<Expr> {
    pattern_at(input, TERM_LEVEL)
}

fn in_mode(input: Input, in_pattern: bool, level: Level) -> Parsed<Expr> {
    let (rest, term) = entry_at(Input { in_pattern, ..input }, None, level)?;
    Ok((Input { in_pattern: input.in_pattern, ..rest }, term))
}

/// `: type`, if it is there.
pub fn type_annotation(input: Input) -> Parsed<Option<Expr>> {
    optional(":", term).parse(input)
}

fn node<'a>(start: Input<'a>, parsed: Parsed<'a, ExprKind>) -> Parsed<'a, Expr> {
    parsed.map(|(rest, kind)| (rest, Expr::new(kind, start.span_to(rest))))
}

/// The rest of a built-in form that began at `start`; `left` is the term that it has read so far.
pub fn builtin<'a>(start: Input<'a>, input: Input<'a>, form: Builtin, left: Option<&Expr>) -> Parsed<'a, Expr> {
    let next = input.skip(1);
    let Some(left) = left else {
        let parsed = match (form, input.word()) {
            (Builtin::Atom, _) => return atom(input),
            (Builtin::Binding, "forall") => {
                (open_binders, after(",", term)).map(|(binders, body)| ExprKind::Forall(binders, body)).parse(next)
            }
            (Builtin::Binding, "fun") => {
                (open_binders, after("=>", term)).map(|(binders, body)| ExprKind::Fun(binders, body)).parse(next)
            }
            (Builtin::Binding, "let") => let_in(next),
            (Builtin::Binding, "fix") => fix(next, Recursion::Inductive),
            (Builtin::Binding, "cofix") => fix(next, Recursion::CoInductive),
            (Builtin::ExplicitApplication, "@") => explicit_application(next),
            (Builtin::Ellipsis, "..") => {
                terminated(|input| term_at(input, 0), keyword("..")).map(ExprKind::Ellipsis).parse(next)
            }
            _ => return mismatch(),
        };
        return node(start, committed(parsed));
    };
    let cast = |kind| term.map(move |ty| ExprKind::Cast(left.clone(), kind, ty));
    let parsed = match (form, input.word()) {
        (Builtin::Arguments, _) => {
            return node(start, many1(argument).map(|args| ExprKind::App(left.clone(), args)).parse(input));
        }
        (Builtin::CloseParenthesis, _) => {
            let (rest, ()) = keyword(")")(input)?;
            return Ok((rest, left.clone()));
        }
        (Builtin::IfBranches, _) => (return_clause, after("then", term), after("else", term))
            .map(|(returns, then, otherwise)| ExprKind::If { condition: left.clone(), returns, then, otherwise })
            .parse(input),
        (Builtin::Cast, ":") => cast(CastKind::Default).parse(next),
        (Builtin::Cast, "<:") => cast(CastKind::Vm).parse(next),
        (Builtin::Cast, "<<:") => cast(CastKind::Native).parse(next),
        (Builtin::Arrow, "->") => term.map(|right| ExprKind::Arrow(left.clone(), right)).parse(next),
        (Builtin::Postfix, "%") => any_word.map(|key| ExprKind::Delimited(left.clone(), key)).parse(next),
        (Builtin::Postfix, ".(") => projection(next, left),
        (Builtin::Alias, "as") if input.in_pattern => name.map(|name| ExprKind::Alias(left.clone(), name)).parse(next),
        (Builtin::Alternatives, "|") if input.in_pattern => terminated(separated("|", pattern), keyword(")"))
            .map(|others| ExprKind::Or([left.clone()].into_iter().chain(others).collect()))
            .parse(next),
        _ => return mismatch(),
    };
    node(start, committed(parsed))
}

fn atom(input: Input) -> Parsed<Expr> {
    let next = input.skip(1);
    let sort = |sort| Ok((next, ExprKind::Sort(sort)));
    let generalize = |kind, close| terminated(term, keyword(close)).map(move |body| ExprKind::Generalize(kind, body));
    let parsed = match (input.token().kind, input.word()) {
        (_, "ltac") if next.word() == ":" && next.skip(1).word() == "(" => {
            terminated(tactic, keyword(")")).map(ExprKind::Tactic).parse(next.skip(2))
        }
        (TokenKind::Ident | TokenKind::Path, _) => reference(input, false),
        (TokenKind::Number, _) => return number(input),
        (TokenKind::String, _) => string.map(ExprKind::String).parse(input),
        (_, "_") => Ok((next, ExprKind::Hole)),
        (_, "Prop") => sort(SortExpr::Prop),
        (_, "SProp") => sort(SortExpr::SProp),
        (_, "Set") => sort(SortExpr::Set),
        (_, "Type") => type_universe.map(|levels| ExprKind::Sort(SortExpr::Type(levels))).parse(next),
        (_, "?") => hole(input),
        (_, "match") => match_with(next),
        (_, "{|") => terminated(record_fields, keyword("| }")).map(ExprKind::Record).parse(next),
        (_, "`(") => generalize(BinderKind::Explicit, ")").parse(next),
        (_, "`{") => generalize(BinderKind::Maximal, "}").parse(next),
        _ => return mismatch(),
    };
    node(input, committed(parsed))
}

/// A numeral without a sign.
pub fn number(input: Input) -> Parsed<Expr> {
    if input.token().kind != TokenKind::Number {
        return input.expected(Expected::Phrase("a number"));
    }
    node(input, Ok((input.skip(1), ExprKind::Number { negative: false, digits: input.source_text().into() })))
}

fn reference(input: Input, explicit: bool) -> Parsed<ExprKind> {
    let (rest, name) = path(input)?;
    if rest.word() != "@{" {
        return Ok((rest, ExprKind::Ref { name, explicit, universes: None }));
    }
    let (rest, universes) = between("@{", many0(universe), "}").parse(rest)?;
    Ok((rest, ExprKind::Ref { name, explicit, universes: Some(universes) }))
}

/// The name of a universe level.
pub fn universe_name(input: Input) -> Parsed<Ident> {
    if matches!(input.word(), "Set" | "Prop" | "Type" | "_") { any_word(input) } else { path(input) }
}

fn universe(input: Input) -> Parsed<UniverseExpr> {
    (universe_name, optional("+", natural))
        .map(|(name, increment)| UniverseExpr { name, increment: increment.unwrap_or(0) })
        .parse(input)
}

fn type_universe(input: Input) -> Parsed<Vec<UniverseExpr>> {
    let levels = alt((between("max (", separated(",", universe), ")"), universe.map(|level| vec![level])));
    or_empty(after("@{", terminated(levels, keyword("}")))).parse(input)
}

fn hole(input: Input) -> Parsed<ExprKind> {
    let instance = between("@{", separated(";", (ident, after(":=", term))), "}");
    let named = alt((ident.map(|id| HoleName::Exact(id.name)), question_ident.map(|id| HoleName::Fresh(id.name))));
    alt((
        (question_ident, or_empty(instance)).map(|(name, instance)| ExprKind::Evar(name, instance)),
        between("? [", named, "]").map(ExprKind::NewHole),
        keyword("?").map(|()| ExprKind::NewHole(HoleName::Anonymous)),
    ))
    .parse(input)
}

fn positional(input: Input) -> Parsed<Argument> {
    entry_at(input, None, ARGUMENT_LEVEL).map(|(rest, value)| (rest, Argument { name: None, value }))
}

fn argument(input: Input) -> Parsed<Argument> {
    let label = input.skip(1);
    let is_label = matches!(label.token().kind, TokenKind::Ident | TokenKind::Number);
    if !(input.word() == "(" && is_label && label.skip(1).word() == ":=") {
        return positional(input);
    }
    let name = Some(Ident { name: Name::new(label.source_text()), span: label.token().span });
    cut(terminated(term, keyword(")"))).map(|value| Argument { name, value }).parse(label.skip(2))
}

fn explicit_application(input: Input) -> Parsed<ExprKind> {
    if input.word() == "?" {
        return (question_ident, many1(ident)).map(|(head, args)| ExprKind::PatternApp(head, args)).parse(input);
    }
    let (rest, head) = reference(input, true)?;
    let span = input.span_to(rest);
    let (rest, args) = many0(positional).parse(rest)?;
    Ok((rest, if args.is_empty() { head } else { ExprKind::App(Expr::new(head, span), args) }))
}

fn projection<'a>(input: Input<'a>, record: &Expr) -> Parsed<'a, ExprKind> {
    let (rest, explicit) = flag("@")(input)?;
    let (rest, field) = node(rest, reference(rest, explicit))?;
    let (rest, args) = terminated(many0(argument), keyword(")")).parse(rest)?;
    Ok((rest, ExprKind::Projection { record: record.clone(), field, args }))
}

/// `field binders := value; ...`, with or without a last semicolon.
pub fn record_fields(input: Input) -> Parsed<Vec<(Ident, Expr)>> {
    let value = |input| entry_at(input, None, TERM_LEVEL);
    let field = (path, binders, after(":=", value)).map(|(name, binders, value)| (name, function(binders, value)));
    or_empty(terminated(separated(";", field), flag(";"))).parse(input)
}

/// `fun binders => body`, or just the body if there are no binders.
pub fn function(binders: Vec<Binder>, body: Expr) -> Expr {
    let span = body.span;
    if binders.is_empty() { body } else { Expr::new(ExprKind::Fun(binders, body), span) }
}

fn return_type(input: Input) -> Parsed<Option<Expr>> {
    optional("return", alt((|input| term_at(input, 100), term))).parse(input)
}

fn return_clause(input: Input) -> Parsed<ReturnClause> {
    (optional("as", name), return_type).map(|(name, ty)| ReturnClause { name, ty }).parse(input)
}

fn let_in(input: Input) -> Parsed<ExprKind> {
    let body = || after("in", term);
    match input.word() {
        word @ ("fix" | "cofix") => {
            let recursion = if word == "fix" { Recursion::Inductive } else { Recursion::CoInductive };
            let (rest, ((function, span), body)) = (spanned(fix_body), body()).parse(input.skip(1))?;
            let name = function.name;
            let value = Expr::new(ExprKind::Fix { recursion, bodies: vec![function], selected: 0 }, span);
            Ok((rest, ExprKind::Let { name, binders: Vec::new(), ty: None, value, body }))
        }
        "'" => {
            let (rest, (pattern, in_pattern, value, returns, body)) =
                (pattern, optional("in", pattern), after(":=", term), return_type, body()).parse(input.skip(1))?;
            let name = if let ExprKind::Alias(_, name) = pattern.kind() { Some(*name) } else { None };
            let branches = vec![Branch { span: pattern.span, alternatives: vec![vec![pattern]], body }];
            let items = vec![MatchItem { value, name, in_pattern }];
            Ok((rest, ExprKind::Match { style: MatchStyle::LetPattern, items, returns, branches }))
        }
        "(" | "()" => {
            let names = alt((between("(", or_empty(separated(",", name)), ")"), keyword("()").map(|()| Vec::new())));
            (names, return_clause, after(":=", term), body())
                .map(|(names, returns, value, body)| ExprKind::LetTuple { names, returns, value, body })
                .parse(input)
        }
        _ => (name, binders, type_annotation, after(":=", term), body())
            .map(|(name, binders, ty, value, body)| ExprKind::Let { name, binders, ty, value, body })
            .parse(input),
    }
}

fn fix_body(input: Input) -> Parsed<FixBody> {
    (ident, fix_annotated_binders, type_annotation, after(":=", term))
        .map(|(name, (binders, decreasing), ty, body)| FixBody { name, binders, decreasing, ty, body })
        .parse(input)
}

fn fix(input: Input, recursion: Recursion) -> Parsed<ExprKind> {
    let (mut rest, first) = fix_body(input)?;
    let mut bodies = vec![first];
    // A `with` may also belong to an enclosing `match` or command.
    while rest.word() == "with"
        && let Ok((after, other)) = fix_body(rest.skip(1))
    {
        bodies.push(other);
        rest = after;
    }
    if bodies.len() == 1 {
        return Ok((rest, ExprKind::Fix { recursion, bodies, selected: 0 }));
    }
    let (end, chosen) = after("for", ident).parse(rest)?;
    match bodies.iter().position(|body| body.name.name == chosen.name) {
        Some(selected) => Ok((end, ExprKind::Fix { recursion, bodies, selected })),
        None => rest.skip(1).reject(format!("{} is not one of the functions defined here.", chosen.name)),
    }
}

fn match_with(input: Input) -> Parsed<ExprKind> {
    let item = (alt((|input| term_at(input, 100), term)), optional("as", name), optional("in", pattern))
        .map(|(value, name, in_pattern)| MatchItem { value, name, in_pattern });
    let branch = (spanned(separated("|", separated(",", pattern))), cut(after("=>", term)))
        .map(|((alternatives, span), body)| Branch { alternatives, span: span.to(body.span), body });
    let branches = preceded(flag("|"), or_empty(separated("|", branch)));
    (separated(",", item), return_type, between("with", branches, "end"))
        .map(|(items, returns, branches)| ExprKind::Match { style: MatchStyle::Regular, items, returns, branches })
        .parse(input)
}
