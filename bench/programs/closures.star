def make_counter(step):
    count = [0]  # a function cannot assign a variable of the one around it

    def advance():
        count[0] += step
        return count[0]

    return advance

def main(n):
    total = 0
    for i in range(n):
        fast = make_counter(i + 2)
        slow = make_counter(i)
        total = total + fast() - slow() + fast() - slow()
    return total

result = main(n)
