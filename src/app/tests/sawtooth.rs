//! Why the graph is a sawtooth.

use crate::Circle;
use crate::app::Action;
use crate::app::harness::Harness;
use crate::panels::PanelId::{Race, Sawtooth};
use crate::ui::Key;

#[test]
fn the_sawtooth_steps_to_the_end_of_a_tooth() {
    let mut harness = Harness::opened("");
    harness.assert_says("sawtooth-step", "moved on by 3. So the survivor is 4 + 3 = 7.");
    harness.press(Sawtooth, "more");
    harness.assert_says("sawtooth-step", "10 − 9 = 1. A new tooth starts.");
    assert_eq!(harness.value("n"), "41");
}

#[test]
fn only_the_spaces_of_a_sum_stop_breaking() {
    let mut harness = Harness::opened("");
    harness.press(Sawtooth, "more");
    let text = harness.text("sawtooth-step").replace('\u{a0}', "~");
    assert!(text.contains("is 7~+~3~= 10, which is past the last seat: 10~−~9~= 1."), "{text}");
}

#[test]
fn the_circle_turns_stage_by_stage_and_only_when_asked() {
    let mut harness = Harness::opened("");
    harness.wait(2000);
    assert_eq!(harness.text("sawtooth-stage"), "8 people: seat 7");
    for caption in ["Seat 3 leaves", "The rest close up", "Now a circle of 7"] {
        harness.press(Sawtooth, "forward");
        assert_eq!(harness.text("sawtooth-stage"), caption);
    }
    harness.press(Sawtooth, "play");
    harness.wait(500);
    assert_eq!(harness.text("sawtooth-stage"), "Seat 3 leaves");
    harness.wait(5000);
    assert_eq!(harness.text("sawtooth-play"), "Play");
}

/// Concrete Mathematics, section 1.3, works the rule for n = 100.
#[test]
fn for_k_2_the_rule_is_shown_on_the_visitors_n() {
    let mut harness = Harness::opened("n=100&k=2");
    harness.assert_says("sawtooth-rule", "Here 100 = 2^6 + 36, so the survivor is 2·36 + 1 = 73.");
    harness.enter("k", "3");
    assert_eq!(harness.text("sawtooth-rule"), "");
}

#[test]
fn each_step_of_the_sawtooth_arrives_at_the_played_survivor_for_any_k() {
    for k in [2u64, 3, 7, 16, 17, 720_720, 10u64.pow(18) + 9] {
        let mut harness = Harness::opened(&format!("k={k}"));
        harness.act(Action::Key(Sawtooth, Key::Home));
        for n in 2..=16u32 {
            let order = Circle::new(n, k).unwrap().order().unwrap();
            harness.assert_says("sawtooth-step", &format!("seat {} leaves first", order[0]));
            let step = harness.text("sawtooth-step");
            let result = step.rsplit("= ").next().unwrap();
            assert!(result.starts_with(&format!("{}.", order[order.len() - 1])), "k = {k}: {step}");
            harness.press(Sawtooth, "more");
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
