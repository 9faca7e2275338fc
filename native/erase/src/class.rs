//! Erases one class.

use crate::code::{Rewriter, code_attribute};
use crate::contracts::Attributes;
use crate::edits::{Edit, Edits};
use crate::pool::{NewConstants, Result, attribute, entry, table, words};
use crate::{descriptor, frames};
use byteback_classfile::raw::{Attribute, File, Layout, Member, tag};
use byteback_classfile::stack_map::Frame;
use byteback_classfile::stand_in::{self, Body};
use byteback_classfile::{
    Class, Dispatch, ERASED_MARK, HEADERS_FORMAT, Instruction, MEMBER_CONTRACTS, Method, MethodRef, SPEC, Signature,
    TYPE_CONTRACTS,
};
use byteback_inplace::Erasure;
use std::collections::{BTreeMap, BTreeSet};

/// From Java 8 on, an interface may have private static methods.
const JAVA_8: u16 = 52;

pub struct ErasedClass {
    pub bytes: Vec<u8>,
    /// The ghost statements that were removed.
    pub statements: usize,
}

/// `None` if the class does without BBlib as it is.
pub fn erase_class(bytes: Vec<u8>) -> Result<Option<ErasedClass>> {
    let file = File::new(bytes)?;
    let layout = file.layout()?;
    if let Some(bytes) = descriptor::erase(&file, &layout)? {
        return Ok(Some(ErasedClass { bytes, statements: 0 }));
    }
    let is_bblib = |text: &[u8]| {
        text.strip_prefix(b"L").unwrap_or(text).starts_with(stand_in::PACKAGE.as_bytes()) || text == SPEC.as_bytes()
    };
    if !file.indices(tag::UTF8).flat_map(|index| file.utf8(index)).any(is_bblib) {
        return Ok(None);
    }
    let class = Class::parse(file.bytes.clone())?;
    let plan = Erasure::plan(&class)?;
    let mut eraser = Eraser {
        plan: &plan,
        file: &file,
        layout: &layout,
        class: &class,
        constants: NewConstants::after(&file),
        called: handle_targets(&file)?,
        statements: 0,
        is_code_changed: false,
        contract_bytes: 0,
    };
    let fields = layout.fields.iter().map(|it| eraser.member(it, Attributes::of(&file, &it.attributes)));
    let fields = fields.collect::<Result<Vec<_>>>()?;
    let methods = layout.methods.iter().filter_map(|member| eraser.method(member).transpose());
    let mut methods = methods.collect::<Result<Vec<_>>>()?;
    let mut head = file.bytes[..file.pool_end].to_vec();
    if !class.access.is_interface() || class.major_version >= JAVA_8 {
        methods.extend(eraser.redirect_to_stand_ins(&mut head)?);
    }
    let mut attributes = Attributes::of(&file, &layout.attributes);
    attributes.move_contracts(TYPE_CONTRACTS, &mut eraser.constants, &mut eraser.contract_bytes)?;
    if !eraser.is_code_changed && eraser.contract_bytes == 0 {
        return Ok(None);
    }

    if plan.iter().any(|erasure| erasure.has_header) {
        attributes.all.push((eraser.constants.text(MEMBER_CONTRACTS)?, eraser.headers()?));
    }
    if eraser.is_code_changed && !class.is_erased {
        attributes.all.push((eraser.constants.text(ERASED_MARK)?, Vec::new()));
    }
    head[8..10].copy_from_slice(&eraser.constants.count.to_be_bytes());
    let up_to_members = file.bytes[file.pool_end..layout.members_start].to_vec();
    let bytes =
        [head, eraser.constants.bytes, up_to_members, table(&fields)?, table(&methods)?, attributes.to_table()?]
            .concat();
    Ok(Some(ErasedClass { bytes, statements: eraser.statements }))
}

struct Eraser<'a> {
    file: &'a File,
    layout: &'a Layout,
    class: &'a Class,
    /// For each of the class's methods.
    plan: &'a [Erasure],
    constants: NewConstants,
    /// The constants that name a static method which is still called.
    called: BTreeSet<u16>,
    statements: usize,
    is_code_changed: bool,
    /// The size of the contracts that were moved.
    contract_bytes: usize,
}

impl<'a> Eraser<'a> {
    /// `None` for a stand-in from an earlier erasure, which is not among the class's methods.
    fn planned(&self, member: &Member) -> Result<Option<(&'a Method, &'a Erasure)>> {
        let (name, descriptor) = (self.file.text(member.name)?, self.file.text(member.descriptor)?);
        let mut methods = self.class.methods.iter().zip(self.plan);
        Ok(methods.find(|(it, _)| it.name == name && it.signature.descriptor == descriptor))
    }

    /// `None` if it goes altogether.
    fn method(&mut self, member: &Member) -> Result<Option<Vec<u8>>> {
        let planned = self.planned(member)?;
        if planned.is_some_and(|(_, erasure)| erasure.is_ghost) {
            return Ok(None);
        }
        let mut attributes = Attributes::of(self.file, &member.attributes);
        let code = member.attributes.iter().position(|old| self.file.utf8(old.name).is_ok_and(|name| name == b"Code"));
        if let (Some((method, erasure)), Some(at)) = (planned, code)
            && let Some(body) = self.code(method, erasure, &member.attributes[at])?
        {
            attributes.all[at].1 = body;
        }
        self.member(member, attributes).map(Some)
    }

    /// The attribute that keeps the headers: the class as it was, with only the methods that serve them.
    fn headers(&self) -> Result<Vec<u8>> {
        let (file, mut methods) = (self.file, Vec::new());
        for member in &self.layout.methods {
            if self.planned(member)?.is_some_and(|(_, erasure)| erasure.serves_headers) {
                methods.push(member_with(member, &Attributes::of(file, &member.attributes))?);
            }
        }
        let (start, attributes) =
            (&file.bytes[..self.layout.members_start], Attributes::of(file, &self.layout.attributes));
        Ok([&[HEADERS_FORMAT][..], start, &table(&[])?, &table(&methods)?, &attributes.to_table()?].concat())
    }

    fn member(&mut self, member: &Member, mut attributes: Attributes) -> Result<Vec<u8>> {
        attributes.move_contracts(MEMBER_CONTRACTS, &mut self.constants, &mut self.contract_bytes)?;
        member_with(member, &attributes)
    }

    /// The new body of the attribute, if it changes.
    fn code(&mut self, method: &Method, erasure: &Erasure, old: &Attribute) -> Result<Option<Vec<u8>>> {
        let Some(code) = method.code()? else { return Ok(None) };
        let (layout, edits) = (self.file.code_layout(&old.body)?, Edits::plan(self.class, method, code, erasure)?);
        for (at, instruction) in code.instructions.iter().enumerate() {
            if edits.edits[at] == Edit::Keep && matches!(instruction, Instruction::Invoke(Dispatch::Static, _)) {
                let operand = layout.bytecode.start + code.offsets[at] as usize + 1;
                self.called.insert(self.file.reader(&(operand..operand + 2)).u16()?);
            }
        }
        if edits.is_empty() {
            return Ok(None);
        }
        self.is_code_changed = true;
        self.statements += edits.ghosts.len();
        Rewriter::new(self.file, &layout, code, &edits)?.write(&self.class.name, method, &mut self.constants).map(Some)
    }

    /// Points the constants in `head` that name BBlib's methods at private copies, and returns those. No code changes.
    fn redirect_to_stand_ins(&mut self, head: &mut [u8]) -> Result<Vec<Vec<u8>>> {
        let kind = if self.class.access.is_interface() { tag::INTERFACE_METHOD } else { tag::METHOD };
        let mut stand_ins = BTreeMap::new();
        for index in std::mem::take(&mut self.called) {
            let (target, descriptor) = method_ref(self.file, index)?;
            let (Some(name), Some(body)) = (stand_in::name(&target), Body::of(&target)) else { continue };
            let is_declared = self.declares(&name, &target.signature.descriptor);
            let name = self.constants.text(&name)?;
            let redirected = entry(kind, &[self.layout.this, self.constants.name_and_type(name, descriptor)?]);
            let start = self.file.entry(index)?.1.position() - 1;
            head[start..start + redirected.len()].copy_from_slice(&redirected);
            self.is_code_changed = true;
            if !is_declared {
                let code = self.stand_in_code(&body, &target.signature)?;
                let method = [words(&[stand_in::ACCESS, name, descriptor]), table(&[code])?].concat();
                stand_ins.insert((name, target.signature.descriptor.clone()), method);
            }
        }
        Ok(stand_ins.into_values().collect())
    }

    fn declares(&self, name: &str, descriptor: &str) -> bool {
        let is = |index, text: &str| self.file.utf8(index).is_ok_and(|it| it == text.as_bytes());
        self.layout.methods.iter().any(|member| is(member.name, name) && is(member.descriptor, descriptor))
    }

    fn stand_in_code(&mut self, body: &Body, signature: &Signature) -> Result<Vec<u8>> {
        // Equal to the initial locals, so they are never spelled out.
        let unchanged = |&offset| Frame { offset, locals: Vec::new(), stack: Vec::new() };
        let frames: Vec<_> = body.jump_targets.iter().map(unchanged).collect();
        let frames =
            attribute(self.constants.text("StackMapTable")?, &frames::encode(&frames, &[], &[], &mut self.constants)?);
        let code = code_attribute([stand_in::MAX_STACK, signature.parameter_slots()], &body.bytecode, &[], &[frames])?;
        Ok(attribute(self.constants.text("Code")?, &code))
    }
}

fn member_with(member: &Member, attributes: &Attributes) -> Result<Vec<u8>> {
    Ok([words(&[member.access, member.name, member.descriptor]), attributes.to_table()?].concat())
}

/// The constants that name the static methods of method references, such as `Operator::not`.
fn handle_targets(file: &File) -> Result<BTreeSet<u16>> {
    const INVOKE_STATIC: u8 = 6;
    let mut targets = BTreeSet::new();
    for index in file.indices(tag::METHOD_HANDLE) {
        let (_, mut handle) = file.entry(index)?;
        if handle.u8()? == INVOKE_STATIC {
            targets.insert(handle.u16()?);
        }
    }
    Ok(targets)
}

/// The method as the file names it, and the index of its descriptor.
fn method_ref(file: &File, index: u16) -> Result<(MethodRef, u16)> {
    let mut method = file.expect(index, &[tag::METHOD, tag::INTERFACE_METHOD])?;
    let class = file.text(file.expect(method.u16()?, &[tag::CLASS])?.u16()?)?;
    let mut name_and_type = file.expect(method.u16()?, &[tag::NAME_AND_TYPE])?;
    let (name, descriptor) = (file.text(name_and_type.u16()?)?, name_and_type.u16()?);
    Ok((MethodRef { class, name, signature: Signature::parse(&file.text(descriptor)?)? }, descriptor))
}
