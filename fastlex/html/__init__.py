"""HTML, and the markup of Lightning Web Components, Visualforce pages and Aura components."""
