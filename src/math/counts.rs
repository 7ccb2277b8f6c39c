//! Counts that change from turn to turn.

use super::error::{Result, require};
use std::sync::Arc;

/// The i-th prime is below 16·i for every i up to 1,000,000, where it is 15,485,863.
const PRIME_SPACING: usize = 16;

/// The number that each turn counts to, for [`Circle::with_counts`](crate::Circle::with_counts).
///
/// A negative number counts against the direction for that turn: the neighbour on that side of the seat just
/// emptied says "one". In the first turn, the starting seat says "one" whichever way the count goes.
#[derive(Clone, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "web", derive(serde::Serialize, serde::Deserialize))]
pub struct Counts(Sequence);

#[derive(Clone, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "web", derive(serde::Serialize, serde::Deserialize))]
enum Sequence {
    Repeating(Arc<[i64]>),
    Progression(Arc<[i64]>),
    Primes,
}

impl Counts {
    /// These numbers, over and over. Fails if there are none, or if one is 0.
    pub fn repeating(numbers: impl AsRef<[i64]>) -> Result<Self> {
        require(!numbers.as_ref().is_empty(), "“counts” needs at least one number.")?;
        Ok(Self(Sequence::Repeating(without_zero(numbers.as_ref())?)))
    }

    /// These numbers, and then on by their last difference. Fails if there are fewer than two, or if one is 0.
    /// A circle that goes on long enough to reach a count of 0 refuses to answer.
    pub fn progression(numbers: impl AsRef<[i64]>) -> Result<Self> {
        require(
            numbers.as_ref().len() >= 2,
            "“counts” needs two numbers before “...”, to continue with their difference.",
        )?;
        Ok(Self(Sequence::Progression(without_zero(numbers.as_ref())?)))
    }

    /// 2, 3, 5, 7, 11, …
    pub fn primes() -> Self {
        Self(Sequence::Primes)
    }

    /// The numbers that a progression starts with.
    #[cfg(any(test, feature = "web", feature = "npm"))]
    pub(crate) fn progression_start(&self) -> Option<&[i64]> {
        match &self.0 {
            Sequence::Progression(numbers) => Some(numbers),
            Sequence::Repeating(_) | Sequence::Primes => None,
        }
    }

    #[cfg(feature = "web")]
    pub(crate) fn repeats(&self) -> bool {
        matches!(self.0, Sequence::Repeating(_))
    }

    /// The first `length` counts, for up to 1,000,000.
    pub(crate) fn first(&self, length: usize) -> Vec<i128> {
        match &self.0 {
            Sequence::Repeating(numbers) => {
                numbers.iter().cycle().take(length).map(|&count| count.into()).collect()
            }
            Sequence::Progression(numbers) => progression(numbers, length),
            Sequence::Primes => primes(length),
        }
    }
}

fn without_zero(numbers: &[i64]) -> Result<Arc<[i64]>> {
    require(!numbers.contains(&0), "“counts” contains a 0, and nobody can count to 0.")?;
    Ok(numbers.into())
}

/// The first `length` terms of a list of at least two numbers that goes on by its last difference.
fn progression(numbers: &[i64], length: usize) -> Vec<i128> {
    let mut terms: Vec<i128> = numbers.iter().take(length).map(|&number| number.into()).collect();
    let mut term = i128::from(numbers[numbers.len() - 1]);
    let difference = term - i128::from(numbers[numbers.len() - 2]);
    while terms.len() < length {
        term += difference;
        terms.push(term);
    }
    terms
}

/// The first `length` primes, by the sieve of Eratosthenes on the odd numbers: entry i stands for 2i + 1.
fn primes(length: usize) -> Vec<i128> {
    let mut is_composite = vec![false; PRIME_SPACING * length / 2];
    let mut primes = vec![2];
    for index in 1..is_composite.len() {
        if primes.len() == length {
            break;
        }
        if is_composite[index] {
            continue;
        }
        let prime = 2 * index + 1;
        primes.push(prime as i128);
        // The entry of the prime's square.
        let mut multiple = (2 * index).saturating_mul(index + 1);
        while multiple < is_composite.len() {
            is_composite[multiple] = true;
            multiple += prime;
        }
    }
    primes.truncate(length);
    primes
}

#[test]
fn the_sieve_reaches_the_millionth_prime() {
    // OEIS A006988.
    for (index, prime) in [(1, 2), (10, 29), (1000, 7919), (1_000_000, 15_485_863)] {
        let primes = primes(index);
        assert_eq!((primes.len(), primes[index - 1]), (index, prime));
    }
}
