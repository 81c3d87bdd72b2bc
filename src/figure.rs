//! What to draw, as plain data. `plot` turns it into a canvas or an SVG.

use serde::{Deserialize, Serialize};

/// A place on a figure, in the units that its axes show.
pub(crate) type Spot = (f64, f64);

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Figure {
    pub(crate) title: String,
    /// A chart has axes. A drawing has none, and one scale in both directions.
    pub(crate) axes: Option<[Axis; 2]>,
    /// From back to front.
    pub(crate) layers: Vec<Layer>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Axis {
    pub(crate) name: String,
    pub(crate) unit: String,
    /// For the read-out and the table.
    pub(crate) decimals: usize,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Layer {
    pub(crate) mark: Mark,
    pub(crate) ink: Ink,
    /// Empty for a layer that needs no label and no legend entry.
    pub(crate) name: String,
    pub(crate) spots: Vec<Spot>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) enum Mark {
    /// A line through the spots, named in the legend.
    Line,
    /// A shaded polygon, named in the legend.
    Fill,
    /// A marker at each spot, named in the legend.
    Dots,
    /// A marker at the first spot, with its name beside it.
    Pin,
    /// A labelled line across the whole figure, at the first spot's x.
    Vertical,
    /// A labelled line across the whole figure, at the first spot's y.
    Horizontal,
}

/// The part that a layer plays. Each has its own colour, and its own dash or hatch in black and white.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) enum Ink {
    Main,
    Second,
    Third,
    Fourth,
    Limit,
    Water,
    Hull,
    Faint,
}

impl Axis {
    pub(crate) fn new(name: &str, system: crate::units::System, scale: crate::units::Scale) -> Self {
        Self { name: name.into(), unit: system.symbol(scale).into(), decimals: system.decimals(scale) }
    }
}

impl Figure {
    pub(crate) fn chart(title: impl Into<String>, x: Axis, y: Axis) -> Self {
        Self { title: title.into(), axes: Some([x, y]), layers: Vec::new() }
    }

    pub(crate) fn drawing(title: impl Into<String>) -> Self {
        Self { title: title.into(), axes: None, layers: Vec::new() }
    }

    pub(crate) fn add(&mut self, mark: Mark, ink: Ink, name: impl Into<String>, spots: impl Into<Vec<Spot>>) {
        self.layers.push(Layer { mark, ink, name: name.into(), spots: spots.into() });
    }
}
