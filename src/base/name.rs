//! Interned names.

use rustc_hash::{FxBuildHasher, FxHashMap};
use std::hash::{BuildHasher, Hash, Hasher};
use std::sync::{LazyLock, Mutex, PoisonError};
use std::{cmp, fmt, ops};

struct Interned {
    text: &'static str,
    hash: u64,
    /// The last component, if there are several.
    base: Option<Name>,
}

/// An identifier or a dotted path such as `Coq.Init.Nat.add`, compared by address.
#[derive(Clone, Copy)]
pub struct Name(&'static Interned);

static ANONYMOUS: Interned = Interned { text: "_", hash: 0, base: None };
static TABLE: LazyLock<Mutex<FxHashMap<&'static str, Name>>> =
    LazyLock::new(|| Mutex::new([("_", Name::ANONYMOUS)].into_iter().collect()));

impl Name {
    /// The binder `_`.
    pub const ANONYMOUS: Name = Name(&ANONYMOUS);

    /// The one name with this text.
    pub fn new(text: &str) -> Name {
        let mut table = TABLE.lock().unwrap_or_else(PoisonError::into_inner);
        Name::intern(&mut table, text)
    }

    fn intern(table: &mut FxHashMap<&'static str, Name>, text: &str) -> Name {
        if let Some(name) = table.get(text) {
            return *name;
        }
        let base = text.rsplit_once('.').map(|(_, base)| Name::intern(table, base));
        let text: &'static str = Box::leak(text.into());
        let name = Name(Box::leak(Box::new(Interned { text, hash: FxBuildHasher.hash_one(text), base })));
        table.insert(text, name);
        name
    }

    pub fn as_str(self) -> &'static str {
        self.0.text
    }

    pub fn is_anonymous(self) -> bool {
        self == Name::ANONYMOUS
    }

    /// The last component of a path.
    pub fn base(self) -> Name {
        self.0.base.unwrap_or(self)
    }

    /// The path without its last component, if it has several.
    pub fn parent(self) -> Option<Name> {
        self.as_str().rsplit_once('.').map(|(parent, _)| Name::new(parent))
    }

    /// This path extended by `child`.
    pub fn join(self, child: &str) -> Name {
        Name::new(&[self.as_str(), ".", child].concat())
    }

    /// A hash of the text, the same in every run.
    pub fn stable_hash(self) -> u64 {
        self.0.hash
    }
}

/// The [`Name`] of a string literal, interned on first use only.
#[macro_export]
#[doc(hidden)]
macro_rules! name {
    ($text:expr) => {{
        static NAME: std::sync::LazyLock<$crate::base::Name> =
            std::sync::LazyLock::new(|| $crate::base::Name::new($text));
        *NAME
    }};
}

impl PartialEq for Name {
    fn eq(&self, other: &Name) -> bool {
        std::ptr::eq(self.0, other.0)
    }
}

impl Eq for Name {}

impl Hash for Name {
    fn hash<H: Hasher>(&self, state: &mut H) {
        state.write_u64(self.0.hash);
    }
}

impl Ord for Name {
    fn cmp(&self, other: &Name) -> cmp::Ordering {
        self.as_str().cmp(other.as_str())
    }
}

impl PartialOrd for Name {
    fn partial_cmp(&self, other: &Name) -> Option<cmp::Ordering> {
        Some(self.cmp(other))
    }
}

impl ops::Deref for Name {
    type Target = str;

    fn deref(&self) -> &str {
        self.as_str()
    }
}

impl fmt::Display for Name {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        out.pad(self)
    }
}

impl fmt::Debug for Name {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        out.pad(self)
    }
}
