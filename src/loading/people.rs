//! Who is aboard, and what they weigh.

use super::{Scenario, unless};
use crate::rules::person;
use crate::rules::proof::Complement;
use crate::units::{Input, Need};
use crate::vessel::{Calculation, Condition, Source, row_name};

impl Scenario<'_> {
    pub(crate) fn passengers(&self) -> Input {
        self.variation
            .passengers
            .map_or_else(|| self.particulars.people.passengers.need("particulars.people.passengers", "Passengers"), Ok)
    }

    pub(crate) fn standard_weight(&self) -> f64 {
        person::standard_weight(self.basis, self.particulars.people.mixed)
    }

    pub(crate) fn weight_each(&self) -> Input {
        self.particulars.people.weight_each.or(
            self.standard_weight(),
            "particulars.people.weight_each",
            "Weight per person",
        )
    }

    pub(crate) fn person_centre_above_deck(&self) -> f64 {
        person::centre_above_deck(self.basis, self.particulars.people.all_seated)
    }

    /// The load with `passengers` aboard. The upper deck fills first, which is the worst case.
    pub(crate) fn complement(&self, passengers: Input) -> Complement {
        let people = &self.particulars.people;
        let at_most_all = |count: Input| Ok(count?.min(passengers.clone()?));
        Complement {
            crew: people.crew.need("particulars.people.crew", "Crew"),
            weight_each: self.weight_each(),
            upper_deck_passengers: at_most_all(people.upper_deck.or(
                0.0,
                "particulars.people.upper_deck",
                "Passengers on an upper deck",
            )),
            divers: people.divers.or(0.0, "particulars.people.divers", "Sets of dive gear"),
            effects: people.effects.or(0.0, "particulars.people.effects", "Passengers' belongings"),
            stowed: people.stowed.or(0.0, "particulars.people.stowed", "Other stowed loads"),
            passengers,
        }
    }

    /// The passengers in one loading condition.
    pub(crate) fn passengers_in(&self, index: usize) -> Input {
        let calculation = &self.document.calculation;
        let (entry, all) = (&calculation.conditions[index].passengers, self.passengers()?);
        let field = format!("calculation.conditions.{index}.passengers");
        let own = if calculation.source == Some(Source::RightingArms) {
            entry.need(&field, "The number of passengers that the table was made for")?
        } else {
            entry.or(all, &field, "Passengers in this condition")?
        };
        Ok(own.min(all))
    }

    /// A pass means nothing unless she is judged with everyone aboard, in each state of her tanks and stores.
    pub(crate) fn full_load_is_covered(&self) -> Input<()> {
        let (all, calculation) = (self.passengers()?, &self.document.calculation);
        let conditions = &calculation.conditions;
        unless(conditions.is_empty(), "calculation.conditions", "At least one loading condition")?;
        let counts = (0..conditions.len()).map(|index| self.passengers_in(index)).collect::<Input<Vec<_>>>()?;
        let full =
            || conditions.iter().zip(&counts).filter(|(_, count)| **count >= all).map(|(condition, _)| condition);
        for (index, condition) in conditions.iter().enumerate() {
            let stands_in = |other: &Condition| {
                counts[index] == 0.0
                    || calculation.source == Some(Source::RightingArms)
                    || (&other.fills, &other.weights) == (&condition.fills, &condition.weights)
            };
            if !full().any(stands_in) {
                let what = format!(
                    "A condition like “{}” with all {all} passengers aboard",
                    row_name(&condition.name, "Condition", index)
                );
                return Err(Need::new(format!("calculation.conditions.{index}.passengers"), what));
            }
        }
        Ok(())
    }

    /// Under sail her weight is what holds her up, so she must be judged at her lightest too.
    pub(crate) fn light_load_is_covered(&self) -> Input<()> {
        let Calculation { conditions, source, .. } = &self.document.calculation;
        let is_by_weights = *source != Some(Source::RightingArms);
        if !(self.particulars.propulsion.has_sails() && is_by_weights)
            || self.particulars.people.passengers.value() == Some(0.0)
        {
            return Ok(());
        }
        let bare = (0..conditions.len()).filter_map(|index| Some((index, self.carrying(0.0).totals(index).ok()?.mass)));
        let bare: Vec<(usize, f64)> = bare.collect();
        let Some(&(lightest, least)) = bare.iter().min_by(|a, b| a.1.total_cmp(&b.1)) else { return Ok(()) };
        let is_covered =
            bare.iter().any(|&(index, mass)| conditions[index].has_no_passengers() && mass <= least + 1e-6);
        let name = row_name(&conditions[lightest].name, "Condition", lightest);
        let what = format!("A condition like “{name}” with no passengers aboard: under sail, light can be worst");
        unless(!is_covered, "calculation.conditions", &what)
    }
}
