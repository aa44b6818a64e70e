//! Tactics in definitions, whose names mean what they meant where the definition was made.
//!
//! Each function works on a copy of its node, in place.

use super::error::Resolved;
use super::{Namespace, ResolveErrorKind, Resolver};
use crate::base::Name;
use crate::base::limits::deep;
use crate::syntax::ast::*;
use crate::syntax::glob::Head;
use crate::syntax::words::is_builtin;
use std::rc::Rc;

/// What an Ltac expression may stand for where it is.
#[derive(Clone, Copy, PartialEq)]
enum Expected {
    Tactic,
    TacticOrValue,
}

impl Resolver<'_> {
    /// The body of an Ltac definition or a hint.
    pub fn tactic(&mut self, tactic: &Tactic) -> Resolved<Tactic> {
        let outer = std::mem::replace(&mut self.resolves_tactics, true);
        let resolved = self.tactic_under(&[], tactic);
        self.resolves_tactics = outer;
        resolved
    }

    pub(super) fn tactic_under(&mut self, params: &[Name], tactic: &Tactic) -> Resolved<Tactic> {
        let mut tactic = tactic.clone();
        self.scoped(|this| {
            for param in params {
                this.bind(*param);
            }
            this.sequence(&mut tactic, Expected::TacticOrValue)
        })?;
        Ok(tactic)
    }

    /// A tactic whose new hypotheses are not known to what follows it.
    pub(super) fn subtactic(&mut self, tactic: &mut Tactic) -> Resolved<()> {
        self.isolated(tactic, Expected::Tactic)
    }

    pub(super) fn subtactics<'t>(&mut self, tactics: impl IntoIterator<Item = &'t mut Tactic>) -> Resolved<()> {
        tactics.into_iter().try_for_each(|tactic| self.subtactic(tactic))
    }

    fn isolated(&mut self, tactic: &mut Tactic, role: Expected) -> Resolved<()> {
        self.scoped(|this| this.sequence(tactic, role))
    }

    fn dispatch(&mut self, branches: &mut Dispatch) -> Resolved<()> {
        self.subtactics(branches.first.iter_mut().chain(&mut branches.repeated).chain(&mut branches.last))
    }

    /// A tactic that leaves the names that it introduces in scope.
    fn sequence(&mut self, tactic: &mut Tactic, role: Expected) -> Resolved<()> {
        deep(|| self.tactic_form(Rc::make_mut(&mut tactic.kind), role))
    }

    fn tactic_form(&mut self, kind: &mut TacticKind, role: Expected) -> Resolved<()> {
        match kind {
            TacticKind::Then(first, second) => {
                [first, second].into_iter().try_for_each(|part| self.sequence(part, role))
            }
            TacticKind::ThenEach(first, branches) => {
                self.sequence(first, Expected::Tactic)?;
                self.dispatch(branches)
            }
            TacticKind::Dispatch(branches) => self.dispatch(branches),
            TacticKind::First(options) | TacticKind::Solve(options) => self.subtactics(options),
            TacticKind::OrElse(first, second) | TacticKind::Plus(first, second) => self.subtactics([first, second]),
            TacticKind::TryIf(test, then, otherwise) => self.subtactics([test, then, otherwise]),
            TacticKind::Select(_, body)
            | TacticKind::Wrap(_, body)
            | TacticKind::Time(_, body)
            | TacticKind::Abstract { tactic: body, .. } => self.subtactic(body),
            TacticKind::Do(count, body) | TacticKind::Timeout(count, body) => {
                self.count(count)?;
                self.subtactic(body)
            }
            TacticKind::Idtac(message) => self.message(message),
            TacticKind::Fail { level, message, .. } => self.count(level).and_then(|()| self.message(message)),
            TacticKind::Fun(params, body) => self.scoped(|this| {
                for param in params.iter() {
                    this.bind(*param);
                }
                this.sequence(body, Expected::TacticOrValue)
            }),
            TacticKind::Let { recursive, bindings, body } => self.scoped(|this| {
                let names: Vec<Name> = bindings.iter().map(|(name, _)| name.name).collect();
                names.iter().filter(|_| *recursive).for_each(|name| this.bind(*name));
                bindings.iter_mut().try_for_each(|(_, value)| this.isolated(value, Expected::TacticOrValue))?;
                for name in &names {
                    this.bind(*name);
                }
                this.sequence(body, role)
            }),
            TacticKind::MatchTerm { subject, rules, .. } => {
                self.isolated(subject, Expected::TacticOrValue)?;
                rules.iter_mut().try_for_each(|rule| self.scoped(|this| this.match_rule(rule, false, role)))
            }
            TacticKind::MatchGoal { rules, .. } => {
                rules.iter_mut().try_for_each(|rule| self.scoped(|this| this.match_rule(rule, true, role)))
            }
            TacticKind::Call(head, args) => match self.callee(head) {
                Ok(()) => args.iter_mut().try_for_each(|arg| self.tactic_arg(arg)),
                Err(error) if args.is_empty() && role == Expected::TacticOrValue => {
                    *kind = TacticKind::Value(self.global_value(*head).map_err(|_| error)?);
                    Ok(())
                }
                Err(error) => Err(error),
            },
            TacticKind::Notation(_, args) => {
                args.iter_mut().try_for_each(|arg| self.scoped(|this| this.tactic_arg(arg)))
            }
            TacticKind::Value(value) => self.tactic_arg(value),
            TacticKind::Primitive(primitive) => self.primitive(primitive),
        }
    }

    /// Gives the name of an Ltac definition its full path.
    fn callee(&self, head: &mut Ident) -> Resolved<()> {
        if self.local(head.name).is_some() {
            return Ok(());
        }
        match self.tables.ltacs().get(head.name) {
            Some(path) => head.name = *path,
            None if is_builtin(&head.name) || (self.is_local)(head.name) => {}
            None => return Err(ResolveErrorKind::NotFound(Namespace::Tactic, head.name).at(head.span)),
        }
        Ok(())
    }

    fn global_value(&mut self, name: Ident) -> Resolved<TacticArg> {
        Ok(TacticArg::Term(TermMode::Closed, TermArg::Resolved(self.lemma(&Expr::reference(name))?)))
    }

    fn match_rule(&mut self, rule: &mut MatchRule, on_goal: bool, role: Expected) -> Resolved<()> {
        for hypothesis in &mut rule.hypotheses {
            hypothesis.value.iter_mut().try_for_each(|value| self.ltac_pattern(value, false))?;
            self.ltac_pattern(&mut hypothesis.ty, true)?;
            self.bind(hypothesis.name.name);
        }
        rule.pattern.iter_mut().try_for_each(|pattern| self.ltac_pattern(pattern, on_goal))?;
        self.sequence(&mut rule.body, role)
    }

    fn ltac_pattern(&mut self, pattern: &mut TermPattern, is_type: bool) -> Resolved<()> {
        let read = if is_type && pattern.context.is_none() { Self::type_pattern } else { Self::pattern };
        self.resolve_with(&mut pattern.pattern, read)?;
        if let Some(name) = pattern.context {
            self.bind(name);
        }
        Ok(())
    }

    fn tactic_arg(&mut self, arg: &mut TacticArg) -> Resolved<()> {
        match arg {
            TacticArg::Name(name) if self.is_bound(name.name) => {}
            TacticArg::Name(name) => {
                let mut name = *name;
                *arg = self.global_value(name).or_else(|error| {
                    self.callee(&mut name).map_err(|_| error)?;
                    Ok(TacticArg::Tactic(Tactic::new(TacticKind::Call(name, Vec::new()), name.span)))
                })?;
            }
            TacticArg::Term(_, term) | TacticArg::TypeOf(term) | TacticArg::TypeTerm(term) => self.term_arg(term)?,
            TacticArg::Tactic(tactic) => self.isolated(tactic, Expected::TacticOrValue)?,
            TacticArg::Hyp(name) => self.hypothesis(name)?,
            TacticArg::Reference(reference) => self.reference_arg(reference)?,
            TacticArg::IntroPattern(pattern) => self.intro_pattern(pattern)?,
            TacticArg::WithBindings(term, bindings) => self.term_arg(term).and_then(|()| self.bindings(bindings))?,
            TacticArg::Bindings(bindings) => self.bindings(bindings)?,
            TacticArg::Clause(location) => self.location(location)?,
            TacticArg::List(items) => items.iter_mut().try_for_each(|item| self.tactic_arg(item))?,
            TacticArg::Eval(how, term) => self.reduction(how).and_then(|()| self.term_arg(term))?,
            TacticArg::Context(name, term) => {
                self.expect_bound(name, Namespace::LtacVariable).and_then(|()| self.term_arg(term))?;
            }
            TacticArg::Unit | TacticArg::Int(_) | TacticArg::String(_) => {}
            TacticArg::Ident(_) | TacticArg::Fresh(_) | TacticArg::NumGoals => {}
        }
        Ok(())
    }

    pub(super) fn resolve_with(
        &mut self,
        term: &mut TermArg,
        read: fn(&mut Self, &Expr) -> Resolved<crate::syntax::glob::Glob>,
    ) -> Resolved<()> {
        if let TermArg::Raw(expr) = term {
            *term = TermArg::Resolved(read(self, expr)?);
        }
        Ok(())
    }

    pub(super) fn term_arg(&mut self, term: &mut TermArg) -> Resolved<()> {
        self.resolve_with(term, Self::term)
    }

    pub(super) fn reference_arg(&self, reference: &mut Reference) -> Resolved<()> {
        let span = reference.span();
        *reference = match self.reference(reference)? {
            Head::Global(global) => Reference::Global(global, span),
            Head::Var(name) => Reference::Name(Ident { name, span }),
        };
        Ok(())
    }

    fn expect_bound(&self, name: &Ident, namespace: Namespace) -> Resolved<()> {
        let is_section_variable = || matches!(self.tables.terms().get(name.name), Some(super::Target::Variable(_)));
        let known = self.is_bound(name.name) || is_section_variable();
        if known { Ok(()) } else { Err(ResolveErrorKind::NotFound(namespace, name.name).at(name.span)) }
    }

    pub(super) fn hypothesis(&self, name: &Ident) -> Resolved<()> {
        self.expect_bound(name, Namespace::Hypothesis)
    }

    pub(super) fn count(&self, count: &Count) -> Resolved<()> {
        match count {
            Count::Var(name) => self.expect_bound(name, Namespace::LtacVariable),
            Count::Literal(_) => Ok(()),
        }
    }

    fn message(&self, parts: &[MessagePart]) -> Resolved<()> {
        parts.iter().try_for_each(|part| match part {
            MessagePart::Var(name) => self.expect_bound(name, Namespace::LtacVariable),
            _ => Ok(()),
        })
    }
}
