"""Rules for elements, in JSX and TSRX."""
