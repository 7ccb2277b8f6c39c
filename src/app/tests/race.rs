//! The race of the two algorithms.

use super::painted;
use crate::app::Action;
use crate::app::harness::Harness;
use crate::panels::PanelId::Race;
use crate::plot::gesture::PointerInput;
use crate::plot::ink::Ink;
use crate::plot::layout::{Pixel, PlotBounds};
use crate::plot::navigator::Side;
use crate::plot::shape::Shape;
use crate::ui::{Effect, Key, Node, Preferences};

#[test]
fn the_race_has_the_published_totals() {
    for (link, status) in [
        ("n=50,000,000", "takes 44 stops, and the shortcut takes 18. The paper counts 45 tips"),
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
    for press in [Key::Arrow(Side::Right), Key::Arrow(Side::Right), Key::Enter] {
        harness.act(Action::Key(Race, press));
    }
    harness.assert_says("race-readout", "h = 102,162,424 is fixed\nTip 45");
    assert_eq!(harness.attribute("readout", "data-n"), Some("102162424"));
    assert_eq!(harness.value("n"), "50,000,000");
    harness.assert_says("notice", "102,162,424 is now shown on the graph and in the table.");
    for press in [Key::Arrow(Side::Left), Key::Enter] {
        harness.act(Action::Key(Race, press));
    }
    harness.assert_says(
        "notice",
        "68,108,282 is now shown on the graph, and the fixed point before it in the table.",
    );

    // Each of the nine points of n = 41 has 100 pixels.
    let mut harness = Harness::opened("");
    harness.act(Action::Measure(vec![(Race, PlotBounds::new(900.0, 200.0))], Preferences::default()));
    harness.act(Action::Point(Race, PointerInput::Click(Pixel::new(550.0, 70.0))));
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
fn the_exported_race_can_leave_out_n() {
    let mut harness = Harness::opened("n=50,000,000");
    let marks = |picture: String| picture.matches("n = 50,000,000").count();
    let picture = harness.picture(Race).unwrap();
    assert!(picture.contains("Fixed points only: 18 stops") && picture.contains("skips 7"));
    assert!(picture.contains("n = 50,000,000: seat 13,783,435") && picture.contains("102,162,424"));
    harness.press(Race, "mark");
    assert_eq!(marks(harness.picture(Race).unwrap()) + 1, marks(picture));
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
fn the_mark_for_n_crosses_no_label_of_a_hop() {
    for (link, width) in [("n=50,000,000", 300.0), ("n=10^100", 970.0), ("n=5", 300.0), ("n=6", 970.0)] {
        let mut harness = Harness::opened(link);
        let mut mark_x = None;
        let mut labels = Vec::new();
        for (ink, shape) in &painted(&mut harness, Race, PlotBounds::new(width, 200.0)).shapes {
            match shape {
                Shape::Line { points, .. } if *ink == Ink::Survivor => mark_x = Some(points[0].x),
                Shape::Text { text, at, font } if text.starts_with("skips") => {
                    labels.push((at.x, font.width_of(text)));
                }
                _ => {}
            }
        }
        assert!(!labels.is_empty(), "{link}");
        for (centre, label_width) in labels {
            assert!((centre - mark_x.unwrap()).abs() > label_width / 2.0, "{link}");
        }
    }
}
