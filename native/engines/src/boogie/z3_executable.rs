//! Plays Z3's executable for Boogie, with the library that is shipped.

use crate::library::{Context, Fault, Z3, host};
use std::ffi::{CString, OsString};
use std::io::{self, BufRead, Write};
use std::path::Path;
use std::process::ExitCode;

/// Set for Boogie alone, to the library's path. Boogie chooses its solver's arguments, so those cannot tell.
pub const LIBRARY_VARIABLE: &str = "BYTEBACK_AS_Z3";

/// `None` unless Boogie started this process.
pub fn run_as_z3(arguments: &[OsString]) -> Option<ExitCode> {
    let library = std::env::var_os(LIBRARY_VARIABLE).filter(|library| !library.is_empty())?;
    Some(host(Path::new(&library), |z3| {
        let mut options = String::new();
        for argument in arguments.iter().map(|argument| argument.to_string_lossy()) {
            match (argument.trim_start_matches(['-', '/']), argument.split_once('=')) {
                (_, Some((name, value))) => options += &format!("(set-option :{name} {value})"),
                ("smt2" | "in", _) => {}
                ("version", _) => return print_version(z3),
                _ => return Err(format!("as Z3, byteback does not take `{argument}`; name a Z3 with `--z3`").into()),
            }
        }
        serve(z3, &options)
    }))
}

fn print_version(z3: &Z3) -> Result<(), Fault> {
    let said = String::from_utf8(Context::new(z3)?.evaluate(c"(get-info :version)"))?;
    let version = said.split('"').nth(1).ok_or("Z3 gave no version")?;
    Ok(writeln!(io::stdout(), "Z3 version {version} - {} bit", usize::BITS)?)
}

fn serve(z3: &Z3, options: &str) -> Result<(), Fault> {
    let (mut input, mut output) = (io::stdin().lock(), io::stdout().lock());
    // Some options count only for the context that is made next.
    output.write_all(&Context::new(z3)?.evaluate(&CString::new(options)?))?;
    let (mut context, mut is_used) = (Context::new(z3)?, false);
    while let Some(command) = next_command(&mut input)? {
        match name(&command) {
            b"exit" => break,
            // The library's own reset keeps the terms and the count of resources, and both sway later proofs.
            b"reset" if is_used => (context, is_used) = (Context::new(z3)?, false),
            b"reset" => {}
            name => {
                is_used |= name != b"set-option";
                output.write_all(&context.evaluate(&CString::new(command)?))?;
                output.flush()?;
            }
        }
    }
    Ok(())
}

fn name(command: &[u8]) -> &[u8] {
    let mut words = command.split(|byte| byte.is_ascii_whitespace() || b"()".contains(byte));
    words.find(|word| !word.is_empty()).unwrap_or_default()
}

/// The next command without its comments. Reads no further than its end, since Boogie may wait for the answer.
fn next_command(input: &mut impl BufRead) -> io::Result<Option<Vec<u8>>> {
    let (mut command, mut depth) = (Vec::new(), 0_usize);
    // The byte that ends the present comment, string or quoted symbol.
    let mut closer = None;
    for byte in io::Read::bytes(input) {
        let byte = byte?;
        match (closer, byte) {
            (Some(end), _) if end == byte => closer = None,
            (Some(_), _) => {}
            (None, b';') => closer = Some(b'\n'),
            (None, b'"' | b'|') => closer = Some(byte),
            (None, b'(') => depth += 1,
            (None, b')') => depth = depth.saturating_sub(1),
            (None, _) => {}
        }
        if closer != Some(b'\n') {
            command.push(byte);
        }
        if (byte, depth, closer) == (b')', 0, None) {
            return Ok(Some(command));
        }
    }
    Ok(None)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn commands_end_where_their_parentheses_do() {
        let mut input = &b"; (reset)\n( push 1)(echo \"a\"\");\")\n(assert ; )\n(= |);\"| x))(cut"[..];
        let commands: Vec<_> = std::iter::from_fn(|| next_command(&mut input).unwrap()).collect();
        let texts: Vec<_> = commands.iter().map(|command| str::from_utf8(command).unwrap().trim()).collect();
        assert_eq!(texts, ["( push 1)", "(echo \"a\"\");\")", "(assert \n(= |);\"| x))"]);
        assert_eq!(name(&commands[0]), b"push");
    }
}
