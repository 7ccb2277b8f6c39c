//! The bytes of a file to text, in the encodings that editors and spreadsheets save.

use super::limits::check_limit;
use crate::math::error::{Error, Result};

/// The most bytes of a file.
pub const FILE_LIMIT: usize = 200_000_000;
pub const EMPTY_FILE: &str = "The file is empty.";

/// Windows-1252's bytes 0x80 to 0x9F. All others are their own code points.
const WINDOWS_1252: [char; 32] = [
    '€', '\u{81}', '‚', 'ƒ', '„', '…', '†', '‡', 'ˆ', '‰', 'Š', '‹', 'Œ', '\u{8d}', 'Ž', '\u{8f}', '\u{90}',
    '‘', '’', '“', '”', '•', '–', '—', '˜', '™', 'š', '›', 'œ', '\u{9d}', 'ž', 'Ÿ',
];

/// Lets a file be refused before it is read.
pub fn check_size(bytes: usize) -> Result<()> {
    check_limit("The file", bytes, FILE_LIMIT, "bytes")
}

/// Reads UTF-8, UTF-16 with or without a byte-order mark, and otherwise Windows-1252. Lines end in `\n` afterwards.
pub fn text(bytes: &[u8]) -> Result<String> {
    match unicode(bytes)? {
        Some(text) => Ok(text),
        None => Ok(with_plain_line_ends(windows_1252(bytes))),
    }
}

/// Like [`text`], but gives `None` for text in a legacy encoding, so that the caller can choose which.
pub fn unicode(bytes: &[u8]) -> Result<Option<String>> {
    check_size(bytes.len())?;
    let text = match bytes {
        // Office files start as a ZIP archive does, or as a compound file if they are old.
        [b'P', b'K', 3, 4, ..] | [0xD0, 0xCF, 0x11, 0xE0, ..] => {
            return Err(Error::invalid(
                "The file is a workbook, a document or an archive. Save it as CSV or text.",
            ));
        }
        [b'%', b'P', b'D', b'F', b'-', ..] | [b'{', b'\\', b'r', b't', b'f', ..] => None,
        [0xEF, 0xBB, 0xBF, rest @ ..] => str::from_utf8(rest).ok().map(str::to_owned),
        [0xFF, 0xFE, rest @ ..] => utf16(rest, u16::from_le_bytes),
        [0xFE, 0xFF, rest @ ..] => utf16(rest, u16::from_be_bytes),
        _ if bytes.contains(&0) => unmarked_utf16(bytes),
        _ => match str::from_utf8(bytes) {
            Ok(text) => Some(text.to_owned()),
            Err(_) if is_binary(bytes) => None,
            Err(_) => return Ok(None),
        },
    };
    match text {
        Some(text) if !is_binary(text.as_bytes()) => Ok(Some(with_plain_line_ends(text))),
        _ => Err(Error::invalid("The file is not plain text. Save it as CSV or text, in UTF-8.")),
    }
}

/// Whether the bytes hold a control character below the backspace, as no text does.
fn is_binary(bytes: &[u8]) -> bool {
    bytes.iter().any(|&byte| byte < 8)
}

/// The zero bytes are the high halves of digits, Latin letters and line ends, so their side tells the byte order.
fn unmarked_utf16(bytes: &[u8]) -> Option<String> {
    let zeros_from = |start: usize| bytes.iter().skip(start).step_by(2).filter(|&&byte| byte == 0).count();
    let even_zeros = zeros_from(0);
    let odd_zeros = zeros_from(1);
    let text = utf16(bytes, if even_zeros > odd_zeros { u16::from_be_bytes } else { u16::from_le_bytes })?;
    // A stray zero in a file of single bytes would turn it into a line of Chinese, which loses most separators.
    let separators = |bytes: &[u8]| bytes.iter().filter(|byte| b"\n\r\t,;".contains(byte)).count();
    let has_separators = 2 * separators(text.trim_end().as_bytes()) >= separators(bytes).max(1);
    let is_mostly_latin = 4 * even_zeros.max(odd_zeros) > bytes.len();
    (has_separators || is_mostly_latin).then_some(text)
}

fn utf16(bytes: &[u8], code_unit: fn([u8; 2]) -> u16) -> Option<String> {
    let (pairs, []) = bytes.as_chunks() else { return None };
    char::decode_utf16(pairs.iter().map(|&pair| code_unit(pair))).map(|character| character.ok()).collect()
}

fn windows_1252(bytes: &[u8]) -> String {
    let decoded = |&byte: &u8| match byte {
        0x80..=0x9F => WINDOWS_1252[usize::from(byte - 0x80)],
        _ => char::from(byte),
    };
    bytes.iter().map(decoded).collect()
}

/// Ends each line with `\n`, and drops the Ctrl+Z with which DOS marks the end of a file.
pub fn with_plain_line_ends(mut text: String) -> String {
    text.truncate(text.trim_end_matches('\u{1a}').len());
    if text.contains('\r') { text.replace("\r\n", "\n").replace('\r', "\n") } else { text }
}

#[test]
fn a_stray_zero_does_not_make_a_file_utf16() {
    assert!(text(b"ID,Name,Form\n1,Arden\0,9B\n2,Bolt,9B\n3,Cruz,9\n").is_err());
    assert!(text(b"ID,Name,Form\n1,Arde\0,9B\n2,Bolt,9B\n3,Cruz,9B\n").is_err());
    for names in ["李明\n王芳\n", "李明\r\n王芳\r\n", "李明\n王芳"] {
        let bytes: Vec<u8> = names.encode_utf16().flat_map(u16::to_le_bytes).collect();
        assert_eq!(text(&bytes), Ok(names.replace('\r', "")));
    }
}
