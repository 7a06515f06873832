//! Tells a request that is repeated under its `Idempotency-Key` from another one, whatever their spacing and order.

use sha2::{Digest, Sha256};

use crate::contract::Request;
use crate::store::{fingerprint, to_json};

/// It is stored, so a field that is added to a request later must be left out of the JSON while it is unset.
pub struct Fingerprint {
    /// Of the request's JSON. Releases up to 0.2.0 stored this alone.
    hash: String,
    /// To those releases, `action: counter` and `suspend_sources: false` were the same as nothing. So the hash cannot
    /// show whether they were stated, and this does.
    stated: String,
}

impl Fingerprint {
    /// Of a request as it was sent. It is left as it was.
    pub fn of(request: &mut Request) -> Self {
        let action = request.situation.action;
        let suspend_sources = request.situation.suspend_sources;
        request.situation.action = Some(action.unwrap_or_default());
        request.situation.suspend_sources = suspend_sources.filter(|&may| may);
        let hash = fingerprint(Sha256::new_with_prefix(to_json(request)));
        request.situation.action = action;
        request.situation.suspend_sources = suspend_sources;
        Self { hash, stated: to_json(&(action, suspend_sources)) }
    }

    pub fn stored(&self) -> String {
        format!("{} {}", self.hash, self.stated)
    }

    pub fn matches(&self, stored: &str) -> bool {
        stored == self.hash || stored == self.stored()
    }
}
