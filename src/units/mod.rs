//! Units of measure, and reading and showing quantities.
//!
//! Every bare `f64` in the core is in metres, kilograms and degrees, or products of them.

mod entry;
mod read;
mod show;
#[cfg(test)]
mod tests;

pub(crate) use entry::{Entry, Input, Kind, Need, kind};
pub(crate) use read::{ReadError, read_quantity};
pub(crate) use show::{Scale, decimal, trimmed};

use serde::{Deserialize, Serialize};

pub(crate) const FOOT: f64 = 0.3048;
pub(crate) const INCH: f64 = 0.0254;
pub(crate) const POUND: f64 = 0.453_592_37;
pub(crate) const LONG_TON: f64 = 2240.0 * POUND;
const SQUARE_FOOT: f64 = FOOT * FOOT;
const CUBIC_FOOT: f64 = FOOT * FOOT * FOOT;
const US_GALLON: f64 = 231.0 * INCH * INCH * INCH;

/// A vessel's system of record: it picks the printed constants and the units shown.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub(crate) enum System {
    #[default]
    Us,
    Metric,
}

impl System {
    pub(crate) fn pick<T>(self, us: T, metric: T) -> T {
        match self {
            Self::Us => us,
            Self::Metric => metric,
        }
    }

    pub(crate) fn other(self) -> Self {
        self.pick(Self::Metric, Self::Us)
    }

    pub(crate) fn name(self) -> &'static str {
        self.pick("US", "metric")
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Dimension {
    Length,
    Area,
    Volume,
    Mass,
    Moment,
    Angle,
    Density,
    Ratio,
    Number,
}

impl Dimension {
    pub(crate) fn noun(self) -> &'static str {
        match self {
            Self::Length => "a length",
            Self::Area => "an area",
            Self::Volume => "a volume",
            Self::Mass => "a weight",
            Self::Moment => "a moment",
            Self::Angle => "an angle",
            Self::Density => "a density",
            Self::Ratio => "a percentage",
            Self::Number => "a plain number",
        }
    }
}

/// A unit that people may type.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Unit {
    pub(crate) symbol: &'static str,
    pub(crate) dimension: Dimension,
    /// One of this unit, in the core's units.
    pub(crate) size: f64,
    spellings: &'static str,
}

const fn unit(symbol: &'static str, dimension: Dimension, size: f64, spellings: &'static str) -> Unit {
    Unit { symbol, dimension, size, spellings }
}

const UNITS: &[Unit] = &[
    unit("ft", Dimension::Length, FOOT, "ft feet foot '"),
    unit("in", Dimension::Length, INCH, "in ins inch inches \" ''"),
    unit("m", Dimension::Length, 1.0, "m metre metres meter meters"),
    unit("cm", Dimension::Length, 0.01, "cm centimetre centimetres centimeter centimeters"),
    unit("mm", Dimension::Length, 0.001, "mm millimetre millimetres millimeter millimeters"),
    unit("ft²", Dimension::Area, SQUARE_FOOT, "ft2 sqft sf squarefeet squarefoot"),
    unit("in²", Dimension::Area, INCH * INCH, "in2 sqin squareinches"),
    unit("m²", Dimension::Area, 1.0, "m2 sqm squaremetres squaremeters"),
    unit("cm²", Dimension::Area, 1e-4, "cm2 sqcm"),
    unit("ft³", Dimension::Volume, CUBIC_FOOT, "ft3 cuft cubicfeet"),
    unit("gal", Dimension::Volume, US_GALLON, "gal gals gallon gallons usgal"),
    unit("m³", Dimension::Volume, 1.0, "m3 cum cubicmetres cubicmeters"),
    unit("L", Dimension::Volume, 0.001, "l litre litres liter liters"),
    unit("lb", Dimension::Mass, POUND, "lb lbs pound pounds #"),
    unit("LT", Dimension::Mass, LONG_TON, "lt lton ltons longton longtons"),
    unit("short tons", Dimension::Mass, 2000.0 * POUND, "shortton shorttons"),
    unit("kg", Dimension::Mass, 1.0, "kg kgs kilo kilos kilogram kilograms"),
    unit("t", Dimension::Mass, 1000.0, "t mt tonne tonnes metricton metrictons"),
    unit("ft·lb", Dimension::Moment, FOOT * POUND, "ftlb ftlbs lbft footpounds"),
    unit("ft·LT", Dimension::Moment, FOOT * LONG_TON, "ftlt ltft"),
    unit("kg·m", Dimension::Moment, 1.0, "kgm mkg"),
    unit("t·m", Dimension::Moment, 1000.0, "tm tonnem"),
    unit("°", Dimension::Angle, 1.0, "° º deg degs degree degrees"),
    unit("kg/m³", Dimension::Density, 1.0, "kg/m3"),
    unit("t/m³", Dimension::Density, 1000.0, "t/m3 sg g/cm3"),
    unit("lb/ft³", Dimension::Density, POUND / CUBIC_FOOT, "lb/ft3 lb/cuft"),
    unit("%", Dimension::Ratio, 0.01, "% percent"),
];

impl Unit {
    /// The unit that `text` spells, in any letter case, with or without dots, spaces and superscripts.
    pub(crate) fn named(text: &str) -> Option<Self> {
        if let Some(unit) = UNITS.iter().find(|unit| unit.symbol == text) {
            return Some(*unit);
        }
        let spelling: String = text
            .chars()
            .filter(|c| !c.is_whitespace() && !matches!(c, '.' | '·' | '-' | '^' | '*'))
            .map(|c| match c {
                '²' => '2',
                '³' => '3',
                other => other.to_ascii_lowercase(),
            })
            .collect();
        UNITS.iter().copied().find(|unit| unit.spellings.split(' ').any(|known| known == spelling))
    }
}
