//! What a unit needs so that its model makes a good counterexample.

use crate::{Encoder, Lattice, Survey, terms};
use byteback_boogie as boogie;
use byteback_classfile::Type as JavaType;
use byteback_hierarchy::{Hierarchy, OBJECT, Result, STRING};
use byteback_proof::{Input, Proof, Shape, Step, class_number};
use byteback_vimp::{Expr, Op, Sort};

/// Beyond so many blocks, a counterexample comes without its path.
const MAX_TRACED: usize = 4000;
/// A plain class for `Object` and each of the library's common interfaces.
const IMPLEMENTATIONS: [(&str, &str); 10] = [
    (OBJECT, STRING),
    ("java/lang/CharSequence", STRING),
    ("java/lang/Comparable", STRING),
    ("java/lang/Iterable", "java/util/ArrayList"),
    ("java/util/Collection", "java/util/ArrayList"),
    ("java/util/List", "java/util/ArrayList"),
    ("java/util/Set", "java/util/HashSet"),
    ("java/util/Map", "java/util/HashMap"),
    ("java/util/Queue", "java/util/ArrayDeque"),
    ("java/util/Deque", "java/util/ArrayDeque"),
];

/// The classes of the proof and of its inputs.
pub(crate) fn lattice(hierarchy: &Hierarchy, proof: &Proof, survey: &Survey) -> Result<Lattice> {
    let mut survey = survey.clone();
    proof.inputs.facts().iter().chain(&proof.inputs.probes()).for_each(|term| survey.add(term));
    proof.further_probes().iter().for_each(|term| survey.add(term));
    let witnesses: Vec<_> = proof.inputs.types().flat_map(|ty| witnesses(hierarchy, ty)).collect();
    Lattice::new(hierarchy, &survey, &witnesses)
}

fn plain_class(ty: &JavaType) -> Option<JavaType> {
    let JavaType::Class(name) = ty else { return None };
    IMPLEMENTATIONS.iter().find(|(interface, _)| *interface == &**name).map(|(_, class)| JavaType::class(class))
}

/// The type, and a few of its subtypes.
fn witnesses(hierarchy: &Hierarchy, ty: &JavaType) -> Vec<JavaType> {
    const MOST: usize = 8;
    let below = match ty {
        JavaType::Array(element) => {
            witnesses(hierarchy, element).into_iter().map(|each| JavaType::Array(each.into())).collect()
        }
        _ if let Some(plain) = plain_class(ty) => vec![plain],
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

    /// Ties each choice between blocks to a variable, so that a model tells its path.
    pub(crate) fn observe_path(&mut self) {
        let proof = self.proof;
        let mut ways_in = vec![0; proof.blocks.len()];
        proof.blocks.iter().flat_map(|block| &block.successors).for_each(|next| ways_in[*next] += 1);
        let is_fork = |nexts: &[usize]| nexts.len() > 1 && nexts.iter().all(|next| ways_in[*next] == 1);
        let forks = proof.blocks.iter().enumerate().filter(|(_, block)| is_fork(&block.successors));
        for (index, block) in forks.filter(|_| proof.blocks.len() <= MAX_TRACED) {
            let id = self.declare("turn", Sort::Ref, Shape::Scalar);
            self.result.unit.observed.push(id);
            self.result.observed.insert(id, proof.turn_after(index));
            for (next, turn) in block.successors.iter().zip(0..) {
                let is_taken = terms::equal(&boogie::Expr::new(boogie::Term::Variable(id)), &terms::number(turn));
                self.result.unit.blocks[*next].commands.insert(0, boogie::Command::Assume(is_taken));
            }
        }
    }

    pub(crate) fn observe_inputs(&mut self) {
        let is_whole = self.query.slice.is_none();
        let mut commands: Vec<_> = self.proof.inputs.probes().iter().map(|probe| self.observe(probe)).collect();
        // A slice would give strings and collections any size.
        let further = self
            .proof
            .further_probes()
            .into_iter()
            .filter(|probe| is_whole || !probe.any(|part| matches!(part.op, Op::Apply(_))));
        commands.extend(further.map(|probe| self.observe(&probe)));
        commands.extend(self.proof.inputs.facts().iter().map(|fact| boogie::Command::Assume(self.expr(fact))));
        self.result.unit.blocks[0].commands.extend(commands);
        self.done = self.probes.clone();
        let contents = Vec::from_iter(self.proof.contents().filter(|_| is_whole));
        let small: Vec<_> =
            self.proof.inputs.preferences(&contents).iter().map(|preference| self.expr(preference)).collect();
        // A class that the program has beats any size, since the reader can then try the counterexample.
        let references = self.proof.inputs.all.iter().filter(|input| input.value.sort == Sort::Ref);
        let nameable: Vec<_> = references
            .filter_map(|input| {
                let is_null = terms::equal(&self.probes[&input.value], &terms::number(0));
                let declared = if matches!(input.step, Step::Cast(..)) { None } else { Some(&input.ty) };
                let class = &self.probes[&class_number(&input.value)];
                Some(terms::any([is_null, self.result.lattice.is_nameable(class, declared?)?]))
            })
            .collect();
        let with_sizes = |classes: boogie::Expr| -> Vec<_> {
            let sized = small.iter().map(|small| terms::all([classes.clone(), small.clone()]));
            if small.is_empty() { vec![classes] } else { sized.collect() }
        };
        // Each preference that cannot be met costs a search.
        let plain = self.are_plain().into_iter().flat_map(with_sizes).step_by(2).take(2);
        let nameable = (!nameable.is_empty()).then(|| terms::all(nameable)).into_iter().flat_map(with_sizes);
        self.result.unit.preferences = plain.chain(nameable).chain(small.iter().cloned()).collect();
    }

    /// That each input which has one of those types is of its plain class. `None` if there is none.
    fn are_plain(&self) -> Option<boogie::Expr> {
        let is_plain = |input: &Input| {
            let number = terms::number(self.result.lattice.number_of(&plain_class(&input.ty)?));
            let is_null = terms::equal(&self.probes[&input.value], &terms::number(0));
            Some(terms::any([is_null, terms::equal(&self.probes[&class_number(&input.value)], &number)]))
        };
        let inputs = self.proof.inputs.all.iter().filter(|input| !matches!(input.step, Step::Cast(..)));
        let each: Vec<_> = inputs.filter_map(is_plain).collect();
        (!each.is_empty()).then(|| terms::all(each))
    }
}
