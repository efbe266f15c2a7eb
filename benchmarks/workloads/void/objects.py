class Tree:
    left: "Tree | None" = None
    right: "Tree | None" = None

    def __init__(self, depth: int) -> None:
        if depth > 0:
            self.left = Tree(depth - 1)
            self.right = Tree(depth - 1)

    def count(self) -> int:
        return 1 + self.left.count() + self.right.count() if self.left and self.right else 1


print(sum(Tree(14).count() for _ in range(200)))
