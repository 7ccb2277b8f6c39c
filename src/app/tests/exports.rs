//! Files and figures.

use super::{j3_by_orbit, saved};
use crate::UBig;
use crate::app::harness::Harness;
use crate::panels::PanelId::{Answer, Circle, Graph, Table};

#[test]
fn files_say_what_they_hold() {
    let mut harness = Harness::opened("n=10^30&k=3&row=1&from=29&to=46");
    for format in ["csv", "spreadsheet"] {
        harness.type_in("table-format", format);
        harness.press(Table, "download");
    }
    harness.press(Graph, "points-b-file");
    harness.press(Answer, "download");
    assert_eq!(
        Vec::from_iter(harness.files.iter().map(|(file, _)| (file.name.as_str(), file.media_type))),
        [
            ("josephus-fixed-points-k3-1-to-50.csv", "text/csv"),
            ("josephus-fixed-points-k3-1-to-50-spreadsheet.csv", "text/csv"),
            ("josephus-points-k3-n29-to-46-b-file.txt", "text/plain"),
            ("josephus-survivor-n1e30-k3.txt", "text/plain"),
        ]
    );
    assert!(harness.text("points-note").contains("not at the sequence’s first index"));
}

#[test]
fn an_exported_figure_can_leave_out_the_survivor_and_lists_only_what_it_shows() {
    let mut harness = Harness::opened("from=32&to=45");
    let marked = harness.picture(Graph).unwrap();
    assert!(
        marked.contains("J₃(41) = 31") && !marked.contains("fixed point") && !marked.contains("extremal")
    );
    harness.press(Graph, "mark");
    let plain = harness.picture(Graph).unwrap();
    assert!(!plain.contains("J₃(41)") && !plain.contains(">survivor<") && marked.contains(">survivor<"));
}

#[test]
fn the_points_in_view_export_with_exact_digits() {
    let mut csv = String::from("n,survivor,kind\n");
    let mut b_file = String::new();
    for offset in 0..10u8 {
        let n = UBig::from(10u8).pow(100) + offset;
        let seat = j3_by_orbit(&n);
        csv += &format!("{n},{seat},\n");
        b_file += &format!("{n} {seat}\n");
    }
    let mut harness = Harness::opened("from=10^100&to=10^100+9");
    assert_eq!(saved(&mut harness, Graph, "points-csv"), csv);
    assert_eq!(saved(&mut harness, Graph, "points-b-file"), b_file);
}

#[test]
fn a_range_too_long_to_list_offers_its_runs() {
    let mut harness = Harness::opened("from=31&to=10^30");
    assert!(harness.attribute("points-csv", "disabled").is_some());
    let runs = saved(&mut harness, Graph, "runs-csv");
    assert_eq!(runs.lines().nth(1), Some("31,1,46,46,fixed"));

    let mut next = UBig::from(31u8);
    for run in runs.lines().skip(1) {
        let cells: Vec<UBig> = run.split(',').take(4).map(|cell| cell.parse().unwrap()).collect();
        let [first, first_seat, last, last_seat] = &cells[..] else { panic!("{run} is too short") };
        assert_eq!([first, first_seat, last_seat], [&next, &j3_by_orbit(first), &j3_by_orbit(last)]);
        assert_eq!(last_seat - first_seat, (last - first) * 3u8);
        next = last + 1u8;
    }
    assert_eq!(next, UBig::from(10u8).pow(30) + 1u8);
}

#[test]
fn an_exported_order_follows_the_seats_and_has_a_limit() {
    let mut harness = Harness::opened("n=7&k=4&seats=0");
    // The order is in the tests of CristoferSilva/Josephus-Problem.
    assert_eq!(saved(&mut harness, Circle, "order-b-file"), "1 3\n2 0\n3 5\n4 4\n5 6\n6 2\n7 1\n");

    let mut harness = Harness::opened("n=10^7+1");
    harness.press(Circle, "order-csv");
    assert!(harness.files.is_empty());
    harness.assert_says("notice", "10,000,000");
}
