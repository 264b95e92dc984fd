// options: {"embeddedLanguageFormatting": "off"}
css`top:${a}`;
gql`{a}`;
md`* a`;
