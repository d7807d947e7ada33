//! Imports point down only: no file uses itself by way of others, and the chip model uses no driver code.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::Path;

/// A module's path, such as `["sim", "chip", "bus"]`.
type Module = Vec<String>;

fn read_modules(folder: &Path, parent: &[String], sources: &mut BTreeMap<Module, String>) {
    for entry in fs::read_dir(folder).unwrap() {
        let path = entry.unwrap().path();
        let name = path.file_stem().unwrap().to_str().unwrap();
        let module = [parent, &[name.into()]].concat();
        if path.is_dir() {
            read_modules(&path, &module, sources);
        } else if path.extension().is_some_and(|extension| extension == "rs") {
            let is_root = matches!(name, "mod" | "lib" | "main");
            let module = if is_root { parent.to_vec() } else { module };
            sources.insert(module, fs::read_to_string(&path).unwrap());
        }
    }
}

/// Every path in `source` that starts with `crate` or `super`, with one level of braces expanded.
fn paths(source: &str) -> Vec<String> {
    // An indented `use super` is in a module inside the same file.
    let is_code = |line: &&str| !line.trim().starts_with("//") && !line.contains("    use super");
    let code = Vec::from_iter(source.lines().filter(is_code)).join(" ");
    let is_path = |c: char| c.is_alphanumeric() || "_:".contains(c);
    let mut paths = Vec::new();
    for (start, _) in code
        .match_indices("crate::")
        .chain(code.match_indices("super::"))
    {
        let rest = code[start..].trim_start_matches(is_path);
        let path = &code[start..code.len() - rest.len()];
        match rest.strip_prefix('{').and_then(|rest| rest.split_once('}')) {
            Some((group, _)) => {
                let names = group
                    .split(',')
                    .map(str::trim)
                    .filter(|name| !name.is_empty());
                paths.extend(names.map(|name| format!("{path}{name}")));
            }
            None if !code[..start].ends_with("pub(in ") => paths.push(path.into()),
            None => {}
        }
    }
    paths
}

/// The modules that each one imports. A folder counts as importing its files.
fn imports(folder: &str) -> BTreeMap<Module, BTreeSet<Module>> {
    let mut sources = BTreeMap::new();
    read_modules(Path::new(folder), &[], &mut sources);
    let resolve = |from: &Module, path: &str| {
        let mut module = from.clone();
        for part in path.split("::") {
            match part {
                "crate" => module.clear(),
                "super" => drop(module.pop()),
                _ => module.push(part.into()),
            }
        }
        while !sources.contains_key(&module) && module.pop().is_some() {}
        module
    };
    let of = |(module, source): (&Module, &String)| {
        let is_child = |other: &&Module| other.split_last().is_some_and(|(_, up)| up == module);
        let children = sources.keys().filter(is_child).cloned();
        let used = paths(source).into_iter().map(|path| resolve(module, &path));
        let others = used.chain(children).filter(|other| other != module);
        (module.clone(), others.collect())
    };
    sources.iter().map(of).collect()
}

#[test]
fn no_file_is_part_of_a_cycle() {
    for mut left in [imports("src"), imports("cli/src")] {
        assert!(left.len() > 30);
        let is_lowest = |left: &BTreeMap<_, BTreeSet<_>>, module: &Module| {
            left[module].iter().all(|used| !left.contains_key(used))
        };
        while let Some(lowest) = left.keys().find(|module| is_lowest(&left, module)).cloned() {
            left.remove(&lowest);
        }
        let names = Vec::from_iter(left.keys().map(|module| module.join("::")));
        assert!(
            names.is_empty(),
            "these are in a cycle, or use one: {names:#?}"
        );
    }
}

#[test]
fn the_chip_model_uses_nothing_outside_its_folder() {
    let is_chip = |module: &Module| module.starts_with(&["sim".into(), "chip".into()]);
    let mut chip = imports("src");
    chip.retain(|module, _| is_chip(module));
    assert!(chip.len() > 5);
    for (module, used) in chip {
        assert!(used.iter().all(is_chip), "{module:?} uses {used:?}");
    }
}
