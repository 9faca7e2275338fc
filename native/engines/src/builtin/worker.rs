//! The process in which Z3's library runs, so that its crashes cannot take a build down.

use std::ffi::{CStr, CString, OsString, c_char, c_void};
use std::io::{self, BufRead, Write};
use std::path::Path;
use std::process::ExitCode;

/// Ends a request. Z3's own executable answers it as the worker does, so either can serve.
pub const END_OF_REQUEST: &str = "(echo \"done\")\n";
pub const END_OF_ANSWER: &str = "done";
/// Comes at most once in a request, after nothing but options.
pub const RESET: &str = "(reset)";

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
            // On Windows, only the source says why a library does not load.
            eprintln!("{error}{}", error.source().map(|cause| format!(": {cause}")).unwrap_or_default());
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
    let mut context = Context::new(&z3)?;
    let mut request = String::new();
    while input.read_line(&mut request)? > 0 {
        let Some(mut commands) = request.strip_suffix(END_OF_REQUEST) else { continue };
        let mut answer = Vec::new();
        // The library's own reset keeps the terms and the count of resources, and both sway later proofs.
        if let Some((options, rest)) = commands.split_once(RESET) {
            answer = context.evaluate(&CString::new(options)?);
            (context, commands) = (Context::new(&z3)?, rest);
        }
        answer.extend(context.evaluate(&CString::new(commands)?));
        output.write_all(&[&answer, END_OF_ANSWER.as_bytes(), b"\n"].concat())?;
        output.flush()?;
        request.clear();
    }
    Ok(())
}

/// The functions of `z3_api.h` that are needed.
struct Z3 {
    make_context: unsafe extern "C" fn(Handle) -> Handle,
    delete_context: unsafe extern "C" fn(Handle),
    set_error_handler: unsafe extern "C" fn(Handle, Handle),
    evaluate: unsafe extern "C" fn(Handle, *const c_char) -> *const c_char,
}

impl Z3 {
    fn load(path: &Path) -> Result<Self, Fault> {
        // SAFETY: the signatures are Z3's, and the library is never unloaded.
        unsafe {
            let library = Box::leak(Box::new(libloading::Library::new(path)?));
            Ok(Z3 {
                make_context: *library.get(b"Z3_mk_context")?,
                delete_context: *library.get(b"Z3_del_context")?,
                set_error_handler: *library.get(b"Z3_set_error_handler")?,
                evaluate: *library.get(b"Z3_eval_smtlib2_string")?,
            })
        }
    }
}

struct Context<'a> {
    z3: &'a Z3,
    handle: Handle,
}

impl<'a> Context<'a> {
    fn new(z3: &'a Z3) -> Result<Self, Fault> {
        // SAFETY: a null configuration stands for the default one.
        let handle = unsafe { (z3.make_context)(std::ptr::null_mut()) };
        if handle.is_null() {
            return Err("Z3 could not make a context".into());
        }
        // SAFETY: the context is live. Without a handler, an error is part of the answer and ends no process.
        unsafe { (z3.set_error_handler)(handle, std::ptr::null_mut()) };
        Ok(Context { z3, handle })
    }

    fn evaluate(&self, commands: &CStr) -> Vec<u8> {
        // SAFETY: the context is live and used by one thread, and the answer is copied before the next call.
        unsafe {
            let answer = (self.z3.evaluate)(self.handle, commands.as_ptr());
            if answer.is_null() { b"(error \"no answer\")\n".into() } else { CStr::from_ptr(answer).to_bytes().into() }
        }
    }
}

impl Drop for Context<'_> {
    fn drop(&mut self) {
        // SAFETY: the context is live, and nothing else refers to it.
        unsafe { (self.z3.delete_context)(self.handle) };
    }
}
