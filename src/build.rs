//! The prelude is embedded in the binary, so a change to it has to rebuild the crate.

fn main() {
    println!("cargo::rerun-if-changed=prelude");
}
