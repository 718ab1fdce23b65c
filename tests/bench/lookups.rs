enum Found {
    At(i64),
    Missing,
    Refused,
}

fn find(items: &[i64], wanted: i64) -> Found {
    if wanted % 1000 == 0 {
        return Found::Refused;
    }
    let (mut low, mut high) = (0, items.len() as i64 - 1);
    while low <= high {
        let middle = (low + high) / 2;
        match items[middle as usize].cmp(&wanted) {
            std::cmp::Ordering::Equal => return Found::At(middle),
            std::cmp::Ordering::Less => low = middle + 1,
            std::cmp::Ordering::Greater => high = middle - 1,
        }
    }
    Found::Missing
}

fn main() {
    let multiples: Vec<i64> = (0..std::hint::black_box(100)).map(|i| 3 * i).collect();
    let (mut total, mut missing, mut refused) = (0, 0, 0);
    for wanted in 1..=1_500_000 {
        match find(&multiples, wanted % 301) {
            Found::At(position) => total += position,
            Found::Missing => missing += 1,
            Found::Refused => refused += 1,
        }
    }
    println!("{total} {missing} {refused}");
}
