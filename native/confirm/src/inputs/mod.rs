//! Makes plans: at random, after a solver's model, by changing others, and by making them simpler.

pub mod generate;
pub mod makers;
pub mod mutate;
pub mod nulls;
mod objects;
pub mod plan;
mod primitives;
pub mod seeds;
pub mod shrink;
pub mod types;
pub mod visibility;
