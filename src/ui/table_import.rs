//! Pasting, dropping or opening a table, with a preview of how it was understood.

use super::browser;
use super::editor::Editor;
use super::fields::{FilePicker, dropped_file, menu};
use super::nodes::Control;
use crate::form::Edit;
use crate::import::{Choices, Preview, Question, Sheet, TableKind, preview};
use crate::report::{Block, Table, html};
use leptos::prelude::*;
use leptos::task::spawn_local;
use std::sync::Arc;

/// A reader's questions as menus. `on_answer` gets the ids of the question and of the option.
pub(super) fn questions(
    id: String,
    questions: Signal<Vec<Question>>,
    on_answer: Callback<(String, String)>,
) -> AnyView {
    let ask = move |key: String| {
        let id = format!("{id}/{key}");
        let question = Memo::new(move |_| questions.get().into_iter().find(|question| question.id == key));
        let labels = Signal::derive(move || {
            question.get().into_iter().flat_map(|question| question.options).map(|option| option.1).collect()
        });
        let chosen = Signal::derive(move || {
            question.get().and_then(|question| {
                question.options.iter().position(|option| Some(&option.0) == question.chosen.as_ref())
            })
        });
        let answer = move |index: usize| {
            if let Some(answer) = question
                .get_untracked()
                .and_then(|question| Some((question.id, question.options.get(index)?.0.clone())))
            {
                on_answer.run(answer);
            }
        };
        view! {
            <div class="field">
                <label for=id.clone()>{move || question.get().map(|question| question.label)}</label>
                {menu(id.clone(), labels, chosen, Callback::new(answer))}
            </div>
        }
    };
    let keys = move || questions.get().into_iter().map(|question| question.id).collect::<Vec<_>>();
    view! {
        <div class="fields">
            <For each=keys key=Clone::clone children=ask />
        </div>
    }
    .into_any()
}

pub(super) fn notices(notices: &[String]) -> String {
    notices.iter().map(|notice| html::block(&Block::aside(notice))).collect()
}

#[component]
pub(super) fn TableImport(control: Control, label: &'static str, kind: TableKind) -> impl IntoView {
    let (pasted, choices) = (RwSignal::new(String::new()), RwSignal::new(Choices::default()));
    let sheet = RwSignal::new(None::<Result<Arc<Sheet>, String>>);
    let understood = Memo::new(move |_| Some(Arc::new(preview(&*sheet.get()?.ok()?, kind, &choices.get()))));
    let table = move || understood.get_untracked().and_then(|preview| preview.table.clone().ok());
    // Weights are added to a list, so they wait for a press; any other table takes effect as it is read.
    let adds = kind == TableKind::Weights;
    let apply = move || {
        if !adds && sheet.with_untracked(Option::is_some) {
            control.edit(Edit::Table(table()));
        }
    };
    let read = move |bytes: Result<&[u8], String>| {
        sheet.set(Some(bytes.and_then(|bytes| Sheet::read(bytes).map(Arc::new).map_err(|error| error.to_string()))));
        apply();
    };
    let paste = move |event: web_sys::Event| {
        let text = event_target_value(&event);
        // A stray space or Enter must not take away the table that is there.
        if text.trim().is_empty() && sheet.with_untracked(Option::is_none) {
            return;
        }
        // Answers about one table say nothing of the next.
        if pasted.with_untracked(|before| {
            before.lines().next() != text.lines().next() || before.len().abs_diff(text.len()) > 2
        }) {
            choices.set(Choices::default());
        }
        read(Ok(text.as_bytes()));
        pasted.set(text);
    };
    let open = Callback::new(move |file: web_sys::File| {
        spawn_local(async move {
            let bytes = browser::read_file(&file).await;
            if pasted.try_set(String::new()).is_none() {
                choices.set(Choices::default());
                read(bytes.as_deref().map_err(Clone::clone));
            }
        });
    });
    let answer = Callback::new(move |(question, option): (String, String)| {
        choices.update(|choices| choices.set(&question, &option));
        apply();
    });
    let clear = move || {
        pasted.set(String::new());
        sheet.set(None);
    };
    let rearranged = Editor::get().rearranged;
    Effect::watch(move || rearranged.track(), move |(), _, _| clear(), false);
    let add = move |_| {
        control.edit(Edit::Table(table()));
        clear();
    };
    let problem = move || sheet.get()?.err().or_else(|| Some(understood.get()?.table.as_ref().err()?.to_string()));
    let shown = |preview: Arc<Preview>| {
        let table = Table {
            title: "As it was understood".into(),
            headings: preview.headings.clone(),
            rows: preview.rows.clone(),
        };
        (if table.rows.is_empty() { String::new() } else { html::table(&table) }) + &notices(&preview.notices)
    };
    let id = control.id();
    view! {
        <div
            class="import"
            on:dragover=|event| event.prevent_default()
            on:drop=move |event| dropped_file(&event).into_iter().for_each(|file| open.run(file))
        >
            <div class="field">
                <label for=id.clone()>{label}</label>
                <textarea
                    id=id.clone()
                    class="paste"
                    rows="4"
                    wrap="off"
                    spellcheck="false"
                    placeholder="Paste it here, or drop a file"
                    prop:value=pasted
                    on:input=paste
                ></textarea>
            </div>
            <FilePicker label="Open a table" on_file=open />
            <p class="remark error" role="alert">
                {problem}
            </p>
            {questions(
                id,
                Signal::derive(move || understood.get().map(|preview| preview.questions.clone()).unwrap_or_default()),
                answer,
            )}
            {move || {
                understood
                    .get()
                    .map(|preview| {
                        view! {
                            <div
                                class="scroll"
                                tabindex="0"
                                role="group"
                                aria-label="Preview"
                                inner_html=shown(preview)
                            ></div>
                        }
                    })
            }}
            {move || {
                (adds && understood.get().is_some_and(|preview| preview.table.is_ok()))
                    .then(|| {
                        view! {
                            <p class="remark">"These do not count until they are added."</p>
                            <button type="button" class="primary" on:click=add>
                                "Add these weights"
                            </button>
                        }
                    })
            }}
        </div>
    }
}
