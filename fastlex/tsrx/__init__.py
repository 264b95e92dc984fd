"""TSRX in both editions: what it adds to the grammar of `fastlex.js`, whose kinds it shares."""
