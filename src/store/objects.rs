//! Graph files in a folder or a bucket. A file appears whole or not at all, and never changes.

use std::io::{self, Read};
use std::sync::Arc;

use anyhow::{Context, bail};
use object_store::buffered::BufWriter;
use object_store::local::LocalFileSystem;
use object_store::path::Path;
use object_store::{GetResultPayload, ObjectStore, ObjectStoreExt};
use tokio::io::AsyncWriteExt;
use tokio::task::spawn_blocking;
use tokio_util::io::{StreamReader, SyncIoBridge};

use super::graph_file::{DecodeError, decode, encode};
use crate::contract::{Code, Failure};
use crate::graph::Graph;

pub struct Objects {
    store: Arc<dyn ObjectStore>,
    /// The folder, if it is one.
    folder: Option<std::path::PathBuf>,
}

impl Objects {
    pub(super) fn in_folder(folder: &std::path::Path) -> anyhow::Result<Self> {
        std::fs::create_dir_all(folder).with_context(|| format!("cannot make the folder {}", folder.display()))?;
        Ok(Self {
            store: Arc::new(LocalFileSystem::new_with_prefix(folder)?.with_fsync(true)),
            folder: Some(folder.into()),
        })
    }

    pub(super) fn at_url(text: &str) -> anyhow::Result<Self> {
        const FORMS: &str = "`--graph-store` takes s3://bucket/prefix or file:///absolute/path";
        let url = url::Url::parse(text).context(FORMS)?;
        match url.scheme() {
            "file" => Self::in_folder(&url.to_file_path().ok().context(FORMS)?),
            #[cfg(feature = "replicas")]
            "s3" => {
                // The crate's default is to retry for three minutes, but a client should hear of an outage at once.
                let retry = object_store::RetryConfig {
                    max_retries: 2,
                    retry_timeout: std::time::Duration::from_secs(5),
                    ..Default::default()
                };
                let bucket = object_store::aws::AmazonS3Builder::from_env().with_url(text).with_retry(retry).build()?;
                Ok(Self {
                    store: Arc::new(object_store::prefix::PrefixStore::new(bucket, Path::from_url_path(url.path())?)),
                    folder: None,
                })
            }
            #[cfg(not(feature = "replicas"))]
            "s3" => {
                bail!("this build has no S3 support; build it with `--features replicas`, or use the container image")
            }
            _ => bail!(FORMS),
        }
    }

    pub async fn put(&self, id: &str, graph: Arc<Graph>) -> Result<(), Failure> {
        let mut bridge = SyncIoBridge::new(BufWriter::new(self.store.clone(), path(id)).with_max_concurrency(2));
        let (written, bridge) = spawn_blocking(move || (encode(&graph, &mut bridge), bridge)).await?;
        let mut writer = bridge.into_inner();
        match written {
            Ok(()) => writer.shutdown().await.map_err(Failure::storage),
            // Dropping a local upload removes its partial file; a bucket needs a rule for unfinished uploads.
            Err(error) => Err(Failure::storage(error)),
        }
    }

    pub async fn get(&self, id: &str) -> Result<Graph, Failure> {
        let damaged = |why: &dyn std::fmt::Display| {
            tracing::error!(graph_id = id, "a graph's file cannot be used: {why}");
            Code::GraphDamaged.because(format!(
                "the stored file of the graph `{id}` cannot be used: {why}; upload the graph again, or restore a backup"
            ))
        };
        let object = match self.store.get(&path(id)).await {
            // If the whole folder or bucket is away, the file may well come back with it.
            Err(object_store::Error::NotFound { .. }) => return self.ping().await.and(Err(damaged(&"it is missing"))),
            other => other.map_err(Failure::storage)?,
        };
        let size = object.meta.size;
        let input: Box<dyn Read + Send> = match object.payload {
            GetResultPayload::File(file, _) => Box::new(file),
            GetResultPayload::Stream(chunks) => Box::new(SyncIoBridge::new(StreamReader::new(chunks))),
        };
        spawn_blocking(move || decode(io::BufReader::new(input), size)).await?.map_err(|error| match error {
            DecodeError::Io(error) => Failure::storage(error),
            other => damaged(&other),
        })
    }

    pub(super) async fn delete(&self, id: &str) -> Result<(), Failure> {
        match self.store.delete(&path(id)).await {
            Err(object_store::Error::NotFound { .. }) => Ok(()),
            other => other.map_err(Failure::storage),
        }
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
