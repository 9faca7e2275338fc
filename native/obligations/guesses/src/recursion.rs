//! Guesses about a recursive method without a contract: what all the calls of one descent are given, and give.

use crate::clauses::{measure_of, parameters_of, postconditions};
use crate::terms::{alike, compared_constants, distinct, is_unchanged, minus, old, operands, parts_where, plus, wide};
use byteback_analysis::{Frame, Program};
use byteback_classfile::Type;
use byteback_hierarchy::MethodId;
use byteback_vimp::{Action, Body, Expr, Op, Region, Sort, Var};

const MAX_CONSTANTS: usize = 5;

/// Their variables are the arguments, then those of the descent's first call, then the result.
pub struct RecursionGuesses {
    pub before: Vec<Expr>,
    /// For a call that returns. `old` refers to its start.
    pub after: Vec<Expr>,
    /// Classes of which each exception that a call throws may be an instance.
    pub thrown: Vec<Type>,
}

fn orders(left: &Expr, right: &Expr) -> [Expr; 4] {
    let (left, right) = alike(left, right);
    [left.less(&right), left.at_most(&right), right.less(&left), right.at_most(&left)]
}

impl RecursionGuesses {
    /// `client` is the method under proof, whose constants tell what it hopes for. `frame` is the callee's.
    pub fn new(program: &Program, method: &MethodId, body: &Body, frame: &Frame, client: &MethodId) -> Self {
        let args = parameters_of(method);
        let later = |index: usize, sort: Sort| Expr::var(Var((args.len() + index) as u32), sort);
        let (client_body, promises) = (program.body(client).ok(), postconditions(program, client));
        let seen = operands(body).chain(client_body.iter().flat_map(|body| operands(body))).chain(&promises);
        let constants = distinct([0].into_iter().chain(compared_constants(seen)));
        let constants: Vec<Expr> = constants.into_iter().take(MAX_CONSTANTS).map(wide_if_needed).collect();
        let numbers: Vec<&Expr> = args.iter().filter(|arg| arg.sort.is_integer()).collect();
        let sizes = sizes_of(program, method, body, &args);

        let mut before = Vec::new();
        for (index, arg) in args.iter().enumerate() {
            let first = later(index, arg.sort);
            before.push(arg.same(&first));
            before.extend((arg.sort == Sort::Ref).then(|| arg.non_null()));
            if arg.sort.is_integer() {
                before.extend([arg.at_most(&first), first.at_most(arg)]);
                let others = numbers.iter().copied().filter(|other| other.as_var() > arg.as_var());
                before
                    .extend(constants.iter().take(3).chain(&sizes).chain(others).flat_map(|other| orders(arg, other)));
                before.push(Expr::integer(-1, arg.sort).at_most(arg));
            }
        }
        // What one argument gains as another loses it cannot wrap around.
        for (left, right) in pairs(&numbers) {
            let first = |arg: &Expr| wide(&later(arg.as_var().map_or(0, |var| var.0 as usize), arg.sort));
            before.extend(
                [plus, minus].map(|join| join(&wide(left), &wide(right)).same(&join(&first(left), &first(right)))),
            );
        }

        let mut after = Vec::new();
        match method.signature.result.as_ref().map(|ty| later(args.len(), Sort::of(ty))) {
            Some(result) if result.sort.is_integer() => {
                let others = constants.iter().chain(numbers.iter().copied()).chain(&sizes);
                after.extend(others.flat_map(|other| orders(&result, other)));
                after.push(Expr::integer(-1, result.sort).at_most(&result));
                for (left, right) in pairs(&numbers).filter(|(left, right)| [left.sort, right.sort] == [result.sort; 2])
                {
                    after.extend(
                        [plus(left, right), minus(left, right), minus(right, left)].map(|sum| result.same(&sum)),
                    );
                }
                for (size, number) in sizes.iter().flat_map(|size| numbers.iter().map(move |number| (size, *number))) {
                    after.push(wide(&result).at_most(&minus(&wide(size), &wide(number))));
                }
            }
            Some(result) if result.sort == Sort::Ref => after.push(result.non_null()),
            Some(result) if result.sort == Sort::Bool => after.extend([result.not(), result]),
            _ => {}
        }
        for place in frame.places.iter().filter(|place| place.region.sort().is_integer()) {
            let field = match (&place.region, &place.object) {
                (Region::Static(_), _) => Expr::read(place.region.clone(), Vec::new()),
                (Region::Field(_), Some(object)) => Expr::read(place.region.clone(), vec![object.clone()]),
                _ => continue,
            };
            after.extend([is_unchanged(&field), old(&field).at_most(&field), field.at_most(&old(&field))]);
            let amounts = numbers.iter().filter(|number| number.sort == field.sort);
            after.extend(amounts.flat_map(|amount| [plus, minus].map(|join| field.same(&join(&old(&field), amount)))));
        }
        let [before, after] = [before, after].map(|all| distinct(all).into_iter().take(crate::MAX_CHEAP).collect());
        let bodies = client_body.iter().map(|body| &**body).chain([body]);
        let caught = bodies
            .flat_map(|body| &body.blocks)
            .flat_map(|block| &block.handlers)
            .filter_map(|each| each.class.clone());
        let contract = program.contracts.of(client).unwrap_or_default();
        let promised = contract.declarations().flat_map(|each| &each.raises).map(|(class, _)| class.clone());
        RecursionGuesses { before, after, thrown: distinct(caught.map(Type::Class).chain(promised)) }
    }
}

fn wide_if_needed(constant: i64) -> Expr {
    i32::try_from(constant).map_or(Expr::integer(constant, Sort::Long), Expr::int)
}

fn pairs<'e>(all: &[&'e Expr]) -> impl Iterator<Item = (&'e Expr, &'e Expr)> {
    all.iter().enumerate().flat_map(|(index, left)| all[index + 1..].iter().map(move |right| (*left, *right)))
}

/// The lengths of the arguments and of the receiver's arrays, and the sizes of the arguments that it calls methods on.
fn sizes_of(program: &Program, method: &MethodId, body: &Body, args: &[Expr]) -> Vec<Expr> {
    let mut sizes = Vec::new();
    for (arg, ty) in args.iter().zip(method.argument_types()) {
        sizes.extend(matches!(ty, Type::Array(_)).then(|| arg.length()));
        sizes.extend(body.statements().find_map(|statement| match &statement.action {
            Action::Call(_, callee, _) if ty == Type::Class(callee.class.clone()) => measure_of(program, callee, arg),
            _ => None,
        }));
    }
    for read in parts_where(
        operands(body),
        |part| matches!(&part.op, Op::Read(region) if matches!(region.ty(), Type::Array(_))),
    ) {
        match &read.op {
            Op::Read(Region::Static(_)) => sizes.push(read.length()),
            Op::Read(Region::Field(field)) if method.has_receiver() && field.class.name == method.class.name => {
                sizes.push(read.with_args(vec![args[0].clone()]).length());
            }
            _ => {}
        }
    }
    distinct(sizes)
}
