//! Unpacking gzip and zip, never past [`MOST_BYTES`].

use super::{ImportError, MOST_BYTES, check_size};
use flate2::Crc;
use flate2::bufread::{DeflateDecoder, MultiGzDecoder};
use std::borrow::Cow;
use std::io::Read;

const DAMAGED: ImportError = ImportError::Damaged("xlsx");

/// The file's own bytes, unpacked if it is gzipped.
pub(super) fn gunzip(bytes: &[u8]) -> Result<Cow<'_, [u8]>, ImportError> {
    check_size(bytes)?;
    if !bytes.starts_with(&[0x1F, 0x8B]) {
        return Ok(Cow::Borrowed(bytes));
    }
    let unpacked = read_up_to(MultiGzDecoder::new(bytes), MOST_BYTES).ok_or(ImportError::Damaged("gzip"))?;
    check_size(&unpacked)?;
    Ok(Cow::Owned(unpacked))
}

/// Reads one byte more than `most`, if there is one, so that the caller can tell.
fn read_up_to(reader: impl Read, most: usize) -> Option<Vec<u8>> {
    let mut bytes = Vec::new();
    reader.take(most as u64 + 1).read_to_end(&mut bytes).ok()?;
    Some(bytes)
}

/// The little-endian number in `width` bytes, four at most.
pub(super) fn little_endian(bytes: &[u8], at: usize, width: usize) -> Option<usize> {
    Some(bytes.get(at..)?.get(..width)?.iter().rev().fold(0, |number, &byte| number << 8 | usize::from(byte)))
}

pub(super) struct Zip<'a> {
    bytes: &'a [u8],
    /// Each entry's name and its record in the central directory.
    entries: Vec<(&'a [u8], &'a [u8])>,
    allowance: usize,
}

impl<'a> Zip<'a> {
    pub(super) fn open(bytes: &'a [u8]) -> Result<Self, ImportError> {
        Ok(Self { bytes, entries: directory(bytes).ok_or(DAMAGED)?, allowance: MOST_BYTES })
    }

    /// The entry's contents, if it exists. All the entries unpacked share one allowance.
    pub(super) fn unpack(&mut self, name: &str) -> Result<Option<Vec<u8>>, ImportError> {
        let Some(&(_, record)) = self.entries.iter().find(|entry| entry.0.eq_ignore_ascii_case(name.as_bytes())) else {
            return Ok(None);
        };
        let size = little_endian(record, 24, 4).ok_or(DAMAGED)?;
        let packed_size = little_endian(record, 20, 4).ok_or(DAMAGED)?;
        self.allowance = self.allowance.checked_sub(size.max(packed_size)).ok_or(ImportError::TooLarge)?;
        self.contents(record, packed_size, size).map(Some).ok_or(DAMAGED)
    }

    fn contents(&self, record: &[u8], packed_size: usize, size: usize) -> Option<Vec<u8>> {
        let local = self.bytes.get(little_endian(record, 42, 4)?..)?;
        let start = 30 + little_endian(local, 26, 2)? + little_endian(local, 28, 2)?;
        let packed = local.get(start..)?.get(..packed_size)?;
        let contents = match little_endian(record, 10, 2)? {
            0 => packed.to_vec(),
            8 => read_up_to(DeflateDecoder::new(packed), size)?,
            _ => return None,
        };
        let mut check = Crc::new();
        check.update(&contents);
        (contents.len() == size && check.sum() as usize == little_endian(record, 16, 4)?).then_some(contents)
    }
}

fn directory(bytes: &[u8]) -> Option<Vec<(&[u8], &[u8])>> {
    let end = bytes.windows(4).rposition(|signature| signature == b"PK\x05\x06")?;
    let mut rest = bytes.get(little_endian(bytes, end + 16, 4)?..)?;
    let mut entries = Vec::new();
    for _ in 0..little_endian(bytes, end + 10, 2)? {
        let name_end = 46 + little_endian(rest, 28, 2)?;
        let length = name_end + little_endian(rest, 30, 2)? + little_endian(rest, 32, 2)?;
        let (record, after) = rest.split_at_checked(length).filter(|_| rest.starts_with(b"PK\x01\x02"))?;
        entries.push((&record[46..name_end], record));
        rest = after;
    }
    Some(entries)
}
