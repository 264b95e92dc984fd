function Tracker() @{
  <>
    <script>
      if (a < b) go();
    </script>
    <style>{css}</style>
  </>
}
