//! Resolves constant pool entries, each at most once.

#![allow(clippy::disallowed_types, reason = "what is kept here comes from one file, and its accessors note that")]

use crate::raw::{File, Layout, Reader, tag, wrong_kind};
use crate::stand_in::Original;
use crate::{
    Bootstrap, CallSite, Constant, Dispatch, DynamicConstant, FieldRef, FormatError, Handle, MAX_NESTING, MethodRef,
    Name, Result, SPEC, Signature, Type, damaged, is_class_name, stand_in, text, too_deep,
};
use std::sync::{Arc, OnceLock};

/// Counted once for each constant that uses them, since each gets a copy.
const MAX_BOOTSTRAP_ARGUMENTS: usize = 1 << 20;

pub(crate) struct Pool {
    pub file: File,
    /// What an error in lazily decoded code starts with.
    pub error_prefix: String,
    pub is_from_java_source: bool,
    pub uses_spec: bool,
    this: u16,
    /// The name of each stand-in, and the method of BBlib that it stands for.
    stand_ins: Vec<(Name, MethodRef)>,
    /// The method handle and the arguments of each bootstrap method.
    bootstraps: Vec<(u16, Vec<u16>)>,
    resolved: Vec<OnceLock<Resolved>>,
    /// What each text means. Shared, since a small file can refer to one long text thousands of times.
    parsed: Vec<OnceLock<Resolved>>,
}

enum Resolved {
    Text(Name),
    String(Arc<[u16]>),
    Type(Type),
    Signature(Arc<Signature>),
    Field(Arc<FieldRef>),
    Method(Arc<MethodRef>),
    CallSite(Arc<CallSite>),
    /// With the height of the tree of dynamic constants that it roots.
    Dynamic((Arc<DynamicConstant>, usize)),
}

/// The entry at `$index` as a `$variant`, made by `$resolve` on first use.
macro_rules! once {
    ($cells:expr, $index:ident, $variant:ident, $resolve:expr) => {{
        let cell = $cells.get(usize::from($index));
        match cell.and_then(OnceLock::get) {
            Some(Resolved::$variant(value)) => Result::<_>::Ok(value.clone()),
            _ => {
                let value = $resolve;
                if let Some(cell) = cell {
                    cell.get_or_init(|| Resolved::$variant(value.clone()));
                }
                Ok(value)
            }
        }
    }};
}

impl Pool {
    /// Takes the stand-ins out of the layout's methods.
    pub fn new(file: File, layout: &mut Layout, error_prefix: String) -> Result<Pool> {
        let attribute = |name| file.named(&layout.attributes, name).next().map(|it| file.reader(&it.body));
        let bootstraps = match attribute("BootstrapMethods") {
            Some(mut table) => table.list(|reader| Ok((reader.u16()?, reader.list(Reader::u16)?)))?,
            None => Vec::new(),
        };
        let source = attribute("SourceFile").map(|mut reader| file.utf8(reader.u16()?)).transpose()?;
        let is_from_java_source = source.is_some_and(|name| name.ends_with(b".java"));
        let mut stand_ins = Vec::new();
        layout.methods.retain(|member| {
            let Some((original, name)) = stand_in::original(&file, member).zip(file.text(member.name).ok()) else {
                return true;
            };
            let is_ordinary = matches!(original, Original::Lost(_));
            let (Original::Same(method) | Original::Lost(method)) = original;
            stand_ins.push((name, method));
            is_ordinary
        });
        check_bootstrap_arguments(&file, &bootstraps)?;
        let [resolved, parsed] = [(); 2].map(|()| (0..file.pool_count()).map(|_| OnceLock::new()).collect());
        let is_spec = |index| Ok::<_, FormatError>(file.utf8(file.entry(index)?.1.u16()?)? == SPEC.as_bytes());
        let uses_spec = file.indices(tag::CLASS).any(|index| is_spec(index).unwrap_or(false))
            || stand_ins.iter().any(|(_, method)| &*method.class == SPEC);
        Ok(Pool {
            file,
            error_prefix,
            is_from_java_source,
            uses_spec,
            this: layout.this,
            stand_ins,
            bootstraps,
            resolved,
            parsed,
        })
    }

    pub fn text(&self, index: u16) -> Result<Name> {
        once!(self.resolved, index, Text, self.file.text(index)?)
    }

    pub fn field_type(&self, index: u16) -> Result<Type> {
        once!(self.parsed, index, Type, Type::parse(&self.text(index)?)?)
    }

    pub fn signature(&self, index: u16) -> Result<Arc<Signature>> {
        once!(self.parsed, index, Signature, Signature::parse(&self.text(index)?)?)
    }

    fn string(&self, index: u16) -> Result<Arc<[u16]>> {
        // A text that is also a descriptor has its cell taken, and is decoded again for each constant.
        once!(self.parsed, index, String, Arc::<[u16]>::from(text::utf16(self.file.utf8(index)?)?))
    }

    pub fn class(&self, index: u16) -> Result<Name> {
        let name = self.class_or_array(index)?;
        if is_class_name(&name) { Ok(name) } else { Err(damaged(format!("{name:?} is not a class name"))) }
    }

    /// Index 0 stands for no class.
    pub fn optional_class(&self, index: u16) -> Result<Option<Name>> {
        (index != 0).then(|| self.class(index)).transpose()
    }

    pub fn reference_type(&self, index: u16) -> Result<Type> {
        let name = self.file.expect(index, &[tag::CLASS])?.u16()?;
        if self.text(name)?.starts_with('[') { self.field_type(name) } else { self.class(index).map(Type::Class) }
    }

    fn class_or_array(&self, index: u16) -> Result<Name> {
        self.text(self.file.expect(index, &[tag::CLASS])?.u16()?)
    }

    /// The name, and the index of the descriptor.
    pub fn name_and_type(&self, index: u16) -> Result<(Name, u16)> {
        let mut entry = self.file.expect(index, &[tag::NAME_AND_TYPE])?;
        Ok((self.text(entry.u16()?)?, entry.u16()?))
    }

    pub fn field(&self, index: u16) -> Result<Arc<FieldRef>> {
        once!(self.resolved, index, Field, {
            let mut entry = self.file.expect(index, &[tag::FIELD])?;
            let (class, (name, descriptor)) = (self.class(entry.u16()?)?, self.name_and_type(entry.u16()?)?);
            Arc::new(FieldRef { class, name, ty: self.field_type(descriptor)? })
        })
    }

    pub fn method(&self, index: u16) -> Result<Arc<MethodRef>> {
        once!(self.resolved, index, Method, {
            let mut entry = self.file.expect(index, &[tag::METHOD, tag::INTERFACE_METHOD])?;
            let (class, (name, descriptor)) = (entry.u16()?, self.name_and_type(entry.u16()?)?);
            self.reference_type(class)?;
            let (class, signature) = (self.class_or_array(class)?, self.signature(descriptor)?);
            let stand_in = self.stand_ins.iter().find(|(own, it)| *own == name && it.signature == signature);
            Arc::new(match stand_in {
                Some((_, original)) if class == self.class(self.this)? => original.clone(),
                _ => MethodRef { class, name, signature },
            })
        })
    }

    pub fn call_site(&self, index: u16) -> Result<Arc<CallSite>> {
        once!(self.resolved, index, CallSite, {
            let mut entry = self.file.expect(index, &[tag::INVOKE_DYNAMIC])?;
            let ((bootstrap, _), (name, descriptor)) =
                (self.bootstrap(entry.u16()?, 0)?, self.name_and_type(entry.u16()?)?);
            Arc::new(CallSite { name, signature: self.signature(descriptor)?, bootstrap })
        })
    }

    pub fn constant(&self, index: u16) -> Result<Constant> {
        let (tag, mut entry) = self.file.entry(index)?;
        let wide = |entry: &mut Reader| Result::<u64>::Ok(u64::from(entry.u32()?) << 32 | u64::from(entry.u32()?));
        Ok(match tag {
            tag::INTEGER => Constant::Int(entry.u32()? as i32),
            tag::FLOAT => Constant::Float(f32::from_bits(entry.u32()?)),
            tag::LONG => Constant::Long(wide(&mut entry)? as i64),
            tag::DOUBLE => Constant::Double(f64::from_bits(wide(&mut entry)?)),
            tag::CLASS => Constant::Class(self.reference_type(index)?),
            tag::STRING => Constant::String(self.string(entry.u16()?)?),
            tag::METHOD_HANDLE => Constant::MethodHandle(self.handle(index)?),
            tag::METHOD_TYPE => Constant::MethodType(self.signature(entry.u16()?)?),
            tag::DYNAMIC => Constant::Dynamic(self.dynamic(index, 0)?.0),
            _ => return Err(wrong_kind(index)),
        })
    }

    fn handle(&self, index: u16) -> Result<Handle> {
        let mut entry = self.file.expect(index, &[tag::METHOD_HANDLE])?;
        let (kind, member) = (entry.u8()?, entry.u16()?);
        Ok(match kind {
            1..=4 => Handle::Field(self.field(member)?),
            5 => Handle::Invoke(Dispatch::Virtual, self.method(member)?),
            6 => Handle::Invoke(Dispatch::Static, self.method(member)?),
            7 => Handle::Invoke(Dispatch::Special, self.method(member)?),
            8 => Handle::New(self.method(member)?),
            9 => Handle::Invoke(Dispatch::Interface, self.method(member)?),
            _ => return Err(wrong_kind(index)),
        })
    }

    fn dynamic(&self, index: u16, depth: usize) -> Result<(Arc<DynamicConstant>, usize)> {
        once!(self.resolved, index, Dynamic, {
            let mut entry = self.file.expect(index, &[tag::DYNAMIC])?;
            let (bootstrap, height) = self.bootstrap(entry.u16()?, depth + 1)?;
            let (name, descriptor) = self.name_and_type(entry.u16()?)?;
            (Arc::new(DynamicConstant { name, ty: self.field_type(descriptor)?, bootstrap }), height + 1)
        })
    }

    /// The depth stops cycles. The height stops a tall tree whose lower parts were resolved before.
    fn bootstrap(&self, index: u16, depth: usize) -> Result<(Bootstrap, usize)> {
        let (method, indices) =
            self.bootstraps.get(usize::from(index)).ok_or_else(|| damaged("a bootstrap method is missing"))?;
        let (mut arguments, mut height) = (Vec::new(), 0);
        for &argument in indices {
            if self.file.entry(argument)?.0 != tag::DYNAMIC {
                arguments.push(self.constant(argument)?);
                continue;
            }
            let nested = (depth < MAX_NESTING).then(|| self.dynamic(argument, depth)).transpose()?;
            let (constant, below) = nested
                .filter(|(_, below)| depth + below <= MAX_NESTING)
                .ok_or_else(|| too_deep("dynamic constants"))?;
            arguments.push(Constant::Dynamic(constant));
            height = height.max(below);
        }
        Ok((Bootstrap { method: self.handle(*method)?, arguments }, height))
    }
}

fn check_bootstrap_arguments(file: &File, bootstraps: &[(u16, Vec<u16>)]) -> Result<()> {
    let users = file.indices(tag::DYNAMIC).chain(file.indices(tag::INVOKE_DYNAMIC));
    let used = users.filter_map(|index| bootstraps.get(usize::from(file.entry(index).ok()?.1.u16().ok()?)));
    if bootstraps.is_empty() || used.map(|(_, arguments)| arguments.len()).sum::<usize>() <= MAX_BOOTSTRAP_ARGUMENTS {
        return Ok(());
    }
    Err(FormatError(format!("it has more than the limit of {MAX_BOOTSTRAP_ARGUMENTS} bootstrap arguments; split it")))
}
