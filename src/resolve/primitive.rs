//! The terms and names inside the built-in tactics of a definition, resolved in place.

use super::Resolver;
use super::error::Resolved;
use crate::base::limits::deep;
use crate::syntax::ast::*;

impl Resolver<'_> {
    fn terms<'t>(&mut self, terms: impl IntoIterator<Item = &'t mut TermArg>) -> Resolved<()> {
        terms.into_iter().try_for_each(|term| self.term_arg(term))
    }

    fn lemmas<'t>(&mut self, lemmas: impl IntoIterator<Item = &'t mut WithBindings>) -> Resolved<()> {
        lemmas
            .into_iter()
            .try_for_each(|lemma| self.term_arg(&mut lemma.term).and_then(|()| self.bindings(&mut lemma.bindings)))
    }

    fn hypotheses<'t>(&self, names: impl IntoIterator<Item = &'t Ident>) -> Resolved<()> {
        names.into_iter().try_for_each(|name| self.hypothesis(name))
    }

    fn introduce(&mut self, name: Option<Ident>) {
        if let Some(name) = name {
            self.bind(name.name);
        }
    }

    fn intro_patterns<'t>(&mut self, patterns: impl IntoIterator<Item = &'t mut IntroPattern>) -> Resolved<()> {
        patterns.into_iter().try_for_each(|pattern| self.intro_pattern(pattern))
    }

    pub(super) fn intro_pattern(&mut self, pattern: &mut IntroPattern) -> Resolved<()> {
        deep(|| match &mut pattern.kind {
            IntroKind::Name(name) => {
                self.bind(*name);
                Ok(())
            }
            IntroKind::Or(branches) => self.intro_patterns(branches.iter_mut().flatten()),
            IntroKind::And(parts) | IntroKind::Injection(parts) => self.intro_patterns(parts),
            IntroKind::Apply(inner, lemma) => self.term_arg(lemma).and_then(|()| self.intro_pattern(inner)),
            _ => Ok(()),
        })
    }

    pub(super) fn bindings(&mut self, bindings: &mut Bindings) -> Resolved<()> {
        match bindings {
            Bindings::None => Ok(()),
            Bindings::Positional(terms) => self.terms(terms),
            Bindings::Named(named) => self.terms(named.iter_mut().map(|(_, term)| term)),
        }
    }

    pub(super) fn location(&self, location: &Location) -> Resolved<()> {
        self.hypotheses(location.hypotheses.iter().flatten().map(|hypothesis| &hypothesis.name))
    }

    fn subject(&mut self, subject: &mut Subject) -> Resolved<()> {
        if let Subject::Name(name) = *subject
            && !self.is_bound(name.name)
        {
            *subject =
                Subject::Term(WithBindings { term: TermArg::Raw(Expr::reference(name)), bindings: Bindings::None });
        }
        if let Subject::Term(term) = subject { self.lemmas([term]) } else { Ok(()) }
    }

    pub(super) fn reduction(&mut self, how: &mut RedExpr) -> Resolved<()> {
        let (flags, target) = match how {
            RedExpr::Red | RedExpr::Hnf => return Ok(()),
            RedExpr::Unfold(names) => return names.iter_mut().try_for_each(|(name, _)| self.reference_arg(name)),
            RedExpr::Fold(terms) => return self.terms(terms),
            RedExpr::Pattern(terms) => return self.terms(terms.iter_mut().map(|(term, _)| term)),
            RedExpr::Simpl(flags, target) => (Some(flags), target.as_mut()),
            RedExpr::Cbv(flags) | RedExpr::Cbn(flags) | RedExpr::Lazy(flags) => (Some(flags), None),
            RedExpr::VmCompute(target) => (None, target.as_mut()),
        };
        if let Some(RedFlags { delta: Delta::Only(names) | Delta::AllBut(names), .. }) = flags {
            names.iter_mut().try_for_each(|name| self.reference_arg(name))?;
        }
        match target {
            Some((RedTarget::Head(name), _)) => self.reference_arg(name),
            Some((RedTarget::Pattern(pattern), _)) => self.scoped(|this| this.resolve_with(pattern, Self::pattern)),
            None => Ok(()),
        }
    }

    pub(super) fn primitive(&mut self, primitive: &mut Primitive) -> Resolved<()> {
        use Primitive::*;
        match primitive {
            Intro { name, .. } => self.introduce(*name),
            Intros { patterns, .. } => self.intro_patterns(patterns)?,
            Apply { lemmas, targets, .. } => {
                self.lemmas(lemmas)?;
                self.hypotheses(targets.iter().map(|(name, _)| name))?;
                self.intro_patterns(targets.iter_mut().flat_map(|(_, pattern)| pattern))?;
            }
            ApplyIff { lemma: term, target, .. } | DependentRewrite { equation: term, target, .. } => {
                self.term_arg(term)?;
                self.hypotheses(&*target)?;
            }
            Exact(term) | Refine { term, .. } | GeneralizeDependent(term) | Instantiate { value: term, .. } => {
                self.term_arg(term)?;
            }
            Elim { term, using, .. } => self.lemmas([term].into_iter().chain(using))?,
            Destruct { items, using, .. } => {
                self.lemmas(using)?;
                for item in items {
                    self.subject(&mut item.subject)?;
                    item.location.iter().try_for_each(|location| self.location(location))?;
                    self.intro_patterns(item.pattern.iter_mut().chain(&mut item.equation))?;
                }
            }
            DependentDestruct { using, .. } => self.terms(using)?,
            FunctionalInduction { call, using, pattern } => {
                self.term_arg(call)?;
                self.lemmas(using)?;
                self.intro_patterns(pattern)?;
            }
            Fix(name, _) | Cofix(name) => self.introduce(Some(*name)),
            Set { name, value, location, .. } => {
                self.term_arg(value)?;
                location.iter().try_for_each(|location| self.location(location))?;
                self.introduce(*name);
            }
            Remember { value, name, equation, location, .. } => {
                self.term_arg(value)?;
                self.location(location)?;
                self.introduce(*name);
                self.intro_patterns(equation)?;
            }
            Assert { statement, pattern, by, enough, .. } => {
                self.resolve_with(statement, Self::ty)?;
                self.subtactics(by.iter_mut().filter(|_| !*enough))?;
                self.intro_patterns(pattern)?;
                self.subtactics(by.iter_mut().filter(|_| *enough))?;
            }
            PoseProof { proof, pattern, .. } => self.term_arg(proof).and_then(|()| self.intro_patterns(pattern))?,
            Specialize(term, pattern) => self.lemmas([term]).and_then(|()| self.intro_patterns(pattern))?,
            Generalize(items) => self.terms(items.iter_mut().map(|(term, ..)| term))?,
            Rewrite { rules, location, by, .. } => {
                self.lemmas(rules.iter_mut().map(|rule| &mut rule.lemma))?;
                self.location(location)?;
                self.subtactics(by)?;
            }
            SetoidRewrite(rule, location) => self.lemmas([&mut rule.lemma]).and_then(|()| self.location(location))?,
            Replace { from, to, location, by } => {
                self.terms([from, to])?;
                self.location(location)?;
                self.subtactics(by)?;
            }
            ReplaceByAssumption { term, location, .. } => self.term_arg(term).and_then(|()| self.location(location))?,
            Symmetry(location) | AutoUnfold(_, location) => self.location(location)?,
            Subst(names) | Clear(names) | ClearExcept(names) | ClearBody(names) | Revert(names) => {
                self.hypotheses(&*names)?;
            }
            ClearDependent(name) | RevertDependent(name) | Move(name, _) => self.hypothesis(name)?,
            Rename(pairs) => {
                self.hypotheses(pairs.iter().map(|(old, _)| old))?;
                for (_, new) in pairs.iter() {
                    self.bind(new.name);
                }
            }
            Inversion { pattern, targets, .. } => {
                self.hypotheses(&*targets).and_then(|()| self.intro_patterns(pattern))?;
            }
            DependentInversion { pattern, with, .. } => self.terms(with).and_then(|()| self.intro_patterns(pattern))?,
            InversionUsing { lemma, targets, .. } => self.term_arg(lemma).and_then(|()| self.hypotheses(&*targets))?,
            Injection { subject, patterns, .. } => {
                subject.iter_mut().try_for_each(|subject| self.subject(subject))?;
                self.intro_patterns(patterns.iter_mut().flatten())?;
            }
            Discriminate { subject, .. } | SimplifyEq { subject, .. } => {
                subject.iter_mut().try_for_each(|subject| self.subject(subject))?;
            }
            Contradiction(term) => self.lemmas(term)?,
            Decompose(Decomposed::Types(types), term) => self.terms(types.iter_mut().chain([term]))?,
            Decompose(_, term) => self.term_arg(term)?,
            Constructor { bindings, .. } => bindings.iter_mut().try_for_each(|bindings| self.bindings(bindings))?,
            Reduce(how, location) => self.reduction(how).and_then(|()| self.location(location))?,
            Change { from, to, location } => self.scoped(|this| {
                this.location(location)?;
                let Some((pattern, _)) = from else { return this.resolve_with(to, Self::ty) };
                this.resolve_with(pattern, Self::pattern)?;
                this.term_arg(to)
            })?,
            Evar(name, ty) => {
                self.resolve_with(ty, Self::ty)?;
                self.introduce(*name);
            }
            Auto { depth, using, .. } => {
                depth.iter().try_for_each(|depth| self.count(depth))?;
                using.iter_mut().try_for_each(|lemma| self.resolve_with(lemma, Self::lemma))?;
            }
            AutoRewrite { location, using, .. } => self.location(location).and_then(|()| self.subtactics(using))?,
            Intuition { tactic, .. } => self.subtactics(tactic)?,
            FirstOrder { tactic, using, .. } => {
                self.subtactics(tactic)?;
                using.iter_mut().try_for_each(|lemma| self.reference_arg(lemma))?;
            }
            Congruence { with: terms, .. } | Ring(terms) => self.terms(terms)?,
            RingSimplify { equations, terms, target } => {
                self.terms(equations.iter_mut().chain(terms))?;
                self.hypotheses(&*target)?;
            }
            Cycle(count) => self.count(count)?,
            Swap(left, right) | Guard { left, right, .. } => self.count(left).and_then(|()| self.count(right))?,
            IntrosUntil(_) | SimpleDestruct(..) | DecideEquality => {}
        }
        Ok(())
    }
}
