//! The commands about notations, scopes and arguments.

use super::clause::reference;
use super::input::{Input, Parsed};
use super::tactic::tactic;
use super::term::{small_term, term};
use super::token::*;
use crate::syntax::ast::*;
use nom::Parser;
use nom::branch::alt;
use nom::combinator::opt;
use nom::multi::{many0, many1};
use nom::sequence::preceded;

/// The command that starts here, if it is about notations, scopes or arguments.
pub fn notation_command(input: Input) -> Option<Parsed<Command>> {
    let (next, rest) = (input.skip(1), input.skip(2));
    let parsed = match (input.word(), next.word()) {
        ("Arguments", _) => return Some(arguments.map(Command::Arguments).parse(next)),
        ("Notation", _) if string(next).is_ok() => notation.map(SyntaxCommand::Notation).parse(next),
        ("Notation", _) => (ident, many0(ident), after(":=", small_term), modifiers)
            .map(|(name, params, body, modifiers)| SyntaxCommand::Abbreviation { name, params, body, modifiers })
            .parse(next),
        ("Infix", _) => notation.map(SyntaxCommand::Infix).parse(next),
        ("Reserved", word @ ("Notation" | "Infix")) => (spanned(string), modifiers)
            .map(|((text, span), modifiers)| SyntaxCommand::Reserved { infix: word == "Infix", text, modifiers, span })
            .parse(rest),
        ("Tactic", "Notation") => tactic_notation(rest),
        ("Declare", "Custom") => after("Entry", ident).map(SyntaxCommand::DeclareCustomEntry).parse(rest),
        ("Declare", "Scope") => ident.map(SyntaxCommand::DeclareScope).parse(rest),
        ("Open", "Scope") => ident.map(SyntaxCommand::OpenScope).parse(rest),
        ("Close", "Scope") => ident.map(SyntaxCommand::CloseScope).parse(rest),
        ("Delimit", "Scope") => (ident, after("with", any_word))
            .map(|(scope, key)| SyntaxCommand::DelimitScope { scope, key: Some(key) })
            .parse(rest),
        ("Undelimit", "Scope") => ident.map(|scope| SyntaxCommand::DelimitScope { scope, key: None }).parse(rest),
        ("Bind", "Scope") => (ident, after("with", many1(class_expr)))
            .map(|(scope, classes)| SyntaxCommand::BindScope { scope, classes })
            .parse(rest),
        ("Implicit", "Type" | "Types") => {
            let group = || (many1(ident), after(":", term));
            alt((many1(between("(", group(), ")")), group().map(|group| vec![group])))
                .map(SyntaxCommand::ImplicitTypes)
                .parse(rest)
        }
        ("Generalizable", _) => alt((
            keyword("All Variables").map(|()| Generalizable::All),
            keyword("No Variables").map(|()| Generalizable::None),
            preceded(one_of(&[("Variable", ()), ("Variables", ())]), many1(ident.map(|id| id.name)))
                .map(Generalizable::Names),
        ))
        .map(SyntaxCommand::Generalizable)
        .parse(next),
        _ => return None,
    };
    Some(parsed.map(|(rest, command)| (rest, Command::Syntax(command))))
}

pub fn class_expr(input: Input) -> Parsed<ClassExpr> {
    match input.word() {
        "Sortclass" => Ok((input.skip(1), ClassExpr::Sortclass)),
        "Funclass" => Ok((input.skip(1), ClassExpr::Funclass)),
        _ => reference.map(ClassExpr::Reference).parse(input),
    }
}

/// `where "..." := t and "..." := u`, if it is there.
pub fn where_notations(input: Input) -> Parsed<Vec<NotationDecl>> {
    or_empty(after("where", separated("and", notation))).parse(input)
}

fn notation(input: Input) -> Parsed<NotationDecl> {
    (spanned(string), after(":=", small_term), modifiers, optional(":", ident))
        .map(|((text, span), body, modifiers, scope)| NotationDecl { text, body, modifiers, scope, span })
        .parse(input)
}

fn modifiers(input: Input) -> Parsed<Vec<Modifier>> {
    or_empty(between("(", separated(",", modifier), ")").map(|groups| groups.concat())).parse(input)
}

fn level(input: Input) -> Parsed<LevelExpr> {
    alt((after("at level", natural).map(LevelExpr::At), keyword("at next level").map(|()| LevelExpr::Next)))
        .parse(input)
}

fn modifier(input: Input) -> Parsed<Vec<Modifier>> {
    const FIXED: &[(&str, Modifier)] = &[
        ("left associativity", Modifier::Associativity(Associativity::Left)),
        ("right associativity", Modifier::Associativity(Associativity::Right)),
        ("no associativity", Modifier::Associativity(Associativity::None)),
        ("only parsing", Modifier::OnlyParsing),
        ("only printing", Modifier::OnlyPrinting),
    ];
    let single = alt((
        after("at level", natural).map(Modifier::Level),
        after("in custom", ident).map(Modifier::Custom),
        preceded(keyword("format"), string).map(Modifier::Format),
        one_of(FIXED),
        (ident, after("in scope", ident)).map(|(name, scope)| Modifier::VariableScope(name, scope)),
    ));
    let (rest, modifier) = match { single }.parse(input) {
        Err(nom::Err::Error(_)) => return variable_modifiers(input),
        parsed => parsed?,
    };
    match modifier {
        Modifier::Custom(_) => optional("at level", natural)
            .map(|level| [modifier.clone()].into_iter().chain(level.map(Modifier::Level)).collect())
            .parse(rest),
        _ => Ok((rest, vec![modifier])),
    }
}

fn variable_modifiers(input: Input) -> Parsed<Vec<Modifier>> {
    let kind = alt((
        after("custom", ident).map(|entry| VariableKind::Custom(entry.name)),
        one_of(&[
            ("constr", VariableKind::Constr),
            ("ident", VariableKind::Ident),
            ("name", VariableKind::Name),
            ("global", VariableKind::Global),
            ("bigint", VariableKind::BigInt),
            ("pattern", VariableKind::Pattern),
            ("strict pattern", VariableKind::Pattern),
            ("binder", VariableKind::Binder),
            ("closed binder", VariableKind::ClosedBinder),
        ]),
    ));
    let as_binder = optional("as", one_of(&[("ident", ()), ("name", ()), ("pattern", ()), ("strict pattern", ())]));
    let (rest, (names, kind, level, as_binder)) =
        (separated(",", ident), opt(kind), opt(level), as_binder).parse(input)?;
    let kind = match kind {
        None | Some(VariableKind::Constr) if as_binder.is_some() => Some(VariableKind::TermAsBinder),
        None if level.is_none() => return super::input::mismatch(),
        kind => kind,
    };
    Ok((rest, names.into_iter().map(|name| Modifier::Variable { name, kind, level }).collect()))
}

fn tactic_notation(input: Input) -> Parsed<SyntaxCommand> {
    let argument = (ident, between("(", (ident, optional(",", string)), ")"))
        .map(|(kind, (name, separator))| TacticNotationItem::Argument { kind, name, separator });
    let items = many1(alt((string.map(TacticNotationItem::Token), argument)));
    (opt(between("( at level", natural, ")")), items, after(":=", tactic))
        .map(|(level, items, body)| SyntaxCommand::TacticNotation { level: level.unwrap_or(0), items, body })
        .parse(input)
}

fn arguments(input: Input) -> Parsed<ArgumentsDecl> {
    let flag = one_of(&[
        ("simpl never", ArgumentsFlag::SimplNever),
        ("simpl nomatch", ArgumentsFlag::SimplNoMatch),
        ("default implicits", ArgumentsFlag::DefaultImplicits),
        ("clear implicits", ArgumentsFlag::ClearImplicits),
        ("clear scopes", ArgumentsFlag::ClearScopes),
        ("clear bidirectionality hint", ArgumentsFlag::ClearBidirectionality),
        ("and implicits", ArgumentsFlag::ClearImplicits),
        ("and scopes", ArgumentsFlag::ClearScopes),
        ("rename", ArgumentsFlag::Rename),
        ("assert", ArgumentsFlag::Assert),
        ("extra scopes", ArgumentsFlag::ExtraScopes),
    ]);
    let flags = or_empty(after(":", separated(",", many1(flag)).map(|groups| groups.concat())));
    let signature = argument_items.map(|items| {
        let named = items.into_iter().filter_map(|item| match item {
            ArgumentItem::Argument { name, kind, .. } => Some((name, kind)),
            _ => None,
        });
        named.collect()
    });
    (reference, argument_items, many0(after(",", signature)), flags)
        .map(|(target, items, more, flags)| ArgumentsDecl { target, items, more, flags })
        .parse(input)
}

fn argument_items(input: Input) -> Parsed<Vec<ArgumentItem>> {
    let delimiter = || optional("%", any_word);
    let one = || (flag("!"), name, delimiter());
    let group = |open, close, kind| {
        (between(open, many1(one()), close), delimiter()).map(move |(members, shared)| {
            let item = |(strict, name, own): (_, _, Option<_>)| ArgumentItem::Argument {
                name,
                kind,
                strict,
                delimiter: own.or(shared),
            };
            members.into_iter().map(item).collect()
        })
    };
    let kind = BinderKind::Explicit;
    let items = alt((
        one_of(&[("/", ArgumentItem::Slash), ("&", ArgumentItem::Ampersand)]).map(|item| vec![item]),
        one().map(|(strict, name, delimiter)| vec![ArgumentItem::Argument { name, kind, strict, delimiter }]),
        group("(", ")", kind),
        group("{", "}", BinderKind::Maximal),
        group("[", "]", BinderKind::NonMaximal),
    ));
    many0(items).map(|groups| groups.concat()).parse(input)
}
