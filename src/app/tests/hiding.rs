//! What is hidden while the visitor guesses first.

use crate::app::Action;
use crate::app::harness::Harness;
use crate::panels::PanelId;
use crate::panels::PanelId::{Answer, Circle, Graph, Questions};
use crate::plot::gesture::PointerInput;
use crate::plot::layout::{Pixel, PlotBounds};
use crate::ui::{Key, Node, Preferences};

#[test]
fn a_hidden_answer_is_nowhere_until_the_circle_is_played_out() {
    let shown = Harness::opened("n=9000");
    let seat = crate::text::numeral::grouped(crate::j3(9000).unwrap());
    let mut harness = Harness::opened("n=9000&hide=1&m=9000&last=1&save=5");
    harness.enter("batch", "9000 3");
    let gives_away = |harness: &Harness| {
        harness
            .app
            .screen
            .ids()
            .filter(|id| {
                harness.text(id).contains(&seat) || harness.text(id).contains(&seat.replace(',', ""))
            })
            .count()
    };
    assert!(gives_away(&shown) >= 3);
    assert_eq!(gives_away(&harness), 0);
    for &panel in PanelId::ALL {
        assert!(harness.picture(panel).is_none_or(|picture| !picture.contains(&seat)), "{panel:?}");
    }
    assert!(!harness.picture(Graph).unwrap().contains("<circle"));
    assert!(!harness.picture(Circle).unwrap().contains("urviv"));
    for (panel, command) in
        [(Circle, "order-csv"), (Graph, "points-csv"), (Questions, "csv"), (Questions, "copy")]
    {
        harness.press(panel, command);
    }
    assert!(harness.files.is_empty() && harness.clipboard.is_empty());

    harness.enter("guess", "3");
    harness.press(Circle, "play");
    harness.wait(31_000);
    assert_eq!([harness.text("survivor"), harness.text("guess-reply")], [&seat, "The guess was wrong."]);
}

fn found(harness: &Harness) -> Vec<(u32, u32)> {
    harness.app.state.model.found().iter().map(|found| (found.n, found.seat)).collect()
}

fn play_to_the_end(harness: &mut Harness) {
    harness.act(Action::Key(Circle, Key::End));
}

#[test]
fn each_finished_round_is_found_and_offers_the_next_n() {
    let mut harness = Harness::opened("n=1&k=2&hide=1");
    for n in 2..=16 {
        assert_eq!(harness.text("next-round"), format!("Next: {n} people"));
        harness.press(Circle, "next-round");
        assert_eq!(harness.text("survivor"), "");
        assert!(harness.attribute("next-round", "hidden").is_some());
        assert_eq!(found(&harness).len(), n - 1);
        play_to_the_end(&mut harness);
    }
    // OEIS A006257.
    let expected: Vec<(u32, u32)> = (1..).zip([1, 1, 3, 1, 3, 5, 7, 1, 3, 5, 7, 9, 11, 13, 15, 1]).collect();
    assert_eq!(found(&harness), expected);
    assert!(harness.link().contains("found=1-16"));
    assert_eq!(found(&Harness::opened(&harness.link())), expected);
}

#[test]
fn the_next_n_skips_what_was_found_and_names_have_none() {
    let mut harness = Harness::opened("n=4&hide=1&found=5-6,9&turn=3");
    harness.act(Action::Key(Circle, Key::Enter));
    assert_eq!(harness.value("n"), "7");
    assert!(harness.link().contains("found=4-6,9"));

    let named = Harness::opened("names=Ash,Birch,Elm&hide=1&turn=2");
    assert!(named.attribute("next-round", "hidden").is_some());
    assert_eq!(found(&named), []);
}

#[test]
fn what_was_found_starts_afresh_with_another_k_or_other_rules_and_outlasts_show_all() {
    let link = "n=9&hide=1&found=1-5";
    for (id, text) in [("k", "2"), ("seats", "0"), ("anchor", "2")] {
        let mut harness = Harness::opened(link);
        assert_eq!(found(&harness).len(), 5);
        harness.enter(id, text);
        assert_eq!(found(&harness), [], "{id}");
    }
    let mut harness = Harness::opened(link);
    harness.enter("k", "3x");
    harness.enter("k", "3");
    assert_eq!(found(&harness).len(), 5);
    harness.press(Circle, "hide");
    assert!(!harness.link().contains("found") && !harness.link().contains("hide"));
    assert!(harness.attribute("root", "data-graph-beside").is_some());
    harness.press(Circle, "hide");
    assert_eq!(found(&harness).len(), 5);
    Harness::opened("hide=1&found=0-3").assert_says("message", "from 1 to 10,000");
}

#[test]
fn a_finished_round_shows_its_own_answer_and_no_rule() {
    let harness = Harness::opened("n=7&hide=1&turn=6&save=2");
    assert_eq!([harness.text("survivor"), harness.text("order")], ["4", "3, 6, 2, 7, 5, 1, 4"]);
    harness.assert_says("save-reply", "Show all");
    assert_eq!(Harness::opened("n=7&hide=1&turn=6").text("save-example"), "survives if k is …");
}

#[test]
fn guesses_are_typed_taken_back_and_counted() {
    let mut harness = Harness::opened("hide=1");
    harness.enter("guess", "3, 16, 31, 31");
    assert_eq!(harness.text("guess-reply"), "4 of 4 guesses still stand.");
    harness.press(Circle, "forward");
    assert_eq!(harness.text("guess-reply"), "3 of 4 guesses still stand.");
    harness.press(Circle, "take-back 30");
    assert!(harness.link().contains("guess=3,16,31"));
    play_to_the_end(&mut harness);
    assert_eq!(Harness::opened(&harness.link()).text("guess-reply"), "1 of 3 guesses was right.");
    harness.press(Circle, "next-round");
    assert_eq!(harness.value("guess"), "");
}

#[test]
fn a_tap_adds_a_guess_and_keeps_text_that_could_not_be_read() {
    let mut harness = Harness::opened("n=4&seats=0&hide=1");
    harness.act(Action::Measure(vec![(Circle, PlotBounds::new(400.0, 400.0))], Preferences::default()));
    let tap = |harness: &mut Harness, x, y| {
        harness.act(Action::Point(Circle, PointerInput::Click(Pixel::new(x, y))));
        harness.wait(50);
    };
    for (x, y) in [(200.0, 35.0), (365.0, 200.0), (365.0, 200.0), (200.0, 200.0)] {
        tap(&mut harness, x, y);
    }
    assert_eq!(harness.value("guess"), "0,1,1");
    harness.enter("guess", "2, 4");
    tap(&mut harness, 200.0, 35.0);
    assert_eq!(harness.value("guess"), "2, 4,0");
    assert_eq!(harness.text("guess-reply"), "There is no seat 4: the seats are 0 to 3.");
}

#[test]
fn guesses_may_be_names_but_not_one_that_two_seats_share() {
    let mut harness = Harness::opened("names=Ana,Bo,Ana,Cy&hide=1");
    harness.enter("guess", "bo, 1, Cy");
    assert_eq!(harness.text("guess-reply"), "3 of 3 guesses still stand.");
    harness.enter("guess", "Bo, Ana");
    assert_eq!(harness.text("guess-reply"), "“Ana” is the name of seats 1 and 3. Give the seat’s number.");
}

#[test]
fn a_circle_too_large_to_play_says_what_works() {
    let harness = Harness::opened("n=10001&hide=1");
    for id in ["circle-status", "order"] {
        harness.assert_says(id, "“Show all”");
    }
    assert!(harness.attribute("guessing", "hidden").is_some());
}

#[test]
fn no_note_in_an_embed_names_show_all() {
    for (view, id) in [("circle", "circle-status"), ("gain", "gain-absence")] {
        let link = format!("n=10001&hide=1&view={view}");
        Harness::opened(&link).assert_says(id, "“Show all”");
        let note = Harness::opened(&format!("{link}&embed=1")).text(id);
        assert!(!note.is_empty() && !note.contains("Show all"), "{note}");
    }
}

#[test]
fn the_worksheet_is_the_same_at_every_turn_and_states_the_rules() {
    let fresh = Harness::opened("n=12&k=2&hide=1");
    let played = Harness::opened("n=12&k=2&hide=1&turn=11&guess=9");
    assert_eq!(
        fresh.app.screen.children_of("worksheet-body"),
        played.app.screen.children_of("worksheet-body")
    );
    for part in ["one stays and the next leaves", "12 people", "5 people"] {
        fresh.assert_says("worksheet-body", part);
    }
    let with_rules = Harness::opened("n=12&first=11&counts=3,-3&hide=1");
    with_rules.assert_says("worksheet-body", "seat 11 leaves first");
    with_rules.assert_says("worksheet-body", "3,-3");
    assert!(!with_rules.text("worksheet-body").contains("5 people"));
    Harness::opened("n=24&start=2&hide=1").assert_says("worksheet-body", "turn212223seat out");
    assert_eq!(Harness::opened("n=12").text("worksheet-body"), "");
}

#[test]
fn the_example_starts_a_lesson_afresh_whatever_was_set() {
    for link in ["", "names=Ash,Birch&counts=3,-3&start=2", "n=4&k=2&hide=1&found=1-9&turn=3&guess=1"] {
        let mut harness = Harness::opened(link);
        harness.press(Answer, "example-lesson");
        assert_eq!(
            [harness.value("n"), harness.value("k"), harness.text("survivor")],
            ["4", "2", ""],
            "{link}"
        );
        assert_eq!((found(&harness), harness.value("guess")), (vec![], String::new()), "{link}");
        play_to_the_end(&mut harness);
        assert_eq!(found(&harness), [(4, 1)], "{link}");
    }
}

#[test]
fn an_ordinary_round_ends_by_offering_a_guess_for_the_next_n() {
    let mut harness = Harness::opened("n=7");
    assert!(harness.attribute("guess-next", "hidden").is_some());
    play_to_the_end(&mut harness);
    assert_eq!(harness.attribute("guess-next", "hidden"), None);
    assert_eq!(harness.text("guess-next"), "Now guess for 8");
    harness.press(Circle, "guess-next");
    assert_eq!([harness.value("n"), harness.value("turn"), harness.text("survivor")], ["8", "0", ""]);
    for link in ["n=7&hide=1&turn=6", "names=Ash,Birch&turn=1", "n=10000&turn=9999"] {
        assert!(Harness::opened(link).attribute("guess-next", "hidden").is_some(), "{link}");
    }
}

#[test]
fn of_thousands_of_found_circles_the_table_holds_all_and_shows_those_around_n_and_says_so() {
    for (n, first, last) in [(20, "1", "200"), (5000, "4,900", "5,099"), (10_000, "9,801", "10,000")] {
        let harness = Harness::opened(&format!("n={n}&k=1&hide=1&found=1-10000"));
        let mut rows = harness.app.screen.children_of("found-rows").to_vec();
        assert_eq!(rows.len(), 10_000);
        rows.retain(|row| matches!(row, Node::Element(row) if row.attributes.iter().all(|(name, _)| *name != "hidden")));
        // For k = 1 the survivor is n.
        assert_eq!(
            [&rows[0], &rows[rows.len() - 1]].map(Node::text_content),
            [first.repeat(2), last.repeat(2)]
        );
        harness.assert_says("graph-note", "200 circles");
        assert!(harness.link().contains("found=1-10000"));
    }
}
