//! The steps that lead to the answer.

use crate::app::Action;
use crate::app::harness::Harness;
use crate::panels::PanelId::{Answer, Circle, Derivation};

#[test]
fn the_steps_for_50_million_are_the_papers_remark() {
    let harness = Harness::opened("n=50,000,000");
    let steps = harness.formula("derivation-worked");
    for part in ["number17,p=3,986,218", "m̄=7", "p′=102,162,424", "⌉=6", "=13,783,435"] {
        assert!(steps.contains(part), "{part} is not in {steps}");
    }
}

#[test]
fn for_k_2_the_steps_rotate_the_binary_digits() {
    let harness = Harness::opened("k=2");
    for part in ["101001", "010011", "19"] {
        harness.assert_says("derivation-worked", part);
    }
}

#[test]
fn out_of_view_the_steps_wait_for_the_end_of_a_quick_series() {
    let mut harness = Harness::opened("");
    harness.act(Action::LeaveView(Derivation));
    for _ in 0..5 {
        harness.wait(50);
        harness.act(Action::of_button("n-up", Some(Answer)).unwrap());
    }
    assert_eq!(harness.text("survivor"), "46");
    harness.assert_says("derivation-worked", "J_3(41)");
    harness.wait(100);
    harness.assert_says("derivation-worked", "J_3(46)");
}

#[test]
fn out_of_view_the_steps_catch_up_within_a_second_while_a_round_plays() {
    let mut harness = Harness::opened("n=2000");
    harness.act(Action::LeaveView(Derivation));
    harness.enter("speed", "6000");
    harness.act(Action::of_button("n-up", Some(Answer)).unwrap());
    harness.act(Action::of_button("play", Some(Circle)).unwrap());
    harness.wait(1000);
    assert_eq!(harness.text("play"), "Pause");
    harness.assert_says("derivation-worked", "J_3(2,001)");
}
