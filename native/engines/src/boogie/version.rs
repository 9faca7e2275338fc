//! Boogie's version, and what differs between versions.

use std::fmt;
use std::ops::RangeInclusive;

/// These give Z3 a thousand times the limit of `/rlimit` and `{:rlimit}`.
const COUNTING_IN_THOUSANDS: RangeInclusive<[u32; 3]> = [2, 7, 0]..=[3, 0, 5];

pub struct Version {
    text: String,
    numbers: [u32; 3],
}

impl Version {
    /// Reads `2.4.1.10503` or `3.0.5+9f2c1e`.
    pub fn parse(text: &str) -> Option<Version> {
        let mut numbers = text.split(|c: char| !c.is_ascii_digit()).map(|number| number.parse().ok());
        let numbers = [numbers.next()??, numbers.next()??, numbers.next().flatten().unwrap_or(0)];
        Some(Version { text: text.into(), numbers })
    }

    pub fn is_before(&self, other: [u32; 3]) -> bool {
        self.numbers < other
    }

    /// What to ask for so that Z3 gets these resources. Never 0, which means no limit.
    pub fn rlimit(&self, resources: u32) -> u32 {
        if COUNTING_IN_THOUSANDS.contains(&self.numbers) { resources / 1000 } else { resources }.max(1)
    }
}

impl fmt::Display for Version {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        out.write_str(&self.text)
    }
}

#[cfg(test)]
mod tests {
    use super::Version;

    #[test]
    fn limits_are_scaled_for_the_versions_that_multiply_them() {
        let rlimit = |version, resources| Version::parse(version).unwrap().rlimit(resources);
        for plain in ["2.4.1.10503", "2.6.15", "3.0.6.0", "3.0.10", "3.5.1.0", "4.0"] {
            assert_eq!((rlimit(plain, 300_000), rlimit(plain, 0)), (300_000, 1), "{plain}");
        }
        for multiplying in ["2.7.0.0", "2.16.9.0", "3.0.5.0", "3.0.5+9f2c1e"] {
            assert_eq!((rlimit(multiplying, 300_000), rlimit(multiplying, 333)), (300, 1), "{multiplying}");
        }
        assert!(["", "3", "unknown"].into_iter().all(|text| Version::parse(text).is_none()));
    }
}
