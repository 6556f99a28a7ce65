"""Answer plans with NumPy, over posting lists read in bulk from Whoosh or held in memory."""
