//! A chart in numbers: the read-out under a finger, and the table that stands in for the picture.

use crate::figure::{Axis, Figure, Layer, Mark};
use crate::units::decimal;

pub(crate) fn axis_title(axis: &Axis) -> String {
    if axis.unit.is_empty() { axis.name.clone() } else { format!("{} ({})", axis.name, axis.unit) }
}

fn with_unit(axis: &Axis, value: f64) -> String {
    let space = if matches!(axis.unit.as_str(), "" | "°") { "" } else { " " };
    format!("{}{space}{}", decimal(value, axis.decimals), axis.unit)
}

fn value_at(layer: &Layer, x: f64) -> Option<f64> {
    let [from, to] =
        *layer.spots.array_windows().find(|[from, to]| from.0 != to.0 && (from.0 - x) * (to.0 - x) <= 0.0)?;
    Some(from.1 + (to.1 - from.1) * (x - from.0) / (to.0 - from.0))
}

/// Each named line's value at `x`.
pub(crate) fn read_out(figure: &Figure, x: f64) -> String {
    let Some([x_axis, y_axis]) = &figure.axes else { return String::new() };
    let lines = figure.layers.iter().filter(|layer| layer.mark == Mark::Line && !layer.name.is_empty());
    let values =
        lines.filter_map(|layer| Some(format!(" · {} {}", layer.name, with_unit(y_axis, value_at(layer, x)?))));
    format!("{} {}{}", x_axis.name, with_unit(x_axis, x), values.collect::<String>())
}

/// Headings and rows: each named line, dot and pin, with long lines thinned to every fifth unit or so.
pub(crate) fn table(figure: &Figure) -> Option<(Vec<String>, Vec<Vec<String>>)> {
    let [x_axis, y_axis] = figure.axes.as_ref()?;
    let mut rows = Vec::new();
    for layer in figure
        .layers
        .iter()
        .filter(|layer| matches!(layer.mark, Mark::Line | Mark::Dots | Mark::Pin) && !layer.name.is_empty())
    {
        let shown = layer.spots.iter().filter(|spot| layer.spots.len() <= 30 || spot.0 % 5.0 == 0.0);
        rows.extend(
            shown.map(|spot| {
                vec![layer.name.clone(), decimal(spot.0, x_axis.decimals), decimal(spot.1, y_axis.decimals)]
            }),
        );
    }
    Some((vec!["Series".into(), axis_title(x_axis), axis_title(y_axis)], rows))
}

/// The title and everything that is named on it, for a screen reader.
pub(crate) fn description(figure: &Figure) -> String {
    let names = figure.layers.iter().map(|layer| layer.name.as_str()).filter(|name| !name.is_empty());
    [figure.title.as_str()].into_iter().chain(names).collect::<Vec<_>>().join(". ")
}
