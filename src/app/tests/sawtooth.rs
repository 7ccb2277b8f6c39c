//! Why the graph is a sawtooth.

use crate::Circle;
use crate::app::Action;
use crate::app::harness::Harness;
use crate::panels::PanelId::{Race, Sawtooth};
use crate::ui::Key;

#[test]
fn the_sawtooth_steps_to_the_end_of_a_tooth() {
    let mut harness = Harness::opened("");
    harness.assert_says("sawtooth-step", "turned by 3. Its survivor was number 4, which is seat 4 + 3 = 7.");
    harness.press(Sawtooth, "forward");
    harness.assert_says("sawtooth-step", "10 − 9 = 1. A new tooth starts.");
    assert_eq!(harness.value("n"), "41");

    harness.enter("k", "2");
    (0..4).for_each(|_| harness.press(Sawtooth, "forward"));
    harness.assert_says("sawtooth-pattern", "13 is 5 past 8");
    harness.assert_says("sawtooth-pattern", "1101 becomes 1011.");
}

#[test]
fn each_step_of_the_sawtooth_arrives_at_the_played_survivor_for_any_k() {
    for k in [1u64, 2, 3, 7, 16, 17, 720_720, 10u64.pow(18) + 9] {
        let mut harness = Harness::opened(&format!("k={k}"));
        harness.act(Action::Key(Sawtooth, Key::Home));
        for n in 2..=16u32 {
            let order = Circle::new(n, k).unwrap().order().unwrap();
            harness.assert_says("sawtooth-step", &format!("seat {} leaves first", order[0]));
            let step = harness.text("sawtooth-step");
            let result = step.rsplit("= ").next().unwrap();
            assert!(result.starts_with(&format!("{}.", order[order.len() - 1])), "k = {k}: {step}");
            harness.press(Sawtooth, "forward");
        }
        assert_eq!(harness.text("sawtooth-people"), "16");
    }
}

#[test]
fn both_say_why_when_they_have_nothing_to_show() {
    for (link, reason) in [("n=8&hide=1", "Hidden until"), ("counts=3,-3", "constant k")] {
        let mut harness = Harness::opened(link);
        harness.assert_says("race-status", reason);
        harness.assert_says("sawtooth-pattern", reason);
        assert_eq!(harness.text("sawtooth-step") + &harness.text("race-extremal"), "");
        assert_eq!(harness.picture(Race), None);
    }
}
