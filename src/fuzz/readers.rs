//! The readers of files, class lists, lists of numbers and options. None may panic, and each keeps its promises.

use crate::input::batch::{self, BatchRequest};
use crate::input::options::{OptionKey, Options};
use crate::input::suggestion::suggestion;
use crate::input::verb::Verb;
use crate::input::{class_list, content, decode, lists, names};
use crate::math::meter::Meter;

/// A meter that stops long work. The limits allow seconds of it for one input, which would stall the fuzzer.
fn brief() -> Meter<'static> {
    Meter::deferring_after(1e6)
}

/// Reads the bytes as a file, and their text as every kind of list.
pub fn check_readers(bytes: &[u8]) {
    // Typed text does not pass through the decoder.
    let text = String::from_utf8_lossy(bytes);
    if let Ok(decoded) = decode::text(bytes) {
        assert!(!decoded.contains('\r'));
        if decoded != text {
            check_problems(&decoded);
        }
    }
    check_problems(&text);
    check_names(&text);
    check_class_list(&text);
    check_options(&text);
    if let Some(found) = suggestion(&text) {
        assert!(text.contains(found.n) && text.contains(found.k));
    }
}

/// The search for k is left out, since it runs for seconds whatever the meter allows.
fn check_problems(text: &str) {
    let k = 3u8.into();
    let options = Options::default();
    for (verb, columns) in [
        (Verb::Survivor, None),
        (Verb::Order, Some("n,k,first")),
        (Verb::Last, None),
        (Verb::StartFor, Some("n,seat")),
    ] {
        let request =
            BatchRequest { verb, columns, argument: Some("1"), ..BatchRequest::of_page(&k, &options) };
        let Ok(answers) = batch::answer_request(text, &request, &brief()) else { continue };
        assert_eq!(answers.text.lines().count(), answers.problems);
        assert_eq!(answers.text.lines().filter(|answer| answer.is_empty()).count(), answers.faults.len());
        assert!(answers.faults.is_sorted_by_key(|fault| fault.line));
    }
}

fn check_names(text: &str) {
    let names = names::read(text).unwrap_or_default();
    assert!(names.len() >= 2 || !names::looks_like_names(text));
    assert!(names.iter().all(|name| !name.is_empty() && !name.contains(char::is_control)));
}

fn check_class_list(text: &str) {
    assert!(
        !content::is_list(text)
            || content::of_file(text) != Ok(content::Content::Problems { could_be_class_list: false })
    );
    let Ok(mut list) = class_list::read(text) else { return };
    assert!(list.rows.iter().all(|row| row.cells.last().is_some_and(|cell| !cell.is_empty())));
    // Nothing is left out unless the table shows it.
    assert!(!list.is_plain || list.rows.iter().all(|row| row.is_ticked));
    let guessed = list.names();
    for column in 0..list.width() {
        list.toggle_column(column);
        list.toggle_row(column);
        assert!(!names::read(&list.text()).is_ok_and(|read| read.len() > list.rows.len()));
        list.toggle_row(column);
        list.toggle_column(column);
    }
    list.ticked_columns().iter().for_each(|_| list.swap_columns());
    assert_eq!(list.names(), guessed);
    list.columns = class_list::Columns::OneAfterAnother;
    list.max_words = Some(1);
    assert!(list.names().iter().all(|name| name.split_whitespace().count() == 1));
}

fn check_options(text: &str) {
    let _ = lists::seats(text, &brief());
    for key in OptionKey::ALL {
        let mut options = Options::default();
        if options.set(key, text).is_ok()
            && let Ok(circle) = options.circle(5u8.into(), 2u8.into(), &brief())
            && let Ok(mut turns) = circle.turns()
        {
            turns.sort_unstable();
            assert_eq!(turns, [1, 2, 3, 4, 5]);
        }
    }
}

#[cfg(test)]
proptest::proptest! {
    #![proptest_config(crate::testing::seeded(400))]
    #[test]
    fn any_mix_of_words_numbers_and_marks_passes(
        text in r#"(Name|Mark|Mira|Total|and|n|k|000|41|m@x\.io|5550100|\x{2060}|\n|[12.,;|:"'()\[\]<“ \t\n•和é=-]){0,30}"#
    ) {
        check_readers(text.as_bytes());
    }
}

#[test]
fn the_seeds_pass_alone_and_in_pairs() {
    let seeds = include_str!("../../fuzz/seeds.txt").lines();
    for first in seeds.clone() {
        check_readers(first.as_bytes());
        for second in seeds.clone() {
            check_readers(format!("{first}\n{second}").as_bytes());
        }
    }
}
