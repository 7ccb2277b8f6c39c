//! The constant K(k): its first digits on the page, and as many as are asked for in a copy or a file.

use crate::input::Field;
use crate::math::constant::{self, CONSTANT_K_LIMIT, PLACES_LIMIT, most_places};
use crate::math::error::Result;
use crate::math::meter::Meter;
use crate::panels::context::{Context, Requests};
use crate::panels::panel::{Controls, Panel};
use crate::text::numeral::{counted, grouped, short_or};
use crate::ui::{FileFormat, FileName, FileText, Job, Jobs, Screen, SharedText, Source, Task, Value};
use serde::{Deserialize, Serialize};

jobs![Expansion];

/// The page shows no more, and this many unless the visitor says otherwise.
const PLACES_SHOWN: u32 = 500;
/// Of places · k on the page. More would be long work that nobody has asked for.
const PRODUCT_SHOWN: u32 = 100_000;
const GROUP: usize = 10;

settings! {
    Places: key "places" Field,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Action {
    Copy,
    Download,
}

#[derive(PartialEq, Serialize, Deserialize)]
pub struct Expansion {
    k: u32,
    places: u32,
}

impl Job for Expansion {
    type Output = FileText;

    fn run(&self, meter: &Meter) -> Result<FileText> {
        constant::metered(self.places, self.k, meter).map(FileText)
    }
}

impl Expansion {
    /// The part that the page shows, if any.
    fn front(&self) -> Option<Self> {
        let most = PLACES_SHOWN.min(PRODUCT_SHOWN / self.k);
        (most > 0).then_some(Self { k: self.k, places: self.places.min(most) })
    }

    fn note(&self) -> String {
        let all = counted(self.places.into(), "place");
        match self.front() {
            _ if self.k == 2 => "K(2) is exactly 1, since its terms are the powers of two.".to_owned(),
            None => format!("For so large a k this takes a few seconds. Copy or Download finds {all}."),
            Some(front) if front.places < self.places => {
                format!("The first {} are shown. Copy and Download have all {all}.", grouped(front.places))
            }
            Some(_) => format!("Up to {} places for this k.", grouped(most_places(self.k))),
        }
    }
}

#[derive(Default)]
pub struct ConstantPanel {
    chosen: Option<u32>,
    front: Task<Expansion>,
}

impl ConstantPanel {
    fn places(&self) -> u32 {
        self.chosen.unwrap_or(PLACES_SHOWN)
    }

    /// Within this k's limit, or else what there is to say.
    fn expansion(&self, cx: Context) -> std::result::Result<Expansion, &'static str> {
        match u32::try_from(cx.model.k()) {
            Ok(1) => {
                Err("For k = 1 there is no such constant: nobody is skipped, and the last seat survives.")
            }
            Ok(k @ ..=CONSTANT_K_LIMIT) => Ok(Expansion { k, places: self.places().min(most_places(k)) }),
            _ => Err("Each place takes about 2.3 · k steps, so the constant is given for k up to 1,000,000."),
        }
    }
}

/// With a space after every tenth place, and the whole part on a line of its own.
fn in_groups(digits: &str) -> String {
    let (mut text, mut places) = (String::new(), None);
    for character in digits.chars() {
        text.push(character);
        places = if character == '.' { Some(0) } else { places.map(|places: usize| places + 1) };
        match places {
            Some(0) => text.push('\n'),
            Some(places) if places % GROUP == 0 => text.push(' '),
            _ => (),
        }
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
        let Ok(expansion) = self.expansion(cx) else { return };
        match action {
            Action::Copy => requests.jobs.copy("Copied the constant.", &expansion),
            Action::Download => {
                let subject = format!("constant-k{}-{}places", expansion.k, expansion.places);
                requests.jobs.save(FileName::new(&subject, FileFormat::Text), &expansion);
            }
        }
    }

    fn set(&mut self, Setting::Places: Setting, text: &SharedText, _: Source, _: Context) -> Result<()> {
        self.chosen = Some(Field::small("places").count(
            text,
            PLACES_LIMIT,
            &crate::text::numeral::grouped(PLACES_LIMIT),
        )?);
        Ok(())
    }

    fn value(&self, Setting::Places: Setting) -> Value {
        Value::chosen(self.places().to_string()).default_if(self.chosen.is_none())
    }
}

impl Panel for ConstantPanel {
    fn reset(&mut self) {
        self.chosen = None;
    }

    fn recompute(&mut self, cx: Context, jobs: &mut Jobs) {
        let front = self.expansion(cx).ok().and_then(|expansion| expansion.front());
        self.front.want_if(cx.is_in_view(), front, jobs);
    }

    fn view(&self, cx: Context, screen: &mut Screen) {
        let expansion = self.expansion(cx);
        screen.text("constant-title", &format!("The constant K({})", short_or(cx.model.k(), "k")));
        screen.enabled("constant-tools", expansion.is_ok());
        let digits = self.front.output().map(|digits| in_groups(&digits.0));
        screen
            .text("constant-digits", &digits.or_else(|| self.front.placeholder(cx.env)).unwrap_or_default());
        screen.text("constant-note", &expansion.as_ref().map_or_else(|&why| why.to_owned(), Expansion::note));
        let fault = match expansion {
            Ok(Expansion { places, .. }) if self.chosen.is_some_and(|chosen| chosen > places) => {
                format!("For this k the limit is {} places.", grouped(places))
            }
            _ => cx.env.refusal(Setting::Places),
        };
        screen.text("places-fault", &fault);
    }
}
