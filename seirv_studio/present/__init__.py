"""Results as figures, tables and sentences, without Qt. The window and every export draw on these."""
