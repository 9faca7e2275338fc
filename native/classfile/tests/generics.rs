use byteback_classfile::{ClassGenerics, ClassType, Generic, MethodGenerics, Type, TypeArgument};

fn variable(name: &str) -> Generic {
    Generic::Variable(name.into())
}

fn class(name: &str, arguments: Vec<TypeArgument>) -> ClassType {
    ClassType { name: name.into(), arguments, outer: None }
}

#[test]
fn reads_wildcards_arrays_and_inner_classes() {
    let outer = class("a/Outer", vec![TypeArgument::Any, TypeArgument::Super(variable("T"))]);
    let ints = Generic::Array(Box::new(Generic::Primitive(Type::Int)));
    let inner = ClassType { outer: Some(Box::new(outer)), ..class("a/Outer$Inner", vec![TypeArgument::Extends(ints)]) };
    let read = Generic::parse("La/Outer<*-TT;>.Inner<+[I>;").unwrap();
    assert_eq!(read, Generic::Class(inner));
    assert_eq!(read.erasure(), Some(Type::class("a/Outer$Inner")));
    assert_eq!(Generic::parse("[TT;").unwrap().erasure(), None);
}

#[test]
fn reads_the_variables_of_classes_and_methods() {
    let read = ClassGenerics::parse("<K::LA;:LB;L:TK;>LBase;LSink<TL;>;").unwrap();
    let bounds: Vec<_> = read.variables.iter().map(|each| (&*each.name, each.bounds.len())).collect();
    assert_eq!(bounds, [("K", 2), ("L", 1)]);
    assert_eq!(read.supertypes, [class("Base", vec![]), class("Sink", vec![TypeArgument::Exactly(variable("L"))])]);

    let read = MethodGenerics::parse("<E:LA;>(JTE;)V^TE;").unwrap();
    assert_eq!((read.parameters, read.result), (vec![Generic::Primitive(Type::Long), variable("E")], None));
}

#[test]
fn refuses_what_is_cut_short_or_nests_without_end() {
    let whole = "<T:LA;>(LB<TT;>.C<[Lé;>;)TT;";
    assert!(MethodGenerics::parse(whole).is_some());
    for (end, _) in whole.char_indices() {
        assert_eq!(MethodGenerics::parse(&whole[..end]), None);
    }
    assert_eq!(Generic::parse(&format!("{}I", "[".repeat(60_000))), None);
    assert_eq!(Generic::parse(&format!("LA{};", ".B".repeat(30_000))), None);
}
