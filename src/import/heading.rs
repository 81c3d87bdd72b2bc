//! What a heading says: its words, its unit and its positive direction.

use super::error::excerpt;
use super::numeral::Toward;
use crate::units::{Dimension, Unit};

const LONGEST: usize = 200;
const COMBINING_ACCENTS: std::ops::RangeInclusive<char> = '\u{300}'..='\u{36F}';
/// Units that name no single size, or that are not read without asking.
const DOUBTFUL: &str = "ton tons rad rads radian radians grad gon yd yds yard yards dm kip kips knm nm";

#[derive(Clone, Debug, Default)]
pub(super) struct Heading {
    pub(super) text: String,
    /// In lower case; numbers and signs are words too.
    pub(super) words: Vec<String>,
    pub(super) units: Vec<Unit>,
    pub(super) doubtful_unit: Option<String>,
    /// Whether the numbers below are in hundreds, thousands or the like.
    pub(super) is_scaled: bool,
    /// The first number, with any unit right after it: the `10°` of `KN 10°`.
    pub(super) number: Option<(String, Option<Unit>)>,
}

struct Word {
    text: String,
    in_brackets: bool,
}

impl Heading {
    pub(super) fn of(text: &str) -> Self {
        Self::stacked(&[text])
    }

    /// The heading made of these cells, top first.
    pub(super) fn stacked(layers: &[&str]) -> Self {
        let layers: Vec<&str> = layers.iter().copied().filter(|layer| !layer.is_empty()).collect();
        let mut heading = Self { text: excerpt(&layers.join(" ")), ..Self::default() };
        for layer in layers {
            heading.add(&split_words(layer));
        }
        heading
    }

    fn add(&mut self, words: &[Word]) {
        for (index, word) in words.iter().enumerate() {
            let text = word.text.as_str();
            let neighbour = |index: usize| words.get(index).filter(|other| other.in_brackets == word.in_brackets);
            let before = neighbour(index.wrapping_sub(1)).map_or("", |word| &word.text);
            let after = neighbour(index + 1).map_or("", |word| &word.text);
            let unit = self.unit_of(word, after);
            if is_digits(text) {
                let is_power_of_ten = lists("10 100 1000 1,000 102 103", text);
                self.is_scaled |=
                    is_power_of_ten && (matches!(before, "x" | "/" | "in") || (index == 0 && after == "x"));
                self.is_scaled |= text == "000" || (is_power_of_ten && word.in_brackets && after != "%");
                let sign = if before == "-" { "-" } else { "" };
                self.number.get_or_insert((format!("{sign}{text}"), None));
            } else if is_digits(before) && unit.is_some() {
                if let Some((number, own_unit @ None)) = &mut self.number
                    && number.ends_with(before)
                {
                    *own_unit = unit;
                }
            } else if let Some(unit) = unit {
                if !self.units.contains(&unit) {
                    self.units.push(unit);
                }
            } else if text == "kn" && (word.in_brackets || self.has("weight displacement")) && !self.has("arm lever") {
                self.doubtful_unit = Some("kN".into());
            } else if lists(DOUBTFUL, text) || (word.in_brackets && text == "n") {
                self.doubtful_unit = Some(text.into());
            }
            self.is_scaled |= lists("thousands hundreds tenths hundredths", text);
            self.words.push(match text {
                "p" if word.in_brackets || lists("+ - to", before) => "port".into(),
                "s" if word.in_brackets || lists("+ - to", before) => "starboard".into(),
                _ => text.into(),
            });
        }
    }

    fn unit_of(&self, word: &Word, after: &str) -> Option<Unit> {
        let ends_a_phrase = after.is_empty() || lists("+ - / above abv ab from fwd forward aft eighths wl", after);
        let is_unit = match word.text.as_str() {
            // KG is also the height of the centre of gravity.
            "kg" => word.in_brackets || !self.words.is_empty(),
            "in" => ends_a_phrase,
            "m" | "t" => word.in_brackets || ends_a_phrase || Unit::named(after).is_some(),
            "l" | "sg" | "sf" | "cum" => false,
            _ => true,
        };
        Unit::named(&word.text).filter(|_| is_unit)
    }

    /// Whether any of the space-separated `words` is in the heading.
    pub(super) fn has(&self, words: &str) -> bool {
        self.position(words).is_some()
    }

    pub(super) fn position(&self, words: &str) -> Option<usize> {
        self.words.iter().position(|word| lists(words, word))
    }

    /// Whether every unit named is of this dimension: `ft-deg` is no length.
    pub(super) fn fits(&self, dimension: Dimension) -> bool {
        self.units.iter().all(|unit| unit.dimension == dimension)
    }

    pub(super) fn names(&self, dimension: Dimension) -> bool {
        self.units.iter().any(|unit| unit.dimension == dimension)
    }

    /// Whether the heading names `side` or its opposite.
    pub(super) fn mentions(&self, side: Toward) -> bool {
        (0..self.words.len()).any(|index| self.side_at(index, side).is_some())
    }

    /// Which of `side` and its opposite counts as positive, if the heading is clear about it.
    pub(super) fn positive(&self, side: Toward) -> Option<Toward> {
        let sides: Vec<Toward> = (0..self.words.len()).filter_map(|index| self.side_at(index, side)).collect();
        let signs: Vec<bool> = (self.words.iter())
            .filter(|word| lists("+ pos positive plus - neg negative minus", word))
            .map(|word| lists("+ pos positive plus", word))
            .collect();
        match (&sides[..], &signs[..]) {
            // A lone hyphen may be only a dash, as in "Heel - port".
            ([_], [false]) if !self.has("ve neg negative minus") => None,
            (&[named], [] | [true]) => Some(named),
            (&[named], [false]) => Some(named.opposite()),
            (&[first, second], &[a, b]) if first != second && a != b => Some(if a { first } else { second }),
            _ => None,
        }
    }

    /// Whether the word at `index` follows “from”.
    pub(super) fn is_measured_from(&self, index: usize) -> bool {
        self.words[..index].iter().rfind(|word| *word != "the").is_some_and(|word| word == "from")
    }

    fn side_at(&self, index: usize, side: Toward) -> Option<Toward> {
        let word = &self.words[index];
        let next = self.words.get(index + 1).map_or("", String::as_str);
        let is_datum = next.starts_with("perp") || lists("end pp", next) || self.is_measured_from(index);
        Toward::named(word).filter(|&named| (named == side || named == side.opposite()) && !is_datum && word.len() > 1)
    }
}

/// Whether `word` is one of the space-separated `words`.
pub(super) fn lists(words: &str, word: &str) -> bool {
    words.split(' ').any(|known| known == word)
}

pub(super) fn is_digits(word: &str) -> bool {
    word.trim_start_matches('.').starts_with(|c: char| c.is_ascii_digit())
}

fn split_words(layer: &str) -> Vec<Word> {
    let mut text = layer.chars().take(LONGEST).collect::<String>().to_ascii_lowercase();
    for (phrase, word) in [("long ton", "longton"), ("short ton", "shortton"), ("metric ton", "metricton"), ("^", "")] {
        text = text.replace(phrase, word).replace(&phrase.replace(' ', "_"), word);
    }
    for (phrase, word) in
        [("g'z", "gz"), ("g0z", "gz"), ("g1z", "gz"), ("g₁z", "gz"), ("w.l", "wl"), ("×", " x "), ("*", " x ")]
    {
        text = text.replace(phrase, word);
    }
    for phrase in ["kn.m", "kn·m", "kn-m", "(kn m)", "[kn m]"] {
        text = text.replace(phrase, " knm ");
    }
    let characters = without_dots_in_initials(&text.chars().collect::<Vec<_>>());
    let (mut words, mut in_brackets, mut start) = (Vec::new(), false, 0);
    while let Some(&first) = characters.get(start) {
        let end = word_end(&characters, start);
        let follows = |test: fn(char) -> bool| start > 0 && test(characters[start - 1]);
        let precedes = |test: fn(char) -> bool| characters.get(end).copied().is_some_and(test);
        let is_word = match first {
            '(' | '[' | '{' | ')' | ']' | '}' => {
                in_brackets = matches!(first, '(' | '[' | '{');
                false
            }
            '-' => {
                !(follows(|c| c.is_alphanumeric() || COMBINING_ACCENTS.contains(&c)) && precedes(char::is_alphanumeric))
            }
            '\'' | '"' => follows(|c| c.is_ascii_digit() || "([".contains(c)) && !precedes(char::is_alphabetic),
            '.' => end > start + 1,
            other => other.is_alphanumeric() || "+°%/".contains(other),
        };
        if is_word {
            words.push(Word { text: characters[start..end].iter().collect(), in_brackets });
        }
        start = end;
    }
    words
}

/// `V.C.G.` is VCG, but `t.m` is a tonne-metre.
fn without_dots_in_initials(characters: &[char]) -> Vec<char> {
    let is_letter = |index: usize| characters.get(index).is_some_and(char::is_ascii_alphabetic);
    let is_initial = |index: usize| is_letter(index) && !is_letter(index.wrapping_sub(1)) && !is_letter(index + 1);
    let joins = |index: usize| {
        let ends = [index.wrapping_sub(1), index + 1];
        characters[index] == '.' && ends.into_iter().all(is_initial)
    };
    let is_moment = |index: usize| {
        let is_in_a_run = (index >= 2 && joins(index - 2)) || (index + 2 < characters.len() && joins(index + 2));
        !is_in_a_run && matches!(characters[index - 1..=index + 1], ['t' | 'n', _, 'm'] | ['m', _, 't'])
    };
    (0..characters.len()).filter(|&index| !joins(index) || is_moment(index)).map(|index| characters[index]).collect()
}

fn word_end(characters: &[char], start: usize) -> usize {
    let is_digit = |index: usize| characters.get(index).is_some_and(char::is_ascii_digit);
    let is_mark = |index: usize| matches!(characters.get(index), Some('.' | ',')) && is_digit(index + 1);
    let mut end = start + 1;
    if is_digit(start) || (characters[start] == '.' && is_mark(start)) {
        while is_digit(end) || is_mark(end) {
            end += 1;
        }
    } else if characters[start].is_alphabetic() {
        while characters.get(end).is_some_and(|c| c.is_alphabetic()) {
            end += 1;
        }
        let is_length = matches!(characters[start..end], ['m'] | ['f', 't'] | ['i', 'n'] | ['c', 'm']);
        end += usize::from(is_length && matches!(characters.get(end), Some('2' | '3' | '²' | '³')));
    }
    end
}
