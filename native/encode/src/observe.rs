//! What a unit needs so that its model makes a good counterexample.

use crate::{Encoder, Lattice, Survey, terms};
use byteback_boogie as boogie;
use byteback_classfile::Type as JavaType;
use byteback_hierarchy::{Hierarchy, OBJECT, Result, STRING};
use byteback_proof::{Proof, Shape};
use byteback_vimp::{Expr, Op};

/// The classes of the proof and of its inputs.
pub(crate) fn lattice(hierarchy: &Hierarchy, proof: &Proof, survey: &Survey) -> Result<Lattice> {
    let mut survey = survey.clone();
    proof.inputs.facts().iter().chain(&proof.inputs.probes()).for_each(|term| survey.add(term));
    let witnesses: Vec<_> = proof.inputs.types().flat_map(|ty| witnesses(hierarchy, ty)).collect();
    Lattice::new(hierarchy, &survey, &witnesses)
}

/// The type, and a few of its subtypes.
fn witnesses(hierarchy: &Hierarchy, ty: &JavaType) -> Vec<JavaType> {
    const MOST: usize = 8;
    let below = match ty {
        JavaType::Array(element) => {
            witnesses(hierarchy, element).into_iter().map(|each| JavaType::Array(each.into())).collect()
        }
        JavaType::Class(name) if &**name == OBJECT => vec![JavaType::class(STRING)],
        JavaType::Class(name) if hierarchy.is_subject(name) => {
            let subtypes = hierarchy.class(name).and_then(|class| hierarchy.subtypes(&class)).unwrap_or_default();
            subtypes.iter().take(MOST).map(|class| JavaType::Class(class.name.clone())).collect()
        }
        _ => Vec::new(),
    };
    [vec![ty.clone()], below].concat()
}

impl Encoder<'_> {
    /// Ties a term to a variable whose value the engine reports.
    pub(crate) fn observe(&mut self, term: &Expr) -> boogie::Command {
        let variable = self.probes.get(term).cloned().unwrap_or_else(|| {
            let id = self.declare("observed", term.sort, Shape::Scalar);
            self.result.unit.observed.push(id);
            self.result.observed.insert(id, term.clone());
            boogie::Expr::new(boogie::Term::Variable(id))
        });
        self.probes.insert(term.clone(), variable.clone());
        boogie::Command::Assume(terms::equal(&variable, &self.expr(term)))
    }

    pub(crate) fn observe_inputs(&mut self) {
        let mut commands: Vec<_> = self.proof.inputs.probes().iter().map(|probe| self.observe(probe)).collect();
        commands.extend(self.proof.inputs.facts().iter().map(|fact| boogie::Command::Assume(self.expr(fact))));
        self.result.unit.blocks[0].commands.extend(commands);
        self.done = self.probes.clone();
        let small: Vec<_> = self.proof.inputs.preferences().iter().map(|preference| self.expr(preference)).collect();
        // A class that the program has beats any size, since the reader can then try the counterexample.
        let classes = self.proof.inputs.probes().into_iter().filter(|probe| probe.op == Op::ClassNumber);
        let nameable: Vec<_> = classes
            .map(|class| {
                let is_null = terms::equal(&self.probes[&class.args[0]], &terms::number(0));
                terms::any([is_null, self.result.lattice.is_nameable(&self.probes[&class])])
            })
            .collect();
        let nameable = (!nameable.is_empty()).then(|| terms::all(nameable));
        let both = nameable
            .iter()
            .flat_map(|nameable| small.iter().map(|small| terms::all([nameable.clone(), small.clone()])));
        let unsized_or_unnamed = nameable.iter().filter(|_| small.is_empty()).chain(&small).cloned();
        self.result.unit.preferences = both.chain(unsized_or_unnamed).collect();
    }
}
