//! A condition from a righting-arm table, or from cross curves with a hydrostatic table.

use super::weights::Totals;
use super::{Afloat, Scenario, answered, unless};
use crate::curve::Curve;
use crate::rules::{NEVER, Stability};
use crate::units::{Input, Need, Scale};
use crate::vessel::{HydrostaticRow, Tables};

/// Arms that differ by less than this are the same, within a table's rounding.
const SAME_ARM: f64 = 0.003;

const HYDROSTATICS: &str = "calculation.tables.hydrostatics";
const CROSS_CURVES: &str = "calculation.tables.cross_curves";

/// The two rows that bracket `wanted`, and how far it lies from the first to the second.
fn bracket<T>(rows: &[T], key: impl Fn(&T) -> f64, wanted: f64) -> Option<(&T, &T, f64)> {
    if rows.windows(2).any(|pair| key(&pair[0]) >= key(&pair[1])) {
        return None;
    }
    let pair = rows.windows(2).find(|pair| (key(&pair[0])..=key(&pair[1])).contains(&wanted))?;
    Some((&pair[0], &pair[1], (wanted - key(&pair[0])) / (key(&pair[1]) - key(&pair[0]))))
}

fn hydrostatics(tables: &Tables, key: fn(&HydrostaticRow) -> f64, wanted: f64) -> Option<HydrostaticRow> {
    let (low, high, share) = bracket(&tables.hydrostatics, key, wanted)?;
    let between = |low: f64, high: f64| low + (high - low) * share;
    Some(HydrostaticRow {
        draft_m: between(low.draft_m, high.draft_m),
        displacement_kg: between(low.displacement_kg, high.displacement_kg),
        km_m: between(low.km_m, high.km_m),
        lcb_m: low.lcb_m.zip(high.lcb_m).map(|(low, high)| between(low, high)),
    })
}

fn table_density(tables: &Tables) -> Input {
    answered(tables.water, "calculation.tables.water", "The water that the tables were made for")
        .map(|water| water.density())
}

/// The table's row at `draft`, with its displacement in water of `density`.
pub(crate) fn hydrostatics_at_draft(tables: &Tables, draft: f64, density: f64) -> Input<HydrostaticRow> {
    let row = hydrostatics(tables, |row| row.draft_m, draft)
        .ok_or_else(|| Need::new(HYDROSTATICS, "A hydrostatic table that reaches this draft"))?;
    Ok(HydrostaticRow { displacement_kg: row.displacement_kg * density / table_density(tables)?, ..row })
}

/// The sides of a pasted curve that must be judged: starboard, and port too where it is the weaker.
fn sides_of(curve: &Curve, field: &str) -> Vec<Input<Curve>> {
    let from_upright = || Need::new(field, "Righting arms that start at 0°");
    let (starboard, port) = (curve.side(true), curve.side(false));
    let weaker = |side: &Curve, other: &Curve| {
        side.points().iter().any(|&(heel, arm)| other.at(heel).is_some_and(|other| arm < other - SAME_ARM))
    };
    match (starboard, port) {
        (Some(starboard), Some(port)) if weaker(&port, &starboard) => vec![Ok(starboard), Ok(port)],
        (Some(only), None) | (None, Some(only)) if only.points()[0].1 > SAME_ARM => {
            vec![Err(Need::new(
                field,
                "Righting arms for the side to which she lists: this table is for her stronger side",
            ))]
        }
        (starboard, port) => vec![starboard.or(port).ok_or_else(from_upright)],
    }
}

/// What the tables give of a condition, besides its curve.
struct Figures {
    displacement: Input,
    gm: Input,
    draft: Input,
    /// Each stands in for a freeboard that was not typed: amidships, and at the end that trims down.
    level_freeboard: Input,
    least_freeboard: Input,
}

impl Scenario<'_> {
    /// The hydrostatic table's row for a weight in her own water.
    pub(crate) fn upright_by_table(&self, mass: f64) -> Input<HydrostaticRow> {
        let in_table_water = self.in_table_water(mass)?;
        hydrostatics(&self.document.calculation.tables, |row| row.displacement_kg, in_table_water)
            .ok_or_else(|| self.must_reach(HYDROSTATICS, "A hydrostatic table", in_table_water))
    }

    fn in_table_water(&self, mass: f64) -> Input {
        Ok(mass * table_density(&self.document.calculation.tables)? / self.water_density()?)
    }

    fn must_reach(&self, field: &str, table: &str, displacement: f64) -> Need {
        let weight = self.basis.system.show(Scale::Displacement, displacement);
        Need::new(field, format!("{table} with rising displacements that reach above and below {weight}"))
    }

    pub(super) fn afloat_from_table(&self, index: usize) -> Input<Afloat> {
        let changed = !self.document.inclining.later_changes.is_empty();
        unless(
            changed,
            "inclining.later_changes",
            "New tables that include the logged weight changes; then clear the log",
        )?;
        let condition = &self.document.calculation.conditions[index];
        let field = |key| format!("calculation.conditions.{index}.{key}");
        let (curve_field, lower) = (field("curve"), self.variation.lower_centre_by);
        let curves = match &condition.curve {
            Some(curve) => sides_of(&curve.less(|heel| -lower * heel.to_radians().sin()), &curve_field),
            None => vec![Err(Need::new(&curve_field, "The righting-arm table"))],
        };
        let mut weights = self.document.calculation.conditions.iter().map(|other| other.displacement.value());
        let is_heaviest = weights.all(|other| other <= condition.displacement.value());
        let draft = if is_heaviest && condition.draft.is_blank() {
            self.deepest_draft()
        } else {
            condition.draft.need(&field("draft"), "Draft in a lighter condition")
        };
        let displacement = condition.displacement.need(&field("displacement"), "Displacement");
        let gm = condition.gm.need(&field("gm"), "GM").map(|gm| gm + lower);
        let unknown = Err(Need::new(field("freeboard"), "Least freeboard, or the angles that depend on it"));
        let figures = Figures { displacement, gm, draft, level_freeboard: unknown.clone(), least_freeboard: unknown };
        Ok(self.afloat_from_figures(index, figures, curves, curve_field))
    }

    pub(super) fn afloat_from_cross_curves(&self, totals: &Totals, index: usize) -> Input<Afloat> {
        let tables = &self.document.calculation.tables;
        let (upright, in_table_water) = (self.upright_by_table(totals.mass)?, self.in_table_water(totals.mass)?);
        let (light, heavy, share) = bracket(&tables.cross_curves, |row| row.displacement_kg, in_table_water)
            .ok_or_else(|| self.must_reach(CROSS_CURVES, "Cross curves", in_table_water))?;
        if [light, heavy].iter().any(|row| row.kn_m.len() != tables.heels.len()) {
            return Err(Need::new(CROSS_CURVES, "Cross curves with a KN for every heel"));
        }
        let kn = light.kn_m.iter().zip(&heavy.kn_m).map(|(light, heavy)| light + (heavy - light) * share);
        // Cross curves are those of a symmetric hull, whose KN is nothing when upright.
        let points = [(0.0, 0.0)].into_iter().chain(tables.heels.iter().copied().zip(kn).filter(|point| point.0 > 0.0));
        let (kg, off_centre) = (totals.fluid_kg(), totals.centre[1].abs());
        let curve = Curve::new(points.collect())
            .map(|kn| kn.less(|heel| kg * heel.to_radians().sin() + off_centre * heel.to_radians().cos()))
            .map_err(|error| Need::new(CROSS_CURVES, format!("Cross curves that can be used: {error}")));

        let off_lcb = upright.lcb_m.map(|lcb| self.length().map(|length| (lcb - totals.centre[0]).abs() / length));
        let off_lcb = off_lcb.transpose()?;
        unless(
            off_lcb > Some(0.03),
            CROSS_CURVES,
            "Tables for her trim: her LCG is more than 3 % of her length from their LCB",
        )?;
        let calculation = &self.document.calculation;
        let depth = calculation.hull.depth.need("calculation.hull.depth", "Depth of the hull");
        let level_freeboard = depth.map(|depth| depth - upright.draft_m);
        let least_freeboard = level_freeboard.clone().and_then(|level| {
            let typed = |why| Need::new(format!("calculation.conditions.{index}.freeboard"), why);
            let off_lcb =
                off_lcb.ok_or_else(|| typed("Least freeboard, or a hydrostatic table with LCB to show her trim"))?;
            // GML is taken as L² / 16 T: a quarter less than a box's BML, for fine ends and the height of G.
            let least = level - 8.0 * upright.draft_m * off_lcb;
            if least > 0.0 { Ok(least) } else { Err(typed("Least freeboard: her trim may put the deck under water")) }
        });
        let is_under = level_freeboard.as_ref().is_ok_and(|&freeboard| freeboard <= 0.0);
        let (displacement, gm, draft) = (Ok(totals.mass), Ok(upright.km_m - kg), Ok(upright.draft_m));
        let figures = Figures { displacement, gm, draft, level_freeboard, least_freeboard };
        let mut afloat = self.afloat_from_figures(index, figures, vec![curve], CROSS_CURVES.into());
        if is_under {
            afloat.fails("The draft is more than the hull's depth: the deck is under water.".into());
        }
        afloat.fact("KM", Scale::Arm, upright.km_m, "from the hydrostatic table");
        afloat.notes.push(
            "GZ = KN − KG × sin(heel), on the side of any list. The cross curves must have been made at free trim, \
             for about this LCG."
                .into(),
        );
        if off_lcb > Some(0.01) {
            afloat.notes.push(
                "The LCG is more than 1 % of the length from the table's LCB, so she trims and these tables may not \
                 suit."
                    .into(),
            );
        }
        Ok(afloat)
    }

    fn afloat_from_figures(
        &self,
        index: usize,
        Figures { displacement, gm, draft, level_freeboard, least_freeboard }: Figures,
        curves: Vec<Input<Curve>>,
        curve_field: String,
    ) -> Afloat {
        let calculation = &self.document.calculation;
        let condition = &calculation.conditions[index];
        let field = |key| format!("calculation.conditions.{index}.{key}");
        let mut afloat = Afloat::lacking(&Need::new(&curve_field, ""));
        let [level_freeboard, least_freeboard] = [level_freeboard, least_freeboard]
            .map(|by_table| condition.freeboard.optional(&field("freeboard"), "Least freeboard")?.map_or(by_table, Ok));
        let [half_freeboard, deck_edge] = [
            (&condition.half_freeboard_angle, "half_freeboard_angle", "Half-freeboard angle", 1.0),
            (&condition.deck_edge_angle, "deck_edge_angle", "Deck-edge angle", 2.0),
        ]
        .map(|(entry, key, name, factor)| {
            let estimate = |freeboard: &Input| -> Input {
                Ok((factor * freeboard.clone()? / self.beam()?).atan().to_degrees().max(0.0))
            };
            if let Some(typed) = entry.optional(&field(key), name)? {
                let too_large = estimate(&level_freeboard).is_ok_and(|estimate| typed > 1.5 * estimate);
                return unless(too_large, &field(key), &format!("{name}: one that her freeboard and beam allow"))
                    .map(|()| typed);
            }
            let estimate = estimate(&least_freeboard)?;
            afloat
                .notes
                .push(format!("{name}: {estimate:.1}° is an estimate from freeboard and beam, as for upright sides."));
            Ok(estimate)
        });
        let half_freeboard = half_freeboard.and_then(|half| {
            let swapped = deck_edge.as_ref().is_ok_and(|&edge| half >= edge && edge > 0.0);
            unless(
                swapped,
                &field("half_freeboard_angle"),
                "A half-freeboard angle that is less than the deck-edge angle",
            )
            .map(|()| half)
        });
        let typed_flooding = &condition.downflooding_angle;
        let downflooding = if calculation.nothing_floods && calculation.openings.is_empty() && typed_flooding.is_blank()
        {
            Ok(NEVER)
        } else {
            typed_flooding.need(&field("downflooding_angle"), "Downflooding angle")
        };
        if curves.iter().flatten().any(|curve| curve.rest().is_none() && curve.end() >= 30.0) {
            afloat.fails("She capsizes: no righting arm is positive.".into());
        }
        let awash = [&deck_edge, &downflooding].into_iter().flatten().fold(NEVER, |least, &angle| least.min(angle));
        if curves.iter().flatten().any(|curve| curve.rest().is_some_and(|rest| rest >= awash)) {
            afloat.fails("She lists until her deck edge or an opening is under water.".into());
        }
        if let Ok(draft) = draft {
            afloat.fact("Draft", Scale::Arm, draft, "amidships");
        }
        let side = |curve| Stability {
            displacement: displacement.clone(),
            gm: gm.clone(),
            curve,
            curve_field: curve_field.clone(),
            half_freeboard: half_freeboard.clone(),
            deck_edge: deck_edge.clone(),
            downflooding: downflooding.clone(),
        };
        let waterline_length =
            self.particulars.size.waterline_length.need("particulars.size.waterline_length", "Waterline length");
        Afloat { sides: curves.into_iter().map(side).collect(), draft, waterline_length, ..afloat }
    }
}
