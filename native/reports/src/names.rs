//! Methods, named as their authors would name them.

use byteback_model::MethodResult;

/// `abs(int)`; a constructor keeps the name `<init>`.
pub(crate) fn signature(method: &MethodResult) -> String {
    format!("{}({})", method.name, parameters(&method.descriptor).join(", "))
}

/// `bank.Money.abs(int)`.
pub(crate) fn qualified(method: &MethodResult) -> String {
    format!("{}.{}", method.class, signature(method))
}

fn parameters(descriptor: &str) -> Vec<String> {
    let mut types = Vec::new();
    let mut dimensions = 0;
    let mut letters = descriptor.chars().skip(1);
    while let Some(letter) = letters.next() {
        let element = match letter {
            '[' => {
                dimensions += 1;
                continue;
            }
            'L' => {
                let class: String = letters.by_ref().take_while(|&letter| letter != ';').collect();
                class.rsplit('/').next().unwrap_or_default().to_owned()
            }
            'Z' => "boolean".into(),
            'B' => "byte".into(),
            'C' => "char".into(),
            'S' => "short".into(),
            'I' => "int".into(),
            'J' => "long".into(),
            'F' => "float".into(),
            'D' => "double".into(),
            _ => break,
        };
        types.push(element + &"[]".repeat(std::mem::take(&mut dimensions)));
    }
    types
}

#[cfg(test)]
mod tests {
    use super::parameters;

    #[test]
    fn descriptors_read_as_java() {
        assert_eq!(parameters("([[ILjava/util/Map$Entry;ZJ)D"), ["int[][]", "Map$Entry", "boolean", "long"]);
        assert!(parameters("()I").is_empty());
    }
}
