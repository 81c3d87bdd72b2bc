//! The plot of heeling moment against tangent, its straight line, and what looks wrong on it.

use super::{Observation, Reduction};
use crate::figure::{Axis, Figure, Ink, Mark};
use crate::loading::Scenario;
use crate::units::{Input, Need, Scale};
use crate::vessel::Row;

const MOVEMENTS: &str = "inclining.movements";

/// A reading this far off, as a share of the greatest, is flagged.
const TOLERANCE: f64 = 0.03;

#[derive(Clone, Copy)]
pub(super) struct Line {
    pub(super) slope: f64,
    intercept: f64,
}

impl Line {
    /// Least squares of y on x; `None` unless the points spread along x.
    pub(super) fn through(points: &[(f64, f64)]) -> Option<Self> {
        let mean = |pick: fn(&(f64, f64)) -> f64| points.iter().map(pick).sum::<f64>() / points.len() as f64;
        let (x, y) = (mean(|point| point.0), mean(|point| point.1));
        let spread: f64 = points.iter().map(|point| (point.0 - x).powi(2)).sum();
        let slope = points.iter().map(|point| (point.0 - x) * (point.1 - y)).sum::<f64>() / spread;
        (spread > 1e-12).then_some(Self { slope, intercept: y - slope * x })
    }

    pub(super) fn at(self, x: f64) -> f64 {
        self.intercept + self.slope * x
    }
}

impl Observation {
    pub(crate) fn tangent(&self) -> f64 {
        self.tangents.iter().sum::<f64>() / self.tangents.len() as f64
    }
}

/// The start, then each movement that is not left out: moment and mean tangent.
pub(super) fn used(observations: &[Observation]) -> impl Iterator<Item = (f64, f64)> {
    [(0.0, 0.0)]
        .into_iter()
        .chain(observations.iter().filter(|seen| !seen.left_out).map(|seen| (seen.moment, seen.tangent())))
}

/// Plots and flags the movements read so far, and gives the line once the test is whole.
pub(super) fn plot(scenario: &Scenario, reduction: &mut Reduction) -> Input<Line> {
    let unfinished = observe(scenario, &mut reduction.observations);
    let points: Vec<_> = used(&reduction.observations).collect();
    let line = Line::through(&points);
    reduction.flags.extend(flags(&reduction.observations));
    reduction.figure = line.map(|line| chart(scenario, &reduction.observations, line));
    unfinished?;
    let both_ways = [1.0, -1.0].iter().all(|side| points.iter().filter(|point| point.0 * side > 1e-6).count() >= 2);
    match line {
        Some(line) if line.slope <= 0.0 => {
            Err(Need::new(MOVEMENTS, "Readings that lean the same way as the weights were moved"))
        }
        Some(line) if both_ways => Ok(line),
        _ => Err(Need::new(MOVEMENTS, "At least two readings to each side; eight movements are usual")),
    }
}

fn observe(scenario: &Scenario, observations: &mut Vec<Observation>) -> Result<(), Need> {
    let test = &scenario.document.inclining;
    let mut moment = 0.0;
    for (index, movement) in test.movements.iter().enumerate() {
        let row = Row::new(MOVEMENTS, index, "", "Movement");
        moment +=
            row.need(&movement.weight, "weight", "weight")? * row.need(&movement.distance, "distance", "distance")?;
        let mut tangents = Vec::new();
        for (number, length) in test.pendulums.iter().enumerate() {
            let length =
                length.need(&format!("inclining.pendulums.{number}"), &format!("Length of pendulum {}", number + 1))?;
            let deflection = movement.deflections.get(number).cloned().unwrap_or_default();
            tangents.push(
                row.need(&deflection, &format!("deflections.{number}"), &format!("pendulum {}", number + 1))? / length,
            );
        }
        if tangents.is_empty() {
            tangents.push(row.need(&movement.angle, "angle", "heel")?.to_radians().tan());
        }
        observations.push(Observation { moment, tangents, left_out: movement.left_out });
    }
    Ok(())
}

fn flags(observations: &[Observation]) -> Vec<String> {
    let mut flags = Vec::new();
    let extreme = |side: f64| used(observations).map(|point| point.1 * side).fold(0.0, f64::max);
    let allowed = TOLERANCE * extreme(1.0).max(extreme(-1.0));
    let kept = || observations.iter().enumerate().filter(|(_, seen)| !seen.left_out);
    for (index, seen) in kept() {
        if seen.tangents.iter().any(|tangent| (tangent - seen.tangent()).abs() > allowed) {
            flags.push(format!(
                "The pendulums disagree at movement {}. See that none is touching its bath or batten.",
                index + 1
            ));
        }
    }
    // Each point is held against the line through the others, which it cannot pull toward itself.
    let points: Vec<_> = used(observations).collect();
    let misses = kept().enumerate().filter_map(|(place, (index, seen))| {
        let others = [&points[..=place], &points[place + 2..]].concat();
        Some((index, (Line::through(&others).filter(|_| others.len() >= 3)?.at(seen.moment) - seen.tangent()).abs()))
    });
    if let Some((index, _)) = misses.filter(|miss| miss.1 > allowed).max_by(|a, b| a.1.total_cmp(&b.1)) {
        flags.push(format!(
            "Movement {} lies off the line. Look for wind, a taut mooring or loose liquid; repeat it, or leave it out.",
            index + 1
        ));
    }
    for (side, name) in [(1.0, "starboard"), (-1.0, "port")] {
        let heel = extreme(side).atan().to_degrees();
        if heel > 4.0 || (heel < 1.0 && points.len() > 5) {
            flags.push(format!("The greatest heel to {name} is {heel:.1}°. It should be between 1° and 4°."));
        }
    }
    flags
}

fn chart(scenario: &Scenario, observations: &[Observation], line: Line) -> Figure {
    let system = scenario.basis.system;
    let axes =
        (Axis::new("Moment to starboard", system, Scale::Moment), Axis::new("Tangent of heel", system, Scale::Number));
    let mut figure = Figure::chart("Moment against tangent", axes.0, axes.1);
    let spot = |(moment, tangent): (f64, f64)| (system.shown(Scale::Moment, moment), tangent);
    let ends = [f64::min, f64::max].map(|pick| observations.iter().map(|seen| seen.moment).fold(0.0, pick));
    figure.add(Mark::Line, Ink::Main, "Fitted line", ends.map(|moment| spot((moment, line.at(moment)))));
    figure.add(Mark::Dots, Ink::Second, "Readings", used(observations).map(spot).collect::<Vec<_>>());
    let left_out: Vec<_> =
        observations.iter().filter(|seen| seen.left_out).map(|seen| spot((seen.moment, seen.tangent()))).collect();
    if !left_out.is_empty() {
        figure.add(Mark::Dots, Ink::Limit, "Left out", left_out);
    }
    figure
}
