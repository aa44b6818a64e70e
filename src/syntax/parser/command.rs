//! Sentences, and the commands about proofs, modules, hints and options.

use super::clause::{arrow, direction, reference};
use super::input::{Expected, Input, Parsed};
use super::primitive::database_names;
use super::tactic::{self, selector, tactic};
use super::term::{small_term, term};
use super::token::*;
use super::{declaration, notation, query};
use crate::base::Name;
use crate::base::limits::deep;
use crate::syntax::ast::*;
use crate::syntax::words::Class;
use nom::Parser;
use nom::branch::alt;
use nom::combinator::{cut, opt};
use nom::multi::{many0, many1};
use nom::sequence::{preceded, terminated};

/// A sentence other than a bullet or a lone brace.
pub fn sentence(input: Input, in_proof: bool) -> Parsed<Sentence> {
    let control = alt((
        one_of(&[("Fail", Control::Fail), ("Succeed", Control::Succeed), ("Time", Control::Time)]),
        after("Timeout", natural).map(Control::Timeout),
    ));
    let (rest, (controls, attributes, goals)) = (many0(control), attributes, opt(selector)).parse(input)?;
    let (rest, command) = match rest.word() {
        "{" => (rest.skip(1), Command::OpenBrace(goals)),
        "}" if goals.is_none() => (rest.skip(1), Command::CloseBrace),
        _ => match (query::query(rest), goals) {
            (Some(parsed), goals) => finish(parsed.map(|(rest, query)| (rest, Command::Query(goals, query))))?,
            (None, None) => command(rest).map_or_else(|| tactic_sentence(rest, None, in_proof), finish)?,
            (None, goals) => tactic_sentence(rest, goals, in_proof)?,
        },
    };
    let mut sentence = Sentence { controls, attributes, command, span: input.span_to(rest), doc: None };
    if let Command::Fixpoint(..) = sentence.command
        && let Some(keyword) = (0..rest.position).map(|count| input.skip(count)).find(|at| at.word() == "Let")
        && matches!(keyword.skip(1).word(), "Fixpoint" | "CoFixpoint")
    {
        sentence.attributes.push(word_attribute(keyword));
    }
    Ok((rest, sentence))
}

fn finish(parsed: Parsed<Command>) -> Parsed<Command> {
    let (rest, command) = parsed?;
    keyword(".")(rest).map(|(rest, ())| (rest, command))
}

fn tactic_sentence(input: Input, selector: Option<Selector>, in_proof: bool) -> Parsed<Command> {
    let parsed = (tactic, one_of(&[("...", true), (".", false)])).parse(input);
    let capitalized = input.word().starts_with(char::is_uppercase);
    match parsed {
        Ok((rest, (tactic, ellipsis))) if in_proof || !capitalized => {
            Ok((rest, Command::Tactic { selector, tactic, ellipsis }))
        }
        _ if !in_proof && capitalized => input.reject(format!("Syntax error: {} is not a command.", input.word())),
        Err(nom::Err::Error(_)) if !in_proof => input.expected(Expected::Phrase("a command")),
        _ => Err(nom::Err::Failure(super::input::Mismatch)),
    }
}

fn word_attribute(input: Input) -> Attribute {
    let name = Ident { name: Name::new(&input.word().to_lowercase()), span: input.token().span };
    Attribute { name, value: None, arguments: Vec::new() }
}

fn attributes(input: Input) -> Parsed<Vec<Attribute>> {
    let (mut rest, groups) = many0(after("#[", terminated(attribute_list, keyword("]")))).parse(input)?;
    let mut attributes = groups.concat();
    loop {
        match rest.word() {
            "Local" | "Global" | "Program" | "Polymorphic" | "Monomorphic" | "Cumulative" | "NonCumulative"
            | "Private" => {}
            "Export" if matches!(rest.skip(1).word(), "Set" | "Unset") => {}
            _ => return Ok((rest, attributes)),
        }
        attributes.push(word_attribute(rest));
        rest = rest.skip(1);
    }
}

fn attribute_list(input: Input) -> Parsed<Vec<Attribute>> {
    let value = optional("=", alt((string, any_word.map(|word| word.name.to_string()))));
    let attribute = (any_word, value, or_empty(between("(", attribute_list, ")")))
        .map(|(name, value, arguments)| Attribute { name, value, arguments });
    deep(|| or_empty(separated(",", attribute)).parse(input))
}

/// The command that starts here, without its period, unless a tactic starts here.
fn command(input: Input) -> Option<Parsed<Command>> {
    let word = input.word();
    if !word.starts_with(char::is_uppercase) {
        return None;
    }
    declaration::declaration(input)
        .or_else(|| notation::notation_command(input))
        .or_else(|| proof_command(input))
        .or_else(|| structure_command(input))
        .or_else(|| setting_command(input))
        .or_else(|| query::extraction(input))
        .or_else(|| {
            let second = Some(input.skip(1).word()).filter(|second| second.starts_with(char::is_uppercase));
            let name = second.map_or(word.to_string(), |second| format!("{word} {second}"));
            (Class::of(word) == Some(Class::MissingCommand))
                .then(|| input.not_supported(&format!("The command {name}")))
        })
}

fn proof_command(input: Input) -> Option<Parsed<Command>> {
    let (next, rest) = (input.skip(1), input.skip(2));
    let with = || optional("with", tactic);
    let program = || optional("of", ident);
    let obligation =
        |number| (program(), with()).map(move |(program, with)| Command::Obligation { number, program, with });
    Some(match (input.word(), next.word()) {
        ("Proof", "." | "with" | "using") => (optional("using", proof_using), with(), optional("using", proof_using))
            .map(|(before, with, after)| Command::Proof { using: before.or(after), with })
            .parse(next),
        ("Proof", "Mode") => input.not_supported("The command Proof Mode"),
        ("Proof", _) => term.map(Command::ProofTerm).parse(next),
        ("Qed", _) => Ok((next, Command::EndProof { opaque: true, name: None })),
        ("Save", _) => ident.map(|name| Command::EndProof { opaque: true, name: Some(name) }).parse(next),
        ("Defined", _) => opt(ident).map(|name| Command::EndProof { opaque: false, name }).parse(next),
        ("Admitted", _) => Ok((next, Command::Admitted)),
        ("Abort", _) => flag("All").map(|all| Command::Abort { all }).parse(next),
        ("Restart", _) => Ok((next, Command::Restart)),
        ("Undo", _) => opt(natural).map(|steps| Command::Undo(steps.unwrap_or(1))).parse(next),
        ("Focus", _) => opt(natural).map(Command::Focus).parse(next),
        ("Unfocus", _) => Ok((next, Command::Unfocus)),
        ("Unfocused", _) => Ok((next, Command::Unfocused)),
        ("Unshelve", _) => Ok((next, Command::Unshelve)),
        ("Guarded", _) => Ok((next, Command::Guarded)),
        ("Next", "Obligation") => obligation(None).parse(rest),
        ("Obligation", "Tactic") => after(":=", tactic).map(Command::ObligationTactic).parse(rest),
        ("Obligation", _) => natural(next).and_then(|(rest, number)| obligation(Some(number)).parse(rest)),
        ("Solve", "Obligations" | "All") => (flag("All"), keyword("Obligations"), program(), with())
            .map(|(_, (), program, with)| Command::SolveObligations { program, with })
            .parse(next),
        ("Admit", "Obligations") => program().map(Command::AdmitObligations).parse(rest),
        _ => return None,
    })
}

fn proof_using(input: Input) -> Parsed<ProofUsing> {
    let (rest, using) = match input.word() {
        "All" => (input.skip(1), ProofUsing::All),
        "Type" => (input.skip(1), ProofUsing::Names(Vec::new())),
        _ => many0(ident).map(ProofUsing::Names).parse(input)?,
    };
    match rest.word() {
        "*" | "+" | "-" | "(" => rest.not_supported("An operator in Proof using"),
        _ => Ok((rest, using)),
    }
}

fn import_kind(input: Input) -> Parsed<Option<ImportKind>> {
    opt(one_of(&[("Import", ImportKind::Import), ("Export", ImportKind::Export)])).parse(input)
}

fn imported_names(input: Input) -> Parsed<Vec<Ident>> {
    let (rest, names) = many0(path).parse(input)?;
    match rest.word() {
        "-" if names.last().is_some_and(|name| name.span.end == rest.token().span.start) => rest.reject(
            "Syntax error: the name of a library cannot hold a hyphen. \
                 To require that file, rename it with `_` for `-`.",
        ),
        "(" | "-" => rest.not_supported("Importing only part of a module"),
        _ => many1(path).parse(input).map(|_| (rest, names)),
    }
}

fn structure_command(input: Input) -> Option<Parsed<Command>> {
    let (next, rest) = (input.skip(1), input.skip(2));
    Some(match (input.word(), next.word()) {
        ("Section", _) => ident.map(Command::Section).parse(next),
        ("End", _) => ident.map(Command::End).parse(next),
        ("Module", "Type") => module(rest, ModuleKind::Type),
        ("Module", _) => module(next, ModuleKind::Module),
        ("Declare", "Module") => module(rest, ModuleKind::Declared),
        ("Include", _) => preceded(flag("Type"), separated("<+", module_expr)).map(Command::Include).parse(next),
        ("From" | "Require", _) => (optional("From", path), keyword("Require"), import_kind, imported_names)
            .map(|(prefix, (), import, libraries)| Command::Require { prefix, import, libraries })
            .parse(input),
        ("Import", _) => imported_names.map(|names| Command::Import(ImportKind::Import, names)).parse(next),
        ("Export", _) => imported_names.map(|names| Command::Import(ImportKind::Export, names)).parse(next),
        _ => return None,
    })
}

fn module(input: Input, kind: ModuleKind) -> Parsed<Command> {
    let group = between("(", (import_kind, many1(ident), after(":", module_expr)), ")").map(|(import, names, ty)| {
        names.into_iter().map(|name| ModuleParam { import, name, ty: ty.clone() }).collect::<Vec<_>>()
    });
    let body = or_empty(after(":=", separated("<+", module_expr)));
    (import_kind, ident, many0(group), optional(":", module_expr), many0(after("<:", module_expr)), body)
        .map(|(import, name, groups, sealed, checked, body)| {
            Command::Module(ModuleDecl { kind, import, name, params: groups.concat(), sealed, checked, body })
        })
        .parse(input)
}

fn module_expr(input: Input) -> Parsed<ModuleExpr> {
    let constraint = alt((
        after("with Definition", (path, after(":=", term)))
            .map(|(name, body)| ModuleConstraint::Definition(name, body)),
        after("with Module", (path, after(":=", path))).map(|(name, target)| ModuleConstraint::Module(name, target)),
    ));
    let inlining = Inlining::UpTo(Inlining::DEFAULT_LEVEL);
    let plain =
        path.map(|head| ModuleExpr { head, args: Vec::new(), constraints: Vec::new(), inlining, span: head.span });
    let annotation =
        alt((keyword("no inline").map(|()| Inlining::Never), after("inline at level", natural).map(Inlining::UpTo)));
    let head = alt((between("(", |input| deep(|| module_expr(input)), ")"), plain));
    let args = many0(alt((between("(", path, ")"), path)));
    let (rest, (forbids, mut module, args, constraints, annotation)) =
        (flag("!"), head, args, many0(constraint), opt(between("[", annotation, "]"))).parse(input)?;
    module.inlining = annotation.unwrap_or(if forbids { Inlining::Never } else { module.inlining });
    module.args.extend(args);
    module.constraints.extend(constraints);
    Ok((rest, ModuleExpr { span: input.span_to(rest), ..module }))
}

fn databases(input: Input) -> Parsed<Vec<Name>> {
    or_empty(after(":", database_names)).parse(input)
}

fn setting_command(input: Input) -> Option<Parsed<Command>> {
    let (next, rest) = (input.skip(1), input.skip(2));
    let table_entry = |add| {
        (any_word, many1(reference)).map(move |(table, entries)| Command::TableEntry {
            add,
            table: format!("Printing {}", table.name),
            entries,
        })
    };
    Some(match (input.word(), next.word()) {
        ("Ltac", _) => separated("with", ltac_definition).map(Command::Ltac).parse(next),
        ("Hint", _) => (hint, databases).map(|(hint, databases)| Command::Hint { hint, databases }).parse(next),
        ("Create", "HintDb") => (ident, flag("discriminated"))
            .map(|(name, discriminated)| Command::CreateHintDb { name, discriminated })
            .parse(rest),
        ("Remove", "Hints") => {
            (many1(path), databases).map(|(names, databases)| Command::RemoveHints { names, databases }).parse(rest)
        }
        (word @ ("Opaque" | "Transparent"), _) => {
            many1(reference).map(|names| Command::Opacity { opaque: word == "Opaque", names }).parse(next)
        }
        ("Typeclasses", word @ ("Opaque" | "Transparent")) => {
            many1(reference).map(|names| Command::TypeclassOpacity { opaque: word == "Opaque", names }).parse(rest)
        }
        ("Set", _) => (option_name, opt(alt((integer.map(OptionValue::Int), string.map(OptionValue::String)))))
            .map(|(name, value)| Command::SetOption { name, value: value.unwrap_or(OptionValue::On) })
            .parse(next),
        ("Unset", _) => option_name.map(|name| Command::SetOption { name, value: OptionValue::Off }).parse(next),
        ("Test", _) => option_name.map(Command::TestOption).parse(next),
        ("Add", "Printing") => table_entry(true).parse(rest),
        ("Remove", "Printing") => table_entry(false).parse(rest),
        _ => return None,
    })
}

fn option_name(input: Input) -> Parsed<String> {
    many1(any_word.map(|word| word.name.as_str())).map(|words| words.join(" ")).parse(input)
}

fn ltac_definition(input: Input) -> Parsed<LtacDecl> {
    (path, tactic::parameters, one_of(&[("::=", true), (":=", false)]), cut(tactic))
        .map(|(name, params, redefine, body)| LtacDecl { name, redefine, body: tactic::function(params, body) })
        .parse(input)
}

fn hint(input: Input) -> Parsed<Hint> {
    let next = input.skip(1);
    match input.word() {
        "Resolve" if arrow(next).is_ok() => (arrow, many1(path), opt(natural))
            .map(|(direction, lemmas, cost)| Hint::ResolveIff { direction, lemmas, cost })
            .parse(next),
        "Resolve" => (many1(small_term), optional("|", (opt(natural), opt(small_term))))
            .map(|(lemmas, info)| {
                let (cost, pattern) = info.unwrap_or_default();
                Hint::Resolve { lemmas, cost, pattern }
            })
            .parse(next),
        "Immediate" => many1(small_term).map(Hint::Immediate).parse(next),
        "Constructors" => many1(path).map(Hint::Constructors).parse(next),
        "Unfold" => many1(path).map(Hint::Unfold).parse(next),
        word @ ("Opaque" | "Transparent") => {
            many1(path).map(|names| Hint::Opacity { opaque: word == "Opaque", names }).parse(next)
        }
        "Extern" => (natural, opt(small_term), after("=>", tactic))
            .map(|(cost, pattern, tactic)| Hint::Extern { cost, pattern, tactic })
            .parse(next),
        "Rewrite" => (direction, many1(small_term), optional("using", tactic))
            .map(|(direction, lemmas, using)| Hint::Rewrite { direction, lemmas, using })
            .parse(next),
        "Mode" => (path, many1(one_of(&[("+", '+'), ("!", '!'), ("-", '-')])))
            .map(|(head, modes)| Hint::Mode(head, modes))
            .parse(next),
        word @ ("Cut" | "Variables" | "Constants") => input.not_supported(&format!("Hint {word}")),
        _ => input.expected(Expected::Phrase("a kind of hint, such as 'Resolve'")),
    }
}
