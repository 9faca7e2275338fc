//! Prints a stage of the pipeline instead of proving it.

use crate::selection::{Part, Task};
use crate::verdict::Entry;
use crate::{Error, triage};
use byteback_analysis::{Program, is_lambda_body};
use byteback_encode::{Query, Survey, encode};
use byteback_hierarchy::{MethodId, Result};
use byteback_model::MethodResult;
use byteback_proof::Effort;
use rayon::prelude::*;
use std::io::Write;

/// How many methods' text is held in memory at once.
const CHUNK: usize = 512;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Stage {
    Vimp,
    Boogie,
}

/// Gives the methods that could not be printed.
#[allow(clippy::disallowed_methods, reason = "nothing is recalled of it")]
pub fn print(
    program: &Program,
    tasks: &[Task],
    stage: Stage,
    out: &mut (dyn Write + Send),
) -> std::result::Result<Vec<MethodResult>, Error> {
    let mut left_out = Vec::new();
    for (chunk, first) in tasks.chunks(CHUNK).zip((0..).step_by(CHUNK)) {
        let text = |(index, task): (usize, &Task)| match stage {
            Stage::Vimp => vimp(
                program,
                task,
                tasks[..first + index].last().is_none_or(|before| before.class.name != task.class.name),
            ),
            Stage::Boogie => boogie(program, task, first + index),
        };
        for (task, text) in chunk.iter().zip(chunk.par_iter().enumerate().map(text).collect::<Vec<_>>()) {
            match text {
                Ok(text) => out
                    .write_all(text.as_bytes())
                    .map_err(|error| Error(format!("cannot write the output: {error}")))?,
                Err(obstacle) => {
                    let mut entry = Entry::new(task);
                    entry.obstruct(obstacle)?;
                    left_out.push(entry.0);
                }
            }
        }
    }
    Ok(left_out)
}

/// A class's lambda bodies go with the first of its methods.
fn vimp(program: &Program, task: &Task, is_first_of_class: bool) -> Result<String> {
    let own =
        task.parts.iter().filter_map(|part| if let Part::Method(method) = part { Some(method.clone()) } else { None });
    let lambdas = MethodId::all(&task.class).filter(|method| is_first_of_class && is_lambda_body(method));
    own.chain(lambdas)
        .filter(MethodId::has_body)
        .map(|method| Ok(format!("method {method}\n{}\n", program.lift(&method)?)))
        .collect()
}

/// The first round of each proof: only a solver can tell which guesses to drop, or that other numbers are needed.
fn boogie(program: &Program, task: &Task, number: usize) -> Result<String> {
    let mut text = String::new();
    for (index, part) in task.parts.iter().enumerate() {
        let needs = triage::needs(program, part)?;
        if !needs.has_proof {
            continue;
        }
        let proof = triage::proof(program, task, part, Effort::Plain, needs.first_zeal())?;
        let survey = Survey::of(&proof.blocks);
        let query = Query::whole(survey.best_numbers(proof.arithmetic));
        let encoded = encode(&program.hierarchy, &proof, &survey, &query)?;
        text += &byteback_boogie::print(&encoded.unit, &format!("m{number}_{index}_")).text;
    }
    Ok(text)
}
