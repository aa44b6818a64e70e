//! Finding libraries, and getting each from memory, from the cache, or by checking its source.

mod cache;
mod files;
mod load_path;
mod loader;
mod not_found;
mod project;
mod store;

pub use cache::Requirement;
pub use files::{Depth, Disk, Files};
pub use load_path::{Binding, LoadPath, Naming, Places, embedded_libraries};
pub use loader::{Checked, Library, Loader, Request};
pub use project::project_folder;
pub use store::{Settings, Store};
