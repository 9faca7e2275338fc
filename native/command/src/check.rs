//! `byteback check`: prove, apply the baseline, print, and write the reports.

use crate::baseline_file::BaselineFile;
use crate::files::OutputFile;
use crate::options::{CheckOptions, OutputOptions};
use crate::reproducers::ReproducerFolder;
use crate::{Console, Error, Request, Status, progress, settings, unless_cancelled};
use byteback_driver::check;
use byteback_model::{Cancellation, RunResult, Selection, Semantics, Verdict};
use byteback_reports::{Report, Sources, github, html, json, junit, sarif, terminal};
use clap::ColorChoice;
use std::collections::HashMap;
use std::path::PathBuf;
use std::time::Instant;

type Format = fn(&Report, &Sources) -> String;

pub fn run(
    options: &CheckOptions,
    request: &Request,
    console: &mut Console,
    cancellation: &Cancellation,
) -> Result<Status, Error> {
    let CheckOptions { code, proof, output } = options;
    let mut warnings = Vec::new();
    let mut settings = settings::build(code, proof, request)?;
    settings.engine.cache_dir = settings::proof_cache(proof, request, &mut warnings)?;
    let baseline = output.write_baseline.as_ref().or(output.baseline.as_ref());
    let is_rewritten = output.write_baseline.is_some();
    let baseline = baseline.map(|path| BaselineFile::open(request.resolve(path), is_rewritten)).transpose()?;
    let reports = report_files(output, request);
    reports.iter().try_for_each(|(file, _)| file.prepare())?;
    refuse_shared_files(reports.iter().map(|(file, _)| file).chain(baseline.iter().map(|baseline| &baseline.file)))?;
    let reproducers = output.reproducers.as_ref().map(|folder| request.resolve(folder));
    let folder = reproducers.clone().map(ReproducerFolder::open).transpose()?;
    settings.reproducers = folder.is_some();

    let start = Instant::now();
    let run = match request.progress {
        true => progress::with_lines(console.err, progress::INTERVAL, |told| check(&settings, told, cancellation)),
        false => check(&settings, console.progress, cancellation),
    };
    let (mut run, time) = (run.map_err(|error| Error(error.0))?, start.elapsed());
    unless_cancelled(cancellation)?;
    warnings.extend(run.methods.is_empty().then(|| nothing_selected(&settings.selection)));
    warnings.extend(nothing_proved(&run, &settings.semantics));
    run.warnings.extend(warnings);
    let reproduced = folder.map_or(Ok(()), |folder| folder.fill(&mut run));
    let mut report = Report::new(run, settings.semantics.clone());
    if let Some(folder) = reproducers.filter(|_| reproduced.is_ok()) {
        report.place_reproducers(folder.strip_prefix(&request.directory).unwrap_or(&folder));
    }
    if let Some(baseline) = &baseline {
        baseline.apply(&mut report, &settings.selection)?;
    }

    let sources = settings::sources(code, &settings, request);
    let printed = print(&report, &sources, output, console);
    if time >= progress::INTERVAL {
        // Times differ from run to run, so they stay out of standard output. No verdict is lost if this fails.
        let _ = terminal::slowest(&report, time, console.err);
    }
    let written: Vec<_> = reports.iter().map(|(file, format)| file.write(&format(&report, &sources))).collect();
    written.into_iter().chain([reproduced, printed]).collect::<Result<(), _>>()?;
    Ok(if report.passes() { Status::Success } else { Status::Findings })
}

fn report_files(output: &OutputOptions, request: &Request) -> Vec<(OutputFile, Format)> {
    let formats: [(_, &Option<PathBuf>, Format); _] = [
        ("JSON report", &output.json, |report, _| json::render(report)),
        ("SARIF report", &output.sarif, sarif::render),
        ("JUnit report", &output.junit, junit::render),
        ("HTML report", &output.html, html::render),
    ];
    let asked_for = |(role, path, format): (_, &Option<PathBuf>, _)| {
        Some((OutputFile { role, path: request.resolve(path.as_ref()?) }, format))
    };
    formats.into_iter().filter_map(asked_for).collect()
}

fn refuse_shared_files<'a>(files: impl Iterator<Item = &'a OutputFile>) -> Result<(), Error> {
    let mut roles = HashMap::new();
    for file in files.filter(|file| !file.is_stream()) {
        if let Some(other) = roles.insert(file.target(), file.role) {
            let (path, role) = (file.path.display(), file.role);
            return Err(Error(format!("`{path}` is both the {other} and the {role}; give each a file of its own")));
        }
    }
    Ok(())
}

fn nothing_selected(selection: &Selection) -> String {
    let cause = if !selection.include.is_empty() || !selection.exclude.is_empty() {
        "the globs of `include` and `exclude` match the whole of `package.Class.method`, as in `bank.Account.*`"
    } else if selection.shard.is_some() {
        "this shard is empty"
    } else {
        "the inputs have none outside the system packages; are they compiled?"
    };
    format!("no method was selected, so nothing is proved: {cause}")
}

fn nothing_proved(run: &RunResult, semantics: &Semantics) -> Option<String> {
    let is_idle = !run.methods.is_empty() && run.methods.iter().all(|method| method.verdict == Verdict::Trivial);
    let strict = ", or try `--strict` or `--nullness`, which need no contract and find null dereferences and the like";
    is_idle.then(|| {
        format!(
            "nothing was proved, since no selected method has a contract or an assertion; put `@Return` on a method \
             to prove that it never throws{}",
            if semantics.strict { "" } else { strict }
        )
    })
}

fn print(report: &Report, sources: &Sources, output: &OutputOptions, console: &mut Console) -> Result<(), Error> {
    let colour = match output.color {
        ColorChoice::Auto => console.is_terminal && std::env::var_os("NO_COLOR").is_none_or(|value| value.is_empty()),
        choice => choice == ColorChoice::Always,
    };
    let is_in_actions = || std::env::var_os("GITHUB_ACTIONS").is_some_and(|value| value == "true");
    console.print(|out| {
        if output.github_annotations.unwrap_or_else(is_in_actions) {
            github::annotations(report, sources, out)?;
        }
        terminal::findings(report, sources, colour, out)?;
        terminal::summary(report, out)?;
        output.write_baseline.iter().try_for_each(|path| writeln!(out, "byteback: wrote {}", path.display()))
    })
}
