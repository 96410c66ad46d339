"""What every wing needs: errors, files, printable text and progress."""
