//! How the text names classes and variables, and which members it may use without reflection.

use crate::helpers::Helper;
use byteback_analysis::Program;
use byteback_classfile::{Access, Class, Name, Type};
use byteback_hierarchy::OBJECT;
use std::collections::{BTreeMap, BTreeSet};

const KEYWORDS: &str = "_ abstract assert boolean break byte case catch char class const continue default do double else \
                        enum extends false final finally float for goto if implements import instanceof int interface long \
                        native new null package private protected public return short static strictfp super switch \
                        synchronized this throw throws transient true try var void volatile while yield";
/// They start the names of packages, or are the test's own.
const RESERVED: [&str; 9] = ["java", "javax", "org", "result", "thrown", "before", "e", "returned", "caught"];

pub fn is_identifier(name: &str) -> bool {
    name.starts_with(|first: char| !first.is_ascii_digit())
        && name.chars().all(|each| each.is_ascii_alphanumeric() || matches!(each, '_' | '$'))
        && KEYWORDS.split_whitespace().all(|keyword| keyword != name)
}

pub fn package_of(class: &str) -> &str {
    class.rsplit_once('/').map_or("", |(package, _)| package)
}

pub struct Names<'a> {
    pub program: &'a Program,
    /// With slashes. It is empty if Java cannot name the method's.
    pub package: String,
    /// Whether the text is only to be read.
    pub is_for_reader: bool,
    /// The top-level class that each simple name stands for.
    simple: BTreeMap<String, Name>,
    variables: BTreeSet<String>,
    /// The first parts of the names of the packages that the text spells out, beyond its imports.
    roots: BTreeSet<String>,
}

impl<'a> Names<'a> {
    pub fn for_test(program: &'a Program, class: &Class) -> Names<'a> {
        let package = Some(package_of(&class.name)).filter(|it| it.split('/').all(is_identifier)).unwrap_or("");
        let first_part = package.split('/').next().unwrap_or("");
        let variables = RESERVED.into_iter().chain([first_part]).map(str::to_owned).collect();
        // The test's own nested class hides one of the user's.
        let simple = BTreeMap::from([(Helper::Snapshot.name().to_owned(), Name::from(OBJECT))]);
        let roots = BTreeSet::new();
        Names { program, package: package.to_owned(), is_for_reader: false, simple, variables, roots }
    }

    pub fn for_reader(program: &'a Program, class: &Class) -> Names<'a> {
        Names { is_for_reader: true, ..Names::for_test(program, class) }
    }

    pub fn variable(&mut self, wanted: &str) -> String {
        let mut letters = wanted.chars().filter(char::is_ascii_alphanumeric).skip_while(char::is_ascii_digit);
        let first = letters.next().map_or("value".to_owned(), |first| first.to_ascii_lowercase().to_string());
        let base: String = first.chars().chain(letters).collect();
        let numbered = (2..).map(|number| format!("{base}{number}"));
        let name =
            [base.clone()].into_iter().chain(numbered).find(|it| is_identifier(it) && !self.variables.contains(it));
        self.variables.extend(name.clone());
        name.unwrap_or(base)
    }

    fn sees(&self, class: &str, access: Access) -> bool {
        self.is_for_reader || access.is_public() || !access.is_private() && package_of(class) == self.package
    }

    /// The top-level class, and the simple names of those inside it that lead to this one.
    fn path(&self, name: &Name) -> Option<(Name, Vec<Name>)> {
        let (mut class, mut inner) = (self.program.hierarchy.class(name).ok()?, Vec::new());
        while let Some(nesting) = &class.inner {
            let (outer, own) =
                nesting.member.clone().filter(|_| inner.len() < 16 && self.sees(name, nesting.access))?;
            // The JVM's name for it must be the one that `javac` would look for.
            (*class.name == format!("{outer}${own}") && is_identifier(&own)).then_some(())?;
            inner.insert(0, own);
            class = self.program.hierarchy.class(&outer).ok()?;
        }
        let is_reached = class.name.contains('/') || self.package.is_empty();
        let is_written = class.name.split('/').all(is_identifier) && !class.access.is_synthetic();
        (is_reached && is_written && self.sees(name, class.access)).then(|| (class.name.clone(), inner))
    }

    pub fn can_name(&self, ty: &Type) -> bool {
        match ty {
            Type::Class(name) => self.is_for_reader || self.path(name).is_some(),
            Type::Array(element) => self.can_name(element),
            _ => true,
        }
    }

    pub fn can_use(&self, class: &Class, access: Access, name: &str) -> bool {
        let is_written = (is_identifier(name) || name == "<init>") && !access.is_synthetic();
        self.is_for_reader
            || is_written && self.sees(&class.name, access) && self.can_name(&Type::Class(class.name.clone()))
    }

    /// The type, or `Object` if it cannot be named.
    pub fn nameable(&self, ty: &Type) -> Type {
        if self.can_name(ty) { ty.clone() } else { Type::class(OBJECT) }
    }

    pub fn of_class(&mut self, name: &str) -> String {
        self.of(&Type::class(name))
    }

    pub fn of(&mut self, ty: &Type) -> String {
        let name = match ty {
            Type::Class(name) => name,
            Type::Array(element) => return format!("{}[]", self.of(element)),
            primitive => return primitive.to_string(),
        };
        let (top, inner) = self.path(name).unwrap_or_else(|| (name.clone(), Vec::new()));
        let simple = top.rsplit('/').next().unwrap_or(&top);
        // A class of the package hides one of `java.lang`.
        let is_hidden = package_of(&top) != self.package && self.has_in_package(simple);
        let is_short = !is_hidden && *self.simple.entry(simple.to_owned()).or_insert(top.clone()) == top;
        self.roots.extend(top.split_once('/').filter(|_| !is_short).map(|(root, _)| root.to_owned()));
        let start = if is_short { simple.to_owned() } else { top.replace('/', ".") };
        inner.iter().fold(start, |outer, name| format!("{outer}.{name}"))
    }

    fn has_in_package(&self, simple: &str) -> bool {
        let name = if self.package.is_empty() { simple.to_owned() } else { format!("{}/{simple}", self.package) };
        self.program.hierarchy.find(&name).is_ok_and(|it| it.is_some())
    }

    /// Whether a class has the name of a package that the text needs. Java then has no way to name that package.
    pub fn hides_a_package(&self) -> bool {
        self.roots.iter().any(|root| self.simple.contains_key(root) || self.has_in_package(root))
    }

    pub fn imports(&self) -> BTreeSet<String> {
        let foreign = self.simple.values().filter(|it| !["java/lang", &self.package].contains(&package_of(it)));
        foreign.map(|class| class.replace('/', ".")).collect()
    }
}
