"""What every layer needs: errors, translation, numbers, files and frozen records."""
