//! Format strings, as far as `java.util.Formatter` is certain to accept them. The functions are BBlib's `Formats`.

use crate::Value;

/// What a conversion takes, numbered as in BBlib.
#[derive(Clone, Copy, PartialEq)]
enum Kind {
    Anything = 0,
    Integer = 1,
    Floating = 2,
    Character = 3,
}

#[derive(Default)]
struct Format {
    /// For each argument up to the last that is used.
    demands: Vec<Option<Kind>>,
    /// The text outside the conversions, and their widths.
    least_length: usize,
    /// The argument for the next conversion that names none.
    next: usize,
}

/// Takes a number of up to three digits from the front.
fn number(rest: &mut &str) -> Option<usize> {
    let length = rest.bytes().take_while(u8::is_ascii_digit).count();
    let value = rest[..length].parse().ok().filter(|_| length <= 3)?;
    *rest = &rest[length..];
    Some(value)
}

impl Format {
    fn parse(text: &[u16]) -> Option<Format> {
        let (text, mut format) = (String::from_utf16(text).ok()?, Format::default());
        let mut rest = text.as_str();
        while let Some((plain, after)) = rest.split_once('%') {
            format.least_length += plain.encode_utf16().count();
            format.least_length += usize::from(after.starts_with('%'));
            rest = after.strip_prefix(['%', 'n']).or_else(|| format.conversion(after))?;
        }
        format.least_length += rest.encode_utf16().count();
        Some(format)
    }

    /// Reads what follows a `%`, and gives the rest.
    fn conversion<'a>(&mut self, mut rest: &'a str) -> Option<&'a str> {
        let mut ahead = rest;
        let index = match (number(&mut ahead), ahead.strip_prefix('$')) {
            (Some(position), Some(after)) => {
                rest = after;
                position.checked_sub(1)?
            }
            _ => {
                self.next += 1;
                self.next - 1
            }
        };
        let (flags, mut rest) = rest.split_at(rest.find(|c| !"-#+ 0,(".contains(c))?);
        let width = number(&mut rest);
        let has_precision = rest.starts_with('.');
        if has_precision {
            rest = &rest[1..];
            number(&mut rest)?;
        }
        let letter = rest.chars().next()?;
        let (kind, allowed, takes_precision) = match letter {
            's' | 'S' | 'b' | 'B' => (Kind::Anything, "-", true),
            'c' => (Kind::Character, "-", false),
            'd' => (Kind::Integer, "-+ 0,(", false),
            'x' | 'X' | 'o' => (Kind::Integer, "-#0", false),
            'f' => (Kind::Floating, "-#+ 0,(", true),
            'e' | 'E' => (Kind::Floating, "-#+ 0(", true),
            _ => return None,
        };
        let has = |flag: char| flags.contains(flag);
        let is_sound = flags.chars().all(|flag| allowed.contains(flag) && flags.matches(flag).count() == 1)
            && (takes_precision || !has_precision)
            && (width.is_some() || !has('-') && !has('0'))
            && !(has('-') && has('0') || has('+') && has(' '));
        self.demands.resize(self.demands.len().max(index + 1), None);
        (*self.demands[index].get_or_insert(kind) == kind).then_some(())?;
        // A change of case can shorten a text that is padded already.
        self.least_length += width.filter(|_| letter != 'S').unwrap_or(0);
        is_sound.then_some(&rest[1..])
    }
}

pub fn model(name: &str, args: &[Value]) -> Option<Value> {
    let [Value::Text(text), rest @ ..] = args else { return None };
    let format = Format::parse(text)?;
    Some(match (name, rest) {
        ("arityOf", []) => Value::count(format.demands.len()),
        ("leastLengthOf", []) => Value::count(format.least_length),
        ("demandOf", [Value::Integer(index)]) => {
            Value::Integer(format.demands.get(usize::try_from(*index).ok()?)?.unwrap_or(Kind::Anything) as i64)
        }
        _ => return None,
    })
}
