//! A file that may come as a multipart form.

use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

use axum::http::{HeaderMap, header};
use futures_util::{StreamExt, TryStreamExt};

use super::body::{Chunks, Received, receive};
use super::state::AppState;
use crate::contract::{Code, Failure};

const MOST_FORM_BYTES: usize = 16 << 10;

/// multer keeps whatever it has not yet found a boundary in, so it may not read further ahead than this.
const MOST_UNPARSED_BYTES: usize = 256 << 10;

/// The body, or else the one file of a form, whose other fields are added to the query.
pub async fn receive_file(
    app: &AppState,
    headers: &HeaderMap,
    chunks: Chunks,
    query: &mut String,
) -> Result<Received, Failure> {
    let content_type = headers.get(header::CONTENT_TYPE).and_then(|value| value.to_str().ok());
    match content_type.and_then(|content_type| multer::parse_boundary(content_type).ok()) {
        Some(boundary) => receive_form(app, chunks, boundary, query).await,
        None => receive(app, chunks).await,
    }
}

async fn receive_form(
    app: &AppState,
    chunks: Chunks,
    boundary: String,
    query: &mut String,
) -> Result<Received, Failure> {
    let unparsed = Arc::new(AtomicUsize::new(0));
    let counter = unparsed.clone();
    let metered = chunks.map(move |chunk| match chunk {
        Ok(chunk) if counter.fetch_add(chunk.len(), Relaxed) > MOST_UNPARSED_BYTES => {
            Err(malformed("no boundary was found, or an option is too long; send the graph in a field named `file`"))
        }
        other => other,
    });
    let mut form = multer::Multipart::new(metered, boundary);
    let mut file = None;
    while let Some(field) = form.next_field().await.map_err(form_failure)? {
        let name = field.name().unwrap_or_default().to_owned();
        if field.file_name().is_some() || name == "file" {
            if file.is_some() {
                return Err(Failure::field(name, "the form holds a second file; send one, or put them in an archive"));
            }
            file = Some(receive(app, field.map_err(form_failure).inspect(|_| unparsed.store(0, Relaxed))).await?);
        } else {
            let value = field.bytes().await.map_err(form_failure)?;
            if query.len() + name.len() + value.len() > MOST_FORM_BYTES {
                return Err(Failure::field(name, "is too long for an option; send the graph in a field named `file`"));
            }
            form_urlencoded::Serializer::for_suffix(&mut *query, 0)
                .append_pair(&name, &String::from_utf8_lossy(&value));
        }
    }
    file.ok_or_else(|| Failure::field("file", "the form holds no file"))
}

fn form_failure(error: multer::Error) -> Failure {
    match error {
        multer::Error::StreamReadFailed(cause) => cause.downcast().map_or_else(malformed, |failure| *failure),
        other => malformed(other),
    }
}

fn malformed(cause: impl std::fmt::Display) -> Failure {
    Code::UnreadableRequest.because(format!("the multipart form is not well formed: {cause}"))
}
