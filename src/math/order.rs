//! The whole order of leaving, in O(n log n) whatever k is.

use super::error::{Error, Result};
use super::estimate::bits;
use super::meter::Meter;
use dashu_int::UBig;

pub const ORDER_LIMIT: u32 = 10_000_000;

/// The seats still taken: a bit each, and a Fenwick tree that counts them by the word.
struct Seats {
    words: Vec<u64>,
    counts: Vec<u32>,
}

impl Seats {
    /// It may hold seats past n. They come last, so no rank below n ever picks them.
    fn new(n: u32) -> Self {
        let words = n.div_ceil(64).next_power_of_two();
        Self {
            words: vec![u64::MAX; words as usize],
            counts: (0..words).map(|node| 64 * (node & node.wrapping_neg())).collect(),
        }
    }

    /// Empties the taken seat that has `rank` taken seats before it, and returns its index.
    fn take(&mut self, mut rank: u32) -> u32 {
        let (mut index, mut width) = (0, self.words.len() / 2);
        while width > 0 {
            let count = &mut self.counts[index + width];
            if *count <= rank {
                rank -= *count;
                index += width;
            } else {
                *count -= 1;
            }
            width /= 2;
        }
        let (word, mut bit) = (self.words[index], 0);
        for width in [32, 16, 8, 4, 2, 1] {
            let count = (word >> bit & ((1 << width) - 1)).count_ones();
            if count <= rank {
                rank -= count;
                bit += width;
            }
        }
        self.words[index] &= !(1 << bit);
        64 * index as u32 + bit
    }
}

/// The standard seats as they leave, counted from 0.
pub fn order(n: &UBig, k: &UBig, meter: &Meter) -> Result<Vec<u32>> {
    let Some(n) = u32::try_from(n).ok().filter(|&n| n <= ORDER_LIMIT) else {
        return Err(Error::refused("The whole order is listed for n up to the limit of 10,000,000."));
    };
    meter.plan("Listing the order", f64::from(n) * (25.0 + bits(k) / 50.0))?;
    let skipped = k - UBig::ONE;
    let small = u64::try_from(&skipped).ok();
    let (mut seats, mut rank) = (Seats::new(n), 0);
    let leave = |size: u32| {
        if size.is_multiple_of(1 << 12) {
            meter.advance(1.0 - f64::from(size) / f64::from(n));
        }
        let onward = small.map_or_else(|| &skipped % size, |skipped| (skipped % u64::from(size)) as u32);
        rank = (rank + onward) % size;
        seats.take(rank)
    };
    Ok((1..=n).rev().map(leave).collect())
}
