//! Writes a JDK's image in version 1.1 of the format, for JDKs that the tests cannot install.

const MULTIPLIER: u32 = 0x0100_0193;

/// The module `java.base`, from the path, the preview flags and the bytes of each class.
pub fn java_base(classes: &[(&str, u32, Vec<u8>)]) -> Vec<u8> {
    let mut image = Image { strings: vec![0], ..Image::default() };
    let package = words(&[7, image.string("java.base")]);
    for name in ["java.lang", "META-INF.preview.java.lang"] {
        image.add(format!("/packages/{name}"), ["packages", "", name, ""], 1, &package);
    }
    for (path, flags, bytes) in classes {
        let (parent, base) = path.rsplit_once('/').unwrap();
        image.add(format!("/java.base/{path}.class"), ["java.base", parent, base, "class"], *flags, bytes);
    }
    image.finish()
}

#[derive(Default)]
struct Image {
    /// The hash of each name, and where its location starts.
    entries: Vec<(u32, u32)>,
    locations: Vec<u8>,
    strings: Vec<u8>,
    content: Vec<u8>,
}

impl Image {
    fn string(&mut self, text: &str) -> u32 {
        let start = self.strings.len() as u32;
        self.strings.extend(text.bytes().chain([0]));
        start
    }

    fn add(&mut self, name: String, parts: [&str; 4], flags: u32, bytes: &[u8]) {
        let hash = name.bytes().fold(MULTIPLIER, |hash, byte| hash.wrapping_mul(MULTIPLIER) ^ u32::from(byte));
        self.entries.push((hash & 0x7FFF_FFFF, self.locations.len() as u32));
        let parts = parts.map(|part| self.string(part));
        // The last is attribute 9, which no JDK has yet.
        let rest = [self.content.len() as u32, 0, bytes.len() as u32, flags, 1];
        for (value, number) in parts.into_iter().chain(rest).zip(1u8..).filter(|&(value, _)| value != 0) {
            self.locations.push(number << 3 | 3);
            self.locations.extend(value.to_be_bytes());
        }
        self.locations.push(0);
        self.content.extend(bytes);
    }

    /// The table grows until no names collide. Its spare slots repeat the first location.
    fn finish(self) -> Vec<u8> {
        let count = self.entries.len() as u32;
        let slots = |length: u32| self.entries.iter().map(move |(hash, _)| hash % length);
        let is_perfect = |length: &u32| slots(*length).collect::<std::collections::HashSet<_>>().len() as u32 == count;
        let length = (count..u32::MAX).find(is_perfect).unwrap();
        let (mut redirects, mut offsets) = (vec![0; length as usize], vec![0; length as usize]);
        for (slot, (_, offset)) in slots(length).zip(&self.entries) {
            (redirects[slot as usize], offsets[slot as usize]) = (!slot, *offset);
        }
        let header =
            [0xCAFE_DADA, 1 << 16 | 1, 0, count, length, self.locations.len() as u32, self.strings.len() as u32];
        [words(&header), words(&redirects), words(&offsets), self.locations, self.strings, self.content].concat()
    }
}

fn words(values: &[u32]) -> Vec<u8> {
    values.iter().flat_map(|value| value.to_ne_bytes()).collect()
}
