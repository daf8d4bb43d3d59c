# puzzlepark design 10x10 --egress traditional
# 30 cars on 60.0% of the floor; mean wait 17.6 s, worst 28 s
#
# ^ ^ ^ ^ ^ ^ ^ ^ ^ ^
# v v v v v v v v v v
# . . . . . . . . . .
# . . . . . . . . . .
# . < > ^ ^ ^ . < > ^
# . < > v v v . < > v
# . . < > < > . . < >
# . . < > < > . . < >
# : . < > < > . . < >
# : . < > < > . . < >

format: 1
name: traditional-10x10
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
egress: traditional
slots:
  - {cells: [[1, 3], [1, 4]], plans: ["1CHF"]}
  - {cells: [[1, 5], [1, 6]], plans: ["gFBEAACFFFGFFFFF"]}
  - {cells: [[1, 9], [1, 10]], plans: ["lKHAAAACFFFGFFFFF"]}
  - {cells: [[2, 3], [2, 4]], plans: ["lPHFF"]}
  - {cells: [[2, 5], [2, 6]], plans: ["wRBFEAACFFFGFFFFF"]}
  - {cells: [[2, 9], [2, 10]], plans: ["1WHAAACFFFGFFFFF"]}
  - {cells: [[3, 3], [3, 4]], plans: ["1bG"]}
  - {cells: [[3, 5], [3, 6]], plans: ["geCAEAACFFFGFFFFF"]}
  - {cells: [[3, 9], [3, 10]], plans: ["ljBHAACFFFGFFFFF"]}
  - {cells: [[4, 3], [4, 4]], plans: ["loBGF"]}
  - {cells: [[4, 5], [4, 6]], plans: ["wqBCEAACFFFGFFFFF"]}
  - {cells: [[4, 9], [4, 10]], plans: ["1vBGAAAACFFFGFFFFF"]}
  - {cells: [[5, 2], [5, 3]], plans: ["uzBFF"]}
  - {cells: [[5, 4], [6, 4]], plans: ["s2BCGFFFFF"]}
  - {cells: [[5, 5], [6, 5]], plans: ["03BCFGFFFFF"]}
  - {cells: [[5, 6], [6, 6]], plans: ["84BCFFGFFFFF"]}
  - {cells: [[5, 8], [5, 9]], plans: ["-6BAAACFFFGFFFFF"]}
  - {cells: [[5, 10], [6, 10]], plans: ["89BCFFFFFFGFFFFF"]}
  - {cells: [[6, 2], [6, 3]], plans: ["__BFFFFFF"]}
  - {cells: [[6, 8], [6, 9]], plans: ["xnCFFJGFFFFF"]}
  - {cells: [[9, 1], [10, 1]], plans: ["5kDFFFFFFF"]}
  - {cells: [[9, 2], [10, 2]], plans: ["hmDIFFFFF"]}
  - {cells: [[9, 3], [10, 3]], plans: ["pnDHJGFFFFF"]}
  - {cells: [[9, 4], [10, 4]], plans: ["xoDHFJGFFFFF"]}
  - {cells: [[9, 5], [10, 5]], plans: ["5pDGAJGFFFFF"]}
  - {cells: [[9, 6], [10, 6]], plans: ["hrDGJGFFFFF"]}
  - {cells: [[9, 7], [10, 7]], plans: ["psDFFCFFFGFFFFF"]}
  - {cells: [[9, 8], [10, 8]], plans: ["xtDGFFJGFFFFF"]}
  - {cells: [[9, 9], [10, 9]], plans: ["5uDGFFFJGFFFFF"]}
  - {cells: [[9, 10], [10, 10]], plans: ["hwDGFFFFJGFFFFF"]}
