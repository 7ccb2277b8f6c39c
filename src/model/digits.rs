//! All the digits of a number that the page shows only the ends of.

use crate::math::decimal;
use crate::math::error::Result;
use crate::math::estimate::bits;
use crate::math::gain::Gain;
use crate::math::meter::Meter;
use crate::text::prose::{DigitSource, LongNumber};
use crate::ui::{FileFormat, FileName, FileText, Job, Jobs};

impl Job for DigitSource {
    type Output = FileText;

    fn run(&self, meter: &Meter) -> Result<FileText> {
        let digits = match self {
            Self::Decimal(number) => {
                meter.plan("Writing out the digits", decimal::writing_cost(bits(number)))?;
                decimal::write(number)
            }
            Self::ThreeHalves(index) => Gain::metered(*index, meter)?.three_halves(),
        };
        Ok(FileText(digits))
    }
}

pub fn copy_digits(number: &LongNumber, jobs: &mut Jobs) {
    jobs.copy("Copied all the digits.", &number.digits);
}

/// `subject` is for the file's name.
pub fn download_digits(number: &LongNumber, subject: &str, jobs: &mut Jobs) {
    jobs.save(FileName::new(subject, FileFormat::Text), &number.digits);
}
