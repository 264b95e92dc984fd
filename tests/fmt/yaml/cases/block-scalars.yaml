script: |
      set -e
        indented

      # not a comment
folded: >-
     one
     two


kept: |+
    text


stripped: |-   # why
    text

stated: |-2
      four more
  two
padded: |
  ends in blanks  
blank line inside: |

  after a blank line
    
  and after spaces
empty: >


annotated: !!binary &data |
   R0lGOD
list:
  - |
      item
  - key: |+
        kept

  - >
      last
# the end
