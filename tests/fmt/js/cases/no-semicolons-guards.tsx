// options: {"semi": false, "singleQuote": true, "quoteProps": "consistent"}
a; <b />;
/* note */ [a] = b;
/** @type {A} */ /* other */ [a] = b;
class A { a; ["in"]; b; in }
x = { a: 1, "b-c": 2 };
{ a }
x = (a)++;
