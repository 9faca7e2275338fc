//! Parts a class into what its holders see at once, and its code and lines, which each note that they are read.

use crate::{Access, CallSite, Class, Constant, Method, MethodRef};
use byteback_reads::{Digest, Digester, Digestible, Input, digestible};
use std::hash::{Hash, Hasher};

/// The line of a header. It moves with the code, so only [`Method::header_line`] tells it.
#[derive(Clone, Copy, Debug, Default)]
pub struct HeaderLine(u32);

impl From<u32> for HeaderLine {
    fn from(line: u32) -> HeaderLine {
        HeaderLine(line)
    }
}

impl Hash for HeaderLine {
    fn hash<H: Hasher>(&self, _: &mut H) {}
}

impl Method {
    /// Where its header starts, if it has one.
    pub fn header_line(&self) -> Option<u32> {
        self.header.as_ref().map(|header| header.line.0).inspect(|_| note(self.file))
    }
}

#[inline]
pub(crate) fn note(file: Option<Input>) {
    file.into_iter().for_each(Input::note);
}

impl Class {
    /// Marks a class that may be edited between runs, once it is rewritten. `place` counts as part of its outline.
    pub fn watch(&mut self, place: impl Hash) {
        let file = Some(Input::file(&self.name));
        self.file = file;
        self.methods.iter_mut().for_each(|method| method.file = file);
        let mut digester = Digester::default();
        place.hash(&mut digester);
        self.hash_outline(&mut digester);
        self.outline = digester.digest();
    }

    /// The same for all that are not watched.
    pub fn outline(&self) -> Digest {
        self.outline
    }

    /// A field may be left out only if it is private, and each use of it notes the file.
    fn hash_outline(&self, into: &mut Digester) {
        let Class {
            name,
            major_version,
            access,
            superclass,
            interfaces,
            permitted_subclasses,
            nest_host,
            nest_members,
            inner,
            fields,
            methods,
            generic_signature,
            annotations,
            source_file,
            language,
            is_erased,
            uses_spec,
            erased_headers,
            source_map: _,
            origin: _,
            file: _,
            outline: _,
        } = self;
        (name, major_version, access, superclass, interfaces, permitted_subclasses, nest_host, nest_members).hash(into);
        (inner, fields, generic_signature, annotations, source_file, language, is_erased, uses_spec).hash(into);
        (erased_headers, methods.len()).hash(into);
        for method in methods {
            let Method {
                name,
                signature,
                generic_signature,
                access,
                annotations,
                parameter_names,
                throws,
                header,
                code: _,
                file: _,
            } = method;
            (name, &signature.descriptor, generic_signature, access, annotations, parameter_names, throws, header)
                .hash(into);
        }
    }
}

impl Digestible for Class {
    fn digest(&self, into: &mut Digester) {
        (&self.name, self.outline).hash(into);
    }
}

digestible!(plain Access, CallSite, MethodRef, crate::Dispatch, crate::Signature, crate::Type);

/// By the bits of a float, which tell more than `==` does.
impl Hash for Constant {
    fn hash<H: Hasher>(&self, state: &mut H) {
        std::mem::discriminant(self).hash(state);
        match self {
            Constant::Null => {}
            Constant::Int(value) => value.hash(state),
            Constant::Long(value) => value.hash(state),
            Constant::Float(value) => value.to_bits().hash(state),
            Constant::Double(value) => value.to_bits().hash(state),
            Constant::String(text) => text.hash(state),
            Constant::Class(ty) => ty.hash(state),
            Constant::MethodType(signature) => signature.hash(state),
            Constant::MethodHandle(handle) => handle.hash(state),
            Constant::Dynamic(constant) => constant.hash(state),
        }
    }
}
