//! Tells the linker how to lay the program out. Unlike flags in `.cargo/config.toml`, this also
//! works from the root of a workspace.

fn main() {
    // In `OUT_DIR` the linker finds `memory.x`, even after the project has moved.
    let out = std::env::var("OUT_DIR").unwrap();
    std::fs::copy("memory.x", format!("{out}/memory.x")).unwrap();
    println!("cargo::rustc-link-search={out}");
    println!("cargo::rerun-if-changed=memory.x");
    println!("cargo::rustc-link-arg-bins=-Tlink.x");
    println!("cargo::rustc-link-arg-bins=-Tdefmt.x");
}
