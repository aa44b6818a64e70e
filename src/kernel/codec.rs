//! Serialization that writes each name, variable and term once.

use super::{Kind, Term, Var};
use crate::base::Name;
use crate::base::limits::deep;
use rustc_hash::FxHashMap;
use serde::de::{DeserializeOwned, Error};
use serde::{Deserialize, Deserializer, Serialize, Serializer};
use std::cell::RefCell;
use std::hash::Hash;

/// A value met for the first time, or the number under which it was met.
#[derive(Serialize, Deserialize)]
enum Shared<T> {
    New(T),
    Seen(u32),
}

/// Equal terms may differ in the names of their binders, which must survive; so those are told apart by address.
#[derive(PartialEq, Eq, Hash)]
enum TermKey {
    Plain(Term),
    Address(usize),
}

#[derive(Default)]
struct Tables {
    name_numbers: FxHashMap<Name, u32>,
    var_numbers: FxHashMap<Var, u32>,
    term_numbers: FxHashMap<TermKey, u32>,
    names: Vec<Name>,
    vars: Vec<Var>,
    terms: Vec<Term>,
}

thread_local!(static TABLES: RefCell<Tables> = RefCell::default());

/// The bytes of a value.
pub fn encode(value: &impl Serialize) -> Vec<u8> {
    with_own_tables(|| postcard::to_stdvec(value).expect("writing to memory cannot fail"))
}

/// Reads a value back. That vouches for nothing: only an [`Archive`](super::Archive) yields a certificate.
pub fn decode<T: DeserializeOwned>(bytes: &[u8]) -> Option<T> {
    with_own_tables(|| postcard::from_bytes(bytes).ok())
}

/// A part of a value may be encoded by itself, in the middle of the whole.
fn with_own_tables<T>(work: impl FnOnce() -> T) -> T {
    let outer = TABLES.take();
    let result = work();
    TABLES.set(outer);
    result
}

/// Numbers are given after the contents are written, which is the order in which the reader completes values.
fn write<K: Hash + Eq, S: Serializer>(
    key: K,
    contents: impl Serialize,
    numbers: fn(&mut Tables) -> &mut FxHashMap<K, u32>,
    out: S,
) -> Result<S::Ok, S::Error> {
    if let Some(number) = TABLES.with_borrow_mut(|tables| numbers(tables).get(&key).copied()) {
        return Shared::<()>::Seen(number).serialize(out);
    }
    let written = deep(|| Shared::New(contents).serialize(out));
    TABLES.with_borrow_mut(|tables| {
        let number = numbers(tables).len() as u32;
        numbers(tables).insert(key, number);
    });
    written
}

fn read<'de, C: Deserialize<'de>, T: Clone, D: Deserializer<'de>>(
    build: impl FnOnce(C) -> T,
    values: fn(&mut Tables) -> &mut Vec<T>,
    input: D,
) -> Result<T, D::Error> {
    match deep(|| Shared::deserialize(input))? {
        Shared::Seen(number) => TABLES
            .with_borrow_mut(|tables| values(tables).get(number as usize).cloned())
            .ok_or_else(|| D::Error::custom("dangling reference")),
        Shared::New(contents) => {
            let value = build(contents);
            TABLES.with_borrow_mut(|tables| values(tables).push(value.clone()));
            Ok(value)
        }
    }
}

impl Serialize for Name {
    fn serialize<S: Serializer>(&self, out: S) -> Result<S::Ok, S::Error> {
        write(*self, self.as_str(), |tables| &mut tables.name_numbers, out)
    }
}

impl<'de> Deserialize<'de> for Name {
    fn deserialize<D: Deserializer<'de>>(input: D) -> Result<Name, D::Error> {
        read(|text: &str| Name::new(text), |tables| &mut tables.names, input)
    }
}

impl Serialize for Var {
    fn serialize<S: Serializer>(&self, out: S) -> Result<S::Ok, S::Error> {
        write(self.clone(), (self.name(), self.ty(), self.value()), |tables| &mut tables.var_numbers, out)
    }
}

impl<'de> Deserialize<'de> for Var {
    fn deserialize<D: Deserializer<'de>>(input: D) -> Result<Var, D::Error> {
        read(|(name, ty, value)| Var::with_value(name, ty, value), |tables| &mut tables.vars, input)
    }
}

impl Serialize for Term {
    fn serialize<S: Serializer>(&self, out: S) -> Result<S::Ok, S::Error> {
        let is_leaf =
            |term: &Term| matches!(term.kind(), Kind::Rel(_) | Kind::Global(_, _) | Kind::Nat(_) | Kind::Sort(_));
        let is_small = |term: &Term| is_leaf(term.head()) && term.args().iter().all(is_leaf);
        let plain = is_leaf(self.head()) && self.args().iter().all(is_small);
        let key = if plain { TermKey::Plain(self.clone()) } else { TermKey::Address(self.address()) };
        write(key, self.kind(), |tables| &mut tables.term_numbers, out)
    }
}

impl<'de> Deserialize<'de> for Term {
    fn deserialize<D: Deserializer<'de>>(input: D) -> Result<Term, D::Error> {
        read(Term::new, |tables| &mut tables.terms, input)
    }
}
