//! Uses of notations. Each argument is resolved where the body puts it, under the binders that surround it there.

use super::binder::{Quantifier, close};
use super::error::Resolved;
use super::notation::{Meaning, head_global, rest_of_list};
use super::pattern::{combinations, variables_of};
use super::resolver::variable;
use super::{ResolveErrorKind, Resolver, fresh_name};
use crate::base::limits::deep;
use crate::base::{Name, Span};
use crate::name;
use crate::syntax::ast::*;
use crate::syntax::glob::*;

/// The inside of `{ t }`.
fn braced(arg: &NotationArg) -> Option<&NotationArg> {
    let NotationArg::Term(term) = arg else { return None };
    match term.kind() {
        ExprKind::Notation(NotationKey { custom: None, symbols }, inner) if *symbols == name!("{ _ }") => inner.first(),
        _ => None,
    }
}

/// `{A} + {B}` was read as `_ + _` of two `{ _ }`: this gives the notation that was meant.
fn with_braces(key: NotationKey, args: &[NotationArg]) -> Option<(NotationKey, Vec<NotationArg>)> {
    if key.custom.is_some() || !args.iter().any(|arg| braced(arg).is_some()) || key.symbols.contains("..") {
        return None;
    }
    let mut rest = args.iter();
    let words = key
        .symbols
        .split(' ')
        .map(|word| if word == "_" && rest.next().and_then(braced).is_some() { "{ _ }" } else { word });
    let symbols = Name::new(&words.collect::<Vec<_>>().join(" "));
    Some((NotationKey { custom: None, symbols }, args.iter().map(|arg| braced(arg).unwrap_or(arg).clone()).collect()))
}

/// One binder per name.
fn single_binders(binders: &[Binder]) -> Vec<Binder> {
    let split = |binder: &Binder| match binder {
        Binder::Named { names, kind, ty } => {
            names.iter().map(|name| Binder::Named { names: vec![*name], kind: *kind, ty: ty.clone() }).collect()
        }
        other => vec![other.clone()],
    };
    binders.iter().flat_map(split).collect()
}

impl Resolver<'_> {
    /// What a notation stands for, and whether further arguments follow the implicit arguments of its head.
    pub(super) fn use_notation(
        &mut self,
        key: NotationKey,
        args: &[NotationArg],
        scope: Option<Name>,
        span: Span,
    ) -> Resolved<(Glob, bool)> {
        if let Some((key, args)) = with_braces(key, args).filter(|(key, _)| self.tables.syntax(*key).is_some()) {
            return self.use_notation(key, &args, scope, span);
        }
        // The span tells `-1` from `-(1)`.
        if let ([NotationArg::Term(operand)], None) = (args, key.custom)
            && let ExprKind::Number { negative: false, digits } = operand.kind()
            && key.symbols == name!("- _")
            && operand.span.end == span.end
            && digits != "0"
        {
            return Ok((self.number(true, digits, scope, span)?, false));
        }
        let Some((_, notation)) = self.tables.interpretation(key, self.stack(scope)) else {
            return Err(ResolveErrorKind::UnknownNotation(key.symbols).at(span));
        };
        let notation = notation.clone();
        let meaning = &notation.meaning;
        Ok((self.expand(meaning, args, span)?, !meaning.explicit && head_global(&meaning.body).is_some()))
    }

    pub(super) fn expand(&mut self, meaning: &Meaning, args: &[NotationArg], span: Span) -> Resolved<Glob> {
        if args.len() != meaning.variables.len() {
            return super::error::bad_notation("This notation is read in a way that does not fit its meaning.", span);
        }
        Expansion { resolver: self, meaning, args, span, renamed: Vec::new(), lists: Vec::new() }.term(&meaning.body)
    }
}

/// One use of a notation.
struct Expansion<'a, 'r> {
    resolver: &'a mut Resolver<'r>,
    meaning: &'a Meaning,
    args: &'a [NotationArg],
    span: Span,
    /// The binders of the body itself, with the names that keep them from capturing anything.
    renamed: Vec<(Name, Name)>,
    /// The recursive parts being unrolled, each with its items still to come and, last, the current one.
    lists: Vec<(&'a Repeat, Vec<NotationArg>)>,
}

impl<'a> Expansion<'a, '_> {
    /// The position of a variable of the notation, and what it stands for now.
    fn argument(&self, name: Name) -> Option<(usize, NotationArg)> {
        let position = self.meaning.position(name)?;
        let current = self.lists.iter().rfind(|(repeat, _)| repeat.list == name).and_then(|(_, items)| items.last());
        Some((position, current.unwrap_or(&self.args[position]).clone()))
    }

    fn scoped<T>(&mut self, work: impl FnOnce(&mut Self) -> T) -> T {
        let (mark, renamed) = (self.resolver.mark(), self.renamed.len());
        let result = work(self);
        self.resolver.release(mark);
        self.renamed.truncate(renamed);
        result
    }

    fn variable(&mut self, name: Name) -> Resolved<Glob> {
        if name == rest_of_list() {
            return self.next_item();
        }
        let Some((position, arg)) = self.argument(name) else {
            let renamed = self.renamed.iter().rfind(|(old, _)| *old == name);
            return Ok(variable(renamed.map_or(name, |(_, new)| *new), self.span));
        };
        let expr = match arg {
            NotationArg::Term(expr) => expr,
            NotationArg::Binders(binders) => match &single_binders(&binders)[..] {
                [Binder::Named { names, .. }] => Expr::reference(names[0]),
                [Binder::Let { name, .. }] => Expr::reference(*name),
                [Binder::Pattern(pattern)] => pattern.clone(),
                _ => return Err(ResolveErrorKind::NotATerm.at(self.span)),
            },
            NotationArg::Terms(_) => return Err(ResolveErrorKind::NotATerm.at(self.span)),
        };
        let scopes = &self.meaning.variables[position];
        self.resolver.delimit(&scopes.delimited, |resolver| resolver.expr(&expr, scopes.temporary))
    }

    fn repeat(&mut self, repeat: &'a Repeat) -> Resolved<Glob> {
        let mut items: Vec<NotationArg> = match self.meaning.position(repeat.list).map(|position| &self.args[position])
        {
            Some(NotationArg::Terms(terms)) => terms.iter().cloned().map(NotationArg::Term).collect(),
            Some(NotationArg::Binders(binders)) => {
                single_binders(binders).into_iter().map(|binder| NotationArg::Binders(vec![binder])).collect()
            }
            other => other.into_iter().cloned().collect(),
        };
        if !repeat.reversed {
            items.reverse();
        }
        let start = if items.is_empty() { &repeat.last } else { &repeat.step };
        self.lists.push((repeat, items));
        let term = self.term(start);
        self.lists.pop();
        term
    }

    fn next_item(&mut self) -> Resolved<Glob> {
        let Some((repeat, items)) = self.lists.last_mut() else {
            return Err(ResolveErrorKind::NotATerm.at(self.span));
        };
        let repeat = *repeat;
        let current = items.pop();
        let term = if items.is_empty() { self.term(&repeat.last) } else { self.term(&repeat.step) };
        if let Some((_, items)) = self.lists.last_mut() {
            items.extend(current);
        }
        term
    }

    /// Binds a name of the body: the user's if it is a variable of the notation, else one that no argument can mean.
    fn bind(&mut self, name: Name) -> Resolved<Name> {
        if name.is_anonymous() {
            return Ok(name);
        }
        let given = match self.argument(name) {
            None => {
                let written = |name| {
                    let is_name = |term: &Expr| term.as_reference().is_some_and(|other| other.name == name);
                    self.args.iter().any(|arg| matches!(arg, NotationArg::Term(term) if is_name(term)))
                };
                let is_variable =
                    |name| matches!(self.resolver.tables.terms().get(name), Some(super::Target::Variable(_)));
                let in_use = |other| self.renamed.iter().any(|(old, new)| *new == other && *old != name);
                let taken = |name| self.resolver.is_bound(name) || is_variable(name) || written(name) || in_use(name);
                let new = fresh_name(name, taken);
                self.renamed.push((name, new));
                return Ok(new);
            }
            Some((_, NotationArg::Term(term))) if matches!(term.kind(), ExprKind::Hole) => Some(Name::ANONYMOUS),
            Some((_, NotationArg::Term(term))) => term.as_reference().map(|name| name.name),
            Some((_, NotationArg::Binders(binders))) => match &binders[..] {
                [Binder::Named { names, ty: None, .. }] if names.len() == 1 => Some(names[0].name),
                _ => None,
            },
            Some(_) => None,
        };
        let Some(name) = given.filter(|name| !name.contains('.')) else {
            return super::error::bad_notation("This notation needs a plain name for its bound variable.", self.span);
        };
        self.resolver.bind(name);
        Ok(name)
    }

    fn quantify(&mut self, binder: &'a GlobBinder, quantifier: Quantifier, body: &'a Glob) -> Resolved<Glob> {
        let span = self.span;
        let Some((_, arg)) = self.argument(binder.name) else {
            let ty = self.term(&binder.ty)?;
            return self.scoped(|this| {
                let binder = GlobBinder { name: this.bind(binder.name)?, kind: binder.kind, ty, span };
                Ok(Glob::new(quantifier(binder, this.term(body)?), span))
            });
        };
        let untyped = matches!(binder.ty.kind(), GlobKind::Hole(_));
        let ty = if untyped { None } else { Some(self.term(&binder.ty)?) };
        self.scoped(|this| {
            let mut bound = Vec::new();
            match arg {
                NotationArg::Term(term) => match term.as_reference() {
                    Some(name) => bound.push(this.resolver.assume(name, binder.kind, ty)),
                    None => this.resolver.open_pattern(&term, ty, &mut bound)?,
                },
                NotationArg::Binders(binders) => {
                    binders.iter().try_for_each(|binder| this.resolver.open_binder(binder, &mut bound))?;
                }
                NotationArg::Terms(_) => return Err(ResolveErrorKind::NotAPattern.at(span)),
            }
            Ok(close(bound, quantifier, this.term(body)?).at(span))
        })
    }

    fn optional(&mut self, term: &'a Option<Glob>) -> Resolved<Option<Glob>> {
        term.as_ref().map(|term| self.term(term)).transpose()
    }

    fn named_terms(&mut self, terms: &'a [(Name, Glob)]) -> Resolved<Vec<(Name, Glob)>> {
        terms.iter().map(|(name, term)| Ok((*name, self.term(term)?))).collect()
    }

    /// Binds the name that a matched term has in a return clause.
    fn alias(&mut self, name: Name, value: &Glob, has_return: bool) -> Resolved<Name> {
        if has_return && !name.is_anonymous() { self.bind(name) } else { Ok(self.resolver.alias_of(value, None)) }
    }

    fn returns(&mut self, returns: &'a GlobReturn, value: &Glob) -> Resolved<GlobReturn> {
        self.scoped(|this| {
            Ok(GlobReturn {
                name: this.alias(returns.name, value, returns.ty.is_some())?,
                ty: this.optional(&returns.ty)?,
            })
        })
    }

    fn term(&mut self, term: &'a Glob) -> Resolved<Glob> {
        deep(|| self.form(term))
    }

    fn form(&mut self, term: &'a Glob) -> Resolved<Glob> {
        let span = self.span;
        let kind = match term.kind() {
            GlobKind::Var(name) => return self.variable(*name),
            GlobKind::Repeat(repeat) => return self.repeat(repeat),
            GlobKind::Lambda(binder, body) => return self.quantify(binder, GlobKind::Lambda, body),
            GlobKind::Prod(binder, body) => return self.quantify(binder, GlobKind::Prod, body),
            GlobKind::App(head, args) => {
                let head = self.term(head)?;
                return Ok(head.apply(args.iter().map(|arg| self.term(arg)).collect::<Resolved<_>>()?, span));
            }
            GlobKind::Cast(value, kind, ty) => GlobKind::Cast(self.term(value)?, *kind, self.term(ty)?),
            GlobKind::Evar(name, instance) => GlobKind::Evar(*name, self.named_terms(instance)?),
            GlobKind::Tactic { tactic, bindings } => {
                GlobKind::Tactic { tactic: tactic.at(span), bindings: self.named_terms(bindings)? }
            }
            GlobKind::LetIn { name, ty, value, body } => {
                let (ty, value) = (self.optional(ty)?, self.term(value)?);
                self.scoped(|this| Ok(GlobKind::LetIn { name: this.bind(*name)?, ty, value, body: this.term(body)? }))?
            }
            GlobKind::If { condition, returns, then, otherwise } => {
                let condition = self.term(condition)?;
                let returns = self.returns(returns, &condition)?;
                GlobKind::If { condition, returns, then: self.term(then)?, otherwise: self.term(otherwise)? }
            }
            GlobKind::LetTuple { names, returns, value, body } => {
                let value = self.term(value)?;
                let returns = self.returns(returns, &value)?;
                self.scoped(|this| {
                    let names = names.iter().map(|name| this.bind(*name)).collect::<Resolved<_>>()?;
                    Ok(GlobKind::LetTuple { names, returns, value, body: this.term(body)? })
                })?
            }
            GlobKind::Match(case) => GlobKind::Match(self.match_with(case)?),
            GlobKind::Fix { recursion, bodies, selected } => GlobKind::Fix {
                recursion: *recursion,
                bodies: self.scoped(|this| this.fix(bodies))?,
                selected: *selected,
            },
            _ => return Ok(term.at(span)),
        };
        Ok(Glob::new(kind, span))
    }

    fn pattern(&mut self, pattern: &Pattern) -> Resolved<Vec<Pattern>> {
        let span = self.span;
        let node = |kind| Pattern::new(kind, span);
        deep(|| match pattern.kind() {
            PatternKind::Var(name) => match self.argument(*name) {
                Some((position, NotationArg::Term(given))) => {
                    let scopes = &self.meaning.variables[position];
                    let options =
                        self.resolver.delimit(&scopes.delimited, |it| it.alternatives_in(&given, scopes.temporary))?;
                    let rows: Vec<_> = options.iter().map(|option| vec![option.clone()]).collect();
                    for name in variables_of(&rows, span)? {
                        self.resolver.bind(name);
                    }
                    Ok(options)
                }
                _ => Ok(vec![node(PatternKind::Var(self.bind(*name)?))]),
            },
            PatternKind::Defining(inner, names) => {
                let options = self.pattern(inner)?;
                let names = names.iter().map(|name| self.bind(*name)).collect::<Resolved<Vec<_>>>()?;
                Ok(options.into_iter().map(|inner| node(PatternKind::Defining(inner, names.clone()))).collect())
            }
            PatternKind::Alias(inner, name) => {
                let options = self.pattern(inner)?;
                let name = self.bind(*name)?;
                Ok(options.into_iter().map(|inner| node(PatternKind::Alias(inner, name))).collect())
            }
            PatternKind::Ctor { inductive, index, args } => {
                let applied = |args| node(PatternKind::Ctor { inductive: *inductive, index: *index, args });
                Ok(self.rows(args)?.into_iter().map(applied).collect())
            }
        })
    }

    fn rows(&mut self, patterns: &[Pattern]) -> Resolved<Vec<Vec<Pattern>>> {
        Ok(combinations(patterns.iter().map(|pattern| self.pattern(pattern)).collect::<Resolved<_>>()?))
    }

    fn match_with(&mut self, case: &'a GlobMatch) -> Resolved<GlobMatch> {
        let span = self.span;
        let values: Vec<Glob> = case.scrutinees.iter().map(|item| self.term(&item.value)).collect::<Resolved<_>>()?;
        let mut scrutinees = Vec::new();
        let returns = self.scoped(|this| {
            for (item, value) in case.scrutinees.iter().zip(values) {
                let mut in_clause = item.in_clause.clone();
                if let Some(clause) = &mut in_clause {
                    clause.indices = this.rows(&clause.indices)?.swap_remove(0);
                    clause.span = span;
                }
                scrutinees.push(Scrutinee {
                    name: this.alias(item.name, &value, case.returns.is_some())?,
                    value,
                    in_clause,
                });
            }
            this.optional(&case.returns)
        })?;
        let mut clauses = Vec::new();
        for clause in &case.clauses {
            let (rows, body) = self.scoped(|this| Ok((this.rows(&clause.patterns)?, this.term(&clause.body)?)))?;
            clauses.extend(rows.into_iter().map(|patterns| Clause { patterns, body: body.clone(), span }));
        }
        Ok(GlobMatch { style: case.style, scrutinees, returns, clauses })
    }

    fn fix(&mut self, functions: &'a [GlobFix]) -> Resolved<Vec<GlobFix>> {
        let span = self.span;
        let names: Vec<Name> =
            functions.iter().map(|function| self.bind(function.name.name)).collect::<Resolved<_>>()?;
        let function = |(function, name): (&'a GlobFix, Name)| {
            self.scoped(|this| {
                let mut binders = Vec::new();
                for GlobDecl { binder, value } in &function.binders {
                    let ty = this.term(&binder.ty)?;
                    let value = this.optional(value)?;
                    let binder = GlobBinder { name: this.bind(binder.name)?, kind: binder.kind, ty, span };
                    binders.push(GlobDecl { binder, value });
                }
                let (ty, body) = (this.term(&function.ty)?, this.term(&function.body)?);
                Ok(GlobFix {
                    name: Ident { name, span },
                    binders,
                    decreasing: function.decreasing,
                    measure: this.optional(&function.measure)?,
                    order: this.optional(&function.order)?,
                    ty,
                    body,
                })
            })
        };
        functions.iter().zip(names).map(function).collect()
    }
}
