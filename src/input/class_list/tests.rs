//! All names here are made up. The tables have the shapes that school systems export.

use super::{ClassList, Columns, read};
use crate::input::{content, names};
use crate::testing::seeded;
use proptest::prelude::*;

/// The names that the field gets, separated by `|`.
fn guessed(text: &str) -> String {
    names::read(&read(text).unwrap().text()).unwrap().join("|")
}

/// Checks all the cases before it fails, so that a change shows every list that it breaks.
fn check(cases: &[(&str, &str)]) {
    let wrong = cases.iter().filter(|(text, expected)| guessed(text) != *expected);
    let wrong: Vec<String> = wrong.map(|(text, _)| format!("{text:?} gave {}", guessed(text))).collect();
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
        assert_eq!((list.text().as_str(), list.is_plain), (text, true));
    }
}

#[test]
fn typed_lists_lose_their_titles_numbers_and_brackets() {
    check(&[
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
        ("1. Mira\n2. Owen\n3. Tala\nTotal: 3", SHORT),
        ("9B\nMira\nOwen\nTala", SHORT),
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
        ("Mira Arden <m@school.example>; Owen Bolt <o@school.example>; Tala Cruz<t@school.example>", FULL),
        ("No Name Class\n101 Mira Arden 9B\n102 Owen Bolt 9B\n103 Tala Cruz 9C", FULL),
    ]);
}

#[test]
fn tables_give_only_their_names() {
    check(&[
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
    ]);
}

#[test]
fn tables_are_read_in_other_languages() {
    check(&[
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
        // No word of this header is known, so the shape of the table decides.
        ("Namba,Jina,Darasa\n1,Amani,4A\n2,Baraka,4A\n3,Neema,4B", "Amani|Baraka|Neema"),
    ]);
}

/// Makes one of the choices that tests/data/lists.tsv names.
fn choose(list: &mut ClassList, choice: &str, wanted: &str) {
    match choice.split(' ').collect::<Vec<_>>()[..] {
        ["ticks"] => {
            let columns = list.ticked_columns();
            let is_wrong = |&index: &usize| {
                list.rows[index].is_ticked != wanted.contains(&list.rows[index].name(&columns))
            };
            let wrong: Vec<usize> = (0..list.rows.len()).filter(is_wrong).take(2).collect();
            wrong.into_iter().for_each(|index| list.toggle_row(index));
        }
        [count, "word" | "words"] => list.max_words = Some(count.parse().unwrap()),
        ["column", number] => list.toggle_column(number.parse::<usize>().unwrap() - 1),
        ["one", "after", "another"] => list.columns = Columns::OneAfterAnother,
        _ => panic!("{choice} is no choice"),
    }
}

#[test]
fn the_sample_lists_give_their_names() {
    for line in
        include_str!("../../../tests/data/lists.tsv").lines().filter(|line| !line.starts_with('#')).skip(1)
    {
        let [kind, text, expected] = line.split('\t').collect::<Vec<_>>()[..] else { panic!("{line}") };
        let text = text.replace("\\n", "\n").replace("\\t", "\t").replace("\\u2060", "\u{2060}");
        if expected == "refused" {
            assert!(content::of_file(&text).unwrap_err().to_string().contains("paste them here"), "{kind}");
            continue;
        }
        assert!(matches!(content::of_file(&text), Ok(content::Content::ClassList { .. })), "{kind}");
        let mut list = read(&text).unwrap();
        let (choices, wanted) = expected.split_once(": ").unwrap_or(("", expected));
        for choice in choices.split_terminator(", ") {
            choose(&mut list, choice, wanted);
        }
        assert_eq!(list.names().join("|"), wanted, "{kind}");
    }
}

#[test]
fn every_line_above_a_list_with_numbers_or_bullets_is_left_out() {
    let titles =
        ["Quiz night, who comes?", "29 October", "1月5日 数学游戏", "Bring a pencil", "Where: the hall"];
    for markers in
        [["1. ", "2. ", "3. "], ["01) ", "02) ", "03) "], ["• "; 3], ["- "; 3], ["1、", "2、", "3、"]]
    {
        let items = format!("{}Mira\n{}Owen\n{}Tala", markers[0], markers[1], markers[2]);
        for first in 0..titles.len() {
            for last in first..titles.len() {
                check(&[(&format!("{}\n{items}", titles[first..=last].join("\n")), SHORT)]);
            }
        }
    }
    // Numbers that were typed in several ways, or sorted out of order, all mark people.
    check(&[("1 Mira\n2. Owen\n3. Tala", SHORT), ("3. Mira\n1. Owen\n2. Tala", SHORT)]);
}

#[test]
fn nobody_is_dropped_for_a_name_or_for_standing_above_one() {
    for word in ["Mark", "Marks", "Nomi", "Schüler", "Klas", "Last", "Child", "Žák", "Пол"] {
        check(&[
            (&format!("{word}\nOwen\nTala"), &format!("{word}|Owen|Tala")),
            (&format!("Anna\n{word}\nOwen\nTala\nIvo"), &format!("Anna|{word}|Owen|Tala|Ivo")),
            (&format!("{word},absent\nOwen,6\nTala,5"), &format!("{word}|Owen|Tala")),
            (&format!("{word}\tHouse\nOwen\tBolt"), &format!("{word} House|Owen Bolt")),
        ]);
    }
    check(&[
        ("Mira\nName\nOwen\nTala", SHORT),
        ("Mira,5\nName,Mark\nOwen,6\nTala,4", SHORT),
        ("Schüler;Klasse\nMira;6a\nOwen;6a\nTala;6b", SHORT),
        ("Mira,Teacher\nOwen,Student\nTala,Student", SHORT),
        ("Mira\tno address\tabsent\nOwen\to@school.example\t5\nTala\tt@school.example\t6", SHORT),
        ("Louis 14\nMira\nOwen", "Louis 14|Mira|Owen"),
        ("1,Mira\n2,Owen\nTala", SHORT),
        ("1. Mira\n2. Owen\nTala", SHORT),
        ("Mira 1\nMira 2\nOwen\nTala\nIvo", "Mira 1|Mira 2|Owen|Tala|Ivo"),
        (
            "Name,Email\nMira,home@school.example\nOwen,home@school.example\nMira,m@school.example",
            "Mira|Owen|Mira",
        ),
    ]);
}

#[test]
fn an_address_or_a_phone_number_is_no_part_of_a_name() {
    check(&[
        ("Mira 07700 900123\nOwen\nTala", SHORT),
        ("Mira\nOwen (mum: 555-010-0001)\nTala - tala@school.example", SHORT),
        ("Mira\n(555) 010-0000\nOwen\n+44 7700 900123\nTala", SHORT),
        ("Mira, m@school.example\nOwen, o@school.example\nTala, t@school.example", SHORT),
        ("Mira, 12 High Street\nOwen, 3 Mill Lane\nTala, 40 Park Road", SHORT),
        ("ID,Name\n1,Mira (m@school.example)\n2,Owen\n3,Tala", SHORT),
        ("\"Arden, Mira\" <m@school.example>, \"Bolt, Owen\" <o@school.example>", "Arden, Mira|Bolt, Owen"),
        ("First,Last\nMira,Arden\nOwen,o@school.example\nTala,Cruz", "Mira Arden|Owen|Tala Cruz"),
        ("ID,Name\n1,Mira\n2,Owen\n3,Tala\nWrite to office@school.example", SHORT),
        ("王芳13800138000\n李明13900139000", "王芳|李明"),
        ("mira@school.example\nowen@school.example", "mira|owen"),
    ]);
}

#[test]
fn a_line_with_only_spaces_is_split_from_four_words_on() {
    check(&[
        ("Mira Owen Tala", "Mira Owen Tala"),
        ("Mira Owen Tala Ivo", "Mira|Owen|Tala|Ivo"),
        ("Mira, Owen, Tala\nIvo, Noor", "Mira|Owen|Tala|Ivo|Noor"),
    ]);
}

#[test]
fn ticks_choose_the_rows_and_the_columns_and_two_columns_can_be_swapped() {
    let mut list = read(SCHOOL_SYSTEM).unwrap();
    assert_eq!((list.header, list.is_plain), (Some(0), false));
    list.swap_columns();
    list.toggle_row(2);
    assert_eq!(list.names(), ["Arden Mira", "Cruz Tala"]);
    list.toggle_column(1);
    list.toggle_column(3);
    assert_eq!(list.names(), ["Mira 9B", "Tala 9B"]);

    // What was cut from a name has a column, and can be ticked back.
    let mut list = read("1. Mira 9B\n2. Owen 9C").unwrap();
    assert_eq!(list.rows[0].cells, ["1.", "Mira", "9B"]);
    list.toggle_column(2);
    assert_eq!(list.names(), ["Mira 9B", "Owen 9C"]);
}

#[test]
fn a_name_with_a_comma_a_quote_or_a_joiner_reaches_the_field_whole() {
    check(&[
        ("ID,Name\n1,\"Arden, Mira\"", "Arden, Mira"),
        ("ID,Name\n1,\"\"\"Bud\"\n2,\"Bolt\"\"\"", "\"Bud|Bolt\""),
        (
            "\u{200e}علی\u{200c}رضا\n👩\u{200d}🚀\nMi\u{200d}ra\u{a0}Arden",
            "علی\u{200c}رضا|👩\u{200d}🚀|Mira Arden",
        ),
    ]);
}

/// The field skips a line of separators, which leaves one line. That must not be split.
#[test]
fn a_ticked_row_of_separators_splits_no_name() {
    let text = names::write(&["Arden; Mira".to_owned(), ",".to_owned()]);
    assert_eq!(names::read(&text).unwrap(), ["Arden; Mira"]);
}

#[test]
fn empty_rows_and_cells_count_toward_no_limit() {
    let margin = ",".repeat(100);
    let sheet = format!("{margin}Name,\n{margin}Mira,\n{margin}Owen,\n{}", ",,,,,\n".repeat(1_000_000));
    assert_eq!(guessed(&sheet), "Mira|Owen");
    let table = |people: usize| format!("ID,Name\n{}", "7,Mira\n".repeat(people));
    assert_eq!(read(&table(10_000)).unwrap().names().len(), 10_000);
    for text in [table(20_000), "Mira,".repeat(50_000)] {
        assert!(read(&text).unwrap_err().to_string().contains("20,000 rows"));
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
        prop_assert_eq!(read(&text).unwrap().names(), expected, "{}", text);
    }
}
