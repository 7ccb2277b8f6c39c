//! One fixed point, close up: its congruences for k = 3, and the blocks that follow it for a larger k.

use crate::math::congruences::Congruences;
use crate::math::error::Result;
use crate::math::estimate::bits;
use crate::math::gain::Gain;
use crate::math::meter::Meter;
use crate::math::paper::{next_fixed_point, pure_points_between};
use crate::math::walk::{Place, Walk};
use crate::panels::context::Context;
use crate::text::formula::Formula;
use crate::text::numeral::{Numeral, counted, grouped};
use crate::text::prose::{DigitSource, LongNumber, Prose, Span, Tone};
use crate::ui::{Element, Job, Screen, Task, prose};
use dashu_int::UBig;
use serde::{Deserialize, Serialize};
use std::rc::Rc;

/// Where the lines for k = 3 go, in their order.
const PARTS: [&str; 8] = [
    "close-point",
    "close-before",
    "close-after",
    "close-class",
    "close-previous",
    "close-digits",
    "close-exponent",
    "close-logarithm",
];
/// For a large k there are about k of them.
const BLOCKS_SHOWN: usize = 100;
/// The price of one line, for each bit of its numbers.
const LINE_COST: f64 = 0.5;
const STAGE: &str = "Opening the row";

#[derive(PartialEq, Serialize, Deserialize)]
pub struct CloseUp {
    pub k: UBig,
    pub index: u32,
    pub point: Rc<UBig>,
}

impl Job for CloseUp {
    /// The point itself, and then the other [`PARTS`] or a line for each block.
    type Output = Vec<Prose>;

    fn run(&self, meter: &Meter) -> Result<Vec<Prose>> {
        let mut lines = vec![equation("p = ", UBig::clone(&self.point))];
        if self.k == 3u8.into() {
            self.add_congruences(&mut lines, meter)?;
        } else {
            self.add_blocks(&mut lines, meter)?;
        }
        Ok(lines)
    }
}

/// `open` is the row's ℓ.
pub fn view(task: &Task<CloseUp>, open: Option<u32>, cx: Context, screen: &mut Screen) {
    let title = open.map(|index| format!("Fixed point {}, close up", grouped(index)));
    screen.text("close-title", title.as_deref().unwrap_or("Close up"));
    screen.visible("close-up", cx.model.pattern().is_ok());
    let k = u8::try_from(cx.model.k()).unwrap_or(u8::MAX);
    screen.visible("close-smaller", k < 3);
    screen.visible("close-congruences", k == 3);
    screen.visible("close-larger", k > 3);

    let lines = task.output().map_or(&[][..], |lines| lines);
    let (parts, blocks) = lines.split_at(lines.len().min(if k == 3 { PARTS.len() } else { 1 }));
    for (place, id) in PARTS.into_iter().enumerate() {
        match parts.get(place) {
            Some(line) => screen.prose(id, line),
            None => screen.text(id, &task.placeholder(cx.env).filter(|_| place == 0).unwrap_or_default()),
        }
    }
    let mut paragraphs = Vec::new();
    for block in blocks {
        paragraphs.push(Element::new("p").children(prose(block)).into());
    }
    screen.children("close-blocks", paragraphs);
}

/// A long number is a button, which a screen reader would not find inside the formula.
fn equation(start: &str, number: UBig) -> Prose {
    Prose::from(Formula::of(start)).number(number)
}

/// "… = 3^a · m", where the rest is no multiple of the prime.
fn factored(start: &str, number: UBig, prime: u8, exponent: usize) -> Prose {
    let rest = number / UBig::from(prime).pow(exponent);
    Prose::from(Formula::of(start).power(grouped(prime), grouped(exponent)).then("·")).number(rest)
}

impl CloseUp {
    fn add_congruences(&self, lines: &mut Vec<Prose>, meter: &Meter) -> Result<()> {
        meter.plan(STAGE, PARTS.len() as f64 * LINE_COST * bits(&self.point))?;
        let point = &*self.point;
        let Congruences { before, after, modulus, residue, previous } = Congruences::of(point);
        let next = next_fixed_point(point);
        let logarithm = pure_points_between(point, &next);
        let step_back = match self.index {
            1 => Prose::new("= 0, since 1 is the first. Its a = 1 belongs to that step from 0."),
            _ => equation("= ", previous),
        };
        lines.extend([
            factored(&format!("a = {before}, \u{a0}2p + 1 = "), point * 2u8 + 1u8, 3, before),
            factored(&format!("b = {after}, \u{a0}3p + 2 = "), point * 3u8 + 2u8, 2, after),
            equation("p ≡ ", residue).text(format!(" (mod {})", grouped(modulus))),
            step_back,
            self.three_halves(meter)?,
            Formula::of(&format!("= {after}")).into(),
            Prose::from(Formula::of(&format!("= {logarithm}")))
                .text(", where ")
                .formula(Formula::of("p′ = "))
                .number(next),
        ]);
        Ok(())
    }

    fn three_halves(&self, meter: &Meter) -> Result<Prose> {
        let digits = Gain::metered(self.index, meter)?.three_halves();
        let numeral = Numeral::from_digits(&digits);
        Ok(Prose(vec![if numeral.is_whole() {
            Span::Toned(Tone::Code, digits)
        } else {
            Span::Long(LongNumber { numeral, digits: DigitSource::ThreeHalves(self.index) })
        }]))
    }

    fn add_blocks(&self, lines: &mut Vec<Prose>, meter: &Meter) -> Result<()> {
        meter.plan(STAGE, BLOCKS_SHOWN as f64 * LINE_COST * (bits(&self.point) + bits(&self.k)))?;
        let last = UBig::clone(&self.point);
        let place = Place { first: last.clone(), last, gap: UBig::ZERO, index: 1, fixed: 1 };
        let mut walk = Walk::at(&self.k, place);
        for _ in 0..BLOCKS_SHOWN {
            walk.step();
            if walk.place.is_fixed() {
                lines.push(Prose::new("Then the fixed point ").number(walk.place.last));
                return Ok(());
            }
            let block = walk.finish_block();
            let place = if block.length == 1 { ", at" } else { ", ending at" };
            let size = format!(": {}{place} ", counted(block.length, "pure point"));
            lines.push(Prose::new("Type ").number(block.gap).text(size).number(block.last));
        }
        lines.push(Prose::new("The list ends here, after 100 blocks."));
        Ok(())
    }
}
