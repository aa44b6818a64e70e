//! Coq's rules for inventing names. Scripts depend on them.

use crate::base::Name;
use crate::kernel::{Env, Kind, Term};
use crate::name;

/// The name without its final digits.
pub fn stem(name: Name) -> &'static str {
    name.as_str().trim_end_matches(|c: char| c.is_ascii_digit())
}

/// `x`, `x0`, `x1`, ...: the first name from `start` on that is not taken.
pub fn next_name_from(start: Name, taken: impl Fn(Name) -> bool) -> Name {
    if !taken(start) {
        return start;
    }
    let stem = stem(start);
    let digits = &start[stem.len()..];
    let first = digits.parse::<u64>().map_or(0, |number| number.saturating_add(1));
    let width = digits.len();
    let numbered = |number| Name::new(&format!("{stem}{number:0width$}"));
    (first..).map(numbered).find(|name| !taken(*name)).unwrap_or(start)
}

/// Where the search for a variant of a taken name starts: `H3` and `H12` go back to `H0`, and `H01` to `H00`.
pub fn restart(name: Name) -> Name {
    let digits = &name[stem(name).len()..];
    let zeros = digits.len() - digits.trim_start_matches('0').len();
    Name::new(&format!("{}{}", stem(name), "0".repeat(digits.len().min(zeros + 1))))
}

/// `wanted` if it is free, else its first free numbered variant.
pub fn next_name(wanted: Name, taken: impl Fn(Name) -> bool) -> Name {
    if taken(wanted) { next_name_from(restart(wanted), taken) } else { wanted }
}

/// `name`, or for an anonymous binder the initial of its type.
pub fn name_or_initial(env: &Env, name: Name, ty: &Term) -> Name {
    if name.is_anonymous() { initial(env, ty) } else { name }
}

/// The lower-case first letter of the head of a type: `n` for `nat`, `l` for `list A`.
pub fn initial(env: &Env, ty: &Term) -> Name {
    let mut term = ty;
    let mut binders = Vec::new();
    let head = loop {
        match term.kind() {
            Kind::Prod(name, _, body) | Kind::Lam(name, _, body) | Kind::Let(name, _, _, body) => {
                binders.push(*name);
                term = body;
            }
            Kind::App(head, _) => term = head,
            Kind::Sort(sort) if sort.is_prop() => return name!("P"),
            Kind::Sort(sort) => return if sort.is_set() { name!("S") } else { name!("T") },
            Kind::Var(var) => break var.name(),
            Kind::Rel(index) if (*index as usize) < binders.len() => return name!("p"),
            Kind::Fix(block, index) => break block[*index as usize].name,
            _ => break term.head_global().map_or(name!("y"), |global| env.path(global).base()),
        }
    };
    let letter = head.chars().find(|c| c.is_alphabetic()).unwrap_or('y');
    Name::new(&letter.to_lowercase().to_string())
}
