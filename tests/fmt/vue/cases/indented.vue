<!-- options: {"vueIndentScriptAndStyle": true, "singleAttributePerLine": true, "semi": false, "bracketSpacing": false} -->
<script setup lang="js">const text=`a
b`</script>
<template><p id="a" @click="for(let i=0;i<2;i++){add(i)};done()">{{ {a:{b:1} } }} {{ {a:c||{b:1} } }} {{ {a:{b:1},c} }}</p></template>
<style>a{color:red}</style>
<i18n lang="yaml">a:   b</i18n>
