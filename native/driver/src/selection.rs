//! Opens the class path and picks the methods that a run reports on.

use crate::Error;
use byteback_analysis::{Program, is_lambda_body};
use byteback_classfile::Class;
use byteback_classpath::{ClassPath, Locations};
use byteback_hierarchy::{Cause, Hierarchy, MethodId, Obstacle, dotted};
use byteback_model::{Guarantor, Presence, Selection, Settings};
use byteback_reads::{Digester, Digestible, Input, Reads, capture, digestible};
use globset::{Glob, GlobSet, GlobSetBuilder};
use rayon::prelude::*;
use std::collections::BTreeMap;
use std::path::{Path, PathBuf};
use std::sync::Arc;

/// Code whose findings go to one entry of the report.
pub enum Part {
    Method(MethodId),
    /// An interface's method, and the unverified method that the task's class inherits to implement it.
    Adopted(MethodId, MethodId),
}

/// One entry of the report.
pub struct Task {
    pub class: Arc<Class>,
    pub method: MethodId,
    pub parts: Vec<Part>,
}

digestible!(Task { class, method, parts });

impl Digestible for Part {
    fn digest(&self, into: &mut Digester) {
        match self {
            Part::Method(method) => (method, None::<&MethodId>).digest(into),
            Part::Adopted(promised, inherited) => (promised, Some(inherited)).digest(into),
        }
    }
}

impl Task {
    pub fn key(&self) -> (String, &str, &str) {
        (dotted(&self.class.name), &self.method.name, &self.method.signature.descriptor)
    }
}

/// Each list is sorted as the report is.
#[derive(Default)]
pub struct Tasks {
    pub selected: Vec<Task>,
    other_shards: Vec<Task>,
    excluded: Vec<Task>,
}

impl Tasks {
    pub fn all(&self) -> impl Iterator<Item = &Task> {
        Input::EVERYTHING.note();
        self.selected.iter().chain(&self.other_shards).chain(&self.excluded)
    }

    /// All of them, in runs that have one class.
    pub fn by_class(&self) -> impl Iterator<Item = &[Task]> {
        Input::EVERYTHING.note();
        let lists = [&self.selected, &self.other_shards, &self.excluded].into_iter();
        lists.flat_map(|tasks| tasks.chunk_by(|one, next| one.class.name == next.class.name))
    }

    /// The class's entry for the method, if it has one.
    pub fn guarantor(&self, class: &Class, method: &MethodId) -> Option<Guarantor> {
        Input::EVERYTHING.note();
        let key = (dotted(&class.name), &*method.name, &*method.signature.descriptor);
        let lists = [
            (&self.selected, Presence::Selected),
            (&self.other_shards, Presence::OtherShard),
            (&self.excluded, Presence::Excluded),
        ];
        let (_, presence) =
            lists.into_iter().find(|(tasks, _)| tasks.binary_search_by(|task| task.key().cmp(&key)).is_ok())?;
        let signature = method.to_string().replacen(&dotted(&method.class.name), &key.0, 1);
        Some(Guarantor { class: key.0, name: key.1.to_owned(), descriptor: key.2.to_owned(), signature, presence })
    }
}

fn globs(patterns: &[String]) -> Result<GlobSet, Error> {
    let refuse = |error: globset::Error| Error(format!("{error}; write a pattern such as `com.example.*`"));
    let mut set = GlobSetBuilder::new();
    for pattern in patterns {
        set.add(Glob::new(pattern).map_err(refuse)?);
    }
    set.build().map_err(refuse)
}

/// The program, and what was read to open it.
pub fn open(settings: &Settings) -> Result<(Program, Reads), Error> {
    let classpath = &settings.selection.classpath;
    let executable = settings.engine.executable.canonicalize().ok();
    let own_bblib =
        executable.and_then(|path| Some(path.parent()?.parent()?.join("lib/bblib.jar"))).filter(|jar| jar.is_file());
    // The shipped contracts also serve code that was not compiled against BBlib.
    let added = own_bblib.iter().filter(|_| !classpath.iter().any(|entry| is_bblib(entry)));
    let (program, reads) = open_with(settings, classpath.iter().chain(added).cloned().collect())?;
    match own_bblib {
        // Code that was compiled against another release's BBlib gets the contracts that go with this verifier.
        Some(own) if program.contracts.library.is_set_aside => {
            let others = classpath.iter().filter(|entry| !is_bblib(entry)).cloned();
            open_with(settings, [own].into_iter().chain(others).collect())
        }
        _ => Ok((program, reads)),
    }
}

fn open_with(settings: &Settings, dependencies: Vec<PathBuf>) -> Result<(Program, Reads), Error> {
    let selection = &settings.selection;
    let locations = Locations {
        inputs: selection.inputs.clone(),
        dependencies,
        jdk: selection.jdk.clone(),
        index_cache: settings.index_cache.clone(),
    };
    let class_path = ClassPath::open(&locations).map_err(|error| Error(error.0))?;
    let mut system_classes = Vec::new();
    if !selection.system_classes.is_empty() {
        let wanted = globs(&selection.system_classes)?;
        system_classes = class_path.jdk_classes(None).map_err(|error| Error(error.0))?;
        system_classes.retain(|name| wanted.is_match(dotted(name)));
        if system_classes.is_empty() {
            return Err(Error(
                "`--verify-system` matches no class of the JDK; write a name such as `java.util.ArrayList`".into(),
            ));
        }
    }
    let (program, reads) = capture(|| {
        let hierarchy = Hierarchy::new(class_path, &settings.semantics.system_packages, &system_classes)?;
        Program::new(hierarchy, settings.semantics.clone())
    });
    Ok((program?, reads))
}

/// `bblib.jar` or `bblib-VERSION.jar`. Under any other name it is a second copy, which only brings a warning.
fn is_bblib(entry: &Path) -> bool {
    let version = entry.file_name().and_then(|name| name.to_str()?.strip_prefix("bblib")?.strip_suffix(".jar"));
    let is_version = |text: &str| text.starts_with(|first: char| first.is_ascii_digit());
    version.is_some_and(|rest| rest.is_empty() || rest.strip_prefix('-').is_some_and(is_version))
}

#[allow(clippy::disallowed_methods, reason = "each run does this anew")]
pub fn tasks(program: &Program, selection: &Selection) -> Result<Tasks, Error> {
    let found: Vec<Vec<Task>> =
        program.hierarchy.subjects().par_iter().map(|class| tasks_of(program, class)).collect::<Result<_, _>>()?;
    let mut merged: BTreeMap<(String, Arc<str>, Arc<str>), Task> = BTreeMap::new();
    for task in found.into_iter().flatten() {
        let key = (dotted(&task.class.name), task.method.name.clone(), task.method.signature.descriptor.clone());
        match merged.get_mut(&key) {
            Some(known) => known.parts.extend(task.parts),
            None => drop(merged.insert(key, task)),
        }
    }
    let (include, exclude) = (globs(&selection.include)?, globs(&selection.exclude)?);
    let mut tasks = Tasks::default();
    for ((class, name, descriptor), task) in merged {
        let name = format!("{class}.{name}");
        let is_in_shard = |(index, count): (u32, u32)| {
            let [a, b, c, d, ..] = *blake3::hash(format!("{name}{descriptor}").as_bytes()).as_bytes();
            u32::from_le_bytes([a, b, c, d]) % count == index - 1
        };
        if !include.is_empty() && !include.is_match(&name) || exclude.is_match(&name) {
            tasks.excluded.push(task);
        } else if selection.shard.is_none_or(is_in_shard) {
            tasks.selected.push(task);
        } else {
            tasks.other_shards.push(task);
        }
    }
    Ok(tasks)
}

fn tasks_of(program: &Program, class: &Arc<Class>) -> Result<Vec<Task>, Obstacle> {
    let hierarchy = &program.hierarchy;
    let mut tasks = Vec::new();
    for method in MethodId::all(class).filter(|method| !is_lambda_body(method) && method.clause().is_none()) {
        let is_harmless = || !program.is_unsafe_entry(&method);
        if method.is_forwarder()
            && is_harmless()
            && program.contracts.of(&method).is_ok_and(|contract| !contract.has_clauses())
        {
            continue;
        }
        let mut entry = method.clone();
        if method.access.is_bridge() {
            // A plain bridge hands its contracts to its target. Any other is proved, on behalf of its target.
            let is_plain = hierarchy.plain_bridge_target(&method).is_ok_and(|target| target.is_some())
                && !program.contracts.has_stubs(&method);
            let target = hierarchy.bridge_target(&method).ok().flatten();
            if (is_plain || program.owes_nothing(&method) && program.check_keeps_purity(&method).is_ok())
                && is_harmless()
                && program.check_can_stand_in(&method).is_ok()
            {
                continue;
            }
            entry = target
                .filter(|target| hierarchy.is_subject(&target.class.name) && !target.access.is_bridge())
                .unwrap_or(entry);
        }
        tasks.push(Task { class: entry.class.clone(), method: entry, parts: vec![Part::Method(method)] });
    }
    match program.adopted_methods(class) {
        Ok(adopted) => tasks.extend(adopted.into_iter().map(|(promised, inherited)| Task {
            class: class.clone(),
            method: promised.clone(),
            parts: vec![Part::Adopted(promised, inherited)],
        })),
        Err(obstacle) if obstacle.cause == Cause::Unreadable => return Err(obstacle),
        // A missing supertype is reported for the class's own methods.
        Err(_) => {}
    }
    Ok(tasks)
}
