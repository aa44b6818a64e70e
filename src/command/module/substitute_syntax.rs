//! Substitution in the pre-terms and tactics that notations, hints and Ltac definitions keep.
//!
//! No match here has a catch-all arm, so a new form of syntax cannot be forgotten.

use super::substitution::{Substitute, Substitution};
use crate::base::Name;
use crate::kernel::{Global, Kind, Term};
use crate::syntax::ast::*;
use crate::syntax::glob::{self, Glob, GlobKind, Head, HoleOrigin};

/// Implements [`Substitute`] from the parts of each form that may hold a reference.
macro_rules! parts {
    ($($type:ty { $($form:pat => [$($part:expr),*],)* })*) => {$(
        impl Substitute for $type {
            fn substitute(&mut self, by: &Substitution) {
                match self {
                    $($form => { $($part.substitute(by);)* })*
                }
            }
        }
    )*};
}

/// A global as a term, which is inlined where its value is just another global.
struct Use<'a>(&'a mut Global);

/// The name of an inductive type.
struct Inductive<'a>(&'a mut Name);

/// The full path of an Ltac definition, or the key of a tactic notation.
struct Callee<'a>(&'a mut Name);

/// Pairs of which only one side may hold a reference.
struct Firsts<'a, A, B>(&'a mut [(A, B)]);
struct Seconds<'a, A, B>(&'a mut [(A, B)]);

impl Substitute for Use<'_> {
    fn substitute(&mut self, by: &Substitution) {
        match by.inlined_value(*self.0).map(Term::kind) {
            Some(Kind::Global(value, _)) => *self.0 = *value,
            _ => self.0.substitute(by),
        }
    }
}

impl Substitute for Inductive<'_> {
    fn substitute(&mut self, by: &Substitution) {
        *self.0 = by.global(*self.0);
    }
}

impl Substitute for Callee<'_> {
    fn substitute(&mut self, by: &Substitution) {
        *self.0 = by.tactic(*self.0);
    }
}

impl<A: Substitute, B> Substitute for Firsts<'_, A, B> {
    fn substitute(&mut self, by: &Substitution) {
        for (first, _) in self.0.iter_mut() {
            first.substitute(by);
        }
    }
}

impl<A, B: Substitute> Substitute for Seconds<'_, A, B> {
    fn substitute(&mut self, by: &Substitution) {
        for (_, second) in self.0.iter_mut() {
            second.substitute(by);
        }
    }
}

impl Substitute for (TermArg, Occurrences, Option<Ident>) {
    fn substitute(&mut self, by: &Substitution) {
        self.0.substitute(by);
    }
}

parts! {
    Head {
        Head::Global(global) => [global],
        Head::Var(_) => [],
    }
    Glob { Glob { kind, .. } => [kind], }
    GlobKind {
        GlobKind::Global(global) => [Use(global)],
        GlobKind::UniverseInstance(global, _) => [global],
        GlobKind::Hole(HoleOrigin::Implicit { of, .. }) => [of],
        GlobKind::Var(_) | GlobKind::Sort(_) | GlobKind::Hole(_) | GlobKind::NewHole(_) | GlobKind::Nat(_) => [],
        GlobKind::PatternVar(_) | GlobKind::PatternApp(..) => [],
        GlobKind::Evar(_, values) => [Seconds(values)],
        GlobKind::App(head, args) => [head, args],
        GlobKind::Lambda(binder, body) | GlobKind::Prod(binder, body) => [binder.ty, body],
        GlobKind::LetIn { ty, value, body, .. } => [ty, value, body],
        GlobKind::Cast(value, _, ty) => [value, ty],
        GlobKind::If { condition, returns, then, otherwise } => [condition, returns.ty, then, otherwise],
        GlobKind::LetTuple { returns, value, body, .. } => [returns.ty, value, body],
        GlobKind::Match(case) => [case.scrutinees, case.returns, case.clauses],
        GlobKind::Fix { bodies, .. } => [bodies],
        GlobKind::Tactic { tactic, bindings } => [tactic, Seconds(bindings)],
        GlobKind::Repeat(repeat) => [repeat.step, repeat.last],
    }
    glob::Scrutinee { glob::Scrutinee { value, in_clause, .. } => [value, in_clause], }
    glob::InClause { glob::InClause { inductive, indices, .. } => [Inductive(inductive), indices], }
    glob::Clause { glob::Clause { patterns, body, .. } => [patterns, body], }
    glob::Pattern { glob::Pattern { kind, .. } => [kind], }
    glob::PatternKind {
        glob::PatternKind::Var(_) => [],
        glob::PatternKind::Ctor { inductive, args, .. } => [Inductive(inductive), args],
        glob::PatternKind::Alias(pattern, _) | glob::PatternKind::Defining(pattern, _) => [pattern],
    }
    glob::GlobDecl { glob::GlobDecl { binder, value } => [binder.ty, value], }
    glob::GlobFix { glob::GlobFix { binders, measure, order, ty, body, .. } => [binders, measure, order, ty, body], }

    Tactic { Tactic { kind, .. } => [kind], }
    TacticKind {
        TacticKind::Then(first, second) | TacticKind::OrElse(first, second) | TacticKind::Plus(first, second) => [first, second],
        TacticKind::ThenEach(first, branches) => [first, branches],
        TacticKind::Dispatch(branches) => [branches],
        TacticKind::First(options) | TacticKind::Solve(options) => [options],
        TacticKind::TryIf(test, then, otherwise) => [test, then, otherwise],
        TacticKind::Select(_, body) | TacticKind::Wrap(_, body) | TacticKind::Fun(_, body) => [body],
        TacticKind::Do(_, body) | TacticKind::Timeout(_, body) | TacticKind::Time(_, body) => [body],
        TacticKind::Abstract { tactic, .. } => [tactic],
        TacticKind::Idtac(_) | TacticKind::Fail { .. } => [],
        TacticKind::Let { bindings, body, .. } => [Seconds(bindings), body],
        TacticKind::MatchTerm { subject, rules, .. } => [subject, rules],
        TacticKind::MatchGoal { rules, .. } => [rules],
        TacticKind::Call(Ident { name, .. }, args) | TacticKind::Notation(name, args) => [Callee(name), args],
        TacticKind::Value(value) => [value],
        TacticKind::Primitive(primitive) => [primitive],
    }
    Dispatch { Dispatch { first, repeated, last } => [first, repeated, last], }
    MatchRule { MatchRule { hypotheses, pattern, body } => [hypotheses, pattern, body], }
    HypPattern { HypPattern { value, ty, .. } => [value, ty], }
    TermPattern { TermPattern { pattern, .. } => [pattern], }
    TermArg {
        TermArg::Resolved(glob) => [glob],
        TermArg::Raw(_) => [],
    }
    Reference {
        Reference::Global(global, _) => [global],
        Reference::Name(_) | Reference::Notation { .. } => [],
    }
    TacticArg {
        TacticArg::Term(_, term) | TacticArg::Context(_, term) | TacticArg::TypeOf(term) | TacticArg::TypeTerm(term) => [term],
        TacticArg::Tactic(tactic) => [tactic],
        TacticArg::Reference(reference) => [reference],
        TacticArg::IntroPattern(pattern) => [pattern],
        TacticArg::WithBindings(term, bindings) => [term, bindings],
        TacticArg::Bindings(bindings) => [bindings],
        TacticArg::List(items) => [items],
        TacticArg::Eval(how, term) => [how, term],
        TacticArg::Name(_) | TacticArg::Ident(_) | TacticArg::Hyp(_) | TacticArg::Clause(_) | TacticArg::Fresh(_) => [],
        TacticArg::Unit | TacticArg::Int(_) | TacticArg::String(_) | TacticArg::NumGoals => [],
    }
    Primitive {
        Primitive::Intros { patterns, .. } => [patterns],
        Primitive::Apply { lemmas, targets, .. } => [lemmas, Seconds(targets)],
        Primitive::Exact(term) | Primitive::Refine { term, .. } | Primitive::GeneralizeDependent(term) => [term],
        Primitive::ApplyIff { lemma, .. } | Primitive::InversionUsing { lemma, .. } => [lemma],
        Primitive::Set { value, .. } | Primitive::Instantiate { value, .. } | Primitive::Evar(_, value) => [value],
        Primitive::Elim { term, using, .. } => [term, using],
        Primitive::Destruct { items, using, .. } => [items, using],
        Primitive::DependentDestruct { using, .. } => [using],
        Primitive::FunctionalInduction { call, using, pattern } => [call, using, pattern],
        Primitive::Remember { value, equation, .. } => [value, equation],
        Primitive::Assert { statement, pattern, by, .. } => [statement, pattern, by],
        Primitive::PoseProof { proof, pattern, .. } => [proof, pattern],
        Primitive::Specialize(lemma, pattern) => [lemma, pattern],
        Primitive::Generalize(terms) => [terms],
        Primitive::Rewrite { rules, by, .. } => [rules, by],
        Primitive::SetoidRewrite(rule, _) => [rule],
        Primitive::DependentRewrite { equation, .. } => [equation],
        Primitive::Replace { from, to, by, .. } => [from, to, by],
        Primitive::ReplaceByAssumption { term, .. } => [term],
        Primitive::Inversion { pattern, .. } => [pattern],
        Primitive::DependentInversion { pattern, with, .. } => [pattern, with],
        Primitive::Injection { subject, patterns, .. } => [subject, patterns],
        Primitive::Discriminate { subject, .. } | Primitive::SimplifyEq { subject, .. } => [subject],
        Primitive::Contradiction(proof) => [proof],
        Primitive::Decompose(Decomposed::Types(types), term) => [types, term],
        Primitive::Decompose(Decomposed::Records | Decomposed::Sums, term) => [term],
        Primitive::Constructor { bindings, .. } => [bindings],
        Primitive::Reduce(how, _) => [how],
        Primitive::Change { from, to, .. } => [Firsts(from.as_mut_slice()), to],
        Primitive::Auto { using, .. } => [using],
        Primitive::AutoRewrite { using: tactic, .. } | Primitive::Intuition { tactic, .. } => [tactic],
        Primitive::FirstOrder { tactic, using, .. } => [tactic, using],
        Primitive::Congruence { with: terms, .. } | Primitive::Ring(terms) => [terms],
        Primitive::RingSimplify { equations, terms, .. } => [equations, terms],
        Primitive::Intro { .. } | Primitive::IntrosUntil(_) | Primitive::SimpleDestruct(..) | Primitive::Subst(_) => [],
        Primitive::Fix(..) | Primitive::Cofix(_) | Primitive::Symmetry(_) | Primitive::AutoUnfold(..) => [],
        Primitive::Clear(_) | Primitive::ClearExcept(_) | Primitive::ClearDependent(_) | Primitive::ClearBody(_) => [],
        Primitive::Revert(_) | Primitive::RevertDependent(_) | Primitive::Rename(_) | Primitive::Move(..) => [],
        Primitive::DecideEquality | Primitive::Cycle(_) | Primitive::Swap(..) | Primitive::Guard { .. } => [],
    }
    IntroPattern { IntroPattern { kind, .. } => [kind], }
    IntroKind {
        IntroKind::Or(branches) => [branches],
        IntroKind::And(patterns) | IntroKind::Injection(patterns) => [patterns],
        IntroKind::Apply(pattern, lemma) => [pattern, lemma],
        IntroKind::Name(_) | IntroKind::Fresh(_) | IntroKind::Anonymous | IntroKind::Wildcard => [],
        IntroKind::Dependent | IntroKind::All | IntroKind::Rewrite(_) => [],
    }
    Bindings {
        Bindings::Positional(terms) => [terms],
        Bindings::Named(terms) => [Seconds(terms)],
        Bindings::None => [],
    }
    WithBindings { WithBindings { term, bindings } => [term, bindings], }
    Subject {
        Subject::Term(term) => [term],
        Subject::Name(_) | Subject::Index(_) => [],
    }
    DestructItem { DestructItem { subject, pattern, equation, .. } => [subject, pattern, equation], }
    RewriteRule { RewriteRule { lemma, .. } => [lemma], }
    RedExpr {
        RedExpr::Simpl(flags, target) => [flags.delta, Firsts(target.as_mut_slice())],
        RedExpr::Cbv(flags) | RedExpr::Cbn(flags) | RedExpr::Lazy(flags) => [flags.delta],
        RedExpr::VmCompute(target) => [Firsts(target.as_mut_slice())],
        RedExpr::Unfold(constants) => [Firsts(constants)],
        RedExpr::Fold(terms) => [terms],
        RedExpr::Pattern(terms) => [Firsts(terms)],
        RedExpr::Red | RedExpr::Hnf => [],
    }
    RedTarget {
        RedTarget::Head(reference) => [reference],
        RedTarget::Pattern(pattern) => [pattern],
    }
    Delta { Delta::Only(constants) | Delta::AllBut(constants) => [constants], }
}
