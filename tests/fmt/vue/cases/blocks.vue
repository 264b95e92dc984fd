<!-- A component, with each sort of block -->
<script lang="ts">export default {name:'Orders'}</script>
<script setup lang="ts" generic="Row extends {id:string},Key=keyof Row">
const same=<T>(value:T)=>value
</script>
<template><Table :rows="rows as Row[]" #cell="{row}:{row:Row}"><Input>{{row!.id}}</Input><br></Table></template>
<style scoped lang="scss">.row{color:v-bind(textColor);&:deep(a){width:v-bind('size.width')}}</style>
<style src="./theme.css" module />
<style>

</style>
<i18n lang="json">{"en":{"title":"Orders"}}</i18n>
<route type="application/json">{"name":"orders"}</route>
<route lang="yaml" src="./route.yaml">name:   orders</route>
<docs lang="md">
* Shows the `<Table>`
</docs>
<notes setup=" {a} " generic="A,B">
    Kept   as <it> is, {{even}} this.
</notes>
<blank>  </blank>
<broken lang="json">{"a":</broken>
