//! Exact answers to the Josephus problem: n people stand in a circle, every k-th leaves, and one is left.
//!
//! ```
//! use josephus_explorer::{Circle, UBig};
//!
//! assert_eq!(Circle::new(41u32, 3u32)?.survivor()?, UBig::from(31u32));
//!
//! let googol = UBig::from(10u32).pow(100);
//! let seat = Circle::new(googol, 3u32)?.survivor()?;
//! assert!(seat.to_string().starts_with("45287842590770468809"));
//! # Ok::<(), josephus_explorer::Error>(())
//! ```
//!
//! [`Circle`] answers questions about one circle, and [`Graph`] about J_k over a range of n.
//! [`Counts`] lets the count change from turn to turn. [`paper`] and [`Gain`] hold the results of Bello-Cruz and Quintero-Contreras for k = 3.

// Only the page and the npm package together use all of the private code, and can tell what is dead.
#![cfg_attr(not(all(feature = "npm", feature = "web")), allow(dead_code, unused_imports))]

// The macros of `ui` must be declared before the modules that use them.
#[cfg(feature = "web")]
#[macro_use]
mod ui;

#[cfg(feature = "npm")]
mod api;
#[cfg(feature = "web")]
mod app;
#[cfg(all(any(test, fuzzing), feature = "web"))]
#[doc(hidden)]
pub mod fuzz;
#[cfg(any(test, fuzzing, feature = "npm", feature = "web"))]
mod input;
mod math;
#[cfg(feature = "web")]
mod model;
#[cfg(feature = "web")]
mod panels;
#[cfg(feature = "web")]
mod plot;
#[cfg(test)]
mod testing;
#[cfg(feature = "web")]
mod text;
#[cfg(feature = "web")]
mod web;

// Only the build uses this.
#[cfg(all(feature = "web", not(target_arch = "wasm32")))]
#[doc(hidden)]
pub use app::first_picture;
pub use dashu_int::UBig;
pub use math::blocks::Block;
pub use math::circle::Circle;
pub use math::constant::constant;
pub use math::counts::Counts;
pub use math::error::{Error, ErrorKind};
pub use math::gain::Gain;
pub use math::graph::{Graph, Point};
pub use math::paper;
pub use math::small::j3;
