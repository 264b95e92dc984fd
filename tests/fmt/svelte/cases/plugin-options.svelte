<!-- options: {"svelteSortOrder": "styles-markup-scripts-options", "svelteAllowShorthand": false, "svelteIndentScriptAndStyle": false} -->
<svelte:options immutable/>
<script>let value</script>
<input {value} bind:checked class:active style:color|important let:item>
<style>p{margin:0}</style>
