use std::collections::BTreeMap;

#[test]
fn the_last_releases_flags_and_variables_remain_unless_the_changelog_removes_them() {
    let changes = include_str!("../../CHANGELOG.md").split("\n## ").nth(1).unwrap();
    let removed = changes.split("\n### ").find(|section| section.starts_with("Removed")).unwrap_or_default();
    let released = include_str!("../../tests/releases/0.3.0/flags.json");
    let program = super::program();
    for (command, names) in serde_json::from_str::<BTreeMap<&str, &str>>(released).unwrap() {
        let mut command = program.find_subcommand(command).unwrap().clone();
        command.build();
        let mut present = Vec::new();
        for flag in command.get_arguments() {
            present.extend(flag.get_long().map(|name| format!("--{name}")));
            present.extend(flag.get_short().map(|letter| format!("-{letter}")));
            present.extend(flag.get_env().map(|name| name.to_string_lossy().into_owned()));
        }
        for name in names.split(' ') {
            let is_present = present.iter().any(|it| it == name);
            assert!(is_present || removed.contains(&format!("`{name}`")), "`{command}` has lost {name}");
        }
    }
}
