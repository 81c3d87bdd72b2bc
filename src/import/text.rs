//! Bytes to text, in the encodings that Notepad and Excel write.

use super::{ImportError, check_size};
use std::borrow::Cow;

/// Windows-1252 from 0x80 to 0x9F, the only bytes where it differs from Unicode.
const WINDOWS_1252: [char; 32] = [
    '€', '\u{81}', '‚', 'ƒ', '„', '…', '†', '‡', 'ˆ', '‰', 'Š', '‹', 'Œ', '\u{8d}', 'Ž', '\u{8f}', '\u{90}', '‘', '’',
    '“', '”', '•', '–', '—', '˜', '™', 'š', '›', 'œ', '\u{9d}', 'ž', 'Ÿ',
];

/// Decodes UTF-8 or UTF-16, with or without a byte-order mark, or else Windows-1252.
pub(crate) fn decode_text(bytes: &[u8]) -> Result<String, ImportError> {
    decode(bytes).map(Cow::into_owned)
}

/// Like [`decode_text`], without copying UTF-8.
pub(super) fn decode(bytes: &[u8]) -> Result<Cow<'_, str>, ImportError> {
    check_size(bytes)?;
    let text = match bytes {
        [0xFF, 0xFE, rest @ ..] => utf16(rest, u16::from_le_bytes)?,
        [0xFE, 0xFF, rest @ ..] => utf16(rest, u16::from_be_bytes)?,
        [b'%', b'P', b'D', b'F', ..] => return Err(ImportError::OtherFormat("a PDF file")),
        [0xD0, 0xCF, 0x11, 0xE0, ..] => {
            return Err(ImportError::OtherFormat("an old or password-protected Office file"));
        }
        _ if has_zero_bytes(bytes, 1) => utf16(bytes, u16::from_le_bytes)?,
        _ if has_zero_bytes(bytes, 0) => utf16(bytes, u16::from_be_bytes)?,
        _ => eight_bit(bytes),
    };
    if text.contains('\0') { Err(ImportError::NotText) } else { Ok(text) }
}

/// Whether most byte pairs have a zero at `side` alone, as Latin text has in UTF-16.
fn has_zero_bytes(bytes: &[u8], side: usize) -> bool {
    let pairs = bytes.chunks_exact(2).take(2000);
    pairs.len() < 2 * pairs.filter(|pair| pair[side] == 0 && pair[1 - side] != 0).count()
}

fn utf16(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> Result<Cow<'static, str>, ImportError> {
    let (pairs, []) = bytes.as_chunks::<2>() else { return Err(ImportError::NotText) };
    let text: Result<String, _> = char::decode_utf16(pairs.iter().map(|&pair| unit(pair))).collect();
    text.map(Cow::Owned).map_err(|_| ImportError::NotText)
}

fn eight_bit(mut bytes: &[u8]) -> Cow<'_, str> {
    while let [0xEF, 0xBB, 0xBF, rest @ ..] = bytes {
        bytes = rest;
    }
    // DOS programs end a file with Ctrl-Z.
    let bytes = bytes.strip_suffix(&[0x1A]).unwrap_or(bytes);
    let character = |&byte: &u8| match byte {
        0x80..=0x9F => WINDOWS_1252[usize::from(byte - 0x80)],
        _ => char::from(byte),
    };
    // Stretch by stretch, since a UTF-8 file may have had a line added by an older editor.
    let mixed =
        || bytes.utf8_chunks().flat_map(|part| part.valid().chars().chain(part.invalid().iter().map(character)));
    std::str::from_utf8(bytes).map_or_else(|_| mixed().collect(), Cow::Borrowed)
}

/// The lines of `text` with their numbers, whatever ends them.
pub(super) fn numbered_lines(text: &str) -> impl Iterator<Item = (usize, &str)> {
    (1..).zip(text.lines().flat_map(|line| line.trim_end_matches('\r').split('\r')))
}

/// The plain character for one that a word processor or an Asian keyboard puts in its place; `None` if invisible.
pub(super) fn plain_character(character: char) -> Option<char> {
    match character {
        '\u{FEFF}' | '\u{200B}'..='\u{200F}' | '\u{202A}'..='\u{202E}' | '\u{2060}' | '\u{C}' => None,
        '\u{FF01}'..='\u{FF5E}' => char::from_u32(u32::from(character) - 0xFEE0),
        '−' | '\u{2010}'..='\u{2014}' => Some('-'),
        '’' | '′' => Some('\''),
        'º' | '˚' => Some('°'),
        other => Some(other),
    }
}
