//! What the vessel is and whom she carries: everything that a proof test depends on.

use super::{choices, records};
use crate::rules::routing::{Circumstances, DeckType, HullForm, Method, PontoonFeature};
use crate::rules::{Edition, Propulsion, Waters};
use crate::units::kind::*;
use crate::units::{Entry, System};

records! {
    struct Particulars {
        units: System,
        edition: Edition,
        hull: HullForm,
        propulsion: Propulsion,
        waters: Option<Waters>,
        method: Method,
        size: Size,
        people: People,
        deck: Deck,
        pontoons: Pontoons,
        sailing: Sailing,
        profile: Profile,
        sails: Vec<Sail>,
        circumstances: Circumstances,
    }

    struct Size {
        /// As documented or registered.
        length: Entry<Length>,
        /// Blank where it is the same as `length`.
        deck_length: Entry<Length>,
        waterline_length: Entry<Length>,
        beam: Entry<Length>,
        /// At the deepest load, amidships.
        draft: Entry<Length>,
        /// Between the centrelines of the outer hulls.
        hull_spacing: Entry<Length>,
        tumblehome: Entry<Gap>,
    }

    struct People {
        passengers: Entry<Count>,
        crew: Entry<Count>,
        upper_deck: Entry<Count>,
        weight_each: Entry<Weight>,
        /// Men, women and children: the 140 lb of the 2004 edition.
        mixed: bool,
        all_seated: bool,
        divers: Entry<Count>,
        effects: Entry<WeightOrNone>,
        stowed: Entry<WeightOrNone>,
        crew_in_moment: bool,
    }

    struct Deck {
        kind: Option<DeckType>,
        cockpit_length: Entry<Length>,
        non_return_drains: bool,
        gunwale_height: Entry<Length>,
        passenger_width: Entry<Length>,
        passenger_length: Entry<Length>,
        /// Passengers can use the deck's whole width, so that b is a quarter of it.
        open_across: Option<bool>,
        b: Entry<Length>,
        ordinary_form: Option<bool>,
        ferry: bool,
    }

    struct Pontoons {
        three: bool,
        wall_sided: bool,
        /// The diameter of a round tube.
        width: Entry<Short>,
        depth: Entry<Short>,
        length: Entry<Length>,
        nose: Entry<Distance>,
        usual_build: Option<bool>,
        lacks: Vec<PontoonFeature>,
        /// The tubes' tops above the water with nobody aboard.
        light_bow: Entry<Short>,
        light_stern: Entry<Short>,
        light_weight: Entry<Weight>,
        /// How far the passenger deck ends short of the tubes' sterns.
        deck_setback: Entry<Distance>,
    }

    struct Sailing {
        daylight_only: Option<bool>,
        usual_rig: Option<bool>,
        floods_beyond_60: Option<bool>,
        self_bailing: Option<bool>,
    }

    /// The side view above the water.
    struct Profile {
        given_as: ProfileGivenAs,
        /// The hull side's mean height above the deepest waterline.
        hull_height: Entry<Length>,
        shapes: Vec<ProfileShape>,
        bare_deck: bool,
        area: Entry<Area>,
        height: Entry<Length>,
    }

    struct ProfileShape {
        name: String,
        outline: Outline,
        length: Entry<Length>,
        height: Entry<Length>,
        /// Of its base, above the top of the hull side.
        raised: Entry<Distance>,
        /// For the drawing only.
        from_stern: Entry<Distance>,
    }

    struct Sail {
        name: String,
        role: SailRole,
        area: Entry<Area>,
        /// Of its centre, above the deck.
        height: Entry<Length>,
        overlap: Entry<AreaOrNone>,
    }
}

choices! {
    enum ProfileGivenAs {
        Shapes,
        /// A and H, with H above the waterline.
        AboveWaterline,
        /// A and H, with H to the centre of the underwater area.
        ToHalfDraft,
    }

    enum Outline {
        Rectangle,
        Triangle,
        Arch,
    }

    enum SailRole {
        Working,
        Spinnaker,
        Storm,
    }
}
