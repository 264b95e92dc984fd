const primes = [
  2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37, 41, 43, 47, 53, 59, 61, 67, 71,
  73, -79,
];
const matrix = [
    [1, 0],
    [0, 1],
  ],
  people = [
    { name: "a", age: 1 },
    { name: "b", age: 2 },
  ];
const holes = [, , first, ,],
  [head, ...tail] = list;
const groups = [one, two, three];
