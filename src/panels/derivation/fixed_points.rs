//! The steps for k = 3, by the paper's Theorem 4.

use super::step::{Steps, survivor_equals};
use crate::math::paper::Derivation;
use crate::math::walk::Walk;
use crate::text::formula::Formula;
use crate::text::numeral::{counted, grouped, is_short, short_or};
use crate::text::prose::Prose;
use dashu_int::UBig;

/// `walk` is at the run of n. Needs n ≥ 2.
pub fn steps(walk: &Walk, n: &UBig) -> Steps {
    Steps { rule: theorem_4(), worked: worked(walk.derivation(n), &walk.k, n) }
}

/// The formula for 𝔪, with this fraction in its logarithm.
fn pure_points_passed(top: &str, bottom: &str) -> Formula {
    let ratio = Formula::default().fraction(top, bottom);
    Formula::of("𝔪 = ").bracketed('⌈', Formula::default().index("log", "3/2").bracketed('(', ratio, ')'), '⌉')
}

/// Goes on with the survivor's formula. `triple` is how 3n is written, and `double` how 2p′ is.
fn survivor(start: Formula, triple: &str, exponent: &str, double: &str) -> Formula {
    let two_thirds = Formula::default().bracketed('(', Formula::default().fraction("2", "3"), ')');
    start.then(&format!("{triple} + 1 − ")).power(two_thirds, exponent).then(&format!("({double} + 1)"))
}

fn theorem_4() -> Prose {
    Prose::default()
        .with_formulas(
            "The last hop skips $m̄$ pure points, and $𝔪$ of those come before $n$. By Theorem\u{a0}4,",
        )
        .display(pure_points_passed("2n + 1", "3p + 2"))
        .display(survivor(Formula::default().index("J", "3").then("(n) = "), "3n", "m̄−𝔪", "2p′"))
        .with_formulas(
            "That is the green path in the picture. The power of $2/3$ goes back $m̄ − 𝔪$ tips from $p′$, and $3n$ goes \
             down that tooth, 3 seats for each person fewer.",
        )
}

fn worked(found: Derivation, k: &UBig, n: &UBig) -> Prose {
    let Derivation { index, below, above, pure_points, pure_points_passed: passed, .. } = found;
    let logarithm = if is_short(&above) {
        pure_points_passed(&grouped(n * 2u8 + 1u8), &grouped(&below * 3u8 + 2u8))
    } else {
        pure_points_passed("2n + 1", "3p + 2")
    };
    let triple = format!("3·{}", short_or(n, "n"));
    let double = format!("2·{}", short_or(&above, "p′"));
    let formula = survivor(survivor_equals(k, n), &triple, &format!("{pure_points}−{passed}"), &double);
    let points = if pure_points == 1 { "point" } else { "points" };
    let come = if passed == 1 { "comes" } else { "come" };
    let back = counted((pure_points - passed) as u64, "tip");
    Prose::new(format!("It goes from fixed point number {}, ", grouped(index)))
        .formula(Formula::of("p = ").number(below))
        .with_formulas(&format!(", over $m̄ = {pure_points}$ pure {points} to "))
        .formula(Formula::of("p′ = ").number(above))
        .with_formulas(&format!(". Of those, $𝔪 = {passed}$ {come} before $n$, so we go back {back}:"))
        .display(logarithm.then(&format!(" = {passed}")))
        .display(formula.then(" = ").result(found.survivor))
}
