//! 46 CFR 178.450, the drainage area of a cockpit or well deck.

use super::Waters;
use crate::units::{FOOT, INCH};

/// Deck that bulwarks can fill with water, within the after two-thirds of the vessel.
#[derive(Clone, Copy, Default)]
pub(crate) struct Basin {
    pub(crate) bulwark_height: f64,
    pub(crate) area: f64,
    /// Weathertight structure inside it, below the bulwark's top.
    pub(crate) structure_volume: f64,
    pub(crate) length: f64,
}

impl Basin {
    pub(crate) fn volume(self) -> f64 {
        self.bulwark_height * self.area - self.structure_volume
    }
}

pub(crate) fn counted_length(length_over_deck: f64) -> f64 {
    length_over_deck * 2.0 / 3.0
}

pub(crate) fn route_factor(waters: Waters) -> f64 {
    waters.pick(0.1, 0.5, 1.0)
}

/// The total area of all drains. Worked in feet, since the printed metric constant is wrong.
pub(crate) fn required_area(waters: Waters, length_over_deck: f64, basins: [Basin; 2]) -> f64 {
    let cubic_feet = |basin: Basin| basin.volume() / FOOT.powi(3) * basin.length / counted_length(length_over_deck);
    basins.into_iter().map(cubic_feet).sum::<f64>() * route_factor(waters) * INCH * INCH
}
