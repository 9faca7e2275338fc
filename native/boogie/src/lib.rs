//! The Boogie syntax tree that both engines prove. Knows neither the JVM nor processes.

mod syntax;

pub use syntax::*;
