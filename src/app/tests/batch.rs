//! Files of problems.

use crate::app::harness::Harness;

#[test]
fn the_note_counts_the_problems_that_were_answered() {
    let mut harness = Harness::opened("");
    harness.enter("batch", &"41 3\n".repeat(1000));
    harness.assert_says("batch-note", "1,000 of 1,000 problems answered");
}
