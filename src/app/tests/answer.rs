//! The problem and its answer.

use crate::app::Action;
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
        ("", "31", "Seats 1 to 41, counted clockwise; seat 1 counts “one”; 2 stay and the 3rd leaves."),
        (
            "n=5&k=2&seats=0",
            "2",
            "Seats 0 to 4, counted clockwise; seat 0 counts “one”; one stays and the next leaves.",
        ),
        ("n=40&k=7", "24", "6 stay and the 7th leaves."),
        ("n=99&k=5&start=23", "64", "seat 23 counts “one”"),
        ("n=8&k=5&first=3", "1", "seat 3 leaves first"),
        ("n=41&direction=anticlockwise", "12", "counted anticlockwise"),
        ("n=11&k=19", "10", "the 19th"),
        ("n=100&k=1", "100", "one after another"),
        ("n=10^12&k=10^4", "300,449,578,322", "the 10,000th"),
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
        "Seats 0 to 7, counted anticlockwise; seat 3 leaves first; 4 stay and the 5th leaves."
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

fn sentence(harness: &Harness) -> String {
    let [n, k] = ["n", "k"].map(|id| harness.value(id));
    let ids = [
        "people",
        "stand",
        "before-k",
        "k-ending",
        "wordy-k",
        "after-k",
        "survivor-name",
        "answer-lead",
        "survivor",
        "answer-tail",
    ];
    let [people, stand, before, ending, wordy, after, name, lead, seat, tail] =
        ids.map(|id| harness.text(id));
    let text = format!("{n} {people}{stand}. {before} {k}{ending} {wordy}{after} {name} {lead} {seat}{tail}");
    text.split_whitespace().collect::<Vec<_>>().join(" ")
}

#[test]
fn the_problem_and_its_answer_read_as_sentences() {
    for (link, expected) in [
        ("", "41 people stand in a circle. Every 3rd one leaves. Seat 31 is left."),
        ("n=1&k=11", "1 person stands in a circle. Every 11th one leaves. Seat 1 is left."),
        ("k=1+1&hide=1", "41 people stand in a circle. Every 1+1-th one leaves. Who is left?"),
        (
            "names=Ash,Birch,Elm",
            "3 people stand in a circle. Every 3rd one leaves. Birch is left, in seat 2.",
        ),
        (
            "n=8&counts=3,-3",
            "8 people stand in a circle. The count is not 3 but changes each turn. Seat 2 is left.",
        ),
    ] {
        assert_eq!(sentence(&Harness::opened(link)), expected);
    }
}

#[test]
fn a_step_is_exact_at_any_size() {
    let mut harness = Harness::opened("n=10^100");
    harness.press(PanelId::Answer, "n-up");
    // One more person moves the survivor on by 3, from …107309.
    assert_eq!(harness.value("n"), "10^100+1");
    assert!(harness.text("survivor").ends_with("107312"));
    harness.press(PanelId::Answer, "k-down");
    assert_eq!(harness.value("k"), "2");
}

#[test]
fn a_held_button_repeats_and_is_one_step_of_back() {
    let mut harness = Harness::opened("");
    let Some(Action::Panel(up)) = Action::of_button("n-up", Some(PanelId::Answer)) else {
        panic!("no such button")
    };
    for (milliseconds, expected) in [(100, "42"), (1000, "51")] {
        harness.act(Action::Hold(up.clone()));
        harness.wait(milliseconds);
        harness.act(Action::Release);
        harness.act(Action::Panel(up.clone()));
        harness.wait(2000);
        // The long hold steps at 400 ms, and then every 70 ms.
        assert_eq!(harness.value("n"), expected);
    }
    assert_eq!(harness.entries.len(), 3);
}

#[test]
fn a_number_that_is_being_typed_draws_no_message_and_no_offer() {
    let mut harness = Harness::opened("");
    for text in ["50,000,000", "12,345,678", "1.000.000", "10^18"] {
        for end in 0..=text.len() {
            harness.type_in("n", &text[..end]);
            harness.wait(300);
            assert_eq!([harness.text("message"), harness.text("offer")], ["", ""], "{}", &text[..end]);
        }
    }
    harness.type_in("n", "41,3");
    harness.wait(2000);
    assert_eq!(harness.text("offer"), "n = 41, k = 3?");
}

#[test]
fn any_cancelled_work_can_be_tried_again() {
    // First the answer is cancelled, and then only the graph's work, which starts once the answer is there.
    for answers_first in [false, true] {
        let mut harness = Harness::arriving("n=10^100000");
        if answers_first {
            harness.hear(0);
            harness.wait(200);
            assert!(!harness.text("survivor").is_empty());
        }
        harness.act(Action::Cancel);
        harness.finish();
        assert_eq!(harness.attribute("retry", "hidden"), None);
        assert_eq!(harness.text("graph-note").starts_with("Cancelled"), answers_first);
        harness.press(PanelId::Answer, "retry");
        assert_eq!(harness.attribute("retry", "hidden"), Some(""));
        harness.assert_says("graph-note", "the teeth around it");
    }
}

#[test]
fn the_circle_leads_with_names_rules_or_a_lesson() {
    for (link, leads) in [
        ("", false),
        ("n=100&k=2&figure=3", false),
        ("names=Ash,Elm", true),
        ("seats=0", true),
        ("start=99", true),
        ("hide=1", true),
    ] {
        assert_eq!(Harness::opened(link).attribute("root", "data-circle-first").is_some(), leads, "{link}");
    }
    let mut harness = Harness::opened("names=Ash,Elm");
    harness.enter("n", "7");
    assert_eq!(harness.attribute("root", "data-circle-first"), None);
}
