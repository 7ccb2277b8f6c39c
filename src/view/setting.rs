//! The values that fields and links share, each under its link key.

use super::answer::Question;
use super::curve::as_q;
use super::state::{MAX_FIGURE, State};
use super::table::{self, MAX_ROW};
use super::viewport::{GRAPH_REACH, within_reach};
use crate::input::Field;
use crate::math::error::{Error, Kind, Result, require};
use crate::math::gain::GAIN_LIMIT;
use crate::math::meter::Meter;
use dashu_int::UBig;

fn choice(key: &str, text: &str, [off, on]: [&str; 2]) -> Result<bool> {
    let is = |word| text.trim().eq_ignore_ascii_case(word);
    if is(off) || is(on) { Ok(is(on)) } else { Err(Error::refused(format!("{key} must be {off} or {on}."))) }
}

pub fn graph_end(key: &'static str, text: &str) -> Result<UBig> {
    let end = Field::small(key).value(text)?;
    require(within_reach(&end, GRAPH_REACH), &format!("{key} is past the graph’s limit of 10^10000."))
        .map(|()| end)
}

impl State {
    /// Changes one value, or nothing if the text is refused. Unknown keys are ignored.
    /// The texts of n, k, the anchor and the questions are kept as they are, and read with the answer.
    pub fn set(&mut self, key: &str, text: &str) -> Result<()> {
        let problem = &mut self.problem;
        match key {
            "n" => problem.n = text.to_owned().into(),
            "k" => problem.k = text.to_owned(),
            "seats" => problem.from_zero = choice(key, text, ["1", "0"])?,
            "direction" => problem.counts_down = choice(key, text, ["clockwise", "anticlockwise"])?,
            "start" | "first" => {
                (problem.anchor, problem.anchor_leaves_first) = (text.to_owned().into(), key == "first")
            }
            "scale" => self.view.log = choice(key, text, ["linear", "log"])?,
            "figure" => self.show_figure(Field::small("ℓ").count(text, MAX_FIGURE, "28,000")?)?,
            "q" => {
                let last = Field::small("q").count(text, GAIN_LIMIT, "1,000,000")?;
                self.gain_view = self.gain_view.showing(&UBig::ONE, &last.into());
            }
            "qfrom" => {
                let (first, last) =
                    (Field::small("qfrom").count(text, GAIN_LIMIT, "1,000,000")?, self.gain_view.last());
                require(first < as_q(&last), "qfrom must be below q.")?;
                self.gain_view = self.gain_view.showing(&first.into(), &last);
            }
            "printed" => self.printed = choice(key, text, ["0", "1"])?,
            "row" => self.row = Some(Field::small("ℓ").count(text, MAX_ROW, "1,000,000")?),
            "base" => self.three_halves = choice(key, text, ["10", "3/2"])?,
            "turn" => self.turn = Field::small("turn").or_zero().count(text, 10_000, "10,000")?,
            _ => {
                if let Some(question) = Question::ALL.into_iter().find(|question| question.key() == key) {
                    self.questions[question as usize] = text.to_owned().into();
                }
            }
        }
        Ok(())
    }

    pub fn show_range(&mut self, first: &UBig, last: &UBig) -> Result<()> {
        if first > last {
            // Its other end may be about to be typed.
            return Err(Error::new(Kind::Unfinished, "The range runs backward: “from” is above “to”."));
        }
        (self.view, self.seeks_n) = (self.view.showing(first, last), false);
        Ok(())
    }

    /// Fixed points ℓ to ℓ + 2 for k = 3.
    fn show_figure(&mut self, index: u32) -> Result<()> {
        let mut walk = table::seek(&3u8.into(), index.into(), &Meter::silent())?;
        let first = walk.place.last.clone();
        walk.seek_fixed(u64::from(index) + 2, u64::MAX, &Meter::silent());
        self.figure = Some(index);
        self.show_range(&first, &walk.place.last)
    }
}
