//! Strings, boxes and collections, with what a model says that they hold.

use crate::values::{Model, Sample, integer, primitive_sample};
use byteback_classfile::Type;
use byteback_hierarchy::type_name;
use byteback_proof::{Contents, Proof, Returned, class_number};
use byteback_vimp::Expr;
use rustc_hash::FxHashMap;

const SEQUENCES: [&str; 3] = ["ArrayList", "LinkedList", "ArrayDeque"];
const TABLES: [&str; 4] = ["HashSet", "LinkedHashSet", "HashMap", "LinkedHashMap"];

pub struct Reader<'a> {
    proof: &'a Proof,
    model: &'a Model,
    /// The calls on the path, by which the code has looked at elements.
    calls: Vec<&'a Returned>,
    /// The literal for each interned string.
    texts: FxHashMap<i128, String>,
}

fn quoted(units: impl Iterator<Item = u16>) -> String {
    let spelt = units.map(|unit| match unit {
        0x22 | 0x5c => format!("\\{}", unit as u8 as char),
        0x20..0x7f => (unit as u8 as char).to_string(),
        // A Unicode escape for a line break would end the line in Java source.
        0..0x20 => format!("\\{unit:03o}"),
        _ => format!("\\u{unit:04x}"),
    });
    format!("\"{}\"", spelt.collect::<String>())
}

impl<'a> Reader<'a> {
    pub fn new(proof: &'a Proof, model: &'a Model, calls: Vec<&'a Returned>) -> Reader<'a> {
        let literals = proof.inputs.constants.iter().filter(|(name, _)| name.starts_with('"'));
        let texts = literals.filter_map(|(name, value)| Some((integer(model, value)?, name.clone()))).collect();
        Reader { proof, model, calls, texts }
    }

    /// `None` if it is of no class that holds something. `known` has the names of other objects.
    pub fn object(
        &mut self,
        term: &Expr,
        class: &Type,
        is_input: bool,
        known: &FxHashMap<i128, String>,
    ) -> Option<String> {
        let name = type_name(class);
        match self.proof.inputs.observers.contents(term, class, is_input)? {
            Contents::Boxed(value, ty) => {
                Some(format!("{name}.valueOf({})", primitive_sample(self.model, &ty, &value)?))
            }
            Contents::Text { length, characters, interned } => self.text(term, length, &characters, interned),
            Contents::Items { count, elements } => {
                let is_sequence = SEQUENCES.contains(&name.as_str());
                let count = integer(self.model, &count).filter(|_| is_sequence || TABLES.contains(&name.as_str()))?;
                let listed = usize::try_from(count).ok().and_then(|count| elements.get(..count));
                let listed = listed.filter(|_| is_sequence).unwrap_or_default();
                let listed: Vec<_> = listed.iter().map(|element| self.element(element, known)).collect();
                let held = match count {
                    ..=0 => String::new(),
                    _ if listed.iter().all(Option::is_none) => format!("/* size {count} */"),
                    _ => {
                        let listed = listed.iter().map(|element| element.as_deref().unwrap_or("_"));
                        format!("Arrays.asList({})", listed.collect::<Vec<_>>().join(", "))
                    }
                };
                Some(format!("new {name}<>({held})"))
            }
        }
    }

    /// Only an element that the code has taken out is known to have the collection's type.
    fn element(&mut self, element: &Expr, known: &FxHashMap<i128, String>) -> Option<String> {
        let reference = integer(self.model, element)?;
        let call = self
            .calls
            .iter()
            .find(|call| matches!(call.ty, Type::Class(_)) && integer(self.model, &call.value) == Some(reference));
        let Some(&call) = call else { return (reference == 0).then(|| "null".to_owned()) };
        if let Some(name) = known.get(&reference) {
            return Some(name.clone());
        }
        let Sample::Class(class, true) = self.model.get(&class_number(&call.value))? else { return None };
        Some(self.object(&call.value, class, false, known).unwrap_or(format!("new {}()", type_name(class))))
    }

    /// What the proof does not ask about is made up, so that unequal strings look unequal.
    fn text(
        &mut self,
        term: &Expr,
        length: Option<Expr>,
        characters: &[Expr],
        interned: Option<Expr>,
    ) -> Option<String> {
        let value = |term: &Expr| integer(self.model, term);
        let interned = interned.as_ref().and_then(value).filter(|interned| *interned != 0).or(value(term))?;
        if let Some(equal) = self.texts.get(&interned) {
            let is_literal = self.proof.inputs.constants.iter().any(|(name, _)| name == equal);
            return Some(if is_literal { format!("new String({equal})") } else { equal.clone() });
        }
        let length = length.as_ref().and_then(value).unwrap_or(1).max(0);
        let spelt = |letter: u8| {
            let unit = |index: usize| characters.get(index).and_then(value).and_then(|unit| u16::try_from(unit).ok());
            let shown = length.min(characters.len().max(8) as i128) as usize;
            let start = quoted((0..shown).map(|index| unit(index).unwrap_or(letter.into())));
            match length - shown as i128 {
                0 => start,
                rest => format!("{start} + \"{}\".repeat({rest})", letter as char),
            }
        };
        let unused = (b'a'..=b'z').map(spelt).find(|text| self.texts.values().all(|known| known != text));
        let text = unused.unwrap_or_else(|| format!("new String({})", spelt(b'a')));
        self.texts.insert(interned, text.clone());
        Some(text)
    }
}

#[cfg(test)]
mod tests {
    #[test]
    fn a_string_stays_one_literal() {
        assert_eq!(super::quoted("a\"\\\n1é".encode_utf16()), r#""a\"\\\0121\u00e9""#);
    }
}
