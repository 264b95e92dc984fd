function page() {
  return markdown`
    Title
    =====

    - with \`code\` and \\\`
  `;
}
md`
- not indented
`;
md``;
// These stay as they are.
md`* ${item}`;
md`* \1`;
css`content:'\201C'`;
