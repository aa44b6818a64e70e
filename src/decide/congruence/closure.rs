//! Classes of terms that are provably equal, closed under application and the injectivity of constructors.

use crate::base::limits::{deep, poll};
use crate::base::{Name, registry};
use crate::elab::Elab;
use crate::elab::logic::Equation;
use crate::kernel::{Flags, Global, Kind, Match, MatchStyle, Relation, Term, Var};
use crate::name;
use rustc_hash::FxHashMap;

/// A larger numeral is not taken apart.
const LARGEST_NUMERAL: u64 = 10_000;

/// A position in [`Closure::nodes`].
pub type Id = usize;

/// A term. An application has one argument; one whose type depends on the argument is a leaf.
pub struct Node {
    pub term: Term,
    pub ty: Term,
    pub parts: Option<(Id, Id)>,
    /// Whether it is a constructor of data with some or all of its arguments.
    is_constructor: bool,
    class: Id,
    /// Its edge in a forest whose trees span the classes.
    link: Option<Link>,
}

#[derive(Clone)]
struct Link {
    to: Id,
    why: Why,
    /// Whether `why` proves the equation from `to` to here.
    backwards: bool,
}

#[derive(Clone)]
enum Why {
    Proof(Term),
    /// Equal functions on equal arguments.
    Congruence,
    /// The fields of two equal constructor applications.
    Injection {
        holders: (Id, Id),
        field: usize,
    },
}

#[derive(Default)]
struct Class {
    members: Vec<Id>,
    /// The applications with a member as function or argument.
    users: Vec<Id>,
    /// A member that is a constructor with all its arguments.
    constructed: Option<Id>,
}

pub struct Closure<'e> {
    pub elab: &'e Elab,
    pub nodes: Vec<Node>,
    classes: Vec<Class>,
    ids: FxHashMap<Term, Id>,
    /// An application for each pair of classes.
    signatures: FxHashMap<(Id, Id), Id>,
    pending: Vec<(Id, Id, Why)>,
    /// Equal applications of different constructors.
    clash: Option<(Id, Id)>,
}

impl<'e> Closure<'e> {
    pub fn new(elab: &'e Elab) -> Closure<'e> {
        let (ids, signatures) = Default::default();
        Closure { elab, nodes: Vec::new(), classes: Vec::new(), ids, signatures, pending: Vec::new(), clash: None }
    }

    pub fn same(&self, a: Id, b: Id) -> bool {
        self.nodes[a].class == self.nodes[b].class
    }

    /// The terms that are equal to this one.
    pub fn equals(&self, id: Id) -> &[Id] {
        &self.classes[self.nodes[id].class].members
    }

    /// The node of a term, if it has one.
    pub fn find(&self, term: &Term) -> Option<Id> {
        self.ids.get(term).copied()
    }

    /// The node of a term. What follows from it is found by the next [`Closure::close`].
    pub fn add(&mut self, term: &Term) -> Id {
        if let Some(id) = self.find(term) {
            return id;
        }
        let reduced = self.elab.reducer(Flags::NO_DELTA).whnf(term);
        let id = self.find(&reduced).unwrap_or_else(|| deep(|| self.add_reduced(&reduced)));
        self.ids.extend([(term.clone(), id), (reduced, id)]);
        id
    }

    fn add_reduced(&mut self, term: &Term) -> Id {
        let (head, args) = term.unpacked_spine();
        let is_huge = matches!(term.kind(), Kind::Nat(value) if *value > LARGEST_NUMERAL);
        if let Some((last, front)) = args.split_last()
            && !is_huge
        {
            let function = self.add(&head.app(front));
            if let Kind::Prod(_, _, result) = self.elab.whnf(&self.nodes[function].ty).kind()
                && result.loose() == 0
            {
                let parts = (function, self.add(last));
                return self.push(term, result.clone(), Some(parts));
            }
        }
        self.push(term, self.elab.instantiate(&self.elab.type_of(term)), None)
    }

    fn push(&mut self, term: &Term, ty: Term, parts: Option<(Id, Id)>) -> Id {
        let (id, env) = (self.nodes.len(), self.elab.env());
        let constructor = term.as_ctor().filter(|found| !env.ind(found.0).sort.is_prop());
        let is_complete = constructor
            .as_ref()
            .is_some_and(|(ind, index, args)| args.len() == env.ind(*ind).params + env.ind(*ind).ctors[*index].fields);
        self.nodes.push(Node {
            term: term.clone(),
            ty,
            parts,
            is_constructor: constructor.is_some(),
            class: id,
            link: None,
        });
        self.classes.push(Class { members: vec![id], users: Vec::new(), constructed: is_complete.then_some(id) });
        for part in parts.into_iter().flat_map(<[Id; 2]>::from) {
            self.classes[self.nodes[part].class].users.push(id);
        }
        self.sign(id);
        id
    }

    fn sign(&mut self, id: Id) {
        let Some((function, argument)) = self.nodes[id].parts else { return };
        let twin = *self.signatures.entry((self.nodes[function].class, self.nodes[argument].class)).or_insert(id);
        if twin != id {
            self.pending.push((id, twin, Why::Congruence));
        }
    }

    pub fn assume(&mut self, equation: &Equation, proof: Term) {
        let (left, right) = (self.add(&equation.left), self.add(&equation.right));
        self.pending.push((left, right, Why::Proof(proof)));
    }

    /// Draws all consequences. Gives a proof of `False` if different constructors turn out equal.
    pub fn close(&mut self) -> Option<Term> {
        while let Some((a, b, why)) = self.pending.pop().filter(|_| self.clash.is_none()) {
            poll();
            self.merge(a, b, why);
        }
        let (a, b) = self.clash?;
        let (truth, falsity) = (Term::ind(registry::truth()), Term::ind(registry::falsity()));
        let motive = self.selector(a, &Term::prop(), &falsity, |_| truth.clone())?;
        Some(self.equation(a, b).transport(motive, Term::ctor(registry::truth(), 0), self.prove(a, b)))
    }

    /// Where a function equals a constructor, applies that to the function's arguments too.
    pub fn apply_constructors(&mut self) {
        for id in 0..self.nodes.len() {
            let Some((function, argument)) = self.nodes[id].parts else { continue };
            let others =
                self.equals(function).iter().filter(|other| **other != function && self.nodes[**other].is_constructor);
            let terms: Vec<Term> =
                others.map(|other| self.nodes[*other].term.app([self.nodes[argument].term.clone()])).collect();
            for term in terms {
                self.add(&term);
            }
        }
    }

    fn merge(&mut self, a: Id, b: Id, why: Why) {
        if self.same(a, b) {
            return;
        }
        let backwards = self.equals(a).len() > self.equals(b).len();
        let (small, large) = if backwards { (b, a) } else { (a, b) };
        // Turning its path around makes `small` the root of its tree.
        let mut at = small;
        let mut link = Link { to: large, why, backwards };
        while let Some(old) = self.nodes[at].link.replace(link) {
            (at, link) = (old.to, Link { to: at, why: old.why, backwards: !old.backwards });
        }
        let gone = std::mem::take(&mut self.classes[self.nodes[small].class]);
        let class = self.nodes[large].class;
        for member in &gone.members {
            self.nodes[*member].class = class;
        }
        for user in &gone.users {
            self.sign(*user);
        }
        let kept = &mut self.classes[class];
        kept.members.extend(gone.members);
        kept.users.extend(gone.users);
        match (gone.constructed, kept.constructed) {
            (Some(one), Some(other)) => self.compare_constructors(one, other),
            (one, other) => kept.constructed = one.or(other),
        }
    }

    fn compare_constructors(&mut self, a: Id, b: Id) {
        let (left, right) = (self.nodes[a].term.clone(), self.nodes[b].term.clone());
        let (Some((name, index, lefts)), Some((_, other, rights))) = (left.as_ctor(), right.as_ctor()) else { return };
        if index != other {
            self.clash = Some((a, b));
            return;
        }
        let ind = self.elab.env().ind(name);
        let (fields, _) = ind.ctor_type(index, &lefts[..ind.params]).open_prods(usize::MAX);
        for (field, (left, right)) in lefts.iter().zip(rights.iter()).skip(ind.params).enumerate() {
            let is_independent = fields[..field].iter().all(|earlier| !fields[field].ty().has_var(earlier));
            let is_huge = matches!(left.kind(), Kind::Nat(value) if *value >= LARGEST_NUMERAL);
            if is_independent && !is_huge {
                let (left, right) = (self.add(left), self.add(right));
                self.pending.push((left, right, Why::Injection { holders: (a, b), field }));
            }
        }
    }

    /// The function that gives `chosen` of the fields for this node's constructor, and `default` for the others.
    fn selector(&self, id: Id, result: &Term, default: &Term, chosen: impl Fn(&[Term]) -> Term) -> Option<Term> {
        let (name, wanted, args) = self.nodes[id].term.as_ctor()?;
        let ind = self.elab.env().ind(name);
        let params = &args[..ind.params];
        let branch = |index: usize| {
            let (fields, _) = ind.ctor_type(index, params).open_prods(ind.ctors[index].fields);
            let body = if index == wanted { chosen(&Var::terms(&fields)) } else { default.clone() };
            body.lams(&fields)
        };
        let motive = result.lams(&ind.motive_binders(params));
        let branches = (0..ind.ctors.len()).map(branch).collect();
        let case = Match { ind: name, style: MatchStyle::Regular, motive, scrutinee: Term::rel(0), branches };
        Some(Term::lam(Name::ANONYMOUS, self.nodes[id].ty.clone(), Term::case(case)))
    }

    pub fn equation(&self, a: Id, b: Id) -> Equation {
        Equation { ty: self.nodes[a].ty.clone(), left: self.nodes[a].term.clone(), right: self.nodes[b].term.clone() }
    }

    fn ancestors(&self, id: Id) -> Vec<Id> {
        std::iter::successors(Some(id), |id| Some(self.nodes[*id].link.as_ref()?.to)).collect()
    }

    /// A proof that two members of a class are equal.
    pub fn prove(&self, a: Id, b: Id) -> Term {
        let mut ups = self.ancestors(a);
        let mut downs = self.ancestors(b);
        while ups.last().is_some() && ups.last() == downs.last() {
            ups.pop();
            downs.pop();
        }
        let steps = ups.into_iter().map(|id| (id, true)).chain(downs.into_iter().rev().map(|id| (id, false)));
        let mut proof: Option<Term> = None;
        for (id, upwards) in steps {
            let link = self.nodes[id].link.as_ref().expect("only a root has no link");
            let (left, right) = if link.backwards { (link.to, id) } else { (id, link.to) };
            let (from, to) = if upwards { (id, link.to) } else { (link.to, id) };
            let step = deep(|| self.justify(left, right, &link.why));
            let step = if from == left { step } else { self.equation(left, right).symmetry(step) };
            proof = Some(match proof {
                Some(before) => self.equation(a, from).transitivity(&self.nodes[to].term, before, step),
                None => step,
            });
        }
        proof.unwrap_or_else(|| self.equation(a, b).reflexivity())
    }

    fn justify(&self, a: Id, b: Id, why: &Why) -> Term {
        let Node { term, ty, .. } = &self.nodes[a];
        match why {
            Why::Proof(proof) => proof.clone(),
            Why::Injection { holders: (left, right), field } => {
                let projection =
                    self.selector(*left, ty, term, |fields| fields[*field].clone()).expect("it is a constructor");
                self.equation(*left, *right).congruence(ty, projection, self.prove(*left, *right))
            }
            Why::Congruence => {
                let ((f, x), (g, y)) = self.nodes[a].parts.zip(self.nodes[b].parts).expect("both are applications");
                let function = &self.nodes[g].term;
                let argument = self.nodes[x].term.clone();
                let second = self.equation(x, y).congruence(ty, function.clone(), self.prove(x, y));
                if f == g {
                    return second;
                }
                let calling = Term::lam(name!("f"), self.nodes[f].ty.clone(), Term::rel(0).app([argument.clone()]));
                let first = self.equation(f, g).congruence(ty, calling, self.prove(f, g));
                let halfway = Equation { ty: ty.clone(), left: term.clone(), right: function.app([argument]) };
                halfway.transitivity(&self.nodes[b].term, first, second)
            }
        }
    }

    /// Whether a term may stand for a variable of this type.
    pub fn fits(&self, term: &Term, ty: &Term) -> bool {
        let actual = self.find(term).map_or_else(|| self.elab.type_of(term), |id| self.nodes[id].ty.clone());
        let differ =
            matches!((actual.head_global(), ty.head_global()), (Some(Global::Ind(a)), Some(Global::Ind(b))) if a != b);
        !differ && self.elab.convertible(&actual, ty, Relation::Subtype)
    }
}
