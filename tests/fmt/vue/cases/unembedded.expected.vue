<!-- options: {"embeddedLanguageFormatting": "off"} -->
<template>
  <p :a="b+c">
    {{d+e}}
    {{
  f
    }}
  </p>
</template>
<script>
go( )
</script>
<i18n lang="json">{"a":1}</i18n>
