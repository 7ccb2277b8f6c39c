//! Lists of names, typed or given as a file.

use crate::app::harness::Harness;
use crate::app::{Action, Edit, GivenFile, Paste, Setting};
use crate::panels::PanelId;
use crate::panels::PanelId::Circle;
use crate::ui::Effect;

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
    harness.act(Action::File(None, GivenFile::Bytes("René\r\nZoë\r\n".into())));
    assert_eq!(harness.text("survivor-name"), "Zoë");
    harness.act(Action::File(None, GivenFile::TooLarge));
    assert!(harness.text("notice").contains("limit"));
}

const SCHOOL_FILE: &str = "ID,Surname,Forename,Email\n101,Arden,Mira,mira@school.example\n\
                           102,Bolt,Owen,owen@school.example\n103,Cruz,Tala,tala@school.example";

fn paste_into(harness: &mut Harness, id: &str, paste: Paste) {
    harness.act(Action::Edit(Setting::of_control(id).unwrap(), Edit::Paste(paste)));
    harness.finish();
}

/// Presses the button of the note's other reading with this label.
fn choose_reading(harness: &mut Harness, list: &str, label: &str) {
    let buttons = harness.app.screen.children_of(list);
    let index = buttons.iter().position(|button| button.text_content() == label).expect(label);
    harness.press(PanelId::Answer, &format!("reading {index}"));
}

#[test]
fn a_table_gives_only_its_names_wherever_it_arrives() {
    for id in ["names", "n", "k", "from", "save", "no field", "a file"] {
        let mut harness = Harness::opened("");
        match id {
            "no field" => harness.act(Action::LooseText(SCHOOL_FILE.to_owned())),
            "a file" => harness.act(Action::File(None, GivenFile::Bytes(SCHOOL_FILE.into()))),
            _ => paste_into(&mut harness, id, Paste::alone(SCHOOL_FILE.to_owned())),
        }
        assert_eq!(harness.value("names"), "Mira Arden\nOwen Bolt\nTala Cruz", "{id}");
        assert_eq!([harness.text("survivor-name"), harness.value("k")], ["Owen Bolt", "3"], "{id}");
        assert!(!harness.link().contains("school") && !harness.link().contains("101"), "{id}");
        harness.assert_says("list-note", "Email");
    }
}

#[test]
fn one_click_takes_the_text_as_it_was_and_typing_ends_the_note() {
    let mut harness = Harness::opened("");
    paste_into(&mut harness, "names", Paste::alone("Name\nAna\nJosé\nZoë\n李明\nOmar".to_owned()));
    assert_eq!([harness.value("n"), harness.text("survivor-name")], ["5", "李明"]);
    harness.press(PanelId::Answer, "reading 0");
    assert_eq!([harness.value("n"), harness.text("survivor-name")], ["6", "Name"]);
    choose_reading(&mut harness, "list-readings", "The names as first read");
    assert_eq!(harness.value("n"), "5");
    harness.enter("names", "Ana\nOmar");
    assert!(harness.attribute("list-import", "hidden").is_some());
    // A link's names were already tidied, or were meant as they stand.
    assert_eq!(Harness::opened("names=Name%0AAna").value("n"), "2");
}

#[test]
fn a_paste_into_a_list_keeps_the_names_around_it() {
    let mut harness = Harness::opened("names=Ash,Birch");
    let paste =
        Paste { before: "Ash,Birch".to_owned(), text: "1. Mira\n2. Owen".to_owned(), after: String::new() };
    paste_into(&mut harness, "names", paste);
    assert_eq!(harness.value("names"), "Ash\nBirch\nMira\nOwen");
    paste_into(&mut harness, "save", Paste::alone("Ash, Mira".to_owned()));
    assert_eq!(harness.value("n"), "4");
}

#[test]
fn problems_with_names_in_them_offer_the_other_reading() {
    let mut harness = Harness::opened("");
    harness.act(Action::File(None, GivenFile::Bytes("Name,n,k\nMira,41,3\nOwen,100,2".into())));
    assert_eq!(harness.text("batch-answers"), "31\n73\n");
    choose_reading(&mut harness, "batch-readings", "Read it as a class list");
    assert_eq!([harness.value("names"), harness.value("batch")], ["Mira\nOwen", ""]);
    choose_reading(&mut harness, "list-readings", "Read it as problems");
    assert_eq!([harness.value("names"), harness.text("batch-answers")], ["", "31\n73\n"]);
}

#[test]
fn a_legacy_file_is_decoded_by_the_visitors_language_and_an_empty_one_is_named() {
    let mut harness = Harness::opened("");
    harness.act(Action::Identify { address: String::new(), language: "ru-RU".to_owned() });
    harness.act(Action::File(None, GivenFile::Bytes(b"\xc0\xed\xff\n\xce\xeb\xff".to_vec())));
    assert!(
        harness.effects.iter().any(|effect| matches!(effect, Effect::Decode { label: "windows-1251", .. }))
    );
    harness.act(Action::Decoded("Аня\nОля".to_owned()));
    assert_eq!([harness.text("survivor-name"), harness.text("encoding-name")], ["Оля", "Cyrillic"]);
    harness.act(Action::File(None, GivenFile::Bytes(b" \r\n".to_vec())));
    assert_eq!([harness.text("notice"), harness.value("n")], ["The file is empty.", "2"]);
}

#[test]
fn words_that_were_typed_as_one_name_can_become_a_name_each() {
    let mut harness = Harness::opened("");
    harness.enter("names", "Mia Leo Zara Tom");
    assert_eq!(harness.value("n"), "1");
    harness.press(crate::panels::PanelId::Answer, "accept");
    assert_eq!(harness.text("order"), "Zara, Leo, Tom, Mia");
    assert_eq!(harness.text("offer"), "");
}
