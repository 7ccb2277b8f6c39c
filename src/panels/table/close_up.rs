//! One fixed point in sentences: its congruences for k = 3, and the blocks that follow it for a larger k.

use crate::math::congruences::Congruences;
use crate::math::error::Result;
use crate::math::estimate::bits;
use crate::math::gain::Gain;
use crate::math::meter::Meter;
use crate::math::paper::{next_fixed_point, pure_points_between};
use crate::math::walk::Walk;
use crate::text::formula::Formula;
use crate::text::numeral::{Numeral, counted, grouped};
use crate::text::prose::{DigitSource, LongNumber, Prose, Span, Tone};
use crate::ui::Job;
use dashu_int::UBig;
use serde::{Deserialize, Serialize};
use std::rc::Rc;

const STAGE: &str = "Opening the row";
/// About k blocks follow a fixed point, which for a large k are too many to list.
const MAX_BLOCKS: u32 = 100;
/// The price of one number in a sentence, for each of its bits.
const NUMBER_COST: f64 = 0.5;
/// How many numbers as long as the fixed point the sentences for k = 3 hold, at most.
const NUMBERS_OF_CONGRUENCES: f64 = 8.0;

/// The job that writes the paragraphs about fixed point number `index`. k must be at least 3.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct CloseUp {
    pub k: UBig,
    pub index: u32,
    pub point: Rc<UBig>,
}

impl Job for CloseUp {
    type Output = Vec<Prose>;

    fn run(&self, meter: &Meter) -> Result<Vec<Prose>> {
        if self.k == 3u8.into() { self.congruences(meter) } else { self.blocks(meter) }
    }
}

/// "once", "twice" or "7 times".
fn times(count: usize) -> String {
    match count {
        1 => "once".to_owned(),
        2 => "twice".to_owned(),
        _ => format!("{} times", grouped(count)),
    }
}

/// "no pure point comes", "1 pure point comes" or "2 pure points come".
fn pure_points_come(count: usize) -> String {
    match count {
        0 => "no pure point comes".to_owned(),
        1 => "1 pure point comes".to_owned(),
        _ => format!("{} pure points come", grouped(count)),
    }
}

/// Goes on with a clause such as "2 divides 3p + 2 = 2² · 35 twice", where `name` is "3p + 2".
fn add_division(prose: Prose, prime: u8, exponent: usize, name: &str, value: UBig) -> Prose {
    let equation = Formula::of(&format!("{name} = "));
    if exponent == 0 {
        return prose.text(format!("{prime} does not divide ")).formula(equation.number(value));
    }
    let rest = value / UBig::from(prime).pow(exponent);
    let factored = equation.power(grouped(prime), grouped(exponent)).then(" · ").number(rest);
    prose.text(format!("{prime} divides ")).formula(factored).text(format!(" exactly {}", times(exponent)))
}

impl CloseUp {
    fn congruences(&self, meter: &Meter) -> Result<Vec<Prose>> {
        meter.plan(STAGE, NUMBERS_OF_CONGRUENCES * NUMBER_COST * bits(&self.point))?;
        let congruences = Congruences::of(&self.point);
        let mut paragraphs = vec![self.what_follows(&congruences), self.what_precedes(&congruences)];
        // With pure points on one side only, the class would just repeat that side's division.
        if congruences.before > 0 && congruences.after > 0 {
            let class = Formula::of("p ≡ ").number(congruences.residue);
            paragraphs.push(
                Prose::new("Together the two divisions say that ")
                    .formula(class.then(&format!(" (mod {})", grouped(congruences.modulus))))
                    .text(". Not every such number is a fixed point."),
            );
        }
        paragraphs.push(self.in_three_halves(meter)?);
        Ok(paragraphs)
    }

    fn what_follows(&self, congruences: &Congruences) -> Prose {
        let point = &*self.point;
        let next = next_fixed_point(point);
        let logarithm = Formula::default().index("log", "3/2").then(" ").fraction("2p′ + 1", "3p + 2");
        let second_formula = Formula::of("m̄ = ")
            .bracketed('⌈', logarithm, '⌉')
            .then(&format!(" = {}", pure_points_between(point, &next)));

        let start = Prose::new("After ")
            .formula(Formula::of("p = ").number(point.clone()))
            .text(format!(", {}, because ", pure_points_come(congruences.after)));
        add_division(start, 2, congruences.after, "3p + 2", point * 3u8 + 2u8)
            .text(" (Theorem 3). The next fixed point is ")
            .formula(Formula::of("p′ = ").number(next))
            .text(", and the paper’s second formula gives the same number of pure points: ")
            .formula(second_formula)
            .text(".")
    }

    fn what_precedes(&self, congruences: &Congruences) -> Prose {
        let value = &*self.point * 2u8 + 1u8;
        if self.index == 1 {
            return Prose::new("It is the first fixed point, so nothing comes before it.");
        }
        let scaled = Formula::default().power("(2/3)", grouped(congruences.before)).then(" (2p + 1) − 2");
        let step_back =
            Formula::default().fraction(scaled, "3").then(" = ").number(congruences.previous.clone());
        let start =
            Prose::new(format!("Directly before it, {}, because ", pure_points_come(congruences.before)));
        add_division(start, 3, congruences.before, "2p + 1", value)
            .text(". So the fixed point before it is ")
            .formula(step_back)
            .text(".")
    }

    fn in_three_halves(&self, meter: &Meter) -> Result<Prose> {
        let digits = Gain::metered(self.index, meter)?.three_halves();
        let numeral = Numeral::from_digits(&digits);
        let mut prose =
            Prose::new("In the form of base 3/2 that writes 1 as 2, this fixed point is written ");
        prose.0.push(if numeral.is_whole() {
            Span::Toned(Tone::Code, digits)
        } else {
            Span::Long(LongNumber { numeral, digits: DigitSource::ThreeHalves(self.index) })
        });
        Ok(prose.text(". In that base, each fixed point starts with the digits of the one before."))
    }

    fn blocks(&self, meter: &Meter) -> Result<Vec<Prose>> {
        meter.plan(STAGE, f64::from(MAX_BLOCKS) * NUMBER_COST * (bits(&self.point) + bits(&self.k)))?;
        // Only the high point and its type decide the steps, so the walk's counts may stay those of n = 1.
        let mut place = Walk::new(&self.k).place;
        place.first = UBig::clone(&self.point);
        place.last = UBig::clone(&self.point);
        let mut walk = Walk::at(&self.k, place);

        let mut paragraphs = vec![
            Prose::new("A tip’s type is ")
                .formula(Formula::of("n − J(n)"))
                .text(", and a block is a longest stretch of tips of one type. Start from the fixed point ")
                .number(UBig::clone(&self.point))
                .text("."),
        ];
        for _ in 0..MAX_BLOCKS {
            walk.step();
            if walk.place.is_fixed() {
                paragraphs.push(Prose::new("The next fixed point is ").number(walk.place.last).text("."));
                return Ok(paragraphs);
            }
            let block = walk.finish_block();
            let verb = if block.length == 1 { "comes" } else { "come" };
            paragraphs.push(
                Prose::new(format!("Then {verb} {} of type ", counted(block.length, "pure point")))
                    .number(block.gap)
                    .text(if block.length == 1 { ", at " } else { ", up to " })
                    .number(block.last)
                    .text("."),
            );
        }
        paragraphs.push(Prose::new(format!("The list ends here, after {MAX_BLOCKS} blocks.")));
        Ok(paragraphs)
    }
}
