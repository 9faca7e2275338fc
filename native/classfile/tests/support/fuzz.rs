//! Seeded damage, for the tests of every parser.
#![allow(dead_code, reason = "each test binary uses a part")]

/// Damages `bytes` in a few places.
pub fn mutate(bytes: &[u8], random: &mut fastrand::Rng) -> Vec<u8> {
    let mut bytes = bytes.to_vec();
    for _ in 0..random.usize(1..4) {
        let (at, other) = (random.usize(..bytes.len()), random.usize(..bytes.len()));
        bytes[at] = match random.u8(..4) {
            0 => random.u8(..),
            1 => bytes[at].wrapping_add(random.choice([1, 255]).unwrap()),
            2 => random.choice([0, 127, 128, 255]).unwrap(),
            _ => bytes[other],
        };
    }
    bytes
}

/// Damages text: drops or repeats stretches of it, and puts in what parsers look out for.
pub fn garble(text: &str, random: &mut fastrand::Rng) -> String {
    let odd: Vec<_> = "\"'\\/*@()[]{}|%#=,:;-.09 \t\r\n\0é漢𝔸\u{301}\u{FEFF}".chars().collect();
    let mut chars: Vec<_> = text.chars().collect();
    for _ in 0..random.usize(1..4) {
        let start = random.usize(..=chars.len());
        let stretch = start..chars.len().min(start + random.usize(..20));
        let replacement = match random.u8(..4) {
            0 => Vec::new(),
            1 => chars[stretch.clone()].repeat(random.usize(2..20)),
            _ => [&[odd[random.usize(..odd.len())]], &chars[stretch.clone()]].concat(),
        };
        chars.splice(stretch, replacement);
    }
    chars.into_iter().collect()
}

/// `quick`, times `BYTEBACK_FUZZ_FACTOR` for a longer search.
pub fn rounds(quick: u64) -> u64 {
    quick * std::env::var("BYTEBACK_FUZZ_FACTOR").map_or(1, |factor| factor.parse().unwrap())
}

/// Tries a parser with one seed after another. It must not panic, and must both accept and refuse some.
pub fn survives(quick: u64, mut accepts: impl FnMut(&mut fastrand::Rng) -> bool) {
    let mut seen = [false; 2];
    for seed in 0..rounds(quick) {
        let attempt = std::panic::AssertUnwindSafe(|| accepts(&mut fastrand::Rng::with_seed(seed)));
        seen[usize::from(std::panic::catch_unwind(attempt).unwrap_or_else(|_| panic!("seed {seed}")))] = true;
    }
    assert_eq!(seen, [true; 2], "[refused, accepted]");
}
