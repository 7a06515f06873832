//! Clients for S3 that give up on silence, and never on a transfer that is only slow.

use std::sync::Arc;
use std::time::Duration;

use object_store::aws::{AmazonS3Builder, AmazonS3ConfigKey};
use object_store::path::Path;
use object_store::prefix::PrefixStore;
use object_store::{ClientConfigKey, ObjectStore, RetryConfig};

pub struct Clients {
    /// For what is soon over: probes and deletions.
    pub quick: Arc<dyn ObjectStore>,
    pub reader: Arc<dyn ObjectStore>,
    pub writer: Arc<dyn ObjectStore>,
}

pub fn clients(url: &url::Url) -> anyhow::Result<Clients> {
    // Not every store has the call that deletes several objects.
    let builder = AmazonS3Builder::from_env().with_url(url.as_str()).with_disable_bulk_delete(true);
    let unless_set = |builder: AmazonS3Builder, key, variable, value: &str| match std::env::var_os(variable) {
        Some(_) => builder,
        None => builder.with_config(AmazonS3ConfigKey::Client(key), value),
    };
    // `Timeout` covers a whole transfer, and is 30 s by default. `ReadTimeout` covers a pause in the answer, but
    // runs while a request is still being sent, so it does not suit the writer.
    let reader = unless_set(builder.clone(), ClientConfigKey::Timeout, "AWS_TIMEOUT", "7d");
    let reader = unless_set(reader, ClientConfigKey::ReadTimeout, "AWS_READ_TIMEOUT", "20s");
    let writer = unless_set(builder, ClientConfigKey::Timeout, "AWS_TIMEOUT", "15m");
    let writer = writer.with_config(AmazonS3ConfigKey::Client(ClientConfigKey::ReadTimeout), "7d");

    // The crate's default is ten retries in three minutes, but a client should hear of an outage soon. The time counts
    // from a request's start, so a transfer's must cover all of it. A download that is retried goes on where it broke.
    let prefix = Path::from_url_path(url.path())?;
    let client = |builder: AmazonS3Builder, retry_timeout| -> anyhow::Result<Arc<dyn ObjectStore>> {
        let retry = RetryConfig { max_retries: 2, retry_timeout, ..RetryConfig::default() };
        Ok(Arc::new(PrefixStore::new(builder.with_retry(retry).build()?, prefix.clone())))
    };
    Ok(Clients {
        quick: client(reader.clone(), Duration::from_secs(5))?,
        reader: client(reader, Duration::MAX)?,
        writer: client(writer, Duration::from_secs(15 * 60))?,
    })
}
