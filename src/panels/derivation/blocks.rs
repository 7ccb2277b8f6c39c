//! The steps for k ≥ 4, by the block formula.

use super::step::{DerivationStep, survivor_equals};
use crate::math::blocks::{count_cost, stops_to};
use crate::math::meter::Meter;
use crate::math::walk::Walk;
use crate::text::formula::Formula;
use crate::text::numeral::{counted, grouped, short_or};
use crate::text::prose::Prose;
use dashu_int::UBig;

/// The block algorithm's stops are counted here only if that takes a millisecond or so. The race goes further.
const MAX_COUNT_COST: f64 = 1e5;

/// `walk` is at the run of n. Returns `None` if the block before that run ends below k, where the formula does not
/// hold.
pub fn steps(walk: &Walk, n: &UBig) -> Option<Vec<DerivationStep>> {
    let k = &walk.k;
    let block_type = &walk.place.point_type;
    let mut before = walk.clone();
    while before.place.point_type == *block_type && before.place.last >= *k {
        before.step_back();
    }
    let start = &before.place.last;
    let start_type = &before.place.point_type;
    if start < k {
        return None;
    }
    let position = walk.place.index - before.place.index;
    let block_length = position + walk.clone().finish_block().length - 1;
    let k_text = short_or(k, "k");
    let skipped = short_or(&(k - 1u8), "(k − 1)");

    let remainder = Formula::of(&format!("g′ = (h + g + 1) mod {skipped} = ")).number(block_type.clone());
    let multiple = Formula::of(&format!("A = {k_text}(h + 1) + g − g′ = "))
        .number((start + 1u8) * k + start_type - block_type);
    let growth = Formula::default().bracketed('(', Formula::default().fraction(&*k_text, &*skipped), ')');
    let high_point = Formula::of("t = ")
        .power(growth, format!("{position}−1"))
        .then("·")
        .fraction("A", &*skipped)
        .then(" − 1 = ")
        .number(walk.place.last.clone());
    let survivor = survivor_equals(k, n).then(&format!("t − g′ − {k_text}(t − n) = ")).result(walk.seat(n));
    Some(vec![
        DerivationStep::formulas(
            "The last block before $n$ ends at the tip $h$, of type $g$.",
            vec![Formula::of("h = ").number(start.clone()), Formula::of("g = ").number(start_type.clone())],
        ),
        DerivationStep::formulas(
            &format!(
                "The next block has type $g′$. It has $v$ tips, one for each factor of {skipped} in $A$."
            ),
            vec![remainder, multiple, Formula::of(&format!("v = {block_length}"))],
        ),
        DerivationStep::formulas(
            &format!("Its tip number {position}, called $t$, is the first to reach $n$."),
            vec![high_point],
        ),
        DerivationStep::formulas("Then go down the tooth to the survivor.", vec![survivor]),
    ])
}

pub fn work(Walk { k, place, .. }: &Walk) -> DerivationStep {
    let mut line = format!("{}, with {} fixed", counted(place.index, "tip"), grouped(place.fixed));
    if count_cost(k, place) <= MAX_COUNT_COST {
        line += &format!(", in {}", counted(stops_to(k, place, &Meter::silent()), "stop"));
    }
    DerivationStep::new(
        "The work up to $n$. The gain below counts on to the next fixed point.",
        vec![Prose::new(line)],
    )
}
