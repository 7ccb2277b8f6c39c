//! The number-theoretic transform modulo four primes, on the widest vectors that the processor has.
//!
//! A block holds a polynomial modulo x^size − root², and a stage splits it into its remainders by
//! x^(size/2) ∓ root. Block b has the halves 2b and 2b + 1.

use super::lanes::{Multiplier, PRIMES, Residues, power};
use super::passes;
use fearless_simd::{Level, dispatch};

pub const MIN_LENGTH: usize = 8;
pub const MAX_LENGTH: usize = 1 << 21;

/// Blocks up to this length stay in the processor's first cache. A power of four.
const CACHED_LENGTH: usize = 1 << 8;

/// Entry i is a root of unity of order 4 · 2^i, and the square of the next entry.
static PRIMITIVE_ROOTS: [Residues; MAX_LENGTH.ilog2() as usize - 1] = {
    let mut roots = [[0; 4]; _];
    let mut lane = 0;
    while lane < 4 {
        let prime = PRIMES[lane];
        let mut non_square = 2;
        while power(non_square, prime / 2, prime) == 1 {
            non_square += 1;
        }
        let mut index = 0;
        while index < roots.len() {
            roots[index][lane] = power(non_square, prime >> (index + 2), prime);
            index += 1;
        }
        lane += 1;
    }
    roots
};

pub struct Transform {
    /// The kind of vector instructions to use.
    level: Level,
    /// Each block's root: roots of unity in bit-reversed order, so that one table serves every length.
    roots: Vec<Multiplier>,
}

impl Transform {
    pub fn new() -> Self {
        Self { level: Level::new(), roots: Vec::new() }
    }

    #[cfg(test)]
    pub fn at(level: Level) -> Self {
        Self { level, ..Self::new() }
    }

    /// The transform of up to `length / 2` limbs, times `scale / length`.
    pub fn spectrum(&mut self, limbs: &[u64], length: usize, mut scale: Residues) -> Vec<Residues> {
        self.prepare(length);
        let mut data = vec![[0; 4]; length];
        self.both_halves(limbs, &mut data, None);
        for (scale, prime) in scale.iter_mut().zip(PRIMES) {
            let reciprocal = prime - prime / length as u32;
            *scale = (u64::from(*scale) * u64::from(reciprocal) % u64::from(prime)) as u32;
        }
        self.scale(&mut data, scale);
        data
    }

    /// Multiplies the limbs by the spectrum's polynomial and by 2^−32. The product's coefficients are below 2p, and
    /// coefficient i lies at index −i modulo the length, since the way back uses the same roots as the way there.
    pub fn multiply(&self, limbs: &[u64], spectrum: &[Residues], product: &mut [Residues]) {
        self.both_halves(limbs, product, Some(spectrum));
        self.one_stage::<false>(product, 0);
    }

    /// Extends the table of roots to serve this length.
    fn prepare(&mut self, length: usize) {
        if self.roots.is_empty() {
            self.roots.push(const { Multiplier::new([1; 4]) });
        }
        while self.roots.len() < length / 2 {
            let mut values: Vec<Residues> = self.roots.iter().map(|root| root.value).collect();
            self.scale(&mut values, PRIMITIVE_ROOTS[self.roots.len().ilog2() as usize]);
            self.roots.reserve_exact(values.len());
            for value in values {
                self.roots.push(Multiplier::new(value));
            }
        }
    }

    /// Loads the limbs and transforms both halves. The limbs fill at most one half, so the first stage is a copy.
    fn both_halves(&self, limbs: &[u64], data: &mut [Residues], spectrum: Option<&[Residues]>) {
        let (first, second) = data.split_at_mut(data.len() / 2);
        dispatch!(self.level, simd => passes::load(simd, limbs, first));
        second.copy_from_slice(first);
        self.parts(data, 2, spectrum, 0);
    }

    /// Runs [`Self::block`] on each of a block's `count` equal parts.
    fn parts(&self, data: &mut [Residues], count: usize, spectrum: Option<&[Residues]>, block: usize) {
        let size = data.len() / count;
        for part in 0..count {
            let range = part * size..(part + 1) * size;
            self.block(&mut data[range.clone()], spectrum.map(|all| &all[range]), count * block + part);
        }
    }

    /// Transforms a block. Given a spectrum, it also multiplies and goes back, while the block is in the cache.
    fn block(&self, data: &mut [Residues], spectrum: Option<&[Residues]>, block: usize) {
        let length = data.len();
        if length.ilog2() % 2 == 1 {
            self.one_stage::<true>(data, block);
            self.parts(data, 2, spectrum, block);
            if spectrum.is_some() {
                self.one_stage::<false>(data, block);
            }
            return;
        }
        let smallest_size = if length > CACHED_LENGTH { length } else { 16 };
        let mut size = length;
        while size >= smallest_size {
            self.two_stages::<true>(data, size, block * (length / size));
            size /= 4;
        }
        if length > CACHED_LENGTH {
            self.parts(data, 4, spectrum, block);
        } else {
            self.innermost(data, spectrum, block * (length / 4));
        }
        while size < length && spectrum.is_some() {
            size *= 4;
            self.two_stages::<false>(data, size, block * (length / size));
        }
    }

    fn scale(&self, data: &mut [Residues], by: Residues) {
        dispatch!(self.level, simd => passes::scale(simd, data, &Multiplier::new(by)));
    }

    // Each pass is a function of its own, since V8 spills registers in a function that also makes calls.
    #[inline(never)]
    fn innermost(&self, data: &mut [Residues], spectrum: Option<&[Residues]>, block: usize) {
        let roots = &self.roots[..];
        dispatch!(self.level, simd => passes::innermost(simd, data, spectrum, block, roots));
    }

    #[inline(never)]
    fn one_stage<const FORWARD: bool>(&self, data: &mut [Residues], block: usize) {
        dispatch!(self.level, simd => passes::one_stage::<_, FORWARD>(simd, data, &self.roots[block]));
    }

    #[inline(never)]
    fn two_stages<const FORWARD: bool>(&self, data: &mut [Residues], size: usize, block: usize) {
        let roots = &self.roots[..];
        dispatch!(self.level, simd => passes::two_stages::<_, FORWARD>(simd, data, size, block, roots));
    }
}
