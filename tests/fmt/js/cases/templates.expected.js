const line = `${a}, ${aCallThatIsLong(withAnArgument, andAnotherArgument, andAThirdArgument).result}`;
const block = `
    ${items.map((item) => {
      return item;
    })}`;
const styles = css`
  color: ${color};
`;
test.each`
  a    | b       | sum
  ${1} | ${1000} | ${1001}
`("adds", () => {});
