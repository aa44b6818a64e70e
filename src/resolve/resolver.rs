//! From terms as written to pre-terms.

use super::binder::{Unpacked, Unpacking};
use super::declare::Defining;
use super::error::{Resolved, bad_notation, not_supported};
use super::notation::arrow_key;
use super::{ArgumentInfo, Class, Namespace, ResolveErrorKind, ScopeStack, Tables};
use crate::base::limits::deep;
use crate::base::{Name, PersistentMap, Span};
use crate::kernel::{Env, Global, Term, nat_type_name};
use crate::name;
use crate::syntax::ast::*;
use crate::syntax::glob::{Glob, GlobKind, GlobReturn, HoleOrigin};
use std::rc::Rc;

/// Resolves names, expands notations and inserts implicit arguments. Making one costs no allocation.
pub struct Resolver<'a> {
    pub(super) tables: Tables,
    pub(super) env: &'a Env,
    pub(super) is_local: &'a dyn Fn(Name) -> bool,
    /// The type classes, which generalizing binders treat in a way of their own.
    pub classes: PersistentMap<Global, ()>,
    /// Innermost last.
    pub(super) locals: Vec<Local>,
    /// The scopes that `%key` has opened, innermost last.
    pub(super) delimited: Vec<Name>,
    pub(super) mode: Mode,
    /// The `?x` met so far in a pattern.
    pub(super) pattern_variables: Vec<Name>,
    /// Under a backquote, the free names met so far.
    pub(super) generalized: Option<Vec<Ident>>,
    /// The pattern binders among those that [`Resolver::binders`] gave, each with the number of locals before it.
    pub(super) unpackings: Vec<(usize, Unpacking)>,
    pub(super) defining: Option<Box<Defining>>,
    /// Holds while a definition is resolved, whose tactics are then resolved too.
    pub(super) resolves_tactics: bool,
}

/// A name that is bound in the text being resolved.
pub(super) struct Local {
    pub name: Name,
    pub info: Option<Rc<ArgumentInfo>>,
    /// For an inductive type being defined, what stands for its leading implicit arguments.
    pub parameters: Vec<Name>,
}

/// What the text is read as.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Mode {
    Term,
    /// A pattern of Ltac, `Search` or a hint.
    TermPattern,
    /// A pattern of `match`, where a name that is no constructor is a new variable.
    MatchPattern,
}

pub(super) fn type_scope() -> Option<Name> {
    Some(name!("type_scope"))
}

pub(super) fn hole(origin: HoleOrigin, span: Span) -> Glob {
    Glob::new(GlobKind::Hole(origin), span)
}

pub(super) fn variable(name: Name, span: Span) -> Glob {
    Glob::new(GlobKind::Var(name), span)
}

impl<'a> Resolver<'a> {
    /// `is_local` knows the hypotheses and Ltac variables, which hide globals.
    pub fn new(tables: &Tables, env: &'a Env, is_local: &'a dyn Fn(Name) -> bool) -> Resolver<'a> {
        Resolver {
            tables: tables.clone(),
            env,
            is_local,
            classes: Default::default(),
            locals: Vec::new(),
            delimited: Vec::new(),
            mode: Mode::Term,
            pattern_variables: Vec::new(),
            generalized: None,
            unpackings: Vec::new(),
            defining: None,
            resolves_tactics: false,
        }
    }

    /// A term. The arguments of `apply` and `rewrite` are ordinary terms too.
    pub fn term(&mut self, expr: &Expr) -> Resolved<Glob> {
        self.expr(expr, None).map(|term| self.unpacked(term, Unpacked::All))
    }

    /// A term that is read in `type_scope`.
    pub fn ty(&mut self, expr: &Expr) -> Resolved<Glob> {
        self.expr(expr, type_scope()).map(|ty| self.unpacked(ty, Unpacked::Needed))
    }

    /// A term that is read in the scope bound to its expected type.
    pub fn term_in_scope_of(&mut self, expr: &Expr, expected: &Term) -> Resolved<Glob> {
        self.term_in_class(expr, Class::of(expected))
    }

    /// A term that is read in the scope bound to a class, such as [`Class::of_glob`] gives.
    pub fn term_in_class(&mut self, expr: &Expr, class: Option<Class>) -> Resolved<Glob> {
        self.expr(expr, self.tables.bound_scope(class)).map(|term| self.unpacked(term, Unpacked::All))
    }

    /// A term in which a lone name gets no implicit arguments, as in `Hint Resolve`, `auto using` and `Search`.
    pub fn lemma(&mut self, expr: &Expr) -> Resolved<Glob> {
        match expr.as_reference() {
            Some(name) => self.term(&Expr::new(ExprKind::Ref { name, explicit: true, universes: None }, expr.span)),
            None => self.term(expr),
        }
    }

    /// A pattern of Ltac, `Search` or a hint. Its variables stay in scope for later calls.
    pub fn pattern(&mut self, expr: &Expr) -> Resolved<Glob> {
        self.term_pattern(expr, None)
    }

    /// Like [`Resolver::pattern`], for a hypothesis or a conclusion.
    pub fn type_pattern(&mut self, expr: &Expr) -> Resolved<Glob> {
        self.term_pattern(expr, type_scope())
    }

    fn term_pattern(&mut self, expr: &Expr, scope: Option<Name>) -> Resolved<Glob> {
        let pattern = self.in_mode(Mode::TermPattern, |this| this.expr(expr, scope));
        for name in std::mem::take(&mut self.pattern_variables) {
            self.bind(name);
        }
        pattern
    }

    /// Brings a name into scope that has no implicit arguments.
    pub fn bind(&mut self, name: Name) {
        self.locals.push(Local { name, info: None, parameters: Vec::new() });
    }

    /// Brings a function or type that is being defined into scope, with the argument scopes that `ty` gives.
    /// Its leading implicit arguments are filled with the variables `parameters`, as far as those go.
    pub fn declare_local(&mut self, name: Name, ty: &Term, mut info: ArgumentInfo, parameters: &[Name]) {
        info.scopes.get_or_insert_with(|| self.tables.scopes_of_domains(ty, usize::MAX).into_vec());
        self.locals.push(Local { name, info: Some(Rc::new(info)), parameters: parameters.to_vec() });
    }

    /// The current extent of the local names, for [`Resolver::release`].
    pub fn mark(&self) -> usize {
        self.locals.len()
    }

    /// Forgets the local names that were bound since `mark`.
    pub fn release(&mut self, mark: usize) {
        self.locals.truncate(mark);
        self.unpackings.retain(|(position, _)| *position < mark);
    }

    /// Runs `work`, and forgets the names that it binds.
    pub(super) fn scoped<T>(&mut self, work: impl FnOnce(&mut Self) -> T) -> T {
        let mark = self.mark();
        let result = work(self);
        self.release(mark);
        result
    }

    pub(super) fn in_mode<T>(&mut self, mode: Mode, work: impl FnOnce(&mut Self) -> T) -> T {
        let outer = std::mem::replace(&mut self.mode, mode);
        let result = work(self);
        self.mode = outer;
        result
    }

    /// Runs `work` with more scopes open.
    pub(super) fn delimit<T>(&mut self, scopes: &[Name], work: impl FnOnce(&mut Self) -> T) -> T {
        let outer = self.delimited.len();
        self.delimited.extend(scopes);
        let result = work(self);
        self.delimited.truncate(outer);
        result
    }

    pub(super) fn stack(&self, temporary: Option<Name>) -> ScopeStack<'_> {
        ScopeStack { temporary, delimited: &self.delimited }
    }

    pub(super) fn local(&self, name: Name) -> Option<&Local> {
        self.locals.iter().rfind(|local| local.name == name)
    }

    /// Whether a name is a variable here, and hides any global.
    pub(super) fn is_bound(&self, name: Name) -> bool {
        self.local(name).is_some() || (self.is_local)(name)
    }

    pub(super) fn scope_of_key(&self, key: Ident) -> Resolved<Name> {
        let unknown = || ResolveErrorKind::NotFound(Namespace::Delimiter, key.name).at(key.span);
        self.tables.scope_of_key(key.name.strip_prefix('_').map_or(key.name, Name::new)).ok_or_else(unknown)
    }

    pub(super) fn global(&self, global: Global, span: Span) -> Glob {
        let is_zero = global == Global::Ctor(nat_type_name(), 0);
        Glob::new(if is_zero { GlobKind::Nat(0) } else { GlobKind::Global(global) }, span)
    }

    /// The name that a matched term has in the return clause.
    pub(super) fn alias_of(&self, value: &Glob, given: Option<Name>) -> Name {
        let own = || value.as_var().filter(|name| !self.defining.as_ref().is_some_and(|notation| notation.has(*name)));
        given.or_else(own).unwrap_or(Name::ANONYMOUS)
    }

    /// A term, where `scope` is the temporary scope.
    pub(super) fn expr(&mut self, expr: &Expr, scope: Option<Name>) -> Resolved<Glob> {
        let term = deep(|| self.form(expr, scope))?;
        Ok(match &mut self.defining {
            Some(defining) => defining.close_list(term),
            None => term,
        })
    }

    pub(super) fn optional_type(&mut self, ty: Option<&Expr>) -> Resolved<Option<Glob>> {
        ty.map(|ty| self.expr(ty, type_scope())).transpose()
    }

    fn form(&mut self, expr: &Expr, scope: Option<Name>) -> Resolved<Glob> {
        let span = expr.span;
        let kind = match expr.kind() {
            ExprKind::Ref { .. } => return self.application(expr, &[], scope, span),
            ExprKind::App(head, args) => return self.application(head, args, scope, span),
            ExprKind::Projection { .. } => return self.application(expr, &[], scope, span),
            ExprKind::Notation(key, args) => return Ok(self.use_notation(*key, args, scope, span)?.0),
            ExprKind::Arrow(from, to) => {
                let args = [from, to].map(|side| NotationArg::Term(side.clone()));
                return Ok(self.use_notation(arrow_key(), &args, scope, span)?.0);
            }
            ExprKind::Number { negative, digits } => return self.number(*negative, digits, scope, span),
            ExprKind::String(text) => return self.string(text, scope, span),
            ExprKind::Record(fields) => return self.record(fields, span),
            // `%_key` opens the scope for the outermost notation only.
            ExprKind::Delimited(inner, key) if key.name.starts_with('_') => {
                return self.expr(inner, Some(self.scope_of_key(*key)?));
            }
            ExprKind::Delimited(inner, key) => {
                return self.delimit(&[self.scope_of_key(*key)?], |this| this.expr(inner, None));
            }
            ExprKind::Hole => GlobKind::Hole(HoleOrigin::User),
            ExprKind::Alias(..) | ExprKind::Or(_) => return self.pattern_form(expr, scope),
            ExprKind::Ellipsis(inner) => {
                let inner = self.expr(inner, scope)?;
                let Some(defining) = &mut self.defining else {
                    return bad_notation("'..' can be used only in the definition of a notation.", span);
                };
                defining.open_list(inner)
            }
            ExprKind::Cast(..) if self.mode == Mode::MatchPattern => {
                return not_supported("A cast inside a pattern", span);
            }
            _ if self.mode == Mode::MatchPattern => return Err(ResolveErrorKind::NotAPattern.at(span)),
            ExprKind::Forall(binders, body) => {
                let list = self.quantify_list(binders, GlobKind::Prod, body, type_scope());
                return list.unwrap_or_else(|| {
                    self.quantify(binders, GlobKind::Prod, span, |this| this.expr(body, type_scope()))
                });
            }
            ExprKind::Fun(binders, body) => {
                let list = self.quantify_list(binders, GlobKind::Lambda, body, None);
                return list
                    .unwrap_or_else(|| self.quantify(binders, GlobKind::Lambda, span, |this| this.expr(body, None)));
            }
            ExprKind::Generalize(kind, body) => return self.generalize(*kind, body, scope),
            ExprKind::Sort(sort) => GlobKind::Sort(sort.clone()),
            ExprKind::NewHole(name) => GlobKind::NewHole(*name),
            ExprKind::Evar(name, instance) if self.mode == Mode::TermPattern && instance.is_empty() => {
                self.pattern_variables.push(name.name);
                GlobKind::PatternVar(name.name)
            }
            ExprKind::Evar(name, instance) => {
                let values = instance.iter().map(|(var, value)| Ok((var.name, self.expr(value, None)?)));
                GlobKind::Evar(name.name, values.collect::<Resolved<_>>()?)
            }
            ExprKind::PatternApp(..) if self.mode != Mode::TermPattern => {
                return Err(ResolveErrorKind::NotATerm.at(span));
            }
            ExprKind::PatternApp(head, args) => {
                self.pattern_variables.push(head.name);
                GlobKind::PatternApp(head.name, args.iter().map(|arg| arg.name).collect())
            }
            ExprKind::Cast(value, kind, ty) => {
                GlobKind::Cast(self.expr(value, scope)?, *kind, self.expr(ty, type_scope())?)
            }
            ExprKind::Let { name, binders, ty, value, body } => {
                let (ty, value) = self.local_definition(binders, ty.as_ref(), value)?;
                let body = self.scoped(|this| {
                    this.bind_function(name.name, ty.as_ref().unwrap_or(&value));
                    this.expr(body, scope)
                })?;
                GlobKind::LetIn { name: name.name, ty, value, body }
            }
            ExprKind::LetTuple { names, returns, value, body } => {
                let value = self.expr(value, None)?;
                let returns = self.return_clause(&value, returns)?;
                let names: Vec<Name> = names.iter().map(|name| name.name).collect();
                let body = self.scoped(|this| {
                    for name in &names {
                        this.bind(*name);
                    }
                    this.expr(body, scope)
                })?;
                GlobKind::LetTuple { names, returns, value, body }
            }
            ExprKind::If { condition, returns, then, otherwise } => {
                let condition = self.expr(condition, None)?;
                let returns = self.return_clause(&condition, returns)?;
                GlobKind::If {
                    condition,
                    returns,
                    then: self.expr(then, scope)?,
                    otherwise: self.expr(otherwise, scope)?,
                }
            }
            ExprKind::Match { style, items, returns, branches } => {
                GlobKind::Match(self.match_with(*style, items, returns.as_ref(), branches, scope)?)
            }
            ExprKind::Fix { recursion, bodies, selected } => {
                GlobKind::Fix { recursion: *recursion, bodies: self.fix(bodies, None)?, selected: *selected }
            }
            ExprKind::Tactic(tactic) => self.embedded_tactic(tactic)?,
        };
        Ok(Glob::new(kind, span))
    }

    fn return_clause(&mut self, value: &Glob, clause: &ReturnClause) -> Resolved<GlobReturn> {
        let name = self.alias_of(value, clause.name.map(|name| name.name));
        self.scoped(|this| {
            this.bind(name);
            Ok(GlobReturn { name, ty: this.optional_type(clause.ty.as_ref())? })
        })
    }

    fn embedded_tactic(&mut self, tactic: &Tactic) -> Resolved<GlobKind> {
        let variables = self.defining.iter().flat_map(|notation| &notation.variables);
        let single = variables.filter(|variable| variable.last.is_none());
        let bindings = single.map(|bound| (bound.name, variable(bound.name, tactic.span))).collect();
        let tactic = if self.resolves_tactics {
            self.in_mode(Mode::Term, |this| this.tactic_under(&[], tactic))?
        } else {
            tactic.clone()
        };
        Ok(GlobKind::Tactic { tactic, bindings })
    }
}
