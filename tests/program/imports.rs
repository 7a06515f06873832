//! Reads from the source which module uses which. A module is named by its path below `src`, as in `engine/cover`.

use std::collections::BTreeMap;

use crate::{files_in, root};

/// Each module's text.
pub type Sources = BTreeMap<String, String>;

#[derive(Debug)]
pub struct Import {
    pub from: String,
    /// The path as it was written.
    pub named: String,
    /// The module that defines the item, however many others export it.
    home: String,
}

impl Import {
    /// The innermost folder that holds both ends, and which of its members they lie in. Its own file is `mod`.
    pub fn crossing(&self) -> (String, [&str; 2]) {
        let [from, home] = [&self.from, &self.home].map(|module| module.split('/').collect::<Vec<_>>());
        let shared = from.iter().zip(&home).take_while(|(a, b)| a == b).count();
        (from[..shared].join("/"), [&from, &home].map(|path| path.get(shared).copied().unwrap_or("mod")))
    }
}

/// All of the product's modules, without comments. Tests may use whatever they like, and are left out.
pub fn sources() -> Sources {
    let folder = root().join("src");
    let source = |path: std::path::PathBuf| {
        let module = path.strip_prefix(&folder).unwrap().to_str()?.replace('\\', "/");
        let module = module.strip_suffix(".rs")?.trim_end_matches("/mod");
        let text = std::fs::read_to_string(&path).unwrap();
        let product = text.split("#[cfg(test)]\nmod tests {").next()?;
        let code: Vec<&str> = product.lines().filter(|line| !line.trim_start().starts_with("//")).collect();
        let is_left_out = module.split('/').any(|name| matches!(name, "lib" | "main" | "tests" | "plain"));
        (!is_left_out).then(|| (module.to_owned(), code.join("\n")))
    };
    files_in(&folder).into_iter().filter_map(source).collect()
}

pub fn imports(sources: &Sources) -> Vec<Import> {
    let modules: BTreeMap<&str, Module> =
        sources.iter().map(|(name, text)| (&name[..], Module::read(name, text, sources))).collect();
    let mut imports = Vec::new();
    for (&from, module) in &modules {
        let found = module.used.iter().map(|named| Import {
            from: from.into(),
            named: named.clone(),
            home: home(named, &modules),
        });
        imports.extend(found.filter(|import| import.home != from));
    }
    imports
}

/// Paths from the crate's root, with `/` between their parts.
#[derive(Default)]
struct Module {
    /// What its `use` lines bring in, and so what others can get through it.
    in_scope: Vec<String>,
    /// What its own code needs. To export an item is not to need it.
    used: Vec<String>,
}

impl Module {
    fn read(name: &str, text: &str, sources: &Sources) -> Self {
        let (mut module, mut exported, mut code) = (Self::default(), Vec::new(), String::new());
        let absolute = |path: &str| absolute(name, path, sources);
        // A visibility names a module without using it.
        for statement in text.replace("pub(in crate::", "pub(").split(';') {
            let is_path = |tree: &str| tree.split_once("::").is_some_and(|(first, _)| !first.contains(' '));
            match statement.rsplit_once("use ").filter(|(_, tree)| is_path(tree)) {
                Some((before, tree)) => {
                    let paths: Vec<String> = branches(tree).iter().filter_map(|path| absolute(path)).collect();
                    module.in_scope.extend(paths.clone());
                    if before.contains("pub") { &mut exported } else { &mut module.used }.extend(paths);
                    code += before;
                }
                None if statement.split_whitespace().rev().nth(1) == Some("mod") => {}
                None => code += statement,
            }
            code.push(';');
        }
        let words: Vec<&str> = code.split(|letter: char| !letter.is_alphanumeric() && !"_:".contains(letter)).collect();
        module.used.extend(words.iter().filter(|word| word.contains("::")).filter_map(|path| absolute(path)));
        let is_mentioned = |path: &String| words.iter().any(|word| word.split(':').next() == path.rsplit('/').next());
        module.used.extend(exported.into_iter().filter(is_mentioned));
        module
    }
}

/// The single paths of a `use` line: `a::{b, c}` has `a::b` and `a::c`.
fn branches(tree: &str) -> Vec<String> {
    let mut list = tree.to_owned();
    while let Some((before, after)) = list.split_once('}') {
        let (before, inner) = before.rsplit_once('{').expect("braces come in pairs");
        let (before, prefix) = before.split_at(before.rfind([',', '{']).map_or(0, |at| at + 1));
        let items = inner.split(',').map(str::trim).filter(|item| !item.is_empty());
        list = format!("{before}{}{after}", items.map(|item| format!("{prefix}{item}")).collect::<Vec<_>>().join(","));
    }
    list.split(',').filter_map(|path| path.split_whitespace().next()).map(String::from).collect()
}

/// `None` for a path into another crate.
fn absolute(module: &str, path: &str, sources: &Sources) -> Option<String> {
    let mut parts: Vec<&str> = module.split('/').collect();
    let first = path.split("::").next()?;
    if !matches!(first, "crate" | "super") && !sources.contains_key(&format!("{module}/{first}")) {
        return None;
    }
    for part in path.split("::") {
        match part {
            "crate" => parts.clear(),
            "super" => _ = parts.pop(),
            "self" => {}
            _ => parts.push(part),
        }
    }
    Some(parts.join("/"))
}

fn home(path: &str, modules: &BTreeMap<&str, Module>) -> String {
    let (mut module, mut item) = (path, None);
    while !modules.contains_key(module) {
        let (outer, last) = module.rsplit_once('/').unwrap_or_else(|| panic!("no module has {path}"));
        (module, item) = (outer, Some(last));
    }
    let passed_on = modules[module].in_scope.iter().find(|other| other.rsplit('/').next() == item && *other != path);
    passed_on.map_or_else(|| module.into(), |other| home(other, modules))
}
