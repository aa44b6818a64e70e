//! The Ltac language: tacticals, values and tactic notations.

use super::clause::{self, count, red_expr, small_arg, term_arg};
use super::input::{Expected, Input, Parsed, mismatch};
use super::precedence::is_token;
use super::primitive::primitive;
use super::term::{small_term, term_at};
use super::token::*;
use crate::base::Name;
use crate::base::limits::deep;
use crate::syntax::ast::*;
use crate::syntax::grammar::{ArgumentKind, TacticRule, TacticSymbol};
use crate::syntax::lexer::TokenKind;
use nom::Err::Error;
use nom::Parser;
use nom::branch::alt;
use nom::combinator::{cut, opt};
use nom::multi::{many0, many1, separated_list0};
use nom::sequence::{preceded, terminated};

const LOOSEST: u8 = 5;

/// Any tactic.
pub fn tactic(input: Input) -> Parsed<Tactic> {
    tactic_at(input, LOOSEST)
}

/// The tactic that ends a form. As in terms, one that does not fit `level` is read at the loosest level.
pub fn operand<'a>(level: u8) -> impl Fn(Input<'a>) -> Parsed<'a, Tactic> + Copy {
    move |input| match tactic_at(input, level) {
        Err(Error(_)) => tactic(input),
        parsed => parsed,
    }
}

fn node<'a>(start: Input<'a>, parsed: Parsed<'a, TacticKind>) -> Parsed<'a, Tactic> {
    parsed.map(|(rest, kind)| (rest, Tactic::new(kind, start.span_to(rest))))
}

fn tactic_at(input: Input, level: u8) -> Parsed<Tactic> {
    deep(|| {
        let (mut rest, mut left) = node(input, start(input, level))?;
        loop {
            let next = rest.skip(1);
            let parsed = match rest.word() {
                "+" if level >= 2 => operand(2).map(|right| TacticKind::Plus(left.clone(), right)).parse(next),
                "||" if level >= 2 => operand(2).map(|right| TacticKind::OrElse(left.clone(), right)).parse(next),
                ";" if level >= 4 && next.word() == "[" && next.skip(1).word() != ">" => {
                    dispatch.map(|branches| TacticKind::ThenEach(left.clone(), branches)).parse(next.skip(1))
                }
                ";" if level >= 4 => operand(3).map(|right| TacticKind::Then(left.clone(), right)).parse(next),
                _ => return Ok((rest, left)),
            };
            (rest, left) = node(input, committed(parsed))?;
        }
    })
}

/// A tactic up to its first infix operator.
fn start(input: Input, level: u8) -> Parsed<TacticKind> {
    let next = input.skip(1);
    let builtin = || match tactical(input) {
        Some((needed, _)) if needed > level => Some(mismatch()),
        Some((_, parser)) => Some(committed(parser(next))),
        None => primitive(input),
    };
    let rules = input.context.grammar.tactic_rules(input.token().text);
    if let Some((rest, used)) = longest_notation(input, rules) {
        let chosen = match builtin() {
            Some(Ok((further, kind))) if further.position > rest.position => (further, kind),
            _ => (rest, used),
        };
        input.forgive();
        return Ok(chosen);
    }
    if let Some(parsed) = builtin() {
        return parsed;
    }
    match (input.token().kind, input.word()) {
        (_, "(") => cut(terminated(tactic, keyword(")"))).map(|inner| inner.kind().clone()).parse(next),
        (_, "[") if next.word() == ">" => cut(dispatch).map(TacticKind::Dispatch).parse(next.skip(1)),
        (_, "()") => Ok((next, TacticKind::Value(TacticArg::Unit))),
        (TokenKind::Number, _) | (_, "-") => integer.map(|n| TacticKind::Value(TacticArg::Int(n))).parse(input),
        (TokenKind::Ident | TokenKind::Path, _) => alt((
            value.map(TacticKind::Value),
            (path, many0(call_argument)).map(|(head, args)| TacticKind::Call(head, args)),
        ))
        .parse(input),
        _ => input.expected(Expected::Phrase("a tactic")),
    }
}

type Tail = fn(Input) -> Parsed<TacticKind>;

/// The level of the tactical that starts here, and the parser for what follows its first word.
fn tactical(input: Input) -> Option<(u8, Tail)> {
    fn wrap(input: Input, tactical: Tactical, level: u8) -> Parsed<TacticKind> {
        operand(level).map(|body| TacticKind::Wrap(tactical, body)).parse(input)
    }
    let listed = input.skip(1).word() == "[";
    Some(match input.word() {
        "fun" => {
            (5, |input| (parameters, after("=>", tactic)).map(|(xs, body)| TacticKind::Fun(xs, body)).parse(input))
        }
        "let" => (5, let_in),
        "try" => (3, |input| wrap(input, Tactical::Try, 3)),
        "repeat" => (3, |input| wrap(input, Tactical::Repeat, 3)),
        "progress" => (3, |input| wrap(input, Tactical::Progress, 3)),
        "once" => (3, |input| wrap(input, Tactical::Once, 3)),
        "exactly_once" => (3, |input| wrap(input, Tactical::ExactlyOnce, 3)),
        "do" => (3, |input| (count, operand(3)).map(|(times, body)| TacticKind::Do(times, body)).parse(input)),
        "timeout" => {
            (3, |input| (count, operand(3)).map(|(limit, body)| TacticKind::Timeout(limit, body)).parse(input))
        }
        "time" => {
            (3, |input| (opt(string), operand(3)).map(|(label, body)| TacticKind::Time(label, body)).parse(input))
        }
        "abstract" => (3, |input| abstracted(input, false)),
        "only" => (3, |input| (selector, operand(3)).map(|(goals, body)| TacticKind::Select(goals, body)).parse(input)),
        "tryif" => (2, |input| {
            (tactic, after("then", tactic), after("else", operand(2)))
                .map(|(test, then, otherwise)| TacticKind::TryIf(test, then, otherwise))
                .parse(input)
        }),
        "first" if listed => (0, |input| alternatives.map(TacticKind::First).parse(input)),
        "solve" if listed => (0, |input| alternatives.map(TacticKind::Solve).parse(input)),
        "idtac" => (0, |input| many0(message_part).map(TacticKind::Idtac).parse(input)),
        "fail" => (0, |input| fail(input, false)),
        "gfail" => (0, |input| fail(input, true)),
        "match" => (0, |input| match_with(input, MatchMode::Once)),
        "lazymatch" => (0, |input| match_with(input, MatchMode::Lazy)),
        "multimatch" => (0, |input| match_with(input, MatchMode::Multi)),
        "now" => (0, |input| wrap(input, Tactical::Now, LOOSEST)),
        "unshelve" => (0, |input| wrap(input, Tactical::Unshelve, 1)),
        "assert_fails" => (0, |input| wrap(input, Tactical::AssertFails, 3)),
        "assert_succeeds" => (0, |input| wrap(input, Tactical::AssertSucceeds, 3)),
        "transparent_abstract" => (0, |input| abstracted(input, true)),
        _ => return None,
    })
}

/// The parameters of a function, of which there may be none.
pub fn parameters(input: Input) -> Parsed<Vec<Name>> {
    many0(name.map(|parameter| parameter.name)).parse(input)
}

/// `fun parameters => body`, or just the body if there are no parameters.
pub fn function(parameters: Vec<Name>, body: Tactic) -> Tactic {
    let span = body.span;
    if parameters.is_empty() { body } else { Tactic::new(TacticKind::Fun(parameters, body), span) }
}

fn let_in(input: Input) -> Parsed<TacticKind> {
    let binding = (name, parameters, after(":=", tactic)).map(|(name, params, body)| (name, function(params, body)));
    (flag("rec"), separated("with", binding), after("in", tactic))
        .map(|(recursive, bindings, body)| TacticKind::Let { recursive, bindings, body })
        .parse(input)
}

fn abstracted(input: Input, transparent: bool) -> Parsed<TacticKind> {
    (operand(2), optional("using", ident))
        .map(|(tactic, name)| TacticKind::Abstract { tactic, name, transparent })
        .parse(input)
}

fn alternatives(input: Input) -> Parsed<Vec<Tactic>> {
    between("[", separated_list0(keyword("|"), tactic), "]").parse(input)
}

fn fail(input: Input, global: bool) -> Parsed<TacticKind> {
    (opt(count), many0(message_part))
        .map(|(level, message)| TacticKind::Fail { global, level: level.unwrap_or(Count::Literal(0)), message })
        .parse(input)
}

fn message_part(input: Input) -> Parsed<MessagePart> {
    alt((string.map(MessagePart::Text), natural.map(MessagePart::Int), ident.map(MessagePart::Var))).parse(input)
}

/// The branches of `[a | b .. | c]`, from after the opening bracket.
fn dispatch(mut input: Input) -> Parsed<Dispatch> {
    let mut branches = Dispatch { first: Vec::new(), repeated: None, last: Vec::new() };
    if input.word() == "]" {
        return Ok((input.skip(1), branches));
    }
    loop {
        let (rest, (branch, repeats)) = (opt(tactic), flag("..")).parse(input)?;
        let branch = branch.unwrap_or_else(|| Tactic::new(TacticKind::Idtac(Vec::new()), input.token().span));
        match (repeats, branches.repeated.is_some()) {
            (true, true) => return input.reject("Syntax error: only one branch may be repeated with '..'."),
            (true, false) => branches.repeated = Some(branch),
            (false, true) => branches.last.push(branch),
            (false, false) => branches.first.push(branch),
        }
        let (rest, more) = one_of(&[("|", true), ("]", false)])(rest)?;
        if !more {
            return Ok((rest, branches));
        }
        input = rest;
    }
}

/// A goal selector with its colon.
pub fn selector(input: Input) -> Parsed<Selector> {
    let range = (natural, optional("-", natural)).map(|(first, last)| (first, last.unwrap_or(first)));
    let goals = alt((
        separated(",", range).map(Selector::Ranges),
        between("[", ident, "]").map(|goal| Selector::Named(goal.name)),
        one_of(&[("all", Selector::All), ("par", Selector::All), ("!", Selector::Single)]),
    ));
    terminated(goals, keyword(":")).parse(input)
}

fn match_with(input: Input, mode: MatchMode) -> Parsed<TacticKind> {
    let rules =
        |rule: fn(Input) -> Parsed<MatchRule>| between("with", preceded(flag("|"), separated("|", rule)), "end");
    match one_of(&[("goal", false), ("reverse goal", true)])(input) {
        Ok((rest, reverse)) => rules(goal_rule).map(|rules| TacticKind::MatchGoal { mode, reverse, rules }).parse(rest),
        Err(_) => (tactic, rules(term_rule))
            .map(|(subject, rules)| TacticKind::MatchTerm { mode, subject, rules })
            .parse(input),
    }
}

fn catch_all_rule(input: Input) -> Parsed<MatchRule> {
    after("_ =>", tactic).map(|body| MatchRule { hypotheses: Vec::new(), pattern: None, body }).parse(input)
}

fn term_rule(input: Input) -> Parsed<MatchRule> {
    let rule = (term_pattern, after("=>", tactic)).map(|(pattern, body)| MatchRule {
        hypotheses: Vec::new(),
        pattern: Some(pattern),
        body,
    });
    alt((catch_all_rule, rule)).parse(input)
}

fn goal_rule(input: Input) -> Parsed<MatchRule> {
    let sequent = || (separated_list0(keyword(","), hyp_pattern), after("|-", term_pattern));
    let rule = (alt((between("[", sequent(), "]"), sequent())), after("=>", tactic))
        .map(|((hypotheses, pattern), body)| MatchRule { hypotheses, pattern: Some(pattern), body });
    alt((catch_all_rule, rule)).parse(input)
}

fn hyp_pattern(input: Input) -> Parsed<HypPattern> {
    let (rest, name) = name(input)?;
    let whole = |pattern| TermPattern { context: None, pattern: TermArg::Raw(pattern) };
    let split_cast = |value: TermPattern| {
        if let (TermArg::Raw(expr), None) = (&value.pattern, value.context)
            && let ExprKind::Cast(value, _, ty) = expr.kind()
        {
            return (Some(whole(value.clone())), whole(ty.clone()));
        }
        (Some(value), whole(Expr::new(ExprKind::Hole, name.span)))
    };
    alt((
        after(":", term_pattern).map(|ty| (None, ty)),
        (between(":= [", term_pattern, "] :"), term_pattern).map(|(value, ty)| (Some(value), ty)),
        after(":=", term_pattern).map(split_cast),
    ))
    .map(|(value, ty)| HypPattern { name, value, ty })
    .parse(rest)
}

fn term_pattern(input: Input) -> Parsed<TermPattern> {
    let context = preceded(keyword("context"), (opt(ident), between("[", term_arg, "]")))
        .map(|(name, pattern)| TermPattern { context: Some(name.map_or(Name::ANONYMOUS, |id| id.name)), pattern });
    alt((context, term_arg.map(|pattern| TermPattern { context: None, pattern }))).parse(input)
}

/// The values that have a syntax of their own.
fn value(input: Input) -> Parsed<TacticArg> {
    let next = input.skip(1);
    if next.word() == ":" && next.skip(1).word() == "(" {
        let inside = next.skip(2);
        let term = |mode| term_arg.map(move |term| TacticArg::Term(mode, term));
        let parsed = match input.word() {
            "constr" | "lconstr" => term(TermMode::Closed).parse(inside),
            "open_constr" => term(TermMode::Open).parse(inside),
            "uconstr" => term(TermMode::Untyped).parse(inside),
            "ltac" => tactic.map(TacticArg::Tactic).parse(inside),
            "ipattern" => argument(inside, ArgumentKind::IntroPattern),
            "ident" => argument(inside, ArgumentKind::Ident),
            "reference" | "smart_global" => argument(inside, ArgumentKind::Reference),
            "string" => argument(inside, ArgumentKind::String),
            "integer" | "natural" => argument(inside, ArgumentKind::Int),
            _ => return mismatch(),
        };
        let (rest, value) = committed(parsed)?;
        return committed(keyword(")")(rest)).map(|(rest, ())| (rest, value));
    }
    committed(match input.word() {
        "fresh" => {
            many0(alt((string.map(MessagePart::Text), path.map(MessagePart::Var)))).map(TacticArg::Fresh).parse(next)
        }
        "eval" => (red_expr, after("in", small_arg)).map(|(how, term)| TacticArg::Eval(how, term)).parse(next),
        "context" => {
            (ident, between("[", term_arg, "]")).map(|(hole, term)| TacticArg::Context(hole, term)).parse(next)
        }
        "type" if next.word() == "of" => small_arg.map(TacticArg::TypeOf).parse(next.skip(1)),
        "type_term" => small_arg.map(TacticArg::TypeTerm).parse(next),
        "numgoals" => Ok((next, TacticArg::NumGoals)),
        _ => return mismatch(),
    })
}

fn call_argument(input: Input) -> Parsed<TacticArg> {
    let term = small_term.map(|term| match term.as_reference() {
        Some(name) => TacticArg::Name(name),
        None => TacticArg::Term(TermMode::Closed, TermArg::Raw(term)),
    });
    alt((value, keyword("()").map(|()| TacticArg::Unit), term)).parse(input)
}

/// The tactic notation that reads most. Among equals a token beats an argument, and then the newest wins.
fn longest_notation<'a>(input: Input<'a>, rules: &[std::rc::Rc<TacticRule>]) -> Option<(Input<'a>, TacticKind)> {
    fn tokens(rule: &TacticRule) -> impl Iterator<Item = bool> {
        rule.symbols.iter().map(|symbol| matches!(symbol, TacticSymbol::Token(_)))
    }
    let uses = rules.iter().filter_map(|rule| Some((rule, notation_arguments(input, rule).ok()?)));
    let (rule, (rest, args)) = uses.max_by(|(a, (rest_a, _)), (b, (rest_b, _))| {
        rest_a.position.cmp(&rest_b.position).then_with(|| tokens(a).cmp(tokens(b)))
    })?;
    Some((rest, TacticKind::Notation(rule.key, args)))
}

fn notation_arguments<'a>(mut input: Input<'a>, rule: &TacticRule) -> Parsed<'a, Vec<TacticArg>> {
    let token = |text: Name| {
        move |input: Input<'a>| {
            if is_token(input, text) { Ok((input.skip(1), ())) } else { input.expected(Expected::Token(text.as_str())) }
        }
    };
    let mut args = Vec::new();
    for symbol in &rule.symbols {
        let (rest, arg) = match *symbol {
            TacticSymbol::Token(text) => {
                input = token(text)(input)?.0;
                continue;
            }
            TacticSymbol::Argument(kind) => argument(input, kind)?,
            TacticSymbol::Optional(kind) => {
                opt(|input| argument(input, kind)).map(|item| TacticArg::List(Vec::from_iter(item))).parse(input)?
            }
            TacticSymbol::List { item, non_empty, separator } => {
                let item = |input| argument(input, item);
                let parsed = match separator {
                    Some(text) => nom::multi::separated_list1(token(text), item).parse(input),
                    None => many1(item).parse(input),
                };
                match parsed {
                    Err(Error(_)) if !non_empty => (input, TacticArg::List(Vec::new())),
                    parsed => parsed.map(|(rest, items)| (rest, TacticArg::List(items)))?,
                }
            }
        };
        args.push(arg);
        input = rest;
    }
    Ok((input, args))
}

fn argument(input: Input, kind: ArgumentKind) -> Parsed<TacticArg> {
    match kind {
        ArgumentKind::Ident => ident.map(TacticArg::Ident).parse(input),
        ArgumentKind::Hyp => ident.map(TacticArg::Hyp).parse(input),
        ArgumentKind::Reference => clause::reference.map(TacticArg::Reference).parse(input),
        ArgumentKind::Term(mode, level) => {
            let small = level == ArgumentKind::TERM_LEVEL;
            let (rest, term) = if small { small_term(input) } else { term_at(input, level) }?;
            Ok((rest, TacticArg::Term(mode, TermArg::Raw(term))))
        }
        ArgumentKind::WithBindings => {
            clause::with_bindings.map(|with| TacticArg::WithBindings(with.term, with.bindings)).parse(input)
        }
        ArgumentKind::Bindings => clause::bindings.map(TacticArg::Bindings).parse(input),
        ArgumentKind::Int => alt((integer.map(TacticArg::Int), ident.map(TacticArg::Name))).parse(input),
        ArgumentKind::String => string.map(TacticArg::String).parse(input),
        ArgumentKind::QuantifiedHypothesis => {
            alt((natural.map(TacticArg::Int), ident.map(TacticArg::Ident))).parse(input)
        }
        ArgumentKind::IntroPattern => clause::simple_intro_pattern.map(TacticArg::IntroPattern).parse(input),
        ArgumentKind::Clause => clause::location.map(TacticArg::Clause).parse(input),
        ArgumentKind::Tactic(level) => {
            let memory = &input.context.tactics;
            let key = (input.position, level);
            let known = memory.borrow().get(&key).cloned();
            let (position, tactic) = known.unwrap_or_else(|| {
                let parsed = operand(level)(input).map(|(rest, tactic)| (rest.position, tactic));
                memory.borrow_mut().insert(key, parsed.clone());
                parsed
            })?;
            Ok((Input { position, ..input }, TacticArg::Tactic(tactic)))
        }
    }
}
