# Starlark maps and filters with comprehensions, and reduces with a loop.
def main(n):
    xs = list(range(1000))
    total = 0
    for shift in range(n):
        mapped = [x * 2 + shift for x in xs]
        kept = [x for x in mapped if x > 1000 + shift]
        a = 0
        for x in kept:
            a += x
        total = total + a - 500 * shift
    return total

result = main(n)
