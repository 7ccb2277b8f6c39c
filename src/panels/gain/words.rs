//! The sentences around the gain curve.

use super::chart::GainOverlays;
use crate::math::gain::{GAIN_LIMIT, Gain, last_q};
use crate::model::Model;
use crate::model::gain::DiceModel;
use crate::text::numeral::{counted, grouped};

pub fn title(model: &Model) -> String {
    match model.gain_k() {
        Ok(3) => "The shortcut saves about half of the stops".to_owned(),
        Ok(k) => format!("The shortcut saves about {} of the stops", DiceModel::of(k).limit_text()),
        Err(_) => "What the shortcut saves".to_owned(),
    }
}

/// Says so if the end of the curve keeps something from being shown.
pub fn end_of_curve(model: &Model) -> String {
    let Ok(k) = model.gain_k() else { return String::new() };
    let end = last_q(k);
    if model.run().is_ok_and(|run| run.fixed_above() > end.into()) {
        return format!("This n lies past q = {}, where the curve ends.", grouped(end));
    }
    if end < GAIN_LIMIT && model.gain_range().last() == end {
        return format!("For this k the curve ends at q = {}.", grouped(end));
    }
    String::new()
}

/// The counts and the gain at this q, if the curve reaches it.
pub fn readout(gain: &Gain, q: u32, overlays: GainOverlays) -> Option<String> {
    let stops = counted(gain.stops(q)?.into(), "stop");
    let high_points = grouped(gain.extremal_iterations(q)?);
    let saved = gain.saved(q)?;
    let places = DiceModel::of(gain.k).decimal_places().max(3) + 1;
    let mut text = format!(
        "Up to fixed point {}, the shortcut makes {stops} in place of {high_points} and saves {saved:.places$}%.",
        grouped(q)
    );
    if overlays.printed
        && let Some(printed) = gain.as_printed(q)
    {
        text += &format!(" The printed formula gives {printed:.4}%.");
    }
    Some(text)
}

/// The legend's entry for the dashed line.
pub fn limit_legend(model: DiceModel) -> String {
    format!("{}, expected from {}", model.limit_text(), model.throws())
}

pub fn band_legend(model: DiceModel) -> String {
    format!("the usual range of {}", model.throws())
}
