//! The table of fixed points.

use crate::app::harness::Harness;
use crate::panels::PanelId::Table;

#[test]
fn a_row_opens_to_its_congruences_and_leaves_n_alone() {
    let mut harness = Harness::opened("");
    let parts =
        ["close-before", "close-after", "close-class", "close-previous", "close-digits", "close-logarithm"];
    assert_eq!(
        parts.map(|id| harness.formula(id)),
        ["a=1,2p+1=31·31", "b=2,3p+2=22·35", "p≡10(mod12)", "=20", "210112102", "=2,wherep′=157"]
    );
    harness.press(Table, "open 17");
    assert_eq!([harness.formula("close-class"), harness.text("survivor")], ["p≡298(mod384)", "31"]);
    assert_eq!(Harness::opened("hide=1").formula("close-point"), "");
}

#[test]
fn for_a_larger_k_a_row_opens_to_its_blocks() {
    // The types and ends are in the tests of FPJosephus.
    let blocks = [
        "Type 2: 1 pure point, at 6,889",
        "Type 1: 1 pure point, at 9,186",
        "Type 2: 3 pure points, ending at 21,775",
        "Type 1: 1 pure point, at 29,034",
        "Type 2: 1 pure point, at 38,712",
        "Then the fixed point 51,617",
    ];
    assert_eq!(Harness::opened("n=5167&k=4").text("close-blocks"), blocks.concat());
}

#[test]
fn a_b_file_runs_from_1_to_the_chosen_end_or_says_why_not() {
    let mut harness = Harness::opened("k=4&row=9000&rowto=32");
    harness.press(Table, "b-file");
    let file = &harness.files[0].1;
    assert!(file.starts_with("1 1\n") && file.ends_with("\n32 121527668842\n"));
    harness.enter("rowto", "20001");
    assert_eq!(harness.text("rowto-fault"), "The last ℓ is past the limit of 20,000.");
}

#[test]
fn the_table_follows_k() {
    let mut harness = Harness::opened("");
    harness.enter("k", "2");
    // Each row is ℓ, the fixed point 2^ℓ − 1, and no pure points.
    assert!(harness.text("rows").starts_with(&["110", "230", "370", "4150", "5310"].concat()));
}
