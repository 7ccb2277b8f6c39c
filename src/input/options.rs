//! The conventions and the rule of a circle, named and valued alike in links, functions and flags.

use super::{Field, lists};
use crate::math::circle::Circle;
use crate::math::counts::Counts;
use crate::math::error::{Error, Result};
use crate::math::meter::Meter;
use dashu_int::{IBig, UBig};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "web", derive(serde::Serialize, serde::Deserialize))]
pub enum OptionKey {
    Seats,
    Direction,
    Start,
    First,
    Counts,
    Own,
}

impl OptionKey {
    pub const ALL: [Self; 6] =
        [Self::Seats, Self::Direction, Self::Start, Self::First, Self::Counts, Self::Own];

    pub fn name(self) -> &'static str {
        match self {
            Self::Seats => "seats",
            Self::Direction => "direction",
            Self::Start => "start",
            Self::First => "first",
            Self::Counts => "counts",
            Self::Own => "own",
        }
    }

    pub fn named(name: &str) -> Option<Self> {
        Self::ALL.into_iter().find(|key| key.name() == name)
    }

    fn blamed_for(self, error: Error) -> OptionError {
        OptionError { option: Some(self), error }
    }
}

/// An error with the option that caused it. Where it names no option, n or k is at fault.
#[derive(Clone, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "web", derive(serde::Serialize, serde::Deserialize))]
pub struct OptionError {
    pub option: Option<OptionKey>,
    pub error: Error,
}

impl From<OptionError> for Error {
    fn from(refusal: OptionError) -> Self {
        refusal.error
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[cfg_attr(feature = "web", derive(serde::Serialize, serde::Deserialize))]
pub enum Numbering {
    #[default]
    FromOne,
    FromZero,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[cfg_attr(feature = "web", derive(serde::Serialize, serde::Deserialize))]
pub enum Direction {
    #[default]
    Clockwise,
    Anticlockwise,
}

/// What the anchor does. The anchor is the seat that the option `start` or `first` names.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[cfg_attr(feature = "web", derive(serde::Serialize, serde::Deserialize))]
pub enum AnchorRole {
    #[default]
    CountsOne,
    LeavesFirst,
}

impl AnchorRole {
    pub fn both_given() -> Error {
        Error::invalid("“start” and “first” both say where the count begins. Give one of them.")
    }

    /// The field that reads the anchor's seat.
    pub(super) fn field(self) -> Field {
        Field::large(self.key().name()).or_zero()
    }

    pub fn key(self) -> OptionKey {
        match self {
            Self::CountsOne => OptionKey::Start,
            Self::LeavesFirst => OptionKey::First,
        }
    }
}

/// The options as they were entered. A blank text is an option that is not set.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[cfg_attr(feature = "web", derive(serde::Serialize, serde::Deserialize))]
pub struct Options {
    pub numbering: Numbering,
    pub direction: Direction,
    pub role: AnchorRole,
    /// The seat that has the role. A blank text means the lowest seat.
    pub anchor: String,
    pub counts: String,
    pub own: String,
}

impl Options {
    /// `start` and `first` replace each other. Numbers and lists are only checked by [`Self::read`].
    pub fn set(&mut self, key: OptionKey, text: &str) -> Result<()> {
        match (key, text.trim()) {
            (OptionKey::Seats, "1") => self.numbering = Numbering::FromOne,
            (OptionKey::Seats, "0") => self.numbering = Numbering::FromZero,
            (OptionKey::Seats, _) => {
                return Err(Error::invalid("“seats” is the lowest seat, and must be 1 or 0."));
            }
            (OptionKey::Direction, "clockwise") => self.direction = Direction::Clockwise,
            (OptionKey::Direction, "anticlockwise") => self.direction = Direction::Anticlockwise,
            (OptionKey::Direction, _) => {
                return Err(Error::invalid("“direction” must be clockwise or anticlockwise."));
            }
            (OptionKey::Start | OptionKey::First, _) => {
                self.role =
                    if key == OptionKey::First { AnchorRole::LeavesFirst } else { AnchorRole::CountsOne };
                self.anchor = text.to_owned();
            }
            (OptionKey::Counts, _) => self.counts = text.to_owned(),
            (OptionKey::Own, _) => self.own = text.to_owned(),
        }
        Ok(())
    }

    /// The text that [`Self::set`] takes, for an option that is not at its default.
    pub fn get(&self, key: OptionKey) -> Option<&str> {
        match key {
            OptionKey::Seats => (self.numbering == Numbering::FromZero).then_some("0"),
            OptionKey::Direction => (self.direction == Direction::Anticlockwise).then_some("anticlockwise"),
            OptionKey::Start if self.role == AnchorRole::CountsOne => non_blank(&self.anchor),
            OptionKey::Start => None,
            OptionKey::First => (self.role == AnchorRole::LeavesFirst).then_some(&self.anchor),
            OptionKey::Counts => non_blank(&self.counts),
            OptionKey::Own => non_blank(&self.own),
        }
    }

    pub fn is_standard(&self) -> bool {
        OptionKey::ALL.into_iter().all(|key| self.get(key).is_none())
    }

    pub fn circle(&self, n: UBig, k: UBig, meter: &Meter) -> std::result::Result<Circle, OptionError> {
        self.read(meter)?.circle(n, k)
    }

    /// Reads the texts once, for any number of circles.
    pub fn read(&self, meter: &Meter) -> std::result::Result<Conventions, OptionError> {
        let Self { numbering, direction, role, .. } = *self;
        let anchor = match non_blank(&self.anchor) {
            Some(text) => role.field().read(text, meter).map_err(|error| role.key().blamed_for(error))?.value,
            None if numbering == Numbering::FromZero => UBig::ZERO,
            None => UBig::ONE,
        };
        let counting = match (non_blank(&self.counts), non_blank(&self.own)) {
            (None, None) => CountingRule::Constant,
            (Some(text), None) => {
                let counts =
                    lists::counts(text, meter).map_err(|error| OptionKey::Counts.blamed_for(error))?;
                CountingRule::Counts(counts)
            }
            (None, Some(text)) => {
                let numbers = lists::own(text, meter).map_err(|error| OptionKey::Own.blamed_for(error))?;
                CountingRule::Own(numbers)
            }
            (Some(_), Some(_)) => {
                let error = Error::invalid("“counts” and “own” are different rules. Give one of them.");
                return Err(OptionKey::Own.blamed_for(error));
            }
        };
        Ok(Conventions { numbering, direction, role, anchor, counting })
    }
}

fn non_blank(text: &str) -> Option<&str> {
    (!text.trim().is_empty()).then_some(text)
}

enum CountingRule {
    Constant,
    Counts(Counts),
    Own(Vec<i64>),
}

/// The seat where the count begins, and what it does.
pub struct Anchor {
    pub role: AnchorRole,
    pub seat: UBig,
}

/// The [`Options`], with their texts read.
pub struct Conventions {
    numbering: Numbering,
    direction: Direction,
    role: AnchorRole,
    /// The seat that has the role.
    pub anchor: UBig,
    counting: CountingRule,
}

impl Conventions {
    /// A sentence on how the counts go on, if they are not evenly spaced. Their author may expect another pattern.
    pub fn note(&self) -> Option<String> {
        let CountingRule::Counts(counts) = &self.counting else { return None };
        let length = counts.progression_start()?.len();
        let terms = counts.first(length + 3);
        let (listed, later) = terms.split_at(length);
        if listed.windows(3).all(|three| three[1] - three[0] == three[2] - three[1]) {
            return None;
        }
        let [last, first, second, third] = [listed[length - 1], later[0], later[1], later[2]].map(IBig::from);
        let are_primes = listed == Counts::primes().first(length);
        let advice = if are_primes { " For the primes, write “primes”." } else { "" };
        Some(format!(
            "After {last} the counts go on by their last difference: {first}, {second}, {third}, …{advice}"
        ))
    }

    /// Whether the counts are a list that starts again at its end.
    #[cfg(feature = "web")]
    pub fn repeats_counts(&self) -> bool {
        matches!(&self.counting, CountingRule::Counts(counts) if counts.repeats())
    }

    pub fn circle(&self, n: UBig, k: UBig) -> std::result::Result<Circle, OptionError> {
        self.circle_anchored_at(n, k, Anchor { role: self.role, seat: self.anchor.clone() })
    }

    /// Like [`Self::circle`], for a problem that has an anchor of its own.
    pub fn circle_anchored_at(
        &self,
        n: UBig,
        k: UBig,
        anchor: Anchor,
    ) -> std::result::Result<Circle, OptionError> {
        let mut circle = Circle::new(n, k).map_err(|error| OptionError { option: None, error })?;
        if self.numbering == Numbering::FromZero {
            circle = circle.numbered_from_zero();
        }
        if self.direction == Direction::Anticlockwise {
            circle = circle.counting_down();
        }
        let anchored = match anchor.role {
            AnchorRole::CountsOne => circle.starting_at(anchor.seat),
            AnchorRole::LeavesFirst => circle.with_first_out(anchor.seat),
        };
        let key = anchor.role.key();
        let circle = anchored.map_err(|error| {
            key.blamed_for(error.reworded(|fault| format!("“{}” is outside the circle. {fault}", key.name())))
        })?;
        match &self.counting {
            CountingRule::Constant => Ok(circle),
            CountingRule::Counts(counts) => Ok(circle.with_counts(counts.clone())),
            CountingRule::Own(numbers) => {
                circle.with_own_numbers(numbers).map_err(|error| OptionKey::Own.blamed_for(error))
            }
        }
    }
}
