//! Finding the edge between passing and failing.

/// Narrows from a value that `passes` and one that does not, and returns one that passes within `tolerance` of the edge.
pub(super) fn edge(mut passing: f64, mut failing: f64, tolerance: f64, mut passes: impl FnMut(f64) -> bool) -> f64 {
    while (failing - passing).abs() > tolerance {
        let middle = (passing + failing) / 2.0;
        if passes(middle) { passing = middle } else { failing = middle }
    }
    passing
}

/// The least whole number of `step`s, up to `most` of them, that passes. The answer itself has been run.
pub(super) fn least_passing(step: f64, most: f64, mut passes: impl FnMut(f64) -> bool) -> Option<f64> {
    let (mut failing, mut passing) = (0.0, 1.0_f64);
    while !passes(passing * step) {
        if passing >= most || most.is_nan() {
            return None;
        }
        (failing, passing) = (passing, (passing * 2.0).min(most.ceil()));
    }
    Some(edge(passing, failing, 0.5, |steps| passes(steps.ceil() * step)).ceil() * step)
}
