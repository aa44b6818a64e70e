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
use crate::proof::clause::{Clause, extend, with_type};
use crate::proof::hints::Action;
use crate::syntax::ast::Direction;
use crate::tactic::auto::search::find_instances;
use crate::tactic::logic::relation::{Law, Related, as_related, find_law};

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
fn unflipped(mut relation: &Term, mut way: Direction) -> (&Term, Direction) {
    while let Some([_, _, _, inner]) = call_of(relation, registry::flip()) {
        relation = inner;
        way = way.reversed();
    }
    (relation, way)
}

impl Rewritten {
    /// The two forms, the old one first if the way is forward.
    fn ends(&self, way: Direction) -> (&Term, &Term) {
        if way == Direction::Backward { (&self.to, &self.from) } else { (&self.from, &self.to) }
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
    fn of(relation: &Term, way: Direction) -> (Want, Direction) {
        let (relation, way) = unflipped(relation, way);
        (if *relation == Term::constant(implication()) { Want::Implies } else { Want::Related(relation.clone()) }, way)
    }
}

/// Runs `work`, and forgets what it did if it finds nothing.
fn tentatively<T>(engine: &mut Engine, work: impl FnOnce(&mut Engine) -> Option<T>) -> Option<T> {
    let saved = engine.metas.clone();
    let found = work(engine);
    if found.is_none() {
        engine.metas = saved;
    }
    found
}

/// An instance of a class, if the class is loaded.
pub fn instance(engine: &mut Engine, context: &Context, class: Name, args: Vec<Term>) -> Option<Term> {
    let head = if engine.env().inductive(class).is_some() {
        Term::ind(class)
    } else {
        Term::constant(engine.env().constant(class)?.name)
    };
    let instance = engine.new_unknown(context, Name::ANONYMOUS, head.app(args));
    find_instances(engine, &[engine.metas.as_open(&instance)?]).then(|| engine.instantiate(&instance))
}

fn law_of(engine: &mut Engine, context: &Context, relation: &Term, element: &Term, law: Law) -> Option<Term> {
    let ty = engine.instantiate(&engine.type_of(element));
    let relation = engine.instantiate(relation);
    find_law(engine, context, &Related { relation, ty, left: element.clone(), right: element.clone() }, law)
}

/// From a proof of one form of a statement, a proof of the other: of the new one, if the way is forward.
pub fn carry(engine: &mut Engine, term: &Rewritten, context: &Context, way: Direction, given: Term) -> Option<Term> {
    let (source, target) = term.ends(way);
    let assume = |engine: &mut Engine, ty: &Term, body: &mut dyn FnMut(&mut Engine, Term) -> Option<Term>| {
        let var = [Var::new(name!("H"), ty.clone())];
        let body = body(engine, var[0].term())?;
        Some(engine.metas.lams(&var, &body))
    };
    let inject =
        |index: usize, fields: Vec<Term>| Some(Term::ctor(target.as_ind()?.0, index).app(target.args()).app(fields));
    let arrow = |parts: [Rewritten; 2]| {
        let [from, to] = [
            Term::arrow(parts[0].from.clone(), parts[1].from.clone()),
            Term::arrow(parts[0].to.clone(), parts[1].to.clone()),
        ];
        Rewritten { from, to, change: Change::Arrow(Box::new(parts)) }
    };
    let head = match source.head_global() {
        Some(Global::Ind(name) | Global::Const(name)) => name,
        _ => Name::ANONYMOUS,
    };
    deep(|| match &term.change {
        Change::Nowhere => Some(given),
        Change::Arrow(parts) => assume(engine, parts[0].ends(way).1, &mut |engine, premise| {
            let premise = carry(engine, &parts[0], context, way.reversed(), premise)?;
            carry(engine, &parts[1], context, way, given.app([premise]))
        }),
        Change::Body(var, body) => {
            let var = std::slice::from_ref(var);
            let proof = carry(engine, body, &context.with(var), way, given.app(Var::terms(var)))?;
            Some(engine.metas.lams(var, &proof))
        }
        Change::Arguments(parts) if head == registry::not() => carry(
            engine,
            &arrow([parts[0].clone(), Rewritten::unchanged(&Term::ind(registry::falsity()))]),
            context,
            way,
            given,
        ),
        Change::Arguments(parts) if head == registry::iff() => {
            let [a, b] = [(0, 1), (1, 0)].map(|(a, b)| arrow([parts[a].clone(), parts[b].clone()]));
            let (from, to) = (logic::conjunction(&a.from, &b.from), logic::conjunction(&a.to, &b.to));
            carry(engine, &Rewritten { from, to, change: Change::Arguments(vec![a, b]) }, context, way, given)
        }
        Change::Arguments(parts) if head == registry::and() => {
            let branch = assume(engine, &source.args()[0], &mut |engine, a| {
                assume(engine, &source.args()[1], &mut |engine, b| {
                    let a = carry(engine, &parts[0], context, way, a.clone())?;
                    inject(0, vec![a, carry(engine, &parts[1], context, way, b)?])
                })
            })?;
            Some(logic::plain_match(source, given, target, vec![branch]))
        }
        Change::Arguments(parts) if head == registry::or() => {
            let branch = |side: usize| {
                assume(engine, &source.args()[side], &mut |engine, proof| {
                    inject(side, vec![carry(engine, &parts[side], context, way, proof)?])
                })
            };
            Some(logic::plain_match(source, given, target, (0..2).map(branch).collect::<Option<_>>()?))
        }
        Change::Arguments(parts)
            if head == registry::ex()
                && let Change::Body(var, body) = &parts[1].change =>
        {
            let var = std::slice::from_ref(var);
            let branch = assume(engine, body.ends(way).0, &mut |engine, proof| {
                inject(0, vec![var[0].term(), carry(engine, body, &context.with(var), way, proof)?])
            })?;
            Some(logic::plain_match(source, given, target, vec![engine.metas.lams(var, &branch)]))
        }
        _ => Some(relate_directly(engine, term, context, &Want::Implies, way)?.beta(&[given])),
    })
}

/// A proof that the two forms are related, the old one on the left if the way is forward.
fn relate(engine: &mut Engine, term: &Rewritten, context: &Context, relation: &Term, way: Direction) -> Option<Term> {
    let (want, way) = Want::of(&engine.instantiate(relation), way);
    let implies = |engine: &mut Engine, way: Direction| {
        let var = [Var::new(name!("H"), term.ends(way).0.clone())];
        let proof = carry(engine, term, context, way, var[0].term())?;
        Some(engine.metas.lams(&var, &proof))
    };
    let Want::Related(relation) = &want else { return implies(engine, way) };
    match &term.change {
        Change::Nowhere => {
            let by_law =
                law_of(engine, context, relation, &term.from, Law::Reflexive).map(|law| law.app([term.from.clone()]));
            by_law.or_else(|| {
                instance(
                    engine,
                    context,
                    proper(),
                    vec![engine.type_of(&term.from), relation.clone(), term.from.clone()],
                )
            })
        }
        _ if *relation == Term::constant(registry::iff()) => {
            let (left, right) = term.ends(way);
            let arrows = [Term::arrow(left.clone(), right.clone()), Term::arrow(right.clone(), left.clone())];
            Some(
                Term::ctor(registry::and(), 0)
                    .app(arrows)
                    .app([implies(engine, way)?, implies(engine, way.reversed())?]),
            )
        }
        Change::Body(var, body) => {
            let [_, _, inner] = call_of(relation, registry::pointwise_relation())? else {
                return None;
            };
            let var = std::slice::from_ref(var);
            let proof = deep(|| relate(engine, body, &context.with(var), inner, way))?;
            Some(engine.metas.lams(var, &proof))
        }
        _ => deep(|| relate_directly(engine, term, context, &want, way)),
    }
}

/// Like [`Engine::relate`], where no connective is at the head.
fn relate_directly(
    engine: &mut Engine,
    term: &Rewritten,
    context: &Context,
    want: &Want,
    way: Direction,
) -> Option<Term> {
    let parts = match &term.change {
        Change::Here { relation, proof, direction } => {
            let (relation, known_way) = unflipped(relation, *direction);
            let (left, right) = term.ends(known_way);
            let proof = if known_way == way {
                proof.clone()
            } else {
                law_of(engine, context, relation, left, Law::Symmetric)?.app([
                    left.clone(),
                    right.clone(),
                    proof.clone(),
                ])
            };
            return weaken(engine, term.ends(way), context, relation, proof, want);
        }
        Change::Arguments(parts) => parts,
        _ => return None,
    };
    let first = parts.iter().position(Rewritten::is_changed)?;
    if let Some(proof) = tentatively(engine, |engine| by_equality(engine, term, parts, context, want, way)) {
        return Some(proof);
    }
    for fixed in (0..=first).rev() {
        let function = term.from.head().app(&term.from.args()[..fixed]);
        for morphism in morphisms(engine, &function, context) {
            // An instance for one direction also serves the other, with the two forms exchanged.
            for direction in [Direction::Forward, Direction::Backward] {
                let attempt = |engine: &mut Engine| {
                    let (relation, proof) =
                        use_morphism(engine, &morphism, &function, &parts[fixed..], context, direction)?;
                    let whole = Rewritten {
                        from: term.from.clone(),
                        to: term.to.clone(),
                        change: Change::Here { relation, proof, direction },
                    };
                    relate_directly(engine, &whole, context, want, way)
                };
                if let Some(proof) = tentatively(engine, attempt) {
                    return Some(proof);
                }
            }
        }
    }
    matches!(want, Want::Implies)
        .then(|| tentatively(engine, |engine| by_transitivity(engine, term, parts, context, way)))?
}

/// From a proof of `relation left right`, one of what is wanted.
fn weaken(
    engine: &mut Engine,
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
            _ if engine.unify(relation, &wanted) => return Some(proof),
            _ => (
                wanted.app([left.clone(), Term::rel(0)]),
                law_of(engine, context, &wanted, left, Law::Reflexive)?.app([left.clone()]),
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
    } else if engine.unify(relation, &wanted) {
        return Some(proof);
    }
    let args = vec![engine.type_of(left), relation.clone(), wanted];
    let inclusion = instance(engine, context, registry::subrelation(), args)?;
    Some(inclusion.app([left.clone(), right.clone(), proof]))
}

/// Every function respects equality.
fn by_equality(
    engine: &mut Engine,
    term: &Rewritten,
    parts: &[Rewritten],
    context: &Context,
    want: &Want,
    way: Direction,
) -> Option<Term> {
    let (source, target) = term.ends(way);
    let ty = engine.type_of(&term.from);
    let mut args = source.args().to_vec();
    let mut whole = Equation { ty: ty.clone(), left: source.clone(), right: source.clone() };
    let mut proof = whole.reflexivity();
    for (position, part) in parts.iter().enumerate().filter(|entry| entry.1.is_changed()) {
        let (left, right) = part.ends(way);
        let equation = Equation { ty: engine.type_of(left), left: left.clone(), right: right.clone() };
        let step = relate(engine, part, context, &Term::ind(registry::eq()).app([equation.ty.clone()]), way)?;
        args[position] = Term::rel(0);
        let step =
            equation.congruence(&ty, Term::lam(name!("x"), equation.ty.clone(), source.head().app(&args[..])), step);
        args[position] = right.clone();
        let next = source.head().app(&args[..]);
        proof = whole.transitivity(&next, proof, step);
        whole.right = next;
    }
    weaken(engine, (source, target), context, &Term::ind(registry::eq()).app([ty]), proof, want)
}

/// A transitive relation respects itself on either side, even if it is not reflexive.
fn by_transitivity(
    engine: &mut Engine,
    term: &Rewritten,
    parts: &[Rewritten],
    context: &Context,
    way: Direction,
) -> Option<Term> {
    let [front @ .., left, right] = parts else { return None };
    if front.iter().any(Rewritten::is_changed) {
        return None;
    }
    let relation = as_related(engine, &term.from)?.relation;
    let transitivity = law_of(engine, context, &relation, &left.from, Law::Transitive)?;
    let ((a, new_a), (b, new_b)) = (left.ends(way), right.ends(way));
    let var = [Var::new(name!("H"), term.ends(way).0.clone())];
    let mut proof = var[0].term();
    if left.is_changed() {
        proof = transitivity.app([
            new_a.clone(),
            a.clone(),
            b.clone(),
            relate(engine, left, context, &relation, way.reversed())?,
            proof,
        ]);
    }
    if right.is_changed() {
        proof = transitivity.app([
            new_a.clone(),
            b.clone(),
            new_b.clone(),
            proof,
            relate(engine, right, context, &relation, way)?,
        ]);
    }
    Some(engine.metas.lams(&var, &proof))
}

/// The hypotheses and the instances that may say that the function is `Proper`.
fn morphisms(engine: &mut Engine, function: &Term, context: &Context) -> Vec<Typed> {
    if !engine.env().declares(proper()) {
        return Vec::new();
    }
    let facts = context.iter().rev().filter(|var| engine.is_class(var.ty())).map(|var| with_type(engine, var.term()));
    let mut found: Vec<Typed> = facts.collect();
    let unknown = engine.new_unknown_type(context);
    let wanted = Term::constant(proper()).app([unknown.clone(), unknown, function.clone()]);
    let hints =
        engine.tactic_env().hints.get(name!("typeclass_instances")).map(|database| database.candidates(&wanted));
    for hint in hints.unwrap_or_default() {
        if let Action::Apply { lemma, ty, .. } = &hint.action {
            found.push(Typed { term: lemma.clone(), ty: ty.clone() });
        }
    }
    found
}

/// The relation that the morphism gives between the two applications of the function, and the proof.
fn use_morphism(
    engine: &mut Engine,
    morphism: &Typed,
    function: &Term,
    parts: &[Rewritten],
    context: &Context,
    way: Direction,
) -> Option<(Term, Term)> {
    let mut clause = Clause::new(morphism, engine.metas.next_id());
    extend(engine, &mut clause, context, usize::MAX);
    let [ty, signature, subject] = call_of(&clause.conclusion, proper())? else { return None };
    let actual = engine.type_of(function);
    if !engine.unify(ty, &actual) || !engine.unify_with(subject, function, Relation::Equal, &Unification::SIMPLE) {
        return None;
    }
    let open: Vec<MetaId> = clause.premises.iter().map(|premise| premise.id).collect();
    let classes: Vec<MetaId> = open
        .iter()
        .copied()
        .filter(|id| engine.metas.is_open(*id) && engine.is_class(&engine.metas.get(*id).ty))
        .collect();
    find_instances(engine, &classes);
    let mut signature = engine.instantiate(signature);
    let mut proof = clause.proof();
    for part in parts {
        let (left, right) = part.ends(way);
        while call_of(&signature, registry::respectful()).is_none()
            && call_of(&signature, registry::pointwise_relation()).is_none()
        {
            if !matches!(signature.head().kind(), Kind::Global(Global::Const(_), _)) {
                return None;
            }
            signature = engine.red(&signature)?;
        }
        (proof, signature) = match signature.args() {
            [_, _, domain, rest] => {
                (proof.app([left.clone(), right.clone(), relate(engine, part, context, domain, way)?]), rest.clone())
            }
            [_, _, rest] if !part.is_changed() => (proof.app([left.clone()]), rest.clone()),
            _ => return None,
        };
    }
    open.iter().all(|id| !engine.metas.is_open(*id)).then(|| (engine.instantiate(&signature), proof))
}
