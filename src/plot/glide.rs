//! A short animation from one view to another, so that the visitor sees where the view went.

use super::viewport::Viewport;

/// A glide takes between these many milliseconds. The further it zooms, the longer it takes.
const SHORTEST: f64 = 250.0;
const LONGEST: f64 = 700.0;
const TIME_PER_OCTAVE: f64 = 50.0;

/// It zooms out until both views are in sight, and then in. If one view holds the other, only one leg is left.
pub struct Glide {
    from: Viewport,
    /// The narrowest view that holds both the others.
    pub widest: Viewport,
    to: Viewport,
    started_at: f64,
}

impl Glide {
    pub fn new(from: Viewport, to: Viewport, now: f64) -> Self {
        Self { widest: to.union(&from), from, to, started_at: now }
    }

    pub fn target(&self) -> &Viewport {
        &self.to
    }

    /// The view at this time, or `None` once the glide has ended.
    pub fn view_at(&self, now: f64) -> Option<Viewport> {
        let outward = self.from.octaves_to(&self.widest);
        let inward = self.to.octaves_to(&self.widest);
        let duration = (SHORTEST + TIME_PER_OCTAVE * (outward + inward)).min(LONGEST);
        let time = ((now - self.started_at) / duration).max(0.0);
        if time >= 1.0 || self.from == self.to {
            return None;
        }
        // The glide starts and ends slowly.
        let progress = time * time * (3.0 - 2.0 * time);
        let octaves = progress * (outward + inward);
        if octaves < outward {
            return Some(self.from.widened_toward(&self.widest, octaves));
        }
        Some(self.to.widened_toward(&self.widest, outward + inward - octaves))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::text::numeral::ten_to;
    use dashu_int::UBig;

    #[test]
    fn a_glide_between_distant_views_passes_one_that_holds_both_and_then_ends() {
        let far = ten_to(30);
        let from = Viewport::new(&UBig::ONE, &50u8.into(), 100);
        let to = from.showing(&(&far - 20u8), &(&far + 20u8));
        let glide = Glide::new(from.clone(), to.clone(), 0.0);
        let views: Vec<Viewport> = (0..).map_while(|time| glide.view_at(time.into())).collect();
        assert_eq!(views.len(), LONGEST as usize);
        assert_eq!(views[0], from);
        assert_eq!(views[views.len() - 1].rounded(), to);
        assert!(views.iter().all(|view| view.contains(&50u8.into()) || view.contains(&far)));
        assert!(views.iter().any(|view| view.last() - view.first() > &far / 2u8));
    }
}
