"""Running a catalogue: verifying, backups, health, metrics and logs."""
