//! The transform's loops, for any kind of vector. They are inlined, to be compiled for that vector's instructions.

use super::lanes::{Moduli, Multiplier, Residues, Vector};
use fearless_simd::{Simd, u32x4};

/// A vector of one [`Residues`].
type Narrow<S> = u32x4<S>;
/// The widest vector that the processor has.
type Wide<S> = <S as Simd>::u32s;

/// Fills the data with each limb's residues, and then with zeros.
#[inline(always)]
pub fn load<S: Simd>(simd: S, limbs: &[u64], data: &mut [Residues]) {
    const HALF: u32 = 24;
    let moduli = Moduli::<S, Narrow<S>>::new(simd);
    let mut shift = moduli.broadcast(&const { Multiplier::new([1 << HALF; 4]) });
    let mut index = 0;
    while index < data.len() {
        let limb = if index < limbs.len() { limbs[index] } else { 0 };
        let high = simd.splat_u32x4((limb >> HALF) as u32);
        let low = limb as u32 % (1 << HALF);
        moduli.pin_multiplier(&mut shift);
        (moduli.scale(high, shift) + low).write(data, index);
        index += 1;
    }
}

/// Multiplies by a constant, and reduces fully.
#[inline(always)]
pub fn scale<S: Simd>(simd: S, data: &mut [Residues], by: &Multiplier) {
    let moduli = Moduli::<S, Narrow<S>>::new(simd);
    let by = moduli.broadcast(by);
    let mut index = 0;
    while index < data.len() {
        moduli.scale_fully(Vector::read(simd, data, index), by).write(data, index);
        index += 1;
    }
}

/// One stage of the transform, on a block of at least 8 entries.
#[inline(always)]
pub fn one_stage<S: Simd, const FORWARD: bool>(simd: S, data: &mut [Residues], root: &Multiplier) {
    let moduli = Moduli::<S, Wide<S>>::new(simd);
    let mut root = moduli.broadcast(root);
    let half = data.len() / 2;
    let mut index = 0;
    while index < half {
        moduli.pin_multiplier(&mut root);
        let x = Vector::read(simd, data, index);
        let y = Vector::read(simd, data, half + index);
        let (x, y) = if FORWARD { moduli.forward(x, y, root) } else { moduli.backward(x, y, root) };
        x.write(data, index);
        y.write(data, half + index);
        index += Wide::<S>::WIDTH;
    }
}

/// A block's root, and the roots of its two halves.
#[inline(always)]
fn roots_of<S: Simd, V: Vector<S>>(
    moduli: Moduli<S, V>,
    roots: &[Multiplier],
    block: usize,
) -> [Multiplier<V>; 3] {
    [
        moduli.broadcast(&roots[block]),
        moduli.broadcast(&roots[2 * block]),
        moduli.broadcast(&roots[2 * block + 1]),
    ]
}

/// Two stages on each block of this size, which is at least 16. The first block has the number `block`.
#[inline(always)]
pub fn two_stages<S: Simd, const FORWARD: bool>(
    simd: S,
    data: &mut [Residues],
    size: usize,
    mut block: usize,
    roots: &[Multiplier],
) {
    let moduli = Moduli::<S, Wide<S>>::new(simd);
    let quarter = size / 4;
    let mut index = 0;
    while index < data.len() {
        let mut roots = roots_of(moduli, roots, block);
        let end = index + quarter;
        while index < end {
            moduli.pin_roots(&mut roots);
            let a = index;
            let b = a + quarter;
            let c = b + quarter;
            let d = c + quarter;
            let four = [
                Vector::read(simd, data, a),
                Vector::read(simd, data, b),
                Vector::read(simd, data, c),
                Vector::read(simd, data, d),
            ];
            let four =
                if FORWARD { moduli.forward_four(four, roots) } else { moduli.backward_four(four, roots) };
            four[0].write(data, a);
            four[1].write(data, b);
            four[2].write(data, c);
            four[3].write(data, d);
            index += Wide::<S>::WIDTH;
        }
        index += 3 * quarter;
        block += 1;
    }
}

#[inline(always)]
fn four_of<S: Simd>(simd: S, &[a, b, c, d]: &[Residues; 4]) -> [Narrow<S>; 4] {
    [Vector::repeat(simd, a), Vector::repeat(simd, b), Vector::repeat(simd, c), Vector::repeat(simd, d)]
}

/// Takes the last two forward stages on each block of four. Given a spectrum, it then multiplies by that and takes the
/// first two backward stages.
#[inline(always)]
pub fn innermost<S: Simd>(
    simd: S,
    data: &mut [Residues],
    spectrum: Option<&[Residues]>,
    block: usize,
    roots: &[Multiplier],
) {
    let mut moduli = Moduli::<S, Narrow<S>>::new(simd);
    let fours = data.as_chunks_mut::<4>().0;
    let spectrum = spectrum.map(|spectrum| spectrum.as_chunks::<4>().0);
    let mut index = 0;
    while index < fours.len() {
        let mut roots = roots_of(moduli, roots, block + index);
        let [mut a, mut b, mut c, mut d] = moduli.forward_four(four_of(simd, &fours[index]), roots);
        if let Some(spectrum) = spectrum {
            moduli.pin_primes();
            moduli.pin_roots(&mut roots);
            let [w, x, y, z] = four_of(simd, &spectrum[index]);
            let product =
                [moduli.multiply(a, w), moduli.multiply(b, x), moduli.multiply(c, y), moduli.multiply(d, z)];
            [a, b, c, d] = moduli.backward_four(product, roots);
        }
        fours[index] = [*a, *b, *c, *d];
        index += 1;
    }
}
