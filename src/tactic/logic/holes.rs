//! The names of holes.

use crate::kernel::MetaId;
use crate::meta::Origin;
use crate::proof::{Engine, Goal};

/// Gives the holes among these goals their numbered names for good, so that filling one renames no other.
pub fn pin_hole_names(engine: &mut Engine, goals: &[Goal]) {
    let holes: Vec<MetaId> =
        goals.iter().map(|goal| goal.id).filter(|id| engine.metas.get(*id).origin == Origin::Hole).collect();
    if !holes.is_empty() {
        let names = engine.metas.names(&engine.metas.open_since(MetaId(0)).collect::<Vec<_>>());
        for (id, name) in names.into_iter().filter(|entry| holes.contains(&entry.0)) {
            engine.metas.update(id, |meta| meta.name = name);
        }
    }
}
