<!-- options: {"svelteSortOrder": "none", "singleAttributePerLine": true, "singleQuote": true, "semi": false} -->
<p
  id="a"
  class="b"
>
  {'text'}
</p>

<style>
  p {
    margin: 0;
  }
</style>

<script>
  let value = 'a'
</script>

<p id="alone">
  {#if a}{@const b = 1}{/if}
</p>
