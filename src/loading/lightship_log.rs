//! Weight changes since the lightweight was found, against the Coast Guard's guidance (MTN 04-95, as in 46 CFR 144.315).

use super::Scenario;
use super::inclining::{adjustments, reduce};
use super::weights::{Mass, Totals};
use crate::hull::Point;
use crate::units::{Input, Need, Scale};
use crate::vessel::{Action, Source};

pub(crate) struct Drift {
    /// Everything added, removed or moved, as a share of the lightweight.
    pub(crate) aggregate: f64,
    /// As a share of the waterline length.
    pub(crate) lcg_shift: f64,
    pub(crate) lightship: Totals,
}

impl Drift {
    pub(crate) fn advice(&self) -> &'static str {
        if self.aggregate > 0.10 {
            "More than 10 % has changed: the guidance calls for a new inclining test."
        } else if self.aggregate > 0.02 || self.lcg_shift > 0.01 {
            "More than 2 % has changed, or the LCG has moved more than 1 % of the length: the guidance calls for a \
             deadweight survey. If that finds her within 1 % in weight and in LCG, the calculated VCG stands; if not, \
             she must be inclined."
        } else {
            "Within 2 % in weight and 1 % in LCG: by the guidance, this calculation is enough."
        }
    }
}

impl Scenario<'_> {
    /// The logged changes as signed masses. Every loading condition carries them.
    pub(super) fn later_changes(&self) -> Input<Vec<Mass>> {
        adjustments(&self.document.inclining.later_changes, "inclining.later_changes")
    }

    /// What her survey finds, less its empty rows. `None` where there is none, or no lightship is in use.
    pub(crate) fn surveyed_lightship(&self) -> Option<Input<Totals>> {
        let is_used = matches!(self.document.calculation.source, Some(Source::Hull | Source::CrossCurves));
        (is_used && !self.document.inclining.waterline.is_empty()).then_some(())?;
        Some(reduce(&self.quiet()).lightship.or_else(|_| {
            let mut document = self.document.clone();
            let survey = &mut document.inclining;
            survey.waterline.retain(|reading| !(reading.port.is_blank() && reading.starboard.is_blank()));
            survey.adjustments.retain(|change| !change.item.weight.is_blank());
            survey.movements.retain(|movement| !movement.weight.is_blank());
            survey.slack_tanks.retain(|tank| !tank.breadth.is_blank());
            reduce(&Scenario::of(&document).quiet()).lightship
        }))
    }

    pub(crate) fn lightship_agrees_with_survey(&self) -> Input<()> {
        self.surveyed_lightship().and_then(Result::ok).map_or(Ok(()), |found| self.lightship_agrees_with(&found))
    }

    /// The lightship in use must not be kinder to her than a finished survey, as it is once a reading is corrected.
    pub(crate) fn lightship_agrees_with(&self, found: &Totals) -> Input<()> {
        let Ok(used) = self.lightship() else { return Ok(()) };
        let length = self.length()?;
        // Room for a margin on her weight; LCG as in the guidance; VCG and TCG to what a test can resolve.
        let agrees = |mass: f64, centre: Point| {
            let [forward, port, up] = [0, 1, 2].map(|axis| found.centre[axis] - centre[axis]);
            (found.mass / mass - 1.0).abs() <= 0.05
                && forward.abs() <= 0.01 * length
                && port.abs() <= 0.03
                && up <= 0.015
        };
        // The survey may have been made before the logged changes, or after them.
        let agrees_as_changed =
            || self.lightship_drift().is_ok_and(|now| agrees(now.lightship.mass, now.lightship.centre));
        if agrees(used.mass, used.centre) || agrees_as_changed() {
            return Ok(());
        }
        let system = self.basis.system;
        let what = format!(
            "A lightship that agrees with her survey, which finds {} with VCG {}. Adopt that, or correct the readings",
            system.brief(Scale::Weight, found.mass),
            system.brief(Scale::Length, found.centre[2])
        );
        Err(Need::new("inclining.waterline", what))
    }

    pub(crate) fn lightship_drift(&self) -> Input<Drift> {
        let approved = self.lightship()?;
        let changes = self.later_changes()?;
        let log = &self.document.inclining.later_changes;
        let moved: f64 = log
            .iter()
            .filter(|change| change.action == Action::Move)
            .filter_map(|change| change.item.weight.value())
            .sum();
        let aggregate = (changes.iter().map(|change| change.mass.abs()).sum::<f64>() - moved) / approved.mass;
        let length = self.particulars.size.waterline_length.value().map_or_else(|| self.length(), Ok)?;
        let lcg = approved.centre[0];
        let lightship = Totals::of([vec![approved], changes].concat(), 0.0);
        Ok(Drift { aggregate, lcg_shift: (lightship.centre[0] - lcg).abs() / length, lightship })
    }
}
