//! The order of leaving, and the deck, as a file or a copy.

use super::answer::Answer;
use super::people::People;
use crate::math::circle::Circle;
use crate::math::error::Result;
use crate::math::meter::Meter;
use crate::ui::{FileFormat, FileName, FileText, FileWriter, Job, Jobs, spreadsheet_cell};
use serde::{Deserialize, Serialize};
use std::rc::Rc;

/// The price of writing a line.
const LINE_COST: f64 = 30.0;

#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub enum OrderKind {
    /// The seat that leaves at each turn.
    #[default]
    Order,
    /// The turn at which each seat leaves.
    Deck,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum OrderFormat {
    /// One seat, name or turn a line, on the clipboard.
    CopiedList,
    /// The CSV's columns with tabs between them, on the clipboard. Spreadsheets split those in every region.
    CopiedTable,
    Csv,
    BFile,
}

impl OrderFormat {
    /// The kind of text that is written, which decides whether it has a header.
    fn file_format(self) -> FileFormat {
        match self {
            Self::CopiedList => FileFormat::Text,
            Self::CopiedTable | Self::Csv => FileFormat::Csv,
            Self::BFile => FileFormat::BFile,
        }
    }

    fn separator(self) -> &'static str {
        match self {
            Self::Csv => ",",
            Self::CopiedTable => "\t",
            Self::CopiedList | Self::BFile => " ",
        }
    }
}

#[derive(PartialEq, Serialize, Deserialize)]
pub struct OrderFile {
    circle: Rc<Circle>,
    people: Rc<People>,
    kind: OrderKind,
    format: OrderFormat,
}

pub fn export_order(answer: &Answer, kind: OrderKind, format: OrderFormat, jobs: &mut Jobs) {
    let file = OrderFile { circle: answer.circle.clone(), people: answer.setup.people.clone(), kind, format };
    let (word, notice) = match kind {
        OrderKind::Order => ("order", "Copied the order."),
        OrderKind::Deck => ("deck", "Copied the deck."),
    };
    match format {
        OrderFormat::CopiedList | OrderFormat::CopiedTable => jobs.copy(notice, &file),
        OrderFormat::Csv | OrderFormat::BFile => {
            let subject = format!("{word}-{}", answer.setup.subject());
            jobs.save(FileName::new(&subject, format.file_format()), &file);
        }
    }
}

impl OrderFile {
    fn header(&self) -> String {
        let mut columns = match self.kind {
            OrderKind::Order => vec!["turn", "seat"],
            OrderKind::Deck => vec!["seat", "turn"],
        };
        let has_names = !self.people.names.is_empty();
        if has_names {
            columns.push("name");
        }
        // Without the byte-order mark, Excel would take a file's names for Windows-1252.
        let mark = if has_names && self.format == OrderFormat::Csv { "\u{feff}" } else { "" };
        format!("{mark}{}", columns.join(self.format.separator()))
    }
}

impl Job for OrderFile {
    type Output = FileText;

    fn run(&self, meter: &Meter) -> Result<FileText> {
        let is_order = self.kind == OrderKind::Order;
        let lowest = self.people.lowest;
        let first_index = if is_order { 1 } else { lowest };
        let values =
            if is_order { self.circle.order_metered(meter)? } else { self.circle.turns_metered(meter)? };
        let separator = self.format.separator();
        let mut file = FileWriter::new(
            &self.header(),
            self.format.file_format(),
            values.len() as f64,
            LINE_COST,
            meter,
        )?;
        for (index, value) in (first_index..).zip(values) {
            let seat = if is_order { value } else { index };
            match (self.format, self.people.name_at(seat - lowest)) {
                (OrderFormat::CopiedList, Some(name)) if is_order => file.add(format_args!("{name}")),
                (OrderFormat::CopiedList, _) => file.add(format_args!("{value}")),
                (OrderFormat::Csv | OrderFormat::CopiedTable, Some(name)) => {
                    file.add(format_args!("{index}{separator}{value}{separator}{}", spreadsheet_cell(name)))
                }
                _ => file.add(format_args!("{index}{separator}{value}")),
            }
        }
        Ok(file.finish())
    }
}
