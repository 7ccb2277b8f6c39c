//! The steps that lead to the answer.

use crate::app::harness::Harness;

#[test]
fn the_steps_for_50_million_are_the_papers_remark() {
    let harness = Harness::opened("n=50,000,000");
    let steps = harness.formula("derivation");
    for part in ["3,986,218<50,000,000≤102,162,424", "ℓ=17,m̄=7", "⌉=6", "18stopsforthe45tips", "=13,783,435"]
    {
        assert!(steps.contains(part), "{part} is not in {steps}");
    }
}

#[test]
fn for_k_2_the_steps_rotate_the_binary_digits() {
    let harness = Harness::opened("k=2");
    for part in ["101001", "010011", "19"] {
        harness.assert_says("derivation", part);
    }
}
