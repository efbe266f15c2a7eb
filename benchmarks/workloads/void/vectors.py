def sort(items: list[int]) -> list[int]:
    if len(items) < 2:
        return items
    middle = len(items) // 2
    left, right, merged = sort(items[:middle]), sort(items[middle:]), []
    i = j = 0
    while i < len(left) or j < len(right):
        if j == len(right) or i < len(left) and left[i] <= right[j]:
            merged.append(left[i])
            i += 1
        else:
            merged.append(right[j])
            j += 1
    return merged


seed = 1
print(sort([seed := seed * 16807 % 2147483647 for _ in range(600000)])[300000])
