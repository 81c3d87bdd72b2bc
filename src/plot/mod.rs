//! Draws a [`Figure`] with plotters, on any backend.

mod frame;
mod pen;
pub(crate) mod reading;

pub(crate) use frame::Frame;
pub(crate) use pen::Theme;

use crate::figure::{Figure, Ink, Layer, Mark};
use crate::units::trimmed;
use frame::Pixel;
use pen::Pen;
use plotters::prelude::*;
use plotters::style::text_anchor::HPos;

type Drawn<B> = Result<(), DrawingAreaErrorKind<<B as DrawingBackend>::ErrorType>>;

/// Draws at `scale` device pixels to each of the frame's.
pub(crate) fn draw<B: DrawingBackend>(
    backend: B,
    figure: &Figure,
    frame: &Frame,
    scale: f64,
    theme: Theme,
) -> Drawn<B> {
    let pen = Pen::new(backend, scale, theme);
    pen.clear()?;
    draw_axes(&pen, figure, frame)?;
    for layer in &figure.layers {
        draw_layer(&pen, frame, layer)?;
    }
    let mut taken = Vec::new();
    for layer in figure.layers.iter().filter(|layer| !layer.name.is_empty()) {
        draw_label(&pen, frame, layer, figure.axes.is_none(), &mut taken)?;
    }
    pen.present()
}

/// A vector drawing for print. plotters rounds to whole pixels, so it is drawn large.
pub(crate) fn svg(figure: &Figure) -> String {
    const SCALE: f64 = 4.0;
    let frame = Frame::new(figure, 620.0);
    let mut text = String::new();
    let size = ((frame.width * SCALE) as u32, (frame.height * SCALE) as u32);
    // Writing to a string cannot fail.
    let _ = draw(SVGBackend::with_string(&mut text, size), figure, &frame, SCALE, Theme::Print);
    text
}

/// A small sample of how a layer is drawn, for the legend. Its colour comes from the style sheet.
pub(crate) fn swatch(layer: &Layer) -> String {
    let shape = match layer.mark {
        Mark::Fill => {
            let hatch = match pen::hatch(layer.ink) {
                Some(slant) if slant > 0.0 => r#"<path d="M2 1l10 10M11 1l10 10M20 1l7 7" stroke-width="1"/>"#,
                Some(_) => r#"<path d="M2 11L12 1M11 11L21 1M20 11l7-7" stroke-width="1"/>"#,
                None => "",
            };
            format!(r#"<rect x="1" y="1" width="26" height="10" fill-opacity=".2" stroke="none"/>{hatch}"#)
        }
        Mark::Dots if pen::is_hollow(layer.ink) => r#"<circle cx="14" cy="6" r="4" fill="none"/>"#.into(),
        Mark::Dots => r#"<circle cx="14" cy="6" r="3.5"/>"#.into(),
        _ => {
            let (dash, gap) = pen::dashes(layer.ink).unwrap_or((1.0, 0.0));
            format!(r#"<path d="M0 6h28" stroke-dasharray="{dash} {gap}"/>"#)
        }
    };
    format!(r#"<svg viewBox="0 0 28 12" class="ink-{}" aria-hidden="true">{shape}</svg>"#, layer.ink as u8)
}

fn draw_axes<B: DrawingBackend>(pen: &Pen<B>, figure: &Figure, frame: &Frame) -> Drawn<B> {
    let Some([x_axis, y_axis]) = &figure.axes else { return Ok(()) };
    let (left, top, right, bottom) = frame.edges();
    let [x_ticks, y_ticks] = frame.ticks();
    for x in x_ticks {
        let at = frame.place((x, 0.0)).0;
        pen.grid([(at, top), (at, bottom)], x == 0.0)?;
        pen.text(&trimmed(x, 4), (at, bottom + 13.0), HPos::Center)?;
    }
    for y in y_ticks {
        let at = frame.place((0.0, y)).1;
        pen.grid([(left, at), (right, at)], y == 0.0)?;
        pen.text(&trimmed(y, 4), (left - 6.0, at), HPos::Right)?;
    }
    pen.text(&reading::axis_title(x_axis), ((left + right) / 2.0, bottom + 30.0), HPos::Center)?;
    pen.text(&reading::axis_title(y_axis), (2.0, 9.0), HPos::Left)
}

fn draw_layer<B: DrawingBackend>(pen: &Pen<B>, frame: &Frame, layer: &Layer) -> Drawn<B> {
    let pixels: Vec<Pixel> =
        layer.spots.iter().map(|&spot| frame.place(spot)).filter(|(x, y)| (x + y).is_finite()).collect();
    let (Some(&first), (left, top, right, bottom)) = (pixels.first(), frame.edges()) else { return Ok(()) };
    match layer.mark {
        Mark::Line => pen.line(&pixels, layer.ink),
        Mark::Fill => pen.fill(&pixels, layer.ink),
        Mark::Dots | Mark::Pin => pixels.iter().try_for_each(|&pixel| pen.dot(pixel, layer.ink)),
        Mark::Vertical => pen.line(&[(first.0, top), (first.0, bottom)], layer.ink),
        Mark::Horizontal => pen.line(&[(left, first.1), (right, first.1)], layer.ink),
    }
}

/// Writes a name beside its mark, on the first line that no earlier label has `taken`.
fn draw_label<B: DrawingBackend>(
    pen: &Pen<B>,
    frame: &Frame,
    layer: &Layer,
    is_drawing: bool,
    taken: &mut Vec<(f64, f64, f64)>,
) -> Drawn<B> {
    const LINE: f64 = 15.0;
    let (Some(&spot), (left, top, right, bottom)) = (layer.spots.first(), frame.edges()) else { return Ok(()) };
    let ((x, y), width) = (frame.place(spot), layer.name.chars().count() as f64 * 6.6);
    let beside = if x + 7.0 + width > right { x - 7.0 - width } else { x + 7.0 };
    let (from, y, step) = match layer.mark {
        // In a drawing, what is to the left of such a pin is the hull.
        Mark::Pin if is_drawing && beside < x && y > top => (frame.width - 2.0 - width, y - 14.0, -LINE),
        // Curves mostly rise through a pin, which leaves the space below it clear.
        Mark::Pin if y > top + 45.0 && y < bottom - 24.0 => (beside, y + 12.0, LINE),
        Mark::Pin => (beside, y - 12.0, if y < top + 45.0 { LINE } else { -LINE }),
        Mark::Vertical => (beside, top + 9.0, LINE),
        Mark::Horizontal => (left + 4.0, y + if layer.ink == Ink::Water { 10.0 } else { -9.0 }, -LINE),
        _ => return Ok(()),
    };
    let from = from.max(2.0);
    let is_free = |y: &f64| {
        taken.iter().all(|&(start, end, other)| (y - other).abs() >= LINE - 1.0 || from > end || from + width < start)
    };
    // A pin's other side comes before any line further off.
    let across = (layer.mark == Mark::Pin).then(|| 2.0 * frame.place(spot).1 - y).filter(|y| (top..bottom).contains(y));
    let further = (1..8).map(|tries| y + step * f64::from(tries));
    let y = [y].into_iter().chain(across).chain(further).find(is_free).unwrap_or(y);
    taken.push((from, from + width, y));
    pen.label(&layer.name, (from, y), width)
}
