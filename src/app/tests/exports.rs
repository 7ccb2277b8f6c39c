//! Files and figures.

use super::labels::texts_of;
use super::{j3_by_orbit, saved};
use crate::UBig;
use crate::app::harness::Harness;
use crate::panels::PanelId::{self, Answer, Circle, Gain, Gaps, Graph, Race, Table};
use crate::plot::export::FinishedFigure;
use crate::plot::ink::Ink;
use crate::plot::layout::{Area, Pixel};
use crate::plot::shape::Shape;
use crate::text::numeral::grouped;
use std::rc::Rc;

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

const FIGURES: [(PanelId, &str); 14] = [
    (Graph, "n=41"),
    (Graph, "n=50,000,000&figure=17"),
    (Graph, "n=10^100&from=10^100-25&to=10^100+25"),
    (Graph, "n=10^9&from=1&to=10^12&scale=share"),
    (Graph, "n=10^20000"),
    (Graph, "n=9&k=2&hide=1&found=1-8"),
    (Circle, "n=100&turn=12"),
    (Circle, "n=10^100&direction=anticlockwise&first=10^99"),
    (Circle, "names=Bartholomew Higgins-Featherstonehaugh of Little Snoring,Xin,李明"),
    (Race, "n=50,000,000"),
    (Race, "n=10^1000&k=5"),
    (Race, "n=10^6&k=1000"),
    (Gain, "n=10^100&printed=1&band=1"),
    (Gaps, "k=7"),
];

/// The panel's figure, after these buttons of the dialog have been pressed.
fn figure_with(link: &str, panel: PanelId, choices: &str) -> Rc<FinishedFigure> {
    let mut harness = Harness::opened(link);
    for choice in choices.split(' ') {
        harness.press(panel, choice);
    }
    harness.figure(panel).unwrap().1
}

#[test]
fn no_text_leaves_its_figure() {
    for (panel, link) in FIGURES {
        for choices in ["figure-png", "figure-tikz", "figure-article", "figure-article figure-text mark"] {
            let figure = figure_with(link, panel, choices);
            let size = Pixel::new(figure.size.width.into(), figure.size.height.into());
            for layer in &figure.layers {
                let frame = Area::between(Pixel::ZERO - layer.origin, size - layer.origin);
                for text in texts_of(&layer.drawing) {
                    assert!(frame.contains(text.area), "{:?} leaves {link} with {choices}", text.text);
                }
            }
        }
    }
}

#[test]
fn a_bare_figure_has_the_papers_notation_and_no_survivor_unless_it_is_asked_for() {
    for (panel, link) in FIGURES {
        let figure = figure_with(link, panel, "figure-article");
        assert!(!figure.layers.iter().any(|layer| layer.drawing.uses(Ink::Survivor)), "{link}");
        let words = figure.texts().join(" ") + &figure.caption();
        for informal in ["last seat", "fair ", "tip", "teeth"] {
            assert!(!words.contains(informal), "{words}");
        }
    }
    let marked = figure_with("n=41", Graph, "figure-article mark");
    assert!(marked.texts().contains(&"J₃(41) = 31") && marked.texts().contains(&"J₃(n) = n"));
}

#[test]
fn under_changed_rules_a_figure_of_the_standard_j_never_gives_the_visitors_seat() {
    // The standard J₃(41) is 31. Each rule moves the survivor to another seat.
    for (rules, seat) in [("start=10", 40), ("seats=0", 30), ("first=1", 29), ("direction=anticlockwise", 12)]
    {
        for choices in ["figure-png", "figure-tikz", "figure-article mark"] {
            for panel in [Graph, Race, Gain, Gaps] {
                let figure = figure_with(rules, panel, choices);
                let words = figure.texts().join("; ") + &figure.caption();
                assert!(
                    !words.contains(&format!(") = {seat}")) && !words.contains("seat 31"),
                    "{rules}: {words}"
                );
                assert_eq!(words.contains(") = 31"), matches!(panel, Graph | Race), "{rules}: {words}");
            }
            let figure = figure_with(&format!("{rules}&turn=40"), Circle, choices);
            let words = figure.texts().join("; ") + &figure.caption();
            assert!(words.contains(&seat.to_string()) && !words.contains("J₃"), "{rules}: {words}");
        }
    }
}

#[test]
fn the_bare_figure_2_names_every_point_and_keeps_their_markers_apart() {
    // The fixed points are in the paper's Table 1, and the seven pure points follow from h′ = (3h + 1) / 2.
    let mut names = vec!["3,986,218 (ℓ = 17)".to_owned(), "102,162,424 (ℓ = 18)".to_owned()];
    names.push("skips 7 pure points".to_owned());
    let mut high = 5_979_327u32;
    for _ in 0..7 {
        names.push(grouped(high));
        high = (3 * high).div_ceil(2);
    }
    for (choices, millimetres) in [("figure-article", 80.0), ("figure-article figure-text", 120.0)] {
        let figure = figure_with("n=50,000,000&figure=17", Graph, choices);
        assert_eq!(figure.printed_width_in_millimetres(), millimetres);
        for name in &names {
            assert!(figure.texts().contains(&name.as_str()), "{name}");
        }
        // A diamond's sides face its neighbours along the diagonal.
        let mut markers = Vec::new();
        for (_, shape) in &figure.layers[1].drawing.shapes {
            match shape {
                Shape::Circle { centre, radius, .. } => markers.push((*centre, *radius)),
                Shape::Polygon(corners) => {
                    markers.push(((corners[0] + corners[2]) * 0.5, corners[0].distance(corners[1]) / 2.0))
                }
                _ => (),
            }
        }
        assert_eq!(markers.len(), 11);
        for (index, (centre, radius)) in markers.iter().enumerate() {
            assert!(markers[..index].iter().all(|(other, reach)| other.distance(*centre) > radius + reach));
        }
    }
}

#[test]
fn the_circle_of_a_slide_is_round() {
    for choices in ["figure-png", "figure-tikz"] {
        let figure = figure_with("n=100", Circle, choices);
        let mut seats = Vec::new();
        for (_, shape) in &figure.layers[1].drawing.shapes {
            if let Shape::Circle { centre, .. } = shape {
                seats.push(*centre);
            }
        }
        assert!((seats[0].distance(seats[50]) - seats[25].distance(seats[75])).abs() < 0.1, "{choices}");
    }
}
