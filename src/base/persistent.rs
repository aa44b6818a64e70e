//! Collections whose clones share structure, so that keeping an old state costs nothing.

use rustc_hash::FxBuildHasher;

/// A hash map whose clones share structure.
pub type PersistentMap<K, V> = imbl::GenericHashMap<K, V, FxBuildHasher, imbl::shared_ptr::RcK>;

/// A vector whose clones share structure.
pub type PersistentList<T> = imbl::GenericVector<T, imbl::shared_ptr::RcK>;
