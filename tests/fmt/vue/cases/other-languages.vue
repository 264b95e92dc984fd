<template lang="pug">
    ul
      li(v-for="a in b") {{a+1}}
</template>
<script type="custom">
    load(
  )
</script>
<script setup="props,{emit}"></script>
<style vars="{color}"></style>
<html><body><p :a="b+c">a</p></body></html>
