//! `byteback.toml`. Each key becomes the flag of the same name, so both are parsed and checked by one declaration.

use crate::options::CommandLine;
use crate::values::PathList;
use crate::{Error, Request, suggestion};
use byteback_reports::text;
use clap::parser::ValueSource;
use clap::{Arg, ArgAction, Command, CommandFactory, FromArgMatches, ValueHint};
use std::any::TypeId;
use std::collections::BTreeMap;
use std::ffi::OsString;
use std::path::{Path, PathBuf};
use toml::{Spanned, Value};

const DEFAULT_FILE: &str = "byteback.toml";
/// Keys that would undo a flag of another name, and so yield to it.
const OPPOSITES: [(&str, &str); 2] = [("no_cache", "cache_dir"), ("write_baseline", "baseline")];

/// One key of the file, as the arguments that mean the same.
struct Setting {
    id: clap::Id,
    arguments: Vec<OsString>,
}

/// The options of the request's command: its flags, and the file's keys for the flags that it does not give.
pub fn merge<T: FromArgMatches>(request: &Request) -> Result<T, Error> {
    let mut matches = CommandLine::command().try_get_matches_from(request.command_line())?;
    let (name, flags) = matches.remove_subcommand().expect("a command is required");
    let command = subcommand(&name);
    let is_option = |id: &clap::Id| command.get_arguments().any(|option| option.get_id() == id);
    let is_given = |id: &str| flags.value_source(id) == Some(ValueSource::CommandLine);
    let is_overridden =
        |id: &clap::Id| is_given(id.as_str()) || OPPOSITES.iter().any(|&(key, flag)| id == key && is_given(flag));
    let settings = read(request, flags.get_one::<PathBuf>("config").map(PathBuf::as_path))?.into_iter();
    let applicable = settings.filter(|setting| is_option(&setting.id) && !is_overridden(&setting.id));
    let mut arguments: Vec<_> = request.command_line().collect();
    let after_the_command = 2;
    arguments.splice(after_the_command..after_the_command, applicable.flat_map(|setting| setting.arguments));
    let mut matches = CommandLine::command().try_get_matches_from(arguments)?;
    Ok(T::from_arg_matches(&matches.remove_subcommand().expect("a command is required").1)?)
}

fn subcommand(name: &str) -> Command {
    CommandLine::command().find_subcommand(name).expect("the command is declared").clone()
}

fn read(request: &Request, named: Option<&Path>) -> Result<Vec<Setting>, Error> {
    let file = named.unwrap_or(Path::new(DEFAULT_FILE));
    let path = request.resolve(file);
    let bytes = match std::fs::read(&path) {
        Ok(bytes) => bytes,
        Err(error) if named.is_none() && error.kind() == std::io::ErrorKind::NotFound => return Ok(Vec::new()),
        Err(error) => return Err(Error(format!("cannot read the configuration `{}`: {error}", path.display()))),
    };
    let folder = file.parent().unwrap_or(Path::new(""));
    parse(&bytes, folder, request).map_err(|cause| Error(format!("{}: {cause}", path.display())))
}

fn parse(bytes: &[u8], folder: &Path, request: &Request) -> Result<Vec<Setting>, String> {
    let text = text::decode(bytes).map_err(|error| error.to_string())?;
    let table: BTreeMap<Spanned<String>, Value> =
        toml::from_str(&text).map_err(|error| error.to_string().trim_end().to_owned())?;
    let check = subcommand("check");
    let options: BTreeMap<_, _> = check
        .get_arguments()
        .filter(|option| option.get_id() != "config")
        .map(|option| (option.get_long().unwrap_or(option.get_id().as_str()), option))
        .collect();
    let setting = |key: &str, value: &Value| {
        let option = options.get(key).ok_or_else(|| unknown_key(key, value, options.keys().copied()))?;
        let words = words(option, value).map_err(|expected| format!("`{key}` must be {expected}"))?;
        let arguments: Vec<_> = words.iter().flat_map(|word| arguments(option, word, folder, request)).collect();
        let trial = check.clone().no_binary_name(true).try_get_matches_from(&arguments);
        trial.map_err(|error| in_terms_of_the_key(key, error))?;
        Ok(Setting { id: option.get_id().clone(), arguments })
    };
    let line = |offset: usize| 1 + text[..offset].matches('\n').count();
    let located = |(key, value): (&Spanned<String>, &Value)| {
        setting(key.get_ref(), value).map_err(|cause: String| format!("line {}: {cause}", line(key.span().start)))
    };
    table.iter().map(located).collect()
}

fn unknown_key<'a>(key: &str, value: &Value, known: impl Iterator<Item = &'a str>) -> String {
    if value.is_table() {
        return format!("unknown section `[{key}]`; write every key at the top of the file, outside any section");
    }
    let remedy = suggestion(key, known).unwrap_or("the keys are the options of `byteback check --help`".into());
    format!("unknown key `{key}`; {remedy}")
}

/// The value as it would be typed, once for each time that the flag would be given. An error says what is expected.
fn words(option: &Arg, value: &Value) -> Result<Vec<String>, &'static str> {
    let is_switch = holds::<bool>(option);
    let is_repeatable = matches!(option.get_action(), ArgAction::Append);
    match value {
        Value::Boolean(on) if is_switch => Ok(vec![on.to_string()]),
        _ if is_switch => Err("`true` or `false`, without quotes"),
        Value::String(text) => Ok(vec![text.clone()]),
        Value::Array(items) if items.is_empty() && option.get_value_delimiter().is_some() => {
            Err("\"none\" or a list that is not empty")
        }
        Value::Array(items) if is_repeatable => {
            items.iter().map(|item| item.as_str().map(Into::into).ok_or("a list of strings")).collect()
        }
        _ if is_repeatable => Err("a string or a list of strings"),
        Value::Integer(number) => Ok(vec![number.to_string()]),
        Value::Float(number) => Ok(vec![number.to_string()]),
        _ => Err("one string or number"),
    }
}

/// Paths start from the file's `folder`, which itself may be relative to the working directory.
fn arguments(option: &Arg, word: &str, folder: &Path, request: &Request) -> Vec<OsString> {
    let is_on_path = option.get_value_hint() == ValueHint::CommandName
        && !word.contains(std::path::is_separator)
        && !request.resolve(&folder.join(word)).is_file();
    let values: Vec<OsString> = if holds::<PathList>(option) {
        PathList::split(word).0.iter().map(|path| folder.join(path).into()).collect()
    } else if holds::<PathBuf>(option) && !is_on_path && !word.is_empty() {
        vec![Path::new(".").join(folder).join(word).into()]
    } else {
        vec![word.into()]
    };
    let prefix = OsString::from(option.get_long().map(|long| format!("--{long}=")).unwrap_or_default());
    values.into_iter().map(|value| [prefix.clone(), value].into_iter().collect()).collect()
}

fn holds<T: 'static>(option: &Arg) -> bool {
    option.get_value_parser().type_id() == TypeId::of::<T>()
}

fn in_terms_of_the_key(key: &str, mut error: clap::Error) -> String {
    error.insert(clap::error::ContextKind::InvalidArg, clap::error::ContextValue::String(key.into()));
    let Error(message) = error.into();
    message.split("\n\nFor more information").next().unwrap_or_default().into()
}

#[cfg(test)]
mod tests;
