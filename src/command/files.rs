//! Reading the files that a command is given.

use crate::import::{ImportError, MOST_BYTES};
use std::fs::File;
use std::io::Read;
use std::path::Path;

/// The file's bytes, or a message that names it. A file past the size limit is refused unread.
pub(super) fn read_file(path: &Path) -> Result<Vec<u8>, String> {
    let refused = |cause: &dyn std::fmt::Display| format!("{}: {cause}", path.display());
    let most = MOST_BYTES as u64;
    let file = File::open(path).map_err(|error| refused(&error))?;
    let size = file.metadata().map_or(0, |metadata| metadata.len());
    if size > most {
        return Err(refused(&ImportError::TooLarge));
    }
    // A pipe has no size to check beforehand.
    let mut bytes = Vec::with_capacity(size as usize);
    file.take(most + 1).read_to_end(&mut bytes).map_err(|error| refused(&error))?;
    if bytes.len() > MOST_BYTES { Err(refused(&ImportError::TooLarge)) } else { Ok(bytes) }
}
