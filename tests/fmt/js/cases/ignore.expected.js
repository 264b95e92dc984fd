// prettier-ignore
const matrix = [
  1, 0,
  0, 1
];
const settings = {
  // prettier-ignore
  aligned  :  1,
  tidy: 2,
};
const view = (
  <div>
    {/* prettier-ignore */}
    <a   b />
  </div>
);
