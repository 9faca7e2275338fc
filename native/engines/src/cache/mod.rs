//! The proof cache: an engine that asks another only about units that it has not seen.

mod record;
mod runs;
mod store;

use crate::{Engine, Error, Outcome, Prover, lock};
use byteback_boogie::{Unit, content};
use byteback_reads::Input;
use rustc_hash::FxHashSet;
use std::path::{Path, PathBuf};
use std::sync::{Mutex, OnceLock};
use std::time::{Duration, Instant};
use store::{Key, Store};

/// To be raised when a record changes its layout, or an engine what it makes of a unit, within one version.
const REVISION: u32 = 2;
const MOST_BYTES: usize = 8 << 20;
/// A run that is killed loses no more work than this.
const SAVE_INTERVAL: Duration = Duration::from_secs(3);

pub struct Cached {
    prover: Box<dyn Prover>,
    folder: PathBuf,
    store: Mutex<Store>,
    /// What this run proved. A second method with the same unit reuses it, but is not reported as cached.
    fresh: Mutex<FxHashSet<Key>>,
    last_saved: Mutex<Option<Instant>>,
    /// The hash of all that bears on an outcome beside its unit.
    context: OnceLock<Result<Key, Error>>,
}

impl Cached {
    pub fn open(prover: Box<dyn Prover>, folder: &Path) -> Result<Self, Error> {
        let store = Mutex::new(Store::open(folder, MOST_BYTES).map_err(|error| unusable(folder, &error))?);
        Ok(Cached {
            prover,
            folder: folder.into(),
            store,
            fresh: Mutex::default(),
            last_saved: Mutex::default(),
            context: OnceLock::new(),
        })
    }

    fn tool(&self) -> String {
        format!("{} {REVISION} {}", env!("CARGO_PKG_VERSION"), self.prover.name())
    }

    /// The solver's version is cached too, so that a warm run need not start it to ask.
    fn context(&self) -> Result<Key, Error> {
        let tool = self.tool();
        let installation =
            blake3::hash(format!("installation {tool} {}", self.prover.installation()).as_bytes()).into();
        let known = lock(&self.store).get(&installation).map(|version| String::from_utf8_lossy(version).into_owned());
        let version = match known {
            Some(version) => version,
            None => {
                self.prover.version().inspect(|version| lock(&self.store).insert(installation, version.as_bytes()))?
            }
        };
        Ok(blake3::hash(format!("context {tool} {version} {}", self.prover.options()).as_bytes()).into())
    }

    /// Goes by the solver's files, since asking for its version might start it for nothing.
    fn remembered_key(&self, key: &Key) -> Key {
        let context = format!("remembered {} {} {}", self.tool(), self.prover.installation(), self.prover.options());
        blake3::keyed_hash(key, context.as_bytes()).into()
    }

    /// The first save is at once, so that a folder that cannot be written is reported. A disk that fills up later
    /// costs only the cache.
    fn save_if_due(&self) -> Result<(), Error> {
        let mut last_saved = lock(&self.last_saved);
        if last_saved.is_none_or(|time| time.elapsed() >= SAVE_INTERVAL) {
            if let (Err(error), None) = (lock(&self.store).save(), *last_saved) {
                return Err(unusable(&self.folder, &error));
            }
            *last_saved = Some(Instant::now());
        }
        Ok(())
    }
}

fn unusable(folder: &Path, error: &std::io::Error) -> Error {
    let folder = folder.display();
    Error(format!(
        "cannot use `{folder}` for the proof cache: {error}. Name another with `--cache-dir`, or pass `--no-cache`"
    ))
}

impl Engine for Cached {
    fn name(&self) -> &'static str {
        self.prover.name()
    }

    fn batch_size(&self) -> usize {
        self.prover.batch_size()
    }

    fn warning(&self) -> Option<String> {
        self.prover.warning()
    }

    fn recall(&self, key: &Key) -> Option<Vec<u8>> {
        runs::read(&self.folder, &self.remembered_key(key))
    }

    fn remember(&self, key: &Key, value: &[u8]) {
        runs::write(&self.folder, &self.remembered_key(key), value);
    }

    fn prove(&self, units: &[&Unit]) -> Result<Vec<Outcome>, Error> {
        if units.is_empty() {
            return Ok(Vec::new());
        }
        let context = self.context.get_or_init(|| self.context()).clone()?;
        let keys: Vec<Key> = units.iter().map(|unit| blake3::keyed_hash(&context, &content(unit)).into()).collect();
        let known = |key: &Key| {
            let outcome = lock(&self.store).get(key).and_then(record::decode)?;
            Some(Outcome { cached: !lock(&self.fresh).contains(key), ..outcome })
        };
        let mut outcomes: Vec<_> = keys.iter().map(known).collect();
        let misses: Vec<_> = (0..units.len()).filter(|index| outcomes[*index].is_none()).collect();
        if !misses.is_empty() {
            let attempts = self.prover.attempt(&misses.iter().map(|index| units[*index]).collect::<Vec<_>>())?;
            for (index, attempt) in misses.into_iter().zip(attempts) {
                if attempt.transient {
                    Input::CHANCE.note();
                } else {
                    lock(&self.fresh).insert(keys[index]);
                    lock(&self.store).insert(keys[index], &record::encode(&attempt.outcome));
                }
                outcomes[index] = Some(attempt.outcome);
            }
            self.save_if_due()?;
        }
        Ok(outcomes.into_iter().map(|outcome| outcome.expect("a prover answers for each unit")).collect())
    }
}

impl Drop for Cached {
    fn drop(&mut self) {
        // The verdicts are given already; what cannot be saved now is proved again next time.
        let _ = lock(&self.store).save();
    }
}
