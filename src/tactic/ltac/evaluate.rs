//! Evaluating tactic expressions and arguments to values.

use super::arguments::{closed_term, named_hypothesis, open_term, read_reference, resolve};
use super::match_goal::evaluate_match;
use crate::base::Name;
use crate::elab::ReadAs;
use crate::kernel::Var;
use crate::name;
use crate::problem::{LtacError, NameError, Result, bail, problem};
use crate::proof::frame::{Value, refresh, with_block};
use crate::proof::hypotheses::fresh_name;
use crate::proof::{Engine, Frame, Goal};
use crate::syntax::ast::{Expr, Ident, MessagePart, Tactic, TacticArg, TacticKind, TermArg, TermMode};
use crate::syntax::words::is_builtin;
use crate::tactic::logic::convert::reduce_term;
use std::rc::Rc;

/// The body of the Ltac definition that a name refers to.
pub fn definition(engine: &Engine, name: Name) -> Option<&Tactic> {
    let tactics = &engine.tactic_env().tactics;
    tactics.get(&name).or_else(|| tactics.get(&engine.world.ltac_path(name)?))
}

pub fn is_builtin_call(engine: &Engine, name: Name, frame: &Frame) -> bool {
    is_builtin(&name) && frame.get(name).is_none() && definition(engine, name).is_none()
}

/// Evaluates an expression. A tactic becomes a closure, and does not run.
pub fn evaluate(engine: &mut Engine, tactic: &Tactic, frame: &Frame, goal: &Goal) -> Result<Value> {
    frame.nested(|| match tactic.kind() {
        TacticKind::Value(arg) => argument(engine, arg, frame, goal),
        TacticKind::Let { recursive, bindings, body } => {
            let frame = bind_let(engine, *recursive, bindings, frame, goal)?;
            evaluate(engine, body, &frame, goal)
        }
        TacticKind::MatchTerm { .. } | TacticKind::MatchGoal { .. } => evaluate_match(engine, tactic, frame, goal),
        TacticKind::Call(name, args) if args.is_empty() && definition(engine, name.name).is_none() => {
            argument(engine, &TacticArg::Name(*name), frame, goal)
        }
        TacticKind::Call(name, _) if is_builtin_call(engine, name.name, frame) => {
            Ok(Value::Closure(tactic.clone(), frame.clone()))
        }
        TacticKind::Call(..) => match callee(engine, tactic, frame, goal)?.unrolled() {
            Value::Closure(body, frame) => evaluate(engine, &body, &frame, goal),
            value => Ok(value),
        },
        _ => Ok(Value::Closure(tactic.clone(), frame.clone())),
    })
}

pub fn bind_let(
    engine: &mut Engine,
    recursive: bool,
    bindings: &[(Ident, Tactic)],
    frame: &Frame,
    goal: &Goal,
) -> Result<Frame> {
    if recursive {
        return Ok(with_block(&bindings.into(), frame));
    }
    bindings.iter().try_fold(frame.clone(), |inner, (name, value)| {
        Ok(inner.with(name.name, evaluate(engine, value, frame, goal)?))
    })
}

/// The body of a called definition or tactic notation, with its parameters bound.
pub fn callee(engine: &mut Engine, call: &Tactic, frame: &Frame, goal: &Goal) -> Result<Value> {
    let (name, args) = match call.kind() {
        TacticKind::Call(name, args) => (name, args),
        TacticKind::Notation(key, args) => {
            let notation = engine
                .world
                .tables
                .tactic_notation(*key)
                .cloned()
                .ok_or_else(|| problem!(LtacError::TacticNotationNotLoaded))?;
            let mut inner = frame.top();
            for (param, arg) in notation.params.iter().zip(args) {
                inner = inner.with(*param, delayed_argument(engine, arg, frame, goal)?);
            }
            return Ok(Value::Closure(notation.body.clone(), inner));
        }
        _ => unreachable!("only calls have a callee"),
    };
    let known = frame.get(name.name).cloned();
    let Some(mut function) =
        known.or_else(|| Some(Value::Closure(definition(engine, name.name)?.clone(), frame.top())))
    else {
        return Err(problem!(NameError::UnknownTactic { name: name.name }).at(name.span));
    };
    let mut values = args.iter().map(|arg| argument(engine, arg, frame, goal)).collect::<Result<Vec<_>>>()?.into_iter();
    while values.len() > 0 {
        let Value::Closure(body, mut inner) = function.unrolled() else {
            bail!(LtacError::ValueIsNoFunction { name: name.name })
        };
        function = match body.kind() {
            TacticKind::Fun(params, result) => {
                let used = params.len().min(values.len());
                inner =
                    params.iter().zip(values.by_ref()).fold(inner, |inner, (param, value)| inner.with(*param, value));
                let rest = || Tactic::new(TacticKind::Fun(params[used..].to_vec(), result.clone()), body.span);
                Value::Closure(if used == params.len() { result.clone() } else { rest() }, inner)
            }
            TacticKind::Call(builtin, given) if is_builtin_call(engine, builtin.name, &inner) => {
                let mut args = given.clone();
                for (position, value) in values.by_ref().enumerate() {
                    let name = Name::new(&format!("argument {position}"));
                    inner = inner.with(name, value);
                    args.push(TacticArg::Name(Ident { name, span: body.span }));
                }
                Value::Closure(Tactic::new(TacticKind::Call(*builtin, args), body.span), inner)
            }
            _ => match evaluate(engine, &body, &inner, goal)?.unrolled() {
                Value::Closure(result, _) if Rc::ptr_eq(&result.kind, &body.kind) => {
                    bail!(LtacError::TooManyArguments { name: name.name })
                }
                value => value,
            },
        };
    }
    Ok(function)
}

/// The tactics that a notation is given wait until they are used.
fn delayed_argument(engine: &mut Engine, arg: &TacticArg, frame: &Frame, goal: &Goal) -> Result<Value> {
    match arg {
        TacticArg::Tactic(tactic) => Ok(Value::Closure(tactic.clone(), frame.clone())),
        TacticArg::List(items) => {
            let mut values = Vec::new();
            for item in items {
                match delayed_argument(engine, item, frame, goal)? {
                    Value::List(several) => values.extend(several.iter().cloned()),
                    one => values.push(one),
                }
            }
            Ok(Value::List(values.into()))
        }
        _ => argument(engine, arg, frame, goal),
    }
}

pub fn argument(engine: &mut Engine, arg: &TacticArg, frame: &Frame, goal: &Goal) -> Result<Value> {
    Ok(match arg {
        TacticArg::Name(ident) => named_value(engine, *ident, frame, goal)?,
        TacticArg::Term(mode, term) => match (frame.value_of(term), mode) {
            (Some(list @ Value::List(_)), _) => list.clone(),
            (_, TermMode::Untyped) => Value::Untyped(resolve(engine, term, ReadAs::Term, frame, goal)?, frame.clone()),
            (_, TermMode::Open) => Value::Term(open_term(engine, term, None, frame, goal)?.term),
            (_, TermMode::Closed) => Value::Term(closed_term(engine, term, None, frame, goal)?.term),
        },
        TacticArg::Tactic(tactic) => {
            let delayed = Value::Closure(tactic.clone(), frame.clone());
            match tactic.kind() {
                TacticKind::Call(_, args) if args.is_empty() => {
                    engine.optional(|engine| evaluate(engine, tactic, frame, goal))?.unwrap_or(delayed)
                }
                _ => evaluate(engine, tactic, frame, goal)?,
            }
        }
        TacticArg::Unit => Value::Unit,
        TacticArg::Int(number) => Value::Int(*number),
        TacticArg::String(text) => Value::String(text.as_str().into()),
        TacticArg::Ident(ident) => match frame.get(ident.name) {
            Some(list @ Value::List(_)) => list.clone(),
            _ => Value::Ident(frame.ident(ident.name)?),
        },
        TacticArg::Hyp(ident) => match frame.get(ident.name) {
            Some(list @ Value::List(_)) => list.clone(),
            _ => Value::Term(named_hypothesis(*ident, frame, goal)?.term()),
        },
        TacticArg::Reference(reference) => Value::Term(read_reference(engine, reference, frame, goal)?),
        TacticArg::IntroPattern(pattern) => Value::Intro(pattern.clone(), frame.clone()),
        TacticArg::WithBindings(term, bindings) => Value::Lemma(term.clone(), Rc::new(bindings.clone()), frame.clone()),
        TacticArg::Bindings(bindings) => Value::Bindings(Rc::new(bindings.clone()), frame.clone()),
        TacticArg::Clause(location) => Value::Location(Rc::new(location.clone()), frame.clone()),
        TacticArg::List(_) => delayed_argument(engine, arg, frame, goal)?,
        TacticArg::Fresh(parts) => Value::Ident(fresh_from(engine, parts, frame, goal)?),
        TacticArg::Eval(reduction, term) => {
            let term = closed_term(engine, term, None, frame, goal)?.term;
            Value::Term(reduce_term(engine, reduction, &term, frame, goal)?)
        }
        TacticArg::Context(name, filler) => {
            let Some(Value::Context(outer, hole)) = frame.get(name.name) else {
                bail!(LtacError::ValueIsNoContext { name: name.name })
            };
            let filler = closed_term(engine, filler, None, frame, goal)?.term;
            let filled = engine.metas.substitute(outer, &[(hole.clone(), filler)]);
            let filled = refresh(engine, &filled, &|name| goal.context.find(name).map(Var::term))?;
            engine.check(&filled)?;
            Value::Term(filled)
        }
        TacticArg::TypeOf(term) => {
            let ty = closed_term(engine, term, None, frame, goal)?.ty;
            Value::Term(engine.instantiate(&ty))
        }
        TacticArg::TypeTerm(term) => Value::Term(closed_term(engine, term, None, frame, goal)?.term),
        TacticArg::NumGoals => Value::Int(1),
    })
}

/// A bare name is an Ltac variable, else a term, else a tactic, else a new identifier.
fn named_value(engine: &mut Engine, ident: Ident, frame: &Frame, goal: &Goal) -> Result<Value> {
    if let Some(value) = frame.get(ident.name) {
        return Ok(value.clone());
    }
    if goal.context.find(ident.name).is_some() || engine.world.names_term(ident.name) {
        return Ok(Value::Term(closed_term(engine, &TermArg::Raw(Expr::reference(ident)), None, frame, goal)?.term));
    }
    let call = Tactic::new(TacticKind::Call(ident, Vec::new()), ident.span);
    match definition(engine, ident.name) {
        Some(_) => argument(engine, &TacticArg::Tactic(call), frame, goal),
        None if is_builtin(&ident.name) => Ok(Value::Closure(call, frame.clone())),
        None => Ok(engine
            .world
            .bare_tactic(ident)
            .map_or(Value::Ident(ident.name), |tactic| Value::Closure(tactic, frame.top()))),
    }
}

fn fresh_from(engine: &Engine, parts: &[MessagePart], frame: &Frame, goal: &Goal) -> Result<Name> {
    let mut text = String::new();
    for part in parts {
        match part {
            MessagePart::Text(part) => text += part,
            MessagePart::Int(number) => text += &number.to_string(),
            MessagePart::Var(ident) => match frame.get(ident.name) {
                Some(Value::String(part)) => text += part,
                Some(Value::Term(term)) if term.as_var().is_none() => {
                    text += &term.head_global().map_or(name!("x"), |global| engine.env().path(global).base());
                }
                _ => text += &frame.ident(ident.name)?,
            },
        }
    }
    let wanted = if text.is_empty() { name!("H") } else { Name::new(&text) };
    Ok(fresh_name(engine, goal, wanted, &frame.identifiers()))
}
