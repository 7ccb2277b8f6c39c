//! The readers of files, names, lists and options.

use super::options::{OptionKey, Options};
use super::suggestion::suggestion;
use super::{Field, decode, encodings, lists, names};
use crate::math::counts::Counts;
use crate::math::meter::Meter;
use dashu_int::UBig;

#[test]
fn each_encoding_gives_the_same_text() {
    let text = "Zoë\r\n€5\rŠárka\n";
    let utf16 = |start: &str, bytes: fn(u16) -> [u8; 2]| {
        Vec::from_iter(format!("{start}{text}").encode_utf16().flat_map(bytes))
    };
    for bytes in [
        text.into(),
        format!("\u{feff}{text}\u{1a}").into(),
        utf16("\u{feff}", u16::to_le_bytes),
        utf16("\u{feff}", u16::to_be_bytes),
        utf16("", u16::to_le_bytes),
        utf16("", u16::to_be_bytes),
        b"Zo\xEB\r\n\x805\r\x8A\xE1rka\n".into(),
    ] {
        assert_eq!(decode::text(&bytes).as_deref(), Ok("Zoë\n€5\nŠárka\n"), "{bytes:?}");
    }
}

#[test]
fn a_legacy_encoding_is_the_one_that_windows_uses_for_the_language() {
    for (language, label) in [
        ("ru-RU", "windows-1251"),
        ("zh", "gbk"),
        ("zh-Hans-HK", "gbk"),
        ("zh-TW", "big5"),
        ("ZH-hant", "big5"),
        ("ja", "shift_jis"),
        ("pl", "windows-1250"),
        ("en-TW", "windows-1252"),
        ("", "windows-1252"),
    ] {
        assert_eq!(encodings::for_language(language).label, label, "{language}");
    }
    // These bytes are 李明 in GBK.
    assert_eq!(decode::unicode(b"\xC0\xEE\xC3\xF7"), Ok(None));
    assert_eq!(decode::unicode("李明\r\n".as_bytes()), Ok(Some("李明\n".into())));
}

#[test]
fn a_file_that_is_no_text_is_refused() {
    for (bytes, cause) in [
        (&b"PK\x03\x04sheet"[..], "workbook"),
        (b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR", "not plain text"),
        (b"\xFF\xFE4\x001", "not plain text"),
        (b"41 3\n100 2\n\0", "not plain text"),
    ] {
        assert!(decode::text(bytes).unwrap_err().to_string().contains(cause), "{bytes:?}");
    }
}

#[test]
fn names_come_one_a_line_or_in_one_row() {
    for (text, expected) in [
        ("Ash, Birch,,Elm\n", &["Ash", "Birch", "Elm"][..]),
        ("Ash, A.\r\n\r\n\"Birch, \"\"B\"\"\"\rElm\tE.", &["Ash, A.", "Birch, \"B\"", "Elm E."]),
        ("Ash, A.; Birch, B.", &["Ash, A.", "Birch, B."]),
        ("Ash; A.\tBirch", &["Ash; A.", "Birch"]),
        ("\"Ash; A.\",\"Bud\" Birch", &["Ash; A.", "\"Bud\" Birch"]),
        ("=1+1,<b>x</b>,👩‍👩‍👧,a\u{7}b", &["=1+1", "<b>x</b>", "👩‍👩‍👧", "a b"]),
        ("小明，小红、小刚", &["小明", "小红", "小刚"]),
        (" \n", &[]),
    ] {
        assert_eq!(names::read(text).unwrap(), expected, "{text:?}");
    }
    assert_eq!(names::read(&format!("{}\n", "字".repeat(100)).repeat(10_000)).unwrap().len(), 10_000);
    assert!(names::read(&"a,".repeat(10_001)).unwrap_err().to_string().contains("10,000 names"));
    assert!(names::read(&format!("a,{}", "b".repeat(101))).unwrap_err().to_string().starts_with("Name 2,"));
}

#[test]
fn names_are_told_from_numbers() {
    for text in ["Ash, Birch", "Ash↵Birch↵Elm", "小明，小红", "🐱,🐶"] {
        assert!(names::looks_like_names(text), "{text}");
    }
    for text in ["", "Ash", "1,000", "n=41, k=3", "J(41,3)", "n = 1,000", "٥٠،٠٠٠", "1,5 million"] {
        assert!(!names::looks_like_names(text), "{text}");
    }
}

#[test]
fn a_long_list_is_told_by_its_start_and_refused_by_its_first_fault() {
    let refusal = |text: &str| names::read(text).unwrap_err().to_string();
    for (list, limit) in
        [("小明\n".repeat(10_001), "10,000 names"), ("Ash,".repeat(1_025_001), "4,100,000 bytes")]
    {
        assert!(names::looks_like_names(&list) && refusal(&list).contains(limit), "{limit}");
    }
    let widest = "🐱".repeat(100);
    assert_eq!(names::read(&format!("{widest}\u{1}\nb")).unwrap(), [&widest, "b"]);
    assert!(refusal(&format!("a,{widest} b,{}", "c,".repeat(20_000))).starts_with("Name 2,"));
}

#[test]
fn a_pasted_problem_is_found() {
    let found = |text| suggestion(text).map(|found| (found.n, found.k));
    assert_eq!(found("581 365"), Some(("581", "365")));
    assert_eq!(found("n = 1,000, k = 2^5"), Some(("1,000", "2^5")));
    for text in [
        "41 3",
        "41\t3↵",
        "41,3",
        "41, 3",
        "n=41, k=3",
        "K = 3 and N = 41",
        "J(41,3)",
        "(41, 3)",
        "josephus(n=41, k=3);",
    ] {
        assert_eq!(found(text), Some(("41", "3")), "{text}");
    }
    for text in [
        "41",
        "50 000 000",
        "1 000",
        "581,365",
        "(581,365)",
        "41,00",
        "1,5e3",
        "2 million",
        "2 +3",
        "41 0",
        "1\u{a0}500",
        "n=41",
    ] {
        assert_eq!(found(text), None, "{text}");
    }
}

#[test]
fn programmers_spellings_are_read() {
    for (text, expected) in [
        ("1<<20", 1 << 20),
        ("1LL << 2+3", 32),
        ("(1<<5)-1", 31),
        ("1.5M", 1_500_000),
        ("1000000LL", 1_000_000),
        ("7ull", 7),
        ("0x1FUL", 31),
        ("7L", 7),
        ("5Lakh", 500_000u32),
    ] {
        assert_eq!(Field::N.value(text), Ok(expected.into()), "{text}");
    }
    assert!(Field::N.value("1<").unwrap_err().is_unfinished());
    assert!(Field::N.value("1<<10^9").unwrap_err().to_string().contains("size limit"));
}

#[test]
fn lists_are_read() {
    let meter = Meter::silent();
    for (text, expected) in [
        ("3,-3", Counts::repeating([3, -3])),
        ("[3 −3; 10^3]", Counts::repeating([3, -3, 1000])),
        ("2,3,4,...", Counts::progression([2, 3, 4])),
        ("2, 4…", Counts::progression([2, 4])),
        (" Primes", Ok(Counts::primes())),
    ] {
        assert_eq!(lists::counts(text, &meter), expected, "{text}");
    }
    for (text, cause) in [
        ("3,0", "number 2 is 0"),
        ("1,000", "digit group"),
        ("2^63", "limit"),
        ("3,x", "number 2 has"),
        ("2,...", "two numbers"),
        ("1 - 3", "sign with a space after it"),
        ("1-3", "takes no range"),
        ("2, 1..3", "takes no range"),
    ] {
        assert!(lists::counts(text, &meter).unwrap_err().to_string().contains(cause), "{text}");
    }
    for text in ["pri", "3,-", "2,3,.", "2,3,.."] {
        assert!(lists::counts(text, &meter).unwrap_err().is_unfinished(), "{text}");
    }
    for (text, expected) in [
        ("13", &[13u8][..]),
        ("0, 2 5-7", &[0, 2, 5, 6, 7]),
        ("1..2", &[1, 2]),
        ("2^4 - 1", &[15]),
        ("13 - 1", &[12]),
        ("1 - 3", &[1, 2, 3]),
        ("1 -3", &[1, 2, 3]),
        ("1 – 3, 7", &[1, 2, 3, 7]),
        ("9 1 .. 3", &[9, 1, 2, 3]),
        ("1 to 3", &[1, 2, 3]),
        ("1…3", &[1, 2, 3]),
        ("2^4 - 1, 3", &[15, 3]),
    ] {
        assert_eq!(
            lists::seats(text, &meter).unwrap(),
            Vec::from_iter(expected.iter().map(|&seat| UBig::from(seat)))
        );
    }
    for (text, cause) in [
        ("1-99999999999", "limit of 10,000"),
        ("3-1", "runs backward"),
        ("1, -3", "number 2 is negative"),
        ("10^2 - 10^3", "read as a subtraction"),
    ] {
        let message = lists::seats(text, &meter).unwrap_err().to_string();
        assert!(message.contains(cause), "{text}: {message}");
    }
}

#[test]
fn a_refusal_tells_which_option_is_at_fault() {
    for (key, text) in
        [(OptionKey::Start, "6"), (OptionKey::First, "x"), (OptionKey::Counts, "0"), (OptionKey::Own, "1,2")]
    {
        let mut options = Options::default();
        options.set(key, text).unwrap();
        assert_eq!(options.get(key), Some(text));
        assert_eq!(options.circle(5u8.into(), 2u8.into(), &Meter::silent()).unwrap_err().option, Some(key));
    }
    assert_eq!(Options::default().circle(UBig::ZERO, UBig::ONE, &Meter::silent()).unwrap_err().option, None);
}
