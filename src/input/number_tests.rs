//! The reader of one number.

use super::Field;
use crate::math::error::{Error, Kind};
use crate::math::meter::Meter;
use crate::testing::{big, seeded};
use dashu_int::UBig;
use proptest::prelude::*;

fn refusal(text: &str) -> Error {
    // With no allowance for long work, a refusal that needed some would show as deferred.
    let meter = Meter::deferring_after(text.len() as f64 * 4.0);
    Field::N.read(text, &meter).err().unwrap_or_else(|| panic!("{text:?} was accepted"))
}

#[test]
fn each_kind_of_spelling_is_read() {
    let spellings: [(u128, &[&str]); 14] = [
        (
            41,
            &[
                "41",
                "  41\t\r\n",
                "\u{feff}4\u{200b}1\u{200e}",
                "+41",
                "041",
                "41.0",
                "41,00",
                "41.",
                "41.0000",
                "41n",
            ],
        ),
        (
            41,
            &[
                "n = 41",
                "N:41",
                "=41",
                "\"41\"",
                "0x29",
                "0X2_9",
                "0b10_1001",
                "0o51",
                "--41",
                "4.1e1",
                "410e-1",
            ],
        ),
        (41, &["４１", "٤١", "۴۱", "४१", "๔๑", "𝟒𝟏", "٤١٫٠", "（４０＋１）", "1/3*123", ".5*82", "82×2⁻¹"]),
        (
            50_000_000,
            &["50,000,000", "50 000 000", "50\u{a0}000\u{a0}000", "50\u{202f}000\u{2009}000", "50.000.000"],
        ),
        (50_000_000, &["50'000'000", "50’000’000", "50_000_000", "5,00,00,000"]),
        (
            50_000_000,
            &["50,000,000.00", "50.000.000,00", "50 000 000,0", "٥٠٬٠٠٠٬٠٠٠", "5,0000,0000/10", "50,000k"],
        ),
        (
            50_000_000,
            &[
                "50 million",
                "50 Millions",
                "0.05 billion",
                "5 crore",
                "5000万",
                "5e7",
                "5.00E+07",
                "5,000E+07",
            ],
        ),
        (50_000_000, &["5*10^7", "5 × 10^7", "5×10⁷", "5x10^7", "5.000·10^7", "5 \\times 10^{7}", "5*10**7"]),
        (1000, &["1,000", "1 000", "1000.000", "10^3", "1^(10^100)*1e3", "0!*1000"]),
        (u64::MAX.into(), &["2^64-1", "2^64 − 1", "0xFFFFffffFFFFffff", "[2^(2^6)] – 1"]),
        (512, &["2^3^2", "-2^2+516", "(3^5+1)/2+390", "2^3!*8", "1024/4*2", "600-80-8"]),
        (
            2432902008176640000,
            &["20!", "24329 02008 17664 0000", "2,432,902,008,\n176,640,000", "2 432 902 008\r\n176 640 000"],
        ),
        (10u128.pow(23), &["1e23", "googol/10^77"]),
        (
            12345678901234567890,
            &[
                "1234567890\n1234567890",
                "123\\\n45678901234567890",
                "1234567890↵1234567890",
                "1234567890 1234567890",
            ],
        ),
    ];
    for (expected, texts) in spellings {
        for text in texts {
            assert_eq!(Field::N.value(text), Ok(expected.into()), "{text:?}");
        }
    }
}

#[test]
fn refusals_name_the_cause_and_the_place() {
    for (text, cause) in [
        ("0", "n must be at least 1."),
        ("-5", "n must be at least 1."),
        ("2.5", "n is not a whole number."),
        ("1e-3", "not a whole number"),
        ("7/2", "not a whole number"),
        ("41,3", "not a whole number, or is two numbers"),
        ("1/0", "division by zero at position 2"),
        ("0^-1", "division by zero at position 2"),
        ("1.500", "ambiguous at position 2: it could mean 1500 or 1.5."),
        ("1,0000", "could mean 10000 or 1."),
        ("5!!", "ambiguous at position 2"),
        ("41 3", "two numbers: the second starts at position 4"),
        ("10¹8", "mixes raised and plain digits at position 3. Write a power with ^"),
        ("41 1000", "two numbers"),
        ("10000 10000", "two numbers"),
        ("41\n300", "two numbers"),
        ("41, 300", "two numbers"),
        ("10^100 1", "two numbers"),
        ("2(3)", "two numbers"),
        ("1,23,4", "uneven digit group at position 3"),
        ("1.2.3", "uneven digit group"),
        ("4l", "character “l” at position 2"),
        ("\u{feff}4\u{7}", "character U+0007 at position 3"),
        ("0b102", "character “2” at position 5"),
        ("<b>41</b>", "character “<” at position 1"),
        ("2^(10", "unclosed bracket at position 3"),
        ("(1]", "character “]” at position 3"),
        ("4^0.5", "exponent that is not a whole number at position 2"),
        ("(-1)!", "factorial of a negative number"),
    ] {
        let message = refusal(text).to_string();
        assert!(message.contains(cause), "{text:?}: {message}");
    }
}

#[test]
fn limits_are_named_before_any_work_is_done() {
    for (text, limit) in [
        ("9^9^9".to_owned(), "size limit of 10,000,001 digits at position 2"),
        ("9^9^9^9^9".to_owned(), "size limit"),
        ("1e99999999999".to_owned(), "size limit"),
        ("1e-99999999999".to_owned(), "size limit"),
        ("99999999!".to_owned(), "size limit"),
        ("(10^600)!".to_owned(), "size limit"),
        ("10^10000001".to_owned(), "size limit"),
        ("(1/2)^(10^500)".to_owned(), "size limit"),
        ("7".repeat(10_000_002), "size limit"),
        ("(".repeat(100_000), "limit of 100 levels"),
        ("-".repeat(100_000), "limit of 100 levels"),
        ("2^".repeat(100_000), "limit of 100 levels"),
        ("9^9999999+".repeat(2000) + "1", "work limit of 1,000,000,000 steps"),
        ("1+".repeat(100_000), "limit of 10,000 numbers and operations"),
        (" ".repeat(20_000_001), "limit of 20,000,000 characters"),
    ] {
        let message = refusal(&text).to_string();
        assert!(message.contains(limit), "{}: {message}", &text[..5]);
    }
    for text in ["10^10000000".to_owned(), "9".repeat(10_000_001), "1700000!".to_owned()] {
        assert_eq!(refusal(&text).kind, Kind::Deferred, "{} is within the limits", &text[..8]);
    }
    assert_eq!(Field::K.value("10^10000"), Ok(UBig::from(10u8).pow(10_000)));
    assert!(
        Field::K.value("10^10001").unwrap_err().to_string().starts_with("k is past the size limit of 10,001")
    );
}

#[test]
fn no_start_of_a_valid_text_is_refused_outright() {
    for text in [
        "n = 50,000,000.00",
        "(3^5+1)/2",
        "2.5 million",
        "5.00E+07",
        "0x29",
        "10**{18}",
        "1 500 000",
        "7/0.5",
        "1.000.000",
        "12,34,567",
        "2\\times3",
    ] {
        for end in 0..text.len() {
            let kind = Field::N.value(&text[..end]).err().map(|error| error.kind);
            assert_ne!(kind, Some(Kind::Invalid), "{:?}", &text[..end]);
        }
    }
}

#[test]
fn the_reading_shows_the_order_of_operations() {
    for (text, formula) in [
        ("2**3**2", Some("2^(3^2)")),
        ("(3^5+1)/2", Some("(3^5 + 1) / 2")),
        ("2.5 million", Some("2.5 × 10^6")),
        ("10¹⁰⁰-0x1f", Some("10^100 − 0x1f")),
        ("1,000", None),
    ] {
        assert_eq!(Field::N.read(text, &Meter::silent()).unwrap().formula.as_deref(), formula);
    }
}

/// A fully bracketed expression with its value, where that fits.
fn expression() -> impl Strategy<Value = (String, Option<i128>)> {
    (0..1000i128).prop_map(|number| (number.to_string(), Some(number))).prop_recursive(4, 24, 2, |inner| {
        (inner.clone(), inner, 0..4u32, 0..4u32).prop_map(|((left, a), (right, b), operation, exponent)| {
            match operation {
                0 => (format!("({left}+{right})"), a.zip(b).and_then(|(a, b)| a.checked_add(b))),
                1 => (format!("({left} − {right})"), a.zip(b).and_then(|(a, b)| a.checked_sub(b))),
                2 => (format!("({left}/7×{right}*7)"), a.zip(b).and_then(|(a, b)| a.checked_mul(b))),
                _ => (format!("({left}^{exponent})"), a.and_then(|a| a.checked_pow(exponent))),
            }
        })
    })
}

proptest! {
    #![proptest_config(seeded(1000))]

    #[test]
    fn any_number_survives_grouping_wrapping_and_a_change_of_script(
        number in big(3000),
        mark in prop::sample::select(vec![",", " ", "\u{202f}", "'", "_"]),
        zero in prop::sample::select(vec!['0', '٠', '०', '０']),
        width in 10..80usize,
    ) {
        let script = |digit: u8| char::from_u32(zero as u32 + u32::from(digit - b'0')).unwrap();
        let digits: Vec<char> = number.to_string().bytes().map(script).collect();
        let grouped = Vec::from_iter(digits.rchunks(3).rev().map(String::from_iter)).join(mark);
        let wrapped = Vec::from_iter(digits.chunks(width).map(String::from_iter)).join("\r\n");
        for text in [grouped, wrapped, format!("{number:#x}"), format!("{number:#b}")] {
            prop_assert_eq!(Field::N.value(&text), Ok(number.clone()), "{}", text);
        }
    }

    #[test]
    fn expressions_agree_with_machine_arithmetic((text, value) in expression()) {
        match (Field::N.or_zero().read(&text, &Meter::silent()), value.map(u128::try_from)) {
            (Ok(reading), Some(Ok(value))) => {
                prop_assert_eq!(reading.value, value.into());
                prop_assert_eq!(Field::N.or_zero().value(&reading.formula.unwrap_or(text)), Ok(value.into()));
            }
            (Err(error), Some(Err(_))) => prop_assert_eq!(error.to_string(), "n must be at least 0."),
            (_, expected) => prop_assert!(expected.is_none(), "{}", text),
        }
    }

    #[test]
    fn any_text_gives_a_number_or_a_sentence(text in r"[0-9eEx.,' _()^!*/+\-²\n\\nk٫]{0,14}|\PC{0,8}") {
        match Field::K.value(&text) {
            Ok(value) => prop_assert!(!value.is_zero()),
            Err(error) => prop_assert!(error.to_string().starts_with("k ") && error.to_string().ends_with('.')),
        }
    }
}

#[test]
fn the_advice_for_ambiguous_text_can_be_followed() {
    let message = Field::N.value("1.125 million").unwrap_err().to_string();
    assert!(message.contains("1125 or 1.1250."), "{message}");
    assert_eq!(Field::N.value("1.1250 million"), Ok(1_125_000u32.into()));
}
