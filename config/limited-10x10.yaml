# puzzlepark design 10x10 --egress limited
# 49 cars on 98.0% of the floor; mean wait 10.2 s, worst 18 s
#
# ^ ^ < > < > < > < >
# v v < > < > < > < >
# ^ ^ < > < > < > < >
# v v < > < > < > < >
# ^ ^ < > < > < > < >
# v v ^ ^ < > < > < >
# ^ ^ v v < > < > < >
# v v < > < > < > < >
# ^ . < > < > < > < >
# v . < > < > < > < >

format: 1
name: limited-10x10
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
egress: limited
slots:
  - {cells: [[10, 9], [10, 10]], plans: ["16DFFFFFFGFFFFFFF"]}
  - {cells: [[9, 9], [9, 10]], plans: ["luDFFFFFFGFFFFFF"]}
  - {cells: [[10, 7], [10, 8]], plans: ["l4DFFFFGFFFFFFF"]}
  - {cells: [[8, 9], [8, 10]], plans: ["1hDFFFFFFGFFFFF"]}
  - {cells: [[9, 7], [9, 8]], plans: ["1rDFFFFGFFFFFF"]}
  - {cells: [[7, 9], [7, 10]], plans: ["l1CFFFFFFGFFFF"]}
  - {cells: [[10, 5], [10, 6]], plans: ["11DFFGFFFFFFF"]}
  - {cells: [[8, 7], [8, 8]], plans: ["l_CFFFFGFFFFF"]}
  - {cells: [[6, 9], [6, 10]], plans: ["1oCFFFFFFGFFF"]}
  - {cells: [[9, 5], [9, 6]], plans: ["lpDFFGFFFFFF"]}
  - {cells: [[7, 7], [7, 8]], plans: ["1yCFFFFGFFFF"]}
  - {cells: [[5, 9], [5, 10]], plans: ["l8BFFFFFFGFF"]}
  - {cells: [[2, 9], [2, 10]], plans: ["5WFFFFFG"]}
  - {cells: [[10, 3], [10, 4]], plans: ["lzDGFFFFFFF"]}
  - {cells: [[8, 5], [8, 6]], plans: ["18CFFGFFFFF"]}
  - {cells: [[6, 7], [6, 8]], plans: ["lmCFFFFGFFF"]}
  - {cells: [[4, 9], [4, 10]], plans: ["1vBFFFFFFGF"]}
  - {cells: [[1, 9], [1, 10]], plans: ["lKFFFFFFHF"]}
  - {cells: [[9, 3], [9, 4]], plans: ["1mDGFFFFFF"]}
  - {cells: [[7, 5], [7, 6]], plans: ["lwCFFGFFFF"]}
  - {cells: [[5, 7], [5, 8]], plans: ["15BFFFFGFF"]}
  - {cells: [[3, 9], [3, 10]], plans: ["ljBFFFFFFG"]}
  - {cells: [[2, 7], [2, 8]], plans: ["pUFFFG"]}
  - {cells: [[9, 2], [10, 2]], plans: ["kmDFFFFFF"]}
  - {cells: [[8, 3], [8, 4]], plans: ["l6CGFFFFF"]}
  - {cells: [[6, 5], [6, 6]], plans: ["1jCFFGFFF"]}
  - {cells: [[4, 7], [4, 8]], plans: ["ltBFFFFGF"]}
  - {cells: [[1, 7], [1, 8]], plans: ["1HFFFFHF"]}
  - {cells: [[7, 3], [7, 4]], plans: ["1tCGFFFF"]}
  - {cells: [[5, 5], [5, 6]], plans: ["l3BFFGFF"]}
  - {cells: [[3, 7], [3, 8]], plans: ["1gBFFFFG"]}
  - {cells: [[2, 5], [2, 6]], plans: ["5RFG"]}
  - {cells: [[4, 3], [5, 3]], plans: ["oDI"]}
  - {cells: [[9, 1], [10, 1]], plans: ["5kDFFFFFFF"]}
  - {cells: [[7, 2], [8, 2]], plans: ["ktCFFFF"]}
  - {cells: [[6, 3], [6, 4]], plans: ["lhCGFFF"]}
  - {cells: [[4, 5], [4, 6]], plans: ["1qBFFGF"]}
  - {cells: [[4, 4], [5, 4]], plans: ["5oBFF-mBG"]}
  - {cells: [[1, 5], [1, 6]], plans: ["lFFFHF"]}
  - {cells: [[3, 5], [3, 6]], plans: ["leFFG"]}
  - {cells: [[2, 3], [2, 4]], plans: ["lPHFF"]}
  - {cells: [[7, 1], [8, 1]], plans: ["5rCFFFFF"]}
  - {cells: [[5, 2], [6, 2]], plans: ["k0BFF"]}
  - {cells: [[1, 3], [1, 4]], plans: ["1CHF"]}
  - {cells: [[3, 3], [3, 4]], plans: ["1bG"]}
  - {cells: [[5, 1], [6, 1]], plans: ["5yBFFF"]}
  - {cells: [[3, 2], [4, 2]], plans: ["kb"]}
  - {cells: [[3, 1], [4, 1]], plans: ["5ZF"]}
  - {cells: [[1, 1], [2, 1]], plans: [""]}
