fn main() {
    let (mut best, mut longest) = (0, 0);
    for start in 1..std::hint::black_box(200_000u64) {
        let (mut n, mut steps) = (start, 0);
        while n != 1 {
            n = if n % 2 == 0 { n / 2 } else { 3 * n + 1 };
            steps += 1;
        }
        if steps > longest {
            (longest, best) = (steps, start);
        }
    }
    println!("{best} {longest}");
}
