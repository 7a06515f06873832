//! Modules import only downward.

use crate::{files_in, root};

/// From the top down, as in docs/architecture.md.
const LAYERS: [&str; 12] = [
    "cli", "http", "report", "jobs", "registry", "store", "answer", "contract", "formats", "limits", "engine", "graph",
];

/// The floors of `formats`, from the top down, above what they all share.
const FLOORS: [&str; 7] = ["readers", "tables", "text", "containers", "reading", "options", "error"];

/// What `engine` and `graph` know nothing of.
const WORLDLY: [&str; 8] = ["axum", "tokio", "async ", "serde", "sqlx", "utoipa", "std::fs", "std::net"];

#[test]
fn modules_import_only_from_those_below() {
    let (source, mut imports) = (root().join("src"), 0);
    for path in files_in(&source).iter().filter(|path| path.extension().is_some_and(|extension| extension == "rs")) {
        let relative = path.strip_prefix(&source).unwrap().with_extension("");
        let module = relative.iter().next().unwrap().to_str().unwrap();
        if matches!(module, "lib" | "main") {
            continue;
        }
        let layer = LAYERS.iter().position(|layer| *layer == module).expect("every module has a layer");
        let text = std::fs::read_to_string(path).unwrap();
        for import in text.split("crate::").skip(1) {
            let used = import.split(|letter: char| !letter.is_alphanumeric()).next().unwrap();
            assert!(LAYERS[layer..].contains(&used), "{} imports `{used}`", relative.display());
            imports += 1;
        }
        assert!(!text.contains("super::super"), "{} hides where it imports from", relative.display());
        let worldly = WORLDLY.iter().find(|name| matches!(module, "engine" | "graph") && text.contains(*name));
        assert_eq!(worldly, None, "in {}", relative.display());
    }
    assert!(imports > 100);
}

#[test]
fn the_floors_of_formats_import_only_from_those_below() {
    let (source, mut imports) = (root().join("src/formats"), 0);
    for path in files_in(&source) {
        let relative = path.strip_prefix(&source).unwrap().with_extension("");
        let Some(floor) = FLOORS.iter().position(|floor| relative.starts_with(floor)) else { continue };
        let text = std::fs::read_to_string(path).unwrap();
        for import in text.split("crate::formats::").skip(1) {
            let used = import.split(|letter: char| !letter.is_alphanumeric()).next().unwrap();
            assert!(FLOORS[floor..].contains(&used), "{} imports `{used}`", relative.display());
            imports += 1;
        }
        let is_root = relative.iter().count() == 1
            || relative.parent() == Some(FLOORS[floor].as_ref()) && relative.ends_with("mod");
        assert!(!is_root || !text.contains("super::"), "{} hides which floor it imports", relative.display());
    }
    assert!(imports > 100);
}
