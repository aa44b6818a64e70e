//! Matches. A pattern is first resolved like a term, so that it shares every notation, and then checked.

use super::application::unfold_nat;
use super::error::Resolved;
use super::resolver::{Mode, variable};
use super::{ResolveErrorKind, Resolver};
use crate::base::limits::{deep, poll};
use crate::base::{Name, Span};
use crate::kernel::{Global, Kind, Term};
use crate::name;
use crate::syntax::ast::*;
use crate::syntax::glob::*;

/// A numeral in a pattern stands for that many nested matches.
const LARGEST_NUMERAL: u64 = 5_000;

/// Every way to pick one item from each list.
pub(super) fn combinations(choices: Vec<Vec<Pattern>>) -> Vec<Vec<Pattern>> {
    choices.into_iter().fold(vec![Vec::new()], |rows, options| {
        let extend = |row: &Vec<Pattern>, option: &Pattern| {
            poll();
            row.iter().chain([option]).cloned().collect()
        };
        rows.iter().flat_map(|row| options.iter().map(move |option| extend(row, option))).collect()
    })
}

/// The variables of a branch, which each of its rows must bind exactly once.
pub(super) fn variables_of(rows: &[Vec<Pattern>], span: Span) -> Resolved<Vec<Name>> {
    let mut first: Option<Vec<Name>> = None;
    for row in rows {
        let mut names = Vec::new();
        for pattern in row {
            pattern.collect_variables(&mut names);
        }
        names.sort();
        let span = row.iter().map(|pattern| pattern.span).reduce(Span::to).unwrap_or(span);
        if let Some(pair) = names.windows(2).find(|pair| pair[0] == pair[1]) {
            return Err(ResolveErrorKind::RepeatedVariable(pair[0]).at(span));
        }
        if first.as_ref().is_some_and(|first| *first != names) {
            return Err(ResolveErrorKind::UnevenAlternatives.at(span));
        }
        first = Some(names);
    }
    Ok(first.unwrap_or_default())
}

impl Resolver<'_> {
    /// `p as x` and `(p | q)`, which pass for applications of variables that nobody can write.
    pub(super) fn pattern_form(&mut self, expr: &Expr, scope: Option<Name>) -> Resolved<Glob> {
        let (head, args) = match expr.kind() {
            ExprKind::Alias(inner, alias) if self.mode == Mode::MatchPattern => {
                (name!("as"), vec![self.expr(inner, scope)?, variable(alias.name, alias.span)])
            }
            ExprKind::Or(options) if self.mode == Mode::MatchPattern => {
                (name!("|"), options.iter().map(|option| self.expr(option, scope)).collect::<Resolved<_>>()?)
            }
            _ => return Err(ResolveErrorKind::NotATerm.at(expr.span)),
        };
        Ok(variable(head, expr.span).apply(args, expr.span))
    }

    /// A pattern, with its or-patterns multiplied out.
    pub(super) fn alternatives(&mut self, pattern: &Expr) -> Resolved<Vec<Pattern>> {
        self.alternatives_in(pattern, None)
    }

    pub(super) fn alternatives_in(&mut self, pattern: &Expr, scope: Option<Name>) -> Resolved<Vec<Pattern>> {
        let term = self.in_mode(Mode::MatchPattern, |this| this.expr(pattern, scope))?;
        self.to_patterns(&term)
    }

    fn to_patterns(&self, term: &Glob) -> Resolved<Vec<Pattern>> {
        let span = term.span;
        let (head, args) = term.spine();
        let single = |name| Ok(vec![Pattern::new(PatternKind::Var(name), span)]);
        deep(|| match (head.kind(), args) {
            (GlobKind::Hole(_), []) => single(Name::ANONYMOUS),
            (GlobKind::Var(name), []) => single(*name),
            (GlobKind::Var(form), [inner, alias]) if *form == name!("as") => {
                let name = alias.as_var().unwrap_or(Name::ANONYMOUS);
                let aliased = |inner| Pattern::new(PatternKind::Alias(inner, name), span);
                Ok(self.to_patterns(inner)?.into_iter().map(aliased).collect())
            }
            (GlobKind::Var(form), _) if *form == name!("|") => {
                Ok(args.iter().map(|option| self.to_patterns(option)).collect::<Resolved<Vec<_>>>()?.concat())
            }
            (GlobKind::Var(name), _) => Err(ResolveErrorKind::NotAConstructor(*name).at(head.span)),
            (GlobKind::Nat(value), []) if *value > LARGEST_NUMERAL => super::error::not_supported(
                &format!("A numeral above {LARGEST_NUMERAL} as a pattern of type nat"),
                span,
            ),
            (GlobKind::Nat(value), []) => {
                let (constructor, predecessor) = unfold_nat(*value, span);
                self.constructor_patterns(constructor, predecessor.as_slice(), span)
            }
            (GlobKind::Nat(0), _) => self.constructor_patterns(unfold_nat(0, span).0, args, span),
            (GlobKind::Global(global), _) => self.constructor_patterns(*global, args, span),
            _ => Err(ResolveErrorKind::NotAPattern.at(span)),
        })
    }

    fn constructor_patterns(&self, global: Global, args: &[Glob], span: Span) -> Resolved<Vec<Pattern>> {
        let Global::Ctor(inductive, index) = global else {
            return Err(ResolveErrorKind::NotAConstructor(self.env.path(global).base()).at(span));
        };
        let arity = |inductive: Name, index: u32| {
            self.env.ind(inductive).params + self.env.ind(inductive).ctors[index as usize].fields
        };
        let hidden = self.tables.terms().meanings(self.env.path(global).base()).find_map(|target| match target {
            super::Target::Global(Global::Ctor(other, at)) if arity(*other, *at) == args.len() => Some((*other, *at)),
            _ => None,
        });
        let (inductive, index) = hidden.filter(|_| self.tables.overloads()).unwrap_or((inductive, index));
        let global = Global::Ctor(inductive, index);
        let fields = self.env.ind(inductive).ctors[index as usize].fields;
        let (args, definitions) = self.without_definitions(global, fields, args)?;
        let pattern = |args| {
            let pattern = Pattern::new(PatternKind::Ctor { inductive, index, args }, span);
            if definitions.is_empty() {
                pattern
            } else {
                Pattern::new(PatternKind::Defining(pattern, definitions.clone()), span)
            }
        };
        Ok(self.argument_patterns(global, inductive, fields, &args, span)?.into_iter().map(pattern).collect())
    }

    /// Takes out the arguments that stand for local definitions, if there are more than the parameters and `count`.
    fn without_definitions(&self, head: Global, count: usize, args: &[Glob]) -> Resolved<(Vec<Glob>, Vec<Name>)> {
        let params = self.env.ind(head.owner()).params;
        let extra = args.len().saturating_sub(params + count);
        let mut rest = self.env.type_of(head).filter(|_| extra > 0);
        let mut is_definition = Vec::new();
        while let Some(kind @ (Kind::Prod(_, _, body) | Kind::Let(_, _, _, body))) = rest.map(Term::kind) {
            is_definition.push(matches!(kind, Kind::Let(..)));
            rest = Some(body);
        }
        // Those among the parameters take no pattern, so the binders are matched up from the end.
        let written = &is_definition[is_definition.len().saturating_sub(count + extra)..];
        if extra == 0 || written.iter().filter(|is| **is).count() != extra || written.len() != count + extra {
            return Ok((args.to_vec(), Vec::new()));
        }
        let mut kept = args[..params].to_vec();
        let mut names = Vec::new();
        for (arg, is_definition) in args[params..].iter().zip(written) {
            match arg.kind() {
                _ if !is_definition => kept.push(arg.clone()),
                GlobKind::Var(name) => names.push(*name),
                GlobKind::Hole(_) => names.push(Name::ANONYMOUS),
                _ => return super::error::not_supported("A constructor in the place of a local definition", arg.span),
            }
        }
        Ok((kept, names))
    }

    /// The patterns for the `count` arguments of `head` that follow the parameters of `inductive`.
    fn argument_patterns(
        &self,
        head: Global,
        inductive: Name,
        count: usize,
        args: &[Glob],
        span: Span,
    ) -> Resolved<Vec<Vec<Pattern>>> {
        let params = self.env.ind(inductive).params;
        let signature = self.tables.arguments(Head::Global(head)).map_or(&[][..], |info| info.main_signature());
        let is_implicit = |position: usize| signature.get(position).is_some_and(Option::is_some);
        // A notation may stop short of implicit parameters.
        let complete = args.len() == params + count
            || (count == 0 && args.len() < params && (args.len()..params).all(is_implicit));
        if !complete {
            let inserted =
                args.iter().filter(|arg| matches!(arg.kind(), GlobKind::Hole(HoleOrigin::Implicit { .. }))).count();
            let hidden = if inserted == 0 { 0 } else { signature.iter().flatten().count() };
            let wanted = (params + count).saturating_sub(hidden);
            let given = args.len() - inserted;
            return Err(ResolveErrorKind::PatternArguments { name: self.env.path(head).base(), wanted, given }.at(span));
        }
        let (parameters, rest) = args.split_at(params.min(args.len()));
        // What a notation puts there has the notation's span, and is not the user's to change.
        if let Some(named) = parameters.iter().find(|arg| !matches!(arg.kind(), GlobKind::Hole(_)) && arg.span != span)
        {
            return Err(ResolveErrorKind::NamedParameter(inductive.base()).at(named.span));
        }
        Ok(combinations(rest.iter().map(|arg| self.to_patterns(arg)).collect::<Resolved<_>>()?))
    }

    fn in_clause(&mut self, pattern: &Expr) -> Resolved<InClause> {
        let span = pattern.span;
        let term = match pattern.as_reference() {
            Some(_) => self.expr(pattern, None)?,
            None => self.in_mode(Mode::MatchPattern, |this| this.expr(pattern, super::resolver::type_scope()))?,
        };
        let (head, args) = term.spine();
        let GlobKind::Global(head @ Global::Ind(inductive)) = *head.kind() else {
            return Err(ResolveErrorKind::BadInClause.at(span));
        };
        let count = self.env.ind(inductive).indices;
        let (args, definitions) = self.without_definitions(head, count, args)?;
        let mut rows = self.argument_patterns(head, inductive, count, &args, term.span)?;
        let indices = rows.pop().filter(|_| rows.is_empty()).ok_or(ResolveErrorKind::BadInClause.at(span))?;
        Ok(InClause { inductive, indices, definitions, span })
    }

    pub(super) fn match_with(
        &mut self,
        style: MatchStyle,
        items: &[MatchItem],
        returns: Option<&Expr>,
        branches: &[Branch],
        scope: Option<Name>,
    ) -> Resolved<GlobMatch> {
        let mut scrutinees = Vec::new();
        let mut names = Vec::new();
        for item in items {
            let value = self.expr(&item.value, scope)?;
            let name = self.alias_of(&value, item.name.map(|name| name.name));
            let in_clause = item.in_pattern.as_ref().map(|pattern| self.in_clause(pattern)).transpose()?;
            in_clause.iter().flat_map(|clause| &clause.indices).for_each(|index| index.collect_variables(&mut names));
            names.extend(in_clause.iter().flat_map(|clause| &clause.definitions));
            names.push(name);
            scrutinees.push(Scrutinee { value, name, in_clause });
        }
        let returns = self.scoped(|this| {
            for name in names {
                this.bind(name);
            }
            this.optional_type(returns)
        })?;
        let mut clauses = Vec::new();
        for branch in branches {
            let mut rows = Vec::new();
            let span = branch.span;
            for alternative in &branch.alternatives {
                if alternative.len() != items.len() {
                    return Err(
                        ResolveErrorKind::PatternCount { wanted: items.len(), given: alternative.len() }.at(span)
                    );
                }
                rows.extend(combinations(
                    alternative.iter().map(|pattern| self.alternatives(pattern)).collect::<Resolved<_>>()?,
                ));
            }
            let body = self.scoped(|this| {
                for name in variables_of(&rows, span)? {
                    this.bind(name);
                }
                this.expr(&branch.body, scope)
            })?;
            clauses.extend(rows.into_iter().map(|patterns| Clause { patterns, body: body.clone(), span }));
        }
        Ok(GlobMatch { style, scrutinees, returns, clauses })
    }
}
