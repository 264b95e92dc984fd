<!-- about the options -->
<svelte:options runes={true} />

<script module>
  export const shared = 1;
</script>

<!-- one -->

<!-- two -->
<script>
  let second = /** @type {string} */ (load({ "1": 1, a: 2 }));
</script>

<p>first</p>
<!-- stays -->
<p>{second}</p>
<svelte:head>
  <script type="application/ld+json">
    { "a": 1 }
  </script><script>
  </script>
</svelte:head>

<!-- #region style -->
<style lang="scss">
  $gap: 1px;
  p {
    margin: $gap;
  }
</style>
<!-- #endregion -->
