//! The memory that parsing a request takes. It cannot be stopped, so it is told beforehand from the punctuation.

use counterseed_core::memory::Need;

use crate::contract::{Code, Failure, Kind, ValidRequest};
use crate::memory::Reservation;

/// The least is what was measured: an id takes far more than its few letters, and the key of a map more still.
pub fn need_to_parse(bytes: u64, commas: u64, colons: u64) -> Need {
    let least = 4 * bytes + 80 * commas + 150 * colons.min(commas);
    Need { least, likely: least + least / 4 + 2 * bytes }
}

/// What to start with for a stored request, of which only the size is known. Short ids take many times their length.
pub fn need_for_stored(bytes: u64) -> Need {
    Need { likely: 32 * bytes, ..need_to_parse(bytes, 0, 0) }
}

/// The request may have been stored under a larger budget. If the memory falls short, `memory` says by how much.
pub fn parse_stored(kind: Kind, json: &str, memory: &Reservation) -> Result<ValidRequest, Failure> {
    let count = |mark| memchr::memchr_iter(mark, json.as_bytes()).count() as u64;
    if !memory.grants(Need::exactly(need_to_parse(json.len() as u64, count(b','), count(b':')).least)) {
        return Err(Code::MemoryBusy.because("there is too little memory to parse the request"));
    }
    ValidRequest::stored(kind, json.as_bytes())
}
