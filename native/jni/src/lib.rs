//! The native methods of `io.byteback.bridge.NativeCore`.
//!
//! A handle is a boxed [`Cancellation`], and the only state there is.

mod relay;

use byteback_model::Cancellation;
use jni::errors::{Error, ThrowRuntimeExAndDefault};
use jni::objects::{JClass, JObject, JString, JValue};
use jni::sys::{jint, jlong};
use jni::{Env, EnvUnowned, jni_sig, jni_str};

#[unsafe(no_mangle)]
pub extern "system" fn Java_io_byteback_bridge_NativeCore_create(_env: EnvUnowned, _class: JClass) -> jlong {
    Box::into_raw(Box::<Cancellation>::default()) as jlong
}

/// Gives the exit status, and writes to `output` what the binary would print, from the calling thread only.
///
/// # Safety
/// `handle` is 0, or came from `create` and is not destroyed before this returns.
#[unsafe(no_mangle)]
pub unsafe extern "system" fn Java_io_byteback_bridge_NativeCore_run<'local>(
    mut env: EnvUnowned<'local>,
    _class: JClass<'local>,
    handle: jlong,
    request: JString<'local>,
    output: JObject<'local>,
) -> jint {
    // SAFETY: the caller keeps the handle alive.
    let cancellation = unsafe { (handle as *const Cancellation).as_ref() }.cloned();
    let outcome = env.with_env(|env| -> Result<jint, Error> {
        let cancellation = cancellation.expect("the handle is one from `create`");
        let request = request.try_to_string(env)?;
        match relay::serve(&request, &cancellation, |bytes| write(env, &output, bytes))? {
            Ok(status) => env.call_method(&output, jni_str!("flush"), jni_sig!("()V"), &[]).map(|_| status as jint),
            Err(panic) => env.throw(format!("ByteBack stopped on an internal error: {panic}")).map(|()| 0),
        }
    });
    outcome.resolve::<ThrowRuntimeExAndDefault>()
}

fn write(env: &mut Env, output: &JObject, bytes: &[u8]) -> Result<(), Error> {
    env.with_local_frame(2, |env| {
        let array = env.byte_array_from_slice(bytes)?;
        env.call_method(output, jni_str!("write"), jni_sig!("([B)V"), &[JValue::Object(&array)]).map(drop)
    })
}

/// May be called from any thread, before or during `run`.
///
/// # Safety
/// `handle` is 0, or came from `create` and is not destroyed before this returns.
#[unsafe(no_mangle)]
pub unsafe extern "system" fn Java_io_byteback_bridge_NativeCore_cancel(
    _env: EnvUnowned,
    _class: JClass,
    handle: jlong,
) {
    // SAFETY: the caller keeps the handle alive.
    if let Some(cancellation) = unsafe { (handle as *const Cancellation).as_ref() } {
        cancellation.cancel();
    }
}

/// # Safety
/// `handle` is 0, or came from `create` and is not used again.
#[unsafe(no_mangle)]
pub unsafe extern "system" fn Java_io_byteback_bridge_NativeCore_destroy(
    _env: EnvUnowned,
    _class: JClass,
    handle: jlong,
) {
    if handle != 0 {
        // SAFETY: `create` made the box, and the caller gives it up.
        drop(unsafe { Box::from_raw(handle as *mut Cancellation) });
    }
}
