def price(cents):
    rest = cents % 100
    if rest < 10:
        return f"{cents // 100}.0{rest}"
    return f"{cents // 100}.{rest}"


def main():
    characters, line = 0, ""
    for item in range(1, 1000001):
        count, cents = item % 7 + 1, item * 37 % 10000
        line = f"item {item}: {count} x {price(cents)} = {price(count * cents)}"
        characters += len(line)
    print(characters, line)


main()
