//! All names here are made up. The tables have the shapes that school systems export.

use super::{ClassList, read};
use crate::input::names;
use crate::testing::seeded;
use proptest::prelude::*;

/// The names of a text for the field, parted by `|`.
fn names_in(text: &str) -> String {
    names::read(text).unwrap().join("|")
}

fn offer(list: &ClassList, label: &str) -> String {
    let found = list.others.iter().find(|other| other.label == label);
    names_in(&found.unwrap_or_else(|| panic!("no offer {label} in {list:?}")).text)
}

/// Checks all the cases before it fails, so that a change shows every list that it breaks.
fn check(cases: &[(&str, &str)], is_ambiguous: bool) {
    let mut wrong = Vec::new();
    for (text, expected) in cases {
        let list = read(text).unwrap();
        let has_changed = names::read(text) != names::read(&list.chosen.text);
        if names_in(&list.chosen.text) != *expected
            || list.is_ambiguous != is_ambiguous
            || has_changed && list.note.is_empty()
        {
            wrong.push(format!("{text:?} gave {:?}, {}, {}", list.chosen.text, list.is_ambiguous, list.note));
        }
    }
    assert!(wrong.is_empty(), "{}", wrong.join("\n"));
}

const SHORT: &str = "Mira|Owen|Tala";
const FULL: &str = "Mira Arden|Owen Bolt|Tala Cruz";
const SURNAME_FIRST: &str = "Arden, Mira|Bolt, Owen|Cruz, Tala";
const SCHOOL_SYSTEM: &str = "ID,Surname,Forename,Form,Email\n101,Arden,Mira,9B,mira@school.example\n\
    102,Bolt,Owen,9B,owen@school.example\n103,Cruz,Tala,9B,tala@school.example";

#[test]
fn a_plain_list_is_left_as_it_is() {
    for text in [
        "Mira\nOwen\nMira",
        "Arden, Mira\nBolt, Owen\nCruz, Tala",
        "Mira",
        "Team 1\nTeam 2\nTeam 3",
        "4\n8\n15",
        "A. Arden\nB. Bolt",
        "Max\nPage\nGrant\nMark\nLast",
        "Mira (B)\nMira (C)",
        "🐱\n🐶",
        "",
    ] {
        let list = read(text).unwrap();
        assert_eq!((list.chosen.text.as_str(), list.note.as_str(), list.is_ambiguous), (text, "", false));
        assert_eq!(list.others, [], "{text:?}");
    }
}

#[test]
fn typed_lists_lose_their_titles_numbers_and_brackets() {
    check(
        &[
            ("Name\nMira Arden\nOwen Bolt\nTala Cruz", FULL),
            ("Name\nAna\nJosé\nZoë\n李明\nOmar", "Ana|José|Zoë|李明|Omar"),
            ("Class 9B\n1. Mira\n2. Owen\n3. Tala\n4. Ivo", "Mira|Owen|Tala|Ivo"),
            ("• Mira\n• Owen\n• Tala", SHORT),
            ("# Chess club\n- [x] Mira\n- [ ] Owen\n- [ ] Tala", SHORT),
            ("(1) Mira\n(2) Owen\n(3) Tala", SHORT),
            ("a) Mira\nb) Owen\nc) Tala", SHORT),
            ("1.\tMira\n2.\tOwen\n3.\tTala", SHORT),
            ("1. Mira 2. Owen 3. Tala", SHORT),
            ("1、王芳\n2、李明\n③张伟", "王芳|李明|张伟"),
            ("Girls:\nMira\n\nBoys:\nOwen\nTala\nTotal: 3", SHORT),
            ("Class list\n----------\nMira\nOwen\nTala\n3 students", SHORT),
            ("Mira;;\nOwen;;\nTala;;", SHORT),
            ("Mira,\nOwen,\nTala", SHORT),
            ("Mira, Owen, Tala,\nIvo, Noor", "Mira|Owen|Tala|Ivo|Noor"),
            ("Mira, Owen, Tala and Ivo", "Mira|Owen|Tala|Ivo"),
            ("Class 9B: Mira, Owen, and Tala.", SHORT),
            ("Mira, Owen und Tala", SHORT),
            ("王芳、李明和张伟", "王芳|李明|张伟"),
            ("[\"Mira\", \"Owen\", \"Tala\"]", SHORT),
            ("const names = [\n  'Mira',\n  'O'Neil',\n  \"Cruz, Tala\",\n];", "Mira|O'Neil|Cruz, Tala"),
            ("{Mira, Owen, Tala}", SHORT),
            ("3\nMira\nOwen\nTala", SHORT),
            ("1. Arden, Mira\n2. Bolt, Owen\n3. Cruz, Tala", SURNAME_FIRST),
            ("Name\nArden, Mira\nBolt, Owen\nCruz, Tala", SURNAME_FIRST),
            (
                "Mira Arden <m@school.example>; Owen Bolt <o@school.example>; Tala Cruz<t@school.example>",
                FULL,
            ),
            ("No Name Class\n101 Mira Arden 9B\n102 Owen Bolt 9B\n103 Tala Cruz 9C", FULL),
        ],
        false,
    );
}

#[test]
fn tables_give_only_their_names() {
    check(
        &[
            ("First name\tLast name\nMira\tArden\nOwen\tBolt\nTala\tCruz", FULL),
            (SCHOOL_SYSTEM, FULL),
            (
                "Student,ID,Login,Section,Quiz 1\n,,,,Manual Posting\n    Points Possible,,,,10\n\
                 \"Arden, Mira\",101,mira,Sec 1,5\n\"Bolt, Owen\",102,owen,Sec 1,6\n\"Cruz, Tala\",103,tala,Sec 1,7",
                SURNAME_FIRST,
            ),
            ("101\tMira Arden\t9B\n102\tOwen Bolt\t9B\n103\tTala Cruz\t9B", FULL),
            ("Last, First\nArden, Mira\nBolt, Owen\nCruz, Tala", FULL),
            ("Parent name,Student's name\nIvo Arden,Mira\nNoor Bolt,Owen\nSam Cruz,Tala", SHORT),
            ("Name,First name\nMira Arden,Mira\nOwen Bolt,Owen\nTala Cruz,Tala", FULL),
            ("Mira,Student\nOwen,Student\nTala,Student", SHORT),
            ("Mira Arden,F,marden,5\nOwen Bolt,M,obolt,6\nTala Cruz,F,tcruz,7", FULL),
            (",name,mark\n0,Mira,5\n1,Owen,6\n2,Tala,7", SHORT),
            ("| # | Name |\n|---|:-----|\n| 1 | Mira |\n| 2 | Owen |\n| 3 | Tala |", SHORT),
            ("No  Name        Sex\n1   Mira Arden  F\n2   Owen Bolt   M\n3   Tala Cruz   F", FULL),
            (
                "Hill School,,\nTeacher:,Ms Dunn,\n,,\nNo,Name,Mark\n1,Mira,5\n2,Owen,6\nNo,Name,Mark\n3,Tala,7\n,Average,6",
                SHORT,
            ),
        ],
        false,
    );
}

#[test]
fn tables_are_read_in_other_languages() {
    check(
        &[
            ("番号,名前\n1,春\n2,夏\n3,秋", "春|夏|秋"),
            ("出席番号,姓,名,ふりがな\n1,山田,春,やまだ\n2,田中,夏,たなか", "山田 春|田中 夏"),
            ("三年级二班名单\n学号,姓名,性别\n2401,王芳,女\n2402,李明,男", "王芳|李明"),
            ("번호\t성명\n1\t김하늘\n2\t이바다", "김하늘|이바다"),
            ("sep=;\nNr.;Name;Vorname;Note\n1;Arden;Mira;1,5\n2;Bolt;Owen;2,0\n3;Cruz;Tala;2,5", FULL),
            ("NOM;Prénom;Né(e) le\nArden;Mira;01/02/2011\nBolt;Owen;03/04/2011\nCruz;Tala;05/06/2011", FULL),
            (
                "Nº;Primer apellido;Segundo apellido;Nombre\n1;Gil;Paz;Ana\n2;Sol;Rey;Luz",
                "Ana Gil Paz|Luz Sol Rey",
            ),
            ("№;Фамилия;Имя;Отчество\n1;Орлова;Вера;Ильинична\n2;Белов;Глеб;Ильич", "Вера Орлова|Глеб Белов"),
            ("الرقم,اسم الطالب\n١,ليلى\n٢,عمر", "ليلى|عمر"),
            // No word of these headers is known, so the shape of the table decides.
            ("Namba,Jina,Darasa\n1,Amani,4A\n2,Baraka,4A\n3,Neema,4B", "Amani|Baraka|Neema"),
            ("Enw;Ebost\nMira;m@ysgol.example\nOwen;o@ysgol.example\nTala;t@ysgol.example", SHORT),
        ],
        false,
    );
}

#[test]
fn what_could_be_read_in_two_ways_is_asked() {
    for (text, chosen, label, other) in [
        (
            "Mira Owen Tala Ivo Noor",
            "Mira|Owen|Tala|Ivo|Noor",
            "The text as it was",
            "Mira Owen Tala Ivo Noor",
        ),
        ("Mira Arden Owen Bolt", "Mira|Arden|Owen|Bolt", "Two words a name", "Mira Arden|Owen Bolt"),
        ("Mira Owen Tala", "Mira Owen Tala", "Split at spaces", SHORT),
        ("Mira\tArden\nOwen\tBolt", "Mira Arden|Owen Bolt", "A person in each cell", "Mira|Arden|Owen|Bolt"),
        ("1,Arden,Mira\n2,Bolt,Owen", "Arden Mira|Bolt Owen", "Swap the two columns", "Mira Arden|Owen Bolt"),
        (
            "Mira, Owen, Tala\nIvo, Noor",
            "Mira|Owen|Tala|Ivo|Noor",
            "A person on each line",
            "Mira, Owen, Tala|Ivo, Noor",
        ),
        ("Ms Dunn\n1. Mira\n2. Owen", "Mira|Owen", "Keep “Ms Dunn”", "Ms Dunn|Mira|Owen"),
        ("Skupina 3\nMira\nOwen", "Mira|Owen", "Keep “Skupina 3”", "Skupina 3|Mira|Owen"),
        ("Mira,absent\nOwen,6\nTala,5", "Owen|Tala", "Keep “Mira”", SHORT),
        ("1,Mira\n2,Owen\nTala", "Mira|Owen", "Keep “Tala”", SHORT),
        ("1. Mira\n2. Owen\nTala", SHORT, "Leave out “Tala”", "Mira|Owen"),
    ] {
        check(&[(text, chosen)], true);
        assert_eq!(offer(&read(text).unwrap(), label), other, "{text:?}");
    }
}

#[test]
fn the_note_says_what_was_left_out_and_other_columns_are_on_offer() {
    let list = read(SCHOOL_SYSTEM).unwrap();
    assert_eq!(
        list.note,
        "The names are joined from columns “Surname” and “Forename”. Left out: the header; columns “ID”, “Form” and “Email”."
    );
    assert_eq!(offer(&list, "Column “Forename”"), SHORT);
    assert_eq!(list.others.last().unwrap().text, SCHOOL_SYSTEM);
    let note = read("Class 9B\n1. Mira\n2. Owen").unwrap().note;
    assert_eq!(note, "Left out: the line “Class 9B”; the numbers or bullets before the names.");
}

#[test]
fn a_name_with_a_comma_or_a_quote_reaches_the_field_whole() {
    assert_eq!(names_in(&read("ID,Name\n1,\"Arden, Mira\"").unwrap().chosen.text), "Arden, Mira");
    assert_eq!(
        names_in(&read("ID,Name\n1,\"\"\"Bud\"\n2,\"Bolt\"\"\"").unwrap().chosen.text),
        "\"Bud|Bolt\""
    );
}

#[test]
fn the_limits_are_those_of_the_field() {
    let table = |people: usize| format!("ID,Name\n{}", "7,Mira\n".repeat(people));
    assert_eq!(read(&table(10_000)).unwrap().chosen.text.lines().count(), 10_000);
    for text in [table(10_001), table(50_000), "Mira,".repeat(50_000)] {
        assert!(read(&text).unwrap_err().to_string().contains("10,000 names"));
    }
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn a_roster_gives_its_names_whatever_its_layout(
        // No word of the vocabulary starts with these letters.
        people in prop::collection::btree_set(("X[a-z]{2,8}", "Z[a-zé]{2,8}"), 2..30),
        order in Just(vec![0, 1, 2, 3, 4]).prop_shuffle(),
        separator in prop::sample::select(vec![",", ";", "\t", " | "]),
        quote in prop::sample::select(vec!["", "\""]),
        title in prop::sample::select(vec!["", "Class 9B\n\n", "Hill School\nExported 2024-01-05\n"]),
        line_end in prop::sample::select(vec!["\n", "\r\n", "\r", "\n\n"]),
    ) {
        let line = |cells: [&str; 5]| {
            let cells: Vec<String> = order.iter().map(|&column: &usize| format!("{quote}{}{quote}", cells[column])).collect();
            cells.join(separator) + line_end
        };
        let mut text = title.to_owned() + &line(["ID", "First Name", "Last Name", "Form", "E-mail"]);
        for (id, (given, family)) in (101..).zip(&people) {
            text += &line([&id.to_string(), given, family, "9B", &format!("{given}@school.example")]);
        }
        let expected: Vec<String> = people.iter().map(|(given, family)| format!("{given} {family}")).collect();
        prop_assert_eq!(read(&text).unwrap().chosen.text, expected.join("\n"), "{}", text);
    }

    #[test]
    fn any_text_gives_readings_that_the_field_takes(text in r#"(Name|Mira|and|[12.,;|:"'\[\]“ \t\n•和é@=-]){0,24}"#) {
        let list = read(&text).unwrap();
        let names = names::read(&list.chosen.text).unwrap();
        prop_assert!(!list.note.is_empty() || Ok(&names) == names::read(&text).as_ref(), "{:?}", list);
        prop_assert!(list.others.iter().all(|other| names::read(&other.text).is_ok_and(|other| other != names)));
    }
}
