type Matrix = Vec<Vec<u64>>;

fn filled(size: usize, mut seed: u64) -> Matrix {
    let mut next = || {
        seed = seed * 16807 % 2147483647;
        seed % 10
    };
    (0..size)
        .map(|_| (0..size).map(|_| next()).collect())
        .collect()
}

fn product(left: &Matrix, right: &Matrix) -> Matrix {
    let size = left.len();
    let cell = |row: &[u64], j: usize| (0..size).map(|k| row[k] * right[k][j]).sum::<u64>() % 1000;
    left.iter()
        .map(|row| (0..size).map(|j| cell(row, j)).collect())
        .collect()
}

fn main() {
    let size = std::hint::black_box(150);
    let (mut matrix, other) = (filled(size, 1), filled(size, 2));
    for _ in 0..6 {
        matrix = product(&matrix, &other);
    }
    println!("{} {} {}", matrix[0][0], matrix[75][20], matrix[149][149]);
}
