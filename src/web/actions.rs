//! What buttons and fields do. A button names its action in `data-do`.

use super::dom::{by_id, input, set_text};
use super::files;
use super::history::{self, Change};
use super::page::Page;
use crate::plot::figure::Figure;
use crate::view::curve::as_q;
use crate::view::explorer::{Key, Plot};
use crate::view::export::{Export, Format};
use crate::view::job::Job;
use crate::view::link;
use crate::view::prose::Digits;
use crate::view::state::MAX_FIGURE;
use crate::view::table::{MAX_ROW, PAGE_ROWS};
use wasm_bindgen::JsCast;
use web_sys::HtmlDialogElement;

const NOTHING_YET: &str = "There is nothing to export until there is an answer.";

fn dialog() -> HtmlDialogElement {
    by_id("number").unchecked_into()
}

fn key_of(name: &str) -> Key {
    match name {
        "in" | "out" => Key::Zoom(name == "in"),
        "next-fixed" | "previous-fixed" => Key::NextFixed(name == "next-fixed"),
        "next-extremal" | "previous-extremal" => Key::NextExtremal(name == "next-extremal"),
        _ => Key::Reset,
    }
}

impl Page {
    pub fn act(&mut self, action: &str) {
        self.set_typing(false);
        let words: Vec<&str> = action.split(' ').collect();
        let k = self.explorer.k.clone();
        if self.change_state(&words).is_some() {
            self.fields.forget();
            self.changed(if words[0] == "step" { Change::Burst("step") } else { Change::Step }, None);
            if self.explorer.k != k {
                self.notify("The paper’s figures are for k = 3, so k is now 3.");
            }
            return;
        }
        match words[..] {
            ["play"] => self.toggle_play(),
            ["box"] => self.boxing = !self.boxing,
            ["cancel"] => self.explorer.tasks.cancel_all(),
            ["copy-link"] => {
                let (fragment, is_whole) = link::write(&self.explorer.state);
                let partial = "Copied the link, without a number that is too long for one. Type it as an expression to include it.";
                files::copy(
                    &history::address(&fragment),
                    if is_whole { "Copied the link." } else { partial },
                );
            }
            ["open", ticket] => self.open_number(ticket),
            ["close"] => dialog().close(),
            [verb @ ("copy" | "download"), which] => {
                let long = if which == "opened" {
                    self.opened.as_ref()
                } else {
                    self.explorer.answer.as_ref().map(|answer| &answer.survivor)
                };
                if let Some(digits) = long.map(|long| long.digits.clone()) {
                    self.explorer.run_errand(if verb == "copy" {
                        Job::Copy(digits)
                    } else {
                        Job::Export(Export::Digits(digits))
                    });
                }
                dialog().close();
            }
            ["image", name, format] => match Figure::ALL
                .into_iter()
                .find(|figure| figure.name() == name)
                .and_then(|figure| figure.sheet(&self.explorer))
            {
                Some(layers) => files::save_image(name, format, &layers),
                None => self.notify(NOTHING_YET),
            },
            ["export", what, format] => {
                match self.export(what, if format == "csv" { Format::Csv } else { Format::BFile }) {
                    Some(export) => self.explorer.run_errand(Job::Export(export)),
                    None => self.notify(NOTHING_YET),
                }
            }
            _ => (),
        }
        self.refresh(None);
    }

    /// `None` for an action that leaves the state alone.
    fn change_state(&mut self, words: &[&str]) -> Option<()> {
        let (explorer, state) = (&self.explorer, &self.explorer.state);
        let stepped = |value: u32, stride: u32, least: u32, most: u32| {
            if words.last() == Some(&"forward") {
                (value + stride).min(most)
            } else {
                value.saturating_sub(stride).max(least)
            }
            .to_string()
        };
        let (key, value) = match *words {
            ["set", key, value] => (key, value.to_owned()),
            ["toggle", key @ "scale"] => (key, if state.view.log { "linear" } else { "log" }.to_owned()),
            ["toggle", key @ "printed"] => (key, if state.printed { "0" } else { "1" }.to_owned()),
            ["toggle", key @ "base"] => (key, if state.three_halves { "10" } else { "3/2" }.to_owned()),
            ["step", key @ "figure", _] => (key, stepped(state.figure?, 1, 1, MAX_FIGURE)),
            ["step", key @ "row", _] => (key, stepped(explorer.first_row(), PAGE_ROWS, 1, MAX_ROW)),
            ["step", key @ "turn", _] => (key, stepped(state.turn, 1, 0, explorer.last_turn())),
            _ => return self.navigate(words),
        };
        self.set(key, &value).ok()
    }

    fn navigate(&mut self, words: &[&str]) -> Option<()> {
        match *words {
            ["graph", key] => self.explorer.press(Plot::Graph, key_of(key)),
            ["gain", key] => self.explorer.press(Plot::Gain, key_of(key)),
            ["figure-1"] => self.explorer.show_figure_1(),
            ["go-to-n"] => self.explorer.go_to_n(),
            ["pick", place] => {
                let digits: Digits =
                    self.explorer.rows.as_ref()?.get(place.parse::<usize>().ok()?)?.point.digits.clone();
                self.player.pause();
                self.explorer.run_errand(Job::Pick(digits));
                reveal_graph();
            }
            _ => return None,
        }
        Some(())
    }

    fn set(&mut self, key: &str, text: &str) -> Result<(), crate::Error> {
        let before = (self.explorer.state.problem.clone(), self.explorer.state.turn);
        self.explorer.set(key, text)?;
        if before != (self.explorer.state.problem.clone(), self.explorer.state.turn) {
            self.player.pause();
        }
        Ok(())
    }

    fn export(&self, what: &str, format: Format) -> Option<Export> {
        let (explorer, state) = (&self.explorer, &self.explorer.state);
        let (k, first, last) = (explorer.k.clone(), state.view.first(), state.view.last());
        Some(match what {
            "points" => Export::Points { k, first, last, format },
            "runs" => Export::Runs { k, first, last },
            "fixed" => {
                let (first, last) = explorer.exported_rows();
                Export::FixedPoints { k, first, last, format }
            }
            "gain" => {
                Export::Gain { first: as_q(&state.gain_view.first()), last: as_q(&state.gain_view.last()) }
            }
            _ => Export::Order { circle: explorer.answer.as_ref()?.circle.clone(), format },
        })
    }

    fn open_number(&mut self, ticket: &str) {
        self.opened = self.longs.get(ticket).cloned();
        if let Some(long) = &self.opened {
            set_text("number-title", &format!("A number of {}", long.numeral.digit_count()));
            set_text(
                "number-ends",
                &if matches!(long.digits, Digits::Decimal(_)) {
                    long.numeral.long()
                } else {
                    long.numeral.ends(20)
                },
            );
            let _ = dialog().show_modal();
        }
    }

    /// A text field has changed.
    pub fn read_field(&mut self, id: &'static str) {
        // A range is taken when it is finished, since its halves are seldom in order on the way.
        if matches!(id, "from" | "to") {
            self.fields.read(id);
            return self.set_typing(true);
        }
        let (key, text) = (
            if id == "anchor" { self.explorer.state.problem.anchor_key() } else { id },
            self.fields.read(id),
        );
        let fault = self.set(key, &text).err();
        self.fields.set_fault(id, fault);
        self.set_typing(true);
        self.changed(Change::Burst(id), Some(id));
    }

    /// The visitor has left a field, or pressed Enter in it.
    pub fn finish_field(&mut self, id: &'static str, with_enter: bool) {
        self.set_typing(false);
        if with_enter {
            self.explorer.tasks.forget_failures();
        }
        self.refresh(Some(id));
    }

    pub fn read_range(&mut self) {
        let (from, to) = (self.fields.read("from"), self.fields.read("to"));
        let fault = self.explorer.show_typed_range(&from, &to).err();
        self.changed(Change::Burst("range"), None);
        self.fields.set_fault("from", fault);
        self.show_views(None);
    }

    /// A list or the slider has changed.
    pub fn read_choice(&mut self, id: &str) {
        let (value, anchor) = (input(id).value(), self.explorer.state.problem.anchor.clone());
        let (key, text, change) = match id {
            "role" => (value.as_str(), anchor.as_str(), Change::Step),
            "turn" => (id, value.as_str(), Change::Burst("turn")),
            _ => (id, value.as_str(), Change::Step),
        };
        if self.set(key, text).is_ok() {
            self.changed(change, None);
        }
    }
}

/// The table may be a screen away from the graph.
fn reveal_graph() {
    let options = web_sys::ScrollIntoViewOptions::new();
    options.set_block(web_sys::ScrollLogicalPosition::Nearest);
    by_id("graph").scroll_into_view_with_scroll_into_view_options(&options);
}
