//! Lists of names, typed or given as a file.

use crate::app::Action;
use crate::app::GivenFile;
use crate::app::harness::Harness;
use crate::panels::PanelId;
use crate::panels::PanelId::Circle;

#[test]
fn names_set_n_and_appear_everywhere_as_text() {
    let mut harness = Harness::opened("seat=elm&last=2");
    harness.enter("names", "=1+1\n<b>Birch</b>\nElm\nFir, \"Douglas\"");
    // Four people leave as 3, 2, 4, 1.
    assert_eq!(["survivor", "survivor-name"].map(|id| harness.text(id)), ["1", "=1+1"]);
    assert_eq!(
        (harness.value("n"), harness.text("order")),
        ("4".into(), "Elm, <b>Birch</b>, Fir, \"Douglas\", =1+1".into())
    );
    assert_eq!(harness.text("seat-reply"), "(number 3) leaves at turn 1");
    assert!(harness.picture(Circle).unwrap().contains("&lt;b&gt;Birch"));
    harness.press(Circle, "order-csv");
    assert_eq!(
        harness.files[0].1,
        "\u{feff}turn,seat,name\n1,3,Elm\n2,2,<b>Birch</b>\n3,4,\"Fir, \"\"Douglas\"\"\"\n4,1,'=1+1\n"
    );
    assert_eq!(Harness::opened(&harness.link()).text("order"), harness.text("order"));
}

#[test]
fn a_new_n_sets_the_names_aside_without_losing_them() {
    let mut harness = Harness::opened("names=Ash,Birch,Elm");
    harness.enter("n", "41");
    assert!(!harness.link().contains("names") && harness.text("survivor-name").is_empty());
    harness.press(PanelId::Answer, "accept");
    assert_eq!(harness.text("survivor-name"), "Birch");
}

#[test]
fn a_dropped_file_is_taken_as_problems_or_as_names() {
    let mut harness = Harness::opened("");
    harness.act(Action::File(None, GivenFile::Bytes(b"n;k\r\n41;3\r\n5;x\r\n581;365\r\n".to_vec())));
    assert_eq!(harness.text("batch-answers"), "31\n\n490\n");
    assert!(harness.text("batch-faults").starts_with("Line 3: "));
    harness.act(Action::File(None, GivenFile::Bytes(b"Ren\xe9\r\nZo\xeb\r\n".to_vec())));
    assert_eq!(harness.text("survivor-name"), "Zoë");
    harness.act(Action::File(None, GivenFile::TooLarge));
    assert!(harness.text("notice").contains("limit"));
}
