// options: {"quoteProps": "preserve"}
x = { "a": 1, b: 2 };
