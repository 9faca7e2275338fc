//! The keys that a map is known to hold: it has just said so, or has just been given them.

use super::facts::Path;
use super::{Tracer, ValueId};
use byteback_hierarchy::is_value_class;
use byteback_vimp::{Callee, Expr, Op, Sort, Var};

#[derive(Clone, PartialEq)]
pub(super) struct Entry {
    map: ValueId,
    key: Expr,
    /// Under which the map holds the key.
    condition: Expr,
}

fn holds(path: &Path, condition: &Expr) -> bool {
    condition.is_true() || path.facts.contains(condition)
}

fn has(path: &Path, map: ValueId, key: &Expr) -> bool {
    path.keys.iter().any(|entry| (entry.map, &entry.key) == (map, key) && holds(path, &entry.condition))
}

pub(super) fn join_keys(arrivals: &[Path]) -> Vec<Entry> {
    let joined = arrivals[0].keys.iter().filter_map(|entry| {
        if arrivals.iter().all(|path| has(path, entry.map, &entry.key)) {
            return Some(Entry { condition: Expr::bool(true), ..entry.clone() });
        }
        arrivals.iter().all(|path| path.keys.contains(entry)).then(|| entry.clone())
    });
    joined.collect()
}

impl Tracer<'_> {
    /// The map and the key, if the call goes to a map of the library's. Equal keys give the same expression.
    fn lookup(&self, callee: &Callee, args: &[Expr]) -> Option<(ValueId, Expr)> {
        let (program, method) = (self.program, &callee.method);
        let is_map = ["containsKey", "get", "put", "putIfAbsent"].contains(&&*method.name)
            && method.class.name.starts_with("java/util/")
            && program.hierarchy.is_subclass(&method.class, "java/util/Map").unwrap_or(false)
            && program.has_only_ordinary_maps();
        let key = self.identity(args.get(1).filter(|_| is_map)?)?;
        let own = || Expr::var(Var(key as u32), Sort::Ref);
        Some((self.identity(&args[0])?, self.equal_to.get(&key).cloned().unwrap_or_else(own)))
    }

    pub(super) fn finds_key(&self, path: &Path, callee: &Callee, args: &[Expr]) -> bool {
        !path.keys.is_empty() && self.lookup(callee, args).is_some_and(|(map, key)| has(path, map, &key))
    }

    /// `before` are the entries that held before the call.
    pub(super) fn note_keys(
        &mut self,
        path: &mut Path,
        before: Vec<Entry>,
        callee: &Callee,
        args: &[Expr],
        result: &Expr,
    ) {
        let method = &callee.method;
        if let ([number], Some(var)) = (args, result.as_var())
            && is_value_class(&method.class.name)
            && &*method.name == "valueOf"
            && number.sort != Sort::Ref
        {
            self.equal_to.insert(var.0 as usize, Expr::new(Op::Call(callee.clone()), args.to_vec(), Sort::Ref));
        }
        let Some((map, key)) = self.lookup(callee, args) else { return };
        // Another key's `hashCode` may do anything.
        let before: Vec<Entry> = before.into_iter().filter(|entry| entry.key == key).collect();
        match &*method.name {
            "get" => path.keys = before,
            "containsKey" => path.keys = [before, vec![Entry { map, key, condition: result.clone() }]].concat(),
            // A map may drop other entries to make room.
            _ => path.keys = vec![Entry { map, key, condition: Expr::bool(true) }],
        }
    }
}
