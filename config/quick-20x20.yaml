# puzzlepark design 20x20 --egress complete --max-wait 27
# 171 cars on 85.5% of the floor; mean wait 27.0 s, worst 46 s
#
# . ^ ^ ^ ^ ^ ^ ^ ^ ^ ^ ^ ^ ^ ^ ^ ^ ^ ^ ^
# . v v v v v v v v v v v v v v v v v v v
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
# : ^ ^ ^ ^ ^ ^ ^ ^ ^ ^ ^ ^ ^ ^ ^ ^ ^ ^ ^
# : v v v v v v v v v v v v v v v v v v v

format: 1
name: 20x20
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
  - {cells: [[1, 2], [2, 2]], plans: ["83E2qC2qC6qCFF"]}
  - {cells: [[1, 3], [2, 3]], plans: ["k5E2qC2qC2qCg2E2qC2qC4wB2qC2qCgkD2qC2qCwpCAGF"]}
  - {cells: [[1, 4], [2, 4]], plans: ["s6E2qC2qC2qCg2E2qC2qC4wB2qC2qCgkD2qC2qC4wB2qC2qCgkD2qC2qCooCGF"]}
  - {cells: [[1, 5], [2, 5]], plans: ["07E2qC2qC2qCg2E2qC2qC4wB2qC2qCgkD2qC2qC4wB2qC2qCgkD2qC2qCooCsqC2qC2qCgkD2qC2qCnYGF"]}
  - {cells: [[1, 6], [2, 6]], plans: ["88E2qC2qC2qCg2E2qC2qC4wB2qC2qCgkD2qC2qC4wB2qC2qCgkD2qC2qCooCsqC2qC2qCgkD2qC2qCnYsqC2qC2qCgkD2qC2qCnYGF"]}
  - {cells: [[1, 7], [2, 7]], plans: ["k-E2qC2qC2qCg2E2qC2qC4wB2qC2qCgkD2qC2qC4wB2qC2qCgkD2qC2qCooCsqC2qC2qCgkD2qC2qCnYsqC2qC2qCgkD2qC2qCnYsqC2qC2qCgkD2qC2qCnYGF"]}
  - {cells: [[1, 8], [2, 8]], plans: ["s_E2qC2qC2qCg2E2qC2qC4wB2qC2qCgkD2qC2qC4wB2qC2qCgkD2qC2qCooCsqC2qC2qCgkD2qC2qCnYsqC2qC2qCgkD2qC2qCnYsqC2qC2qCgkD2qC2qCnYsqC2qC2qCgkD2qC2qCnYGF"]}
  - {cells: [[1, 9], [2, 9]], plans: ["0gF2qC2qC2qCg2E2qC2qC4wB2qC2qCgkD2qC2qC4wB2qC2qCgkD2qC2qCooCsqC2qC2qCgkD2qC2qCnYsqC2qC2qCgkD2qC2qCnYsqC2qC2qCgkD2qC2qCnYsqC2qC2qCgkD2qC2qCnYsqC2qC2qCgkD2qC2qCnYGF"]}
  - {cells: [[1, 10], [2, 10]], plans: ["8hF2qC2qC2qCg2E2qC2qC4wB2qC2qCgkD2qC2qC4wB2qC2qCgkD2qC2qCooCsqC2qC2qCgkD2qC2qCnYsqC2qC2qCgkD2qC2qCnYsqC2qC2qCgkD2qC2qCnYsqC2qC2qCgkD2qC2qCnYsqC2qC2qCgkD2qC2qCnYsqC2qC2qCgkD2qC2qCnYGF"]}
  - {cells: [[1, 11], [2, 11]], plans: ["kjF2qC2qC2qCg2E2qC2qC4wB2qC2qCgkD2qC2qC4wB2qC2qCgkD2qC2qCooCsqC2qC2qCgkD2qC2qCnYsqC2qC2qCgkD2qC2qCnYsqC2qC2qCgkD2qC2qCnYsqC2qC2qCgkD2qC2qCnYsqC2qC2qCgkD2qC2qCnYsqC2qC2qCgkD2qC2qCnYsqC2qC2qCgkD2qC2qCnYGF"]}
  - {cells: [[1, 12], [2, 12]], plans: ["skF2qC2qC2qCg2E2qC2qC4wB2qC2qCgkD2qC2qC4wB2qC2qCgkD2qC2qCooCsqC2qC2qCgkD2qC2qCnYsqC2qC2qCgkD2qC2qCnYsqC2qC2qCgkD2qC2qCnYsqC2qC2qCgkD2qC2qCnYsqC2qC2qCgkD2qC2qCnYsqC2qC2qCgkD2qC2qCnYsqC2qC2qCgkD2qC2qCnYsqC2qC2qCgkD2qC2qCnYGF"]}
  - {cells: [[1, 13], [2, 13]], plans: ["0lF2qC2qC2qCg2E2qC2qC4wB2qC2qCgkD2qC2qC4wB2qC2qCgkD2qC2qCooCsqC2qC2qCgkD2qC2qCnYsqC2qC2qCgkD2qC2qCnYsqC2qC2qCgkD2qC2qCnYsqC2qC2qCgkD2qC2qCnYsqC2qC2qCgkD2qC2qCnYsqC2qC2qCgkD2qC2qCnYsqC2qC2qCgkD2qC2qCnYsqC2qC2qCgkD2qC2qCnYsqC2qC2qCgkD2qC2qCnYGF"]}
  - {cells: [[1, 14], [2, 14]], plans: ["8mF2qC2qC2qCg2E2qC2qC4wB2qC2qCgkD2qC2qC4wB2qC2qCgkD2qC2qCooCsqC2qC2qCgkD2qC2qCnYsqC2qC2qCgkD2qC2qCnYsqC2qC2qCgkD2qC2qCnYsqC2qC2qCgkD2qC2qCnYsqC2qC2qCgkD2qC2qCnYsqC2qC2qCgkD2qC2qCnYsqC2qC2qCgkD2qC2qCnYsqC2qC2qCgkD2qC2qCnYsqC2qC2qCgkD2qC2qCnYsqC2qC2qCgkD2qC2qCnYGF"]}
  - {cells: [[1, 15], [2, 15]], plans: ["koF2qC2qC2qCg2E2qC2qC4wB2qC2qCgkD2qC2qC4wB2qC2qCgkD2qC2qCooCsqC2qC2qCgkD2qC2qCnYsqC2qC2qCgkD2qC2qCnYsqC2qC2qCgkD2qC2qCnYsqC2qC2qCgkD2qC2qCnYsqC2qC2qCgkD2qC2qCnYsqC2qC2qCgkD2qC2qCnYsqC2qC2qCgkD2qC2qCnYsqC2qC2qCgkD2qC2qCnYsqC2qC2qCgkD2qC2qCnYsqC2qC2qCgkD2qC2qCnYsqC2qC2qCgkD2qC2qCnYGF"]}
  - {cells: [[1, 16], [2, 16]], plans: ["spF2qC2qC2qCg2E2qC2qC4wB2qC2qCgkD2qC2qC4wB2qC2qCgkD2qC2qCooCsqC2qC2qCgkD2qC2qCnYsqC2qC2qCgkD2qC2qCnYsqC2qC2qCgkD2qC2qCnYsqC2qC2qCgkD2qC2qCnYsqC2qC2qCgkD2qC2qCnYsqC2qC2qCgkD2qC2qCnYsqC2qC2qCgkD2qC2qCnYsqC2qC2qCgkD2qC2qCnYsqC2qC2qCgkD2qC2qCnYsqC2qC2qCgkD2qC2qCnYsqC2qC2qCgkD2qC2qCnYsqC2qC2qCgkD2qC2qCnYGF"]}
  - {cells: [[1, 17], [2, 17]], plans: ["0qF2qC2qC2qCg2E2qC2qC4wB2qC2qCgkD2qC2qC4wB2qC2qCgkD2qC2qCooCsqC2qC2qCgkD2qC2qCnYsqC2qC2qCgkD2qC2qCnYsqC2qC2qCgkD2qC2qCnYsqC2qC2qCgkD2qC2qCnYsqC2qC2qCgkD2qC2qCnYsqC2qC2qCgkD2qC2qCnYsqC2qC2qCgkD2qC2qCnYsqC2qC2qCgkD2qC2qCnYsqC2qC2qCgkD2qC2qCnYsqC2qC2qCgkD2qC2qCnYsqC2qC2qCgkD2qC2qCnYsqC2qC2qCgkD2qC2qCnYsqC2qC2qCgkD2qC2qCnYGF"]}
  - {cells: [[1, 18], [2, 18]], plans: ["8rF2qC2qC2qCg2E2qC2qC4wB2qC2qCgkD2qC2qC4wB2qC2qCgkD2qC2qCooCsqC2qC2qCgkD2qC2qCnYsqC2qC2qCgkD2qC2qCnYsqC2qC2qCgkD2qC2qCnYsqC2qC2qCgkD2qC2qCnYsqC2qC2qCgkD2qC2qCnYsqC2qC2qCgkD2qC2qCnYsqC2qC2qCgkD2qC2qCnYsqC2qC2qCgkD2qC2qCnYsqC2qC2qCgkD2qC2qCnYsqC2qC2qCgkD2qC2qCnYsqC2qC2qCgkD2qC2qCnYsqC2qC2qCgkD2qC2qCnYsqC2qC2qCgkD2qC2qCnYsqC2qC2qCgkD2qC2qCnYGF"]}
  - {cells: [[1, 19], [2, 19]], plans: ["ktF2qC2qC2qCg2E2qC2qC4wB2qC2qCgkD2qC2qC4wB2qC2qCgkD2qC2qCooCsqC2qC2qCgkD2qC2qCnYsqC2qC2qCgkD2qC2qCnYsqC2qC2qCgkD2qC2qCnYsqC2qC2qCgkD2qC2qCnYsqC2qC2qCgkD2qC2qCnYsqC2qC2qCgkD2qC2qCnYsqC2qC2qCgkD2qC2qCnYsqC2qC2qCgkD2qC2qCnYsqC2qC2qCgkD2qC2qCnYsqC2qC2qCgkD2qC2qCnYsqC2qC2qCgkD2qC2qCnYsqC2qC2qCgkD2qC2qCnYsqC2qC2qCgkD2qC2qCnYsqC2qC2qCgkD2qC2qCnYsqC2qC2qCgkD2qC2qCnYGF"]}
  - {cells: [[1, 20], [2, 20]], plans: ["suF2qC2qC2qCg2E2qC2qC4wB2qC2qCgkD2qC2qC4wB2qC2qCgkD2qC2qCooCsqC2qC2qCgkD2qC2qCnYsqC2qC2qCgkD2qC2qCnYsqC2qC2qCgkD2qC2qCnYsqC2qC2qCgkD2qC2qCnYsqC2qC2qCgkD2qC2qCnYsqC2qC2qCgkD2qC2qCnYsqC2qC2qCgkD2qC2qCnYsqC2qC2qCgkD2qC2qCnYsqC2qC2qCgkD2qC2qCnYsqC2qC2qCgkD2qC2qCnYsqC2qC2qCgkD2qC2qCnYsqC2qC2qCgkD2qC2qCnYsqC2qC2qCgkD2qC2qCnYsqC2qC2qCgkD2qC2qCnYsqC2qC2qCgkD2qC2qCnYsqC2qC2qCgkD2qC2qCnYGF"]}
  - {cells: [[3, 2], [4, 2]], plans: ["83E2qC2qCIF"]}
  - {cells: [[3, 3], [4, 3]], plans: ["k5E2qC2qCgkD2qCe2qCgyB2qCwpCAGFFF"]}
  - {cells: [[3, 4], [4, 4]], plans: ["s6E2qC2qCgkD2qCe2qCgyB2qCe2qCgyB2qCooCGFFF"]}
  - {cells: [[3, 5], [4, 5]], plans: ["07E2qC2qCgkD2qCe2qCgyB2qCe2qCgyB2qCooCsY2qCgyB2qCnYGFFF"]}
  - {cells: [[3, 6], [4, 6]], plans: ["88E2qC2qCgkD2qCe2qCgyB2qCe2qCgyB2qCooCsY2qCgyB2qCnYsY2qCgyB2qCnYGFFF"]}
  - {cells: [[3, 7], [4, 7]], plans: ["k-E2qC2qCgkD2qCe2qCgyB2qCe2qCgyB2qCooCsY2qCgyB2qCnYsY2qCgyB2qCnYsY2qCgyB2qCnYGFFF"]}
  - {cells: [[3, 8], [4, 8]], plans: ["s_E2qC2qC4pC2qC2qCgkD2qC2qC4wB2qC2qC2CsjD2qC2qCnYsjD2qC2qCnYsjD2qC2qCnYsjD2qC2qCnY09D2qC2qCxyBFFF"]}
  - {cells: [[3, 9], [4, 9]], plans: ["0gF2qC2qC4pC2qC2qCgkD2qC2qC4wB2qC2qC2CsjD2qC2qCnYsjD2qC2qCnYsjD2qC2qCnYsjD2qC2qCnYsjD2qC2qCnY09D2qC2qCxyBFFF"]}
  - {cells: [[3, 10], [4, 10]], plans: ["8hF2qC2qC4pC2qC2qCgkD2qC2qC4wB2qC2qC2CsjD2qC2qCnYsjD2qC2qCnYsjD2qC2qCnYsjD2qC2qCnYsjD2qC2qCnYsjD2qC2qCnY09D2qC2qCxyBFFF"]}
  - {cells: [[3, 11], [4, 11]], plans: ["kjF2qC2qC4pC2qC2qCgkD2qC2qC4wB2qC2qC2CsjD2qC2qCnYsjD2qC2qCnYsjD2qC2qCnYsjD2qC2qCnYsjD2qC2qCnYsjD2qC2qCnYsjD2qC2qCnY09D2qC2qCxyBFFF"]}
  - {cells: [[3, 12], [4, 12]], plans: ["skF2qC2qC4pC2qC2qCgkD2qC2qC4wB2qC2qC2CsjD2qC2qCnYsjD2qC2qCnYsjD2qC2qCnYsjD2qC2qCnYsjD2qC2qCnYsjD2qC2qCnYsjD2qC2qCnYsjD2qC2qCnY09D2qC2qCxyBFFF"]}
  - {cells: [[3, 13], [4, 13]], plans: ["0lF2qC2qC4pC2qC2qCgkD2qC2qC4wB2qC2qC2CsjD2qC2qCnYsjD2qC2qCnYsjD2qC2qCnYsjD2qC2qCnYsjD2qC2qCnYsjD2qC2qCnYsjD2qC2qCnYsjD2qC2qCnYsjD2qC2qCnY09D2qC2qCxyBFFF"]}
  - {cells: [[3, 14], [4, 14]], plans: ["8mF2qC2qC4pC2qC2qCgkD2qC2qC4wB2qC2qC2CsjD2qC2qCnYsjD2qC2qCnYsjD2qC2qCnYsjD2qC2qCnYsjD2qC2qCnYsjD2qC2qCnYsjD2qC2qCnYsjD2qC2qCnYsjD2qC2qCnYsjD2qC2qCnY09D2qC2qCxyBFFF"]}
  - {cells: [[3, 15], [4, 15]], plans: ["koF2qC2qC4pC2qC2qCgkD2qC2qC4wB2qC2qC2CsjD2qC2qCnYsjD2qC2qCnYsjD2qC2qCnYsjD2qC2qCnYsjD2qC2qCnYsjD2qC2qCnYsjD2qC2qCnYsjD2qC2qCnYsjD2qC2qCnYsjD2qC2qCnYsjD2qC2qCnY09D2qC2qCxyBFFF"]}
  - {cells: [[3, 16], [4, 16]], plans: ["spF2qC2qC4pC2qC2qCgkD2qC2qC4wB2qC2qC2CsjD2qC2qCnYsjD2qC2qCnYsjD2qC2qCnYsjD2qC2qCnYsjD2qC2qCnYsjD2qC2qCnYsjD2qC2qCnYsjD2qC2qCnYsjD2qC2qCnYsjD2qC2qCnYsjD2qC2qCnYsjD2qC2qCnY09D2qC2qCxyBFFF"]}
  - {cells: [[3, 17], [4, 17]], plans: ["0qF2qC2qC4pC2qC2qCgkD2qC2qC4wB2qC2qC2CsjD2qC2qCnYsjD2qC2qCnYsjD2qC2qCnYsjD2qC2qCnYsjD2qC2qCnYsjD2qC2qCnYsjD2qC2qCnYsjD2qC2qCnYsjD2qC2qCnYsjD2qC2qCnYsjD2qC2qCnYsjD2qC2qCnYsjD2qC2qCnY09D2qC2qCxyBFFF"]}
  - {cells: [[3, 18], [4, 18]], plans: ["8rF2qC2qC4pC2qC2qCgkD2qC2qC4wB2qC2qC2CsjD2qC2qCnYsjD2qC2qCnYsjD2qC2qCnYsjD2qC2qCnYsjD2qC2qCnYsjD2qC2qCnYsjD2qC2qCnYsjD2qC2qCnYsjD2qC2qCnYsjD2qC2qCnYsjD2qC2qCnYsjD2qC2qCnYsjD2qC2qCnYsjD2qC2qCnY09D2qC2qCxyBFFF"]}
  - {cells: [[3, 19], [4, 19]], plans: ["ktF2qC2qC4pC2qC2qCgkD2qC2qC4wB2qC2qC2CsjD2qC2qCnYsjD2qC2qCnYsjD2qC2qCnYsjD2qC2qCnYsjD2qC2qCnYsjD2qC2qCnYsjD2qC2qCnYsjD2qC2qCnYsjD2qC2qCnYsjD2qC2qCnYsjD2qC2qCnYsjD2qC2qCnYsjD2qC2qCnYsjD2qC2qCnYsjD2qC2qCnY09D2qC2qCxyBFFF"]}
  - {cells: [[3, 20], [4, 20]], plans: ["suF2qC2qC4pC2qC2qCgkD2qC2qC4wB2qC2qC2CsjD2qC2qCnYsjD2qC2qCnYsjD2qC2qCnYsjD2qC2qCnYsjD2qC2qCnYsjD2qC2qCnYsjD2qC2qCnYsjD2qC2qCnYsjD2qC2qCnYsjD2qC2qCnYsjD2qC2qCnYsjD2qC2qCnYsjD2qC2qCnYsjD2qC2qCnYsjD2qC2qCnYsjD2qC2qCnY09D2qC2qCxyBFFF"]}
  - {cells: [[5, 2], [6, 2]], plans: ["83E2qCIFFF"]}
  - {cells: [[5, 3], [6, 3]], plans: ["k5E2qCgyB-yBAwpCAGFFFFF"]}
  - {cells: [[5, 4], [6, 4]], plans: ["s6E2qCgyB-yBA-yBAooCGFFFFF"]}
  - {cells: [[5, 5], [6, 5]], plans: ["07E2qCgyB-yBA-yBAooCqZAnYGFFFFF"]}
  - {cells: [[5, 6], [6, 6]], plans: ["88E2qCgyB-yBA-yBAooCqZAnYqZAnYGFFFFF"]}
  - {cells: [[5, 7], [6, 7]], plans: ["k-E2qCgyB-yBA-yBAooCqZAnYqZAnYqZAnYGFFFFF"]}
  - {cells: [[5, 8], [6, 8]], plans: ["s_E2qC4X2qCgyB2qCe2qC2CsxB2qCnYsxB2qCnYsxB2qCnYsxB2qCnY0rC2qCxyBFFFFF"]}
  - {cells: [[5, 9], [6, 9]], plans: ["0gF2qC4X2qCgyB2qCe2qC2CsxB2qCnYsxB2qCnYsxB2qCnYsxB2qCnYsxB2qCnY0rC2qCxyBFFFFF"]}
  - {cells: [[5, 10], [6, 10]], plans: ["8hF2qC4X2qCgyB2qCe2qC2CsxB2qCnYsxB2qCnYsxB2qCnYsxB2qCnYsxB2qCnYsxB2qCnY0rC2qCxyBFFFFF"]}
  - {cells: [[5, 11], [6, 11]], plans: ["kjF2qC4X2qCgyB2qCe2qC2CsxB2qCnYsxB2qCnYsxB2qCnYsxB2qCnYsxB2qCnYsxB2qCnYsxB2qCnY0rC2qCxyBFFFFF"]}
  - {cells: [[5, 12], [6, 12]], plans: ["skF2qC4X2qCgyB2qCe2qC2CsxB2qCnYsxB2qCnYsxB2qCnYsxB2qCnYsxB2qCnYsxB2qCnYsxB2qCnYsxB2qCnY0rC2qCxyBFFFFF"]}
  - {cells: [[5, 13], [6, 13]], plans: ["0lF2qC4X2qCgyB2qCe2qC2CsxB2qCnYsxB2qCnYsxB2qCnYsxB2qCnYsxB2qCnYsxB2qCnYsxB2qCnYsxB2qCnYsxB2qCnY0rC2qCxyBFFFFF"]}
  - {cells: [[5, 14], [6, 14]], plans: ["8mF2qC4X2qCgyB2qCe2qC2CsxB2qCnYsxB2qCnYsxB2qCnYsxB2qCnYsxB2qCnYsxB2qCnYsxB2qCnYsxB2qCnYsxB2qCnYsxB2qCnY0rC2qCxyBFFFFF"]}
  - {cells: [[5, 15], [6, 15]], plans: ["koF2qC4X2qCgyB2qCe2qC2CsxB2qCnYsxB2qCnYsxB2qCnYsxB2qCnYsxB2qCnYsxB2qCnYsxB2qCnYsxB2qCnYsxB2qCnYsxB2qCnYsxB2qCnY0rC2qCxyBFFFFF"]}
  - {cells: [[5, 16], [6, 16]], plans: ["spF2qC4X2qCgyB2qCe2qC2CsxB2qCnYsxB2qCnYsxB2qCnYsxB2qCnYsxB2qCnYsxB2qCnYsxB2qCnYsxB2qCnYsxB2qCnYsxB2qCnYsxB2qCnYsxB2qCnY0rC2qCxyBFFFFF"]}
  - {cells: [[5, 17], [6, 17]], plans: ["0qF2qC4X2qCgyB2qCe2qC2CsxB2qCnYsxB2qCnYsxB2qCnYsxB2qCnYsxB2qCnYsxB2qCnYsxB2qCnYsxB2qCnYsxB2qCnYsxB2qCnYsxB2qCnYsxB2qCnYsxB2qCnY0rC2qCxyBFFFFF"]}
  - {cells: [[5, 18], [6, 18]], plans: ["8rF2qC4X2qCgyB2qCe2qC2CsxB2qCnYsxB2qCnYsxB2qCnYsxB2qCnYsxB2qCnYsxB2qCnYsxB2qCnYsxB2qCnYsxB2qCnYsxB2qCnYsxB2qCnYsxB2qCnYsxB2qCnYsxB2qCnY0rC2qCxyBFFFFF"]}
  - {cells: [[5, 19], [6, 19]], plans: ["ktF2qC4X2qCgyB2qCe2qC2CsxB2qCnYsxB2qCnYsxB2qCnYsxB2qCnYsxB2qCnYsxB2qCnYsxB2qCnYsxB2qCnYsxB2qCnYsxB2qCnYsxB2qCnYsxB2qCnYsxB2qCnYsxB2qCnYsxB2qCnY0rC2qCxyBFFFFF"]}
  - {cells: [[5, 20], [6, 20]], plans: ["suF2qC4X2qCgyB2qCe2qC2CsxB2qCnYsxB2qCnYsxB2qCnYsxB2qCnYsxB2qCnYsxB2qCnYsxB2qCnYsxB2qCnYsxB2qCnYsxB2qCnYsxB2qCnYsxB2qCnYsxB2qCnYsxB2qCnYsxB2qCnYsxB2qCnY0rC2qCxyBFFFFF"]}
  - {cells: [[7, 2], [8, 2]], plans: ["83EIFFFFF"]}
  - {cells: [[7, 3], [8, 3]], plans: ["k5ECAGFFFFFFF"]}
  - {cells: [[7, 4], [8, 4]], plans: ["s6ECGFFFFFFF"]}
  - {cells: [[7, 5], [8, 5]], plans: ["07ECFGFFFFFFF"]}
  - {cells: [[7, 6], [8, 6]], plans: ["88ECFFGFFFFFFF"]}
  - {cells: [[7, 7], [8, 7]], plans: ["k-ECFFFGFFFFFFF"]}
  - {cells: [[7, 8], [8, 8]], plans: ["s_E-ZA-yB2CKnYKnYKnYKnY0ZxyBFFFFFFF"]}
  - {cells: [[7, 9], [8, 9]], plans: ["0gF-ZA-yB2CKnYKnYKnYKnYKnY0ZxyBFFFFFFF"]}
  - {cells: [[7, 10], [8, 10]], plans: ["8hF-ZA-yB2CKnYKnYKnYKnYKnYKnY0ZxyBFFFFFFF"]}
  - {cells: [[7, 11], [8, 11]], plans: ["kjF-ZA-yB2CKnYKnYKnYKnYKnYKnYKnY0ZxyBFFFFFFF"]}
  - {cells: [[7, 12], [8, 12]], plans: ["skF-ZA-yB2CKnYKnYKnYKnYKnYKnYKnYKnY0ZxyBFFFFFFF"]}
  - {cells: [[7, 13], [8, 13]], plans: ["0lF-ZA-yB2CKnYKnYKnYKnYKnYKnYKnYKnYKnY0ZxyBFFFFFFF"]}
  - {cells: [[7, 14], [8, 14]], plans: ["8mF-ZA-yB2CKnYKnYKnYKnYKnYKnYKnYKnYKnYKnY0ZxyBFFFFFFF"]}
  - {cells: [[7, 15], [8, 15]], plans: ["koF-ZA-yB2CKnYKnYKnYKnYKnYKnYKnYKnYKnYKnYKnY0ZxyBFFFFFFF"]}
  - {cells: [[7, 16], [8, 16]], plans: ["spF-ZA-yB2CKnYKnYKnYKnYKnYKnYKnYKnYKnYKnYKnYKnY0ZxyBFFFFFFF"]}
  - {cells: [[7, 17], [8, 17]], plans: ["0qF-ZA-yB2CKnYKnYKnYKnYKnYKnYKnYKnYKnYKnYKnYKnYKnY0ZxyBFFFFFFF"]}
  - {cells: [[7, 18], [8, 18]], plans: ["8rF-ZA-yB2CKnYKnYKnYKnYKnYKnYKnYKnYKnYKnYKnYKnYKnYKnY0ZxyBFFFFFFF"]}
  - {cells: [[7, 19], [8, 19]], plans: ["ktF-ZA-yB2CKnYKnYKnYKnYKnYKnYKnYKnYKnYKnYKnYKnYKnYKnYKnY0ZxyBFFFFFFF"]}
  - {cells: [[7, 20], [8, 20]], plans: ["suF-ZA-yB2CKnYKnYKnYKnYKnYKnYKnYKnYKnYKnYKnYKnYKnYKnYKnYKnY0ZxyBFFFFFFF"]}
  - {cells: [[11, 2], [12, 2]], plans: ["k8HFFFFFFFF"]}
  - {cells: [[11, 3], [12, 3]], plans: ["p9HGAHFFFFFFFFF"]}
  - {cells: [[11, 4], [12, 4]], plans: ["x-HGHFFFFFFFFF"]}
  - {cells: [[11, 5], [12, 5]], plans: ["5_HGFHFFFFFFFFF"]}
  - {cells: [[11, 6], [12, 6]], plans: ["hhIGFFHFFFFFFFFF"]}
  - {cells: [[11, 7], [12, 7]], plans: ["piIGFFFHFFFFFFFFF"]}
  - {cells: [[11, 8], [12, 8]], plans: ["xjIGFFFFHFFFFFFFFF"]}
  - {cells: [[11, 9], [12, 9]], plans: ["5kIGFFFFFHFFFFFFFFF"]}
  - {cells: [[11, 10], [12, 10]], plans: ["hmIGFFFFFFHFFFFFFFFF"]}
  - {cells: [[11, 11], [12, 11]], plans: ["pnIGFFFFFFFHFFFFFFFFF"]}
  - {cells: [[11, 12], [12, 12]], plans: ["xoIGFFFFFFFFHFFFFFFFFF"]}
  - {cells: [[11, 13], [12, 13]], plans: ["5pIGFFFFFFFFFHFFFFFFFFF"]}
  - {cells: [[11, 14], [12, 14]], plans: ["hrIGFFFFFFFFFFHFFFFFFFFF"]}
  - {cells: [[11, 15], [12, 15]], plans: ["psIGFFFFFFFFFFFHFFFFFFFFF"]}
  - {cells: [[11, 16], [12, 16]], plans: ["xtIGFFFFFFFFFFFFHFFFFFFFFF"]}
  - {cells: [[11, 17], [12, 17]], plans: ["5uIGFFFFFFFFFFFFFHFFFFFFFFF"]}
  - {cells: [[11, 18], [12, 18]], plans: ["hwIGFFFFFFFFFFFFFFHFFFFFFFFF"]}
  - {cells: [[11, 19], [12, 19]], plans: ["pxIGFFFFFFFFFFFFFFFHFFFFFFFFF"]}
  - {cells: [[11, 20], [12, 20]], plans: ["xyIGFFFFFFFFFFFFFFFFHFFFFFFFFF"]}
  - {cells: [[13, 2], [14, 2]], plans: ["h8HorCFFFFFFFFFF"]}
  - {cells: [[13, 3], [14, 3]], plans: ["p9HlrC7xB9wBFusCAHFFFFFFFFFFF"]}
  - {cells: [[13, 4], [14, 4]], plans: ["x-HlrC7xB9wBF9wBF2tCHFFFFFFFFFFF"]}
  - {cells: [[13, 5], [14, 5]], plans: ["5_HlrC7xB9wBF9wBF2tCPF5yBHFFFFFFFFFFF"]}
  - {cells: [[13, 6], [14, 6]], plans: ["hhIlrC7xB9wBF9wBF2tCPF5yBPF5yBHFFFFFFFFFFF"]}
  - {cells: [[13, 7], [14, 7]], plans: ["piIlrC7xB9wBF9wBF2tCPF5yBPF5yBPF5yBHFFFFFFFFFFF"]}
  - {cells: [[13, 8], [14, 8]], plans: ["xjIlrC7xB9wBF9wBF2tCPF5yBPF5yBPF5yBPF5yBHFFFFFFFFFFF"]}
  - {cells: [[13, 9], [14, 9]], plans: ["5kIlrC7xB9wBF9wBF2tCPF5yBPF5yBPF5yBPF5yBPF5yBHFFFFFFFFFFF"]}
  - {cells: [[13, 10], [14, 10]], plans: ["hmIlrC7xB9wBF9wBF2tCPF5yBPF5yBPF5yBPF5yBPF5yBPF5yBHFFFFFFFFFFF"]}
  - {cells: [[13, 11], [14, 11]], plans: ["pnIlrC7xB9wBF9wBF2tCPF5yBPF5yBPF5yBPF5yBPF5yBPF5yBPF5yBHFFFFFFFFFFF"]}
  - {cells: [[13, 12], [14, 12]], plans: ["xoIlrC7xB9wBF9wBF2tCPF5yBPF5yBPF5yBPF5yBPF5yBPF5yBPF5yBPF5yBHFFFFFFFFFFF"]}
  - {cells: [[13, 13], [14, 13]], plans: ["5pIlrC7xB9wBF9wBF2tCPF5yBPF5yBPF5yBPF5yBPF5yBPF5yBPF5yBPF5yBPF5yBHFFFFFFFFFFF"]}
  - {cells: [[13, 14], [14, 14]], plans: ["hrIlrC7xB9wBF9wBF2tCPF5yBPF5yBPF5yBPF5yBPF5yBPF5yBPF5yBPF5yBPF5yBPF5yBHFFFFFFFFFFF"]}
  - {cells: [[13, 15], [14, 15]], plans: ["psIlrC7xB9wBF9wBF2tCPF5yBPF5yBPF5yBPF5yBPF5yBPF5yBPF5yBPF5yBPF5yBPF5yBPF5yBHFFFFFFFFFFF"]}
  - {cells: [[13, 16], [14, 16]], plans: ["xtIlrC7xB9wBF9wBF2tCPF5yBPF5yBPF5yBPF5yBPF5yBPF5yBPF5yBPF5yBPF5yBPF5yBPF5yBPF5yBHFFFFFFFFFFF"]}
  - {cells: [[13, 17], [14, 17]], plans: ["5uIlrC7xB9wBF9wBF2tCPF5yBPF5yBPF5yBPF5yBPF5yBPF5yBPF5yBPF5yBPF5yBPF5yBPF5yBPF5yBPF5yBHFFFFFFFFFFF"]}
  - {cells: [[13, 18], [14, 18]], plans: ["hwIlrC7xB9wBF9wBF2tCPF5yBPF5yBPF5yBPF5yBPF5yBPF5yBPF5yBPF5yBPF5yBPF5yBPF5yBPF5yBPF5yBPF5yBHFFFFFFFFFFF"]}
  - {cells: [[13, 19], [14, 19]], plans: ["pxIlrC7xB9wBF9wBF2tCPF5yBPF5yBPF5yBPF5yBPF5yBPF5yBPF5yBPF5yBPF5yBPF5yBPF5yBPF5yBPF5yBPF5yBPF5yBHFFFFFFFFFFF"]}
  - {cells: [[13, 20], [14, 20]], plans: ["xyIlrC7xB9wBF9wBF2tCPF5yBPF5yBPF5yBPF5yBPF5yBPF5yBPF5yBPF5yBPF5yBPF5yBPF5yBPF5yBPF5yBPF5yBPF5yBPF5yBHFFFFFFFFFFF"]}
  - {cells: [[15, 2], [16, 2]], plans: ["h8HlrCorCFFFFFFFFFFFF"]}
  - {cells: [[15, 3], [16, 3]], plans: ["p9HlrClrC7jDlrCjBlrC7xBlrCusCAHFFFFFFFFFFFFF"]}
  - {cells: [[15, 4], [16, 4]], plans: ["x-HlrClrC7jDlrCjBlrC7xBlrCjBlrC7xBlrC2tCHFFFFFFFFFFFFF"]}
  - {cells: [[15, 5], [16, 5]], plans: ["5_HlrClrC7jDlrCjBlrC7xBlrCjBlrC7xBlrC2tCvyBlrC7xBlrC5yBHFFFFFFFFFFFFF"]}
  - {cells: [[15, 6], [16, 6]], plans: ["hhIlrClrC7jDlrCjBlrC7xBlrCjBlrC7xBlrC2tCvyBlrC7xBlrC5yBvyBlrC7xBlrC5yBHFFFFFFFFFFFFF"]}
  - {cells: [[15, 7], [16, 7]], plans: ["piIlrClrC7jDlrCjBlrC7xBlrCjBlrC7xBlrC2tCvyBlrC7xBlrC5yBvyBlrC7xBlrC5yBvyBlrC7xBlrC5yBHFFFFFFFFFFFFF"]}
  - {cells: [[15, 8], [16, 8]], plans: ["xjIlrClrC7jDlrCjBlrC7xBlrCjBlrC7xBlrC2tCvyBlrC7xBlrC5yBvyBlrC7xBlrC5yBvyBlrC7xBlrC5yBvyBlrC7xBlrC5yBHFFFFFFFFFFFFF"]}
  - {cells: [[15, 9], [16, 9]], plans: ["5kIlrClrC7jDlrCjBlrC7xBlrCjBlrC7xBlrC2tCvyBlrC7xBlrC5yBvyBlrC7xBlrC5yBvyBlrC7xBlrC5yBvyBlrC7xBlrC5yBvyBlrC7xBlrC5yBHFFFFFFFFFFFFF"]}
  - {cells: [[15, 10], [16, 10]], plans: ["hmIlrClrC7jDlrCjBlrC7xBlrCjBlrC7xBlrC2tCvyBlrC7xBlrC5yBvyBlrC7xBlrC5yBvyBlrC7xBlrC5yBvyBlrC7xBlrC5yBvyBlrC7xBlrC5yBvyBlrC7xBlrC5yBHFFFFFFFFFFFFF"]}
  - {cells: [[15, 11], [16, 11]], plans: ["pnIlrClrC7jDlrCjBlrC7xBlrCjBlrC7xBlrC2tCvyBlrC7xBlrC5yBvyBlrC7xBlrC5yBvyBlrC7xBlrC5yBvyBlrC7xBlrC5yBvyBlrC7xBlrC5yBvyBlrC7xBlrC5yBvyBlrC7xBlrC5yBHFFFFFFFFFFFFF"]}
  - {cells: [[15, 12], [16, 12]], plans: ["xoIlrClrC7jDlrCjBlrC7xBlrCjBlrC7xBlrC2tCvyBlrC7xBlrC5yBvyBlrC7xBlrC5yBvyBlrC7xBlrC5yBvyBlrC7xBlrC5yBvyBlrC7xBlrC5yBvyBlrC7xBlrC5yBvyBlrC7xBlrC5yBvyBlrC7xBlrC5yBHFFFFFFFFFFFFF"]}
  - {cells: [[15, 13], [16, 13]], plans: ["5pIlrClrC7jDlrCjBlrC7xBlrCjBlrC7xBlrC2tCvyBlrC7xBlrC5yBvyBlrC7xBlrC5yBvyBlrC7xBlrC5yBvyBlrC7xBlrC5yBvyBlrC7xBlrC5yBvyBlrC7xBlrC5yBvyBlrC7xBlrC5yBvyBlrC7xBlrC5yBvyBlrC7xBlrC5yBHFFFFFFFFFFFFF"]}
  - {cells: [[15, 14], [16, 14]], plans: ["hrIlrClrC7jDlrCjBlrC7xBlrCjBlrC7xBlrC2tCvyBlrC7xBlrC5yBvyBlrC7xBlrC5yBvyBlrC7xBlrC5yBvyBlrC7xBlrC5yBvyBlrC7xBlrC5yBvyBlrC7xBlrC5yBvyBlrC7xBlrC5yBvyBlrC7xBlrC5yBvyBlrC7xBlrC5yBvyBlrC7xBlrC5yBHFFFFFFFFFFFFF"]}
  - {cells: [[15, 15], [16, 15]], plans: ["psIlrClrC7jDlrCjBlrC7xBlrCjBlrC7xBlrC2tCvyBlrC7xBlrC5yBvyBlrC7xBlrC5yBvyBlrC7xBlrC5yBvyBlrC7xBlrC5yBvyBlrC7xBlrC5yBvyBlrC7xBlrC5yBvyBlrC7xBlrC5yBvyBlrC7xBlrC5yBvyBlrC7xBlrC5yBvyBlrC7xBlrC5yBvyBlrC7xBlrC5yBHFFFFFFFFFFFFF"]}
  - {cells: [[15, 16], [16, 16]], plans: ["xtIlrClrC7jDlrCjBlrC7xBlrCjBlrC7xBlrC2tCvyBlrC7xBlrC5yBvyBlrC7xBlrC5yBvyBlrC7xBlrC5yBvyBlrC7xBlrC5yBvyBlrC7xBlrC5yBvyBlrC7xBlrC5yBvyBlrC7xBlrC5yBvyBlrC7xBlrC5yBvyBlrC7xBlrC5yBvyBlrC7xBlrC5yBvyBlrC7xBlrC5yBvyBlrC7xBlrC5yBHFFFFFFFFFFFFF"]}
  - {cells: [[15, 17], [16, 17]], plans: ["5uIlrClrC7jDlrCjBlrC7xBlrCjBlrC7xBlrC2tCvyBlrC7xBlrC5yBvyBlrC7xBlrC5yBvyBlrC7xBlrC5yBvyBlrC7xBlrC5yBvyBlrC7xBlrC5yBvyBlrC7xBlrC5yBvyBlrC7xBlrC5yBvyBlrC7xBlrC5yBvyBlrC7xBlrC5yBvyBlrC7xBlrC5yBvyBlrC7xBlrC5yBvyBlrC7xBlrC5yBvyBlrC7xBlrC5yBHFFFFFFFFFFFFF"]}
  - {cells: [[15, 18], [16, 18]], plans: ["hwIlrClrC7jDlrCjBlrC7xBlrCjBlrC7xBlrC2tCvyBlrC7xBlrC5yBvyBlrC7xBlrC5yBvyBlrC7xBlrC5yBvyBlrC7xBlrC5yBvyBlrC7xBlrC5yBvyBlrC7xBlrC5yBvyBlrC7xBlrC5yBvyBlrC7xBlrC5yBvyBlrC7xBlrC5yBvyBlrC7xBlrC5yBvyBlrC7xBlrC5yBvyBlrC7xBlrC5yBvyBlrC7xBlrC5yBvyBlrC7xBlrC5yBHFFFFFFFFFFFFF"]}
  - {cells: [[15, 19], [16, 19]], plans: ["pxIlrClrC7jDlrCjBlrC7xBlrCjBlrC7xBlrC2tCvyBlrC7xBlrC5yBvyBlrC7xBlrC5yBvyBlrC7xBlrC5yBvyBlrC7xBlrC5yBvyBlrC7xBlrC5yBvyBlrC7xBlrC5yBvyBlrC7xBlrC5yBvyBlrC7xBlrC5yBvyBlrC7xBlrC5yBvyBlrC7xBlrC5yBvyBlrC7xBlrC5yBvyBlrC7xBlrC5yBvyBlrC7xBlrC5yBvyBlrC7xBlrC5yBvyBlrC7xBlrC5yBHFFFFFFFFFFFFF"]}
  - {cells: [[15, 20], [16, 20]], plans: ["xyIlrClrC7jDlrCjBlrC7xBlrCjBlrC7xBlrC2tCvyBlrC7xBlrC5yBvyBlrC7xBlrC5yBvyBlrC7xBlrC5yBvyBlrC7xBlrC5yBvyBlrC7xBlrC5yBvyBlrC7xBlrC5yBvyBlrC7xBlrC5yBvyBlrC7xBlrC5yBvyBlrC7xBlrC5yBvyBlrC7xBlrC5yBvyBlrC7xBlrC5yBvyBlrC7xBlrC5yBvyBlrC7xBlrC5yBvyBlrC7xBlrC5yBvyBlrC7xBlrC5yBvyBlrC7xBlrC5yBHFFFFFFFFFFFFF"]}
  - {cells: [[17, 2], [18, 2]], plans: ["h8HlrClrCorCFFFFFFFFFFFFFF"]}
  - {cells: [[17, 3], [18, 3]], plans: ["p9HlrClrClrC71ElrClrCjzBlrClrC7jDlrClrCusCAHFFFFFFFFFFFFFFF"]}
  - {cells: [[17, 4], [18, 4]], plans: ["x-HlrClrClrC71ElrClrCjzBlrClrC7jDlrClrCjzBlrClrC7jDlrClrC2tCHFFFFFFFFFFFFFFF"]}
  - {cells: [[17, 5], [18, 5]], plans: ["5_HlrClrClrC71ElrClrCjzBlrClrC7jDlrClrCjzBlrClrC7jDlrClrC2tCvkDlrClrC7jDlrClrC5yBHFFFFFFFFFFFFFFF"]}
  - {cells: [[17, 6], [18, 6]], plans: ["hhIlrClrClrC71ElrClrCjzBlrClrC7jDlrClrCjzBlrClrC7jDlrClrC2tCvkDlrClrC7jDlrClrC5yBvkDlrClrC7jDlrClrC5yBHFFFFFFFFFFFFFFF"]}
  - {cells: [[17, 7], [18, 7]], plans: ["piIlrClrClrC71ElrClrCjzBlrClrC7jDlrClrCjzBlrClrC7jDlrClrC2tCvkDlrClrC7jDlrClrC5yBvkDlrClrC7jDlrClrC5yBvkDlrClrC7jDlrClrC5yBHFFFFFFFFFFFFFFF"]}
  - {cells: [[17, 8], [18, 8]], plans: ["xjIlrClrClrC71ElrClrCjzBlrClrC7jDlrClrCjzBlrClrC7jDlrClrC2tCvkDlrClrC7jDlrClrC5yBvkDlrClrC7jDlrClrC5yBvkDlrClrC7jDlrClrC5yBvkDlrClrC7jDlrClrC5yBHFFFFFFFFFFFFFFF"]}
  - {cells: [[17, 9], [18, 9]], plans: ["5kIlrClrClrC71ElrClrCjzBlrClrC7jDlrClrCjzBlrClrC7jDlrClrC2tCvkDlrClrC7jDlrClrC5yBvkDlrClrC7jDlrClrC5yBvkDlrClrC7jDlrClrC5yBvkDlrClrC7jDlrClrC5yBvkDlrClrC7jDlrClrC5yBHFFFFFFFFFFFFFFF"]}
  - {cells: [[17, 10], [18, 10]], plans: ["hmIlrClrClrC71ElrClrCjzBlrClrC7jDlrClrCjzBlrClrC7jDlrClrC2tCvkDlrClrC7jDlrClrC5yBvkDlrClrC7jDlrClrC5yBvkDlrClrC7jDlrClrC5yBvkDlrClrC7jDlrClrC5yBvkDlrClrC7jDlrClrC5yBvkDlrClrC7jDlrClrC5yBHFFFFFFFFFFFFFFF"]}
  - {cells: [[17, 11], [18, 11]], plans: ["pnIlrClrClrC71ElrClrCjzBlrClrC7jDlrClrCjzBlrClrC7jDlrClrC2tCvkDlrClrC7jDlrClrC5yBvkDlrClrC7jDlrClrC5yBvkDlrClrC7jDlrClrC5yBvkDlrClrC7jDlrClrC5yBvkDlrClrC7jDlrClrC5yBvkDlrClrC7jDlrClrC5yBvkDlrClrC7jDlrClrC5yBHFFFFFFFFFFFFFFF"]}
  - {cells: [[17, 12], [18, 12]], plans: ["xoIlrClrClrC71ElrClrCjzBlrClrC7jDlrClrCjzBlrClrC7jDlrClrC2tCvkDlrClrC7jDlrClrC5yBvkDlrClrC7jDlrClrC5yBvkDlrClrC7jDlrClrC5yBvkDlrClrC7jDlrClrC5yBvkDlrClrC7jDlrClrC5yBvkDlrClrC7jDlrClrC5yBvkDlrClrC7jDlrClrC5yBvkDlrClrC7jDlrClrC5yBHFFFFFFFFFFFFFFF"]}
  - {cells: [[17, 13], [18, 13]], plans: ["5pIlrClrClrC71ElrClrCjzBlrClrC7jDlrClrCjzBlrClrC7jDlrClrC2tCvkDlrClrC7jDlrClrC5yBvkDlrClrC7jDlrClrC5yBvkDlrClrC7jDlrClrC5yBvkDlrClrC7jDlrClrC5yBvkDlrClrC7jDlrClrC5yBvkDlrClrC7jDlrClrC5yBvkDlrClrC7jDlrClrC5yBvkDlrClrC7jDlrClrC5yBvkDlrClrC7jDlrClrC5yBHFFFFFFFFFFFFFFF"]}
  - {cells: [[17, 14], [18, 14]], plans: ["hrIlrClrClrC71ElrClrCjzBlrClrC7jDlrClrCjzBlrClrC7jDlrClrC2tCvkDlrClrC7jDlrClrC5yBvkDlrClrC7jDlrClrC5yBvkDlrClrC7jDlrClrC5yBvkDlrClrC7jDlrClrC5yBvkDlrClrC7jDlrClrC5yBvkDlrClrC7jDlrClrC5yBvkDlrClrC7jDlrClrC5yBvkDlrClrC7jDlrClrC5yBvkDlrClrC7jDlrClrC5yBvkDlrClrC7jDlrClrC5yBHFFFFFFFFFFFFFFF"]}
  - {cells: [[17, 15], [18, 15]], plans: ["psIlrClrClrC71ElrClrCjzBlrClrC7jDlrClrCjzBlrClrC7jDlrClrC2tCvkDlrClrC7jDlrClrC5yBvkDlrClrC7jDlrClrC5yBvkDlrClrC7jDlrClrC5yBvkDlrClrC7jDlrClrC5yBvkDlrClrC7jDlrClrC5yBvkDlrClrC7jDlrClrC5yBvkDlrClrC7jDlrClrC5yBvkDlrClrC7jDlrClrC5yBvkDlrClrC7jDlrClrC5yBvkDlrClrC7jDlrClrC5yBvkDlrClrC7jDlrClrC5yBHFFFFFFFFFFFFFFF"]}
  - {cells: [[17, 16], [18, 16]], plans: ["xtIlrClrClrC71ElrClrCjzBlrClrC7jDlrClrCjzBlrClrC7jDlrClrC2tCvkDlrClrC7jDlrClrC5yBvkDlrClrC7jDlrClrC5yBvkDlrClrC7jDlrClrC5yBvkDlrClrC7jDlrClrC5yBvkDlrClrC7jDlrClrC5yBvkDlrClrC7jDlrClrC5yBvkDlrClrC7jDlrClrC5yBvkDlrClrC7jDlrClrC5yBvkDlrClrC7jDlrClrC5yBvkDlrClrC7jDlrClrC5yBvkDlrClrC7jDlrClrC5yBvkDlrClrC7jDlrClrC5yBHFFFFFFFFFFFFFFF"]}
  - {cells: [[17, 17], [18, 17]], plans: ["5uIlrClrClrC71ElrClrCjzBlrClrC7jDlrClrCjzBlrClrC7jDlrClrC2tCvkDlrClrC7jDlrClrC5yBvkDlrClrC7jDlrClrC5yBvkDlrClrC7jDlrClrC5yBvkDlrClrC7jDlrClrC5yBvkDlrClrC7jDlrClrC5yBvkDlrClrC7jDlrClrC5yBvkDlrClrC7jDlrClrC5yBvkDlrClrC7jDlrClrC5yBvkDlrClrC7jDlrClrC5yBvkDlrClrC7jDlrClrC5yBvkDlrClrC7jDlrClrC5yBvkDlrClrC7jDlrClrC5yBvkDlrClrC7jDlrClrC5yBHFFFFFFFFFFFFFFF"]}
  - {cells: [[17, 18], [18, 18]], plans: ["hwIlrClrClrC71ElrClrCjzBlrClrC7jDlrClrCjzBlrClrC7jDlrClrC2tCvkDlrClrC7jDlrClrC5yBvkDlrClrC7jDlrClrC5yBvkDlrClrC7jDlrClrC5yBvkDlrClrC7jDlrClrC5yBvkDlrClrC7jDlrClrC5yBvkDlrClrC7jDlrClrC5yBvkDlrClrC7jDlrClrC5yBvkDlrClrC7jDlrClrC5yBvkDlrClrC7jDlrClrC5yBvkDlrClrC7jDlrClrC5yBvkDlrClrC7jDlrClrC5yBvkDlrClrC7jDlrClrC5yBvkDlrClrC7jDlrClrC5yBvkDlrClrC7jDlrClrC5yBHFFFFFFFFFFFFFFF"]}
  - {cells: [[17, 19], [18, 19]], plans: ["pxIlrClrClrC71ElrClrCjzBlrClrC7jDlrClrCjzBlrClrC7jDlrClrC2tCvkDlrClrC7jDlrClrC5yBvkDlrClrC7jDlrClrC5yBvkDlrClrC7jDlrClrC5yBvkDlrClrC7jDlrClrC5yBvkDlrClrC7jDlrClrC5yBvkDlrClrC7jDlrClrC5yBvkDlrClrC7jDlrClrC5yBvkDlrClrC7jDlrClrC5yBvkDlrClrC7jDlrClrC5yBvkDlrClrC7jDlrClrC5yBvkDlrClrC7jDlrClrC5yBvkDlrClrC7jDlrClrC5yBvkDlrClrC7jDlrClrC5yBvkDlrClrC7jDlrClrC5yBvkDlrClrC7jDlrClrC5yBHFFFFFFFFFFFFFFF"]}
  - {cells: [[17, 20], [18, 20]], plans: ["xyIlrClrClrC71ElrClrCjzBlrClrC7jDlrClrCjzBlrClrC7jDlrClrC2tCvkDlrClrC7jDlrClrC5yBvkDlrClrC7jDlrClrC5yBvkDlrClrC7jDlrClrC5yBvkDlrClrC7jDlrClrC5yBvkDlrClrC7jDlrClrC5yBvkDlrClrC7jDlrClrC5yBvkDlrClrC7jDlrClrC5yBvkDlrClrC7jDlrClrC5yBvkDlrClrC7jDlrClrC5yBvkDlrClrC7jDlrClrC5yBvkDlrClrC7jDlrClrC5yBvkDlrClrC7jDlrClrC5yBvkDlrClrC7jDlrClrC5yBvkDlrClrC7jDlrClrC5yBvkDlrClrC7jDlrClrC5yBvkDlrClrC7jDlrClrC5yBHFFFFFFFFFFFFFFF"]}
  - {cells: [[19, 2], [20, 2]], plans: ["h8HlrClrClrCorCFFFFFFFFFFFFFFFF"]}
  - {cells: [[19, 3], [20, 3]], plans: ["p9HlrClrClrClrC7nGlrClrClrCjlDlrClrClrC71ElrClrClrCusCAHFFFFFFFFFFFFFFFFF"]}
  - {cells: [[19, 4], [20, 4]], plans: ["x-HlrClrClrClrC7nGlrClrClrCjlDlrClrClrC71ElrClrClrCjlDlrClrClrC71ElrClrClrC2tCHFFFFFFFFFFFFFFFFF"]}
  - {cells: [[19, 5], [20, 5]], plans: ["5_HlrClrClrClrC7nGlrClrClrCjlDlrClrClrC71ElrClrClrCjlDlrClrClrC71ElrClrClrC2tCv2ElrClrClrC71ElrClrClrC5yBHFFFFFFFFFFFFFFFFF"]}
  - {cells: [[19, 6], [20, 6]], plans: ["hhIlrClrClrClrC7nGlrClrClrCjlDlrClrClrC71ElrClrClrCjlDlrClrClrC71ElrClrClrC2tCv2ElrClrClrC71ElrClrClrC5yBv2ElrClrClrC71ElrClrClrC5yBHFFFFFFFFFFFFFFFFF"]}
  - {cells: [[19, 7], [20, 7]], plans: ["piIlrClrClrClrC7nGlrClrClrCjlDlrClrClrC71ElrClrClrCjlDlrClrClrC71ElrClrClrC2tCv2ElrClrClrC71ElrClrClrC5yBv2ElrClrClrC71ElrClrClrC5yBv2ElrClrClrC71ElrClrClrC5yBHFFFFFFFFFFFFFFFFF"]}
  - {cells: [[19, 8], [20, 8]], plans: ["xjIlrClrClrClrC7nGlrClrClrCjlDlrClrClrC71ElrClrClrCjlDlrClrClrC71ElrClrClrC2tCv2ElrClrClrC71ElrClrClrC5yBv2ElrClrClrC71ElrClrClrC5yBv2ElrClrClrC71ElrClrClrC5yBv2ElrClrClrC71ElrClrClrC5yBHFFFFFFFFFFFFFFFFF"]}
  - {cells: [[19, 9], [20, 9]], plans: ["5kIlrClrClrClrC7nGlrClrClrCjlDlrClrClrC71ElrClrClrCjlDlrClrClrC71ElrClrClrC2tCv2ElrClrClrC71ElrClrClrC5yBv2ElrClrClrC71ElrClrClrC5yBv2ElrClrClrC71ElrClrClrC5yBv2ElrClrClrC71ElrClrClrC5yBv2ElrClrClrC71ElrClrClrC5yBHFFFFFFFFFFFFFFFFF"]}
  - {cells: [[19, 10], [20, 10]], plans: ["hmIlrClrClrClrC7nGlrClrClrCjlDlrClrClrC71ElrClrClrCjlDlrClrClrC71ElrClrClrC2tCv2ElrClrClrC71ElrClrClrC5yBv2ElrClrClrC71ElrClrClrC5yBv2ElrClrClrC71ElrClrClrC5yBv2ElrClrClrC71ElrClrClrC5yBv2ElrClrClrC71ElrClrClrC5yBv2ElrClrClrC71ElrClrClrC5yBHFFFFFFFFFFFFFFFFF"]}
  - {cells: [[19, 11], [20, 11]], plans: ["pnIlrClrClrClrC7nGlrClrClrCjlDlrClrClrC71ElrClrClrCjlDlrClrClrC71ElrClrClrC2tCv2ElrClrClrC71ElrClrClrC5yBv2ElrClrClrC71ElrClrClrC5yBv2ElrClrClrC71ElrClrClrC5yBv2ElrClrClrC71ElrClrClrC5yBv2ElrClrClrC71ElrClrClrC5yBv2ElrClrClrC71ElrClrClrC5yBv2ElrClrClrC71ElrClrClrC5yBHFFFFFFFFFFFFFFFFF"]}
  - {cells: [[19, 12], [20, 12]], plans: ["xoIlrClrClrClrC7nGlrClrClrCjlDlrClrClrC71ElrClrClrCjlDlrClrClrC71ElrClrClrC2tCv2ElrClrClrC71ElrClrClrC5yBv2ElrClrClrC71ElrClrClrC5yBv2ElrClrClrC71ElrClrClrC5yBv2ElrClrClrC71ElrClrClrC5yBv2ElrClrClrC71ElrClrClrC5yBv2ElrClrClrC71ElrClrClrC5yBv2ElrClrClrC71ElrClrClrC5yBv2ElrClrClrC71ElrClrClrC5yBHFFFFFFFFFFFFFFFFF"]}
  - {cells: [[19, 13], [20, 13]], plans: ["5pIlrClrClrClrC7nGlrClrClrCjlDlrClrClrC71ElrClrClrCjlDlrClrClrC71ElrClrClrC2tCv2ElrClrClrC71ElrClrClrC5yBv2ElrClrClrC71ElrClrClrC5yBv2ElrClrClrC71ElrClrClrC5yBv2ElrClrClrC71ElrClrClrC5yBv2ElrClrClrC71ElrClrClrC5yBv2ElrClrClrC71ElrClrClrC5yBv2ElrClrClrC71ElrClrClrC5yBv2ElrClrClrC71ElrClrClrC5yBv2ElrClrClrC71ElrClrClrC5yBHFFFFFFFFFFFFFFFFF"]}
  - {cells: [[19, 14], [20, 14]], plans: ["hrIlrClrClrClrC7nGlrClrClrCjlDlrClrClrC71ElrClrClrCjlDlrClrClrC71ElrClrClrC2tCv2ElrClrClrC71ElrClrClrC5yBv2ElrClrClrC71ElrClrClrC5yBv2ElrClrClrC71ElrClrClrC5yBv2ElrClrClrC71ElrClrClrC5yBv2ElrClrClrC71ElrClrClrC5yBv2ElrClrClrC71ElrClrClrC5yBv2ElrClrClrC71ElrClrClrC5yBv2ElrClrClrC71ElrClrClrC5yBv2ElrClrClrC71ElrClrClrC5yBv2ElrClrClrC71ElrClrClrC5yBHFFFFFFFFFFFFFFFFF"]}
  - {cells: [[19, 15], [20, 15]], plans: ["psIlrClrClrClrC7nGlrClrClrCjlDlrClrClrC71ElrClrClrCjlDlrClrClrC71ElrClrClrC2tCv2ElrClrClrC71ElrClrClrC5yBv2ElrClrClrC71ElrClrClrC5yBv2ElrClrClrC71ElrClrClrC5yBv2ElrClrClrC71ElrClrClrC5yBv2ElrClrClrC71ElrClrClrC5yBv2ElrClrClrC71ElrClrClrC5yBv2ElrClrClrC71ElrClrClrC5yBv2ElrClrClrC71ElrClrClrC5yBv2ElrClrClrC71ElrClrClrC5yBv2ElrClrClrC71ElrClrClrC5yBv2ElrClrClrC71ElrClrClrC5yBHFFFFFFFFFFFFFFFFF"]}
  - {cells: [[19, 16], [20, 16]], plans: ["xtIlrClrClrClrC7nGlrClrClrCjlDlrClrClrC71ElrClrClrCjlDlrClrClrC71ElrClrClrC2tCv2ElrClrClrC71ElrClrClrC5yBv2ElrClrClrC71ElrClrClrC5yBv2ElrClrClrC71ElrClrClrC5yBv2ElrClrClrC71ElrClrClrC5yBv2ElrClrClrC71ElrClrClrC5yBv2ElrClrClrC71ElrClrClrC5yBv2ElrClrClrC71ElrClrClrC5yBv2ElrClrClrC71ElrClrClrC5yBv2ElrClrClrC71ElrClrClrC5yBv2ElrClrClrC71ElrClrClrC5yBv2ElrClrClrC71ElrClrClrC5yBv2ElrClrClrC71ElrClrClrC5yBHFFFFFFFFFFFFFFFFF"]}
  - {cells: [[19, 17], [20, 17]], plans: ["5uIlrClrClrClrC7nGlrClrClrCjlDlrClrClrC71ElrClrClrCjlDlrClrClrC71ElrClrClrC2tCv2ElrClrClrC71ElrClrClrC5yBv2ElrClrClrC71ElrClrClrC5yBv2ElrClrClrC71ElrClrClrC5yBv2ElrClrClrC71ElrClrClrC5yBv2ElrClrClrC71ElrClrClrC5yBv2ElrClrClrC71ElrClrClrC5yBv2ElrClrClrC71ElrClrClrC5yBv2ElrClrClrC71ElrClrClrC5yBv2ElrClrClrC71ElrClrClrC5yBv2ElrClrClrC71ElrClrClrC5yBv2ElrClrClrC71ElrClrClrC5yBv2ElrClrClrC71ElrClrClrC5yBv2ElrClrClrC71ElrClrClrC5yBHFFFFFFFFFFFFFFFFF"]}
  - {cells: [[19, 18], [20, 18]], plans: ["hwIlrClrClrClrC7nGlrClrClrCjlDlrClrClrC71ElrClrClrCjlDlrClrClrC71ElrClrClrC2tCv2ElrClrClrC71ElrClrClrC5yBv2ElrClrClrC71ElrClrClrC5yBv2ElrClrClrC71ElrClrClrC5yBv2ElrClrClrC71ElrClrClrC5yBv2ElrClrClrC71ElrClrClrC5yBv2ElrClrClrC71ElrClrClrC5yBv2ElrClrClrC71ElrClrClrC5yBv2ElrClrClrC71ElrClrClrC5yBv2ElrClrClrC71ElrClrClrC5yBv2ElrClrClrC71ElrClrClrC5yBv2ElrClrClrC71ElrClrClrC5yBv2ElrClrClrC71ElrClrClrC5yBv2ElrClrClrC71ElrClrClrC5yBv2ElrClrClrC71ElrClrClrC5yBHFFFFFFFFFFFFFFFFF"]}
  - {cells: [[19, 19], [20, 19]], plans: ["pxIlrClrClrClrC7nGlrClrClrCjlDlrClrClrC71ElrClrClrCjlDlrClrClrC71ElrClrClrC2tCv2ElrClrClrC71ElrClrClrC5yBv2ElrClrClrC71ElrClrClrC5yBv2ElrClrClrC71ElrClrClrC5yBv2ElrClrClrC71ElrClrClrC5yBv2ElrClrClrC71ElrClrClrC5yBv2ElrClrClrC71ElrClrClrC5yBv2ElrClrClrC71ElrClrClrC5yBv2ElrClrClrC71ElrClrClrC5yBv2ElrClrClrC71ElrClrClrC5yBv2ElrClrClrC71ElrClrClrC5yBv2ElrClrClrC71ElrClrClrC5yBv2ElrClrClrC71ElrClrClrC5yBv2ElrClrClrC71ElrClrClrC5yBv2ElrClrClrC71ElrClrClrC5yBv2ElrClrClrC71ElrClrClrC5yBHFFFFFFFFFFFFFFFFF"]}
  - {cells: [[19, 20], [20, 20]], plans: ["xyIlrClrClrClrC7nGlrClrClrCjlDlrClrClrC71ElrClrClrCjlDlrClrClrC71ElrClrClrC2tCv2ElrClrClrC71ElrClrClrC5yBv2ElrClrClrC71ElrClrClrC5yBv2ElrClrClrC71ElrClrClrC5yBv2ElrClrClrC71ElrClrClrC5yBv2ElrClrClrC71ElrClrClrC5yBv2ElrClrClrC71ElrClrClrC5yBv2ElrClrClrC71ElrClrClrC5yBv2ElrClrClrC71ElrClrClrC5yBv2ElrClrClrC71ElrClrClrC5yBv2ElrClrClrC71ElrClrClrC5yBv2ElrClrClrC71ElrClrClrC5yBv2ElrClrClrC71ElrClrClrC5yBv2ElrClrClrC71ElrClrClrC5yBv2ElrClrClrC71ElrClrClrC5yBv2ElrClrClrC71ElrClrClrC5yBv2ElrClrClrC71ElrClrClrC5yBHFFFFFFFFFFFFFFFFF"]}
