//! The steps for k ≥ 4, by the block formula.

use super::step::{Steps, survivor_equals};
use crate::math::walk::Walk;
use crate::text::block_formula;
use crate::text::formula::Formula;
use crate::text::numeral::{grouped, short_or};
use crate::text::prose::Prose;
use dashu_int::UBig;

/// `walk` is at the run of n. Returns `None` if the block before that run ends below k, where the formula does not
/// hold.
pub fn steps(walk: &Walk, n: &UBig) -> Option<Steps> {
    let k = &walk.k;
    let block_type = &walk.place.point_type;
    let mut before = walk.clone();
    while before.place.point_type == *block_type && before.place.last >= *k {
        before.step_back();
    }
    let start = &before.place.last;
    if start < k {
        return None;
    }
    let position = walk.place.index - before.place.index;
    let multiple = (start + 1u8) * k + &before.place.point_type - block_type;
    let tip = block_formula::in_numbers(Formula::of("t = "), k, &multiple, position);
    let t = short_or(&walk.place.last, "t");
    let descent = format!("{t} − {} − {}·({t} − {}) = ", grouped(block_type), grouped(k), short_or(n, "n"));
    let worked = Prose::new("The block after ")
        .formula(Formula::of("h = ").number(start.clone()))
        .with_formulas(&format!(" has the type $g′ = {}$, and ", grouped(block_type)))
        .formula(Formula::of("A = ").number(multiple))
        .with_formulas(&format!(". Its tip number $v = {position}$ is the first to reach $n$:"))
        .display(tip.then(" = ").number(walk.place.last.clone()))
        .display(survivor_equals(k, n).then(&descent).result(walk.seat(n)));
    Some(Steps { rule: rule(), worked })
}

fn rule() -> Prose {
    Prose::default()
        .with_formulas(
            "A smaller $v$ gives a block’s earlier tips. Follow the green path in the picture to the first tip $t$ that \
             reaches $n$, and go down its tooth, $k$ seats for each person fewer:",
        )
        .display(Formula::default().index("J", "k").then("(n) = t − g′ − k(t − n)"))
}
