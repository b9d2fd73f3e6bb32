"""Real case data: reading it as it comes, recognising its layout, and cleaning it."""
