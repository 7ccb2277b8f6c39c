//! The steps for k = 3, by the paper's Theorem 4.

use super::step::DerivationStep;
use crate::math::paper::Derivation;
use crate::math::walk::Walk;
use crate::text::formula::Formula;
use crate::text::numeral::{grouped, is_short, short_or};
use crate::text::prose::Prose;
use dashu_int::UBig;

/// `walk` is at the run of n. Needs n ≥ 2.
pub fn steps(walk: &Walk, n: &UBig) -> Vec<DerivationStep> {
    let found = walk.derivation(n);
    vec![
        last_hop(&found, n),
        pure_points_passed(&found, n),
        survivor(&found, n),
        work(&found, walk.place.index),
    ]
}

fn last_hop(found: &Derivation, n: &UBig) -> DerivationStep {
    let counts = Formula::of(&format!("ℓ = {}, m̄ = {}", grouped(found.index), found.pure_points));
    let lines = if is_short(&found.above) {
        let around =
            format!("p = {} < {} ≤ {} = p′", grouped(&found.below), grouped(n), grouped(&found.above));
        vec![Formula::of(&around), counts]
    } else {
        let below = Formula::of("p = ").number(found.below.clone());
        let above = Formula::of("p′ = ").number(found.above.clone());
        vec![below, above, counts]
    };
    DerivationStep::formulas(
        "The last hop reaches $n$. It goes from $p$, fixed point number $ℓ$, over $m̄$ pure points to $p′$.",
        lines,
    )
}

fn pure_points_passed(found: &Derivation, n: &UBig) -> DerivationStep {
    let with_logarithm = |start: Formula, top: &str, bottom: &str| {
        start.bracketed('⌈', Formula::default().index("log", "3/2").fraction(top, bottom), '⌉')
    };
    let mut line = with_logarithm(Formula::of("𝔪 = "), "2n + 1", "3p + 2");
    if is_short(&found.above) {
        line = with_logarithm(line.then(" = "), &grouped(n * 2u8 + 1u8), &grouped(&found.below * 3u8 + 2u8));
    }
    let line = line.then(&format!(" = {}", found.pure_points_passed));
    DerivationStep::formulas("Of those pure points, $𝔪$ come before $n$.", vec![line])
}

fn survivor(found: &Derivation, n: &UBig) -> DerivationStep {
    let two_thirds = || Formula::default().bracketed('(', Formula::default().fraction("2", "3"), ')');
    let in_letters = Formula::default()
        .index("J", "3")
        .then("(n) = 3n + 1 − ")
        .power(two_thirds(), "m̄−𝔪")
        .then("(2p′ + 1)");
    let in_numbers = Formula::of(&format!("= 3·{} + 1 − ", short_or(n, "n")))
        .power(two_thirds(), format!("{}−{}", found.pure_points, found.pure_points_passed))
        .then(&format!("(2·{} + 1) = ", short_or(&found.above, "p′")))
        .result(found.survivor.clone());
    DerivationStep::formulas(
        "Then go down the tooth to the survivor (Theorem 4).",
        vec![in_letters, in_numbers],
    )
}

/// The gain r(q) compares both algorithms up to the same fixed point, which may lie past the run of n.
fn work(found: &Derivation, extremal_stops: u64) -> DerivationStep {
    let stops = found.iterations();
    let high_points = extremal_stops + (found.pure_points - found.pure_points_passed) as u64;
    let saved = 100.0 - 100.0 * stops as f64 / high_points as f64;
    let line = Prose::new(format!("{} stops for the {} tips up to ", grouped(stops), grouped(high_points)))
        .formula(Formula::of("p′"))
        .text(", which saves ")
        .formula(Formula::of(&format!("r({}) = {saved:.1}%", grouped(stops))));
    DerivationStep::new("The work", vec![line])
}
