//! The graph of J_k.

use super::j3_by_orbit;
use crate::UBig;
use crate::app::Action;
use crate::app::harness::Harness;
use crate::panels::PanelId::Graph;
use crate::plot::navigator::Side;
use crate::text::numeral::ten_to;
use crate::ui::Key;

fn cursor_after(harness: &mut Harness, key: Key) -> String {
    harness.act(Action::Key(Graph, key));
    harness.finish();
    harness.attribute("readout", "data-n").unwrap().to_owned()
}

fn range(harness: &Harness) -> String {
    format!("{}..{}", harness.value("from"), harness.value("to"))
}

#[test]
fn the_view_moves_only_when_n_is_out_of_sight() {
    let mut harness = Harness::opened("");
    for (n, expected) in [("13", "1..50"), ("1000", "1..1200"), ("700", "1..1200"), ("5", "1..50")] {
        harness.enter("n", n);
        assert_eq!(range(&harness), expected);
    }
    assert_eq!(range(&Harness::opened("n=1000&from=1&to=50")), "1..50");
}

#[test]
fn past_the_reach_of_the_viewport_the_teeth_around_n_are_shown() {
    assert_eq!(Harness::opened("n=10^10000").text("graph-note"), "");
    let mut harness = Harness::opened("n=10^10000+1");
    assert!(harness.text("graph-note").contains("the teeth around it"));
    assert!(harness.picture(Graph).unwrap().contains("as a share of n"));
    harness.press(Graph, "reset");
    assert_eq!(range(&harness), "1..50");
}

#[test]
fn hops_visit_the_fixed_and_the_extremal_points_in_turn() {
    use Key::{Down, PageDown, PageUp, Up};
    let mut harness = Harness::opened("");
    let fixed = [PageUp, PageUp, PageDown, PageDown].map(|press| cursor_after(&mut harness, press));
    assert_eq!(fixed, ["46", "157", "46", "20"]);
    let extremal = [Up, Up, Up, Down, Down, Down, Down].map(|press| cursor_after(&mut harness, press));
    assert_eq!(extremal, ["21", "30", "31", "30", "21", "20", "14"]);
}

#[test]
fn go_to_n_reaches_single_seats_at_any_depth() {
    let mut harness = Harness::opened("n=10^1000");
    harness.press(Graph, "go-to-n");
    assert_eq!(cursor_after(&mut harness, Key::Arrow(Side::Right)), (ten_to(1000) + 1u8).to_string());
    assert!(
        harness
            .text("summary")
            .contains("from 10¹⁰⁰⁰ − 20 to 10¹⁰⁰⁰ + 20, on a linear scale: 1 run, 0 fixed points")
    );
}

#[test]
fn the_share_scale_shows_teeth_that_can_be_told_apart() {
    let mut harness = Harness::opened("n=10^100");
    harness.type_in("scale", "share");
    for harness in [harness, Harness::opened("n=10^100&scale=share")] {
        assert!(harness.text("summary").contains("as a share of n: 17 runs"), "{}", harness.text("summary"));
    }
}

#[test]
fn a_large_k_still_gets_a_graph_around_n() {
    for link in ["n=10^6&k=10^18", "n=10^12&k=10^5", "n=5&k=10^10000"] {
        assert!(Harness::opened(link).text("summary").ends_with("The survivor is marked."), "{link}");
    }
}

#[test]
fn figure_2_exports_its_eleven_points() {
    let mut harness = Harness::opened("k=2");
    harness.press(Graph, "figure-2");
    harness.press(Graph, "high-points-csv");
    let lines: Vec<&str> = harness.files[0].1.lines().collect();
    assert_eq!((harness.value("k").as_str(), lines.len()), ("3", 12));
    assert_eq!(
        [lines[1], lines[8], lines[11]],
        ["3986218,3986218,fixed", "68108282,68108281,pure", "229865455,229865455,fixed"]
    );
}

#[test]
fn figure_2s_style_follows_k_but_its_button_and_its_key_stay_the_papers() {
    let mut harness = Harness::opened("figure=10");
    harness.enter("k", "4");
    // OEIS A385333, and the tests of FPJosephus.
    assert_eq!(harness.value("from"), "3875");
    let picture = Harness::opened(&harness.link()).picture(Graph).unwrap();
    assert!(picture.contains("6,889 (type 2)") && picture.contains("51,617 (ℓ = 12)"), "{picture}");
    assert!(harness.text("graph-oeis").contains("A088333"));
    assert_eq!(Harness::opened("k=4&figure=17").link(), "#n=41&k=4&from=3986218&to=229865455");
}

#[test]
fn the_summary_and_the_readout_describe_figure_1() {
    let mut harness = Harness::opened("");
    assert_eq!(
        harness.text("summary"),
        "The survivor’s seat J₃(n) for n from 1 to 50, on a linear scale: 10 runs, 5 fixed points. \
         The survivor is marked."
    );
    harness.press(Graph, "next-fixed");
    harness.assert_says("readout", "fixed point ℓ = 5");
}

#[test]
fn go_to_n_and_the_hop_buttons_work_at_the_deepest_zoom() {
    let cursor =
        |harness: &Harness, name| harness.attribute("readout", name).unwrap().parse::<UBig>().unwrap();
    let mut harness = Harness::opened("n=10^10000");
    harness.press(Graph, "go-to-n");
    assert_eq!([harness.value("from"), harness.value("to")], ["10^10000-20", "10^10000"]);

    harness.press(Graph, "previous-extremal");
    assert!(cursor(&harness, "data-j") <= UBig::from(2u8), "a low point's survivor is seat 1 or 2");
    harness.press(Graph, "previous-fixed");
    let fixed_point = cursor(&harness, "data-n");
    assert_eq!(cursor(&harness, "data-j"), fixed_point);
    assert_eq!(j3_by_orbit(&fixed_point), fixed_point);
}

#[test]
fn a_range_that_runs_backward_or_holds_too_many_runs_is_refused() {
    let mut harness = Harness::opened("from=1000&to=2000");
    harness.enter("to", "5");
    harness.assert_says("range-fault", "runs backward");
    harness.press(Graph, "reset");
    assert_eq!(harness.text("range-fault"), "");

    let harness = Harness::opened("n=41&k=10^6&from=1&to=10^18");
    harness.assert_says("message", "more runs than the limit of 2,000,000");
}
