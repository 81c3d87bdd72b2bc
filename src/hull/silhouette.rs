//! The hull as seen from the side.

use super::slice::{Segment, simplified};
use super::{Hull, Waterplane};
use glam::{DVec2, DVec3};

/// Areas, and their centres as (x, z). The centre of no area is on the waterline at mid-length.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) struct Lateral {
    pub(crate) above_area: f64,
    pub(crate) above_centre: [f64; 2],
    pub(crate) below_area: f64,
    pub(crate) below_centre: [f64; 2],
}

/// An upright rectangle of the silhouette. No two overlap.
#[derive(Clone, Copy, Debug)]
pub(super) struct Strip {
    x: f64,
    width: f64,
    bottom: f64,
    top: f64,
}

impl Hull {
    /// The silhouette of the upright hull, split where `plane` meets its middle line. One hull hides another.
    /// It is summed in 160 strips or more, so a step in the profile may be misplaced by 1/320 of the length.
    pub(crate) fn lateral(&self, plane: &Waterplane) -> Lateral {
        let middle = self.tree.origin;
        let mut sums = [(0.0, DVec2::ZERO); 2];
        for &Strip { x, width, bottom, top } in self.strips.get_or_init(|| self.find_strips()) {
            let water = plane.z_at(x, middle.y).max(bottom).min(top);
            for ((area, moment), (low, high)) in sums.iter_mut().zip([(water, top), (bottom, water)]) {
                *area += width * (high - low);
                *moment += width * (high - low) * DVec2::new(x, (low + high) / 2.0);
            }
        }
        let [(above_area, above_centre), (below_area, below_centre)] = sums.map(|(area, moment)| {
            (area, if area > 0.0 { (moment / area).into() } else { [middle.x, plane.z_at(middle.x, middle.y)] })
        });
        Lateral { above_area, above_centre, below_area, below_centre }
    }

    fn find_strips(&self) -> Vec<Strip> {
        let middles: Vec<f64> = self.bands().iter().map(|[aft, fore]| (aft + fore) / 2.0).collect();
        let mut strips = Vec::new();
        for ((&[aft, fore], &x), spans) in self.bands().iter().zip(&middles).zip(self.spans_at(&middles)) {
            strips.extend(spans.iter().map(|&[bottom, top]| Strip { x, width: fore - aft, bottom, top }));
        }
        strips
    }

    /// The bottom and top of each part of the silhouette, at each station.
    fn spans_at(&self, stations: &[f64]) -> Vec<Vec<[f64; 2]>> {
        let mut spans = vec![Vec::new(); stations.len()];
        let at_station = spans.as_mut_slice();
        // Every line of sight through a solid leaves it by a face that looks away.
        self.cut_at(
            stations,
            |normal| normal.y > 0.0,
            #[inline(always)]
            |index, Segment { from, to, .. }| {
                merge(&mut at_station[index], if from.z < to.z { [from.z, to.z] } else { [to.z, from.z] });
            },
        );
        spans
    }

    /// The (x, z) outline, forward along the bottom and aft along the top. A gap above a bulb is drawn filled.
    pub(crate) fn profile(&self) -> &[[f64; 2]] {
        self.profile.get_or_init(|| self.find_profile())
    }

    fn find_profile(&self) -> Vec<[f64; 2]> {
        let (mut bottom, mut top) = (Vec::new(), Vec::new());
        let stations = self.band_ends();
        for (&x, spans) in stations.iter().zip(self.spans_at(&stations)) {
            if let Some([low, high]) = spans.into_iter().reduce(around) {
                bottom.push(DVec3::new(x, 0.0, low));
                top.push(DVec3::new(x, 0.0, high));
            }
        }
        bottom.extend(top.iter().rev());
        simplified(&bottom, 1e-4 * self.bounds.size().z).iter().map(|point| [point.x, point.z]).collect()
    }
}

/// Adds a span to some that do not touch each other, joining it to all that it touches.
#[inline(always)]
fn merge(spans: &mut Vec<[f64; 2]>, mut span: [f64; 2]) {
    let (mut kept, old) = (0, spans.as_mut_slice());
    for index in 0..old.len() {
        if old[index][0] <= span[1] && span[0] <= old[index][1] {
            span = around(span, old[index]);
        } else {
            old[kept] = old[index];
            kept += 1;
        }
    }
    spans.truncate(kept);
    spans.push(span);
}

#[inline(always)]
fn around(one: [f64; 2], other: [f64; 2]) -> [f64; 2] {
    [if one[0] < other[0] { one[0] } else { other[0] }, if one[1] > other[1] { one[1] } else { other[1] }]
}
