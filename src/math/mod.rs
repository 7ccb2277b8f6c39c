//! Exact answers. Nothing here knows of the page, pixels or browsers.
//!
//! The words are those of docs/mathematics.md. A *run* is a straight stretch of the graph of J_k, from a low point to a
//! high point. The *type* of a high point n is n − J_k(n). The *orbit* is the sequence of *terms* d, T(d), T(T(d)), …
//! with T(d) = ⌈k·d / (k−1)⌉. A *price* or *cost* is an estimate of work, in the steps of [`meter::WORK_LIMIT`].

pub mod blocks;
pub mod circle;
pub mod congruences;
pub mod constant;
pub mod counts;
pub mod decimal;
pub mod error;
pub mod estimate;
pub mod fixed;
pub mod gain;
mod game;
pub mod gaps;
mod goal;
pub mod graph;
mod hull;
pub mod inverse;
mod jump;
mod laps;
pub mod meter;
pub mod orbit_table;
pub mod order;
pub mod paper;
pub mod power;
mod radix;
mod remainders;
pub mod rule;
mod search;
pub mod seats;
pub mod small;
pub mod standard;
mod turn;
pub mod walk;
pub mod whole;
pub mod word;
