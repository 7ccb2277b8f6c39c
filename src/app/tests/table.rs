//! The table of fixed points.

use super::saved;
use crate::UBig;
use crate::app::harness::Harness;
use crate::panels::PanelId::{Constant, Table};

fn opened_with_format(link: &str, format: &str) -> Harness {
    let mut harness = Harness::opened(link);
    harness.type_in("table-format", format);
    harness.finish();
    harness
}

fn copied(link: &str, format: &str) -> String {
    let mut harness = opened_with_format(link, format);
    harness.press(Table, "copy");
    harness.clipboard
}

#[test]
fn only_the_papers_k_has_table_1() {
    assert_eq!(Harness::opened("").text("table-title"), "Table 1");
    assert_eq!(Harness::opened("k=4").text("table-title"), "Fixed points of J₄");
}

#[test]
fn a_row_opens_on_request_to_its_congruences_and_leaves_n_alone() {
    let mut harness = Harness::opened("");
    assert_eq!(harness.text("close-text"), "");
    harness.press(Table, "open 5");
    for part in [
        "After p = 46, 2 pure points come, because 2 divides 3p + 2 = 2^2 · 35 exactly twice",
        "The next fixed point is p′ = 157",
        "⌉ = 2.",
        "Directly before it, 1 pure point comes, because 3 divides 2p + 1 = 3^1 · 31 exactly once",
        "/3 = 20.",
        "p ≡ 10 (mod 12)",
        "written 210112102.",
    ] {
        harness.assert_says("close-text", part);
    }
    harness.press(Table, "open 17");
    harness.assert_says("close-text", "p ≡ 298 (mod 384)");
    assert_eq!(harness.text("survivor"), "31");
    harness.press(Table, "open 17");
    assert_eq!(harness.text("close-text"), "");

    // The fixed points 13 and 20 have pure points on one side only.
    for row in ["open 3", "open 4"] {
        harness.press(Table, row);
        harness.assert_says("close-text", "base 3/2");
        assert!(!harness.text("close-text").contains('≡'), "{row}");
    }
    harness.press(Table, "open 1");
    harness.assert_says("close-text", "no pure point comes, because 2 does not divide 3p + 2 = 5");
    harness.enter("k", "4");
    assert!(harness.attribute("close-up", "hidden").is_some());
}

#[test]
fn for_a_larger_k_a_row_opens_to_its_blocks() {
    // The types and ends are in the tests of FPJosephus.
    let sentences = [
        "Start from the fixed point 5,167.",
        "Then comes 1 pure point of type 2, at 6,889.",
        "Then comes 1 pure point of type 1, at 9,186.",
        "Then come 3 pure points of type 2, up to 21,775.",
        "Then comes 1 pure point of type 1, at 29,034.",
        "Then comes 1 pure point of type 2, at 38,712.",
        "The next fixed point is 51,617.",
    ];
    let mut harness = Harness::opened("k=4");
    harness.press(Table, "open 11");
    harness.assert_says("close-text", &sentences.concat());
}

#[test]
fn a_b_file_runs_from_1_to_the_chosen_end_or_says_why_not() {
    let mut harness = opened_with_format("k=4&row=9000&rowto=32", "b-file");
    let file = saved(&mut harness, Table, "download");
    assert!(file.starts_with("1 1\n") && file.ends_with("\n32 121527668842\n"));
    harness.enter("rowto", "20001");
    assert_eq!(harness.text("rowto-fault"), "The last ℓ is past the limit of 20,000.");
    opened_with_format("row=9000", "b-file")
        .assert_says("rows-note", "does not start at the sequence’s first index");
}

#[test]
fn the_menu_says_from_which_term_on_a_b_file_passes_1000_digits() {
    // The ℓ-th fixed point of k = 2 is 2^ℓ − 1, and 1000 / log₁₀ 2 = 3321.9.
    opened_with_format("k=2&rowto=3322", "b-file").assert_says("rows-note", "From ℓ = 3,322 on");
    assert!(!opened_with_format("k=2&rowto=3321", "b-file").text("rows-note").contains("OEIS"));

    let mut point = UBig::ONE;
    let mut index = 1;
    let limit = UBig::from(10u8).pow(1000);
    while point < limit {
        point = crate::paper::next_fixed_point(&point);
        index += 1;
    }
    let note = opened_with_format("row=9000", "b-file").text("rows-note").replace(',', "");
    assert!(note.contains(&format!("From ℓ = {index} on the terms pass the 1000 digits")), "{note}");
}

#[test]
fn the_files_for_a_spreadsheet_keep_long_numbers_as_text() {
    let plain = copied("", "csv");
    let guarded = copied("", "spreadsheet");
    assert!(guarded.contains("\n39,99173125486415,0\n") && guarded.contains(",1_129_643_882_493_706,"));
    assert_eq!(guarded.replace('_', ""), plain.replace('_', ""));
    assert_eq!(copied("", "tabs"), guarded.replace(',', "\t"));
}

#[test]
fn table_1_copies_as_latex_in_two_halves() {
    let latex = copied("rowto=39", "latex");
    assert!(latex.starts_with("\\begin{tabular}{rrr|rrr}\n") && latex.ends_with("\\end{tabular}\n"));
    assert!(latex.contains("\n17 & 3,986,218 & 7 & 37 & 29,384,629,773,752 & 1 \\\\\n"));
    assert!(latex.contains("\n20 & 344,798,183 & 0 &  &  &  \\\\\n"));
}

#[test]
fn huge_numbers_are_cut_to_their_ends_in_latex() {
    // 2^10000 − 1 is 19950631…96709375, with 3,011 digits.
    let latex = copied("k=2&row=10000", "latex");
    assert!(latex.contains("\n10,000 & 19950631\\ldots{}96709375 (3,011 digits) & 0 \\\\\n"));
    assert!(latex.is_ascii());
    assert_eq!(latex.matches("\\begin{tabular}{rrr}").count(), 2);
}

#[test]
fn the_column_in_base_three_halves_is_exported_last_while_it_is_shown() {
    let csv = copied("base=3/2&rowto=20", "csv");
    assert!(csv.starts_with("index,fixed_point,pure_points_after,base_3_2\n1,1,0,2\n2,2,3,21\n"), "{csv}");
    for line in csv.lines().skip(1) {
        let cells: Vec<&str> = line.split(',').collect();
        // By the definition, the last digit of N is 2N mod 3, and the others are those of (2N − digit) / 3.
        let mut value = 0u64;
        for digit in cells[3].bytes() {
            value = (3 * value + u64::from(digit - b'0')) / 2;
        }
        assert_eq!(value.to_string(), cells[1]);
    }
    let guarded = copied("base=3/2&rowto=20", "tabs");
    assert!(guarded.lines().last().unwrap().contains('_'));
    assert_eq!(guarded.replace('_', ""), csv.replace('_', "").replace(',', "\t"));
    assert!(copied("base=3/2&rowto=20", "latex").contains("\n2 & 2 & 3 & 21 \\\\\n"));
    assert_eq!(copied("base=3/2", "b-file"), copied("", "b-file"));
    assert_eq!(copied("base=3/2&k=4", "csv"), copied("k=4", "csv"));
}

#[test]
fn a_file_that_the_search_limit_ends_is_named_and_described_by_the_rows_that_it_has() {
    let mut harness = Harness::opened("k=10^9");
    let last = saved(&mut harness, Table, "download").lines().count() - 1;
    assert!(last < 50 && harness.files[0].0.name.ends_with(&format!("-1-to-{last}.csv")));
    harness.assert_says("rows-note", &format!("It holds ℓ from 1 to {last}."));
    harness.enter("rowto", "50");
    harness.assert_says("rowto-fault", &format!("ends a file at ℓ = {last}."));
    assert!(harness.attribute("table-exports", "disabled").is_some());
}

#[test]
fn a_refused_number_leaves_no_shorter_one_in_force() {
    for (panel, field, exports, typed) in
        [(Table, "rowto", "table-exports", "25000"), (Constant, "places", "constant-exports", "25000000000")]
    {
        let mut harness = Harness::opened("");
        for length in 1..=typed.len() {
            harness.type_in(field, &typed[..length]);
        }
        assert!(harness.attribute(exports, "disabled").is_some() && !harness.link().contains(field));

        harness.type_in(field, "25");
        assert!(harness.attribute(exports, "disabled").is_none());
        harness.press(panel, "download");
        assert!(harness.files[0].0.name.contains("25"));
    }
}

#[test]
fn a_picked_row_whose_digits_come_late_does_not_set_n_for_another_k() {
    let mut harness = Harness::opened("row=400000");
    harness.act(crate::app::Action::of_button("pick 400000", Some(Table)).unwrap());
    assert!(harness.value("n") == "41", "the digits need a worker");
    harness.type_in("k", "2");
    harness.hear(0);
    assert!(harness.value("n") == "41");
}
