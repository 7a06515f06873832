//! Connections and migrations. All other SQL is written once, for both SQLite and PostgreSQL.

use std::path::Path;

use anyhow::anyhow;
use sqlx::any::AnyPoolOptions;
use sqlx::migrate::{MigrateError, Migration, MigrationType, Migrator};
use sqlx::{AnyPool, SqlSafeStr};

use super::pool::{END_STALLED_TRANSACTIONS, postgres_pool};
use crate::contract::Failure;

const MIGRATIONS: [(&str, &str); 5] = [
    ("graphs and jobs", include_str!("migrations/0001_graphs_and_jobs.sql")),
    ("upload keys", include_str!("migrations/0002_upload_keys.sql")),
    ("job labels", include_str!("migrations/0003_job_labels.sql")),
    ("keys and labels as columns", include_str!("migrations/0004_keys_and_labels_as_columns.sql")),
    ("feeds", include_str!("migrations/0005_feeds.sql")),
];

pub struct Database {
    pub(super) reader: AnyPool,
    /// SQLite takes one writer at a time. With one connection they queue fairly, instead of sleeping and retrying.
    pub(super) writer: AnyPool,
    /// So that the probes and the metrics never queue behind requests.
    pub(super) prober: AnyPool,
    /// Other processes use it too.
    pub is_shared: bool,
}

impl Database {
    pub(super) async fn sqlite(path: &Path) -> anyhow::Result<Self> {
        sqlx::any::install_default_drivers();
        let file = url::Url::from_file_path(std::path::absolute(path)?)
            .map_err(|()| anyhow!("the path cannot be made a URL"))?;
        let url = format!("sqlite://{}?mode=rwc", file.path());
        let pool = |size| {
            // sqlx sets none of these. With them a commit has reached the disk when it returns, and has overwritten
            // what it deleted.
            let settings = "PRAGMA journal_mode = WAL; PRAGMA synchronous = FULL; PRAGMA journal_size_limit = 16777216;
                            PRAGMA secure_delete = ON";
            let options = AnyPoolOptions::new()
                .max_connections(size)
                .test_before_acquire(false)
                .idle_timeout(None)
                .max_lifetime(None);
            options.after_connect(move |connection, _| {
                Box::pin(async move { sqlx::raw_sql(settings).execute(connection).await.map(drop) })
            })
        };
        // A pool hides a failure to set a connection up behind its timeout, so one is tried on its own first.
        let mut probe = <sqlx::AnyConnection as sqlx::Connection>::connect(&url).await?;
        sqlx::raw_sql("SELECT COUNT(*) FROM sqlite_master")
            .execute(&mut probe)
            .await
            .map_err(|error| anyhow!("{error}; if it is damaged, restore a backup"))?;
        sqlx::Connection::close(probe).await?;
        let writer = pool(1).connect(&url).await?;
        migrate(&writer).await?;
        Ok(Self {
            reader: pool(4).connect(&url).await?,
            writer,
            prober: pool(1).connect(&url).await?,
            is_shared: false,
        })
    }

    pub(super) async fn postgres(url: &str) -> anyhow::Result<Self> {
        anyhow::ensure!(
            cfg!(feature = "replicas"),
            "this build has no PostgreSQL support; build it with `--features replicas`, or use the container image"
        );
        warn_of_unknown_parameters(url);
        sqlx::any::install_default_drivers();
        let options = postgres_pool(5).after_connect(|connection: &mut sqlx::AnyConnection, _| {
            Box::pin(async move {
                sqlx::raw_sql(END_STALLED_TRANSACTIONS).execute(&mut *connection).await?;
                // After waiting for a row's lock, a transaction must see what its holder wrote.
                sqlx::raw_sql("SET default_transaction_isolation = 'read committed'").execute(&mut *connection).await?;
                sqlx::raw_sql("SET statement_timeout = '60s'").execute(connection).await.map(drop)
            })
        });
        let prober = options.clone().max_connections(1).connect_lazy(url);
        // The URL may hold a password, so it is in no message.
        let pool =
            options.connect(url).await.map_err(|error| anyhow!("cannot connect to `--database-url`: {error}"))?;
        migrate(&pool).await?;
        #[cfg(feature = "replicas")]
        super::queue::migrate(url).await?;
        Ok(Self { reader: pool.clone(), writer: pool, prober: prober?, is_shared: true })
    }

    pub async fn ping(&self) -> Result<(), Failure> {
        Ok(sqlx::query("SELECT id FROM jobs LIMIT 1").fetch_optional(&self.prober).await.map(drop)?)
    }

    /// The last SQLite connection to close folds the write-ahead log into the main file.
    pub async fn close(&self) {
        self.prober.close().await;
        self.reader.close().await;
        self.writer.close().await;
    }
}

/// A mistyped `sslmode` must not go unnoticed. sqlx would say so too, but with the value, which may be a secret.
fn warn_of_unknown_parameters(url: &str) {
    const KNOWN: &str = "sslmode ssl-mode sslrootcert ssl-root-cert ssl-ca sslcert ssl-cert sslkey ssl-key host \
                         hostaddr port dbname user password application_name options statement-cache-capacity";
    let Ok(url) = url::Url::parse(url) else { return };
    for (name, _) in url.query_pairs() {
        if !name.starts_with("options[") && !KNOWN.split_whitespace().any(|known| known == name) {
            tracing::warn!(name = &*name, "`--database-url` has a parameter that is not known, and is ignored");
        }
    }
}

/// On PostgreSQL, sqlx holds an advisory lock meanwhile, so replicas may start together.
async fn migrate(pool: &AnyPool) -> anyhow::Result<()> {
    let migration = |(version, (name, sql)): (i64, (&'static str, &'static str))| {
        Migration::new(version, name.into(), MigrationType::Simple, sql.into_sql_str(), false)
    };
    let mut migrator = Migrator::with_migrations((1..).zip(MIGRATIONS).map(migration).collect());
    // The database may be one that the pipeline's own sqlx programs use too.
    migrator.dangerous_set_table_name("counterseed_migrations");
    migrator.run(pool).await.map_err(|error| match error {
        MigrateError::VersionMissing(version) => {
            anyhow!("a newer counterseed wrote these records (migration {version}); upgrade, or restore a backup")
        }
        other => anyhow!("cannot migrate the records: {other}"),
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[tokio::test]
    async fn keys_titles_and_owners_move_out_of_their_side_tables() {
        sqlx::any::install_default_drivers();
        let pool = AnyPoolOptions::new().max_connections(1).connect("sqlite::memory:").await.unwrap();
        let rows = "
            INSERT INTO graphs VALUES ('g1', NULL, 'ready', 0, ''), ('g2', NULL, 'deleted', 0, ''), ('g3', NULL, 'ready', 0, '');
            INSERT INTO upload_keys VALUES ('kept', 'hash', 'g1'), ('stale', 'hash', 'g2');
            INSERT INTO jobs (id, kind, status, graph_id, attempts, fingerprint, created_at, warnings, request)
            SELECT 'j' || id, '', '', id, 0, '', 0, '', '' FROM graphs;
            INSERT INTO job_labels VALUES ('jg1', 'flood', NULL), ('jg2', NULL, 'jg1');";
        let [first, second, third, fourth, ..] = MIGRATIONS.map(|(_, sql)| sql);
        for sql in [first, second, third, rows, fourth] {
            sqlx::raw_sql(sql).execute(&pool).await.unwrap();
        }
        let pairs =
            async |sql: &'static str| -> Vec<String> { sqlx::query_scalar(sql).fetch_all(&pool).await.unwrap() };
        let keys = pairs("SELECT COALESCE(idempotency_key || ' ' || fingerprint, '-') FROM graphs ORDER BY id").await;
        let labels = pairs("SELECT COALESCE(title, '-') || ' ' || COALESCE(for_job, '-') FROM jobs ORDER BY id").await;
        assert_eq!(keys, ["kept hash", "-", "-"]);
        assert_eq!(labels, ["flood -", "- jg1", "- -"]);
    }
}
