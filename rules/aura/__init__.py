"""Rules for the bundles of Aura components: their markup, and their scripts."""
