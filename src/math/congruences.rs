//! What the pure points on either side of a fixed point of J₃ say about it (after arXiv:2507.00317).

use super::paper::pure_points_after;
use dashu_int::UBig;

/// The two congruences that a fixed point p satisfies: 3^a divides 2p + 1, and 2^b divides 3p + 2.
#[derive(Debug, PartialEq)]
pub struct Congruences {
    /// a, the exponent of 3 in 2p + 1: the pure points before p. For p = 1 it is 1, though none comes before.
    pub before: usize,
    /// b, the exponent of 2 in 3p + 2: the pure points after p.
    pub after: usize,
    /// 3^a · 2^b.
    pub modulus: UBig,
    /// p modulo 3^a · 2^b. No other class solves both congruences.
    pub residue: UBig,
    /// The fixed point before p, by Theorem 3 run backward. It is 0 for p = 1.
    pub previous: UBig,
}

impl Congruences {
    pub fn of(fixed_point: &UBig) -> Self {
        let mut rest = fixed_point * 2u8 + 1u8;
        let mut before = 0;
        while &rest % 3u8 == 0 {
            rest /= 3u8;
            before += 1;
        }
        let after = pure_points_after(fixed_point);
        let modulus = UBig::from(3u8).pow(before) << after;
        Self {
            before,
            after,
            residue: fixed_point % &modulus,
            modulus,
            previous: ((rest << before) - 2u8) / 3u8,
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{Gain, Graph};

    #[test]
    fn the_exponents_count_the_pure_points_and_the_step_back_finds_the_fixed_point_before() {
        let points: Vec<UBig> = Graph::new(3u8).unwrap().fixed_points().take(400).collect();
        let gain = Gain::up_to(400).unwrap();
        for (index, pair) in (2..).zip(points.windows(2)) {
            let found = Congruences::of(&pair[1]);
            assert_eq!(found.previous, pair[0]);
            assert_eq!(found.before as u32, gain.pure_points_after(index - 1));
            assert_eq!(found.after as u32, gain.pure_points_after(index));
        }
    }

    #[test]
    fn the_class_is_the_only_one_that_solves_both_congruences() {
        for (point, residue, modulus) in [(46u32, 10u32, 12u32), (3_986_218, 298, 384)] {
            let found = Congruences::of(&point.into());
            assert_eq!((&found.residue, &found.modulus), (&residue.into(), &modulus.into()));
            let solves = |p: &u32| {
                (2 * p + 1).is_multiple_of(3u32.pow(found.before as u32))
                    && (3 * p + 2).is_multiple_of(1 << found.after)
            };
            assert_eq!(Vec::from_iter((0..modulus).filter(solves)), [residue]);
        }
    }
}
