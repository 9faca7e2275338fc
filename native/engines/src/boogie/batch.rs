//! Gets Boogie's word on each of many procedures, so that one that breaks Boogie costs no other.

use super::output::{Report, Verdict};
use super::program::{Program, Round};
use crate::process::End;
use crate::{Error, tools};
use byteback_boogie::Printed;

/// Comes first in each run. A Boogie that does not refute it is not believed.
const CANARY: &str = "procedure canary() { var x: int; assert x > 0; }\n";

/// A report whose lines count from the start of its own procedure's text, or why there is none.
pub type Reply = Result<Report, String>;

pub type Verify = fn(&Program, &[Printed], Round) -> Result<Vec<Reply>, Error>;

/// Makes no search for the procedure that broke a run, so that it costs them all.
pub fn verify_once(program: &Program, procedures: &[Printed], round: Round) -> Result<Vec<Reply>, Error> {
    let breakdown = match run(program, procedures, round)? {
        Ok(replies) => return Ok(replies),
        Err(breakdown) => breakdown,
    };
    match breakdown.reached {
        None if breakdown.hung => return Err(program.broken("it does not answer")),
        None => check_health(program, round)?,
        Some(_) => {}
    }
    Ok(vec![Err(breakdown.reason); procedures.len()])
}

fn check_health(program: &Program, round: Round) -> Result<(), Error> {
    run(program, &[], round)?.map(drop).map_err(|alone| program.broken(&alone.reason))
}

pub fn verify(program: &Program, procedures: &[Printed], round: Round) -> Result<Vec<Reply>, Error> {
    if procedures.is_empty() {
        return Ok(Vec::new());
    }
    let breakdown = match run(program, procedures, round)? {
        Ok(replies) => return Ok(replies),
        Err(breakdown) => breakdown,
    };
    if breakdown.reached.is_none() {
        check_health(program, round)?;
    }
    if procedures.len() == 1 {
        return Ok(vec![Err(breakdown.reason)]);
    }
    // Nothing that a broken run said is kept. The suspect runs again alone, unless it has used up its time.
    let suspect = breakdown.reached.filter(|reached| *reached < procedures.len());
    let (before, rest) = procedures.split_at(suspect.unwrap_or(procedures.len() / 2));
    let (alone, after) = rest.split_at(usize::from(suspect.is_some()));
    let mut replies = verify(program, before, round)?;
    if breakdown.hung && !alone.is_empty() {
        replies.push(Err(breakdown.reason));
    } else {
        replies.extend(verify(program, alone, round)?);
    }
    replies.extend(verify(program, after, round)?);
    Ok(replies)
}

struct Breakdown {
    /// How many procedures after the canary had their verdict, if the canary had.
    reached: Option<usize>,
    hung: bool,
    reason: String,
}

fn run(program: &Program, procedures: &[Printed], round: Round) -> Result<Result<Vec<Reply>, Breakdown>, Error> {
    let text: String = [CANARY].into_iter().chain(procedures.iter().map(|procedure| &*procedure.text)).collect();
    let (output, end) = program.run(&text, procedures.len() + 1, round)?;
    let report = |name: &str| output.reports.iter().find(|report| report.procedure == name);
    let canary = report("canary");
    let sound = canary.is_some_and(|canary| canary.verdict == Verdict::Errors && canary.unexpected.is_none());
    let reports: Vec<_> = procedures.iter().map_while(|procedure| report(&procedure.procedure)).collect();
    if !sound || end != End::Exited || !output.is_complete() || reports.len() < procedures.len() {
        let said = canary.and_then(|canary| canary.unexpected.as_ref()).or(output.unexpected.as_ref());
        let reason = match said {
            Some(said) => unexpected(said),
            None if end == End::Deadline => program.limits.out_of_time(),
            None if canary.is_some() && !sound => "it did not refute a false assertion".into(),
            None => "Boogie stopped without a complete report".into(),
        };
        return Ok(Err(Breakdown { reached: sound.then_some(reports.len()), hung: end == End::Deadline, reason }));
    }
    let mut lines_before = CANARY.lines().count();
    let replies = procedures.iter().zip(reports).map(|(procedure, report)| {
        let mut report = report.clone();
        report.errors.iter_mut().for_each(|error| error.line = error.line.saturating_sub(lines_before));
        lines_before += procedure.text.lines().count();
        report.unexpected.as_deref().map(unexpected).map_or(Ok(report), Err)
    });
    Ok(Ok(replies.collect()))
}

fn unexpected(said: &str) -> String {
    format!("Boogie gave an unexpected answer: {}", tools::excerpt(said))
}
