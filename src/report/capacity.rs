//! How many passengers and how much sail she may carry, and what would mend a fail.

use super::{Block, CheckRow, Table, Tone};
use crate::assess::capacity::{self, Allowance};
use crate::assess::{fixes, room, route};
use crate::loading::{Scenario, is_estimate};
use crate::rules::{Edition, Waters};
use crate::units::{Need, Scale};
use crate::vessel::Document;

fn capitalised(waters: Waters) -> String {
    waters.pick("Protected", "Partially protected", "Exposed").into()
}

pub(super) fn passengers(document: &Document, progress: &dyn Fn(f64)) -> Vec<Block> {
    let scenario = Scenario::of(document);
    let Some(waters) = document.particulars.waters else {
        return vec![Block::needs([Need::new("particulars.waters", "The waters that she runs on")])];
    };
    let space = match room::space_limit(&scenario) {
        Ok(space) => space.map(|count| count as u32),
        Err(need) => return vec![Block::needs([need])],
    };
    let mut allowances = capacity::passengers(document, &Waters::ALL, progress);
    let tested = capacity::tested(document);
    let predicted_here = allowances
        .iter()
        .find(|allowance| allowance.waters == waters && allowance.predicted)
        .and_then(|allowance| allowance.passengers);
    for allowance in &mut allowances {
        if let Some((count, _)) = tested.filter(|&(_, tested_on)| allowance.waters <= tested_on) {
            let limit = "The finished proof test".into();
            *allowance =
                Allowance { passengers: Some(count as u32), limit, predicted: false, needs: Vec::new(), ..*allowance };
        }
    }

    let mut blocks = Vec::new();
    for allowance in allowances.iter().filter(|allowance| allowance.waters == waters) {
        blocks.extend(headline(allowance, space, document));
    }
    if let (Some((count, _)), Some(more)) = (tested, predicted_here)
        && f64::from(more) > count
    {
        blocks.push(Block::aside(format!("A new test might support as many as {more}; that is a prediction.")));
    }
    let count = |count: Option<u32>| count.map_or("—".into(), |count| count.to_string());
    let rows = allowances.iter().map(|allowance| {
        let predicted = if allowance.predicted && allowance.passengers.is_some() { " (predicted)" } else { "" };
        let lower = allowance.passengers.map(|stable| stable.min(space.unwrap_or(stable)));
        let by_space = space.map(|_| [count(space), count(lower)]).into_iter().flatten();
        [capitalised(allowance.waters), count(allowance.passengers)]
            .into_iter()
            .chain(by_space)
            .chain([allowance.limit.clone() + predicted])
            .collect()
    });
    let headings =
        ["Waters", "By stability"].into_iter().chain(space.map(|_| ["By space", "Allowed"]).into_iter().flatten());
    blocks.push(Table::block(
        "Passengers, by category of waters",
        headings.chain(["Stability is limited by"]),
        rows.collect(),
    ));
    blocks.extend(upper_deck_caution(&scenario));
    if route(&scenario).calculates() {
        blocks.extend(capacity::held_fixed(document).map(Block::aside));
    }
    let people = &document.particulars.people;
    if !(people.divers.is_blank() && people.effects.is_blank() && people.stowed.is_blank()) {
        blocks.push(Block::aside(
            "Dive gear, belongings and stowed loads are held as entered. If more passengers bring more, raise them \
             too.",
        ));
    }
    if document.particulars.propulsion.has_sails() {
        blocks.push(sail_area(document));
    }
    blocks.push(Block::aside(
        "Crew are in addition. This is a ceiling: the Coast Guard sets the final number, and also weighs lifesaving \
         gear, escape routes and manning (176.112).",
    ));
    blocks
}

/// Until a deck is marked as the upper one, the count by space takes all the room on it.
pub(crate) fn upper_deck_caution(scenario: &Scenario) -> Option<Block> {
    let (aloft, decks) =
        (scenario.particulars.people.upper_deck.value().unwrap_or(0.0), &scenario.document.capacity.decks);
    let text = if decks.iter().any(|deck| deck.upper) {
        return Some(Block::aside(format!(
            "The count by space has no more than {aloft} passengers on the upper deck, as her stability is judged."
        )));
    } else if aloft > 0.0 {
        format!(
            "Her stability is judged with no more than {aloft} passengers on the upper deck, however much room it has. \
             The decks below must have room for all the rest."
        )
    } else if decks.len() > 1 {
        "Her stability is judged with nobody on an upper deck. If one is listed under “Room on deck”, mark it so."
            .into()
    } else {
        return None;
    };
    Some(Block::Note(Tone::Warning, text))
}

fn headline(allowance: &Allowance, space: Option<u32>, document: &Document) -> Vec<Block> {
    let Some(stable) = allowance.passengers else {
        return if allowance.needs.is_empty() {
            vec![Block::Headline("No passengers".into(), format!("{}.", allowance.limit))]
        } else {
            vec![Block::Needs("To work out a passenger count".into(), allowance.needs.clone())]
        };
    };
    let (count, limit) = match space {
        Some(space) if space < stable => (space, "Deck space (176.113)"),
        _ => (stable, allowance.limit.as_str()),
    };
    let caveats = [
        (allowance.predicted, " This is a prediction; the test decides."),
        (is_estimate(document) && !allowance.predicted, " This is an estimate, from a hull built from dimensions."),
        (document.particulars.edition == Edition::Of2004, " By the superseded 2004 edition."),
    ];
    let caveats: String = caveats.into_iter().filter_map(|(applies, text)| applies.then_some(text)).collect();
    let noun = if count == 1 { "passenger" } else { "passengers" };
    vec![Block::Headline(
        format!("{count} {noun}"),
        format!("on {} waters. Limit: {limit}.{caveats}", allowance.waters.name()),
    )]
}

fn sail_area(document: &Document) -> Block {
    let system = document.particulars.units;
    let rows = Waters::ALL.map(|waters| {
        let predicted = if route(&Scenario::on(document, waters)).test().is_some() { " (predicted)" } else { "" };
        let answer = capacity::sail_area(document, waters)
            .map_or_else(|limit| format!("None. {limit}"), |area| system.brief(Scale::Area, area) + predicted);
        vec![capitalised(waters), answer]
    });
    Table::block(
        "Greatest sail area, with the passengers entered and the same centre of effort",
        ["Waters", "Sail area"],
        rows.to_vec(),
    )
}

pub(super) fn fixes(document: &Document, progress: &dyn Fn(f64)) -> Vec<Block> {
    let advice: Vec<String> = fixes::fixes(document, progress).into_iter().map(|fix| fix.advice).collect();
    let tested = route(&Scenario::of(document)).test().is_some();
    let mut blocks = vec![Block::heading("What would pass")];
    if advice.is_empty() && !tested {
        blocks.push(Block::text(
            "No single change of passengers, wind area, sail area or centre of gravity is enough. She needs several, \
             or a change of hull or openings.",
        ));
    } else if !advice.is_empty() {
        let checked = if tested {
            "Any one of these is predicted to pass a new test."
        } else {
            "Any one of these is enough; each has been run through every rule."
        };
        blocks.extend([Block::List(advice), Block::aside(checked)]);
    }
    blocks.extend(tested.then(|| Block::text(super::proof_test::AFTER_A_FAIL)));
    blocks
}

pub(crate) fn deck_space(scenario: &Scenario) -> Option<Block> {
    let decks = room::deck_space(scenario).ok().filter(|decks| !decks.is_empty())?;
    let rows = decks.iter().map(|(name, [rail, area])| {
        vec![name.clone(), rail.to_string(), area.to_string(), rail.max(*area).to_string()]
    });
    Some(Table::block(
        "Passengers by space (176.113)",
        ["Deck", "By rail", "By area and seats", "Counted"],
        rows.collect(),
    ))
}

pub(crate) fn rerated_letter(scenario: &Scenario) -> Option<Block> {
    let (persons, each) = room::rerated_letter(scenario).ok()?;
    let each = scenario.basis.system.brief(Scale::Weight, each);
    Some(Block::Headline(
        format!("{persons} persons"),
        format!("crew included, at {each} each: the same total weight as the old letter (178.215)."),
    ))
}

pub(crate) fn drainage(scenario: &Scenario) -> Vec<Block> {
    match room::drainage(scenario) {
        Ok(check) => vec![
            Block::Check(CheckRow::of(&check, scenario.basis.system)),
            Block::aside(
                "Drainage is checked apart from the stability verdict. It is worked in feet, since the CFR's metric \
                 constant is misprinted.",
            ),
        ],
        Err(_) if scenario.document.capacity.recess == Default::default() => Vec::new(),
        Err(need) => vec![Block::needs([need])],
    }
}
