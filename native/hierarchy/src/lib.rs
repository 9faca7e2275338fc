//! Subtyping, and the JVM's rules for resolving and selecting members. Knows nothing of contracts.

mod classes;
mod ids;
mod members;
mod obstacle;

pub use byteback_classpath::{Attaching, SHIPPED, attached_to};
pub use byteback_reads::{Memo, Once};
pub use classes::{Hierarchy, OBJECT, STRING, THROWABLE, dotted, is_value_class, simple_name, type_name};
pub use ids::{FieldId, MethodId, position};
pub use obstacle::{Cause, Obstacle, Result};
