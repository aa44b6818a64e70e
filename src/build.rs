//! The prelude and the demos are embedded in the binary, so a change to them has to rebuild the crate.

fn main() {
    println!("cargo::rerun-if-changed=prelude");
    println!("cargo::rerun-if-changed=demos");
}
