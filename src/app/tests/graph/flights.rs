//! The graph's flights.

use super::*;
use crate::app::tests::labels::texts_of;
use crate::app::tests::painted;
use crate::input::Field;
use crate::panels::PanelAction;
use crate::plot::wheel::WheelInput;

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
    assert!(slow.contains(&"20".to_owned()), "{slow:?}");
    harness.wait(10_000);
    let exponent = (end(&harness, "to").to_string().len() - 1).to_string();
    let fast = paintings(&mut harness).pop().unwrap();
    assert_eq!(fast[..2], ["people, n", "survivor’s seat, J₃(n)"]);
    assert_eq!(fast[3..], ["10", &exponent]);
}

#[test]
fn the_count_is_the_people_at_the_right_edge_and_follows_from_the_link() {
    for (view, words) in [
        ("from=1&to=50", None),
        ("from=1&to=999999999999", Some("people at the right edge 999,999,999,999")),
        ("from=1&to=10^10000-1", Some("or more people at the right edge 10 9,999")),
        ("from=1&to=10^10000", Some("people at the right edge 10 10,000")),
        ("from=10^99&to=10^100&scale=share", Some("to 10¹⁰⁰ people")),
        ("from=10^99&to=3*10^100&scale=log", Some("past 10¹⁰⁰ people")),
    ] {
        let painted = paintings(&mut with_canvas(view, Preferences::default())).pop().unwrap();
        let count = painted.iter().position(|text| text.contains("people") && !text.starts_with("people,"));
        let texts = count.map(|start| painted[start..].join(" "));
        assert_eq!(texts.is_some(), words.is_some(), "{view}: {painted:?}");
        assert!(texts.unwrap_or_default().starts_with(words.unwrap_or_default()), "{view}: {painted:?}");
    }
}

#[test]
fn a_phone_has_room_for_the_count_at_the_far_end() {
    for (view, words) in
        [("from=1&to=9*10^9999", "or more people"), ("from=10^9997&to=9*10^9999&scale=share", "past 10⁹⁹⁹⁹")]
    {
        let drawing = painted(&mut Harness::opened(view), Graph, PlotBounds::new(290.0, 200.0));
        let texts = texts_of(&drawing);
        assert!(texts.iter().any(|painted| painted.text == words), "{view}");
    }
}

#[test]
fn a_flight_ends_where_its_label_says_and_a_second_one_goes_no_further() {
    // Below k, every n is a tooth of its own. From there to N, there are about k·ln(N / k) more.
    for (k, scale, exponent) in [("10^9", "linear", 6), ("10^5", "log", 13)] {
        let mut harness = Harness::opened(&format!("n=41&k={k}&scale={scale}"));
        assert_eq!(harness.text("how-far"), format!("to 10{exponent} people"));
        for _ in 0..2 {
            harness.press(Graph, "fly-out");
            fly(&mut harness);
            assert_eq!(end(&harness, "to"), ten_to(exponent), "k = {k}");
            harness.assert_says("notice", "limit of 2,000,000 teeth");
            assert_eq!(harness.text("message"), "");
        }
    }
    assert_eq!(Harness::opened("k=1000").text("how-far"), "to 10871 people");
    let mut beyond = Harness::opened("k=10^9&from=10^7&to=10^7+50");
    beyond.press(Graph, "fly-out");
    assert_eq!([beyond.text("how-far"), range(&beyond)], ["", "10000000..10000050"]);
    beyond.assert_says("notice", "ends at 10^6 people");
}

#[test]
fn the_note_on_teeth_that_come_back_shows_only_with_teeth() {
    for (link, has_teeth) in [
        ("to=10^100", true),
        ("k=1000&from=10^30&to=101*10^28&scale=share", true),
        ("k=1000&to=40000", false),
        ("k=1000&to=10^20", false),
        ("k=1&to=10^20", false),
        ("from=10^100&to=10^100+50", false),
    ] {
        assert_eq!(Harness::opened(link).text("graph-note").contains("same teeth"), has_teeth, "{link}");
    }
}

fn scroll(at: Pixel) -> PointerInput {
    PointerInput::Wheel(WheelInput {
        at,
        delta: Pixel::new(0.0, 1.0),
        is_pinch: false,
        page_can_follow: true,
    })
}

#[test]
fn escape_the_button_and_a_click_on_the_plot_stop_a_flight_where_it_is_and_do_nothing_else() {
    let stops: [fn(&mut Harness); 3] = [
        |harness| harness.act(Action::Escape),
        |harness| harness.press(Graph, "fly-out"),
        |harness| click(harness, mouse_at(1.0, 0.5)),
    ];
    for stop in stops {
        let mut harness = with_canvas("view=graph", Preferences::default());
        harness.press(Graph, "fly-out");
        harness.wait(4000);
        assert_eq!(harness.entries.len(), 2, "Back undoes the flight while it goes on");
        let reached = harness.link();
        stop(&mut harness);
        harness.wait(1000);
        assert_eq!([harness.link(), harness.text("fly-out")], [&reached, "Fly out"]);
        assert_eq!(harness.entries[1..], [reached]);
    }
}

#[test]
fn scrolling_the_page_and_using_another_panel_leave_a_flight_alone() {
    let mut harness = Harness::opened("from=10^30&to=10^30+50");
    harness.press(Graph, "reset");
    harness.wait(200);
    harness.act(Action::Point(Graph, scroll(mouse_at(20.0, 20.0).at)));
    harness.act(Action::Scroll);
    harness.press(crate::panels::PanelId::Answer, "copy");
    fly(&mut harness);
    assert_eq!((range(&harness).as_str(), harness.entries.len()), ("1..50", 2));
}

#[test]
fn a_hidden_tab_pauses_a_flight_and_keeps_its_place_in_the_address() {
    let mut harness = Harness::opened("");
    harness.press(Graph, "fly-out");
    harness.wait(2500);
    let reached = harness.link();
    harness.is_hidden = true;
    harness.wait(30_000);
    assert_eq!([&harness.link(), &harness.entries[1]], [&reached; 2]);
    harness.is_hidden = false;
    harness.wait(100);
    assert!(is_flying(&harness) && harness.link() != reached && end(&harness, "to") < 1000u16.into());
}

#[test]
fn on_every_scale_a_held_minus_keeps_n_in_view() {
    for scale in ["linear", "log", "share"] {
        let mut harness = Harness::opened(&format!("scale={scale}"));
        harness.act(Action::Hold(held("keep-zooming-out")));
        harness.wait(2500);
        assert!(end(&harness, "from") <= 41u8.into() && end(&harness, "to") > 1000u16.into(), "{scale}");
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

#[test]
fn zoom_to_n_is_off_while_there_is_no_n() {
    let mut harness = Harness::opened("");
    for (n, is_off) in [("abc", true), ("7", false)] {
        harness.enter("n", n);
        assert_eq!(harness.attribute("to-seats", "disabled").is_some(), is_off, "{n}");
    }
}
