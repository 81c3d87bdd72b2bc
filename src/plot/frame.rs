//! Where a figure's spots fall on the page.

use crate::figure::{Figure, Mark, Spot};
use plotters::coord::ranged1d::Ranged;
use plotters::coord::types::RangedCoordf64;

/// In CSS pixels, from the top left.
pub(super) type Pixel = (f64, f64);

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Frame {
    pub(crate) width: f64,
    pub(crate) height: f64,
    /// Left, top, right, bottom.
    margins: [f64; 4],
    x: (f64, f64),
    y: (f64, f64),
}

fn extent(values: impl Iterator<Item = f64>) -> (f64, f64) {
    let (low, high) = values
        .filter(|value| value.is_finite())
        .fold((f64::MAX, f64::MIN), |(low, high), value| (low.min(value), high.max(value)));
    match high - low {
        span if span > 1e-9 * high.abs().max(1.0) => (low, high),
        span if span >= 0.0 => (low - 1.0 - 0.05 * low.abs(), high + 1.0 + 0.05 * high.abs()),
        _ => (0.0, 1.0),
    }
}

fn widened((low, high): (f64, f64), below: f64, above: f64) -> (f64, f64) {
    (low - (high - low) * below, high + (high - low) * above)
}

impl Frame {
    pub(crate) fn new(figure: &Figure, width: f64) -> Self {
        let width = width.max(120.0);
        let spots = |without: Mark| {
            figure.layers.iter().filter(move |layer| layer.mark != without).flat_map(|layer| &layer.spots)
        };
        let (x, y) =
            (extent(spots(Mark::Horizontal).map(|spot| spot.0)), extent(spots(Mark::Vertical).map(|spot| spot.1)));
        if figure.axes.is_some() {
            let (x, y) = (
                widened(x, if x.0 == 0.0 { 0.0 } else { 0.04 }, 0.03),
                widened(y, if y.0 == 0.0 { 0.0 } else { 0.05 }, 0.16),
            );
            return Self { width, height: (width * 0.5).clamp(230.0, 290.0), margins: [46.0, 24.0, 18.0, 40.0], x, y };
        }
        // One scale both ways, with the drawing centred in whatever room is over.
        const MARGIN: f64 = 22.0;
        // The height goes in steps, so that the page does not shift at each keystroke.
        const STEP: f64 = 24.0;
        let scale = ((width - 2.0 * MARGIN) / (x.1 - x.0)).min(10.0 * STEP / (y.1 - y.0));
        let height = ((y.1 - y.0) * scale / STEP - 1e-9).ceil().max(1.0) * STEP + 2.0 * MARGIN;
        let centred = |extent: (f64, f64), room: f64| {
            let spare = ((room - 2.0 * MARGIN) / scale / (extent.1 - extent.0) - 1.0) / 2.0;
            widened(extent, spare, spare)
        };
        Self { width, height, margins: [MARGIN; 4], x: centred(x, width), y: centred(y, height) }
    }

    /// Left, top, right and bottom of the plotted area.
    pub(super) fn edges(&self) -> (f64, f64, f64, f64) {
        (self.margins[0], self.margins[1], self.width - self.margins[2], self.height - self.margins[3])
    }

    pub(crate) fn place(&self, (x, y): Spot) -> Pixel {
        let (left, top, right, bottom) = self.edges();
        (
            left + (x - self.x.0) / (self.x.1 - self.x.0) * (right - left),
            bottom - (y - self.y.0) / (self.y.1 - self.y.0) * (bottom - top),
        )
    }

    /// The x under a pointer, held to the plotted range.
    pub(crate) fn x_at(&self, pixel: f64) -> f64 {
        let (left, _, right, _) = self.edges();
        self.x.0 + ((pixel - left) / (right - left)).clamp(0.0, 1.0) * (self.x.1 - self.x.0)
    }

    pub(super) fn ticks(&self) -> [Vec<f64>; 2] {
        let across = match self.x {
            (low, high) if low.abs().max(high.abs()) >= 1000.0 => 62.0,
            (..=-100.0, _) => 44.0,
            _ => 34.0,
        };
        [(self.x, (self.width - 60.0) / across), (self.y, 7.0)]
            .map(|((low, high), most)| RangedCoordf64::from(low..high).key_points(most.max(2.0) as usize))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::figure::Ink;

    fn frame_of_box(length: f64, height: f64) -> Frame {
        let mut figure = Figure::drawing("Box");
        figure.add(Mark::Line, Ink::Hull, "", [(0.0, 0.0), (length, height)]);
        Frame::new(&figure, 600.0)
    }

    #[test]
    fn a_drawing_is_true_to_scale_and_inside_its_frame() {
        for (length, height) in [(30.0, 7.0), (30.0, 0.01), (2.0, 9.0)] {
            let frame = frame_of_box(length, height);
            let ((left, bottom), (right, top)) = (frame.place((0.0, 0.0)), frame.place((length, height)));
            assert!(((right - left) / (bottom - top) / (length / height) - 1.0).abs() < 1e-6);
            assert!(left > 0.0 && top > 0.0 && right < frame.width && bottom < frame.height);
        }
    }

    #[test]
    fn a_small_change_to_a_drawing_keeps_its_height() {
        assert_eq!(frame_of_box(30.0, 7.0).height, frame_of_box(30.0, 7.07).height);
    }
}
