//! Numeric terms as polynomials over atoms, and as the `expr` of the prelude's `Polynomial` that describes them.

use super::polynomial::Polynomial;
use crate::base::limits::deep;
use crate::base::{Name, registry};
use crate::kernel::{Global, Kind, Term, nat_type_name};
use num_bigint::{BigInt, BigUint, Sign};
use num_traits::{One, ToPrimitive, Zero};

/// A larger power is an atom.
const LARGEST_EXPONENT: u64 = 4096;

/// A type that the prelude proves to be a semiring.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Carrier {
    Nat,
    N,
    Z,
}

/// A binary operation that every carrier has.
#[derive(Clone, Copy)]
pub enum Operation {
    Add,
    Mul,
    Sub,
    Div,
    Pow,
}

impl Carrier {
    pub fn of(ty: &Term) -> Option<Carrier> {
        let (name, _) = ty.as_ind()?;
        [Carrier::Nat, Carrier::N, Carrier::Z].into_iter().find(|carrier| carrier.name() == name)
    }

    fn name(self) -> Name {
        match self {
            Carrier::Nat => nat_type_name(),
            Carrier::N => registry::binary_nat(),
            Carrier::Z => registry::integer(),
        }
    }

    pub fn ty(self) -> Term {
        Term::ind(self.name())
    }

    pub fn operation(self, operation: Operation) -> Name {
        use crate::base::registry::*;
        let [add, mul, sub, div, pow] = match self {
            Carrier::Nat => [nat_add, nat_mul, nat_sub, nat_div, nat_pow],
            Carrier::N => [n_add, n_mul, n_sub, n_div, n_pow],
            Carrier::Z => [z_add, z_mul, z_sub, z_div, z_pow],
        };
        match operation {
            Operation::Add => add(),
            Operation::Mul => mul(),
            Operation::Sub => sub(),
            Operation::Div => div(),
            Operation::Pow => pow(),
        }
    }

    /// The literal for a value, if the carrier has one.
    pub fn numeral(self, value: &BigInt) -> Option<Term> {
        let signed = |index| Some(Term::ctor(self.name(), index).app([positive(value.magnitude())]));
        match (self, value.sign()) {
            (Carrier::Nat, _) => value.to_u64().map(Term::nat),
            (_, Sign::NoSign) => Some(Term::ctor(self.name(), 0)),
            (_, Sign::Plus) => signed(1),
            (Carrier::Z, Sign::Minus) => signed(2),
            (Carrier::N, Sign::Minus) => None,
        }
    }
}

/// `Z.opp`.
pub fn opposite() -> Name {
    registry::z_opp()
}

/// The argument of `Z.of_nat` or `Z.of_N`.
pub fn embedded(term: &Term) -> Option<&Term> {
    let embeddings = [registry::z_of_nat(), registry::z_of_n()];
    match (term.head_global()?, term.args()) {
        (Global::Const(name), [inner]) if embeddings.contains(&name) => Some(inner),
        _ => None,
    }
}

/// A number above zero as a `positive`.
pub fn positive(value: &BigUint) -> Term {
    let digit = |index| Term::ctor(registry::positive(), index);
    (0..value.bits() - 1).rfold(digit(2), |rest, bit| digit(usize::from(!value.bit(bit))).app([rest]))
}

fn read_positive(mut term: &Term) -> Option<BigUint> {
    let mut value = BigUint::zero();
    for bit in 0.. {
        let Global::Ctor(_, digit) = term.head_global()? else { return None };
        value.set_bit(bit, digit != 1);
        let [rest] = term.args() else { break };
        term = rest;
    }
    Some(value)
}

/// The value of a literal.
pub fn read_numeral(term: &Term) -> Option<BigInt> {
    match (term.head().kind(), term.args()) {
        (Kind::Nat(value), _) => Some((*value).into()),
        (Kind::Global(Global::Ctor(ind, _), _), _) if *ind == nat_type_name() => None,
        (Kind::Global(Global::Ctor(..), _), []) => Some(BigInt::zero()),
        (Kind::Global(Global::Ctor(_, index), _), [digits]) => {
            Some(BigInt::from_biguint(if *index == 1 { Sign::Plus } else { Sign::Minus }, read_positive(digits)?))
        }
        _ => read_numeral(embedded(term)?),
    }
}

/// A term, for the solver and for the checker.
pub struct Expression {
    pub polynomial: Polynomial,
    /// Its `expr`, whose value is convertible with the term.
    pub code: Term,
}

/// The constructors of `expr`.
#[derive(Clone, Copy)]
enum Code {
    Zero,
    Number,
    Unknown,
    Add,
    Mul,
    Opp,
    Power,
}

impl Code {
    fn of(self, args: impl Into<Vec<Term>>) -> Term {
        Term::ctor(registry::ring_expr(), self as usize).app(args)
    }
}

impl Expression {
    fn number(value: BigInt) -> Expression {
        let code = match value.sign() {
            Sign::NoSign => Code::Zero.of([]),
            Sign::Plus => Code::Number.of([positive(value.magnitude())]),
            Sign::Minus => Code::Opp.of([Code::Number.of([positive(value.magnitude())])]),
        };
        Expression { polynomial: Polynomial::constant(value), code }
    }

    fn plus(self, other: Expression) -> Expression {
        Expression { polynomial: self.polynomial.plus(&other.polynomial), code: Code::Add.of([self.code, other.code]) }
    }

    fn times(self, other: Expression) -> Expression {
        Expression { polynomial: self.polynomial.times(&other.polynomial), code: Code::Mul.of([self.code, other.code]) }
    }

    fn negated(self) -> Expression {
        Expression { polynomial: self.polynomial.negated(), code: Code::Opp.of([self.code]) }
    }

    fn power(self, exponent: u64) -> Expression {
        let polynomial = (0..exponent).fold(Polynomial::constant(1), |power, _| power.times(&self.polynomial));
        Expression { polynomial, code: Code::Power.of([self.code, Term::nat(exponent)]) }
    }
}

/// Reads terms of one carrier, and numbers the subterms that it cannot see into.
pub struct Atoms {
    pub carrier: Carrier,
    pub terms: Vec<Term>,
    expands_powers: bool,
}

impl Atoms {
    pub fn new(carrier: Carrier, expands_powers: bool) -> Atoms {
        Atoms { carrier, terms: Vec::new(), expands_powers }
    }

    pub fn read(&mut self, term: &Term) -> Expression {
        deep(|| self.read_operation(term)).unwrap_or_else(|| {
            let number = self.terms.iter().position(|atom| atom.eq_ignoring_levels(term)).unwrap_or_else(|| {
                self.terms.push(term.clone());
                self.terms.len() - 1
            });
            let code = Code::Unknown.of([Term::nat(number as u64)]);
            Expression { polynomial: Polynomial::monomial(&[number as u32]), code }
        })
    }

    fn read_operation(&mut self, term: &Term) -> Option<Expression> {
        if let Some(value) = read_numeral(term) {
            return Some(Expression::number(value));
        } else if let Some((value, _)) = term.as_cast() {
            return Some(self.read(value));
        }
        let carrier = self.carrier;
        let one = || Expression::number(BigInt::one());
        Some(match (term.head_global()?, term.args()) {
            (Global::Ctor(..), [a]) if carrier == Carrier::Nat => one().plus(self.read(a)),
            (Global::Const(name), [a, b]) => match name {
                _ if name == carrier.operation(Operation::Add) => self.read(a).plus(self.read(b)),
                _ if name == carrier.operation(Operation::Mul) => self.read(a).times(self.read(b)),
                _ if name == Carrier::Z.operation(Operation::Sub) => self.read(a).plus(self.read(b).negated()),
                _ if name == carrier.operation(Operation::Pow) && self.expands_powers => {
                    let exponent = read_numeral(b)?.to_u64().filter(|exponent| *exponent <= LARGEST_EXPONENT)?;
                    self.read(a).power(exponent)
                }
                _ => return None,
            },
            (Global::Const(name), [a]) => match name {
                _ if name == opposite() => self.read(a).negated(),
                _ if name == registry::z_succ() => self.read(a).plus(one()),
                _ if name == registry::z_pred() => self.read(a).plus(one().negated()),
                _ => return None,
            },
            _ => return None,
        })
    }

    /// The list of values for these `expr`s. Other atoms are left out, so that a proof does not depend on them.
    pub fn values<'t>(&self, codes: impl IntoIterator<Item = &'t Term>) -> Term {
        let mut used = vec![false; self.terms.len()];
        let unknown = Code::Unknown.of([]);
        for code in codes {
            code.search(|part, _| {
                if let [number] = part.args()
                    && let Kind::Nat(number) = number.kind()
                    && *part.head() == unknown
                {
                    used[*number as usize] = true;
                }
                None
            });
        }
        let ty = self.carrier.ty();
        let list = registry::list();
        let zero = Term::ctor(self.carrier.name(), 0);
        let cons = Term::ctor(list, 1);
        let needed = self.terms.iter().zip(used).rev().skip_while(|entry| !entry.1);
        needed.fold(Term::ctor(list, 0).app([ty.clone()]), |rest, (atom, used)| {
            cons.app([ty.clone(), if used { atom } else { &zero }.clone(), rest])
        })
    }
}

/// `eq_refl : true = true`, which makes the kernel run a checker.
pub fn by_computation() -> Term {
    let boolean = registry::boolean();
    Term::ctor(registry::eq(), 0).app([Term::ind(boolean), Term::ctor(boolean, 0)])
}
