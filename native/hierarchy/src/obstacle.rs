//! Why a method cannot be put to a solver.

use byteback_model::{Finding, FindingKind, Position, Promise};

pub type Result<T> = std::result::Result<T, Obstacle>;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Cause {
    /// The method uses something that is not modelled, or a class that is missing.
    Unsupported,
    /// Its specification is ill-formed.
    Invalid,
    /// An input cannot be read, which ends the run.
    Unreadable,
}

#[derive(Clone, Debug, Hash)]
pub struct Obstacle {
    pub cause: Cause,
    pub message: String,
    pub help: Option<String>,
    pub position: Option<Box<Position>>,
    /// The annotation that is at fault.
    pub promise: Option<Box<Promise>>,
}

byteback_reads::digestible!(plain Obstacle);

impl Obstacle {
    pub fn new(cause: Cause, message: impl Into<String>) -> Obstacle {
        Obstacle { cause, message: message.into(), help: None, position: None, promise: None }
    }

    pub fn unsupported(message: impl Into<String>) -> Obstacle {
        Obstacle::new(Cause::Unsupported, message)
    }

    pub fn invalid(message: impl Into<String>) -> Obstacle {
        Obstacle::new(Cause::Invalid, message)
    }

    pub fn help(self, help: impl Into<String>) -> Obstacle {
        Obstacle { help: Some(help.into()), ..self }
    }

    /// The first position given is the most exact, so it stays.
    pub fn at(mut self, position: Position) -> Obstacle {
        self.position.get_or_insert_with(|| Box::new(position));
        self
    }

    /// The finding for a method that starts at `method`. A cause in another file is shown beside it.
    pub fn into_finding(self, method: Position) -> Finding {
        let kind = if self.cause == Cause::Invalid { FindingKind::Specification } else { FindingKind::Unsupported };
        let (position, related) = match self.position {
            Some(place) if place.file == method.file => (*place, None),
            place => (method, place.map(|place| (*place, "the cause is here".to_owned()))),
        };
        Finding {
            // The names in the message, which outlast its wording.
            subject: self.message.split('`').skip(1).step_by(2).collect::<Vec<_>>().join(" "),
            promise: self.promise.map(|promise| *promise),
            related,
            help: self.help.into_iter().collect(),
            ..Finding::new(kind, position, self.message)
        }
    }
}
