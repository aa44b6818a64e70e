//! Writing `match`, `if` and the destructuring `let`s. Patterns are written as terms, to share their notations.

use super::detype::node;
use super::term::{CAST_LEVEL, Place, Writer};
use crate::base::limits::{deep, poll};
use crate::base::{Name, Span};
use crate::kernel::{Global, nat_type_name};
use crate::name;
use crate::resolve::layout::Breaking;
use crate::syntax::ast::MatchStyle;
use crate::syntax::glob::*;
use crate::syntax::grammar::{APPLICATION_LEVEL, ArgumentKind, Level, TERM_LEVEL};

/// The rows of patterns that share a body.
struct Arm<'t> {
    rows: Vec<Vec<Pattern>>,
    variables: Vec<Name>,
    body: &'t Glob,
}

fn wildcard() -> Glob {
    node(GlobKind::Hole(HoleOrigin::User))
}

/// Joins the clauses that have the same body, and turns the largest group without variables into `_`.
fn factorize(clauses: &[Clause], verbatim: bool) -> Vec<Arm<'_>> {
    let mut arms: Vec<Arm> = Vec::new();
    for clause in clauses {
        poll();
        let mut variables = Vec::new();
        for pattern in &clause.patterns {
            pattern.collect_variables(&mut variables);
        }
        variables.sort();
        let twin = arms.iter().position(|arm| !verbatim && arm.variables == variables && arm.body.same(&clause.body));
        let mut arm = twin.map_or(Arm { rows: Vec::new(), variables, body: &clause.body }, |twin| arms.remove(twin));
        arm.rows.push(clause.patterns.clone());
        arms.push(arm);
    }
    let candidates = arms.iter().enumerate().filter(|(_, arm)| arm.variables.is_empty() && arm.rows.len() > 1);
    if let Some((position, _)) = candidates.max_by_key(|(_, arm)| arm.rows.len()) {
        let mut default = arms.remove(position);
        let anything = vec![Pattern::new(PatternKind::Var(Name::ANONYMOUS), Span::default()); default.rows[0].len()];
        // A match with only `_` would not be read back as a case analysis.
        default.rows.truncate(usize::from(arms.is_empty()));
        default.rows.push(anything);
        arms.push(default);
    }
    arms
}

impl Writer<'_> {
    fn applied_to_patterns(&self, head: Global, inductive: Name, patterns: &[Pattern]) -> Glob {
        let params = std::iter::repeat_with(wildcard).take(self.printer.env.ind(inductive).params);
        let args: Vec<Glob> = params.chain(patterns.iter().map(|pattern| self.pattern_as_term(pattern))).collect();
        match (head == Global::Ctor(nat_type_name(), args.len() as u32), args.first().map(Glob::kind)) {
            (true, None) => node(GlobKind::Nat(0)),
            (true, Some(GlobKind::Nat(value))) => node(GlobKind::Nat(value + 1)),
            _ => node(GlobKind::Global(head)).apply(args, Span::default()),
        }
    }

    fn pattern_as_term(&self, pattern: &Pattern) -> Glob {
        deep(|| match pattern.kind() {
            PatternKind::Var(name) if name.is_anonymous() => wildcard(),
            PatternKind::Var(name) => node(GlobKind::Var(*name)),
            PatternKind::Ctor { inductive, index, args } => {
                self.applied_to_patterns(Global::Ctor(*inductive, *index), *inductive, args)
            }
            PatternKind::Defining(inner, _) => self.pattern_as_term(inner),
            PatternKind::Alias(inner, name) => node(GlobKind::App(
                node(GlobKind::Var(name!("as"))),
                vec![self.pattern_as_term(inner), node(GlobKind::Var(*name))],
            )),
        })
    }

    /// Writes `term` as `p as x`, if that is what [`Writer::pattern_as_term`] made it from.
    pub fn alias(&mut self, term: &Glob, place: Place) -> bool {
        let (head, [inner, alias]) = term.spine() else { return false };
        let is_alias = self.in_pattern && head.as_var() == Some(name!("as"));
        if is_alias {
            self.enclosed(place, None, APPLICATION_LEVEL, &mut |this| {
                this.term(inner, place.inherited().at(APPLICATION_LEVEL));
                this.out.text(" ").keyword("as").text(" ");
                this.term(alias, Place::TOP);
            });
        }
        is_alias
    }

    fn pattern_term(&mut self, term: &Glob, place: Place) {
        let outer = std::mem::replace(&mut self.in_pattern, true);
        self.term(term, place);
        self.in_pattern = outer;
    }

    /// A pattern, whose variables stay in scope.
    pub fn pattern(&mut self, pattern: &Pattern, level: Level) {
        self.pattern_term(&self.pattern_as_term(pattern), Place::typed(true).at(level));
        pattern.collect_variables(&mut self.bound);
    }

    /// `as name`, unless the matched variable has that name anyway.
    fn as_clause(&mut self, name: Name, value: &Glob, returns: Option<&Glob>) {
        let Some(returns) = returns else { return };
        let is_needed = match value.as_var() {
            Some(own) if name.is_anonymous() => returns.mentions(own),
            own => own != Some(name) && !name.is_anonymous(),
        };
        if is_needed {
            self.out.space().keyword("as").text(" ");
            self.variable(name);
        }
    }

    fn in_clause(&mut self, clause: Option<&InClause>) {
        if let Some(InClause { inductive, indices, .. }) = clause {
            self.out.space().keyword("in").text(" ");
            let applied = self.applied_to_patterns(Global::Ind(*inductive), *inductive, indices);
            self.pattern_term(&applied, Place::ty().at(ArgumentKind::TERM_LEVEL));
        }
    }

    fn return_clause(&mut self, returns: Option<&Glob>) {
        if let Some(ty) = returns {
            self.out.space().keyword("return").text(" ");
            self.term(ty, Place::ty().at(ArgumentKind::TERM_LEVEL));
        }
    }

    pub fn if_then_else(&mut self, condition: &Glob, returns: &GlobReturn, branches: [&Glob; 2], place: Place) {
        self.out.open(Breaking::Together, 0).fill(1).keyword("if").text(" ");
        self.term(condition, Place::TOP);
        self.as_clause(returns.name, condition, returns.ty.as_ref());
        self.return_clause(returns.ty.as_ref());
        self.out.close();
        for (keyword, branch) in ["then", "else"].into_iter().zip(branches) {
            self.out.space().fill(1).keyword(keyword).space();
            self.term(branch, Place::typed(place.typed));
            self.out.close();
        }
        self.out.close();
    }

    pub fn let_tuple(&mut self, names: &[Name], returns: &GlobReturn, value: &Glob, body: &Glob, place: Place) {
        self.out.open(Breaking::Together, 0).fill(2).keyword("let").text(" (");
        for (count, name) in names.iter().enumerate() {
            self.out.text(if count > 0 { ", " } else { "" });
            self.variable(*name);
        }
        self.out.text(")");
        self.as_clause(returns.name, value, returns.ty.as_ref());
        self.return_clause(returns.ty.as_ref());
        self.out.text(" :=").space();
        self.term(value, Place::TOP);
        self.bound.extend(names);
        self.in_body(body, place);
    }

    fn let_pattern(&mut self, scrutinee: &Scrutinee, returns: Option<&Glob>, clause: &Clause, place: Place) {
        self.out.open(Breaking::Together, 0).fill(2).keyword("let").text(" '");
        let outer = self.bound.len();
        self.pattern(&clause.patterns[0], TERM_LEVEL);
        let variables = self.bound.split_off(outer);
        self.as_clause(scrutinee.name, &scrutinee.value, returns);
        self.in_clause(scrutinee.in_clause.as_ref());
        self.out.text(" :=").space();
        self.term(&scrutinee.value, Place::TOP);
        self.return_clause(returns);
        self.bound.extend(variables);
        self.in_body(&clause.body, place);
    }

    pub fn match_with(&mut self, case: &GlobMatch, place: Place) {
        let returns = case.returns.as_ref();
        if let (MatchStyle::LetPattern, [scrutinee], [clause]) = (case.style, &case.scrutinees[..], &case.clauses[..]) {
            return self.let_pattern(scrutinee, returns, clause, place);
        }
        self.out.open(Breaking::Always, 0).open(Breaking::Together, 0).keyword("match").gap(1, 2).fill(0);
        for (count, scrutinee) in case.scrutinees.iter().enumerate() {
            self.out.text(if count > 0 { ", " } else { "" });
            self.term(&scrutinee.value, Place::TOP.at(CAST_LEVEL));
            self.as_clause(scrutinee.name, &scrutinee.value, returns);
            self.in_clause(scrutinee.in_clause.as_ref());
        }
        self.return_clause(returns);
        self.out.close().space().keyword("with").close();
        let outer = self.bound.len();
        for arm in factorize(&case.clauses, self.printer.options.all || self.raw) {
            self.out.space().fill(4);
            for (count, row) in arm.rows.iter().enumerate() {
                if count > 0 {
                    self.out.space();
                }
                for (position, pattern) in row.iter().enumerate() {
                    self.out.text(if position > 0 { ", " } else { "| " });
                    self.pattern(pattern, TERM_LEVEL);
                }
            }
            self.out.text(" =>").space();
            self.term(arm.body, Place { typed: place.typed || returns.is_some(), ..place.inherited() });
            self.out.close();
            self.bound.truncate(outer);
        }
        self.out.space().keyword("end").close();
    }
}
