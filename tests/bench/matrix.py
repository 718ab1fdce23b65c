def filled(size, seed):
    rows = []
    for _ in range(size):
        row = []
        for _ in range(size):
            seed = seed * 16807 % 2147483647
            row.append(seed % 10)
        rows.append(row)
    return rows


def product(left, right):
    size = len(left)
    rows = []
    for left_row in left:
        row = []
        for j in range(size):
            total = 0
            for k in range(size):
                total += left_row[k] * right[k][j]
            row.append(total % 1000)
        rows.append(row)
    return rows


matrix, other = filled(150, 1), filled(150, 2)
for _ in range(6):
    matrix = product(matrix, other)
print(matrix[0][0], matrix[75][20], matrix[149][149])
