//! The methods of `String`, and the functions of BBlib's `Texts`.

use crate::Value::{Bool, Characters, Constant, Integer, Text};
use crate::regex::Regex;
use crate::{MAX_LENGTH, Value, ascii, numbers};

/// The locales in which `i` and `I` are each other's case.
const NEUTRAL: [&str; 4] =
    ["java/util/Locale.ROOT", "java/util/Locale.ENGLISH", "java/util/Locale.US", "java/util/Locale.UK"];

pub fn evaluate(name: &str, descriptor: &str, args: &[Value]) -> Option<Value> {
    match (name, args) {
        ("<init>" | "valueOf" | "copyValueOf", _) => made(descriptor, args),
        (_, [Text(text), rest @ ..]) => {
            asked(name, text, rest).or_else(|| searched(name, text, rest)).or_else(|| derived(name, text, rest))
        }
        _ => None,
    }
}

fn slice(text: &[u16], from: i64, to: i64) -> Option<&[u16]> {
    text.get(usize::try_from(from).ok()?..usize::try_from(to).ok()?)
}

fn made(descriptor: &str, args: &[Value]) -> Option<Value> {
    Some(match (descriptor.get(1..3)?, args) {
        ("C)", [Integer(unit)]) => Value::of(&[*unit as u16]),
        ("I)" | "J)", [Integer(number)]) => Value::text(&number.to_string()),
        ("Z)", [Bool(value)]) => Value::text(&value.to_string()),
        ("Lj", [Text(text)]) | ("[C", [Characters(text)]) => Text(text.clone()),
        ("[C", [Characters(text), Integer(from), Integer(count)]) => Value::of(slice(text, *from, from + count)?),
        _ => return None,
    })
}

fn compare(text: &[u16], other: &[u16]) -> i64 {
    let difference = text.iter().zip(other).map(|(a, b)| i64::from(*a) - i64::from(*b)).find(|each| *each != 0);
    difference.unwrap_or(text.len() as i64 - other.len() as i64)
}

fn lowered(text: &[u16]) -> Option<Vec<u16>> {
    Some(ascii(text)?.to_ascii_lowercase().encode_utf16().collect())
}

fn is_whitespace(c: char) -> bool {
    matches!(c, '\t'..='\r' | '\u{1c}'..=' ')
}

fn asked(name: &str, text: &[u16], args: &[Value]) -> Option<Value> {
    let hash = |hash: i32, unit: &u16| hash.wrapping_mul(31).wrapping_add((*unit).into());
    Some(match (name, args) {
        ("length", []) => Value::count(text.len()),
        ("isEmpty", []) => Bool(text.is_empty()),
        ("isBlank", []) => Bool(ascii(text)?.chars().all(is_whitespace)),
        ("hashCode", []) => Integer(text.iter().fold(0, hash).into()),
        ("charAt", [Integer(index)]) => Integer(slice(text, *index, index + 1)?[0].into()),
        ("equals" | "contentEquals", [Text(other)]) => Bool(*text == **other),
        ("equalsIgnoreCase", [Text(other)]) => Bool(lowered(text)? == lowered(other)?),
        ("compareTo", [Text(other)]) => Integer(compare(text, other)),
        ("compareToIgnoreCase", [Text(other)]) => Integer(compare(&lowered(text)?, &lowered(other)?)),
        ("startsWith", [Text(part)]) => Bool(text.starts_with(part)),
        ("startsWith", [Text(part), Integer(from)]) => {
            Bool(slice(text, *from, text.len() as i64).is_some_and(|rest| rest.starts_with(part)))
        }
        ("endsWith", [Text(part)]) => Bool(text.ends_with(part)),
        ("contains", [Text(part)]) => Bool(places(text, part).next().is_some()),
        ("matches", [Text(regex)]) => Bool(Regex::parse(regex)?.matches(text)?),
        ("regionMatches", [Bool(true), from, Text(other), start, count]) => {
            let args = [from.clone(), Value::of(&lowered(other)?), start.clone(), count.clone()];
            asked(name, &lowered(text)?, &args)?
        }
        (
            "regionMatches",
            [Integer(from), Text(other), Integer(start), Integer(count @ 0..)]
            | [Bool(false), Integer(from), Text(other), Integer(start), Integer(count @ 0..)],
        ) => Bool(slice(text, *from, from + count).is_some_and(|own| Some(own) == slice(other, *start, start + count))),
        _ => return None,
    })
}

fn places<'a>(text: &'a [u16], part: &'a [u16]) -> impl DoubleEndedIterator<Item = i64> + 'a {
    (0..=text.len()).filter(|index| text[*index..].starts_with(part)).map(|index| index as i64)
}

fn searched(name: &str, text: &[u16], args: &[Value]) -> Option<Value> {
    let part = match args.first()? {
        Text(part) => part.to_vec(),
        Integer(unit) => vec![u16::try_from(*unit).ok()?],
        _ => return None,
    };
    let found = match (name, &args[1..]) {
        ("indexOf", []) => places(text, &part).next(),
        ("indexOf", [Integer(from)]) => places(text, &part).find(|index| *index >= (*from).min(text.len() as i64)),
        ("lastIndexOf", []) => places(text, &part).next_back(),
        ("lastIndexOf", [Integer(from)]) => places(text, &part).rfind(|index| index <= from),
        _ => return None,
    };
    Some(Integer(found.unwrap_or(-1)))
}

fn derived(name: &str, text: &[u16], args: &[Value]) -> Option<Value> {
    let is_neutral = matches!(args, [Constant(locale)] if NEUTRAL.contains(&locale.as_str()));
    let recased = |special: char| ascii(text).filter(|text| is_neutral || !text.contains(special));
    Some(match (name, args) {
        ("toString" | "intern", []) => Value::of(text),
        ("toCharArray", []) => Characters(text.into()),
        ("substring", [Integer(from)]) => Value::of(slice(text, *from, text.len() as i64)?),
        ("substring" | "subSequence", [Integer(from), Integer(to)]) => Value::of(slice(text, *from, *to)?),
        ("concat", [Text(other)]) => Value::of(&[text, other].concat()),
        ("repeat", [Integer(times)]) => {
            Value::of(&text.repeat(usize::try_from(*times).ok().filter(|times| *times <= MAX_LENGTH)?))
        }
        ("trim", []) => {
            let start = text.iter().take_while(|unit| **unit <= 0x20).count();
            let blanks = text[start..].iter().rev().take_while(|unit| **unit <= 0x20).count();
            Value::of(&text[start..text.len() - blanks])
        }
        ("strip", []) => Value::text(ascii(text)?.trim_matches(is_whitespace)),
        ("stripLeading", []) => Value::text(ascii(text)?.trim_start_matches(is_whitespace)),
        ("stripTrailing", []) => Value::text(ascii(text)?.trim_end_matches(is_whitespace)),
        ("toUpperCase", _) => Value::text(&recased('i')?.to_ascii_uppercase()),
        ("toLowerCase", _) => Value::text(&recased('I')?.to_ascii_lowercase()),
        ("replace", [Integer(from), Integer(to)]) => {
            Text(text.iter().map(|unit| if i64::from(*unit) == *from { *to as u16 } else { *unit }).collect())
        }
        ("replace", [Text(from), Text(to)]) => Value::of(&Regex::literal(from).split(text, usize::MAX)?.join(&**to)),
        ("replaceAll" | "replaceFirst", [Text(regex), Text(to)]) if !has_references(to) => {
            let most = if name == "replaceAll" { usize::MAX } else { 2 };
            Value::of(&Regex::parse(regex)?.split(text, most)?.join(&**to))
        }
        ("split", [Text(regex)]) => split(text, regex, 0)?,
        ("split", [Text(regex), Integer(limit)]) => split(text, regex, *limit)?,
        _ => return None,
    })
}

/// Whether a replacement has a `$` or a backslash, which do not stand for themselves.
fn has_references(replacement: &[u16]) -> bool {
    replacement.iter().any(|unit| b"$\\".iter().any(|special| u16::from(*special) == *unit))
}

fn split(text: &[u16], regex: &[u16], limit: i64) -> Option<Value> {
    let mut parts = Regex::parse(regex)?.split(text, if limit > 0 { limit as usize } else { usize::MAX })?;
    if limit == 0 && parts.len() > 1 {
        while parts.pop_if(|part| part.is_empty()).is_some() {}
    }
    Some(Value::Texts(parts.into_iter().map(Into::into).collect()))
}

pub fn model(name: &str, args: &[Value]) -> Option<Value> {
    let [Text(text)] = args else { return None };
    Some(match name {
        "isInt" => Bool(numbers::is_decimal(text, 32)?),
        "isLong" => Bool(numbers::is_decimal(text, 64)?),
        "isDigits" => Bool(text.iter().all(|unit| (0x30..=0x39).contains(unit))),
        "isBlankText" => return asked("isBlank", text, &[]),
        "backwards" => Value::text(&String::from_utf16(text).ok()?.chars().rev().collect::<String>()),
        _ => return None,
    })
}
