//! The commands that declare constants, types and instances.

use super::binder::{binders, fix_annotated_binders};
use super::clause::{red_expr, reference};
use super::input::{Input, Parsed};
use super::notation::{class_expr, where_notations};
use super::term::{record_fields, small_term, term, type_annotation, universe_name};
use super::token::*;
use crate::syntax::ast::*;
use nom::Parser;
use nom::branch::alt;
use nom::combinator::{cut, opt};
use nom::multi::many1;
use nom::sequence::{preceded, terminated};

/// The declaration that starts here, if one does.
pub fn declaration(input: Input) -> Option<Parsed<Command>> {
    let (next, rest) = (input.skip(1), input.skip(2));
    let define = |kind, input| definition(input, kind).map(|(rest, decl)| (rest, Command::Definition(decl)));
    let fixpoints = |recursion| separated("with", fixpoint).map(move |decls| Command::Fixpoint(recursion, decls));
    let inductives = |kind| separated("with", inductive).map(move |decls| Command::Inductive(kind, decls));
    Some(match (input.word(), next.word()) {
        ("Definition", _) => define(DefinitionKind::Definition, next),
        ("Example", _) => define(DefinitionKind::Example, next),
        ("Let", "Fixpoint") => fixpoints(Recursion::Inductive).parse(rest),
        ("Let", "CoFixpoint") => fixpoints(Recursion::CoInductive).parse(rest),
        ("Let", _) => define(DefinitionKind::Let, next),
        ("Theorem" | "Lemma" | "Fact" | "Remark" | "Corollary" | "Proposition" | "Property", _) => theorems(next),
        ("Goal", _) => {
            let name = Ident { name: crate::name!("Unnamed_thm"), span: input.token().span };
            term.map(|ty| Command::Definition(statement(DefinitionKind::Goal, name, None, Vec::new(), ty))).parse(next)
        }
        ("Axiom" | "Axioms" | "Parameter" | "Parameters" | "Conjecture" | "Conjectures", _) => {
            assumptions(next, Assumed::Axiom)
        }
        ("Variable" | "Variables" | "Hypothesis" | "Hypotheses", _) => assumptions(next, Assumed::Variable),
        ("Context", _) => binders.map(Command::Context).parse(next),
        ("Fixpoint", _) => fixpoints(Recursion::Inductive).parse(next),
        ("CoFixpoint", _) => fixpoints(Recursion::CoInductive).parse(next),
        ("Function", _) => separated("with", fixpoint).map(Command::Function).parse(next),
        ("Inductive", _) => inductives(InductiveKind::Inductive).parse(next),
        ("CoInductive", _) => inductives(InductiveKind::CoInductive).parse(next),
        ("Variant", _) => inductives(InductiveKind::Variant).parse(next),
        ("Record" | "Structure", _) => inductives(InductiveKind::Record).parse(next),
        ("Class", _) => inductives(InductiveKind::Class).parse(next),
        ("Scheme", "Equality") => after("for", reference).map(Command::SchemeEquality).parse(rest),
        ("Scheme", _) => separated("with", scheme).map(Command::Scheme).parse(next),
        ("Combined", "Scheme") => (ident, after("from", separated(",", path)))
            .map(|(name, parts)| Command::CombinedScheme(name, parts))
            .parse(rest),
        ("Instance", _) => instance(next, false),
        ("Declare", "Instance") => instance(rest, true),
        ("Existing", "Instance" | "Instances") => {
            (many1(path), priority).map(|(names, priority)| Command::ExistingInstances(names, priority)).parse(rest)
        }
        ("Existing", "Class") => path.map(Command::ExistingClass).parse(rest),
        ("Coercion", _) => {
            let classes = opt((after(":", opt(terminated(class_expr, keyword(">->")))), class_expr));
            match (reference, classes, keyword(".")).parse(next) {
                Ok((end, (function, classes @ (None | Some((Some(_), _))), ()))) => {
                    let classes = classes.and_then(|(source, target)| Some((source?, target)));
                    Ok((Input { position: end.position - 1, ..end }, Command::Coercion { function, classes }))
                }
                _ => define(DefinitionKind::Coercion, next),
            }
        }
        ("Canonical", second) => {
            let start = if second == "Structure" { rest } else { next };
            match start.skip(1).word() {
                "." => reference.map(Command::Canonical).parse(start),
                _ => define(DefinitionKind::Canonical, start),
            }
        }
        ("Add", "Morphism") => morphism(rest, Vec::new()),
        ("Add", "Relation") => relation(rest, Vec::new()),
        ("Add", "Parametric") if matches!(rest.word(), "Morphism" | "Relation") => {
            let tail = if rest.word() == "Morphism" { morphism } else { relation };
            terminated(binders, keyword(":")).parse(rest.skip(1)).and_then(|(rest, binders)| tail(rest, binders))
        }
        ("Universe" | "Universes", _) => many1(ident).map(Command::Universes).parse(next),
        ("Constraint", _) => separated(",", universe_constraint).map(Command::Constraints).parse(next),
        _ => return None,
    })
}

fn universe_constraint(input: Input) -> Parsed<UniverseConstraint> {
    let relation =
        one_of(&[("<", UniverseRelation::Less), ("<=", UniverseRelation::AtMost), ("=", UniverseRelation::Equal)]);
    (universe_name, relation, universe_name)
        .map(|(left, relation, right)| UniverseConstraint { left, relation, right })
        .parse(input)
}

fn universe_decl(input: Input) -> Parsed<Option<UniverseDecl>> {
    if input.word() != "@{" {
        return Ok((input, None));
    }
    let constraints = optional("|", (or_empty(separated(",", universe_constraint)), flag("+")));
    (or_empty(many1(ident)), flag("+"), constraints, keyword("}"))
        .map(|(names, more_names, constraints, ())| {
            let (constraints, more_constraints) = constraints.unwrap_or((Vec::new(), true));
            Some(UniverseDecl { names, more_names, constraints, more_constraints })
        })
        .parse(input.skip(1))
}

fn definition(input: Input, kind: DefinitionKind) -> Parsed<Definition> {
    let (rest, (name, universes, binders, ty)) = (ident, universe_decl, binders, type_annotation).parse(input)?;
    let value = || (optional("Eval", terminated(red_expr, keyword("in"))), term.map(Some));
    let (rest, (reduce, body)) = match ty {
        Some(_) => optional(":=", value()).map(Option::unwrap_or_default).parse(rest)?,
        None => after(":=", value()).parse(rest)?,
    };
    Ok((rest, Definition { kind, name, universes, binders, ty, reduce, body }))
}

fn statement(
    kind: DefinitionKind,
    name: Ident,
    universes: Option<UniverseDecl>,
    binders: Vec<Binder>,
    ty: Expr,
) -> Definition {
    Definition { kind, name, universes, binders, ty: Some(ty), reduce: None, body: None }
}

fn theorems(input: Input) -> Parsed<Command> {
    let theorem = (ident, universe_decl, binders, after(":", term))
        .map(|(name, universes, binders, ty)| statement(DefinitionKind::Theorem, name, universes, binders, ty));
    separated("with", theorem)
        .map(|mut all| if all.len() == 1 { Command::Definition(all.remove(0)) } else { Command::MutualTheorems(all) })
        .parse(input)
}

/// `:` or `:>`, which is `true`.
fn colon(input: Input) -> Parsed<bool> {
    one_of(&[(":>", true), (":", false)])(input)
}

fn assumptions(input: Input, kind: Assumed) -> Parsed<Command> {
    let group = || {
        (many1(ident), universe_decl, colon, term).map(|(names, universes, coercion, ty)| AssumptionGroup {
            names,
            universes,
            coercion,
            ty,
        })
    };
    let groups = || alt((many1(between("(", group(), ")")), group().map(|group| vec![group])));
    let level = opt(between("(", natural, ")")).map(|level| Some(level.unwrap_or(Inlining::DEFAULT_LEVEL)));
    // `Inline` may also be the name that is assumed.
    alt((
        (keyword("Inline"), level, groups()).map(|((), level, groups)| (level, groups)),
        groups().map(|groups| (None, groups)),
    ))
    .map(|(inline, groups)| Command::Assumption { kind, inline, groups })
    .parse(input)
}

fn fixpoint(input: Input) -> Parsed<FixpointDecl> {
    (ident, universe_decl, fix_annotated_binders, type_annotation, optional(":=", term), where_notations)
        .map(|(name, universes, (binders, decreasing), ty, body, notations)| FixpointDecl {
            name,
            universes,
            binders,
            decreasing,
            ty,
            body,
            notations,
        })
        .parse(input)
}

fn inductive(input: Input) -> Parsed<InductiveDecl> {
    if input.word() == ">" {
        return input.not_supported("Declaring a record's constructor as a coercion");
    }
    let (rest, (name, universes, params)) = (ident, universe_decl, binders).parse(input)?;
    if rest.word() == "|" {
        return rest.not_supported("Separating uniform parameters with |");
    }
    let (rest, (arity, body, notations)) =
        (type_annotation, optional(":=", inductive_body), where_notations).parse(rest)?;
    let body = body.unwrap_or(InductiveBody::Record { constructor: None, fields: Vec::new() });
    Ok((rest, InductiveDecl { name, universes, params, arity, body, notations }))
}

fn inductive_body(input: Input) -> Parsed<InductiveBody> {
    let fields = or_empty(terminated(separated(";", field), flag(";")));
    let record = (opt(ident), between("{", fields, "}"));
    // `C {A} : T` starts like a record whose constructor is `C`.
    if let Ok((rest, (constructor, fields))) = { record }.parse(input)
        && matches!(rest.word(), "." | "with" | "where")
    {
        return Ok((rest, InductiveBody::Record { constructor, fields }));
    }
    let constructor = (ident, binders, opt((colon, cut(term)))).map(|(name, binders, typed)| {
        let (coercion, ty) = typed.unzip();
        ConstructorDecl { name, binders, coercion: coercion == Some(true), ty }
    });
    preceded(flag("|"), or_empty(separated("|", constructor))).map(InductiveBody::Constructors).parse(input)
}

fn priority(input: Input) -> Parsed<Option<u32>> {
    opt(preceded(keyword("|"), natural)).parse(input)
}

fn field(input: Input) -> Parsed<FieldDecl> {
    (name, binders, opt((colon, cut(term))), optional(":=", term), priority, where_notations)
        .map(|(name, binders, typed, value, priority, notations)| {
            let (coercion, ty) = typed.unzip();
            FieldDecl { name, binders, coercion: coercion == Some(true), ty, value, priority, notations }
        })
        .parse(input)
}

fn scheme(input: Input) -> Parsed<SchemeDecl> {
    let kind = one_of(&[
        ("Induction", (true, true)),
        ("Minimality", (false, true)),
        ("Elimination", (true, false)),
        ("Case", (false, false)),
    ]);
    const SORTS: &[(&str, SortExpr)] = &[
        ("Prop", SortExpr::Prop),
        ("SProp", SortExpr::SProp),
        ("Set", SortExpr::Set),
        ("Type", SortExpr::Type(Vec::new())),
    ];
    (opt(terminated(ident, keyword(":="))), kind, after("for", reference), after("Sort", one_of(SORTS)))
        .map(|(name, (dependent, recursive), inductive, sort)| SchemeDecl {
            name,
            dependent,
            recursive,
            inductive,
            sort,
        })
        .parse(input)
}

fn instance(input: Input, assumed: bool) -> Parsed<Command> {
    let (rest, (name, binders, class, priority)) =
        (opt(ident), binders, after(":", preceded(flag("!"), term)), priority).parse(input)?;
    let fields =
        spanned(between("{", record_fields, "}")).map(|(fields, span)| Expr::new(ExprKind::Record(fields), span));
    let (rest, body) =
        optional(":=", alt((fields.map(|body| (body, true)), term.map(|body| (body, false))))).parse(rest)?;
    let (body, braces) = body.unzip();
    let braces = braces == Some(true);
    Ok((rest, Command::Instance(InstanceDecl { name, binders, class, priority, body, braces, assumed })))
}

fn morphism(input: Input, binders: Vec<Binder>) -> Parsed<Command> {
    let (rest, function) = small_term(input)?;
    if rest.word() == ":" {
        return rest.not_supported("Add Morphism without a signature");
    }
    let (rest, (signature, name)) = (after("with signature", term), after("as", ident)).parse(rest)?;
    Ok((rest, Command::AddMorphism { binders, function, signature, name }))
}

fn relation(input: Input, binders: Vec<Binder>) -> Parsed<Command> {
    let proof = |words| optional(words, small_term);
    let proofs = (proof("reflexivity proved by"), proof("symmetry proved by"), proof("transitivity proved by"));
    let (rest, (carrier, relation, (reflexivity, symmetry, transitivity), name)) =
        (small_term, small_term, proofs, after("as", ident)).parse(input)?;
    let decl = RelationDecl { binders, carrier, relation, reflexivity, symmetry, transitivity, name };
    Ok((rest, Command::AddRelation(decl)))
}
