const theme = (
  <style>
    .a {
      color: red;
    }
  </style>
);
function App() @{
  <>
    <style apply={theme}>
      .card {
        margin: 0;
        :global(.b) {
          padding: 0;
        }
        &:hover {
          color: #fff;
        }
      }
    </style>
    <style></style>
    <style>{css}</style>
    <style>p { broken: </style>
    <script>
      if (a < b) {
        go("now");
      }
    </script>
    <script type="application/json">{ "kept":1 }</script>
  </>
}
