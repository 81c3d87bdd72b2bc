//! The weight of a person: 46 CFR 170.090, and 178.330(a) in the 2004 edition.

use super::{Basis, Edition, Waters};
use crate::units::{POUND, Scale};

/// 170.090(d)(1). No metric figure is printed.
pub(crate) const ASSUMED_AVERAGE: f64 = 185.0 * POUND;

/// The edition's figure. `mixed` says that passengers are a mix of men, women and children.
pub(crate) fn standard_weight(basis: Basis, mixed: bool) -> f64 {
    match basis.edition {
        Edition::Current => ASSUMED_AVERAGE,
        Edition::Of2004 if mixed && basis.waters == Waters::Protected => {
            basis.system.printed(Scale::Weight, 140.0, 63.5)
        }
        Edition::Of2004 => basis.system.printed(Scale::Weight, 160.0, 72.6),
    }
}

/// One diver's gear.
pub(crate) fn dive_gear(basis: Basis) -> f64 {
    basis.system.printed(Scale::Weight, 80.0, if basis.edition == Edition::Current { 36.3 } else { 36.0 })
}

/// The least height of a test weight's centre above the deck: 178.330(a)(4).
pub(crate) fn centre_above_deck(basis: Basis, seated: bool) -> f64 {
    if seated || basis.edition == Edition::Of2004 {
        basis.system.printed(Scale::Short, 30.0, 760.0)
    } else {
        basis.system.printed(Scale::Short, 39.0, 1000.0)
    }
}

/// The persons allowed by an old approval's total weight, at today's weight each: 178.215.
pub(crate) fn rerated(persons: f64, old_weight: f64, new_weight: f64) -> f64 {
    whole(persons * old_weight / new_weight).min(persons)
}

/// Rounds a count down, forgiving only the rounding of unit conversion.
pub(crate) fn whole(count: f64) -> f64 {
    (count + 1e-9).floor().max(0.0)
}
