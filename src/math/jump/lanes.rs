//! Four `u32` side by side, with wrapping arithmetic.

#[cfg(target_feature = "simd128")]
mod backend {
    use std::arch::wasm32::*;

    #[derive(Clone, Copy)]
    pub struct Lanes(v128);

    impl Lanes {
        #[inline(always)]
        pub const fn new([a, b, c, d]: [u32; 4]) -> Self {
            Self(u32x4(a, b, c, d))
        }
        #[inline(always)]
        pub fn get(self) -> [u32; 4] {
            [
                u32x4_extract_lane::<0>(self.0),
                u32x4_extract_lane::<1>(self.0),
                u32x4_extract_lane::<2>(self.0),
                u32x4_extract_lane::<3>(self.0),
            ]
        }
        #[inline(always)]
        pub fn plus(self, other: Self) -> Self {
            Self(u32x4_add(self.0, other.0))
        }
        #[inline(always)]
        pub fn minus(self, other: Self) -> Self {
            Self(u32x4_sub(self.0, other.0))
        }
        #[inline(always)]
        pub fn least(self, other: Self) -> Self {
            Self(u32x4_min(self.0, other.0))
        }
        #[inline(always)]
        pub fn low_product(self, other: Self) -> Self {
            Self(u32x4_mul(self.0, other.0))
        }
        #[inline(always)]
        pub fn high_product(self, other: Self) -> Self {
            let first = u64x2_extmul_low_u32x4(self.0, other.0);
            let second = u64x2_extmul_high_u32x4(self.0, other.0);
            Self(u32x4_shuffle::<1, 3, 5, 7>(first, second))
        }
    }
}

#[cfg(not(target_feature = "simd128"))]
mod backend {
    #[derive(Clone, Copy)]
    pub struct Lanes([u32; 4]);

    impl Lanes {
        pub const fn new(lanes: [u32; 4]) -> Self {
            Self(lanes)
        }
        pub fn get(self) -> [u32; 4] {
            self.0
        }
        #[inline(always)]
        fn each(self, other: Self, apply: impl Fn(u32, u32) -> u32) -> Self {
            let ([a, b, c, d], [w, x, y, z]) = (self.0, other.0);
            Self([apply(a, w), apply(b, x), apply(c, y), apply(d, z)])
        }
        #[inline(always)]
        pub fn plus(self, other: Self) -> Self {
            self.each(other, u32::wrapping_add)
        }
        #[inline(always)]
        pub fn minus(self, other: Self) -> Self {
            self.each(other, u32::wrapping_sub)
        }
        #[inline(always)]
        pub fn least(self, other: Self) -> Self {
            self.each(other, u32::min)
        }
        #[inline(always)]
        pub fn low_product(self, other: Self) -> Self {
            self.each(other, u32::wrapping_mul)
        }
        #[inline(always)]
        pub fn high_product(self, other: Self) -> Self {
            self.each(other, |a, b| ((u64::from(a) * u64::from(b)) >> 32) as u32)
        }
    }
}

pub use backend::Lanes;
