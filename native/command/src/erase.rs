//! `byteback erase`: copy classes without their ghost code.

use crate::options::EraseOptions;
use crate::{Console, Error, Request, Status};
use byteback_erase::{Summary, erase};
use byteback_reports::text::counted;

pub fn run(options: &EraseOptions, request: &Request, console: &mut Console) -> Result<Status, Error> {
    let erased = erase(&request.resolve(&options.input), &request.resolve(&options.output));
    let Summary { classes, statements } = erased.map_err(|error| Error(error.to_string()))?;
    let (statements, files) = (counted(statements, "ghost statement"), counted(classes, "class file"));
    console.print(|out| writeln!(out, "byteback: erased {statements} from {files}")).map(|()| Status::Success)
}
