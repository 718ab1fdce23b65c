enum Tree {
    Number(u64),
    Operation(u8, Box<Tree>, Box<Tree>),
}

fn atom(source: &str, start: usize) -> (Tree, usize) {
    if source.as_bytes()[start] == b'(' {
        let (inner, end) = sum(source, start + 1);
        return (inner, end + 1);
    }
    let end = start + source[start..].find(['+', '*', ')', ';']).unwrap();
    (Tree::Number(source[start..end].parse().unwrap()), end)
}

fn chain(
    source: &str,
    at: usize,
    sign: u8,
    part: fn(&str, usize) -> (Tree, usize),
) -> (Tree, usize) {
    let (mut left, mut at) = part(source, at);
    while source.as_bytes()[at] == sign {
        let (right, end) = part(source, at + 1);
        (left, at) = (Tree::Operation(sign, Box::new(left), Box::new(right)), end);
    }
    (left, at)
}

fn sum(source: &str, at: usize) -> (Tree, usize) {
    chain(source, at, b'+', |source, at| chain(source, at, b'*', atom))
}

fn value(tree: &Tree) -> u64 {
    match tree {
        Tree::Number(number) => *number,
        Tree::Operation(b'+', left, right) => (value(left) + value(right)) % 10007,
        Tree::Operation(_, left, right) => value(left) * value(right) % 10007,
    }
}

fn main() {
    let mut formula = String::from("7");
    for level in 1..=9 {
        formula = format!("({formula}+{})*{level}+{formula}", level * 13);
    }
    let total: u64 = (0..500)
        .map(|_| value(&sum(&format!("{formula};"), 0).0))
        .sum();
    println!("{} {total}", formula.len());
}
