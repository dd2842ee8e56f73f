def main(n):
    lines = []
    for row in range(n):
        cells = ["item " + str(row + column) + "," for column in range(1000)]
        lines.append("".join(cells) + "\n")
    return "".join(lines)

result = main(n)
