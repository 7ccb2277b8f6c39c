//! The steps for a circle that is too small for the block formula, by the orbit d → ⌈k·d / (k − 1)⌉.

use super::step::{Steps, survivor_equals};
use crate::math::walk::Walk;
use crate::text::formula::Formula;
use crate::text::numeral::{Numeral, is_short, label, short_or};
use crate::text::prose::Prose;
use dashu_int::UBig;

/// How many terms are shown at each end of the orbit.
const END_TERMS: usize = 6;
/// How many are shown at its far end, if they are long.
const LONG_END_TERMS: usize = 2;

/// `walk` is at the run of n.
pub fn steps(walk: &Walk, n: &UBig) -> Steps {
    let rule = Prose::default()
        .with_formulas(
            "So small a circle needs another rule. Start from $d = 1$. Multiply by $k/(k − 1)$ and round up, again and \
             again, until $d$ is above $(k − 1)n$. Then",
        )
        .display(Formula::default().index("J", "k").then("(n) = kn + 1 − d"));

    let landing = walk.term();
    let skipped = short_or(&(&walk.k - 1u8), "(k − 1)");
    let n_text = short_or(n, "n");
    let subtraction = format!("{}·{n_text} + 1 − {} = ", short_or(&walk.k, "k"), short_or(&landing, "d"));
    let worked =
        Prose::new(format!("The steps are {}. The first above ", terms(&walk.k, &landing, n).join(" → ")))
            .with_formulas(&format!("${skipped}·{n_text}$ is "))
            .formula(Formula::of("d = ").number(landing))
            .text(":")
            .display(survivor_equals(&walk.k, n).then(&subtraction).result(walk.seat(n)));
    Steps { rule, worked }
}

/// The first and the last terms of the orbit up to `landing`, with "…" for any between them.
fn terms(k: &UBig, landing: &UBig, n: &UBig) -> Vec<String> {
    let mut texts = Vec::new();
    let mut next = UBig::ONE;
    while texts.len() < END_TERMS && next <= *landing {
        texts.push(label(&next));
        next = (next * k + k - 2u8) / (k - 1u8);
    }

    let most_late_terms = if is_short(n) { END_TERMS } else { LONG_END_TERMS };
    let mut late_texts = Vec::new();
    let mut term = landing.clone();
    while late_texts.len() < most_late_terms && term >= next {
        late_texts.push(Numeral::of(&term).brief());
        term = term * (k - 1u8) / k;
    }
    if term >= next {
        texts.push("…".to_owned());
    }
    texts.extend(late_texts.into_iter().rev());
    texts
}
