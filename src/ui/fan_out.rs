//! One signal for each part of a large value, so that a change wakes only the views of the parts that it touches.
//!
//! A memo for each part would do the same, but every one of them and of their effects would be polled on each keystroke.

use leptos::prelude::*;

type Refresh<Whole> = Box<dyn Fn(&Whole) -> bool + Send + Sync>;

pub(super) struct FanOut<Whole: 'static + Send + Sync> {
    whole: Memo<Whole>,
    /// Each updates one part's signal, and says whether that still exists.
    parts: StoredValue<Vec<Refresh<Whole>>>,
}

impl<Whole: Send + Sync> Clone for FanOut<Whole> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<Whole: Send + Sync> Copy for FanOut<Whole> {}

impl<Whole: Send + Sync> FanOut<Whole> {
    pub(super) fn new(whole: Memo<Whole>) -> Self {
        let parts = StoredValue::new(Vec::<Refresh<Whole>>::new());
        Effect::new(move || whole.with(|whole| parts.update_value(|parts| parts.retain(|refresh| refresh(whole)))));
        Self { whole, parts }
    }

    /// A signal of what `pick` finds, if it finds anything now. It keeps its last value once the part has gone.
    pub(super) fn part<Part: Clone + PartialEq + Send + Sync + 'static>(
        self,
        pick: impl Fn(&Whole) -> Option<&Part> + Send + Sync + 'static,
    ) -> Option<ReadSignal<Part>> {
        let (part, set_part) = signal(self.whole.with_untracked(|whole| pick(whole).cloned())?);
        let refresh = move |whole: &Whole| {
            let Some(changed) = part.try_with_untracked(|before| pick(whole).filter(|&now| now != before)) else {
                return false;
            };
            changed.into_iter().for_each(|now| set_part.set(now.clone()));
            true
        };
        self.parts.update_value(|parts| parts.push(Box::new(refresh)));
        Some(part)
    }
}
