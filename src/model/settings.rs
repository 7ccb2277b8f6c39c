//! The model's link keys and controls, and how an action changes the visitor's choices.

use super::action::{Action, Change, Origin};
use super::found::{read_sizes, write_sizes};
use super::people::People;
use super::problem::DEFAULT_K;
use super::round::RoundState;
use super::seating::MAX_SEATS;
use super::{Choices, Model};
use crate::input::options::{AnchorRole, Direction, Numbering, OptionKey};
use crate::input::{Field, names};
use crate::math::error::Result;
use crate::plot::viewport::Spacing;
use crate::text::numeral::{WHOLE_DIGITS, grouped};
use crate::ui::{Jobs, SWITCH, SharedText, Source, Value, choice};
use std::rc::Rc;

const NUMBERINGS: [(&str, Numbering); 2] = [("1", Numbering::FromOne), ("0", Numbering::FromZero)];
const DIRECTIONS: [(&str, Direction); 2] =
    [("clockwise", Direction::Clockwise), ("anticlockwise", Direction::Anticlockwise)];
const ROLES: [(&str, AnchorRole); 2] = [("start", AnchorRole::CountsOne), ("first", AnchorRole::LeavesFirst)];

const SPACINGS: [(&str, Spacing); 2] = [("linear", Spacing::Linear), ("log", Spacing::Log)];

settings! {
    N: key "n" Field,
    K: key "k" Field,
    Seats: key "seats" Choice,
    Direction: key "direction" Choice,
    Start: key "start" None,
    First: key "first" None,
    /// The seat of `start` or `first`, whichever the role says.
    Anchor: local "anchor" Field,
    Role: local "role" Choice,
    Counts: key "counts" Field,
    Own: key "own" Field,
    Names: key "names" Area,
    Hide: key "hide" None,
    Found: key "found" None,
    Turn: key "turn" Choice,
    Guesses: key "guess" Field,
    AskedSeat: key "seat" Field,
    LastQ: key "q" Field,
    FirstQ: key "qfrom" None,
    QSpacing: key "qscale" None,
}

impl Model {
    pub fn update(&mut self, action: Action, jobs: &mut Jobs) {
        match action {
            Action::SetN(text, origin) => self.set_n(Rc::new(text), origin, jobs),
            Action::PickN(digits, origin) => {
                self.pending_n.origin = origin;
                self.pending_n.digits.want(Some(digits), jobs);
            }
            Action::SetK(text) => self.set_k(Rc::new(text), jobs),
            Action::UsePapersK => {
                self.choices.fields.problem.k = Rc::new(DEFAULT_K.to_string());
                self.pending_n.digits.want(None, jobs);
            }
            Action::SetNames(text) => self.set_names(text, jobs),
            Action::AskAbout(seat) => self.choices.asked_seat = Rc::new(seat),
            Action::SetTurn(turn) => self.choices.round.turn = turn,
            Action::SetGuesses(text) => self.choices.round.guesses = Rc::new(text),
            Action::GuessFirst => {
                if self.round().is_none_or(|round| round.is_finished()) {
                    self.choices.round.turn = 0;
                }
                self.choices.round.guesses_first = true;
            }
            Action::StartLesson { n, k } => {
                self.set_n(Rc::new(n.to_owned()), Origin::Entered, jobs);
                self.set_k(Rc::new(k.to_owned()), jobs);
                self.choices.fields.problem.options = Rc::default();
                self.choices.round = RoundState::default();
                self.choices.round.guesses_first = true;
                self.changes.push(Change::TurnChosen);
            }
            Action::ShowAll => {
                self.choices.round.guesses_first = false;
                self.choices.round.guesses = SharedText::default();
            }
            Action::ShowGain(viewport) => self.choices.gain_range.show(viewport),
            Action::ResetGain => self.choices.gain_range = Default::default(),
            Action::HighlightPoint(n) => self.changes.push(Change::PointHighlighted(n)),
            Action::HighlightRow(index) => self.changes.push(Change::RowHighlighted(index)),
        }
    }

    pub(super) fn set_n(&mut self, text: SharedText, origin: Origin, jobs: &mut Jobs) {
        // A typed n keeps the visitor's spelling, and a picked one is written as the page writes numbers.
        let is_picked = matches!(origin, Origin::Graph | Origin::Table);
        let is_plain = text.len() <= WHOLE_DIGITS && text.bytes().all(|byte| byte.is_ascii_digit());
        let text = if is_picked && is_plain { Rc::new(grouped(text)) } else { text };
        self.number_named_seats();
        self.choices.fields.set_n(text);
        self.pending_n.digits.want(None, jobs);
        self.note_new_problem(origin);
    }

    fn set_k(&mut self, text: SharedText, jobs: &mut Jobs) {
        self.choices.fields.problem.k = text;
        self.pending_n.digits.want(None, jobs);
        // If this action has also set n, the panels must react as to a new n, so no `NewK` is sent.
        if !self.changes.iter().any(|change| matches!(change, Change::Problem(_))) {
            self.note_new_problem(Origin::NewK);
        }
    }

    fn set_names(&mut self, text: SharedText, jobs: &mut Jobs) {
        if text.trim().is_empty() {
            self.number_named_seats();
        }
        if self.choices.fields.set_names(text) {
            self.pending_n.digits.want(None, jobs);
            self.note_new_problem(Origin::Entered);
        }
    }

    /// Before the names go or are reworded, each seat that a field calls by name gets its number there. So no old name
    /// stays in the link.
    pub fn number_named_seats(&mut self) {
        let Choices { fields, round, asked_seat, .. } = &mut self.choices;
        if fields.problem.names.is_empty() {
            return;
        }
        let people =
            People::new(names::read(&fields.problem.names).unwrap_or_default(), &fields.problem.options);
        fields.options_mut().anchor = people.without_names(&fields.problem.options.anchor);
        round.guesses = Rc::new(people.without_names(&round.guesses));
        *asked_seat = Rc::new(people.without_names(asked_seat));
        self.changes.push(Change::NamesGone(Rc::new(people)));
    }

    fn note_new_problem(&mut self, origin: Origin) {
        self.choices.gain_range.note_new_problem();
        self.changes.push(Change::Problem(origin));
    }

    /// Changes one setting, or nothing if the text is refused.
    pub fn set(
        &mut self,
        setting: Setting,
        text: &SharedText,
        source: Source,
        jobs: &mut Jobs,
    ) -> Result<()> {
        let fields = &mut self.choices.fields;
        let round = &mut self.choices.round;
        let gain_range = &mut self.choices.gain_range;
        match setting {
            Setting::N => self.set_n(text.clone(), Origin::Entered, jobs),
            Setting::K => {
                // A link's invalid n stays in its field. An invalid k is left out, so that the rest still shows.
                if source == Source::Link {
                    Field::K.value(text)?;
                }
                self.set_k(text.clone(), jobs);
            }
            Setting::Seats => fields.options_mut().numbering = choice("seats", text, &NUMBERINGS)?,
            Setting::Direction => fields.options_mut().direction = choice("direction", text, &DIRECTIONS)?,
            Setting::Start => fields.options_mut().set(OptionKey::Start, text)?,
            Setting::First => fields.options_mut().set(OptionKey::First, text)?,
            Setting::Anchor => fields.options_mut().anchor = text.to_string(),
            Setting::Role => fields.options_mut().role = choice("role", text, &ROLES)?,
            Setting::Counts => fields.options_mut().set(OptionKey::Counts, text)?,
            Setting::Own => fields.options_mut().set(OptionKey::Own, text)?,
            Setting::Names => self.set_names(text.clone(), jobs),
            Setting::Hide => round.guesses_first = choice("hide", text, &SWITCH)?,
            Setting::Found => round.found = Rc::new(read_sizes(text)?),
            Setting::Turn => {
                round.turn = Field::small("turn").or_zero().at_most(text, MAX_SEATS)?;
                self.changes.push(Change::TurnChosen);
            }
            Setting::Guesses => round.guesses = text.clone(),
            Setting::AskedSeat => self.choices.asked_seat = text.clone(),
            Setting::LastQ => self.changes.push(Change::LastQChosen(gain_range.set_last(text)?)),
            Setting::FirstQ => gain_range.set_first(text)?,
            Setting::QSpacing => gain_range.set_spacing(choice("qscale", text, &SPACINGS)?),
        }
        if source == Source::Link {
            // A link names the whole state, so no panel must react to its n as to a new one.
            self.changes.retain(|change| !matches!(change, Change::Problem(_)));
        }
        Ok(())
    }

    pub fn value(&self, setting: Setting) -> Value {
        let problem = self.problem();
        let options = &problem.options;
        let round = &self.choices.round;
        let gain_range = &self.choices.gain_range;
        let option = |key, text: &String| Value::chosen(text).default_if(options.get(key).is_none());
        match setting {
            Setting::N => Value::typed(&problem.n).default_if(false),
            Setting::K => Value::typed(&problem.k).default_if(false),
            Setting::Seats => Value::word(options.numbering, &NUMBERINGS),
            Setting::Direction => Value::word(options.direction, &DIRECTIONS),
            Setting::Start | Setting::Anchor => option(OptionKey::Start, &options.anchor),
            Setting::First => option(OptionKey::First, &options.anchor),
            Setting::Role => Value::word(options.role, &ROLES),
            Setting::Counts => option(OptionKey::Counts, &options.counts),
            Setting::Own => option(OptionKey::Own, &options.own),
            Setting::Names => Value::typed(self.listed_names()).default_if(problem.names.is_empty()),
            Setting::Hide => Value::word(round.guesses_first, &SWITCH),
            Setting::Found => Value::chosen(write_sizes(&round.found))
                .default_if(!round.guesses_first || round.found.is_empty()),
            Setting::Turn => {
                let cannot_be_played = self.setup().is_some() && self.round().is_none();
                let turn = if cannot_be_played { 0 } else { round.turn };
                Value::chosen(turn.to_string()).default_if(turn == 0)
            }
            Setting::Guesses => Value::typed(&round.guesses),
            Setting::AskedSeat => Value::typed(self.asked_seat()),
            Setting::LastQ => Value::chosen(gain_range.last().to_string()).default_if(gain_range.follows_n()),
            Setting::FirstQ => {
                Value::chosen(gain_range.first().to_string()).default_if(gain_range.first() == 1)
            }
            Setting::QSpacing => Value::word(gain_range.viewport().spacing, &SPACINGS)
                .default_if(gain_range.has_usual_spacing()),
        }
    }
}
