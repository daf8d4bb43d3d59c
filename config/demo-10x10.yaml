# puzzlepark design 10x10 --egress complete --max-wait 16
# 36 cars on 72.0% of the floor; mean wait 15.5 s, worst 23 s
#
# . ^ ^ ^ ^ ^ ^ ^ ^ ^
# . v v v v v v v v v
# . ^ ^ ^ ^ ^ ^ ^ ^ ^
# . v v v v v v v v v
# . . . . . . . . . .
# . . . . . . . . . .
# . ^ ^ ^ ^ ^ ^ ^ ^ ^
# . v v v v v v v v v
# : ^ ^ ^ ^ ^ ^ ^ ^ ^
# : v v v v v v v v v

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
  - {cells: [[1, 2], [2, 2]], plans: ["8aqlBFF"]}
  - {cells: [[1, 3], [2, 3]], plans: ["kcmlBgZ-ZAgkBAGF"]}
  - {cells: [[1, 4], [2, 4]], plans: ["sdmlBgZ-ZA-ZA4iBGF"]}
  - {cells: [[1, 5], [2, 5]], plans: ["0emlBgZ-ZA-ZA4iB6MA3LGF"]}
  - {cells: [[1, 6], [2, 6]], plans: ["8fmlBgZ-ZA-ZA4iB6MA3L6MA3LGF"]}
  - {cells: [[1, 7], [2, 7]], plans: ["khBmlBgZ-ZA-ZA4iB6MA3L6MA3L6MA3LGF"]}
  - {cells: [[1, 8], [2, 8]], plans: ["siBmlBgZ-ZA-ZA4iB6MA3L6MA3L6MA3L6MA3LGF"]}
  - {cells: [[1, 9], [2, 9]], plans: ["0jBmlBgZ-ZA-ZA4iB6MA3L6MA3L6MA3L6MA3L6MA3LGF"]}
  - {cells: [[1, 10], [2, 10]], plans: ["8kBmlBgZ-ZA-ZA4iB6MA3L6MA3L6MA3L6MA3L6MA3L6MA3LGF"]}
  - {cells: [[3, 2], [4, 2]], plans: ["8aIF"]}
  - {cells: [[3, 3], [4, 3]], plans: ["kcCAGFFF"]}
  - {cells: [[3, 4], [4, 4]], plans: ["sdCGFFF"]}
  - {cells: [[3, 5], [4, 5]], plans: ["0eCFGFFF"]}
  - {cells: [[3, 6], [4, 6]], plans: ["8fCFFGFFF"]}
  - {cells: [[3, 7], [4, 7]], plans: ["khBCFFFGFFF"]}
  - {cells: [[3, 8], [4, 8]], plans: ["siBuNA-Z2CK3LK3LK3LK3LkNxZFFF"]}
  - {cells: [[3, 9], [4, 9]], plans: ["0jBuNA-Z2CK3LK3LK3LK3LK3LkNxZFFF"]}
  - {cells: [[3, 10], [4, 10]], plans: ["8kBuNA-Z2CK3LK3LK3LK3LK3LK3LkNxZFFF"]}
  - {cells: [[7, 2], [8, 2]], plans: ["ktCFFFF"]}
  - {cells: [[7, 3], [8, 3]], plans: ["puCGAHFFFFF"]}
  - {cells: [[7, 4], [8, 4]], plans: ["xvCGHFFFFF"]}
  - {cells: [[7, 5], [8, 5]], plans: ["5wCGFHFFFFF"]}
  - {cells: [[7, 6], [8, 6]], plans: ["hyCGFFHFFFFF"]}
  - {cells: [[7, 7], [8, 7]], plans: ["pzCGFFFHFFFFF"]}
  - {cells: [[7, 8], [8, 8]], plans: ["x0CGFFFFHFFFFF"]}
  - {cells: [[7, 9], [8, 9]], plans: ["51CGFFFFFHFFFFF"]}
  - {cells: [[7, 10], [8, 10]], plans: ["h3CGFFFFFFHFFFFF"]}
  - {cells: [[9, 2], [10, 2]], plans: ["htC4lBFFFFFF"]}
  - {cells: [[9, 3], [10, 3]], plans: ["puC1lB7Y9XF-mBAHFFFFFFF"]}
  - {cells: [[9, 4], [10, 4]], plans: ["xvC1lB7Y9XF9XFmoBHFFFFFFF"]}
  - {cells: [[9, 5], [10, 5]], plans: ["5wC1lB7Y9XF9XFmoBPF5ZHFFFFFFF"]}
  - {cells: [[9, 6], [10, 6]], plans: ["hyC1lB7Y9XF9XFmoBPF5ZPF5ZHFFFFFFF"]}
  - {cells: [[9, 7], [10, 7]], plans: ["pzC1lB7Y9XF9XFmoBPF5ZPF5ZPF5ZHFFFFFFF"]}
  - {cells: [[9, 8], [10, 8]], plans: ["x0C1lB7Y9XF9XFmoBPF5ZPF5ZPF5ZPF5ZHFFFFFFF"]}
  - {cells: [[9, 9], [10, 9]], plans: ["51C1lB7Y9XF9XFmoBPF5ZPF5ZPF5ZPF5ZPF5ZHFFFFFFF"]}
  - {cells: [[9, 10], [10, 10]], plans: ["h3C1lB7Y9XF9XFmoBPF5ZPF5ZPF5ZPF5ZPF5ZPF5ZHFFFFFFF"]}
