//! The algorithms of Bello-Cruz and Quintero-Contreras for k = 3 (arXiv:2310.12984), as they state them.
//!
//! Both take time quadratic in the digits of n. [`derivation`] gives the same numbers by jumping.

use super::error::{Result, require};
use super::meter::Meter;
use super::walk::Walk;
use dashu_int::UBig;
use dashu_int::ops::BitTest;

const THREE: UBig = UBig::from_word(3);

/// What the extremal algorithm finds.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct ExtremalWalk {
    /// J₃(n).
    pub survivor: UBig,
    /// The first high extremal point that is at least n.
    pub extremal_point: UBig,
    /// How many high extremal points were visited, 1 included.
    pub iterations: u64,
}

/// What the fixed point algorithm finds: every number in Theorem 4.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Derivation {
    /// J₃(n).
    pub survivor: UBig,
    /// ℓ, the index of the last fixed point below n.
    pub index: u64,
    /// Fixed point ℓ.
    pub below: UBig,
    /// Fixed point ℓ + 1, the first that is at least n.
    pub above: UBig,
    /// m̄, the number of pure points between the two.
    pub pure_points: usize,
    /// 𝔪, the number of those that are below n.
    pub pure_points_passed: usize,
}

impl Derivation {
    /// How many fixed points the algorithm visits, 1 included.
    pub fn iterations(&self) -> u64 {
        self.index + 1
    }
}

/// Walks the high extremal points up to n, by Theorem 1 in the form of Lemma 2. Fails for n = 0.
///
/// ```
/// let walk = josephus_explorer::paper::extremal_algorithm(41u32)?;
/// assert_eq!((walk.survivor, walk.iterations), (31u32.into(), 9));
/// # Ok::<(), josephus_explorer::Error>(())
/// ```
pub fn extremal_algorithm(n: impl Into<UBig>) -> Result<ExtremalWalk> {
    let n = n.into();
    require(!n.is_zero(), "n must be at least 1.")?;
    let mut point = UBig::ONE;
    // The names are the paper's: f is the point's type, and r is its parity.
    let mut f = 0i8;
    let mut iterations = 1;
    while point < n {
        let r = i8::from(point.bit(0));
        let correction = (1 - r) * (2 * f - 1);
        point = (point * 3u8 + (1 + correction) as u8) >> 1;
        f -= correction;
        iterations += 1;
    }
    let survivor = &point - f as u8 - (&point - n) * 3u8;
    Ok(ExtremalWalk { survivor, extremal_point: point, iterations })
}

/// m̄ after the fixed point p, by Theorem 3: the exponent of 2 in 3p + 2.
pub fn pure_points_after(fixed_point: &UBig) -> usize {
    (fixed_point * 3u8 + 2u8).trailing_zeros().expect("3p + 2 is positive")
}

/// m̄ from two consecutive fixed points: ⌈log_{3/2}((2p′ + 1) / (3p + 2))⌉, decided in integers.
///
/// ```
/// use josephus_explorer::paper::{pure_points_after, pure_points_between};
///
/// assert_eq!(pure_points_between(&2u32.into(), &13u32.into()), 3);
/// assert_eq!(pure_points_after(&2u32.into()), 3);
/// ```
pub fn pure_points_between(fixed_point: &UBig, next: &UBig) -> usize {
    let mut top = next * 2u8 + 1u8;
    let mut bottom = fixed_point * 3u8 + 2u8;
    let mut logarithm = 0;
    while bottom < top {
        top <<= 1;
        bottom *= 3u8;
        logarithm += 1;
    }
    logarithm
}

/// The fixed point after p, by Theorem 3: (3^m̄ (3p + 2) − 2^m̄) / 2^(m̄+1).
pub fn next_fixed_point(fixed_point: &UBig) -> UBig {
    let pure = pure_points_after(fixed_point);
    (THREE.pow(pure) * (fixed_point * 3u8 + 2u8) - (UBig::ONE << pure)) >> (pure + 1)
}

/// Walks the fixed points up to n by Theorem 3, then applies Theorem 4. Fails for n < 2, which it does not cover.
///
/// ```
/// let steps = josephus_explorer::paper::fixed_point_algorithm(50_000_000u32)?;
/// assert_eq!((steps.index, steps.pure_points, steps.pure_points_passed), (17, 7, 6));
/// assert_eq!(steps.survivor, 13_783_435u32.into());
/// # Ok::<(), josephus_explorer::Error>(())
/// ```
pub fn fixed_point_algorithm(n: impl Into<UBig>) -> Result<Derivation> {
    let n = covered_by_theorem_4(n.into())?;
    let mut index = 0;
    let mut below = UBig::ZERO;
    let mut above = UBig::ONE;
    while above < n {
        index += 1;
        below = above;
        above = next_fixed_point(&below);
    }
    let pure_points = pure_points_after(&below);
    // 𝔪 is the same logarithm as m̄, with n instead of the next fixed point.
    let pure_points_passed = pure_points_between(&below, &n);
    let ahead = pure_points - pure_points_passed;
    let survivor = n * 3u8 + 1u8 - ((&above * 2u8 + 1u8) << ahead) / THREE.pow(ahead);
    Ok(Derivation { survivor, index, below, above, pure_points, pure_points_passed })
}

/// The result of [`fixed_point_algorithm`], in nearly linear time.
pub fn derivation(n: impl Into<UBig>) -> Result<Derivation> {
    let n = covered_by_theorem_4(n.into())?;
    let mut walk = Walk::new(&THREE);
    walk.reach(&n, "Finding the survivor", &Meter::silent())?;
    Ok(walk.derivation(&n))
}

fn covered_by_theorem_4(n: UBig) -> Result<UBig> {
    require(n > UBig::ONE, "Theorem 4 covers n from 2 on.")?;
    Ok(n)
}

impl Walk {
    /// The numbers of Theorem 4, for k = 3 and an n ≥ 2 of the current run.
    ///
    /// A fixed point p is the odd term 2p + 1 of the orbit, so this looks for the nearest odd term on either side.
    pub(crate) fn derivation(&self, n: &UBig) -> Derivation {
        let term = self.term();
        let ahead = term.trailing_zeros().expect("terms are positive");
        let mut earlier = (&term << 1) / 3u8;
        let mut passed = 0;
        while !earlier.bit(0) {
            earlier = (earlier << 1) / 3u8;
            passed += 1;
        }
        Derivation {
            survivor: self.seat(n),
            index: self.place.fixed - u64::from(self.place.is_fixed()),
            below: earlier >> 1,
            above: ((term >> ahead) * THREE.pow(ahead)) >> 1,
            pure_points: passed + ahead,
            pure_points_passed: passed,
        }
    }
}
