//! Finds the JDK and reads its classes.

use crate::container::Container;
use crate::jimage::Image;
use crate::search_path::jars_in;
use crate::{Error, Result};
use byteback_classfile::{Class, NEWEST_RELEASE, Name};
use byteback_model::stamp;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::{env, io};

const REMEDY: &str = "set JAVA_HOME or `--jdk` to the home folder of a JDK from 8 to 27";
/// The boot class path of Java 8.
const BOOT_JARS: [&str; 5] = ["rt.jar", "jsse.jar", "jce.jar", "charsets.jar", "jfr.jar"];

pub(crate) struct Jdk {
    /// The image, or the folder of the jars.
    path: PathBuf,
    /// Of the files that hold its classes, from before they were opened.
    pub stamp: Option<String>,
    classes: Classes,
    /// 8, 17, 25 and so on.
    pub release: u16,
}

enum Classes {
    Image(Image),
    Jars(Vec<Container>),
}

impl Jdk {
    pub fn open(home: Option<&Path>) -> Result<Jdk> {
        let java_home = || env::var_os("JAVA_HOME").filter(|home| !home.is_empty()).map(PathBuf::from);
        let home = home.map(PathBuf::from).or_else(java_home).or_else(home_on_path);
        let home = home.ok_or_else(|| Error(format!("no JDK was found; {REMEDY}")))?;
        let path = class_store(&home).ok_or_else(|| {
            Error(format!("{} is not a JDK: it has neither lib/modules nor rt.jar; {REMEDY}", home.display()))
        })?;
        let files = if path.is_file() { vec![path.clone()] } else { boot_jars(&path) };
        let stamp = files.iter().map(|file| stamp(file)).collect();
        let classes = if path.is_file() {
            Classes::Image(Image::open(&path).map_err(|cause| unreadable(&path, cause))?)
        } else {
            Classes::Jars(files.iter().map(|jar| Container::open(jar, 8)).collect::<Result<_>>()?)
        };
        let mut jdk = Jdk { path, stamp, classes, release: 0 };
        let object = jdk.load("java/lang/Object")?;
        let object = object.ok_or_else(|| Error::at(jdk.path.display(), format!("it has no `Object`; {REMEDY}")))?;
        jdk.release = object.major_version - 44;
        Ok(jdk)
    }

    /// Builds keep working on the day that their JDK is upgraded, since only the JDK's signatures are needed.
    pub fn warning(&self) -> Option<String> {
        (self.release > NEWEST_RELEASE).then(|| {
            format!(
                "JDK {} is newer than this ByteBack, which knows Java up to {NEWEST_RELEASE}. Its classes are read for \
                 their signatures, and assumed to keep the shipped contracts; upgrade ByteBack, or name an older JDK \
                 with `--jdk` or a toolchain",
                self.release
            )
        })
    }

    pub fn contains(&self, name: &str) -> bool {
        match &self.classes {
            // An error is left for `load` to report.
            Classes::Image(image) => !matches!(image.find_class(name), Ok(None)),
            Classes::Jars(jars) => jars.iter().any(|jar| jar.entry_of(name).is_some()),
        }
    }

    pub fn load(&self, name: &str) -> Result<Option<Class>> {
        match &self.classes {
            Classes::Image(image) => {
                let bytes = image.find_class(name).and_then(|found| found.map(|it| image.read(it)).transpose());
                let bytes = bytes.map_err(|cause| unreadable(&self.path, cause))?;
                Ok(bytes.map(|bytes| Class::parse_of_any_version(bytes, &self.describe(name))).transpose()?)
            }
            Classes::Jars(jars) => jars.iter().find_map(|jar| Some(jar.load(&jar.entry_of(name)?, name))).transpose(),
        }
    }

    pub fn class_names(&self, module: Option<&str>) -> Result<Vec<Name>> {
        if self.release > NEWEST_RELEASE {
            let problem = format!("the classes of JDK {} are too new to be verified; {REMEDY}", self.release);
            return Err(Error::at(self.path.display(), problem));
        }
        let mut names = Vec::new();
        match &self.classes {
            Classes::Image(image) => {
                names = image.class_names(module).map_err(|cause| unreadable(&self.path, cause))?
            }
            Classes::Jars(jars) => {
                for jar in jars {
                    names.extend(jar.list()?.entries.into_iter().map(|entry| entry.class));
                }
            }
        }
        if let Some(module) = module.filter(|_| names.is_empty()) {
            let problem = format!("no module `{module}` has classes here; `java --list-modules` shows the names");
            return Err(Error::at(self.path.display(), problem));
        }
        names.sort();
        names.dedup();
        Ok(names.into_iter().map(Name::from).collect())
    }

    pub fn describe(&self, name: &str) -> String {
        format!("{}!/{name}.class", self.path.display())
    }
}

fn boot_jars(folder: &Path) -> Vec<PathBuf> {
    let jars = BOOT_JARS.iter().map(|jar| folder.join(jar)).filter(|jar| jar.is_file());
    jars.chain(jars_in(&folder.join("ext")).unwrap_or_default()).collect()
}

fn unreadable(image: &Path, cause: io::Error) -> Error {
    Error(format!("cannot read {}: {cause}; {REMEDY}", image.display()))
}

fn class_store(home: &Path) -> Option<PathBuf> {
    // The second is a bundle on macOS.
    [home.into(), home.join("Contents/Home")].into_iter().find_map(|home: PathBuf| {
        let image = Some(home.join("lib/modules")).filter(|image| image.is_file());
        image.or_else(|| [home.join("jre/lib"), home.join("lib")].into_iter().find(|lib| lib.join("rt.jar").is_file()))
    })
}

fn home_on_path() -> Option<PathBuf> {
    let name = format!("java{}", env::consts::EXE_SUFFIX);
    let java = env::split_paths(&env::var_os("PATH")?).map(|folder| folder.join(&name)).find(|java| java.is_file())?;
    let home = java.canonicalize().ok()?.ancestors().nth(2).map(PathBuf::from);
    // Version managers and macOS put a launcher on the path, which only a run sees through.
    home.filter(|home| class_store(home).is_some()).or_else(|| {
        let run = Command::new(java).args(["-XshowSettings:properties", "-version"]).stdin(Stdio::null()).output();
        let settings = String::from_utf8(run.ok()?.stderr).ok()?;
        settings.lines().find_map(|line| line.trim().strip_prefix("java.home = ")).map(PathBuf::from)
    })
}
