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

#[derive(PartialEq, Serialize, Deserialize)]
pub struct OrderFile {
    circle: Rc<Circle>,
    people: Rc<People>,
    kind: OrderKind,
    format: FileFormat,
}

/// A plain list or a table with tabs is copied, and any other format is saved.
pub fn export_order(answer: &Answer, kind: OrderKind, format: FileFormat, jobs: &mut Jobs) {
    let file = OrderFile { circle: answer.circle.clone(), people: answer.setup.people.clone(), kind, format };
    let (word, notice) = match kind {
        OrderKind::Order => ("order", "Copied the order."),
        OrderKind::Deck => ("deck", "Copied the deck."),
    };
    match format {
        FileFormat::Text | FileFormat::Tabs => jobs.copy(notice, &file),
        _ => jobs.save(FileName::new(&format!("{word}-{}", answer.setup.subject()), format), &file),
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
        let mark = if has_names && self.format == FileFormat::Csv { "\u{feff}" } else { "" };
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
        let mut file = FileWriter::new(&self.header(), self.format, values.len() as f64, LINE_COST, meter)?;
        for (index, value) in (first_index..).zip(values) {
            let seat = if is_order { value } else { index };
            match (self.format, self.people.name_at(seat - lowest)) {
                (FileFormat::Text, Some(name)) if is_order => file.add(format_args!("{name}")),
                (FileFormat::Text, _) => file.add(format_args!("{value}")),
                (FileFormat::Csv | FileFormat::Tabs, Some(name)) => {
                    file.add(format_args!("{index}{separator}{value}{separator}{}", spreadsheet_cell(name)))
                }
                _ => file.add(format_args!("{index}{separator}{value}")),
            }
        }
        Ok(file.finish())
    }
}
