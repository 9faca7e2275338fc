//! Parses a class, all but its code.

use crate::constants::Pool;
use crate::decode::{LazyCode, local_variables};
use crate::details::Origin;
use crate::raw::{Attribute, File, Layout, Member};
use crate::source_map::SourceMap;
use crate::{
    Access, Annotation, Class, ERASED_MARK, Field, HEADERS_FORMAT, Inner, Language, MEMBER_CONTRACTS, Method, Name,
    Result, Signature, annotation, damaged,
};
use std::collections::HashSet;
use std::ops::Range;
use std::sync::Arc;

pub(crate) fn class(bytes: Vec<u8>, error_prefix: String, layout: fn(&File) -> Result<Layout>) -> Result<Class> {
    let file = File::new(bytes)?;
    let mut layout = layout(&file)?;
    let pool = Arc::new(Pool::new(file, &mut layout, error_prefix)?);
    let file = &pool.file;
    let attribute = |name| file.named(&layout.attributes, name).next().map(|attribute| &attribute.body);
    // The JVM knows no nests in a class file older than Java 11.
    let nest = |name| attribute(name).filter(|_| file.major_version >= 55);
    check_distinct(&pool, &layout.fields)?;
    check_distinct(&pool, &layout.methods)?;

    let (name, superclass) = (pool.class(layout.this)?, pool.optional_class(layout.superclass)?);
    if superclass.is_none() && !matches!(&*name, "java/lang/Object" | "module-info") {
        return Err(damaged("it has no superclass"));
    }
    let annotations = annotation::parse_all(&pool, &layout.attributes)?;
    Ok(Class {
        inner: attribute("InnerClasses").and_then(|body| inner(&pool, body, layout.this)),
        name,
        major_version: file.major_version,
        access: Access(layout.access),
        superclass,
        interfaces: layout.interfaces.iter().map(|&index| pool.class(index)).collect::<Result<_>>()?,
        // The JVM seals nothing in a class file older than Java 17.
        permitted_subclasses: match attribute("PermittedSubclasses").filter(|_| file.major_version >= 61) {
            Some(body) => file.reader(body).list(|reader| pool.class(reader.u16()?))?,
            None => Vec::new(),
        },
        nest_host: nest("NestHost").map(|body| pool.class(file.reader(body).u16()?)).transpose()?,
        nest_members: match nest("NestMembers") {
            Some(body) => file.reader(body).list(|reader| pool.class(reader.u16()?))?,
            None => Vec::new(),
        },
        fields: layout.fields.iter().map(|member| field(&pool, member)).collect::<Result<_>>()?,
        methods: layout.methods.iter().map(|member| method(&pool, member)).collect::<Result<_>>()?,
        source_file: attribute("SourceFile").map(|body| pool.text(file.reader(body).u16()?)).transpose()?,
        language: language(file, &layout.attributes, &annotations),
        generic_signature: generic_signature(&pool, &layout.attributes),
        annotations,
        is_erased: attribute(ERASED_MARK).is_some(),
        uses_spec: pool.uses_spec,
        erased_headers: attribute(MEMBER_CONTRACTS)
            .and_then(|body| file.bytes[body.clone()].strip_prefix(&[HEADERS_FORMAT]))
            .map(Vec::from),
        source_map: attribute("SourceDebugExtension")
            .map(|body| SourceMap::parse(&String::from_utf8_lossy(&file.bytes[body.clone()])))
            .unwrap_or_default(),
        origin: Origin(pool.clone()),
        file: None,
        outline: Default::default(),
    })
}

fn inner(pool: &Pool, inner_classes: &Range<usize>, this: u16) -> Option<Inner> {
    let entries = pool.file.bytes.get(inner_classes.clone())?.get(2..)?.chunks_exact(8);
    let mut entries = entries.map(|entry| [0, 2, 4, 6].map(|at| u16::from_be_bytes([entry[at], entry[at + 1]])));
    let [_, outer, name, access] = entries.find(|entry| entry[0] == this)?;
    Some(Inner { member: pool.class(outer).ok().zip(pool.text(name).ok()), access: Access(access) })
}

fn check_distinct(pool: &Pool, members: &[Member]) -> Result<()> {
    let mut seen = HashSet::with_capacity(members.len());
    for member in members {
        if !seen.insert((pool.file.utf8(member.name)?, pool.file.utf8(member.descriptor)?)) {
            return Err(damaged(format!("it declares `{}` twice", pool.text(member.name)?)));
        }
    }
    Ok(())
}

fn language(file: &File, attributes: &[Attribute], annotations: &[Annotation]) -> Language {
    if annotations.iter().any(|annotation| &*annotation.class == "kotlin/Metadata") {
        Language::Kotlin
    } else if ["Scala", "ScalaSig", "TASTY"].iter().any(|name| file.named(attributes, name).next().is_some()) {
        Language::Scala
    } else {
        Language::Java
    }
}

fn generic_signature(pool: &Pool, attributes: &[Attribute]) -> Option<Name> {
    let attribute = pool.file.named(attributes, "Signature").next()?;
    pool.text(pool.file.reader(&attribute.body).u16().ok()?).ok()
}

fn field(pool: &Pool, member: &Member) -> Result<Field> {
    let access = Access(member.access);
    // javac also writes it for a final instance field, where the JVM ignores it and the constructor assigns.
    let constant = pool.file.named(&member.attributes, "ConstantValue").next().filter(|_| access.is_static());
    Ok(Field {
        name: pool.text(member.name)?,
        ty: pool.field_type(member.descriptor)?,
        access,
        generic_signature: generic_signature(pool, &member.attributes),
        constant: constant.map(|constant| pool.constant(pool.file.reader(&constant.body).u16()?)).transpose()?,
        annotations: annotation::parse_all(pool, &member.attributes)?,
    })
}

fn method(pool: &Arc<Pool>, member: &Member) -> Result<Method> {
    let (name, access) = (pool.text(member.name)?, Access(member.access));
    let signature = pool.signature(member.descriptor)?;
    let code = pool.file.named(&member.attributes, "Code").next();
    if code.is_some() == (access.is_abstract() || access.is_native()) && &*name != "<clinit>" {
        return Err(damaged(format!("`{name}` must have code unless it is abstract or native, and only then")));
    }
    let mut parameter_names = declared_names(pool, member, signature.parameters.len())?;
    if let Some(code) = code.filter(|_| parameter_names.contains(&None)) {
        add_local_names(pool, code, access, &signature, &mut parameter_names)?;
    }
    Ok(Method {
        name,
        signature,
        generic_signature: generic_signature(pool, &member.attributes),
        access,
        annotations: annotation::parse_all(pool, &member.attributes)?,
        parameter_names,
        throws: match pool.file.named(&member.attributes, "Exceptions").find(|_| pool.uses_spec) {
            Some(clause) => pool.file.reader(&clause.body).list(|reader| pool.class(reader.u16()?))?,
            None => Vec::new(),
        },
        header: None,
        file: None,
        code: code.map(|code| LazyCode::new(pool.clone(), code.body.clone())),
    })
}

fn declared_names(pool: &Pool, member: &Member, count: usize) -> Result<Vec<Option<Name>>> {
    let mut names = vec![None; count];
    if let Some(attribute) = pool.file.named(&member.attributes, "MethodParameters").next() {
        let mut reader = pool.file.reader(&attribute.body);
        // A compiler may leave out the parameters that it added, and then the positions are unknown.
        if usize::from(reader.u8()?) == count {
            for name in &mut names {
                let (index, _access) = (reader.u16()?, reader.u16()?);
                *name = (index != 0).then(|| pool.text(index)).transpose()?;
            }
        }
    }
    Ok(names)
}

fn add_local_names(
    pool: &Pool,
    code: &Attribute,
    access: Access,
    signature: &Signature,
    names: &mut [Option<Name>],
) -> Result<()> {
    let locals = local_variables(&pool.file, &pool.file.code_layout(&code.body)?)?;
    let mut slot = u16::from(!access.is_static());
    for (name, ty) in names.iter_mut().zip(&signature.parameters) {
        if let Some(local) = locals.iter().find(|local| name.is_none() && local.start == 0 && local.slot == slot) {
            *name = Some(pool.text(local.name)?);
        }
        slot += ty.kind().slots();
    }
    Ok(())
}
