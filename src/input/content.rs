//! Tells what a text is that was pasted or dropped with no word of its purpose: a class list or a file of problems.

use super::field::Field;
use super::rows::{first_bytes, is_line_end};
use super::scanner::LINE_BREAK_SIGN;
use super::suggestion::suggestion;
use super::{batch, class_list, names};

/// A text is judged by this many of its first bytes, so that a long one is judged at once.
const SAMPLE_BYTES: usize = 20_000;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Content {
    /// If it could also be problems, the page offers that reading.
    ClassList { could_be_problems: bool },
    /// If it could also be a class list, the page offers that reading.
    Problems { could_be_class_list: bool },
}

/// What a file is. A blank file is neither, and gives `None`.
pub fn of_file(text: &str) -> Option<Content> {
    if text.trim().is_empty() {
        return None;
    }
    let sample = sample(text);
    let has_names = has_names(&sample);
    let lines = batch::tally(&sample);
    if has_names && lines.good <= lines.bad {
        return Some(Content::ClassList { could_be_problems: lines.good > 0 });
    }
    Some(Content::Problems { could_be_class_list: has_names })
}

/// What a paste is, if it holds names. All else gives `None`, and belongs to the field where it was pasted:
/// a number, an expression, a pair such as `41 3`, a list of numbers, or one word.
pub fn of_paste(text: &str) -> Option<Content> {
    let sample = sample(text);
    if Field::N.takes(&sample) || suggestion(&sample).is_some() || !has_names(&sample) {
        return None;
    }
    of_file(text)
}

/// The start of the text, in whole lines if it has several.
fn sample(text: &str) -> String {
    let start = first_bytes(text, SAMPLE_BYTES).replace(LINE_BREAK_SIGN, "\n");
    match start.rsplit_once(is_line_end) {
        Some((whole_lines, _)) if text.len() > SAMPLE_BYTES => whole_lines.to_owned(),
        _ => start,
    }
}

/// Whether the text, read as a class list, gives several names that look like names.
fn has_names(text: &str) -> bool {
    let is_number = |item: &str| item.trim().is_empty() || Field::N.takes(item);
    if text.split([',', ';', '\t', '\n']).all(is_number) {
        return false;
    }
    let Ok(names) = class_list::read(text).and_then(|list| names::read(&list.chosen.text)) else {
        return false;
    };
    // Words in lower case are prose if they stand among numbers, or if only spaces separate them.
    let could_be_prose =
        text.contains(char::is_numeric) || !text.trim().contains([',', ';', '\t', '\n', '\r']);
    let is_name = |name: &&String| {
        let starts_as_word =
            name.starts_with(|first: char| first.is_alphabetic() || first >= '☀' && !first.is_numeric());
        let has_word = !name.is_ascii() || name.bytes().filter(u8::is_ascii_alphabetic).count() >= 2;
        let is_prose = could_be_prose && name.starts_with(char::is_lowercase);
        starts_as_word && has_word && !is_prose && !name.contains('=')
    };
    names.len() >= 2 && 3 * names.iter().filter(is_name).count() >= 2 * names.len()
}

#[cfg(test)]
mod tests {
    use super::*;

    const CLASS: Option<Content> = Some(Content::ClassList { could_be_problems: false });

    #[test]
    fn names_are_a_class_wherever_they_arrive() {
        let long = "Mira Arden,9B,mira@school.example\nOwen Bolt,9C,owen@school.example\n".repeat(20_000);
        for text in [
            "Mira, Owen",
            "mira↵owen↵tala",
            "Mira Owen Tala Ivo Noor",
            "Class 9B\n1. Mira\n2. Owen",
            "1\tMira\n2\tOwen",
            "People\nMira\nOwen",
            "番号,名前\n1,春\n2,夏\n3,秋",
            "ID,Name,Mark\n101,Mira,5\n102,Owen,6",
            "Mira,12,5\nOwen,14,6",
            "🐱,🐶",
            &long,
        ] {
            assert_eq!([of_paste(text), of_file(text)], [CLASS; 2], "{:?}", first_bytes(text, 50));
        }
    }

    #[test]
    fn an_ordinary_paste_stays_in_its_field() {
        for text in [
            "",
            "41",
            "Mira",
            "Mira Arden",
            "2^64 - 1",
            "50 million",
            "10 million, 20 thousand",
            "1 Lakh\n2 Crore",
            "n = 41, k = 3",
            "N=41\nK=3\nM=2",
            "41 3\n100 2",
            "1, 2, 3, 4",
            "[3, -3, 0x1F, 1e3]",
            "2,3,4,...",
            "1 to 3, 5 to 7",
            "primes",
            "41 people, every 3rd",
            "one hundred and forty two",
            "1234567890\n1234567890",
            "https://example.org/#n=41&counts=3,4",
            "٥٠،٠٠٠",
        ] {
            assert_eq!(of_paste(text), None, "{text:?}");
        }
    }

    #[test]
    fn a_file_that_gives_answers_stays_a_file_of_problems() {
        for (text, could_be_class_list) in [
            ("41 3\n100 2", false),
            ("n,k\n41,3\n100,x", false),
            ("41 x\n100 y", false),
            ("Name,n,k\nMira,41,3\nOwen,100,2", true),
            ("Name,n,k\nMira,41,3\nOwen,100,2\nTala,,", true),
            ("N,Nome\n1,Ana\n2,Rui", true),
        ] {
            assert_eq!(of_file(text), Some(Content::Problems { could_be_class_list }), "{text:?}");
        }
        assert_eq!(of_file(" \r\n"), None);
    }
}
