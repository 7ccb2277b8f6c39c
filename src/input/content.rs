//! Tells what a text is that was pasted or dropped with no word of its purpose: a class list or a file of problems.

use super::batch;
use super::class_list::{self, ClassList, ListRow, are_varied, has_digit};
use super::decode::EMPTY_FILE;
use super::field::Field;
use super::rows::{first_bytes, is_separator, rows, visible};
use super::suggestion::suggestion;
use crate::math::error::{Error, Result};

/// A text is judged by this many of its first bytes, so that a long one is judged at once.
const SAMPLE_BYTES: usize = 20_000;
/// A web page has one of these near its start, and so has a spreadsheet that was saved as one.
const MARKUP_TAGS: [&str; 6] = ["<!doctype", "<html", "<?xml", "<body", "<table", "<li>"];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Content {
    /// If it could also be problems, the page offers that reading.
    ClassList { could_be_problems: bool },
    /// If it could also be a class list, the page offers that reading.
    Problems { could_be_class_list: bool },
}

/// What a file is. One that is blank, or in a format that the page does not read, is refused.
pub fn of_file(text: &str) -> Result<Content> {
    let sample = sample(text);
    if sample.trim().is_empty() {
        return Err(Error::invalid(EMPTY_FILE));
    }
    check_format(&sample)?;
    let Some(list) = list_of_names(&sample) else {
        return Ok(Content::Problems { could_be_class_list: false });
    };
    let lines = batch::tally(&sample);
    // Where names and numbers take turns, the first name passes as a title, and the others are bad lines.
    let take_turns = lines.bad > 0 && lines.good == lines.bad + 1;
    if lines.good <= lines.bad
        || !lines.has_k_column && (take_turns || has_column_of_people(&list, lines.good))
    {
        return Ok(Content::ClassList { could_be_problems: lines.good > 0 });
    }
    Ok(Content::Problems { could_be_class_list: true })
}

/// Whether a paste holds names, if only in a format that [`of_file`] refuses. All else belongs to the field where it
/// was pasted: a number, an expression, a pair such as `41 3`, a list of numbers, or one word.
pub fn is_list(text: &str) -> bool {
    let sample = sample(text);
    if Field::N.takes(&sample) || suggestion(&sample).is_some() {
        return false;
    }
    check_format(&sample).is_err() || list_of_names(&sample).is_some()
}

/// Refuses text whose markup would be seated as names.
fn check_format(sample: &str) -> Result<()> {
    let start = sample.trim_start().to_ascii_lowercase();
    if start.starts_with("begin:vcard") {
        return Err(Error::invalid(
            "This is a vCard file. Export the contacts as CSV instead, or copy their names and paste them here.",
        ));
    }
    let starts_as_markup = start.starts_with('<') || start.starts_with("mime-version:");
    if starts_as_markup && MARKUP_TAGS.iter().any(|tag| start.contains(tag)) {
        return Err(Error::invalid(
            "This is a web page or XML. Open it in a browser or a spreadsheet, copy the names, and paste them here.",
        ));
    }
    Ok(())
}

/// The start of the text, in whole rows if it has several. Empty rows, and empty cells at a row's end, take no room.
fn sample(text: &str) -> String {
    let mut lines = Vec::new();
    let mut bytes = 0;
    for row in rows(text) {
        let line = first_bytes(row.text.trim_end_matches(is_separator), SAMPLE_BYTES);
        bytes += line.len();
        if bytes > SAMPLE_BYTES {
            break;
        }
        lines.push(line);
    }
    visible(&lines.join("\n"))
}

/// The text as a class list, if that gives several names that look like names.
fn list_of_names(text: &str) -> Option<ClassList> {
    let is_number = |item: &str| item.trim().is_empty() || Field::N.takes(item);
    if text.split([',', ';', '\t', '\n']).all(is_number) {
        return None;
    }
    let list = class_list::read(text).ok()?;
    let names = list.names();
    // Words in lower case are prose if numbers follow them, or if only spaces separate them.
    let has_later_number =
        |line: &str| has_digit(line.trim_start_matches(|first: char| !first.is_alphabetic()));
    let could_be_prose = list.header.is_none() && text.lines().any(has_later_number)
        || !text.trim().contains([',', ';', '\t', '\n']);
    let is_name = |name: &&String| {
        let starts_as_word =
            name.starts_with(|first: char| first.is_alphabetic() || first >= '☀' && !first.is_numeric());
        let has_word = !name.is_ascii() || name.bytes().filter(u8::is_ascii_alphabetic).count() >= 2;
        let is_prose = could_be_prose && name.starts_with(char::is_lowercase);
        starts_as_word && has_word && !is_prose && !name.contains('=')
    };
    (names.len() >= 2 && 3 * names.iter().filter(is_name).count() >= 2 * names.len()).then_some(list)
}

/// Whether most of the problems stand beside a person's name. Titles stand apart, "Case A" and "Case B" start alike,
/// and with no header, the words after two numbers are a remark on n and k.
fn has_column_of_people(list: &ClassList, problems: usize) -> bool {
    let is_numbered_person = |row: &&ListRow| {
        let text = row.cells.join(" ");
        let starts_with_pair = text.split_whitespace().take(2).all(has_digit);
        row.is_ticked && has_digit(&text) && (list.header.is_some() || !starts_with_pair)
    };
    let names = list.names();
    let first_words: Vec<&str> = names.iter().filter_map(|name| name.split(' ').next()).collect();
    2 * list.rows.iter().filter(is_numbered_person).count() > problems
        && (list.header.is_some() || are_varied(&first_words))
}

#[cfg(test)]
mod tests {
    use super::*;

    const CLASS: Result<Content> = Ok(Content::ClassList { could_be_problems: false });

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
            "1. mira\n2. owen",
            &format!("{}Mira,,,\nOwen,,,", ",,,\n".repeat(100_000)),
            "🐱,🐶",
            &long,
        ] {
            assert_eq!((is_list(text), of_file(text)), (true, CLASS), "{:?}", first_bytes(text, 50));
        }
    }

    #[test]
    fn people_with_no_column_k_are_a_class_that_could_be_problems() {
        for text in [
            "N,Nome\n1,Ana\n2,Rui",
            "N°;Nom\n1;Mira\n2;Owen",
            "Mira,12,5\nOwen,14,6",
            "Mira\n5550100\nOwen\n5550101",
        ] {
            assert_eq!(of_file(text), Ok(Content::ClassList { could_be_problems: true }), "{text:?}");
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
            assert!(!is_list(text), "{text:?}");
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
            ("41 3 Josephus\n100 2 Swords", true),
            ("Case A,41,3\nCase B,100,2", true),
            ("Homework\nWeek Three\n41 3\n100 2", true),
        ] {
            assert_eq!(of_file(text), Ok(Content::Problems { could_be_class_list }), "{text:?}");
        }
        assert!(of_file(" \r\n").is_err());
    }

    #[test]
    fn contacts_and_web_pages_are_refused_however_they_start() {
        for (text, kind) in [
            ("\u{feff}\nbegin:vcard\nfn:Mira\nend:vcard", "vCard"),
            ("<!DOCTYPE html>\n<p>Mira</p>\n<p>Owen</p>", "web page"),
            ("<meta charset=utf-8>\n<TABLE><TR><TD>Mira</TD></TR></TABLE>", "web page"),
            ("<?xml version=\"1.0\"?>\n<Workbook></Workbook>", "web page"),
            ("MIME-Version: 1.0\n\n<html><td>Mira</td></html>", "web page"),
        ] {
            assert!(is_list(text) && of_file(text).unwrap_err().to_string().contains(kind), "{text:?}");
        }
        assert_eq!(of_file("<b>Mira</b>\nOwen\nTala"), CLASS);
    }
}
