//! Spreads the proofs over the threads, in batches of the size that the engine likes.

use crate::budget::zeal_for;
use crate::confirming::{Confirmer, add_leads, confirm};
use crate::grounds::Grounds;
use crate::inquiry::{Inquiry, MAX_BRIEF_SIZE, Terms};
use crate::recall::Worked;
use crate::selection::{Part, Task};
use crate::triage::{self, Needs};
use crate::verdict::Entry;
use crate::{Error, Progress};
use byteback_analysis::{Program, Recursion};
use byteback_boogie::Command;
use byteback_confirm::Leads;
use byteback_duties::{prove_termination, unfounded};
use byteback_encode::{Encoded, Numbers, Query, Survey, encode};
use byteback_engines::{Engine, Outcome};
use byteback_hierarchy::{Memo, MethodId, Obstacle};
use byteback_model::{Arithmetic, Cancellation, Verdict};
use byteback_proof::{Effort, Proof};
use byteback_reads::{Reads, capture};
use rayon::prelude::*;
use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::time::Duration;

const ENDING_A_RECURSION: &str = "state a measure with `decreases`, make each recursive call a tail call, or let an \
                                  `int` parameter, or the difference of two, decrease without wrapping around";

/// Why a recursion is not accepted.
#[derive(Clone)]
enum Rejection {
    Obstacle(Obstacle),
    /// Its methods state measures, and neither those nor any other decrease.
    Unfounded(Obstacle),
    Undecided(String),
}

/// A task that needs a solver, with the parts that do.
struct Job<'a> {
    task: &'a Task,
    entry: &'a mut Entry,
    parts: Vec<(&'a Part, Needs)>,
    leads: Leads,
}

pub struct Run<'a> {
    program: &'a Program,
    grounds: &'a Grounds<'a>,
    engine: &'a dyn Engine,
    timeout: Duration,
    progress: Progress<'a>,
    cancellation: &'a Cancellation,
    /// One that ends on numbers that wrap around need not end on unbounded ones, nor the other way round.
    recursions: Memo<(MethodId, Arithmetic), Result<Option<Rejection>, Error>>,
    /// Where it is set, the run is for what each proof infers, as Java.
    pub listings: Option<Memo<MethodId, String>>,
    pub confirmer: Option<&'a Confirmer>,
}

impl<'a> Run<'a> {
    pub fn new(
        program: &'a Program,
        grounds: &'a Grounds<'a>,
        engine: &'a dyn Engine,
        timeout: Duration,
        progress: Progress<'a>,
        cancellation: &'a Cancellation,
    ) -> Self {
        Run {
            program,
            grounds,
            engine,
            timeout,
            progress,
            cancellation,
            recursions: Memo::default(),
            listings: None,
            confirmer: None,
        }
    }

    /// Works out each task for which nothing is `known`.
    #[allow(clippy::disallowed_methods, reason = "each piece of work captures its own reads")]
    pub fn check(&self, tasks: &[Task], known: Vec<Option<Worked>>) -> Result<Vec<Worked>, Error> {
        let start = |(task, known): (&Task, Option<Worked>)| match known {
            Some((result, reads)) => (Entry(result), reads, true),
            None => {
                let (entry, reads) = capture(|| Entry::new(task));
                (entry, reads, false)
            }
        };
        let mut entries: Vec<(Entry, Reads, bool)> = tasks.par_iter().zip(known).map(start).collect();
        let mut jobs: Vec<(Job, &mut Reads)> = tasks
            .par_iter()
            .zip(&mut entries)
            .filter(|(_, (.., is_known))| !is_known)
            .map(|(task, (entry, reads, _))| Ok((reads.extend_by(|| self.triage(task, entry))?, reads)))
            .collect::<Result<_, Error>>()?;
        jobs.retain(|(job, _)| !job.parts.is_empty());
        let (mut jobs, mut reads): (Vec<Job>, Vec<&mut Reads>) = jobs.into_iter().unzip();
        let done = AtomicUsize::new(tasks.len() - jobs.len());
        (self.progress)(tasks.len() - jobs.len(), tasks.len());
        // As many batches for each thread, so that none waits for another's last.
        let threads = rayon::current_num_threads();
        let batches = jobs.len().div_ceil(self.engine.batch_size().max(1)).next_multiple_of(threads);
        let size = jobs.len().div_ceil(batches.max(1)).max(1);
        jobs.par_chunks_mut(size).zip(reads.par_chunks_mut(size)).with_max_len(1).try_for_each(|(batch, reads)| {
            // The proofs of a batch take turns, so each counts as having read what any did.
            let (proved, shared) = capture(|| self.prove_batch(batch));
            proved?;
            batch.par_iter_mut().zip(reads).try_for_each(|(job, reads)| {
                reads.extend_by(|| {
                    shared.note();
                    self.confirm(job)
                })
            })?;
            (self.progress)(done.fetch_add(batch.len(), Ordering::Relaxed) + batch.len(), tasks.len());
            Ok::<(), Error>(())
        })?;
        Ok(entries.into_iter().map(|(entry, reads, _)| (entry.0, reads)).collect())
    }

    fn confirm(&self, Job { task, entry, leads, .. }: &mut Job) -> Result<(), Error> {
        if let Some(confirmer) = self.confirmer.filter(|_| entry.0.verdict == Verdict::Failed) {
            self.go_on()?;
            confirm(self.program, task, &mut entry.0.findings, leads, confirmer);
        }
        Ok(())
    }

    fn go_on(&self) -> Result<(), Error> {
        if self.cancellation.is_cancelled() { Err(Error("the run was cancelled".into())) } else { Ok(()) }
    }

    fn triage<'j>(&self, task: &'j Task, entry: &'j mut Entry) -> Result<Job<'j>, Error> {
        self.go_on()?;
        entry.0.trusted.extend(byteback_contracts::is_ignored(&task.method).then(|| task.method.to_string()));
        let mut parts = Vec::new();
        for part in &task.parts {
            match triage::needs(self.program, part) {
                Ok(needs) => {
                    entry.reach(needs.verdict);
                    entry.note_nullness(&needs);
                    self.grounds.note_nullness(&needs.nullness, &mut entry.0);
                    parts.extend((!needs.is_solver_free()).then_some((part, needs)));
                }
                Err(obstacle) => entry.obstruct(obstacle)?,
            }
        }
        Ok(Job { task, entry, parts, leads: Leads::default() })
    }

    fn ask(&self, questions: &[&Encoded]) -> Result<Vec<Outcome>, Error> {
        self.go_on()?;
        let units: Vec<_> = questions.iter().map(|question| &question.unit).collect();
        let outcomes = self.engine.prove(&units).map_err(|error| Error(error.0))?;
        assert_eq!(outcomes.len(), units.len(), "an engine answers for each unit");
        Ok(outcomes)
    }

    fn prove_batch(&self, batch: &mut [Job]) -> Result<(), Error> {
        let mut inquiries = Vec::new();
        for (index, Job { task, entry, parts, .. }) in batch.iter_mut().enumerate() {
            for (at, (part, needs)) in parts.iter().enumerate() {
                self.go_on()?;
                let arithmetic = self.program.arithmetic_of(&task.method);
                if !self.all_end(task, &needs.recursions, arithmetic, entry)? || !needs.has_proof {
                    continue;
                }
                match triage::proof(self.program, task, part, Effort::Plain, needs.first_zeal()) {
                    Ok(proof) if needs.is_for_nullness && proof.commands().count() > MAX_BRIEF_SIZE => {
                        entry.leave_open(needs)
                    }
                    Ok(proof) if self.all_end(task, &proof.ledger.recursions, proof.arithmetic, entry)? => {
                        let (is_for_listing, may_glance) = (self.listings.is_some(), self.confirmer.is_some());
                        let terms = Terms { timeout: self.timeout, is_for_listing, may_glance };
                        let zeal = zeal_for(&proof, needs.is_for_nullness);
                        let inquiry = Inquiry::new(self.program, task, part, proof, zeal, terms);
                        inquiries.push(((index, at), inquiry));
                    }
                    Ok(_) => {}
                    Err(obstacle) => entry.miss_proof(needs, obstacle)?,
                }
            }
        }
        let is_founded = |proof: &Proof| {
            proof.ledger.recursions.iter().all(|each| matches!(self.rejection(each, proof.arithmetic), Ok(None)))
        };
        while !inquiries.is_empty() {
            let mut asking = Vec::new();
            for ((index, at), mut inquiry) in inquiries.drain(..) {
                let Job { task, entry, parts, leads } = &mut batch[index];
                let needs = &parts[at].1;
                match inquiry.question(&is_founded) {
                    Ok(Some(question)) => asking.push(((index, at), inquiry, question)),
                    Ok(None) => {
                        if let Some(listings) = &self.listings {
                            listings.get_or(&task.method, || inquiry.listing());
                        }
                        self.grounds.note(&inquiry.own.best.proof.ledger, &mut entry.0);
                        add_leads(leads, &inquiry);
                        entry.conclude(needs, inquiry);
                    }
                    Err(obstacle) => entry.miss_proof(needs, obstacle)?,
                }
            }
            if asking.is_empty() {
                break;
            }
            let outcomes = self.ask(&asking.iter().map(|(.., question)| question).collect::<Vec<_>>())?;
            for ((index, mut inquiry, question), outcome) in asking.into_iter().zip(outcomes) {
                inquiry.accept(&question, &outcome);
                inquiries.push((index, inquiry));
            }
        }
        Ok(())
    }

    /// Whether each recursion is proved to come to an end. If not, the entry says so.
    fn all_end(
        &self,
        task: &Task,
        recursions: &[Arc<Recursion>],
        arithmetic: Arithmetic,
        entry: &mut Entry,
    ) -> Result<bool, Error> {
        let mut all_end = true;
        for recursion in recursions {
            let rejection = self.rejection(recursion, arithmetic)?;
            all_end &= rejection.is_none();
            match rejection {
                Some(Rejection::Unfounded(_)) if recursion.members.contains(&task.method) => {
                    entry.report(Verdict::Failed, unfounded(self.program, recursion, &task.method));
                }
                Some(Rejection::Obstacle(obstacle) | Rejection::Unfounded(obstacle)) => entry.obstruct(obstacle)?,
                Some(Rejection::Undecided(reason)) => entry.give_up(&reason),
                None => {}
            }
        }
        Ok(all_end)
    }

    fn rejection(&self, recursion: &Recursion, arithmetic: Arithmetic) -> Result<Option<Rejection>, Error> {
        self.recursions.get_or(&(recursion.members[0].clone(), arithmetic), || self.reject(recursion, arithmetic))
    }

    /// Boogie 2.4.1 with a recent Z3 may blame a measure that holds for another that fails. Each claim is on a path of
    /// its own, so it can be asked about without the others.
    fn proves_one_alone(&self, question: &Encoded) -> Result<bool, Error> {
        for kept in (0..question.claims.len()).filter(|_| question.claims.len() > 1) {
            let mut unit = question.unit.clone();
            let is_kept = |command: &Command| !matches!(command, Command::Assert(id, _) if id.0 as usize != kept);
            unit.blocks.iter_mut().for_each(|block| block.commands.retain(is_kept));
            let outcome = self.engine.prove_one(&unit).map_err(|error| Error(error.0))?;
            if outcome.failures.is_empty() && outcome.undecided.is_none() {
                return Ok(true);
            }
        }
        Ok(false)
    }

    fn reject(&self, recursion: &Recursion, arithmetic: Arithmetic) -> Result<Option<Rejection>, Error> {
        let (program, first) = (self.program, &recursion.members[0]);
        let query = Query::whole(Numbers::Integers);
        let encoded = |proof: Proof| encode(&program.hierarchy, &proof, &Survey::of(&proof.blocks), &query);
        let question = match prove_termination(program, recursion, arithmetic).and_then(encoded) {
            Ok(question) => question,
            Err(obstacle) => return Ok(Some(Rejection::Obstacle(obstacle))),
        };
        let outcome = if question.claims.is_empty() {
            Outcome::default()
        } else {
            self.engine.prove_one(&question.unit).map_err(|error| Error(error.0))?
        };
        if outcome.failures.len() < question.claims.len() {
            return Ok(outcome
                .undecided
                .map(|reason| Rejection::Undecided(format!("whether `{}` comes to an end, {reason}", first.name))));
        }
        if self.engine.name() == "boogie" && self.proves_one_alone(&question)? {
            return Ok(None);
        }
        let obstacle = Obstacle::invalid(format!("the recursion of `{}` is not proved to come to an end", first.name))
            .help(ENDING_A_RECURSION);
        let reason = if recursion.measures.is_some() { Rejection::Unfounded } else { Rejection::Obstacle };
        Ok(Some(reason(obstacle.at(first.position()))))
    }
}
