"""Checks that safe fixes change nothing that TypeScript or Node can see."""
