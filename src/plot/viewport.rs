//! The part of an axis of whole numbers that is in view. Its ends are big integers, so zooming never runs out of precision.

use super::layout::Interval;
use crate::math::estimate::{bits, difference, log2, log2_ratio};
use crate::text::numeral::ten_to;
use dashu_int::UBig;
use dashu_int::ops::BitTest;
use std::cell::RefCell;
use std::f64::consts::{LN_2, LOG2_10};

/// A position has this many binary places after the point.
const FRACTION_BITS: usize = 32;
/// The distance between the two ends of the narrowest view.
const MIN_SPAN: u8 = 4;
/// Below this power of two, a factor is too small to be split into a float's two parts.
const LEAST_EXPONENT: f64 = -900.0;
/// A log scale looks straight once its width is less than its low end by this many bits.
const STRAIGHT_BITS: usize = 40;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Spacing {
    Linear,
    Log,
}

/// A place on an axis, which may lie between two whole numbers.
#[derive(Clone, Debug, PartialEq)]
pub struct AxisPoint(UBig);

impl AxisPoint {
    pub fn of(value: &UBig) -> Self {
        Self(value << FRACTION_BITS)
    }

    pub fn nearest_integer(&self) -> UBig {
        (&self.0 + (1u64 << (FRACTION_BITS - 1))) >> FRACTION_BITS
    }
}

/// Whether `value` ≤ 10^`exponent`. The lengths in bits settle it unless the two are close.
pub fn is_at_most_ten_to(value: &UBig, exponent: usize) -> bool {
    let length = bits(value);
    let limit = exponent as f64 * LOG2_10;
    length < limit || (length < limit + 2.0 && *value <= cached_ten_to(exponent))
}

/// The last result is kept, because a view near its upper limit asks for it several times a frame.
fn cached_ten_to(exponent: usize) -> UBig {
    thread_local!(static LAST: RefCell<(usize, UBig)> = const { RefCell::new((0, UBig::ONE)) });
    LAST.with_borrow_mut(|(known_exponent, power)| {
        if *known_exponent != exponent {
            *known_exponent = exponent;
            *power = ten_to(exponent);
        }
        power.clone()
    })
}

/// `x · factor · 2^shift`, for a factor of at least 0.
fn scaled(x: &UBig, factor: f64, shift: isize) -> UBig {
    if factor <= 0.0 {
        return UBig::ZERO;
    }
    // The factor is written as a whole number of 61 bits times a power of two.
    let exponent = factor.log2().floor().max(LEAST_EXPONENT) - 60.0;
    let product = x * (factor / exponent.exp2()) as u64;
    let shift = shift + exponent as isize;
    if shift >= 0 { product << shift as usize } else { product >> -shift as usize }
}

/// `x + unit · amount`, or 0 if that is negative.
fn moved(x: &UBig, unit: &UBig, amount: f64) -> UBig {
    let distance = scaled(unit, amount.abs(), 0);
    if amount >= 0.0 { x + distance } else { x - x.min(&distance) }
}

/// `x · 2^octaves`, precise also for a tiny move.
fn raised(x: &UBig, octaves: f64) -> UBig {
    if octaves.abs() < 1.0 {
        return moved(x, x, (octaves * LN_2).exp_m1());
    }
    let octaves = octaves.clamp(-1e5, 1e5);
    scaled(x, octaves.fract().exp2(), octaves as isize)
}

#[derive(Clone, Debug, PartialEq)]
pub struct Viewport {
    low: UBig,
    high: UBig,
    pub spacing: Spacing,
    /// The view stays between 1 and 10 to this power.
    max_exponent: usize,
}

impl Viewport {
    pub fn new(first: &UBig, last: &UBig, max_exponent: usize) -> Self {
        Self { low: UBig::ZERO, high: UBig::ZERO, spacing: Spacing::Linear, max_exponent }
            .showing(first, last)
    }

    /// Exactly this range, which may start at 0 and be of any width. It is for axes that cannot be moved.
    pub fn fitted(least: &UBig, most: &UBig, spacing: Spacing) -> Self {
        let most = if most > least { most.clone() } else { least + 1u8 };
        Self { low: AxisPoint::of(least).0, high: AxisPoint::of(&most).0, spacing, max_exponent: 0 }
    }

    /// The same kind of view, from `first` to `last`.
    pub fn showing(&self, first: &UBig, last: &UBig) -> Self {
        // The narrowest view holds one whole number fewer if its ends lie between two. Its link must show no more.
        let span = if *last == first + (MIN_SPAN - 1) { MIN_SPAN - 1 } else { MIN_SPAN };
        self.at_least(span, AxisPoint::of(first), AxisPoint::of(last))
    }

    /// The same kind of view between two positions, in either order, widened or cut to stay within the limits.
    pub fn between(&self, one: AxisPoint, other: AxisPoint) -> Self {
        self.at_least(MIN_SPAN, one, other)
    }

    fn at_least(&self, min_span: u8, AxisPoint(one): AxisPoint, AxisPoint(other): AxisPoint) -> Self {
        let (mut low, mut high) = if one <= other { (one, other) } else { (other, one) };
        let min_span = AxisPoint::of(&min_span.into()).0;
        low = low.max(AxisPoint::of(&UBig::ONE).0);
        high = high.max(&low + &min_span);
        if !is_at_most_ten_to(&((&high >> FRACTION_BITS) + 1u8), self.max_exponent) {
            high = AxisPoint::of(&cached_ten_to(self.max_exponent)).0;
            low = low.min(&high - min_span);
        }
        Self { low, high, ..*self }
    }

    /// The first whole number in view.
    pub fn first(&self) -> UBig {
        (&self.low + u32::MAX) >> FRACTION_BITS
    }

    /// The last whole number in view.
    pub fn last(&self) -> UBig {
        &self.high >> FRACTION_BITS
    }

    pub fn contains(&self, value: &UBig) -> bool {
        value.bit_len() < self.high.bit_len() && (&self.low..=&self.high).contains(&&AxisPoint::of(value).0)
    }

    fn span(&self) -> UBig {
        &self.high - &self.low
    }

    pub fn is_log(&self) -> bool {
        self.spacing == Spacing::Log
    }

    /// This view with its ends on whole numbers, as a link or a field gives them.
    pub fn rounded(&self) -> Self {
        self.showing(&self.first(), &self.last())
    }

    /// Whether the scale is logarithmic and wide enough for that to show.
    pub fn is_curved(&self) -> bool {
        self.is_log() && self.span().bit_len() + STRAIGHT_BITS > self.low.bit_len()
    }

    /// How many times the low end must be doubled to reach the high end.
    pub fn octaves(&self) -> f64 {
        log2_ratio(&self.high, &self.low)
    }

    /// Where a value lies along the axis: 0 at the low end and 1 at the high end.
    pub fn fraction(&self, value: &UBig) -> f64 {
        self.fraction_at(&AxisPoint::of(value))
    }

    pub fn fraction_at(&self, AxisPoint(at): &AxisPoint) -> f64 {
        if self.is_curved() {
            log2_ratio(at, &self.low) / self.octaves()
        } else {
            difference(at, &self.low, &self.span())
        }
    }

    /// The inverse of [`Self::fraction_at`].
    pub fn at(&self, fraction: f64) -> AxisPoint {
        AxisPoint(if self.is_curved() {
            raised(&self.low, fraction * self.octaves())
        } else {
            moved(&self.low, &self.span(), fraction)
        })
    }

    /// The whole number in view nearest to this fraction of the axis, rounded to as many zeros as `tolerance`
    /// allows, which is also a fraction of the axis.
    pub fn round_value_at(&self, fraction: f64, tolerance: f64) -> UBig {
        let value = self.at(fraction).nearest_integer();
        let next = self.at(fraction + tolerance).nearest_integer();
        let slack = (&next - (&value).min(&next)).min(value.clone());
        let unit = ten_to((log2(&slack).max(0.0) / LOG2_10) as usize);
        ((value + (&unit >> 1)) / &unit * unit).clamp(self.first(), self.last())
    }

    /// The roundest whole number in the column of pixels at `x`.
    pub fn value_under(&self, x_range: Interval, x: f64) -> UBig {
        self.round_value_at(x_range.fraction(x).clamp(0.0, 1.0), 1.0 / x_range.length())
    }

    /// Multiplies the width by `factor`, with `anchor` staying in place unless the view meets one of its limits.
    pub fn zoomed(&self, AxisPoint(anchor): &AxisPoint, factor: f64) -> Self {
        let anchor = anchor.clamp(&self.low, &self.high);
        let narrowest = difference(&AxisPoint::of(&MIN_SPAN.into()).0, &UBig::ZERO, &self.span());
        let factor = factor.max(narrowest);
        if self.is_curved() {
            let end = |end| AxisPoint(raised(anchor, log2_ratio(end, anchor) * factor));
            return self.between(end(&self.low), end(&self.high));
        }
        let low = moved(anchor, &(anchor - &self.low), -factor);
        let high = moved(anchor, &(&self.high - anchor), factor);
        self.between(AxisPoint(low), AxisPoint(high))
    }

    /// Moves the view by a fraction of its width. It keeps its width, and stops at its limits.
    pub fn panned(&self, fraction: f64) -> Self {
        let mut fraction = fraction.max(self.fraction(&UBig::ONE));
        if !is_at_most_ten_to(&self.at(1.0 + fraction).nearest_integer(), self.max_exponent) {
            fraction = self.fraction(&cached_ten_to(self.max_exponent)) - 1.0;
        }
        let AxisPoint(low) = self.at(fraction);
        // Rounding must not push 1 out of view.
        let start = AxisPoint::of(&UBig::ONE).0;
        let low = if fraction <= self.fraction(&UBig::ONE) { start } else { low };
        let high =
            if self.is_curved() { raised(&self.high, fraction * self.octaves()) } else { &low + self.span() };
        self.between(AxisPoint(low), AxisPoint(high))
    }

    /// The narrowest view of this kind that holds both this one and the other.
    pub fn union(&self, other: &Self) -> Self {
        Self {
            low: (&self.low).min(&other.low).clone(),
            high: (&self.high).max(&other.high).clone(),
            ..*self
        }
    }

    /// How many times this view's width must be doubled to equal the other's.
    pub fn octaves_to(&self, other: &Self) -> f64 {
        log2_ratio(&other.span(), &self.span())
    }

    /// This view made wider by so many octaves, on its way to `outer`, which must hold it. It keeps its middle until it
    /// meets an end of `outer`.
    pub fn widened_toward(&self, outer: &Self, octaves: f64) -> Self {
        let span = raised(&self.span(), octaves.max(0.0));
        if span >= outer.span() {
            return outer.clone();
        }
        let centred_low = moved(&self.low, &(&span - self.span()), -0.5);
        let low = centred_low.clamp(outer.low.clone(), &outer.high - &span);
        Self { high: &low + span, low, ..*outer }
    }

    /// This view with its low end moved down, and its high end moved up, by so many octaves.
    pub fn stretched(&self, down: f64, up: f64) -> Self {
        self.between(AxisPoint(raised(&self.low, -down)), AxisPoint(raised(&self.high, up)))
    }

    /// The most octaves by which an end of this view differs from the same end of the other.
    pub fn slide_length(&self, other: &Self) -> f64 {
        log2_ratio(&other.low, &self.low).abs().max(log2_ratio(&other.high, &self.high).abs())
    }

    /// The view in which each end has gone this fraction of its octaves to the same end of the other.
    pub fn slid_toward(&self, other: &Self, fraction: f64) -> Self {
        // Rounding must not carry an end past either of its two places.
        let end = |own: &UBig, goal: &UBig| {
            let place = raised(own, fraction * log2_ratio(goal, own));
            AxisPoint(place.clamp(own.min(goal).clone(), own.max(goal).clone()))
        };
        self.between(end(&self.low, &other.low), end(&self.high, &other.high))
    }

    /// This view grown until it ends at `last`. On a log scale its low end grows too, so that it keeps its width.
    pub fn slid_to(&self, last: &UBig) -> Self {
        let AxisPoint(high) = AxisPoint::of(last);
        let growth = if self.is_log() { log2_ratio(&high, &self.high) } else { 0.0 };
        self.between(AxisPoint(raised(&self.low, growth)), AxisPoint(high)).rounded()
    }

    /// An axis that cannot be moved, from `least` to this view's high end.
    pub fn down_to(&self, least: &UBig) -> Self {
        Self { low: AxisPoint::of(least).0, high: self.high.clone(), spacing: self.spacing, max_exponent: 0 }
    }

    /// A view as wide as this one, with this value in the middle.
    pub fn centred_on(&self, value: &UBig) -> Self {
        let AxisPoint(middle) = AxisPoint::of(value);
        if self.is_curved() && self.octaves() > 1.0 {
            let end = |sign: f64| AxisPoint(raised(&middle, sign * self.octaves() / 2.0));
            return self.between(end(-1.0), end(1.0));
        }
        let low = moved(&middle, &self.span(), -0.5).max(AxisPoint::of(&UBig::ONE).0);
        self.between(AxisPoint(&low + self.span()), AxisPoint(low))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::{big, seeded};
    use proptest::prelude::*;

    const MAX_EXPONENT: usize = 10_000;

    fn graph(first: &UBig, last: &UBig, log: bool) -> Viewport {
        let spacing = if log { Spacing::Log } else { Spacing::Linear };
        Viewport { spacing, ..Viewport::new(first, last, MAX_EXPONENT) }
    }

    proptest! {
        #![proptest_config(seeded(40))]
        #[test]
        fn zooming_keeps_the_point_under_the_pointer(last in big(3400), at in 0.05..0.95f64, factor in 0.3..0.8f64, log: bool) {
            let mut view = graph(&UBig::ONE, &(last + 1_000_000u32), log);
            let anchor = view.at(at);
            for _ in 0..12_000 {
                view = view.zoomed(&anchor, factor);
            }
            let drift = (view.fraction_at(&anchor) - at).abs();
            prop_assert!(drift < 1e-3 || log && anchor.nearest_integer() < UBig::from(10_000u16), "{}", drift);
            prop_assert!((UBig::from(3u8)..=UBig::from(4u8)).contains(&(view.last() - view.first())));
        }

        #[test]
        fn no_gesture_leaves_the_bounds(
            first in big(40), span in big(33_000), log: bool,
            moves in prop::collection::vec((-3.0..3.0f64, 0.0..1.0f64, -9.0..9.0f64), 30),
        ) {
            let mut view = graph(&first, &(&first + span), log);
            for (pan, at, octaves) in moves {
                view = view.panned(pan);
                view = view.zoomed(&view.at(at), octaves.exp2());
                prop_assert!(view.first() >= UBig::ONE && view.last() <= ten_to(MAX_EXPONENT));
                prop_assert!(view.last() - view.first() >= UBig::from(3u8));
                prop_assert!(view.contains(&view.round_value_at(at, 0.002)));
            }
        }
    }

    #[test]
    fn neighbours_at_ten_to_the_ten_thousand_keep_their_own_places() {
        let last = ten_to(MAX_EXPONENT);
        for log in [false, true] {
            let view = graph(&(&last - 50u8), &(&last + 9u8), log);
            assert_eq!(view.last(), last);
            assert_eq!(view.fraction(&(&last - 25u8)), 0.5);
            assert_eq!(view.at(0.98).nearest_integer(), &last - 1u8);
            assert_eq!(view.panned(5.0), view);
        }
    }

    #[test]
    fn the_deepest_view_keeps_its_whole_numbers_when_it_is_rounded() {
        let view = graph(&100u8.into(), &150u8.into(), false);
        let deepest = view.zoomed(&view.at(0.33), 0.001);
        assert_eq!(deepest.last() - deepest.first(), 3u8.into());
        assert_eq!((deepest.rounded().first(), deepest.rounded().last()), (deepest.first(), deepest.last()));
    }

    #[test]
    fn panning_stops_at_one_and_keeps_the_width() {
        let view = graph(&100u8.into(), &150u8.into(), false).panned(-9.0);
        assert_eq!((view.first(), view.last()), (UBig::ONE, 51u8.into()));
        assert_eq!(graph(&100u8.into(), &ten_to(90), true).panned(-9.0).first(), UBig::ONE);
    }
}
