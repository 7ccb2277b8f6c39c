//! The constant K(k): its first digits on the page, and as many as are asked for in a copy or a file.

use crate::input::Field;
use crate::math::constant::{self, CONSTANT_K_LIMIT, PLACES_LIMIT, most_places};
use crate::math::error::Result;
use crate::math::meter::Meter;
use crate::panels::context::{Context, Requests};
use crate::panels::panel::{Controls, Panel};
use crate::text::numeral::{counted, grouped};
use crate::ui::{FileFormat, FileName, FileText, Job, Jobs, Screen, SharedText, Source, Task, Ticket, Value};
use serde::{Deserialize, Serialize};

jobs![ConstantDigits];

/// The most places that the page shows. It is also the default of the field.
const MAX_PLACES_SHOWN: u32 = 500;
/// The limit on places · k for what the page shows. More would be long work that nobody has asked for.
const MAX_PRODUCT_SHOWN: u32 = 100_000;
const PLACES_IN_GROUP: usize = 10;

settings! {
    Places: key "places" Field,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Action {
    Copy,
    Download,
}

/// The job that writes K(k) to so many places.
#[derive(PartialEq, Serialize, Deserialize)]
pub struct ConstantDigits {
    k: u32,
    places: u32,
}

impl Job for ConstantDigits {
    type Output = FileText;

    fn run(&self, meter: &Meter) -> Result<FileText> {
        constant::metered(self.places, self.k, meter).map(FileText)
    }
}

impl ConstantDigits {
    /// The first of these digits, which the page shows. For a very large k it shows none.
    fn preview(&self) -> Option<Self> {
        let places = self.places.min(MAX_PLACES_SHOWN).min(MAX_PRODUCT_SHOWN / self.k);
        (places > 0).then_some(Self { k: self.k, places })
    }

    /// Says which digits are left to Copy and Download.
    fn note(&self) -> String {
        let all = counted(self.places.into(), "place");
        match self.preview() {
            None => format!("For so large a k this takes a few seconds. Copy or Download finds {all}."),
            Some(preview) if preview.places < self.places => {
                format!("The first {} are shown. Copy and Download have all {all}.", grouped(preview.places))
            }
            Some(_) => String::new(),
        }
    }
}

/// Why there are no digits to show.
struct NoDigits {
    /// A few words for the folded panel.
    teaser: &'static str,
    sentence: String,
}

#[derive(Default)]
pub struct ConstantPanel {
    chosen_places: Option<u32>,
    preview: Task<ConstantDigits>,
}

impl ConstantPanel {
    fn places(&self) -> u32 {
        self.chosen_places.unwrap_or(MAX_PLACES_SHOWN)
    }

    /// The digits that were asked for, as far as this k's limit allows.
    fn wanted(&self, cx: Context) -> std::result::Result<ConstantDigits, NoDigits> {
        // The constant places the runs, so it would give the pattern away.
        if let Err(absence) = cx.model.pattern() {
            return Err(NoDigits { teaser: "Hidden for now", sentence: absence.sentence().to_owned() });
        }
        Err(match u32::try_from(cx.model.k()) {
            Ok(1) => NoDigits {
                teaser: "Not for this k",
                sentence: "For k = 1 the graph has no teeth, so there is no such constant.".to_owned(),
            },
            Ok(2) => NoDigits {
                teaser: "K(2) = 1",
                sentence: "K(2) is exactly 1, since each tooth starts at a power of two.".to_owned(),
            },
            Ok(k @ ..=CONSTANT_K_LIMIT) => {
                return Ok(ConstantDigits { k, places: self.places().min(most_places(k)) });
            }
            _ => NoDigits {
                teaser: "Not for this k",
                sentence: format!(
                    "Each place takes about 2.3 · k steps, so the constant is given for k up to {}.",
                    grouped(CONSTANT_K_LIMIT)
                ),
            },
        })
    }

    fn places_fault(&self, wanted: &ConstantDigits, cx: Context) -> String {
        if self.chosen_places.is_some_and(|chosen| chosen > wanted.places) {
            return format!("For this k the limit is {} places.", grouped(wanted.places));
        }
        cx.env.refusal(Setting::Places)
    }
}

/// Puts the whole part on a line of its own, and a space after each group of places.
fn in_groups(digits: &str) -> String {
    let Some((whole, places)) = digits.split_once('.') else { return digits.to_owned() };
    let mut text = format!("{whole}.\n");
    for (index, digit) in places.char_indices() {
        if index > 0 && index.is_multiple_of(PLACES_IN_GROUP) {
            text.push(' ');
        }
        text.push(digit);
    }
    text
}

impl Controls for ConstantPanel {
    type Action = Action;
    type Setting = Setting;

    fn command(name: &str) -> Option<Action> {
        match name {
            "copy" => Some(Action::Copy),
            "download" => Some(Action::Download),
            _ => None,
        }
    }

    fn update(&mut self, action: Action, cx: Context, requests: &mut Requests) {
        let Ok(wanted) = self.wanted(cx) else { return };
        match action {
            Action::Copy => requests.jobs.copy("Copied the constant.", &wanted),
            Action::Download => {
                let subject = format!("constant-k{}-{}places", wanted.k, wanted.places);
                requests.jobs.save(FileName::new(&subject, FileFormat::Text), &wanted);
            }
        }
    }

    fn set(&mut self, Setting::Places: Setting, text: &SharedText, _: Source, _: Context) -> Result<()> {
        // What was typed on the way to a refused number must not stay in force.
        self.chosen_places = None;
        self.chosen_places = Some(Field::small("places").at_most(text, PLACES_LIMIT)?);
        Ok(())
    }

    fn value(&self, Setting::Places: Setting) -> Value {
        Value::chosen(self.places().to_string()).default_if(self.chosen_places.is_none())
    }
}

impl Panel for ConstantPanel {
    fn reset(&mut self) {
        self.chosen_places = None;
    }

    fn recompute(&mut self, cx: Context, jobs: &mut Jobs) {
        let preview = self.wanted(cx).ok().and_then(|wanted| wanted.preview());
        self.preview.want_when_seen(preview, jobs);
    }

    fn postponed_work(&self, _: Context) -> Option<Ticket> {
        self.preview.ticket()
    }

    fn view(&self, cx: Context, screen: &mut Screen) {
        let digits = match self.preview.output() {
            Some(digits) => in_groups(&digits.0),
            None => self.preview.placeholder(cx.env).unwrap_or_default(),
        };
        screen.text("constant-digits", &digits);

        let wanted = self.wanted(cx);
        screen.state("constant-card", "data-absent", wanted.is_err());
        match wanted {
            Ok(wanted) => {
                let name = format!("K({})", grouped(wanted.k));
                let most = grouped(most_places(wanted.k));
                screen.text("constant-teaser", &format!("{name}, to as many as {most} places"));
                screen.text("constant-name", &name);
                screen.text("constant-absence", "");
                screen.text("constant-note", &wanted.note());
                screen.enabled("constant-exports", !cx.env.is_refused(Setting::Places));
                screen.text("places-fault", &self.places_fault(&wanted, cx));
            }
            Err(NoDigits { teaser, sentence }) => {
                screen.text("constant-teaser", teaser);
                screen.text("constant-absence", &sentence);
            }
        }
    }
}
