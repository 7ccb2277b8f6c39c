//! Reads text a character at a time, folding look-alikes to ASCII and skipping invisible characters.

use crate::math::error::{Error, Kind};

/// A text field cannot hold a line break, so a pasted one is shown as this.
pub const LINE_BREAK_SIGN: char = '↵';

/// The zero of each script's ten decimal digits (Unicode 14, category Nd).
const ZEROS: &[u32] = &[
    0x660, 0x6F0, 0x7C0, 0x966, 0x9E6, 0xA66, 0xAE6, 0xB66, 0xBE6, 0xC66, 0xCE6, 0xD66, 0xDE6, 0xE50, 0xED0,
    0xF20, 0x1040, 0x1090, 0x17E0, 0x1810, 0x1946, 0x19D0, 0x1A80, 0x1A90, 0x1B50, 0x1BB0, 0x1C40, 0x1C50,
    0xA620, 0xA8D0, 0xA900, 0xA9D0, 0xA9F0, 0xAA50, 0xABF0, 0xFF10, 0x104A0, 0x10D30, 0x11066, 0x110F0,
    0x11136, 0x111D0, 0x112F0, 0x11450, 0x114D0, 0x11650, 0x116C0, 0x11730, 0x118E0, 0x11950, 0x11C50,
    0x11D50, 0x11DA0, 0x16A60, 0x16AC0, 0x16B50, 0x1D7CE, 0x1D7D8, 0x1D7E2, 0x1D7EC, 0x1D7F6, 0x1E140,
    0x1E2F0, 0x1E950, 0x1FBF0,
];

/// The plain character that this one stands for, or `None` if it is invisible.
fn fold(character: char) -> Option<char> {
    Some(match character {
        ' '..='~' => character,
        '\n' | '\r' | '\u{85}' | '\u{2028}' | '\u{2029}' | LINE_BREAK_SIGN => '\n',
        '\u{ad}' | '\u{34f}' | '\u{61c}' | '\u{180e}' | '\u{200b}'..='\u{200f}' | '\u{202a}'..='\u{202e}' => {
            return None;
        }
        '\u{2060}' | '\u{2063}' | '\u{2066}'..='\u{2069}' | '\u{fe00}'..='\u{fe0f}' | '\u{feff}' => {
            return None;
        }
        '−' | '‐'..='—' => '-',
        '×' | '·' | '⋅' | '∙' | '∗' | '✕' | '✖' | '\u{2062}' => '*',
        '÷' | '∕' | '⁄' => '/',
        '’' | '‘' | 'ʼ' | '´' | '٬' => '\'',
        '“' | '”' => '"',
        'ˆ' | '↑' => '^',
        '،' => ',',
        // The full-width forms lie at a fixed distance from ASCII.
        '！'..='～' => char::from((character as u32 - 0xFEE0) as u8),
        _ if character.is_whitespace() => ' ',
        _ => {
            let digit =
                ZEROS.iter().find_map(|&zero| char::from_digit((character as u32).wrapping_sub(zero), 10));
            digit.unwrap_or(character)
        }
    })
}

/// A place in the text. The parser looks ahead by advancing a copy.
#[derive(Clone, Copy)]
pub struct Scanner<'a> {
    rest: &'a str,
    /// The position of the current character in the original text, from 1.
    pub position: usize,
    /// The current character, folded. It is `None` at the end of the text.
    pub current: Option<char>,
    /// The current character as it was entered, for messages.
    original: char,
}

impl<'a> Scanner<'a> {
    pub fn new(text: &'a str) -> Self {
        let mut scanner = Self { rest: text, position: 0, current: None, original: ' ' };
        scanner.advance();
        scanner
    }

    pub fn advance(&mut self) {
        let mut characters = self.rest.chars();
        self.current = None;
        for character in characters.by_ref() {
            self.position += 1;
            self.original = character;
            self.current = fold(character);
            if self.current.is_some() {
                break;
            }
        }
        self.rest = characters.as_str();
    }

    /// Appends the digits that follow to `digits`, and returns how many they were.
    pub fn digits(&mut self, radix: u32, digits: &mut String) -> usize {
        let before = digits.len();
        while let Some(digit) = self.current.filter(|character| character.is_digit(radix)) {
            digits.push(digit);
            if radix >= 10 {
                // ASCII digits need no folding, so a long stretch of them is copied at once.
                let length = self.rest.bytes().take_while(u8::is_ascii_digit).count();
                digits.push_str(&self.rest[..length]);
                self.rest = &self.rest[length..];
                self.position += length;
            }
            self.advance();
        }
        digits.len() - before
    }

    pub fn at_digit(&self) -> bool {
        self.current.is_some_and(|character| character.is_ascii_digit())
    }

    /// Passes one of these characters, if one is next.
    pub fn take(&mut self, any_of: &str) -> Option<char> {
        let character = self.current.filter(|&character| any_of.contains(character))?;
        self.advance();
        Some(character)
    }

    /// Passes this word in any case, if it is next.
    pub fn take_word(&mut self, word: &str) -> bool {
        let mut ahead = *self;
        for expected in word.chars() {
            if !ahead.current.is_some_and(|character| character.eq_ignore_ascii_case(&expected)) {
                return false;
            }
            ahead.advance();
        }
        *self = ahead;
        true
    }

    /// Passes white space, and says whether it held a line break.
    pub fn skip_space(&mut self) -> bool {
        let mut has_line_break = false;
        while let Some(space) = self.take(" \n") {
            has_line_break |= space == '\n';
        }
        has_line_break
    }

    /// Whether the text ends partway through this word, so that more typing could complete it.
    pub fn ends_within(mut self, word: &str) -> bool {
        for expected in word.chars() {
            if !self.current.is_some_and(|character| character.eq_ignore_ascii_case(&expected)) {
                return false;
            }
            self.advance();
            if self.current.is_none() {
                return true;
            }
        }
        false
    }

    pub fn only_space_remains(mut self) -> bool {
        self.skip_space();
        self.current.is_none()
    }

    pub fn unexpected(&self, kind: Kind) -> Error {
        let shown = match self.original {
            control if control.is_control() => format!("U+{:04X}", control as u32),
            character => format!("“{character}”"),
        };
        Error::new(kind, format!("has an unexpected character {shown} at position {}.", self.position))
    }
}
