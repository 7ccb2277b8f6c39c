//! Finds a seat by its rank among those still occupied, in O(log n).

/// The seats still occupied. A seat's *rank* is the number of occupied seats before it.
pub struct Seats {
    /// A bit for each seat, which is set while the seat is occupied.
    words: Vec<u64>,
    /// A Fenwick tree over the words. Node i counts the occupied seats in the words just before word i, as many words
    /// as the lowest set bit of i is worth.
    counts: Vec<u32>,
}

impl Seats {
    /// At least n occupied seats. The spare ones come last, so no rank of a real seat ever picks them.
    pub fn new(n: u32) -> Self {
        let words = n.div_ceil(64).next_power_of_two();
        Self {
            words: vec![u64::MAX; words as usize],
            counts: (0..words).map(|node| 64 * (node & node.wrapping_neg())).collect(),
        }
    }

    /// Empties the seat of this rank, and returns its index.
    pub fn take(&mut self, mut rank: u32) -> u32 {
        // The descent of the tree finds the word, and takes the seat out of each node that counts it.
        let mut index = 0;
        let mut width = self.words.len() / 2;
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
        // Halving the word finds the bit.
        let word = self.words[index];
        let mut bit = 0;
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
