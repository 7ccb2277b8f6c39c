//! The round that is played on the circle, and what is hidden until it ends.

use super::found::FoundSizes;
use super::seating::{Moment, Seating};
use crate::input::options::Options;
use crate::math::circle::Circle;
use crate::ui::SharedText;
use dashu_int::UBig;
use std::collections::BTreeSet;
use std::rc::Rc;

/// How much the page may show.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Visibility {
    Everything,
    /// The visitor guesses first, and has played this circle to its end. Its answer and order show, but no other.
    ThisRound,
    /// The visitor guesses first, and this circle has not been played to its end.
    Nothing,
}

/// The k and the rules that the found circles were played with.
#[derive(Clone, PartialEq)]
struct FoundRules {
    k: UBig,
    options: Rc<Options>,
}

#[derive(Clone, Default)]
pub struct RoundState {
    /// How many have left.
    pub turn: u32,
    pub guesses_first: bool,
    pub guesses: SharedText,
    /// Each n that has been played to its end while the visitor guesses first.
    pub found: Rc<BTreeSet<u32>>,
    /// The circle that the turn and the guesses belong to. After a link is opened, it is whichever is solved first.
    circle: Option<Rc<Circle>>,
    rules: Option<FoundRules>,
}

impl RoundState {
    /// This is the one place that decides what is hidden.
    pub fn visibility(&self, seating: Option<&Seating>) -> Visibility {
        if !self.guesses_first {
            return Visibility::Everything;
        }
        match seating {
            Some(seating) if self.turn >= seating.last_turn() => Visibility::ThisRound,
            _ => Visibility::Nothing,
        }
    }

    /// Starts the round again if the circle is a new one, and returns whether it is. So bad input on the way back
    /// to the same circle loses nothing.
    pub fn follow(&mut self, circle: &Rc<Circle>) -> bool {
        let before = self.circle.replace(circle.clone());
        let is_new = before.is_some_and(|before| before != *circle);
        if is_new {
            self.turn = 0;
            self.guesses = SharedText::default();
        }
        is_new
    }

    /// Forgets what was found under another k or other rules.
    pub fn follow_rules(&mut self, k: &UBig, options: &Rc<Options>) {
        let rules = FoundRules { k: k.clone(), options: options.clone() };
        if self.rules.as_ref().is_some_and(|before| *before != rules) {
            self.found = Rc::default();
        }
        self.rules = Some(rules);
    }

    pub fn record_if_finished(&mut self, seating: &Seating) {
        if self.visibility(Some(seating)) == Visibility::ThisRound && !self.found.contains(&seating.size()) {
            Rc::make_mut(&mut self.found).insert(seating.size());
        }
    }

    /// The job that finds the survivors of the found circles, while there are any to show.
    pub fn found_sizes(&self) -> Option<FoundSizes> {
        if !self.guesses_first || self.found.is_empty() {
            return None;
        }
        let FoundRules { k, options } = self.rules.clone()?;
        Some(FoundSizes { sizes: self.found.clone(), k, options })
    }
}

/// A circle at its current turn. It tells the past, and the future only where the answer may be shown. Seats are
/// given as positions, from 0.
#[derive(Clone, Copy)]
pub struct Round<'a> {
    seating: &'a Seating,
    turn: u32,
    is_hidden: bool,
}

impl<'a> Round<'a> {
    pub(super) fn new(seating: &'a Seating, state: &RoundState) -> Self {
        let is_hidden = state.visibility(Some(seating)) == Visibility::Nothing;
        Self { seating, turn: state.turn.min(seating.last_turn()), is_hidden }
    }

    pub fn size(self) -> u32 {
        self.seating.size()
    }

    /// How many have left.
    pub fn turn(self) -> u32 {
        self.turn
    }

    pub fn still_in(self) -> u32 {
        self.size() - self.turn
    }

    pub fn last_turn(self) -> u32 {
        self.seating.last_turn()
    }

    pub fn is_finished(self) -> bool {
        self.turn == self.last_turn()
    }

    /// Whether each position has left.
    pub fn is_out(self) -> Vec<bool> {
        self.seating.is_out(self.turn)
    }

    /// Who is out, and who has spoken when the coming count has got as far as `phase`, from 0 to 1.
    pub fn moment(self, phase: f64) -> Moment {
        self.seating.moment(self.turn, phase)
    }

    pub fn just_left(self) -> Option<u32> {
        self.seating.out_at(self.turn)
    }

    /// Who leaves next, unless that is hidden or the round has ended.
    pub fn next_out(self) -> Option<u32> {
        if self.is_hidden || self.is_finished() {
            return None;
        }
        self.seating.out_at(self.turn + 1)
    }

    /// The survivor, unless that is hidden.
    pub fn survivor(self) -> Option<u32> {
        if self.is_hidden {
            return None;
        }
        self.seating.out_at(self.size())
    }
}
