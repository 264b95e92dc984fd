- 'single'
- "double"
- 'it''s'
- "it's"
- 'say "hi"'
- "say \"hi\""
- "it's \"both\""
- 'C:\temp'
- "tab\there \x41 \u00e9 \U0001F600"
- ''
- 'over
     two

     paragraphs '
- "joined \
     here"
- "
  "
- plain   text
     that goes on
- café ☕: naïve
