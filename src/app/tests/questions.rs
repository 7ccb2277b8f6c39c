//! Who leaves when, and how a seat can be saved.

use crate::app::harness::Harness;
use crate::panels::PanelId::Questions;

#[test]
fn questions_are_answered_in_words() {
    let harness = Harness::opened("m=1&seat=16&last=2");
    let replies = ["m-reply", "seat-reply", "last-reply"].map(|id| harness.text(id));
    assert_eq!(replies, ["is seat 3", "leaves at turn 40", "are 16 and 31"]);
}

#[test]
fn a_reply_too_large_to_hold_is_refused() {
    assert!(Harness::opened("n=10^30000&k=1&last=1000").text("last-reply").contains("25,000,000 digits"));
}

#[test]
fn inverse_questions_are_answered() {
    // OEIS A321781, UVa 305 and LeetCode 950.
    assert!(Harness::opened("n=9&save=4").text("save-reply").starts_with("survives if k is 42, or if "));
    assert!(Harness::opened("n=41&save=32").text("save-reply").ends_with("the count starts at seat 2"));
    assert_eq!(Harness::opened("n=6&save=1,2,3").text("save-reply"), "survive together if k is 5");
    let mut harness = Harness::opened("n=7&k=2&first=1&list=deck&last=3&lastby=seat");
    assert_eq!(
        [harness.text("order"), harness.text("last-reply")],
        ["1, 6, 2, 5, 3, 7, 4", "are 2, 4 and 6"]
    );
    harness.type_in("list", "order");
    harness.press(Questions, "copy");
    assert_eq!(harness.clipboard, "1\n3\n5\n7\n4\n2\n6\n");
}

#[test]
fn a_question_past_the_circle_is_refused_and_answered_once_n_is_huge() {
    let mut harness = Harness::opened("m=42");
    assert_eq!(harness.text("m-reply"), "The turn must be from 1 to n.");
    harness.enter("n", "10^5000");
    harness.enter("seat", "3 million");
    assert_eq!(harness.text("m-reply"), "is seat 126");
    assert_eq!(harness.text("picked"), "Seat 3,000,000 leaves at turn 1,000,000.");
}

#[test]
fn empty_fields_show_examples_that_stay_out_of_the_link() {
    let mut harness = Harness::arriving("");
    assert!(harness.workers.is_empty());
    assert_eq!(harness.attribute("m", "placeholder"), Some("10"));
    assert_eq!(
        ["m-example", "m-reply", "last-example"].map(|id| harness.text(id)),
        ["is seat 30", "", "are 16 and 31"]
    );
    // Seat 31 survives a start at seat 1, so seat 1 survives a start 11 seats further on.
    harness.assert_says("save-example", "survives if k is 16, or if the count starts at seat 12");
    assert_eq!(harness.link(), "#n=41&k=3&from=1&to=50");

    harness.enter("n", "1");
    assert_eq!(harness.text("m-example"), "is seat 1, the survivor");
    harness.enter("n", "10^9");
    assert_eq!(harness.attribute("m", "placeholder"), None);
    assert_eq!(harness.text("m-example"), "is seat …");
}

#[test]
fn no_example_starts_a_worker() {
    let mut harness = Harness::opened("");
    for n in 1..=100 {
        harness.type_in("n", &n.to_string());
        assert!(harness.workers.is_empty(), "n = {n}");
    }
}

#[test]
fn a_name_that_two_seats_share_is_not_taken_for_one_of_them() {
    let harness = Harness::opened("names=Ana,Bo,Ana,Cy&seat=ana&save=Bo,Ana");
    for id in ["seat-reply", "save-reply"] {
        harness.assert_says(id, "is the name of seats 1 and 3.");
    }
    Harness::opened("names=Ana,Bo&seat=Cy").assert_says("seat-reply", "Nobody in the circle is called “Cy”.");
    assert_eq!(Harness::opened("names=Ana,Bo,Ana,Cy&seat=3").text("seat-reply"), "(Ana) leaves at turn 1");
}

#[test]
fn the_order_and_the_deck_are_copied_as_tables_with_tabs() {
    let mut harness = Harness::opened("names=Ash,%3DBirch,Elm");
    harness.press(Questions, "copy-table");
    assert_eq!(harness.clipboard, "turn\tseat\tname\n1\t3\tElm\n2\t1\tAsh\n3\t2\t'=Birch\n");
    let mut harness = Harness::opened("n=3&list=deck");
    harness.press(Questions, "copy-table");
    assert_eq!(harness.clipboard, "seat\tturn\n1\t2\n2\t3\n3\t1\n");
}

#[test]
fn a_refusal_quotes_the_name_of_its_key_or_field() {
    Harness::opened("scale=bent").assert_says("message", "“scale” must be linear, log or share.");
    let mut harness = Harness::opened("");
    harness.enter("from", "4?");
    harness.assert_says("range-fault", "“From” has an unexpected character “?” at position 2.");
}
