//! Finds the edges of a convex hull one after another, by moving in the Stern–Brocot tree of slopes.
//!
//! "Large n with large k" in docs/mathematics.md proves that each edge is the extreme slope in a convex region.

/// A lattice vector whose parts have no common factor. Its slope is y/x.
#[derive(Clone, Copy)]
pub struct Edge {
    pub x: i64,
    pub y: i64,
}

impl Edge {
    #[inline(always)]
    fn plus(self, other: Self) -> Self {
        Self { x: self.x + other.x, y: self.y + other.y }
    }

    /// The steeper of its two parents in the tree. Any flatter neighbour gives it, so the search needs no stack.
    #[inline(always)]
    fn steeper_parent(self, flatter: Self) -> Self {
        let times = ((flatter.x - 1) as u64 / self.x as u64) as i64 + 1;
        Self { x: times * self.x - flatter.x, y: times * self.y - flatter.y }
    }
}

/// The convex region in which `at_origin + per_y·y − per_x·x − x·y` is not negative. It holds the origin.
#[derive(Clone, Copy)]
pub struct Region {
    pub at_origin: i64,
    pub per_x: i64,
    pub per_y: i64,
}

impl Region {
    /// The value of that form at the end of an edge. The two products may wrap, but their difference fits a word.
    #[inline(always)]
    pub fn clearance(self, Edge { x, y }: Edge) -> i64 {
        let per_y = self.per_y - x;
        let change = per_y.wrapping_mul(y).wrapping_sub(self.per_x.wrapping_mul(x));
        debug_assert_eq!(i128::from(change), per_y as i128 * y as i128 - self.per_x as i128 * x as i128);
        self.at_origin + change
    }
}

/// Two neighbours in the tree. The slope of the hull's next edge lies between theirs.
pub struct Search {
    /// An edge that ends outside the region.
    too_flat: Edge,
    /// An edge that ends inside the region, or did so before the hull's last move.
    steep_enough: Edge,
}

impl Search {
    /// A search among the slopes above a whole number. The edge (1, slope) must end outside the region.
    pub fn above(slope: i64) -> Self {
        Self { too_flat: Edge { x: 1, y: slope }, steep_enough: Edge { x: 0, y: 1 } }
    }

    /// The flattest edge that ends inside the region. Each call must find a steeper edge than the call before.
    #[inline(always)]
    pub fn next_edge(&mut self, region: Region) -> Edge {
        while region.clearance(self.steep_enough) < 0 {
            let parent = self.steep_enough.steeper_parent(self.too_flat);
            self.too_flat = self.steep_enough;
            self.steep_enough = parent;
        }
        let mut between = self.too_flat.plus(self.steep_enough);
        loop {
            let clearance = region.clearance(between);
            if clearance >= 0 {
                self.steep_enough = between;
                between = between.plus(self.too_flat);
                continue;
            }
            // The clearance is concave along a line, so once it falls it never comes back to 0.
            let onward = between.plus(self.steep_enough);
            if region.clearance(onward) <= clearance {
                return self.steep_enough;
            }
            self.too_flat = between;
            between = onward;
        }
    }
}
