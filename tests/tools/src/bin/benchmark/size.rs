//! Flash and RAM, from linked programs.

use std::path::Path;
use std::process::Command;

use scdq5544_tools::stdout_of;

/// The lines that a program of binutils prints, as words.
fn binutils(arguments: [&str; 2], program: &Path) -> Vec<Vec<String>> {
    let output = stdout_of(Command::new(arguments[0]).arg(arguments[1]).arg(program));
    let words = |line: &str| line.split_whitespace().map(String::from).collect();
    output.lines().map(words).collect()
}

/// Code, constants and initial values. Firmware's linker script drops the unwinding tables.
fn flash(program: &Path) -> usize {
    let sections = binutils(["arm-none-eabi-size", "-A"], program);
    let size = |line: &Vec<String>| match &line[..] {
        [name, size, _] if matches!(&name[..], ".text" | ".rodata" | ".data") => size.parse().ok(),
        _ => None::<usize>,
    };
    let total = sections.iter().filter_map(size).sum();
    assert!(total > 0, "{program:?} is empty");
    total
}

fn ram(program: &Path) -> usize {
    let symbols = binutils(["arm-none-eabi-nm", "--print-size"], program);
    let line = symbols
        .iter()
        .find(|line| line.ends_with(&["DISPLAY_RAM".into()]));
    usize::from_str_radix(&line.expect("the symbol is kept")[1], 16).expect("a size")
}

/// Returns whether every figure is within its limit.
pub fn report(programs: &Path) -> bool {
    let program = |name: &str| programs.join(name);
    let symbols = binutils(["arm-none-eabi-nm", "--demangle"], &program("size-float")).concat();
    let is_heavy = |symbol: &&String| {
        ["core::fmt", "float::", "__aeabi_f", "__aeabi_d", "div"]
            .iter()
            .any(|part| symbol.contains(part))
    };
    assert_eq!(
        symbols.iter().find(is_heavy),
        None,
        "an `f32` links no formatting, floating point or division"
    );
    let rows = [
        (
            "flash: `init` and `show`, `Ascii` font",
            flash(&program("size-ascii")),
            Some(1_900),
        ),
        (
            "flash: `init` and `show`, default font",
            flash(&program("size-standard")),
            Some(4_150),
        ),
        (
            "flash: `init` and `show`, `International` font",
            flash(&program("size-international")),
            Some(6_400),
        ),
        (
            "flash: `init` and `show_number`, `Ascii` font",
            flash(&program("size-number")),
            None,
        ),
        (
            "flash: the same with a fitted `f32`",
            flash(&program("size-float")),
            None,
        ),
        (
            "RAM: one `Scdq5544`",
            ram(&program("size-standard")),
            Some(56),
        ),
    ];
    println!("| size | bytes | limit |");
    println!("|---|---|---|");
    for (name, bytes, limit) in rows {
        println!(
            "| {name} | {bytes} | {} |",
            limit.map_or("none".into(), |l: usize| l.to_string())
        );
    }
    rows.iter()
        .all(|&(_, bytes, limit)| limit.is_none_or(|limit| bytes <= limit))
}
