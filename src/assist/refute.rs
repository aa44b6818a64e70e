//! Searching small values for a counterexample to a goal.

use crate::base::{Name, limits, registry};
use crate::command::{State, hole};
use crate::kernel::{self, Global, Kind, Relation, Term};
use crate::meta::naming::name_or_initial;
use crate::print::{Doc, Style};
use crate::problem::Result;
use crate::proof::Engine;
use std::time::{Duration, Instant};

const TIME: Duration = Duration::from_secs(1);
/// The greatest depth of constructors in a value.
const DEEPEST: usize = 12;
/// The most values that one variable takes.
const MOST_VALUES: usize = 400;
/// The depth of the values that a quantifier inside the goal ranges over.
const INNER_DEPTH: usize = 4;

/// What the search for a counterexample found.
pub enum Refutation {
    /// `x = value` for each variable. Without any, the goal is false as it stands.
    Found(Vec<Doc>),
    /// The goal was true in this many cases.
    Holds(usize),
    /// No case could be decided by computing.
    Undecided,
}

struct Counterexamples<'a> {
    engine: &'a Engine,
    deadline: Instant,
    chosen: Vec<(Name, Term)>,
    confirmed: usize,
}

impl Counterexamples<'_> {
    /// Closed values of a type, the simplest first. Any type is taken to be `nat`.
    fn values(&self, ty: &Term, depth: usize) -> Vec<Term> {
        limits::poll();
        let ty = self.engine.whnf(ty);
        match ty.kind() {
            Kind::Sort(sort) if sort.is_prop() => {
                return vec![Term::ind(registry::falsity()), Term::ind(registry::truth())];
            }
            Kind::Sort(_) => return vec![Term::ind(kernel::nat_type_name())],
            Kind::Prod(name, domain, codomain) if !codomain.has_rel(0) => {
                let name = name_or_initial(self.engine.env(), *name, domain);
                let mut bodies = self.values(codomain, depth.min(2));
                bodies.extend((domain == codomain).then(|| Term::rel(0)));
                return bodies.into_iter().map(|body| Term::lam(name, domain.clone(), body)).collect();
            }
            _ => {}
        }
        if depth == 0 {
            return Vec::new();
        }
        let Some((ind, args)) = ty.as_ind() else { return Vec::new() };
        let ind = self.engine.env().ind(ind);
        let mut all = Vec::new();
        for (index, constructor) in ind.ctors.iter().enumerate() {
            let params = &args[..ind.params];
            let mut partial = vec![(Term::ctor(ind.name, index).app(params), ind.ctor_type(index, params))];
            for _ in 0..constructor.fields {
                // Fields mostly have the same type whatever came before them.
                let mut known: Option<(Term, Vec<Term>)> = None;
                let mut longer = Vec::new();
                for (term, rest) in &partial {
                    let Kind::Prod(_, domain, codomain) = rest.kind() else { continue };
                    known.take_if(|known| known.0 != *domain);
                    let fields = &known.get_or_insert_with(|| (domain.clone(), self.values(domain, depth - 1))).1;
                    let fields = fields.iter().take(MOST_VALUES - longer.len());
                    longer.extend(fields.map(|field| (term.app(vec![field.clone()]), codomain.subst(field))));
                }
                partial = longer;
            }
            partial.retain(|value| self.engine.convertible(&value.1, &ty, Relation::Equal));
            all.extend(partial.into_iter().map(|value| value.0));
        }
        all
    }

    fn normal(&self, term: &Term) -> Term {
        kernel::normalize(self.engine.env(), &(), term)
    }

    /// Whether a closed proposition holds, as far as computing tells.
    fn decide(&self, statement: &Term) -> Option<bool> {
        let statement = limits::deep(|| self.engine.whnf(statement));
        let either = |left: Option<bool>, right: Option<bool>| match (left, right) {
            (Some(true), _) | (_, Some(true)) => Some(true),
            _ => left.and(right),
        };
        let denied = |statement: &Term| self.decide(statement).map(|holds| !holds);
        if let Kind::Prod(_, domain, codomain) = statement.kind() {
            if !codomain.has_rel(0) && self.engine.is_proposition(domain) {
                return either(denied(domain), self.decide(codomain));
            }
            let fails = |value: &Term| self.decide(&codomain.subst(value)) == Some(false);
            return self.values(domain, INNER_DEPTH).iter().any(fails).then_some(false);
        }
        let (ind, args) = statement.as_ind()?;
        match args {
            _ if ind == registry::truth() => Some(true),
            _ if ind == registry::falsity() => Some(false),
            [left, right] if ind == registry::or() => either(self.decide(left), self.decide(right)),
            [left, right] if ind == registry::and() => either(denied(left), denied(right)).map(|fails| !fails),
            [_, left, right] if ind == registry::eq() => self.are_equal(&self.normal(left), &self.normal(right)),
            [ty, property] if ind == registry::ex() => {
                let is_witness = |value: Term| self.decide(&property.beta(&[value])) == Some(true);
                self.values(ty, INNER_DEPTH).into_iter().any(is_witness).then_some(true)
            }
            [left, right] if ind == registry::le() => match (self.normal(left).kind(), self.normal(right).kind()) {
                (Kind::Nat(left), Kind::Nat(right)) => Some(left <= right),
                _ => None,
            },
            _ => None,
        }
    }

    /// Only different constructors of data make normal forms unequal.
    fn are_equal(&self, left: &Term, right: &Term) -> Option<bool> {
        if left == right {
            return Some(true);
        } else if let (Kind::Nat(_), Kind::Nat(_)) = (left.kind(), right.kind()) {
            return Some(false);
        }
        let Some(Global::Ctor(ind, _)) = left.head_global() else { return None };
        let left = left.as_ctor()?;
        if self.engine.env().ind(ind).sort.is_prop() {
            return None;
        }
        let right = right.as_ctor()?;
        let differ = |(left, right)| limits::deep(|| self.are_equal(left, right)) == Some(false);
        (left.1 != right.1 || left.2.iter().zip(right.2.iter()).any(differ)).then_some(false)
    }

    /// Chooses values for the leading quantifiers, and says whether those in `chosen` make the statement false.
    fn falsifies(&mut self, statement: &Term, depth: usize) -> bool {
        if Instant::now() > self.deadline {
            return false;
        }
        let statement = limits::deep(|| self.engine.whnf(statement));
        let Kind::Prod(name, domain, rest) = statement.kind() else {
            let verdict = self.decide(&statement);
            self.confirmed += usize::from(verdict == Some(true));
            return verdict == Some(false);
        };
        if self.engine.is_proposition(domain) {
            return !rest.has_rel(0) && self.decide(domain) == Some(true) && self.falsifies(&rest.subst(domain), depth);
        }
        self.values(domain, depth).into_iter().any(|value| {
            self.chosen.push((*name, value.clone()));
            let found = self.falsifies(&rest.subst(&value), depth);
            self.chosen.truncate(self.chosen.len() - usize::from(!found));
            found
        })
    }
}

/// Looks for values that make the hypotheses of the first goal true and its conclusion false.
pub fn refute(state: &State) -> Result<Refutation> {
    let engine = state.engine();
    let goal = engine.goal(hole(state, None)?);
    state.supervised(|| {
        let statement = engine.metas.prods(&goal.context, &goal.ty);
        let mut search =
            Counterexamples { engine: &engine, deadline: Instant::now() + TIME, chosen: Vec::new(), confirmed: 0 };
        let mut most = 0;
        if !statement.has_meta() {
            for depth in 1..=DEEPEST {
                search.confirmed = 0;
                match limits::supervise(Some(TIME), || search.falsifies(&statement, depth)) {
                    Ok(true) => {
                        let line = |(name, value): &(Name, Term)| {
                            let mut doc = Doc::default();
                            doc.styled(Style::Variable, name.as_str()).text(" = ");
                            doc.append(state.term_doc(&engine.metas, &[], value));
                            doc
                        };
                        return Ok(Refutation::Found(search.chosen.iter().map(line).collect()));
                    }
                    Ok(false) | Err(limits::Stop::TimedOut) => most = most.max(search.confirmed),
                    Err(why) => limits::stop(why),
                }
            }
        }
        Ok(if most == 0 { Refutation::Undecided } else { Refutation::Holds(most) })
    })
}
