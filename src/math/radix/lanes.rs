//! Arithmetic modulo four primes at once, one in each lane. A wider vector holds several such fours.
//!
//! The primes are below 2^30, so values may run up to 4p and are reduced lazily.

use fearless_simd::prelude::*;
use fearless_simd::u32x4;
use std::hint::black_box;

/// Each prime is 1 modulo 2^22, so it has the roots of unity that the longest transform needs.
pub const PRIMES: [u32; 4] = [998_244_353, 985_661_441, 943_718_401, 935_329_793];

/// One number, modulo each prime.
pub type Residues = [u32; 4];

/// `base^exponent` modulo the prime.
pub const fn power(base: u64, mut exponent: u32, prime: u32) -> u32 {
    let mut result = 1;
    let mut square = base % prime as u64;
    while exponent > 0 {
        if exponent % 2 == 1 {
            result = result * square % prime as u64;
        }
        square = square * square % prime as u64;
        exponent /= 2;
    }
    result as u32
}

/// The inverse modulo the prime, by Fermat's little theorem.
pub const fn inverse(value: u64, prime: u32) -> u32 {
    power(value, prime - 2, prime)
}

/// A residue with ⌊value · 2^32 / p⌋, which makes multiplying by it cheap (Shoup's method).
#[derive(Clone, Copy)]
pub struct Multiplier<V = Residues> {
    pub value: V,
    quotient: V,
}

impl Multiplier {
    pub const fn new(value: Residues) -> Self {
        let mut quotient = [0; 4];
        let mut lane = 0;
        while lane < 4 {
            quotient[lane] = (((value[lane] as u64) << 32) / PRIMES[lane] as u64) as u32;
            lane += 1;
        }
        Self { value, quotient }
    }
}

/// A SIMD vector that holds one or more [`Residues`].
pub trait Vector<S: Simd>: SimdInt<S, Element = u32, Block = u32x4<S>> {
    /// How many [`Residues`] it holds.
    const WIDTH: usize = Self::LEN / 4;

    /// The upper 32 bits of each lane's product.
    fn high_product(self, other: Self) -> Self;

    #[inline(always)]
    fn repeat(simd: S, residues: Residues) -> Self {
        Self::block_splat(u32x4::load_array(simd, residues))
    }

    #[inline(always)]
    fn read(simd: S, data: &[Residues], index: usize) -> Self {
        if Self::WIDTH == 1 {
            return Self::repeat(simd, data[index]);
        }
        Self::from_slice(simd, data[index..index + Self::WIDTH].as_flattened())
    }

    #[inline(always)]
    fn write(self, data: &mut [Residues], index: usize) {
        if Self::WIDTH == 1 {
            return self.store_slice(&mut data[index]);
        }
        self.store_slice(data[index..index + Self::WIDTH].as_flattened_mut());
    }
}

impl<S: Simd, V> Vector<S> for V
where
    V: SimdIntWiden<S, Element = u32, Block = u32x4<S>>,
    V::Widened: SimdInt<S, Element = u64, ByteVector = V::ByteVector>,
{
    #[inline(always)]
    fn high_product(self, other: Self) -> Self {
        if cfg!(target_arch = "x86_64") {
            // x86's widening product takes every other lane, so the even and the odd lanes are multiplied apart.
            let x = self.bitcast::<V::Widened>();
            let y = other.bitcast::<V::Widened>();
            let low = u64::from(u32::MAX);
            return ((((x & low) * (y & low)) >> 32) | (((x >> 32) * (y >> 32)) & !low)).bitcast();
        }
        let (first, second) = self.widening_mul(other);
        first.bitcast::<V>().unzip_high(second.bitcast::<V>())
    }
}

/// The primes as vectors, and the arithmetic modulo them.
#[derive(Clone, Copy)]
pub struct Moduli<S, V> {
    simd: S,
    primes: V,
    twice_primes: V,
    /// Zero, but hidden from the compiler, for [`Self::pin`].
    zero: V,
}

impl<S: Simd, V: Vector<S>> Moduli<S, V> {
    #[inline(always)]
    pub fn new(simd: S) -> Self {
        // V8 rebuilds a vector constant at every use, but keeps a run-time value in a register.
        let [primes, zero] = black_box(&[PRIMES, [0; 4]]);
        let primes = V::repeat(simd, *primes);
        Self { simd, primes, twice_primes: primes + primes, zero: V::repeat(simd, *zero) }
    }

    #[inline(always)]
    pub fn broadcast(self, multiplier: &Multiplier) -> Multiplier<V> {
        Multiplier {
            value: V::repeat(self.simd, multiplier.value),
            quotient: V::repeat(self.simd, multiplier.quotient),
        }
    }

    /// Makes a vector seem to change, by adding the hidden zero. A loop calls it in each turn on an operand of
    /// [`Vector::high_product`] that stays the same. Otherwise LLVM widens that operand once, before the loop, and then
    /// chooses wasm's slow 64-bit product over its widening one.
    #[inline(always)]
    fn pin(self, vector: &mut V) {
        if cfg!(target_family = "wasm") {
            *vector += self.zero;
        }
    }

    #[inline(always)]
    pub fn pin_multiplier(self, multiplier: &mut Multiplier<V>) {
        self.pin(&mut multiplier.quotient);
    }

    #[inline(always)]
    pub fn pin_roots(self, [outer, left, right]: &mut [Multiplier<V>; 3]) {
        self.pin_multiplier(outer);
        self.pin_multiplier(left);
        self.pin_multiplier(right);
    }

    #[inline(always)]
    pub fn pin_primes(&mut self) {
        (*self).pin(&mut self.primes);
    }

    /// `x · by`, below 2p.
    #[inline(always)]
    pub fn scale(self, x: V, by: Multiplier<V>) -> V {
        x * by.value - x.high_product(by.quotient) * self.primes
    }

    /// `x · by`, below p.
    #[inline(always)]
    pub fn scale_fully(self, x: V, by: Multiplier<V>) -> V {
        let product = self.scale(x, by);
        product.min(product - self.primes)
    }

    /// `x · y / 2^32`, below 2p, for y below p (Montgomery's method).
    #[inline(always)]
    pub fn multiply(self, x: V, y: V) -> V {
        // With p = 1 + e, its inverse is 1 − e, since e² is 0 modulo 2^32.
        let low = x * y;
        let excess = (low + low - low * self.primes).high_product(self.primes);
        x.high_product(y) + self.primes - excess
    }

    /// Brings a value below 4p to below 2p.
    #[inline(always)]
    fn reduce(self, x: V) -> V {
        x.min(x - self.twice_primes)
    }

    /// The forward butterfly, on values below 4p.
    #[inline(always)]
    pub fn forward(self, x: V, y: V, root: Multiplier<V>) -> (V, V) {
        let x = self.reduce(x);
        let y = self.scale(y, root);
        (x + y, x + self.twice_primes - y)
    }

    /// The backward butterfly, on values below 2p.
    #[inline(always)]
    pub fn backward(self, x: V, y: V, root: Multiplier<V>) -> (V, V) {
        (self.reduce(x + y), self.scale(x + self.twice_primes - y, root))
    }

    /// Two forward stages, with a block's root and the roots of its halves.
    #[inline(always)]
    pub fn forward_four(self, [a, b, c, d]: [V; 4], [outer, left, right]: [Multiplier<V>; 3]) -> [V; 4] {
        let (a, c) = self.forward(a, c, outer);
        let (b, d) = self.forward(b, d, outer);
        let (a, b) = self.forward(a, b, left);
        let (c, d) = self.forward(c, d, right);
        [a, b, c, d]
    }

    /// Two backward stages, with the same roots.
    #[inline(always)]
    pub fn backward_four(self, [a, b, c, d]: [V; 4], [outer, left, right]: [Multiplier<V>; 3]) -> [V; 4] {
        let (a, b) = self.backward(a, b, left);
        let (c, d) = self.backward(c, d, right);
        let (a, c) = self.backward(a, c, outer);
        let (b, d) = self.backward(b, d, outer);
        [a, b, c, d]
    }
}
