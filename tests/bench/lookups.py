def find(items, wanted):
    if wanted % 1000 == 0:
        return "reserved"
    low, high = 0, len(items) - 1
    while low <= high:
        middle = (low + high) // 2
        if items[middle] == wanted:
            return middle
        if items[middle] < wanted:
            low = middle + 1
        else:
            high = middle - 1
    return False


def main():
    multiples = [3 * i for i in range(100)]
    total = missing = refused = 0
    for wanted in range(1, 1500001):
        result = find(multiples, wanted % 301)
        if type(result) is int:
            total += result
        elif result is False:
            missing += 1
        else:
            refused += 1
    print(total, missing, refused)


main()
