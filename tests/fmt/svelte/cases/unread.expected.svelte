<script lang="coffee">
  square = (x) ->
      x * x
</script>

<template lang="pug">
p   {greeting}
</template>

<style lang="sass">
p
    margin: 0
</style>
