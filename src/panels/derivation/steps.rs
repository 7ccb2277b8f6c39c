//! Chooses the derivation that suits k.

use super::step::{DerivationStep, survivor_equals};
use super::{blocks, fixed_points, orbit};
use crate::math::error::Result;
use crate::math::estimate::bits;
use crate::math::meter::Meter;
use crate::math::walk::Walk;
use crate::model::{PASS_COST, Run};
use crate::text::binary::Rotation;
use crate::text::formula::Formula;
use crate::text::numeral::short_or;
use crate::text::prose::Prose;
use crate::ui::Job;
use dashu_int::UBig;
use serde::{Deserialize, Serialize};
use std::rc::Rc;

#[derive(PartialEq, Serialize, Deserialize)]
pub struct StepsJob {
    pub run: Rc<Run>,
    /// Under other rules than the standard ones, a last step turns the survivor's place into a seat.
    pub is_standard: bool,
}

impl Job for StepsJob {
    type Output = Vec<DerivationStep>;

    fn run(&self, meter: &Meter) -> Result<Vec<DerivationStep>> {
        let circle = &self.run.circle;
        meter.plan("Writing out the steps", PASS_COST * bits(&circle.n))?;
        let walk = self.run.walk();
        let mut steps = standard_steps(&walk, &circle.n);
        if !self.is_standard {
            let place = walk.seat(&circle.n);
            let line = Prose::new("Place ")
                .number(place.clone())
                .text(" is seat ")
                .result(circle.seat(place))
                .text(".");
            steps.push(DerivationStep::new(
                "Under your rules, places start at the seat that counts “one”.",
                vec![line],
            ));
        }
        Ok(steps)
    }
}

/// `walk` is at the run of n.
fn standard_steps(walk: &Walk, n: &UBig) -> Vec<DerivationStep> {
    if n.is_one() || walk.k.is_one() {
        let title =
            if n.is_one() { "In a circle of one, nobody leaves." } else { "The seats leave in order." };
        return vec![DerivationStep::formulas(title, vec![survivor_equals(&walk.k, n).result(n.clone())])];
    }
    match u8::try_from(&walk.k) {
        Ok(2) => vec![rotation(walk, n)],
        Ok(3) => fixed_points::steps(walk, n),
        _ => {
            let mut steps = blocks::steps(walk, n).unwrap_or_else(|| orbit::steps(walk, n));
            steps.push(blocks::work(walk));
            steps
        }
    }
}

fn rotation(walk: &Walk, n: &UBig) -> DerivationStep {
    let rotation = Rotation::of(n);
    let before = rotation.before(Formula::of(&format!("{} = ", short_or(n, "n"))).into());
    let after = rotation.after(survivor_equals(&walk.k, n).into());
    let after = after.formula(Formula::of(" = ").result(walk.seat(n)));
    DerivationStep::new("In binary, move the leading 1 of $n$ to the end.", vec![before, after])
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::Circle;

    fn lines(n: u32, k: u32) -> Vec<String> {
        let walk = Circle::new(n, k).unwrap().walk(&Meter::silent()).unwrap();
        standard_steps(&walk, &n.into()).iter().flat_map(|step| step.lines.iter().map(Prose::plain)).collect()
    }

    #[test]
    fn fifty_million_matches_the_papers_remark() {
        assert_eq!(
            lines(50_000_000, 3),
            [
                "p = 3,986,218 < 50,000,000 ≤ 102,162,424 = p′",
                "ℓ = 17, m̄ = 7",
                "𝔪 = ⌈log_{3/2}{2n + 1}/{3p + 2}⌉ = ⌈log_{3/2}{100,000,001}/{11,958,656}⌉ = 6",
                "J_{3}(n) = 3n + 1 − ({2}/{3})^{m̄−𝔪}(2p′ + 1)",
                "= 3·50,000,000 + 1 − ({2}/{3})^{7−6}(2·102,162,424 + 1) = 13,783,435",
                "18 stops for the 45 tips up to p′, which saves r(18) = 60.0%",
            ]
        );
    }

    #[test]
    fn k_2_rotates_the_bits_and_a_circle_smaller_than_k_shows_the_orbit() {
        assert_eq!(lines(41, 2), ["41 = 101001", "J_{2}(41) = 010011 = 19"]);
        assert_eq!(
            lines(3, 4)[1..4],
            ["1 → 2 → 3 → 4 → 6 → 8 → 11", "d = 11 > 3·3", "J_{4}(3) = 4·3 + 1 − 11 = 2"]
        );
        assert!(lines(41, 50)[1].starts_with("1 → 2 → 3 → 4 → 5 → 6 → … → "));
    }

    /// FPJosephus has a block of type 1 that ends at 9186, and then one of type 2 that ends at 21,775.
    #[test]
    fn other_k_go_by_blocks() {
        assert_eq!(
            lines(15_000, 4)[..7],
            [
                "h = 9,186",
                "g = 1",
                "g′ = (h + g + 1) mod 3 = 2",
                "A = 4(h + 1) + g − g′ = 36,747",
                "v = 3",
                "t = ({4}/{3})^{2−1}·{A}/{3} − 1 = 16,331",
                "J_{4}(15,000) = t − g′ − 4(t − n) = 11,005",
            ]
        );
        assert_eq!(Circle::new(15_000u32, 4u8).unwrap().order().unwrap().last(), Some(&11_005));
        let work = &lines(3875, 4)[7];
        assert!(work.starts_with("27 tips") && work.ends_with("in 16 stops"), "{work}");
    }
}
