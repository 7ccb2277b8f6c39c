//! The gain's values as a CSV file.

use crate::math::error::Result;
use crate::math::meter::Meter;
use crate::model::gain::GainCurve;
use crate::ui::{FileFormat, FileText, FileWriter, Job};
use serde::{Deserialize, Serialize};

/// The price of a line of the file.
const LINE_COST: f64 = 400.0;

/// The job that writes a line for each q from `first` to the end of the curve.
#[derive(PartialEq, Serialize, Deserialize)]
pub struct GainFile {
    pub curve: GainCurve,
    pub first: u32,
}

impl GainFile {
    /// k and the range of q, for a file's name. The paper's k = 3 is left out.
    pub fn subject(&self) -> String {
        let GainCurve { k, last } = self.curve;
        let range = format!("q{}-to-{last}", self.first);
        if k == 3 { range } else { format!("k{k}-{range}") }
    }
}

impl Job for GainFile {
    type Output = FileText;

    fn run(&self, meter: &Meter) -> Result<FileText> {
        const ON_CURVE: &str = "the curve reaches the file's last q";
        let gain = self.curve.run(meter)?;
        let header = match gain.k {
            3 => "q,extremal_iterations,percent_saved,percent_as_printed",
            _ => "q,extremal_iterations,percent_saved,block_stops",
        };
        let line_count = f64::from(self.curve.last - self.first + 1);
        let mut file = FileWriter::new(header, FileFormat::Csv, line_count, LINE_COST, meter)?;
        for q in self.first..=self.curve.last {
            let high_points = gain.extremal_iterations(q).expect(ON_CURVE);
            let saved = gain.saved(q).expect(ON_CURVE);
            let last_cell = match gain.as_printed(q) {
                Some(printed) => format!("{printed:.6}"),
                None => gain.stops(q).expect(ON_CURVE).to_string(),
            };
            file.add(format_args!("{q},{high_points},{saved:.6},{last_cell}"));
        }
        Ok(file.finish())
    }
}
