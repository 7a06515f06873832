//! The embedded set-up's folder: its layout, its version and its lock.

use std::fs::{self, File, TryLockError};
use std::io::{ErrorKind, Write};
use std::path::{Path, PathBuf};

use anyhow::{Context, bail};

/// The records are brought up to date by their migrations, and graph files of every version stay as they are.
const VERSION: u32 = 4;

pub struct DataDir {
    path: PathBuf,
    /// The system releases it when the process ends, however that happens.
    _lock: File,
}

impl DataDir {
    pub fn open(path: &Path) -> anyhow::Result<Self> {
        create_private_folder(path)?;
        let lock = File::options().create(true).append(true).open(path.join("lock"))?;
        match lock.try_lock() {
            Err(TryLockError::WouldBlock) => {
                bail!("another counterseed process is using it; stop that one, or set another `--data-dir`")
            }
            other => other.context("cannot lock it")?,
        }
        let opened = Self { path: path.into(), _lock: lock };
        opened.check_version()?;
        // The folder may be one that was there before, and that others can read. SQLite's log takes this file's mode.
        create_private_folder(&opened.graphs_folder())?;
        let mut records = File::options();
        #[cfg(unix)]
        std::os::unix::fs::OpenOptionsExt::mode(&mut records, 0o600);
        records.create(true).append(true).open(opened.records_file())?;
        File::open(path).and_then(|folder| folder.sync_all()).ok();
        Ok(opened)
    }

    pub fn records_file(&self) -> PathBuf {
        self.path.join("records.sqlite")
    }

    /// Its name is part of the stored layout.
    pub fn disk_reserve_file(&self) -> PathBuf {
        self.path.join("ballast")
    }

    pub fn graphs_folder(&self) -> PathBuf {
        self.path.join("graphs")
    }

    fn check_version(&self) -> anyhow::Result<()> {
        let marker = self.path.join("format-version");
        match fs::read_to_string(&marker).map(|text| text.trim().parse::<u32>()) {
            Ok(Ok(VERSION)) => Ok(()),
            Ok(Ok(found)) if found > VERSION => {
                bail!(
                    "a newer counterseed wrote it (format version {found}; this one reads {VERSION}); upgrade, or \
                     restore a backup"
                )
            }
            Ok(Ok(1..VERSION)) => mark(&marker),
            Ok(_) => bail!("its file `format-version` is damaged; it should hold a number, such as {VERSION}"),
            Err(error) if error.kind() == ErrorKind::NotFound => mark(&marker),
            Err(error) => Err(error.into()),
        }
    }
}

/// Only this user may enter it. One that is there already stays as it is.
pub fn create_private_folder(path: &Path) -> std::io::Result<()> {
    path.parent().map_or(Ok(()), fs::create_dir_all)?;
    let mut builder = fs::DirBuilder::new();
    #[cfg(unix)]
    std::os::unix::fs::DirBuilderExt::mode(&mut builder, 0o700);
    builder.recursive(true).create(path)
}

fn mark(marker: &Path) -> anyhow::Result<()> {
    let draft = marker.with_extension("new");
    let mut file = File::create(&draft)?;
    writeln!(file, "{VERSION}")?;
    file.sync_all()?;
    Ok(fs::rename(draft, marker)?)
}
