//! The graph's flights.

use super::*;
use crate::input::Field;
use crate::panels::PanelAction;

fn is_flying(harness: &Harness) -> bool {
    harness.attribute("graph", "data-gliding").is_some()
}

/// Lets frames of 50 ms pass until the flight ends, and returns its seconds.
fn fly(harness: &mut Harness) -> f64 {
    let start = harness.now;
    while is_flying(harness) {
        harness.wait(50);
        harness.finish();
    }
    (harness.now - start) / 1000.0
}

fn end(harness: &Harness, id: &str) -> UBig {
    Field::N.value(&harness.value(id)).unwrap()
}

fn held(command: &str) -> PanelAction {
    Graph.command(command).unwrap()
}

#[test]
fn fly_out_reaches_the_limit_on_each_scale_as_one_step_of_back_and_leaves_n_alone() {
    for scale in ["linear", "log", "share"] {
        let mut harness = with_canvas(&format!("scale={scale}"), Preferences::default());
        harness.press(Graph, "fly-out");
        assert_eq!(harness.text("fly-out"), "Stop");
        let seconds = fly(&mut harness);
        assert!((18.0..23.0).contains(&seconds), "{seconds} s");
        assert_eq!(
            [harness.value("n"), harness.value("to"), harness.text("fly-out")],
            ["41", "10^10000", "Fly out"]
        );
        harness.assert_says("graph-note", "grows by a factor of 3/2");
        harness.wait(500);
        assert_eq!(harness.entries[1..], [harness.link()]);

        harness.press(Graph, "to-seats");
        assert!(fly(&mut harness) <= 6.0);
        assert_eq!(range(&harness), "21..61");
    }
}

#[test]
fn a_fast_flight_shows_its_count_of_people_and_no_ticks() {
    let mut harness = with_canvas("", Preferences::default());
    harness.press(Graph, "fly-out");
    harness.wait(1000);
    let slow = paintings(&mut harness).pop().unwrap();
    assert!(slow.contains(&harness.value("to")) && slow.contains(&"20".to_owned()), "{slow:?}");
    harness.wait(10_000);
    let exponent = (end(&harness, "to").to_string().len() - 1).to_string();
    let fast = paintings(&mut harness).pop().unwrap();
    assert_eq!(fast[..2], ["people, n", "survivor’s seat, J₃(n)"]);
    assert_eq!(fast[3..], ["10", &exponent]);
}

#[test]
fn for_a_large_k_the_flight_stops_at_the_limit_of_teeth_and_says_so() {
    let mut harness = Harness::opened("n=41&k=10^9");
    harness.press(Graph, "fly-out");
    fly(&mut harness);
    // Below k, every n is a tooth of its own.
    assert!((1_999_000u32.into()..=2_000_001u32.into()).contains(&end(&harness, "to")));
    harness.assert_says("notice", "limit of 2,000,000 teeth");
    assert_eq!(harness.text("message"), "");
}

#[test]
fn any_input_stops_a_flight_where_it_is_and_does_nothing_else() {
    let stops: [fn(&mut Harness); 3] = [
        |harness| harness.act(Action::Interrupt),
        |harness| harness.press(Graph, "fly-out"),
        |harness| click(harness, mouse_at(1.0, 0.5)),
    ];
    for stop in stops {
        let mut harness = with_canvas("", Preferences::default());
        harness.press(Graph, "fly-out");
        harness.wait(4000);
        assert_eq!(harness.entries.len(), 2, "Back undoes the flight while it goes on");
        let reached = range(&harness);
        stop(&mut harness);
        harness.wait(1000);
        assert_eq!([harness.value("n"), range(&harness)], ["41", &reached]);
        assert_eq!(harness.entries[1..], [harness.link()]);
        assert_eq!(range(&Harness::opened(&harness.link())), reached);
    }
}

#[test]
fn the_seats_are_six_seconds_from_any_depth_and_reset_returns_to_the_overview() {
    for (link, overview) in [
        ("n=1000", "1..1200"),
        ("n=10^10000", "1..10^10000"),
        ("n=1000&from=10^9000&to=10^9000+9", "1..1200"),
    ] {
        let mut harness = Harness::opened(link);
        harness.press(Graph, "to-seats");
        assert!(fly(&mut harness) <= 6.0, "{link}");
        let n = end(&harness, "n");
        assert_eq!(end(&harness, "from"), &n - 20u8);
        assert!(end(&harness, "to") <= n + 20u8);
        harness.press(Graph, "reset");
        fly(&mut harness);
        assert_eq!(range(&harness), overview);
    }
}

#[test]
fn a_held_button_zooms_until_it_is_released() {
    let mut harness = Harness::opened("");
    harness.act(Action::Hold(held("keep-zooming-out")));
    for _ in 0..80 {
        harness.wait(50);
        harness.finish();
    }
    harness.act(Action::Release);
    let reached = end(&harness, "to");
    assert!(reached > ten_to(8), "{reached}");
    harness.press(Graph, "zoom-out");
    harness.wait(1000);
    assert_eq!((end(&harness, "to"), harness.entries.len()), (reached, 2));

    harness.act(Action::Hold(held("keep-zooming-in")));
    harness.wait(9000);
    assert_eq!(range(&harness), "39..43");
}

#[test]
fn reset_leads_to_a_survivor_that_is_out_of_view() {
    for (n, reached) in [("5", "1..50"), ("5000", "1..6000")] {
        let mut harness = Harness::opened(&format!("n={n}&from=100&to=200"));
        harness.press(Graph, "reset");
        fly(&mut harness);
        assert_eq!(range(&harness), reached);
    }
}

#[test]
fn with_reduced_motion_a_flight_is_a_jump() {
    let mut harness = with_canvas("", Preferences { reduces_motion: true, ..Preferences::default() });
    for (command, reached) in [("fly-out", "1..10^10000"), ("to-seats", "21..61"), ("reset", "1..50")] {
        harness.press(Graph, command);
        assert_eq!((range(&harness).as_str(), is_flying(&harness)), (reached, false));
    }
}

#[test]
fn hiding_the_answer_ends_a_flight_and_none_starts_while_it_is_hidden() {
    let mut harness = Harness::opened("");
    harness.press(Graph, "fly-out");
    harness.wait(500);
    harness.press(crate::panels::PanelId::Circle, "hide");
    let link = harness.link();
    for command in ["fly-out", "to-seats", "reset", "keep-zooming-out"] {
        harness.press(Graph, command);
        harness.wait(500);
        assert_eq!(harness.link(), link);
    }
}
