//! Strokes, fills and text at any pixel ratio. Each ink has a dash or hatch of its own, so colour never stands alone.

use super::Drawn;
use super::frame::Pixel;
use crate::figure::Ink;
use plotters::coord::Shift;
use plotters::prelude::*;
use plotters::style::text_anchor::{HPos, Pos, VPos};

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Theme {
    Light,
    Dark,
    Print,
}

/// In the order of [`Ink`]; the style sheets' `.ink-N` repeat them for the legend.
const LIGHT_INKS: [u32; 8] = [0x0b5c8a, 0x9a5b00, 0x5b4b9a, 0x1d6b4f, 0xb3261e, 0x3d8fbf, 0x33434f, 0x66757f];
const DARK_INKS: [u32; 8] = [0x6cc0f0, 0xf0b860, 0xb9a9f5, 0x6fd3a8, 0xff9088, 0x4f9fcf, 0xc3d0d9, 0x93a3ae];

const FONTS: &str = "-apple-system, BlinkMacSystemFont, 'Segoe UI', Roboto, Inter, system-ui, sans-serif";

fn rgb(colour: u32) -> RGBColor {
    let [_, red, green, blue] = colour.to_be_bytes();
    RGBColor(red, green, blue)
}

/// Lengths of dash and gap.
pub(super) fn dashes(ink: Ink) -> Option<(f64, f64)> {
    match ink {
        Ink::Main | Ink::Water | Ink::Hull => None,
        Ink::Second => Some((12.0, 4.0)),
        Ink::Third => Some((2.0, 3.0)),
        Ink::Fourth => Some((4.0, 8.0)),
        Ink::Limit => Some((7.0, 4.0)),
        Ink::Faint => Some((3.0, 3.0)),
    }
}

/// The slant of the hatching.
pub(super) fn hatch(ink: Ink) -> Option<f64> {
    match ink {
        Ink::Second | Ink::Fourth => Some(-1.0),
        Ink::Third | Ink::Limit => Some(1.0),
        _ => None,
    }
}

pub(super) fn is_hollow(ink: Ink) -> bool {
    matches!(ink, Ink::Limit | Ink::Faint | Ink::Third)
}

pub(super) struct Pen<B: DrawingBackend> {
    area: DrawingArea<B, Shift>,
    scale: f64,
    theme: Theme,
}

impl<B: DrawingBackend> Pen<B> {
    pub(super) fn new(backend: B, scale: f64, theme: Theme) -> Self {
        Self { area: backend.into_drawing_area(), scale, theme }
    }

    fn themed(&self, light: u32, dark: u32) -> RGBColor {
        rgb(if self.theme == Theme::Dark { dark } else { light })
    }

    fn colour(&self, ink: Ink) -> RGBColor {
        self.themed(LIGHT_INKS[ink as usize], DARK_INKS[ink as usize])
    }

    fn paper(&self) -> RGBColor {
        self.themed(0xffffff, 0x16222b)
    }

    fn device(&self, (x, y): Pixel) -> (i32, i32) {
        ((x * self.scale).round() as i32, (y * self.scale).round() as i32)
    }

    fn thickness(&self, width: f64) -> u32 {
        (width * self.scale).round().max(1.0) as u32
    }

    fn stroke(&self, pixels: &[Pixel], colour: RGBAColor, width: f64) -> Drawn<B> {
        let points: Vec<_> = pixels.iter().map(|&pixel| self.device(pixel)).collect();
        self.area.draw(&PathElement::new(points, colour.stroke_width(self.thickness(width))))
    }

    pub(super) fn clear(&self) -> Drawn<B> {
        self.area.fill(&self.paper())
    }

    pub(super) fn present(&self) -> Drawn<B> {
        self.area.present()
    }

    pub(super) fn grid(&self, ends: [Pixel; 2], is_zero: bool) -> Drawn<B> {
        self.stroke(&ends, if is_zero { self.colour(Ink::Faint) } else { self.themed(0xdde4e9, 0x2b3b47) }.into(), 1.0)
    }

    pub(super) fn line(&self, pixels: &[Pixel], ink: Ink) -> Drawn<B> {
        let width = match ink {
            Ink::Main => 2.5,
            Ink::Faint | Ink::Hull | Ink::Water => 1.0,
            _ => 2.0,
        };
        let Some((dash, gap)) = dashes(ink) else { return self.stroke(pixels, self.colour(ink).into(), width) };
        let points: Vec<_> = pixels.iter().map(|&pixel| self.device(pixel)).collect();
        let style = self.colour(ink).stroke_width(self.thickness(width));
        self.area.draw(&plotters::element::DashedPathElement::new(
            points,
            self.thickness(dash),
            self.thickness(gap),
            style,
        ))
    }

    pub(super) fn fill(&self, outline: &[Pixel], ink: Ink) -> Drawn<B> {
        let colour = self.colour(ink);
        let points: Vec<_> = outline.iter().map(|&pixel| self.device(pixel)).collect();
        self.area.draw(&Polygon::new(points, colour.mix(if hatch(ink).is_some() { 0.1 } else { 0.2 }).filled()))?;
        match hatch(ink) {
            Some(slant) => hatching(outline, slant).iter().try_for_each(|ends| self.stroke(ends, colour.mix(0.6), 0.8)),
            None if ink == Ink::Water => Ok(()),
            None => {
                self.stroke(&[outline, &outline[..1]].concat(), colour.into(), if ink == Ink::Hull { 1.5 } else { 0.8 })
            }
        }
    }

    pub(super) fn dot(&self, pixel: Pixel, ink: Ink) -> Drawn<B> {
        self.area.draw(&Circle::new(self.device(pixel), self.thickness(4.5), self.colour(ink).filled()))?;
        if is_hollow(ink) {
            self.area.draw(&Circle::new(self.device(pixel), self.thickness(2.5), self.paper().filled()))
        } else {
            Ok(())
        }
    }

    pub(super) fn text(&self, text: &str, pixel: Pixel, anchor: HPos) -> Drawn<B> {
        // plotters' SVG backend shrinks text by this much, and its canvas backend does not.
        let size = 12.0 * self.scale * if self.theme == Theme::Print { 1.24 } else { 1.0 };
        let colour = self.colour(Ink::Hull);
        let style = TextStyle::from((FONTS, size)).color(&colour).pos(Pos::new(anchor, VPos::Center));
        self.area.draw_text(text, &style, self.device(pixel))
    }

    /// Text on a patch of paper, so that it reads over lines.
    pub(super) fn label(&self, text: &str, (x, y): Pixel, width: f64) -> Drawn<B> {
        let corners = [self.device((x - 2.0, y - 7.0)), self.device((x + width, y + 7.0))];
        self.area.draw(&Rectangle::new(corners, self.paper().mix(0.75).filled()))?;
        self.text(text, (x, y), HPos::Left)
    }
}

/// Slanted lines across a polygon, by the even-odd rule.
fn hatching(outline: &[Pixel], slant: f64) -> Vec<[Pixel; 2]> {
    const SPACING: f64 = 9.0;
    let across = |pixel: &Pixel| (pixel.0 - slant * pixel.1) / SPACING;
    let (first, last) =
        outline.iter().map(across).fold((f64::MAX, f64::MIN), |(low, high), at| (low.min(at), high.max(at)));
    let mut lines = Vec::new();
    for level in (first.ceil() as i32..=last.floor() as i32).map(f64::from) {
        let edges = outline
            .iter()
            .zip(outline.iter().cycle().skip(1))
            .filter(|(a, b)| (across(a) < level) != (across(b) < level));
        let mut crossings: Vec<Pixel> = edges
            .map(|(a, b)| {
                let share = (level - across(a)) / (across(b) - across(a));
                (a.0 + (b.0 - a.0) * share, a.1 + (b.1 - a.1) * share)
            })
            .collect();
        crossings.sort_unstable_by(|a, b| a.0.total_cmp(&b.0));
        lines.extend(crossings.chunks_exact(2).map(|pair| [pair[0], pair[1]]));
    }
    lines
}
