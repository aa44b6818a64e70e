//! The numbers, occurrences and patterns of a tactic, with its Ltac variables looked up.

use super::Frame;
use super::frame::Value;
use crate::elab::Selection;
use crate::problem::{LtacError, Problem, Result, problem};
use crate::syntax::ast::{Count, HypOrIndex, Ident, IntroKind, IntroPattern, Occurrences, TermArg};
use crate::syntax::glob::GlobKind;

impl Frame {
    pub fn count(&self, count: &Count) -> Result<i64> {
        match count {
            Count::Literal(number) => Ok(*number),
            Count::Var(ident) => match self.get(ident.name) {
                Some(Value::Int(number)) => Ok(*number),
                _ => Err(problem!(LtacError::ValueIsNoNumber { name: ident.name }).at(ident.span)),
            },
        }
    }

    pub fn selection(&self, occurrences: &Occurrences) -> Result<Selection> {
        let positions = |counts: &[Count]| {
            let mut all = Vec::new();
            for count in counts {
                match if let Count::Var(ident) = count { self.get(ident.name) } else { None } {
                    Some(Value::List(items)) => all
                        .extend(items.iter().filter_map(|item| if let Value::Int(n) = item { Some(*n) } else { None })),
                    _ => all.push(self.count(count)?),
                }
            }
            Ok::<_, Problem>(all.into_iter().map(|position| position.unsigned_abs() as usize).collect())
        };
        Ok(match occurrences {
            Occurrences::All => Selection::default(),
            Occurrences::Only(counts) => Selection::only(positions(counts)?),
            Occurrences::AllBut(counts) => Selection::except(positions(counts)?),
        })
    }

    /// The value of a term that is just an Ltac variable.
    pub fn value_of(&self, term: &TermArg) -> Option<&Value> {
        match term {
            TermArg::Raw(expr) => self.get(expr.as_reference()?.name),
            TermArg::Resolved(glob) => {
                if let GlobKind::Var(name) = glob.kind() {
                    self.get(*name)
                } else {
                    None
                }
            }
        }
    }

    pub fn hyp_or_index(&self, target: &HypOrIndex) -> Result<HypOrIndex> {
        let HypOrIndex::Name(ident) = target else { return Ok(target.clone()) };
        match self.get(ident.name) {
            Some(Value::Int(number)) => Ok(HypOrIndex::Index(*number as usize)),
            _ => Ok(HypOrIndex::Name(Ident { name: self.ident(ident.name)?, span: ident.span })),
        }
    }

    /// The patterns with their Ltac variables replaced.
    pub fn expand(&self, patterns: &[IntroPattern]) -> Result<Vec<IntroPattern>> {
        let mut all = Vec::new();
        for IntroPattern { kind, span } in patterns {
            let kind = match kind {
                IntroKind::Name(name) => match self.get(*name) {
                    Some(Value::List(items)) => {
                        for item in items.iter() {
                            all.extend(
                                self.with(*name, item.clone())
                                    .expand(&[IntroPattern { kind: kind.clone(), span: *span }])?,
                            );
                        }
                        continue;
                    }
                    Some(Value::Intro(inner, frame)) => {
                        all.extend(frame.expand(std::slice::from_ref(inner))?);
                        continue;
                    }
                    _ => IntroKind::Name(self.ident(*name)?),
                },
                IntroKind::Fresh(name) => IntroKind::Fresh(self.ident(*name)?),
                IntroKind::Or(branches) => {
                    IntroKind::Or(branches.iter().map(|branch| self.expand(branch)).collect::<Result<_>>()?)
                }
                IntroKind::And(parts) => IntroKind::And(self.expand(parts)?),
                IntroKind::Injection(parts) => IntroKind::Injection(self.expand(parts)?),
                IntroKind::Apply(inner, lemma) => match self.expand(std::slice::from_ref(inner))?.pop() {
                    Some(inner) => IntroKind::Apply(Box::new(inner), lemma.clone()),
                    None => continue,
                },
                other => other.clone(),
            };
            all.push(IntroPattern { kind, span: *span });
        }
        Ok(all)
    }

    pub fn expand_one(&self, pattern: Option<&IntroPattern>) -> Result<Option<IntroPattern>> {
        Ok(self.expand(pattern.map(std::slice::from_ref).unwrap_or_default())?.pop())
    }
}
