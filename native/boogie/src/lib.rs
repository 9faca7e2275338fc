//! The Boogie syntax tree that both engines prove. Knows neither the JVM nor processes.

mod content;
pub mod graph;
mod order;
mod print;
mod syntax;

pub use content::content;
pub use print::{Printed, Variant, print, print_variant};
pub use syntax::*;

/// Wraps each step of a recursion over terms, so that the stack grows with their depth.
pub fn deeper<T>(step: impl FnOnce() -> T) -> T {
    stacker::maybe_grow(64 << 10, 2 << 20, step)
}

impl Drop for Term {
    fn drop(&mut self) {
        if let Term::Operation(_, operands) | Term::Apply(_, operands) = self {
            deeper(|| operands.clear());
        }
    }
}

/// `|mantissa| * 2^exponent` as a decimal numerator and denominator.
pub fn fraction(mantissa: i64, exponent: i32) -> (String, String) {
    let magnitude = mantissa.unsigned_abs();
    (doubled(magnitude, exponent.max(0).unsigned_abs()), doubled(1, exponent.min(0).unsigned_abs()))
}

fn doubled(start: u64, times: u32) -> String {
    let mut digits: Vec<u8> = start.to_string().bytes().rev().map(|digit| digit - b'0').collect();
    for _ in 0..times {
        let mut carry = 0;
        for digit in &mut digits {
            let sum = *digit * 2 + carry;
            (*digit, carry) = (sum % 10, sum / 10);
        }
        if carry > 0 {
            digits.push(carry);
        }
    }
    digits.iter().rev().map(|digit| char::from(b'0' + digit)).collect()
}
