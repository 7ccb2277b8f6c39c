//! The race of the two algorithms.

use super::labels::texts_of;
use super::painted;
use crate::app::Action;
use crate::app::harness::Harness;
use crate::panels::PanelId::{Graph, Race};
use crate::plot::gesture::PointerInput;
use crate::plot::ink::Ink;
use crate::plot::layout::{Interval, Pixel, PlotBounds};
use crate::plot::navigator::Step;
use crate::plot::shape::{Drawing, Shape};
use crate::testing::seeded;
use crate::text::numeral::grouped;
use crate::ui::{Effect, Key, Node, Preferences};
use proptest::prelude::*;

const WIDE: PlotBounds = PlotBounds::new(960.0, 340.0);
const NARROW: PlotBounds = PlotBounds::new(330.0, 340.0);

fn discs(drawing: &Drawing, wanted: Ink) -> Vec<Pixel> {
    let mut centres = Vec::new();
    for (ink, shape) in &drawing.shapes {
        if let Shape::Circle { centre, rim: None, .. } = shape
            && *ink == wanted
        {
            centres.push(*centre);
        }
    }
    centres
}

#[test]
fn the_race_has_the_published_totals() {
    for (link, status) in [
        (
            "n=50,000,000",
            "takes 44 stops, and the shortcut takes 18. Counted the paper’s way, up to the next fixed point, there are 45 tips",
        ),
        ("n=3875&k=4", "takes 27 stops, and the shortcut takes 16."),
        ("n=121527668842&k=4", "takes 87 stops, and the shortcut takes 52."),
        ("n=1", "takes 1 stop, and the shortcut takes 1."),
        ("n=1000&k=2", "there is nothing to skip."),
        ("n=1000&k=1", "there is no race"),
        ("n=10^6&k=10^5", "The shortcut’s are left uncounted. For so large a k"),
        ("n=10^30000&k=4", "The shortcut’s total is out of reach."),
    ] {
        Harness::opened(link).assert_says("race-status", status);
    }
}

#[test]
fn each_hop_is_told_with_its_own_numbers() {
    // The paper's example.
    let mut harness = Harness::opened("n=50,000,000");
    assert_eq!(harness.text("race-shortcut-name"), "Fixed point algorithm, stop 17 → 18");
    harness.assert_says("race-shortcut", "p′ = (3^7·(3·3,986,218 + 2) − 2^7)/2^8 = 102,162,424");

    let marked_case = |harness: &Harness| {
        let is_marked = |row: &&Node| matches!(row, Node::Element(row) if !row.attributes.is_empty());
        Vec::from_iter(
            harness.app.screen.children_of("race-cases").iter().filter(is_marked).map(Node::text_content),
        )
    };
    harness.act(Action::Key(Race, Key::Home));
    assert!(marked_case(&harness).is_empty());
    // The tips are 1, 2, 3, 5, 8 and 13.
    for case in ["(iv)", "(iii)", "(ii)", "(ii)", "(i)"] {
        harness.press(Race, "forward");
        harness.assert_says("race-extremal", &format!("case {case} "));
        assert!(matches!(&marked_case(&harness)[..], [row] if row.starts_with(case)), "{case}");
    }

    // FPJosephus has a block of type 1 that ends at 9186, and then one of type 2 that ends at 21,775.
    let harness = Harness::opened("n=15000&k=4");
    harness.assert_says("race-shortcut", "A = 4·(9,186 + 1) + 1 − 2 = 36,747 has v = 3 factors of 3");
    harness.assert_says("race-shortcut", "= 21,775");
}

#[test]
fn for_k_2_a_sentence_stands_for_the_race() {
    let mut harness = Harness::opened("k=2");
    assert_eq!(harness.attribute("race-card", "data-absent"), Some("true"));
    assert_eq!(harness.text("race-status").matches('.').count(), 1);
    assert_eq!(harness.picture(Race), None);
}

#[test]
fn the_race_plays_only_when_asked_and_stops_at_its_end() {
    let mut harness = Harness::opened("n=50,000,000");
    harness.type_in("race-hop", "5");
    harness.wait(2000);
    assert_eq!(harness.value("race-hop"), "5");
    harness.press(Race, "play");
    harness.wait(2000);
    assert!((6..43).contains(&harness.value("race-hop").parse().unwrap()));
    harness.wait(16_000);
    assert_eq!((harness.value("race-hop"), harness.text("race-play")), ("43".into(), "Play".into()));
}

#[test]
fn with_reduced_motion_the_race_is_painted_once_a_hop() {
    let paints = |reduces_motion| {
        let mut harness = Harness::opened("");
        harness.act(Action::Measure(
            vec![(Race, PlotBounds::default())],
            Preferences { reduces_motion, ..Preferences::default() },
        ));
        harness.press(Race, "play");
        harness.effects.clear();
        harness.wait(2500);
        harness.effects.iter().filter(|effect| matches!(effect, Effect::Paint { canvas: "race", .. })).count()
    };
    assert_eq!(paints(true), 3);
    assert_eq!(paints(false), 50);
}

#[test]
fn a_picked_point_is_shown_on_the_graph_and_leaves_n_alone() {
    let mut harness = Harness::opened("n=50,000,000");
    for press in [Key::Arrow(Step::Forward), Key::Arrow(Step::Forward), Key::Enter] {
        harness.act(Action::Key(Race, press));
    }
    harness.assert_says("race-readout", "h = 102,162,424 is fixed\nTip 45");
    assert_eq!(harness.attribute("readout", "data-n"), Some("102162424"));
    assert_eq!(harness.value("n"), "50,000,000");
    harness.assert_says("notice", "102,162,424 is now shown on the graph and in the table.");
    for press in [Key::Arrow(Step::Back), Key::Enter] {
        harness.act(Action::Key(Race, press));
    }
    harness.assert_says(
        "notice",
        "68,108,282 is now shown on the graph, and the fixed point before it in the table.",
    );

    // The fixed points of n = 41 are 1, 2, 13, 20 and 46.
    let mut harness = Harness::opened("");
    let third = discs(&painted(&mut harness, Race, WIDE), Ink::FixedPoint)[2];
    harness.act(Action::Point(Race, PointerInput::Click(third)));
    harness.wait(50);
    assert_eq!(harness.attribute("readout", "data-n"), Some("13"));
}

#[test]
fn a_huge_race_waits_until_it_is_in_view_and_shows_its_last_hops() {
    let mut harness = Harness::opened("");
    harness.act(Action::LeaveView(Race));
    harness.enter("n", "10^60000");
    assert_eq!(harness.attribute("progress", "aria-busy"), Some("false"));
    let totals = harness.text("race-status");
    assert!(totals.contains("takes 340,73") && harness.text("race-extremal").is_empty(), "{totals}");
    harness.act(Action::EnterView(Race));
    harness.wait(50);
    harness.finish();
    let status = harness.text("race-status");
    assert!(status.starts_with(&totals) && status.ends_with("The picture shows the last hops."), "{status}");
    harness.assert_says("race-extremal-name", &format!("→ {}", totals.split(' ').nth(6).unwrap()));
    harness.assert_says("race-extremal", "(60,000 digits) is ");
}

#[test]
fn the_exported_race_can_leave_out_n_and_says_when_it_leaves_out_hops() {
    let mut harness = Harness::opened("n=50,000,000");
    let marks = |picture: String| picture.matches("n = 50,000,000").count();
    let picture = harness.picture(Race).unwrap();
    assert!(picture.contains("Fixed points only: 18 stops") && picture.contains("seat 13,783,435"));
    harness.press(Race, "mark");
    assert_eq!(marks(harness.picture(Race).unwrap()) + 1, marks(picture));

    for (link, is_cut) in [("n=41", false), ("n=50,000,000", true), ("n=10^30", true)] {
        let mut harness = Harness::opened(link);
        for purpose in ["figure-slide", "figure-article"] {
            harness.press(Race, purpose);
            assert_eq!(harness.picture(Race).unwrap().contains("only the last hops"), is_cut, "{link}");
        }
    }
}

#[test]
fn the_slider_picks_the_hop_that_is_told() {
    let mut harness = Harness::opened("n=50,000,000");
    harness.type_in("race-hop", "2");
    for part in ["p = 2 ", "3p + 2 = 2^3·1:", "m̄ = 3 pure points", "= 13"] {
        harness.assert_says("race-shortcut", part);
    }
}

#[test]
fn the_picture_tells_the_papers_remark() {
    let mut harness = Harness::opened("n=50,000,000");
    for (bounds, names) in [(WIDE, ["p = 3,986,218", "p′ = 102,162,424"]), (NARROW, ["p", "p′"])] {
        let drawing = painted(&mut harness, Race, bounds);
        let texts = Vec::from_iter(texts_of(&drawing).iter().map(|text| text.text));
        assert!(names.iter().all(|name| texts.contains(name)), "{texts:?}");
        // The paper has m̄ = 7 and 𝔪 = 6.
        for words in
            ["skips 7 pure points", "back 1 tip, then down 3 seats for each person", "seat 13,783,435"]
        {
            assert!(texts.join(" ").contains(words), "{texts:?}");
        }
    }
}

/// J(n), by adding one person at a time.
fn survivor(n: u32, k: u32) -> u32 {
    (2..=n).fold(0, |position, size| (position + k) % size) + 1
}

proptest! {
    #![proptest_config(seeded(100))]
    #[test]
    fn the_survivor_is_named_and_marked_at_its_true_height(
        n in prop_oneof![2..60u32, 60..20_000u32],
        k in prop_oneof![Just(3u32), 4..12u32, 12..2000u32],
        bounds in prop::sample::select(&[WIDE, NARROW]),
    ) {
        let drawing = painted(&mut Harness::opened(&format!("n={n}&k={k}")), Race, bounds);
        let texts = texts_of(&drawing);
        let row_of = |words: &str| texts.iter().find(|text| text.text == words).unwrap().area.centre().y;
        let seat = survivor(n, k);
        let expected = Interval::new(row_of("seat 1"), row_of("last seat")).at(f64::from(seat - 1) / f64::from(n - 1));
        prop_assert!((discs(&drawing, Ink::Survivor)[0].y - expected).abs() < 0.01);
        let name = format!("seat {}", grouped(seat));
        prop_assert!(texts.iter().any(|text| text.ink == Ink::Survivor && text.text.ends_with(&name)));
    }
}

#[test]
fn both_runners_stay_in_view_and_the_present_hop_is_named() {
    for link in ["n=50,000,000", "n=10^100"] {
        let mut harness = Harness::opened(link);
        let length: u32 = harness.value("race-hop").parse().unwrap();
        for hop in 1..length {
            harness.enter("race-hop", &hop.to_string());
            let drawing = painted(&mut harness, Race, NARROW);
            for (_, shape) in &drawing.shapes {
                if let Shape::Circle { centre, .. } = shape {
                    assert!((PlotBounds::LEFT..NARROW.width).contains(&centre.x), "{link} at hop {hop}");
                }
            }
            assert!(texts_of(&drawing).iter().any(|text| text.text == "p′"), "{link} at hop {hop}");
        }
    }
}

#[test]
fn figure_2_shows_its_two_hops_and_keeps_the_names_of_its_fixed_points() {
    let mut harness = Harness::opened("n=50,000,000&figure=17");
    for (width, height) in [(330.0, 300.0), (680.0, 500.0), (740.0, 330.0)] {
        let drawing = painted(&mut harness, Graph, PlotBounds::new(width, height));
        let texts = texts_of(&drawing);
        // The counts are in the boxes of the paper's figure.
        for words in ["skips 7", "skips 1", "ℓ = 17", "ℓ = 18", "ℓ = 19"] {
            assert!(texts.iter().any(|text| text.text.contains(words)), "{words} in {width} × {height}");
        }
    }
}

#[test]
fn figure_2_stays_open_while_an_n_in_it_is_typed() {
    let mut harness = Harness::opened("figure=17");
    let n = "50,000,000";
    for length in 1..=n.len() {
        harness.type_in("n", &n[..length]);
        harness.wait(400);
    }
    harness.wait(2000);
    assert!(harness.link().contains("figure=17"));
    harness.type_in("n", "50");
    harness.wait(3000);
    assert!(!harness.link().contains("figure="));
}
