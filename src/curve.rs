//! A righting-arm curve: straight lines between points, never extrapolated.

use serde::{Deserialize, Serialize};

/// Heel in degrees, and the arm in metres.
pub(crate) type Point = (f64, f64);

#[derive(Clone, Debug, PartialEq, thiserror::Error)]
pub(crate) enum CurveError {
    #[error("a curve needs at least two points")]
    TooShort,
    #[error("point {0} is not a finite number")]
    NotFinite(usize),
    #[error("the angles must rise from each point to the next, and point {0} does not")]
    NotRising(usize),
    #[error("point {0} lies beyond 180° of heel")]
    BeyondHalfTurn(usize),
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(try_from = "Vec<Point>", into = "Vec<Point>")]
pub(crate) struct Curve(Vec<Point>);

impl TryFrom<Vec<Point>> for Curve {
    type Error = CurveError;

    fn try_from(points: Vec<Point>) -> Result<Self, CurveError> {
        Self::new(points)
    }
}

impl From<Curve> for Vec<Point> {
    fn from(curve: Curve) -> Self {
        curve.0
    }
}

impl Curve {
    pub(crate) fn new(points: Vec<Point>) -> Result<Self, CurveError> {
        if points.len() < 2 {
            return Err(CurveError::TooShort);
        }
        if let Some(index) = points.iter().position(|(heel, arm)| !heel.is_finite() || !arm.is_finite()) {
            return Err(CurveError::NotFinite(index + 1));
        }
        if let Some(index) = points.iter().position(|(heel, _)| heel.abs() > 180.0) {
            return Err(CurveError::BeyondHalfTurn(index + 1));
        }
        match points.windows(2).position(|pair| pair[1].0 <= pair[0].0) {
            Some(index) => Err(CurveError::NotRising(index + 2)),
            None => Ok(Self(points)),
        }
    }

    pub(crate) fn points(&self) -> &[Point] {
        &self.0
    }

    pub(crate) fn start(&self) -> f64 {
        self.0[0].0
    }

    pub(crate) fn end(&self) -> f64 {
        self.0[self.0.len() - 1].0
    }

    /// The arm at `heel`, if the curve reaches it.
    pub(crate) fn at(&self, heel: f64) -> Option<f64> {
        if !(self.start()..=self.end()).contains(&heel) {
            return None;
        }
        let after = self.0.partition_point(|point| point.0 < heel);
        let (to_heel, to_arm) = self.0[after];
        if to_heel == heel {
            return Some(to_arm);
        }
        let (from_heel, from_arm) = self.0[after - 1];
        Some(from_arm + (to_arm - from_arm) * (heel - from_heel) / (to_heel - from_heel))
    }

    /// The points from `from` to `to`, ends included, if the curve reaches both.
    pub(crate) fn between(&self, from: f64, to: f64) -> Option<Vec<Point>> {
        let mut points = vec![(from, self.at(from)?)];
        if to > from {
            points.extend(self.0.iter().filter(|point| point.0 > from && point.0 < to));
            points.push((to, self.at(to)?));
        }
        Some(points)
    }

    /// Signed area in metre-degrees; zero where `to` is not past `from`.
    pub(crate) fn area(&self, from: f64, to: f64) -> Option<f64> {
        if to <= from {
            return Some(0.0);
        }
        Some(
            self.between(from, to)?
                .windows(2)
                .map(|pair| (pair[1].0 - pair[0].0) * (pair[0].1 + pair[1].1) / 2.0)
                .sum(),
        )
    }

    /// The first highest point.
    pub(crate) fn peak(&self) -> Point {
        self.0.iter().fold(self.0[0], |best, &point| if point.1 > best.1 { point } else { best })
    }

    /// Where the arm first turns positive, going up from the start: the angle of rest.
    pub(crate) fn rest(&self) -> Option<f64> {
        match self.0.iter().position(|point| point.1 > 0.0)? {
            0 => Some(self.start()),
            first => Some(crossing(self.0[first - 1], self.0[first], 0.0)),
        }
    }

    /// Where the arm, once positive, first falls to zero; `None` if it does not within the curve.
    pub(crate) fn vanishing(&self) -> Option<f64> {
        let fall = self.0.windows(2).find(|pair| pair[0].1 > 0.0 && pair[1].1 <= 0.0)?;
        Some(crossing(fall[0], fall[1], 0.0))
    }

    /// The curve with everything above `level` sliced off.
    pub(crate) fn capped(&self, level: f64) -> Self {
        let mut points = vec![(self.start(), self.0[0].1.min(level))];
        for pair in self.0.windows(2) {
            if (pair[0].1 - level) * (pair[1].1 - level) < 0.0 {
                let heel = crossing(pair[0], pair[1], level);
                if heel > pair[0].0 && heel < pair[1].0 {
                    points.push((heel, level));
                }
            }
            points.push((pair[1].0, pair[1].1.min(level)));
        }
        Self(points)
    }

    /// The curve less a heeling arm, which must be finite, taken at each point.
    pub(crate) fn less(&self, heeling_arm: impl Fn(f64) -> f64) -> Self {
        Self(self.0.iter().map(|&(heel, arm)| (heel, arm - heeling_arm(heel))).collect())
    }

    /// The part for heel to one side, with that side's angles and righting arms positive.
    pub(crate) fn side(&self, starboard: bool) -> Option<Self> {
        if starboard {
            return Self::new(self.between(0.0, self.end())?).ok();
        }
        let port = self.between(self.start(), 0.0)?;
        Self::new(port.iter().rev().map(|&(heel, arm)| (0.0 - heel, 0.0 - arm)).collect()).ok()
    }

    /// A smooth curve through the same points (cubic, with slopes from parabolas), to test whether a table is too coarse.
    pub(crate) fn smoothed(&self) -> Self {
        const PIECES: u8 = 8;
        let points = &self.0;
        if points.len() < 3 {
            return self.clone();
        }
        let slope = |index: usize| {
            let middle = index.clamp(1, points.len() - 2);
            let (a, b, c) = (points[middle - 1], points[middle], points[middle + 1]);
            let (left, right) = ((b.1 - a.1) / (b.0 - a.0), (c.1 - b.1) / (c.0 - b.0));
            left + (right - left) / (c.0 - a.0) * (2.0 * points[index].0 - a.0 - b.0)
        };
        let mut smooth = vec![points[0]];
        for (index, pair) in points.windows(2).enumerate() {
            let (width, rise) = (pair[1].0 - pair[0].0, pair[1].1 - pair[0].1);
            let (leaving, arriving) = (slope(index) * width - rise, rise - slope(index + 1) * width);
            for piece in 1..PIECES {
                let t = f64::from(piece) / f64::from(PIECES);
                let bow = t * (1.0 - t) * (leaving * (1.0 - t) + arriving * t);
                smooth.push((pair[0].0 + t * width, pair[0].1 + t * rise + bow));
            }
            smooth.push(pair[1]);
        }
        Self::new(smooth).unwrap_or_else(|_| self.clone())
    }
}

fn crossing(from: Point, to: Point, level: f64) -> f64 {
    from.0 + (to.0 - from.0) * (level - from.1) / (to.1 - from.1)
}

#[cfg(test)]
mod tests {
    use super::*;

    fn triangle() -> Curve {
        Curve::new(vec![(0.0, 0.0), (20.0, 1.0), (80.0, -0.5)]).unwrap()
    }

    #[test]
    fn a_triangle_has_its_closed_form_area_peak_and_range() {
        assert_eq!(triangle().peak(), (20.0, 1.0));
        assert_eq!(triangle().vanishing(), Some(60.0));
        assert_eq!(triangle().area(0.0, 60.0), Some(30.0));
        assert_eq!(triangle().capped(0.5).area(0.0, 60.0), Some(22.5));
    }

    #[test]
    fn nothing_is_extrapolated() {
        assert_eq!(triangle().at(80.1), None);
        assert_eq!(triangle().at(f64::NAN), None);
        assert_eq!(triangle().area(0.0, 90.0), None);
    }

    #[test]
    fn smoothing_recovers_a_parabola() {
        let parabola = |heel: f64| heel * (70.0 - heel) / 1000.0;
        let coarse = Curve::new([0.0, 20.0, 30.0, 70.0].map(|heel| (heel, parabola(heel))).to_vec()).unwrap();
        assert!((coarse.smoothed().at(35.0).unwrap() - parabola(35.0)).abs() < 1e-12);
    }
}
