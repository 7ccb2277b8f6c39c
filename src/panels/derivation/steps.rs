//! The steps for each kind of k.

use super::blocks;
use crate::math::paper::Derivation;
use crate::math::walk::Walk;
use crate::text::formula::Formula;
use crate::text::numeral::{Numeral, counted, grouped, label, short_or};
use crate::text::prose::{Prose, Tone};
use dashu_int::UBig;
use dashu_int::ops::BitTest;
use serde::{Deserialize, Serialize};

#[derive(Debug, Serialize, Deserialize)]
pub struct Step {
    pub title: String,
    pub lines: Vec<Prose>,
}

impl Step {
    pub fn new(title: &str, lines: Vec<Prose>) -> Self {
        Self { title: title.to_owned(), lines }
    }

    pub fn formulas(title: &str, lines: Vec<Formula>) -> Self {
        Self::new(title, lines.into_iter().map(Prose::from).collect())
    }

    pub fn sentence(title: &str, text: impl Into<String>) -> Self {
        Self::new(title, vec![Prose::new(text)])
    }
}

/// "J_k(n) = ", with this text for n.
fn survivor_is(k: &UBig, n: &str) -> Formula {
    Formula::default().index("J", short_or(k, "k")).then(&format!("({n}) = "))
}

/// `walk` is at the run of n.
pub fn of(walk: &Walk, n: &UBig) -> Vec<Step> {
    let result = survivor_is(&walk.k, &short_or(n, "n"));
    match u8::try_from(&walk.k) {
        _ if n.is_one() => {
            vec![Step::sentence("A circle of one", "Nobody leaves, so the only seat is the survivor.")]
        }
        Ok(1) => vec![
            Step::sentence("Nobody is skipped", "The seats leave in order, so the last one is left."),
            Step::formulas("The survivor", vec![result.result(n.clone())]),
        ],
        Ok(2) => rotation(n, walk.seat(n), result),
        Ok(3) => by_fixed_points(walk.derivation(n), n, walk.place.index),
        _ => blocks::steps(walk, n, &result).unwrap_or_else(|| by_orbit(walk, n, result)),
    }
}

fn by_fixed_points(found: Derivation, n: &UBig, extremal: u64) -> Vec<Step> {
    let (pure, passed, is_short) = (found.pure_points, found.pure_points_passed, found.above.bit_len() < 50);
    let work = work(&found, extremal);
    let n_text = short_or(n, "n");

    let logarithm = |start: Formula, top: &str, bottom: &str| {
        start.bracketed('⌈', Formula::default().index("log", "3/2").fraction(top, bottom), '⌉')
    };
    let mut passing = logarithm(Formula::of("𝔪 = "), "2n + 1", "3p + 2");
    if is_short {
        passing = logarithm(passing.then(" = "), &grouped(n * 2u8 + 1u8), &grouped(&found.below * 3u8 + 2u8));
    }
    let theorem = |start: Formula, triple: &str, exponent: &str, double: &str| {
        let two_thirds = Formula::default().bracketed('(', Formula::default().fraction("2", "3"), ')');
        start.then(&format!("{triple} + 1 − ")).power(two_thirds, exponent).then(&format!("({double} + 1)"))
    };
    let in_letters = theorem(survivor_is(&3u8.into(), "n"), "3n", "m̄−𝔪", "2p′");
    let (triple, double) = (format!("3·{n_text}"), format!("2·{}", short_or(&found.above, "p′")));
    let in_numbers = theorem(Formula::of("= "), &triple, &format!("{pure}−{passed}"), &double);

    let mut around = if is_short {
        vec![Formula::default().number(found.below).then(&format!(" < {n_text} ≤ ")).number(found.above)]
    } else {
        vec![
            Formula::of("p < n ≤ p′"),
            Formula::of("p = ").number(found.below),
            Formula::of("p′ = ").number(found.above),
        ]
    };
    around.push(Formula::of(&format!("ℓ = {}, m̄ = {pure}", grouped(found.index))));
    vec![
        Step::formulas(
            "The fixed points on either side of n: p is number ℓ, and p′ the next. Between them lie m̄ (“m bar”) pure points",
            around,
        ),
        Step::formulas(
            "How many of those n has passed, written as a gothic m with no bar",
            vec![passing.then(&format!(" = {passed}"))],
        ),
        Step::formulas(
            "The survivor, by the paper’s Theorem 4",
            vec![in_letters, in_numbers, Formula::of("= ").result(found.survivor)],
        ),
        Step::sentence("The work", work),
    ]
}

fn work(found: &Derivation, extremal: u64) -> String {
    let (fixed, to_next_fixed) =
        (found.iterations(), extremal + (found.pure_points - found.pure_points_passed) as u64);
    let further = if to_next_fixed > extremal {
        format!(" ({} to reach the same fixed point)", grouped(to_next_fixed))
    } else {
        String::new()
    };
    format!(
        "The fixed point algorithm needs {}, and the extremal algorithm {}{further}: a gain of r({}) = {}%.",
        counted(fixed, "iteration"),
        grouped(extremal),
        grouped(fixed),
        format!("{:.1}", 100.0 - 100.0 * fixed as f64 / to_next_fixed as f64)
    )
}

fn rotation(n: &UBig, survivor: UBig, result: Formula) -> Vec<Step> {
    let length = n.bit_len();
    let bits = |range: std::ops::Range<usize>| {
        range.rev().map(|bit| if n.bit(bit) { '1' } else { '0' }).collect::<String>()
    };
    let rest = if length <= 32 {
        bits(0..length - 1)
    } else {
        format!("{}…{}", bits(length - 13..length - 1), bits(0..12))
    };
    let written = Prose::from(Formula::of(&format!("{} = ", short_or(n, "n"))));
    let rotated = Prose::from(result).toned(Tone::Code, &rest).toned(Tone::MarkedCode, "1");
    vec![
        Step::new(
            &format!("Write n in binary ({})", counted(length as u64, "bit")),
            vec![written.toned(Tone::MarkedCode, "1").toned(Tone::Code, rest)],
        ),
        Step::new(
            "Rotate it: move the leading 1 to the end",
            vec![rotated.text(" ").formula(Formula::of("= ").result(survivor))],
        ),
    ]
}

fn by_orbit(walk: &Walk, n: &UBig, result: Formula) -> Vec<Step> {
    const SHOWN: usize = 6;
    let (k, landing) = (&walk.k, walk.term());
    let (k_text, skipped, n_text) = (short_or(k, "k"), short_or(&(k - 1u8), "(k − 1)"), short_or(n, "n"));
    let forward = std::iter::successors(Some(UBig::ONE), |term| Some((term * k + k - 2u8) / (k - 1u8)));
    let early: Vec<UBig> = forward.take(SHOWN).take_while(|term| *term <= landing).collect();
    let mut late = vec![landing.clone()];
    while late.len() < if n.bit_len() < 50 { SHOWN } else { 2 } {
        late.insert(0, &late[0] * (k - 1u8) / k);
    }
    late.retain(|term| *term > early[early.len() - 1]);
    let has_gap = late.first().is_some_and(|term| term * (k - 1u8) / k > early[early.len() - 1]);
    let terms = early
        .iter()
        .map(label)
        .chain(has_gap.then(|| "…".to_owned()))
        .chain(late.iter().map(|term| Numeral::of(term).brief()));
    let rule = Formula::of("d → ").bracketed(
        '⌈',
        Formula::default().fraction(format!("{k_text}·d"), skipped.as_str()),
        '⌉',
    );
    let subtraction = format!("{k_text}·{n_text} + 1 − {} = ", short_or(&landing, "d"));
    vec![
        Step::new(
            "Until n is past k, there is no block to build on. So start at d = 1, and repeat one step",
            vec![rule.into(), Prose::new(terms.collect::<Vec<_>>().join(" → "))],
        ),
        Step::formulas(
            "Stop at the first term above (k − 1)·n",
            vec![Formula::of("d = ").number(landing).then(&format!(" > {skipped}·{n_text}"))],
        ),
        Step::formulas("The survivor", vec![result.then(&subtraction).result(walk.seat(n))]),
        blocks::work(walk),
    ]
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::Circle;
    use crate::math::meter::Meter;

    fn lines(n: u32, k: u32) -> Vec<String> {
        let walk = Circle::new(n, k).unwrap().walk(&Meter::silent()).unwrap();
        of(&walk, &n.into()).iter().flat_map(|step| step.lines.iter().map(Prose::plain)).collect()
    }

    #[test]
    fn fifty_million_matches_the_papers_remark() {
        assert_eq!(
            lines(50_000_000, 3),
            [
                "3,986,218 < 50,000,000 ≤ 102,162,424",
                "ℓ = 17, m̄ = 7",
                "𝔪 = ⌈log_{3/2}{2n + 1}/{3p + 2}⌉ = ⌈log_{3/2}{100,000,001}/{11,958,656}⌉ = 6",
                "J_{3}(n) = 3n + 1 − ({2}/{3})^{m̄−𝔪}(2p′ + 1)",
                "= 3·50,000,000 + 1 − ({2}/{3})^{7−6}(2·102,162,424 + 1)",
                "= 13,783,435",
                "The fixed point algorithm needs 18 iterations, and the extremal algorithm 44 \
                 (45 to reach the same fixed point): a gain of r(18) = 60.0%.",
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
            lines(15_000, 4)[..8],
            [
                "h = 9,186",
                "g = 1",
                "g′ = 2, the remainder of {h + g + 1}/{3}",
                "A = 4(h + 1) + g − g′ = 36,747",
                "v = 3",
                "t = ({4}/{3})^{2−1}·{A}/{3} − 1 = 16,331",
                "J_{4}(15,000) = t − g′ − 4(t − n)",
                "= 11,005",
            ]
        );
        assert_eq!(Circle::new(15_000u32, 4u8).unwrap().order().unwrap().last(), Some(&11_005));
        assert!(
            lines(3875, 4)[8]
                .starts_with("The block algorithm needs 16 stops, and the extremal algorithm 27")
        );
    }
}
