//! What is stored is for the service alone, and what is deleted is gone.

use std::fs;
use std::os::unix::fs::PermissionsExt;
use std::path::Path;

use crate::support::*;

#[test]
fn no_other_user_can_read_a_new_data_directory() {
    let folder = tempfile::tempdir().unwrap();
    let mode = |path: &Path| path.metadata().unwrap().permissions().mode() & 0o777;
    let new = folder.path().join("above/data");
    Process::serve(&new, &[]).upload("", "a b\n");
    assert_eq!(mode(&new), 0o700);

    // A folder that is handed to the service keeps its mode, and what is put in it is private.
    fs::set_permissions(&folder, PermissionsExt::from_mode(0o755)).unwrap();
    Process::serve(folder.path(), &[]).upload("", "a b\n");
    let modes = ["", "graphs", "records.sqlite", "records.sqlite-wal"].map(|name| mode(&folder.path().join(name)));
    assert_eq!(modes, [0o755, 0o700, 0o600, 0o600]);
}
