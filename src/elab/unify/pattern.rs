//! Matching terms against patterns as they are written, for `match goal`, `Search` and `Hint Extern`.

use crate::base::Name;
use crate::base::limits::deep;
use crate::elab::{Binding, Elab};
use crate::kernel::{Kind, Match, Sort, Term, Var};
use crate::syntax::ast::SortExpr;
use crate::syntax::glob::{Glob, GlobKind, Pattern, PatternKind};

/// What the pattern variables stand for.
pub type Captures = Vec<(Name, Term)>;

/// Matches syntactically: nothing is unfolded, and no metavariable of the term is solved.
pub struct Matcher<'a> {
    elab: &'a Elab,
    /// What the other names of the pattern stand for.
    lookup: &'a dyn Fn(Name) -> Option<Binding>,
    bound: Vec<Var>,
    pub captures: Captures,
}

impl<'a> Matcher<'a> {
    pub fn new(elab: &'a Elab, lookup: &'a dyn Fn(Name) -> Option<Binding>) -> Matcher<'a> {
        Matcher { elab, lookup, bound: Vec::new(), captures: Vec::new() }
    }

    /// Whether an instantiated term has the pattern's shape. Adds to the captures.
    pub fn matches(&mut self, pattern: &Glob, term: &Term) -> bool {
        deep(|| match (pattern.kind(), term.kind()) {
            (GlobKind::Hole(_), _) => true,
            (GlobKind::PatternVar(name) | GlobKind::Evar(name, _), _) => self.capture(*name, term.clone()),
            (GlobKind::PatternApp(name, params), _) => {
                let params: Option<Vec<Var>> = params.iter().map(|name| self.bound_variable(*name).cloned()).collect();
                params.is_some_and(|params| self.capture(*name, self.elab.metas.lams(&params, term)))
            }
            (GlobKind::Cast(inner, ..), _) => self.matches(inner, term),
            (GlobKind::Global(global), _) => Term::global(*global) == *term,
            (GlobKind::Nat(value), Kind::Nat(other)) => value == other,
            (GlobKind::Var(name), _) => {
                match self.bound_variable(*name).map(|var| Binding::Term(var.term())).or_else(|| (self.lookup)(*name)) {
                    Some(Binding::Term(value)) => self.elab.instantiate(&value).eq_ignoring_levels(term),
                    Some(Binding::Untyped(glob, host)) => {
                        let elab = self.elab;
                        let lookup = |name| {
                            let local =
                                |name| if let Binding::Term(term) = (self.lookup)(name)? { Some(term) } else { None };
                            host.variable(elab, name, &local).and_then(Result::ok).or_else(|| (self.lookup)(name))
                        };
                        Matcher::new(elab, &lookup).matches(&glob, term)
                    }
                    None => false,
                }
            }
            (GlobKind::Sort(wanted), Kind::Sort(sort)) => match wanted {
                SortExpr::Prop => *sort == Sort::Prop,
                SortExpr::SProp => *sort == Sort::StrictProp,
                SortExpr::Set => sort.is_set(),
                SortExpr::Type(_) => !sort.is_prop() && !sort.is_set(),
            },
            (GlobKind::App(function, patterns), _) => {
                let (head, args) = term.unpacked_spine();
                let Some(extra) = args.len().checked_sub(patterns.len()) else { return false };
                let is_open = matches!(function.kind(), GlobKind::PatternVar(_) | GlobKind::Hole(_) | GlobKind::Var(_));
                (extra == 0 || is_open)
                    && self.matches(function, &head.app(&args[..extra]))
                    && patterns.iter().zip(&args[extra..]).all(|(pattern, arg)| self.matches(pattern, arg))
            }
            (GlobKind::Prod(binder, body), Kind::Prod(_, domain, inner))
            | (GlobKind::Lambda(binder, body), Kind::Lam(_, domain, inner)) => {
                self.matches(&binder.ty, domain) && self.under(&[Var::new(binder.name, domain.clone())], body, inner)
            }
            (GlobKind::LetIn { name, value, body, .. }, Kind::Let(_, ty, actual, inner)) => {
                self.matches(value, actual) && self.under(&[Var::new(*name, ty.clone())], body, inner)
            }
            (GlobKind::If { condition, then, otherwise, .. }, Kind::Match(case)) if case.branches.len() == 2 => {
                self.matches(condition, &case.scrutinee)
                    && self.branch(case, 0, &[], then)
                    && self.branch(case, 1, &[], otherwise)
            }
            (GlobKind::LetTuple { names, value, body, .. }, Kind::Match(case)) if case.branches.len() == 1 => {
                self.matches(value, &case.scrutinee) && self.branch(case, 0, names, body)
            }
            (GlobKind::Match(wanted), Kind::Match(case)) if wanted.scrutinees.len() == 1 => {
                self.matches(&wanted.scrutinees[0].value, &case.scrutinee)
                    && wanted.clauses.iter().all(|clause| match clause.patterns[0].kind() {
                        PatternKind::Ctor { inductive, index, args } => {
                            let name = |arg: &Pattern| match arg.kind() {
                                PatternKind::Var(name) => *name,
                                _ => Name::ANONYMOUS,
                            };
                            let names: Vec<Name> = args.iter().map(name).collect();
                            *inductive == case.ind && self.branch(case, *index as usize, &names, &clause.body)
                        }
                        _ => true,
                    })
            }
            _ => false,
        })
    }

    fn bound_variable(&self, name: Name) -> Option<&Var> {
        self.bound.iter().rev().find(|var| var.name() == name)
    }

    fn branch(&mut self, case: &Match, index: usize, names: &[Name], pattern: &Glob) -> bool {
        let (fields, body) = case.branches[index].open_lams(self.elab.env().ind(case.ind).ctors[index].fields);
        let named = |(at, field): (usize, &Var)| {
            Var::new(names.get(at).copied().unwrap_or(Name::ANONYMOUS), field.ty().clone())
        };
        self.under(&fields.iter().enumerate().map(named).collect::<Vec<_>>(), pattern, &body.abstract_vars(&fields))
    }

    fn under(&mut self, vars: &[Var], pattern: &Glob, body: &Term) -> bool {
        let depth = self.bound.len();
        self.bound.extend_from_slice(vars);
        let matched = self.matches(pattern, &body.instantiate(&Var::terms(vars)));
        self.bound.truncate(depth);
        matched
    }

    /// A capture may mention a bound variable only if the pattern has a name for it.
    fn capture(&mut self, name: Name, term: Term) -> bool {
        if term.loose() > 0 || self.bound.iter().any(|var| var.name().is_anonymous() && term.has_var(var)) {
            return false;
        }
        match self.captures.iter().find(|entry| entry.0 == name) {
            Some((_, earlier)) => earlier.eq_ignoring_levels(&term),
            None => {
                self.captures.push((name, term));
                true
            }
        }
    }

    /// Every subterm that matches, outermost and leftmost first, with its captures. A subterm is given by the number
    /// of subterms that [`for_each_subterm`] meets before it.
    pub fn find_all(&mut self, pattern: &Glob, term: &Term) -> Vec<(usize, Captures)> {
        let mut found = Vec::new();
        let mut position = 0;
        for_each_subterm(term, &mut |part| {
            self.captures.clear();
            if self.matches(pattern, part) {
                found.push((position, std::mem::take(&mut self.captures)));
            }
            position += 1;
            None
        });
        found
    }
}

/// Meets all subterms, partial applications included, and replaces those for which `meet` has an answer.
pub fn for_each_subterm(term: &Term, meet: &mut impl FnMut(&Term) -> Option<Term>) -> Term {
    meet(term).unwrap_or_else(|| {
        deep(|| match (term.kind(), term.args().split_last()) {
            (_, Some((last, front))) => {
                let front = term.head().app(front);
                let function = for_each_subterm(&front, meet);
                let arg = for_each_subterm(last, meet);
                if function.is(&front) && arg.is(last) { term.clone() } else { function.app([arg]) }
            }
            (Kind::Meta(..), _) => term.clone(),
            _ => term.map_children(|child, _| for_each_subterm(child, meet)),
        })
    })
}

/// Whether a pre-term might be the source of a term, going by heads and variable names.
pub(in crate::elab) fn looks_like(glob: &Glob, term: &Term) -> bool {
    let (head, args) = glob.spine();
    let heads_agree = match head.kind() {
        GlobKind::Var(name) => term.head().as_var().is_some_and(|var| var.name() == *name),
        GlobKind::Global(global) => term.head_global() == Some(*global),
        _ => true,
    };
    heads_agree && args.iter().zip(term.args()).all(|(glob, term)| deep(|| looks_like(glob, term)))
}

/// Collects the places where the variable is used, with its arguments.
pub(in crate::elab) fn collect_calls<'g>(glob: &'g Glob, function: Option<Name>, calls: &mut Vec<&'g Glob>) {
    let (head, args) = glob.spine();
    let mut parts: Vec<&Glob> = args.iter().collect();
    match head.kind() {
        GlobKind::Var(name) if Some(*name) == function => calls.push(glob),
        GlobKind::Lambda(_, body) | GlobKind::Prod(_, body) | GlobKind::Cast(body, ..) => parts.push(body),
        GlobKind::LetIn { value, body, .. } | GlobKind::LetTuple { value, body, .. } => parts.extend([value, body]),
        GlobKind::If { condition, then, otherwise, .. } => parts.extend([condition, then, otherwise]),
        GlobKind::Match(case) => {
            parts.extend(
                case.scrutinees.iter().map(|item| &item.value).chain(case.clauses.iter().map(|clause| &clause.body)),
            );
        }
        GlobKind::Fix { bodies, .. } => parts.extend(bodies.iter().map(|decl| &decl.body)),
        _ => {}
    }
    for part in parts {
        deep(|| collect_calls(part, function, calls));
    }
}
