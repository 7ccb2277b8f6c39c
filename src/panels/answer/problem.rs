//! From the text of the fields to the answer.

use super::People;
use crate::input::options::{Direction, Numbering, OptionKey, Options, Role};
use crate::input::{Field, Reading, names};
use crate::math::circle::Circle;
use crate::math::error::{Error, ErrorKind, Result};
use crate::math::estimate::{bits, ratio};
use crate::math::meter::Meter;
use crate::math::standard;
use crate::math::walk::{Place, Walk};
use crate::panels::circle::Seating;
use crate::panels::kit::{Job, Text};
use crate::text::numeral::{Numeral, label, ordinal, short_or};
use crate::text::prose::LongNumber;
use dashu_int::UBig;
use dashu_int::ops::BitTest;
use serde::{Deserialize, Serialize};
use std::rc::Rc;

/// The price of a pass over a number, for each of its bits: enough for its ends, or a seat's arithmetic.
pub const PASS_COST: f64 = 10.0;
/// The price of reading a byte of the names.
const NAMES_COST: f64 = 10.0;

/// The problem as the visitor entered it.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Problem {
    pub n: Text,
    pub k: Text,
    pub options: Rc<Options>,
    /// Blank if the seats have no names.
    pub names: Text,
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

#[derive(Debug, Serialize, Deserialize)]
pub struct Refusal {
    pub culprit: Culprit,
    pub error: Error,
}

#[derive(Debug, Serialize, Deserialize)]
pub struct Answer {
    pub circle: Rc<Circle>,
    pub people: Rc<People>,
    pub survivor: LongNumber,
    pub survivor_name: Option<String>,
    /// How text that is not plain digits was read.
    pub reading: String,
    pub conventions: String,
    pub is_standard: bool,
    pub run: std::result::Result<Rc<Run>, NoRun>,
    /// For a circle small enough to show every seat.
    pub seating: Option<Seating>,
    /// How far round the circle the survivor and the start of the count are, from 0 to 1.
    pub survivor_angle: f64,
    pub start_angle: f64,
}

/// The run of the standard J_k that holds n.
#[derive(Debug, PartialEq, Serialize, Deserialize)]
pub struct Run {
    pub circle: Rc<Circle>,
    pub place: Place,
}

/// Lets two shared runs be compared by their address first.
impl Eq for Run {}

impl Run {
    pub fn walk(&self) -> Walk {
        Walk::at(&self.circle.k, self.place.clone())
    }

    /// The index of the first fixed point that is at least n.
    pub fn fixed_above(&self) -> u64 {
        if self.circle.k.is_one() {
            return u64::try_from(&self.circle.n).unwrap_or(u64::MAX);
        }
        self.place.fixed + u64::from(!self.place.is_fixed())
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum NoRun {
    CountVaries,
    OutOfReach,
}

impl NoRun {
    pub fn sentence(self) -> &'static str {
        match self {
            Self::CountVaries => {
                "This belongs to a constant k, and here the count changes from turn to turn."
            }
            Self::OutOfReach => {
                "For this n and k the answer takes a shortcut past the high points, so their count and ℓ are out of reach."
            }
        }
    }
}

impl Job for Problem {
    type Output = std::result::Result<Rc<Answer>, Refusal>;

    fn run(&self, meter: &Meter) -> Result<Self::Output> {
        match self.solve(meter) {
            Err(refusal) if refusal.error.is_deferred() => Err(refusal.error),
            solved => Ok(solved.map(Rc::new)),
        }
    }
}

impl Culprit {
    fn refusing(self) -> impl Fn(Error) -> Refusal {
        move |error| Refusal { culprit: self, error }
    }
}

impl Problem {
    fn solve(&self, meter: &Meter) -> std::result::Result<Answer, Refusal> {
        let names = meter.plan("Reading the names", NAMES_COST * self.names.len() as f64);
        let names = names.and_then(|()| names::read(&self.names)).map_err(Culprit::Names.refusing())?;
        let k = Field::K.read(&self.k, meter).map_err(Culprit::K.refusing())?;
        let n = Field::N.read(&self.n, meter).map_err(Culprit::N.refusing())?;
        let readings = [reading("n", &self.n, &n), reading("k", &self.k, &k)];
        let blame = |refusal: crate::input::options::Refusal| Refusal {
            culprit: refusal.option.map_or(Culprit::Whole, Culprit::Option),
            error: refusal.error,
        };
        let conventions = self.options.read(meter).map_err(blame)?;
        let seats = self.seats(&n.value);
        let circle = Rc::new(conventions.circle(n.value, k.value).map_err(|mut refusal| {
            if refusal.error.kind() == ErrorKind::NoSuchSeat {
                let seat = label(&conventions.anchor);
                refusal.error = Error::invalid(format!(
                    "The rules start at seat {seat}, but there is no such seat: the seats are {seats}."
                ));
            }
            blame(refusal)
        })?);
        let people = People { lowest: (self.options.numbering == Numbering::FromOne).into(), names };

        let (survivor, run) = find_survivor(&circle, meter).map_err(Culprit::Whole.refusing())?;
        let seating = Seating::of(&circle, people.lowest, self.options.direction, meter);
        Ok(Answer {
            seating: seating.map_err(Culprit::Whole.refusing())?,
            reading: readings.into_iter().flatten().collect::<Vec<_>>().join(" "),
            conventions: self.conventions(&circle, &conventions.anchor),
            is_standard: self.options.is_standard(),
            run,
            survivor_angle: ratio(&(&survivor - people.lowest), &circle.n),
            start_angle: ratio(&(circle.seat(UBig::ONE) - people.lowest), &circle.n),
            survivor_name: people.name_of(&survivor).map(str::to_owned),
            survivor: LongNumber::new(survivor),
            people: people.into(),
            circle,
        })
    }

    fn seats(&self, n: &UBig) -> String {
        match self.options.numbering {
            Numbering::FromZero => format!("0 to {}", short_or(&(n - 1u8), "n − 1")),
            Numbering::FromOne => format!("1 to {}", short_or(n, "n")),
        }
    }

    fn conventions(&self, circle: &Circle, anchor: &UBig) -> String {
        let (options, seats) = (&self.options, self.seats(&circle.n));
        let direction = match options.direction {
            Direction::Clockwise => "clockwise",
            Direction::Anticlockwise => "anticlockwise",
        };
        let role = match options.role {
            Role::CountsOne => "counts “one”",
            Role::LeavesFirst => "leaves first",
        };
        let rule = if options.get(OptionKey::Counts).is_some() {
            "each turn has its own count, in the place of k".to_owned()
        } else if options.get(OptionKey::Own).is_some() {
            "whoever leaves sets the next count".to_owned()
        } else {
            let skipped = &circle.k - 1u8;
            let verb = if skipped.is_one() { "is" } else { "are" };
            format!("every {} leaves, so {} {verb} skipped", ordinal(&circle.k), short_or(&skipped, "k − 1"))
        };
        format!("Seats {seats}, counted {direction}; seat {} {role}; {rule}.", label(anchor))
    }
}

fn find_survivor(circle: &Rc<Circle>, meter: &Meter) -> Result<(UBig, std::result::Result<Rc<Run>, NoRun>)> {
    meter.plan("Finding the survivor", PASS_COST * bits(&circle.n))?;
    if !circle.has_constant_count() {
        return Ok((circle.survivor_metered(meter)?, Err(NoRun::CountVaries)));
    }
    if !standard::counts_fixed_points(&circle.n, &circle.k) {
        return Ok((circle.survivor_metered(meter)?, Err(NoRun::OutOfReach)));
    }
    let walk = circle.walk(meter)?;
    Ok((circle.seat(walk.seat(&circle.n)), Ok(Run { circle: circle.clone(), place: walk.place }.into())))
}

fn reading(name: &str, text: &str, Reading { value, formula }: &Reading) -> Option<String> {
    if text.len() <= 60 && text.trim().bytes().all(|byte| byte.is_ascii_digit()) {
        return None;
    }
    // The ends of a huge round number cost as much as building it, and its formula says more.
    let shown = (formula.is_none() || value.bit_len() < 100_000).then(|| match Numeral::of(value) {
        numeral if numeral.digits <= 24 => numeral.long(),
        numeral => format!("{} ({})", numeral.ends(8), numeral.digit_count()),
    });
    let reading = formula.iter().cloned().chain(shown).collect::<Vec<_>>().join(" = ");
    (reading != text.trim()).then(|| format!("Read {name} as {reading}."))
}
