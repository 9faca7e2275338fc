//! An outcome as bytes.

use crate::{Failure, Outcome, Value};
use byteback_boogie::{AssertionId, VariableId};
use std::time::Duration;

pub fn encode(outcome: &Outcome) -> Vec<u8> {
    let Outcome { failures, undecided, uncovered, cached: _, time, spent } = outcome;
    let mut bytes = vec![u8::from(*uncovered), u8::from(undecided.is_some())];
    bytes.extend(u32::try_from(time.as_micros()).unwrap_or(u32::MAX).to_le_bytes());
    bytes.extend(spent.to_le_bytes());
    bytes.extend((failures.len() as u32).to_le_bytes());
    for Failure { assertion, model } in failures {
        bytes.extend(assertion.0.to_le_bytes());
        bytes.extend((model.len() as u32).to_le_bytes());
        for (variable, value) in model {
            let (tag, payload) = match *value {
                Value::Bool(value) => (b'b', i128::from(value)),
                Value::Int(value) => (b'i', value),
                Value::Bits(value) => (b'v', value.into()),
                Value::Float(value) => (b'f', value.to_bits().into()),
            };
            bytes.extend(variable.0.to_le_bytes());
            bytes.push(tag);
            bytes.extend(payload.to_le_bytes());
        }
    }
    bytes.extend(undecided.iter().flat_map(|reason| reason.bytes()));
    bytes
}

/// The time is that of the proof, not of the look-up.
pub fn decode(bytes: &[u8]) -> Option<Outcome> {
    let mut reader = Reader(bytes);
    let [uncovered, undecided] = reader.array()?;
    let time = Duration::from_micros(reader.number()?.into());
    let spent = reader.number()?;
    let failures = (0..reader.number()?).map(|_| reader.failure()).collect::<Option<_>>()?;
    let reason = String::from_utf8(reader.0.into()).ok()?;
    Some(Outcome {
        failures,
        undecided: (undecided != 0).then_some(reason),
        uncovered: uncovered != 0,
        cached: true,
        time,
        spent,
    })
}

pub struct Reader<'a>(pub &'a [u8]);

impl<'a> Reader<'a> {
    pub fn array<const N: usize>(&mut self) -> Option<[u8; N]> {
        self.slice(N)?.try_into().ok()
    }

    pub fn slice(&mut self, length: usize) -> Option<&'a [u8]> {
        self.0.split_off(..length)
    }

    pub fn number(&mut self) -> Option<u32> {
        self.array().map(u32::from_le_bytes)
    }

    fn failure(&mut self) -> Option<Failure> {
        let assertion = AssertionId(self.number()?);
        let model = (0..self.number()?).map(|_| Some((VariableId(self.number()?), self.value()?)));
        Some(Failure { assertion, model: model.collect::<Option<_>>()? })
    }

    fn value(&mut self) -> Option<Value> {
        match (self.array()?, i128::from_le_bytes(self.array()?)) {
            ([b'b'], payload) => Some(Value::Bool(payload != 0)),
            ([b'i'], payload) => Some(Value::Int(payload)),
            ([b'v'], payload) => payload.try_into().ok().map(Value::Bits),
            ([b'f'], payload) => payload.try_into().ok().map(|bits| Value::Float(f64::from_bits(bits))),
            _ => None,
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::fuzz::{mutate, survives};

    #[test]
    fn an_outcome_comes_back_and_damage_never_panics() {
        let values = [Value::Bool(true), Value::Int(-1), Value::Bits(u64::MAX), Value::Float(0.5)];
        let failure = Failure { assertion: AssertionId(3), model: (0..).map(VariableId).zip(values).collect() };
        let outcome =
            Outcome { failures: vec![failure], undecided: Some("why".into()), cached: true, ..Outcome::default() };
        let bytes = encode(&outcome);
        assert_eq!(decode(&bytes), Some(outcome));
        survives(3000, |random| decode(&mutate(&bytes, random)).is_some());
    }
}
