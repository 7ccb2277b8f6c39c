//! Numbers, sentences and formulas as the page writes them. They are plain data, never markup.

pub mod binary;
pub mod formula;
mod long_number;
pub mod numeral;
pub mod prose;
mod unbroken;
