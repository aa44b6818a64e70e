//! The built-in tactics that have a syntax of their own.

use super::binder::binders;
use super::clause::*;
use super::input::{Input, Parsed};
use super::tactic::{operand, tactic};
use super::term::{function, term};
use super::token::*;
use crate::base::Name;
use crate::syntax::ast::*;
use crate::syntax::words::Class;
use nom::Parser;
use nom::branch::alt;
use nom::combinator::{cut, opt};
use nom::multi::{many0, many1};
use nom::sequence::{preceded, terminated};

/// The tactic that starts here, if it is a primitive.
pub fn primitive(input: Input) -> Option<Parsed<TacticKind>> {
    let word = input.word();
    let next = input.skip(1);

    let plain = word.strip_prefix('e').filter(|plain| Class::of(plain) == Some(Class::TacticWithEvars));
    let word = plain.unwrap_or(word);
    let evars = if plain.is_some() { Evars::Allowed } else { Evars::Forbidden };
    let parsed = match word {
        "red" | "hnf" | "simpl" | "cbv" | "cbn" | "lazy" | "compute" | "vm_compute" | "native_compute" | "unfold"
        | "fold" | "pattern" => (red_expr, location).map(|(how, at)| Primitive::Reduce(how, at)).parse(input),
        _ => match logical(word, evars, next)
            .or_else(|| equational(word, evars, next))
            .or_else(|| contextual(word, evars, next))
            .or_else(|| automatic(word, next))
        {
            Some(parsed) => parsed,
            None if Class::of(word) == Some(Class::MissingTactic) => {
                return Some(input.not_supported(&format!("The tactic {word}")));
            }
            None => return None,
        },
    };
    Some(committed(parsed).map(|(rest, primitive)| (rest, TacticKind::Primitive(primitive))))
}

/// Introduction and elimination.
fn logical<'a>(word: &str, evars: Evars, input: Input<'a>) -> Option<Parsed<'a, Primitive>> {
    let second = input.word();
    let rest = input.skip(1);
    let constructor = |which: WhichConstructor, input| {
        let (rest, bindings) = optional("with", bindings).parse(input)?;
        Ok((rest, Primitive::Constructor { evars, which, bindings: Vec::from_iter(bindings) }))
    };
    let refine = |effort, typeclasses| small_arg.map(move |term| Primitive::Refine { effort, typeclasses, term });
    let simple_destruct = |kind| hyp_or_index.map(move |hyp| Primitive::SimpleDestruct(kind, hyp));
    Some(match (word, second) {
        ("intro", "after" | "before") => place.map(|at| Primitive::Intro { name: None, place: Some(at) }).parse(input),
        ("intro", _) => (opt(ident), opt(place)).map(|(name, place)| Primitive::Intro { name, place }).parse(input),
        ("intros", "until") => hyp_or_index.map(Primitive::IntrosUntil).parse(rest),
        ("intros", _) => intro_patterns.map(|patterns| Primitive::Intros { evars, patterns }).parse(input),
        ("apply", "->" | "<-") if evars == Evars::Forbidden => (arrow, small_arg, optional("in", ident))
            .map(|(direction, lemma, target)| Primitive::ApplyIff { direction, lemma, target })
            .parse(input),
        ("apply", _) => apply(input, evars, Effort::Full),
        ("simple", "apply") => apply(rest, Evars::Forbidden, Effort::Simple),
        ("simple", "eapply") => apply(rest, Evars::Allowed, Effort::Simple),
        ("exact", _) => small_arg.map(Primitive::Exact).parse(input),
        ("refine", _) => refine(Effort::Full, true).parse(input),
        ("simple", "refine") => refine(Effort::Simple, true).parse(rest),
        ("notypeclasses", "refine") => refine(Effort::Full, false).parse(rest),
        ("simple", "notypeclasses") => after("refine", refine(Effort::Simple, false)).parse(rest),
        ("elim", _) => (with_bindings, using).map(|(term, using)| Primitive::Elim { evars, term, using }).parse(input),
        ("destruct", _) => destruct(input, DestructKind::Destruct, evars),
        ("induction", _) => destruct(input, DestructKind::Induction, evars),
        ("case", _) => destruct(input, DestructKind::Case, evars),
        ("simple", "destruct") => simple_destruct(DestructKind::Destruct).parse(rest),
        ("simple", "induction") => simple_destruct(DestructKind::Induction).parse(rest),
        ("dependent", "destruction") => dependent_destruct(rest, DestructKind::Destruct),
        ("dependent", "induction") => dependent_destruct(rest, DestructKind::Induction),
        ("functional", "induction") => (term_arg, using, as_pattern)
            .map(|(call, using, pattern)| Primitive::FunctionalInduction { call, using, pattern })
            .parse(rest),
        ("functional", "inversion") => input.not_supported("The tactic functional inversion"),
        ("fix", _) if input.skip(2).word() == "with" => input.not_supported("The mutual form of the tactic fix"),
        ("fix", _) => (ident, count).map(|(name, position)| Primitive::Fix(name, position)).parse(input),
        ("cofix", _) if rest.word() == "with" => input.not_supported("The mutual form of the tactic cofix"),
        ("cofix", _) => ident.map(Primitive::Cofix).parse(input),
        ("contradiction", _) => opt(with_bindings).map(Primitive::Contradiction).parse(input),
        ("decompose", _) => {
            let family =
                alt((keyword("record").map(|()| Decomposed::Records), keyword("sum").map(|()| Decomposed::Sums)));
            (alt((family, between("[", many1(small_arg), "]").map(Decomposed::Types))), small_arg)
                .map(|(types, term)| Primitive::Decompose(types, term))
                .parse(input)
        }
        ("constructor", _) => opt(count)
            .parse(input)
            .and_then(|(rest, index)| constructor(index.map_or(WhichConstructor::Any, WhichConstructor::Nth), rest)),
        ("split", _) => constructor(WhichConstructor::Split, input),
        ("left", _) => constructor(WhichConstructor::Left, input),
        ("right", _) => constructor(WhichConstructor::Right, input),
        ("exists", _) => or_empty(separated(",", bindings))
            .map(|bindings| Primitive::Constructor { evars, which: WhichConstructor::Exists, bindings })
            .parse(input),
        _ => return None,
    })
}

fn place(input: Input) -> Parsed<Place> {
    let end = one_of(&[("at top", Place::Top), ("at bottom", Place::Bottom)]);
    alt((end, after("after", ident).map(Place::After), after("before", ident).map(Place::Before))).parse(input)
}

fn using(input: Input) -> Parsed<Option<WithBindings>> {
    optional("using", with_bindings).parse(input)
}

fn by(input: Input) -> Parsed<Option<Tactic>> {
    optional("by", operand(3)).parse(input)
}

fn apply(input: Input, evars: Evars, effort: Effort) -> Parsed<Primitive> {
    (separated(",", with_bindings), or_empty(after("in", separated(",", (ident, as_pattern)))))
        .map(|(lemmas, targets)| Primitive::Apply { evars, effort, lemmas, targets })
        .parse(input)
}

fn destruct(input: Input, kind: DestructKind, evars: Evars) -> Parsed<Primitive> {
    let item = (subject, as_pattern, equation, optional_location)
        .map(|(subject, pattern, equation, location)| DestructItem { subject, pattern, equation, location });
    let (rest, (mut items, using, location)) = (separated(",", item), using, optional_location).parse(input)?;
    match &mut items[..] {
        _ if location.is_none() => {}
        [item] if item.location.is_none() => item.location = location,
        _ => return input.reject("Syntax error: the 'in' clause must follow the term that it is about."),
    }
    Ok((rest, Primitive::Destruct { kind, evars, items, using }))
}

fn dependent_destruct(input: Input, kind: DestructKind) -> Parsed<Primitive> {
    (ident, or_empty(after("generalizing", many1(ident))), optional("using", small_arg))
        .map(|(hyp, generalizing, using)| Primitive::DependentDestruct { kind, hyp, generalizing, using })
        .parse(input)
}

/// Rewriting and inversion.
fn equational<'a>(word: &str, evars: Evars, input: Input<'a>) -> Option<Parsed<'a, Primitive>> {
    let second = input.word();
    let rest = input.skip(1);
    let injection = |simple| {
        (opt(subject), optional("as", intro_patterns)).map(move |(subject, patterns)| Primitive::Injection {
            evars,
            simple,
            subject,
            patterns,
        })
    };
    Some(match (word, second) {
        ("rewrite", "*") => input.not_supported("The tactic rewrite *"),
        ("rewrite", _) => (separated(",", rewrite_rule), location, by)
            .map(|(rules, location, by)| Primitive::Rewrite { evars, rules, location, by })
            .parse(input),
        ("setoid_rewrite", _) => setoid_rewrite(input),
        ("dependent", "rewrite") => (direction, small_arg, optional("in", ident))
            .map(|(direction, equation, target)| Primitive::DependentRewrite { direction, equation, target })
            .parse(rest),
        ("replace", _) => replace(input),
        ("symmetry", "in") => in_clause.map(Primitive::Symmetry).parse(rest),
        ("subst", _) => many0(ident).map(Primitive::Subst).parse(input),
        ("change" | "change_no_check", _) => change(input),
        ("inversion", _) => inversion(input, InversionKind::Full),
        ("inversion_clear", _) => inversion(input, InversionKind::Clear),
        ("simple", "inversion") => inversion(rest, InversionKind::Simple),
        ("dependent", "inversion" | "inversion_clear" | "simple") => {
            let kind = one_of(&[
                ("inversion", InversionKind::Full),
                ("inversion_clear", InversionKind::Clear),
                ("simple inversion", InversionKind::Simple),
            ]);
            (kind, hyp_or_index, as_pattern, optional("with", small_arg))
                .map(|(kind, hyp, pattern, with)| Primitive::DependentInversion { kind, hyp, pattern, with })
                .parse(input)
        }
        ("injection", _) => injection(false).parse(input),
        ("simple", "injection") => injection(true).parse(rest),
        ("discriminate", _) => opt(subject).map(|subject| Primitive::Discriminate { evars, subject }).parse(input),
        ("simplify_eq", _) => opt(subject).map(|subject| Primitive::SimplifyEq { evars, subject }).parse(input),
        _ => return None,
    })
}

fn rewrite_rule(input: Input) -> Parsed<RewriteRule> {
    let (input, direction) = direction(input)?;
    let (input, number) = opt(natural).parse(input)?;
    let (input, times) = match (number, input.word()) {
        (Some(number), "?") => (input.skip(1), Multiplicity::AtMost(number)),
        (Some(number), "!") => (input.skip(1), Multiplicity::Exactly(number)),
        (None, "?") => (input.skip(1), Multiplicity::Any),
        (None, "!") => (input.skip(1), Multiplicity::AtLeastOnce),
        _ => (input, Multiplicity::Exactly(number.unwrap_or(1))),
    };
    with_bindings.map(|lemma| RewriteRule { direction, times, lemma }).parse(input)
}

fn setoid_rewrite(input: Input) -> Parsed<Primitive> {
    let (rest, (rule, at, target)) = (rewrite_rule, occurrences, optional("in", hyp_location)).parse(input)?;
    let location = match target {
        None => Location { conclusion: Some(at), ..Location::default() },
        Some(hyp) => {
            let hyp = if matches!(at, Occurrences::All) { hyp } else { HypLocation { occurrences: at, ..hyp } };
            Location { hypotheses: Some(vec![hyp]), conclusion: None }
        }
    };
    Ok((rest, Primitive::SetoidRewrite(rule, location)))
}

fn replace(input: Input) -> Parsed<Primitive> {
    let (rest, (direction, from)) = (opt(arrow), small_arg).parse(input)?;
    if direction.is_some() || rest.word() != "with" {
        let (rest, location) = location(rest)?;
        return Ok((rest, Primitive::ReplaceByAssumption { direction, term: from, location }));
    }
    let (rest, (to, location, by)) = (small_arg, location, by).parse(rest.skip(1))?;
    Ok((rest, Primitive::Replace { from, to, location, by }))
}

fn change(input: Input) -> Parsed<Primitive> {
    let (rest, (first, second, location)) =
        (small_arg, opt((occurrences, after("with", small_arg))), location).parse(input)?;
    Ok(match second {
        Some((at, to)) => (rest, Primitive::Change { from: Some((first, at)), to, location }),
        None => (rest, Primitive::Change { from: None, to: first, location }),
    })
}

fn inversion(input: Input, kind: InversionKind) -> Parsed<Primitive> {
    let (rest, (hyp, lemma, pattern, targets)) =
        (hyp_or_index, optional("using", small_arg), as_pattern, or_empty(after("in", many1(ident)))).parse(input)?;
    match lemma {
        None => Ok((rest, Primitive::Inversion { kind, hyp, pattern, targets })),
        Some(lemma) if pattern.is_none() => Ok((rest, Primitive::InversionUsing { hyp, lemma, targets })),
        Some(_) => input.reject("Syntax error: inversion takes 'using' or 'as', but not both."),
    }
}

/// Managing the context and the goals.
fn contextual<'a>(word: &str, evars: Evars, input: Input<'a>) -> Option<Parsed<'a, Primitive>> {
    let second = input.word();
    let rest = input.skip(1);
    let labelled = |mark| second == "(" && ident(rest).is_ok() && rest.skip(1).word() == mark;
    let named = |name: Ident| Some(IntroPattern { kind: IntroKind::Name(name.name), span: name.span });
    let label = |mark| between("(", (ident, after(mark, term_arg)), ")");
    let named_proof = || label(":=").map(|(name, proof)| Primitive::PoseProof { evars, proof, pattern: named(name) });
    let enough = word == "enough";
    Some(match (word, second) {
        ("pose", "proof") => alt((
            named_proof(),
            (term_arg, as_pattern).map(|(proof, pattern)| Primitive::PoseProof { evars, proof, pattern }),
        ))
        .parse(rest),
        ("pose", _) => {
            local_definition.map(|(name, value)| Primitive::Set { evars, name, value, location: None }).parse(input)
        }
        ("set", _) => (local_definition, location)
            .map(|((name, value), location)| Primitive::Set { evars, name, value, location: Some(location) })
            .parse(input),
        ("remember", _) => (small_arg, optional("as", ident), equation, optional_location)
            .map(|(value, name, equation, location)| {
                let location = location.unwrap_or(Location { hypotheses: None, ..Location::default() });
                Primitive::Remember { evars, value, name, equation, location }
            })
            .parse(input),
        ("assert", _) if labelled(":=") => named_proof().parse(input),
        ("assert" | "enough", _) if labelled(":") => (label(":"), by)
            .map(|((name, statement), by)| Primitive::Assert { evars, enough, statement, pattern: named(name), by })
            .parse(input),
        ("assert" | "enough", _) => (small_arg, as_pattern, by)
            .map(|(statement, pattern, by)| Primitive::Assert { evars, enough, statement, pattern, by })
            .parse(input),
        ("specialize", _) => {
            (with_bindings, as_pattern).map(|(term, pattern)| Primitive::Specialize(term, pattern)).parse(input)
        }
        ("generalize", "dependent") => small_arg.map(Primitive::GeneralizeDependent).parse(rest),
        ("generalize", _) => many1(terminated((small_arg, occurrences, optional("as", name)), flag(",")))
            .map(Primitive::Generalize)
            .parse(input),
        ("clear", "dependent") => ident.map(Primitive::ClearDependent).parse(rest),
        ("clear", "-") => many1(ident).map(Primitive::ClearExcept).parse(rest),
        ("clear", _) => many0(ident).map(Primitive::Clear).parse(input),
        ("clearbody", _) => many1(ident).map(Primitive::ClearBody).parse(input),
        ("revert", "dependent") => ident.map(Primitive::RevertDependent).parse(rest),
        ("revert", _) => many1(ident).map(Primitive::Revert).parse(input),
        ("rename", _) => separated(",", (ident, after("into", ident))).map(Primitive::Rename).parse(input),
        ("move", _) => (ident, place).map(|(hyp, place)| Primitive::Move(hyp, place)).parse(input),
        ("evar", _) if labelled(":") => label(":").map(|(name, ty)| Primitive::Evar(Some(name), ty)).parse(input),
        ("evar", _) => small_arg.map(|ty| Primitive::Evar(None, ty)).parse(input),
        ("instantiate", "(") => {
            (named_binding, optional("in", alt((keyword("|- *").map(|()| None), hyp_location.map(Some)))))
                .map(|((evar, value), target)| Primitive::Instantiate { evar, value, target: target.flatten() })
                .parse(input)
        }
        ("cycle", _) => count.map(Primitive::Cycle).parse(input),
        ("swap", _) => (count, count).map(|(first, second)| Primitive::Swap(first, second)).parse(input),
        ("guard", _) => (count, one_of(&[("=", "="), ("<", "<"), ("<=", "<="), (">", ">"), (">=", ">=")]), count)
            .map(|(left, test, right)| {
                let [less, equal, greater] = ['<', '=', '>'].map(|sign| test.contains(sign));
                Primitive::Guard { left, right, less, equal, greater }
            })
            .parse(input),
        _ => return None,
    })
}

/// `(name binders := value)` or `value as name`.
fn local_definition(input: Input) -> Parsed<(Option<Ident>, TermArg)> {
    let named = (between("(", (ident, binders), ":="), cut(terminated(term, keyword(")"))))
        .map(|((name, binders), value)| (Some(name), TermArg::Raw(function(binders, value))));
    alt((named, (small_arg, optional("as", ident)).map(|(value, name)| (name, value)))).parse(input)
}

/// Proof search and decision procedures.
fn automatic<'a>(word: &str, input: Input<'a>) -> Option<Parsed<'a, Primitive>> {
    let second = input.word();
    let rest = input.skip(1);
    let search = |word: &str| match word {
        "trivial" => Some(AutoKind::Trivial),
        "auto" => Some(AutoKind::Auto),
        "eauto" => Some(AutoKind::EAuto),
        _ => None,
    };
    let equations = || between("[", many0(small_arg), "]");
    Some(match (word, second) {
        ("trivial" | "auto" | "eauto", _) => auto(input, search(word)?, Trace::Off),
        ("info_trivial" | "info_auto" | "info_eauto", _) => auto(input, search(&word["info_".len()..])?, Trace::Info),
        ("debug", _) => auto(rest, search(second)?, Trace::Debug),
        ("typeclasses", "eauto") => auto(rest, AutoKind::Typeclasses, Trace::Off),
        ("autorewrite", _) => (after("with", database_names), location, optional("using", tactic))
            .map(|(databases, location, using)| Primitive::AutoRewrite { databases, location, using })
            .parse(input),
        ("autounfold", _) => (databases, location).map(|(names, at)| Primitive::AutoUnfold(names, at)).parse(input),
        ("intuition", _) => opt(tactic).map(|tactic| Primitive::Intuition { records: false, tactic }).parse(input),
        ("dintuition", _) => opt(tactic).map(|tactic| Primitive::Intuition { records: true, tactic }).parse(input),
        ("firstorder", _) => {
            (opt(tactic), or_empty(after("using", separated(",", reference))), or_empty(after("with", database_names)))
                .map(|(tactic, using, databases)| Primitive::FirstOrder { tactic, using, databases })
                .parse(input)
        }
        ("congruence", _) => (opt(natural.map(Count::Literal)), or_empty(after("with", many1(small_arg))))
            .map(|(depth, with)| Primitive::Congruence { depth, with })
            .parse(input),
        ("decide", "equality") => Ok((rest, Primitive::DecideEquality)),
        ("ring", "[") => equations().map(Primitive::Ring).parse(input),
        ("ring_simplify", _) => (or_empty(equations()), many0(small_arg), optional("in", ident))
            .map(|(equations, terms, target)| Primitive::RingSimplify { equations, terms, target })
            .parse(input),
        _ => return None,
    })
}

fn auto(input: Input, kind: AutoKind, trace: Trace) -> Parsed<Primitive> {
    (opt(count), or_empty(after("using", separated(",", small_arg))), databases)
        .map(|(depth, using, databases)| Primitive::Auto { kind, trace, depth, using, databases })
        .parse(input)
}

/// The names of one or more hint databases.
pub fn database_names(input: Input) -> Parsed<Vec<Name>> {
    many1(ident.map(|database| database.name)).parse(input)
}

fn databases(input: Input) -> Parsed<Databases> {
    let named = or_empty(preceded(keyword("with"), database_names)).map(Databases::Named);
    alt((keyword("with *").map(|()| Databases::All), named)).parse(input)
}
