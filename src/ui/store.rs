//! Keeping vessels in the browser, through `web/store.js`.

use super::browser::{self, message_of};
use crate::vessel::Document;
use serde::Deserialize;
use std::cell::RefCell;
use std::sync::Arc;
use wasm_bindgen::prelude::*;

#[wasm_bindgen(raw_module = "./store.js")]
extern "C" {
    #[wasm_bindgen(js_name = newId)]
    pub(super) fn new_id() -> String;

    #[wasm_bindgen(js_name = save)]
    fn save_record(id: &str, json: &JsValue, mesh_key: &str, mesh: &JsValue, typed: bool) -> js_sys::Promise;

    #[wasm_bindgen(js_name = list)]
    async fn list_records() -> JsValue;

    #[wasm_bindgen(catch, js_name = load)]
    async fn load_record(id: &str) -> Result<JsValue, JsValue>;

    /// Declares that this tab's next edit builds on the version that it last loaded.
    #[wasm_bindgen(js_name = buildOnLoaded)]
    pub(super) fn build_on_loaded(id: &str);

    #[wasm_bindgen(catch, js_name = mark)]
    async fn mark_record(id: &str, mark: &str) -> Result<JsValue, JsValue>;

    #[wasm_bindgen(catch, js_name = downloadBackup)]
    async fn backup() -> Result<JsValue, JsValue>;

    /// `changed` hears the id of a vessel that another tab has changed, and `say` of work that was recovered.
    pub(super) fn listen(changed: &JsValue, say: &JsValue);

    #[wasm_bindgen(js_name = isUnsaved)]
    pub(super) fn is_unsaved(id: &str) -> bool;
}

#[derive(Clone, PartialEq, Deserialize)]
#[serde(rename_all = "camelCase")]
pub(super) struct Record {
    pub(super) id: String,
    pub(super) json: String,
    pub(super) saved_at: String,
    pub(super) deleted: bool,
    /// This very version has gone out to a file.
    pub(super) exported: bool,
}

#[derive(Clone, Default, PartialEq, Deserialize)]
pub(super) struct Listing {
    pub(super) records: Vec<Record>,
    /// What is wrong with the store.
    pub(super) notices: Vec<String>,
}

/// A document as it crosses to the store or the worker: its mesh apart, since that is large and seldom changes.
#[derive(Clone)]
pub(super) struct Parcel {
    document: Arc<Document>,
    pub(super) json: JsValue,
    /// Empty where there is no mesh.
    pub(super) mesh_key: String,
    pub(super) mesh: JsValue,
}

impl Parcel {
    /// Each edit is saved and then sent to several panels, so the last parcel is kept.
    pub(super) fn of(document: &Arc<Document>) -> Self {
        thread_local! {
            static LAST: RefCell<Option<Parcel>> = const { RefCell::new(None) };
        }
        let parcel = match LAST.take() {
            Some(last) if Arc::ptr_eq(&last.document, document) => last,
            last => Self::pack(document, last),
        };
        LAST.set(Some(parcel.clone()));
        parcel
    }

    fn pack(document: &Arc<Document>, last: Option<Self>) -> Self {
        let mut light = Document::clone(document);
        let mesh = light.calculation.hull.mesh.take();
        let mesh_key = mesh.as_ref().map(|mesh| format!("{:x}", mesh.0.fingerprint())).unwrap_or_default();
        let mesh = match last.filter(|last| last.mesh_key == mesh_key) {
            Some(last) => last.mesh,
            None => mesh.and_then(|mesh| serde_json::to_string_pretty(&mesh).ok()).map_or(JsValue::NULL, JsValue::from),
        };
        Self { document: document.clone(), json: light.to_json().into(), mesh_key, mesh }
    }
}

/// Starts saving at once, though what was `typed` finishes only at a pause. Gives the id that it went under: another,
/// if a second tab had changed the same vessel.
pub(super) fn save(
    id: &str,
    document: &Arc<Document>,
    typed: bool,
) -> impl Future<Output = Result<String, String>> + use<> {
    let parcel = Parcel::of(document);
    saved(save_record(id, &parcel.json, &parcel.mesh_key, &parcel.mesh, typed))
}

/// Keeps text that could not be read as a vessel, so that it can still be downloaded.
pub(super) async fn keep_unreadable(text: &str) -> Result<String, String> {
    saved(save_record(&new_id(), &text.into(), "", &JsValue::NULL, false)).await
}

async fn saved(promise: js_sys::Promise) -> Result<String, String> {
    text(wasm_bindgen_futures::JsFuture::from(promise).await)
}

fn text(result: Result<JsValue, JsValue>) -> Result<String, String> {
    result.map(|value| value.as_string().unwrap_or_default()).map_err(|error| message_of(&error))
}

pub(super) async fn list() -> Listing {
    serde_wasm_bindgen::from_value(list_records().await).unwrap_or_default()
}

/// The vessel file's text, mesh included.
pub(super) async fn load_text(id: &str) -> Result<String, String> {
    text(load_record(id).await)
}

pub(super) async fn load(id: &str) -> Result<Document, String> {
    Document::from_json(&load_text(id).await?).map_err(|error| error.to_string())
}

#[derive(Clone, Copy)]
pub(super) enum Mark {
    Deleted,
    Restored,
    Erased,
    Exported,
}

pub(super) async fn mark(id: &str, mark: Mark) -> Result<(), String> {
    text(mark_record(id, ["deleted", "restored", "erased", "exported"][mark as usize]).await).map(drop)
}

pub(super) async fn download_backup() -> Result<(), String> {
    text(backup().await).map(drop)
}

/// Hands a vessel's text to the user as a file, and notes that it has gone out.
pub(super) async fn export(id: &str, title: &str, text: &str) {
    let handed_over =
        wasm_bindgen_futures::JsFuture::from(browser::save_file(&format!("{title}.json"), "application/json", text))
            .await;
    if handed_over.is_ok_and(|done| done.is_truthy()) {
        // If the store cannot note it, the reminder merely stays.
        let _ = mark(id, Mark::Exported).await;
    }
}
