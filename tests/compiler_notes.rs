//! What the compiler tells a user about a common mistake.

use std::fs;
use std::path::Path;
use std::process::Command;

const PROGRAM: &str = "
use embedded_hal::{delay::DelayNs, digital::OutputPin};
use scdq5544::{Display, Scdq5544, model::Scdq, transport::BitBang};

pub fn transport<P: OutputPin>(data: P, clk: P, loads: [P; 2], delay: impl DelayNs) {
    Display::from_transport(Scdq, BitBang::new(data, clk, loads, delay));
}

pub fn three_pins<P: OutputPin>(data: P, clk: P, loads: [P; 2], delay: impl DelayNs) {
    Scdq5544::new(data, clk, loads, delay);
}
";

#[test]
fn an_array_of_load_pins_gets_a_note_about_load_pins() {
    let root = env!("CARGO_MANIFEST_DIR");
    let folder = Path::new(env!("CARGO_TARGET_TMPDIR")).join("compiler-notes");
    let manifest = format!(
        "[package]\nname = 'user'\nedition = '2024'\n[workspace]\n\
         [dependencies]\nembedded-hal = '1'\nscdq5544 = {{ path = {root:?} }}\n"
    );
    fs::create_dir_all(folder.join("src")).unwrap();
    fs::write(folder.join("Cargo.toml"), manifest).unwrap();
    fs::write(folder.join("src/lib.rs"), PROGRAM).unwrap();
    fs::copy(
        Path::new(root).join("Cargo.lock"),
        folder.join("Cargo.lock"),
    )
    .unwrap();

    let mut cargo = Command::new(env!("CARGO"));
    cargo.args(["check", "--offline", "--target-dir", "target"]);
    let errors = String::from_utf8(cargo.current_dir(folder).output().unwrap().stderr).unwrap();
    let note = "BitBang::new(data, clk, LoadPins([load0, load1]), delay)";
    assert_eq!(errors.matches(note).count(), 2, "{errors}");
}
