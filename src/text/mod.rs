//! Numbers, sentences and formulas as the page writes them. They are plain data, and only `element` and `escape` know of markup.

pub mod block_formula;
pub mod element;
pub mod escape;
pub mod formula;
mod long_number;
pub mod numeral;
pub mod prose;
