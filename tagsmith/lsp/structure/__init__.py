"""What an editor shows of a document's trees: colours, an outline, folds and pairs of tags."""
