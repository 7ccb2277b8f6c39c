//! Files and figures.

use crate::app::harness::Harness;
use crate::panels::PanelId::{Answer, Graph, Table};

#[test]
fn files_say_what_they_hold_and_one_keeps_long_numbers_as_text() {
    let mut harness = Harness::opened("n=10^30&k=3&row=1&from=29&to=46");
    for (panel, command) in
        [(Table, "csv"), (Table, "spreadsheet"), (Graph, "points-b-file"), (Answer, "download")]
    {
        harness.press(panel, command);
    }
    assert_eq!(
        Vec::from_iter(harness.files.iter().map(|(file, _)| (file.name.as_str(), file.media_type))),
        [
            ("josephus-fixed-points-k3-1-to-50.csv", "text/csv"),
            ("josephus-fixed-points-k3-1-to-50-spreadsheet.csv", "text/csv"),
            ("josephus-points-k3-n29-to-46-b-file.txt", "text/plain"),
            ("josephus-survivor-n1e30-k3.txt", "text/plain"),
        ]
    );
    let (plain, guarded) = (&harness.files[0].1, &harness.files[1].1);
    assert!(guarded.contains("\n39,99173125486415,0\n") && guarded.contains(",1_129_643_882_493_706,"));
    assert_eq!(&guarded.replace("_", ""), &plain.replace("_", ""));
    assert!(harness.text("points-note").contains("not at the sequence’s first index"));
    assert!(
        Harness::opened("row=9000")
            .text("rows-note")
            .contains("does not start at the sequence’s first index")
    );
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
    assert!(!plain.contains("J₃(41)") && !plain.contains("\nsurvivor\n") && marked.contains("\nsurvivor\n"));
}
