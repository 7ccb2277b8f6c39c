//! The sawtooth and the race.

use crate::Circle;
use crate::app::Action;
use crate::app::visit::Visit;
use crate::panels::PanelId::{Race, Sawtooth};
use crate::panels::kit::keys::Press;
use crate::panels::kit::{Device, Effect};
use crate::plot::gesture::PointerInput;
use crate::plot::layout::{Pixel, PlotBounds};
use crate::plot::navigator::Side;

#[track_caller]
fn assert_says(visit: &Visit, id: &str, part: &str) {
    let text = visit.text(id).replace('\u{a0}', " ");
    assert!(text.contains(part), "{id} says {text:?}, not {part:?}");
}

#[test]
fn the_sawtooth_steps_to_the_end_of_a_tooth() {
    let mut visit = Visit::opened("");
    assert_says(&visit, "sawtooth-step", "turned by 3. Its survivor was number 4, which is seat 4 + 3 = 7.");
    visit.press(Sawtooth, "forward");
    assert_says(&visit, "sawtooth-step", "10 − 9 = 1. A new tooth starts.");
    assert_eq!(visit.value("n"), "41");

    visit.enter("k", "2");
    (0..4).for_each(|_| visit.press(Sawtooth, "forward"));
    assert_says(&visit, "sawtooth-pattern", "13 is 5 past 8");
    assert_says(&visit, "sawtooth-pattern", "1101 becomes 1011.");
}

#[test]
fn each_step_of_the_sawtooth_arrives_at_the_played_survivor_for_any_k() {
    for k in [1u64, 2, 3, 7, 16, 17, 720_720, 10u64.pow(18) + 9] {
        let mut visit = Visit::opened(&format!("k={k}"));
        visit.act(Action::Key(Sawtooth, Press::Home));
        for n in 2..=16u32 {
            let order = Circle::new(n, k).unwrap().order().unwrap();
            assert_says(&visit, "sawtooth-step", &format!("seat {} leaves first", order[0]));
            let step = visit.text("sawtooth-step");
            let result = step.rsplit("= ").next().unwrap();
            assert!(result.starts_with(&format!("{}.", order[order.len() - 1])), "k = {k}: {step}");
            visit.press(Sawtooth, "forward");
        }
        assert_eq!(visit.text("sawtooth-people"), "16");
    }
}

#[test]
fn the_race_has_the_published_totals() {
    for (link, status) in [
        ("n=50,000,000", "44 stops against 18."),
        ("n=3875&k=4", "27 stops against 16."),
        ("n=121527668842&k=4", "87 stops against 52."),
        ("n=1", "1 stop against 1."),
        ("n=1000&k=2", "10 stops against 10. For k = 2"),
        ("n=1000&k=1", "there is no race"),
        ("n=10^6&k=10^5", "the block algorithm’s are left uncounted. For so large a k"),
        ("n=10^30000&k=4", "the block algorithm’s total is out of reach."),
    ] {
        assert_says(&Visit::opened(link), "race-status", status);
    }
}

#[test]
fn each_hop_is_told_with_its_own_numbers() {
    let mut visit = Visit::opened("n=50,000,000");
    assert_eq!(visit.text("race-shortcut-name"), "Fixed point algorithm, stop 17 → 18");
    let last = "3,986,218 is fixed, and 3·3,986,218 + 2 is 101101100111100110000000 in binary. \
                It ends in 7 zeros, so Theorem 3 skips m̄ = 7 pure points and lands on 102,162,424";
    assert_says(&visit, "race-shortcut", last);
    visit.act(Action::Key(Race, Press::Home));
    for case in [
        "1 is fixed and odd, so Theorem 1 (iv) gives (3·1 + 1) / 2 = 2, which is fixed.",
        "2 is fixed and even, so Theorem 1 (iii) gives 3·2 / 2 = 3, which is pure.",
        "3 is pure and odd, so Theorem 1 (ii) gives (3·3 + 1) / 2 = 5, which is pure.",
        "(3·5 + 1) / 2 = 8",
        "8 is pure and even, so Theorem 1 (i) gives (3·8 + 2) / 2 = 13, which is fixed.",
    ] {
        visit.press(Race, "forward");
        assert_says(&visit, "race-extremal", case);
    }

    let visit = Visit::opened("n=15000&k=4");
    assert_says(&visit, "race-shortcut", "4·(9,186 + 1) + 1 − 2 has exactly 3 factors of 3");
    assert_says(&visit, "race-shortcut", "a block of 3 points of type 2 follows. It ends at 21,775");
}

#[test]
fn the_race_plays_only_when_asked_and_stops_at_its_end() {
    let mut visit = Visit::opened("n=50,000,000");
    visit.type_in("race-hop", "5");
    visit.wait(2000);
    assert_eq!(visit.value("race-hop"), "5");
    visit.press(Race, "play");
    visit.wait(2000);
    assert!((6..43).contains(&visit.value("race-hop").parse().unwrap()));
    visit.wait(16_000);
    assert_eq!((visit.value("race-hop"), visit.text("race-play")), ("43".into(), "Play".into()));
}

#[test]
fn with_reduced_motion_the_race_is_painted_once_a_hop() {
    let paints = |reduces_motion| {
        let mut visit = Visit::opened("");
        visit.act(Action::Measure(vec![(Race, PlotBounds::default())], Device { reduces_motion }));
        visit.press(Race, "play");
        visit.effects.clear();
        visit.wait(2500);
        visit.effects.iter().filter(|effect| matches!(effect, Effect::Paint(Race, _))).count()
    };
    assert_eq!((paints(true), paints(false)), (3, 50));
}

#[test]
fn a_picked_point_is_shown_on_the_graph_and_leaves_n_alone() {
    let mut visit = Visit::opened("n=50,000,000");
    for press in [Press::Arrow(Side::Right), Press::Arrow(Side::Right), Press::Enter] {
        visit.act(Action::Key(Race, press));
    }
    assert_says(&visit, "race-readout", "h = 102,162,424 is fixed\nHigh point 45");
    assert_eq!(visit.attribute("readout", "data-n"), Some("102162424"));
    assert_eq!(visit.value("n"), "50,000,000");

    // The nine points of n = 41 share one row.
    let mut visit = Visit::opened("");
    visit.act(Action::Measure(vec![(Race, PlotBounds::new(900.0, 200.0))], Device::default()));
    visit.act(Action::Point(Race, PointerInput::Click(Pixel::new(550.0, 100.0))));
    visit.wait(50);
    assert_eq!(visit.attribute("readout", "data-n"), Some("13"));
}

#[test]
fn a_huge_race_waits_until_it_is_in_view_and_shows_its_last_hops() {
    let mut visit = Visit::opened("");
    visit.act(Action::LeaveView(Race));
    visit.enter("n", "10^60000");
    let totals = visit.text("race-status");
    assert!(totals.starts_with("340,73") && visit.text("race-extremal").is_empty(), "{totals}");
    visit.act(Action::EnterView(Race));
    visit.wait(50);
    visit.finish();
    assert_eq!(visit.text("race-status"), format!("{totals} The picture shows the last hops."));
    assert_says(&visit, "race-extremal-name", &format!("→ {}", &totals[..7]));
    assert_says(&visit, "race-extremal", "(60,000 digits) is ");
}

#[test]
fn both_say_why_when_they_have_nothing_to_show() {
    for (link, reason) in [("n=8&hide=1", "Hidden until"), ("counts=3,-3", "constant k")] {
        let mut visit = Visit::opened(link);
        assert_says(&visit, "race-status", reason);
        assert_says(&visit, "sawtooth-pattern", reason);
        assert_eq!(visit.text("sawtooth-step") + &visit.text("race-extremal"), "");
        assert_eq!(visit.picture(Race), None);
    }
}

#[test]
fn the_exported_race_can_leave_out_n() {
    let mut visit = Visit::opened("n=50,000,000");
    let marks = |picture: String| picture.matches("n = 50,000,000").count();
    let picture = visit.picture(Race).unwrap();
    assert!(picture.contains("Fixed point algorithm: 18 stops") && picture.contains("skips 7"));
    visit.press(Race, "mark");
    assert_eq!(marks(visit.picture(Race).unwrap()) + 1, marks(picture));
}
