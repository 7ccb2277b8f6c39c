//! Two circles, and the first teeth as bars.

use super::teeth::{LAST, Teeth};
use crate::plot::ink::Ink;
use crate::plot::layout::{Interval, Pixel, PlotBounds};
use crate::plot::polar::polar;
use crate::plot::shape::{Drawing, Font};

/// The room under a picture for its caption.
const CAPTION: f64 = 22.0;

/// The part of the canvas that a picture has.
#[derive(Clone, Copy)]
struct Area {
    across: Interval,
    top: f64,
    bottom: f64,
}

/// The circles' area and the bars': side by side, or one above the other on a narrow canvas.
fn areas(PlotBounds { width, height }: PlotBounds) -> (Area, Area) {
    let whole = Area { across: Interval::new(0.0, width), top: 0.0, bottom: height };
    if width > 2.0 * height {
        let split = 0.54 * width;
        (
            Area { across: Interval::new(0.0, split), ..whole },
            Area { across: Interval::new(split + 20.0, width), ..whole },
        )
    } else {
        (Area { bottom: 0.5 * height, ..whole }, Area { top: 0.53 * height, ..whole })
    }
}

/// The n of the bar at this spot.
pub fn bar_at(Pixel { x, y }: Pixel, bounds: PlotBounds) -> Option<u32> {
    let (_, bars) = areas(bounds);
    let fraction = bars.across.fraction(x);
    (y >= bars.top && (0.0..1.0).contains(&fraction)).then_some((fraction * f64::from(LAST)) as u32 + 1)
}

pub fn picture(teeth: &Teeth, n: u32, bounds: PlotBounds) -> Drawing {
    let (mut drawing, (circles_area, bars_area)) = (Drawing::default(), areas(bounds));
    circles(&mut drawing, teeth, n, circles_area);
    bars(&mut drawing, teeth, n, bars_area);
    drawing
}

fn circles(drawing: &mut Drawing, teeth: &Teeth, n: u32, Area { across, top, bottom }: Area) {
    let (middle, out) = ((top + bottom - CAPTION) / 2.0, teeth.first_out(n));
    let outer = (middle - top - 4.0).min(0.225 * across.length());
    let seat_radius = (0.16 * outer).min(2.5 * outer / f64::from(n + 3));
    let (radius, font) = (outer - seat_radius, Font::CENTRE.sized(seat_radius.clamp(10.5, 14.0)));
    for (size, fraction, ink) in [(n - 1, 0.23, Ink::PurePoint), (n, 0.77, Ink::Data)] {
        let (centre, survivor) = (Pixel::new(across.at(fraction), middle), teeth.survivor(size));
        let spot = |seat: u32, radius| polar(centre, f64::from(seat - 1) / f64::from(size), radius);
        for seat in 1..=size {
            let (fill, writing) = match seat {
                _ if seat == survivor => (Ink::Survivor, Ink::Background),
                _ if size == n && seat == out => (Ink::Grid, Ink::Muted),
                _ => (ink, Ink::Background),
            };
            drawing.disc(fill, spot(seat, radius), seat_radius);
            drawing.text(writing, &seat.to_string(), spot(seat, radius), font);
            if size == n && seat < n {
                let ink = if seat == teeth.survivor(n - 1) { Ink::Survivor } else { Ink::PurePoint };
                let inside = spot(teeth.turned(seat, n), radius - seat_radius - 0.95 * font.size);
                drawing.text(ink, &seat.to_string(), inside, font.bold(font.size - 1.0));
            }
        }
        let start = if size == n { teeth.turned(1, n) } else { 1 };
        drawing.ring(Ink::PurePoint, spot(start, radius), seat_radius + 2.5, 1.5);
        let caption = match size {
            1 => "1 person".to_owned(),
            _ if size == n => format!("{n} people, seat {out} out"),
            _ => format!("{size} people"),
        };
        drawing.text(Ink::Muted, &caption, Pixel::new(centre.x, bottom - 8.0), Font::CENTRE);
    }
    let (x, reach) = (across.at(0.5), (0.25 * across.length() - outer).min(22.0));
    drawing.line(Ink::Muted, &[Pixel::new(x - reach, middle), Pixel::new(x + reach, middle)], 1.5);
    let head = [
        Pixel::new(x + reach - 5.0, middle - 4.0),
        Pixel::new(x + reach, middle),
        Pixel::new(x + reach - 5.0, middle + 4.0),
    ];
    drawing.line(Ink::Muted, &head, 1.5);
    drawing.text(Ink::Text, &format!("+{out}"), Pixel::new(x, middle - 15.0), Font::CENTRE.bold(13.0));
}

fn bars(drawing: &mut Drawing, teeth: &Teeth, n: u32, Area { across, top, bottom }: Area) {
    /// The seats that the height allows for: the last circle's, and a few beyond it.
    const TALLEST: f64 = LAST as f64 + 2.0;
    let base = bottom - CAPTION - 16.0;
    let height = |seats: u32| Interval::new(base, top).at((f64::from(seats) / TALLEST).min(1.0));
    let (half, font) = (0.38 * across.length() / f64::from(LAST), Font::CENTRE.sized(11.0));
    for size in 1..=LAST {
        let (x, seat) = (across.at((f64::from(size) - 0.5) / f64::from(LAST)), teeth.survivor(size));
        let mut bar = |ink, from, to| {
            drawing.rectangle(ink, Pixel::new(x - half, height(to)), Pixel::new(x + half, height(from)))
        };
        let ink = match size {
            _ if size == n => Ink::Survivor,
            _ if size > n => Ink::Shade,
            _ if seat == size => Ink::FixedPoint,
            _ if teeth.ends_at(size) => Ink::PurePoint,
            _ => Ink::Data,
        };
        bar(Ink::Tint, seat, size);
        bar(ink, 0, seat);
        // What sticks out past the last seat is what the new tooth starts with.
        if size == n && teeth.k <= n && teeth.ends_at(n - 1) {
            let (left, right, low, high) = (x - half, x + half, height(n), height(n + seat));
            drawing.line(
                Ink::Survivor,
                &[
                    Pixel { x: left, y: low },
                    Pixel::new(left, high),
                    Pixel::new(right, high),
                    Pixel::new(right, low),
                    Pixel::new(left, low),
                ],
                1.5,
            );
        }
        let (ink, font) = if size == n { (Ink::Survivor, font.bold(12.0)) } else { (Ink::Muted, font) };
        drawing.text(ink, &seat.to_string(), Pixel::new(x, height(seat) - 8.0), font);
        drawing.text(ink, &size.to_string(), Pixel::new(x, base + 10.0), font);
    }
    let caption = "the survivor’s seat, among 1 to 16 people";
    drawing.text(Ink::Muted, caption, Pixel::new(across.at(0.5), bottom - 8.0), Font::CENTRE);
}
