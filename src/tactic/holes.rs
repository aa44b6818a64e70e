//! The names of holes.

use super::{Engine, Goal};
use crate::elab::Origin;
use crate::kernel::MetaId;

impl Engine {
    /// Gives the holes among these goals their numbered names for good, so that filling one renames no other.
    pub(super) fn pin_hole_names(&mut self, goals: &[Goal]) {
        let holes: Vec<MetaId> =
            goals.iter().map(|goal| goal.id).filter(|id| self.metas.get(*id).origin == Origin::Hole).collect();
        if !holes.is_empty() {
            let names = self.metas.names(&self.metas.open_since(MetaId(0)).collect::<Vec<_>>());
            for (id, name) in names.into_iter().filter(|entry| holes.contains(&entry.0)) {
                self.metas.update(id, |meta| meta.name = name);
            }
        }
    }
}
