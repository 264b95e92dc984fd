"""Quick tests in compiled code, which keep a rule from being called for most nodes of a kind.

A rule names one in a condition: `where={"test.passes": "may_be_constant"}`. A screen may pass a
node in which the rule then finds nothing, but must never stop one in which it would find something.
"""
