//! The log of a module. That of a functor holds its proofs, and is decoded only when the functor is used.

use super::object::Item;
use super::{Module, ModuleKind, Origin};
use crate::base::Name;
use crate::kernel::codec;
use serde::{Deserialize, Deserializer, Serialize, Serializer};
use std::borrow::Cow;
use std::cell::OnceCell;
use std::ops::{Deref, DerefMut};
use std::rc::Rc;

#[derive(Clone)]
pub struct Items {
    /// What they are decoded from, unless they were given.
    bytes: Option<Rc<[u8]>>,
    decoded: OnceCell<Vec<Item>>,
}

impl FromIterator<Item> for Items {
    fn from_iter<I: IntoIterator<Item = Item>>(items: I) -> Items {
        Items { bytes: None, decoded: OnceCell::from(Vec::from_iter(items)) }
    }
}

impl Deref for Items {
    type Target = Vec<Item>;

    fn deref(&self) -> &Vec<Item> {
        let decode = || codec::decode(self.bytes.as_deref()?);
        self.decoded.get_or_init(|| decode().expect("an archive is opened only if its hash is right"))
    }
}

impl DerefMut for Items {
    fn deref_mut(&mut self) -> &mut Vec<Item> {
        let _decoded: &Vec<Item> = self;
        self.bytes = None;
        self.decoded.get_mut().expect("they were just decoded")
    }
}

/// How the items of a module are stored.
#[derive(Serialize, Deserialize)]
enum Stored<'a> {
    Plain(Cow<'a, [Item]>),
    /// Encoded by themselves, so that nothing else refers to their terms.
    Packed(#[serde(borrow)] Cow<'a, [u8]>),
}

impl Serialize for Module {
    fn serialize<S: Serializer>(&self, out: S) -> Result<S::Ok, S::Error> {
        let items = match &self.items.bytes {
            _ if self.is_concrete() => Stored::Plain(Cow::Borrowed(&self.items)),
            Some(bytes) => Stored::Packed(Cow::Borrowed(bytes)),
            None => Stored::Packed(Cow::Owned(codec::encode(&*self.items))),
        };
        (self.path, self.kind, &self.params, &self.origin, items).serialize(out)
    }
}

impl<'de> Deserialize<'de> for Module {
    fn deserialize<D: Deserializer<'de>>(input: D) -> Result<Module, D::Error> {
        let (path, kind, params, origin, items): (Name, ModuleKind, _, Origin, Stored) =
            Deserialize::deserialize(input)?;
        let items = match items {
            Stored::Plain(items) => Items::from_iter(items.into_owned()),
            Stored::Packed(bytes) => Items { bytes: Some(bytes.into()), decoded: OnceCell::new() },
        };
        Ok(Module { path, kind, params, origin, items })
    }
}
