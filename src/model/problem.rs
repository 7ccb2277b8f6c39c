//! The problem as it was typed, and the job that reads and solves it.

use super::absence::Absence;
use super::answer::{Answer, PASS_COST, Run};
use super::people::People;
use super::seating::Seating;
use super::setup::Setup;
use crate::input::options::{AnchorRole, Conventions, Direction, Numbering, OptionError, OptionKey, Options};
use crate::input::{Field, Reading, names};
use crate::math::circle::Circle;
use crate::math::error::{self, Error, ErrorKind};
use crate::math::estimate::{bits, ratio};
use crate::math::meter::Meter;
use crate::math::standard;
use crate::text::numeral::{Numeral, label, ordinal, short_or};
use crate::text::prose::{LongNumber, clipped};
use crate::ui::{Job, SharedText};
use dashu_int::UBig;
use dashu_int::ops::BitTest;
use serde::{Deserialize, Serialize};
use std::rc::Rc;

/// Josephus's own circle. Its k is also the paper's.
const DEFAULT_N: u8 = 41;
pub const DEFAULT_K: u8 = 3;
/// The price of reading a byte of the names.
const NAMES_COST: f64 = 10.0;
/// The sentence of the rules quotes this much of a list of counts.
const MAX_RULE_CHARACTERS: usize = 300;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Problem {
    pub n: SharedText,
    pub k: SharedText,
    pub options: Rc<Options>,
    /// Blank if the seats have no names.
    pub names: SharedText,
}

impl Default for Problem {
    fn default() -> Self {
        Self {
            n: Rc::new(DEFAULT_N.to_string()),
            k: Rc::new(DEFAULT_K.to_string()),
            options: Rc::default(),
            names: SharedText::default(),
        }
    }
}

/// The part of the problem that a refusal is about.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Culprit {
    N,
    K,
    Names,
    Option(OptionKey),
    /// Each part is sound, but together they are past a limit.
    Whole,
}

impl Culprit {
    fn blame<T>(self, result: error::Result<T>) -> Result<T, ProblemRefusal> {
        result.map_err(|error| ProblemRefusal { culprit: self, error })
    }
}

#[derive(Debug, Serialize, Deserialize)]
pub struct ProblemRefusal {
    pub culprit: Culprit,
    pub error: Error,
}

impl From<OptionError> for ProblemRefusal {
    fn from(refusal: OptionError) -> Self {
        Self { culprit: refusal.option.map_or(Culprit::Whole, Culprit::Option), error: refusal.error }
    }
}

/// All that solving gives. It never leaves the model, which hands out the parts that may be shown.
#[derive(Debug, Serialize, Deserialize)]
pub struct Solution {
    pub(super) answer: Rc<Answer>,
    pub(super) run: Result<Rc<Run>, Absence>,
    /// For a circle small enough to show every seat.
    pub(super) seating: Option<Seating>,
}

impl Job for Problem {
    type Output = Result<Solution, ProblemRefusal>;

    fn run(&self, meter: &Meter) -> error::Result<Self::Output> {
        match self.solve(meter) {
            Err(refusal) if refusal.error.is_deferred() => Err(refusal.error),
            outcome => Ok(outcome),
        }
    }
}

impl Problem {
    pub fn read_k(&self) -> error::Result<UBig> {
        Field::K.value(&self.k)
    }

    fn solve(&self, meter: &Meter) -> Result<Solution, ProblemRefusal> {
        Culprit::Names.blame(meter.plan("Reading the names", NAMES_COST * self.names.len() as f64))?;
        let names = Culprit::Names.blame(names::read(&self.names))?;
        let k = Culprit::K.blame(Field::K.read(&self.k, meter))?;
        let n = Culprit::N.blame(Field::N.read(&self.n, meter))?;
        let mut readings: Vec<String> =
            [reading("n", &self.n, &n), reading("k", &self.k, &k)].into_iter().flatten().collect();

        let people = People::new(names, &self.options);
        let options = Culprit::Option(self.options.role.key()).blame(people.numbered(&self.options))?;
        let conventions = options.read(meter)?;
        readings.extend(conventions.note());
        let seats = self.seat_range(&n.value);
        let circle = match conventions.circle(n.value, k.value) {
            Ok(circle) => Rc::new(circle),
            Err(mut refusal) => {
                if refusal.error.kind() == ErrorKind::NoSuchSeat {
                    let anchor = label(&conventions.anchor);
                    refusal.error = Error::invalid(format!(
                        "The rules start at seat {anchor}, but there is no such seat: the seats are {seats}."
                    ));
                }
                return Err(refusal.into());
            }
        };
        let setup = Setup {
            n: circle.n.clone(),
            k: circle.k.clone(),
            has_constant_count: circle.has_constant_count(),
            is_standard: self.options.is_standard(),
            reading: readings.join(" "),
            seat_range: seats,
            rules: self.rules(&circle.k, &conventions),
            start_angle: ratio(&(circle.seat(UBig::ONE) - people.lowest), &circle.n),
            people: Rc::new(people),
        };
        Culprit::Whole.blame(solve_circle(circle, setup, self.options.direction, meter))
    }

    /// Such as "1 to 41".
    fn seat_range(&self, n: &UBig) -> String {
        match self.options.numbering {
            Numbering::FromZero => format!("0 to {}", short_or(&(n - 1u8), "n − 1")),
            Numbering::FromOne => format!("1 to {}", short_or(n, "n")),
        }
    }

    fn rules(&self, k: &UBig, conventions: &Conventions) -> String {
        let direction = match self.options.direction {
            Direction::Clockwise => "clockwise",
            Direction::Anticlockwise => "anticlockwise",
        };
        let role = match self.options.role {
            AnchorRole::CountsOne => "counts “one”",
            AnchorRole::LeavesFirst => "leaves first",
        };
        let quoted = |list: &str| {
            let repeats = if conventions.repeats_counts() { ", which repeats" } else { "" };
            let is_signed = list.contains(['-', '−']);
            let reverses =
                if is_signed { "; a negative one goes the other way, for that turn only" } else { "" };
            format!("from the list “{}”{repeats}{reverses}", clipped(list.trim(), MAX_RULE_CHARACTERS))
        };
        let rule = if let Some(counts) = self.options.get(OptionKey::Counts) {
            format!("each turn has its own count, {}", quoted(counts))
        } else if let Some(own) = self.options.get(OptionKey::Own) {
            format!("the first count is {}, and then the leaver’s own, {}", short_or(k, "k"), quoted(own))
        } else {
            match u8::try_from(k) {
                Ok(1) => "they leave one after another".to_owned(),
                Ok(2) => "one stays and the next leaves".to_owned(),
                _ => format!("{} stay and the {} leaves", short_or(&(k - 1u8), "k − 1"), ordinal(k)),
            }
        };
        format!("counted {direction}; seat {} {role}; {rule}", label(&conventions.anchor))
    }
}

fn solve_circle(
    circle: Rc<Circle>,
    setup: Setup,
    direction: Direction,
    meter: &Meter,
) -> error::Result<Solution> {
    meter.plan("Finding the survivor", PASS_COST * bits(&circle.n))?;
    let (survivor, run) = if !circle.has_constant_count() {
        (circle.survivor_metered(meter)?, Err(Absence::CountVaries))
    } else if !standard::counts_fixed_points(&circle.n, &circle.k) {
        (circle.survivor_metered(meter)?, Err(Absence::OutOfReach))
    } else {
        let walk = circle.walk(meter)?;
        let survivor = circle.seat(walk.seat(&circle.n));
        (survivor, Ok(Rc::new(Run { circle: circle.clone(), place: walk.place })))
    };
    let lowest = setup.people.lowest;
    let seating = Seating::of(&circle, lowest, direction, meter)?;
    let answer = Answer {
        survivor_angle: ratio(&(&survivor - lowest), &circle.n),
        survivor_name: setup.people.name_of(&survivor).map(str::to_owned),
        survivor: LongNumber::new(survivor),
        setup: Rc::new(setup),
        circle,
    };
    Ok(Solution { answer: Rc::new(answer), run, seating })
}

/// A sentence that says how a field's text was read, unless the text says that itself.
fn reading(name: &str, text: &str, Reading { value, formula }: &Reading) -> Option<String> {
    const MAX_PLAIN_DIGITS: usize = 60;
    const MAX_GROUPED_DIGITS: usize = 24;
    /// Finding the ends of a larger round number costs as much as building it, and its formula says more.
    const MAX_BITS_BESIDE_FORMULA: usize = 100_000;

    if text.len() <= MAX_PLAIN_DIGITS && text.trim().bytes().all(|byte| byte.is_ascii_digit()) {
        return None;
    }
    let mut forms: Vec<String> = formula.iter().cloned().collect();
    if forms.is_empty() || value.bit_len() < MAX_BITS_BESIDE_FORMULA {
        let numeral = Numeral::of(value);
        if numeral.digits <= MAX_GROUPED_DIGITS {
            forms.push(numeral.long());
        } else {
            forms.push(format!("{} ({})", numeral.ends(8), numeral.digit_count()));
        }
    }
    let reading = forms.join(" = ");
    if reading == text.trim() {
        return None;
    }
    Some(format!("Read {name} as {reading}."))
}
