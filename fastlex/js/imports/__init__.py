"""The one import sorter. The formatter's sorting step and the rules each give it an `Order`."""
