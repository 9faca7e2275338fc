//! Parts of an array that a recursive pure method does not read, such as all from `n` on for `sum(a, n)`.
//!
//! A *fence* is a guess of such a part, by one parameter. It counts if no step reads beyond it and no recursive call
//! moves it outwards, which the solver proves of new variables that stand for a step that refutes this.

use crate::{Budget, Logic, Scope, as_parameters};
use byteback_analysis::{Guarded, Subscripts};
use byteback_hierarchy::Result;
use byteback_state::HeapId;
use byteback_vimp::{Expr, Op, Sort};

const MAX_PARAMETERS: usize = 3;

/// Whether an index lies beyond the fence at a parameter's value.
type Side = fn(&Expr, &Expr) -> Expr;

const SIDES: [Side; 5] = [
    |at, index| at.at_most(index),
    |at, index| at.less(index),
    // For a recursion that ends only at exactly zero.
    |at, index| Expr::int(0).at_most(at).and(&at.at_most(index)),
    |at, index| index.less(at),
    |at, index| index.at_most(at),
];

/// The variable for an index.
pub(crate) fn index() -> Expr {
    Expr::leaf(Op::Bound(0), Sort::Int)
}

fn in_range(values: &[Expr]) -> Expr {
    Expr::all(values.iter().map(|value| value.in_range(&value.sort.widest())))
}

impl Logic<'_> {
    /// A condition under which the method, given `args`, does not read at [`index`].
    pub(crate) fn is_fenced_off(&mut self, subscripts: &Subscripts, args: &[Expr]) -> Result<Expr> {
        let mut fenced = Expr::bool(false);
        for (position, arg) in args.iter().enumerate().filter(|(_, arg)| arg.sort == Sort::Int).take(MAX_PARAMETERS) {
            for side in SIDES {
                fenced = fenced.or(&self.fence_counts(subscripts, args, position, side)?.and(&side(arg, &index())));
            }
        }
        Ok(in_range(args).and(&fenced))
    }

    fn fence_counts(&mut self, subscripts: &Subscripts, args: &[Expr], position: usize, side: Side) -> Result<Expr> {
        let step: Vec<Expr> = args.iter().map(|arg| self.state.scalar("witness", arg.sort)).collect();
        let (tried, variables) = (self.state.scalar("witness", Sort::Int), as_parameters(&step));
        let scope = Scope { budget: Budget::NONE, ..Scope::new(&variables, HeapId::ENTRY, HeapId::ENTRY) };
        let mut holds_of = |all: &[Guarded], position: usize, test: &dyn Fn(&Expr) -> Expr| -> Result<Expr> {
            let mut holds = Expr::bool(true);
            for Guarded { conditions, values } in all {
                let applies = self.evaluate(&Expr::all(conditions.iter().cloned()), &scope)?;
                let value = values[position].as_ref().map(|value| self.evaluate(value, &scope)).transpose()?;
                holds = holds.and(&applies.implies(&value.as_ref().map_or(Expr::bool(false), test)));
            }
            Ok(holds)
        };
        let is_unread = holds_of(&subscripts.reads, 0, &|read| read.same(&tried).not())?;
        let stays = holds_of(&subscripts.calls, position, &|next| side(next, &tried))?;
        let counts = in_range(&step).and(&side(&step[position], &tried)).implies(&is_unread.and(&stays));
        Ok(self.state.named("fence", counts))
    }
}
