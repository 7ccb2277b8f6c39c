//! The page that is printed while the answer is hidden: circles to cross out, and a table to fill in.
//!
//! Its circles are inline SVG. A canvas would show the round as far as it has been played, and a browser may print
//! before a canvas is redrawn.

use super::seats::{SeatLayout, SeatPlan, SeatState};
use crate::model::{Model, People, Setup};
use crate::plot::ink::Ink;
use crate::plot::layout::PlotBounds;
use crate::plot::shape::Font;
use crate::plot::svg;
use crate::text::numeral::{grouped, label};
use crate::ui::{Element, Node};
use std::ops::RangeInclusive;
use std::rc::Rc;

/// A pencil could not cross out the seats of a larger circle.
const MAX_PRINTED_SEATS: u32 = 100;
/// The small circles that are printed beside the problem's own, for finding the pattern.
const PRACTICE_SIZES: RangeInclusive<u32> = 5..=10;
/// The table of survivors has a column for each n up to this.
const LAST_TABLE_SIZE: u32 = 16;
/// The turns stand in rows of this many, and the page has room for two rows.
const TURNS_IN_ROW: u32 = 20;

/// How much of the sheet a circle takes: its class in the style sheet, and the side that it is drawn for.
struct PrintSize {
    class: &'static str,
    side: f64,
}

const SMALL: PrintSize = PrintSize { class: "small", side: 200.0 };
const LARGE: PrintSize = PrintSize { class: "large", side: 440.0 };
const ALONE: PrintSize = PrintSize { class: "alone", side: 640.0 };

pub fn worksheet(model: &Model, setup: &Setup) -> Vec<Node> {
    let own_size = u32::try_from(&setup.n).ok().filter(|&size| size <= MAX_PRINTED_SEATS);
    // A small circle may lack the seat at which the rules start.
    let has_practice = model.has_pattern() && model.options().anchor.trim().is_empty();

    let mut circles = Element::new("div").with("class", "circles");
    if !setup.people.names.is_empty() {
        circles = circles.with("translate", "no");
    }
    let rules = format!("The seats are {}. Cross out each seat that leaves, until one is left.", setup.rules);
    let mut sheet = vec![Element::new("p").text(&rules)];
    if has_practice {
        let mut practice_sizes: Vec<u32> = PRACTICE_SIZES.collect();
        if let Some(size) = own_size {
            let twin = practice_sizes.iter().position(|&other| other == size);
            practice_sizes.remove(twin.unwrap_or(practice_sizes.len() - 1));
            circles = circles.child(circle(size, &setup.people, LARGE));
        }
        for size in practice_sizes {
            circles = circles.child(circle(size, &setup.people, SMALL));
        }
        sheet.push(circles);
        sheet.push(blank_table("people", "seat left", 1..=LAST_TABLE_SIZE));
        sheet.push(blank_line("What is the pattern?"));
        if setup.n > LAST_TABLE_SIZE.into() {
            sheet.push(blank_line(&format!("Which seat is left of {} people?", label(&setup.n))));
        }
    } else {
        if let Some(size) = own_size {
            sheet.push(circles.child(circle(size, &setup.people, ALONE)));
        } else {
            let sentence = format!(
                "There are {} people. Circles are printed for up to {}.",
                label(&setup.n),
                grouped(MAX_PRINTED_SEATS)
            );
            sheet.push(Element::new("p").text(&sentence));
        }
        let turns = own_size.map_or(TURNS_IN_ROW, |size| size - 1).min(2 * TURNS_IN_ROW);
        for first in (1..=turns).step_by(TURNS_IN_ROW as usize) {
            sheet.push(blank_table("turn", "seat out", first..=turns.min(first + TURNS_IN_ROW - 1)));
        }
        sheet.push(blank_line("Who is left?"));
    }
    sheet.into_iter().map(Node::from).collect()
}

fn circle(size: u32, people: &Rc<People>, PrintSize { class, side }: PrintSize) -> Element {
    let layout = SeatLayout::new(SeatPlan {
        bounds: PlotBounds::new(side, side),
        size,
        people: people.clone(),
        margin: 0.0,
    });
    let mut drawing = layout.draw(|_| SeatState::StillIn);
    let caption = if size == 1 { "1 person".to_owned() } else { format!("{size} people") };
    drawing.text(Ink::Text, &caption, layout.ring.centre, Font::CENTRE.bold(14.0));

    svg::picture(&drawing, layout.plan.bounds).with("class", class)
}

/// A row of these numbers, above a row of empty cells.
fn blank_table(numbered_title: &str, blank_title: &str, numbers: RangeInclusive<u32>) -> Element {
    let mut numbered = Element::new("tr").child(Element::new("th").text(numbered_title));
    let mut blank = Element::new("tr").child(Element::new("th").text(blank_title));
    for number in numbers {
        numbered = numbered.child(Element::new("td").text(&number.to_string()));
        blank = blank.child(Element::new("td"));
    }
    Element::new("table").child(numbered).child(blank)
}

fn blank_line(question: &str) -> Element {
    Element::new("p").with("class", "blank").text(question)
}
