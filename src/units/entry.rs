//! A quantity as the user entered it. The text is what is kept, so nothing drifts and no typing is lost.

use super::{ReadError, Scale, System, Unit, read_quantity, trimmed};
use serde::{Deserialize, Deserializer, Serialize, Serializer, de};
use std::marker::PhantomData;

/// Something that the user must supply or mend before a check can finish.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Need {
    /// The path of the field in the vessel file, which is also its id on the page.
    pub(crate) field: String,
    pub(crate) what: String,
}

impl Need {
    pub(crate) fn new(field: impl Into<String>, what: impl Into<String>) -> Self {
        Self { field: field.into(), what: what.into() }
    }
}

/// A value, or what is needed to get it.
pub(crate) type Input<T = f64> = Result<T, Need>;

#[derive(Clone, Copy, Debug, PartialEq)]
enum Least {
    AboveZero,
    Zero,
    Unbounded,
}

/// What one sort of field accepts.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Kind {
    pub(crate) scale: Scale,
    least: Least,
    most: f64,
}

/// The types of [`Entry`].
pub(crate) mod kind {
    use super::{Kind, Least, Scale};

    pub(crate) trait Typed {
        const KIND: Kind;
    }

    macro_rules! kinds {
        ($($name:ident: $scale:ident, $least:ident, $most:expr;)*) => {$(
            #[derive(Clone, Debug, Default, PartialEq)]
            pub(crate) struct $name;
            impl Typed for $name {
                const KIND: Kind = Kind { scale: Scale::$scale, least: Least::$least, most: $most };
            }
        )*};
    }

    kinds! {
        Length: Length, AboveZero, 1e4;
        Distance: Length, Zero, 1e4;
        Position: Arm, Unbounded, 1e4;
        Short: Short, AboveZero, 1e3;
        Gap: Short, Zero, 1e3;
        Reading: Short, Unbounded, 1e3;
        Area: Area, AboveZero, 1e6;
        AreaOrNone: Area, Zero, 1e6;
        DrainArea: SmallArea, Zero, 1e3;
        Volume: Volume, Zero, 1e7;
        Weight: Weight, AboveZero, 1e10;
        WeightOrNone: Weight, Zero, 1e10;
        Displacement: Displacement, AboveZero, 1e10;
        Angle: Angle, AboveZero, 180.0;
        Slope: Angle, Zero, 90.0;
        Tilt: Angle, Unbounded, 90.0;
        Density: Density, AboveZero, 25_000.0;
        Percent: Percent, Zero, 1.0;
        Count: Count, Zero, 5000.0;
    }
}

impl Kind {
    pub(crate) fn signed(self) -> bool {
        self.least == Least::Unbounded
    }

    /// Reads stored text, which names its unit.
    pub(crate) fn read(self, text: &str) -> Result<f64, ReadError> {
        let value = read_quantity(text, self.scale.dimension(), None)?;
        match self.least {
            Least::AboveZero | Least::Zero if value < 0.0 => Err(ReadError::Negative),
            Least::AboveZero if value < 1e-9 => Err(ReadError::Zero),
            _ if value.abs() > self.most => Err(ReadError::TooLarge(System::Metric.brief(self.scale, self.most))),
            _ if self.scale == Scale::Count && value.fract() != 0.0 => Err(ReadError::NotWhole),
            _ => Ok(value),
        }
    }

    /// The text to store for what was typed: a bare number gains the unit shown beside the field.
    pub(crate) fn stored(self, typed: &str, system: System) -> String {
        let typed = typed.trim();
        match read_quantity(typed, self.scale.dimension(), None) {
            Err(ReadError::NoUnit) => system.with_symbol(self.scale, typed),
            _ => typed.into(),
        }
    }

    /// The text to show in a field: what was typed, or its value in this system if it was typed in the other.
    pub(crate) fn editable(self, stored: &str, system: System) -> String {
        let symbol = system.symbol(self.scale);
        if let Some(number) = stored.strip_suffix(symbol).map(str::trim_end)
            && self.stored(number, system) == stored
        {
            return number.into();
        }
        let Ok(value) = self.read(stored) else { return stored.into() };
        let unit = stored.trim_start_matches(|c: char| !c.is_alphabetic());
        let is_metric = Unit::named(unit).is_some_and(|unit| (unit.size.log10().fract()).abs() < 1e-9);
        if is_metric == (system == System::Metric) { stored.into() } else { self.plain_number(value, system, 1) }
    }

    fn plain_number(self, value: f64, system: System, extra_decimals: usize) -> String {
        let decimals = system.decimals(self.scale) + extra_decimals;
        trimmed(system.shown(self.scale, value), decimals).replace(',', "").replace('−', "-")
    }
}

/// A typed field of the vessel file: blank, a quantity with its unit, or text that could not be read.
#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Entry<K> {
    pub(crate) text: String,
    kind: PhantomData<K>,
}

impl<K: kind::Typed> Entry<K> {
    pub(crate) fn new(text: impl Into<String>) -> Self {
        Self { text: text.into(), kind: PhantomData }
    }

    /// An entry for a computed value, in the vessel's own unit and well past the precision shown.
    pub(crate) fn of(value: f64, system: System) -> Self {
        Self::new(system.with_symbol(K::KIND.scale, &K::KIND.plain_number(value, system, 3)))
    }

    pub(crate) fn is_blank(&self) -> bool {
        self.text.is_empty()
    }

    /// The value, where blank and unreadable text can be treated alike. Never use it to default a rule's input.
    pub(crate) fn value(&self) -> Option<f64> {
        K::KIND.read(&self.text).ok()
    }

    /// The value of a required field.
    pub(crate) fn need(&self, field: &str, what: &str) -> Input {
        required(K::KIND, &self.text, field, what)
    }

    /// The value of a field that may be left blank; unreadable text is still a need.
    pub(crate) fn optional(&self, field: &str, what: &str) -> Input<Option<f64>> {
        if self.is_blank() { Ok(None) } else { self.need(field, what).map(Some) }
    }

    /// The value, or `default` if the field is blank.
    pub(crate) fn or(&self, default: f64, field: &str, what: &str) -> Input {
        if self.is_blank() { Ok(default) } else { self.need(field, what) }
    }
}

fn required(kind: Kind, text: &str, field: &str, what: &str) -> Input {
    if text.is_empty() {
        return Err(Need::new(field, what));
    }
    kind.read(text).map_err(|error| Need::new(field, format!("{what}: {error}")))
}

/// How text that could not be read is saved, so that a plain string in a file is always a good quantity.
#[derive(Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
struct Unread {
    unread: String,
}

impl<K: kind::Typed> Serialize for Entry<K> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        if self.is_blank() || self.value().is_some() {
            serializer.serialize_str(&self.text)
        } else {
            Unread { unread: self.text.clone() }.serialize(serializer)
        }
    }
}

impl<'de, K: kind::Typed> Deserialize<'de> for Entry<K> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_any(EntryVisitor(K::KIND)).map(Self::new)
    }
}

struct EntryVisitor(Kind);

impl<'de> de::Visitor<'de> for EntryVisitor {
    type Value = String;

    fn expecting(&self, formatter: &mut std::fmt::Formatter) -> std::fmt::Result {
        formatter.write_str("a quantity with its unit, such as \"12.5 ft\"")
    }

    fn visit_str<E: de::Error>(self, text: &str) -> Result<String, E> {
        if !text.is_empty() {
            self.0.read(text).map_err(E::custom)?;
        }
        Ok(text.into())
    }

    fn visit_u64<E: de::Error>(self, number: u64) -> Result<String, E> {
        self.visit_f64(number as f64)
    }

    fn visit_i64<E: de::Error>(self, number: i64) -> Result<String, E> {
        self.visit_f64(number as f64)
    }

    fn visit_f64<E: de::Error>(self, number: f64) -> Result<String, E> {
        self.visit_str(&number.to_string())
    }

    fn visit_unit<E: de::Error>(self) -> Result<String, E> {
        Ok(String::new())
    }

    fn visit_map<A: de::MapAccess<'de>>(self, map: A) -> Result<String, A::Error> {
        Unread::deserialize(de::value::MapAccessDeserializer::new(map)).map(|text| text.unread)
    }
}
