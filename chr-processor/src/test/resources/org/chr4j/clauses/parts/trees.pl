tree(apple).
tree(plum).
