//! The hull as seen from the side.

use super::keyed::in_order;
use super::slice::simplified;
use super::{Bounds, Hull, Waterplane};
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
        let mut strips: Vec<Strip> = Vec::new();
        for [aft, fore] in self.bands() {
            let (x, width) = ((aft + fore) / 2.0, fore - aft);
            let heights = self.station(x).into_iter().map(|segment| [segment.from.z, segment.to.z]);
            let spans: Vec<[f64; 2]> = heights.map(|[from, to]| [from.min(to), from.max(to)]).collect();
            for [bottom, top] in in_order(&spans, |span| span[0]) {
                match strips.last_mut() {
                    Some(last) if last.x == x && bottom <= last.top => last.top = last.top.max(top),
                    _ => strips.push(Strip { x, width, bottom, top }),
                }
            }
        }
        strips
    }

    /// The (x, z) outline, forward along the bottom and aft along the top. A gap above a bulb is drawn filled.
    pub(crate) fn profile(&self) -> &[[f64; 2]] {
        self.profile.get_or_init(|| self.find_profile())
    }

    fn find_profile(&self) -> Vec<[f64; 2]> {
        let (mut bottom, mut top) = (Vec::new(), Vec::new());
        for x in self.bands().into_iter().flat_map(|[aft, fore]| [aft + self.inset(), fore - self.inset()]) {
            let extent = Bounds::around(self.station(x).iter().map(|segment| segment.from));
            if extent.min[2] <= extent.max[2] {
                bottom.push(DVec3::new(x, 0.0, extent.min[2]));
                top.push(DVec3::new(x, 0.0, extent.max[2]));
            }
        }
        bottom.extend(top.iter().rev());
        simplified(&bottom, 1e-4 * self.bounds.size().z).iter().map(|point| [point.x, point.z]).collect()
    }
}
