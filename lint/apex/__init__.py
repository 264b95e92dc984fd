"""An outline of Salesforce's Apex classes: what they declare, without a tree of their code.

Apex ignores letter case, so every name here is in lower case.
"""
