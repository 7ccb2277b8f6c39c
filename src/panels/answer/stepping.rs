//! Adds 1 to the text of a number, or takes 1 away, and keeps its spelling: `10^100` becomes `10^100+1`.

use crate::input::Field;
use crate::math::meter::Meter;
use crate::text::numeral::{Numeral, grouped, typed};
use crate::ui::Step;

/// A number that takes more work than this to read is stepped without being read.
const MAX_READING_WORK: f64 = 1e5;

/// The text of the next or the previous number. There is none below 1, or for text that is no number.
pub fn stepped(text: &str, step: Step, field: &Field) -> Option<String> {
    let text = text.trim();
    let value = match field.read(text, &Meter::deferring_after(MAX_READING_WORK)) {
        Ok(reading) => reading.value,
        Err(error) if error.is_deferred() => return Some(with_offset(text, step)),
        Err(_) => return None,
    };
    let next = match step {
        Step::Forward => value + 1u8,
        Step::Back if value.is_one() => return None,
        Step::Back => value - 1u8,
    };
    if text.bytes().all(|byte| byte.is_ascii_digit()) {
        return Some(next.to_string());
    }
    let has_operator = text.contains(['^', '*', '!', '<', '+', '-', '−']);
    if !has_operator && Numeral::of(&next).is_brief() {
        return Some(if text.contains(',') || next >= 1_000_000u32.into() {
            grouped(next)
        } else {
            next.to_string()
        });
    }
    let spelled = with_offset(text, step);
    Some(if field.value(&spelled).as_ref() == Ok(&next) { spelled } else { typed(&next) })
}

/// The expression with 1 added to, or taken from, the whole number at its end.
fn with_offset(text: &str, step: Step) -> String {
    let change = if step == Step::Forward { 1 } else { -1 };
    if has_shift_outside_brackets(text) {
        return format!("({text}){change:+}");
    }
    let (base, offset) = split_offset(text).unwrap_or((text, 0));
    match i64::from(offset) + change {
        0 => base.to_owned(),
        offset => format!("{base}{offset:+}"),
    }
}

/// Splits `2^64 - 59` into `2^64` and −59.
fn split_offset(text: &str) -> Option<(&str, i32)> {
    let (sign_index, sign) = text.rmatch_indices(['+', '-', '−']).next()?;
    let base = text[..sign_index].trim_end();
    let digits = text[sign_index + sign.len()..].trim_start();
    // After an operator, or the e of `5e+7`, a sign belongs to the number that follows it.
    let ends_a_term =
        |last: char| matches!(last, ')' | '}' | '!') || (last.is_alphanumeric() && !"eExX".contains(last));
    if !base.ends_with(ends_a_term) {
        return None;
    }
    let size: i32 = digits.parse().ok()?;
    Some((base, if sign == "+" { size } else { -size }))
}

/// A shift binds more loosely than a sum, so `1<<20+1` would be 1 << 21.
fn has_shift_outside_brackets(text: &str) -> bool {
    let mut depth = 0;
    for character in text.chars() {
        match character {
            '(' | '{' => depth += 1,
            ')' | '}' => depth -= 1,
            '<' | '＜' if depth == 0 => return true,
            _ => (),
        }
    }
    false
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_step_keeps_the_spelling() {
        for (text, back, forward) in [
            ("41", Some("40"), "42"),
            ("1", None, "2"),
            ("999", Some("998"), "1000"),
            ("50,000,000", Some("49,999,999"), "50,000,001"),
            ("50 million", Some("49,999,999"), "50,000,001"),
            ("４１", Some("40"), "42"),
            ("10^100", Some("10^100-1"), "10^100+1"),
            ("10^100+1", Some("10^100"), "10^100+2"),
            ("2^64 − 1", Some("2^64-2"), "2^64"),
            ("1<<20", Some("(1<<20)-1"), "(1<<20)+1"),
            ("(1<<20)+1", Some("(1<<20)"), "(1<<20)+2"),
            ("5e+70", Some("5e+70-1"), "5e+70+1"),
            ("googol", Some("googol-1"), "googol+1"),
            ("10^1000000-1", Some("10^1000000-2"), "10^1000000"),
            ("1<<9000000+1", Some("(1<<9000000+1)-1"), "(1<<9000000+1)+1"),
            ("10^1000000*-1*-1", Some("10^1000000*-1*-1-1"), "10^1000000*-1*-1+1"),
        ] {
            assert_eq!(stepped(text, Step::Back, &Field::N).as_deref(), back, "{text}");
            assert_eq!(stepped(text, Step::Forward, &Field::N).as_deref(), Some(forward), "{text}");
        }
        assert_eq!(stepped("10^", Step::Forward, &Field::N), None);
    }
}
