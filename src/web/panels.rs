//! Writes the state into the page's text and controls.

use super::dom::{self, append, input, set_state, set_text, set_visible};
use super::page::Page;
use crate::math::error::Kind;
use crate::view::answer::{Answer, Question};
use crate::view::explorer::{Channel, Status};
use crate::view::export::can_list_points;
use crate::view::numeral::{ordinal, typed};
use crate::view::prose::Prose;
use crate::view::state::State;
use crate::view::table::Row;
use std::rc::Rc;

/// What the costly panels were last built from.
#[derive(Default)]
pub struct Shown {
    answer: Option<Rc<Answer>>,
    replies: [Option<Rc<Prose>>; 3],
    pub rows: Option<Rc<Vec<Row>>>,
}

/// Also brings `shown` up to date.
pub fn has_changed<T>(shown: &mut Option<Rc<T>>, current: &Option<Rc<T>>) -> bool {
    let before = std::mem::replace(shown, current.clone());
    before.as_ref().map(Rc::as_ptr) != current.as_ref().map(Rc::as_ptr)
}

impl Page {
    /// `source` is the field that the change came from.
    pub fn show_panels(&mut self, source: Option<&str>) {
        self.show_fields(source);
        self.show_answer();
        let answer_changed = has_changed(&mut self.shown.answer, &self.explorer.answer);
        if answer_changed {
            self.show_working();
        }
        Question::ALL.into_iter().for_each(|question| self.show_reply(question));
        self.show_player();
        self.show_table(answer_changed);
        self.show_views(source);
    }

    fn show_fields(&mut self, source: Option<&str>) {
        let (state, fields) = (&self.explorer.state, &mut self.fields);
        let problem = &state.problem;
        fields.follow("n", problem.n.clone(), source);
        fields.follow("k", problem.k.clone().into(), source);
        fields.follow("anchor", problem.anchor.clone(), source);
        fields.follow("figure", state.figure.unwrap_or_default().to_string().into(), source);
        fields.follow("row", self.explorer.first_row().to_string().into(), source);
        for (question, text) in Question::ALL.into_iter().zip(&state.questions) {
            fields.follow(question.key(), text.clone(), source);
        }
        set_state("problem", "data-long-k", problem.k.len() > 6);
        input("seats").set_value(if problem.from_zero { "0" } else { "1" });
        input("direction").set_value(if problem.counts_down { "anticlockwise" } else { "clockwise" });
        input("role").set_value(problem.anchor_key());
    }

    fn show_answer(&self) {
        let (explorer, answer) = (&self.explorer, self.explorer.answer.as_deref());
        let numeral = answer.map(|answer| &answer.survivor.numeral);
        set_text("ordinal", &ordinal(&explorer.k));
        let lead = match explorer.tasks.status(Channel::Answer) {
            Status::Done => "The survivor is seat",
            Status::Running { .. } => "Finding the survivor…",
            Status::Cancelled => "Cancelled. Press Enter in n to start again.",
            Status::Failed(_) => "No answer for this input.",
        };
        set_text("answer-lead", lead);
        set_text("survivor", &numeral.map(|numeral| numeral.long()).unwrap_or_default());
        let size = match numeral.map_or(0, |numeral| numeral.digits) {
            0..5 => "short",
            5..16 => "medium",
            16..=60 => "long",
            _ => "cut",
        };
        dom::set_attribute("survivor", "data-size", Some(size));
        set_visible("answer-tools", answer.is_some());
        set_visible("download", size == "cut");
        set_text(
            "survivor-digits",
            &numeral
                .filter(|numeral| !numeral.is_brief())
                .map(|numeral| numeral.digit_count())
                .unwrap_or_default(),
        );
        set_text("reading", answer.map_or("", |answer| &answer.reading));
        set_text("conventions", answer.map_or("", |answer| &answer.conventions));
        let complaint = explorer.complaint(Channel::Answer, self.is_typing()).unwrap_or_default();
        for id in ["n", "k"] {
            set_state(id, "aria-invalid", complaint.split(' ').next() == Some(id));
        }
    }

    /// The derivation and the order of leaving.
    fn show_working(&mut self) {
        let (answer, list) = (self.explorer.answer.clone(), self.longs.clear("derivation"));
        set_text("order", answer.as_ref().map_or("", |answer| &answer.order));
        set_text("derivation-note", if answer.is_some() { "" } else { "The steps appear with the answer." });
        for step in answer.iter().flat_map(|answer| &answer.derivation) {
            let item = append(&list, "li", &[], &step.title);
            for line in &step.lines {
                let paragraph =
                    append(&item, "p", &[("class", if step.is_formula { "formula" } else { "" })], "");
                self.longs.append_prose("derivation", &paragraph, line);
            }
        }
    }

    fn show_reply(&mut self, question: Question) {
        let (id, channel) =
            (["m-reply", "seat-reply", "last-reply"][question as usize], Channel::Question(question));
        let complaint = self.explorer.complaint(channel, self.is_typing());
        set_state(id, "data-refused", complaint.is_some());
        let stand_in =
            complaint.or_else(|| self.explorer.tasks.is_running(channel).then(|| "Working…".to_owned()));
        let reply =
            self.explorer.replies[question as usize].clone().or_else(|| Some(Prose::new(stand_in?).into()));
        if reply == self.shown.replies[question as usize] {
            return;
        }
        for panel in [Some(id), (question == Question::WhenLeaves).then_some("picked")].into_iter().flatten()
        {
            let element = self.longs.clear(panel);
            reply.iter().for_each(|reply| self.longs.append_prose(panel, &element, reply));
        }
        self.shown.replies[question as usize] = reply;
    }

    /// What follows the two viewports, and need not keep up with a gesture frame by frame.
    pub fn show_views(&mut self, source: Option<&str>) {
        let (explorer, state) = (&self.explorer, &self.explorer.state);
        let (first, last, sketched) = (state.view.first(), state.view.last(), explorer.sketch().is_some());
        for (id, end) in [("from", &first), ("to", &last)] {
            self.fields.follow(id, if sketched { String::new() } else { typed(end) }.into(), source);
        }
        self.fields.follow("q", state.gain_view.last().to_string().into(), source);
        for (id, place) in
            [("figure", "figure-fault"), ("q", "q-fault"), ("row", "row-fault"), ("from", "range-fault")]
        {
            let fault =
                self.fields.fault(id).filter(|fault| !(self.is_typing() && fault.kind == Kind::Unfinished));
            set_text(place, &fault.map(ToString::to_string).unwrap_or_default());
        }

        set_text("graph-title", &explorer.graph_title());
        set_text("summary", &explorer.graph_summary());
        let is_figure_1 = !sketched
            && state.figure.is_none()
            && explorer.k == 3u8.into()
            && state.view == State::default().view;
        let shows_up_to = |q: u8| state.gain_view.first().is_one() && state.gain_view.last() == q.into();
        for (id, pressed) in [
            ("figure-1", is_figure_1),
            ("figure-2", state.figure.is_some()),
            ("log", state.view.log),
            ("box", self.boxing),
            ("q-39", shows_up_to(39)),
            ("q-200", shows_up_to(200)),
            ("printed", state.printed),
        ] {
            set_state(id, "aria-pressed", pressed);
        }
        set_visible("figure-steps", state.figure.is_some());
        set_visible("printed-note", state.printed);
        set_visible("printed-legend", state.printed);

        let can_list = !sketched && can_list_points(&first, &last);
        dom::set_enabled("points-csv", can_list);
        dom::set_enabled("points-b-file", can_list);
        for id in ["runs-csv", "zoom-tools", "hop-tools"] {
            dom::set_enabled(id, !sketched);
        }
        let hint = match (sketched, self.boxing) {
            (true, _) => "Press Reset, or enter a range, to explore the graph again.",
            (_, true) => "Drag across the part that you want to see.",
            _ => "Click the graph to set n. Scroll or pinch to zoom, and drag to pan.",
        };
        dom::set_attribute("readout", "data-hint", Some(hint));
        set_text(
            "points-note",
            if can_list || sketched {
                ""
            } else {
                "This view has too many points to list. Its runs hold them all."
            },
        );
    }

    /// What must keep up with the pointer.
    pub fn show_readouts(&self) {
        let (explorer, readout) = (&self.explorer, self.explorer.readout());
        set_text("message", &explorer.message(self.is_typing()));
        set_text("graph-note", &explorer.graph_note());
        set_text("readout", readout.as_ref().map_or("", |(_, words)| words));
        dom::set_attribute(
            "readout",
            "data-n",
            readout.as_ref().map(|(point, _)| point.n.to_string()).as_deref(),
        );
        dom::set_attribute(
            "readout",
            "data-j",
            readout.as_ref().map(|(point, _)| point.seat.to_string()).as_deref(),
        );
        set_text(
            "gain-readout",
            &explorer.gain_readout().or_else(|| explorer.complaint(Channel::Gain, false)).unwrap_or_default(),
        );
    }
}
