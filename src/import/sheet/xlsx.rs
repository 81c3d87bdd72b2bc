//! The values of an Excel workbook's visible sheets.

use super::{MOST_CELLS, MOST_COLUMNS, Page, Row, Separator, at_most};
use crate::import::archive::Zip;
use crate::import::text::{decode, plain_character};
use crate::import::{ImportError, MOST_BYTES};
use xmlparser::{ElementEnd, Token, Tokenizer};

const DAMAGED: ImportError = ImportError::Damaged("xlsx");
const MOST_SHEETS: usize = 200;
/// Excel's own limit is lower.
const MOST_STYLES: usize = 100_000;

enum Event<'a> {
    Open(&'a str, Attributes<'a>),
    Close(&'a str),
    Text(&'a str),
}

#[derive(Clone, Copy)]
struct Attributes<'a>(&'a [(&'a str, &'a str)]);

impl<'a> Attributes<'a> {
    fn get(self, name: &str) -> &'a str {
        self.0.iter().find(|attribute| attribute.0 == name).map_or("", |attribute| attribute.1)
    }
}

/// Visits the XML of one part of the workbook, and tells whether that part exists.
fn walk(
    zip: &mut Zip,
    part: &str,
    visit: &mut dyn FnMut(Event) -> Result<(), ImportError>,
) -> Result<bool, ImportError> {
    let Some(bytes) = zip.unpack(part)? else { return Ok(false) };
    let xml = decode(&bytes).map_err(|_| DAMAGED)?;
    let (mut name, mut attributes, mut depth) = ("", Vec::new(), 0);
    for token in Tokenizer::from(&*xml) {
        match token.map_err(|_| DAMAGED)? {
            Token::ElementStart { local, .. } => {
                (name, depth) = (local.as_str(), depth + 1);
                attributes.clear();
            }
            Token::Attribute { local, value, .. } if attributes.len() < 64 => {
                attributes.push((local.as_str(), value.as_str()));
            }
            Token::ElementEnd { end: ElementEnd::Open, .. } => visit(Event::Open(name, Attributes(&attributes)))?,
            Token::ElementEnd { end: ElementEnd::Empty, .. } => {
                depth -= 1;
                visit(Event::Open(name, Attributes(&attributes)))?;
                visit(Event::Close(name))?;
            }
            Token::ElementEnd { end: ElementEnd::Close(_, local), .. } => {
                depth -= 1;
                visit(Event::Close(local.as_str()))?;
            }
            Token::Text { text } | Token::Cdata { text, .. } => visit(Event::Text(text.as_str()))?,
            _ => {}
        }
    }
    if depth == 0 { Ok(true) } else { Err(DAMAGED) }
}

pub(super) fn read(bytes: &[u8]) -> Result<Vec<Page>, ImportError> {
    let zip = &mut Zip::open(bytes)?;
    let sheets = sheet_parts(zip)?;
    let mut book = Book { strings: shared_strings(zip)?, styles: styles(zip)?, text_length: 0 };
    let (mut pages, mut cells) = (Vec::new(), 0);
    for (name, part) in sheets {
        let page = book.read_sheet(zip, &name, &part)?;
        cells += page.area();
        at_most(cells, MOST_CELLS, "cells")?;
        pages.push(page);
    }
    Ok(pages)
}

/// Each visible sheet's name, and the part that holds it.
fn sheet_parts(zip: &mut Zip) -> Result<Vec<(String, String)>, ImportError> {
    let mut sheets = Vec::new();
    let is_workbook = walk(zip, "xl/workbook.xml", &mut |event| {
        if let Event::Open("sheet", sheet) = event
            && matches!(sheet.get("state"), "" | "visible")
        {
            sheets.push((plain(sheet.get("name")), sheet.get("id").to_owned(), String::new()));
        }
        at_most(sheets.len(), MOST_SHEETS, "sheets")
    })?;
    if !is_workbook {
        return Err(ImportError::OtherFormat("a zip file that is not an xlsx workbook"));
    }
    walk(zip, "xl/_rels/workbook.xml.rels", &mut |event| {
        if let Event::Open("Relationship", link) = event
            && let (id, target) = (link.get("Id"), link.get("Target"))
            && let Some(sheet) = sheets.iter_mut().find(|sheet| sheet.1 == id)
        {
            sheet.2 = target.strip_prefix('/').map_or_else(|| format!("xl/{target}"), String::from);
        }
        Ok(())
    })?;
    Ok(sheets.into_iter().map(|(name, _, part)| (name, part)).collect())
}

/// Gathers the text of a cell or shared string, without its formula or phonetic guide.
#[derive(Default)]
struct Gathered {
    text: String,
    in_value: bool,
    in_guide: bool,
}

impl Gathered {
    fn follow(&mut self, event: &Event) {
        match event {
            Event::Open("t" | "v", _) | Event::Close("t" | "v") => self.in_value = matches!(event, Event::Open(..)),
            Event::Open("rPh", _) | Event::Close("rPh") => self.in_guide = matches!(event, Event::Open(..)),
            Event::Text(text) if self.in_value && !self.in_guide => self.text.push_str(text),
            _ => {}
        }
    }

    fn take(&mut self) -> String {
        plain(&std::mem::take(&mut self.text))
    }
}

fn shared_strings(zip: &mut Zip) -> Result<Vec<String>, ImportError> {
    let (mut strings, mut gathered) = (Vec::new(), Gathered::default());
    walk(zip, "xl/sharedStrings.xml", &mut |event| {
        gathered.follow(&event);
        if let Event::Close("si") = event {
            strings.push(gathered.take());
        }
        at_most(strings.len(), MOST_CELLS, "cells")
    })?;
    Ok(strings)
}

/// What a cell's number format adds to the meaning of its number.
#[derive(Clone)]
enum Style {
    /// Excel makes dates of `2-5-1` and `1.5`; their day counts must not pass for numbers.
    Date,
    Percent,
    /// Text shown after the number, such as a unit.
    Suffix(String),
}

impl Style {
    fn of(code: &str) -> Self {
        let (mut suffix, mut symbols, mut characters) = (String::new(), String::new(), code.chars().take(255));
        while let Some(character) = characters.next() {
            match character {
                '"' => suffix.extend(characters.by_ref().take_while(|&c| c != '"')),
                '\\' => suffix.extend(characters.next()),
                '[' => _ = characters.find(|&c| c == ']'),
                '_' | '*' => _ = characters.next(),
                ';' => break,
                other => symbols.push(other.to_ascii_lowercase()),
            }
        }
        match symbols {
            _ if symbols.contains(['d', 'm', 'y', 'h', 's']) => Self::Date,
            _ if symbols.contains('%') => Self::Percent,
            _ => Self::Suffix(crate::units::Unit::named(&suffix).map_or(String::new(), |u| format!(" {}", u.symbol))),
        }
    }
}

fn styles(zip: &mut Zip) -> Result<Vec<Style>, ImportError> {
    let (mut formats, mut styles, mut in_cell_styles) = (Vec::new(), Vec::new(), false);
    walk(zip, "xl/styles.xml", &mut |event| {
        match event {
            Event::Open("cellXfs", _) | Event::Close("cellXfs") => in_cell_styles = matches!(event, Event::Open(..)),
            Event::Open("numFmt", format) if formats.len() < 1000 => {
                formats.push((format.get("numFmtId").parse::<u32>().ok(), Style::of(&plain(format.get("formatCode")))));
            }
            Event::Open("xf", style) if in_cell_styles => {
                let id = style.get("numFmtId").parse().ok();
                styles.push(match (formats.iter().find(|format| format.0 == id), id) {
                    (Some((_, style)), _) => style.clone(),
                    (None, Some(14..=22 | 27..=36 | 45..=47 | 50..=58)) => Style::Date,
                    (None, Some(9 | 10)) => Style::Percent,
                    (None, _) => Style::Suffix(String::new()),
                });
            }
            _ => {}
        }
        at_most(styles.len(), MOST_STYLES, "cell styles")
    })?;
    Ok(styles)
}

struct Book {
    strings: Vec<String>,
    styles: Vec<Style>,
    /// One shared string can fill every cell, so the text is bounded as it is copied out.
    text_length: usize,
}

#[derive(Default)]
struct OpenCell {
    column: usize,
    kind: String,
    style: usize,
    has_formula: bool,
}

impl Book {
    fn read_sheet(&mut self, zip: &mut Zip, name: &str, part: &str) -> Result<Page, ImportError> {
        let mut page = Page::new(name, Separator::Workbook);
        let (mut line, mut cells) = (0usize, Vec::new());
        let (mut cell, mut gathered) = (OpenCell::default(), Gathered::default());
        let exists = walk(zip, part, &mut |event| {
            gathered.follow(&event);
            page.hides_cells |=
                matches!(event, Event::Open("row" | "col", it) if matches!(it.get("hidden"), "1" | "true"));
            match event {
                Event::Open("row", row) => {
                    line = row.get("r").parse::<u32>().map_or(line.saturating_add(1), |line| line as usize);
                    cell.column = 0;
                }
                Event::Open("c", new) => {
                    let column = column_number(new.get("r")).unwrap_or(cell.column + 1);
                    at_most(column, MOST_COLUMNS, "columns")?;
                    let style = new.get("s").parse().unwrap_or(0);
                    cell = OpenCell { column, kind: new.get("t").into(), style, has_formula: false };
                    gathered.text.clear();
                }
                Event::Open("f", _) => cell.has_formula = true,
                Event::Close("c") => {
                    let text = self.cell_text(&cell, gathered.take())?;
                    if !text.is_empty() {
                        let blanks = cell.column.checked_sub(cells.len() + 1).ok_or(DAMAGED)?;
                        cells.extend(std::iter::repeat_n(String::new(), blanks).chain([text]));
                    }
                }
                Event::Close("row") => page.push(Row { line, cells: std::mem::take(&mut cells), is_adrift: false })?,
                _ => {}
            }
            Ok(())
        })?;
        if exists { Ok(page) } else { Err(DAMAGED) }
    }

    fn cell_text(&mut self, cell: &OpenCell, value: String) -> Result<String, ImportError> {
        let text = match (cell.kind.as_str(), self.styles.get(cell.style)) {
            ("" | "n", _) if value.is_empty() && cell.has_formula => "formula not calculated".into(),
            _ if value.is_empty() => value,
            ("s", _) => value.parse().ok().and_then(|index: usize| self.strings.get(index)).ok_or(DAMAGED)?.clone(),
            ("b", _) => (if value == "0" { "FALSE" } else { "TRUE" }).into(),
            ("d", _) | ("" | "n", Some(Style::Date)) => "a date".into(),
            ("" | "n", Some(Style::Percent)) => format!("{}%", value.parse::<f64>().map_err(|_| DAMAGED)? * 100.0),
            ("" | "n", Some(Style::Suffix(suffix))) => value + suffix,
            _ => value,
        };
        self.text_length += text.len();
        if self.text_length > MOST_BYTES { Err(ImportError::TooLarge) } else { Ok(text) }
    }
}

/// 28 for `AB7`.
fn column_number(reference: &str) -> Option<usize> {
    let letters = reference.bytes().take_while(u8::is_ascii_uppercase).take(5);
    Some(letters.fold(0, |number, letter| number * 26 + usize::from(letter - b'A') + 1)).filter(|&number| number > 0)
}

/// XML text without its escapes, on one line.
fn plain(xml: &str) -> String {
    let mut parts = xml.split('&');
    let mut text = String::from(parts.next().unwrap_or_default());
    for part in parts {
        let (name, rest) = part.split_once(';').unwrap_or(("", part));
        let code = match name.strip_prefix("#x") {
            Some(hex) => u32::from_str_radix(hex, 16).ok(),
            None => name.strip_prefix('#').and_then(|digits| digits.parse().ok()),
        };
        let named = [("amp", '&'), ("lt", '<'), ("gt", '>'), ("quot", '"'), ("apos", '\'')];
        let named = named.iter().find(|entity| entity.0 == name).map(|entity| entity.1);
        text.push(named.or(code.and_then(char::from_u32)).unwrap_or(char::REPLACEMENT_CHARACTER));
        text.push_str(rest);
    }
    let text = text.replace("_x000D_", "");
    text.trim().chars().map(|c| if c.is_control() { ' ' } else { c }).filter_map(plain_character).collect()
}
