//! The constant K(k) and the gain for any k, against published and separately counted values.

use josephus_explorer::{ErrorKind, Gain, Graph, constant};

#[test]
fn the_constant_has_its_published_digits() {
    // OEIS A083286 and A390321.
    for (k, digits) in [
        (3, "1.6222705028847673159569509828993241130661055623130374"),
        (4, "2.0763957307996667138140717653627546067142"),
    ] {
        for places in 1..=digits.len() - 2 {
            assert_eq!(constant(places as u32, k).unwrap(), digits[..places + 2]);
        }
        assert!(constant(50_000, k).unwrap().starts_with(digits));
    }
    assert_eq!([constant(0, 3).unwrap(), constant(3, 2).unwrap()], ["1", "1.000"]);
}

#[test]
fn the_gain_has_the_counts_that_were_made_run_by_run() {
    for (k, q, high_points, stops, saved) in [
        (3, 18, 45, 18, "60.0000"),
        (3, 200, 422, 200, "52.6066"),
        (4, 10, 27, 16, "40.7407"),
        (4, 32, 87, 52, "40.2299"),
        (4, 1000, 3071, 1695, "44.8063"),
        (5, 200, 784, 493, "37.1173"),
        (7, 50, 266, 198, "25.5639"),
        (10, 100, 1074, 874, "18.6220"),
    ] {
        let gain = Gain::for_k(k, q).unwrap();
        assert_eq!((gain.extremal_iterations(q), gain.stops(q)), (Some(high_points), Some(stops)));
        assert_eq!(format!("{:.4}", gain.saved(q).unwrap()), saved);
        assert_eq!((gain.stops(q + 1), gain.stops(0), gain.as_printed(q).is_some()), (None, None, k == 3));
    }
    assert_eq!([1, 2].map(|k| Gain::for_k(k, 9).unwrap().saved(9)), [Some(0.0); 2]);
}

#[test]
fn the_fixed_points_of_j4_are_a385333() {
    assert_eq!(Graph::new(4u8).unwrap().fixed_points().nth(31), Some(121_527_668_842u64.into()));
}

#[test]
fn what_makes_no_sense_or_passes_a_limit_is_refused() {
    for (places, k) in
        [(10_000_001, 3), (10_000_001, 2), (7_500_001, 4), (1, 1_000_001), (u32::MAX, u32::MAX)]
    {
        assert_eq!(constant(places, k).unwrap_err().kind(), ErrorKind::Limit);
    }
    for (k, q) in [(21, 1_000_000), (100_001, 1), (u32::MAX, 1)] {
        assert_eq!(Gain::for_k(k, q).unwrap_err().kind(), ErrorKind::Limit);
    }
    for error in [constant(5, 0).unwrap_err(), constant(5, 1).unwrap_err(), Gain::for_k(0, 5).unwrap_err()] {
        assert_eq!(error.kind(), ErrorKind::Invalid);
    }
}
