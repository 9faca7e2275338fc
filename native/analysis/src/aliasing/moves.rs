//! The ways in which a reference is used: it is written, stored, kept or adopted.

use super::flow::Flow;
use super::origins::{Argument, Depth, Origin, Origins, Part, only};
use super::summary::Use;
use super::{Concern, Route};
use crate::roles::has_only_known_callers;
use byteback_vimp::{Expr, Region};

impl Flow<'_, '_> {
    pub fn note_use(&mut self, argument: Argument, usage: Use) {
        let may_keep = matches!(usage, Use::Kept | Use::HandedOn | Use::Disturbed | Use::Asked);
        self.now.has_kept_receiver |= may_keep && argument == Argument::itself(0);
        self.summary.uses.insert((argument, usage));
    }

    pub fn write_region(&mut self, region: &Region, operand: &Expr) {
        if self.program.is_owned(region) {
            self.write(&self.origins(operand), operand, Use::Written);
        }
    }

    /// `usage` is `Written` or `Disturbed`. The targets are the operand, or rows of it.
    pub fn write(&mut self, targets: &Origins, operand: &Expr, usage: Use) {
        let concern = if usage == Use::Written { Concern::Written } else { Concern::Disturbed };
        for target in targets {
            match target {
                Origin::Argument(argument) => self.note_use(*argument, usage.clone()),
                Origin::Owned(part) => self.step.concerns.push(concern(part.clone(), operand.clone())),
                Origin::New(_) | Origin::Other => {}
            }
        }
    }

    /// The values, and all that they hold, go where they cannot be followed.
    pub fn keep(&mut self, values: &Origins, route: &Route) {
        for origin in self.now.closure(self.program, values) {
            match &origin {
                Origin::Argument(argument) => self.note_use(*argument, Use::Kept),
                Origin::New(_) => self.now.relabel(&origin, &Origin::Other),
                Origin::Owned(part) => self.step.concerns.push(Concern::Lost(part.clone(), route.clone())),
                Origin::Other => {}
            }
        }
    }

    /// As [`Self::keep`], but only on the runs in which this statement calls unknown code. On the others
    /// nothing is reported, so a new container must still be followed, with all that it holds.
    pub fn hand_on(&mut self, values: &Origins) {
        let reach = self.now.reach(self.program, values);
        for origin in self.now.closure(self.program, values) {
            match &origin {
                Origin::Argument(argument) => self.note_use(*argument, Use::HandedOn),
                Origin::New(site) => {
                    self.now.widen(&origin, &Origin::Other);
                    self.now.put(*site, &only(Origin::Other));
                }
                Origin::Owned(_) | Origin::Other => {}
            }
        }
        if !reach.parts.is_empty() || !reach.parameters.is_empty() {
            self.step.concerns.push(Concern::HandedOn(reach));
        }
    }

    /// Puts the values into one of the containers. `operand` is the value, if there is just one.
    pub fn store(&mut self, containers: &Origins, values: &Origins, operand: Option<&Expr>) {
        let (mut rows, mut is_kept) = (Vec::new(), false);
        for container in containers {
            match container {
                Origin::New(site) => self.now.put(*site, values),
                Origin::Owned(part) if let Some(row) = self.program.rows_of(part) => rows.push(row),
                Origin::Argument(argument) => {
                    self.note_use(*argument, Use::Filled);
                    is_kept = true;
                }
                Origin::Owned(_) | Origin::Other => is_kept = true,
            }
        }
        match rows.as_slice() {
            [] if !is_kept => {}
            [row] if !is_kept => self.adopt(values, row, operand),
            // The values would be followed in one of the containers, and not in another.
            _ => {
                let shared = rows.into_iter().filter(|_| !values.is_empty());
                self.step.concerns.extend(shared.map(|row| Concern::Shared(row, operand.cloned())));
                self.keep(values, &Route::Stored);
            }
        }
    }

    /// The values become the part, and what they hold becomes its rows, or is kept.
    pub fn adopt(&mut self, values: &Origins, part: &Part, operand: Option<&Expr>) {
        let may_take_arguments = self.subject.method.is_some_and(has_only_known_callers);
        let (mut held, mut foreign, owned) = (Origins::new(), Origins::new(), Origin::Owned(part.clone()));
        let (taken, others): (Origins, Origins) = values.iter().cloned().partition(|value| match value {
            Origin::New(_) => true,
            Origin::Argument(argument) => may_take_arguments && argument.depth == Depth::Itself,
            Origin::Owned(_) | Origin::Other => false,
        });
        foreign.extend(
            others.into_iter().filter(|value| !matches!(value, Origin::Owned(own) if self.program.may_move(own, part))),
        );
        for value in &taken {
            match value {
                Origin::Argument(argument) => self.adopt_argument(*argument, part),
                _ => held.extend(self.elements(&only(value.clone()))),
            }
        }
        taken.iter().for_each(|value| self.now.relabel(value, &owned));
        // A container that holds itself, or another of these, holds what is now owned.
        let held = held.into_iter().map(|each| if taken.contains(&each) { owned.clone() } else { each }).collect();
        match self.program.rows_of(part) {
            Some(rows) => self.adopt(&held, &rows, None),
            None => self.keep(&held, &Route::Stored),
        }
        if !foreign.is_empty() {
            self.step.concerns.push(Concern::Shared(part.clone(), operand.cloned()));
            foreign.retain(|value| matches!(value, Origin::Argument(_)));
            self.keep(&foreign, &Route::Stored);
        }
    }

    /// The callers answer for what they pass. What has been read from it so far is now a row, if it has rows.
    fn adopt_argument(&mut self, argument: Argument, part: &Part) {
        self.note_use(argument, Use::Adopted(part.clone()));
        let (elements, deeper) =
            (Origin::Argument(argument.elements()), Origin::Argument(argument.elements().elements()));
        let rows = std::iter::successors(self.program.rows_of(part), |row| self.program.rows_of(row));
        for (below, row) in rows.enumerate() {
            self.now.widen(if below == 0 { &elements } else { &deeper }, &Origin::Owned(row));
        }
    }
}
