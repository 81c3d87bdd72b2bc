//! 46 CFR 176.113, passengers by the room on each deck.

use super::person::whole;
use crate::units::{Scale, System};

/// One deck's usable room. `area` leaves out the floor under counted seats.
pub(crate) struct Room {
    pub(crate) rail: f64,
    pub(crate) area: f64,
    pub(crate) seat_width: f64,
    pub(crate) berths: f64,
}

/// Passengers by rail, and by deck area with seats. The greater may be used, but they may not be mixed: (c).
pub(crate) fn passengers(system: System, room: &Room) -> [f64; 2] {
    let by_area = whole(room.area / system.printed(Scale::Area, 10.0, 0.9));
    let by_seats = whole(room.seat_width / system.printed(Scale::Short, 18.0, 455.0)) + room.berths;
    [whole(room.rail / system.printed(Scale::Short, 30.0, 760.0)), by_area + by_seats]
}
