//! Unification up to computation. Equal heads are compared before either is unfolded, as scripts expect.

pub mod assign;
pub mod clash;
pub mod pattern;

use super::{Elab, Simplifier};
use crate::base::limits::{deep, poll};
use crate::base::{Name, PersistentMap};
use crate::kernel::{self, Flags, Global, Kind, MetaId, Reducer, Relation, Term, Unfolding, Var};
use crate::meta::Postponed;
use crate::problem::{Result, TermError, problem};

/// Which definitions unification may unfold.
#[derive(Clone)]
pub enum Transparency {
    All,
    None,
    Only(PersistentMap<Name, ()>),
    AllBut(PersistentMap<Name, ()>),
}

impl Transparency {
    pub fn unfolds(&self, name: Name) -> bool {
        match self {
            Transparency::All => true,
            Transparency::None => false,
            Transparency::Only(names) => names.contains_key(&name),
            Transparency::AllBut(names) => !names.contains_key(&name),
        }
    }
}

/// How hard unification tries.
#[derive(Clone)]
pub struct Unification {
    pub transparency: Transparency,
    /// Whether parts without metavariables are compared by full computation, whatever the transparency.
    pub converts_closed: bool,
    /// Older metavariables are not solved, unless they are `thawed`.
    pub first_solvable: MetaId,
    pub thawed: Vec<MetaId>,
    /// Whether an equation without a most general solution waits, rather than being guessed at.
    pub postpones: bool,
    /// `?f x` is a pattern only for a variable from this id on.
    pub first_bound: u64,
}

impl Unification {
    /// For type inference.
    pub const TERMS: Unification = Unification::new(Transparency::All, true, true);
    /// For `apply` and its kin.
    pub const TACTIC: Unification = Unification::new(Transparency::All, true, false);
    /// For `simple apply`.
    pub const SIMPLE: Unification = Unification::new(Transparency::None, true, false);
    /// For finding subterms.
    pub const SYNTACTIC: Unification = Unification::new(Transparency::None, false, false);

    pub const fn new(transparency: Transparency, converts_closed: bool, postpones: bool) -> Unification {
        Unification {
            transparency,
            converts_closed,
            first_solvable: MetaId(0),
            thawed: Vec::new(),
            postpones,
            first_bound: 0,
        }
    }

    /// The same, leaving alone the metavariables before `first`.
    pub fn freezing(self, first: MetaId) -> Unification {
        Unification { first_solvable: first, ..self }
    }

    /// The same, where only variables bound inside the terms make a pattern. Otherwise `?P x` would fit anything.
    pub fn first_order(self) -> Unification {
        Unification { first_bound: Var::new(Name::ANONYMOUS, Term::prop()).id(), ..self }
    }

    pub(in crate::elab) fn may_solve(&self, id: MetaId) -> bool {
        id >= self.first_solvable || self.thawed.contains(&id)
    }
}

impl Elab {
    /// Makes `left` a subtype of `right`, or equal to it. On failure nothing changes.
    pub fn unify_with(&mut self, left: &Term, right: &Term, relation: Relation, how: &Unification) -> bool {
        if left == right {
            return true;
        }
        Unifier { elab: self, how }.attempt(|unifier| unifier.unify(left, right, relation) && unifier.wake())
    }

    /// Makes the terms equal, as `apply` would.
    pub fn unify(&mut self, left: &Term, right: &Term) -> bool {
        self.unify_with(left, right, Relation::Equal, &Unification::TACTIC)
    }

    /// Settles the postponed equations, guessing where several solutions exist.
    pub fn settle(&mut self) -> Result<()> {
        while !self.metas.postponed.is_empty() {
            let Postponed { left, right, relation } = self.metas.postponed.remove(0);
            let solved = self.unify_with(&left, &right, relation, &Unification::TACTIC)
                || self.solve_by_abstraction(&left, &right)
                || self.solve_by_abstraction(&right, &left);
            if !solved {
                let problem = problem!(TermError::UnsolvedEquation { given: &left, wanted: &right });
                return Err(problem);
            }
        }
        Ok(())
    }

    /// Solves `?f a b = term` by abstracting `term` over `a` and `b`, or else by a constant function.
    pub fn solve_by_abstraction(&mut self, call: &Term, term: &Term) -> bool {
        let (call, term) = (self.instantiate(call), self.instantiate(term));
        let (head, args) = call.spine();
        let (mut vars, _) = self.reducer(Flags::ALL).telescope(&self.type_of(head));
        if self.metas.as_open(head).is_none() || args.is_empty() || vars.len() < args.len() {
            return false;
        }
        vars.truncate(args.len());
        let abstracted = args.iter().zip(&vars).rfold(term.clone(), |body, (arg, var)| {
            body.replace(|part, _| part.eq_ignoring_levels(arg).then(|| var.term()))
        });
        [abstracted, term].iter().any(|body| {
            let function = self.metas.lams(&vars, body);
            self.attempt(|elab| elab.check_abstraction(body, &vars)).is_ok() && self.unify(head, &function)
        })
    }
}

pub(in crate::elab) struct Unifier<'a> {
    pub elab: &'a mut Elab,
    pub how: &'a Unification,
}

impl Unfolding for Unifier<'_> {
    fn unfolds(&self, constant: Name) -> bool {
        self.how.transparency.unfolds(constant) && !self.elab.world.is_opaque(constant)
    }

    fn unfolds_var(&self, _: &Var) -> bool {
        !matches!(self.how.transparency, Transparency::None)
    }

    fn solution(&self, meta: &Term) -> Option<Term> {
        self.elab.metas.solution(meta)
    }
}

impl Unifier<'_> {
    pub fn attempt(&mut self, work: impl FnOnce(&mut Self) -> bool) -> bool {
        let saved = self.elab.metas.clone();
        let succeeded = work(self);
        if !succeeded {
            self.elab.metas = saved;
        }
        succeeded
    }

    /// Tries the postponed equations again, for as long as that solves something.
    fn wake(&mut self) -> bool {
        let mut seen = usize::MAX;
        while self.how.postpones && !self.elab.metas.postponed.is_empty() && seen != self.elab.metas.solved_count() {
            seen = self.elab.metas.solved_count();
            let waiting = std::mem::take(&mut self.elab.metas.postponed);
            if !waiting.iter().all(|each| self.unify(&each.left, &each.right, each.relation)) {
                return false;
            }
        }
        true
    }

    /// May leave partial solutions behind when it fails.
    pub fn unify(&mut self, left: &Term, right: &Term, relation: Relation) -> bool {
        if left == right {
            return true;
        }
        let (left, right) = (self.elab.instantiate(left), self.elab.instantiate(right));
        deep(|| self.unify_instantiated(left, right, relation))
    }

    fn unify_instantiated(&mut self, mut left: Term, mut right: Term, relation: Relation) -> bool {
        loop {
            poll();
            if left == right {
                return true;
            }
            if !left.has_meta() && !right.has_meta() && self.how.converts_closed {
                if kernel::convertible(self.elab.env(), &(), &left, &right, relation) {
                    return true;
                } else if !self.elab.hides_meta(&left) && !self.elab.hides_meta(&right) {
                    return false;
                }
            }
            let flexible = self.flexible(&left).is_some() || self.flexible(&right).is_some();
            if flexible {
                if let Some(verdict) = self.unify_flexible(&left, &right, relation) {
                    return verdict;
                }
            } else if let Some(verdict) = self.unify_same_heads(&left, &right, relation) {
                return verdict;
            }
            match self.reduce_one_side(&left, &right) {
                Some(pair) => (left, right) = (self.elab.instantiate(&pair.0), self.elab.instantiate(&pair.1)),
                None if self.how.postpones && (self.is_blocked(&left) || self.is_blocked(&right)) => {
                    return self.postpone(left, right, relation);
                }
                None => return self.unify_by_eta(&left, &right) || self.unify_closed_functions(&left, &right),
            }
        }
    }

    fn postpone(&mut self, left: Term, right: Term, relation: Relation) -> bool {
        self.elab.metas.postponed.push(Postponed { left, right, relation });
        true
    }

    pub fn flexible(&self, term: &Term) -> Option<MetaId> {
        let Kind::Meta(id, _) = term.head().kind() else { return None };
        self.how.may_solve(*id).then_some(*id)
    }

    /// Whether computation waits for a metavariable.
    fn is_blocked(&self, term: &Term) -> bool {
        let mut term = term.clone();
        while term.has_meta() {
            let reduced = self.elab.whnf(&term);
            let inner = match reduced.head().kind() {
                Kind::Meta(id, _) => return self.how.may_solve(*id),
                Kind::Match(case) => Some(&case.scrutinee),
                Kind::Fix(block, index) => {
                    block[*index as usize].descent.position().and_then(|position| reduced.args().get(position))
                }
                _ => None,
            };
            let Some(inner) = inner else { break };
            term = inner.clone();
        }
        false
    }

    /// `None` if the other side should be reduced first.
    fn unify_flexible(&mut self, left: &Term, right: &Term, relation: Relation) -> Option<bool> {
        let (first, second) = (self.flexible(left), self.flexible(right));
        if first == second {
            return Some(self.unify_same_meta(left, right));
        }
        // The newer metavariable is solved by the older, whose name the user has seen.
        let order = if first > second { [(left, right), (right, left)] } else { [(right, left), (left, right)] };
        for (flexible, other) in order {
            if self.flexible(flexible).is_some() && self.solve_pattern(flexible, other, relation) {
                return Some(true);
            }
        }
        let is_pattern = |term: &Term| self.flexible(term).is_none() || term.args().is_empty();
        if is_pattern(left) && is_pattern(right) {
            if self.how.postpones && (self.can_never_be(left, right) || self.can_never_be(right, left)) {
                return Some(false);
            }
            let substituted = |term: &Term| match term.kind() {
                Kind::Meta(_, values) => values.iter().any(|entry| entry.1.has_meta()),
                _ => false,
            };
            let may_change = substituted(left) || substituted(right) || (first.is_some() && second.is_some());
            return (self.how.postpones && may_change).then(|| self.postpone(left.clone(), right.clone(), relation));
        }
        if self.how.postpones {
            return Some(self.postpone(left.clone(), right.clone(), relation));
        }
        self.attempt(|unifier| unifier.unify_last_arguments(left, right)).then_some(true)
    }

    /// Whether `term` holds the metavariable itself, or a variable out of its reach, where no computation removes it.
    fn can_never_be(&self, meta: &Term, term: &Term) -> bool {
        let Kind::Meta(id, values) = meta.kind() else { return false };
        let context = &self.elab.metas.get(*id).context;
        let mut pending: Vec<Term> = Vec::from_iter(values.is_empty().then(|| term.clone()));
        let mut is_inside = false;
        while let Some(part) = pending.pop() {
            poll();
            if !part.has_meta() && part.newest_var() == 0 {
                continue;
            }
            let part = self.elab.whnf(&part);
            match part.head().kind() {
                Kind::Meta(..) if is_inside && part == *meta => return true,
                Kind::Var(var) if !context.contains(var) => return true,
                Kind::Var(_) | Kind::Global(Global::Ind(_) | Global::Ctor(..), _) => {
                    pending.extend_from_slice(part.args());
                }
                _ => {}
            }
            is_inside = true;
        }
        false
    }

    fn unify_same_meta(&mut self, left: &Term, right: &Term) -> bool {
        let (Kind::Meta(id, first), Kind::Meta(_, second)) = (left.head().kind(), right.head().kind()) else {
            return false;
        };
        let value = |values: &[(Var, Term)], var: &Var| {
            values.iter().find(|entry| entry.0 == *var).map_or_else(|| var.term(), |entry| entry.1.clone())
        };
        let mut differing = Vec::new();
        for (var, _) in first.iter().chain(second) {
            if !self.attempt(|unifier| unifier.unify(&value(first, var), &value(second, var), Relation::Equal)) {
                differing.push(var.clone());
            }
        }
        let restricted = !self.elab.metas.is_open(*id) || self.elab.metas.restrict(*id, &differing).is_some();
        restricted
            && (self.attempt(|unifier| unifier.unify_all(left.args(), right.args()))
                || (self.how.postpones && self.postpone(left.clone(), right.clone(), Relation::Equal)))
    }

    /// The first-order guess for `?f a = g b c`: `?f := g b` and `a = c`.
    fn unify_last_arguments(&mut self, left: &Term, right: &Term) -> bool {
        let ((f, xs), (g, ys)) = (left.unpacked_spine(), right.unpacked_spine());
        let shared = xs.len().min(ys.len());
        let ((front, xs), (other_front, ys)) = (xs.split_at(xs.len() - shared), ys.split_at(ys.len() - shared));
        if shared == 0 {
            return false;
        }
        let (f, g) = (f.app(front), g.app(other_front));
        self.unify(&f, &g, Relation::Equal) && self.unify_all(xs, ys)
    }

    fn unify_all(&mut self, left: &[Term], right: &[Term]) -> bool {
        if left.len() != right.len() {
            return false;
        }
        // An argument that computes on an unknown may succeed once the later ones have solved that.
        let mut blocked = Vec::new();
        for (a, b) in left.iter().zip(right) {
            let may_block = |term: &Term| {
                term.has_meta() && matches!(term.kind(), Kind::App(head, _) if matches!(head.kind(), Kind::Meta(..)))
            };
            if !self.how.postpones
                && (may_block(a) || may_block(b))
                && !self.is_pattern_call(a)
                && !self.is_pattern_call(b)
            {
                blocked.push((a, b));
            } else if !self.unify(a, b, Relation::Equal) {
                return false;
            }
        }
        blocked.into_iter().all(|(a, b)| self.unify(a, b, Relation::Equal))
    }

    fn is_pattern_call(&self, term: &Term) -> bool {
        self.flexible(term).is_some() && term.args().iter().all(|arg| arg.as_var().is_some())
    }

    fn unify_under(&mut self, name: Name, domain: &Term, left: &Term, right: &Term, relation: Relation) -> bool {
        let var = Var::new(name, domain.clone()).term();
        self.unify(&left.subst(&var), &right.subst(&var), relation)
    }

    /// `None` if the heads differ, or the arguments do and unfolding may yet help.
    fn unify_same_heads(&mut self, left: &Term, right: &Term, relation: Relation) -> Option<bool> {
        if let (Kind::Nat(a), Kind::Nat(b)) = (left.kind(), right.kind()) {
            return Some(a == b);
        }
        let ((f, xs), (g, ys)) = (left.unpacked_spine(), right.unpacked_spine());
        let equal = Relation::Equal;
        let heads = |unifier: &mut Self| match (f.kind(), g.kind()) {
            (Kind::Match(a), Kind::Match(b)) => {
                a.ind == b.ind
                    && unifier.unify(&a.scrutinee, &b.scrutinee, equal)
                    && unifier.unify(&a.motive, &b.motive, equal)
                    && unifier.unify_all(&a.branches, &b.branches)
            }
            (Kind::Fix(a, i), Kind::Fix(b, j)) if i == j && a.len() == b.len() => {
                let functions: Vec<Term> = a.iter().map(|def| Var::new(def.name, def.ty.clone()).term()).collect();
                a.iter().zip(b.iter()).all(|(a, b)| {
                    a.descent == b.descent
                        && unifier.unify(&a.ty, &b.ty, equal)
                        && unifier.unify(&a.body.instantiate(&functions), &b.body.instantiate(&functions), equal)
                })
            }
            (Kind::Meta(a, xs), Kind::Meta(b, ys)) => {
                let same = |(x, y): (&(Var, Term), &(Var, Term))| x.0 == y.0 && unifier.unify(&x.1, &y.1, equal);
                a == b && xs.len() == ys.len() && xs.iter().zip(ys).all(same)
            }
            _ => f == g,
        };
        match (f.kind(), g.kind()) {
            (Kind::Sort(a), Kind::Sort(b)) => {
                Some(a.may_be_below(b) && (relation == Relation::Subtype || b.may_be_below(a)))
            }
            (Kind::Prod(name, a, x), Kind::Prod(_, b, y)) => {
                Some(self.unify(a, b, equal) && self.unify_under(*name, a, x, y, relation))
            }
            (Kind::Lam(name, a, x), Kind::Lam(_, b, y)) if xs.is_empty() && ys.is_empty() => {
                Some(self.unify(a, b, equal) && self.unify_under(*name, a, x, y, equal))
            }
            (
                Kind::Global(a @ (Global::Ind(_) | Global::Ctor(..)), _),
                Kind::Global(b @ (Global::Ind(_) | Global::Ctor(..)), _),
            ) => Some(a == b && self.unify_all(&xs, &ys)),
            (Kind::Match(_), Kind::Match(_)) | (Kind::Fix(..), Kind::Fix(..)) | (Kind::Meta(..), Kind::Meta(..)) => {
                self.attempt(|unifier| heads(unifier) && unifier.unify_all(&xs, &ys)).then_some(true)
            }
            _ if !matches!(f.kind(), Kind::Lam(..)) && f.eq_ignoring_levels(&g) => {
                self.attempt(|unifier| unifier.unify_all(&xs, &ys)).then_some(true)
            }
            _ => None,
        }
    }

    /// Functions without metavariables are compared by computation, even where nothing may unfold.
    fn unify_closed_functions(&mut self, left: &Term, right: &Term) -> bool {
        let computes = |term: &Term| matches!(term.head().kind(), Kind::Global(Global::Const(_), _) | Kind::Fix(..));
        let open = |term: &Term| term.args().iter().skip_while(|arg| !arg.has_meta()).count();
        let count = open(left).max(open(right));
        let split = |term: &Term| {
            let (head, args) = term.unpacked_spine();
            args.len().checked_sub(count).map(|at| (head.app(&args[..at]), args[at..].to_vec()))
        };
        let (Some((f, xs)), Some((g, ys))) = (split(left), split(right)) else { return false };
        self.how.converts_closed
            && count > 0
            && (computes(left) || computes(right))
            && !f.has_meta()
            && !g.has_meta()
            && f.head() != g.head()
            && kernel::convertible(self.elab.env(), &(), &f, &g, Relation::Equal)
            && self.unify_all(&xs, &ys)
    }

    fn unify_by_eta(&mut self, left: &Term, right: &Term) -> bool {
        match (left.kind(), right.kind()) {
            (Kind::Lam(name, domain, body), _) => {
                self.unify_under(*name, domain, body, &right.app([Term::rel(0)]), Relation::Equal)
            }
            (_, Kind::Lam(..)) => self.unify_by_eta(right, left),
            _ => false,
        }
    }

    /// One step on the side where it is cheapest, or where the definition is the later one.
    fn reduce_one_side(&self, left: &Term, right: &Term) -> Option<(Term, Term)> {
        let env = self.elab.env();
        let reducer = Reducer { env, flags: Flags::ALL, unfolding: self };
        let priority = |term: &Term| match term.head().kind() {
            Kind::Global(Global::Const(name), _) => env.height(*name),
            Kind::Var(_) => u32::MAX - 1,
            _ => u32::MAX,
        };
        // Recursive calls stay folded, since they may end up in a solution that the user sees.
        let step = |term: &Term, stuck_too: bool| match term.head_global() {
            Some(Global::Const(name)) if self.unfolds(name) && !stuck_too && Simplifier::is_recursive(env, name) => {
                Simplifier::new(self.elab).unfold_recursive(term)
            }
            _ => reducer.step(term),
        };
        let left_first = priority(left) > priority(right);
        let on_left = |stuck_too| Some((step(left, stuck_too)?, right.clone()));
        let on_right = |stuck_too| Some((left.clone(), step(right, stuck_too)?));
        let either = |stuck_too| {
            if left_first {
                on_left(stuck_too).or_else(|| on_right(stuck_too))
            } else {
                on_right(stuck_too).or_else(|| on_left(stuck_too))
            }
        };
        let may_be_loop = |term: &Term| {
            matches!(term.head().kind(), Kind::Fix(..) | Kind::Lam(..) | Kind::Global(Global::Const(_), _))
        };
        either(false).or_else(|| {
            (may_be_loop(left) && may_be_loop(right) && left.head() != right.head()).then(|| either(true))?
        })
    }
}
