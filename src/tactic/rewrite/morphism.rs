//! Proving that a term is related to its rewritten form. The connectives are built in; other functions need an
//! instance of `Proper`.

use super::setoid::{Change, Rewritten};
use crate::base::limits::deep;
use crate::base::{Name, registry};
use crate::elab::Unification;
use crate::elab::logic::{self, Equation};
use crate::kernel::{Global, Kind, MetaId, Relation, Term, Var};
use crate::meta::{Context, Typed};
use crate::name;
use crate::proof::Engine;
use crate::proof::clause::Clause;
use crate::proof::hints::Action;
use crate::syntax::ast::Direction;
use crate::tactic::logic::relation::{Law, Related};

fn proper() -> Name {
    registry::proper()
}

fn implication() -> Name {
    registry::implication()
}

/// The arguments of this constant, if the term applies it.
fn call_of(term: &Term, constant: Name) -> Option<&[Term]> {
    (term.head_global() == Some(Global::Const(constant))).then(|| term.args())
}

/// The relation without `flip`s, and whether it is then to be read from right to left.
fn unflipped(mut relation: &Term, mut backwards: bool) -> (&Term, bool) {
    while let Some([_, _, _, inner]) = call_of(relation, registry::flip()) {
        (relation, backwards) = (inner, !backwards);
    }
    (relation, backwards)
}

impl Rewritten {
    /// The two forms, the old one first unless `backwards`.
    fn ends(&self, backwards: bool) -> (&Term, &Term) {
        if backwards { (&self.to, &self.from) } else { (&self.from, &self.to) }
    }
}

/// What is wanted of the two forms of a term.
#[derive(Clone)]
enum Want {
    /// The first implies the second.
    Implies,
    Related(Term),
}

impl Want {
    fn of(relation: &Term, backwards: bool) -> (Want, bool) {
        let (relation, backwards) = unflipped(relation, backwards);
        (
            if *relation == Term::constant(implication()) { Want::Implies } else { Want::Related(relation.clone()) },
            backwards,
        )
    }
}

impl Engine {
    /// Runs `work`, and forgets what it did if it finds nothing.
    fn tentatively<T>(&mut self, work: impl FnOnce(&mut Engine) -> Option<T>) -> Option<T> {
        let saved = self.metas.clone();
        let found = work(self);
        if found.is_none() {
            self.metas = saved;
        }
        found
    }

    /// An instance of a class, if the class is loaded.
    pub fn instance(&mut self, context: &Context, class: Name, args: Vec<Term>) -> Option<Term> {
        let head = if self.env().inductive(class).is_some() {
            Term::ind(class)
        } else {
            Term::constant(self.env().constant(class)?.name)
        };
        let instance = self.new_unknown(context, Name::ANONYMOUS, head.app(args));
        self.find_instances(&[self.metas.as_open(&instance)?]).then(|| self.instantiate(&instance))
    }

    fn law_of(&mut self, context: &Context, relation: &Term, element: &Term, law: Law) -> Option<Term> {
        let (ty, relation) = (self.instantiate(&self.type_of(element)), self.instantiate(relation));
        self.law(context, &Related { relation, ty, left: element.clone(), right: element.clone() }, law)
    }

    /// From a proof of one form of a statement, a proof of the other: of the new one, unless `backwards`.
    pub fn carry(&mut self, term: &Rewritten, context: &Context, backwards: bool, given: Term) -> Option<Term> {
        let (source, target) = term.ends(backwards);
        let assume = |engine: &mut Engine, ty: &Term, body: &mut dyn FnMut(&mut Engine, Term) -> Option<Term>| {
            let var = [Var::new(name!("H"), ty.clone())];
            let body = body(engine, var[0].term())?;
            Some(engine.metas.lams(&var, &body))
        };
        let inject = |index: usize, fields: Vec<Term>| {
            Some(Term::ctor(target.as_ind()?.0, index).app(target.args()).app(fields))
        };
        let arrow = |parts: [Rewritten; 2]| {
            let [from, to] =
                [false, true].map(|new| Term::arrow(parts[0].ends(new).0.clone(), parts[1].ends(new).0.clone()));
            Rewritten { from, to, change: Change::Arrow(Box::new(parts)) }
        };
        let head = match source.head_global() {
            Some(Global::Ind(name) | Global::Const(name)) => name,
            _ => Name::ANONYMOUS,
        };
        deep(|| match &term.change {
            Change::Nowhere => Some(given),
            Change::Arrow(parts) => assume(self, parts[0].ends(backwards).1, &mut |engine, premise| {
                let premise = engine.carry(&parts[0], context, !backwards, premise)?;
                engine.carry(&parts[1], context, backwards, given.app([premise]))
            }),
            Change::Body(var, body) => {
                let var = std::slice::from_ref(var);
                let proof = self.carry(body, &context.with(var), backwards, given.app(Var::terms(var)))?;
                Some(self.metas.lams(var, &proof))
            }
            Change::Arguments(parts) if head == registry::not() => self.carry(
                &arrow([parts[0].clone(), Rewritten::unchanged(&Term::ind(registry::falsity()))]),
                context,
                backwards,
                given,
            ),
            Change::Arguments(parts) if head == registry::iff() => {
                let [a, b] = [(0, 1), (1, 0)].map(|(a, b)| arrow([parts[a].clone(), parts[b].clone()]));
                let (from, to) = (logic::conjunction(&a.from, &b.from), logic::conjunction(&a.to, &b.to));
                self.carry(&Rewritten { from, to, change: Change::Arguments(vec![a, b]) }, context, backwards, given)
            }
            Change::Arguments(parts) if head == registry::and() => {
                let branch = assume(self, &source.args()[0], &mut |engine, a| {
                    assume(engine, &source.args()[1], &mut |engine, b| {
                        let a = engine.carry(&parts[0], context, backwards, a.clone())?;
                        inject(0, vec![a, engine.carry(&parts[1], context, backwards, b)?])
                    })
                })?;
                Some(logic::plain_match(source, given, target, vec![branch]))
            }
            Change::Arguments(parts) if head == registry::or() => {
                let branch = |side: usize| {
                    assume(self, &source.args()[side], &mut |engine, proof| {
                        inject(side, vec![engine.carry(&parts[side], context, backwards, proof)?])
                    })
                };
                Some(logic::plain_match(source, given, target, (0..2).map(branch).collect::<Option<_>>()?))
            }
            Change::Arguments(parts)
                if head == registry::ex()
                    && let Change::Body(var, body) = &parts[1].change =>
            {
                let var = std::slice::from_ref(var);
                let branch = assume(self, body.ends(backwards).0, &mut |engine, proof| {
                    inject(0, vec![var[0].term(), engine.carry(body, &context.with(var), backwards, proof)?])
                })?;
                Some(logic::plain_match(source, given, target, vec![self.metas.lams(var, &branch)]))
            }
            _ => Some(self.relate_directly(term, context, &Want::Implies, backwards)?.beta(&[given])),
        })
    }

    /// A proof that the two forms are related, the old one on the left unless `backwards`.
    fn relate(&mut self, term: &Rewritten, context: &Context, relation: &Term, backwards: bool) -> Option<Term> {
        let (want, backwards) = Want::of(&self.instantiate(relation), backwards);
        let implies = |engine: &mut Engine, backwards: bool| {
            let var = [Var::new(name!("H"), term.ends(backwards).0.clone())];
            let proof = engine.carry(term, context, backwards, var[0].term())?;
            Some(engine.metas.lams(&var, &proof))
        };
        let Want::Related(relation) = &want else { return implies(self, backwards) };
        match &term.change {
            Change::Nowhere => {
                let by_law =
                    self.law_of(context, relation, &term.from, Law::Reflexive).map(|law| law.app([term.from.clone()]));
                by_law.or_else(|| {
                    self.instance(
                        context,
                        proper(),
                        vec![self.type_of(&term.from), relation.clone(), term.from.clone()],
                    )
                })
            }
            _ if *relation == Term::constant(registry::iff()) => {
                let (left, right) = term.ends(backwards);
                let arrows = [Term::arrow(left.clone(), right.clone()), Term::arrow(right.clone(), left.clone())];
                Some(
                    Term::ctor(registry::and(), 0)
                        .app(arrows)
                        .app([implies(self, backwards)?, implies(self, !backwards)?]),
                )
            }
            Change::Body(var, body) => {
                let [_, _, inner] = call_of(relation, registry::pointwise_relation())? else {
                    return None;
                };
                let var = std::slice::from_ref(var);
                let proof = deep(|| self.relate(body, &context.with(var), inner, backwards))?;
                Some(self.metas.lams(var, &proof))
            }
            _ => deep(|| self.relate_directly(term, context, &want, backwards)),
        }
    }

    /// Like [`Engine::relate`], where no connective is at the head.
    fn relate_directly(&mut self, term: &Rewritten, context: &Context, want: &Want, backwards: bool) -> Option<Term> {
        let parts = match &term.change {
            Change::Here { relation, proof, direction } => {
                let (relation, known_backwards) = unflipped(relation, *direction == Direction::Backward);
                let (left, right) = term.ends(known_backwards);
                let proof = match known_backwards == backwards {
                    true => proof.clone(),
                    false => self.law_of(context, relation, left, Law::Symmetric)?.app([
                        left.clone(),
                        right.clone(),
                        proof.clone(),
                    ]),
                };
                return self.weaken(term.ends(backwards), context, relation, proof, want);
            }
            Change::Arguments(parts) => parts,
            _ => return None,
        };
        let first = parts.iter().position(Rewritten::is_changed)?;
        if let Some(proof) = self.tentatively(|engine| engine.by_equality(term, parts, context, want, backwards)) {
            return Some(proof);
        }
        for fixed in (0..=first).rev() {
            let function = term.from.head().app(&term.from.args()[..fixed]);
            for morphism in self.morphisms(&function, context) {
                // An instance for one direction also serves the other, with the two forms exchanged.
                for exchanged in [false, true] {
                    let attempt = |engine: &mut Engine| {
                        let (relation, proof) =
                            engine.use_morphism(&morphism, &function, &parts[fixed..], context, exchanged)?;
                        let direction = if exchanged { Direction::Backward } else { Direction::Forward };
                        let whole = Rewritten {
                            from: term.from.clone(),
                            to: term.to.clone(),
                            change: Change::Here { relation, proof, direction },
                        };
                        engine.relate_directly(&whole, context, want, backwards)
                    };
                    if let Some(proof) = self.tentatively(attempt) {
                        return Some(proof);
                    }
                }
            }
        }
        matches!(want, Want::Implies)
            .then(|| self.tentatively(|engine| engine.by_transitivity(term, parts, context, backwards)))?
    }

    /// From a proof of `relation left right`, one of what is wanted.
    fn weaken(
        &mut self,
        (left, right): (&Term, &Term),
        context: &Context,
        relation: &Term,
        proof: Term,
        want: &Want,
    ) -> Option<Term> {
        let wanted = match want {
            Want::Related(wanted) => wanted.clone(),
            Want::Implies if *relation == Term::constant(registry::iff()) => {
                let [there, back] = [(left, right), (right, left)].map(|(a, b)| Term::arrow(a.clone(), b.clone()));
                return logic::projections(&there, &back, &proof).into_iter().next();
            }
            Want::Implies => Term::constant(implication()),
        };
        if let Some(equation) = Equation::of(&relation.app([left.clone(), right.clone()])) {
            let (statement, evident) = match want {
                Want::Implies => (
                    Term::prod(Name::ANONYMOUS, left.clone(), Term::rel(1)),
                    Term::lam(name!("H"), left.clone(), Term::rel(0)),
                ),
                _ if self.unify(relation, &wanted) => return Some(proof),
                _ => (
                    wanted.app([left.clone(), Term::rel(0)]),
                    self.law_of(context, &wanted, left, Law::Reflexive)?.app([left.clone()]),
                ),
            };
            let motive = Term::lam(name!("x"), equation.ty.clone(), statement);
            return Some(Term::constant(registry::eq_rect()).app([
                equation.ty,
                left.clone(),
                motive,
                evident,
                right.clone(),
                proof,
            ]));
        } else if self.unify(relation, &wanted) {
            return Some(proof);
        }
        let args = vec![self.type_of(left), relation.clone(), wanted];
        let inclusion = self.instance(context, registry::subrelation(), args)?;
        Some(inclusion.app([left.clone(), right.clone(), proof]))
    }

    /// Every function respects equality.
    fn by_equality(
        &mut self,
        term: &Rewritten,
        parts: &[Rewritten],
        context: &Context,
        want: &Want,
        backwards: bool,
    ) -> Option<Term> {
        let ((source, target), ty) = (term.ends(backwards), self.type_of(&term.from));
        let mut args = source.args().to_vec();
        let mut whole = Equation { ty: ty.clone(), left: source.clone(), right: source.clone() };
        let mut proof = whole.reflexivity();
        for (position, part) in parts.iter().enumerate().filter(|entry| entry.1.is_changed()) {
            let (left, right) = part.ends(backwards);
            let equation = Equation { ty: self.type_of(left), left: left.clone(), right: right.clone() };
            let step = self.relate(part, context, &Term::ind(registry::eq()).app([equation.ty.clone()]), backwards)?;
            args[position] = Term::rel(0);
            let step = equation.congruence(
                &ty,
                Term::lam(name!("x"), equation.ty.clone(), source.head().app(&args[..])),
                step,
            );
            args[position] = right.clone();
            let next = source.head().app(&args[..]);
            (proof, whole.right) = (whole.transitivity(&next, proof, step), next);
        }
        self.weaken((source, target), context, &Term::ind(registry::eq()).app([ty]), proof, want)
    }

    /// A transitive relation respects itself on either side, even if it is not reflexive.
    fn by_transitivity(
        &mut self,
        term: &Rewritten,
        parts: &[Rewritten],
        context: &Context,
        backwards: bool,
    ) -> Option<Term> {
        let [front @ .., left, right] = parts else { return None };
        let relation = self.as_related(&term.from).filter(|_| !front.iter().any(Rewritten::is_changed))?.relation;
        let transitivity = self.law_of(context, &relation, &left.from, Law::Transitive)?;
        let ((a, new_a), (b, new_b)) = (left.ends(backwards), right.ends(backwards));
        let var = [Var::new(name!("H"), term.ends(backwards).0.clone())];
        let mut proof = var[0].term();
        if left.is_changed() {
            proof = transitivity.app([
                new_a.clone(),
                a.clone(),
                b.clone(),
                self.relate(left, context, &relation, !backwards)?,
                proof,
            ]);
        }
        if right.is_changed() {
            proof = transitivity.app([
                new_a.clone(),
                b.clone(),
                new_b.clone(),
                proof,
                self.relate(right, context, &relation, backwards)?,
            ]);
        }
        Some(self.metas.lams(&var, &proof))
    }

    /// The hypotheses and the instances that may say that the function is `Proper`.
    fn morphisms(&mut self, function: &Term, context: &Context) -> Vec<Typed> {
        if !self.env().declares(proper()) {
            return Vec::new();
        }
        let facts = context.iter().rev().filter(|var| self.is_class(var.ty())).map(|var| self.typed(var.term()));
        let mut found: Vec<Typed> = facts.collect();
        let unknown = self.new_unknown_type(context);
        let wanted = Term::constant(proper()).app([unknown.clone(), unknown, function.clone()]);
        let hints =
            self.top.playbook().hints.get(name!("typeclass_instances")).map(|database| database.candidates(&wanted));
        for hint in hints.unwrap_or_default() {
            if let Action::Apply { lemma, ty, .. } = &hint.action {
                found.push(Typed { term: lemma.clone(), ty: ty.clone() });
            }
        }
        found
    }

    /// The relation that the morphism gives between the two applications of the function, and the proof.
    fn use_morphism(
        &mut self,
        morphism: &Typed,
        function: &Term,
        parts: &[Rewritten],
        context: &Context,
        backwards: bool,
    ) -> Option<(Term, Term)> {
        let mut clause = Clause::new(morphism, self.metas.next_id());
        self.extend(&mut clause, context, usize::MAX);
        let [ty, signature, subject] = call_of(&clause.conclusion, proper())? else { return None };
        let actual = self.type_of(function);
        if !self.unify(ty, &actual) || !self.unify_with(subject, function, Relation::Equal, &Unification::SIMPLE) {
            return None;
        }
        let open: Vec<MetaId> = clause.premises.iter().map(|premise| premise.id).collect();
        let classes: Vec<MetaId> = open
            .iter()
            .copied()
            .filter(|id| self.metas.is_open(*id) && self.is_class(&self.metas.get(*id).ty))
            .collect();
        self.find_instances(&classes);
        let (mut signature, mut proof) = (self.instantiate(signature), clause.proof());
        for part in parts {
            let (left, right) = part.ends(backwards);
            while call_of(&signature, registry::respectful()).is_none()
                && call_of(&signature, registry::pointwise_relation()).is_none()
            {
                signature = self
                    .red(&signature)
                    .filter(|_| matches!(signature.head().kind(), Kind::Global(Global::Const(_), _)))?;
            }
            (proof, signature) = match signature.args() {
                [_, _, domain, rest] => (
                    proof.app([left.clone(), right.clone(), self.relate(part, context, domain, backwards)?]),
                    rest.clone(),
                ),
                [_, _, rest] if !part.is_changed() => (proof.app([left.clone()]), rest.clone()),
                _ => return None,
            };
        }
        open.iter().all(|id| !self.metas.is_open(*id)).then(|| (self.instantiate(&signature), proof))
    }
}
