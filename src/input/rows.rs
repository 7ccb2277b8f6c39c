//! Text to rows and cells, with quotes as spreadsheets write them. Class lists and files of problems share it.

use super::scanner::LINE_BREAK_SIGN;

const BYTE_ORDER_MARK: char = '\u{feff}';

/// A line, or several lines if a quoted cell holds line ends.
#[derive(Clone, Copy)]
pub struct TextRow<'a> {
    /// The number of its first line, from 1.
    pub line: usize,
    pub text: &'a str,
}

pub fn is_line_end(character: char) -> bool {
    matches!(character, '\n' | '\r' | '\u{85}' | '\u{2028}' | '\u{2029}')
}

/// Whether this character separates cells in some kind of file.
pub fn is_separator(character: char) -> bool {
    matches!(character, ',' | ';' | '|' | BYTE_ORDER_MARK) || character.is_whitespace()
}

/// The text as it looks: without invisible characters, and with plain spaces and line breaks.
pub fn visible(text: &str) -> String {
    let mut shown = String::with_capacity(text.len());
    for character in text.chars() {
        match character {
            // These two join emoji, and shape the letters of Persian and Indian names.
            '\u{200c}' | '\u{200d}' if shown.ends_with(|last: char| !last.is_ascii()) => {
                shown.push(character)
            }
            '\u{ad}'
            | '\u{61c}'
            | '\u{200b}'..='\u{200f}'
            | '\u{202a}'..='\u{202e}'
            | '\u{2060}'..='\u{2069}' => (),
            BYTE_ORDER_MARK => (),
            '\u{a0}' | '\u{2007}' | '\u{202f}' => shown.push(' '),
            LINE_BREAK_SIGN => shown.push('\n'),
            _ => shown.push(character),
        }
    }
    shown
}

/// How many lines end in the text. CR LF is one line end.
pub fn count_line_ends(text: &str) -> usize {
    let mut count = 0;
    let mut previous = ' ';
    for character in text.chars() {
        if is_line_end(character) && !(previous == '\r' && character == '\n') {
            count += 1;
        }
        previous = character;
    }
    count
}

/// The start of the text, up to this many bytes, ending with a whole character.
pub fn first_bytes(text: &str, most: usize) -> &str {
    let mut end = text.len().min(most);
    while !text.is_char_boundary(end) {
        end -= 1;
    }
    &text[..end]
}

/// The rows that hold more than separators and quotes.
pub fn rows(text: &str) -> TextRows<'_> {
    TextRows { rest: text, line: 1 }
}

#[derive(Clone)]
pub struct TextRows<'a> {
    rest: &'a str,
    /// The number of the line with which `rest` starts.
    line: usize,
}

impl<'a> Iterator for TextRows<'a> {
    type Item = TextRow<'a>;

    fn next(&mut self) -> Option<TextRow<'a>> {
        while !self.rest.is_empty() {
            let (text, after) = split_once_outside_quotes(self.rest, is_line_end).unwrap_or((self.rest, ""));
            // Files that were joined have a byte-order mark wherever one of them began.
            let row = TextRow { line: self.line, text: text.trim_start_matches(BYTE_ORDER_MARK) };
            self.line += 1;
            if text.as_bytes().contains(&b'"') {
                self.line += count_line_ends(text);
            }
            self.rest = self.rest[text.len()..].strip_prefix("\r\n").unwrap_or(after);
            if !text.chars().all(|character| is_separator(character) || character == '"') {
                return Some(row);
            }
        }
        None
    }
}

/// The cells between the marks that stand outside quotes. They keep their quotes, and lose the space around them.
pub fn cells(row: &str, is_mark: impl Fn(char) -> bool + Clone) -> impl Iterator<Item = &str> + Clone {
    let mut rest = Some(row);
    std::iter::from_fn(move || {
        let text = rest.take()?;
        let Some((cell, after)) = split_once_outside_quotes(text, &is_mark) else { return Some(text.trim()) };
        rest = Some(after);
        Some(cell.trim())
    })
}

/// Whether this mark stands in the row, outside quotes.
pub fn has(row: &str, mark: char) -> bool {
    row.contains(mark) && split_once_outside_quotes(row, |character| character == mark).is_some()
}

/// What stands between the quotes, if they enclose the whole cell. Quotes inside it are still doubled.
pub fn inside_quotes(cell: &str) -> Option<&str> {
    if quoted_length(cell)? != cell.len() {
        return None;
    }
    Some(cell[1..cell.len() - 1].trim())
}

/// The cell without the quotes that enclose it, if any do.
pub fn unquoted(cell: &str) -> &str {
    inside_quotes(cell).unwrap_or(cell)
}

/// The text before and after the first mark outside quotes. A mark cannot be a quote, or an ASCII letter or digit.
fn split_once_outside_quotes(text: &str, is_mark: impl Fn(char) -> bool) -> Option<(&str, &str)> {
    let bytes = text.as_bytes();
    let mut index = 0;
    loop {
        // Skipping letters and digits as bytes is many times quicker than decoding them.
        while index < bytes.len() && bytes[index].is_ascii_alphanumeric() {
            index += 1;
        }
        let (before, rest) = text.split_at(index);
        let character = rest.chars().next()?;
        if is_mark(character) {
            return Some((before, &rest[character.len_utf8()..]));
        }
        let opens_cell = character == '"' && before.chars().next_back().is_none_or(is_separator);
        if opens_cell && let Some(length) = quoted_length(rest) {
            index += length;
        } else {
            index += character.len_utf8();
        }
    }
}

/// The length in bytes of the quoted cell that starts the text.
/// A quote that does not close at the end of a cell is a plain character, and gives `None`.
fn quoted_length(text: &str) -> Option<usize> {
    let mut rest = text.strip_prefix('"')?;
    loop {
        let (_, after_quote) = rest.split_once('"')?;
        match after_quote.strip_prefix('"') {
            Some(after_doubled) => rest = after_doubled,
            None => {
                let ends_cell = after_quote.chars().next().is_none_or(is_separator);
                return ends_cell.then_some(text.len() - after_quote.len());
            }
        }
    }
}
