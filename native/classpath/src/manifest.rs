//! What a jar's manifest says about finding classes.

use std::path::{Path, PathBuf};

#[derive(Default)]
pub(crate) struct Manifest {
    pub is_multi_release: bool,
    /// URLs with spaces between them.
    pub class_path: String,
}

impl Manifest {
    pub fn parse(bytes: &[u8]) -> Manifest {
        // Lines are joined as bytes, since a break may fall inside a character.
        let mut lines: Vec<Vec<u8>> = Vec::new();
        let physical = bytes.split(|&byte| byte == b'\n').map(|line| line.strip_suffix(b"\r").unwrap_or(line));
        for line in physical.flat_map(|line| line.split(|&byte| byte == b'\r')).take_while(|line| !line.is_empty()) {
            match (line.strip_prefix(b" "), lines.last_mut()) {
                (Some(rest), Some(last)) => last.extend(rest),
                _ => lines.push(line.into()),
            }
        }
        let mut manifest = Manifest::default();
        for line in &lines {
            match String::from_utf8_lossy(line).split_once(": ") {
                Some((key, value)) if key.eq_ignore_ascii_case("Class-Path") => manifest.class_path = value.into(),
                Some((key, value)) if key.eq_ignore_ascii_case("Multi-Release") => {
                    manifest.is_multi_release = value.eq_ignore_ascii_case("true");
                }
                _ => {}
            }
        }
        manifest
    }
}

/// The existing files that the `Class-Path` of `jar` names. As for `java`, only a name that ends in `/` is a folder.
pub(crate) fn referenced_paths(jar: &Path, class_path: &str) -> Vec<PathBuf> {
    let resolve = |url: &str| {
        let local = match url.split_once(':') {
            Some((scheme, rest)) if scheme.eq_ignore_ascii_case("file") => local_part(rest)?,
            Some((scheme, _)) if !scheme.contains('/') => return None,
            _ => url,
        };
        let path = jar.parent()?.join(&*percent_encoding::percent_decode_str(local).decode_utf8_lossy());
        (if url.ends_with('/') { path.is_dir() } else { path.is_file() }).then_some(path)
    };
    class_path.split_ascii_whitespace().filter_map(resolve).collect()
}

/// The path in what follows `file:`, unless it is on another host.
fn local_part(url: &str) -> Option<&str> {
    let path = match url.strip_prefix("//") {
        Some(rest) => Some(rest.strip_prefix("localhost").unwrap_or(rest)).filter(|path| path.starts_with('/'))?,
        None => url,
    };
    let starts_with_drive = cfg!(windows) && path.starts_with('/') && path.get(2..3) == Some(":");
    Some(&path[usize::from(starts_with_drive)..])
}
