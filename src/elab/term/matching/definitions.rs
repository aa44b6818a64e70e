//! The local definitions among the fields of a constructor or the indices of a type, which a pattern may name.

use crate::kernel::{Kind, Term};

/// A local definition in a type.
pub struct Definition {
    pub ty: Term,
    pub value: Term,
}

/// The local definitions that stand between the products of `ty`, when it is applied to these arguments.
pub fn local_definitions(ty: &Term, args: &[Term]) -> Vec<Definition> {
    let mut rest = ty.clone();
    let mut args = args.iter();
    let mut found = Vec::new();
    loop {
        rest = match rest.kind() {
            Kind::Prod(_, _, codomain) if let Some(arg) = args.next() => codomain.subst(arg),
            Kind::Let(_, ty, value, body) => {
                found.push(Definition { ty: ty.clone(), value: value.clone() });
                body.subst(value)
            }
            _ => return found,
        };
    }
}
