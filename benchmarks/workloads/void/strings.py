def main() -> None:
    seed, text = 1, ""
    for _ in range(3000000):
        seed = seed * 16807 % 2147483647
        text += "w" + str(seed % 5000) + " "

    counts: dict[str, int] = {}
    for word in text.split(" "):
        counts[word] = counts.get(word, 0) + 1
    print(len(counts))
    print(counts["w42"])


main()
