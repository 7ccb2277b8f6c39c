//! The graph of J_k.

mod flights;

use super::j3_by_orbit;
use crate::UBig;
use crate::app::Action;
use crate::app::harness::Harness;
use crate::panels::PanelId::Graph;
use crate::plot::gesture::{DragMode, Pointer, PointerInput, PointerKind};
use crate::plot::layout::{Pixel, PlotBounds};
use crate::plot::navigator::Step;
use crate::plot::shape::Shape;
use crate::text::numeral::ten_to;
use crate::ui::{Effect, Key, Preferences};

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
fn past_the_limit_of_zooming_the_teeth_around_n_are_shown() {
    assert_eq!(Harness::opened("n=10^10000").text("graph-note"), "");
    let mut harness = Harness::opened("n=10^10000+1");
    assert!(harness.text("graph-note").contains("the teeth around it"));
    assert!(harness.picture(Graph).unwrap().contains("as a share of n"));
    assert_eq!(
        (harness.value("scale").as_str(), harness.attribute("scale", "disabled")),
        ("share", Some(""))
    );
    harness.press(Graph, "figure-1");
    assert_eq!(range(&harness), "1..50");
    harness.press(Graph, "reset");
    assert!(harness.text("graph-note").contains("the teeth around it"));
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
fn to_the_seats_reaches_single_seats_at_any_depth() {
    let mut harness = Harness::opened("n=10^1000");
    harness.press(Graph, "to-seats");
    harness.wait(6000);
    assert_eq!(cursor_after(&mut harness, Key::Arrow(Step::Forward)), (ten_to(1000) + 1u8).to_string());
    assert!(
        harness
            .text("summary")
            .contains("from 10¹⁰⁰⁰ − 20 to 10¹⁰⁰⁰ + 20, on a linear scale: 1 tooth, 0 fixed points")
    );
}

#[test]
fn the_share_scale_shows_teeth_that_can_be_told_apart() {
    let mut harness = Harness::opened("n=10^100");
    harness.enter("scale", "share");
    for harness in [harness, Harness::opened("n=10^100&scale=share")] {
        assert!(harness.text("summary").contains("as a share of n: 17 teeth"), "{}", harness.text("summary"));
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
        "The survivor’s seat J₃(n) for n from 1 to 50, on a linear scale: 10 teeth, 5 fixed points. \
         The survivor is marked."
    );
    harness.press(Graph, "next-fixed");
    harness.assert_says("readout", "fixed point ℓ = 5");
}

#[test]
fn to_the_seats_and_the_hop_buttons_work_at_the_deepest_zoom() {
    let cursor =
        |harness: &Harness, name| harness.attribute("readout", name).unwrap().parse::<UBig>().unwrap();
    let mut harness = Harness::opened("n=10^10000");
    harness.press(Graph, "to-seats");
    harness.wait(6000);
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
    harness.assert_says("message", "more teeth than the limit of 2,000,000");
}

/// Opens the link with a canvas for the graph, so that it is painted.
fn with_canvas(fragment: &str, preferences: Preferences) -> Harness {
    let mut harness = Harness::opened(fragment);
    harness.act(Action::Measure(vec![(Graph, PlotBounds::default())], preferences));
    harness
}

/// A mouse at (n, seat) of Figure 1, whose axes run from 1 to 50 and from 0 to 50.
pub fn mouse_at(n: f64, seat: f64) -> Pointer {
    let bounds = PlotBounds::default();
    let at = Pixel::new(bounds.x_range().at((n - 1.0) / 49.0), bounds.y_range().at(seat / 50.0));
    Pointer { id: 1, at, kind: PointerKind::Mouse }
}

/// Sends the input, and lets one frame pass.
fn point(harness: &mut Harness, input: PointerInput) {
    harness.act(Action::Point(Graph, input));
    harness.now += 16.0;
    harness.act(Action::Tick);
    harness.finish();
}

fn click(harness: &mut Harness, pointer: Pointer) {
    point(harness, PointerInput::Press(pointer, DragMode::Pan));
    point(harness, PointerInput::Release(pointer));
}

/// The texts of each painting of the graph since the last call.
fn paintings(harness: &mut Harness) -> Vec<Vec<String>> {
    let mut paintings = Vec::new();
    for effect in harness.effects.drain(..) {
        let Effect::Paint { canvas: "graph", drawing } = effect else { continue };
        let mut texts = Vec::new();
        for (_, shape) in &drawing.shapes {
            if let Shape::Text { text, .. } = shape {
                texts.push(text.clone());
            }
        }
        paintings.push(texts);
    }
    paintings
}

#[test]
fn a_click_sets_n_by_the_next_frame() {
    let mut harness = Harness::opened("");
    click(&mut harness, mouse_at(27.0, 20.0));
    assert_eq!([harness.value("n"), harness.text("survivor")], ["27", "20"]);
}

#[test]
fn a_click_sets_n_only_on_the_data_and_at_the_point_that_the_readout_shows() {
    // Above the diagonal, between two teeth, and on the labels of the two axes.
    for (n, seat) in [(10.0, 40.0), (44.0, 10.0), (21.0, -3.0), (-1.5, 1.0)] {
        let mut harness = Harness::opened("n=41&turn=7");
        click(&mut harness, mouse_at(n, seat));
        harness.wait(1000);
        assert_eq!([harness.value("n"), harness.value("turn")], ["41", "7"], "at ({n}, {seat})");
        assert_eq!(harness.entries.len(), 1);
    }
    // Beside a dot, on a tooth's line, and inside the band of thin teeth.
    for (link, n, seat) in [("", 27.4, 19.0), ("to=10^6", 44.0, 13.5), ("k=10^4&to=10^7", 40.0, 10.0)] {
        let mut harness = Harness::opened(link);
        point(&mut harness, PointerInput::Hover(mouse_at(n, seat).at));
        let read = harness.attribute("readout", "data-j").unwrap().to_owned();
        click(&mut harness, mouse_at(n, seat));
        assert_eq!(harness.text("survivor").replace(',', ""), read, "{link}");
    }
}

#[test]
fn a_double_click_zooms_and_what_its_first_click_did_stands() {
    for (seat, n) in [(20.0, "20"), (45.0, "41")] {
        let mut harness = Harness::opened("n=41&from=1&to=50");
        let pointer = mouse_at(20.0, seat);
        for input in [PointerInput::Press(pointer, DragMode::Pan), PointerInput::Release(pointer)].repeat(2) {
            harness.act(Action::Point(Graph, input));
            harness.wait(70);
        }
        harness.finish();
        assert_eq!([harness.value("n"), range(&harness)], [n, "16..27"]);
    }
}

#[test]
fn a_first_tap_only_reads_a_point_and_says_that_another_sets_n() {
    let finger = Pointer { kind: PointerKind::Finger, ..mouse_at(27.0, 20.0) };
    let mut harness = Harness::opened("");
    click(&mut harness, finger);
    assert_eq!([harness.value("n"), harness.text("readout")], ["41", "J₃(27) = 20\nTap it again to set n"]);
    harness.wait(1000);
    click(&mut harness, Pointer { at: finger.at.shifted(8.0, 3.0), ..finger });
    assert_eq!([harness.value("n"), harness.text("readout")], ["27", "J₃(27) = 20"]);
}

#[test]
fn bad_text_in_n_leaves_the_graph_but_marks_no_survivor() {
    for link in ["n=41", "n=10^10000+1"] {
        let mut harness = with_canvas(link, Preferences::default());
        assert!(paintings(&mut harness).pop().unwrap().iter().any(|text| text.contains(") = ")));
        harness.enter("n", "x");
        let painted = paintings(&mut harness).pop().unwrap();
        assert!(painted.len() > 5 && !painted.iter().any(|text| text.contains(") = ")), "{painted:?}");
        assert_eq!(harness.attribute("survivor-legend", "hidden"), Some(""));
    }
}

#[test]
fn a_click_is_a_step_of_back_by_the_next_frame() {
    let mut harness = Harness::opened("");
    click(&mut harness, mouse_at(27.0, 20.0));
    assert_eq!(harness.entries, ["", "#n=27&k=3&from=1&to=50"]);
}

#[test]
fn each_drag_of_the_survivor_is_followed_live_and_is_one_step_of_back() {
    let mut harness = Harness::opened("");
    point(&mut harness, PointerInput::Press(mouse_at(41.0, 31.0), DragMode::Pan));
    // The paper's Figure 1 has these values.
    for (n, seat) in [(46.0, "46"), (47.0, "2"), (30.0, "29"), (13.0, "13")] {
        point(&mut harness, PointerInput::Slide(mouse_at(n, 31.0)));
        assert_eq!([harness.text("survivor"), range(&harness)], [seat, "1..50"]);
        harness.wait(3000);
    }
    point(&mut harness, PointerInput::Release(mouse_at(13.0, 31.0)));
    assert_eq!(harness.entries.len(), 2);

    point(&mut harness, PointerInput::Press(mouse_at(13.0, 13.0), DragMode::Pan));
    point(&mut harness, PointerInput::Slide(mouse_at(900.0, 13.0)));
    point(&mut harness, PointerInput::Release(mouse_at(900.0, 13.0)));
    harness.wait(1000);
    assert_eq!((harness.value("n").as_str(), harness.entries.len()), ("50", 3));
}

#[test]
fn the_view_glides_to_a_typed_n_unless_motion_is_reduced() {
    for (reduces_motion, frames) in [(false, 8..20), (true, 1..2)] {
        let mut harness = with_canvas("", Preferences { reduces_motion, ..Preferences::default() });
        paintings(&mut harness);
        harness.enter("n", "10^6");
        assert_eq!(range(&harness), "1..1200000");
        harness.wait(1000);
        let painted = paintings(&mut harness);
        assert!(frames.contains(&painted.len()), "{} frames", painted.len());
        assert!(painted[painted.len() - 1].contains(&"J₃(1,000,000) = 637,798".to_owned()));
        assert_eq!(harness.attribute("graph", "data-gliding"), None);
    }
}

#[test]
fn the_menu_warns_of_terms_that_are_too_long_for_a_b_file() {
    for (link, is_warned) in [("from=10^999&to=10^999+9", false), ("from=10^1010&to=10^1010+9", true)] {
        assert_eq!(Harness::opened(link).text("points-note").contains("1,000 digits"), is_warned, "{link}");
    }
}

#[test]
fn while_guessing_the_graph_shows_only_what_was_found() {
    let mut harness = with_canvas("n=7&k=2&hide=1&found=1-3,6", Preferences::default());
    let rows = |harness: &Harness| {
        Vec::from_iter(harness.app.screen.children_of("found-rows").iter().map(|row| row.text_content()))
    };
    // OEIS A006257 begins 1, 1, 3, 1, 3, 5, 7.
    assert_eq!(rows(&harness), ["11", "21", "33", "65", "7?"]);
    assert!(paintings(&mut harness)[0].contains(&"?".to_owned()));
    assert_eq!(
        harness.picture(Graph).unwrap().matches("<circle").count(),
        4 + 1,
        "four dots and the legend's"
    );
    harness.type_in("turn", "6");
    assert_eq!(rows(&harness), ["11", "21", "33", "65", "77"]);

    let link = harness.link();
    for command in ["figure-2", "tips", "next-fixed", "to-seats", "points-csv", "runs-csv"] {
        harness.press(Graph, command);
    }
    harness.act(Action::Key(Graph, Key::PageUp));
    point(&mut harness, PointerInput::Hover(mouse_at(13.0, 11.0).at));
    assert_eq!((harness.link(), harness.files.len()), (link, 0));
    assert_eq!([harness.text("readout"), harness.text("graph-oeis")], ["", ""]);
    assert_eq!(harness.attribute("readout", "data-j"), None);
}

#[test]
fn while_guessing_a_link_to_figure_2_tells_no_fixed_point() {
    let harness = Harness::opened("hide=1&figure=17");
    assert!(!(harness.link() + &range(&harness)).contains("3986218"));
    assert_eq!(range(&Harness::opened(&harness.link().replace("hide=1", ""))), "3986218..229865455");
}
