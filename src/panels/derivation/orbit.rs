//! The steps for a circle that is too small for the block formula, by the orbit d → ⌈k·d / (k − 1)⌉.

use super::step::{DerivationStep, survivor_equals};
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
pub fn steps(walk: &Walk, n: &UBig) -> Vec<DerivationStep> {
    let landing = walk.term();
    let k_text = short_or(&walk.k, "k");
    let skipped = short_or(&(&walk.k - 1u8), "(k − 1)");
    let n_text = short_or(n, "n");
    let growth = Formula::default().fraction(format!("{k_text}·d"), skipped.as_str());
    let rule = Formula::of("d → ").bracketed('⌈', growth, '⌉');
    let subtraction = format!("{k_text}·{n_text} + 1 − {} = ", short_or(&landing, "d"));
    vec![
        DerivationStep::new(
            "In so small a circle the block formula does not hold. Each tooth has a term $d$, so walk those, from 1.",
            vec![rule.into(), Prose::new(terms(&walk.k, &landing, n).join(" → "))],
        ),
        DerivationStep::formulas(
            "Stop at the first term above $(k − 1)·n$.",
            vec![Formula::of("d = ").number(landing).then(&format!(" > {skipped}·{n_text}"))],
        ),
        DerivationStep::formulas(
            "That gives the survivor.",
            vec![survivor_equals(&walk.k, n).then(&subtraction).result(walk.seat(n))],
        ),
    ]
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
