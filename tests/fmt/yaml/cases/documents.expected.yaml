# Before the directives
%YAML 1.2 # the version

%TAG !shop! tag:example.com,2026:
# Before the marker
--- # On the marker
!shop!order
id: 1
total: 2

---
second
... # On the end marker
# Before the third
third: 3 # trailing

---
[fourth]
---
---
# Only a comment
...
%YAML 1.2
---
- last # trailing

# after a sequence
