# The worked example of Siddique, Gue and Usher (2021): the most cars that a 4x4 lot holds with complete egress.
#
#   . C E E
#   . C D D
#   : . B B
#   : . A A
format: 1
name: paper-4x4
map:
  - "...."
  - "...."
  - "...."
  - "...."
gates:
  - { id: main, cells: [[1, 1], [2, 1]] }
egress: complete
slots:
  - { cells: [[1, 3], [1, 4]] }
  - { cells: [[2, 3], [2, 4]] }
  - { cells: [[3, 2], [4, 2]] }
  - { cells: [[3, 3], [3, 4]] }
  - { cells: [[4, 3], [4, 4]] }
cars:
  - { id: A, cells: [[1, 3], [1, 4]] }
  - { id: B, cells: [[2, 3], [2, 4]] }
  - { id: C, cells: [[3, 2], [4, 2]] }
  - { id: D, cells: [[3, 3], [3, 4]] }
  - { id: E, cells: [[4, 3], [4, 4]] }
