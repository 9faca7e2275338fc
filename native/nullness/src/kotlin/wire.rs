//! As much of Protocol Buffers as Kotlin's metadata needs.

#[derive(Clone, Copy)]
enum Value<'a> {
    Number(u64),
    Bytes(&'a [u8]),
}

/// A message's fields, by their numbers.
#[derive(Default)]
pub struct Message<'a>(Vec<(u64, Value<'a>)>);

fn number(rest: &mut &[u8]) -> Option<u64> {
    let length = rest.iter().take(10).position(|byte| byte & 0x80 == 0)? + 1;
    Some(rest.split_off(..length)?.iter().rev().fold(0, |value, byte| value << 7 | u64::from(byte & 0x7f)))
}

/// A length, and then that many bytes.
pub fn delimited<'a>(rest: &mut &'a [u8]) -> Option<&'a [u8]> {
    let length = usize::try_from(number(rest)?).ok()?;
    rest.split_off(..length)
}

impl<'a> Message<'a> {
    pub fn parse(mut rest: &'a [u8]) -> Option<Message<'a>> {
        let mut fields = Vec::new();
        while !rest.is_empty() {
            let key = number(&mut rest)?;
            let value = match key & 7 {
                0 => Value::Number(number(&mut rest)?),
                1 => Value::Bytes(rest.split_off(..8)?),
                2 => Value::Bytes(delimited(&mut rest)?),
                5 => Value::Bytes(rest.split_off(..4)?),
                _ => return None,
            };
            fields.push((key >> 3, value));
        }
        Some(Message(fields))
    }

    pub fn number(&self, field: u64) -> Option<u64> {
        self.0.iter().find_map(|each| match each {
            (own, Value::Number(value)) if *own == field => Some(*value),
            _ => None,
        })
    }

    pub fn all(&self, field: u64) -> impl Iterator<Item = Message<'a>> {
        self.0.iter().filter_map(move |each| match each {
            (own, Value::Bytes(bytes)) if *own == field => Message::parse(bytes),
            _ => None,
        })
    }

    pub fn one(&self, field: u64) -> Option<Message<'a>> {
        self.all(field).next()
    }
}

#[cfg(test)]
mod tests {
    use super::Message;

    #[test]
    fn reads_numbers_and_nested_messages() {
        let message = Message::parse(&[0x08, 0x96, 0x01, 0x1a, 0x02, 0x10, 0x07]).unwrap();
        assert_eq!(
            (message.number(1), message.one(3).unwrap().number(2), message.number(2)),
            (Some(150), Some(7), None)
        );
    }

    #[test]
    fn refuses_what_is_cut_short() {
        for bytes in [&[0x08][..], &[0x08, 0x96], &[0x1a, 0x05, 0x00], &[0x0b]] {
            assert!(Message::parse(bytes).is_none());
        }
    }
}
