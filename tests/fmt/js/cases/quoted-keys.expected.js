// options: {"quoteProps": "consistent"}
x = { "a": 1, "b-c": 2, "3": 4, "1.5": 5, 1e21: 6 };
x = { 1: a, b: c };
