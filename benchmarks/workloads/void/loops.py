def inside(re: float, im: float) -> bool:
    x = y = 0.0
    n = 0
    while n < 100 and x * x + y * y <= 4:
        x, y = x * x - y * y + re, 2 * x * y + im
        n += 1
    return n == 100


size = 800
print(sum(inside(3 * column / size - 2, 2 * row / size - 1) for row in range(size) for column in range(size)))
