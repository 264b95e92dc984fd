<template>
  <p>{{ a + b }} and {{ "c" }}{{ d | e }}, {{ f   g }} {{}}</p>
  <span>{{
    theFirstPartOfTheLabelThatIsShown +
    theSecondPartOfTheLabelThatIsShown +
    theLastPart
  }}</span>
  <span
    class="a-class-with-a-long-name another-class-with-a-long-name and-one-more-class"
    >{{ a }}</span
  >
  <div>
    {{ a }}
    {{ b }}

    {{ c }}
  </div>
  <div>
    <b>{{ a }}</b>
  </div>
  <p>
    <b>{{
      theFirstPartOfTheLabelThatIsShown +
      theSecondPartOfTheLabelThatIsShown +
      theLastPart
    }}</b>: after
  </p>
  <p>
    {{
      theFirstPartOfTheLabelThatIsShown +
      theSecondPartOfTheLabelThatIsShown +
      theLastPart
    }}px
  </p>
  <p>
    {{ not
   script
    }}px
  </p>
  <pre>{{ a + b }}</pre>
  <pre
    >{{ a + b }}
  c {{ d }}
</pre>
  <textarea>{{ a + b }}</textarea>
  <div class="whitespace-pre">
    <Row>{{ a + b }}</Row>
    <pre>a</pre>
  </div>
</template>
