//! `simpl`, `cbn` and `hnf`: reduction that unfolds a name only where it leads somewhere, and folds recursive calls.

use crate::base::Name;
use crate::base::limits::{deep, poll};
use crate::elab::Elab;
use crate::elab::unify::assign::eta_reduce;
use crate::kernel::{Env, FixDef, Flags, Global, Kind, Match, Reducer, Term, Unfolding, Var};
use rustc_hash::FxHashMap;
use std::rc::Rc;

/// What a definition does first with its arguments, which decides when `simpl` unfolds it.
#[derive(Clone)]
enum Behaviour {
    /// After this many arguments, it matches on one of them.
    Matches(usize),
    /// After `arity` arguments it is a `fix`, applied to the arguments at these positions.
    Loops {
        arity: usize,
        passed: Rc<[usize]>,
        mutual: bool,
    },
    Other,
}

/// One run of a refolding reduction.
pub struct Simplifier<'a> {
    elab: &'a Elab,
    /// As `cbn`: any definition unfolds if a match or a `fix` then fires.
    eager: bool,
    /// Which names may unfold, besides what `Opaque` says.
    filter: Option<&'a dyn Unfolding>,
    behaviours: FxHashMap<Name, Behaviour>,
    /// The constructor form of terms that were asked for one. Holding the term keeps its address valid.
    values: FxHashMap<usize, (Term, Option<Term>)>,
    fired: u64,
}

const BETA_ZETA: Flags = Flags { zeta: true, ..Flags::BETA };

impl<'a> Simplifier<'a> {
    pub fn new(elab: &'a Elab) -> Simplifier<'a> {
        Simplifier {
            elab,
            eager: false,
            filter: None,
            behaviours: Default::default(),
            values: Default::default(),
            fired: 0,
        }
    }

    /// The variant for `cbn`.
    pub fn eager(self) -> Simplifier<'a> {
        Simplifier { eager: true, ..self }
    }

    pub fn unfolding_only(self, filter: &'a dyn Unfolding) -> Simplifier<'a> {
        Simplifier { filter: Some(filter), ..self }
    }

    /// Whether the definition is a `fix`, perhaps under parameters.
    pub fn is_recursive(env: &Env, name: Name) -> bool {
        env.definition(name).is_some_and(|body| matches!(under_lambdas(body).1.kind(), Kind::Fix(..)))
    }

    /// Simplifies everywhere.
    pub fn simplify(&mut self, term: &Term) -> Term {
        let term = self.simplify_head(term);
        deep(|| term.map_children(|child, _| self.simplify(child)))
    }

    /// Simplifies at the head only.
    pub fn simplify_head(&mut self, term: &Term) -> Term {
        let mut term = term.clone();
        while let Some(next) = self.step(&term) {
            poll();
            term = next;
        }
        term
    }

    /// Simplifies at the head, and unfolds definitions there unless that only uncovers a stuck match or `fix`.
    pub fn head_normal_form(&mut self, term: &Term) -> Term {
        let mut shown = self.simplify_head(term);
        let mut current = shown.clone();
        while let Some(body) = self.definition(current.head()) {
            poll();
            current = self.simplify_head(&body.beta(current.args()));
            if matches!(under_lambdas(&current).1.head().kind(), Kind::Fix(..) | Kind::Match(_)) {
                if matches!(under_lambdas(&body).1.kind(), Kind::Fix(..) | Kind::Match(_)) {
                    break;
                }
                return current;
            }
            shown = current.clone();
        }
        shown
    }

    fn definition(&self, head: &Term) -> Option<Term> {
        match head.kind() {
            Kind::Global(Global::Const(name), _) => {
                let allowed = self.elab.unfolds(*name) && self.filter.is_none_or(|filter| filter.unfolds(*name));
                self.elab.env().definition(*name).filter(|_| allowed).cloned()
            }
            Kind::Var(var) => var.value().filter(|_| self.filter.is_none_or(|filter| filter.unfolds_var(var))).cloned(),
            _ => None,
        }
    }

    fn step(&mut self, term: &Term) -> Option<Term> {
        let (head, args) = term.spine();
        match head.kind() {
            Kind::Match(case) => Some(self.select(case)?.beta(args)),
            Kind::Fix(block, index) => self.enter(block, *index as usize, args, None),
            Kind::Global(Global::Const(name), _) => self.step_constant(term, *name),
            Kind::Var(_) => self.unfold_call(term, &self.definition(head)?, None),
            _ => self.elab.reducer(BETA_ZETA).step(term),
        }
    }

    fn select(&mut self, case: &Match) -> Option<Term> {
        let value = self.constructor_form(&case.scrutinee)?;
        self.fired += 1;
        case.select(self.elab.env(), &value)
    }

    /// The term as a constructor application, unfolding whatever it takes.
    fn constructor_form(&mut self, term: &Term) -> Option<Term> {
        match term.head().kind() {
            Kind::Global(Global::Ctor(..), _) | Kind::Nat(_) => return Some(term.clone()),
            Kind::Rel(_) => return None,
            Kind::Var(var) if var.value().is_none() => return None,
            _ => {}
        }
        if let Some((_, value)) = self.values.get(&term.address()) {
            return value.clone();
        }
        let value = deep(|| {
            let mut current = self.simplify_head(term);
            while current.as_ctor().is_none() {
                poll();
                let never = self.eager
                    && current.head_global().is_some_and(|global| self.elab.world.simpl_policy(global).never);
                if never {
                    return None;
                }
                let body = self.definition(current.head())?;
                current = self.simplify_head(&body.beta(current.args()));
            }
            Some(current)
        });
        self.values.insert(term.address(), (term.clone(), value.clone()));
        value
    }

    fn step_constant(&mut self, term: &Term, name: Name) -> Option<Term> {
        let body = self.definition(term.head())?;
        let policy = self.elab.world.simpl_policy(Global::Const(name));
        if policy.never || policy.applied.is_some_and(|arity| term.args().len() < arity) {
            return None;
        }
        let mut term = term.clone();
        if !policy.strict.is_empty() {
            let mut args = term.args().to_vec();
            for &position in &policy.strict {
                args[position] = self.constructor_form(args.get(position)?)?;
            }
            term = term.head().app(args);
        }
        let forced = policy.applied.is_some() || !policy.strict.is_empty();
        let reduct = self.unfold_call(&term, &body, Some(name));
        let reduct = reduct
            .or_else(|| (forced && !Self::is_recursive(self.elab.env(), name)).then(|| body.beta(term.args())))?;
        if !policy.no_match {
            return Some(reduct);
        }
        let reduct = deep(|| self.simplify_head(&reduct));
        (!matches!(under_lambdas(&reduct).1.head().kind(), Kind::Match(_))).then_some(reduct)
    }

    fn unfold_call(&mut self, call: &Term, body: &Term, name: Option<Name>) -> Option<Term> {
        let behaviour = match name.and_then(|name| self.behaviours.get(&name)) {
            Some(known) => known.clone(),
            None => {
                let behaviour = self.behaviour(body);
                self.behaviours.extend(name.map(|name| (name, behaviour.clone())));
                behaviour
            }
        };
        let args = call.args();
        let direct = matches!(under_lambdas(body).1.kind(), Kind::Fix(..));
        match behaviour {
            Behaviour::Matches(arity) if args.len() >= arity => {
                let exposed = self.expose(&body.beta(args));
                let Kind::Match(case) = exposed.head().kind() else { return None };
                Some(self.select(case)?.beta(exposed.args()))
            }
            Behaviour::Loops { .. } if direct => self.unfold_recursive(call),
            Behaviour::Loops { mutual: true, .. } => {
                let inner = self.elab.reducer(BETA_ZETA).whnf(&body.beta(args));
                deep(|| self.step(&inner))
            }
            Behaviour::Loops { arity, passed, .. } if args.len() >= arity => {
                let exposed = self.expose(&body.beta(args));
                let Kind::Fix(block, index) = exposed.head().kind() else { return None };
                let (params, _) = self.elab.reducer(Flags::ALL).telescope(&block[0].ty);
                let params = params.get(..passed.len())?;
                let mut own: Vec<Term> = args[..arity].iter().map(|arg| arg.lift(params.len() as u32)).collect();
                for (position, param) in passed.iter().zip(params) {
                    own[*position] = param.term();
                }
                let folded = eta_reduce(&call.head().app(own).lams(params));
                self.enter(block, *index as usize, exposed.args(), Some(&[folded]))
            }
            Behaviour::Other if self.eager => {
                let before = self.fired;
                let reduct = deep(|| self.simplify_head(&body.beta(args)));
                let stuck = matches!(reduct.head().kind(), Kind::Fix(..));
                (self.fired > before && !stuck && !self.is_still_waiting(body, args, &reduct)).then_some(reduct)
            }
            _ => None,
        }
    }

    /// Whether all that fired was inside a scrutinee that stayed stuck.
    fn is_still_waiting(&self, body: &Term, args: &[Term], reduct: &Term) -> bool {
        self.elab.reducer(BETA_ZETA).whnf(&body.beta(args)) == *reduct
    }

    /// One step of a call of a recursive definition, with the recursive calls under their own names.
    pub fn unfold_recursive(&mut self, call: &Term) -> Option<Term> {
        let (head, args) = call.spine();
        let body = self.definition(head)?;
        let (arity, inner) = under_lambdas(&body);
        let Kind::Fix(open, index) = inner.kind() else { return None };
        let (params, rest) = args.split_at_checked(arity)?;
        if !self.is_ready(&open[*index as usize], rest) {
            return None;
        }
        let sibling = |which: usize| {
            if which == *index as usize {
                return head.app(params);
            }
            let Some(Global::Const(name)) = head.head_global() else {
                return Term::fix(open.clone(), which).instantiate(params);
            };
            let name = name.parent().map_or(open[which].name, |parent| parent.join(&open[which].name));
            let same = |body: &Term| *under_lambdas(body).1 == Term::fix(open.clone(), which);
            if self.elab.env().definition(name).is_some_and(same) {
                Term::constant(name).app(params)
            } else {
                Term::fix(open.clone(), which).instantiate(params)
            }
        };
        let values: Vec<Term> = params.iter().cloned().chain((0..open.len()).map(sibling)).collect();
        self.enter(open, *index as usize, rest, Some(&values))
    }

    fn is_ready(&mut self, def: &FixDef, args: &[Term]) -> bool {
        match def.descent.position() {
            Some(position) => args.get(position).is_some_and(|arg| self.constructor_form(arg).is_some()),
            None => {
                def.reaches_leaf(args.iter().cloned(), |value| self.elab.env().fields(&self.constructor_form(value)?))
            }
        }
    }

    /// Enters a `fix` whose decreasing argument is a constructor. `values` replace the loose indices of its body.
    fn enter(&mut self, block: &Rc<[FixDef]>, index: usize, args: &[Term], values: Option<&[Term]>) -> Option<Term> {
        if !self.is_ready(&block[index], args) {
            return None;
        }
        let mut args = args.to_vec();
        if let Some(position) = block[index].descent.position() {
            args[position] = self.constructor_form(&args[position])?;
        }
        self.fired += 1;
        let Some(values) = values else { return Some(FixDef::unfold(block, index).beta(&args)) };
        let mut body = &block[index].body;
        let mut all = values.to_vec();
        let mut used = 0;
        while let (Kind::Lam(_, _, inner), Some(arg)) = (body.kind(), args.get(used)) {
            all.push(arg.clone());
            body = inner;
            used += 1;
        }
        // Choosing the branch first spares substituting into the others.
        if let Kind::Match(case) = body.kind()
            && let Some(position) = block[index].descent.position()
            && matches!(case.scrutinee.kind(), Kind::Rel(rel) if *rel as usize + position + 1 == used)
            && let Some((ind, ctor, fields)) = args[position].as_ctor()
        {
            let fields = &fields[self.elab.env().ind(ind).params..];
            return Some(case.branches[ctor].instantiate(&all).beta(fields).beta(&args[used..]));
        }
        Some(body.instantiate(&all).beta(&args[used..]))
    }

    /// Unfolds at the head until a match or a `fix` shows.
    fn expose(&self, term: &Term) -> Term {
        Reducer { env: self.elab.env(), flags: Flags { delta: true, ..BETA_ZETA }, unfolding: self.elab }.whnf(term)
    }

    fn behaviour(&self, body: &Term) -> Behaviour {
        let mut arity = 0;
        let mut term = self.expose(body);
        while let Kind::Lam(_, _, inner) = term.kind() {
            arity += 1;
            term = self.expose(inner);
        }
        let (head, args) = term.spine();
        match head.kind() {
            Kind::Match(case) if matches!(case.scrutinee.kind(), Kind::Rel(_)) => Behaviour::Matches(arity),
            Kind::Fix(block, _) => {
                let mut passed = Vec::new();
                for arg in args {
                    match arg.kind() {
                        Kind::Rel(rel) if !head.has_rel(*rel) && !passed.contains(&(arity - 1 - *rel as usize)) => {
                            passed.push(arity - 1 - *rel as usize);
                        }
                        _ => return Behaviour::Other,
                    }
                }
                Behaviour::Loops { arity, passed: passed.into(), mutual: block.len() > 1 || self.eager }
            }
            _ => Behaviour::Other,
        }
    }
}

/// The number of leading `fun`s, and what is under them.
fn under_lambdas(mut term: &Term) -> (usize, &Term) {
    let mut count = 0;
    while let Kind::Lam(_, _, body) = term.kind() {
        count += 1;
        term = body;
    }
    (count, term)
}

/// Tactics respect `Opaque`.
impl Unfolding for Elab {
    fn unfolds(&self, constant: Name) -> bool {
        !self.world.is_opaque(constant)
    }

    fn unfolds_var(&self, _: &Var) -> bool {
        true
    }

    fn solution(&self, meta: &Term) -> Option<Term> {
        self.metas.solution(meta)
    }
}
