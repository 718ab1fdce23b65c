fn price(cents: u64) -> String {
    format!("{}.{:02}", cents / 100, cents % 100)
}

fn main() {
    let (mut characters, mut line) = (0, String::new());
    for item in 1..=std::hint::black_box(1_000_000u64) {
        let (count, cents) = (item % 7 + 1, item * 37 % 10000);
        line = format!(
            "item {item}: {count} x {} = {}",
            price(cents),
            price(count * cents)
        );
        characters += line.len();
    }
    println!("{characters} {line}");
}
