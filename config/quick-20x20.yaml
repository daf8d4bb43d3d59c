# puzzlepark design 20x20 --egress complete --max-wait 27 --budget-ms 0
# 171 cars on 85.5% of the floor; mean wait 27.0 s, worst 45 s
#
# . ^ ^ ^ ^ ^ ^ ^ ^ ^ ^ ^ ^ ^ ^ ^ ^ ^ ^ ^
# . v v v v v v v v v v v v v v v v v v v
# . ^ ^ ^ ^ ^ ^ ^ ^ ^ ^ ^ ^ ^ ^ ^ ^ ^ ^ ^
# . v v v v v v v v v v v v v v v v v v v
# . ^ ^ ^ ^ ^ ^ ^ ^ ^ ^ ^ ^ ^ ^ ^ ^ ^ ^ ^
# . v v v v v v v v v v v v v v v v v v v
# . ^ ^ ^ ^ ^ ^ ^ ^ ^ ^ ^ ^ ^ ^ ^ ^ ^ ^ ^
# . v v v v v v v v v v v v v v v v v v v
# . . . . . . . . . . . . . . . . . . . .
# . . . . . . . . . . . . . . . . . . . .
# . ^ ^ ^ ^ ^ ^ ^ ^ ^ ^ ^ ^ ^ ^ ^ ^ ^ ^ ^
# . v v v v v v v v v v v v v v v v v v v
# . ^ ^ ^ ^ ^ ^ ^ ^ ^ ^ ^ ^ ^ ^ ^ ^ ^ ^ ^
# . v v v v v v v v v v v v v v v v v v v
# . ^ ^ ^ ^ ^ ^ ^ ^ ^ ^ ^ ^ ^ ^ ^ ^ ^ ^ ^
# . v v v v v v v v v v v v v v v v v v v
# . ^ ^ ^ ^ ^ ^ ^ ^ ^ ^ ^ ^ ^ ^ ^ ^ ^ ^ ^
# . v v v v v v v v v v v v v v v v v v v
# : ^ ^ ^ ^ ^ ^ ^ ^ ^ ^ ^ ^ ^ ^ ^ ^ ^ ^ ^
# : v v v v v v v v v v v v v v v v v v v

format: 1
name: quick-20x20
map:
  - "...................."
  - "...................."
  - "...................."
  - "...................."
  - "...................."
  - "...................."
  - "...................."
  - "...................."
  - "...................."
  - "...................."
  - "...................."
  - "...................."
  - "...................."
  - "...................."
  - "...................."
  - "...................."
  - "...................."
  - "...................."
  - "...................."
  - "...................."
gates:
  - {id: main, cells: [[1, 1], [2, 1]], use: both}
egress: complete
slots:
  - {cells: [[1, 2], [2, 2]], plans: ["8pG2qC2qC2qC6qCFF"]}
  - {cells: [[1, 3], [2, 3]], plans: ["krG2qC2qC2qC2qCgoG2qC2qC2qC4iD2qC2qC2qCg2E2qC2qC2qCwpCAGF"]}
  - {cells: [[1, 4], [2, 4]], plans: ["ssG2qC2qC2qC2qCgoG2qC2qC2qC4iD2qC2qC2qCg2E2qC2qC2qC4iD2qC2qC2qCg2E2qC2qC2qCooCGF"]}
  - {cells: [[1, 5], [2, 5]], plans: ["0tG2qC2qC2qC2qCgoG2qC2qC2qC4iD2qC2qC2qCg2E2qC2qC2qC4iD2qC2qC2qCg2E2qC2qC2qCooCs8D2qC2qC2qCg2E2qC2qC2qCnYGF"]}
  - {cells: [[1, 6], [2, 6]], plans: ["8uG2qC2qC2qC2qCgoG2qC2qC2qC4iD2qC2qC2qCg2E2qC2qC2qC4iD2qC2qC2qCg2E2qC2qC2qCooCs8D2qC2qC2qCg2E2qC2qC2qCnYs8D2qC2qC2qCg2E2qC2qC2qCnYGF"]}
  - {cells: [[1, 7], [2, 7]], plans: ["kwG2qC2qC2qC2qCgoG2qC2qC2qC4iD2qC2qC2qCg2E2qC2qC2qC4iD2qC2qC2qCg2E2qC2qC2qCooCs8D2qC2qC2qCg2E2qC2qC2qCnYs8D2qC2qC2qCg2E2qC2qC2qCnYs8D2qC2qC2qCg2E2qC2qC2qCnYGF"]}
  - {cells: [[1, 8], [2, 8]], plans: ["sxG2qC2qC2qC2qCgoG2qC2qC2qC4iD2qC2qC2qCg2E2qC2qC2qC4iD2qC2qC2qCg2E2qC2qC2qCooCs8D2qC2qC2qCg2E2qC2qC2qCnYs8D2qC2qC2qCg2E2qC2qC2qCnYs8D2qC2qC2qCg2E2qC2qC2qCnYs8D2qC2qC2qCg2E2qC2qC2qCnYGF"]}
  - {cells: [[1, 9], [2, 9]], plans: ["0yG2qC2qC2qC2qCgoG2qC2qC2qC4iD2qC2qC2qCg2E2qC2qC2qC4iD2qC2qC2qCg2E2qC2qC2qCooCs8D2qC2qC2qCg2E2qC2qC2qCnYs8D2qC2qC2qCg2E2qC2qC2qCnYs8D2qC2qC2qCg2E2qC2qC2qCnYs8D2qC2qC2qCg2E2qC2qC2qCnYs8D2qC2qC2qCg2E2qC2qC2qCnYGF"]}
  - {cells: [[1, 10], [2, 10]], plans: ["8zG2qC2qC2qC2qCgoG2qC2qC2qC4iD2qC2qC2qCg2E2qC2qC2qC4iD2qC2qC2qCg2E2qC2qC2qCooCs8D2qC2qC2qCg2E2qC2qC2qCnYs8D2qC2qC2qCg2E2qC2qC2qCnYs8D2qC2qC2qCg2E2qC2qC2qCnYs8D2qC2qC2qCg2E2qC2qC2qCnYs8D2qC2qC2qCg2E2qC2qC2qCnYs8D2qC2qC2qCg2E2qC2qC2qCnYGF"]}
  - {cells: [[1, 11], [2, 11]], plans: ["k1G2qC2qC2qC2qCgoG2qC2qC2qC4iD2qC2qC2qCg2E2qC2qC2qC4iD2qC2qC2qCg2E2qC2qC2qCooCs8D2qC2qC2qCg2E2qC2qC2qCnYs8D2qC2qC2qCg2E2qC2qC2qCnYs8D2qC2qC2qCg2E2qC2qC2qCnYs8D2qC2qC2qCg2E2qC2qC2qCnYs8D2qC2qC2qCg2E2qC2qC2qCnYs8D2qC2qC2qCg2E2qC2qC2qCnYs8D2qC2qC2qCg2E2qC2qC2qCnYGF"]}
  - {cells: [[1, 12], [2, 12]], plans: ["s2G2qC2qC2qC2qCgoG2qC2qC2qC4iD2qC2qC2qCg2E2qC2qC2qC4iD2qC2qC2qCg2E2qC2qC2qCooCs8D2qC2qC2qCg2E2qC2qC2qCnYs8D2qC2qC2qCg2E2qC2qC2qCnYs8D2qC2qC2qCg2E2qC2qC2qCnYs8D2qC2qC2qCg2E2qC2qC2qCnYs8D2qC2qC2qCg2E2qC2qC2qCnYs8D2qC2qC2qCg2E2qC2qC2qCnYs8D2qC2qC2qCg2E2qC2qC2qCnYs8D2qC2qC2qCg2E2qC2qC2qCnYGF"]}
  - {cells: [[1, 13], [2, 13]], plans: ["03G2qC2qC2qC2qCgoG2qC2qC2qC4iD2qC2qC2qCg2E2qC2qC2qC4iD2qC2qC2qCg2E2qC2qC2qCooCs8D2qC2qC2qCg2E2qC2qC2qCnYs8D2qC2qC2qCg2E2qC2qC2qCnYs8D2qC2qC2qCg2E2qC2qC2qCnYs8D2qC2qC2qCg2E2qC2qC2qCnYs8D2qC2qC2qCg2E2qC2qC2qCnYs8D2qC2qC2qCg2E2qC2qC2qCnYs8D2qC2qC2qCg2E2qC2qC2qCnYs8D2qC2qC2qCg2E2qC2qC2qCnYs8D2qC2qC2qCg2E2qC2qC2qCnYGF"]}
  - {cells: [[1, 14], [2, 14]], plans: ["84G2qC2qC2qC2qCgoG2qC2qC2qC4iD2qC2qC2qCg2E2qC2qC2qC4iD2qC2qC2qCg2E2qC2qC2qCooCs8D2qC2qC2qCg2E2qC2qC2qCnYs8D2qC2qC2qCg2E2qC2qC2qCnYs8D2qC2qC2qCg2E2qC2qC2qCnYs8D2qC2qC2qCg2E2qC2qC2qCnYs8D2qC2qC2qCg2E2qC2qC2qCnYs8D2qC2qC2qCg2E2qC2qC2qCnYs8D2qC2qC2qCg2E2qC2qC2qCnYs8D2qC2qC2qCg2E2qC2qC2qCnYs8D2qC2qC2qCg2E2qC2qC2qCnYs8D2qC2qC2qCg2E2qC2qC2qCnYGF"]}
  - {cells: [[1, 15], [2, 15]], plans: ["k6G2qC2qC2qC2qCgoG2qC2qC2qC4iD2qC2qC2qCg2E2qC2qC2qC4iD2qC2qC2qCg2E2qC2qC2qCooCs8D2qC2qC2qCg2E2qC2qC2qCnYs8D2qC2qC2qCg2E2qC2qC2qCnYs8D2qC2qC2qCg2E2qC2qC2qCnYs8D2qC2qC2qCg2E2qC2qC2qCnYs8D2qC2qC2qCg2E2qC2qC2qCnYs8D2qC2qC2qCg2E2qC2qC2qCnYs8D2qC2qC2qCg2E2qC2qC2qCnYs8D2qC2qC2qCg2E2qC2qC2qCnYs8D2qC2qC2qCg2E2qC2qC2qCnYs8D2qC2qC2qCg2E2qC2qC2qCnYs8D2qC2qC2qCg2E2qC2qC2qCnYGF"]}
  - {cells: [[1, 16], [2, 16]], plans: ["s7G2qC2qC2qC2qCgoG2qC2qC2qC4iD2qC2qC2qCg2E2qC2qC2qC4iD2qC2qC2qCg2E2qC2qC2qCooCs8D2qC2qC2qCg2E2qC2qC2qCnYs8D2qC2qC2qCg2E2qC2qC2qCnYs8D2qC2qC2qCg2E2qC2qC2qCnYs8D2qC2qC2qCg2E2qC2qC2qCnYs8D2qC2qC2qCg2E2qC2qC2qCnYs8D2qC2qC2qCg2E2qC2qC2qCnYs8D2qC2qC2qCg2E2qC2qC2qCnYs8D2qC2qC2qCg2E2qC2qC2qCnYs8D2qC2qC2qCg2E2qC2qC2qCnYs8D2qC2qC2qCg2E2qC2qC2qCnYs8D2qC2qC2qCg2E2qC2qC2qCnYs8D2qC2qC2qCg2E2qC2qC2qCnYGF"]}
  - {cells: [[1, 17], [2, 17]], plans: ["08G2qC2qC2qC2qCgoG2qC2qC2qC4iD2qC2qC2qCg2E2qC2qC2qC4iD2qC2qC2qCg2E2qC2qC2qCooCs8D2qC2qC2qCg2E2qC2qC2qCnYs8D2qC2qC2qCg2E2qC2qC2qCnYs8D2qC2qC2qCg2E2qC2qC2qCnYs8D2qC2qC2qCg2E2qC2qC2qCnYs8D2qC2qC2qCg2E2qC2qC2qCnYs8D2qC2qC2qCg2E2qC2qC2qCnYs8D2qC2qC2qCg2E2qC2qC2qCnYs8D2qC2qC2qCg2E2qC2qC2qCnYs8D2qC2qC2qCg2E2qC2qC2qCnYs8D2qC2qC2qCg2E2qC2qC2qCnYs8D2qC2qC2qCg2E2qC2qC2qCnYs8D2qC2qC2qCg2E2qC2qC2qCnYs8D2qC2qC2qCg2E2qC2qC2qCnYGF"]}
  - {cells: [[1, 18], [2, 18]], plans: ["89G2qC2qC2qC2qCgoG2qC2qC2qC4iD2qC2qC2qCg2E2qC2qC2qC4iD2qC2qC2qCg2E2qC2qC2qCooCs8D2qC2qC2qCg2E2qC2qC2qCnYs8D2qC2qC2qCg2E2qC2qC2qCnYs8D2qC2qC2qCg2E2qC2qC2qCnYs8D2qC2qC2qCg2E2qC2qC2qCnYs8D2qC2qC2qCg2E2qC2qC2qCnYs8D2qC2qC2qCg2E2qC2qC2qCnYs8D2qC2qC2qCg2E2qC2qC2qCnYs8D2qC2qC2qCg2E2qC2qC2qCnYs8D2qC2qC2qCg2E2qC2qC2qCnYs8D2qC2qC2qCg2E2qC2qC2qCnYs8D2qC2qC2qCg2E2qC2qC2qCnYs8D2qC2qC2qCg2E2qC2qC2qCnYs8D2qC2qC2qCg2E2qC2qC2qCnYs8D2qC2qC2qCg2E2qC2qC2qCnYGF"]}
  - {cells: [[1, 19], [2, 19]], plans: ["k_G2qC2qC2qC2qCgoG2qC2qC2qC4iD2qC2qC2qCg2E2qC2qC2qC4iD2qC2qC2qCg2E2qC2qC2qCooCs8D2qC2qC2qCg2E2qC2qC2qCnYs8D2qC2qC2qCg2E2qC2qC2qCnYs8D2qC2qC2qCg2E2qC2qC2qCnYs8D2qC2qC2qCg2E2qC2qC2qCnYs8D2qC2qC2qCg2E2qC2qC2qCnYs8D2qC2qC2qCg2E2qC2qC2qCnYs8D2qC2qC2qCg2E2qC2qC2qCnYs8D2qC2qC2qCg2E2qC2qC2qCnYs8D2qC2qC2qCg2E2qC2qC2qCnYs8D2qC2qC2qCg2E2qC2qC2qCnYs8D2qC2qC2qCg2E2qC2qC2qCnYs8D2qC2qC2qCg2E2qC2qC2qCnYs8D2qC2qC2qCg2E2qC2qC2qCnYs8D2qC2qC2qCg2E2qC2qC2qCnYs8D2qC2qC2qCg2E2qC2qC2qCnYGF"]}
  - {cells: [[1, 20], [2, 20]], plans: ["sgH2qC2qC2qC2qCgoG2qC2qC2qC4iD2qC2qC2qCg2E2qC2qC2qC4iD2qC2qC2qCg2E2qC2qC2qCooCs8D2qC2qC2qCg2E2qC2qC2qCnYs8D2qC2qC2qCg2E2qC2qC2qCnYs8D2qC2qC2qCg2E2qC2qC2qCnYs8D2qC2qC2qCg2E2qC2qC2qCnYs8D2qC2qC2qCg2E2qC2qC2qCnYs8D2qC2qC2qCg2E2qC2qC2qCnYs8D2qC2qC2qCg2E2qC2qC2qCnYs8D2qC2qC2qCg2E2qC2qC2qCnYs8D2qC2qC2qCg2E2qC2qC2qCnYs8D2qC2qC2qCg2E2qC2qC2qCnYs8D2qC2qC2qCg2E2qC2qC2qCnYs8D2qC2qC2qCg2E2qC2qC2qCnYs8D2qC2qC2qCg2E2qC2qC2qCnYs8D2qC2qC2qCg2E2qC2qC2qCnYs8D2qC2qC2qCg2E2qC2qC2qCnYs8D2qC2qC2qCg2E2qC2qC2qCnYGF"]}
  - {cells: [[3, 2], [4, 2]], plans: ["8pG2qC2qC2qCIF"]}
  - {cells: [[3, 3], [4, 3]], plans: ["krG2qC2qC2qCg2E2qC2qC4wB2qC2qCgkD2qC2qCwpCAGFFF"]}
  - {cells: [[3, 4], [4, 4]], plans: ["ssG2qC2qC2qCg2E2qC2qC4wB2qC2qCgkD2qC2qC4wB2qC2qCgkD2qC2qCooCGFFF"]}
  - {cells: [[3, 5], [4, 5]], plans: ["0tG2qC2qC2qCg2E2qC2qC4wB2qC2qCgkD2qC2qC4wB2qC2qCgkD2qC2qCooCsqC2qC2qCgkD2qC2qCnYGFFF"]}
  - {cells: [[3, 6], [4, 6]], plans: ["8uG2qC2qC2qCg2E2qC2qC4wB2qC2qCgkD2qC2qC4wB2qC2qCgkD2qC2qCooCsqC2qC2qCgkD2qC2qCnYsqC2qC2qCgkD2qC2qCnYGFFF"]}
  - {cells: [[3, 7], [4, 7]], plans: ["kwG2qC2qC2qCg2E2qC2qC4wB2qC2qCgkD2qC2qC4wB2qC2qCgkD2qC2qCooCsqC2qC2qCgkD2qC2qCnYsqC2qC2qCgkD2qC2qCnYsqC2qC2qCgkD2qC2qCnYGFFF"]}
  - {cells: [[3, 8], [4, 8]], plans: ["sxG2qC2qC2qC47D2qC2qC2qCg2E2qC2qC2qC4iD2qC2qC2qC2Cs1E2qC2qC2qCnYs1E2qC2qC2qCnYs1E2qC2qC2qCnYs1E2qC2qC2qCnY0vF2qC2qC2qCxyBFFF"]}
  - {cells: [[3, 9], [4, 9]], plans: ["0yG2qC2qC2qC47D2qC2qC2qCg2E2qC2qC2qC4iD2qC2qC2qC2Cs1E2qC2qC2qCnYs1E2qC2qC2qCnYs1E2qC2qC2qCnYs1E2qC2qC2qCnYs1E2qC2qC2qCnY0vF2qC2qC2qCxyBFFF"]}
  - {cells: [[3, 10], [4, 10]], plans: ["8zG2qC2qC2qC47D2qC2qC2qCg2E2qC2qC2qC4iD2qC2qC2qC2Cs1E2qC2qC2qCnYs1E2qC2qC2qCnYs1E2qC2qC2qCnYs1E2qC2qC2qCnYs1E2qC2qC2qCnYs1E2qC2qC2qCnY0vF2qC2qC2qCxyBFFF"]}
  - {cells: [[3, 11], [4, 11]], plans: ["k1G2qC2qC2qC47D2qC2qC2qCg2E2qC2qC2qC4iD2qC2qC2qC2Cs1E2qC2qC2qCnYs1E2qC2qC2qCnYs1E2qC2qC2qCnYs1E2qC2qC2qCnYs1E2qC2qC2qCnYs1E2qC2qC2qCnYs1E2qC2qC2qCnY0vF2qC2qC2qCxyBFFF"]}
  - {cells: [[3, 12], [4, 12]], plans: ["s2G2qC2qC2qC47D2qC2qC2qCg2E2qC2qC2qC4iD2qC2qC2qC2Cs1E2qC2qC2qCnYs1E2qC2qC2qCnYs1E2qC2qC2qCnYs1E2qC2qC2qCnYs1E2qC2qC2qCnYs1E2qC2qC2qCnYs1E2qC2qC2qCnYs1E2qC2qC2qCnY0vF2qC2qC2qCxyBFFF"]}
  - {cells: [[3, 13], [4, 13]], plans: ["03G2qC2qC2qC47D2qC2qC2qCg2E2qC2qC2qC4iD2qC2qC2qC2Cs1E2qC2qC2qCnYs1E2qC2qC2qCnYs1E2qC2qC2qCnYs1E2qC2qC2qCnYs1E2qC2qC2qCnYs1E2qC2qC2qCnYs1E2qC2qC2qCnYs1E2qC2qC2qCnYs1E2qC2qC2qCnY0vF2qC2qC2qCxyBFFF"]}
  - {cells: [[3, 14], [4, 14]], plans: ["84G2qC2qC2qC47D2qC2qC2qCg2E2qC2qC2qC4iD2qC2qC2qC2Cs1E2qC2qC2qCnYs1E2qC2qC2qCnYs1E2qC2qC2qCnYs1E2qC2qC2qCnYs1E2qC2qC2qCnYs1E2qC2qC2qCnYs1E2qC2qC2qCnYs1E2qC2qC2qCnYs1E2qC2qC2qCnYs1E2qC2qC2qCnY0vF2qC2qC2qCxyBFFF"]}
  - {cells: [[3, 15], [4, 15]], plans: ["k6G2qC2qC2qC47D2qC2qC2qCg2E2qC2qC2qC4iD2qC2qC2qC2Cs1E2qC2qC2qCnYs1E2qC2qC2qCnYs1E2qC2qC2qCnYs1E2qC2qC2qCnYs1E2qC2qC2qCnYs1E2qC2qC2qCnYs1E2qC2qC2qCnYs1E2qC2qC2qCnYs1E2qC2qC2qCnYs1E2qC2qC2qCnYs1E2qC2qC2qCnY0vF2qC2qC2qCxyBFFF"]}
  - {cells: [[3, 16], [4, 16]], plans: ["s7G2qC2qC2qC47D2qC2qC2qCg2E2qC2qC2qC4iD2qC2qC2qC2Cs1E2qC2qC2qCnYs1E2qC2qC2qCnYs1E2qC2qC2qCnYs1E2qC2qC2qCnYs1E2qC2qC2qCnYs1E2qC2qC2qCnYs1E2qC2qC2qCnYs1E2qC2qC2qCnYs1E2qC2qC2qCnYs1E2qC2qC2qCnYs1E2qC2qC2qCnYs1E2qC2qC2qCnY0vF2qC2qC2qCxyBFFF"]}
  - {cells: [[3, 17], [4, 17]], plans: ["08G2qC2qC2qC47D2qC2qC2qCg2E2qC2qC2qC4iD2qC2qC2qC2Cs1E2qC2qC2qCnYs1E2qC2qC2qCnYs1E2qC2qC2qCnYs1E2qC2qC2qCnYs1E2qC2qC2qCnYs1E2qC2qC2qCnYs1E2qC2qC2qCnYs1E2qC2qC2qCnYs1E2qC2qC2qCnYs1E2qC2qC2qCnYs1E2qC2qC2qCnYs1E2qC2qC2qCnYs1E2qC2qC2qCnY0vF2qC2qC2qCxyBFFF"]}
  - {cells: [[3, 18], [4, 18]], plans: ["89G2qC2qC2qC47D2qC2qC2qCg2E2qC2qC2qC4iD2qC2qC2qC2Cs1E2qC2qC2qCnYs1E2qC2qC2qCnYs1E2qC2qC2qCnYs1E2qC2qC2qCnYs1E2qC2qC2qCnYs1E2qC2qC2qCnYs1E2qC2qC2qCnYs1E2qC2qC2qCnYs1E2qC2qC2qCnYs1E2qC2qC2qCnYs1E2qC2qC2qCnYs1E2qC2qC2qCnYs1E2qC2qC2qCnYs1E2qC2qC2qCnY0vF2qC2qC2qCxyBFFF"]}
  - {cells: [[3, 19], [4, 19]], plans: ["k_G2qC2qC2qC47D2qC2qC2qCg2E2qC2qC2qC4iD2qC2qC2qC2Cs1E2qC2qC2qCnYs1E2qC2qC2qCnYs1E2qC2qC2qCnYs1E2qC2qC2qCnYs1E2qC2qC2qCnYs1E2qC2qC2qCnYs1E2qC2qC2qCnYs1E2qC2qC2qCnYs1E2qC2qC2qCnYs1E2qC2qC2qCnYs1E2qC2qC2qCnYs1E2qC2qC2qCnYs1E2qC2qC2qCnYs1E2qC2qC2qCnYs1E2qC2qC2qCnY0vF2qC2qC2qCxyBFFF"]}
  - {cells: [[3, 20], [4, 20]], plans: ["sgH2qC2qC2qC47D2qC2qC2qCg2E2qC2qC2qC4iD2qC2qC2qC2Cs1E2qC2qC2qCnYs1E2qC2qC2qCnYs1E2qC2qC2qCnYs1E2qC2qC2qCnYs1E2qC2qC2qCnYs1E2qC2qC2qCnYs1E2qC2qC2qCnYs1E2qC2qC2qCnYs1E2qC2qC2qCnYs1E2qC2qC2qCnYs1E2qC2qC2qCnYs1E2qC2qC2qCnYs1E2qC2qC2qCnYs1E2qC2qC2qCnYs1E2qC2qC2qCnYs1E2qC2qC2qCnY0vF2qC2qC2qCxyBFFF"]}
  - {cells: [[5, 2], [6, 2]], plans: ["8pG2qC2qCIFFF"]}
  - {cells: [[5, 3], [6, 3]], plans: ["krG2qC2qCgkD2qCe2qCgyB2qCwpCAGFFFFF"]}
  - {cells: [[5, 4], [6, 4]], plans: ["ssG2qC2qCgkD2qCe2qCgyB2qCe2qCgyB2qCooCGFFFFF"]}
  - {cells: [[5, 5], [6, 5]], plans: ["0tG2qC2qCgkD2qCe2qCgyB2qCe2qCgyB2qCooCsY2qCgyB2qCnYGFFFFF"]}
  - {cells: [[5, 6], [6, 6]], plans: ["8uG2qC2qCgkD2qCe2qCgyB2qCe2qCgyB2qCooCsY2qCgyB2qCnYsY2qCgyB2qCnYGFFFFF"]}
  - {cells: [[5, 7], [6, 7]], plans: ["kwG2qC2qCgkD2qCe2qCgyB2qCe2qCgyB2qCooCsY2qCgyB2qCnYsY2qCgyB2qCnYsY2qCgyB2qCnYGFFFFF"]}
  - {cells: [[5, 8], [6, 8]], plans: ["sxG2qC2qC4pC2qC2qCgkD2qC2qC4wB2qC2qC2CsjD2qC2qCnYsjD2qC2qCnYsjD2qC2qCnYsjD2qC2qCnY09D2qC2qCxyBFFFFF"]}
  - {cells: [[5, 9], [6, 9]], plans: ["0yG2qC2qC4pC2qC2qCgkD2qC2qC4wB2qC2qC2CsjD2qC2qCnYsjD2qC2qCnYsjD2qC2qCnYsjD2qC2qCnYsjD2qC2qCnY09D2qC2qCxyBFFFFF"]}
  - {cells: [[5, 10], [6, 10]], plans: ["8zG2qC2qC4pC2qC2qCgkD2qC2qC4wB2qC2qC2CsjD2qC2qCnYsjD2qC2qCnYsjD2qC2qCnYsjD2qC2qCnYsjD2qC2qCnYsjD2qC2qCnY09D2qC2qCxyBFFFFF"]}
  - {cells: [[5, 11], [6, 11]], plans: ["k1G2qC2qC4pC2qC2qCgkD2qC2qC4wB2qC2qC2CsjD2qC2qCnYsjD2qC2qCnYsjD2qC2qCnYsjD2qC2qCnYsjD2qC2qCnYsjD2qC2qCnYsjD2qC2qCnY09D2qC2qCxyBFFFFF"]}
  - {cells: [[5, 12], [6, 12]], plans: ["s2G2qC2qC4pC2qC2qCgkD2qC2qC4wB2qC2qC2CsjD2qC2qCnYsjD2qC2qCnYsjD2qC2qCnYsjD2qC2qCnYsjD2qC2qCnYsjD2qC2qCnYsjD2qC2qCnYsjD2qC2qCnY09D2qC2qCxyBFFFFF"]}
  - {cells: [[5, 13], [6, 13]], plans: ["03G2qC2qC4pC2qC2qCgkD2qC2qC4wB2qC2qC2CsjD2qC2qCnYsjD2qC2qCnYsjD2qC2qCnYsjD2qC2qCnYsjD2qC2qCnYsjD2qC2qCnYsjD2qC2qCnYsjD2qC2qCnYsjD2qC2qCnY09D2qC2qCxyBFFFFF"]}
  - {cells: [[5, 14], [6, 14]], plans: ["84G2qC2qC4pC2qC2qCgkD2qC2qC4wB2qC2qC2CsjD2qC2qCnYsjD2qC2qCnYsjD2qC2qCnYsjD2qC2qCnYsjD2qC2qCnYsjD2qC2qCnYsjD2qC2qCnYsjD2qC2qCnYsjD2qC2qCnYsjD2qC2qCnY09D2qC2qCxyBFFFFF"]}
  - {cells: [[5, 15], [6, 15]], plans: ["k6G2qC2qC4pC2qC2qCgkD2qC2qC4wB2qC2qC2CsjD2qC2qCnYsjD2qC2qCnYsjD2qC2qCnYsjD2qC2qCnYsjD2qC2qCnYsjD2qC2qCnYsjD2qC2qCnYsjD2qC2qCnYsjD2qC2qCnYsjD2qC2qCnYsjD2qC2qCnY09D2qC2qCxyBFFFFF"]}
  - {cells: [[5, 16], [6, 16]], plans: ["s7G2qC2qC4pC2qC2qCgkD2qC2qC4wB2qC2qC2CsjD2qC2qCnYsjD2qC2qCnYsjD2qC2qCnYsjD2qC2qCnYsjD2qC2qCnYsjD2qC2qCnYsjD2qC2qCnYsjD2qC2qCnYsjD2qC2qCnYsjD2qC2qCnYsjD2qC2qCnYsjD2qC2qCnY09D2qC2qCxyBFFFFF"]}
  - {cells: [[5, 17], [6, 17]], plans: ["08G2qC2qC4pC2qC2qCgkD2qC2qC4wB2qC2qC2CsjD2qC2qCnYsjD2qC2qCnYsjD2qC2qCnYsjD2qC2qCnYsjD2qC2qCnYsjD2qC2qCnYsjD2qC2qCnYsjD2qC2qCnYsjD2qC2qCnYsjD2qC2qCnYsjD2qC2qCnYsjD2qC2qCnYsjD2qC2qCnY09D2qC2qCxyBFFFFF"]}
  - {cells: [[5, 18], [6, 18]], plans: ["89G2qC2qC4pC2qC2qCgkD2qC2qC4wB2qC2qC2CsjD2qC2qCnYsjD2qC2qCnYsjD2qC2qCnYsjD2qC2qCnYsjD2qC2qCnYsjD2qC2qCnYsjD2qC2qCnYsjD2qC2qCnYsjD2qC2qCnYsjD2qC2qCnYsjD2qC2qCnYsjD2qC2qCnYsjD2qC2qCnYsjD2qC2qCnY09D2qC2qCxyBFFFFF"]}
  - {cells: [[5, 19], [6, 19]], plans: ["k_G2qC2qC4pC2qC2qCgkD2qC2qC4wB2qC2qC2CsjD2qC2qCnYsjD2qC2qCnYsjD2qC2qCnYsjD2qC2qCnYsjD2qC2qCnYsjD2qC2qCnYsjD2qC2qCnYsjD2qC2qCnYsjD2qC2qCnYsjD2qC2qCnYsjD2qC2qCnYsjD2qC2qCnYsjD2qC2qCnYsjD2qC2qCnYsjD2qC2qCnY09D2qC2qCxyBFFFFF"]}
  - {cells: [[5, 20], [6, 20]], plans: ["sgH2qC2qC4pC2qC2qCgkD2qC2qC4wB2qC2qC2CsjD2qC2qCnYsjD2qC2qCnYsjD2qC2qCnYsjD2qC2qCnYsjD2qC2qCnYsjD2qC2qCnYsjD2qC2qCnYsjD2qC2qCnYsjD2qC2qCnYsjD2qC2qCnYsjD2qC2qCnYsjD2qC2qCnYsjD2qC2qCnYsjD2qC2qCnYsjD2qC2qCnYsjD2qC2qCnY09D2qC2qCxyBFFFFF"]}
  - {cells: [[7, 2], [8, 2]], plans: ["8pG2qCIFFFFF"]}
  - {cells: [[7, 3], [8, 3]], plans: ["krG2qCgyB-yBAwpCAGFFFFFFF"]}
  - {cells: [[7, 4], [8, 4]], plans: ["ssG2qCgyB-yBA-yBAooCGFFFFFFF"]}
  - {cells: [[7, 5], [8, 5]], plans: ["0tG2qCgyB-yBA-yBAooCqZAnYGFFFFFFF"]}
  - {cells: [[7, 6], [8, 6]], plans: ["8uG2qCgyB-yBA-yBAooCqZAnYqZAnYGFFFFFFF"]}
  - {cells: [[7, 7], [8, 7]], plans: ["kwG2qCgyB-yBA-yBAooCqZAnYqZAnYqZAnYGFFFFFFF"]}
  - {cells: [[7, 8], [8, 8]], plans: ["sxG2qC4X2qCgyB2qCe2qC2CsxB2qCnYsxB2qCnYsxB2qCnYsxB2qCnY0rC2qCxyBFFFFFFF"]}
  - {cells: [[7, 9], [8, 9]], plans: ["0yG2qC4X2qCgyB2qCe2qC2CsxB2qCnYsxB2qCnYsxB2qCnYsxB2qCnYsxB2qCnY0rC2qCxyBFFFFFFF"]}
  - {cells: [[7, 10], [8, 10]], plans: ["8zG2qC4X2qCgyB2qCe2qC2CsxB2qCnYsxB2qCnYsxB2qCnYsxB2qCnYsxB2qCnYsxB2qCnY0rC2qCxyBFFFFFFF"]}
  - {cells: [[7, 11], [8, 11]], plans: ["k1G2qC4X2qCgyB2qCe2qC2CsxB2qCnYsxB2qCnYsxB2qCnYsxB2qCnYsxB2qCnYsxB2qCnYsxB2qCnY0rC2qCxyBFFFFFFF"]}
  - {cells: [[7, 12], [8, 12]], plans: ["s2G2qC4X2qCgyB2qCe2qC2CsxB2qCnYsxB2qCnYsxB2qCnYsxB2qCnYsxB2qCnYsxB2qCnYsxB2qCnYsxB2qCnY0rC2qCxyBFFFFFFF"]}
  - {cells: [[7, 13], [8, 13]], plans: ["03G2qC4X2qCgyB2qCe2qC2CsxB2qCnYsxB2qCnYsxB2qCnYsxB2qCnYsxB2qCnYsxB2qCnYsxB2qCnYsxB2qCnYsxB2qCnY0rC2qCxyBFFFFFFF"]}
  - {cells: [[7, 14], [8, 14]], plans: ["84G2qC4X2qCgyB2qCe2qC2CsxB2qCnYsxB2qCnYsxB2qCnYsxB2qCnYsxB2qCnYsxB2qCnYsxB2qCnYsxB2qCnYsxB2qCnYsxB2qCnY0rC2qCxyBFFFFFFF"]}
  - {cells: [[7, 15], [8, 15]], plans: ["k6G2qC4X2qCgyB2qCe2qC2CsxB2qCnYsxB2qCnYsxB2qCnYsxB2qCnYsxB2qCnYsxB2qCnYsxB2qCnYsxB2qCnYsxB2qCnYsxB2qCnYsxB2qCnY0rC2qCxyBFFFFFFF"]}
  - {cells: [[7, 16], [8, 16]], plans: ["s7G2qC4X2qCgyB2qCe2qC2CsxB2qCnYsxB2qCnYsxB2qCnYsxB2qCnYsxB2qCnYsxB2qCnYsxB2qCnYsxB2qCnYsxB2qCnYsxB2qCnYsxB2qCnYsxB2qCnY0rC2qCxyBFFFFFFF"]}
  - {cells: [[7, 17], [8, 17]], plans: ["08G2qC4X2qCgyB2qCe2qC2CsxB2qCnYsxB2qCnYsxB2qCnYsxB2qCnYsxB2qCnYsxB2qCnYsxB2qCnYsxB2qCnYsxB2qCnYsxB2qCnYsxB2qCnYsxB2qCnYsxB2qCnY0rC2qCxyBFFFFFFF"]}
  - {cells: [[7, 18], [8, 18]], plans: ["89G2qC4X2qCgyB2qCe2qC2CsxB2qCnYsxB2qCnYsxB2qCnYsxB2qCnYsxB2qCnYsxB2qCnYsxB2qCnYsxB2qCnYsxB2qCnYsxB2qCnYsxB2qCnYsxB2qCnYsxB2qCnYsxB2qCnY0rC2qCxyBFFFFFFF"]}
  - {cells: [[7, 19], [8, 19]], plans: ["k_G2qC4X2qCgyB2qCe2qC2CsxB2qCnYsxB2qCnYsxB2qCnYsxB2qCnYsxB2qCnYsxB2qCnYsxB2qCnYsxB2qCnYsxB2qCnYsxB2qCnYsxB2qCnYsxB2qCnYsxB2qCnYsxB2qCnYsxB2qCnY0rC2qCxyBFFFFFFF"]}
  - {cells: [[7, 20], [8, 20]], plans: ["sgH2qC4X2qCgyB2qCe2qC2CsxB2qCnYsxB2qCnYsxB2qCnYsxB2qCnYsxB2qCnYsxB2qCnYsxB2qCnYsxB2qCnYsxB2qCnYsxB2qCnYsxB2qCnYsxB2qCnYsxB2qCnYsxB2qCnYsxB2qCnYsxB2qCnY0rC2qCxyBFFFFFFF"]}
  - {cells: [[9, 2], [10, 2]], plans: ["8pGIFFFFFFF"]}
  - {cells: [[9, 3], [10, 3]], plans: ["krGCAGFFFFFFFFF"]}
  - {cells: [[9, 4], [10, 4]], plans: ["ssGCGFFFFFFFFF"]}
  - {cells: [[9, 5], [10, 5]], plans: ["0tGCFGFFFFFFFFF"]}
  - {cells: [[9, 6], [10, 6]], plans: ["8uGCFFGFFFFFFFFF"]}
  - {cells: [[9, 7], [10, 7]], plans: ["kwGCFFFGFFFFFFFFF"]}
  - {cells: [[9, 8], [10, 8]], plans: ["sxG-ZA-yB2CKnYKnYKnYKnY0ZxyBFFFFFFFFF"]}
  - {cells: [[9, 9], [10, 9]], plans: ["0yG-ZA-yB2CKnYKnYKnYKnYKnY0ZxyBFFFFFFFFF"]}
  - {cells: [[9, 10], [10, 10]], plans: ["8zG-ZA-yB2CKnYKnYKnYKnYKnYKnY0ZxyBFFFFFFFFF"]}
  - {cells: [[9, 11], [10, 11]], plans: ["k1G-ZA-yB2CKnYKnYKnYKnYKnYKnYKnY0ZxyBFFFFFFFFF"]}
  - {cells: [[9, 12], [10, 12]], plans: ["s2G-ZA-yB2CKnYKnYKnYKnYKnYKnYKnYKnY0ZxyBFFFFFFFFF"]}
  - {cells: [[9, 13], [10, 13]], plans: ["03G-ZA-yB2CKnYKnYKnYKnYKnYKnYKnYKnYKnY0ZxyBFFFFFFFFF"]}
  - {cells: [[9, 14], [10, 14]], plans: ["84G-ZA-yB2CKnYKnYKnYKnYKnYKnYKnYKnYKnYKnY0ZxyBFFFFFFFFF"]}
  - {cells: [[9, 15], [10, 15]], plans: ["k6G-ZA-yB2CKnYKnYKnYKnYKnYKnYKnYKnYKnYKnYKnY0ZxyBFFFFFFFFF"]}
  - {cells: [[9, 16], [10, 16]], plans: ["s7G-ZA-yB2CKnYKnYKnYKnYKnYKnYKnYKnYKnYKnYKnYKnY0ZxyBFFFFFFFFF"]}
  - {cells: [[9, 17], [10, 17]], plans: ["08G-ZA-yB2CKnYKnYKnYKnYKnYKnYKnYKnYKnYKnYKnYKnYKnY0ZxyBFFFFFFFFF"]}
  - {cells: [[9, 18], [10, 18]], plans: ["89G-ZA-yB2CKnYKnYKnYKnYKnYKnYKnYKnYKnYKnYKnYKnYKnYKnY0ZxyBFFFFFFFFF"]}
  - {cells: [[9, 19], [10, 19]], plans: ["k_G-ZA-yB2CKnYKnYKnYKnYKnYKnYKnYKnYKnYKnYKnYKnYKnYKnYKnY0ZxyBFFFFFFFFF"]}
  - {cells: [[9, 20], [10, 20]], plans: ["sgH-ZA-yB2CKnYKnYKnYKnYKnYKnYKnYKnYKnYKnYKnYKnYKnYKnYKnYKnY0ZxyBFFFFFFFFF"]}
  - {cells: [[13, 2], [14, 2]], plans: ["kuJFFFFFFFFFF"]}
  - {cells: [[13, 3], [14, 3]], plans: ["pvJGAHFFFFFFFFFFF"]}
  - {cells: [[13, 4], [14, 4]], plans: ["xwJGHFFFFFFFFFFF"]}
  - {cells: [[13, 5], [14, 5]], plans: ["5xJGFHFFFFFFFFFFF"]}
  - {cells: [[13, 6], [14, 6]], plans: ["hzJGFFHFFFFFFFFFFF"]}
  - {cells: [[13, 7], [14, 7]], plans: ["p0JGFFFHFFFFFFFFFFF"]}
  - {cells: [[13, 8], [14, 8]], plans: ["x1JGFFFFHFFFFFFFFFFF"]}
  - {cells: [[13, 9], [14, 9]], plans: ["52JGFFFFFHFFFFFFFFFFF"]}
  - {cells: [[13, 10], [14, 10]], plans: ["h4JGFFFFFFHFFFFFFFFFFF"]}
  - {cells: [[13, 11], [14, 11]], plans: ["p5JGFFFFFFFHFFFFFFFFFFF"]}
  - {cells: [[13, 12], [14, 12]], plans: ["x6JGFFFFFFFFHFFFFFFFFFFF"]}
  - {cells: [[13, 13], [14, 13]], plans: ["57JGFFFFFFFFFHFFFFFFFFFFF"]}
  - {cells: [[13, 14], [14, 14]], plans: ["h9JGFFFFFFFFFFHFFFFFFFFFFF"]}
  - {cells: [[13, 15], [14, 15]], plans: ["p-JGFFFFFFFFFFFHFFFFFFFFFFF"]}
  - {cells: [[13, 16], [14, 16]], plans: ["x_JGFFFFFFFFFFFFHFFFFFFFFFFF"]}
  - {cells: [[13, 17], [14, 17]], plans: ["5gKGFFFFFFFFFFFFFHFFFFFFFFFFF"]}
  - {cells: [[13, 18], [14, 18]], plans: ["hiKGFFFFFFFFFFFFFFHFFFFFFFFFFF"]}
  - {cells: [[13, 19], [14, 19]], plans: ["pjKGFFFFFFFFFFFFFFFHFFFFFFFFFFF"]}
  - {cells: [[13, 20], [14, 20]], plans: ["xkKGFFFFFFFFFFFFFFFFHFFFFFFFFFFF"]}
  - {cells: [[15, 2], [16, 2]], plans: ["huJorCFFFFFFFFFFFF"]}
  - {cells: [[15, 3], [16, 3]], plans: ["pvJlrC7xB9wBFusCAHFFFFFFFFFFFFF"]}
  - {cells: [[15, 4], [16, 4]], plans: ["xwJlrC7xB9wBF9wBF2tCHFFFFFFFFFFFFF"]}
  - {cells: [[15, 5], [16, 5]], plans: ["5xJlrC7xB9wBF9wBF2tCPF5yBHFFFFFFFFFFFFF"]}
  - {cells: [[15, 6], [16, 6]], plans: ["hzJlrC7xB9wBF9wBF2tCPF5yBPF5yBHFFFFFFFFFFFFF"]}
  - {cells: [[15, 7], [16, 7]], plans: ["p0JlrC7xB9wBF9wBF2tCPF5yBPF5yBPF5yBHFFFFFFFFFFFFF"]}
  - {cells: [[15, 8], [16, 8]], plans: ["x1JlrC7xB9wBF9wBF2tCPF5yBPF5yBPF5yBPF5yBHFFFFFFFFFFFFF"]}
  - {cells: [[15, 9], [16, 9]], plans: ["52JlrC7xB9wBF9wBF2tCPF5yBPF5yBPF5yBPF5yBPF5yBHFFFFFFFFFFFFF"]}
  - {cells: [[15, 10], [16, 10]], plans: ["h4JlrC7xB9wBF9wBF2tCPF5yBPF5yBPF5yBPF5yBPF5yBPF5yBHFFFFFFFFFFFFF"]}
  - {cells: [[15, 11], [16, 11]], plans: ["p5JlrC7xB9wBF9wBF2tCPF5yBPF5yBPF5yBPF5yBPF5yBPF5yBPF5yBHFFFFFFFFFFFFF"]}
  - {cells: [[15, 12], [16, 12]], plans: ["x6JlrC7xB9wBF9wBF2tCPF5yBPF5yBPF5yBPF5yBPF5yBPF5yBPF5yBPF5yBHFFFFFFFFFFFFF"]}
  - {cells: [[15, 13], [16, 13]], plans: ["57JlrC7xB9wBF9wBF2tCPF5yBPF5yBPF5yBPF5yBPF5yBPF5yBPF5yBPF5yBPF5yBHFFFFFFFFFFFFF"]}
  - {cells: [[15, 14], [16, 14]], plans: ["h9JlrC7xB9wBF9wBF2tCPF5yBPF5yBPF5yBPF5yBPF5yBPF5yBPF5yBPF5yBPF5yBPF5yBHFFFFFFFFFFFFF"]}
  - {cells: [[15, 15], [16, 15]], plans: ["p-JlrC7xB9wBF9wBF2tCPF5yBPF5yBPF5yBPF5yBPF5yBPF5yBPF5yBPF5yBPF5yBPF5yBPF5yBHFFFFFFFFFFFFF"]}
  - {cells: [[15, 16], [16, 16]], plans: ["x_JlrC7xB9wBF9wBF2tCPF5yBPF5yBPF5yBPF5yBPF5yBPF5yBPF5yBPF5yBPF5yBPF5yBPF5yBPF5yBHFFFFFFFFFFFFF"]}
  - {cells: [[15, 17], [16, 17]], plans: ["5gKlrC7xB9wBF9wBF2tCPF5yBPF5yBPF5yBPF5yBPF5yBPF5yBPF5yBPF5yBPF5yBPF5yBPF5yBPF5yBPF5yBHFFFFFFFFFFFFF"]}
  - {cells: [[15, 18], [16, 18]], plans: ["hiKlrC7xB9wBF9wBF2tCPF5yBPF5yBPF5yBPF5yBPF5yBPF5yBPF5yBPF5yBPF5yBPF5yBPF5yBPF5yBPF5yBPF5yBHFFFFFFFFFFFFF"]}
  - {cells: [[15, 19], [16, 19]], plans: ["pjKlrC7xB9wBF9wBF2tCPF5yBPF5yBPF5yBPF5yBPF5yBPF5yBPF5yBPF5yBPF5yBPF5yBPF5yBPF5yBPF5yBPF5yBPF5yBHFFFFFFFFFFFFF"]}
  - {cells: [[15, 20], [16, 20]], plans: ["xkKlrC7xB9wBF9wBF2tCPF5yBPF5yBPF5yBPF5yBPF5yBPF5yBPF5yBPF5yBPF5yBPF5yBPF5yBPF5yBPF5yBPF5yBPF5yBPF5yBHFFFFFFFFFFFFF"]}
  - {cells: [[17, 2], [18, 2]], plans: ["huJlrCorCFFFFFFFFFFFFFF"]}
  - {cells: [[17, 3], [18, 3]], plans: ["pvJlrClrC7jDlrCjBlrC7xBlrCusCAHFFFFFFFFFFFFFFF"]}
  - {cells: [[17, 4], [18, 4]], plans: ["xwJlrClrC7jDlrCjBlrC7xBlrCjBlrC7xBlrC2tCHFFFFFFFFFFFFFFF"]}
  - {cells: [[17, 5], [18, 5]], plans: ["5xJlrClrC7jDlrCjBlrC7xBlrCjBlrC7xBlrC2tCvyBlrC7xBlrC5yBHFFFFFFFFFFFFFFF"]}
  - {cells: [[17, 6], [18, 6]], plans: ["hzJlrClrC7jDlrCjBlrC7xBlrCjBlrC7xBlrC2tCvyBlrC7xBlrC5yBvyBlrC7xBlrC5yBHFFFFFFFFFFFFFFF"]}
  - {cells: [[17, 7], [18, 7]], plans: ["p0JlrClrC7jDlrCjBlrC7xBlrCjBlrC7xBlrC2tCvyBlrC7xBlrC5yBvyBlrC7xBlrC5yBvyBlrC7xBlrC5yBHFFFFFFFFFFFFFFF"]}
  - {cells: [[17, 8], [18, 8]], plans: ["x1JlrClrC7jDlrCjBlrC7xBlrCjBlrC7xBlrC2tCvyBlrC7xBlrC5yBvyBlrC7xBlrC5yBvyBlrC7xBlrC5yBvyBlrC7xBlrC5yBHFFFFFFFFFFFFFFF"]}
  - {cells: [[17, 9], [18, 9]], plans: ["52JlrClrC7jDlrCjBlrC7xBlrCjBlrC7xBlrC2tCvyBlrC7xBlrC5yBvyBlrC7xBlrC5yBvyBlrC7xBlrC5yBvyBlrC7xBlrC5yBvyBlrC7xBlrC5yBHFFFFFFFFFFFFFFF"]}
  - {cells: [[17, 10], [18, 10]], plans: ["h4JlrClrC7jDlrCjBlrC7xBlrCjBlrC7xBlrC2tCvyBlrC7xBlrC5yBvyBlrC7xBlrC5yBvyBlrC7xBlrC5yBvyBlrC7xBlrC5yBvyBlrC7xBlrC5yBvyBlrC7xBlrC5yBHFFFFFFFFFFFFFFF"]}
  - {cells: [[17, 11], [18, 11]], plans: ["p5JlrClrC7jDlrCjBlrC7xBlrCjBlrC7xBlrC2tCvyBlrC7xBlrC5yBvyBlrC7xBlrC5yBvyBlrC7xBlrC5yBvyBlrC7xBlrC5yBvyBlrC7xBlrC5yBvyBlrC7xBlrC5yBvyBlrC7xBlrC5yBHFFFFFFFFFFFFFFF"]}
  - {cells: [[17, 12], [18, 12]], plans: ["x6JlrClrC7jDlrCjBlrC7xBlrCjBlrC7xBlrC2tCvyBlrC7xBlrC5yBvyBlrC7xBlrC5yBvyBlrC7xBlrC5yBvyBlrC7xBlrC5yBvyBlrC7xBlrC5yBvyBlrC7xBlrC5yBvyBlrC7xBlrC5yBvyBlrC7xBlrC5yBHFFFFFFFFFFFFFFF"]}
  - {cells: [[17, 13], [18, 13]], plans: ["57JlrClrC7jDlrCjBlrC7xBlrCjBlrC7xBlrC2tCvyBlrC7xBlrC5yBvyBlrC7xBlrC5yBvyBlrC7xBlrC5yBvyBlrC7xBlrC5yBvyBlrC7xBlrC5yBvyBlrC7xBlrC5yBvyBlrC7xBlrC5yBvyBlrC7xBlrC5yBvyBlrC7xBlrC5yBHFFFFFFFFFFFFFFF"]}
  - {cells: [[17, 14], [18, 14]], plans: ["h9JlrClrC7jDlrCjBlrC7xBlrCjBlrC7xBlrC2tCvyBlrC7xBlrC5yBvyBlrC7xBlrC5yBvyBlrC7xBlrC5yBvyBlrC7xBlrC5yBvyBlrC7xBlrC5yBvyBlrC7xBlrC5yBvyBlrC7xBlrC5yBvyBlrC7xBlrC5yBvyBlrC7xBlrC5yBvyBlrC7xBlrC5yBHFFFFFFFFFFFFFFF"]}
  - {cells: [[17, 15], [18, 15]], plans: ["p-JlrClrC7jDlrCjBlrC7xBlrCjBlrC7xBlrC2tCvyBlrC7xBlrC5yBvyBlrC7xBlrC5yBvyBlrC7xBlrC5yBvyBlrC7xBlrC5yBvyBlrC7xBlrC5yBvyBlrC7xBlrC5yBvyBlrC7xBlrC5yBvyBlrC7xBlrC5yBvyBlrC7xBlrC5yBvyBlrC7xBlrC5yBvyBlrC7xBlrC5yBHFFFFFFFFFFFFFFF"]}
  - {cells: [[17, 16], [18, 16]], plans: ["x_JlrClrC7jDlrCjBlrC7xBlrCjBlrC7xBlrC2tCvyBlrC7xBlrC5yBvyBlrC7xBlrC5yBvyBlrC7xBlrC5yBvyBlrC7xBlrC5yBvyBlrC7xBlrC5yBvyBlrC7xBlrC5yBvyBlrC7xBlrC5yBvyBlrC7xBlrC5yBvyBlrC7xBlrC5yBvyBlrC7xBlrC5yBvyBlrC7xBlrC5yBvyBlrC7xBlrC5yBHFFFFFFFFFFFFFFF"]}
  - {cells: [[17, 17], [18, 17]], plans: ["5gKlrClrC7jDlrCjBlrC7xBlrCjBlrC7xBlrC2tCvyBlrC7xBlrC5yBvyBlrC7xBlrC5yBvyBlrC7xBlrC5yBvyBlrC7xBlrC5yBvyBlrC7xBlrC5yBvyBlrC7xBlrC5yBvyBlrC7xBlrC5yBvyBlrC7xBlrC5yBvyBlrC7xBlrC5yBvyBlrC7xBlrC5yBvyBlrC7xBlrC5yBvyBlrC7xBlrC5yBvyBlrC7xBlrC5yBHFFFFFFFFFFFFFFF"]}
  - {cells: [[17, 18], [18, 18]], plans: ["hiKlrClrC7jDlrCjBlrC7xBlrCjBlrC7xBlrC2tCvyBlrC7xBlrC5yBvyBlrC7xBlrC5yBvyBlrC7xBlrC5yBvyBlrC7xBlrC5yBvyBlrC7xBlrC5yBvyBlrC7xBlrC5yBvyBlrC7xBlrC5yBvyBlrC7xBlrC5yBvyBlrC7xBlrC5yBvyBlrC7xBlrC5yBvyBlrC7xBlrC5yBvyBlrC7xBlrC5yBvyBlrC7xBlrC5yBvyBlrC7xBlrC5yBHFFFFFFFFFFFFFFF"]}
  - {cells: [[17, 19], [18, 19]], plans: ["pjKlrClrC7jDlrCjBlrC7xBlrCjBlrC7xBlrC2tCvyBlrC7xBlrC5yBvyBlrC7xBlrC5yBvyBlrC7xBlrC5yBvyBlrC7xBlrC5yBvyBlrC7xBlrC5yBvyBlrC7xBlrC5yBvyBlrC7xBlrC5yBvyBlrC7xBlrC5yBvyBlrC7xBlrC5yBvyBlrC7xBlrC5yBvyBlrC7xBlrC5yBvyBlrC7xBlrC5yBvyBlrC7xBlrC5yBvyBlrC7xBlrC5yBvyBlrC7xBlrC5yBHFFFFFFFFFFFFFFF"]}
  - {cells: [[17, 20], [18, 20]], plans: ["xkKlrClrC7jDlrCjBlrC7xBlrCjBlrC7xBlrC2tCvyBlrC7xBlrC5yBvyBlrC7xBlrC5yBvyBlrC7xBlrC5yBvyBlrC7xBlrC5yBvyBlrC7xBlrC5yBvyBlrC7xBlrC5yBvyBlrC7xBlrC5yBvyBlrC7xBlrC5yBvyBlrC7xBlrC5yBvyBlrC7xBlrC5yBvyBlrC7xBlrC5yBvyBlrC7xBlrC5yBvyBlrC7xBlrC5yBvyBlrC7xBlrC5yBvyBlrC7xBlrC5yBvyBlrC7xBlrC5yBHFFFFFFFFFFFFFFF"]}
  - {cells: [[19, 2], [20, 2]], plans: ["huJlrClrCorCFFFFFFFFFFFFFFFF"]}
  - {cells: [[19, 3], [20, 3]], plans: ["pvJlrClrClrC71ElrClrCjzBlrClrC7jDlrClrCusCAHFFFFFFFFFFFFFFFFF"]}
  - {cells: [[19, 4], [20, 4]], plans: ["xwJlrClrClrC71ElrClrCjzBlrClrC7jDlrClrCjzBlrClrC7jDlrClrC2tCHFFFFFFFFFFFFFFFFF"]}
  - {cells: [[19, 5], [20, 5]], plans: ["5xJlrClrClrC71ElrClrCjzBlrClrC7jDlrClrCjzBlrClrC7jDlrClrC2tCvkDlrClrC7jDlrClrC5yBHFFFFFFFFFFFFFFFFF"]}
  - {cells: [[19, 6], [20, 6]], plans: ["hzJlrClrClrC71ElrClrCjzBlrClrC7jDlrClrCjzBlrClrC7jDlrClrC2tCvkDlrClrC7jDlrClrC5yBvkDlrClrC7jDlrClrC5yBHFFFFFFFFFFFFFFFFF"]}
  - {cells: [[19, 7], [20, 7]], plans: ["p0JlrClrClrC71ElrClrCjzBlrClrC7jDlrClrCjzBlrClrC7jDlrClrC2tCvkDlrClrC7jDlrClrC5yBvkDlrClrC7jDlrClrC5yBvkDlrClrC7jDlrClrC5yBHFFFFFFFFFFFFFFFFF"]}
  - {cells: [[19, 8], [20, 8]], plans: ["x1JlrClrClrC71ElrClrCjzBlrClrC7jDlrClrCjzBlrClrC7jDlrClrC2tCvkDlrClrC7jDlrClrC5yBvkDlrClrC7jDlrClrC5yBvkDlrClrC7jDlrClrC5yBvkDlrClrC7jDlrClrC5yBHFFFFFFFFFFFFFFFFF"]}
  - {cells: [[19, 9], [20, 9]], plans: ["52JlrClrClrC71ElrClrCjzBlrClrC7jDlrClrCjzBlrClrC7jDlrClrC2tCvkDlrClrC7jDlrClrC5yBvkDlrClrC7jDlrClrC5yBvkDlrClrC7jDlrClrC5yBvkDlrClrC7jDlrClrC5yBvkDlrClrC7jDlrClrC5yBHFFFFFFFFFFFFFFFFF"]}
  - {cells: [[19, 10], [20, 10]], plans: ["h4JlrClrClrC71ElrClrCjzBlrClrC7jDlrClrCjzBlrClrC7jDlrClrC2tCvkDlrClrC7jDlrClrC5yBvkDlrClrC7jDlrClrC5yBvkDlrClrC7jDlrClrC5yBvkDlrClrC7jDlrClrC5yBvkDlrClrC7jDlrClrC5yBvkDlrClrC7jDlrClrC5yBHFFFFFFFFFFFFFFFFF"]}
  - {cells: [[19, 11], [20, 11]], plans: ["p5JlrClrClrC71ElrClrCjzBlrClrC7jDlrClrCjzBlrClrC7jDlrClrC2tCvkDlrClrC7jDlrClrC5yBvkDlrClrC7jDlrClrC5yBvkDlrClrC7jDlrClrC5yBvkDlrClrC7jDlrClrC5yBvkDlrClrC7jDlrClrC5yBvkDlrClrC7jDlrClrC5yBvkDlrClrC7jDlrClrC5yBHFFFFFFFFFFFFFFFFF"]}
  - {cells: [[19, 12], [20, 12]], plans: ["x6JlrClrClrC71ElrClrCjzBlrClrC7jDlrClrCjzBlrClrC7jDlrClrC2tCvkDlrClrC7jDlrClrC5yBvkDlrClrC7jDlrClrC5yBvkDlrClrC7jDlrClrC5yBvkDlrClrC7jDlrClrC5yBvkDlrClrC7jDlrClrC5yBvkDlrClrC7jDlrClrC5yBvkDlrClrC7jDlrClrC5yBvkDlrClrC7jDlrClrC5yBHFFFFFFFFFFFFFFFFF"]}
  - {cells: [[19, 13], [20, 13]], plans: ["57JlrClrClrC71ElrClrCjzBlrClrC7jDlrClrCjzBlrClrC7jDlrClrC2tCvkDlrClrC7jDlrClrC5yBvkDlrClrC7jDlrClrC5yBvkDlrClrC7jDlrClrC5yBvkDlrClrC7jDlrClrC5yBvkDlrClrC7jDlrClrC5yBvkDlrClrC7jDlrClrC5yBvkDlrClrC7jDlrClrC5yBvkDlrClrC7jDlrClrC5yBvkDlrClrC7jDlrClrC5yBHFFFFFFFFFFFFFFFFF"]}
  - {cells: [[19, 14], [20, 14]], plans: ["h9JlrClrClrC71ElrClrCjzBlrClrC7jDlrClrCjzBlrClrC7jDlrClrC2tCvkDlrClrC7jDlrClrC5yBvkDlrClrC7jDlrClrC5yBvkDlrClrC7jDlrClrC5yBvkDlrClrC7jDlrClrC5yBvkDlrClrC7jDlrClrC5yBvkDlrClrC7jDlrClrC5yBvkDlrClrC7jDlrClrC5yBvkDlrClrC7jDlrClrC5yBvkDlrClrC7jDlrClrC5yBvkDlrClrC7jDlrClrC5yBHFFFFFFFFFFFFFFFFF"]}
  - {cells: [[19, 15], [20, 15]], plans: ["p-JlrClrClrC71ElrClrCjzBlrClrC7jDlrClrCjzBlrClrC7jDlrClrC2tCvkDlrClrC7jDlrClrC5yBvkDlrClrC7jDlrClrC5yBvkDlrClrC7jDlrClrC5yBvkDlrClrC7jDlrClrC5yBvkDlrClrC7jDlrClrC5yBvkDlrClrC7jDlrClrC5yBvkDlrClrC7jDlrClrC5yBvkDlrClrC7jDlrClrC5yBvkDlrClrC7jDlrClrC5yBvkDlrClrC7jDlrClrC5yBvkDlrClrC7jDlrClrC5yBHFFFFFFFFFFFFFFFFF"]}
  - {cells: [[19, 16], [20, 16]], plans: ["x_JlrClrClrC71ElrClrCjzBlrClrC7jDlrClrCjzBlrClrC7jDlrClrC2tCvkDlrClrC7jDlrClrC5yBvkDlrClrC7jDlrClrC5yBvkDlrClrC7jDlrClrC5yBvkDlrClrC7jDlrClrC5yBvkDlrClrC7jDlrClrC5yBvkDlrClrC7jDlrClrC5yBvkDlrClrC7jDlrClrC5yBvkDlrClrC7jDlrClrC5yBvkDlrClrC7jDlrClrC5yBvkDlrClrC7jDlrClrC5yBvkDlrClrC7jDlrClrC5yBvkDlrClrC7jDlrClrC5yBHFFFFFFFFFFFFFFFFF"]}
  - {cells: [[19, 17], [20, 17]], plans: ["5gKlrClrClrC71ElrClrCjzBlrClrC7jDlrClrCjzBlrClrC7jDlrClrC2tCvkDlrClrC7jDlrClrC5yBvkDlrClrC7jDlrClrC5yBvkDlrClrC7jDlrClrC5yBvkDlrClrC7jDlrClrC5yBvkDlrClrC7jDlrClrC5yBvkDlrClrC7jDlrClrC5yBvkDlrClrC7jDlrClrC5yBvkDlrClrC7jDlrClrC5yBvkDlrClrC7jDlrClrC5yBvkDlrClrC7jDlrClrC5yBvkDlrClrC7jDlrClrC5yBvkDlrClrC7jDlrClrC5yBvkDlrClrC7jDlrClrC5yBHFFFFFFFFFFFFFFFFF"]}
  - {cells: [[19, 18], [20, 18]], plans: ["hiKlrClrClrC71ElrClrCjzBlrClrC7jDlrClrCjzBlrClrC7jDlrClrC2tCvkDlrClrC7jDlrClrC5yBvkDlrClrC7jDlrClrC5yBvkDlrClrC7jDlrClrC5yBvkDlrClrC7jDlrClrC5yBvkDlrClrC7jDlrClrC5yBvkDlrClrC7jDlrClrC5yBvkDlrClrC7jDlrClrC5yBvkDlrClrC7jDlrClrC5yBvkDlrClrC7jDlrClrC5yBvkDlrClrC7jDlrClrC5yBvkDlrClrC7jDlrClrC5yBvkDlrClrC7jDlrClrC5yBvkDlrClrC7jDlrClrC5yBvkDlrClrC7jDlrClrC5yBHFFFFFFFFFFFFFFFFF"]}
  - {cells: [[19, 19], [20, 19]], plans: ["pjKlrClrClrC71ElrClrCjzBlrClrC7jDlrClrCjzBlrClrC7jDlrClrC2tCvkDlrClrC7jDlrClrC5yBvkDlrClrC7jDlrClrC5yBvkDlrClrC7jDlrClrC5yBvkDlrClrC7jDlrClrC5yBvkDlrClrC7jDlrClrC5yBvkDlrClrC7jDlrClrC5yBvkDlrClrC7jDlrClrC5yBvkDlrClrC7jDlrClrC5yBvkDlrClrC7jDlrClrC5yBvkDlrClrC7jDlrClrC5yBvkDlrClrC7jDlrClrC5yBvkDlrClrC7jDlrClrC5yBvkDlrClrC7jDlrClrC5yBvkDlrClrC7jDlrClrC5yBvkDlrClrC7jDlrClrC5yBHFFFFFFFFFFFFFFFFF"]}
  - {cells: [[19, 20], [20, 20]], plans: ["xkKlrClrClrC71ElrClrCjzBlrClrC7jDlrClrCjzBlrClrC7jDlrClrC2tCvkDlrClrC7jDlrClrC5yBvkDlrClrC7jDlrClrC5yBvkDlrClrC7jDlrClrC5yBvkDlrClrC7jDlrClrC5yBvkDlrClrC7jDlrClrC5yBvkDlrClrC7jDlrClrC5yBvkDlrClrC7jDlrClrC5yBvkDlrClrC7jDlrClrC5yBvkDlrClrC7jDlrClrC5yBvkDlrClrC7jDlrClrC5yBvkDlrClrC7jDlrClrC5yBvkDlrClrC7jDlrClrC5yBvkDlrClrC7jDlrClrC5yBvkDlrClrC7jDlrClrC5yBvkDlrClrC7jDlrClrC5yBvkDlrClrC7jDlrClrC5yBHFFFFFFFFFFFFFFFFF"]}
