//! The problem and its answer.

use crate::app::harness::Harness;
use crate::panels::PanelId;

#[test]
fn small_circles_need_no_worker() {
    for link in ["", "n=50,000,000", "n=10^100", "n=10000&k=7&m=5&seat=9&last=3", "n=99&k=1", "n=99&k=2"] {
        let harness = Harness::arriving(link);
        assert!(harness.workers.is_empty() && !harness.text("survivor").is_empty(), "{link}");
    }
}

#[test]
fn conventions_give_the_known_answers_and_say_what_they_are() {
    for (link, seat, sentence) in [
        (
            "",
            "31",
            "Seats 1 to 41, counted clockwise; seat 1 counts “one”; every 3rd leaves, so 2 are skipped.",
        ),
        (
            "n=5&k=2&seats=0",
            "2",
            "Seats 0 to 4, counted clockwise; seat 0 counts “one”; every 2nd leaves, so 1 is skipped.",
        ),
        ("n=40&k=7", "24", "every 7th leaves, so 6 are skipped."),
        ("n=99&k=5&start=23", "64", "seat 23 counts “one”"),
        ("n=8&k=5&first=3", "1", "seat 3 leaves first"),
        ("n=41&direction=anticlockwise", "12", "counted anticlockwise"),
        ("n=11&k=19", "10", "every 19th"),
        ("n=100&k=1", "100", "so 0 are skipped"),
        ("n=10^12&k=10^4", "300,449,578,322", "every 10,000th"),
    ] {
        let harness = Harness::opened(link);
        assert_eq!(harness.text("survivor"), seat);
        assert!(harness.text("conventions").contains(sentence), "{link}");
    }
}

#[test]
fn bad_input_clears_the_answer_keeps_the_graph_and_marks_its_field() {
    let mut harness = Harness::opened("");
    harness.type_in("n", "10^");
    assert_eq!([harness.text("survivor"), harness.text("message")], ["", ""]);
    assert!(harness.text("summary").ends_with("The survivor is marked."));
    harness.wait(1600);
    assert_eq!(harness.text("message"), "n ends where a number should follow.");
    assert_eq!(["n", "k"].map(|id| harness.attribute(id, "aria-invalid").unwrap()), ["true", "false"]);
    assert_eq!(Harness::opened("n=5&start=10").attribute("anchor", "aria-invalid"), Some("true"));
}

#[test]
fn newer_input_stops_older_work_and_a_late_reply_is_dropped() {
    let mut harness = Harness::opened("");
    harness.type_in("n", "10^100000");
    harness.type_in("n", "7");
    assert!(matches!(&harness.workers[..], [worker] if worker.is_stopped));
    harness.hear(0);
    assert_eq!(harness.text("survivor"), "4");
}

#[test]
fn a_start_outside_the_circle_is_named_with_the_seats() {
    let message = Harness::opened("n=41&seats=0&start=99").text("message");
    assert_eq!(message, "The rules start at seat 99, but there is no such seat: the seats are 0 to 40.");
}

#[test]
fn n_offers_to_read_a_pair_or_names() {
    let mut harness = Harness::opened("");
    harness.enter("n", "581 365");
    assert_eq!([harness.text("reading"), harness.text("offer")], ["Read n as 581,365.", "n = 581, k = 365?"]);
    harness.press(PanelId::Answer, "accept");
    assert_eq!([harness.text("survivor"), harness.text("offer")], ["490", ""]);
    harness.enter("n", "Ash, Birch");
    harness.press(PanelId::Answer, "accept");
    assert_eq!([harness.value("n"), harness.text("survivor-name")], ["2", "Birch"]);
}

#[test]
fn bad_input_names_its_cause_and_stays_in_its_field() {
    let mut harness = Harness::opened("");
    for (text, cause) in
        [("4l", "“l”"), ("4l", "position 2"), ("<img src=x>", "“<”"), ("9^9^9", "limit"), ("1/0", "zero")]
    {
        harness.enter("n", text);
        harness.assert_says("message", cause);
        assert_eq!([harness.value("n"), harness.text("survivor")], [text, ""]);
    }
    harness.enter("n", "2^3^2");
    assert_eq!([harness.text("message"), harness.text("reading")], ["", "Read n as 2^(3^2) = 512."]);
}

#[test]
fn the_rules_combine_and_the_graph_says_that_it_stays_standard() {
    let mut harness = Harness::opened("n=99&k=5");
    harness.enter("anchor", "23");
    assert_eq!(harness.text("survivor"), "64");
    harness.assert_says("graph-note", "standard J₅");
    harness.enter("n", "8");
    harness.assert_says("message", "no such seat");

    harness.enter("anchor", "3");
    for (id, option) in [("role", "first"), ("seats", "0"), ("direction", "anticlockwise")] {
        harness.type_in(id, option);
    }
    assert_eq!(harness.text("order"), "3, 6, 0, 1, 7, 4, 2, 5");
    assert_eq!(
        harness.text("conventions"),
        "Seats 0 to 7, counted anticlockwise; seat 3 leaves first; every 5th leaves, so 4 are skipped."
    );
    for pair in ["&seats=0", "&direction=anticlockwise", "&first=3"] {
        assert!(harness.link().contains(pair), "{pair}");
    }
}

#[test]
fn a_large_k_is_answered_and_work_past_the_limit_is_refused() {
    let mut harness = Harness::opened("n=9876543210987654321&k=12031");
    assert_eq!(harness.text("survivor"), "3,554,846,299,321,782,414");
    harness.enter("k", "10^18");
    harness.assert_says("message", "work limit of 10,000,000,000 steps");
}

#[test]
fn counts_are_played_out_up_to_their_limit() {
    let mut harness = Harness::opened("n=3000&counts=primes");
    assert_eq!(harness.text("survivor"), "1,613");
    harness.enter("n", "10^6");
    assert!(harness.text("order").starts_with("2, 5, 10, 17, 28, "));
    harness.enter("n", "10^6+1");
    harness.assert_says("message", "limit of 1,000,000");
}
