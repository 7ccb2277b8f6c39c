//! J₃ of a machine word, from a table of the orbit.

/// The orbit of 1 under d → ⌈3d/2⌉, up to its first term above 2^65 (OEIS A061419).
static ORBIT: [u128; 112] = {
    let mut orbit = [1u128; 112];
    let mut index = 1;
    while index < orbit.len() {
        orbit[index] = orbit[index - 1] + orbit[index - 1].div_ceil(2);
        index += 1;
    }
    orbit
};

/// J₃(n) for a machine word, with no allocation. `None` for n = 0.
///
/// J₃(n) = 3n + 1 − d, where d is the first term of the orbit above 2n.
///
/// ```
/// assert_eq!(josephus_explorer::j3(41), Some(31));
/// assert_eq!(josephus_explorer::j3(0), None);
/// ```
pub fn j3(n: u64) -> Option<u64> {
    if n == 0 {
        return None;
    }
    let n = u128::from(n);
    let term = ORBIT[ORBIT.partition_point(|&term| term <= 2 * n)];
    Some((3 * n + 1 - term) as u64)
}
