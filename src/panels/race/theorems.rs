//! The hops for k = 3, by the paper's Theorems 1 and 3: first in letters, and then with one hop's numbers.

use super::track::HighPoint;
use crate::model::PointKind::{self, Fixed, Pure};
use crate::text::formula::Formula;
use crate::text::numeral::{counted, is_short, short_or};
use crate::text::prose::Prose;
use crate::ui::{Element, Node, prose};
use dashu_int::ops::BitTest;

/// A case of Theorem 1: the tip after h is (3h + addend) / 2.
#[derive(PartialEq)]
struct Case {
    name: &'static str,
    from: PointKind,
    is_odd: bool,
    addend: u8,
    to: PointKind,
}

const CASES: [Case; 4] = [
    Case { name: "(i)", from: Pure, is_odd: false, addend: 2, to: Fixed },
    Case { name: "(ii)", from: Pure, is_odd: true, addend: 1, to: Pure },
    Case { name: "(iii)", from: Fixed, is_odd: false, addend: 0, to: Pure },
    Case { name: "(iv)", from: Fixed, is_odd: true, addend: 1, to: Fixed },
];

impl Case {
    fn of(point: &HighPoint) -> &'static Self {
        let fits = |case: &&Self| case.from == point.kind() && case.is_odd == point.value().bit(0);
        CASES.iter().find(fits).expect("a tip is fixed or pure, and even or odd")
    }

    fn parity(&self) -> &'static str {
        if self.is_odd { "odd" } else { "even" }
    }

    /// The next tip, where `triple` is how 3h is written.
    fn next_tip(&self, triple: &str) -> String {
        match self.addend {
            0 => format!("{triple}/2"),
            addend => format!("({triple} + {addend})/2"),
        }
    }
}

/// The rows of Theorem 1's table, with the case of the hop along these points marked.
pub fn case_rows(points: &[HighPoint]) -> Vec<Node> {
    let kind = |kind: PointKind| {
        Element::new("span").with("class", &format!("term-{}", kind.word())).text(kind.word())
    };
    let mut rows = Vec::new();
    for case in &CASES {
        let mut row = Element::new("tr")
            .child(Element::new("th").with("scope", "row").text(case.name))
            .child(Element::new("td").child(kind(case.from)).text(&format!(" and {}", case.parity())))
            .child(Element::new("td").children(prose(&Formula::of(&case.next_tip("3h")).into())))
            .child(Element::new("td").child(kind(case.to)));
        if matches!(points, [from, _] if Case::of(from) == case) {
            row = row.with("aria-current", "true");
        }
        rows.push(row.into());
    }
    rows
}

pub fn by_theorem_1(from: &HighPoint, to: &HighPoint) -> Prose {
    let case = Case::of(from);
    let next_tip = case.next_tip(&format!("3·{}", short_or(from.value(), "h")));
    Prose::from(from.after("h = "))
        .text(format!(" is {} and {}, so case {} gives ", case.from.word(), case.parity(), case.name))
        .formula(to.after(&format!("{next_tip} = ")))
        .text(format!(", which is {}.", to.kind().word()))
}

/// Theorem 3's formula, where `triple` is how 3p is written, `gap` m̄, and `gap_and_one` m̄ + 1.
fn next_fixed_point(triple: &str, gap: &str, gap_and_one: &str) -> Formula {
    let top = Formula::default().power("3", gap).then(&format!("·({triple} + 2) − ")).power("2", gap);
    Formula::of("p′ = ").fraction(top, Formula::default().power("2", gap_and_one))
}

pub fn theorem_3() -> Prose {
    Prose::default()
        .with_formulas(
            "After a fixed point $p$ come $m̄$ pure points, one for each factor 2 in $3p + 2$. Theorem\u{a0}3 \
             gives the next fixed point:",
        )
        .display(next_fixed_point("3p", "m̄", "m̄+1"))
}

/// `gap` is the number of pure points between the two fixed points.
pub fn by_theorem_3(from: &HighPoint, to: &HighPoint, gap: usize) -> Prose {
    let reason = if gap == 0 {
        Prose::default().with_formulas("$3p + 2$ is odd")
    } else if is_short(from.value()) {
        let odd_part = (from.value() * 3u8 + 2u8) >> gap;
        Formula::of("3p + 2 = ").power("2", gap.to_string()).then("·").number(odd_part).into()
    } else {
        Prose::default().with_formulas(&format!("$3p + 2$ has {} of 2", counted(gap as u64, "factor")))
    };
    let points = if gap == 1 { "point" } else { "points" };
    let mut sentence = Prose::new("From ")
        .formula(from.after("p = "))
        .with_formulas(&format!(" the hop skips $m̄ = {gap}$ pure {points}, because "));
    sentence.0.extend(reason.0);
    let triple = format!("3·{}", short_or(from.value(), "p"));
    let formula = next_fixed_point(&triple, &gap.to_string(), &(gap + 1).to_string());
    sentence.text(":").display(formula.then(" = ").long(&to.number))
}
