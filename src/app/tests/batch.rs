//! Files of problems.

use crate::app::harness::Harness;
use crate::panels::PanelId;

#[test]
fn the_note_counts_the_problems_that_were_answered() {
    let mut harness = Harness::opened("");
    harness.enter("batch", &"41 3\n".repeat(1000));
    harness.assert_says("batch-note", "1,000 of 1,000 problems answered");
}

#[test]
fn an_answer_too_long_for_the_box_is_shortened_and_hides_no_other() {
    let mut harness = Harness::opened("");
    // For k = 1 the last seat wins.
    harness.enter("batch", "10^200000 1\n41 3");
    assert_eq!(harness.text("batch-answers"), "100000…000000 (200,001 digits)\n31\n");
    harness.press(PanelId::Batch, "copy");
    assert_eq!(harness.clipboard, format!("1{}\n31\n", "0".repeat(200_000)));
}

#[test]
fn with_no_answers_nothing_is_copied() {
    let mut harness = Harness::opened("");
    harness.enter("batch", "41 x\n100 y");
    harness.press(PanelId::Batch, "copy");
    assert_eq!(harness.clipboard, "");
    harness.assert_says("notice", "There are no answers");
}

#[test]
fn uneven_counts_say_how_they_go_on_for_the_circle_and_for_a_file() {
    let mut harness = Harness::opened("counts=2,3,5,7,11,...");
    harness.enter("batch", "41");
    for id in ["reading", "batch-note"] {
        harness.assert_says(id, "15, 19, 23, … For the primes, write “primes”");
    }
}
