//! The syntax of the tactics that clear, revert, rename and move hypotheses.

use crate::kernel::Var;
use crate::problem::{Problem, Result};
use crate::proof::frame::Value;
use crate::proof::hypotheses::{
    MoveLocation, clear, clear_body, dependents, find_hypothesis, move_hypothesis, rename, revert,
};
use crate::proof::{Engine, Frame, Goal};
use crate::syntax::ast::{Ident, Place, Primitive};
use crate::tactic::ltac::arguments::named_hypothesis;

pub(super) fn bookkeeping(engine: &mut Engine, primitive: &Primitive, frame: &Frame, goal: &Goal) -> Result<Goal> {
    let with_users = |engine: &Engine, name: &Ident| {
        let var = [named_hypothesis(*name, frame, goal)?];
        Ok::<_, Problem>([&var[..], &dependents(engine, &goal.context, &var)].concat())
    };
    match primitive {
        Primitive::Clear(names) if !names.is_empty() => {
            // An Ltac variable whose hypothesis is gone is passed over, as in `destruct H; clear H`.
            let is_gone = |name: &Ident| {
                let meant = frame.get(name.name).and_then(Value::as_name);
                meant.is_some_and(|meant| goal.context.find(meant).is_none())
            };
            let names: Vec<Ident> = names.iter().filter(|name| !is_gone(name)).copied().collect();
            clear(engine, goal, &hypotheses(&names, frame, goal)?)
        }
        Primitive::Clear(names) | Primitive::ClearExcept(names) => {
            let mut kept = hypotheses(names, frame, goal)?;
            let mut gone = Vec::new();
            for var in goal.context.iter().rev() {
                let needed = kept.contains(var)
                    || goal.ty.has_var(var)
                    || kept.iter().any(|user| engine.metas.depends_on(user, var));
                if needed { &mut kept } else { &mut gone }.push(var.clone());
            }
            clear(engine, goal, &gone)
        }
        Primitive::ClearDependent(name) => clear(engine, goal, &with_users(engine, name)?),
        Primitive::ClearBody(names) => frame
            .idents(names)?
            .into_iter()
            .try_fold(goal.clone(), |goal, name| clear_body(engine, &goal, &find_hypothesis(&goal, name)?)),
        Primitive::Revert(names) => revert(engine, goal, &hypotheses(names, frame, goal)?),
        Primitive::RevertDependent(name) => revert(engine, goal, &with_users(engine, name)?),
        Primitive::Rename(pairs) => {
            let pair = |(old, new): &(Ident, Ident)| Ok((named_hypothesis(*old, frame, goal)?, frame.ident(new.name)?));
            rename(engine, goal, &pairs.iter().map(pair).collect::<Result<Vec<_>>>()?)
        }
        Primitive::Move(name, place) => {
            let var = named_hypothesis(*name, frame, goal)?;
            // `after` and `before` are meant in the direction of travel.
            let downwards = |other| {
                goal.context.find(other).and_then(|other| goal.context.position(other)) > goal.context.position(&var)
            };
            let location = match read_move_location(place, frame, goal)? {
                MoveLocation::Above(other) if downwards(other) => MoveLocation::Below(other),
                MoveLocation::Below(other) if downwards(other) => MoveLocation::Above(other),
                location => location,
            };
            move_hypothesis(engine, goal, &var, location)
        }
        _ => unreachable!("this does not manage the context"),
    }
}

pub(super) fn read_move_location(place: &Place, frame: &Frame, goal: &Goal) -> Result<MoveLocation> {
    Ok(match place {
        Place::Top => MoveLocation::Top,
        Place::Bottom => MoveLocation::Bottom,
        Place::After(name) => MoveLocation::Above(named_hypothesis(*name, frame, goal)?.name()),
        Place::Before(name) => MoveLocation::Below(named_hypothesis(*name, frame, goal)?.name()),
    })
}

pub(super) fn hypotheses(names: &[Ident], frame: &Frame, goal: &Goal) -> Result<Vec<Var>> {
    let mut vars = Vec::new();
    for ident in names {
        for name in frame.idents(&[*ident])? {
            vars.push(find_hypothesis(goal, name).map_err(|problem| problem.at(ident.span))?);
        }
    }
    Ok(vars)
}
