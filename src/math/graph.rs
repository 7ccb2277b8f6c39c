//! J_k over a range of n: its runs, its points, and its extremal and fixed points.

use super::circle::check_k;
use super::error::{Result, require};
use super::fixed::FixedPoints;
use super::meter::Meter;
use super::walk::Walk;
use dashu_int::UBig;
use std::iter::{from_fn, successors};
use std::ops::RangeInclusive;

/// J_k as a function of n: a saw of straight runs, each rising by k a step.
///
/// ```
/// use josephus_explorer::{Graph, UBig};
///
/// let graph = Graph::new(3u32)?;
/// let seats: Vec<UBig> = graph.points(12u32..=15)?.map(|point| point.seat).collect();
/// assert_eq!(seats, [10u32, 13, 2, 5].map(UBig::from));
///
/// let pure = graph.extremal_points(1u32..=50)?.filter(|point| point.is_pure());
/// assert!(pure.map(|point| point.n).eq([3u32, 5, 8, 30].map(UBig::from)));
/// assert!(graph.fixed_points().take(5).eq([1u32, 2, 13, 20, 46].map(UBig::from)));
/// # Ok::<(), josephus_explorer::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Graph {
    pub(super) k: UBig,
}

/// A point (n, J_k(n)) of the graph.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Point {
    /// The size of the circle.
    pub n: UBig,
    /// J_k(n).
    pub seat: UBig,
    /// Whether a run starts here: a low extremal point. For k = 3, J is 1 or 2.
    pub is_low: bool,
    /// Whether a run ends here: a high extremal point. For k = 3, J is n or n − 1.
    pub is_high: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum PointKind {
    /// A point inside a run.
    Inner,
    Low,
    Pure,
    Fixed,
}

impl PointKind {
    /// A point that is both high and low counts as high.
    pub fn of(point: &Point) -> Self {
        match point {
            _ if point.is_fixed() => Self::Fixed,
            Point { is_high: true, .. } => Self::Pure,
            Point { is_low: true, .. } => Self::Low,
            _ => Self::Inner,
        }
    }

    /// Its `kind` in a CSV. With "point" after it, this is also its name on the page.
    pub fn word(self) -> &'static str {
        match self {
            Self::Inner => "",
            Self::Low => "low",
            Self::Pure => "pure",
            Self::Fixed => "fixed",
        }
    }
}

impl Point {
    /// Whether J(n) = n.
    pub fn is_fixed(&self) -> bool {
        self.seat == self.n
    }

    /// Whether this is a high extremal point but no fixed point.
    pub fn is_pure(&self) -> bool {
        self.is_high && !self.is_fixed()
    }
}

impl Walk {
    /// The point of the graph at an n of the current run.
    pub(crate) fn point(&self, n: &UBig) -> Point {
        Point {
            n: n.clone(),
            seat: self.seat(n),
            is_low: *n == self.place.first,
            is_high: *n == self.place.last,
        }
    }

    /// The first and the last point of the part of the current run that lies within `from..=to`.
    pub(crate) fn ends(&self, from: &UBig, to: &UBig) -> (Point, Point) {
        (self.point(from.max(&self.place.first)), self.point(to.min(&self.place.last)))
    }
}

impl Graph {
    /// Fails if k is 0.
    pub fn new(k: impl Into<UBig>) -> Result<Self> {
        let k = k.into();
        check_k(&k)?;
        Ok(Self { k })
    }

    /// The two ends of each run, cut to the range. For k = 1, every n is a run of its own.
    ///
    /// Like the other ranges, it fails if the range starts at 0, or past the work limit.
    pub fn runs<N: Into<UBig>>(
        &self,
        range: RangeInclusive<N>,
    ) -> Result<impl Iterator<Item = (Point, Point)> + use<N>> {
        let (from, to) = range.into_inner();
        let from = from.into();
        let to = to.into();
        require(!from.is_zero(), "n must be at least 1.")?;
        let mut walk = Walk::new(&self.k);
        walk.reach(&from, "Finding the first run", &Meter::silent())?;
        Ok(from_fn(move || {
            if walk.place.first > to || from > to {
                return None;
            }
            let ends = walk.ends(&from, &to);
            walk.step();
            Some(ends)
        }))
    }

    /// Every point in the range.
    pub fn points<N: Into<UBig>>(
        &self,
        range: RangeInclusive<N>,
    ) -> Result<impl Iterator<Item = Point> + use<N>> {
        let k = self.k.clone();
        Ok(self.runs(range)?.flat_map(move |(first, last)| {
            let k = k.clone();
            successors(Some(first), move |point| {
                if point.n == last.n {
                    return None;
                }
                let n = &point.n + UBig::ONE;
                let is_high = last.is_high && n == last.n;
                Some(Point { n, seat: &point.seat + &k, is_low: false, is_high })
            })
        }))
    }

    /// The low and high extremal points in the range, which include the fixed and the pure ones.
    pub fn extremal_points<N: Into<UBig>>(
        &self,
        range: RangeInclusive<N>,
    ) -> Result<impl Iterator<Item = Point> + use<N>> {
        let ends = self.runs(range)?.flat_map(|(first, last)| {
            let repeats = usize::from(first == last);
            [first, last].into_iter().skip(repeats)
        });
        Ok(ends.filter(|point| point.is_low || point.is_high))
    }

    /// Every n with J_k(n) = n, without end. For large k, each takes about k steps to find.
    pub fn fixed_points(&self) -> impl Iterator<Item = UBig> + use<> {
        FixedPoints::new(&self.k, u64::MAX)
    }
}
