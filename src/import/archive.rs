//! Unpacking gzip and zip, never past [`MOST_BYTES`].

use super::{ImportError, MOST_BYTES, check_size};
use miniz_oxide::inflate::TINFLStatus;
use miniz_oxide::inflate::core::inflate_flags::TINFL_FLAG_USING_NON_WRAPPING_OUTPUT_BUF;
use miniz_oxide::inflate::core::{DecompressorOxide, decompress};
use std::borrow::Cow;

const DAMAGED: ImportError = ImportError::Damaged("xlsx");
const GZIP_MARK: [u8; 2] = [0x1F, 0x8B];
const MOST_GZIP_MEMBERS: usize = 10_000;

/// The file's own bytes, unpacked if it is gzipped.
pub(super) fn gunzip(mut bytes: &[u8]) -> Result<Cow<'_, [u8]>, ImportError> {
    check_size(bytes)?;
    if !bytes.starts_with(&GZIP_MARK) {
        return Ok(Cow::Borrowed(bytes));
    }
    let mut unpacked = Vec::new();
    for _ in 0..MOST_GZIP_MEMBERS {
        let rest = unpack_member(bytes, &mut unpacked);
        check_size(&unpacked)?;
        match rest {
            Some([]) => return Ok(Cow::Owned(unpacked)),
            Some(rest) => bytes = rest,
            None => break,
        }
    }
    Err(ImportError::Damaged("gzip"))
}

/// Appends one member of a gzip file (RFC 1952), and gives what follows it.
fn unpack_member<'a>(bytes: &'a [u8], unpacked: &mut Vec<u8>) -> Option<&'a [u8]> {
    let ([_, _, 8, flags, ..], mut rest) = bytes.split_first_chunk::<10>()? else { return None };
    let [has_header_check, has_extra, has_name, has_comment] = [2, 4, 8, 16].map(|bit| flags & bit != 0);
    if has_extra {
        rest = rest.get(2 + little_endian(rest, 0, 2)?..)?;
    }
    for _ in 0..u8::from(has_name) + u8::from(has_comment) {
        rest = &rest[rest.iter().position(|&byte| byte == 0)? + 1..];
    }
    let start = unpacked.len();
    rest = inflate(rest.get(2 * usize::from(has_header_check)..)?, unpacked, MOST_BYTES)?;
    rest.get(8..).filter(|_| little_endian(rest, 0, 4) == Some(crc32(&unpacked[start..])))
}

/// Appends a deflate stream, and gives what follows it. Gives up once `unpacked` is longer than `most`.
fn inflate<'a>(mut packed: &'a [u8], unpacked: &mut Vec<u8>, most: usize) -> Option<&'a [u8]> {
    let (mut state, start, mut length) = (Box::<DecompressorOxide>::default(), unpacked.len(), 0);
    while unpacked.len() <= most {
        unpacked.resize((start + length + length / 4 + 4096).min(most + 1), 0);
        let output = &mut unpacked[start..];
        let (status, read, written) =
            decompress(&mut state, packed, output, length, TINFL_FLAG_USING_NON_WRAPPING_OUTPUT_BUF);
        (packed, length) = (packed.get(read..)?, length + written);
        if status != TINFLStatus::HasMoreOutput {
            unpacked.truncate(start + length);
            return (status == TINFLStatus::Done).then_some(packed);
        }
    }
    None
}

/// The table is made here, since the usual crate's own would add 16 kB to the download.
fn crc32(bytes: &[u8]) -> usize {
    let shift = |crc: u32, _| (crc >> 1) ^ ((crc & 1) * 0xEDB8_8320);
    let table: [u32; 256] = std::array::from_fn(|byte| (0..8).fold(byte as u32, shift));
    !bytes.iter().fold(u32::MAX, |crc, &byte| (crc >> 8) ^ table[usize::from(crc as u8 ^ byte)]) as usize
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
        let mut contents = Vec::new();
        match little_endian(record, 10, 2)? {
            0 => contents.extend_from_slice(packed),
            8 => _ = inflate(packed, &mut contents, size)?,
            _ => return None,
        }
        (contents.len() == size && crc32(&contents) == little_endian(record, 16, 4)?).then_some(contents)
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
