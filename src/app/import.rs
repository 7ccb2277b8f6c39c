//! Files that are given to the page.

use super::App;
use super::action::{GivenFile, MAX_FILE_BYTES};
use super::history::Cause;
use super::link::Link;
use super::state::Setting;
use crate::input::{decode, names};
use crate::model;
use crate::panels::{PanelSetting, batch};
use crate::text::numeral::grouped;
use crate::ui::{Effect, Source};
use std::rc::Rc;

const NAMES: Setting = Setting::Model(model::Setting::Names);
const PROBLEMS: Setting = Setting::Panel(PanelSetting::Batch(batch::Setting::Problems));

/// A file that was given to no text area is a list of names if it looks like one, and else a file of problems.
fn destination_of(text: &str) -> Setting {
    let has_digits = text.contains(|character: char| character.is_ascii_digit());
    if !has_digits && names::looks_like_names(text) { NAMES } else { PROBLEMS }
}

impl App {
    pub(super) fn take_file(&mut self, setting: Option<Setting>, file: GivenFile) {
        let GivenFile::Bytes(bytes) = file else {
            let limit = grouped(MAX_FILE_BYTES);
            let notice =
                format!("The file passes the page’s limit of {limit} bytes. The command takes larger ones.");
            return self.state.requests.notify(notice);
        };
        let text = match decode::text(&bytes) {
            Ok(text) => text,
            Err(error) => return self.state.requests.notify(error.to_string()),
        };
        let setting = setting.unwrap_or_else(|| destination_of(&text));
        let before = Link::of(&self.state);
        if let Err(error) = self.state.set(setting, &Rc::new(text), Source::Control) {
            self.state.requests.notify(error.to_string());
        }
        self.conclude(Cause::Control(setting), &before);
        self.state.requests.effects.push(Effect::Reveal(setting.name()));
    }
}
