# options: {"proseWrap": "always"}
summary:
  A plain scalar that is much too long to fit on the line of its key, so it has
  to move down.
short: two lines
word: https://example.com/a/very/long/address/that/has/no/space/in/it/and/so/stays/where/it/is
paragraphs: "First one goes on.

  Second  keeps its double space."
escaped: "a line that ends in a backslash is never joined with the next one,
  whatever the option\
  says"
newline:
  "aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa\nb"
path:
  aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa\
? a key of so many words that it cannot fit on one line of eighty columns at
  all, however
: 1
folded: >
  Folded text is prose too, and its lines are joined, and are filled again up to
  the width of the page.
    An indented line stays.
  So does one that ends in a space 
  before this.

  Another paragraph.
stated: >2
  joined here
nested:
  stated: >2
    not joined
    here
literal: |
  Literal text is never touched, however long its lines may be, and whatever the option says.
  At all.
