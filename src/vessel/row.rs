//! Reading one row of a list, so that what it lacks is named by the row.

use crate::units::{Entry, Input, Need, kind::Typed};

/// A row's name, or `Shape 2` where it has none.
pub(crate) fn row_name(name: &str, noun: &str, index: usize) -> String {
    if name.trim().is_empty() { format!("{noun} {}", index + 1) } else { name.into() }
}

pub(crate) struct Row {
    pub(crate) path: String,
    pub(crate) name: String,
}

impl Row {
    /// Row `index` of the list at `list`, named as [`row_name`] names it.
    pub(crate) fn new(list: &str, index: usize, name: &str, noun: &str) -> Self {
        Self { path: format!("{list}.{index}"), name: row_name(name, noun, index) }
    }

    pub(crate) fn lacks(&self, key: &str, what: &str) -> Need {
        Need::new(format!("{}.{key}", self.path), format!("{}: {what}", self.name))
    }

    pub(crate) fn need<K: Typed>(&self, entry: &Entry<K>, key: &str, what: &str) -> Input {
        entry.need(key, what).map_err(|need| self.lacks(key, &need.what))
    }

    pub(crate) fn or_zero<K: Typed>(&self, entry: &Entry<K>, key: &str, what: &str) -> Input {
        if entry.is_blank() { Ok(0.0) } else { self.need(entry, key, what) }
    }
}
