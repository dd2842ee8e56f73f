def main(n):
    total = 0
    i = 0
    while i < n:
        total += i * 3
        if total > 100000000:
            total -= 100000000
        i += 1
    return total

result = main(n)
