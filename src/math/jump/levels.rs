//! The jump's recursion.
//!
//! A *leaf* takes a fixed number of steps directly, one limb of the term at a time. *Level* i takes the steps of 2^i
//! leaves: it splits off the low limbs that decide those steps, runs level i − 1 on them twice, and multiplies the
//! other limbs by a power of the multiplier.

use crate::math::estimate::bits;
use crate::math::meter::Meter;
use crate::math::radix::{self, BINARY, Base, Factor, LIMB_BITS, Limbs, Radix, trim};
use dashu_int::UBig;
use dashu_int::ops::DivRem;

/// A leaf is as long as lets the multiplier's power for it fit this many limbs. That is a power of two, so the
/// powers of the higher levels waste little of their transforms.
const LEAF_ROOM: f64 = 32.0;

/// If the steps depend on at most this many limbs of a long term, one division is cheaper than a change of base.
pub const FEW_LIMBS: u64 = 200;

/// Takes up to a leaf's steps from a term of any length.
type Leaf<'a> = &'a mut dyn FnMut(&mut Limbs, u64);

/// The map d → multiplier · d / divisor. The caller's leaf decides how it rounds.
pub struct Map {
    multiplier: u64,
    divisor: u64,
    /// How many steps one limb decides. The base is the divisor to this power.
    pub limb_steps: u64,
    /// How many limbs decide the steps of one leaf.
    leaf_limbs: usize,
}

impl Map {
    pub fn new(multiplier: u64, divisor: u64) -> Self {
        let growth = (multiplier.max(divisor) as f64).log2() / (divisor as f64).log2();
        let leaf_limbs = (LEAF_ROOM / growth - 1e-6) as usize;
        Self { multiplier, divisor, limb_steps: BINARY.ilog(divisor).into(), leaf_limbs }
    }

    pub fn leaf_steps(&self) -> u64 {
        self.limb_steps * self.leaf_limbs as u64
    }

    /// The price of [`Self::by_words`] on terms of up to this many bits. The factors are measured in wasm.
    pub fn cost(&self, steps: f64, bits: f64) -> f64 {
        let used = steps / self.limb_steps as f64;
        let length = bits / f64::from(LIMB_BITS);
        let in_leaves = 6.0 + length.min(LEAF_ROOM) / 2.0;
        let in_levels = 17.0 * (length.min(used) / LEAF_ROOM).max(1.0).log2();
        let changes_of_base = 2.0 * radix::conversion_cost(bits) * (used / FEW_LIMBS as f64).min(1.0);
        steps + used * (in_leaves + in_levels) + length + changes_of_base
    }

    /// The base of the limbs.
    fn base(&self) -> u64 {
        self.divisor.pow(self.limb_steps as u32)
    }

    /// The factor that up to `limb_steps` steps give the term's other limbs, once its lowest limb is taken off.
    fn weight(&self, steps: u64) -> u64 {
        self.multiplier.pow(steps as u32) * self.divisor.pow((self.limb_steps - steps) as u32)
    }

    /// Takes the steps. `on_word` gets one limb and a number of steps up to `limb_steps`, and returns where they end.
    ///
    /// It does not serve ⌈3d/2⌉, which takes a limb past the size of a word.
    pub fn by_words(
        &self,
        term: &UBig,
        steps: u64,
        meter: &Meter,
        on_word: &mut dyn FnMut(u64, u64) -> u64,
    ) -> UBig {
        let base = Base::new(self.base());
        let whole_weight = self.weight(self.limb_steps);
        let leaf = &mut |term: &mut Limbs, mut steps: u64| {
            let mut lowest = 0;
            while steps > 0 {
                let count = steps.min(self.limb_steps);
                let weight = if count == self.limb_steps { whole_weight } else { self.weight(count) };
                if lowest == term.len() {
                    term.push(0);
                }
                let image = on_word(term[lowest], count);
                lowest += 1;
                base.mul_add(term, lowest, weight, image);
                steps -= count;
            }
            *term = term.split_off(lowest);
        };
        let is_long = bits(term) >= (2 * FEW_LIMBS * u64::from(LIMB_BITS)) as f64;
        if !is_long || steps > FEW_LIMBS * self.limb_steps {
            return self.by_leaves(term, steps, meter, leaf);
        }
        let (high, low) = term.div_rem(UBig::from(self.divisor).pow(steps as usize));
        high * UBig::from(self.multiplier).pow(steps as usize) + self.by_leaves(&low, steps, meter, leaf)
    }

    /// Takes the steps, with a leaf that the caller supplies.
    pub fn by_leaves(&self, term: &UBig, steps: u64, meter: &Meter, leaf: Leaf) -> UBig {
        let mut radix = Radix::new(self.base());
        let mut term = radix.limbs_of(term);
        let leaves = steps / self.leaf_steps();
        leaf(&mut term, steps % self.leaf_steps());
        if leaves > 0 {
            let powers = vec![Factor::new(radix.base.power(self.multiplier, self.leaf_steps()))];
            term = Jump { map: self, leaf, radix, powers, meter, leaves, leaves_done: 0 }.run(term);
        }
        radix::number_from(term, self.base())
    }
}

/// A jump of a whole number of leaves, under way.
struct Jump<'a> {
    map: &'a Map,
    leaf: Leaf<'a>,
    radix: Radix,
    /// The multiplier to the power of each level's steps.
    powers: Vec<Factor>,
    meter: &'a Meter<'a>,
    leaves: u64,
    leaves_done: u64,
}

impl Jump<'_> {
    fn run(mut self, mut term: Limbs) -> Limbs {
        while self.leaves_done < self.leaves {
            // Short levels go first, while a growing term is still small.
            let longest = (self.leaves - self.leaves_done).trailing_zeros() as usize;
            let mut level = 0;
            while level < longest && self.outgrows(&term, level) {
                level += 1;
                if level == self.powers.len() {
                    let square = self.powers[level - 1].squared(&mut self.radix);
                    self.powers.push(square);
                }
            }
            term = self.advance(term, level);
        }
        term
    }

    /// Whether the level would need more than two transforms for the term. Then the next one is cheaper.
    fn outgrows(&self, term: &Limbs, level: usize) -> bool {
        let power = &self.powers[level];
        term.len() > (self.map.leaf_limbs << level) + 2 * power.piece_length() && power.can_be_squared()
    }

    /// Takes the steps of one level.
    fn advance(&mut self, mut low: Limbs, level: usize) -> Limbs {
        let high = low.split_off(low.len().min(self.map.leaf_limbs << level));
        trim(&mut low);
        if level == 0 {
            (self.leaf)(&mut low, self.map.leaf_steps());
            self.leaves_done += 1;
            self.meter.advance(self.leaves_done as f64 / self.leaves as f64);
        } else {
            low = self.advance(low, level - 1);
            low = self.advance(low, level - 1);
        }
        self.powers[level].mul_add(&high, low, &mut self.radix)
    }
}
