//! Erases `module-info.class`.

use crate::pool::Result;
use byteback_classfile::raw::{File, Layout, tag};

const BBLIB: &[u8] = b"io.byteback.bblib";
const TRANSITIVE: u16 = 0x20;
const STATIC: u16 = 0x40;

/// Makes `requires static transitive` of BBlib plain `requires static`. javac asks for the first where an exported
/// method has a contract, but with it no other module would compile without BBlib. `None` if nothing changes.
pub(crate) fn erase(file: &File, layout: &Layout) -> Result<Option<Vec<u8>>> {
    let Some(module) = file.named(&layout.attributes, "Module").next() else { return Ok(None) };
    let mut reader = file.reader(&module.body);
    let _name_flags_and_version = reader.take(6)?;
    for _ in 0..reader.u16()? {
        let name = file.utf8(file.expect(reader.u16()?, &[tag::MODULE])?.u16()?)?;
        let (at, flags, _version) = (reader.position(), reader.u16()?, reader.u16()?);
        if name == BBLIB && flags & (STATIC | TRANSITIVE) == STATIC | TRANSITIVE {
            let mut bytes = file.bytes.clone();
            bytes[at..at + 2].copy_from_slice(&(flags & !TRANSITIVE).to_be_bytes());
            return Ok(Some(bytes));
        }
    }
    Ok(None)
}
