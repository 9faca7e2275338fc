//! Z3's library, and the process in which it runs, so that its crashes cannot take a build down.

use std::ffi::{CStr, c_char, c_void};
use std::path::Path;
use std::process::ExitCode;

/// Z3 recurses over deep terms. Only the pages that it touches cost memory.
const STACK: usize = 512 << 20;

pub type Fault = Box<dyn std::error::Error + Send + Sync>;
type Handle = *mut c_void;

/// Does all the work of a process that is there for the library.
pub fn host(library: &Path, serve: impl Fn(&Z3) -> Result<(), Fault> + Sync) -> ExitCode {
    let serve = || serve(&Z3::load(library)?);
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

/// The functions of `z3_api.h` that are needed.
pub struct Z3 {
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

pub struct Context<'a> {
    z3: &'a Z3,
    handle: Handle,
}

impl<'a> Context<'a> {
    pub fn new(z3: &'a Z3) -> Result<Self, Fault> {
        // SAFETY: a null configuration stands for the default one.
        let handle = unsafe { (z3.make_context)(std::ptr::null_mut()) };
        if handle.is_null() {
            return Err("Z3 could not make a context".into());
        }
        // SAFETY: the context is live. Without a handler, an error is part of the answer and ends no process.
        unsafe { (z3.set_error_handler)(handle, std::ptr::null_mut()) };
        Ok(Context { z3, handle })
    }

    pub fn evaluate(&self, commands: &CStr) -> Vec<u8> {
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
