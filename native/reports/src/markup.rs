//! Escaping that keeps users' text as text in XML and HTML.

use crate::text::printable;

/// Safe both between tags and in a quoted attribute.
pub(crate) fn escape(text: &str) -> String {
    printable(text).replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;").replace('"', "&quot;")
}
