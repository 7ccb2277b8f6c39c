//! `cargo run --example survivor` answers the questions of Josephus's own circle.

use josephus_explorer::{Circle, Error};

fn main() -> Result<(), Error> {
    let circle = Circle::new(41u32, 3u32)?;
    println!("The survivor is seat {}.", circle.survivor()?);
    println!("The last two are seats {:?}.", circle.last(2)?);
    println!("Seat 1 leaves at turn {}.", circle.turn_of(1u32)?);
    Ok(())
}
