//! Reading a quantity as people type it: `12,5`, `12' 6"`, `12-6-4`, `6 1/2 in`, `9,435 lb`.

use super::{Dimension, FOOT, INCH, Unit};

/// Far beyond any vessel, and small enough that products of several stay finite.
const LARGEST: f64 = 1e12;

#[derive(Clone, Debug, PartialEq, thiserror::Error)]
pub(crate) enum ReadError {
    #[error("“{0}” is not a number. Type digits, such as 12.5")]
    NotANumber(String),
    #[error("“{0}” is not a unit that Evenkeel knows. Use ft, in, m, lb, kg, LT or the like")]
    UnknownUnit(String),
    #[error("“tons” could be long, short or metric, which differ by up to 12 %. Type LT, short tons or t")]
    BareTons,
    #[error("{given} is not a unit for {wanted}")]
    WrongDimension { given: &'static str, wanted: &'static str },
    #[error("The unit is missing. Write it after the number, such as “12 ft” or “800 kg”")]
    NoUnit,
    #[error("“{0}” could be thousands or a decimal. Leave the comma out, or use a decimal point")]
    AmbiguousComma(String),
    #[error("In feet and inches, the inches must be below 12 and the eighths below 8")]
    InchesOverflow,
    #[error("This cannot be negative. Type it without the minus sign")]
    Negative,
    #[error("This must be more than zero")]
    Zero,
    #[error("This must be a whole number")]
    NotWhole,
    #[error("This must be at most {0}")]
    TooLarge(String),
}

/// Reads `text` as a quantity of `dimension`, in the core's units. A bare number takes `assumed`, if there is one.
pub(crate) fn read_quantity(text: &str, dimension: Dimension, assumed: Option<Unit>) -> Result<f64, ReadError> {
    let plain = plain_characters(text);
    let plain = plain.trim();
    let (sign, magnitude) = match plain.strip_prefix('-') {
        Some(rest) => (-1.0, rest),
        None => (1.0, plain.strip_prefix('+').unwrap_or(plain)),
    };
    let value = read_magnitude(magnitude.trim_start(), dimension, assumed).map_err(|error| match error {
        ReadError::NotANumber(_) => ReadError::NotANumber(text.trim().chars().take(40).collect()),
        other => other,
    })?;
    if value <= LARGEST { Ok(sign * value + 0.0) } else { Err(ReadError::TooLarge("a trillion".into())) }
}

/// Undoes what phone keyboards and word processors do to minus signs, quotes and fractions.
fn plain_characters(text: &str) -> String {
    let mut plain = String::with_capacity(text.len());
    for character in text.chars() {
        match character {
            '−' | '–' | '—' => plain.push('-'),
            '’' | '‘' | '′' => plain.push('\''),
            '”' | '“' | '″' => plain.push('"'),
            '⁄' => plain.push('/'),
            '½' => plain.push_str(" 1/2"),
            '¼' => plain.push_str(" 1/4"),
            '¾' => plain.push_str(" 3/4"),
            '⅛' => plain.push_str(" 1/8"),
            '⅜' => plain.push_str(" 3/8"),
            '⅝' => plain.push_str(" 5/8"),
            '⅞' => plain.push_str(" 7/8"),
            space if space.is_whitespace() => plain.push(' '),
            other => plain.push(other),
        }
    }
    plain
}

fn read_magnitude(text: &str, dimension: Dimension, assumed: Option<Unit>) -> Result<f64, ReadError> {
    if dimension == Dimension::Length
        && let Some(length) = feet_inches_eighths(text)
    {
        return length;
    }
    let (digits, rest) = split_number(text);
    if digits.is_empty() {
        return Err(ReadError::NotANumber(text.into()));
    }
    if dimension == Dimension::Length
        && let Some(inches) = inches_after_feet(rest)
    {
        return Ok(read_number(digits, true)? * FOOT + inches?);
    }
    let unit = match (rest.is_empty(), assumed) {
        (true, _) if dimension == Dimension::Number => return read_number(digits, true),
        (true, Some(unit)) => unit,
        (true, None) => return Err(ReadError::NoUnit),
        (false, _) => read_unit(rest)?,
    };
    if unit.dimension != dimension {
        return Err(ReadError::WrongDimension { given: unit.symbol, wanted: dimension.noun() });
    }
    // Where three decimals are as likely as thousands, "1,234" is refused.
    let comma_groups = !matches!(unit.symbol, "m" | "t" | "m²" | "m³" | "t·m" | "t/m³" | "°" | "ft" | "in" | "LT");
    Ok(read_number(digits, comma_groups)? * unit.size)
}

fn read_unit(text: &str) -> Result<Unit, ReadError> {
    if matches!(text.to_ascii_lowercase().trim_end_matches('.'), "ton" | "tons") {
        return Err(ReadError::BareTons);
    }
    Unit::named(text).ok_or_else(|| ReadError::UnknownUnit(text.chars().take(20).collect()))
}

/// Splits the leading number, fraction and all, from what follows.
fn split_number(text: &str) -> (&str, &str) {
    let end = text.find(|c: char| !(c.is_ascii_digit() || matches!(c, '.' | ',' | '/' | ' ' | '-')));
    let (digits, rest) = text.split_at(end.unwrap_or(text.len()));
    (digits.trim(), rest.trim())
}

/// The loftsman's `12-6-4`. Two parts alone are not taken: `12-6` could be a range.
fn feet_inches_eighths(text: &str) -> Option<Result<f64, ReadError>> {
    let parts: Vec<f64> =
        text.split('-').map(|part| part.trim().parse::<u32>().ok().map(f64::from)).collect::<Option<_>>()?;
    let [feet, inches, eighths] = parts[..] else { return None };
    let fits = inches < 12.0 && eighths < 8.0;
    Some(if fits { Ok(feet * FOOT + (inches + eighths / 8.0) * INCH) } else { Err(ReadError::InchesOverflow) })
}

/// The `' 6"` of `12' 6"`, as a length.
fn inches_after_feet(rest: &str) -> Option<Result<f64, ReadError>> {
    let (feet_mark, inches) = rest.split_at(rest.find(|c: char| c.is_ascii_digit())?);
    if Unit::named(feet_mark)?.symbol != "ft" || feet_mark.ends_with('.') {
        return None;
    }
    let (digits, inch_mark) = split_number(inches);
    // "12 ft2" is an area, not 12 ft 2 in.
    if inch_mark.is_empty() && feet_mark.ends_with(['t', 'T', '^']) {
        return None;
    }
    if !inch_mark.is_empty() && Unit::named(inch_mark)?.symbol != "in" {
        return None;
    }
    Some(read_number(digits, false).and_then(|n| if n < 12.0 { Ok(n * INCH) } else { Err(ReadError::InchesOverflow) }))
}

fn read_number(text: &str, comma_groups: bool) -> Result<f64, ReadError> {
    let not_a_number = || ReadError::NotANumber(text.into());
    if let Some((front, denominator)) = text.split_once('/') {
        let (whole, numerator) = front.trim().rsplit_once([' ', '-']).unwrap_or(("0", front));
        let integer = |part: &str| part.trim().parse::<u32>().map(f64::from).map_err(|_| not_a_number());
        let (numerator, denominator) = (integer(numerator)?, integer(denominator)?);
        // "61/2" is 6 1/2 with the space lost, not 30.5.
        return if numerator < denominator {
            Ok(integer(whole)? + numerator / denominator)
        } else {
            Err(not_a_number())
        };
    }
    if text.bytes().all(|byte| byte.is_ascii_digit() || byte == b'.') {
        return text.parse().map_err(|_| not_a_number());
    }
    let commas = text.matches(',').count();
    let decimal_mark = match (text.rfind(','), text.rfind('.')) {
        (Some(comma), Some(point)) if comma > point => ',',
        (Some(_), None) if commas == 1 && !is_grouped(text) => ',',
        (Some(_), None) if commas == 1 && !comma_groups => return Err(ReadError::AmbiguousComma(text.into())),
        _ => '.',
    };
    let (whole, fraction) = text.rsplit_once(decimal_mark).unwrap_or((text, ""));
    let all_digits = |part: &str| part.bytes().all(|byte| byte.is_ascii_digit());
    if !(all_digits(whole) || is_grouped(whole)) || !all_digits(fraction) {
        return Err(not_a_number());
    }
    format!("{}.{fraction}", whole.replace([',', '.', ' '], "")).parse().map_err(|_| not_a_number())
}

/// Whether `text` is a whole number in groups of three.
fn is_grouped(text: &str) -> bool {
    let mut groups = text.split([',', '.', ' ']);
    let first = groups.next().unwrap_or_default();
    (1..=3).contains(&first.len())
        && !first.starts_with('0')
        && !text.contains('-')
        && groups.all(|group| group.len() == 3)
}
