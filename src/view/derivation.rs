//! How the answer was found, with this n's numbers.

use super::numeral::{Numeral, counted, decimal, function_name, grouped, label};
use super::prose::{Prose, Span};
use crate::math::paper::Derivation;
use crate::math::walk::Walk;
use dashu_int::UBig;
use dashu_int::ops::BitTest;

#[derive(Debug)]
#[cfg_attr(feature = "web", derive(serde::Serialize, serde::Deserialize))]
pub struct Step {
    pub title: String,
    pub lines: Vec<Prose>,
    /// Whether the lines are formulas, not sentences.
    pub is_formula: bool,
}

impl Step {
    pub fn formula(title: &str, lines: Vec<Prose>) -> Self {
        Self { title: title.to_owned(), lines, is_formula: true }
    }

    pub fn sentence(title: &str, text: impl Into<String>) -> Self {
        Self { title: title.to_owned(), lines: vec![Prose::new(text)], is_formula: false }
    }
}

/// The number if it is short, else its symbol.
pub fn short_or(number: &UBig, symbol: &str) -> String {
    if number.bit_len() < 50 { grouped(number) } else { symbol.to_owned() }
}

/// `walk` is at the run of n.
pub fn steps(walk: &Walk, n: &UBig) -> Vec<Step> {
    let result = Prose::new(format!("{}({}) = ", function_name(&walk.k), short_or(n, "n")));
    match u8::try_from(&walk.k) {
        _ if n.is_one() => {
            vec![Step::sentence("A circle of one", "Nobody leaves, so the only seat is the survivor.")]
        }
        Ok(1) => vec![
            Step::sentence("Nobody is skipped", "The seats leave in order, so the last one is left."),
            Step::formula("The survivor", vec![result.result(n.clone())]),
        ],
        Ok(2) => rotation(n, walk.seat(n), result),
        Ok(3) => by_fixed_points(walk.derivation(n), n, walk.place.index, result),
        _ => by_orbit(walk, n, result),
    }
}

fn by_fixed_points(found: Derivation, n: &UBig, extremal: u64, result: Prose) -> Vec<Step> {
    let (fixed, pure, passed) = (found.iterations(), found.pure_points, found.pure_points_passed);
    let (n_text, above_text, short) =
        (short_or(n, "n"), short_or(&found.above, "p′"), found.above.bit_len() < 50);
    let logarithm = |quotient: &str| Prose::new("𝔪 = ⌈log").sub("3/2").text(format!("({quotient})⌉"));
    let mut passing = vec![logarithm("(2n + 1) / (3p + 2)")];
    if short {
        passing.push(logarithm(&format!(
            "{} / {}",
            grouped(n * 2u8 + 1u8),
            grouped(&found.below * 3u8 + 2u8)
        )));
    }
    passing[usize::from(short)].0.push(Span::Text(format!(" = {passed}")));
    let theorem = Prose::new("J₃(n) = 3n + 1 − (2/3)").with(Span::Sup("m̄−𝔪".to_owned())).text("(2p′ + 1)");
    let index = format!("ℓ = {}", grouped(found.index));
    let around = if short {
        vec![Prose::default().number(found.below).text(format!(" < {n_text} ≤ ")).number(found.above)]
    } else {
        vec![
            Prose::new("p < n ≤ p′"),
            Prose::new("p = ").number(found.below),
            Prose::new("p′ = ").number(found.above),
        ]
    };
    let to_next_fixed = extremal + (pure - passed) as u64;
    let mut work = format!(
        "The fixed point algorithm needs {}, and the extremal algorithm {}",
        counted(fixed, "iteration"),
        grouped(extremal)
    );
    if to_next_fixed > extremal {
        work += &format!(" ({} to reach the same fixed point)", grouped(to_next_fixed));
    }
    work += &format!(
        ": a gain of r({}) = {}%.",
        grouped(fixed),
        decimal(100.0 - 100.0 * fixed as f64 / to_next_fixed as f64, 1)
    );
    let survivor = result
        .text(format!("3·{n_text} + 1 − (2/3)"))
        .with(Span::Sup(format!("{pure}−{passed}")))
        .text(format!("(2·{above_text} + 1) = "))
        .result(found.survivor);
    vec![
        Step::formula(
            "The fixed points around n: p is the ℓ-th and p′ the next, with m̄ pure points between",
            [around, vec![Prose::new(format!("{index}, m̄ = {pure}"))]].concat(),
        ),
        Step::formula("How many of those pure points n has passed", passing),
        Step::formula("The survivor, by the paper’s Theorem 4", vec![theorem, survivor]),
        Step::sentence("The work", work),
    ]
}

fn rotation(n: &UBig, survivor: UBig, result: Prose) -> Vec<Step> {
    let length = n.bit_len();
    let bits = |range: std::ops::Range<usize>| {
        range.rev().map(|bit| if n.bit(bit) { '1' } else { '0' }).collect::<String>()
    };
    let rest = if length <= 32 {
        bits(0..length - 1)
    } else {
        format!("{}…{}", bits(length - 13..length - 1), bits(0..12))
    };
    let one = Span::Result("1".to_owned());
    vec![
        Step::formula(
            &format!("Write n in binary ({})", counted(length as u64, "bit")),
            vec![Prose::new(format!("{} = ", short_or(n, "n"))).with(one.clone()).text(&rest).sub("2")],
        ),
        Step::formula(
            "Rotate it: move the leading 1 to the end",
            vec![result.text(rest).with(one).sub("2").text(" = ").result(survivor)],
        ),
    ]
}

fn by_orbit(walk: &Walk, n: &UBig, result: Prose) -> Vec<Step> {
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
    let landing_text = short_or(&landing, "d");
    vec![
        Step::formula(
            "Start at d = 1, and repeat one step",
            vec![
                Prose::new(format!("d → ⌈{k_text}·d / {skipped}⌉")),
                Prose::new(terms.collect::<Vec<_>>().join(" → ")),
            ],
        ),
        Step::formula(
            "Stop at the first term above (k − 1)·n",
            vec![Prose::new("d = ").number(landing).text(format!(" > {skipped}·{n_text}"))],
        ),
        Step::formula(
            "The survivor",
            vec![result.text(format!("{k_text}·{n_text} + 1 − {landing_text} = ")).result(walk.seat(n))],
        ),
        Step::sentence(
            "The work",
            format!(
                "The orbit meets {}, {} of them fixed.",
                counted(walk.place.index, "high extremal point"),
                grouped(walk.place.fixed)
            ),
        ),
    ]
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::Circle;
    use crate::math::meter::Meter;

    fn lines(n: u32, k: u32) -> Vec<String> {
        let walk = Circle::new(n, k).unwrap().walk(&Meter::silent()).unwrap();
        steps(&walk, &n.into()).iter().flat_map(|step| step.lines.iter().map(Prose::plain)).collect()
    }

    #[test]
    fn fifty_million_matches_the_papers_remark() {
        assert_eq!(
            lines(50_000_000, 3),
            [
                "3,986,218 < 50,000,000 ≤ 102,162,424",
                "ℓ = 17, m̄ = 7",
                "𝔪 = ⌈log_{3/2}((2n + 1) / (3p + 2))⌉",
                "𝔪 = ⌈log_{3/2}(100,000,001 / 11,958,656)⌉ = 6",
                "J₃(n) = 3n + 1 − (2/3)^{m̄−𝔪}(2p′ + 1)",
                "J₃(50,000,000) = 3·50,000,000 + 1 − (2/3)^{7−6}(2·102,162,424 + 1) = 13,783,435",
                "The fixed point algorithm needs 18 iterations, and the extremal algorithm 44 \
                 (45 to reach the same fixed point): a gain of r(18) = 60.0%.",
            ]
        );
    }

    #[test]
    fn k_2_rotates_the_bits_and_other_k_show_the_orbit() {
        assert_eq!(lines(41, 2), ["41 = 101001_{2}", "J₂(41) = 010011_{2} = 19"]);
        assert_eq!(
            lines(5, 4)[1..4],
            ["1 → 2 → 3 → 4 → 6 → 8 → 11 → 15 → 20", "d = 20 > 3·5", "J₄(5) = 4·5 + 1 − 20 = 1"]
        );
        assert!(lines(41, 4)[1].starts_with("1 → 2 → 3 → 4 → 6 → 8 → … → "));
    }
}
