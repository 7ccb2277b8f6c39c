//! Who leaves when, and how a seat can be saved.

use crate::app::harness::Harness;
use crate::panels::PanelId::Questions;

#[test]
fn questions_are_answered_in_words() {
    let harness = Harness::opened("m=1&seat=16&last=2");
    let replies = ["m-reply", "seat-reply", "last-reply"].map(|id| harness.text(id));
    assert_eq!(replies, ["Seat 3.", "Seat 16 leaves at turn 40.", "Seats 16 and 31."]);
}

#[test]
fn a_reply_too_large_to_hold_is_refused() {
    assert!(Harness::opened("n=10^30000&k=1&last=1000").text("last-reply").contains("25,000,000 digits"));
}

#[test]
fn inverse_questions_are_answered() {
    // OEIS A321781, UVa 305 and LeetCode 950.
    assert!(Harness::opened("n=9&save=4").text("save-reply").starts_with("The least k that does it is 42. "));
    assert!(Harness::opened("n=41&save=32").text("save-reply").ends_with("let seat 2 count “one”."));
    assert_eq!(Harness::opened("n=6&save=1,2,3").text("save-reply"), "The least k that does it is 5.");
    let mut harness = Harness::opened("n=7&k=2&first=1&list=deck&last=3&lastby=seat");
    assert_eq!(
        [harness.text("order"), harness.text("last-reply")],
        ["1, 6, 2, 5, 3, 7, 4", "Seats 2, 4 and 6."]
    );
    harness.type_in("list", "order");
    harness.press(Questions, "copy");
    assert_eq!(harness.clipboard, "1\n3\n5\n7\n4\n2\n6\n");
}

#[test]
fn a_question_past_the_circle_is_refused_and_answered_once_n_is_huge() {
    let mut harness = Harness::opened("m=42");
    assert_eq!(harness.text("m-reply"), "m must be from 1 to n.");
    harness.enter("n", "10^5000");
    harness.enter("seat", "3 million");
    assert_eq!(harness.text("m-reply"), "Seat 126.");
    assert_eq!(harness.text("seat-reply"), "Seat 3,000,000 leaves at turn 1,000,000.");
}
