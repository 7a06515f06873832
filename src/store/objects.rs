//! Graph files in a folder or a bucket. A file appears whole or not at all, and never changes.

use std::io::{self, ErrorKind, Read};
use std::sync::Arc;
use std::time::Duration;

use anyhow::{Context, bail};
use counterseed_core::graph::Graph;
use object_store::buffered::BufWriter;
use object_store::local::LocalFileSystem;
use object_store::path::Path;
use object_store::{ObjectStore, ObjectStoreExt};
use tokio::io::AsyncWriteExt;
use tokio::task::spawn_blocking;
use tokio_util::io::{StreamReader, SyncIoBridge};

use super::data_dir::create_private_folder;
use super::graph_file::{DecodeError, decode, encode};
use crate::contract::{Code, Failure};

/// The smallest part that S3 takes. Three are in memory at once.
const PART_BYTES: usize = 5 << 20;

/// While a transfer lasts, the store is asked this often whether it is still there.
const PING_INTERVAL: Duration = Duration::from_secs(10);

pub struct Objects {
    store: Arc<dyn ObjectStore>,
    reader: Arc<dyn ObjectStore>,
    writer: Arc<dyn ObjectStore>,
    /// The folder, if it is one.
    folder: Option<std::path::PathBuf>,
}

impl Objects {
    pub(super) fn in_folder(folder: &std::path::Path) -> anyhow::Result<Self> {
        create_private_folder(folder).with_context(|| format!("cannot make the folder {}", folder.display()))?;
        let store = Arc::new(LocalFileSystem::new_with_prefix(folder)?.with_fsync(true));
        Ok(Self { reader: store.clone(), writer: store.clone(), store, folder: Some(folder.into()) })
    }

    pub(super) fn at_url(text: &str) -> anyhow::Result<Self> {
        const FORMS: &str = "`--graph-store` takes s3://bucket/prefix or file:///absolute/path";
        let url = url::Url::parse(text).context(FORMS)?;
        match url.scheme() {
            "file" => Self::in_folder(&url.to_file_path().ok().context(FORMS)?),
            #[cfg(feature = "replicas")]
            "s3" => {
                let clients = super::bucket::clients(&url)?;
                Ok(Self { store: clients.quick, reader: clients.reader, writer: clients.writer, folder: None })
            }
            #[cfg(not(feature = "replicas"))]
            "s3" => {
                bail!("this build has no S3 support; build it with `--features replicas`, or use the container image")
            }
            _ => bail!(FORMS),
        }
    }

    /// Dropping a local upload removes its partial file; a bucket needs a rule for unfinished uploads.
    pub async fn put(&self, id: &str, graph: Arc<Graph>) -> Result<(), Failure> {
        let mut writer = BufWriter::with_capacity(self.writer.clone(), path(id), PART_BYTES).with_max_concurrency(2);
        // The encoder writes into a pipe, so that it ends as soon as the transfer is given up.
        let (near, mut far) = tokio::io::duplex(1 << 20);
        let pipe = SyncIoBridge::new(near);
        let encoding = spawn_blocking(move || encode(&graph, pipe));
        let transfer = async {
            let mut chunks = tokio::io::BufReader::with_capacity(1 << 20, &mut far);
            tokio::io::copy_buf(&mut chunks, &mut writer).await.map_err(Failure::storage)?;
            encoding.await?.map_err(Failure::storage)?;
            writer.shutdown().await.map_err(Failure::storage)
        };
        self.while_it_answers(transfer).await?
    }

    /// Ends a transfer as soon as the store is found to be away, which its own retries would take long to notice.
    async fn while_it_answers<T>(&self, transfer: impl Future<Output = T>) -> Result<T, Failure> {
        let outage = async {
            loop {
                tokio::time::sleep(PING_INTERVAL).await;
                self.ping().await?;
            }
        };
        tokio::select! {
            outcome = transfer => Ok(outcome),
            outcome = outage => outcome,
        }
    }

    pub async fn get(&self, id: &str) -> Result<Graph, Failure> {
        let damaged = |why: &dyn std::fmt::Display| {
            Code::GraphDamaged.because(format!(
                "the stored file of the graph `{id}` cannot be used: {why}; upload the graph again, or restore a backup"
            ))
        };
        let outcome = match self.while_it_answers(self.open(id)).await? {
            Ok((input, size)) => spawn_blocking(move || decode(io::BufReader::new(input), size)).await?,
            Err(error) => Err(error.into()),
        };
        match outcome {
            Ok(graph) => Ok(graph),
            // If the whole folder or bucket is away, the file may well come back with it.
            Err(DecodeError::Io(error)) if is_lasting(&error) => match self.ping().await {
                Err(outage) if outage.code == Code::Unavailable => Err(outage),
                _ if error.kind() == ErrorKind::NotFound => Err(damaged(&"it is missing")),
                _ => Err(damaged(&error)),
            },
            Err(DecodeError::Io(error)) => Err(Failure::storage(error)),
            Err(other) => Err(damaged(&other)),
        }
    }

    /// Removes the partial files that a killed process has left in a folder, if none was written to for this long.
    pub async fn sweep_partial_files(&self, silence: Duration) -> Result<(), Failure> {
        let Some(folder) = self.folder.clone() else { return Ok(()) };
        let sweep = move || {
            for entry in std::fs::read_dir(folder)? {
                // The crate writes to `name#1`, and then renames that.
                let entry = entry?;
                let is_silent = || {
                    entry
                        .metadata()
                        .and_then(|it| it.modified())
                        .is_ok_and(|at| at.elapsed().unwrap_or_default() >= silence)
                };
                if entry.file_name().to_string_lossy().contains(".graph#") && is_silent() {
                    std::fs::remove_file(entry.path())?;
                }
            }
            io::Result::Ok(())
        };
        spawn_blocking(sweep).await?.map_err(Failure::storage)
    }

    pub(super) async fn delete(&self, id: &str) -> Result<(), Failure> {
        match self.store.delete(&path(id)).await {
            Err(object_store::Error::NotFound { .. }) => Ok(()),
            other => other.map_err(Failure::storage),
        }
    }

    /// The file, and its size.
    async fn open(&self, id: &str) -> io::Result<(Box<dyn Read + Send>, u64)> {
        if let Some(folder) = &self.folder {
            let file = tokio::fs::File::open(folder.join(path(id).as_ref())).await?;
            let size = file.metadata().await?.len();
            return Ok((Box::new(file.into_std().await), size));
        }
        let object = self.reader.get(&path(id)).await?;
        let size = object.meta.size;
        Ok((Box::new(SyncIoBridge::new(StreamReader::new(object.into_stream()))), size))
    }

    /// Whether the folder takes a write, or the bucket answers.
    pub async fn ping(&self) -> Result<(), Failure> {
        match self.folder.clone() {
            Some(folder) => spawn_blocking(|| io::Write::write_all(&mut tempfile::tempfile_in(folder)?, b"?"))
                .await?
                .map_err(Failure::storage),
            None => {
                self.store.list_with_delimiter(Some(&Path::from("probe"))).await.map(drop).map_err(Failure::storage)
            }
        }
    }
}

fn path(id: &str) -> Path {
    Path::from(format!("{id}.graph"))
}

/// Whether the error is about this one file, so that waiting will not mend it.
fn is_lasting(error: &io::Error) -> bool {
    #[cfg(unix)]
    if error.raw_os_error() == Some(rustix::io::Errno::LOOP.raw_os_error()) {
        return true;
    }
    matches!(error.kind(), ErrorKind::NotFound | ErrorKind::PermissionDenied | ErrorKind::IsADirectory)
}
