//! Text and files to numbers, names and lists. The page, the link and the npm package all use these readers.

pub mod batch;
#[cfg(any(test, feature = "web"))]
pub mod class_list;
#[cfg(any(test, feature = "web"))]
pub mod content;
pub mod decode;
#[cfg(any(test, feature = "web"))]
pub mod encodings;
mod evaluate;
mod expression;
mod field;
mod formula;
pub mod limits;
#[cfg(test)]
mod list_tests;
pub mod lists;
mod literal;
pub mod names;
#[cfg(test)]
mod number_tests;
pub mod options;
mod rows;
mod scanner;
pub mod suggestion;
pub mod verb;

pub use field::Field;
#[cfg(feature = "web")]
pub use field::Reading;
#[cfg(feature = "web")]
pub use scanner::LINE_BREAK_SIGN;
