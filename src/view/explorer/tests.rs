use super::*;
use crate::math::meter::Meter;
use crate::view::numeral::ten_to;

/// Settles, doing the workers' part on the spot.
fn finish(explorer: &mut Explorer) {
    explorer.settle();
    while let Some(effect) = explorer.tasks.effects.pop() {
        if let Effect::Start(channel) = effect
            && explorer.tasks.is_running(channel)
        {
            let result = explorer.tasks.job(channel).unwrap().run(&Meter::silent());
            explorer.receive(channel, result);
            explorer.settle();
        }
    }
}

fn opened(link: &str) -> Explorer {
    let mut explorer = Explorer::new();
    explorer.open(link);
    finish(&mut explorer);
    explorer
}

fn range(explorer: &Explorer) -> String {
    format!("{}..{}", explorer.state.view.first(), explorer.state.view.last())
}

fn survivor(explorer: &Explorer) -> Option<String> {
    explorer.answer.as_ref().map(|answer| answer.survivor.numeral.long())
}

#[test]
fn small_circles_need_no_worker() {
    for link in ["", "n=50,000,000", "n=10^100", "n=10000&k=7&m=5&seat=9&last=3", "n=99&k=1", "n=99&k=2"] {
        let mut explorer = Explorer::new();
        explorer.open(link);
        explorer.settle();
        assert!(explorer.tasks.effects.is_empty() && explorer.answer.is_some(), "{link}");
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
        let explorer = opened(link);
        assert_eq!(survivor(&explorer).unwrap(), seat);
        assert!(explorer.answer.unwrap().conventions.contains(sentence), "{link}");
    }
}

#[test]
fn the_view_moves_only_when_n_is_out_of_sight() {
    let mut explorer = opened("");
    for (n, expected) in [("13", "1..50"), ("1000", "1..1200"), ("700", "1..1200"), ("5", "1..50")] {
        explorer.set("n", n).unwrap();
        finish(&mut explorer);
        assert_eq!(range(&explorer), expected);
    }
    assert_eq!(range(&opened("n=1000&from=1&to=50")), "1..50");
}

#[test]
fn bad_input_clears_the_answer_and_keeps_the_graph() {
    let mut explorer = opened("");
    explorer.set("n", "10^").unwrap();
    explorer.settle();
    assert_eq!((survivor(&explorer), explorer.graphed_n()), (None, Some(&41u8.into())));
    assert_eq!(
        [true, false].map(|typing| explorer.message(typing)),
        ["", "n ends where a number should follow."]
    );
}

#[test]
fn newer_input_stops_older_work() {
    let mut explorer = opened("");
    for n in ["10^1000000", "7"] {
        explorer.set("n", n).unwrap();
        explorer.settle();
    }
    assert!(matches!(
        explorer.tasks.effects[..],
        [Effect::Start(Channel::Answer), Effect::Stop(Channel::Answer)]
    ));
    assert_eq!(survivor(&explorer).unwrap(), "4");
}

#[test]
fn past_the_reach_of_the_viewport_the_run_is_sketched() {
    assert!(opened("n=10^10000").sketch().is_none());
    let mut explorer = opened("n=10^10000+1");
    assert!(explorer.graph_note().contains("shows its run to scale"));
    explorer.press(Plot::Graph, Key::Reset);
    assert!(explorer.sketch().is_none());
}

#[test]
fn hops_visit_the_fixed_and_the_extremal_points_in_turn() {
    let mut explorer = opened("");
    let mut hop = |key| {
        explorer.press(Plot::Graph, key);
        finish(&mut explorer);
        explorer.readout().unwrap().0.n.to_string()
    };
    let fixed = [true, true, false, false].map(|forward| hop(Key::NextFixed(forward)));
    assert_eq!(fixed, ["46", "157", "46", "20"]);
    let extremal =
        [true, true, true, false, false, false, false].map(|forward| hop(Key::NextExtremal(forward)));
    assert_eq!(extremal, ["21", "30", "31", "30", "21", "20", "14"]);
}

#[test]
fn go_to_n_reaches_single_seats_at_any_depth() {
    let mut explorer = opened("n=10^1000");
    explorer.go_to_n();
    explorer.press(Plot::Graph, Key::Cursor(true));
    finish(&mut explorer);
    assert_eq!(explorer.readout().unwrap().0.n, ten_to(1000) + 1u8);
    assert!(
        explorer
            .graph_summary()
            .contains("from 10¹⁰⁰⁰ − 20 to 10¹⁰⁰⁰ + 20, on a linear scale: 1 run, 0 fixed points")
    );
}

#[test]
fn questions_are_answered_in_words() {
    let replies = opened("m=1&seat=16&last=2").replies.map(|reply| reply.unwrap().plain());
    assert_eq!(replies, ["Seat 3.", "Seat 16 leaves at turn 40.", "Seats 16 and 31."]);
}

#[test]
fn a_large_k_still_gets_a_graph_around_n() {
    for link in ["n=10^6&k=10^18", "n=10^12&k=10^5", "n=5&k=10^10000"] {
        let explorer = opened(link);
        assert!(explorer.scene(Frame::new(700.0, 400.0)).unwrap().picture.survivor.is_some(), "{link}");
    }
}

#[test]
fn a_reply_too_large_to_hold_is_refused() {
    let explorer = opened("n=10^30000&k=1&last=1000");
    let complaint = explorer.complaint(Channel::Question(Question::WhoAreLast), false).unwrap();
    assert!(complaint.contains("25,000,000 digits"));
}

fn enter(explorer: &mut Explorer, key: &str, text: &str) {
    explorer.set(key, text).unwrap();
    finish(explorer);
}

#[test]
fn the_turn_survives_bad_input_but_not_a_new_circle() {
    let mut explorer = opened("n=41&turn=20");
    for (n, turn) in [("41x", 20), ("41", 20), ("42", 0)] {
        enter(&mut explorer, "n", n);
        assert_eq!(explorer.state.turn, turn);
    }
}

#[test]
fn a_start_outside_the_circle_points_to_its_option() {
    assert!(
        opened("n=5&start=10").message(false).starts_with("Seat 10 is set under Options to count “one”.")
    );
}

#[test]
fn a_q_below_the_narrowest_view_is_still_read_out() {
    let mut explorer = opened("");
    enter(&mut explorer, "q", "3");
    assert!(explorer.gain_readout().unwrap().ends_with("r(q) = 50.0000%"));
}
