# puzzlepark design 10x10 --egress complete --vehicle sedan --max-wait 30
# 37 cars on 74.0% of the floor; mean wait 24.3 s, worst 34.4 s
#
# ^ ^ ^ ^ ^ ^ ^ ^ ^ ^
# v v v v v v v v v v
# < > . ^ ^ ^ ^ ^ ^ ^
# . . ^ v v v v v v v
# . ^ v . . . . . . .
# . v . . . . . . . .
# . . ^ ^ ^ ^ ^ ^ ^ ^
# . . v v v v v v v v
# : ^ ^ ^ ^ ^ ^ ^ ^ ^
# : v v v v v v v v v

format: 1
name: sedan-10x10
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
cellMetres: 2.74
vehicle:
  lengthMetres: 4.7
  widthMetres: 1.85
  rearOverhangMetres: 1
  turnRadiusMetres: 3.7
  clearanceMetres: 0.05
  metresPerSecond: 2.78
  metresPerSecondSquared: 1
  gearChangeSeconds: 2
gates:
  - {id: main, cells: [[1, 1], [2, 1]], use: both}
egress: complete
slots:
  - {cells: [[1, 2], [2, 2]], plans: ["8BAgZmlBoa2xBAzNI"]}
  - {cells: [[1, 3], [2, 3]], plans: ["kcmlBwRA-ZA-ZA-ZAoLmlBnlBAAFFFFGF"]}
  - {cells: [[1, 4], [2, 4]], plans: ["sdmlBwRA-ZA-ZA-ZAuNnlBAAFFFsY2xBA3LFGF"]}
  - {cells: [[1, 5], [2, 5]], plans: ["0emlBwRA-ZA-ZA-ZAuNnlBAAFFF6MA3LsY2xBA3LFGF"]}
  - {cells: [[1, 6], [2, 6]], plans: ["8fmlBwRA-ZA-ZA-ZAuNnlBAAFFF6MA3L6MA3LsY2xBA3LFGF"]}
  - {cells: [[1, 7], [2, 7]], plans: ["khBmlBwHmlB4NmlB4NA2xBAoBA2xBAkLFFK3L0yB2xBAhmBAAFFF"]}
  - {cells: [[1, 8], [2, 8]], plans: ["siBmlBwHmlB4NmlB4NA2xBAoBA2xBAkLFFsYmlB3LK3L0yB2xBAhmBAAFFF"]}
  - {cells: [[1, 9], [2, 9]], plans: ["0jBmlBwHmlB4NmlB4NA2xBAoBA2xBAkLFFsYmlB3LsYmlB3LK3L0yB2xBAhmBAAFFF"]}
  - {cells: [[1, 10], [2, 10]], plans: ["8kBmlBwHAuXAuXAuXA-KolBFFqP-KAuXA3LIF0ZhmBAAFFFFF"]}
  - {cells: [[3, 3], [4, 3]], plans: ["kcgZnlBAAFFnOFxnBFGFFF"]}
  - {cells: [[3, 4], [4, 4]], plans: ["sdBAAFFFnOF4mB3LFGFFF"]}
  - {cells: [[3, 5], [4, 5]], plans: ["0eBAAFFFFnOF4mB3LFGFFF"]}
  - {cells: [[3, 6], [4, 6]], plans: ["8fBAAFFFFFnOF4mB3LFGFFF"]}
  - {cells: [[3, 7], [4, 7]], plans: ["khBmR-K-KAuXAkLFFF0ZhmBAAFFFFF"]}
  - {cells: [[3, 8], [4, 8]], plans: ["siBCFFiOoB6LFAGFF", "siBBFFFFFnOF4mB3LFGFFF"]}
  - {cells: [[3, 9], [4, 9]], plans: ["0jBCFFqPoBvKIGFF", "0jBCFFyByKPF7ZIFFF"]}
  - {cells: [[3, 10], [4, 10]], plans: ["8kBCFFyQxEIFGFF", "8kBCFFyQxEIFGFFAAAA-UAoL2xBAtCAiJAqPFFGF"]}
  - {cells: [[5, 2], [6, 2]], plans: ["h0BIF", "h0BmHuNuNAoL2xBA1NAAFFqZAAAnYG"]}
  - {cells: [[6, 3], [7, 3]], plans: ["7hCAAFFqZAAuNvKFGFF"]}
  - {cells: [[7, 4], [8, 4]], plans: ["xvCHAAAFJFnOF4mB3LFGFFF"]}
  - {cells: [[7, 5], [8, 5]], plans: ["5wCHAAFJFnOF4mB3LFGFFF"]}
  - {cells: [[7, 6], [8, 6]], plans: ["hyCmRmFFFGFF", "hyCHAAFFJFnOF4mB3LFGFFF"]}
  - {cells: [[7, 7], [8, 7]], plans: ["pzCGFFK3LGFF", "pzCHAFFJFnOF4mB3LFGFFF"]}
  - {cells: [[7, 8], [8, 8]], plans: ["x0CGFFFK3LGFF", "x0CGFFFhb0UA_lBF5ZHAFFFFFF"]}
  - {cells: [[7, 9], [8, 9]], plans: ["51CGFFFFK3LGFF", "51CGFFFFhb0UA_lBF5ZHAFFFFFF"]}
  - {cells: [[7, 10], [8, 10]], plans: ["h3CGFFFFFK3LGFF", "h3CGFFFFFhb0UA_lBF5ZHAFFFFFF"]}
  - {cells: [[8, 1], [8, 2]], plans: ["w3C3kByxBFFFFF", "w3C3kByxBFFmHuN4X2xBAuN1NAAFsYA2qCAAA2J3aG"]}
  - {cells: [[9, 1], [10, 1]], plans: ["w3ChMFFFFFFF"]}
  - {cells: [[9, 2], [10, 2]], plans: ["xvC0UAhMIFFFFF", "xvC0UAhMrHF9XFtL0jBA3avkBAAF3axnBFGFFFF"]}
  - {cells: [[9, 3], [10, 3]], plans: ["pnDrHF9XF9XF9XFtL3lBAAFF3aFoaAA3LFGFFFF"]}
  - {cells: [[9, 4], [10, 4]], plans: ["xvC1lBrHF9XF9XF9XFtL3lBAAFFF3akwBAAvZ5ZFGFFFF"]}
  - {cells: [[9, 5], [10, 5]], plans: ["5wC1lBrbtaF9N2lBFFAnYFyxBFFFF", "5wC1lBrHF9XF9XF9XFtL3lBAAFFFPF5Z3akwBAAvZ5ZFGFFFF"]}
  - {cells: [[9, 6], [10, 6]], plans: ["hyC1lBzctaFtaF9N2lBFFnYFyxBFFFF", "hyC1lBrHF9XF9XF9XFtL3lBAAFFFPF5ZPF5Z3akwBAAvZ5ZFGFFFF"]}
  - {cells: [[9, 7], [10, 7]], plans: ["pzC1lB7dtaFtaFtaF9N2lBFFFnYFyxBFFFF", "h3CF9XF9XF9XFlyBHAFFPF5ZPF5ZPF5Z3akwBAAvZ5ZFGFFFF"]}
  - {cells: [[9, 8], [10, 8]], plans: ["x0C1lBrRFtaFtaFtaF9N2lBFF_M5ZFnYFyxBFFFF", "x0C1lBrRFtaFtaFtaF9N2lBFF_M5ZFnYFyxBFFAAAF4DA2xBAeA2xBA-ZAA1NA0PA2xBAqPFFGF"]}
  - {cells: [[9, 9], [10, 9]], plans: ["51C1lBrRFtaFtaFtaF9N2lBFFPF5Z4IAAAvoBta5ZFGFFFF", "51C1lBrRFtaFtaFtaF9N2lBFFPF5Z_M5ZFnYFyxBFFAAAF4DA2xBAeA2xBA-ZAA1NA0PA2xBAqPFFGF"]}
  - {cells: [[9, 10], [10, 10]], plans: ["h3C1lBrRFtaFtaFtaF9N2lBFFPF5ZPF5Z_M5ZFnYFyxBFFFF", "h3C1lBrRFtaFtaFtaF9N2lBFFPF5ZPF5Z_M5ZFnYFyxBFFAAAF4DA2xBAeA2xBA-ZAA1NA0PA2xBAqPFFGF"]}
