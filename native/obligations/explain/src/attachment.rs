//! A stub for a library's method. It must promise nothing, since whatever it promises is assumed.

use byteback_classfile::Type;
use byteback_hierarchy::{MethodId, dotted, simple_name};

const ADVICE: &str = "attach a contract. This stub promises nothing until you annotate it with when the method returns,\n\
                      what it writes and what it gives. That is assumed unchecked, so keep to its documentation:";

fn source_name(ty: &Type) -> String {
    let name = ty.to_string();
    name.strip_prefix("java.lang.").filter(|rest| !rest.contains('.')).unwrap_or(&name).replace('$', ".")
}

pub fn attachment(method: &MethodId) -> String {
    let spec = format!("{}Spec", simple_name(&method.class.name));
    let parameters =
        method.signature.parameters.iter().enumerate().map(|(index, ty)| format!("{} arg{index}", source_name(ty)));
    let parameters = parameters.collect::<Vec<_>>().join(", ");
    let result = method.signature.result.as_ref().map_or("void".to_owned(), source_name);
    let stub = match (method.is_constructor(), method.has_receiver()) {
        (true, _) => format!("{spec}({parameters}) {{}}"),
        (false, has_receiver) => {
            format!("{}native {result} {}({parameters});", if has_receiver { "" } else { "static " }, method.name)
        }
    };
    let class = dotted(&method.class.name).replace('$', ".");
    format!("{ADVICE}\n@Attach({class}.class)\nfinal class {spec} {{\n    {stub}\n}}")
}
