//! The number-theoretic transform modulo four primes at once, one in each lane.
//!
//! The primes are below 2^30, so values may run up to 4p and are reduced lazily.

use super::lanes::Lanes;

/// Each is 1 modulo 2^22.
pub const PRIMES: [u32; 4] = [998_244_353, 985_661_441, 943_718_401, 935_329_793];
pub const MAX_LENGTH: usize = 1 << 21;

/// Blocks up to this length stay in the processor's first cache.
const CACHED_LENGTH: usize = 1 << 9;

pub const fn power_mod(base: u64, mut exponent: u64, modulus: u32) -> u32 {
    let (mut result, mut square) = (1, base % modulus as u64);
    while exponent > 0 {
        if exponent % 2 == 1 {
            result = result * square % modulus as u64;
        }
        square = square * square % modulus as u64;
        exponent /= 2;
    }
    result as u32
}

/// The primes as run-time values: V8 rebuilds a vector constant at every use, and keeps these in registers.
#[derive(Clone, Copy)]
pub struct Moduli {
    once: Lanes,
    twice: Lanes,
    /// 1/p modulo 2^32.
    inverse: Lanes,
}

/// A residue with ⌊value · 2^32 / p⌋, which makes multiplying by it cheap (Shoup's method).
#[derive(Clone, Copy)]
pub struct Constant {
    value: Lanes,
    quotient: Lanes,
}

impl Constant {
    pub fn new(values: [u32; 4]) -> Self {
        let quotient =
            std::array::from_fn(|lane| ((u64::from(values[lane]) << 32) / u64::from(PRIMES[lane])) as u32);
        Self { value: Lanes::new(values), quotient: Lanes::new(quotient) }
    }
}

impl Moduli {
    /// `x · by`, below 2p.
    #[inline(always)]
    pub fn scale(self, x: Lanes, by: Constant) -> Lanes {
        x.low_product(by.value).minus(x.high_product(by.quotient).low_product(self.once))
    }

    /// `x · by`, below p.
    pub fn scale_fully(self, x: Lanes, by: Constant) -> Lanes {
        let product = self.scale(x, by);
        product.least(product.minus(self.once))
    }

    /// `x · y / 2^32`, below 2p, for y below p (Montgomery's method).
    #[inline(always)]
    pub fn multiply(self, x: Lanes, y: Lanes) -> Lanes {
        let excess = x.low_product(y).low_product(self.inverse).high_product(self.once);
        x.high_product(y).plus(self.once).minus(excess)
    }

    #[inline(always)]
    fn reduce(self, x: Lanes) -> Lanes {
        x.least(x.minus(self.twice))
    }

    #[inline(always)]
    fn spread(self, x: Lanes, y: Lanes, root: Constant) -> (Lanes, Lanes) {
        let (x, y) = (self.reduce(x), self.scale(y, root));
        (x.plus(y), x.plus(self.twice).minus(y))
    }

    #[inline(always)]
    fn gather(self, x: Lanes, y: Lanes, root: Constant) -> (Lanes, Lanes) {
        (self.reduce(x.plus(y)), self.scale(x.plus(self.twice).minus(y), root))
    }
}

pub struct Transform {
    pub moduli: Moduli,
    /// Roots of unity in bit-reversed order, so that one table serves every length.
    roots: Vec<Constant>,
}

impl Transform {
    pub fn new() -> Self {
        let once = std::hint::black_box(Lanes::new(PRIMES));
        // (1 + e)(1 − e) = 1 − e², and e² is 0 modulo 2^32.
        let inverse = Lanes::new([2; 4]).minus(once);
        Self { moduli: Moduli { once, twice: once.plus(once), inverse }, roots: vec![Constant::new([1; 4])] }
    }

    /// Makes room for transforms of this length, a power of two.
    pub fn prepare(&mut self, length: usize) {
        while self.roots.len() < length / 2 {
            let known = self.roots.len();
            let turn = Constant::new(PRIMES.map(|prime| {
                let is_non_square = |&base: &u64| power_mod(base, u64::from(prime / 2), prime) != 1;
                let base = (2..).find(is_non_square).expect("half of all residues are no squares");
                power_mod(base, u64::from(prime - 1) / (4 * known as u64), prime)
            }));
            self.roots.reserve_exact(known);
            for index in 0..known {
                self.roots.push(Constant::new(self.moduli.scale_fully(self.roots[index].value, turn).get()));
            }
        }
    }

    /// Coefficients to values. `block` is 0 for a whole polynomial.
    pub fn forward(&self, data: &mut [Lanes], block: usize) {
        let length = data.len();
        if length > CACHED_LENGTH {
            self.two_stages::<true>(data, length, block);
            for (index, quarter) in data.chunks_exact_mut(length / 4).enumerate() {
                self.forward(quarter, 4 * block + index);
            }
            return;
        }
        let mut size = length;
        while size >= 4 {
            self.two_stages::<true>(data, size, block * (length / size));
            size /= 4;
        }
        if size == 2 {
            self.last_stage::<true>(data, block * (length / 2));
        }
    }

    /// The transpose of [`Self::forward`]: it leaves `length` times coefficient i at index −i.
    pub fn backward(&self, data: &mut [Lanes], block: usize) {
        let length = data.len();
        if length > CACHED_LENGTH {
            for (index, quarter) in data.chunks_exact_mut(length / 4).enumerate() {
                self.backward(quarter, 4 * block + index);
            }
            return self.two_stages::<false>(data, length, block);
        }
        let mut size = 4;
        if length.ilog2() % 2 == 1 {
            self.last_stage::<false>(data, block * (length / 2));
            size = 8;
        }
        while size <= length {
            self.two_stages::<false>(data, size, block * (length / size));
            size *= 4;
        }
    }

    fn two_stages<const FORWARD: bool>(&self, mut data: &mut [Lanes], size: usize, mut block: usize) {
        let (moduli, quarter) = (self.moduli, size / 4);
        while !data.is_empty() {
            let (outer, left, right) = (self.roots[block], self.roots[2 * block], self.roots[2 * block + 1]);
            let (a, rest) = data.split_at_mut(quarter);
            let (b, rest) = rest.split_at_mut(quarter);
            let (c, rest) = rest.split_at_mut(quarter);
            let (d, rest) = rest.split_at_mut(quarter);
            for i in 0..quarter {
                if FORWARD {
                    let ((w, y), (x, z)) =
                        (moduli.spread(a[i], c[i], outer), moduli.spread(b[i], d[i], outer));
                    ((a[i], b[i]), (c[i], d[i])) = (moduli.spread(w, x, left), moduli.spread(y, z, right));
                } else {
                    let ((w, x), (y, z)) =
                        (moduli.gather(a[i], b[i], left), moduli.gather(c[i], d[i], right));
                    ((a[i], c[i]), (b[i], d[i])) = (moduli.gather(w, y, outer), moduli.gather(x, z, outer));
                }
            }
            data = rest;
            block += 1;
        }
    }

    fn last_stage<const FORWARD: bool>(&self, data: &mut [Lanes], block: usize) {
        let moduli = self.moduli;
        for ([x, y], &root) in data.as_chunks_mut().0.iter_mut().zip(&self.roots[block..]) {
            (*x, *y) = if FORWARD { moduli.spread(*x, *y, root) } else { moduli.gather(*x, *y, root) };
        }
    }
}
