//! Replacing a file in one step, so that nobody sees it half written.

use std::fs::{self, File};
use std::io::{self, Write};
use std::path::Path;

/// What a written file has to survive.
#[derive(Clone, Copy, PartialEq)]
pub enum Durability {
    /// The end of the process.
    Crash,
    /// The end of the machine too, which takes a wait for the disk.
    PowerCut,
}

/// Replaces a file in one step. A link is followed, and permissions are kept.
pub fn write_atomically(path: &Path, contents: &[u8], durability: Durability) -> io::Result<()> {
    let path = path.canonicalize().or_else(|_| std::path::absolute(path))?;
    let permissions = match path.metadata() {
        Ok(old) if !old.is_file() => return fs::write(path, contents),
        Ok(old) if old.permissions().readonly() => return Err(io::ErrorKind::PermissionDenied.into()),
        Ok(old) => Some(old.permissions()),
        Err(_) => None,
    };
    // Unlike the crate's default, this gives a new file the user's usual permissions.
    let mut file = tempfile::Builder::new().make_in(path.parent().unwrap_or(&path), |path| File::create_new(path))?;
    file.write_all(contents)?;
    if let Some(permissions) = permissions {
        file.as_file().set_permissions(permissions)?;
    }
    if durability == Durability::PowerCut {
        file.as_file().sync_all()?;
    }
    file.persist(&path).map(drop).map_err(|failure| failure.error)
}
