# puzzlepark design 10x10 --egress complete --vehicle sedan --max-wait 35
# 37 cars on 74.0% of the floor; mean wait 30.8 s, worst 52.6 s
#
# . ^ ^ ^ ^ ^ ^ ^ ^ ^
# ^ v v v v v v v v v
# v . ^ ^ < > . < > .
# . ^ v v ^ ^ < > ^ ^
# ^ v . . v v . ^ v v
# v . . ^ . . ^ v . ^
# . . ^ v . . v . . v
# . . v . < > . < > .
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
  clearanceMetres: 0.1
  metresPerSecond: 2.78
  metresPerSecondSquared: 1
  gearChangeSeconds: 2
  wheelbaseMetres: 2.8
  steeringDegreesPerSecond: 30
  reverseMetresPerSecond: 1.4
  lateralMetresPerSecondSquared: 1
gates:
  - {id: main, cells: [[1, 1], [2, 1]], use: both}
egress: complete
slots:
  - {cells: [[1, 2], [2, 2]], plans: ["8BAA-KAzNI"]}
  - {cells: [[1, 3], [2, 3]], plans: ["kcA-K2xBA-ZEgZmlBejLIF", "kcA-K2xBA-ZCAnJ8VAA8V2qCAAAnJFFGF"]}
  - {cells: [[1, 4], [2, 4]], plans: ["sE4c6b0KnlBAAFF8V2qCAAAuXAvKFFGF"]}
  - {cells: [[1, 5], [2, 5]], plans: ["geqZAAsxBqZmlBmboB8pBuDqZjaG8kB2qCAAA-KvZG", "geqZAA2OyGuDsJkL8kB2qCAAA-KvZG"]}
  - {cells: [[1, 6], [2, 6]], plans: ["leyVA1bjBk_B2EAqZu1B3LsEBFK3LFFK3LsY2xBA4LFFF", "kcA-KnYFkS2xBA-ZCFAA8V2qCAAAiY9NFFGF"]}
  - {cells: [[1, 7], [2, 7]], plans: ["kIwHA-KnYFkSolBFFsY2qCAAA3LGF", "sqCmlBuhBvKFtGFF0P2xBBAFFFF8V2qCAAAyVuD8L-K3LFFGF"]}
  - {cells: [[1, 8], [2, 8]], plans: ["8pBnY8QiYqZCFF6MA3LsY2qCAAA3LGF", "sqCmlB3flFFlhCyV2qCAAA_yByG3LFlFF8Q_WJFuNA2EA8L-K3LFFGF"]}
  - {cells: [[1, 9], [2, 9]], plans: ["9hByVA1gBFtaFpmBF7xB9DpcFh-ByV2xBCFFFFkX2xBA-K3LGFFF", "9hByVAApwByVmlBmgBvKFlFFxTwlBjaGAkI3aFlFFkSnYJFA2OAA-FAA8LvKFFGF"]}
  - {cells: [[1, 10], [2, 10]], plans: ["8LoV_blFFkrBmlBolBFFFK3L6MA3LsY2qCAAA3LGF", "8L5FlFFpcFh-ByV-KmlBqlBAmgB3L9DsEA1CFFtkBG7EFlFFkSzZ2OAA-FAA8L-K3LFFGF"]}
  - {cells: [[3, 3], [4, 3]], plans: ["pkCFjBeBFkX2xBA-K3LGFFF", "kcAFyG2EAqZAAumBAAe1NA6bAA-jBAAvKFFG"]}
  - {cells: [[3, 5], [3, 6]], plans: ["leK3L8kB2qCAAA-K-K3aG"]}
  - {cells: [[3, 8], [3, 9]], plans: ["4hB7E8Q_WJF8V2qCAAAuXA-K3LFFGF"]}
  - {cells: [[4, 4], [5, 4]], plans: ["8pBuI2dvKFjbAFFkX2qCAAAiY8L3LFGF", "8pBqU0K1DAAFF8V2qCAAAuXAvKFFGF"]}
  - {cells: [[4, 7], [5, 7]], plans: ["5tBA1WF_M5oBFF6NFFkX2xBA-K3LGFFF", "0tBlP8VqZjL1C1lB8VnOG8V2qCAAAuXA-K3LFFGF"]}
  - {cells: [[4, 10], [5, 10]], plans: ["xxBAlUFpmB3V_M5oBFF4mBolBFFPF5ZFFkX2xBA-K3LGFFF", "xxBAlU5ZlPvjB_M5oBFF4mBqlBAtBFFukB_M5ZPF5Z0U2xBA-KnJFFGFFF"]}
  - {cells: [[5, 1], [6, 1]], plans: ["5yBFFF"]}
  - {cells: [[5, 8], [6, 8]], plans: ["x7B6MhM9hBF_M5oBFF9NoBCFFFkX2xBA-K3LGFFF", "x7B1gB5Z3VtQ8V_lB8NA-ZArgB1lB8VoLnOG_M5Z6CoB_WFGFF"]}
  - {cells: [[6, 2], [7, 2]], plans: ["xgCejLIF", "hqBnjBAAF6CnJFGFF"]}
  - {cells: [[6, 5], [7, 5]], plans: ["kcoBiYhlBFG8kB2qCAAA-KvZG"]}
  - {cells: [[6, 6], [7, 6]], plans: ["ogD2EAqZ7nBUhlBFFuzBFkX2xBA-K3LGFFF", "xlCA8a2EAqZ6vBxYFtLloB8V5B_b4mBvKI6CoB_WFGFF"]}
  - {cells: [[6, 9], [7, 9]], plans: ["ppCFlUFtaFtBUxYF6NFFFFkX2xBA-K3LGFFF", "ppCmgBvKFtGFFxTwlBjaGAkI3aFlFFkSnYJFA2OAA-FAA8LvKFFGF"]}
  - {cells: [[6, 10], [7, 10]], plans: ["sqCzSFtaFlP5jB_HF-mBFFFFFkX2xBA-K3LGFFF", "sqCFnsBlFFlhCyVjkB4lBF9XFwCAAumBCPF5ZPF5Z0U2xBA-KnJFFGFFF"]}
  - {cells: [[7, 3], [8, 3]], plans: ["puCemLF4X-jBBkXmlBvKGFFF", "puCzXvkBAF6CoB_WFGFF"]}
  - {cells: [[7, 4], [8, 4]], plans: ["hqB9mBFsxBnOG8kB2xBA-KwZFF"]}
  - {cells: [[7, 7], [7, 8]], plans: ["xlC5ZnnB9mBF9NklBFkX2xBA-K3LGFFF", "xlC5Z_M5Z_lBlyBF5Z_gB9X8zB2EA-PCAxYFyVmbxYyuBAArWtkBGK3L6CoB_WFGFF"]}
  - {cells: [[8, 1], [9, 1]], plans: ["p4C7Y1lB2iBAoLzmB5lBFAA-ZAAjLIF", "p4C7Y1lB-U-ZA7OFlyBHAAAidAA4N2qCAAAnJFFGF"]}
  - {cells: [[8, 5], [8, 6]], plans: ["xvC5Z_M5ZnnBF9mBFF9mBilBFAAoL2qCAAAtBIFFF", "xvC5Z_M5ZFvP8VnOtLkhBAACAmb-KAjkBta1C1lB8VoLnOG_M5Z6CoB-KnYFGFF"]}
  - {cells: [[8, 8], [8, 9]], plans: ["ogDF_bFtaF9cjL1lB0UAwLFAnnBk0BFkX2xBA-K3LGFFF", "tgD3QFjLlyBF9N9N5jBF3Q8VtLIF3f9XtLsiBACAA2nBAuXAArW1C1lB8V3BGK3L6CoBkN6lBAnYFGFF"]}
  - {cells: [[9, 2], [10, 2]], plans: ["hmD7Y1lBoL2xBAzXFlyBIFFF", "hmD7Y1lB7Y1lBrWlK3lBAAFFqZAAA-ZvKGFF"]}
  - {cells: [[9, 3], [10, 3]], plans: ["puC1lB7nBF9mBFF9mB4lBFAAoL2qCAAAtBIFFF", "puC1lB7nBF9mBFF9mB4lBFArW4XA1NAAF6bAA-jBAAAoBA2qCAAAnYFGFF"]}
  - {cells: [[9, 4], [10, 4]], plans: ["ppC8VnOtLFsxB3zBlyBF9XFlyBFtaHA3f1lB8VuDF6CA2xBAuXArWklBFkX2xBA-K3LGFFF", "pkCFjBlyBFkmBvPFlyBFtaJAmCmlB-KAixBhM9mBF8zBuDnOGA6CoB4NmlBnYFGFF"]}
  - {cells: [[9, 5], [10, 5]], plans: ["w8ChMjzBloBFiOhlBFF1-BFGyBoBnYGFF"]}
  - {cells: [[9, 6], [10, 6]], plans: ["ogD2EAhM7Y1lB7nBUhlBFFta2lBFkX2xBA-K3LGFFF", "ogD2EAhMjVFiOxYFtLljBFsnBz1B5oBFF1-BHAFFF0U2xBA-KnJFFGFFF"]}
  - {cells: [[9, 7], [10, 7]], plans: ["psDz1BUhlBFF9mBF9c8VhMGFFkX2xBA-K3LGFFF", "psDjuBwlB_0B5oBFF9X1WtLzNlyBFpcFFhRHAFF_M5Z_M5Z0U2xBA-K8BqZA3LFFGFFF"]}
  - {cells: [[9, 8], [10, 8]], plans: ["ogDhMzcF_M5oBFF9NxxBFvUlyBGFFFkX2xBA-K3LGFFF", "ogDhM72BlyBF9N9NFpwB_RjL1lB0UAiMFFPF5Z3f1WpwBmMACAA2nBAuXAArWtkBGK3L6CoBkN6lBAnYFGFF"]}
  - {cells: [[9, 9], [10, 9]], plans: ["tgD5P7dFtaFtBUxYFpwB_HFlyBGFFFFkX2xBA-K3LGFFF", "tgD5P7dFtaFtBUxYFpwB_HFlyBGFFFFkX2xBA-K3LGFFFAAAAmHuN-ZAtCAAkDqPFFFGF"]}
  - {cells: [[9, 10], [10, 10]], plans: ["hwD7dtLhbFvUtaFpwBvtB1lB2lBFAAnd9N5oBIFFFkX2xBA-K3LGFFF", "hwD7dtLhbFvUtaFpwBvtB1lB2lBFAz1BpcF9X1C8yBFFFkX2xBA-K3LGFFFAAAAmHuN-ZAtCAAiJAqPFFFGF"]}
