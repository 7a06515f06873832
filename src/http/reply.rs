//! Replies that may be large. A blocking task parks them on disk, so that a client who reads slowly holds no memory.

use std::path::Path;

use axum::body::Body;
use axum::http::header;
use axum::response::{IntoResponse, Response};
use bytes::Bytes;
use futures_util::StreamExt;
use futures_util::stream::{self, BoxStream};
use serde::Serialize;
use tokio_util::io::ReaderStream;

use crate::memory::{Purpose, Share};
use crate::registry::Lease;
use crate::spool::{FEW_BYTES, Spool};

pub struct Reply {
    media_type: &'static str,
    content: Spool,
    /// On a full disk the reply stays in memory, since jobs must still be listed in order to be deleted.
    memory: Option<Share>,
}

/// Makes replies within a blocking task.
#[derive(Clone)]
pub struct Replier(pub std::sync::Arc<Path>);

impl Replier {
    pub fn json(&self, value: &impl Serialize, lease: &Lease) -> Reply {
        self.bytes("application/json", serde_json::to_vec(value).expect("replies have only string keys"), lease)
    }

    pub fn bytes(&self, media_type: &'static str, bytes: Vec<u8>, lease: &Lease) -> Reply {
        match Spool::of(&bytes, &self.0) {
            Ok(content) => Reply { media_type, content, memory: None },
            Err(_) => {
                let memory = Some(lease.memory.split(Purpose::Request, bytes.capacity() as u64));
                Reply { media_type, content: Spool::Memory(bytes.into()), memory }
            }
        }
    }
}

impl Reply {
    /// Small pieces, with a pause after each, so that compressing them never holds an async thread for long.
    pub fn pieces(self) -> BoxStream<'static, std::io::Result<Bytes>> {
        match self.content {
            Spool::Disk(file, _) => ReaderStream::with_capacity(tokio::fs::File::from_std(file), FEW_BYTES).boxed(),
            Spool::Memory(bytes) => {
                let next = async |(mut rest, memory): (Bytes, _)| {
                    tokio::task::yield_now().await;
                    let piece = rest.split_to(rest.len().min(FEW_BYTES));
                    (!piece.is_empty()).then_some((Ok(piece), (rest, memory)))
                };
                stream::unfold((bytes, self.memory), next).boxed()
            }
        }
    }
}

impl IntoResponse for Reply {
    fn into_response(self) -> Response {
        let headers =
            [(header::CONTENT_TYPE, self.media_type.into()), (header::CONTENT_LENGTH, self.content.len().to_string())];
        match self.content {
            Spool::Memory(bytes) if self.memory.is_none() => (headers, bytes).into_response(),
            _ => (headers, Body::from_stream(self.pieces())).into_response(),
        }
    }
}
