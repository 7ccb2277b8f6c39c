//! Lists of names, typed or given as a file.

use crate::app::harness::Harness;
use crate::app::{Action, Edit, GivenFile, Paste, Setting};
use crate::panels::PanelId;
use crate::panels::PanelId::Circle;
use crate::ui::{Effect, Node};

#[test]
fn names_set_n_and_appear_everywhere_as_text() {
    let mut harness = Harness::opened("seat=elm&last=2");
    harness.enter("names", "=1+1\n<b>Birch</b>\nElm\nFir, \"Douglas\"");
    // Four people leave as 3, 2, 4, 1.
    assert_eq!(["survivor", "survivor-name"].map(|id| harness.text(id)), ["1", "=1+1"]);
    assert_eq!(
        (harness.value("n"), harness.text("order")),
        ("4".into(), "Elm; <b>Birch</b>; Fir, \"Douglas\"; =1+1".into())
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
        harness.assert_says("list-table", "tala@school.example");
    }
}

#[test]
fn a_tick_changes_the_circle_and_typing_closes_the_table() {
    let mut harness = Harness::opened("");
    paste_into(&mut harness, "names", Paste::alone("Name\nAna\nJosé\nZoë\n李明\nOmar".to_owned()));
    assert_eq!([harness.value("n"), harness.text("survivor-name")], ["5", "李明"]);
    harness.press(PanelId::Answer, "list-row 0");
    assert_eq!([harness.value("n"), harness.text("survivor-name")], ["6", "Name"]);
    // With nothing ticked, the table stays.
    harness.press(PanelId::Answer, "list-column 0");
    assert_eq!(harness.value("names"), "");
    harness.assert_says("list-note", "0 names ticked.");
    harness.press(PanelId::Answer, "list-column 0");
    harness.press(PanelId::Answer, "list-row 0");
    assert_eq!(harness.value("n"), "5");
    harness.enter("names", "Ana\nOmar");
    assert!(harness.attribute("list-import", "hidden").is_some());
    // A link's names were already tidied, or were meant as they stand.
    assert_eq!(Harness::opened("names=Name%0AAna").value("n"), "2");
}

#[test]
fn the_table_of_any_list_opens_again_with_its_choices() {
    let closings: [fn(&mut Harness); 4] = [
        |harness| harness.press(PanelId::Answer, "dismiss-import"),
        |harness| harness.press(PanelId::Answer, "n-up"),
        |harness| harness.act(Action::Arrive("n=41&k=3".to_owned())),
        |harness| harness.enter("names", "Ash"),
    ];
    for text in [SCHOOL_FILE, "Mira Arden\nOwen Bolt\nTala Cruz"] {
        for close in closings {
            let mut harness = Harness::opened("");
            harness.act(Action::LooseText(text.to_owned()));
            assert_eq!(harness.attribute("list-import", "hidden").is_none(), text == SCHOOL_FILE);
            harness.press(PanelId::Answer, "list-open");
            harness.press(PanelId::Answer, "list-words 1");
            close(&mut harness);
            assert!(harness.attribute("list-import", "hidden").is_some());
            assert!(harness.attribute("list-open", "hidden").is_none());
            harness.press(PanelId::Answer, "list-open");
            assert!(harness.attribute("list-import", "hidden").is_none());
            harness.assert_says("list-table", "Arden");
            assert_eq!([harness.text("order"), harness.value("n")], ["Tala, Mira, Owen", "3"]);
        }
    }
    let mut harness = Harness::opened("names=Mira Arden,Owen Bolt");
    harness.press(PanelId::Answer, "list-open");
    harness.press(PanelId::Answer, "list-words 1");
    assert_eq!(harness.value("names"), "Mira\nOwen");
}

#[test]
fn a_refused_format_changes_nothing_wherever_it_arrives() {
    for (text, kind) in
        [("BEGIN:VCARD\nFN:Mira\nEND:VCARD", "vCard"), ("<table><td>Mira</table>", "web page")]
    {
        for id in ["names", "n", "no field", "a file"] {
            let mut harness = Harness::opened("names=Ash,Birch");
            let before = harness.link();
            match id {
                "no field" => harness.act(Action::LooseText(text.to_owned())),
                "a file" => harness.act(Action::File(None, GivenFile::Bytes(text.into()))),
                _ => paste_into(&mut harness, id, Paste::alone(text.to_owned())),
            }
            harness.assert_says("notice", kind);
            assert_eq!(harness.link(), before, "{id}");
        }
    }
}

#[test]
fn names_that_are_too_long_are_not_called_seated_and_can_be_shortened() {
    let mut harness = Harness::opened("");
    paste_into(&mut harness, "names", Paste::alone(format!("1. Mira\n2. Owen {}", "is away ".repeat(20))));
    harness.assert_says("message", "longer than the limit");
    assert!(!harness.text("list-note").contains("seated"));
    harness.press(PanelId::Answer, "list-words 1");
    assert_eq!([harness.text("message"), harness.text("survivor-name")], ["", "Owen"]);
}

#[test]
fn a_long_list_shows_its_ends_and_every_row_that_was_left_out() {
    let mut lines: Vec<String> = (1..=300).map(|number| format!("{number},Pupil{number}x")).collect();
    lines[150] = "151,Average".to_owned();
    let mut harness = Harness::opened("");
    harness.act(Action::LooseText(format!("ID,Name\n{}", lines.join("\n"))));
    assert_eq!(
        harness.text("list-note"),
        "299 names ticked. Only names go into a link. Left out: “151 Average”."
    );
    harness.press(PanelId::Answer, "list-row 151");
    harness.assert_says("list-table", "Pupil39x111 more, ticked151Average144 more, ticked296Pupil296x");
    harness.press(PanelId::Answer, "list-more-rows");
    harness.assert_says("list-table", "Pupil200x");
    assert_eq!(harness.value("n"), "300");
    assert!(harness.attribute("list-more-rows", "hidden").is_some());
}

#[test]
fn thousands_of_left_out_rows_unfold_a_thousand_at_a_time() {
    let pupil = |row: usize| ["Mira", "Owen", "Tala"][row % 3];
    let lines: Vec<String> = (0..5000).map(|row| format!("{0},{0}@school.example", pupil(row))).collect();
    let mut harness = Harness::opened("");
    harness.act(Action::LooseText(format!("Name,Email\n{}", lines.join("\n"))));
    assert_eq!(harness.value("n"), "3");
    // Of the 5,001 rows, the first 40, the last 5 and 1,000 more are shown.
    harness.assert_says("list-table", "3,956 more, left out");
    harness.press(PanelId::Answer, "list-more-rows");
    harness.assert_says("list-table", "2,956 more, left out");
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
    harness.press(PanelId::Batch, "read-other-way");
    assert_eq!([harness.value("names"), harness.value("batch")], ["Mira\nOwen", ""]);
    harness.press(PanelId::Answer, "read-other-way");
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
    harness.act(Action::Identify { address: String::new(), language: "pl".to_owned() });
    harness.act(Action::File(None, GivenFile::Bytes(b"\x8cwi\xb9tek\nNowak".to_vec())));
    assert!(
        harness.effects.iter().any(|effect| matches!(effect, Effect::Decode { label: "windows-1250", .. }))
    );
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

/// Six people with k = 2 leave as 2, 4, 6, 3, 1, 5.
#[test]
fn each_name_of_the_order_stands_apart() {
    let harness = Harness::opened("k=2&names=א,ב,ג,ד,ה,ו");
    let nodes = harness.app.screen.children_of("order").iter();
    let elements = nodes.filter(|node| matches!(node, Node::Element(_)));
    assert_eq!(elements.map(Node::text_content).collect::<Vec<_>>(), ["ב", "ד", "ו", "ג", "א", "ה"]);
}

#[test]
fn names_with_commas_can_be_told_apart_and_typed_as_guesses() {
    let mut harness = Harness::opened("names=Arden, Mira%0ABolt, Owen%0ADiaz, Ivo");
    assert_eq!(harness.text("order"), "Diaz, Ivo; Arden, Mira; Bolt, Owen");
    harness.press(Circle, "hide");
    for guesses in ["Bolt, Owen, Diaz, Ivo", "Bolt, Owen; Diaz, Ivo", "bolt,owen,3"] {
        harness.enter("guess", guesses);
        assert_eq!(harness.text("guess-list"), "Bolt, OwenDiaz, Ivo", "{guesses}");
    }
}

/// J₃(3) = 2 and J₃(41) = 31, and a start two seats on moves each by two.
#[test]
fn a_name_can_be_the_starting_seat() {
    let mut harness = Harness::opened("names=Ash,Birch,Elm");
    harness.enter("anchor", "elm");
    harness.enter("batch", "41");
    assert_eq!([harness.text("survivor-name"), harness.text("batch-answers")], ["Ash", "33\n"]);
    assert_eq!(Harness::opened(&harness.link()).text("survivor-name"), "Ash");
    harness.enter("anchor", "Oak");
    harness.wait(2000);
    harness.assert_says("message", "Nobody in the circle is called “Oak”");
}

/// J₃(3) = 2, and a start two seats on moves it by two.
#[test]
fn a_start_is_found_by_its_first_words_and_outlasts_a_shortening_of_the_names() {
    let mut harness = Harness::opened("");
    harness.act(Action::LooseText("1. Owen Bolt Asthma\n2. Owen Lee\n3. Cara Diaz Dyslexia".to_owned()));
    for start in ["cara", "Cara Diaz", "Cara Diaz Dyslexia"] {
        harness.enter("anchor", start);
        assert_eq!(harness.text("survivor"), "1", "{start}");
    }
    harness.press(Circle, "list-words 2");
    assert_eq!(harness.text("survivor-name"), "Owen Bolt");
    assert!(!harness.entries.last().unwrap().contains("Dyslexia"));
    for (start, refusal) in [("Owen", "seats 1 and 2"), ("Car", "Nobody")] {
        harness.enter("anchor", start);
        harness.assert_says("message", refusal);
    }
}

/// J₃(4) = 1, and a start one seat on moves it by one.
#[test]
fn seats_that_were_given_by_name_get_their_numbers_when_the_names_go() {
    let link = "names=Mira,Owen,Tala&start=Owen&seat=tala&save=Mira,Tala";
    let mut harness = Harness::opened(link);
    harness.press(PanelId::Answer, "n-up");
    assert_eq!([harness.text("message"), harness.text("survivor")], ["", "2"]);
    assert_eq!(["anchor", "seat", "save"].map(|id| harness.value(id)), ["2", "3", "1, 3"]);

    let others = "names=Mira,Owen,Tala&seats=0&first=Tala&seat=Nobody&save=0-1&hide=1&guess=Owen";
    for link in [link, others] {
        for (id, text) in [("n", "3"), ("n", "x"), ("n", "4"), ("names", "")] {
            let mut harness = Harness::opened(link);
            harness.enter(id, text);
            let link = harness.link().to_lowercase();
            assert!(!["mira", "owen", "tala", "nobody"].iter().any(|name| link.contains(name)), "{link}");
        }
    }
    let mut harness = Harness::opened(others);
    harness.enter("n", "3");
    assert_eq!(["anchor", "save", "guess"].map(|id| harness.value(id)), ["2", "0-1", "1"]);
}

#[test]
fn copying_the_link_says_that_it_holds_remarks() {
    for (names, has_remarks) in [("Mira,Tala Cruz (nut allergy)", true), ("Mira,Tala Cruz-Gil", false)] {
        let mut harness = Harness::opened(&format!("names={names}"));
        let effects = harness.app.update(Action::of_button("copy-link", None).unwrap(), 0.0);
        let says_so =
            |effect: &Effect| matches!(effect, Effect::Copy { notice, .. } if notice.contains("remarks"));
        assert_eq!(effects.iter().any(says_so), has_remarks, "{names}");
    }
}
