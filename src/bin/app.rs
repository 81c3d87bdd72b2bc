//! The page and its worker. One module serves both, so that the core is downloaded once.

fn main() {
    evenkeel::start_in_browser();
}
