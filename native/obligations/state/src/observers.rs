//! Finds what a counterexample needs to describe the inputs. It adds nothing to the proof.

use crate::State;
use byteback_classfile::Type;
use byteback_hierarchy::FieldId;
use byteback_proof::{Command, Inputs, Observers};
use byteback_vimp::{Expr, Var};
use rustc_hash::FxHashMap;

const BOXES: [(&str, &str, Type); 2] = [
    ("java/lang/Integer", "intOf(Ljava/lang/Object;)I byteback/", Type::Int),
    ("java/lang/Long", "longOf(Ljava/lang/Object;)J byteback/", Type::Long),
];

/// The value of each variable that is assigned, or `None` if that depends on the path.
type Definitions<'a> = FxHashMap<Var, Option<&'a Expr>>;

/// The term without variables that are assigned, so that it means the same everywhere.
fn expanded(term: &Expr, definitions: &Definitions) -> Option<Expr> {
    let mut is_fixed = true;
    let whole = term.replace(&mut |part| {
        let value = definitions.get(&part.as_var()?)?.and_then(|value| expanded(value, definitions));
        is_fixed &= value.is_some();
        value
    });
    is_fixed.then_some(whole)
}

impl State<'_> {
    pub(crate) fn describe_inputs(&self, inputs: &mut Inputs) {
        inputs.observers = self.observers();
        for ty in Vec::from_iter(inputs.types().cloned()) {
            let Type::Class(name) = &ty else { continue };
            let Ok(class) = self.program.hierarchy.class(name) else { continue };
            if class.access.is_interface() {
                inputs.interfaces.insert(ty);
            } else if class.access.is_enum() && !inputs.enums.contains_key(&ty) {
                let constants = FieldId::all(&class).filter(|field| field.access.is_enum());
                inputs.enums.insert(ty, constants.map(|field| format!("{field:?}")).collect());
            }
        }
        if !inputs.sizes.is_empty() {
            let mut definitions = Definitions::default();
            for command in self.graph.blocks().iter().flat_map(|block| &block.commands) {
                if let Command::Assign(var, value) = command {
                    definitions.entry(*var).and_modify(|known| *known = None).or_insert(Some(value));
                }
            }
            let fixed = inputs.sizes.iter().filter_map(|(list, size)| Some((*list, expanded(size, &definitions)?)));
            inputs.sizes = fixed.collect();
        }
    }

    fn observers(&self) -> Observers {
        let find = |prefix: &str, arity| self.functions.find(prefix, arity);
        // A function that overrides share has no class in its key.
        let of_string = |method: &str, arity| {
            find(&format!("{method} java/lang/String "), arity).or_else(|| find(&format!("{method}  "), arity))
        };
        let boxed = |(class, prefix, held): (&str, &str, Type)| Some((Type::class(class), find(prefix, 1)?, held));
        let count = find("count(Ljava/lang/Object;)I byteback/specs/Contents ", 1);
        Observers {
            length: of_string("length()I", 1),
            char_at: of_string("charAt(I)C", 2),
            intern: of_string("intern()Ljava/lang/String;", 1),
            count,
            at: find("at(Ljava/lang/Object;I)Ljava/lang/Object; byteback/specs/Contents ", 2),
            holdings: count.and_then(|_| self.heaps.on_entry(self.program.contents()?).cloned()),
            boxes: BOXES.into_iter().filter_map(boxed).collect(),
        }
    }
}
