//! Numbers, sentences and formulas as the page writes them. They are plain data, and only `escape` knows of markup.

pub mod binary;
pub mod block_formula;
pub mod escape;
pub mod formula;
mod long_number;
pub mod numeral;
pub mod prose;
mod unbroken;
