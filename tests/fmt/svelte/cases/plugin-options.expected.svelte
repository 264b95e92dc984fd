<style>
p {
  margin: 0;
}
</style>

<input
  value={value}
  bind:checked={checked}
  class:active={active}
  style:color|important={color}
  let:item
/>

<script>
let value;
</script>

<!-- options: {"svelteSortOrder": "styles-markup-scripts-options", "svelteAllowShorthand": false, "svelteIndentScriptAndStyle": false} -->
<svelte:options immutable />
