//! The process in which Z3's library runs, so that its crashes cannot take a build down.

use std::ffi::{CStr, CString, OsString, c_char, c_void};
use std::io::{self, BufRead, Write};
use std::path::Path;
use std::process::ExitCode;

/// Ends a request. Z3's own executable answers it as the worker does, so either can serve.
pub const END_OF_REQUEST: &str = "(echo \"done\")\n";
pub const END_OF_ANSWER: &str = "done";

/// Z3 recurses over deep terms. Only the pages that it touches cost memory.
const STACK: usize = 512 << 20;

/// Answers SMT-LIB requests from standard input. The arguments are those after `z3-worker`: the path of Z3's library.
pub fn run_z3_worker(args: &[OsString]) -> ExitCode {
    let [library] = args else {
        eprintln!("usage: byteback z3-worker <Z3 library>; byteback starts it by itself");
        return ExitCode::from(2);
    };
    let serve = || serve(Path::new(library));
    let result =
        std::thread::scope(|scope| match std::thread::Builder::new().stack_size(STACK).spawn_scoped(scope, serve) {
            Ok(thread) => thread.join().unwrap_or_else(|_| Err("the worker panicked".into())),
            // The address space is limited.
            Err(_) => serve(),
        });
    result.map_or_else(
        |error| {
            eprintln!("{error}");
            ExitCode::from(2)
        },
        |()| ExitCode::SUCCESS,
    )
}

type Fault = Box<dyn std::error::Error + Send + Sync>;
type Handle = *mut c_void;

fn serve(library: &Path) -> Result<(), Fault> {
    let z3 = Z3::load(library)?;
    let (mut input, mut output) = (io::stdin().lock(), io::stdout().lock());
    let mut request = Vec::new();
    while input.read_until(b'\n', &mut request)? > 0 {
        if let Some(commands) = request.strip_suffix(END_OF_REQUEST.as_bytes()) {
            let answer = [&z3.evaluate(&CString::new(commands)?), END_OF_ANSWER.as_bytes(), b"\n"].concat();
            output.write_all(&answer)?;
            output.flush()?;
            request.clear();
        }
    }
    Ok(())
}

struct Z3 {
    context: Handle,
    evaluate: unsafe extern "C" fn(Handle, *const c_char) -> *const c_char,
}

impl Z3 {
    fn load(path: &Path) -> Result<Self, Fault> {
        // SAFETY: the signatures are those of `z3_api.h`, and the library is never unloaded.
        unsafe {
            let library = Box::leak(Box::new(libloading::Library::new(path)?));
            let make_config = library.get::<unsafe extern "C" fn() -> Handle>(b"Z3_mk_config")?;
            let make_context = library.get::<unsafe extern "C" fn(Handle) -> Handle>(b"Z3_mk_context")?;
            let set_handler = library.get::<unsafe extern "C" fn(Handle, Handle)>(b"Z3_set_error_handler")?;
            let context = make_context(make_config());
            if context.is_null() {
                return Err("Z3 could not make a context".into());
            }
            // Without a handler, an error is part of the answer and does not end the process.
            set_handler(context, std::ptr::null_mut());
            Ok(Z3 { context, evaluate: *library.get(b"Z3_eval_smtlib2_string")? })
        }
    }

    fn evaluate(&self, commands: &CStr) -> Vec<u8> {
        // SAFETY: the context is live and used by one thread, and the answer is copied before the next call.
        unsafe {
            let answer = (self.evaluate)(self.context, commands.as_ptr());
            if answer.is_null() { b"(error \"no answer\")\n".into() } else { CStr::from_ptr(answer).to_bytes().into() }
        }
    }
}
