//! Statements as constraints and choices between them. What the comparisons and operations mean is not known
//! here: it is read from the lemmas that the prelude's `NatLia` and `ZLia` list.

use super::Strength;
use super::expression::{Atoms, Carrier, embedded};
use super::polynomial::Polynomial;
use crate::base::limits::{deep, poll};
use crate::base::{Name, registry};
use crate::elab::Elab;
use crate::elab::logic::{self, Equation};
use crate::kernel::{Env, Global, Kind, Term, Var};
use crate::name;
use std::collections::BTreeSet;

/// The cases multiply, so only this many atoms have their sign looked at.
const MOST_SIGNS: usize = 5;

/// The forms of the prelude's `constraints`.
#[derive(Clone, Copy, PartialEq)]
pub enum Comparison {
    AtMost = 1,
    Below,
    Equal,
}

/// A proved comparison, which says that its polynomial is zero or at least zero.
pub struct Constraint {
    pub comparison: Comparison,
    pub polynomial: Polynomial,
    /// The `expr`s of its two sides.
    pub codes: [Term; 2],
    pub proof: Term,
}

/// What a conjunction of statements says.
#[derive(Default)]
pub struct Branch {
    /// Positions in [`Reader::constraints`].
    pub constraints: Vec<usize>,
    pub choices: Vec<Choice>,
    /// A proof of `False`.
    pub absurd: Option<Term>,
}

/// A proved disjunction. Each side assumes its variable.
pub struct Choice {
    pub proof: Term,
    pub sides: [(Var, Branch); 2],
}

/// A proof of `reads statement yes no`.
#[derive(Clone)]
pub struct Reading {
    statement: Term,
    yes: Term,
    pub no: Term,
    proof: Term,
}

impl Reading {
    fn arguments(&self) -> [Term; 4] {
        [self.statement.clone(), self.yes.clone(), self.no.clone(), self.proof.clone()]
    }

    /// A proof of the statement, from one of `no -> False`.
    pub fn establish(&self, refutation: Term) -> Term {
        Term::constant(registry::establish()).app(self.arguments()).app([refutation])
    }
}

/// A lemma of the form `forall variables, predicate .. pattern ..`.
struct Rule<'e> {
    name: Name,
    variables: usize,
    /// The arguments of the predicate.
    parts: &'e [Term],
}

impl<'e> Rule<'e> {
    /// The lemmas in a tuple, the last one first.
    fn listed(env: &'e Env, tuple: Name, rules: &mut Vec<Rule<'e>>) -> Option<()> {
        let mut rest = Some(env.definition(tuple)?);
        while let Some(tuple) = rest {
            let (lemma, front) =
                if let [_, _, front, last] = tuple.args() { (last, Some(front)) } else { (tuple, None) };
            let Global::Const(name) = lemma.head_global()? else { return None };
            let mut statement = &env.constant(name)?.ty;
            let mut variables = 0;
            while let Kind::Prod(_, _, body) = statement.kind() {
                statement = body;
                variables += 1;
            }
            rules.push(Rule { name, variables, parts: statement.args() });
            rest = front;
        }
        Some(())
    }

    /// The values of the variables that make one of the parts this term.
    fn instance(&self, part: usize, term: &Term) -> Option<Vec<Term>> {
        fn matches(pattern: &Term, term: &Term, values: &mut Vec<(u32, Term)>) -> bool {
            match (pattern.kind(), term.kind()) {
                (Kind::Rel(index), _) => {
                    values.push((*index, term.clone()));
                    true
                }
                (Kind::App(f, patterns), Kind::App(g, args)) => {
                    f == g
                        && patterns.len() == args.len()
                        && patterns.iter().zip(args).all(|(p, a)| matches(p, a, values))
                }
                _ => pattern == term,
            }
        }
        let mut values = Vec::new();
        let found = matches(self.parts.get(part)?, term, &mut values) && values.len() == self.variables;
        values.sort_by_key(|entry| std::cmp::Reverse(entry.0));
        found.then(|| values.into_iter().map(|entry| entry.1).collect())
    }
}

/// Collects the constraints of a problem over one carrier.
pub struct Reader<'e> {
    elab: &'e Elab,
    comparisons: Vec<Rule<'e>>,
    specifications: Vec<Rule<'e>>,
    /// Specifications of natural numbers that stand for tests, whatever the carrier.
    tests: Vec<Rule<'e>>,
    pub atoms: Atoms,
    pub constraints: Vec<Constraint>,
}

impl<'e> Reader<'e> {
    /// A reader for `nat` or for `Z`, if the library for that is loaded.
    pub fn new(elab: &'e Elab, carrier: Carrier, strength: Strength) -> Option<Reader<'e>> {
        let (listed_comparisons, listed_specifications) = match carrier {
            Carrier::Nat => (registry::nat_comparisons(), registry::nat_specifications()),
            _ => (registry::z_comparisons(), registry::z_specifications()),
        };
        let env = elab.env();
        let mut comparisons = Vec::new();
        let mut specifications = Vec::new();
        Rule::listed(env, listed_comparisons, &mut comparisons)?;
        Rule::listed(env, registry::evident(), &mut comparisons)?;
        Rule::listed(env, listed_specifications, &mut specifications)?;
        let mut tests = Vec::new();
        if strength == Strength::Indices {
            let (naturals, integers) = (registry::index_nat_library(), registry::index_z_library());
            let own = if carrier == Carrier::Nat { naturals } else { integers };
            Rule::listed(env, own.join("comparisons"), &mut comparisons)?;
            Rule::listed(env, naturals.join("specifications"), &mut tests)?;
            if own == integers {
                Rule::listed(env, integers.join("specifications"), &mut tests)?;
            }
        }
        Some(Reader {
            elab,
            tests,
            comparisons,
            specifications,
            atoms: Atoms::new(carrier, true),
            constraints: Vec::new(),
        })
    }

    /// How a statement reads, unless it has nothing to do with arithmetic.
    pub fn read(&self, statement: &Term) -> Option<Reading> {
        let (and, or) = (logic::conjunction, logic::disjunction);
        let (lemma, left, right) = match (statement.kind(), statement.head_global(), statement.args()) {
            (Kind::Prod(_, premise, conclusion), ..) if conclusion.loose() == 0 => {
                (registry::reads_implies(), premise, conclusion)
            }
            (_, Some(Global::Const(name)), [inner]) if name == registry::not() => {
                let inner = deep(|| self.read(inner))?;
                let proof = Term::constant(registry::reads_not()).app(inner.arguments());
                return Some(Reading { statement: statement.clone(), yes: inner.no, no: inner.yes, proof });
            }
            (_, Some(Global::Ind(name)), [a, b]) if name == registry::and() => (registry::reads_and(), a, b),
            (_, Some(Global::Ind(name)), [a, b]) if name == registry::or() => (registry::reads_or(), a, b),
            (_, Some(Global::Const(name)), [a, b]) if name == registry::iff() => (registry::reads_iff(), a, b),
            _ => return self.read_comparison(statement),
        };
        let (a, b) = match deep(|| (self.read(left), self.read(right))) {
            (None, None) => return None,
            (a, b) => (a.or_else(|| self.read_other(left))?, b.or_else(|| self.read_other(right))?),
        };
        let (yes, no) = match statement.head_global() {
            None => (or(&a.no, &b.yes), and(&a.yes, &b.no)),
            Some(Global::Ind(name)) if name == registry::and() => (and(&a.yes, &b.yes), or(&a.no, &b.no)),
            Some(Global::Ind(_)) => (or(&a.yes, &b.yes), and(&a.no, &b.no)),
            Some(_) => (and(&or(&a.no, &b.yes), &or(&b.no, &a.yes)), or(&and(&a.yes, &b.no), &and(&b.yes, &a.no))),
        };
        let proof = Term::constant(lemma).app([a.arguments(), b.arguments()].concat());
        Some(Reading { statement: statement.clone(), yes, no, proof })
    }

    fn read_comparison(&self, statement: &Term) -> Option<Reading> {
        // The type of an equation may go by another name.
        let plain = match Equation::of(statement) {
            Some(equation) if equation.ty.as_ind().is_none() => {
                Equation { ty: self.elab.whnf(&equation.ty), ..equation }.statement()
            }
            _ => statement.clone(),
        };
        self.comparisons.iter().find_map(|rule| {
            let (values, [_, yes, no]) = (rule.instance(0, &plain)?, rule.parts) else { return None };
            let (yes, no) = (yes.instantiate(&values), no.instantiate(&values));
            Some(Reading { statement: statement.clone(), yes, no, proof: Term::constant(rule.name).app(values) })
        })
    }

    fn read_other(&self, statement: &Term) -> Option<Reading> {
        let proof = Term::constant(registry::reads_other()).app([statement.clone()]);
        let truth = Term::ind(registry::truth());
        self.elab.is_proposition(statement).then(|| Reading {
            statement: statement.clone(),
            yes: truth.clone(),
            no: truth,
            proof,
        })
    }

    /// Adds whatever arithmetic a proved statement holds.
    pub fn assume(&mut self, statement: &Term, proof: Term, branch: &mut Branch) {
        let Some(reading) = self.read(statement) else { return };
        let proof = if reading.yes == *statement {
            proof
        } else {
            Term::constant(registry::use_reading()).app(reading.arguments()).app([proof])
        };
        self.add(&reading.yes, proof, branch);
    }

    /// Adds one side of a [`Reading`].
    pub fn add(&mut self, statement: &Term, proof: Term, branch: &mut Branch) {
        let Some(Global::Ind(head) | Global::Const(head)) = statement.head_global() else { return };
        match statement.args() {
            [] if head == registry::falsity() => branch.absurd = Some(proof),
            [a, b] if head == registry::and() => {
                let [first, second] = logic::projections(a, b, &proof);
                deep(|| self.add(a, first, branch));
                deep(|| self.add(b, second, branch));
            }
            [a, b] if head == registry::or() => {
                let sides = [a, b].map(|side| {
                    let var = Var::new(name!("H"), side.clone());
                    let mut inner = Branch::default();
                    deep(|| self.add(side, var.term(), &mut inner));
                    (var, inner)
                });
                branch.choices.push(Choice { proof, sides });
            }
            [.., left, right] => {
                let comparison = match head {
                    _ if head == registry::eq() => Comparison::Equal,
                    _ if head.ends_with(".lt") => Comparison::Below,
                    _ => Comparison::AtMost,
                };
                let (left, right) = (self.atoms.read(left), self.atoms.read(right));
                let margin = Polynomial::constant(u8::from(comparison == Comparison::Below));
                let polynomial = right.polynomial.minus(&left.polynomial).minus(&margin);
                branch.constraints.push(self.constraints.len());
                self.constraints.push(Constraint { comparison, polynomial, codes: [left.code, right.code], proof });
            }
            _ => {}
        }
    }

    /// Adds what the library says about each atom, and about the atoms that this brings in.
    pub fn specify_atoms(&mut self, branch: &mut Branch) {
        let mut done = 0;
        while let Some(atom) = self.atoms.terms.get(done).cloned() {
            poll();
            let instance = |(rule, atom): (&Rule, &Term)| {
                let values = rule.instance(1, atom)?;
                Some((rule.parts.get(2)?.instantiate(&values), Term::constant(rule.name).app(values)))
            };
            let tests = self.tests.iter().map(|rule| (rule, embedded(&atom).unwrap_or(&atom)));
            let rules = self.specifications.iter().map(|rule| (rule, &atom)).chain(tests);
            for (statement, proof) in rules.filter_map(instance).collect::<Vec<_>>() {
                self.assume(&statement, proof, branch);
            }
            done += 1;
        }
    }

    /// Adds that each atom in a product is zero, negative or positive.
    pub fn add_signs(&mut self, branch: &mut Branch) -> Option<()> {
        let monomials = self.constraints.iter().flat_map(|constraint| constraint.polynomial.monomials());
        let factors: BTreeSet<u32> = monomials.filter(|monomial| monomial.len() > 1).flatten().copied().collect();
        for atom in factors.into_iter().take(MOST_SIGNS) {
            let carrier = self.atoms.carrier;
            let left = self.atoms.terms[atom as usize].clone();
            let is_zero = Equation { ty: carrier.ty(), left, right: carrier.numeral(&0.into())? }.statement();
            let Reading { yes, no, proof, .. } = self.read(&is_zero)?;
            let denied = Term::constant(registry::not()).app([is_zero.clone()]);
            let cases = logic::disjunction(&is_zero, &no);
            let [_, proof] = logic::projections(&logic::disjunction(&denied, &yes), &cases, &proof);
            self.add(&cases, proof, branch);
        }
        Some(())
    }
}
