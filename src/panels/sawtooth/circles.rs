//! Draws the circle of n − 1, and beside it the circle of n as it turns into that one.

use super::regions::{CAPTION_HEIGHT, CanvasRegion};
use super::small_circles::SmallCircles;
use super::stage::{TurnStage, survivor_caption};
use crate::plot::ink::Ink;
use crate::plot::layout::Pixel;
use crate::plot::polar::polar;
use crate::plot::shape::{Drawing, Font};

/// The least room between the circles, which holds the arrow.
const LEAST_SPACING: f64 = 34.0;
/// With this much room between the circles, the survivor's sum is written there too.
const SUM_SPACING: f64 = 96.0;

#[derive(Clone, Copy)]
enum SeatLook {
    Seated,
    Survivor,
    Out,
}

/// Where one circle's seats go.
#[derive(Clone, Copy)]
struct SeatRing {
    centre: Pixel,
    radius: f64,
    seat_radius: f64,
}

impl SeatRing {
    fn pixel(self, laps: f64) -> Pixel {
        polar(self.centre, laps, self.radius)
    }

    fn draw_seat(self, drawing: &mut Drawing, seat: u32, at: Pixel, look: SeatLook) {
        let font = Font::CENTRE.sized(self.seat_radius.clamp(10.5, 14.0));
        match look {
            SeatLook::Seated => {
                drawing.ring(Ink::Data, at, self.seat_radius, 1.25);
                drawing.text(Ink::Text, &seat.to_string(), at, font);
            }
            SeatLook::Survivor => {
                drawing.disc(Ink::Survivor, at, self.seat_radius + 0.6);
                drawing.text(Ink::Background, &seat.to_string(), at, font.bold(font.size));
            }
            SeatLook::Out => {
                drawing.disc(Ink::Grid, at, self.seat_radius);
                drawing.text(Ink::Muted, &seat.to_string(), at, font);
            }
        }
    }
}

/// `progress` is the player's position and phase.
pub fn draw(drawing: &mut Drawing, circles: &SmallCircles, n: u32, progress: f64, region: CanvasRegion) {
    let width = region.across.length();
    let height = region.bottom - region.top - CAPTION_HEIGHT;
    let outer_radius = (height / 2.0 - 4.0).min((width - LEAST_SPACING) / 4.0 - 2.0).max(0.0);
    let seat_radius = (0.19 * outer_radius).min(2.7 * outer_radius / f64::from(n + 3));
    let middle = Pixel::new(region.across.at(0.5), region.top + height / 2.0);
    let spacing = (width - 4.0 * (outer_radius + 2.0)).min(1.5 * SUM_SPACING);
    let ring_at = |side: f64| SeatRing {
        centre: middle.shifted(side * (spacing / 2.0 + outer_radius), 0.0),
        radius: outer_radius - seat_radius,
        seat_radius,
    };
    let smaller = ring_at(-1.0);
    let larger = ring_at(1.0);
    draw_still(drawing, circles, n - 1, smaller);
    draw_turning(drawing, circles, n, progress, larger);
    draw_shift(drawing, circles, n, middle, spacing);

    let caption_y = region.bottom - CAPTION_HEIGHT / 2.0;
    let font = Font::CENTRE.sized(13.0);
    drawing.text(Ink::Text, &survivor_caption(circles, n - 1), Pixel::new(smaller.centre.x, caption_y), font);
    let caption = TurnStage::at(progress).caption(circles, n);
    drawing.text(Ink::Text, &caption, Pixel::new(larger.centre.x, caption_y), font);
}

fn draw_still(drawing: &mut Drawing, circles: &SmallCircles, n: u32, ring: SeatRing) {
    let survivor = circles.survivor(n);
    for seat in 1..=n {
        let look = if seat == survivor { SeatLook::Survivor } else { SeatLook::Seated };
        ring.draw_seat(drawing, seat, ring.pixel(f64::from(seat - 1) / f64::from(n)), look);
    }
}

/// Each seat keeps its own number, and ends where its number among those who remain is in the smaller circle.
fn draw_turning(drawing: &mut Drawing, circles: &SmallCircles, n: u32, progress: f64, ring: SeatRing) {
    let out = circles.first_out(n);
    let out_angle = f64::from(out - 1) / f64::from(n);
    let out_radius = ring.radius * (1.0 - TurnStage::FirstOut.share_done(progress));
    let out_look = if progress > 0.0 { SeatLook::Out } else { SeatLook::Seated };
    ring.draw_seat(drawing, out, polar(ring.centre, out_angle, out_radius), out_look);

    // The rest close up evenly from both sides of the empty seat, and then turn the shorter way round.
    let remaining = f64::from(n - 1);
    let first_angle = out_angle + 0.5 / remaining;
    let turn = (first_angle.round() - first_angle) * TurnStage::Turned.share_done(progress);
    let closing = TurnStage::ClosedUp.share_done(progress);
    let survivor = circles.survivor(n);
    for number in 1..n {
        let seated_angle = out_angle + f64::from(number) / f64::from(n);
        let closed_angle = first_angle + f64::from(number - 1) / remaining;
        let angle = seated_angle + (closed_angle - seated_angle) * closing + turn;
        let seat = circles.seat_of(number, n);
        let look = if seat == survivor { SeatLook::Survivor } else { SeatLook::Seated };
        ring.draw_seat(drawing, seat, ring.pixel(angle), look);
    }
}

/// An arrow from the smaller circle to the larger, with what it adds to each number.
fn draw_shift(drawing: &mut Drawing, circles: &SmallCircles, n: u32, middle: Pixel, spacing: f64) {
    let reach = (spacing / 2.0 - 7.0).min(34.0);
    let tip = middle.shifted(reach, 0.0);
    drawing.line(Ink::Muted, &[middle.shifted(-reach, 0.0), tip], 1.5);
    drawing.line(Ink::Muted, &[tip.shifted(-5.0, -4.0), tip, tip.shifted(-5.0, 4.0)], 1.5);

    let survivor = circles.move_to(n);
    let above = middle.shifted(0.0, -17.0);
    if spacing < SUM_SPACING {
        drawing.text(Ink::Text, &format!("+{}", survivor.shift), above, Font::CENTRE.bold(13.0));
        return;
    }
    let font = Font::CENTRE.sized(15.0);
    drawing.text(
        Ink::Text,
        &format!("{} + {} = {}", survivor.before, survivor.shift, survivor.sum()),
        above,
        font,
    );
    if survivor.goes_round() {
        let wrap = format!("{} − {n} = {}", survivor.sum(), survivor.after);
        drawing.text(Ink::Text, &wrap, middle.shifted(0.0, 19.0), font);
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::plot::shape::Shape;

    const RING: SeatRing = SeatRing { centre: Pixel::ZERO, radius: 100.0, seat_radius: 10.0 };

    fn pixel_of(drawing: &Drawing, seat: u32) -> Pixel {
        for (_, shape) in &drawing.shapes {
            if let Shape::Text { text, at, .. } = shape
                && *text == seat.to_string()
            {
                return *at;
            }
        }
        panic!("seat {seat} is not drawn");
    }

    #[test]
    fn those_who_remain_start_in_their_seats_and_end_as_the_smaller_circle() {
        for (n, k) in [(8, 3), (9, 3), (2, 2), (16, 15), (5, 5), (7, 40)] {
            let circles = SmallCircles::of(&k.into());
            let [mut seated, mut smaller, mut start, mut end] = [(); 4].map(|()| Drawing::default());
            draw_still(&mut seated, &circles, n, RING);
            draw_still(&mut smaller, &circles, n - 1, RING);
            draw_turning(&mut start, &circles, n, 0.0, RING);
            draw_turning(&mut end, &circles, n, TurnStage::LAST.into(), RING);
            for number in 1..n {
                let seat = (number + k - 1) % n + 1;
                assert!(pixel_of(&start, seat).distance(pixel_of(&seated, seat)) < 1e-6, "{n}, {k}");
                assert!(pixel_of(&end, seat).distance(pixel_of(&smaller, number)) < 1e-6, "{n}, {k}");
            }
        }
    }
}
