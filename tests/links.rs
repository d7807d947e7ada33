//! Follows every link of the manual: in the repository, and in the docs that rustdoc builds.

#![cfg(all(feature = "async", feature = "graphics", feature = "sim"))]

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

fn files(directory: &Path, extension: &str) -> Vec<PathBuf> {
    let mut found = Vec::new();
    for path in fs::read_dir(directory)
        .unwrap()
        .map(|entry| entry.unwrap().path())
    {
        if path.is_dir() && !path.ends_with("target") {
            found.extend(files(&path, extension));
        } else if path.extension().is_some_and(|own| own == extension) {
            found.push(path);
        }
    }
    found
}

fn manual() -> Vec<PathBuf> {
    let top = ["README.md", "CONTRIBUTING.md"].map(PathBuf::from);
    [files("docs".as_ref(), "md"), top.into()].concat()
}

/// What follows each `start` in `text`, up to `end`.
fn each<'a>(text: &'a str, start: &'a str, end: char) -> impl Iterator<Item = &'a str> {
    text.split(start)
        .skip(1)
        .map(move |rest| rest.split(end).next().unwrap().trim())
}

/// Links to other sites are left alone.
#[track_caller]
fn assert_leads_somewhere(page: &Path, link: &str, has_anchor: fn(&str, &str) -> bool) {
    if link.starts_with("https://") || link.starts_with("data:image/svg+xml;base64,") {
        return;
    }
    let (file, anchor) = link.split_once('#').unwrap_or((link, ""));
    let target = if file.is_empty() {
        page.into()
    } else {
        page.with_file_name(file)
    };
    let text = fs::read_to_string(&target).unwrap_or_else(|_| panic!("{page:?}: {link} is dead"));
    assert!(
        anchor.is_empty() || has_anchor(&text, anchor),
        "{page:?}: {link} has no such anchor"
    );
}

#[test]
fn in_the_repository() {
    let has_heading = |text: &str, anchor: &str| {
        let slug = |heading: &str| {
            heading
                .to_lowercase()
                .replace([',', '`'], "")
                .replace(' ', "-")
        };
        each(text, "## ", '\n').any(|heading| slug(heading) == anchor)
    };
    let others = [
        files("examples".as_ref(), "md"),
        vec!["CHANGELOG.md".into()],
    ];
    let pages = [manual(), others.concat()].concat();
    for page in pages {
        let text = fs::read_to_string(&page).unwrap();
        // A board's folder has to make sense as a copy.
        assert!(
            !(page.starts_with("examples") && text.contains("../")),
            "{page:?} links out of its folder"
        );
        let targets = text
            .lines()
            .filter_map(|line| Some(line.strip_prefix('[')?.split_once("]: ")?.1));
        for link in each(&text, "](", ')').chain(targets) {
            assert_leads_somewhere(&page, link, has_heading);
        }
        for label in each(&text, "][", ']') {
            assert!(
                text.contains(&format!("\n[{label}]: ")),
                "{page:?}: [{label}] has no target"
            );
        }
    }
}

/// Rustdoc hides a line of code that starts with `#`, but a reader of the Markdown sees it.
#[test]
fn no_page_has_a_line_that_only_rustdoc_hides() {
    for page in manual() {
        let text = fs::read_to_string(&page).unwrap();
        let blocks = text.split("\n```").skip(1).step_by(2);
        for block in
            blocks.filter(|block| !block.starts_with("sh\n") && !block.starts_with("text\n"))
        {
            let is_hidden = |line: &&str| line.split_whitespace().next() == Some("#");
            assert_eq!(block.lines().find(is_hidden), None, "{page:?}");
        }
    }
}

#[test]
fn in_the_built_docs() {
    let target = Path::new(env!("CARGO_TARGET_TMPDIR")).join("links");
    let mut cargo = Command::new(env!("CARGO"));
    cargo.args([
        "doc",
        "--quiet",
        "--no-deps",
        "--all-features",
        "--target-dir",
    ]);
    assert!(
        cargo
            .arg(&target)
            .env("RUSTDOCFLAGS", "-D warnings")
            .status()
            .unwrap()
            .success()
    );

    // Search results and lists of crates show this sentence.
    let index = fs::read_to_string(target.join("doc/scdq5544/index.html")).unwrap();
    let summary = each(&index, "<meta name=\"description\" content=\"", '"').next();
    assert_eq!(
        summary,
        Some("A `no_std` driver and simulator for OSRAM’s serial 5x5 LED dot-matrix displays.")
    );

    let has_id = |text: &str, anchor: &str| text.contains(&format!("id=\"{anchor}\""));
    let (mut to_manual, mut pictures) = (0, 0);
    for page in files(&target.join("doc/scdq5544"), "html") {
        let html = fs::read_to_string(&page).unwrap();
        // Only the docs written here: those of other crates' traits link among themselves.
        let own = html.split("id=\"trait-implementations\"").next().unwrap();
        let own = own.split_once("<main>").map_or("", |(_, main)| main);
        for link in each(own, "<a href=\"", '"').chain(each(own, "<img src=\"", '"')) {
            assert_leads_somewhere(&page, link, has_id);
            to_manual +=
                usize::from(page.ends_with("scdq5544/index.html") && link.starts_with("manual/"));
        }
        pictures += usize::from(own.contains("<svg xmlns="));
    }
    assert!(to_manual >= files("docs".as_ref(), "md").len());
    assert_eq!(pictures, files("docs".as_ref(), "svg").len());
}
