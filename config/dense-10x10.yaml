# puzzlepark design 10x10 --egress complete
# 47 cars on 94.0% of the floor; mean wait 56.2 s, worst 131 s
#
# ^ ^ < > < > < > < >
# v v < > < > < > < >
# ^ ^ < > < > < > < >
# v v < > < > < > < >
# ^ ^ < > < > < > < >
# v v < > < > < > < >
# . ^ < > < > < > < >
# . v < > < > < > < >
# : . < > < > < > < >
# : . < > < > < > < >

format: 1
name: dense-10x10
map:
  - ".........."
  - ".........."
  - ".........."
  - ".........."
  - ".........."
  - ".........."
  - ".........."
  - ".........."
  - ".........."
  - ".........."
gates:
  - {id: main, cells: [[1, 1], [2, 1]], use: both}
egress: complete
slots:
  - {cells: [[1, 3], [1, 4]], plans: ["1CHF"]}
  - {cells: [[1, 5], [1, 6]], plans: ["1CHhCzIFFF8NxD5B8ZhbjL6MA3LuIvDmEF5P8V3BFDxZF"]}
  - {cells: [[1, 7], [1, 8]], plans: ["1CHhC9DjLFFF1HFFF8NuDgKAA3NuNA4DoGmMzJ8ZhbjL6MA3LuIvDmEF5P8V3BFDxZF"]}
  - {cells: [[1, 9], [1, 10]], plans: ["1CHhC9DjLFFFlUqF3L9DgE9D9D7E9DhEuNAA-FAAwCuDwLoLA2E4D2EAwCuD3NuNAoLmMhWH8ZhbjL6MA3LuIvDmEF5P8V3BFDxZF"]}
  - {cells: [[2, 3], [2, 4]], plans: ["hbFEvKjL1MlP3YmEF5P8V3BFDxZF"]}
  - {cells: [[2, 5], [2, 6]], plans: ["1CHhC9D6C3LgEoLA5K8B7OoQpR5B8ZhbjL6MA3L_KmEF5P8V3BFDxZF"]}
  - {cells: [[2, 7], [2, 8]], plans: ["1CHhC9DjLFFFlUqF3L9DgEoLA2E4D2EAwCuD3NuNAoLmMhWH8ZhbjL6MA3LuIvDmEF5P8V3BFDxZF"]}
  - {cells: [[2, 9], [2, 10]], plans: ["1CHhC9DjLFFFlUqF3L9DgE9DtQFFFhLuD2OAAwLwRmHA2E4D2EAwCuD3NuNAoLmMhWH8ZhbjL6MA3LuIvDmEF5P8V3BFDxZF"]}
  - {cells: [[3, 2], [4, 2]], plans: ["kb"]}
  - {cells: [[3, 3], [3, 4]], plans: ["hbtkBFFF9N5ZHhC6lBgZ3LEjOhMFFF"]}
  - {cells: [[3, 5], [3, 6]], plans: ["hb5ZnYilBxO9DvP5ZhEA2OAAhWHwClKmMyaAAA4LF"]}
  - {cells: [[3, 7], [3, 8]], plans: ["hb5ZnYilBxO9DvP5ZhE9DzIFFF8NuDwCoGAA3NA2OAAhWHwClKmMyaAAA4LF"]}
  - {cells: [[3, 9], [3, 10]], plans: ["hb5ZnYilBxO9DvPhqBFzN9D1MtG7EtG7JF1MjG1HnGuNAA-FgF-FAAwLoLAA-FgF-FAA3NA2OAAhWHwClKmMyaAAA4LF"]}
  - {cells: [[4, 3], [4, 4]], plans: ["hb5ZnYilBF"]}
  - {cells: [[4, 5], [4, 6]], plans: ["hb5ZnYilBxOtQF3axnBFhLuDhMkDuD5B9NmMyaAAA4LF"]}
  - {cells: [[4, 7], [4, 8]], plans: ["hb5ZnYilBxO9DvP5ZhE9DrC1HrCgEoLAA-FgF-FAA3NA2OAAhWHwClKmMyaAAA4LF"]}
  - {cells: [[4, 9], [4, 10]], plans: ["hb5ZnYilBxO9DvPhqBFzNlPtG7EtG7JtLF1HFFFhLuDwCuSAAwLoLAA-FgF-FAA3NA2OAAhWHwClKmMyaAAA4LF"]}
  - {cells: [[5, 1], [6, 1]], plans: ["5yBFFF"]}
  - {cells: [[5, 2], [6, 2]], plans: ["hb1lB7Y4lBF"]}
  - {cells: [[5, 3], [5, 4]], plans: ["hbtkBFF9mBjalrCFFzXtkB9N5ZHhC6lBgZ3LEjOykBtkBFF0Z3a8NmlBmlBgyBmlBplBtLFFF"]}
  - {cells: [[5, 5], [5, 6]], plans: ["hbtkBFF9mBjaxgCnxB1lBilBxO9DvP5ZhEuNAoLmMhWHwClKmMyaAAA4LxOxY7Y5ZD5BAqZEmlBmlBgyBmlBplBtLFFF"]}
  - {cells: [[5, 7], [5, 8]], plans: ["hbtkBFF9mBjaxgCnxB1lBilBxO9DvP5ZhE9DzIFFF8NuDwCoGAA3NuNAoLmMhWHwClKmMyaAAA4LxOxY7Y5ZD5BAqZEmlBmlBgyBmlBplBtLFFF"]}
  - {cells: [[5, 9], [5, 10]], plans: ["hbtkBFF9mBjaxgCnxB1lBilBxO9D9N_b5oBFrM9D1RFzD7EF1MjG1HnGuNAA-FgF-FAAwLoLA2E4DA-FAA3NuNAoLmMhWHwClKmMyaAAA4LxOxY7Y5ZD5BAqZEmlBmlBgyBmlBplBtLFFF"]}
  - {cells: [[6, 3], [6, 4]], plans: ["hbtkBFF9mBjaxgCnxB1lBilBxOxY7Y5ZD5BAqZEmlBmlBgyBmlBplBtLFFF"]}
  - {cells: [[6, 5], [6, 6]], plans: ["hbtkBFF9mBjaxgCnxB1lBilBxOtQFFvZpmBhLuDhMkDuD5B9NmMyaAAA4LxOxY7Y5ZD5BAqZEmlBmlBgyBmlBplBtLFFF"]}
  - {cells: [[6, 7], [6, 8]], plans: ["hbtkBFF9mBjaxgCnxB1lBilBxO9DvP5ZhEFlF9DrCgEoLA2E4DA-FAA3NuNAoLmMhWHwClKmMyaAAA4LxOxY7Y5ZD5BAqZEmlBmlBgyBmlBplBtLFFF"]}
  - {cells: [[6, 9], [6, 10]], plans: ["hbtkBFF9mBjaxgCnxB1lBilBxO9D9N_b5oBFrMlUFzD7EtLtG7EtGFFhLuDwCuSAAwLoLA2E4DA-FAA3NuNAoLmMhWHwClKmMyaAAA4LxOxY7Y5ZD5BAqZEmlBmlBgyBmlBplBtLFFF"]}
  - {cells: [[7, 1], [8, 1]], plans: ["hb1lBtL1lB7Y1lB7YFlyBF8NuwBAA-ZplBtLFF"]}
  - {cells: [[7, 2], [8, 2]], plans: ["hbtkBFF9mB1lB7xB1lB4lB-KAuNoBhzBtLFFF"]}
  - {cells: [[7, 3], [7, 4]], plans: ["hbtkBFF9mBjalrCFFzXlrCjalrCFFzXtkB9N5ZHhC6lBgZ3LEjOykBtkBFF0Z3a8NmlB-jBAAA3NuNAwlB2jDAgZmlBgZmlBmLF"]}
  - {cells: [[7, 5], [7, 6]], plans: ["hbtkBFF9mBjalrCFFzXlrCjaxgCnxB1lBilBxO9DvP5ZhEuNAoLmMhWH9N2JidAAyL0K4LxOxY7Y5ZD5BAqZEmlB-jBAAA3NuNAwlB2jDAgZmlBgZmlBmLF"]}
  - {cells: [[7, 7], [7, 8]], plans: ["hbtkBFF9mBjalrCFFzXlrCjaxgCnxB1lBilBxO9DvP5ZhEgElF1HnGFmMAAA0HwHA7JoLA3NuNAoLmMhWH9N2JidAAyL0K4LxOxY7Y5ZD5BAqZEmlB-jBAAA3NuNAwlB2jDAgZmlBgZmlBmLF"]}
  - {cells: [[7, 9], [7, 10]], plans: ["hbtkBFF9mBjalrCFFzXlrCjaxgCnxB1lBilBxOtQFFvZpmBvHzN1HFFtQ7O1HFFF8NuDwCgFAAA3NFmMAAA0HwHA7JoLA3NuNAoLmMhWH9N2JidAAyL0K4LxOxY7Y5ZD5BAqZEmlB-jBAAA3NuNAwlB2jDAgZmlBgZmlBmLF"]}
  - {cells: [[8, 3], [8, 4]], plans: ["hbtkBFF9mBjalrCFFzXlrCjaxgCnxB1lBilBxOxY7Y5ZD5BAqZEmlB-jBAAA3NuNAwlB2jDAgZmlBgZmlBmLF"]}
  - {cells: [[8, 5], [8, 6]], plans: ["hbtkBFF9mBjalrCFFzXlrCjaxgCnxB1lBilBxOtQFFvZpmBhLuDhMkDuD5B9N6lBAAyL0K4LxOxY7Y5ZD5BAqZEmlB-jBAAA3NuNAwlB2jDAgZmlBgZmlBmLF"]}
  - {cells: [[8, 7], [8, 8]], plans: ["hbtkBFF9mBjalrCFFzXlrCjaxgCnxB1lBilBxO9DvP5ZhEgE1RFzD2J9NFhLA6EwHA7JoLA3NuNAoLmMhWH9N2JidAAyL0K4LxOxY7Y5ZD5BAqZEmlB-jBAAA3NuNAwlB2jDAgZmlBgZmlBmLF"]}
  - {cells: [[8, 9], [8, 10]], plans: ["hbtkBFF9mBjalrCFFzXlrCjaxgCnxB1lBilBxOtQFFvZpmBvHzN1HFFtQFzNlUIoLAAAmHAAA3NFmMAAA0HwHA7JoLA3NuNAoLmMhWH9N2JidAAyL0K4LxOxY7Y5ZD5BAqZEmlB-jBAAA3NuNAwlB2jDAgZmlBgZmlBmLF"]}
  - {cells: [[9, 1], [10, 1]], plans: ["hbtkBFF9mBjalrCFFzXlrCjalrCFFF8NmlBuXAA3NuNAwlB2jDAgZmlBgZmlBmLF"]}
  - {cells: [[9, 2], [10, 2]], plans: ["hbtkBFF9mBjalrCFFzXlrCjatsC7xB1lB4lB-KA2xBAgZmlBgZmlB3NuNA2xBAgZmlBgZmlBmLF"]}
  - {cells: [[9, 3], [9, 4]], plans: ["hbtkBFF9mBjalrCFFzXlrCjaxgCnxB1lBilB9mBF9XxO9NvyB1lB5Z6NnIinBhbFCnCykBsYqZIxnBFyVI0jBAI8HuNAqZsYinBmlBoauNnlBAhMI-KA2xBAgZmlBgZmlB3NuNA2xBAgZmlBgZmlBmLF"]}
  - {cells: [[9, 5], [9, 6]], plans: ["hbtkBFF9mBjalrCFFzXlrCjaxgCnxB1lBilB9mBF9XxO9NvyBhqBtarCnY5Z1IkCAhM5ZEjO-PAjLwWykB8auDqZ3LjLKA3LhLuDhMkDuD5B9N6lBAAyL0K4LxOxY7Y5ZD5BAqZEmlB-jBAAA3NuNAwlB2jDAgZmlBgZmlBmLF"]}
  - {cells: [[9, 7], [9, 8]], plans: ["hbtkBFF9mBjalrCFFzXlrCjaxgCnxB1lBilB9mBF9XxO9NvyBx2BjLtarCjVlF1W3a5ZlU7O1IkCAhM5ZEjO-PAgK-PAoQ6qB3L9D6C3LopB2EqZkNqZ3LlFzDlFFhLA6EwHA7JoLA3NuNAoLmMhWH9N2JidAAyL0K4LxOxY7Y5ZD5BAqZEmlB-jBAAA3NuNAwlB2jDAgZmlBgZmlBmLF"]}
  - {cells: [[9, 9], [9, 10]], plans: ["hbtkBFF9mBjalrCFFzXlrCjaxgCnxB1lBilB9mBF9XxO9NvyBx2BjLtarCjVlF1W3a5ZlU7O1IkC1RFFzIFDmRAAgK-KoKAhM5ZEjO-PAgK-PAoQ6qB3L9D6C3LopB2EqZkNqZ3LlFzDlFFhLA6EwHA7JoLA3NuNAoLmMhWH9N2JidAAyL0K4LxOxY7Y5ZD5BAqZEmlB-jBAAA3NuNAwlB2jDAgZmlBgZmlBmLF"]}
  - {cells: [[10, 3], [10, 4]], plans: ["hbFlyBIFlyB1lB9NtkB7xB9mBtL1lBzXFlrCF5ZF_W5ZtanxB-9BnIinBvK5P4I3L8HuNAinBkN4XlnBA3LG9mBF9XxO9NvyB1lB5Z6NnIinBhbFCnCykBsYqZIxnBFyVI0jBAI8HuNAqZsYinBmlBoauNnlBAhMI-KA2xBAgZmlBgZmlB3NuNA2xBAgZmlBgZmlBmLF"]}
  - {cells: [[10, 5], [10, 6]], plans: ["hbFlyBIFpyBlyBtLF9NjBh0BG9mB5ZvrChjC3BzNh0BPxdrCnY5ZuQ1OAAya3LD5B4IAjLwWykBsYqZ3LjLKA3LhLuDhMkDuD5B9N6lBAAyL0K4LxOxY7Y5ZD5BAqZEmlB-jBAAA3NuNAwlB2jDAgZmlBgZmlBmLF"]}
  - {cells: [[10, 7], [10, 8]], plans: ["hbFlyBIFpyBlyBtLF9NjBh0BG9mB5ZvrChjCF3a9mB5ZPhRlKlFjV1W3a5ZlU7OuQ1OAAya3LD5B4IAgK-PAqZ3L9D6C3LopB2EqZkNqZ3LlFzDlFFhLA6EwHA7JoLA3NuNAoLmMhWH9N2JidAAyL0K4LxOxY7Y5ZD5BAqZEmlB-jBAAA3NuNAwlB2jDAgZmlBgZmlBmLF"]}
  - {cells: [[10, 9], [10, 10]], plans: ["kblyBJFlyB1lBtL9mB7xBtkB9N1lBjahtCvrClrCFF6yBxO9DvoBhjCFFF7E9NFFF1HFFFhLuDwCuSAAwLAgKA2E4D2EAwCuSjOykB3LgoBuDqZxZkCA5ZpD2OhM5Z9N9DrCnY5Z1IkCAhM5ZEjO-PAjLwWykB8auDqZ3LjLKA3LhLuDhMkDuD5B9N6lBAAyL0K4LxOxY7Y5ZD5BAqZEmlB-jBAAA3NuNAwlB2jDAgZmlBgZmlBmLF"]}
