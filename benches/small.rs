//! `j3` beside the plain ceiling loop. Prints nanoseconds a call for each, then `j3`'s allocations.

use std::alloc::{GlobalAlloc, Layout, System};
use std::hint::black_box;
use std::sync::atomic::{AtomicU64, Ordering::Relaxed};
use std::time::Instant;

static ALLOCATIONS: AtomicU64 = AtomicU64::new(0);

struct Counting;

// SAFETY: every call goes on to the system's allocator unchanged.
unsafe impl GlobalAlloc for Counting {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        ALLOCATIONS.fetch_add(1, Relaxed);
        unsafe { System.alloc(layout) }
    }

    unsafe fn dealloc(&self, pointer: *mut u8, layout: Layout) {
        unsafe { System.dealloc(pointer, layout) }
    }
}

#[global_allocator]
static ALLOCATOR: Counting = Counting;

fn ceiling_loop(n: u64) -> Option<u64> {
    let n = u128::from(n);
    let mut term = 1u128;
    while term <= 2 * n {
        term = (3 * term).div_ceil(2);
    }
    Some((3 * n + 1 - term) as u64)
}

fn nanoseconds(sizes: &[u64], survivor: impl Fn(u64) -> Option<u64>) -> f64 {
    let start = Instant::now();
    for &n in sizes {
        black_box(survivor(black_box(n)));
    }
    start.elapsed().as_secs_f64() * 1e9 / sizes.len() as f64
}

fn main() {
    // The sizes are scattered over every length from 1 to 64 bits.
    let scatter = |index: u64| (index.wrapping_mul(0x9e37_79b9_7f4a_7c15) | 1 << 63) >> (index % 64);
    let sizes: Vec<u64> = (0..4_000_000).map(scatter).collect();
    let before = ALLOCATIONS.load(Relaxed);
    assert!(sizes.iter().all(|&n| josephus_explorer::j3(n) == ceiling_loop(n)));
    let ours = nanoseconds(&sizes, josephus_explorer::j3);
    let plain = nanoseconds(&sizes, ceiling_loop);
    let allocations = ALLOCATIONS.load(Relaxed) - before;
    println!("{ours} {plain} {allocations}");
}
