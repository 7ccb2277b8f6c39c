//! The table of fixed points.

mod close_up;
mod line;
mod rows;

use crate::input::Field;
use crate::math::error::Result;
use crate::model::Origin;
use crate::model::{self, Change};
use crate::panels::context::{Context, Requests};
use crate::panels::panel::{Controls, Panel};
use crate::text::numeral::{function_name, grouped, in_file_name};
use crate::text::prose::DigitSource;
use crate::ui::{Effect, FileFormat, FileName, Jobs, Screen, SharedText, Source, Step, Task, Value, choice};
use close_up::CloseUp;
use line::line;
use rows::{Base, End, MAX_ROW, PAGE_ROWS, Row};
use rows::{Listing, Page};

jobs![Page, CloseUp, Listing];

const SCROLLER: &str = "table-scroll";
const BASES: [(&str, Base); 2] = [("10", Base::Ten), ("3/2", Base::ThreeHalves)];
/// Up to this row, a file starts at ℓ = 1.
const MAX_WHOLE_FILE: u32 = 5000;
/// The last ℓ that may be chosen for a file, which then has 70 MB for k = 3.
const MAX_CHOSEN_END: u32 = 20_000;
/// Rows before the one of interest on its page.
const LEAD: u32 = 3;

settings! {
    Row: key "row" Field,
    Base: key "base" None,
    FileEnd: key "rowto" Field,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Action {
    Turn(Step),
    ToggleBase,
    /// Makes the fixed point of this ℓ n.
    Pick(u32),
    /// Shows this row close up, and moves nothing.
    Open(u32),
    Export(FileFormat),
}

#[derive(Default)]
pub struct TablePanel {
    /// With `None` the first row follows n.
    chosen_row: Option<u32>,
    followed_row: Option<u32>,
    shown_row: Option<u64>,
    /// The row that the visitor has opened, until the table moves.
    opened_row: Option<u32>,
    file_end: Option<u32>,
    base: Base,
    page: Task<Page>,
    close_up: Task<CloseUp>,
}

/// The first row of a page that shows this one.
fn page_of(index: u64) -> Option<u32> {
    u32::try_from(index)
        .ok()
        .filter(|&index| index <= MAX_ROW)
        .map(|index| if index > PAGE_ROWS { index - LEAD } else { 1 })
}

impl TablePanel {
    fn first_row(&self) -> u32 {
        self.chosen_row.or(self.followed_row).unwrap_or(1)
    }

    fn rows(&self) -> &[Row] {
        self.page.output().map_or(&[], |rows| rows)
    }

    /// The row that is seen close up: the one asked for, or else n's, or else the page's first.
    fn open_row(&self, cx: Context) -> Option<&Row> {
        let of_n = cx.model.run().ok().map(|run| run.fixed_above());
        let wanted = self.opened_row.map(u64::from).or(self.shown_row).or(of_n);
        let row = self.rows().iter().find(|row| Some(row.index.into()) == wanted).or(self.rows().first());
        row.filter(|_| *cx.model.k() > 2u8.into())
    }

    /// The first and last ℓ of a file. Unless its end is chosen, it goes up to the end of the page, and from 1
    /// while that is a small file.
    fn exported_rows(&self) -> (u32, u32) {
        if let Some(last) = self.file_end {
            return (1, last);
        }
        let last = (self.first_row() + PAGE_ROWS - 1).min(MAX_ROW);
        (if last <= MAX_WHOLE_FILE { 1 } else { self.first_row() }, last)
    }

    fn base(&self, cx: Context) -> Base {
        if *cx.model.k() == 3u8.into() { self.base } else { Base::Ten }
    }

    fn note(&self, cx: Context) -> String {
        match (self.page.output().and_then(|rows| rows.last()), cx.model.run()) {
            (_, Err(absence)) if absence.is_hidden() => absence.sentence().to_owned(),
            (None, _) if self.page.is_running() => "Finding the rows…".to_owned(),
            (None, _) => self.page.complaint(cx.env).unwrap_or_default(),
            (Some(Row { pure_points: None, .. }), _) => {
                "For this k, the next fixed point lies past the search limit.".to_owned()
            }
            (_, Ok(run)) if run.fixed_above() > MAX_ROW.into() => {
                "This n’s rows lie past ℓ = 1,000,000, where the table ends.".to_owned()
            }
            (_, Err(reason)) if cx.model.setup().is_some() => reason.sentence().to_owned(),
            _ => String::new(),
        }
    }
}

impl Controls for TablePanel {
    type Action = Action;
    type Setting = Setting;

    fn command(name: &str) -> Option<Action> {
        Some(match name {
            "back" => Action::Turn(Step::Back),
            "forward" => Action::Turn(Step::Forward),
            "base" => Action::ToggleBase,
            "csv" => Action::Export(FileFormat::Csv),
            "spreadsheet" => Action::Export(FileFormat::Spreadsheet),
            "b-file" => Action::Export(FileFormat::BFile),
            _ => return None,
        })
    }

    fn item_command(name: &str, index: u32) -> Option<Action> {
        match name {
            "pick" => Some(Action::Pick(index)),
            "open" => Some(Action::Open(index)),
            _ => None,
        }
    }

    fn update(&mut self, action: Action, cx: Context, requests: &mut Requests) {
        self.opened_row.take_if(|_| matches!(action, Action::Turn(_)));
        match action {
            Action::Turn(step) => self.chosen_row = Some(step.from(self.first_row(), PAGE_ROWS, 1..=MAX_ROW)),
            Action::ToggleBase => {
                self.base = if self.base == Base::Ten { Base::ThreeHalves } else { Base::Ten }
            }
            Action::Pick(index) => {
                if let Some(row) = self.rows().iter().find(|row| row.index == index) {
                    requests.send(model::Action::PickN(row.point.digits.clone(), Origin::Table));
                    requests.effects.push(Effect::Reveal("graph"));
                }
            }
            Action::Open(index) => {
                self.opened_row = Some(index);
                requests.effects.push(Effect::Reveal("close-up"));
            }
            Action::Export(format) => {
                if let Err(absence) = cx.model.pattern() {
                    return requests.notify(absence.sentence());
                }
                let (first, last) = self.exported_rows();
                let name = FileName::new(
                    &format!("fixed-points-k{}-{first}-to-{last}", in_file_name(cx.model.k())),
                    format,
                );
                let end = if self.file_end.is_some() { End::Chosen } else { End::OfPage };
                requests.jobs.save(name, &Listing { k: cx.model.k().clone(), first, last, format, end });
            }
        }
    }

    fn set(&mut self, setting: Setting, text: &SharedText, _: Source, _: Context) -> Result<()> {
        match setting {
            Setting::Row => {
                self.chosen_row = Some(Field::small("ℓ").at_most(text, MAX_ROW)?);
                self.opened_row = None;
            }
            Setting::FileEnd if text.trim().is_empty() => self.file_end = None,
            Setting::FileEnd => {
                self.file_end = Some(Field::small("The last ℓ").at_most(text, MAX_CHOSEN_END)?)
            }
            Setting::Base => self.base = choice("base", text, &BASES)?,
        }
        Ok(())
    }

    fn value(&self, setting: Setting) -> Value {
        match setting {
            Setting::Row => Value::chosen(self.first_row().to_string()).default_if(self.chosen_row.is_none()),
            Setting::Base => Value::word(self.base, &BASES),
            Setting::FileEnd => {
                Value::typed(&self.file_end.map(|last| last.to_string()).unwrap_or_default().into())
            }
        }
    }
}

impl Panel for TablePanel {
    fn reset(&mut self) {
        let Self { page, close_up, .. } = std::mem::take(self);
        *self = Self { page, close_up, ..Self::default() };
    }

    fn react(&mut self, change: &Change, _: Context, _: &mut Vec<Effect>) {
        match *change {
            Change::Problem(origin) => {
                self.chosen_row = (origin == Origin::Table).then(|| self.first_row());
                self.shown_row = None;
            }
            Change::RowHighlighted(index) => {
                self.chosen_row = page_of(index).or(self.chosen_row);
                self.shown_row = Some(index);
            }
            _ => return,
        }
        self.opened_row = None;
    }

    fn recompute(&mut self, cx: Context, jobs: &mut Jobs) {
        if cx.model.setup().is_some() {
            self.followed_row = cx.model.run().ok().and_then(|run| page_of(run.fixed_above()));
        }
        let page = Page { k: cx.model.k().clone(), first: self.first_row(), base: self.base(cx) };
        self.page.want(cx.model.pattern().is_ok().then_some(page), jobs);
        let close_up = self.open_row(cx).and_then(|row| match &row.point.digits {
            DigitSource::Decimal(point) => {
                Some(CloseUp { k: cx.model.k().clone(), index: row.index, point: point.clone() })
            }
            DigitSource::ThreeHalves(_) => None,
        });
        self.close_up.want_if(cx.is_in_view(), close_up, jobs);
    }

    fn view(&self, cx: Context, screen: &mut Screen) {
        screen.text("table-title", &format!("Fixed points of {}", function_name(cx.model.k())));
        screen.enabled("base", *cx.model.k() == 3u8.into());
        screen.pressed("base", self.base(cx) == Base::ThreeHalves);
        screen.visible("base-column", self.base(cx) == Base::ThreeHalves);
        screen.text("row-fault", &cx.env.refusal(Setting::Row));
        screen.text("rowto-fault", &cx.env.refusal(Setting::FileEnd));
        for (id, k) in [("oeis-2", 2u8), ("oeis-3", 3), ("oeis-4", 4)] {
            screen.visible(id, *cx.model.k() == k.into());
        }
        screen.text("table-note", &self.note(cx));
        let (first, last) = self.exported_rows();
        let late_start =
            if first > 1 { " So the b-file does not start at the sequence’s first index, 1." } else { "" };
        screen.text("rows-note", &format!("ℓ from {} to {}.{late_start}", grouped(first), grouped(last)));

        // The fixed points on both sides of n, unless one row was asked for.
        let around_n = cx.model.run().ok().map(|run| run.fixed_above() - 1..=run.fixed_above());
        let marked = self.shown_row.map(|index| index..=index).or(around_n);
        let is_marked = |row: &Row| marked.as_ref().is_some_and(|marked| marked.contains(&row.index.into()));
        let open = self.open_row(cx).map(|row| row.index);
        close_up::view(&self.close_up, open, cx, screen);
        let lines = self.rows().iter().map(|row| line(row, is_marked(row), open)).collect();
        if screen.children("rows", lines) && self.opened_row.is_none() {
            screen.effects.push(Effect::ScrollToCurrent(SCROLLER));
        }
    }
}
