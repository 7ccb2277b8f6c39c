//! The imports of `src/` flow one way, as docs/architecture.md says.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::{Path, PathBuf};

/// Each folder uses only those before it.
const FOLDERS: [&str; 10] = ["math", "input", "api", "text", "plot", "ui", "model", "panels", "app", "web"];
/// The modules of `src/panels` that are no panel, and that every panel may use.
const PANEL_SUPPORT: [&str; 4] = ["context", "list", "mod", "panel"];

fn entries(folder: &Path) -> Vec<PathBuf> {
    fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path()).collect()
}

fn stem(path: &Path) -> String {
    path.file_stem().unwrap().to_str().unwrap().to_owned()
}

/// The source files under a path, without those that hold only tests.
fn source_files(path: &Path) -> Vec<PathBuf> {
    if stem(path).ends_with("tests") {
        return Vec::new();
    }
    if path.is_file() {
        return vec![path.to_owned()];
    }
    entries(path).iter().flat_map(|entry| source_files(entry)).collect()
}

/// A file's code, without its comments and its tests.
fn code(file: &Path) -> String {
    let text = fs::read_to_string(file).unwrap();
    let source = text.split("#[cfg(test)]\nmod tests {").next().unwrap();
    source.lines().filter(|line| !line.trim_start().starts_with("//")).collect::<Vec<_>>().join("\n")
}

/// The first name of each path that follows `prefix`, also within braces.
fn names_after(prefix: &str, code: &str) -> BTreeSet<String> {
    let first_name = |path: &str| -> String {
        path.trim_start().chars().take_while(|&letter| letter.is_alphanumeric() || letter == '_').collect()
    };
    let mut names = BTreeSet::new();
    for rest in code.split(prefix).skip(1) {
        match rest.strip_prefix('{') {
            Some(list) => names.extend(list.split(';').next().unwrap().split(',').map(first_name)),
            None => names.extend([first_name(rest)]),
        }
    }
    names
}

#[test]
fn no_folder_uses_a_later_one() {
    for (index, folder) in FOLDERS.iter().enumerate() {
        for file in source_files(&Path::new("src").join(folder)) {
            let used = names_after("crate::", &code(&file));
            for later in &FOLDERS[index + 1..] {
                assert!(!used.contains(*later), "{} uses {later}", file.display());
            }
        }
    }
}

#[test]
fn no_panel_uses_another_or_the_list_of_panels() {
    for panel in entries(Path::new("src/panels")) {
        if PANEL_SUPPORT.contains(&stem(&panel).as_str()) {
            continue;
        }
        for file in source_files(&panel) {
            let code = code(&file);
            let is_root = file == panel || file == panel.join("mod.rs");
            let mut used = names_after("crate::panels::", &code);
            used.extend(names_after(if is_root { "super::" } else { "super::super::" }, &code));
            for name in used {
                let is_allowed = name == stem(&panel) || PANEL_SUPPORT.contains(&name.as_str());
                assert!(is_allowed, "{} uses panels::{name}", file.display());
            }
        }
    }
}

/// For each module of a folder, the other modules of that folder that it imports.
fn sibling_imports(folder: &Path) -> BTreeMap<String, BTreeSet<String>> {
    let own_path =
        format!("{}::", folder.to_str().unwrap().replace("src", "crate").replace(['/', '\\'], "::"));
    let mut imports = BTreeMap::new();
    for module in entries(folder).iter().filter(|module| stem(module) != "mod") {
        let mut used = BTreeSet::new();
        for file in source_files(module) {
            let is_root = file == *module || file == module.join("mod.rs");
            used.extend(names_after(&own_path, &code(&file)));
            used.extend(names_after(if is_root { "super::" } else { "super::super::" }, &code(&file)));
        }
        used.remove(&stem(module));
        imports.insert(stem(module), used);
    }
    imports
}

fn assert_no_import_circle(folder: &Path) {
    // Modules that import none of the rest are taken away, until only circles could be left.
    let mut imports = sibling_imports(folder);
    while let Some(free) =
        imports.iter().find(|(_, used)| used.iter().all(|name| !imports.contains_key(name)))
    {
        let name = free.0.clone();
        imports.remove(&name);
    }
    assert!(imports.is_empty(), "{} has an import circle among {imports:?}", folder.display());
    for inner in entries(folder).iter().filter(|inner| inner.is_dir()) {
        assert_no_import_circle(inner);
    }
}

/// A folder's `mod.rs` is exempt, since it joins the files that use its types.
#[test]
fn no_folder_has_an_import_circle() {
    for folder in FOLDERS {
        assert_no_import_circle(&Path::new("src").join(folder));
    }
}
