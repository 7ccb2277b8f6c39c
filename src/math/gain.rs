use super::error::{Result, require};
use super::jump;
use super::meter::Meter;
use dashu_int::UBig;

pub const GAIN_LIMIT: u32 = 1_000_000;
/// Fixed points between two stored histograms.
const BLOCK: usize = 64;

/// The paper's gain r(q): what walking only fixed points saves on the way to the q-th one.
///
/// ```
/// let gain = josephus_explorer::Gain::up_to(200)?;
/// assert_eq!(gain.extremal_iterations(18), Some(45));
/// assert_eq!(gain.saved(18), Some(60.0));
/// assert_eq!(gain.saved(201), None);
/// # Ok::<(), josephus_explorer::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "web", derive(serde::Serialize, serde::Deserialize))]
pub struct Gain {
    /// m̄ for ℓ = 1, 2, …
    pure_points: Vec<u8>,
    /// For each block, `width` counts: how often each m̄ came before it.
    histograms: Vec<u32>,
    width: usize,
}

impl Gain {
    /// The curve for q from 1 to `last`, which is at most 1,000,000.
    pub fn up_to(last: u32) -> Result<Self> {
        Self::metered(last, &Meter::silent())
    }

    pub(crate) fn metered(last: u32, meter: &Meter) -> Result<Self> {
        require((1..=GAIN_LIMIT).contains(&last), "q must be from 1 to the limit of 1,000,000.")?;
        meter.plan("Counting fixed points", 20.0 * f64::from(last))?;
        // The orbit's term 3 is the fixed point 1. Each odd term opens a count, and each even term adds to it.
        let (mut term, mut pure_points) = (UBig::from(3u8), Vec::new());
        while pure_points.len() < last as usize {
            let missing = u64::from(last) - pure_points.len() as u64;
            term = jump::by_halves(term, 2 * missing + 2000, meter, &mut |parities, count| {
                for bit in 0..count {
                    match pure_points.last_mut() {
                        Some(pure) if parities >> bit & 1 == 0 => *pure += 1,
                        _ => pure_points.push(0u8),
                    }
                }
            });
        }
        pure_points.truncate(last as usize - 1);

        let width = usize::from(pure_points.iter().copied().max().unwrap_or(0)) + 1;
        let mut histograms = vec![0; width];
        for block in pure_points.chunks_exact(BLOCK) {
            let start = histograms.len();
            histograms.extend_from_within(start - width..);
            block.iter().for_each(|&pure| histograms[start + usize::from(pure)] += 1);
        }
        Ok(Self { pure_points, histograms, width })
    }

    pub(crate) fn last(&self) -> u32 {
        self.pure_points.len() as u32 + 1
    }

    /// The last fixed point in base 3/2. Each one extends the digits of the one before (arXiv:2507.00317).
    pub(crate) fn three_halves(&self) -> String {
        let extension = |&pure: &u8| match pure {
            0 => "1".to_owned(),
            _ => format!("0{}2", "1".repeat(usize::from(pure) - 1)),
        };
        self.pure_points.iter().map(extension).fold("2".to_owned(), |digits, more| digits + &more)
    }

    /// Σ term(m̄_ℓ) over ℓ < q.
    fn sum<T>(&self, q: u32, term: impl Fn(u32, u32) -> T) -> Option<T>
    where
        T: std::iter::Sum,
    {
        let count = (1..=self.last()).contains(&q).then(|| q as usize - 1)?;
        let earlier = &self.histograms[count / BLOCK * self.width..][..self.width];
        let recent = self.pure_points[count / BLOCK * BLOCK..count].iter().map(|&pure| (pure.into(), 1));
        Some((0..).zip(earlier.iter().copied()).chain(recent).map(|(pure, times)| term(pure, times)).sum())
    }

    /// The high extremal points up to the q-th fixed point: q + Σ m̄_ℓ over ℓ < q. `None` off the curve.
    pub fn extremal_iterations(&self, q: u32) -> Option<u32> {
        Some(q + self.sum(q, |pure, times| pure * times)?)
    }

    /// The percentage of iterations saved, 100 · (1 − q / (q + Σ m̄_ℓ)), as the paper's text describes r(q).
    pub fn saved(&self, q: u32) -> Option<f64> {
        let all = self.extremal_iterations(q)?;
        Some(100.0 * f64::from(all - q) / f64::from(all))
    }

    /// r(q) as the paper prints it, 100 · Σ (1 − q / (q + m̄_ℓ)). It can pass 100.
    pub fn as_printed(&self, q: u32) -> Option<f64> {
        // Adding 0 turns the empty sum's −0 into 0.
        Some(self.sum(q, |pure, times| 100.0 * f64::from(pure * times) / f64::from(pure + q))? + 0.0)
    }
}
