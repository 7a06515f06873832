//! Pools of connections to PostgreSQL that heal after an outage.

use std::time::Duration;

use sqlx::pool::PoolOptions;

/// A replica that stalls inside a transaction must not hold its locks against the others.
pub const END_STALLED_TRANSACTIONS: &str = "SET idle_in_transaction_session_timeout = '10s'";

/// A server that takes longer to lend a connection or to answer a ping is taken to be away.
const ANSWER_TIME: Duration = Duration::from_secs(3);

pub fn postgres_pool<D: sqlx::Database>(size: u32) -> PoolOptions<D> {
    // The pool tests a connection that comes back with no time limit, so a silent one would keep its place for ever.
    PoolOptions::new().max_connections(size).acquire_timeout(ANSWER_TIME).after_release(
        |connection: &mut D::Connection, _| {
            Box::pin(async move {
                let answer = tokio::time::timeout(ANSWER_TIME, sqlx::Connection::ping(connection)).await;
                answer.map_err(std::io::Error::from)?.map(|()| true)
            })
        },
    )
}
