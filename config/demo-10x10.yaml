# puzzlepark design 10x10 --egress complete --max-wait 16
# 40 cars on 80.0% of the floor; mean wait 15.4 s, worst 33 s
#
# ^ ^ ^ < > < > ^ < >
# v v v < > . . v < >
# < > . < > . ^ . < >
# . < > . ^ ^ v ^ < >
# . . . . v v . v < >
# . ^ ^ ^ ^ ^ ^ ^ < >
# . v v v v v v v < >
# . . . < > < > . < >
# : ^ ^ ^ ^ ^ ^ ^ < >
# : v v v v v v v < >

format: 1
name: demo-10x10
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
  - {cells: [[1, 2], [2, 2]], plans: ["gCFF"]}
  - {cells: [[1, 3], [2, 3]], plans: ["kDgZuNsYqZywBIF"]}
  - {cells: [[1, 4], [2, 4]], plans: ["ofuDqZuNgZmlB-Z2CkmBmlBxZF"]}
  - {cells: [[1, 5], [2, 5]], plans: ["9cyVppCyVmlB_b0PuN4iBK3LmMuLF"]}
  - {cells: [[1, 6], [2, 6]], plans: ["ofqZgyBmlB_b9_ByVmlBuN4iBK3LK3LGF"]}
  - {cells: [[1, 7], [2, 7]], plans: ["9c9DyVgZve9D0oBmlBxiByVmlB4iBK3LK3LK3L2JuDuLF"]}
  - {cells: [[1, 8], [2, 8]], plans: ["sJgyBmlBve9D0PoLmlB4iB1vByVmlB3LK3LK3LK3LGF"]}
  - {cells: [[1, 9], [1, 10]], plans: ["sJ3LlU9DyV3LlU9DyVoamlBokBmlBmlBgyBmlBmlB5kBl6C8VqZmlBmlBve9D9_ByVmlBuN4iBK3LK3L-KuDwCuDuLF"]}
  - {cells: [[2, 9], [2, 10]], plans: ["sJgyBmlBmlB3L1H9DyVgZmlBvF9DyVkCA89BmlBmlBgyBmlBmlB5kBlP1lB1lB1lB8VqZmlBmlBve9D9_ByVmlBuN4iBK3LK3L-KuDwCuDuLF"]}
  - {cells: [[3, 4], [3, 5]], plans: ["9cFkNxZFFF"]}
  - {cells: [[3, 6], [3, 7]], plans: ["9c9DrC9DrC8QuNuNjXuNAuLF"]}
  - {cells: [[3, 9], [3, 10]], plans: ["ljB7E9D9D7E9D9D7E9D8pBmlBxiByVmlBuNjXK3LK3L-KuDwCuDuLF"]}
  - {cells: [[4, 2], [5, 2]], plans: ["0nBF"]}
  - {cells: [[4, 3], [5, 3]], plans: ["0oBuNsYqZmLAIF"]}
  - {cells: [[4, 4], [5, 4]], plans: ["8pBuNpXyV-Z2CGF"]}
  - {cells: [[4, 5], [5, 5]], plans: ["t7CyVmlBuNA-Z2CK3LGF"]}
  - {cells: [[4, 6], [5, 6]], plans: ["slC_0B5P58ByVgkBFFnYilBFFF"]}
  - {cells: [[4, 7], [5, 7]], plans: ["0tBoLmlBgZmlBhWyVmlB2CK3LK3LK3LGF"]}
  - {cells: [[4, 8], [5, 8]], plans: ["8nCmlBuNgZmlBemlB2C1vByVmlB3LK3LK3LK3LGF"]}
  - {cells: [[4, 9], [4, 10]], plans: ["8nCmlB3LK3LsYmlB3L1vByVmlB3LK3LK3LK3LGF"]}
  - {cells: [[5, 9], [5, 10]], plans: ["hvB5Z6MgZmlB3L8LmlBgZmlBhWyVmlBkCK3LK3LK3LGF"]}
  - {cells: [[6, 5], [7, 5]], plans: ["t7CyVGFnYilBFFF"]}
  - {cells: [[6, 6], [7, 6]], plans: ["ofhMx7ByV3zB5PoLA2C6MpXyV-ZkCGF"]}
  - {cells: [[6, 8], [7, 8]], plans: ["8nCe-Z2C1WyV3LFFFnYilBFFF"]}
  - {cells: [[6, 9], [6, 10]], plans: ["8nC3LFK3L1WyV3LFFFnYilBFFF"]}
  - {cells: [[7, 2], [7, 3]], plans: ["usCFFFF"]}
  - {cells: [[7, 7], [8, 7]], plans: ["slCA_CyV2CFFFnYilBFFF"]}
  - {cells: [[7, 9], [7, 10]], plans: ["hvB1lB5ZK3L6MA3Lr0B5P1lB5ZFrCgEnYilBFFF"]}
  - {cells: [[8, 1], [8, 2]], plans: ["w3CmMuLFFFFF"]}
  - {cells: [[8, 4], [8, 5]], plans: ["o7CnJ8Vm-BhM1lB_b5P1lBsmBrCgEnYilBFFF"]}
  - {cells: [[8, 9], [8, 10]], plans: ["1hD_M5ZFrCu6BhM1lB_b5P1lBsmBrCgEnYilBFFF"]}
  - {cells: [[9, 1], [10, 1]], plans: ["w3ChMFFFFFFF"]}
  - {cells: [[9, 2], [10, 2]], plans: ["w3CwCuDhM6MkMFFFFF"]}
  - {cells: [[9, 3], [10, 3]], plans: ["4nDuN9K_CyEnYilBFFF"]}
  - {cells: [[9, 4], [9, 5]], plans: ["4nDuNnJ8VuL_CyEnYilBFFF"]}
  - {cells: [[9, 8], [10, 8]], plans: ["pzC-mBrCu6BhM1lB_b5P1lBsmBrCgEnYilBFFF"]}
  - {cells: [[9, 9], [9, 10]], plans: ["xtD7xB1lB1lB5ZFnY5U4RAiJAqPjiC9D5P1lBve9D5P1lBve9D5P1lB0nBFrCgEoLAwMuD9YFFFwRmlBqPuDhMFF"]}
  - {cells: [[10, 4], [10, 5]], plans: ["xtD8VuDuNA2OmZF_CyEnYilBFFF"]}
  - {cells: [[10, 6], [10, 7]], plans: ["xtD8VG6-BhM1lBxiBj9B5P1lB-mBrCgEnYilBFFF"]}
  - {cells: [[10, 9], [10, 10]], plans: ["xtD5Z_R5Z9DvmC1lB1lBjB6yB3iC9D5P1lBve9D5P1lBve9D5P1lBmoBFrCgEoLAgoBuDqZqP9YFFFwRmlBqPuDhMFF"]}
