//! Follows each recipe of the article word by word, as a reader would, and compares where it leads with a literal count.
//!
//! Each test holds the recipe's words, with `#` for a number. So new words fail it, until someone has followed them.

use crate::app::Action;
use crate::app::harness::Harness;
use crate::panels::PanelId::{Race, Sawtooth};
use crate::ui::Key;
use std::ops::RangeInclusive;

const EVERY_K: RangeInclusive<i128> = 2..=9;
const SIZES: [i128; 9] = [2, 3, 7, 13, 41, 100, 1000, 15_000, 99_999];

/// J_k(n) for every n that the tests reach, by Euler's recurrence.
struct Survivors(Vec<i128>);

impl Survivors {
    fn new(k: i128) -> Self {
        let mut seats = vec![0, 1];
        for n in 2..=600_000 {
            seats.push((seats[n as usize - 1] + k - 1) % n + 1);
        }
        Self(seats)
    }

    fn seat(&self, n: i128) -> i128 {
        self.0[n as usize]
    }

    fn point_type(&self, n: i128) -> i128 {
        n - self.seat(n)
    }

    /// The first n after this one at which the survivor does not go on by k.
    fn tip_after(&self, n: i128, k: i128) -> i128 {
        (n + 1..).find(|&tip| self.seat(tip + 1) != self.seat(tip) + k).unwrap()
    }
}

/// The numbers that stand for each `#`, if the text starts with these words.
fn blanks<const COUNT: usize>(text: &str, words: &str) -> Option<[i128; COUNT]> {
    let text = text.replace('\u{a0}', " ");
    let mut parts = words.split('#');
    let mut rest = text.trim().strip_prefix(parts.next()?)?;
    let mut numbers = Vec::new();
    for part in parts {
        let digits = rest
            .split(|letter: char| !letter.is_ascii_digit() && letter != ',')
            .next()?
            .trim_end_matches(',');
        numbers.push(digits.replace(',', "").parse().ok()?);
        rest = rest[digits.len()..].strip_prefix(part)?;
    }
    numbers.try_into().ok()
}

/// The numbers for each `#`, at the place where the text has these words.
#[track_caller]
fn read<const COUNT: usize>(text: &str, words: &str) -> [i128; COUNT] {
    let found = text.char_indices().find_map(|(start, _)| blanks(&text[start..], words));
    found.unwrap_or_else(|| panic!("{text:?} does not say {words:?}"))
}

fn factors(of: i128, within: i128) -> i128 {
    if within % of == 0 { 1 + factors(of, within / of) } else { 0 }
}

fn power(base: i128, exponent: i128) -> i128 {
    base.pow(exponent as u32)
}

#[track_caller]
fn divided(top: i128, bottom: i128) -> i128 {
    assert_eq!(top % bottom, 0, "{top}/{bottom} is not whole");
    top / bottom
}

/// What the element says after each hop of the race to n.
fn every_hop(n: i128, k: i128, id: &str) -> Vec<String> {
    let mut harness = Harness::opened(&format!("n={n}&k={k}"));
    harness.act(Action::Key(Race, Key::Home));
    let mut texts = vec![harness.text(id)];
    loop {
        harness.press(Race, "forward");
        if texts.last() == Some(&harness.text(id)) {
            return texts.split_off(1);
        }
        texts.push(harness.text(id));
    }
}

#[test]
fn one_more_person_moves_the_survivor_as_the_sawtooth_says() {
    for k in EVERY_K {
        let survivors = Survivors::new(k);
        let mut harness = Harness::opened(&format!("k={k}"));
        harness.act(Action::Key(Sawtooth, Key::Home));
        for n in 2..=16 {
            let text = harness.text("sawtooth-step");
            let words = "the circle of #, with each number moved on by #. So the survivor is # + # = #";
            let [smaller, shift, before, added, sum] = read(&text, words);
            assert_eq!([smaller, before, added, sum], [n - 1, survivors.seat(n - 1), shift, before + shift]);
            if sum > n {
                assert_eq!(read(&text, "past the last seat: # − # = #"), [sum, n, sum - n]);
            }
            assert_eq!((sum - 1) % n + 1, survivors.seat(n), "{text}");
            harness.press(Sawtooth, "more");
        }
    }
}

#[test]
fn for_k_2_both_rules_give_the_survivor() {
    let survivors = Survivors::new(2);
    for n in SIZES {
        let harness = Harness::opened(&format!("n={n}&k=2"));
        let text = harness.text("sawtooth-rule");
        read::<0>(&text, "as large a power of 2 as fits: n = 2^a + L. Then the survivor is 2L + 1.");
        let [_, a, rest, doubled, seat] = read(&text, "# = 2^# + #, so the survivor is 2·# + 1 = #");
        assert!(power(2, a) + rest == n && rest < power(2, a) && doubled == rest, "{text}");
        assert_eq!([2 * rest + 1, seat], [survivors.seat(n); 2]);

        harness.assert_says("derivation-rule", "Write n in binary, and move its leading 1 to the end.");
        let binary = format!("{n:b}");
        let moved = format!("{}1", &binary[1..]);
        harness.assert_says("derivation-worked", &format!("is {binary}, and becomes {moved}:"));
        assert_eq!(i128::from_str_radix(&moved, 2), Ok(seat));
        assert_eq!(read(&harness.text("derivation-worked"), "J_2(#) = #"), [n, seat]);
    }
}

#[test]
fn theorem_1_leads_from_tip_to_tip_by_the_case_that_its_table_gives() {
    let survivors = Survivors::new(3);
    let table = Harness::opened("").text("race-cases");
    for text in every_hop(99_999, 3, "race-extremal") {
        let [h] = read(&text, "h = #");
        let [addend] = if text.contains('+') { read(&text, "+ #)/2") } else { [0] };
        let [next] = read(&text, "/2 = #");
        assert_eq!(read(&text, "3·#"), [h]);
        assert_eq!([divided(3 * h + addend, 2), next], [survivors.tip_after(h, 3); 2], "{text}");

        let kind = |tip| if survivors.point_type(tip) == 0 { "fixed" } else { "pure" };
        let state = format!("{} and {}", kind(h), if h % 2 == 0 { "even" } else { "odd" });
        let (_, after) = text.split_once(&format!("is {state}, so case ")).expect(&text);
        let case = after.split(' ').next().unwrap();
        let formula = if addend == 0 { "3h/2".to_owned() } else { format!("(3h + {addend})/2") };
        assert!(table.contains(&format!("{case}{state}{formula}{}", kind(next))), "{text}");
        assert!(text.ends_with(&format!("which is {}.", kind(next))), "{text}");
    }
}

#[test]
fn theorem_3_leads_from_fixed_point_to_fixed_point() {
    let survivors = Survivors::new(3);
    let harness = Harness::opened("");
    harness.assert_says("race-shortcut-rule", "m̄ pure points, one for each factor 2 in 3p + 2");
    harness.assert_says("race-shortcut-rule", "p′ = (3^m̄·(3p + 2) − 2^m̄)/2^(m̄+1)");
    for text in every_hop(99_999, 3, "race-shortcut") {
        let [p] = read(&text, "From p = #");
        let gap = factors(2, 3 * p + 2);
        if gap > 0 {
            assert_eq!(read(&text, "3p + 2 = 2^#·#"), [gap, (3 * p + 2) >> gap]);
        }
        assert_eq!(read(&text, "skips m̄ = # pure"), [gap]);
        let next = divided(power(3, gap) * (3 * p + 2) - power(2, gap), power(2, gap + 1));
        assert_eq!(read(&text, "p′ = (3^#·(3·# + 2) − 2^#)/2^# = #"), [gap, p, gap, gap + 1, next]);

        let mut tip = survivors.tip_after(p, 3);
        for _ in 0..gap {
            assert_eq!(survivors.point_type(tip), 1, "{text}");
            tip = survivors.tip_after(tip, 3);
        }
        assert_eq!((tip, survivors.point_type(tip)), (next, 0), "{text}");
    }
}

#[test]
fn theorem_4_leads_to_the_survivor() {
    let survivors = Survivors::new(3);
    for n in SIZES {
        let harness = Harness::opened(&format!("n={n}"));
        harness.assert_says("derivation-rule", "𝔪 = ⌈log_(3/2)((2n + 1)/(3p + 2))⌉");
        harness.assert_says("derivation-rule", "J_3(n) = 3n + 1 − (2/3)^(m̄−𝔪)(2p′ + 1)");
        let text = harness.text("derivation-worked");
        let [p, gap] = read(&text, "p = #, over m̄ = # pure");
        let [next] = read(&text, "to p′ = #");
        assert!(p < n && n <= next, "{text}");
        let passed = (0..).find(|&m| power(3, m) * (3 * p + 2) >= power(2, m) * (2 * n + 1)).unwrap();
        assert_eq!(read(&text, "Of those, 𝔪 = #"), [passed]);
        assert_eq!(read(&text, "go back # tip"), [gap - passed]);
        assert_eq!(read(&text, "⌈log_(3/2)(#/#)⌉ = #"), [2 * n + 1, 3 * p + 2, passed]);
        let seat = 3 * n + 1 - divided(power(2, gap - passed) * (2 * next + 1), power(3, gap - passed));
        assert_eq!(read(&text, "= 3·# + 1 − (2/3)^(#−#)(2·# + 1) = #"), [n, gap, passed, next, seat]);
        assert_eq!(seat, survivors.seat(n), "{text}");
    }
}

/// Checks the words for a hop from below k, and returns whether the text has them.
fn is_below_k(text: &str, k: i128) -> bool {
    let words = "The rule needs h ≥ k. Adding one person at a time leads from # to #";
    let Some([from, to]) = blanks(text, words) else { return false };
    assert!(from < k && from < to, "{text}");
    true
}

/// Follows the first sentences of a hop for k ≥ 4, and returns h, the quotient and the remainder.
#[track_caller]
fn follow_division(text: &str, k: i128, survivors: &Survivors) -> [i128; 3] {
    let [h, g, first, second, divisor] = read(text, "h = # has the type g = #. Dividing # + # + 1 by #");
    assert_eq!([g, first, second, divisor], [survivors.point_type(h), h, g, k - 1], "{text}");
    let remainder = (first + second + 1) % divisor;
    assert_eq!(read(text, "leaves g′ = #"), [remainder], "{text}");
    assert_eq!(survivors.point_type(survivors.tip_after(h, k)), remainder, "{text}");
    [h, (first + second + 1) / divisor, remainder]
}

#[test]
fn a_division_leads_from_tip_to_tip() {
    for k in 4..=*EVERY_K.end() {
        let survivors = Survivors::new(k);
        let rule = "divide h + g + 1 by k − 1. Add the quotient to h, and you have the next tip. The remainder, g′, is";
        Harness::opened(&format!("k={k}")).assert_says("race-extremal-rule", rule);
        for text in [41, 15_000].iter().flat_map(|&n| every_hop(n, k, "race-extremal")) {
            if is_below_k(&text, k) {
                continue;
            }
            let [h, quotient, _] = follow_division(&text, k, &survivors);
            assert_eq!(read(&text, "gives # and"), [quotient], "{text}");
            assert_eq!(read(&text, "the next tip is # + # = #"), [h, quotient, h + quotient], "{text}");
            assert_eq!(h + quotient, survivors.tip_after(h, k), "{text}");
        }
    }
}

/// Follows the block formula where the text has it, and returns the tip that it gives.
#[track_caller]
fn follow_block_formula(text: &str, k: i128, multiple: i128, v: i128) -> i128 {
    let tip = divided(power(k, v - 1) * multiple, power(k - 1, v)) - 1;
    assert_eq!(read(text, "(#^#·#)/#^# − 1 = #"), [k, v - 1, multiple, k - 1, v, tip], "{text}");
    tip
}

#[test]
fn the_block_formula_leads_from_block_to_block() {
    for k in 4..=*EVERY_K.end() {
        let survivors = Survivors::new(k);
        let harness = Harness::opened(&format!("k={k}"));
        harness.assert_says(
            "race-shortcut-rule",
            "Count how often k − 1 divides A = k(h + 1) + g − g′. That is v",
        );
        harness.assert_says("race-shortcut-rule", "h′ = (k^(v−1)·A)/(k − 1)^v − 1");
        for text in [41, 15_000].iter().flat_map(|&n| every_hop(n, k, "race-shortcut")) {
            if is_below_k(&text, k) {
                continue;
            }
            let [h, _, next_type] = follow_division(&text, k, &survivors);
            if next_type == 0 {
                assert_eq!(read(&text, "the hop stops there, at #"), [survivors.tip_after(h, k)]);
                continue;
            }
            let g = survivors.point_type(h);
            let multiple = k * (h + 1) + g - next_type;
            let v = factors(k - 1, multiple);
            assert_eq!(read(&text, "A = #·(# + 1) + # − # = # has v = #"), [k, h, g, next_type, multiple, v]);
            let mut tip = h;
            for _ in 0..v {
                tip = survivors.tip_after(tip, k);
                assert_eq!(survivors.point_type(tip), next_type, "{text}");
            }
            assert_eq!(follow_block_formula(&text, k, multiple, v), tip);
            let after = survivors.tip_after(tip, k);
            assert_ne!(survivors.point_type(after), next_type, "{text}");
            if survivors.point_type(after) == 0 {
                assert_eq!(read(&text, "the hop goes on to it: #"), [after]);
            }
        }
    }
}

#[test]
fn for_a_larger_k_a_block_or_the_rounding_rule_leads_to_the_survivor() {
    for k in 4..=*EVERY_K.end() {
        let survivors = Survivors::new(k);
        for n in SIZES {
            let harness = Harness::opened(&format!("n={n}&k={k}"));
            let text = harness.text("derivation-worked");
            let seat = survivors.seat(n);
            if text.starts_with("The block after") {
                harness.assert_says("derivation-rule", "J_k(n) = t − g′ − k(t − n)");
                let [h, next_type, multiple, v] =
                    read(&text, "h = # has the type g′ = #, and A = #. Its tip number v = #");
                assert_eq!(multiple, k * (h + 1) + survivors.point_type(h) - next_type, "{text}");
                let t = follow_block_formula(&text, k, multiple, v);
                assert_eq!(t, survivors.tip_after(n - 1, k), "{text}");
                assert_eq!(read(&text, "= # − # − #·(# − #) = #"), [t, next_type, k, t, n, seat]);
                assert_eq!(t - next_type - k * (t - n), seat, "{text}");
                continue;
            }
            let rule = "Start from d = 1. Multiply by k/(k − 1) and round up, again and again, until d is above (k − 1)n.";
            harness.assert_says("derivation-rule", rule);
            let mut d = 1;
            while d <= (k - 1) * n {
                d = (k * d + k - 2) / (k - 1);
            }
            assert_eq!(read(&text, "= #·# + 1 − # = #"), [k, n, d, seat]);
            assert_eq!(k * n + 1 - d, seat, "{text}");
        }
    }
}
