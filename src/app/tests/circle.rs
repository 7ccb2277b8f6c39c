//! The circle and its player.

use super::labels::texts_of;
use super::painted;
use crate::app::Action;
use crate::app::harness::Harness;
use crate::panels::PanelId::Circle;
use crate::plot::gesture::PointerInput;
use crate::plot::ink::Ink;
use crate::plot::layout::{Pixel, PlotBounds};
use crate::plot::navigator::Step;
use crate::plot::shape::Shape;
use crate::ui::Key;
use std::collections::BTreeSet;

#[test]
fn the_turn_survives_bad_input_but_not_a_new_circle() {
    let mut harness = Harness::opened("n=41&turn=20");
    for (n, turn) in [("41x", "20"), ("41", "20"), ("42", "0")] {
        harness.enter("n", n);
        assert_eq!(harness.value("turn"), turn);
    }
}

#[test]
fn the_arrow_keys_count_seat_by_seat() {
    let mut harness = Harness::opened("n=7&view=circle");
    let turns = [(); 5].map(|()| {
        harness.act(Action::Key(Circle, Key::Arrow(Step::Forward)));
        harness.value("turn")
    });
    assert_eq!(turns, ["0", "0", "0", "1", "1"]);
    harness.act(Action::Key(Circle, Key::Arrow(Step::Forward)));
    assert!(harness.text("circle-status").contains("Seat 5 counts “two”"));
}

#[test]
fn other_rules_reach_the_circle_and_the_panels_of_a_constant_k_say_so() {
    // NTHU Online Judge 10480, and Baekjoon 2346.
    assert_eq!(Harness::opened("n=5&k=1&own=3,2,1,-3,-1").text("order"), "1, 4, 5, 3, 2");
    let harness = Harness::opened("n=8&counts=3,-3&m=2&turn=1");
    assert_eq!([harness.text("order"), harness.text("m-reply")], ["3, 8, 4, 7, 5, 6, 1, 2", "is seat 8"]);
    assert_eq!(
        harness.text("circle-status"),
        "Seat 3 is out. 7 remain. Seat 2 counts “one”, and seat 8 leaves next."
    );
    for id in ["graph-note", "race-status", "table-note"] {
        assert!(harness.text(id).contains("constant k"), "{id}");
    }
}

#[test]
fn every_name_of_a_class_stands_in_its_picture() {
    let class = "Alexandra,Benjamin,Chloé,Dmitri,Eleanor,Fatima,Gabriel,Hana,Ibrahim,Julia,Kenji,Lucía,Mohammed,Nora,Oscar,\
                 Priya,Quentin,Rosa,Samuel,Tatiana,Umar,Valentina,William,Xin,Yusuf,Zoë,Amélie,Bartholomew,Carolina,Dominic";
    let names: Vec<&str> = class.split(',').collect();
    for size in 1..=names.len() {
        let picture =
            Harness::opened(&format!("hide=1&names={}", names[..size].join(","))).picture(Circle).unwrap();
        let missing =
            Vec::from_iter(names[..size].iter().filter(|name| !picture.contains(&format!(">{name}<"))));
        assert!(missing.is_empty(), "{missing:?} of {size}");
    }
}

#[test]
fn the_status_says_who_is_out_who_counts_and_who_is_next() {
    let mut harness = Harness::opened("n=7");
    assert_eq!(harness.text("circle-status"), "7 remain. Seat 1 counts “one”, and seat 3 leaves next.");
    harness.press(Circle, "forward");
    harness.press(Circle, "forward");
    assert_eq!(
        harness.text("circle-status"),
        "Seat 6 is out. 5 remain. Seat 7 counts “one”, and seat 2 leaves next."
    );
    harness.type_in("turn", "6");
    assert_eq!(harness.text("circle-status"), "Seat 1 is out. Seat 4 survives.");
}

#[test]
fn the_circle_plays_only_when_asked_and_stops_on_the_survivor() {
    let mut harness = Harness::opened("n=10000");
    harness.wait(1000);
    assert_eq!(harness.value("turn"), "0");
    harness.enter("n", "41");
    harness.type_in("speed", "6000");
    harness.press(Circle, "play");
    harness.wait(1000);
    assert_eq!(harness.text("circle-status"), "Seat 16 is out. Seat 31 survives.");
    assert_eq!(harness.text("play"), "Play");
}

/// The texts on the circle's canvas at this size, each with the size of its font.
fn painted_texts(harness: &mut Harness, bounds: PlotBounds) -> Vec<(String, f64)> {
    let mut texts = Vec::new();
    for (_, shape) in &painted(harness, Circle, bounds).shapes {
        if let Shape::Text { text, font, .. } = shape {
            texts.push((text.clone(), font.size));
        }
    }
    texts
}

#[test]
fn names_are_in_one_size_and_the_spoken_count_is_whole() {
    let names = ["Bo", "Maximiliane", "Jo", "Bartholomew", "Eve", "Christopher", "Al"];
    for bounds in [PlotBounds::new(300.0, 300.0), PlotBounds::new(660.0, 560.0)] {
        let mut harness = Harness::opened(&format!("k=11&hide=1&names={}", names.join(",")));
        for _ in 0..11 {
            harness.act(Action::Key(Circle, Key::Arrow(Step::Forward)));
        }
        let texts = painted_texts(&mut harness, bounds);
        let lines: Vec<&str> = texts.iter().map(|(text, _)| text.as_str()).collect();
        assert!(lines.join(" ").contains("Bartholomew counts “eleven”"), "{texts:?}");
        let sizes = names.map(|name| texts.iter().find(|(text, _)| text == name).expect(name).1);
        assert_eq!(sizes, [sizes[0]; 7]);
    }
}

const PHONE_LAPTOP_AND_PROJECTOR: [PlotBounds; 3] =
    [PlotBounds::new(340.0, 320.0), PlotBounds::new(490.0, 470.0), PlotBounds::new(1240.0, 600.0)];

#[test]
fn a_tap_anywhere_on_a_name_guesses_that_pupil() {
    for (size, bounds) in
        [5, 14, 30].into_iter().zip(PHONE_LAPTOP_AND_PROJECTOR).chain([(30, PHONE_LAPTOP_AND_PROJECTOR[0])])
    {
        let names: Vec<String> = (1..=size).map(|seat| format!("Pupil {seat}")).collect();
        let mut harness = Harness::opened(&format!("hide=1&names={}", names.join(",")));
        let drawing = painted(&mut harness, Circle, bounds);
        let texts = texts_of(&drawing);
        for (seat, name) in (1..).zip(&names) {
            let area = texts.iter().find(|text| text.text == name).expect(name).area;
            for x in [area.left + 1.0, area.centre().x, area.right - 1.0] {
                harness.type_in("guess", "");
                harness.act(Action::Point(Circle, PointerInput::Click(Pixel::new(x, area.centre().y))));
                assert_eq!(harness.value("guess"), seat.to_string(), "of {size} in {bounds:?}");
            }
        }
    }
}

#[test]
fn long_names_are_whole_where_there_is_room_and_never_look_alike() {
    let names = ["Garcia", "Gomez", "Lopez", "Perez", "Ruiz", "Torres", "Vega", "Diaz"]
        .map(|last| format!("Maria Fernanda Rodriguez {last}"));
    for bounds in PHONE_LAPTOP_AND_PROJECTOR {
        for size in 2..=names.len() {
            let mut harness = Harness::opened(&format!("names={}", names[..size].join(",")));
            let texts = painted_texts(&mut harness, bounds);
            // The names are drawn after the seats' numbers, and before the caption.
            let shown: BTreeSet<&String> = texts[size..2 * size].iter().map(|(text, _)| text).collect();
            assert!(
                shown.len() == size && shown.iter().all(|text| text.starts_with(['M', '…'])),
                "{texts:?}"
            );
            assert!(
                bounds.width < 1000.0 || names[..size].iter().all(|name| shown.contains(name)),
                "{texts:?}"
            );
        }
    }
}

#[test]
fn guesses_at_two_long_names_can_be_told_apart() {
    let harness =
        Harness::opened("names=Maria Fernanda Rodriguez Vega,Maria Fernanda Rodriguez Ruiz&hide=1&guess=1,2");
    assert_eq!(harness.text("guess-list"), "Maria Fernan… VegaMaria Fernan… Ruiz");
}

#[test]
fn the_picture_says_how_many_are_still_in_and_how_a_spiral_closes() {
    let texts = painted_texts(&mut Harness::opened("n=1000&turn=10"), PlotBounds::new(480.0, 480.0));
    for expected in ["990 still in", "1,000, then 1 again"] {
        assert!(texts.iter().any(|(text, _)| text == expected), "{texts:?}");
    }
}

#[test]
fn the_survivors_seat_has_its_number_however_small_the_seats_are() {
    for bounds in [PlotBounds::new(190.0, 190.0), PlotBounds::new(540.0, 400.0)] {
        // The survivors are those of the recurrence J(n) = (J(n − 1) + 3) mod n, counted from 0.
        let mut position = 0;
        for n in 2..=2000 {
            position = (position + 3) % n;
            if n % 97 == 3 {
                let texts = painted_texts(&mut Harness::opened(&format!("n={n}")), bounds);
                let seat = (position + 1).to_string();
                assert!(texts.iter().any(|(text, _)| text.replace(',', "") == seat), "{n}: {texts:?}");
            }
        }
    }
}

#[test]
fn no_other_text_lies_under_the_survivors_number() {
    for link in ["n=100", "n=140", "n=300&start=230", "n=1000&start=397", "n=4000&k=1000"] {
        let mut areas = Vec::new();
        for (ink, shape) in &painted(&mut Harness::opened(link), Circle, PlotBounds::new(250.0, 250.0)).shapes
        {
            if let Shape::Text { text, at, font, .. } = shape {
                areas.push((*ink == Ink::Survivor, font.area_of(text, *at)));
            }
        }
        let (_, number) = areas.iter().find(|(is_survivors, _)| *is_survivors).expect(link);
        assert_eq!(areas.iter().filter(|(_, area)| area.overlaps(*number)).count(), 1, "{link}");
    }
}
