//! The link keys and the exports that have been released. Add to this file; never weaken it.
//!
//! It holds values and leaves wording free. They are those of the paper, the OEIS, judges, and circles counted by hand.

use super::markup::tags;
use super::saved;
use crate::app::harness::Harness;
use crate::panels::PanelId::{self, Answer, Circle, Constant, Gain, Gaps, Graph, Questions, Table};

/// Opens a link, and lets the first frame pass.
#[track_caller]
fn opened(link: &str) -> Harness {
    let mut harness = Harness::opened(link);
    harness.wait(50);
    harness.finish();
    assert_eq!(harness.text("message"), "", "{link}");
    harness
}

/// The numbers in a text, in order and without digit groups.
fn numbers(text: &str) -> Vec<String> {
    let mut numbers = Vec::new();
    for word in text.split(|character: char| !character.is_ascii_digit() && !",.".contains(character)) {
        let number = word.trim_matches([',', '.']).replace(',', "");
        if !number.is_empty() {
            numbers.push(number);
        }
    }
    numbers
}

#[test]
fn the_keys_of_the_problem_give_their_survivor() {
    for (link, survivor) in [
        ("", "31"),
        ("n=40&k=7&unknown=1", "24"),
        ("n=50%20million", "13,783,435"),
        ("n=2^5+9", "31"),
        ("n=2%5E5%2B9&v=1", "31"),
        ("names=Ash,Birch,Elm", "2"),
        ("seats=0", "30"),
        ("seats=1&direction=clockwise&hide=0", "31"),
        ("n=7&direction=anticlockwise", "5"),
        ("n=99&k=5&start=23", "64"),
        ("n=100&k=9999&first=98", "93"),
        ("names=Ash,Birch,Elm&start=Birch", "3"),
        ("names=Ash,Birch,Elm&first=Ash", "3"),
        ("n=8&counts=3,-3", "2"),
        ("n=235&counts=2,3,4,...", "235"),
        ("n=7&seats=1&direction=clockwise&base=10&printed=0", "4"),
        ("n=6&counts=primes", "4"),
        ("n=5&k=1&own=3,2,1,-3,-1", "2"),
        ("hide=1", ""),
        ("hide=1&turn=39", ""),
        ("hide=1&turn=40", "31"),
    ] {
        assert_eq!(opened(link).text("survivor"), survivor, "{link}");
    }
}

#[test]
fn the_key_of_names_is_read_as_the_guide_says() {
    for (names, survivor) in [
        ("Ash,Birch,Elm", "Birch"),
        ("Ash%3BBirch%3BElm", "Birch"),
        ("Ash%09Birch%09Elm", "Birch"),
        ("Ash%0ABirch%2C%20Silver%0AElm", "Birch, Silver"),
    ] {
        let harness = opened(&format!("names={names}"));
        assert_eq!([harness.value("n"), harness.text("survivor-name")], ["3", survivor]);
    }
}

#[test]
fn the_keys_of_the_graph_give_their_range() {
    for (link, first, last) in [
        ("", "1", "50"),
        ("from=10^100-25&to=10^100+25", "10^100-25", "10^100+25"),
        ("figure=17", "3986218", "229865455"),
        ("k=4&tips=10", "3875", "51617"),
    ] {
        let harness = opened(link);
        assert_eq!([harness.value("from"), harness.value("to")], [first, last], "{link}");
    }
}

#[test]
fn the_keys_of_the_questions_give_their_answers() {
    for (link, id, expected) in [
        ("m=40", "m-reply", "16"),
        ("seat=35", "seat-reply", "39"),
        ("n=7&last=3", "last-reply", "5 1 4"),
        ("n=7&last=3&lastby=turn", "last-reply", "5 1 4"),
        ("n=7&last=3&lastby=seat", "last-reply", "1 4 5"),
        ("n=6&save=1,2,3", "save-reply", "5"),
        ("n=9&save=4", "save-reply", "42"),
        ("n=7&list=order", "order", "3 6 2 7 5 1 4"),
        ("n=7&list=deck", "order", "6 3 1 7 5 2 4"),
        ("n=7&k=2&first=1&list=deck", "order", "1 6 2 5 3 7 4"),
        ("n=7&direction=anticlockwise", "order", "6 3 7 2 4 1 5"),
        ("n=8&counts=3,-3", "order", "3 8 4 7 5 6 1 2"),
        ("n=5&k=1&own=3,2,1,-3,-1", "order", "1 4 5 3 2"),
        ("last=2", "last-reply", "16 31"),
    ] {
        let found = numbers(&opened(link).text(id)).join(" ");
        assert!(format!(" {found} ").contains(&format!(" {expected} ")), "{link}: {found}");
    }
}

#[test]
fn the_keys_of_the_gain_the_table_and_the_constant_give_their_numbers() {
    for (link, id, expected) in [
        ("", "gain-readout", "52.6066"),
        ("qfrom=18&q=39", "gain-readout", "50.6329"),
        ("q=39&printed=1", "gain-readout", "50.6329"),
        ("q=39&printed=1", "gain-readout", "95.4922"),
        ("row=17", "rows", "3,986,218"),
        ("base=3/2", "rows", "210112102"),
        ("k=4&places=9", "constant-digits", "076395730"),
    ] {
        assert!(opened(link).text(id).contains(expected), "{link}");
    }
    assert!(!opened("base=10").text("rows").contains("210112102"));
    assert!(!opened("q=39&printed=0").text("gain-readout").contains("95.4922"));
}

#[test]
fn the_keys_of_a_lesson_give_what_was_found_and_guessed() {
    let found = opened("n=20&k=2&hide=1&found=1-3,12");
    let rows: Vec<(u32, u32)> = found.app.state.model.found().iter().map(|row| (row.n, row.seat)).collect();
    assert_eq!(rows, [(1, 1), (2, 1), (3, 3), (12, 9)], "OEIS A006257");

    let guessed = opened("hide=1&guess=7,31,31&turn=40");
    assert_eq!(guessed.value("guess"), "7,31,31");
    assert_eq!(numbers(&guessed.text("guess-reply")), ["2", "3"]);
}

#[test]
fn the_key_of_an_embed_shows_one_plot() {
    for (link, panel) in [("embed=1", Circle), ("embed=1&view=graph", Graph), ("embed=1&view=gain", Gain)] {
        let env = opened(link).app.state.env;
        assert_eq!((env.is_embedded, env.enlarged), (true, Some(panel.name())), "{link}");
    }
    assert!(!opened("embed=0").app.state.env.is_embedded);
}

#[test]
fn the_key_of_the_band_adds_to_the_gain_curve() {
    let [default, without, with] = ["", "band=0", "band=1"].map(|link| opened(link).picture(Gain).unwrap());
    assert_eq!(default, without);
    assert!(with.len() > without.len());
}

#[test]
fn every_key_is_written_back_to_the_link() {
    let links = "n=40&k=7 names=Ash,Birch seats=0 direction=anticlockwise start=3 first=3 counts=primes own=3,1,7&n=3 \
                 turn=7 hide=1 view=graph view=gain view=circle view=race from=5&to=60 scale=log scale=share figure=17 \
                 k=4&tips=10 qfrom=18&q=39 qscale=log q=5000&qscale=linear printed=1 row=17 rowto=32 places=9 base=3/2 \
                 m=5 seat=9 last=2 save=1-2&n=6 lastby=seat list=deck band=1 hide=1&found=1-8,12 \
                 hide=1&guess=7,16,16 view=graph&embed=1 open=gaps open=constant open=gaps,constant \
                 q=1000&open=";
    for link in links.split_whitespace() {
        let written = opened(link).link();
        for pair in link.split('&') {
            assert!(written.split(['#', '&']).any(|found| found == pair), "{pair} is not in {written}");
        }
    }
}

/// Checks that the page has a button for the command, the name of the file that it saves, and how the file starts.
#[track_caller]
fn assert_saves(link: &str, panel: PanelId, command: &str, name: &str, start: &str) {
    assert!(tags().iter().any(|tag| tag.panel == Some(panel) && tag.attribute("data-do") == Some(command)));
    let mut harness = opened(link);
    let text = saved(&mut harness, panel, command);
    assert_eq!(harness.files[0].0.name, format!("josephus-{name}"));
    assert!(text.starts_with(start), "{name} holds {text}");
}

#[test]
fn the_files_of_the_graph_keep_their_names_and_columns() {
    let view = "from=29&to=46";
    let points = "n,survivor,kind\n29,26,\n30,29,pure\n31,1,low\n";
    assert_saves(view, Graph, "points-csv", "points-k3-n29-to-46.csv", points);
    assert_saves(view, Graph, "points-b-file", "points-k3-n29-to-46-b-file.txt", "29 26\n30 29\n31 1\n");
    let runs = "first_n,first_survivor,last_n,last_survivor,last_kind\n29,26,30,29,pure\n31,1,46,46,fixed\n";
    assert_saves(view, Graph, "runs-csv", "runs-k3-n29-to-46.csv", runs);
    let high_points = "n,survivor,kind\n13,13,fixed\n20,20,fixed\n30,29,pure\n46,46,fixed\n";
    assert_saves("figure=3", Graph, "high-points-csv", "high-points-k3-n13-to-46.csv", high_points);
    let name = "high-points-k3-n3986218-to-229865455.csv";
    assert_saves("figure=17", Graph, "high-points-csv", name, "n,survivor,kind\n3986218,3986218,fixed\n");
    let long = "n,survivor,kind\n1_000_000_000_000_001,1_000_000_000_000_001,fixed\n";
    let name = "points-k1-n1000000000000001-to-1000000000000009-spreadsheet.csv";
    assert_saves("k=1&from=10^15+1&to=10^15+9", Graph, "spreadsheet", name, long);
}

#[test]
fn the_files_of_the_table_keep_their_names_and_columns() {
    let rows = "index,fixed_point,pure_points_after\n1,1,0\n2,2,3\n3,13,0\n";
    for (link, format, name, start) in [
        ("", "csv", "1-to-50.csv", rows),
        ("", "spreadsheet", "1-to-50-spreadsheet.csv", rows),
        ("rowto=4", "b-file", "1-to-4-b-file.txt", "1 1\n2 2\n3 13\n4 20\n"),
    ] {
        let mut harness = opened(link);
        harness.type_in("table-format", format);
        assert!(saved(&mut harness, Table, "download").starts_with(start), "{name}");
        assert_eq!(harness.files[0].0.name, format!("josephus-fixed-points-k3-{name}"));
    }
    let rows_of_k_4 = saved(&mut opened("k=4&rowto=32"), Table, "download");
    assert!(rows_of_k_4.lines().last().unwrap().starts_with("32,") && rows_of_k_4.lines().count() == 33);
    let with_base = saved(&mut opened("base=3/2"), Table, "download");
    assert!(with_base.starts_with("index,fixed_point,pure_points_after,base_3_2\n1,1,0,2\n2,2,3,21\n"));
    assert_eq!(saved(&mut opened(""), Table, "download").lines().nth(17), Some("17,3986218,7"));
}

#[test]
fn the_files_of_the_gain_the_gaps_and_the_constant_keep_their_names_and_columns() {
    let gain = "q,extremal_iterations,percent_saved,percent_as_printed\n18,45,60.000000,125.603";
    assert_saves("qfrom=18&q=39", Gain, "csv", "gain-q18-to-39.csv", gain);
    let gain_rows = saved(&mut opened("qfrom=18&q=39"), Gain, "csv");
    assert!(gain_rows.lines().last().unwrap().starts_with("39,79,50.6329"));
    let block_gain = "q,extremal_iterations,percent_saved,block_stops\n10,27,40.740741,16\n";
    assert_saves("k=4&qfrom=10&q=39", Gain, "csv", "gain-k4-q10-to-39.csv", block_gain);
    let gaps = "pure_points,count,model_count,record_at\n0,502,500.000000,\n";
    assert_saves("q=1000", Gaps, "csv", "gaps-k3-q1000.csv", gaps);
    assert_saves("places=4", Constant, "download", "constant-k3-4places.txt", "1.6222");
}

#[test]
fn the_files_of_one_circle_keep_their_names_and_columns() {
    assert_saves("n=10^100", Answer, "download", "survivor-n1e100-k3.txt", "45287842590770468809");
    assert_saves("n=7", Circle, "order-csv", "order-n7-k3.csv", "turn,seat\n1,3\n2,6\n3,2\n");
    assert_saves("n=7", Circle, "order-b-file", "order-n7-k3-b-file.txt", "1 3\n2 6\n3 2\n");
    assert_saves("n=7&list=deck", Questions, "csv", "deck-n7-k3.csv", "seat,turn\n1,6\n2,3\n3,1\n");
    let order = "\u{feff}turn,seat,name\n1,3,Elm\n2,1,Ash\n3,2,'=Birch\n";
    assert_saves("n=7&k=4&list=deck", Questions, "csv", "deck-n7-k4.csv", "seat,turn\n1,2\n2,7\n3,6\n");
    assert_saves("names=Ash,%3DBirch,Elm", Questions, "csv", "order-n3-k3.csv", order);
    let deck = "\u{feff}seat,turn,name\n1,2,Ash\n2,3,'@Birch\n3,1,Elm\n";
    assert_saves("names=Ash,%40Birch,Elm&list=deck", Questions, "csv", "deck-n3-k3.csv", deck);
}
