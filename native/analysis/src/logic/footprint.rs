//! The objects whose state a pure method may read, in terms of its parameters.

use super::{Definition, Dependency};
use crate::Program;
use byteback_hierarchy::{MethodId, Result};
use byteback_vimp::{Callee, Expr, Op, Region, Sort, Var};
use rustc_hash::FxHashMap;
use std::collections::BTreeMap;

/// A longer path is taken as all that its start leads to.
const MAX_PATH_SIZE: u32 = 4;

/// Where a reference comes from. A path is a parameter or a static field, followed by fields.
#[derive(Clone, Debug, PartialEq)]
pub enum Origin {
    At(Expr),
    /// Some object that the one at the path leads to, through the regions of the footprint.
    Beyond(Expr),
    Anywhere,
}

/// For each region of fields or elements, the objects at which it is read.
pub type Footprint = BTreeMap<Region, Vec<Origin>>;

#[derive(Default)]
struct Flow {
    /// By the parameter, or `None` for the result.
    slots: FxHashMap<(MethodId, Option<Var>), Vec<Origin>>,
    footprint: Footprint,
    has_grown: bool,
}

fn add(known: &mut Vec<Origin>, more: &[Origin]) -> bool {
    let before = known.len();
    for origin in more {
        known.extend((!known.contains(origin)).then(|| origin.clone()));
    }
    known.len() > before
}

/// The origin of what the region holds at an object.
fn through(region: &Region, object: &Origin) -> Origin {
    match object {
        Origin::At(path)
            if matches!(region, Region::Field(_))
                && path.size() < MAX_PATH_SIZE
                && !path.any(|step| matches!(&step.op, Op::Read(earlier) if earlier == region)) =>
        {
            Origin::At(Expr::read(region.clone(), vec![path.clone()]))
        }
        Origin::At(path) | Origin::Beyond(path) => Origin::Beyond(start_of(path)),
        Origin::Anywhere => Origin::Anywhere,
    }
}

fn start_of(path: &Expr) -> Expr {
    path.args.first().map_or_else(|| path.clone(), start_of)
}

impl Flow {
    fn pass(&mut self, method: &MethodId, slot: Option<Var>, origins: &[Origin]) {
        self.has_grown |= add(self.slots.entry((method.clone(), slot)).or_default(), origins);
    }

    fn held(&self, method: &MethodId, slot: Option<Var>) -> Vec<Origin> {
        self.slots.get(&(method.clone(), slot)).cloned().unwrap_or_default()
    }

    fn read(&mut self, region: &Region, objects: &[Origin]) {
        add(self.footprint.entry(region.clone()).or_default(), objects);
    }

    /// Notes the reads and calls in a part of `method`, and gives the origins of its value if that is a reference.
    fn origins(
        &mut self,
        program: &Program,
        method: &MethodId,
        expr: &Expr,
        done: &mut FxHashMap<Expr, Vec<Origin>>,
    ) -> Result<Vec<Origin>> {
        if let Some(known) = done.get(expr) {
            return Ok(known.clone());
        }
        let args = expr.args.iter().map(|arg| self.origins(program, method, arg, done)).collect::<Result<Vec<_>>>()?;
        let found = match &expr.op {
            Op::Var(parameter) => self.held(method, Some(*parameter)),
            Op::IfThenElse => args.concat(),
            // The state of `null` is unspecified, and is read like that of any object.
            Op::Null | Op::Read(Region::Static(_)) => vec![Origin::At(expr.clone())],
            Op::Read(region) => {
                self.read(region, &args[0]);
                args[0].iter().map(|object| through(region, object)).collect()
            }
            Op::Call(callee) => self.call(program, callee, &args)?,
            _ => vec![Origin::Anywhere],
        };
        let mut origins = Vec::new();
        add(&mut origins, if expr.sort == Sort::Ref { &found } else { &[] });
        done.insert(expr.clone(), origins.clone());
        Ok(origins)
    }

    fn call(&mut self, program: &Program, callee: &Callee, args: &[Vec<Origin>]) -> Result<Vec<Origin>> {
        let (meaning, mut result) = (program.meaning(callee)?, Vec::new());
        for method in meaning.defined() {
            (0..).zip(args).for_each(|(index, arg)| self.pass(method, Some(Var(index)), arg));
            result.extend(self.held(method, None));
        }
        for opaque in meaning.opaque() {
            for dependency in &opaque.reads {
                match dependency {
                    Dependency::At(region, index) => self.read(region, &args[*index]),
                    Dependency::Whole(region) => self.read(region, &[Origin::Anywhere]),
                    Dependency::Objects | Dependency::Everything => {}
                }
            }
            result.push(Origin::Anywhere);
        }
        Ok(result)
    }
}

impl Program {
    pub fn footprint(&self, method: &MethodId, definition: &Definition) -> Result<Footprint> {
        let mut flow = Flow { has_grown: true, ..Flow::default() };
        for (index, _) in (0..).zip(method.argument_types()).filter(|(_, ty)| Sort::of(ty) == Sort::Ref) {
            flow.pass(method, Some(Var(index)), &[Origin::At(Expr::var(Var(index), Sort::Ref))]);
        }
        while std::mem::take(&mut flow.has_grown) {
            for member in &definition.reached {
                let result = flow.origins(self, member, &self.logic(member)?.value, &mut FxHashMap::default())?;
                flow.pass(member, None, &result);
            }
        }
        Ok(flow.footprint)
    }
}
