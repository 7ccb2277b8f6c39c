//! The gain's numbers, as a file.

use crate::math::error::Result;
use crate::math::meter::Meter;
use crate::model::gain::GainCurve;
use crate::ui::{FileFormat, FileText, FileWriter, Job};
use serde::{Deserialize, Serialize};

/// The price of a line of the file.
const LINE_COST: f64 = 400.0;

#[derive(PartialEq, Serialize, Deserialize)]
pub struct Listing {
    pub curve: GainCurve,
    pub first: u32,
}

impl Job for Listing {
    type Output = FileText;

    fn run(&self, meter: &Meter) -> Result<FileText> {
        let (gain, last) = (self.curve.run(meter)?, self.curve.last);
        let header = match gain.k {
            3 => "q,extremal_iterations,percent_saved,percent_as_printed",
            _ => "q,extremal_iterations,percent_saved,block_stops",
        };
        let mut lines =
            FileWriter::new(header, FileFormat::Csv, f64::from(last - self.first + 1), LINE_COST, meter)?;
        for q in self.first..=last {
            if let (Some(extremal), Some(saved), Some(stops)) =
                (gain.extremal_iterations(q), gain.saved(q), gain.stops(q))
            {
                let fourth =
                    gain.as_printed(q).map_or_else(|| stops.to_string(), |printed| format!("{printed:.6}"));
                lines.add(format_args!("{q},{extremal},{},{fourth}", format!("{saved:.6}")));
            }
        }
        Ok(lines.finish())
    }
}
