//! US Coast Guard intact-stability checks for small passenger vessels (46 CFR 170, 171 and 178).

// The page and the command each use part of the core; dead code is judged with both switched on.
#![cfg_attr(not(all(feature = "web", feature = "cli")), allow(dead_code, unused_imports))]

#[cfg(feature = "cli")]
mod command;
mod curve;
mod figure;
mod hull;
mod import;
mod units;

#[cfg(feature = "cli")]
pub use command::run_command;
