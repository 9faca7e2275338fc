//! Class files that no compiler would write.

pub fn words(values: &[u16]) -> Vec<u8> {
    values.iter().flat_map(|value| value.to_be_bytes()).collect()
}

pub struct Assembler {
    version: u16,
    constants: Vec<Vec<u8>>,
    hierarchy: Vec<u16>,
    methods: Vec<Vec<u8>>,
    attributes: Vec<Vec<u8>>,
}

impl Assembler {
    /// The first of `supertypes` is the superclass.
    pub fn new(name: &str, supertypes: &[&str]) -> Assembler {
        let mut class =
            Assembler { version: 49, constants: vec![], hierarchy: vec![], methods: vec![], attributes: vec![] };
        class.hierarchy = [name].iter().chain(supertypes).map(|name| class.class(name)).collect();
        class.hierarchy.insert(2, supertypes.len() as u16 - 1);
        class
    }

    pub fn plain(name: &str) -> Assembler {
        Assembler::new(name, &["java/lang/Object"])
    }

    pub fn version(&mut self, version: u16) -> &mut Self {
        self.version = version;
        self
    }

    /// Takes away the superclass.
    pub fn root(&mut self) -> &mut Self {
        self.hierarchy[1] = 0;
        self
    }

    pub fn constant(&mut self, tag: u8, body: &[u8]) -> u16 {
        self.constants.push([&[tag], body].concat());
        self.constants.len() as u16
    }

    pub fn text(&mut self, text: &str) -> u16 {
        self.constant(1, &[&words(&[text.len() as u16]), text.as_bytes()].concat())
    }

    pub fn class(&mut self, name: &str) -> u16 {
        let name = self.text(name);
        self.constant(7, &words(&[name]))
    }

    pub fn name_and_type(&mut self, name: &str, descriptor: &str) -> u16 {
        let parts = [self.text(name), self.text(descriptor)];
        self.constant(12, &words(&parts))
    }

    /// An `invokestatic` instruction.
    pub fn call(&mut self, class: &str, name: &str, descriptor: &str) -> Vec<u8> {
        let parts = [self.class(class), self.name_and_type(name, descriptor)];
        [vec![184], words(&[self.constant(10, &words(&parts))])].concat()
    }

    pub fn assertion(&mut self) -> Vec<u8> {
        self.call("byteback/annotations/Contract", "assertion", "(Z)V")
    }

    /// Adds a public static method with four locals. A handler is its start, end, target and class.
    pub fn method(&mut self, name: &str, descriptor: &str, bytecode: &[u8], handlers: &[[u16; 4]]) -> &mut Self {
        let tail = [&[handlers.len() as u16], handlers.as_flattened(), &[0]].concat();
        let code = [&words(&[8, 4, 0, bytecode.len() as u16]), bytecode, &words(&tail)].concat();
        let head = words(&[0x9, self.text(name), self.text(descriptor), 1]);
        let code = self.encode_attribute("Code", &code);
        self.methods.push([head, code].concat());
        self
    }

    pub fn attribute(&mut self, name: &str, body: &[u8]) -> &mut Self {
        let attribute = self.encode_attribute(name, body);
        self.attributes.push(attribute);
        self
    }

    pub fn annotation(&mut self, class: &str) -> &mut Self {
        let class = self.text(&format!("L{class};"));
        self.attribute("RuntimeVisibleAnnotations", &words(&[1, class, 0]))
    }

    pub fn bytes(&self) -> Vec<u8> {
        let table = |items: &[Vec<u8>]| [words(&[items.len() as u16]), items.concat()].concat();
        let head = words(&[0xCAFE, 0xBABE, 0, self.version, self.constants.len() as u16 + 1]);
        let up_to_methods = words(&[&[0x21], &self.hierarchy[..], &[0]].concat());
        [head, self.constants.concat(), up_to_methods, table(&self.methods), table(&self.attributes)].concat()
    }

    fn encode_attribute(&mut self, name: &str, body: &[u8]) -> Vec<u8> {
        [&words(&[self.text(name)]), &(body.len() as u32).to_be_bytes()[..], body].concat()
    }
}
