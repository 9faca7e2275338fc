//! Reads what Boogie prints under `/trace`. A line that is not known here voids the verdict that it comes with.

use std::time::Duration;

/// The name under which Boogie reads its standard input.
pub const INPUT: &str = "stdin.bpl";
/// How the line with its version starts.
pub const VERSION: &str = "Boogie program verifier version ";

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Verdict {
    Verified,
    Errors,
    /// Boogie 2.4.1 says "timed out" of the resource limit too.
    Limit,
    Other,
}

/// What Boogie said of one procedure.
#[derive(Clone, Debug)]
pub struct Report {
    pub procedure: String,
    pub verdict: Verdict,
    pub time: Duration,
    pub errors: Vec<Counterexample>,
    /// The first line about it that was not understood.
    pub unexpected: Option<String>,
}

#[derive(Clone, Debug)]
pub struct Counterexample {
    pub line: usize,
    /// Names and their values, if models were asked for.
    pub model: Option<Vec<(String, String)>>,
}

#[derive(Default)]
pub struct Output {
    pub reports: Vec<Report>,
    /// The count of verified procedures in the closing line.
    pub verified: Option<usize>,
    /// The first line since the last verdict that was not understood.
    pub unexpected: Option<String>,
    verifying: Option<String>,
    passage: Passage,
}

#[derive(Default, PartialEq)]
enum Passage {
    #[default]
    None,
    Model,
    LegalParameters,
}

impl Output {
    pub fn read(&mut self, line: &str) {
        if self.verified.is_some() && !line.is_empty() || self.understand(line).is_none() {
            self.unexpected.get_or_insert_with(|| line.into());
        }
    }

    /// Boogie got to its end, and its count agrees with what it said of each procedure.
    pub fn is_complete(&self) -> bool {
        let verified = self.reports.iter().filter(|report| report.verdict == Verdict::Verified).count();
        self.verified == Some(verified) && self.unexpected.is_none()
    }

    fn understand(&mut self, line: &str) -> Option<()> {
        if self.passage == Passage::Model {
            return self.model_line(line);
        }
        if self.passage == Passage::LegalParameters
            && (line.starts_with("  ") && !line.starts_with("  [") || line == "Legal parameters are:")
        {
            return Some(());
        }
        self.passage = Passage::None;
        if let Some(name) = line.strip_prefix("Verifying ").and_then(|rest| rest.strip_suffix(" ...")) {
            return self.verifying.replace(name.into()).is_none().then_some(());
        } else if let Some(result) = line.strip_prefix("  [") {
            self.verdict(result)?;
        } else if let Some(located) = line.strip_prefix(INPUT) {
            self.message(located)?;
        } else if let Some(counts) = line.strip_prefix("Boogie program verifier finished with ") {
            self.verified = Some(counts.split_once(" verified, ")?.0.parse().ok()?);
        } else if line == "*** MODEL" {
            self.reports.last_mut()?.errors.last_mut()?.model = Some(Vec::new());
            self.passage = Passage::Model;
        } else if line.starts_with("Prover error: ") && line.ends_with("unknown parameter 'model_compress'") {
            // Boogie 2.4.1 sets an option that later versions of Z3 have dropped.
            self.passage = Passage::LegalParameters;
        } else if !is_progress(line) {
            return None;
        }
        Some(())
    }

    fn verdict(&mut self, result: &str) -> Option<()> {
        let (figures, word) = result.split_once("]  ")?;
        // The decimal mark follows the user's locale.
        let seconds = figures.split_once(" s, ")?.0.replace(',', ".").parse().ok()?;
        let verdict = match word {
            "verified" => Verdict::Verified,
            "error" | "errors" => Verdict::Errors,
            "timed out" | "out of resource" => Verdict::Limit,
            _ => Verdict::Other,
        };
        let (time, procedure) = (Duration::try_from_secs_f64(seconds).ok()?, self.verifying.take()?);
        let unexpected = self.unexpected.take().or_else(|| (verdict == Verdict::Other).then(|| word.into()));
        self.reports.push(Report { procedure, verdict, time, errors: Vec::new(), unexpected });
        Some(())
    }

    /// Reads `(line,column): text`.
    fn message(&mut self, located: &str) -> Option<()> {
        let (position, text) = located.strip_prefix('(')?.split_once("): ")?;
        let line = position.split_once(',')?.0.parse().ok()?;
        let report = self.reports.last_mut()?;
        let about_assertion =
            text.contains("assertion might not hold") || text.contains("assertion could not be proved");
        if report.verdict == Verdict::Verified || !about_assertion && report.verdict == Verdict::Errors {
            report.unexpected.get_or_insert_with(|| text.into());
        } else if about_assertion {
            report.errors.push(Counterexample { line, model: None });
        }
        Some(())
    }

    fn model_line(&mut self, line: &str) -> Option<()> {
        if line == "*** END_MODEL" {
            self.passage = Passage::None;
        } else if let Some((name, value)) = line.split_once(" -> ").filter(|_| !line.starts_with(' ')) {
            self.reports.last_mut()?.errors.last_mut()?.model.as_mut()?.push((name.into(), value.into()));
        }
        Some(())
    }
}

fn is_progress(line: &str) -> bool {
    const STARTS: [&str; 8] = [
        "[TRACE] ",
        "Parsing ",
        "Coalescing blocks...",
        "Inlining...",
        "Linearising ",
        VERSION,
        "checking split ",
        "--> split #",
    ];
    line.is_empty() || STARTS.iter().any(|start| line.trim_start().starts_with(start))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::fuzz::{garble, survives};

    const SAID: &str = "Parsing stdin.bpl

Verifying wrong ...
  [0.112 s, 1 proof obligation]  error
stdin.bpl(3,5): Error BP5001: This assertion might not hold.
*** MODEL
x -> (- 1)
*** END_MODEL

Verifying right ...
  [0.003 s, 1 proof obligation]  verified

Boogie program verifier finished with 1 verified, 1 error";

    /// `None` if the output is void.
    fn proved(said: &str) -> Option<Vec<String>> {
        let mut output = Output::default();
        said.lines().for_each(|line| output.read(line));
        let proved = output.reports.iter().filter(|it| it.verdict == Verdict::Verified && it.unexpected.is_none());
        output.is_complete().then(|| proved.map(|report| report.procedure.clone()).collect())
    }

    #[test]
    fn damage_never_proves_what_failed() {
        assert_eq!(proved(SAID).unwrap(), ["right"]);
        survives(5000, |random| {
            proved(&garble(SAID, random)).inspect(|all| assert!(!all.contains(&"wrong".into()))).is_some()
        });
    }
}
