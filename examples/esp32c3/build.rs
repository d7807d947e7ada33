//! Tells the linker how to lay the program out. Unlike flags in `.cargo/config.toml`, this also
//! works from the root of a workspace.

fn main() {
    println!("cargo::rerun-if-changed=build.rs");
    println!("cargo::rustc-link-arg-bins=-Tlinkall.x");
}
