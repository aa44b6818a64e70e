//! Machine arithmetic for the functions on `nat` that programs spend their time in.
//!
//! A name earns nothing: a definition is computed natively only once its own equations have been checked.

use super::{Env, Relation, Term, Var, convert, nat_type_name};
use crate::base::Name;
use crate::name;
use serde::{Deserialize, Serialize};

/// A function on numerals.
#[derive(Clone, Copy, PartialEq, Debug, Serialize, Deserialize)]
pub(super) enum Native {
    Add,
    Sub,
    Mul,
    Leb,
    Eqb,
    DivMod,
}

/// What one gives.
pub(super) enum Answer {
    Number(u64),
    Test(bool),
    Pair(u64, u64),
}

pub(super) fn bool_name() -> Name {
    name!("Coq.Init.Datatypes.bool")
}

pub(super) fn pair_name() -> Name {
    name!("Coq.Init.Datatypes.prod")
}

impl Native {
    pub fn arity(self) -> usize {
        if self == Native::DivMod { 4 } else { 2 }
    }

    /// `None` if the result is too large.
    pub fn apply(self, [a, b, q, u]: [u64; 4]) -> Option<Answer> {
        Some(match self {
            Native::Add => Answer::Number(a.checked_add(b)?),
            Native::Sub => Answer::Number(a.saturating_sub(b)),
            Native::Mul => Answer::Number(a.checked_mul(b)?),
            Native::Leb => Answer::Test(a <= b),
            Native::Eqb => Answer::Test(a == b),
            // `u` counts down `a` times. Each time it passes 0, it starts again at `b` and `q` grows.
            Native::DivMod if a <= u => Answer::Pair(q, u - a),
            Native::DivMod => {
                let rest = a - u - 1;
                let period = b.checked_add(1)?;
                Answer::Pair(q.checked_add(rest / period)?.checked_add(1)?, b - rest % period)
            }
        })
    }

    /// The operation that a well-typed definition is, if its equations hold by computation on variables.
    pub fn of(env: &Env, name: Name, ty: &Term, body: &Term) -> Option<Native> {
        let base = name.strip_prefix("Coq.Init.Nat.")?;
        let nat = Term::ind(nat_type_name());
        let [n, m, q, u] = [(); 4].map(|()| Var::new(Name::ANONYMOUS, nat.clone()).term());
        let zero = &Term::nat(0);
        let yes = Term::ctor(bool_name(), 0);
        let no = Term::ctor(bool_name(), 1);
        let s = |value: &Term| Term::ctor(nat_type_name(), 1).app([value.clone()]);
        let f = |args: &[&Term]| body.app(args.iter().copied().cloned().collect::<Vec<_>>());
        let add = name!("Coq.Init.Nat.add");
        let both = (f(&[&s(&n), &s(&m)]), f(&[&n, &m]));
        let (native, equations) = match base {
            "add" => (Native::Add, vec![(f(&[zero, &m]), m.clone()), (f(&[&s(&n), &m]), s(&f(&[&n, &m])))]),
            "sub" => (Native::Sub, vec![(f(&[zero, &m]), zero.clone()), (f(&[&s(&n), zero]), s(&n)), both]),
            "leb" => (Native::Leb, vec![(f(&[zero, &m]), yes), (f(&[&s(&n), zero]), no), both]),
            "eqb" => (
                Native::Eqb,
                vec![(f(&[zero, zero]), yes), (f(&[zero, &s(&m)]), no.clone()), (f(&[&s(&n), zero]), no), both],
            ),
            "mul" if env.constant(add)?.native == Some(Native::Add) => {
                let step = Term::constant(add).app([m.clone(), f(&[&n, &m])]);
                (Native::Mul, vec![(f(&[zero, &m]), zero.clone()), (f(&[&s(&n), &m]), step)])
            }
            "divmod" => {
                let done = Term::ctor(pair_name(), 0).app([nat.clone(), nat.clone(), q.clone(), u.clone()]);
                let wraps = f(&[&n, &m, &s(&q), &m]);
                let counts = f(&[&n, &m, &q, &u]);
                (
                    Native::DivMod,
                    vec![
                        (f(&[zero, &m, &q, &u]), done),
                        (f(&[&s(&n), &m, &q, zero]), wraps),
                        (f(&[&s(&n), &m, &q, &s(&u)]), counts),
                    ],
                )
            }
            _ => return None,
        };
        let (params, _) = ty.open_prods(usize::MAX);
        let takes_numbers = params.len() == native.arity() && params.iter().all(|param| *param.ty() == nat);
        let holds = |(left, right): &(Term, Term)| convert(env, &(), left, right, Relation::Equal) == Some(Vec::new());
        (takes_numbers && equations.iter().all(holds)).then_some(native)
    }
}
