//! Blocks on the screen. Each is redrawn only when it changes, so that what is unfolded stays unfolded as the user types.

use super::browser;
use super::figure::FigureView;
use crate::report::{Block, html};
use leptos::prelude::*;
use std::sync::Arc;

#[component]
pub(super) fn Blocks(blocks: Signal<Arc<Vec<Block>>>) -> AnyView {
    let blocks = Memo::new(move |_| blocks.get());
    let keys = move || blocks.get().iter().map(std::mem::discriminant).enumerate().collect::<Vec<_>>();
    let view = move |(index, _)| block_view(Memo::new(move |_| blocks.with(|blocks| blocks.get(index).cloned())));
    view! { <For each=keys key=|key| *key children=view /> }.into_any()
}

fn block_view(block: Memo<Option<Block>>) -> AnyView {
    let markup = move |render: fn(&Block) -> Option<String>| {
        move || block.with(|block| block.as_ref().and_then(render).unwrap_or_default())
    };
    match block.get_untracked() {
        Some(Block::Check(_)) => {
            let summary = markup(|block| if let Block::Check(row) = block { Some(html::check_summary(row)) } else { None });
            let working = markup(|block| if let Block::Check(row) = block { Some(html::check_working(row)) } else { None });
            view! { <details class="check"><summary class="check-row" inner_html=summary></summary><div inner_html=working></div></details> }.into_any()
        }
        Some(Block::Figure(_)) => {
            view! { <FigureView figure=Memo::new(move |_| if let Some(Block::Figure(figure)) = block.get() { Some(figure) } else { None }) /> }.into_any()
        }
        Some(Block::Table(_)) => table_view(block, markup(|block| Some(html::block(block)))),
        Some(Block::Fold { .. }) => {
            let title = markup(|block| if let Block::Fold { title, verdict, .. } = block { Some(html::fold_title(title, *verdict)) } else { None });
            fold_view(block, title)
        }
        _ => view! { <div inner_html=markup(|block| Some(html::block(block)))></div> }.into_any(),
    }
}

fn table_view(block: Memo<Option<Block>>, markup: impl Fn() -> String + Send + 'static) -> AnyView {
    let table = move || if let Some(Block::Table(table)) = block.get() { Some(table) } else { None };
    let title = move || table().map(|table| table.title).unwrap_or_default();
    let export = move |_| {
        drop(table().map(|table| browser::save_file(&format!("{}.csv", table.title), "text/csv", &table.to_csv())))
    };
    view! {
        <div class="table">
            <div class="scroll" tabindex="0" role="group" aria-label=title inner_html=markup></div>
            <button type="button" class="quiet" aria-label=move || format!("CSV of {}", title()) on:click=export>"CSV"</button>
        </div>
    }
    .into_any()
}

/// Open as the result suggests, until the user says otherwise. Only what is open is drawn.
fn fold_view(block: Memo<Option<Block>>, title: impl Fn() -> String + Send + 'static) -> AnyView {
    let chosen = RwSignal::new(None);
    let open = Memo::new(move |_| {
        chosen.get().unwrap_or_else(|| block.with(|block| matches!(block, Some(Block::Fold { open: true, .. }))))
    });
    let inner = Signal::derive(move || {
        if let Some(Block::Fold { blocks, .. }) = block.get().filter(|_| open.get()) {
            Arc::new(blocks)
        } else {
            Arc::default()
        }
    });
    let toggle = move |event: web_sys::MouseEvent| {
        event.prevent_default();
        chosen.set(Some(!open.get_untracked()));
    };
    view! { <details class="fold" open=open><summary class="ruling" inner_html=title on:click=toggle></summary><div class="blocks"><Blocks blocks=inner /></div></details> }.into_any()
}
