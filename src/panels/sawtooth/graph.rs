//! Draws the first runs of J_k, with the step from n − 1 to n marked.

use super::regions::{CAPTION_HEIGHT, CanvasRegion};
use super::small_circles::{MOST_PEOPLE, SmallCircles};
use crate::plot::ink::Ink;
use crate::plot::labels::{Label, Place, Placer};
use crate::plot::layout::{Area, Interval, Pixel};
use crate::plot::shape::{Drawing, Font};

/// The axis goes a few seats past the largest circle, so that a step past its last seat can be shown.
const HIGHEST_SEAT: u32 = MOST_PEOPLE + 2;
/// The room under the axis for its numbers.
const NUMBERS_HEIGHT: f64 = 16.0;
/// The room above the highest seat for a label.
const HEADROOM: f64 = 18.0;
const STEP_RADIUS: f64 = 4.5;
const STEP_FONT: Font = Font { bold: true, ..Font::LEFT };

/// The n whose column holds this pixel.
pub fn people_at(pixel: Pixel, region: CanvasRegion) -> Option<u32> {
    let fraction = region.across.fraction(pixel.x);
    if pixel.y < region.top || !(0.0..1.0).contains(&fraction) {
        return None;
    }
    Some((fraction * f64::from(MOST_PEOPLE)) as u32 + 1)
}

fn pixel(people: u32, seat: u32, region: CanvasRegion) -> Pixel {
    let upward = Interval::new(region.bottom - CAPTION_HEIGHT - NUMBERS_HEIGHT, region.top + HEADROOM);
    Pixel::new(
        region.across.at((f64::from(people) - 0.5) / f64::from(MOST_PEOPLE)),
        upward.at(f64::from(seat) / f64::from(HIGHEST_SEAT)),
    )
}

pub fn draw(drawing: &mut Drawing, circles: &SmallCircles, n: u32, region: CanvasRegion) {
    draw_axis(drawing, n, region);
    let point = |people| pixel(people, circles.survivor(people), region);
    for people in 2..=MOST_PEOPLE {
        if circles.continues_run(people) {
            drawing.line(Ink::Line, &[point(people - 1), point(people)], 1.25);
        }
    }
    for people in 1..=MOST_PEOPLE {
        drawing.disc(Ink::Data, point(people), 2.75);
    }
    draw_step(drawing, circles, n, region);
}

fn draw_axis(drawing: &mut Drawing, n: u32, region: CanvasRegion) {
    let font = Font::CENTRE.sized(11.0);
    let base = pixel(1, 0, region).y;
    drawing.rectangle(Ink::Line, Pixel::new(region.across.start, base), Pixel::new(region.across.end, base));
    // Where the numbers would run together, only every second one is written.
    let is_roomy = region.across.length() / f64::from(MOST_PEOPLE) > font.width_of("16") + 3.0;
    for people in 1..=MOST_PEOPLE {
        if !is_roomy && people % 2 != n % 2 {
            continue;
        }
        let at = pixel(people, 0, region).shifted(0.0, 10.0);
        if people == n {
            drawing.text(Ink::Survivor, &people.to_string(), at, font.bold(11.0));
        } else {
            drawing.text(Ink::Muted, &people.to_string(), at, font);
        }
    }
    let caption_at = Pixel::new(region.across.at(0.5), region.bottom - CAPTION_HEIGHT / 2.0);
    drawing.text(Ink::Muted, "people", caption_at, Font::CENTRE);

    drawing.dashes(Ink::Line, pixel(1, 1, region), pixel(MOST_PEOPLE, MOST_PEOPLE, region), 4.0);
    // The key is in the top left corner, which no survivor can reach.
    let key = Pixel::new(region.across.start + 2.0, region.top + 10.0);
    drawing.disc(Ink::Data, key.shifted(9.0, 0.0), 2.75);
    drawing.text(Ink::Muted, "survivor’s seat", key.shifted(26.0, 0.0), Font::LEFT);
    drawing.dashes(Ink::Line, key.shifted(0.0, 17.0), key.shifted(20.0, 17.0), 4.0);
    drawing.text(Ink::Muted, "the last seat", key.shifted(26.0, 17.0), Font::LEFT);
}

/// Marks both survivors. A step past the last seat is shown where it would end, and then drops to where it does.
fn draw_step(drawing: &mut Drawing, circles: &SmallCircles, n: u32, region: CanvasRegion) {
    let survivor = circles.move_to(n);
    let before = pixel(n - 1, survivor.before, region);
    let after = pixel(n, survivor.after, region);
    let mut labels = vec![(after, Label::new(Ink::Survivor, &survivor.after.to_string(), STEP_FONT))];
    labels.push((before, Label::new(Ink::Survivor, &survivor.before.to_string(), STEP_FONT)));
    if circles.continues_run(n) {
        drawing.line(Ink::Survivor, &[before, after], 2.0);
    } else if !circles.count_laps(n) && survivor.sum() <= HIGHEST_SEAT {
        let overshoot = pixel(n, survivor.sum(), region);
        drawing.line(Ink::Survivor, &[before, overshoot], 2.0);
        drawing.dashes(Ink::Survivor, overshoot, after, 3.0);
        drawing.disc(Ink::Background, overshoot, 3.5);
        drawing.ring(Ink::Survivor, overshoot, 3.5, 1.5);
        labels.push((overshoot, Label::new(Ink::Muted, &survivor.sum().to_string(), Font::LEFT)));
    }
    drawing.disc(Ink::Survivor, before, STEP_RADIUS);
    drawing.disc(Ink::Survivor, after, STEP_RADIUS);

    let top_left = Pixel::new(region.across.start, region.top);
    let mut placer =
        Placer::new(Area::between(top_left, Pixel::new(region.across.end, pixel(1, 0, region).y)));
    for (at, _) in &labels {
        placer.reserve(Area::around(*at, STEP_RADIUS));
    }
    for (at, label) in &labels {
        // The runs rise to the right, so a point's upper left is free of them.
        let mut places = vec![Place::ending(at.shifted(-5.0, -9.0))];
        places.extend(Place::around(*at, STEP_RADIUS));
        placer.place(label, &places);
    }
    drawing.labels(&placer.finish());
}
