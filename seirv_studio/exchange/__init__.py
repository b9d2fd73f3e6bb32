"""Results in the files of other programs: Excel workbooks and CSV."""
